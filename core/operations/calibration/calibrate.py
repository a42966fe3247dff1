"""Calibrating a model to measured pressures, flows and tank levels (§3.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats, Objects
from ...base.messages import Message, SebekeError, listed
from ...base.messages import translatable as _
from ...base.units import KPA_PER_BAR, KPA_PER_METRE
from ...compliance.full_check import load_for_check
from ...network.fields import NODES, PIPES
from ...network.formulas import ROUGHNESS_FIELD
from ...network.inputs import Inputs
from ...network.network import Network
from ...network.results import network_outcome
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Finding, Log, Outcome
from ...tables.schema import Field
from ...tables.table import blanks
from ..measurements.scada import MEASUREMENTS, Export
from ..measurements.sensors import read_sensors, reserve_mappings
from .forward_model import ForwardModel
from .leaks import LeakMap, locate_leak
from .least_squares import FEW_DEGREES, FINEST_SCATTER, Fit, Fitter
from .observations import Observations, observe, too_few
from .parameters import Unknown, effect_ratio, find_unknowns, group_names, starting_roughness
from .report import Comparison, Estimate, add_report

CALIBRATED_PIPES = PIPES.extended(
    results=[
        Field("cal_group", _("Calibration group"), "text"),
        Field("cal_state", _("Outcome of the calibration"), "text"),
        Field("cal_before", _("Roughness before calibration")),
        Field("cal_pct", _("Change of roughness (%)")),
    ]
)
LEAK_NODES = NODES.extended(
    results=[
        Field("leak_score", _("Remaining error that a leak here explains (%)")),
        Field("leak_ls", _("Size of that leak (L/s)")),
        Field("leak_rank", _("Rank as a leak location (1 is the likeliest)"), "integer"),
        Field("leak_top", _("Nodes at least as likely to leak (%)")),
        Field("error_m", _("Mean of measured minus modelled (m)")),
    ]
)
_POOR_FIT = 3.0
_AT_BOUND = 2e-3


@dataclass
class CalibrationOptions:
    grouping: str = "material_age"
    group_field: str = ""
    local_losses: bool = False
    demand: bool = False


def calibrate(
    inputs: Inputs, rules: Rules, log: Log, figures: Figures, export: Export, options: CalibrationOptions
) -> Outcome:
    reserve_mappings(inputs, export.table, MEASUREMENTS)
    hydraulics = load_for_check(inputs, rules, log.part(0, 0.1))
    network = hydraulics.network
    sensors, timed = read_sensors(export, network, inputs.options.field_map, log)
    trial = ForwardModel(hydraulics, rules, log, timed, starting_roughness(network, figures))
    seen = observe(sensors, hydraulics, trial.tanks, timed, figures, log)
    names = group_names(network, options.grouping, options.group_field, figures)
    unknowns = find_unknowns(network, names, figures, options.local_losses, options.demand)
    if options.local_losses and not any(unknown.kind == "local" for unknown in unknowns):
        log.warnings.append(
            Message(
                "NO_LOCAL_LOSS", "No pipe has a minor_k to scale. Give an estimate where there are fittings."
            )
        )
    unknowns += _starting_levels(network, seen)

    before, jacobian = trial.run(seen, unknowns, np.zeros(len(unknowns)))
    usable = _usable(seen, before, log)
    _face_meters(network, seen, before, jacobian, log)
    felt = np.linalg.norm(jacobian[usable] / seen.error[usable, None], axis=0) > FINEST_SCATTER / 10
    active = [unknown for unknown, is_felt in zip(unknowns, felt, strict=True) if is_felt]
    if not active:
        raise SebekeError(
            Message(
                "NOTHING_FELT",
                "No reading depends on the roughness. Check that the nodes have demands, and add pressure "
                "readings from within the network.",
            )
        )
    if usable.sum() < len(active):
        raise too_few(int(usable.sum()), len(active))
    fitter = Fitter(trial, seen, ROUGHNESS_FIELD[network.formula])
    fit = fitter.fit(fitter.evaluate(active, np.zeros(len(active)), usable), log.progress.part(0.15, 0.65))
    leaks = locate_leak(fitter, fit, usable, log.progress.part(0.65, 0.95))
    fit = leaks.joint or fit
    estimates = _estimates(network, unknowns, fit, fitter.half_ranges(fit), figures)

    kept = np.array([estimate.x for estimate in estimates])
    comparison = Comparison(seen, before, trial.run(seen, unknowns, kept)[0], fit.used, timed)
    remarks = _remarks(network, estimates, fit, comparison, leaks, log)
    log.warnings += remarks
    pipe_results = _apply(network, estimates, names, *trial.link_values(unknowns, kept))
    outcome = network_outcome(
        network, log, pipe_results, _node_results(network, leaks, comparison), redesigned=True
    )
    outcome.tables["pipes"].schema, outcome.tables["nodes"].schema = CALIBRATED_PIPES, LEAK_NODES
    outcome.tables["model"] = network.model.to_table()
    add_report(outcome, network, estimates, comparison, leaks, remarks)
    return outcome


def _starting_levels(network: Network, seen: Observations) -> list[Unknown]:
    """A gauged tank starts where its readings say, not where the layer happens to have it."""
    unknowns = []
    for sensor in seen.sensors:
        if sensor.quantity == "level":
            low, high = (float(network.nodes[name][sensor.row]) for name in ("min_lvl_m", "max_lvl_m"))
            start = float(np.clip(sensor.values[0], low, high))
            unknowns.append(
                Unknown(
                    "level",
                    sensor.name,
                    np.array([sensor.row]),
                    start,
                    low - start - 1e-9,
                    high - start + 1e-9,
                )
            )
    return unknowns


def _usable(seen: Observations, before: Floats, log: Log) -> Bools:
    usable = np.isfinite(before)
    if not usable.all():
        log.warnings.append(
            Message(
                "SENSOR_CUT_OFF",
                "In the model, no water reaches {features}, so those readings are left out. Check the "
                "valves.",
                features=listed(seen.sensors[column].name for column in np.unique(seen.sensor[~usable])),
            )
        )
    if not usable.any():
        raise too_few(0, 1)
    gauged = (seen.quantity == "pressure") & (before > 10)
    ratio = seen.value[gauged] / before[gauged]
    if len(ratio) and np.mean(np.abs(ratio / (KPA_PER_METRE / KPA_PER_BAR) - 1) < 0.45) > 0.8:
        raise SebekeError(
            Message(
                "PRESSURE_IN_BAR",
                "The pressures read are about a tenth of the model's, so they look like bar. Call the "
                "column pressure_bar.",
            )
        )
    return np.asarray(usable)


def _face_meters(network: Network, seen: Observations, before: Floats, jacobian: Floats, log: Log) -> None:
    """A meter counts in its own direction, which need not be the one its pipe was drawn in."""
    signs, turned = np.ones(len(seen.sensors)), []
    for column, sensor in enumerate(seen.sensors):
        rows = seen.sensor == column
        modelled, measured = before[rows], seen.value[rows]
        if sensor.quantity != "flow" or modelled @ measured >= 0:
            continue
        # A small flow against the model's may be real, so only one of a like size is turned.
        alike = 0.25 < np.abs(measured).sum() / np.abs(modelled).sum() < 4
        undirected = not sensor.on_link and not network.is_source[sensor.row]
        if undirected or (alike and measured.sum() > 0 and np.abs(modelled).mean() > 5 * seen.error[rows][0]):
            signs[column] = -1
            turned += [] if undirected else [sensor.name]
    seen.of_flows = seen.of_flows.multiply(signs).tocsc()
    before *= signs[seen.sensor]
    jacobian *= signs[seen.sensor, None]
    if turned:
        log.warnings.append(
            Message(
                "METER_TURNED",
                "The flows at {features} are positive against the direction of the pipe, and are read that "
                "way.",
                features=listed(turned),
            )
        )


def _estimates(
    network: Network, unknowns: list[Unknown], fit: Fit, halves: Floats, figures: Figures
) -> list[Estimate]:
    found = {id(unknown): (x, half) for unknown, x, half in zip(fit.unknowns, fit.x, halves, strict=True)}
    estimates = []
    for unknown in unknowns:
        x, half = found.get(id(unknown), (0.0, math.inf))
        ratio = max(effect_ratio(network, unknown, x, x + side * half) for side in (-1, 1))
        if unknown.kind != "level" and ratio > 1 + figures["determined_percent"] / 100:
            estimates.append(Estimate(unknown, "undetermined", 0.0, math.nan, math.nan))
            continue
        at_limit = unknown.kind != "level" and min(x - unknown.low, unknown.high - x) < _AT_BOUND
        # A wall can be no smoother than smooth, which is no sign of a fault.
        at_limit &= not (
            unknown.kind == "roughness" and ROUGHNESS_FIELD[network.formula] == "rough_mm" and x <= 0
        )
        ends = (unknown.value(float(np.clip(x + side * half, unknown.low, unknown.high))) for side in (-1, 1))
        estimates.append(Estimate(unknown, "at_limit" if at_limit else "fitted", float(x), *ends))
    return estimates


def _remarks(
    network: Network, estimates: list[Estimate], fit: Fit, comparison: Comparison, leaks: LeakMap, log: Log
) -> list[Message]:
    remarks = []
    for estimate in estimates:
        if estimate.state == "undetermined":
            remark = Message(
                "UNDETERMINED",
                "{name}: the readings cannot determine it, so it is left unchanged. Measure at a higher "
                "flow or nearer to it, or join it to another group.",
                name=estimate.title,
            )
        elif estimate.state == "at_limit":
            remark = Message(
                "AT_LIMIT",
                "{name}: the fit stopped at its limit of {value:.4g}. Look for a closed valve, a wrong "
                "diameter or a wrong level.",
                name=estimate.title,
                value=estimate.value,
            )
        else:
            continue
        remarks.append(remark)
        if estimate.unknown.kind == "roughness":
            log.findings += [
                Finding("pipes", name, "unchecked" if estimate.state == "undetermined" else "advice", remark)
                for name in network.pipes["id"][estimate.unknown.rows]
            ]
    seen, outliers = comparison.seen, ~fit.used & np.isfinite(comparison.before)
    if outliers.any():
        counts = np.bincount(seen.sensor[outliers])
        names = (f"{seen.sensors[column].name} × {counts[column]}" for column in np.flatnonzero(counts))
        remarks.append(
            Message(
                "OUTLIERS",
                "Outliers are left out of the fit and of its errors: {features}. Check those sensors.",
                features=listed(names),
            )
        )
    if fit.degrees < FEW_DEGREES:
        remarks.append(
            Message(
                "TOO_FEW_READINGS",
                "There are too few readings to estimate the error from the fit, so the ranges are based on "
                "the sensors' stated errors. Add readings.",
            )
        )
    if not fit.settled and not leaks.joint:
        remarks.append(
            Message(
                "FIT_UNSETTLED", "The fit was still improving when it stopped. Calibrate its result again."
            )
        )
    errors = ((seen.value - comparison.after) / seen.error)[fit.used]
    if (misfit := math.sqrt(np.nanmean(errors**2))) > _POOR_FIT and not leaks.joint:
        remarks.append(
            Message(
                "POOR_FIT",
                "The remaining errors are {times:.0f} times the sensors' accuracy, so the model does not "
                "yet match the network. Check the demands, valves and levels.",
                times=misfit,
            )
        )
    elif not leaks.joint and misfit > 1.01 * math.sqrt(
        np.mean(((seen.value - comparison.before) / seen.error)[fit.used] ** 2)
    ):
        remarks.append(
            Message(
                "ERRORS_GREW",
                "The errors grew, because the values left unchanged are wrong too. Choose a coarser "
                "grouping, or add readings.",
            )
        )
    if leaks.is_significant:
        name, flow = network.nodes["id"][leaks.best], leaks.flow[leaks.best]
        remark = Message(
            "LEAK_LIKELY",
            "A leak of about {flow:.2f} L/s near {feature} would explain {share:.0f}% of the remaining "
            "error. Once it is found, repair it or add it to demand_ls, and calibrate again.",
            flow=flow,
            feature=name,
            share=100 * leaks.share[leaks.best],
        )
        remarks.append(remark)
        if leaks.alike > 1:
            remarks.append(
                Message(
                    "LEAK_AREA",
                    "The readings cannot tell the {count} likeliest {count:node|nodes} apart. Search them "
                    "all, or set a gauge among them.",
                    count=leaks.alike,
                )
            )
        if leaks.joint and any(estimate.state != "undetermined" for estimate in estimates):
            remarks.append(
                Message(
                    "LEAK_ALLOWED",
                    "The values were fitted with that leak allowed for, so that they do not hide it. The "
                    "leak is not written to the nodes, so it still shows in the errors after calibration.",
                )
            )
        log.findings.append(Finding("nodes", name, "advice", remark, flow))
    elif np.isnan(leaks.share).all():
        remarks.append(Message("LEAK_UNKNOWN", "There are too few readings to look for a leak as well."))
    else:
        log.notes.append(Message("NO_LEAK", "The remaining error does not point to a single leak."))
    return remarks


def _apply(
    network: Network, estimates: list[Estimate], names: Objects, roughness: Floats, local: Floats
) -> dict[str, Objects]:
    """Write the new values as the user's own, so that no later run derives them afresh."""
    pipes, nodes, field = network.pipes, network.nodes, ROUGHNESS_FIELD[network.formula]
    before, states = np.where(network.is_pipe, pipes[field], np.nan), blanks(len(pipes))
    change = np.full(len(pipes), np.nan)
    for estimate in estimates:
        kind, rows = estimate.unknown.kind, estimate.unknown.rows
        if kind == "roughness":
            states[rows] = estimate.state
        if estimate.state == "undetermined":
            continue
        if kind == "roughness":
            pipes.put(field, roughness.round(2 if field == "hw_c" else 6), rows)
            change[rows] = 100 * math.expm1(estimate.x)
        elif kind == "local":
            pipes.put("minor_k", (pipes["minor_k"] * local).round(4), rows)
        elif kind == "demand":
            for name in ("demand_ls", "alloc_ls"):
                nodes.put(name, (nodes[name] * estimate.value).round(6), nodes[name] > 0)
            network.model.demands = [
                replace(extra, flow_ls=extra.flow_ls * (estimate.value if extra.flow_ls > 0 else 1))
                for extra in network.model.demands
            ]
    groups = blanks(len(pipes))
    groups[network.is_pipe] = names[network.is_pipe]
    return {"cal_group": groups, "cal_state": states, "cal_before": before, "cal_pct": change}


def _node_results(network: Network, leaks: LeakMap, comparison: Comparison) -> dict[str, Floats]:
    seen, error = comparison.seen, np.full(len(network.nodes), np.nan)
    for column, sensor in enumerate(seen.sensors):
        gaps = (seen.value - comparison.after)[(seen.sensor == column) & comparison.used]
        if sensor.quantity != "flow" and len(gaps):
            error[sensor.row] = gaps.mean()
    rank = leaks.rank
    as_likely = np.searchsorted(np.sort(rank), rank, side="right")
    return {
        "leak_score": 100 * leaks.share,
        "leak_ls": np.where(np.isnan(rank), np.nan, leaks.flow),
        "leak_rank": rank,
        "leak_top": np.where(np.isnan(rank), np.nan, 100 * as_likely / (~network.is_source).sum()),
        "error_m": error,
    }

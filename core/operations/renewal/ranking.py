"""Ranking pipes for renewal by the risk of their failure, and a programme for a budget (§3.2, §3.3)."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Cancelled, Message, SebekeError, listed, phrase
from ...base.messages import translatable as _
from ...compliance.failures import pipe_failures
from ...compliance.valve_segments import valve_segments
from ...network.assemble import assemble
from ...network.catalogue import built_in
from ...network.fields import ID, PIPES
from ...network.inputs import Inputs
from ...network.network import Network
from ...network.results import network_outcome
from ...standards.materials import default_class_bar, default_material, find_material
from ...standards.operations import known
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.features import Features
from ...tables.outcome import Finding, Log, Outcome
from ...tables.reading import read_features
from ...tables.schema import Field, Schema
from ...tables.table import Table
from ..measurements.sensors import reserve_mappings
from .breaks import BREAK_COUNT, BREAKS, BreakRecord, own_breaks, read_breaks
from .report import CONSEQUENCE, FACTORS, LIKELIHOOD, RANKED_PIPES, add_programme

STRATEGIES = ("rank", "value")
_OWN = Schema(
    PIPES.layer,
    [
        ID,
        BREAK_COUNT,
        Field("short_ls", PIPES.results["short_ls"].label, low=0),
        Field("lost_ls", PIPES.results["lost_ls"].label, low=0),
        Field("cost_per_m", _("Cost per metre"), low=0, high=1e12, aliases="birim_fiyat", zero_is_null=True),
    ],
)
_CONTESTED = 150
_MIN_FLOW_LS = 1e-4


@dataclass
class RenewalOptions:
    breaks: Table | None = None
    budget: float | None = None
    strategy: str = "rank"
    year: int | None = None
    record_years: float | None = None
    cost_per_m: float | None = None


def renewal(inputs: Inputs, rules: Rules, log: Log, figures: Figures, options: RenewalOptions) -> Outcome:
    reserve_mappings(inputs, inputs.pipes, _OWN)
    if options.breaks:
        reserve_mappings(inputs, options.breaks, BREAKS)
    network = assemble(inputs, rules, log.part(0, 0.1))
    pipes, weights = network.pipes, figures["renewal_weights"]
    own = read_features(pipes.table, _OWN, log, inputs.options)
    log.stop_on_problems()
    laid = network.is_pipe & ~pipes.among("state", ("projected", "underConstruction"))
    year = options.year or dt.date.today().year
    record = (
        read_breaks(options.breaks, network, year, inputs.options, figures, log)
        if options.breaks
        else own_breaks(network, own["breaks"])
    )
    remarks: list[Message] = []
    record.years = options.record_years or record.years
    if record.years is None and not np.isnan(record.counts).all():
        remarks.append(
            Message(
                "RECORD_ASSUMED",
                "The breaks have no dates, and are assumed to cover {years:g} {years:year|years}.",
                years=figures["record_years"],
            )
        )
    columns = _likelihoods(network, record, year, figures)
    flows = {
        name: _consequence(name, job, own, network, inputs, rules, log.part(low, high), remarks)
        if weights[factor]
        else own[name]
        for factor, name, job, low, high in (
            ("shortfall", "short_ls", pipe_failures, 0.15, 0.8),
            ("shutoff", "lost_ls", valve_segments, 0.8, 0.9),
        )
    }
    size = np.where(pipes.has("inner_mm"), pipes["inner_mm"], pipes["dn_mm"])
    for factor, values in (
        ("shortfall", flows["short_ls"]),
        ("shutoff", flows["lost_ls"]),
        ("size", size**2),
    ):
        values = np.where(laid, np.where(values < _MIN_FLOW_LS, 0, values), np.nan)
        # The root keeps one trunk main from flattening all the other pipes' scores.
        columns[FACTORS[factor].name] = np.sqrt(values / max(np.nanmax(values, initial=0), _MIN_FLOW_LS))
    columns = {name: np.where(laid, values, np.nan) for name, values in columns.items()}
    for name, factors in (("likelihood", LIKELIHOOD), ("conseq", CONSEQUENCE)):
        columns[name] = _weighted(columns, factors, weights)
    columns["risk"] = risk = 100 * columns["likelihood"] * columns["conseq"]
    if np.isnan(risk).all():
        raise SebekeError(
            Message(
                "NO_RISK",
                "{layer}: no laid pipe has both a likelihood (year, material or breaks) and a consequence "
                "(a diameter or a demand) with a weight above zero.",
                layer=inputs.pipes.name,
            )
        )
    _flag_gaps(network, columns, laid, weights, remarks, log)

    order = np.lexsort((-np.nan_to_num(columns["likelihood"]), -risk))[: int(np.isfinite(risk).sum())]
    columns["rank"] = np.full(len(pipes), np.nan)
    columns["rank"][order] = np.arange(1, len(order) + 1)
    columns["risk_top"] = 100 * columns["rank"] / len(order)
    columns["renew_cost"] = cost = np.where(
        laid, _prices(network, own, options, laid, remarks) * pipes["length_m"], np.nan
    ).round(2)
    # Breaks happen by the kilometre, so a pipe's share of the network's risk grows with its length.
    exposure = np.nan_to_num(risk * pipes["length_m"])
    chosen = choose(order, exposure, cost, options.budget or 0, options.strategy)
    columns["renew"] = np.where(np.isnan(risk + cost) | (options.budget is None), np.nan, chosen)
    if options.budget is None:
        remarks.append(
            Message(
                "NO_BUDGET", "No budget was entered, so the pipes are ranked and no programme is selected."
            )
        )
    elif not chosen.any():
        remarks.append(Message("NO_BUDGET", "The budget is too small for any pipe at risk."))
    log.warnings += remarks

    outcome = network_outcome(network, log, columns | flows)
    outcome.tables["pipes"].schema = RANKED_PIPES
    outcome.values |= {
        "cost": float(cost[chosen].sum()),
        "length_m": float(pipes["length_m"][chosen].sum()),
        "risk_removed": known(100 * exposure[chosen].sum() / exposure.sum()) if exposure.any() else None,
    }
    add_programme(outcome, network, columns, order, chosen, weights, options.budget, remarks)
    return outcome


def _likelihoods(network: Network, record: BreakRecord, year: int, figures: Figures) -> dict[str, Floats]:
    pipes, lives = network.pipes, figures["service_life_years"]
    # A material that was only assumed, for the hydraulics, says nothing of how the pipe fails.
    names = [found.name if (found := find_material(text)) else text for text in pipes.own("material")]
    age = np.where(pipes["year"] <= year, year - pipes["year"], np.nan)
    watched = np.fmin(record.years or figures["record_years"], age + 1)
    rate = record.counts / (np.maximum(pipes["length_m"], figures["least_break_length_m"]) / 1000 * watched)
    return {
        "age_y": age,
        "n_breaks": record.counts,
        "break_rate": rate,
        "s_age": np.minimum(age / np.array([lives.get(name, lives["other"]) for name in names]), 2) / 2,
        "s_material": np.minimum([figures["material_score"].get(name, math.nan) for name in names], 1),
        "s_breaks": rate / (rate + figures["half_score_breaks"]),
    }


def _consequence(
    name: str,
    job: Callable[[Inputs, Rules, Log], Outcome],
    own: Features,
    network: Network,
    inputs: Inputs,
    rules: Rules,
    log: Log,
    remarks: list[Message],
) -> Floats:
    """A result field of another job: the layer's own values, and that job's where they are lacking."""
    values = own[name]
    if own.has(name).any():
        remarks.append(
            Message(
                "FIELD_USED",
                "The layer's own {field} is used. Empty it to have it recalculated.",
                field=name,
            )
        )
    if own.has(name)[network.is_pipe].all():
        return values
    nodes = network.nodes
    has_demand = (
        nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0) > 0
    ).any() or network.model.demands
    try:
        if not has_demand and rules.population is None:
            raise SebekeError(
                Message("NO_DEMAND", "No node has a demand. Run Allocate demand, or fill in demand_ls.")
            )
        if job is valve_segments and not (nodes["kind"] == "valve").any():
            raise SebekeError(
                Message("NO_VALVES", "No node has the kind “valve”, so each network is one segment.")
            )
        table = job(inputs, rules, Log(log.progress)).tables["pipes"]
    except Cancelled:
        raise
    except SebekeError as error:
        remarks.append(
            Message(
                "NO_CONSEQUENCE",
                "{field} cannot be calculated. {problem}",
                field=name,
                problem=error.messages[0],
            )
        )
        return values
    found = dict(zip(table.columns["id"].tolist(), table.columns[name].tolist(), strict=True))
    return np.where(
        own.has(name), values, np.array([found.get(pipe) for pipe in network.pipes["id"]], dtype=float)
    )


def _weighted(columns: dict[str, Floats], factors: tuple[str, ...], weights: dict[str, float]) -> Floats:
    """The weighted mean of the scores that each pipe has."""
    scores = np.array([columns[FACTORS[factor].name] for factor in factors])
    shares = np.array([weights[factor] for factor in factors], dtype=float)[:, None] * ~np.isnan(scores)
    total = shares.sum(axis=0)
    return np.asarray((shares * np.nan_to_num(scores)).sum(axis=0) / np.where(total > 0, total, np.nan))


def _flag_gaps(
    network: Network,
    columns: dict[str, Floats],
    laid: Bools,
    weights: dict[str, float],
    remarks: list[Message],
    log: Log,
) -> None:
    for factor, item in FACTORS.items():
        lacking, label = laid & np.isnan(columns[item.name]), phrase(item.label)
        if not weights[factor] or not lacking.any():
            continue
        if (lacking == laid).all():
            remarks.append(
                Message(
                    "FACTOR_UNKNOWN",
                    "{factor}: no pipe has the data for it, so it is left out.",
                    factor=label,
                )
            )
            continue
        ids = network.pipes["id"][lacking]
        remarks.append(
            Message(
                "FACTOR_UNKNOWN",
                "{factor}: unknown for {features}, which {features:is|are} scored on the other factors.",
                factor=label,
                features=listed(ids),
            )
        )
        message = Message(
            "FACTOR_UNKNOWN", "{factor}: unknown, so the pipe is scored on the other factors.", factor=label
        )
        log.findings += [Finding("pipes", name, "unchecked", message) for name in ids]


def _prices(
    network: Network, own: Features, options: RenewalOptions, laid: Bools, remarks: list[Message]
) -> Floats:
    """The pipe's own price, else the one entered, else that of the cheapest new pipe that is as wide."""
    pipes = network.pipes
    prices = own.filled("cost_per_m", options.cost_per_m or math.nan)
    wanted = laid & np.isnan(prices)
    products = network.catalogue or [
        item for item in built_in(default_material().name) if item.pn_bar >= default_class_bar()
    ]
    bore = np.where(pipes.has("inner_mm"), pipes["inner_mm"], pipes["dn_mm"])
    # Iron's and cement's classes are far above what a distribution pipe needs, so only a plastic's is kept.
    is_plastic = np.array(
        [bool((found := find_material(text)) and found.named_by_outside) for text in pipes["material"]]
    )
    min_class = np.where(is_plastic, pipes.filled("pn_bar", 0), 0)
    for product in products:
        fits = wanted & (product.inner_mm >= bore - 0.05) & ~(product.pn_bar < min_class)
        prices[fits] = np.fmin(prices[fits], product.price)
    if wanted.any() and not network.catalogue:
        remarks.append(
            Message(
                "PRICES_INDICATIVE",
                "Costs use the built-in indicative prices of PE100, in TRY. Give a catalogue or a cost per "
                "metre for a real programme.",
            )
        )
    if (unpriced := laid & np.isnan(prices)).any():
        remarks.append(
            Message(
                "NO_PRICE",
                "{features:Pipe|Pipes} {features} {features:has|have} no price, and cannot enter the "
                "programme. Fill in cost_per_m.",
                features=listed(pipes["id"][unpriced]),
            )
        )
    return np.asarray(prices)


def choose(order: Ints, benefit: Floats, cost: Floats, budget: float, strategy: str) -> Bools:
    """`rank` goes down the ranking, passing over what no longer fits. `value` seeks the most benefit."""
    order = order[(benefit[order] > 0) & (cost[order] <= budget)]
    if strategy == "value":
        order = order[np.argsort(-benefit[order] / np.maximum(cost[order], 1e-9), kind="stable")]
    chosen, left = np.zeros(len(cost), dtype=bool), budget
    for row in order.tolist():
        if cost[row] <= left:
            chosen[row], left = True, left - cost[row]
    if strategy == "rank" or chosen[order].all():
        return chosen
    from scipy.optimize import Bounds, LinearConstraint, milp

    # Only the pipes near the point where the money runs out are in doubt.
    first = max(int(np.argmin(chosen[order])) - _CONTESTED // 2, 0)
    sure, contested = order[:first], order[first : first + _CONTESTED]
    limit = LinearConstraint(cost[contested][None] / budget, ub=1 - cost[sure].sum() / budget)
    result = milp(
        -benefit[contested],
        constraints=limit,
        integrality=np.ones(len(contested)),
        bounds=Bounds(0, 1),
        options={"node_limit": 2000},
    )
    better = np.isin(
        np.arange(len(cost)), [*sure, *(contested[result.x > 0.5] if result.x is not None else ())]
    )
    return (
        better if cost[better].sum() <= budget and benefit[better].sum() > benefit[chosen].sum() else chosen
    )

"""Checking sewers and manholes against the criteria. A design is checked here too, like any other network."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, phrase
from ..network.network import Network
from ..standards.register import CHECKS
from ..tables.features import Features
from ..tables.outcome import Finding, Log, Severity
from .cover import ground_along, required_cover, under_water_pipes
from .criteria import Criteria
from .hydraulics import Conduits
from .network import SewerNetwork, lowest_inverts
from .roughness import unknown_material
from .routing import circuits
from .size_options import slope_limits
from .verdict import note_examined

_LEVEL_ROUNDING_M = 0.001 + 1e-9
_LENGTH_ROUNDING_M = 0.01
_ROUNDING = 5e-4
_STEP_M = 0.01


@dataclass
class Flagger:
    features: Features
    criteria: Criteria
    log: Log

    def __call__(
        self,
        where: Bools,
        severity: Severity,
        message: Message | Callable[[int], Message],
        value: Floats | float = np.nan,
        limit: Floats | float = np.nan,
        key: str = "",
        check: str = "",
    ) -> None:
        """One message for all may hold `value` and `limit` as columns. `{kind}` in a key is the sewer's."""
        held = message.values if isinstance(message, Message) else {}
        values = np.broadcast_to(np.asarray(held.get("value", value)), where.shape)
        limits = np.broadcast_to(np.asarray(held.get("limit", limit)), where.shape)
        features = self.features
        for row in np.flatnonzero(where).tolist():
            here, bound = float(values[row]), float(limits[row])
            said = message if isinstance(message, Message) else message(row)
            said = Message(said.code, said.template, **(said.values | {"value": here, "limit": bound}))
            clause = self.criteria.clause(key.format(kind=features["kind"][row])) if key else ""
            self.log.findings.append(
                Finding(
                    features.schema.layer,
                    features["id"][row],
                    severity,
                    said,
                    here,
                    bound,
                    clause,
                    check=check,
                )
            )


def check_sewers(
    network: SewerNetwork, criteria: Criteria, conduits: Conduits, flow_ls: Floats, log: Log
) -> dict[str, Floats]:
    """Flag the sewers, and return their results."""
    sewers, gravity = network.sewers, network.by_gravity
    flag = Flagger(sewers, criteria, log)
    dn = np.where(sewers.has("dn_mm"), sewers["dn_mm"], sewers["inner_mm"])
    slope = np.where(gravity, network.slope, np.nan)
    fill, velocity = conduits.part_full(flow_ls / 1000, np.where(slope > 0, slope, np.nan))
    full, full_velocity = conduits.full(slope)
    crown_from, crown_to = sewers["inv_from_m"] + conduits.bore, sewers["inv_to_m"] + conduits.bore
    cover = ground_along(network).above(crown_from, crown_to)

    _flag_unknowns(network, conduits, flow_ls, cover, flag)
    _check_slopes(network, dn, flow_ls, slope, flag)
    _check_flow(network, dn, flow_ls, fill, velocity, full * 1000, flag)
    _check_cover(network, cover, flag)
    spacing = criteria.banded(criteria.spacing_key, dn)
    flag(
        gravity & (sewers["length_m"] > spacing + _LENGTH_ROUNDING_M),
        "violation",
        Message(
            "SPACING",
            "Its manholes are {value:.1f} m apart; the maximum is {limit:g} m.",
            value=sewers["length_m"],
            limit=spacing,
        ),
        key=criteria.spacing_key,
    )
    for role, these in (("service", sewers["role"] == "service"), ("street", sewers["role"] != "service")):
        key = f"min_{role}_mm"
        message = Message(
            "D_MIN",
            "Ø{value:g} is below the minimum sewer size, Ø{limit:g}.",
            value=dn,
            limit=criteria[key],
        )
        flag(gravity & these & (dn < criteria[key]), "violation", message, key=key)
    _check_connections(network, dn, flag)
    note_examined(network, criteria, dn, flow_ls, log)
    if network.terrain is None:
        assumed = Message("ASSUMED", "Without a terrain model, the ground is straight between the manholes.")
        log.checks.examined("sewer_cover", assumed)
    return {
        "design_ls": flow_ls.round(4),
        "slope": slope.round(8),
        "slope_a": (1 / np.where(slope == 0, np.nan, slope)).round(1),
        "vel_ms": velocity.round(4),
        "fill": fill.round(4),
        "full_ls": (full * 1000).round(3),
        "full_ms": full_velocity.round(4),
        "cov_min_m": cover.round(3),
    }


def _flag_unknowns(
    network: SewerNetwork, conduits: Conduits, flow_ls: Floats, cover: Floats, flag: Flagger
) -> None:
    sewers, gravity = network.sewers, network.by_gravity
    no_size, no_level = np.isnan(conduits.bore), np.isnan(network.slope)
    for where, message in (
        (
            ~gravity,
            Message("NOT_GRAVITY", "It is not a gravity sewer, so the gravity limits are not checked."),
        ),
        (
            gravity & no_size,
            Message(
                "NO_DIAMETER",
                "It has no diameter, so only its direction of fall is checked. Fill in dn_mm or inner_mm.",
            ),
        ),
        (
            gravity & no_level,
            Message(
                "NO_LEVEL",
                "An invert level is missing, so its slope, fill, velocity and cover are unknown. Fill in "
                "inv_from_m and inv_to_m.",
            ),
        ),
        (
            gravity & ~no_size & ~no_level & np.isnan(cover),
            Message(
                "NO_GROUND",
                "A manhole has no ground level, so the cover is unknown. Fill in ground_m, or give a terrain "
                "model that covers it.",
            ),
        ),
        (
            gravity & np.isnan(flow_ls),
            Message(
                "NO_FLOW",
                "Its flow is unknown, so its fill and velocity cannot be calculated. Fill in inflow_ls "
                "upstream (0 where nothing enters), and the sizes and levels at any split above it.",
            ),
        ),
    ):
        flag(where, "unchecked", message)
    flag(
        gravity & np.isnan(conduits.roughness),
        "unchecked",
        lambda row: unknown_material(sewers["material"][row], conduits.formula),
    )


def _check_slopes(network: SewerNetwork, dn: Floats, flow_ls: Floats, slope: Floats, flag: Flagger) -> None:
    criteria, slack = flag.criteria, _LEVEL_ROUNDING_M / network.sewers["length_m"]
    least, most = slope_limits(criteria, dn, flow_ls)
    fall = slope * network.sewers["length_m"]
    flag(
        slope < 0,
        "violation",
        lambda row: Message(
            "SLOPE",
            "Adverse slope: it rises {rise:.3f} m in the direction of flow. Check its levels and its "
            "direction.",
            rise=-fall[row],
        ),
        slope,
        least,
        "min_slope_a",
    )
    flag(slope == 0, "violation", Message("SLOPE", "It has no fall."), slope, least, "min_slope_a")
    flag(
        (slope > 0) & (slope < least - slack),
        "violation",
        lambda row: Message(
            "SLOPE", "Its slope of 1/{a:.0f} is flatter than 1/{b:.0f}.", a=1 / slope[row], b=1 / least[row]
        ),
        slope,
        least,
        "min_slope_a",
    )
    flag(
        slope > most + slack,
        "violation",
        lambda row: Message(
            "SLOPE", "Its slope of 1/{a:.1f} is steeper than 1/{b:.0f}.", a=1 / slope[row], b=1 / most[row]
        ),
        slope,
        most,
        criteria.steepest_key,
    )


def _check_flow(
    network: SewerNetwork,
    dn: Floats,
    flow_ls: Floats,
    fill: Floats,
    velocity: Floats,
    full_ls: Floats,
    flag: Flagger,
) -> None:
    criteria, kinds = flag.criteria, network.sewers["kind"]
    fullest, fastest = (criteria.of_kind(key, kinds, dn) for key in ("max_fill", "max_velocity_ms"))
    surcharged = (flow_ls > full_ls * (1 + _ROUNDING)) & ~np.isnan(fill)
    flag(
        surcharged,
        "violation",
        lambda row: Message(
            "FILL",
            "It must carry {flow:.1f} L/s, but its full-bore capacity is only {full:.1f} L/s.",
            flow=flow_ls[row],
            full=full_ls[row],
        ),
        fill,
        fullest,
        "{kind}_max_fill",
    )
    message = Message(
        "FILL", "It runs {value:.1%} full; the maximum is {limit:.0%}.", value=fill, limit=fullest
    )
    flag(~surcharged & (fill > fullest + _ROUNDING), "violation", message, key="{kind}_max_fill")
    message = Message(
        "V_HIGH",
        "The velocity is {value:.2f} m/s, above the maximum of {limit:g} m/s.",
        value=velocity,
        limit=fastest,
    )
    flag(velocity > fastest + _ROUNDING, "violation", message, key="{kind}_max_velocity_ms")

    slowest, water = criteria.banded("min_velocity_ms", dn), fill * network.bore_m
    slow = velocity < slowest - _ROUNDING
    if not np.isnan(criteria["low_flow_ls"]):
        message = Message(
            "V_LOW",
            "The velocity is {value:.2f} m/s, below the minimum of {limit:g} m/s.",
            value=velocity,
            limit=slowest,
        )
        flag(
            slow & (flow_ls > criteria["low_flow_ls"]),
            "violation",
            message,
            key="min_velocity_ms",
        )
        slow &= flow_ls <= criteria["low_flow_ls"]
    message = Message(
        "FLUSH",
        "It needs flushing: the velocity is {value:.2f} m/s, below {limit:g} m/s.",
        value=velocity,
        limit=slowest,
    )
    flag(slow, "advice", message, key="min_velocity_ms")
    shallowest = criteria["min_water_m"]
    message = Message(
        "FLUSH",
        "It needs flushing: the depth of flow is {value:.3f} m, below {limit:g} m.",
        value=water,
        limit=shallowest,
    )
    flag(~slow & (water < shallowest - _ROUNDING), "advice", message, key="min_water_m")


def _check_cover(network: SewerNetwork, cover: Floats, flag: Flagger) -> None:
    sewers, criteria = network.sewers, flag.criteria
    usual, own = required_cover(network, criteria), sewers.has("cover_m")
    relaxed = ~own & (sewers["kind"] == "storm") & (criteria["storm_least_cover_m"] < usual)
    least = np.where(relaxed, criteria["storm_least_cover_m"], usual)
    short = network.by_gravity & (cover < least - _LEVEL_ROUNDING_M)
    message = Message(
        "COVER", "Its cover is {value:.2f} m; at least {limit:.2f} m is required.", value=cover, limit=least
    )
    for these, key in ((own, ""), (relaxed, "storm_least_cover_m"), (~own & ~relaxed, "{kind}_cover_m")):
        flag(short & these, "violation", message, key=key)
    message = Message(
        "COVER_LOW",
        "Its cover is {value:.2f} m, less than the usual {limit:.2f} m.",
        value=cover,
        limit=usual,
    )
    reduced = network.by_gravity & ~short & (cover < usual - _LEVEL_ROUNDING_M)
    flag(reduced, "advice", message, key="{kind}_cover_m")


def check_under_water_pipes(network: SewerNetwork, water: Network, criteria: Criteria, log: Log) -> None:
    sewers, flag = network.sewers, Flagger(network.sewers, criteria, log)
    top = network.bore_m * (1 + criteria["wall_allowance"])
    spare = under_water_pipes(network, water, criteria).above(
        sewers["inv_from_m"] + top, sewers["inv_to_m"] + top
    )
    message = Message("NO_LEVEL", "It crosses a water pipe whose level is unknown. Check the clearance.")
    flag(np.isnan(spare), "unchecked", message, check="water_clearance")
    needed = criteria["water_clearance_m"]
    message = Message(
        "WATER_V",
        "Its top is {value:.2f} m under a water pipe that it crosses; {limit:.2f} m is required.",
        value=spare + needed,
        limit=needed,
    )
    flag(spare < -_STEP_M, "violation", message, key="water_clearance_m")
    log.checks.examined("water_clearance")


def _check_connections(network: SewerNetwork, dn: Floats, flag: Flagger) -> None:
    graph = network.graph
    circling = circuits(graph)[1]
    message = Message("LOOP", "It is part of a loop in which the flow circulates. Check the directions.")
    flag(circling, "violation", message)
    splits = (np.bincount(graph.start, minlength=graph.size) > 1)[graph.start] & ~circling
    if splits.any():
        in_loop = ~graph.bridges()
        message = Message(
            "LOOP",
            "Another sewer leaves the same manhole, and they form a loop. The flow is shared by their levels "
            "and capacities.",
        )
        flag(splits & in_loop, "advice", message)
        message = Message(
            "SPLIT",
            "Another sewer leaves the same manhole. The flow is shared by their levels and capacities.",
        )
        flag(splits & ~in_loop, "advice", message)
    widest = np.full(graph.size, np.nan)
    np.fmax.at(widest, graph.end, np.where(network.by_gravity, dn, np.nan))
    message = Message(
        "NARROWS",
        "Ø{value:g} is downstream of a larger sewer, Ø{limit:g}.",
        value=dn,
        limit=widest[graph.start],
    )
    flag(network.by_gravity & (dn < widest[graph.start]), "advice", message)


def check_manholes(
    network: SewerNetwork, criteria: Criteria, flow_ls: Floats, log: Log, designed: bool
) -> dict[str, Floats]:
    """Flag the manholes, and return their results."""
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    flag, gravity = Flagger(manholes, criteria, log), network.by_gravity

    def at_manholes(pick: np.ufunc, ends: Floats, values: Floats) -> Floats:
        picked = np.full(graph.size, np.nan)
        pick.at(picked, ends[gravity], values[gravity])
        return picked

    leaving = at_manholes(np.fmin, graph.start, sewers["inv_from_m"])
    leaving = np.where(network.is_outfall & manholes.is_own("invert_m"), manholes["invert_m"], leaving)
    rise = leaving - at_manholes(np.fmin, graph.end, sewers["inv_to_m"])
    # A step that only brings the crowns level is no drop.
    crown_out = at_manholes(np.fmin, graph.start, sewers["inv_from_m"] + network.bore_m)
    drop = at_manholes(np.fmax, graph.end, sewers["inv_to_m"] + network.bore_m) - crown_out
    drop = np.where(drop < 0, 0, drop)
    pumped = manholes["pump"] == 1
    depth = manholes["ground_m"] - lowest_inverts(network)

    inflow = np.bincount(graph.end, flow_ls, graph.size)
    flag(
        pumped & (rise > 0),
        "advice",
        lambda row: Message(
            "PUMP",
            "A pump station must lift {flow:.1f} L/s by {value:.2f} m here.",
            flow=inflow[row],
            value=rise[row],
        ),
        rise,
        key="max_depth_m",
    )
    message = Message(
        "STEP_UP",
        "The outlet is {value:.2f} m above an incoming sewer, so water backs up in that sewer. Check the "
        "levels, or set pump to 1.",
        value=rise,
        limit=0,
    )
    flag(~pumped & (rise > _STEP_M), "violation", message)
    message = Message(
        "DROP",
        "A drop manhole is needed: the flow falls {value:.2f} m here.",
        value=drop,
        limit=criteria["drop_from_m"],
    )
    is_drop = ~pumped & (drop > 0) & (drop >= criteria["drop_from_m"] - 1e-9)
    flag(is_drop, "advice", message, key="drop_from_m")
    deepest = criteria["max_depth_m"]
    is_binding = designed or not criteria.is_ours("max_depth_m")
    if is_binding and not np.isnan(deepest):
        log.checks.examined("manhole_depth")
        if unknown := int((np.isnan(depth) & (graph.degree() > 0)).sum()):
            log.checks.lacks("manhole_depth", phrase(CHECKS["manhole_depth"].needs), unknown)
    flag(
        depth > deepest + _LEVEL_ROUNDING_M,
        "violation" if is_binding else "advice",
        Message("DEPTH", "It is {value:.2f} m deep; the limit is {limit:g} m.", value=depth, limit=deepest),
        key="max_depth_m",
    )
    joined = graph.degree() > 0
    flag(~joined, "unchecked", Message("NOT_CONNECTED", "It is not on any pipe."))
    message = Message("NO_LEVEL", "Its ground level or an invert is missing, so its levels are not checked.")
    flag(joined & (np.isnan(depth) | graph.touched(np.isnan(network.slope))), "unchecked", message)
    _check_outfalls(network, flag, designed)

    widest = graph.greatest_around(np.fmax(sewers["dn_mm"], sewers["inner_mm"]), np.nan)
    cast = criteria.manhole_type == "cast"
    wall = criteria.banded(f"{criteria.manhole_type}_wall_mm", depth if cast else widest)
    built = designed & ~network.is_outfall
    return {
        "depth_m": depth.round(3),
        "drop_m": np.where(is_drop, drop, np.nan).round(3),
        "lift_m": np.where(pumped & (rise > 0), rise, np.nan).round(3),
    } | (
        {
            "size_mm": np.where(built, criteria.banded("manhole_mm", widest), np.nan),
            "wall_mm": np.where(built, wall, np.nan),
        }
        if designed
        else {}
    )


def _check_outfalls(network: SewerNetwork, flag: Flagger, designed: bool) -> None:
    graph = network.graph
    ends = (np.bincount(graph.start, minlength=graph.size) == 0) & (graph.degree() > 0) & ~network.is_outfall
    message = Message(
        "NO_OUTFALL",
        "The sewers end here, but this manhole is not an outfall. Set its kind to “outfall”, or connect it "
        "to the rest of the network.",
    )
    flag(ends, "violation", message)
    if designed:
        message = Message(
            "NO_OUTFALL",
            "It does not reach an outfall, so it was directed to the lowest manhole of its part of the "
            "network.",
        )
        Flagger(network.sewers, flag.criteria, flag.log)(
            ~graph.reached(network.is_outfall)[graph.start], "violation", message
        )

"""Velocities and minimum diameters."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.network import Network
from ..network.sizes import same_material
from ..standards.materials import find_material
from ..standards.rules import Rules
from ..tables.outcome import Log
from .flags import Describe, flag, flag_unknown_limit
from .limits import VELOCITY_ROUNDING_MS, Limit, Limits


def check_velocity(network: Network, limits: Limits, velocity: Floats, describe: Describe, log: Log) -> None:
    limit = limits.max_velocity
    if not np.isinf(limit.value).all():
        log.checks.examined("max_velocity")
    flag(
        log,
        network.pipes,
        velocity > limit.value + VELOCITY_ROUNDING_MS,
        "violation",
        velocity,
        limit,
        lambda row: Message(
            "V_HIGH",
            "The velocity is {value:.3f} m/s in {case}, above the maximum of {limit:g} m/s.",
            value=velocity[row],
            limit=limit.value[row],
            case=describe(row),
        ),
    )
    flag_unknown_limit(log, network.pipes, "V_HIGH", velocity, limit)


def check_velocity_band(network: Network, rules: Rules, limits: Limits, velocity: Floats, log: Log) -> None:
    pipes = network.pipes
    is_transmission, flowing = network.role == "transmission", network.is_pipe & ~network.is_closed
    low, high = (
        Limit.of(len(pipes), rules, "min_velocity_ms", 0),
        Limit.of(len(pipes), rules, "advised_max_velocity_ms", np.inf),
    )
    low.refine(is_transmission, rules, "transmission_min_velocity_ms")
    if rules.has("transmission_max_velocity_ms"):
        high.set(is_transmission, np.inf, "")
    slow = flowing & (velocity < low.value - VELOCITY_ROUNDING_MS)
    flag(
        log,
        pipes,
        slow & ~_is_smallest(network, limits),
        "advice",
        velocity,
        low,
        lambda row: Message(
            "V_BAND",
            "The velocity, {value:.2f} m/s, is below the recommended {limit:g} m/s.",
            value=velocity[row],
            limit=low.value[row],
        ),
    )
    flag(
        log,
        pipes,
        flowing & ~slow & (velocity > high.value + VELOCITY_ROUNDING_MS),
        "advice",
        velocity,
        high,
        lambda row: Message(
            "V_BAND",
            "The velocity, {value:.2f} m/s, is above the recommended {limit:g} m/s.",
            value=velocity[row],
            limit=high.value[row],
        ),
    )


def check_diameters(network: Network, limits: Limits, log: Log) -> None:
    pipes, limit = network.pipes, limits.min_diameter
    if limit.value.any():
        log.checks.examined("min_diameter")
    size = np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"])
    flag(
        log,
        pipes,
        size < limit.value - 1e-6,
        "violation",
        size,
        limit,
        lambda row: Message(
            "D_MIN",
            "The diameter, {value:g} mm, is below the minimum of {limit:g} mm for its role.",
            value=size[row],
            limit=limit.value[row],
        ),
    )
    flag_unknown_limit(log, pipes, "D_MIN", size, limit)


def _is_smallest(network: Network, limits: Limits) -> Bools:
    """The pipes for which no smaller size is both made and allowed."""
    pipes = network.pipes
    size, smallest = (
        np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"]),
        limits.min_diameter.value,
    )
    smallest = np.nan_to_num(smallest)
    for name in set(pipes["material"].tolist()):
        material, rows = find_material(name), pipes["material"] == name
        listed = [p.size_mm for p in network.catalogue if not p.material or same_material(p.material, name)]
        if sizes := sorted(listed or (material.data.get("sizes_mm", ()) if material else ())):
            smallest[rows] = np.take(sizes, np.searchsorted(sizes, smallest[rows] - 1e-6), mode="clip")
    return np.asarray(size <= smallest + 1e-6)

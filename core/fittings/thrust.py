"""Thrust blocks for the test pressure (§1.3.1, §2.5.2.2)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, phrase
from ..base.units import KPA_PER_BAR, KPA_PER_METRE
from ..corridor.utilities import first_known
from ..costing.bill import WORKS
from ..standards.materials import find_material
from .bends_tees import find_joints
from .site import Fitting, Site

_BALANCED = 0.05
"""A joint whose thrust is less than this share of an end cap's, as in a cross, needs no block."""


def _test_pressures(site: Site, places: Floats) -> Floats:
    """In kPa. Each zone is taken to be tested as one section, with the estimated surge.

    Where the pressure is unknown, the pipe's class stands for it.
    """
    network, graph, rules = site.network, site.network.graph, site.rules
    nodes, pipe = network.nodes, site.pipe_at(places)
    zone = graph.components(network.is_pipe)
    solved = np.fmax(site.results["head_m"], nodes["elev_m"] + site.results["static_m"])
    level = np.where(network.is_source, np.fmax(nodes["level_m"], nodes["max_lvl_m"]), np.nan)
    head, lowest = np.full(graph.size, np.nan), np.full(graph.size, np.nan)
    np.fmax.at(head, zone, np.fmax(solved, level))
    # A pump or valve that feeds a zone may hold a higher head than the zone's tank.
    inlets = graph.end[~network.is_pipe]
    head[zone[inlets[np.isnan(solved[inlets])]]] = np.nan
    axis, here = site.water.levels(places).axis, zone[graph.start[pipe]]
    np.fmin.at(lowest, zone, nodes["elev_m"])
    np.fmin.at(lowest, here, axis)
    working = first_known(
        (head - lowest)[here].clip(min=0) * KPA_PER_METRE, network.pipes["pn_bar"][pipe] * KPA_PER_BAR
    )
    design = working + rules["surge_allowance_kpa"]
    at_lowest = np.minimum(rules["test_factor"] * design, design + rules["test_margin_kpa"])
    above = np.nan_to_num(axis - lowest[here] + 0 * head[here]) * KPA_PER_METRE
    return np.asarray(np.maximum(at_lowest - above, np.minimum(design, at_lowest)))


def _is_welded(site: Site) -> Bools:
    """Such pipes carry the thrust themselves, and need a block only where they meet a socketed one."""
    pipes = site.network.pipes
    if not site.rules.has("welded_joints"):
        return np.zeros(len(pipes), dtype=bool)
    found = {name: find_material(name) for name in set(pipes["material"].tolist())}
    return pipes.among("material", [name for name, kind in found.items() if kind and kind.data.get("welded")])


def place_thrust_blocks(site: Site, test_bar: float | None, soil_kpa: float | None) -> None:
    soil = soil_kpa or site.rules["soil_bearing_kpa"]
    welded = _is_welded(site)
    joints = [
        joint
        for joint in find_joints(site.network, site.water, site.rules)
        if site.is_main[joint.pipes].sum() > (len(joint.pipes) > 2) * 2
        and not joint.thrust_m2 < _BALANCED * np.pi * site.water.radius[joint.pipes[0]] ** 2
        and not welded[joint.pipes].all()
    ]
    places = np.array([joint.place for joint in joints])
    pressures = np.full(len(joints), test_bar * KPA_PER_BAR) if test_bar else _test_pressures(site, places)
    for joint, pressure in zip(joints, pressures, strict=True):
        force = pressure * joint.thrust_m2
        kind = next((part[0] for part in joint.parts if part[0] != "reducer"), "reducer")
        reason = Message(
            "PHRASE",
            "{kind}, in soil with a bearing capacity of {soil:g} kPa.",
            kind=phrase(WORKS[kind][0]),
            soil=soil,
        )
        facts = {"angle_deg": joint.angle, "test_kpa": pressure, "force_kn": force, "bear_m2": force / soil}
        site.fittings.append(Fitting("thrust_block", joint.place, reason, facts=facts))

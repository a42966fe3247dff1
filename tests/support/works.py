"""Schematic networks of tanks, pumps and mains, given by their nodes and links."""

import numpy as np

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.sizing.size_pipes import SizingOptions, size_pipes

from .places import line, point
from .tables import do, national, water

PEOPLE = 9000
PEAK_LS, DAY_LS = 26.25, 15.625
"""Of that population: 100 L a day each, times 1.5 and 1.68."""


def schematic(nodes, links, **usual):
    """A link is named by the letters of its nodes. Its `dip` is how far its middle lies under its chord."""
    at = {name: (300 * i, 60 * i * i) for i, name in enumerate(nodes)}
    pipes = []
    for name, fields in links.items():
        ends = np.array([(*at[node], nodes[node].get("elev_m", 0)) for node in name[:2]])
        middle = ends.mean(axis=0) - (0, 0, fields.get("dip", 0))
        shape = line(ends[0], middle, ends[1]) if "dip" in fields else line(*ends[:, :2])
        size = {} if "kind" in fields else {"dn_mm": 225.0, "length_m": 300.0} | usual
        pipes.append({"id": name, "from_node": name[0], "to_node": name[1], "wkt": shape} | size | fields)
    return {"PIPES": pipes, "NODES": [{"id": k, "wkt": point(*at[k])} | n for k, n in nodes.items()]}


def tank(top, area=200.0):
    levels = {"elev_m": top - 4.0, "min_lvl_m": top - 4.0, "level_m": float(top), "max_lvl_m": float(top)}
    return {"kind": "tank", "area_m2": area} | levels


def spring(level):
    return {"kind": "reservoir", "level_m": float(level), "elev_m": level - 2.0}


def junction(level, demand=None):
    return {"elev_m": float(level), "demand_ls": demand}


def pump(curve="quadratic 110 0 -0.04", **fields):
    return {"kind": "pump", "curve": curve} | fields


def checked(layers, rules=None):
    return do(check_compliance, water(layers), rules or national(PEOPLE), ..., CaseOptions(False))


def sized(layers):
    return do(
        size_pipes, water(layers), national(PEOPLE), ..., SizingOptions(CaseOptions(False), effort="quick")
    )


def row(done, check):
    return next(result for result in done.outcome.checks if result.check == check)


def findings(done, code, severity="violation"):
    return {f.feature_id: f for f in done.log.findings if (f.code, f.severity) == (code, severity)}

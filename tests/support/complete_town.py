"""A small town with every input that the register asks for. It passes."""

from itertools import pairwise

from .layers import rows, write_dem
from .places import line, point

RING = [(0, 0), (120, 0), (240, 0), (240, 120), (240, 240), (120, 240), (0, 240), (0, 120), (0, 0)]
GROUND, OFFSET = 100.0, 2.0
"""The ring of mains lies this far inside the centrelines of its roads."""


def height(x, _y):
    """Level in the town, and rising westward to the tanks at x = -200."""
    return GROUND + (-x).clip(0, 200) / 5


def crossing(x, **values):
    """A line across the southern main."""
    return [{"id": f"X{x}", "wkt": line((x, -20), (x, 20)), **values}]


def complete_town(folder):
    """A well pumps to a tank, which feeds a ring with a hydrant every 120 m. The parameters of a check."""
    laid = {"material": "PE100", "pn_bar": 16.0, "cover_m": 1.2, "dn_mm": 225.0}
    pipes = [
        *({"id": f"M{n}", "wkt": line(a, b), **laid} for n, (a, b) in enumerate(pairwise(RING))),
        {"id": "TRUNK", "wkt": line((-200, 0), (0, 0)), **laid, "dn_mm": 280.0},
        {"id": "RISING", "wkt": line((-499, 0), (-200, 0)), **laid},
        {"id": "PUMP", "wkt": line((-500, 0), (-499, 0)), "kind": "pump", "power_kw": 5.0, "surge_m": 1.0},
    ]
    tank = {"level_m": 149.0, "min_lvl_m": 145.0, "max_lvl_m": 149.0, "area_m2": 250.0}
    nodes = [
        *(
            {"id": f"H{n}", "wkt": point(*at), "kind": "hydrant", "ground_m": GROUND}
            for n, at in enumerate(RING[:-1])
        ),
        {"id": "T", "wkt": point(-200, 0), "kind": "tank", "ground_m": 140.0, **tank},
        {"id": "D", "wkt": point(-499, 0), "ground_m": 140.0},
        {"id": "W", "wkt": point(-500, 0), "kind": "reservoir", "ground_m": 140.0, "level_m": 130.0},
    ]
    low, high = -OFFSET, 240 + OFFSET
    corners = [(low, low), (high, low), (high, high), (low, high), (low, low)]
    return {
        "PIPES": pipes,
        "NODES": nodes,
        "DEM": write_dem(folder / "dem.tif", height, (-600, -100, 400, 400)),
        "POPULATION": 6000,
        "LOSSES": 15,
        "USES": [{"use": "hospital", "count": 100}],
        "ROADS": [
            {"id": f"R{n}", "wkt": line(a, b), "width_m": 10.0} for n, (a, b) in enumerate(pairwise(corners))
        ],
        "TEMPLATES": [
            {"section": "10", "width_m": 10.0, "utility": "DB", "side": "left", "offset_m": OFFSET}
        ],
        "SEWERS": crossing(40, dn_mm=300.0, inv_from_m=96.5, inv_to_m=96.3),
        "GAS": crossing(80, cover_m=0.6),
        "POWER": crossing(160, cover_m=0.6),
        "TELECOM": crossing(200, cover_m=0.5),
    }


def changed(features, *ids, **values):
    """With these values in the named features, or in all. None empties a cell."""
    return [row | values if not ids or row["id"] in ids else row for row in features]


def statuses(result):
    return {row["check"]: row["status"] for row in rows(result["OUTPUT_CHECKS"])}

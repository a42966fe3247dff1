"""What the tests of roads and fittings share."""

import networkx as nx
import numpy as np
import shapely

from .layers import X, Y, line, rows, run

GROUND = 100.0


def pipe(name="W", y=0.0, **values):
    """100 m of PE 110 along x, at a cover that passes."""
    return {"id": name, "dn_mm": 110.0, "cover_m": 1.2, "wkt": line((0, y), (100, y))} | values


def road(width=10.0, **values):
    return {"id": "R", "width_m": width, "wkt": line((0, 0), (100, 0))} | values


def verdict(name="W", **parameters):
    """A pipe's `ok` and its set of flags."""
    row = run("checkcorridor", **parameters).pipes[name]
    return row["ok"], set(filter(None, (row["flags"] or "").split(",")))


def offsets(row):
    """A feature's vertices as x, y and z, in the offsets that `line` takes."""
    return np.array([(v.x() - X, v.y() - Y, v.z()) for v in row["geometry"].vertices()])


def shape(row):
    return shapely.from_wkt(row["geometry"].asWkt())


def graph_of(pipes):
    graph = nx.MultiGraph()
    graph.add_weighted_edges_from(
        (row["from_node"], row["to_node"], row["length_m"]) for row in pipes.values()
    )
    return graph


def fittings(result, kind):
    return [row for row in rows(result["OUTPUT_FITTINGS"]) if row["kind"] == kind]


def along(result, kind):
    return sorted(offsets(row)[0, 0] for row in fittings(result, kind))

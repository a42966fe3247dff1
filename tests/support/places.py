"""Where things are: the checkout, the sample town, and the ground that the tests draw on."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOWN = ROOT / "resources" / "sample_town"
CRS = "EPSG:5255"
X, Y = 500_000, 4_300_000
"""On the central meridian, where the grid is true to the ground."""


def place(*coordinates):
    x, y, *rest = coordinates
    return " ".join(map(str, (X + x, Y + y, *rest)))


def line(*points):
    """WKT from offsets in metres."""
    return f"LineString{'Z' if len(points[0]) == 3 else ''} ({', '.join(place(*point) for point in points)})"


def point(*coordinates):
    return f"Point{'Z' if len(coordinates) == 3 else ''} ({place(*coordinates)})"


def box(x0, y0, x1, y1):
    return f"Polygon (({', '.join(place(*p) for p in ((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)))}))"

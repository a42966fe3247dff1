"""Street grids on slopes and hills, with tanks that have a range of levels."""

import numpy as np

from .layers import line, point, write_dem


def terrain(folder, height):
    return write_dem(folder / "dem.tif", height, (-400, -300, 1300, 1000))


def grid(columns, rows, step, level=None):
    def at(column, row):
        return (column * step, row * step) + (() if level is None else (level,))

    along = [(at(i, j), at(i + 1, j)) for i in range(columns - 1) for j in range(rows)]
    across = [(at(i, j), at(i, j + 1)) for i in range(columns) for j in range(rows - 1)]
    return [{"wkt": line(*ends)} for ends in along + across]


def tank(name, x, y, lowest, full):
    levels = {"level_m": float(full), "min_lvl_m": float(lowest), "max_lvl_m": float(full)}
    return {"id": name, "kind": "tank", "wkt": point(x, y), **levels}


def two_tank_town(folder):
    """A slope with a tank above it, and another on a hill beyond its foot."""
    dem = terrain(folder, lambda x, y: np.interp(x, (-300, 0, 800, 1100), (230, 200, 120, 190)))
    tanks = [tank("T1", -300, 200, 231, 235), tank("T2", 1100, 200, 191, 195)]
    return {"PIPES": grid(5, 3, 200), "NODES": tanks, "DEM": dem}


def random_relief(seed, folder, tanks=1):
    """A slope of 70 to 150 m with hills and valleys, some narrower than a block."""
    rng = np.random.default_rng(seed)
    fall, bumps = rng.uniform(70, 150), rng.uniform((0, 0, -30, 50), (750, 600, 30, 220), (6, 4))

    def height(x, y):
        hills = sum(rise * np.exp(-((x - a) ** 2 + (y - b) ** 2) / width**2) for a, b, rise, width in bumps)
        return 400 - fall * np.clip(x, 0, 750) / 750 + hills

    places = [(-200, 300), (950, 150), (450, 800)][:tanks]
    top = height(*np.meshgrid(np.linspace(0, 750, 76), np.linspace(0, 600, 61))).max()
    lowest = [top + rng.uniform(25, 45), *(height(*place) + rng.uniform(45, 70) for place in places[1:])]
    return {
        "PIPES": grid(6, 5, 150),
        "NODES": [
            tank(f"T{i + 1}", *place, round(lowest[i]), round(lowest[i]) + 4)
            for i, place in enumerate(places)
        ],
        "DEM": terrain(folder, height),
    }

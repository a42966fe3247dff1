"""The worked examples of A. Günay's course CMC 3103, with the point draws carried by the trunk."""

from .places import line, point

CORNERS = [(0, 500), (500, 500), (900, 900), (900, 100), (1300, 500)]
LECTURE = {"RULES": 1, "HEADLOSS": 4}

# Pipe, length, density factor, diameter; then the published results.
FIRST = [
    ("H-1", 1800, 1.0, 315, {"dist_ls": 0, "design_ls": 95.94, "vel_ms": 1.231, "loss_m": 8.83}),
    ("1-3", 800, 1.0, 225, {"dist_ls": 11.54, "design_ls": 30.38, "vel_ms": 0.764, "loss_m": 2.12}),
    ("3-4", 1100, 1.2, 140, {"dist_ls": 19.03, "design_ls": 15.98, "vel_ms": 1.038, "loss_m": 8.63}),
    ("1-2", 1200, 2.0, 225, {"dist_ls": 34.61, "design_ls": 44.80, "vel_ms": 1.127, "loss_m": 6.90}),
    (
        "2-4",
        900,
        1.6,
        160,
        {"dist_ls": 20.76, "design_ls": 16.98, "vel_ms": 0.845, "loss_m": 4.09, "dead_dh_m": 0.24},
    ),
]
SECOND = [
    ("H-1", 1400, 1.0, 315, {"dist_ls": 0, "design_ls": 82.75, "vel_ms": 1.062, "loss_m": 5.11}),
    ("1-3", 600, 1.0, 225, {"dist_ls": 9.46, "design_ls": 31.86, "vel_ms": 0.801, "loss_m": 1.75}),
    ("3-4", 800, 1.4, 160, {"dist_ls": 17.66, "design_ls": 18.71, "vel_ms": 0.931, "loss_m": 4.42}),
    ("1-2", 900, 2.0, 225, {"dist_ls": 28.38, "design_ls": 33.86, "vel_ms": 0.851, "loss_m": 2.96}),
    (
        "2-4",
        700,
        1.2,
        140,
        {"dist_ls": 13.25, "design_ls": 12.64, "vel_ms": 0.821, "loss_m": 3.44, "dead_dh_m": 0.23},
    ),
]
THIRD = [
    ("H-A", 1500, 1.0, 355, {"end_ls": 87.39, "design_ls": 97.39, "loss_m": 4.17}),
    ("A-C", 300, 1.0, 225, {"end_ls": 27.13, "design_ls": 36.75, "loss_m": 1.16}),
    ("C-D", 550, 1.5, 180, {"end_ls": 4.00, "design_ls": 21.72, "loss_m": 2.27}),
    ("A-B", 500, 2.0, 280, {"end_ls": 23.82, "design_ls": 44.24, "loss_m": 0.94}),
    ("B-D", 400, 1.5, 140, {"end_ls": 0, "design_ls": 14.70, "loss_m": 2.66, "dead_dh_m": 0.17}),
]


def example(table, draws=None, cut=True, diameters=None):
    names = list(dict.fromkeys([*table[0][0].split("-"), table[1][0][-1], table[3][0][-1], table[4][0][-1]]))
    at = dict(zip(names, CORNERS, strict=True))
    pipes = [
        {
            "id": name,
            "wkt": line(at[name[0]], at[name[-1]]),
            "length_m": length,
            "density_k": k,
            "inner_mm": size,
            "dead_at": None,
        }
        for (name, length, k, _, _), size in zip(table, diameters or [row[3] for row in table], strict=True)
    ]
    pipes[-1]["dead_at"] = names[-1] if cut else ""
    axes = {"A": 400, "B": 391, "C": 381, "D": 390}
    nodes = [{"id": "H", "wkt": point(*at["H"]), "kind": "reservoir", "level_m": 440}]
    nodes += [
        {
            "id": name,
            "wkt": point(*at[name]),
            "elev_m": axes.get(name, 385),
            "demand_ls": (draws or {}).get(name),
        }
        for name in names[1:]
    ]
    return {"PIPES": pipes, "NODES": nodes} | LECTURE

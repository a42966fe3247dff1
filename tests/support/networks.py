"""Small networks for the tests."""

import math

import numpy as np
from hypothesis import strategies as st

from .places import line, point

SEEDS = st.integers(0, 10**6)
QUICK = {"EFFORT": 0}
BORE, AREA = 0.1762, math.pi / 4 * 0.1762**2
"""PE100 of 200 mm, PN10."""


def single_pipe(pipe=None, node=None, source=None, length=1000):
    return {
        "PIPES": [
            {"id": "P", "wkt": line((0, 0), (length, 0)), "dn_mm": 160.0, "role": "main"} | (pipe or {})
        ],
        "NODES": [
            {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0} | (source or {}),
            {"id": "J", "wkt": point(length, 0), "elev_m": 100.0, "demand_ls": 10.0} | (node or {}),
        ],
    }


def grid(side=4, block=120, dn=110.0, level=150.0, demand=0.5):
    """A square of streets, fed at a corner through the trunk T."""
    nodes = [{"id": "R", "wkt": point(-200, 0), "kind": "reservoir", "level_m": level}]
    pipes = [{"id": "T", "wkt": line((-200, 0), (0, 0)), "dn_mm": dn and 200.0}]
    for i in range(side):
        for j in range(side):
            here = (i * block, j * block)
            nodes.append(
                {"id": f"N{i}{j}", "wkt": point(*here), "elev_m": 100.0 + 2 * i + j, "demand_ls": demand}
            )
            if i + 1 < side:
                pipes.append({"id": f"H{i}{j}", "wkt": line(here, (here[0] + block, here[1])), "dn_mm": dn})
            if j + 1 < side:
                pipes.append({"id": f"V{i}{j}", "wkt": line(here, (here[0], here[1] + block)), "dn_mm": dn})
    return {"PIPES": pipes, "NODES": nodes}


def changed(network, layer, name, **values):
    next(row for row in network[layer] if row["id"] == name).update(values)
    return network


def random_inp(seed, devices=(), formula="H-W", size=14, options=""):
    """An EPANET file of a random looped network with one to three sources and the devices named."""
    rng = np.random.default_rng(seed)
    links = [(int(rng.integers(i)), i) for i in range(1, size)]
    links += [tuple(rng.choice(size, 2, replace=False).tolist()) for _ in range(size // 2)]
    roughness = {"H-W": (90, 150), "D-W": (0.01, 2), "C-M": (0.009, 0.015)}[formula]
    sections = {
        name: []
        for name in ["JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "EMITTERS", "CURVES"]
    }
    sections["JUNCTIONS"] = [
        f"J{i} {rng.uniform(0, 30):.2f} {rng.uniform(0, 6) * (rng.random() < 0.8):.3f}" for i in range(size)
    ]

    def pipe(a, b, status="Open"):
        sizes = f"{rng.uniform(50, 900):.1f} {rng.choice([100, 150, 200, 300])} {rng.uniform(*roughness):.4f}"
        sections["PIPES"].append(
            f"P{len(sections['PIPES'])} {a} {b} {sizes} {rng.choice([0, 0, 4.5])} {status}"
        )

    for a, b in links:
        pipe(f"J{a}", f"J{b}")
    for i in range(rng.integers(1, 4)):
        sections["RESERVOIRS"].append(f"R{i} {rng.uniform(65, 80):.2f}")
        pipe(f"R{i}", f"J{rng.integers(size)}")
    for i, device in enumerate(devices):
        a, b = (f"J{node}" for node in rng.choice(size, 2, replace=False))
        if device in ("CV", "Closed"):
            pipe(a, b, device)
        elif device == "emitter":
            sections["EMITTERS"].append(f"{a} {rng.uniform(0.1, 1):.3f}")
        elif device == "tank":
            sections["TANKS"].append(f"T{i} {rng.uniform(60, 75):.2f} {rng.choice([1, 3, 5])} 1 5 10 0")
            pipe(f"T{i}", a)
        elif device.startswith("pump"):
            points = {
                "pump1": [(20, 45)],
                "pump3": [(0, 60), (20, 48), (45, 15)],
                "pump5": [(0, 62), (8, 59), (20, 50), (30, 38), (50, 5)],
            }
            sections["CURVES"] += [f"C{i} {flow} {lift}" for flow, lift in points[device]]
            sections["RESERVOIRS"].append(f"W{i} {rng.uniform(5, 45):.2f}")
            sections["PUMPS"].append(f"U{i} W{i} {a} HEAD C{i} SPEED {rng.choice([0.9, 1, 1.15])}")
        else:
            sections["JUNCTIONS"] += [f"A{i} 10", f"B{i} 10"]
            pipe(a, f"A{i}")
            pipe(f"B{i}", b)
            setting = {
                "PRV": rng.uniform(45, 70),
                "PSV": rng.uniform(45, 70),
                "FCV": rng.uniform(0.2, 6),
                "TCV": rng.uniform(1, 300),
                "PBV": rng.uniform(0.5, 4),
            }
            sections["CURVES"] += [f"C{i} 0 0", f"C{i} 5 1", f"C{i} 20 9"] * (device == "GPV")
            sections["VALVES"].append(f"V{i} A{i} B{i} 150 {device} {setting.get(device, f'C{i}')} 0")
    body = "".join(f"[{name}]\n" + "\n".join(rows) + "\n" for name, rows in sections.items())
    return f"{body}[OPTIONS]\nUNITS LPS\nHEADLOSS {formula}\n{options}\n"


def assert_agrees(result, reference, head=0.01):
    """Heads to 1 cm and flows to 0.1% or 0.01 L/s, where we find supply."""
    nodes, pipes = result.nodes.dropna(subset="head_m"), result.pipes.dropna(subset="flow_ls")
    assert len(nodes) > 0.4 * len(result.nodes)
    np.testing.assert_allclose(nodes["head_m"], nodes["id"].map(reference.head), atol=head, rtol=0)
    theirs = pipes["id"].map(reference.flow)
    assert ((pipes["flow_ls"] - theirs).abs() <= np.maximum(1e-3 * theirs.abs(), 0.01)).all()

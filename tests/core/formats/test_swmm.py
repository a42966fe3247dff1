"""SWMM finds the flow and the depth that the closed form gives for a sewer that we export."""

import math

import pytest
from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkResult

from sebeke.core.formats.swmm import export_swmm
from support.places import line, point
from support.tables import do, sewers


def test_half_the_full_flow_runs_half_deep(tmp_path):
    radius = 0.4 / 4
    flow = 100 * radius * math.sqrt(0.01) / (0.35 + math.sqrt(radius)) * math.pi * 0.2**2 * 1000 / 2
    layers = {
        "SEWERS": [
            {"id": "S", "dn_mm": 400, "inv_from_m": 96.5, "inv_to_m": 96.0, "wkt": line((0, 0), (50, 0))}
        ],
        "MANHOLES": [
            {"id": "A", "ground_m": 100.0, "inflow_ls": flow, "wkt": point(0, 0)},
            {"id": "B", "ground_m": 100.0, "kind": "outfall", "wkt": point(50, 0)},
        ],
    }
    text = do(export_swmm, sewers(layers), ..., "kutter").outcome.files["output"](".inp", str)
    (tmp_path / "n.inp").write_text(text, encoding="utf-8")
    solver.swmm_open(*(str(tmp_path / f"n.{suffix}") for suffix in ("inp", "rpt", "out")))
    try:
        solver.swmm_start(0)
        while solver.swmm_step():
            pass
        found = [solver.link_get_result(0, result) for result in (LinkResult.FLOW, LinkResult.DEPTH)]
        solver.swmm_end()
    finally:
        solver.swmm_close()
    assert found == pytest.approx([flow, 0.2], rel=0.005)

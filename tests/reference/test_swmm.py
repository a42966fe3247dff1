import pytest

from sebeke import api
from sebeke.benchmarks._sewer_cases import depth_errors, grid_town


@pytest.mark.parametrize("formula", ["manning", "kutter"])
def test_swmm_confirms_the_depths(formula, tmp_path):
    design = api.design_sewer(*grid_town(4), population=60_000, formula=formula)
    assert design.sewers.dn_mm.nunique() > 1
    assert depth_errors(design, tmp_path / "town.inp").abs().max() < 0.02
    assert "ERROR" not in (tmp_path / "town.rpt").read_text()

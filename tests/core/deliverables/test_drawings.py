"""Profiles and plans show the network's own numbers and places."""

import pytest
from osgeo import ogr

from sebeke.core.corridor.utilities import Surroundings
from sebeke.core.deliverables.plans import draw_plans, read_subject
from sebeke.core.deliverables.profile import profile
from sebeke.core.render.dxf import dxf_file
from sebeke.core.render.sheets import SheetOptions
from sebeke.core.tables.outcome import Log
from support.networks import single_pipe
from support.places import X, Y
from support.tables import do, hazen_williams, national, pick, water


def test_the_hydraulic_grade_falls_by_the_head_loss():
    done = do(profile, water(single_pipe()), None, Surroundings(), ["R", "J"], national(), ...)
    first, *_, last = done.rows("profile")
    assert pick(first, "chainage_m", "head_m") == [0, 150]
    assert pick(last, "chainage_m", "head_m") == pytest.approx(
        [1000, 150 - hazen_williams(10, 1000, 141)], abs=0.01
    )


def test_gdal_finds_the_pipe_and_its_size_in_the_dxf(tmp_path):
    subject = read_subject(water(single_pipe(length=200)), None, [], national(), Log())
    content = dxf_file(draw_plans(subject, SheetOptions(), str, Log()), str)
    (tmp_path / "plan.dxf").write_bytes(content.encode() if isinstance(content, str) else content)
    drawing = ogr.Open(str(tmp_path / "plan.dxf"))
    features = list(drawing.GetLayer())
    assert (X, X + 200, Y, Y) in [feature.geometry().GetEnvelope() for feature in features]
    assert any("160" in (feature["Text"] or "") for feature in features)

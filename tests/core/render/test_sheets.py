import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.render.label_placement import LabelPlacer
from sebeke.core.render.sheets import PAPERS, Mark, Pen, cut_into_sheets
from sebeke.core.tables.table import objects

points = st.tuples(st.integers(0, 1500), st.integers(0, 1500))


@given(st.lists(st.tuples(points, points).filter(lambda ends: ends[0] != ends[1]), min_size=1, max_size=12))
def test_the_sheets_cover_the_network_and_each_line_is_labelled(ends):
    lines = objects(shapely.LineString(pair) for pair in ends)
    sheets = cut_into_sheets(lines, PAPERS["A4"], 2000)
    assert shapely.covers(shapely.union_all(sheets).buffer(1e-6), lines).all()
    assert all(shapely.intersects(sheet, lines).any() for sheet in sheets)
    placer = LabelPlacer([Mark("", Pen("", "", "", 1), shape) for shape in lines], sheets, 2000, 1.8)
    for number, shape in enumerate(lines):
        placer.along_line(str(number), "P1 Ø110\nL=100", "", shape)
    assert {label.id for label in placer.labels} == set(map(str, range(len(lines))))


def test_districts_far_apart_get_a_sheet_each():
    lines = objects(
        shapely.LineString([(x, y), (x + 300, y + 300)]) for x, y in ((0, 0), (150, 5000), (9000, 0))
    )
    centres = shapely.get_coordinates(shapely.centroid(cut_into_sheets(lines, PAPERS["A4"], 2000)))
    assert centres == pytest.approx(np.array([(300, 5150), (150, 150), (9150, 150)]))

import numpy as np
import shapely
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.corridor.chainage import Courses
from sebeke.core.tables.table import objects

_LINES = st.lists(st.tuples(st.integers(0, 30), st.integers(0, 30)), min_size=2, max_size=5, unique=True)


@given(_LINES, _LINES, st.floats(0.2, 6))
def test_near_stretches_agree_with_geos(first, second, reach):
    mine, theirs = (Courses(objects([shapely.LineString(xy)])) for xy in (first, second))
    spans = mine.near(theirs, np.array([reach]), np.zeros(1)).spans
    places = mine.whole.stations(0.1)[1]
    distance = shapely.distance(shapely.points(mine.xy_at(places)), theirs.lines[0])
    inside = ((places[:, None] >= spans.start - 1e-9) & (places[:, None] <= spans.end + 1e-9)).any(axis=1)
    assert (inside == (distance < reach))[abs(distance - reach) > 1e-6].all()

"""The working plane is true to the ground, and gives the user's vertices back."""

import numpy as np
import pyproj
import pytest
import shapely

from sebeke.core.tables.projection import Projection, local_projection
from sebeke.core.tables.table import objects

ANKARA = np.array([[32.85, 39.92], [32.88, 39.94]])


def transform(source, target):
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(*xy.T))


def drawn_in(crs):
    return objects([shapely.LineString(transform(4326, crs)(ANKARA))])


@pytest.mark.parametrize("crs", [4326, 3857])
def test_degrees_and_web_mercator_are_measured_as_on_the_ellipsoid(crs):
    lines = drawn_in(crs)
    plane = local_projection("pipes", lines, transform(crs, 4326))
    projection = Projection("pipes", transform(crs, plane), transform(plane, crs))
    worked = projection.to_plane(lines)
    assert worked[0].length == pytest.approx(pyproj.Geod(ellps="WGS84").line_length(*ANKARA.T), rel=1e-5)
    assert projection.to_layer(worked)[0].equals_exact(lines[0], 0)


@pytest.mark.parametrize("crs", [5255, 32636])
def test_a_surveyors_grid_is_used_as_it_is(crs):
    assert local_projection("pipes", drawn_in(crs), transform(crs, 4326)) is None

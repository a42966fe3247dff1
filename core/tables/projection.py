"""The working plane, in which one unit is one metre on the ground."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ..base.arrays import Floats, Objects
from ..base.messages import Message, SebekeError

Transform = Callable[[Floats], Floats]
"""Maps rows of x and y to rows of x and y, east first."""

# A grid this true (UTM, the 3° zones) is used as it is, so lengths agree with the user's drawings.
_SCALE_ERROR_ALLOWED = 0.004
_EQUATOR_RADIUS_M = 6378137.0
_ECCENTRICITY_SQUARED = 0.00669437999014


def extent_of(geometry: Objects) -> Floats | None:
    bounds = shapely.bounds(geometry).reshape(-1, 4)
    bounds = bounds[np.isfinite(bounds).all(axis=1)]
    if not len(bounds):
        return None
    return np.concatenate([bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)])


def looks_like_degrees(geometry: Objects) -> bool:
    extent = extent_of(geometry)
    if extent is None:
        return False
    return bool((np.abs(extent) <= [180, 90, 180, 90]).all() and (extent[2:] - extent[:2] < 1).all())


def outside_crs(layer: str) -> SebekeError:
    return SebekeError(
        Message(
            "WRONG_CRS",
            "{layer}: the coordinates do not fit the layer's CRS. Assign the CRS they are really in.",
            layer=layer,
        )
    )


def local_projection(layer: str, geometry: Objects, to_degrees: Transform) -> str | None:
    """A PROJ string for a plane true to the ground here, or None if the layer's own CRS is."""
    extent = extent_of(geometry)
    if extent is None:
        return None
    centre = (extent[:2] + extent[2:]) / 2
    step = 1e-3
    degrees = to_degrees(centre + np.array([[0, 0], [step, 0], [0, step]]))
    if not np.isfinite(degrees).all() or (np.abs(degrees[0]) > [360, 90]).any():
        raise outside_crs(layer)
    longitude, latitude = degrees[0]
    flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(latitude)) ** 2
    radii = _EQUATOR_RADIUS_M * np.array(
        [
            np.cos(np.radians(latitude)) / np.sqrt(flattening),
            (1 - _ECCENTRICITY_SQUARED) / flattening**1.5,
        ]
    )
    metres_per_unit = np.hypot(*(np.radians(degrees[1:] - degrees[0]) * radii).T) / step
    if (np.abs(metres_per_unit - 1) <= _SCALE_ERROR_ALLOWED).all():
        return None
    return (
        f"+proj=tmerc +lat_0={latitude:.1f} +lon_0={longitude:.1f} +k=1 +x_0=500000 +y_0=500000 "
        "+datum=WGS84 +units=m +no_defs"
    )


class Projection:
    """Takes one layer to the working plane and back, returning the vertices it took exactly."""

    def __init__(self, layer: str, forward: Transform, backward: Transform) -> None:
        self._layer = layer
        self._forward = forward
        self._backward = backward
        self._taken = np.empty(0, dtype=complex)
        self._originals = np.empty((0, 2))

    def to_plane(self, geometry: Objects) -> Objects:
        return _mapped(geometry, self._remembering)

    def to_layer(self, geometry: Objects) -> Objects:
        return _mapped(geometry, self._recalling)

    def _remembering(self, xy: Floats) -> Floats:
        plane = self._forward(xy)
        if not np.isfinite(plane).all():
            raise outside_crs(self._layer)
        self._taken, first = np.unique(plane[:, 0] + 1j * plane[:, 1], return_index=True)
        self._originals = xy[first]
        return plane

    def _recalling(self, plane: Floats) -> Floats:
        xy = np.array(self._backward(plane))
        if len(self._taken):
            keys = plane[:, 0] + 1j * plane[:, 1]
            place = np.searchsorted(self._taken, keys).clip(max=len(self._taken) - 1)
            known = self._taken[place] == keys
            xy[known] = self._originals[place[known]]
        return xy


def _mapped(geometry: Objects, transform: Transform) -> Objects:
    coordinates = shapely.get_coordinates(geometry, include_z=True)
    if not len(coordinates):
        return geometry
    coordinates[:, :2] = transform(coordinates[:, :2].copy())
    mapped: Objects = shapely.set_coordinates(geometry.copy(), coordinates)
    return mapped

"""Coordinate reference systems as GML names them, and the order of their axes."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message, SebekeError
from ...tables.outcome import Log
from ...tables.projection import Transform
from ...tables.table import Table

AXIS_ORDERS = ("auto", "east_first", "north_first")
DEGREES = "EPSG:4326"
_CODE = re.compile(r"epsg(?:\.xml#|/\d+(?:\.\d+)*/|:[\d.]*:|[:/])(\d{4,6})(?![\d.])", re.IGNORECASE)
_GERMAN_UTM = re.compile(r"adv.crs.ETRS89_UTM(3[123])(?!\d)", re.IGNORECASE)
_AREA_MARGIN_DEGREES = 3.0


@dataclass(frozen=True)
class Definition:
    north_first: bool
    axes: int
    area: tuple[float, float, float, float] | None
    """Where it is meant to be used: west, south, east and north, in degrees."""


class CrsLibrary(Protocol):
    """What QGIS or pyproj knows. A CRS is `EPSG:n`, or failing that a WKT or PROJ text; empty for none."""

    def crs_of(self, table: Table) -> str: ...

    def define(self, crs: str) -> Definition | None: ...

    def transform(self, source: str, target: str) -> Transform: ...


def srs_name(crs: str) -> str:
    return f"http://www.opengis.net/def/crs/EPSG/0/{crs.partition(':')[2]}"


@dataclass(frozen=True)
class Reference:
    """What an `srsName` says."""

    crs: str
    definition: Definition
    north_first: bool
    """The order that this way of naming the CRS implies."""
    is_certain: bool


def resolve(name: str, assumed: str, library: CrsLibrary, file: str) -> Reference | None:
    """`assumed` stands in for a name that is missing or unknown. None where there is neither."""
    code, german, plain_degrees = _CODE.search(name), _GERMAN_UTM.search(name), name.upper().endswith("CRS84")
    crs = f"EPSG:{code[1]}" if code else f"EPSG:258{german[1]}" if german else DEGREES * plain_degrees
    definition = library.define(crs) if crs else None
    if definition:
        # OGC's URNs and URIs follow the EPSG's order; the older names put east first.
        official = name.lower().startswith("urn:") or "/def/crs" in name.lower()
        north_first = definition.north_first and official and not plain_degrees
        return Reference(crs, definition, north_first, official or not definition.north_first)
    if assumed and (definition := library.define(assumed)):
        return Reference(assumed, definition, False, not definition.north_first)
    if name:
        raise SebekeError(
            Message(
                "UNKNOWN_CRS",
                "{file} gives its coordinates in “{name}”, which is not known. Choose the CRS it stands for.",
                file=file,
                name=name,
            )
        )
    return None


def is_north_first(reference: Reference, sample: Floats, library: CrsLibrary, log: Log) -> bool:
    """The order that the name implies, unless only the other puts the points where the CRS is used."""
    fits = {flip: _lies_in_area(reference, sample[:, ::-1] if flip else sample, library) for flip in (0, 1)}
    implied = reference.north_first
    if fits[not implied] and not fits[implied]:
        log.warnings.append(
            Message(
                "AXES_SWAPPED",
                "The coordinates fit {crs} only with the axes swapped from the order that the file "
                "declares, so they were read swapped.",
                crs=reference.crs,
            )
        )
        return not implied
    if not reference.is_certain and fits[0] == fits[1]:
        log.warnings.append(
            Message(
                "AXES_IN_DOUBT",
                "The file does not specify the axis order of {crs}, so easting first was assumed. If the "
                "network lies in the wrong place, set the axis order.",
                crs=reference.crs,
            )
        )
    return implied


def _lies_in_area(reference: Reference, xy: Floats, library: CrsLibrary) -> bool:
    if reference.definition.area is None:
        return True
    west, south, east, north = reference.definition.area
    longitude, latitude = library.transform(reference.crs, DEGREES)(np.median(xy, axis=0)[None])[0]
    margin = _AREA_MARGIN_DEGREES
    across = west > east or west - margin <= longitude <= east + margin
    return bool(across and max(south - margin, -90) <= latitude <= min(north + margin, 90))

"""The API's side of a call: its arguments and data frames, as the jobs take them."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import geopandas as gpd
from pandas import NA, DataFrame
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..core.base.messages import Message, SebekeError, Translate
from ..core.jobs.door import KnownCrs
from ..core.jobs.parameters import Layer, Layers, Parameter, Raster, Switch, is_blank, is_path
from ..core.network.inputs import check_count
from ..core.network.terrain import Terrain
from ..core.tables.files import SPREADSHEETS, TEXT_TABLES, check_size, read_csv, unreadable, with_header_found
from ..core.tables.outcome import Log
from ..core.tables.table import Table
from .crs_library import ProjLibrary, crs_text
from .frame_editor import FrameEditor
from .frames import Frames, checked
from .settings import Default


class ApiDoor:
    sends_defaults = False

    def __init__(self, keywords: dict[str, Any], log: Log) -> None:
        self._keywords = keywords
        self.translate: Translate = str
        self.frames = Frames(log)
        self.output_crs: Any = None
        self.edited: FrameEditor | None = None

    def name_of(self, parameter: Parameter) -> str:
        return parameter.keyword

    def value(self, parameter: Parameter) -> Any:
        value = self._keywords.get(parameter.keyword) if parameter.only_in != "processing" else None
        if isinstance(parameter, Switch):
            # None has always meant off here, as it does in Python.
            return False if is_blank(value) and parameter.keyword in self._keywords else value
        if value is NA or isinstance(value, Default):
            return None
        if isinstance(parameter, Layer | Layers) and not is_blank(value):
            layers = _listed(value) if isinstance(parameter, Layers) else [value]
            if not all(isinstance(layer, DataFrame) or is_path(layer) for layer in layers):
                raise SebekeError(Message("BAD_VALUE", "must be a data frame, or the path of a file."))
            return layers if isinstance(parameter, Layers) else value
        if isinstance(parameter, Raster) and not (value is None or is_path(value)):
            raise SebekeError(Message("BAD_VALUE", "must be the path of a raster file."))
        return value

    def wants(self, table: str) -> bool:
        return True

    def table(self, parameter: Layer) -> Table:
        given, sheet_of = self._keywords[parameter.keyword], parameter.sheet_of
        if isinstance(given, DataFrame) or sheet_of is None:
            return self._read(given, parameter.keyword)
        path = Path(os.fspath(given).partition("|")[0])
        if path.suffix.lower() in SPREADSHEETS:
            table = self._read(given, path.name)
            sheets = gpd.list_layers(path)["name"]
            if len(sheets) > 1 and "|" not in os.fspath(given):  # An error then shows which was read.
                table.name = f"{path.name}|layername={sheets[0]}"
            return with_header_found(table, sheet_of)
        is_text = path.suffix.lower() in TEXT_TABLES or (path.is_file() and _is_text(path))
        if is_text and "|subset=" not in os.fspath(given):
            return read_csv(path, sheet_of)
        return self._read(given, parameter.keyword)

    def _read(self, given: Any, name: str) -> Table:
        frame = checked(_as_frame(given), name)
        check_count(name, len(frame))
        return self.frames.read(frame, name)

    def tables(self, parameter: Parameter) -> list[Table]:
        return [self._read(layer, parameter.keyword) for layer in self.value(parameter) or ()]

    def editor(self, parameter: Layer) -> FrameEditor:
        frame = checked(_as_frame(self._keywords[parameter.keyword]), parameter.keyword)
        self.edited = FrameEditor(frame, self._read(frame, parameter.keyword))
        return self.edited

    def terrain(self, parameter: Parameter) -> Terrain:
        return self.frames.terrain(self._keywords[parameter.keyword])

    def crs(self, parameter: Parameter) -> KnownCrs | None:
        try:
            crs = CRS.from_user_input(self._keywords[parameter.keyword])
        except CRSError:
            return None
        return KnownCrs(crs_text(crs), crs.is_geographic, crs)

    def crs_library(self) -> ProjLibrary:
        return ProjLibrary()

    def work_in(self, crs: KnownCrs) -> None:
        self.output_crs = crs.native
        self.frames.work_in(crs.native)

    def place_outputs(self, crs: KnownCrs | str) -> None:
        self.output_crs = crs if isinstance(crs, str) else crs.native


def _listed(layers: Any) -> list[Any]:
    is_one = isinstance(layers, DataFrame | str | os.PathLike) or not hasattr(layers, "__iter__")
    return [layers] if is_one else list(layers)


def _is_text(path: Path) -> bool:
    """A sheet may have any suffix, so it is text unless it is a GIS format that holds tables."""
    return path.suffix.lower() not in (".gpkg", ".sqlite", ".shp", ".dbf", ".geojson", ".json", ".gml")


def _as_frame(given: Any) -> DataFrame:
    """A path may pick a layer and features as in QGIS: `town.gpkg|layername=pipes|subset=dn_mm>100`."""
    if isinstance(given, DataFrame):
        return given
    source, _mark, subset = os.fspath(given).partition("|subset=")
    file, *parts = source.split("|")
    options = {key: value for key, _equals, value in (part.partition("=") for part in parts)}
    number = options.pop("layerid", "0")
    layer = options.pop("layername", "")
    if options or not number.isdecimal():
        reason = Message("BAD_FILE", "after “|” give layername=, layerid= with a number, or subset=.")
        raise unreadable(source, reason)
    if Path(file).suffix.lower() in TEXT_TABLES + SPREADSHEETS or not Path(file).exists():
        check_size(Path(file))
    try:
        return gpd.read_file(file, layer=layer or int(number), where=subset or None)
    except (RuntimeError, ValueError, OSError) as error:
        raise unreadable(file, str(error)) from error

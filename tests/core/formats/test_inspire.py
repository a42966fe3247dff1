"""INSPIRE files hold outside diameters and the CRS's own axis order, and come back as they went."""

import numpy as np
import pyproj
import pytest
import shapely
from lxml import etree

from sebeke.core.formats.inspire.read import ImportOptions, import_inspire
from sebeke.core.formats.inspire.reference import Definition
from sebeke.core.formats.inspire.write import ExportOptions, export_inspire
from support.networks import single_pipe
from support.places import CRS, X, Y
from support.tables import do, offsets, pick, table

LAYERS = single_pipe({"material": "Ductile", "dn_mm": 100.0, "pn_bar": 40.0})


class Proj:
    """The layers are in the tests' own CRS."""

    def crs_of(self, _table):
        return CRS

    def define(self, crs):
        known = pyproj.CRS(crs)
        return Definition(
            known.axis_info[0].direction == "north", len(known.axis_info), known.area_of_use.bounds
        )

    def transform(self, source, target):
        transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
        return lambda xy: np.column_stack(transformer.transform(*xy.T))


def exported(folder, **options):
    tables = {name.lower(): table(rows, name.lower()) for name, rows in LAYERS.items()}
    content = do(export_inspire, tables, Proj(), ..., ExportOptions(**options)).outcome.files["output"](
        ".gml", str
    )
    (folder / "n.gml").write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / "n.gml"


def test_the_file_has_the_outside_diameter_and_the_northing_first(tmp_path):
    document = etree.parse(str(exported(tmp_path, heights=False)))
    diameter = document.find(".//{*}pipeDiameter")
    assert (float(diameter.text), diameter.get("uom")) == (118, "mm")
    assert list(map(float, document.findtext(".//{*}posList").split())) == [Y, X, Y, X + 1000]


@pytest.mark.parametrize("crs", [CRS, "EPSG:4326", "EPSG:32636"])
def test_a_network_comes_back(tmp_path, crs):
    done = do(import_inspire, exported(tmp_path, crs=crs), Proj(), ..., ImportOptions())
    pipe = done.pipes["P"]
    assert pick(pipe, "from_node", "to_node", "dn_mm", "pn_bar") == ["R", "J", 100, 40]
    assert pick(done.nodes["J"], "elev_m", "demand_ls") == [100, 10]
    pipe["geometry"] = shapely.transform(pipe["geometry"], Proj().transform(done["crs"], CRS))
    assert offsets(pipe).ravel() == pytest.approx([0, 0, 1000, 0], abs=0.01)

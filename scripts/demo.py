"""Design the sample town through `qgis_process`, and leave its layers, project, map, report and sheets."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

from ..plugin import sample_town
from ..plugin.output_styling import add_styles
from .headless import QgisProcess, render_map, start_qgis

_LAYERS = {"pipes": "diameter", "nodes": "pressure", "findings": "findings"}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    package, inputs = folder / "sample_town.gpkg", folder / "input"
    package.unlink(missing_ok=True)
    shutil.rmtree(inputs, ignore_errors=True)
    project = QgsProject.instance()
    sample_town.load(project, inputs)
    with tempfile.TemporaryDirectory() as profile:
        process = QgisProcess(Path(profile))
        answer = process.run(
            "designnetwork",
            PIPES=inputs / "streets.geojson",
            NODES=inputs / "sources.geojson",
            DEM=inputs / "dem.tif",
            POPULATION=sample_town.population(),
            OUTPUT_REPORT=folder / "report.html",
            **{
                f"OUTPUT_{name.upper()}": f"ogr:dbname='{package}' table=\"{name}\" (geom)"
                for name in _LAYERS
            },
        )
        network = {name.upper(): f"{package}|layername={name}" for name in ("pipes", "nodes")}
        in_turkish = {"LANGUAGE": 1, "TITLE": "Örnek kasaba içme suyu şebekesi"}
        process.run(
            "report",
            **network,
            **in_turkish,
            POPULATION=sample_town.population(),
            OUTPUT_REPORT=folder / "rapor.html",
            OUTPUT_XLSX=folder / "hesap_tablolari.xlsx",
        )
        process.run(
            "plansheets",
            **network,
            **in_turkish,
            SCALE=2000,
            BACKGROUND=inputs / "buildings.geojson",
            OUTPUT=folder / "paftalar.pdf",
            OUTPUT_DXF=folder / "paftalar.dxf",
            OUTPUT_PROJECT=folder / "paftalar.qgz",
        )
    for level in ("info", "warning"):
        print(*answer["log"].get(level, []), sep="\n")

    layers = {
        name: QgsVectorLayer(f"{package}|layername={name}", name.capitalize(), "ogr") for name in _LAYERS
    }
    for name, layer in layers.items():
        add_styles(layer, _LAYERS[name])
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
    extent = layers["nodes"].extent().buffered(50)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    project.write(str(folder / "sample_town.qgz"))
    results = answer["results"]
    title = f"Şebeke sample town\n{sample_town.population():,} people\n{results['VIOLATIONS']} violations"
    render_map(project, extent, [layers["pipes"], layers["nodes"]], title, folder / "sample_town.png")
    project.clear()
    print(f"The GeoPackage, the project, the map, the reports and the plan sheets are in {folder}")


if __name__ == "__main__":
    application = start_qgis()
    main(Path(sys.argv[1]).resolve())
    application.exitQgis()

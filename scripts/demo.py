"""Design the sample town through `qgis_process`, and leave its layers, project, map and submission."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

from ..core.jobs.design.design_project import JOB
from ..plugin import sample_town
from ..plugin.output_styling import add_styles
from ..plugin.panel.storage import stacking
from .headless import QgisProcess, render_map, start_qgis

_TARGET_YEAR = 2060


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    package, inputs = folder / "sample_town.gpkg", folder / "input"
    package.unlink(missing_ok=True)
    shutil.rmtree(inputs, ignore_errors=True)
    project = QgsProject.instance()
    sample_town.load(project, inputs)
    sinks = [sink for sink in JOB.sinks if sink.by_default]
    with tempfile.TemporaryDirectory() as profile:
        answer = QgisProcess(Path(profile)).run(
            "designproject",
            PIPES=inputs / "streets.geojson",
            NODES=inputs / "sources.geojson",
            DEM=inputs / "dem.tif",
            CENSUS=inputs / "census.csv",
            YEAR=_TARGET_YEAR,
            CONSUMERS=inputs / "buildings.geojson",
            SEWERS=inputs / "sewers.geojson",
            **dict.fromkeys(("NO_SPECIAL_USES", "NO_GAS", "NO_POWER", "NO_TELECOM"), "true"),
            LANGUAGE=1,
            TITLE="Örnek kasaba içme suyu şebekesi",
            SCALE=2000,
            OUTPUT_FOLDER=folder / "submission",
            **{
                sink.key: f"ogr:dbname='{package}' table=\"{sink.name}\""
                + " (geom)" * (sink.shape != "table")
                for sink in sinks
            },
        )
    for level in ("info", "warning", "error"):
        print(*answer["log"].get(level, []), sep="\n")

    results, layers = answer["results"], {}
    for sink in sorted((sink for sink in sinks if sink.key in results), key=stacking):
        layer = layers[sink.name] = QgsVectorLayer(f"{package}|layername={sink.name}", sink.label, "ogr")
        if sink.style:
            add_styles(layer, sink.style)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
    extent = layers["nodes"].extent().buffered(50)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    project.write(str(folder / "sample_town.qgz"))
    title = (
        f"Şebeke sample town\n{results['POPULATION']:,.0f} people\n"
        f"{results['TOTAL_COST'] / 1e6:.0f} million TRY\n"
        f"{results['VIOLATIONS']} violations"
    )
    legend = [layers[name] for name in ("pipes", "nodes")]
    render_map(project, extent, legend, title, folder / "sample_town.png")
    project.clear()
    print(f"The GeoPackage, the project, the map and the submission are in {folder}")


if __name__ == "__main__":
    application = start_qgis()
    main(Path(sys.argv[1]).resolve())
    application.exitQgis()

"""Making real QGIS layers, and running algorithms on them."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

from .places import CRS, ROOT, TOWN, X, Y, box, line, point  # noqa: F401 (for those who draw layers)


def layer(rows, name="layer", crs=CRS, kind=None):
    """A memory layer from dictionaries, whose `wkt` is the geometry."""
    names = list(dict.fromkeys(key for row in rows for key in row if key != "wkt"))

    def field_type(key):
        kinds = {type(row[key]) for row in rows if row.get(key) is not None}
        return "string(0)" if str in kinds else "long" if kinds == {int} else "double"

    kind = kind or next((row["wkt"].split()[0].split("(")[0] for row in rows if row.get("wkt")), "None")
    options = [f"crs={crs}"] * bool(crs) + [f"field={key}:{field_type(key)}" for key in names]
    made = QgsVectorLayer(f"{kind}?{'&'.join(options)}", name, "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    features = [QgsFeature(made.fields()) for _ in rows]
    for feature, row in zip(features, rows, strict=True):
        feature.setAttributes([row.get(key) for key in names])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def rows(source):
    """A layer's features as dictionaries, with None for NULL and the QGIS geometry under `geometry`."""
    source = QgsVectorLayer(str(source), "layer", "ogr") if isinstance(source, str | Path) else source
    names = source.fields().names()
    return [
        {
            key: None if type(value).__name__ == "QVariant" else value
            for key, value in zip(names, feature.attributes(), strict=True)
        }
        | {"geometry": feature.geometry()}
        for feature in source.getFeatures()
    ]


def by_id(source):
    return {row["id"]: row for row in rows(source)}


def edit(source, name, wkt=None, **values):
    """Change the feature with this id, as a user would."""
    feature = next(feature for feature in source.getFeatures() if feature["id"] == name)
    changes = {source.fields().lookupField(key): value for key, value in values.items()}
    assert -1 not in changes
    source.dataProvider().changeAttributeValues({feature.id(): changes})
    if wkt:
        source.dataProvider().changeGeometryValues({feature.id(): QgsGeometry.fromWkt(wkt)})


def write_dem(path, height, extent=(-200, -200, 1200, 1200), cell=10, nodata=None):
    """A GeoTIFF of `height(x, y)`, in the offsets that `line` and `point` use."""
    x, y = np.meshgrid(
        np.arange(extent[0], extent[2], cell) + cell / 2, np.arange(extent[3], extent[1], -cell) - cell / 2
    )
    raster = gdal.GetDriverByName("GTiff").Create(str(path), x.shape[1], x.shape[0], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((X + extent[0], cell, 0, Y + extent[3], 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    raster.SetProjection(reference.ExportToWkt())
    if nodata is not None:
        raster.GetRasterBand(1).SetNoDataValue(nodata)
    raster.GetRasterBand(1).WriteArray(height(x, y) + 0 * x)
    raster.FlushCache()
    return str(path)


class Feedback(QgsProcessingFeedback):
    """Keeps what is said, and cancels once the progress reaches `cancel_at`."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.said = []
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: self.cancel() if percent >= cancel_at else None)

    def pushInfo(self, text):
        self.said.append(text)

    pushWarning = pushInfo

    def reportError(self, text, fatalError=False):
        self.said.append(text)


@dataclass
class Run:
    results: dict
    log: str

    def __getitem__(self, name):
        return self.results[name]

    @property
    def pipes(self):
        return by_id(self["OUTPUT_PIPES"])

    @property
    def nodes(self):
        return by_id(self["OUTPUT_NODES"])

    @property
    def network(self):
        """The outputs, as the inputs of another algorithm."""
        return {
            name: self[f"OUTPUT_{name}"]
            for name in ("PIPES", "NODES", "MODEL")
            if f"OUTPUT_{name}" in self.results
        }

    def findings(self, code=None, severity=None):
        return [
            row
            for row in rows(self["OUTPUT_FINDINGS"])
            if code in (None, row["code"]) and severity in (None, row["severity"])
        ]


def run(algorithm, feedback=None, **parameters):
    """Every sink goes to memory unless it is given. Lists of dictionaries become layers."""
    import processing
    from qgis.core import QgsApplication

    definition = QgsApplication.processingRegistry().algorithmById(f"sebeke:{algorithm}")
    assert not [name for name in parameters if definition.parameterDefinition(name) is None]
    sinks = {
        item.name(): "memory:"
        for item in definition.destinationParameterDefinitions()
        if item.type() == "sink"
    }

    def value_of(name, value):
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return layer(value, name.lower())
        return str(value) if isinstance(value, Path) else value

    feedback = feedback or Feedback()
    given = {name: value_of(name, value) for name, value in parameters.items()}
    return Run(
        processing.run(f"sebeke:{algorithm}", sinks | given, feedback=feedback), "\n".join(feedback.said)
    )


def refusal(algorithm, **parameters):
    """The message with which the algorithm refuses these inputs."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)

"""Running the core on its own tables, with neither QGIS nor pandas."""

import math
from dataclasses import dataclass

import numpy as np
import pytest
import shapely

from sebeke.core.base.messages import SebekeError
from sebeke.core.compliance.full_check import Review
from sebeke.core.network.inputs import Inputs
from sebeke.core.network.terrain import Terrain
from sebeke.core.sewer.criteria import load_criteria
from sebeke.core.sewer.network import SewerInputs
from sebeke.core.standards.operations import operating_figures
from sebeke.core.standards.rules import load_rules
from sebeke.core.standards.supply import load_figures
from sebeke.core.tables.outcome import Log, Outcome
from sebeke.core.tables.table import Table, objects

from .places import X, Y

SUPPLY, OPERATING, SEWER_CRITERIA = load_figures(), operating_figures(), load_criteria()


def national(population=None, **entered):
    return load_rules("national", population, **entered)


def classic(population=None, **entered):
    return load_rules("classic", population, **entered)


def custom(**entered):
    return load_rules("custom", **entered)


def table(rows, name="layer"):
    """A table from dictionaries, whose `wkt` is the geometry. A table or None is given back."""
    if rows is None or isinstance(rows, Table):
        return rows
    names = list(dict.fromkeys(key for row in rows for key in row if key != "wkt"))
    shapes = shapely.from_wkt(objects(row.get("wkt") for row in rows))
    cells = [[row.get(key) for key in names] for row in rows]
    return Table.of_rows(name, names, cells, shapes if any("wkt" in row for row in rows) else None)


def rows_of(source):
    """A table's rows as dictionaries, with None for what is missing and the shape under `geometry`."""
    columns = {name: column.tolist() for name, column in source.columns.items()}
    return [
        {name: _or_none(column[row]) for name, column in columns.items()} | {"geometry": shape}
        for row, shape in enumerate(source.shapes)
    ]


def _or_none(cell):
    return None if cell == "" or (isinstance(cell, float) and math.isnan(cell)) else cell


def offsets(row):
    """A row's vertices as x and y, in the offsets that `line` and `point` take."""
    return shapely.get_coordinates(row["geometry"]) - (X, Y)


def terrain(height, extent=(-300, -300, 1200, 1200), cell=10):
    """Cells of `height(x, y)`, in the offsets that `line` and `point` take."""
    west, south, east, north = extent
    x, y = np.meshgrid(np.arange(west, east, cell) + cell / 2, np.arange(north, south, -cell) - cell / 2)
    levels = height(x, y) + 0 * x
    return Terrain(
        x.shape[1],
        x.shape[0],
        cell,
        lambda xy: (xy - (X + west, Y + north)) / (cell, -cell),
        lambda column, row, width, depth: levels[row : row + depth, column : column + width],
    )


def water(layers, **settings):
    """The inputs of a job, from layers named as the algorithms name them."""
    names = ("pipes", "nodes", "model", "catalogue")
    return Inputs(*(table(layers.get(name.upper()), name) for name in names), **settings)


def sewers(layers, **settings):
    return SewerInputs(
        table(layers["SEWERS"], "sewers"), table(layers.get("MANHOLES"), "manholes"), **settings
    )


@dataclass
class Done:
    outcome: Outcome
    log: Log

    def __getitem__(self, name):
        return self.outcome.values[name]

    def rows(self, name):
        return rows_of(self.outcome.tables[name])

    def by_id(self, name):
        return {row["id"]: row for row in self.rows(name)}

    @property
    def pipes(self):
        return self.by_id("pipes")

    @property
    def nodes(self):
        return self.by_id("nodes")

    @property
    def layers(self):
        """The outputs, as the layers of another job."""
        return {name.upper(): found for name, found in self.outcome.tables.items()}

    @property
    def warnings(self):
        return {message.code for message in self.log.warnings}

    def found(self, severity="violation"):
        """The findings of this severity, as their codes and their features' ids."""
        return {(item.code, item.feature_id) for item in self.log.findings if item.severity == severity}

    def codes(self, severity="violation"):
        return {code for code, _ in self.found(severity)}


def do(job, *arguments, **keywords):
    """Run a job. Its log goes where `...` stands among the arguments."""
    log = Log()
    made = job(*(log if item is ... else item for item in arguments), **keywords)
    return Done(made.outcome(log) if isinstance(made, Review) else made, log)


def refused(job, *arguments, **keywords):
    """The codes with which the job refuses these arguments."""
    with pytest.raises(SebekeError) as caught:
        do(job, *arguments, **keywords)
    return caught.value.codes


def pick(row, *names):
    return [row[name] for name in names]


def hazen_williams(flow_ls, length_m, bore_mm, c=150):
    """The head loss in metres."""
    return 10.667 * length_m * (flow_ls / 1000) ** 1.852 / (c**1.852 * (bore_mm / 1000) ** 4.871)


def bore_m2(bore_mm):
    return math.pi / 4 * (bore_mm / 1000) ** 2

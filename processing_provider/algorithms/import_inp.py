"""Import EPANET file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterCrs

from ...core.base.messages import translatable as _
from ...core.formats.inp.read import import_inp
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, Sink, network_sinks


class ImportInp(Job):
    title = _("Import EPANET file")
    section = "exchange"
    summary = _(
        "Reads an EPANET input file into pipes, nodes and a model table, in metres and L/s. The model "
        "table holds the patterns, curves, controls, rules and options, and the sections that Şebeke only "
        "carries along. Give it to the other algorithms with the layers.\n\n"
        "Nodes without coordinates are laid out schematically."
    )
    sinks = [*network_sinks(node_style="kind")[:2], Sink("model", _("Model table"))]

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("EPANET file"), tr("EPANET files (*.inp *.INP);;All files (*)")),
            QgsProcessingParameterCrs("CRS", tr("CRS of the file's coordinates"), optional=True),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        outcome = import_inp(Path(given.text("INPUT")), log)
        if given.has("CRS") and not (outcome.values["schematic"] and given.crs("CRS").isGeographic()):
            self.output_crs = given.crs("CRS")
        return outcome

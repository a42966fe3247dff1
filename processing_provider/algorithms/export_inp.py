"""Export EPANET file."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination

from ...core.base.messages import translatable as _
from ...core.formats.inp.units import FLOW_UNITS
from ...core.formats.inp.write import export_inp
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job


class ExportInp(Job):
    title = _("Export EPANET file")
    section = "exchange"
    summary = _(
        "Writes the network and its model table as an EPANET input file. Ids that EPANET cannot take are "
        "replaced, and Import EPANET file restores them.\n\n"
        "For a head-loss formula that EPANET lacks, each pipe gets the Manning n that gives the same "
        "loss. Colebrook becomes Swamee-Jain."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.choice("FLOW_UNITS", tr("Flow units"), [tr("As imported, else LPS"), *FLOW_UNITS]),
            *p.calculation(),
            QgsProcessingParameterFileDestination("OUTPUT", tr("EPANET file"), tr("EPANET files (*.inp)")),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return export_inp(
            given.inputs(),
            given.rules(),
            log,
            given.required_output_file("OUTPUT"),
            given.choice("FLOW_UNITS", ("", *FLOW_UNITS)),
        )

"""Export SWMM file."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.formats.swmm import ROUTINGS, export_swmm
from ...core.sewer.roughness import FORMULAS
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import sewer_parameters as s
from ..compat import tr
from ..given import Given
from ..job import Job


class ExportSwmm(Job):
    title = _("Export SWMM file")
    section = "exchange"
    summary = _(
        "Writes sewers and manholes as an SWMM 5 input file, with their design flows as constant inflows and "
        "each pump station as an ideal pump.\n\n"
        "SWMM lacks Kutter's formula, so each sewer then gets the Manning n that gives the same depth. Rain "
        "gauges and subcatchments are not written."
    )

    def declare(self) -> list[p.Parameter]:
        routings = [tr("Kinematic wave, or dynamic wave where the network needs it"), tr("Dynamic wave")]
        return [
            *s.existing_layers(),
            s.formula(),
            p.choice("ROUTING", tr("Flow routing"), routings),
            *p.reading(),
            p.output_file("OUTPUT", tr("SWMM file"), tr("SWMM files (*.inp)"), optional=False),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return export_swmm(
            s.inputs_of(given), log, given.choice("FORMULA", FORMULAS), given.choice("ROUTING", ROUTINGS)
        )

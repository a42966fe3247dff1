"""Run EPANET."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.formats.epanet_run import QualityOptions, run_epanet
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import settings
from ..compat import tr
from ..given import Given
from ..job import Job, network_sinks


class RunEpanet(Job):
    title = _("Run EPANET")
    section = "check"
    summary = _(
        "Runs the same model in EPANET, reports the largest differences from Şebeke's solver at time "
        "zero, and returns the water age and chlorine at the end of the run.\n\n"
        "It needs the owa-epanet package, or the path of an EPANET 2.2 library in the Processing options. "
        "Where the model has no chlorine of its own, the project's defaults are 0.5 mg/L at each source "
        "and a decay of 0.5 a day."
    )
    sinks = network_sinks(node_style="age")
    results = {
        "MAX_HEAD_DIFFERENCE": _("Largest difference in head (m)"),
        "MAX_FLOW_DIFFERENCE": _("Largest difference in flow (L/s)"),
    }

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.number("HOURS", tr("Hours to run, by default the model's, else 72"), most=10_000),
            p.number("CHLORINE", tr("Chlorine at the sources (mg/L)"), most=100),
            p.number("DECAY", tr("Chlorine decay in the water (1/day)"), most=100),
            *p.calculation(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = QualityOptions(
            given.optional_number("HOURS"),
            given.optional_number("CHLORINE"),
            given.optional_number("DECAY"),
            settings.epanet_library(),
        )
        return run_epanet(given.inputs(), given.rules(), log, options)

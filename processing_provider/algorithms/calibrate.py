"""Calibrate."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.operations.calibration.calibrate import CalibrationOptions, calibrate
from ...core.operations.calibration.parameters import GROUPINGS
from ...core.tables.outcome import Log, Outcome
from .. import operating
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, Sink, network_sinks


class Calibrate(Job):
    title = _("Calibrate to measurements")
    section = "operate"
    summary = _(
        "Fits the roughness of each group of pipes, and optionally local losses and demand, to measured "
        "pressures, flows and tank levels. It gives the errors before and after and a 95% range for each "
        "group. A group that the readings cannot determine is left alone and named. The error that remains "
        "ranks the nodes as places for a leak.\n\n"
        "The measurements have an id (of a node or pipe) and pressure_m, pressure_bar, level_m or flow_ls; "
        "or a column for each sensor, such as “N12 (bar)”. With an hour or a time, the model is run through "
        "time. A flow at a hydrant is a draw."
    )
    sinks = [
        *network_sinks("calibration", "leak"),
        Sink("groups", _("Calibrated values")),
        Sink("residuals", _("Measured against modelled"), by_default=False),
        Sink("model", _("Model table"), by_default=False),
    ]
    results = {
        "ERROR_BEFORE": _("RMS error of the pressures before (m)"),
        "ERROR_AFTER": _("RMS error of the pressures after (m)"),
        "FLOW_ERROR_BEFORE": _("RMS error of the flows before (L/s)"),
        "FLOW_ERROR_AFTER": _("RMS error of the flows after (L/s)"),
        "LEVEL_ERROR_BEFORE": _("RMS error of the levels before (m)"),
        "LEVEL_ERROR_AFTER": _("RMS error of the levels after (m)"),
        "UNDETERMINED": _("Number of values left alone"),
    }

    def declare(self) -> list[p.Parameter]:
        groupings = [
            tr("Material and decade laid"),
            tr("Material"),
            tr("Material and diameter"),
            tr("All in one group"),
        ]
        return [
            *p.network(),
            *operating.measurements(tr("Measurements")),
            p.choice("GROUPING", tr("Group the pipes by"), groupings),
            p.field("GROUP_FIELD", tr("Or by this field"), "PIPES"),
            p.switch("LOCAL_LOSSES", tr("Fit the local losses too"), False),
            p.switch("DEMAND", tr("Fit a factor on the demand too"), False),
            *p.advanced(p.population(), p.per_capita(), *p.peak_factors()),
            *p.calculation(),
            *operating.record(),
            p.plot_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = CalibrationOptions(
            given.choice("GROUPING", GROUPINGS),
            given.text("GROUP_FIELD"),
            given.switch("LOCAL_LOSSES"),
            given.switch("DEMAND"),
        )
        return calibrate(
            given.inputs(),
            given.rules(),
            log,
            operating.figures_of(given),
            operating.export_of(given),
            options,
        )

"""Calibrate."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...operations.calibration.calibrate import CalibrationOptions, calibrate
from ...operations.calibration.parameters import GROUPINGS
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, FieldName, Switch, advanced, labelled
from ..shared import limits, network, operations, outputs
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    options = CalibrationOptions(
        given["GROUPING"], given["GROUP_FIELD"], given["LOCAL_LOSSES"], given["DEMAND"]
    )
    return calibrate(
        network.inputs(given),
        limits.rules(given),
        log,
        operations.figures(given),
        operations.export(given),
        options,
    )


JOB = Job(
    name="calibrate",
    title=_("Calibrate to measurements"),
    group="operate",
    help=_(
        "Fits the roughness of each group of pipes, and optionally local losses and demand, to measured "
        "pressures, flows and tank levels. It gives the errors before and after and a 95% range for "
        "each group. A group that the readings cannot determine is left unchanged and named. The error "
        "that remains ranks the nodes as places for a leak.\n\n"
        "The measurements have an id (of a node or pipe) and pressure_m, pressure_bar, level_m or "
        "flow_ls; or a column for each sensor, such as “N12 (bar)”. With an hour or a time, the model "
        "is run through time. A flow at a hydrant is taken as a demand."
    ),
    parameters=[
        *network.LAYERS,
        operations.measurements(_("Measurements")),
        operations.PRESSURE_UNIT,
        operations.FLOW_UNIT,
        Choice(
            "GROUPING",
            _("Group the pipes by"),
            options=labelled(
                GROUPINGS,
                _("Material and decade laid"),
                _("Material"),
                _("Material and diameter"),
                _("All in one group"),
            ),
        ),
        FieldName("GROUP_FIELD", _("Or by this field"), of_layer="PIPES"),
        Switch("LOCAL_LOSSES", _("Fit the local losses too")),
        Switch("DEMAND", _("Fit a factor on the demand too")),
        *advanced(*limits.DESIGN_FLOW),
        *network.CALCULATION,
        *operations.RECORD,
        outputs.PLOT,
    ],
    positional=["PIPES", "NODES", "MEASUREMENTS"],
    outputs=[
        *outputs.network_sinks("calibration", "leak"),
        Sink("groups", _("Calibrated values")),
        Sink("residuals", _("Measured against modelled"), by_default=False),
        Sink("model", _("Model table"), by_default=False),
        Value("ERROR_BEFORE", _("RMS error of the pressures before (m)")),
        Value("ERROR_AFTER", _("RMS error of the pressures after (m)")),
        Value("FLOW_ERROR_BEFORE", _("RMS error of the flows before (L/s)")),
        Value("FLOW_ERROR_AFTER", _("RMS error of the flows after (L/s)")),
        Value("LEVEL_ERROR_BEFORE", _("RMS error of the levels before (m)")),
        Value("LEVEL_ERROR_AFTER", _("RMS error of the levels after (m)")),
        Value("UNDETERMINED", _("Number of values left unchanged")),
    ],
    run=run,
)

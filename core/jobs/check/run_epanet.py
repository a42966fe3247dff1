"""Run EPANET."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.epanet_run import QualityOptions, run_epanet
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Number, Text
from ..shared import limits, network, outputs
from ..spec import Job, Value


def run(given: Arguments, log: Log) -> Outcome:
    options = QualityOptions(given["HOURS"], given["CHLORINE"], given["DECAY"], given["LIBRARY"])
    return run_epanet(network.inputs(given), limits.rules(given), log, options)


JOB = Job(
    name="run_epanet",
    title=_("Run EPANET"),
    group="check",
    help=_(
        "Runs the same model in EPANET, reports the largest differences from Şebeke's solver at time "
        "zero, and returns the water age and chlorine at the end of the run.\n\n"
        "It needs the owa-epanet package, or the path of an EPANET 2.2 library in the Processing options. "
        "Where the model has no chlorine of its own, the project's defaults are 0.5 mg/L at each source "
        "and a decay of 0.5 a day."
    ),
    parameters=[
        *network.LAYERS,
        Number("HOURS", _("Hours to run, by default the model's, else 72"), maximum=10_000),
        Number("CHLORINE", _("Chlorine at the sources (mg/L)"), maximum=100),
        Number("DECAY", _("Chlorine decay in the water (1/day)"), maximum=100),
        *network.CALCULATION,
        # Processing takes it from its options, so that a model from elsewhere cannot name a program to load.
        Text("LIBRARY", _("EPANET library (empty: the owa-epanet package)"), only_in="api"),
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks(node_style="age"),
        Value("MAX_HEAD_DIFFERENCE", _("Largest difference in head (m)")),
        Value("MAX_FLOW_DIFFERENCE", _("Largest difference in flow (L/s)")),
    ],
    run=run,
)

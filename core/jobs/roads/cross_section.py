"""Cross-section."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...deliverables.cross_section import cross_section, no_pipes
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Layer, hidden
from ..shared import limits, network, outputs, roads
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    centrelines = given.table("ROADS")
    inputs = network.inputs(given, given.optional_table("PIPES") or no_pipes())
    around = roads.surroundings(given, centrelines)
    return cross_section(inputs, limits.rules(given), log, around, given.optional_table("POINTS"))


JOB = Job(
    name="cross_section",
    title=_("Draw cross-sections"),
    group="roads",
    help=_(
        "Draws the road at each chosen point, to scale on an A4 sheet: carriageway, footways, paving "
        "layers, the slots of its typical section, and the utilities really found there, with their "
        "dimensions. Violations are ringed and listed.\n\n"
        "Without points, it draws the longest road of each typical section.\n\n"
        "The built-in offsets are Şebeke's defaults, not the regulation's drawings."
    ),
    parameters=[
        roads.ROADS,
        *roads.SECTIONS,
        Layer("POINTS", _("Points at which to draw"), shape="point", optional=True),
        network.OPTIONAL_PIPES,
        network.OPTIONAL_NODES,
        network.DEM,
        *roads.UTILITIES,
        outputs.LANGUAGE,
        *roads.READING,
        *hidden(roads.CONNECTIONS),
        outputs.PLOT,
    ],
    positional=["ROADS", "POINTS"],
    outputs=[Sink("cuts", _("Section lines"), "line", "cuts"), outputs.VIOLATIONS],
    run=run,
)

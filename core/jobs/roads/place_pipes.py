"""Place pipes."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...corridor.placing import place_pipes
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import hidden
from ..shared import limits, network, outputs, roads
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    centrelines = given.table("ROADS")
    inputs = network.inputs(given, centrelines)
    return place_pipes(inputs, limits.rules(given), log, roads.surroundings(given, centrelines))


JOB = Job(
    name="place_pipes",
    title=_("Place pipes in the roads"),
    group="roads",
    help=_(
        "Turns road centrelines into one connected network of pipes, each in its slot of the road's "
        "cross-section (§1.3.5), and on both sides of roads from 20 m. A road takes the section for its "
        "width_m unless its field section names one.\n\n"
        "With a terrain model the pipes get Z, the level of their axis, at the required cover. With "
        "sewers they take the side farther from them, and rise over those they cross. Sources are joined "
        "to the nearest pipe.\n\n"
        "The built-in offsets are Şebeke's defaults, not the regulation's drawings."
    ),
    parameters=[
        roads.ROADS,
        *roads.SECTIONS,
        network.DEM,
        roads.SEWERS,
        replace(network.OPTIONAL_NODES, label=_("Sources, with their water level in level_m")),
        *roads.READING,
        *network.FOR_SCRIPTS,
        *hidden(*network.JOINING),
    ],
    positional=["ROADS", "NODES"],
    outputs=[*outputs.network_sinks("placed", "kind"), *outputs.VERDICT],
    run=run,
)

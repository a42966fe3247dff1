"""Draw a longitudinal profile."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...deliverables.profile import profile
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Ids, advanced, hidden
from ..shared import deliverables, limits, network, outputs, roads
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    water, drains = deliverables.networks(given, one_mapping=True)
    return profile(water, drains, roads.surroundings(given), list(given["PATH"]), limits.rules(given), log)


JOB = Job(
    name="profile",
    title=_("Draw a longitudinal profile"),
    group="deliver",
    help=_(
        "Draws the longitudinal profile along a path, to scale: ground, pipe, hydraulic grade, static "
        "level, fittings and crossings, over a band table of chainage, levels, diameter and slope.\n\n"
        "The path is the shortest through the nodes that you list. One node is reached from its source; "
        "with none, the farthest node is. Heads are those on the nodes, or are solved if there are "
        "none.\n\n"
        "With sewers and no water pipes, it draws the sewers, with their manholes and inverts."
    ),
    parameters=[
        network.OPTIONAL_PIPES,
        network.OPTIONAL_NODES,
        network.DEM,
        Ids("PATH", _("Ids of the nodes to pass through, separated by commas")),
        *roads.UTILITIES,
        roads.MANHOLES,
        outputs.LANGUAGE,
        *advanced(network.MODEL, *network.FRICTION, limits.RULES),
        *roads.READING,
        *network.FOR_SCRIPTS,
        *hidden(*limits.DESIGN_FLOW),
        outputs.PLOT,
    ],
    positional=["PIPES", "NODES"],
    outputs=[Sink("profile", _("Band table"), by_default=False), Value("LENGTH", _("Length (m)"))],
    run=run,
)

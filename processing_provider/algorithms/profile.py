"""Profile."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.deliverables.profile import profile
from ...core.tables.outcome import Log, Outcome
from .. import deliverables
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import Job, Sink


class Profile(Job):
    title = _("Draw a long section")
    section = "deliver"
    summary = _(
        "Draws the long section along a path, to scale: ground, pipe, hydraulic grade, static level, "
        "fittings and crossings, over a band table of chainage, levels, diameter and slope.\n\n"
        "The path is the shortest through the nodes that you list. One node is reached from its source; "
        "with none, the farthest node is. Heads are those on the nodes, or are solved if there are none.\n\n"
        "With sewers and no water pipes, it draws the sewers, with their manholes and inverts."
    )
    sinks = [Sink("profile", _("Band table"), by_default=False)]
    results = {"LENGTH": _("Length (m)")}

    def declare(self) -> list[p.Parameter]:
        return [
            *r.pipes_and_nodes(optional=True),
            p.text("PATH", tr("Ids of the nodes to pass through, separated by commas")),
            *r.utilities(),
            r.manholes(),
            p.language(),
            *p.advanced(p.model(), *p.headloss(), p.rule_set()),
            *r.reading(),
            p.plot_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        water, sewers = deliverables.networks(given, one_mapping=True)
        return profile(water, sewers, r.surroundings(given), given.ids("PATH"), given.rules(), log)

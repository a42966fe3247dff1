"""Cross-section."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.deliverables.cross_section import cross_section, no_pipes
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job, Sink


class CrossSection(Job):
    title = _("Draw cross-sections")
    section = "roads"
    summary = _(
        "Draws the road at each chosen point, to scale on an A4 sheet: carriageway, footways, paving "
        "layers, the slots of its typical section, and the utilities really found there, with their "
        "dimensions. Violations are ringed and listed.\n\n"
        "Without points, it draws the longest road of each typical section.\n\n"
        "The built-in offsets are Şebeke's defaults, not the regulation's drawings."
    )
    sinks = [Sink("cuts", _("Section lines"), "LineString", "cuts")]
    results = VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            *r.roads(optional=False),
            p.layer("POINTS", tr("Points at which to draw"), compat.POINTS, optional=True),
            *r.pipes_and_nodes(optional=True),
            *r.utilities(),
            p.language(),
            *r.reading(),
            p.plot_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        roads = given.table("ROADS")
        inputs = r.inputs_with(given, given.optional_table("PIPES") or no_pipes())
        return cross_section(
            inputs, given.rules(), log, r.surroundings(given, roads), given.optional_table("POINTS")
        )

"""As-built update."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.records.as_built.survey import LEVELS
from ...core.records.as_built.update import DEFAULTS, STATES, AsBuiltOptions, as_built
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job, Sink, network_sinks


class AsBuilt(Job):
    title = _("As-built update")
    section = "deliver"
    summary = _(
        "Lays surveyed points or lines over the design. Nodes and pipes take the surveyed x, y and z, "
        "diameter, material and class; departures past the tolerances are listed; the network is checked "
        "again, cover included; and every component's coordinates are scheduled.\n\n"
        "A survey feature is matched by design_id or id, else by position. It may have a Z value, or elev_m, "
        "ground_m and cover_m, and dn_mm, material and pn_bar. Say below what its levels were taken on.\n\n"
        "What was not surveyed keeps its designed position and is marked unchecked, unless its state is "
        "already functional."
    )
    sinks = [
        *network_sinks("as_built", "kind"),
        Sink("departures", _("Departures from the design"), "Point", "departures"),
        Sink("schedule", _("Coordinate schedule"), "Point", "schedule"),
    ]
    results = VIOLATIONS | {"DEPARTURE_COUNT": _("Number of departures")}

    def declare(self) -> list[p.Parameter]:
        levels = [
            tr("Pipe axis"),
            tr("Top of the pipe"),
            tr("Underside of the pipe"),
            tr("Ground, with cover_m"),
        ]
        return [
            p.layer("PIPES", tr("Pipes as designed"), compat.LINES),
            p.layer("NODES", tr("Nodes as designed"), optional=True),
            p.layer("SURVEY_POINTS", tr("Surveyed points"), compat.POINTS, optional=True),
            p.layer("SURVEY_LINES", tr("Surveyed lines"), compat.LINES, optional=True),
            p.choice("LEVEL_OF", tr("Surveyed levels are of"), levels),
            p.number(
                "POSITION_TOLERANCE", tr("Tolerance in position (m)"), DEFAULTS["position_m"], most=1000
            ),
            p.number("DEPTH_TOLERANCE", tr("Tolerance in depth (m)"), DEFAULTS["depth_m"], most=100),
            p.choice("STATE", tr("State of what was surveyed"), [tr("In service"), tr("Under construction")]),
            p.integer("YEAR", tr("Year laid"), least=1500, most=2500),
            p.dem(),
            *p.rules(),
            *p.advanced(
                p.number(
                    "DIAMETER_TOLERANCE", tr("Tolerance in diameter (mm)"), DEFAULTS["diameter_mm"], most=1000
                ),
                p.number(
                    "SEARCH", tr("Reach when matching by position (m)"), DEFAULTS["search_m"], 0.01, 1000
                ),
                p.model(),
                *p.load_cases(),
                *p.headloss(),
                p.tolerance(),
            ),
            *p.field_mapping(),
            p.language(),
            p.report_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs = given.inputs()
        options = AsBuiltOptions(
            given.number("POSITION_TOLERANCE"),
            given.number("DEPTH_TOLERANCE"),
            given.number("DIAMETER_TOLERANCE"),
            given.number("SEARCH"),
            level_of=given.choice("LEVEL_OF", LEVELS),
            state=given.choice("STATE", STATES),
            year=given.integer("YEAR") or None,
        )
        points, lines = given.optional_table("SURVEY_POINTS"), given.optional_table("SURVEY_LINES")
        return as_built(inputs, given.rules(), log, points, lines, options, given.cases())

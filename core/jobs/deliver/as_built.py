"""As-built update."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...base.messages import InputName, Message
from ...base.messages import translatable as _
from ...records.as_built.survey import LEVELS
from ...records.as_built.update import STATES, AsBuiltOptions, as_built
from ...standards.as_built import as_built_tolerances
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Integer, Layer, Number, advanced, labelled
from ..shared import limits, network, outputs
from ..spec import Job, Sink, Value

_TOLERANCES = {
    "POSITION_TOLERANCE": "position_m",
    "DEPTH_TOLERANCE": "depth_m",
    "DIAMETER_TOLERANCE": "diameter_mm",
    "SEARCH": "search_m",
}
_BUILT_IN = as_built_tolerances(None)


def _tolerance(name: str, label: str, minimum: float = 0, maximum: float = 1000) -> Number:
    return Number(
        name,
        label,
        default=_BUILT_IN[_TOLERANCES[name]],
        minimum=minimum,
        maximum=maximum,
        yields_to_file=True,
        help=_(
            "Unless you enter it, a value in the rules file is used. In Processing the default counts as not "
            "entered."
        ),
    )


def run(given: Arguments, log: Log) -> Outcome:
    inputs, of_file = network.inputs(given), as_built_tolerances(given["RULES_FILE"])
    tolerances: dict[str, Any] = {
        name.lower(): given[name] if given.is_entered(name) else of_file[key]
        for name, key in _TOLERANCES.items()
    }
    log.warnings += [
        Message(
            "FROM_FILE",
            "{name} is at its default, so the rules file's {value:g} is used.",
            name=InputName(name),
            value=tolerances[name.lower()],
        )
        for name in _TOLERANCES
        if tolerances[name.lower()] != given[name] and given.door.value(given.declared[name]) is not None
    ]
    options = AsBuiltOptions(**tolerances, **given.lower_case("LEVEL_OF", "STATE", "YEAR"))
    points, lines = given.optional_table("SURVEY_POINTS"), given.optional_table("SURVEY_LINES")
    return as_built(inputs, limits.rules(given), log, points, lines, options, limits.load_cases(given))


JOB = Job(
    name="as_built",
    title=_("As-built update"),
    group="deliver",
    help=_(
        "Lays surveyed points or lines over the design. Nodes and pipes take the surveyed x, y and z, "
        "diameter, material and class; deviations beyond the tolerances are listed; the network is "
        "checked again, cover included; and every component's coordinates are scheduled.\n\n"
        "A survey feature is matched by design_id or id, else by position. It may have a Z value, or "
        "elev_m, ground_m and cover_m, and dn_mm, material and pn_bar. Say below what its levels were "
        "taken on.\n\n"
        "What was not surveyed keeps its designed position and is marked unchecked, unless its state is "
        "already functional."
    ),
    parameters=[
        replace(network.PIPES, label=_("Pipes as designed")),
        replace(network.OPTIONAL_NODES, label=_("Nodes as designed")),
        Layer("SURVEY_POINTS", _("Surveyed points"), shape="point", optional=True),
        Layer("SURVEY_LINES", _("Surveyed lines"), shape="line", optional=True),
        Choice(
            "LEVEL_OF",
            _("Surveyed levels are of"),
            options=labelled(
                LEVELS,
                _("Pipe axis"),
                _("Top of the pipe"),
                _("Underside of the pipe"),
                _("Ground, with cover_m"),
            ),
        ),
        _tolerance("POSITION_TOLERANCE", _("Tolerance in position (m)")),
        _tolerance("DEPTH_TOLERANCE", _("Tolerance in depth (m)"), maximum=100),
        Choice(
            "STATE",
            _("State of what was surveyed"),
            options=labelled(STATES, _("In service"), _("Under construction")),
        ),
        Integer("YEAR", _("Year laid"), minimum=1500, maximum=2500, zero="unset"),
        network.DEM,
        *limits.ALL,
        *advanced(
            _tolerance("DIAMETER_TOLERANCE", _("Tolerance in diameter (mm)")),
            _tolerance("SEARCH", _("Search radius when matching by position (m)"), minimum=0.01),
            network.MODEL,
            *limits.LOAD_CASES,
            *network.FRICTION,
            network.TOLERANCE,
        ),
        *network.FIELD_MAPPING,
        *network.FOR_SCRIPTS,
        outputs.LANGUAGE,
        outputs.REPORT,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks("as_built", "kind"),
        Sink("departures", _("Deviations from the design"), "point", "departures"),
        Sink("schedule", _("Coordinate schedule"), "point", "schedule"),
        outputs.VIOLATIONS,
        Value("DEPARTURE_COUNT", _("Number of deviations")),
        *outputs.VERDICT,
    ],
    run=run,
)

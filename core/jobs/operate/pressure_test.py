"""Pressure test."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...operations.commissioning.pressure_readings import RESULTS, GaugeReadings
from ...operations.commissioning.pressure_test import PressureOptions, pressure_test
from ...operations.commissioning.tested_section import SECTION_FIELDS
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Number, Switch, Text, advanced
from ..shared import limits, network, operations, outputs, supply
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    options = PressureOptions(
        given["SECTION"],
        **given.lower_case("OPERATING_PRESSURE", "DESIGN_PRESSURE", "SURGE", "SURGE_CALCULATED"),
        **given.lower_case("GAUGE", "GAUGE_LEVEL", "LOWEST_LEVEL", "HIGHEST_LEVEL"),
        **given.lower_case("WALL", "MODULUS", "ALLOWED_DROP", "ABSORBENT"),
    )
    readings = GaugeReadings(
        **given.lower_case("START_PRESSURE", "MEASURED_DROP", "MEASURED_LOSS", "MINUTES"),
        **given.lower_case("BLEED_VOLUME", "BLEED_DROP"),
    )
    inputs = network.inputs(given)
    gauge_log = operations.export(given) if given.has("MEASUREMENTS") else None
    return pressure_test(
        inputs, limits.rules(given), log, operations.figures(given), options, readings, gauge_log
    )


JOB = Job(
    name="pressure_test",
    title=_("Pressure test"),
    group="operate",
    help=_(
        "Gives a section's test pressure at the gauge, its volume, and the allowed loss and drop (national "
        "principles §2.5). Pressures are in kPa; 1 bar is 100 kPa. Without an operating or design pressure, "
        "the static pressure at the lowest point is used.\n\n"
        "With the pressure at the start and the drop or the loss, or with a gauge log, it gives a verdict. "
        "The report is the record to sign; without readings it is a form to fill in on site."
    ),
    parameters=[
        *operations.SECTION,
        Number(
            "OPERATING_PRESSURE",
            _("Operating pressure at the lowest point (kPa)"),
            maximum=40_000,
            zero="refused",
        ),
        Number("SURGE", _("Surge, at least 200 if estimated (kPa)"), maximum=40_000),
        Switch("SURGE_CALCULATED", _("The surge was calculated")),
        Number(
            "DESIGN_PRESSURE",
            _("Or the maximum design pressure, with surge (kPa)"),
            maximum=40_000,
            zero="refused",
        ),
        Text("GAUGE", _("Node of the gauge, by default the lowest point")),
        supply.level("GAUGE_LEVEL", _("Level of the gauge (m)"), _("By default that of its node.")),
        Number("BLEED_VOLUME", _("Pressure-drop test: volume released (L)")),
        Number("BLEED_DROP", _("Pressure-drop test: drop that it caused (kPa)"), zero="refused"),
        Number("START_PRESSURE", _("Main test: gauge pressure at the start (kPa)"), zero="refused"),
        Number("MEASURED_DROP", _("Main test: drop in the first hour (kPa)")),
        Number("MEASURED_LOSS", _("Main test: water lost in the first hour (L)")),
        Number("MINUTES", _("Main test: duration (minutes)"), default=60, zero="refused"),
        operations.measurements(_("Or the gauge log of the main test"), optional=True),
        operations.PRESSURE_UNIT,
        *advanced(
            supply.level("LOWEST_LEVEL", _("Lowest point (m)")),
            supply.level("HIGHEST_LEVEL", _("Highest point (m)")),
            Number("WALL", _("Wall thickness (mm)"), maximum=500, zero="refused"),
            Number("MODULUS", _("Elastic modulus (GPa)"), maximum=1000, zero="refused"),
            Number("ALLOWED_DROP", _("Allowed drop in an hour (kPa)"), maximum=1000, zero="refused"),
            Switch("ABSORBENT", _("The fibre cement is absorbent")),
            network.MODEL,
            network.CATALOGUE,
            limits.RULES_FILE,
        ),
        *network.READING,
        *operations.RECORD,
    ],
    positional=["PIPES", "NODES"],
    unused=["HEADLOSS", "RULES"],
    outputs=[
        Sink("section", _("Section under test"), "line", "section"),
        outputs.FINDINGS,
        *(Value(item.name.upper(), item.label) for item in [*SECTION_FIELDS, *RESULTS]),
        operations.PASSED,
    ],
    run=run,
)

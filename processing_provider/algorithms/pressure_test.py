"""Pressure test."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.operations.commissioning.pressure_readings import RESULTS, GaugeReadings
from ...core.operations.commissioning.pressure_test import PressureOptions, pressure_test
from ...core.operations.commissioning.tested_section import SECTION_FIELDS
from ...core.tables.outcome import Log, Outcome
from .. import operating
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import FINDINGS, Job, Sink


class PressureTest(Job):
    title = _("Pressure test")
    section = "operate"
    summary = _(
        "Gives a section's test pressure at the gauge, its volume, and the allowed loss and drop (national "
        "principles §2.5). Pressures are in kPa; 1 bar is 100 kPa. Without an operating or design pressure, "
        "the static pressure at the lowest point is used.\n\n"
        "With the pressure at the start and the drop or the loss, or with a gauge log, it gives a verdict. "
        "The report is the record to sign; without readings it is a form to fill in on site."
    )
    sinks = [Sink("section", _("Section under test"), "LineString", "section"), FINDINGS]
    results = {item.name.upper(): item.label for item in [*SECTION_FIELDS, *RESULTS]}
    switches = {"PASSED": _("Whether the record is complete and passed")}

    def declare(self) -> list[p.Parameter]:
        return [
            *operating.section(),
            p.number("OPERATING_PRESSURE", tr("Operating pressure at the lowest point (kPa)"), most=40_000),
            p.number("SURGE", tr("Surge, at least 200 if estimated (kPa)"), most=40_000),
            p.switch("SURGE_CALCULATED", tr("The surge was calculated"), False),
            p.number("DESIGN_PRESSURE", tr("Or the maximum design pressure, with surge (kPa)"), most=40_000),
            p.text("GAUGE", tr("Node of the gauge, by default the lowest point")),
            p.number("GAUGE_LEVEL", tr("Level of the gauge (m)"), least=-500, most=9000),
            p.number("BLEED_VOLUME", tr("Pressure-drop test: volume drawn (L)")),
            p.number("BLEED_DROP", tr("Pressure-drop test: drop that it caused (kPa)")),
            p.number("START_PRESSURE", tr("Main test: gauge pressure at the start (kPa)")),
            p.number("MEASURED_DROP", tr("Main test: drop in the first hour (kPa)")),
            p.number("MEASURED_LOSS", tr("Main test: water lost in the first hour (L)")),
            p.number("MINUTES", tr("Main test: duration (minutes)"), 60),
            *operating.measurements(tr("Or the gauge log of the main test"), optional=True)[:2],
            *p.advanced(
                p.number("LOWEST_LEVEL", tr("Lowest point (m)"), least=-500, most=9000),
                p.number("HIGHEST_LEVEL", tr("Highest point (m)"), least=-500, most=9000),
                p.number("WALL", tr("Wall thickness (mm)"), most=500),
                p.number("MODULUS", tr("Elastic modulus (GPa)"), most=1000),
                p.number("ALLOWED_DROP", tr("Allowed drop in an hour (kPa)"), most=1000),
                p.switch("ABSORBENT", tr("The fibre cement is absorbent"), False),
                p.model(),
                p.catalogue(),
            ),
            *p.reading(),
            *operating.record(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = PressureOptions(
            given.ids("SECTION"),
            surge_calculated=given.switch("SURGE_CALCULATED"),
            gauge=given.text("GAUGE"),
            absorbent=given.switch("ABSORBENT"),
            **operating.numbers(given, "operating_pressure", "design_pressure", "surge", "wall", "modulus"),
            **operating.numbers(given, "gauge_level", "lowest_level", "highest_level", "allowed_drop"),
        )
        readings = GaugeReadings(
            **operating.numbers(given, "start_pressure", "measured_drop", "measured_loss", "minutes"),
            **operating.numbers(given, "bleed_volume", "bleed_drop"),
        )
        inputs = given.inputs()
        gauge_log = operating.export_of(given) if given.has("MEASUREMENTS") else None
        return pressure_test(
            inputs, given.rules(), log, operating.figures_of(given), options, readings, gauge_log
        )

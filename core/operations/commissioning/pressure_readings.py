"""The readings of a pressure test, their verdict and their record. Pressures are in kPa."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.dates import HOUR
from ...base.messages import Message, SebekeError, phrase
from ...base.messages import translatable as _
from ...base.units import KPA_PER_BAR, KPA_PER_METRE
from ...network.inputs import Inputs
from ...render.document import Section
from ...standards.overrides import Figures
from ...tables.outcome import Log
from ...tables.schema import Field
from ..measurements.scada import Export, read_measurements
from .tested_section import Stretch, figure_table

RESULTS = [
    Field("work_kpa", _("Operating pressure at the lowest point (kPa)")),
    Field("design_kpa", _("Maximum design pressure, ATB (kPa)")),
    Field("test_kpa", _("System test pressure at the lowest point, STB (kPa)")),
    Field("gauge_kpa", _("Test pressure at the gauge (kPa)")),
    Field("top_kpa", _("Test pressure at the highest point (kPa)")),
    Field("drop_kpa", _("Allowed drop in an hour (kPa)")),
    Field("loss_l", _("Allowed loss in an hour (L)")),
    Field("bleed_l", _("Allowed volume drawn off in the pressure-drop test (L)")),
]
ROUNDING = 1e-6


@dataclass
class GaugeReadings:
    start_pressure: float | None = None
    measured_drop: float | None = None
    measured_loss: float | None = None
    minutes: float = 60
    bleed_volume: float | None = None
    bleed_drop: float | None = None


def with_log(readings: GaugeReadings, export: Export, inputs: Inputs, log: Log) -> GaugeReadings:
    """The log starts as the pump is taken off. Its drop is the deepest of the first hour."""
    found = read_measurements(
        export, lambda name: "pressure" if name == "gauge" else "", log, inputs.options.field_map, "gauge"
    )
    series = [rows for (_name, quantity), rows in found.series().items() if quantity == "pressure"]
    if len(series) != 1 or len(series[0]) < 2 or found.seconds is None:
        raise SebekeError(
            Message(
                "TOO_FEW_READINGS",
                "{layer}: a gauge log has two or more pressures of one gauge, each with its time or minute.",
                layer=found.layer,
            )
        )
    seconds, kpa = (
        found.seconds[series[0]] - found.seconds[series[0][0]],
        found.value[series[0]] * KPA_PER_METRE,
    )
    first_hour = np.append(kpa[seconds <= HOUR], np.interp(HOUR, seconds, kpa))
    drop = float((np.maximum.accumulate(first_hour) - first_hour).max())
    return replace(
        readings,
        start_pressure=float(kpa[0]),
        measured_drop=max(drop, readings.measured_drop or 0),
        minutes=float(seconds[-1]) / 60,
    )


def judge(stretch: Stretch, values: dict[str, float], readings: GaugeReadings, figures: Figures) -> None:
    checks = (
        (
            readings.bleed_volume,
            values["bleed_l"],
            "§2.5.2.3.2",
            Message(
                "TEST_AIR",
                "Too much water was drawn off for this pressure drop: there is air in the section. Vent it "
                "and test again.",
            ),
        ),
        (
            readings.measured_loss,
            values["loss_l"],
            "§2.5.2.3.3.1",
            Message("TEST_LOSS", "The water loss is above the allowed loss. Find the leak and test again."),
        ),
        (
            readings.measured_drop,
            values["drop_kpa"],
            "§2.5.2.3.3.2",
            Message(
                "TEST_DROP", "The pressure fell by more than the allowed drop. Find the leak and test again."
            ),
        ),
    )
    for value, limit, clause, message in checks:
        if value is not None and math.isnan(limit):
            stretch.find(
                "unchecked",
                Message("TEST_LIMIT", "A reading cannot be judged, because its limit is unknown."),
                clause,
                value,
            )
        elif value is not None and value > limit + ROUNDING:
            stretch.find("violation", message, clause, value, limit)
    if readings.measured_drop is None and readings.measured_loss is None:
        stretch.find(
            "unchecked",
            Message("TEST_MAIN", "The main test has no reading: enter the drop or the loss."),
            "§2.5.2.3.3",
        )
    elif readings.minutes < 60:
        stretch.find(
            "unchecked",
            Message("TEST_SHORT", "The main test lasted under an hour."),
            "§2.5.2.3.3",
            readings.minutes,
            60,
        )
    start, needed = readings.start_pressure, values["gauge_kpa"]
    if start is None:
        stretch.find(
            "unchecked",
            Message(
                "TEST_START",
                "Enter the pressure on the gauge at the start, to show that the test pressure was reached.",
            ),
            "§2.5.2.3.3",
        )
    elif start < needed * (1 - figures["gauge_tolerance_percent"] / 100):
        message = Message(
            "TEST_LOW",
            "The test began at {value:.0f} kPa, below the {limit:.0f} kPa needed at the gauge.",
            value=start,
            limit=needed,
        )
        stretch.find("violation", message, "§2.5.2.3.3", start, needed)


def limits_section(values: dict[str, float], basis: Message, figures: Figures) -> Section:
    rows = [(item.label, values[item.name], 3 if item.name.endswith("_l") else 0) for item in RESULTS]
    rows.insert(4, (_("Test pressure at the gauge (bar)"), values["gauge_kpa"] / KPA_PER_BAR, 2))
    formula = Message(
        "TEST_FORMULA",
        "Allowed volumes are ΔV = f·V·Δp·(1/Ew + D/(e·E)), summed over the pipes, with f = {air:g} in the "
        "pressure-drop test and {main:g} in the main test, and Ew = {water:g} GPa. In the pressure-drop "
        "test Δp is the drop read, or else the allowed drop.",
        air=figures["air_test_factor"],
        main=figures["main_test_factor"],
        water=figures["water_modulus_gpa"],
    )
    whole = Message(
        "TEST_WHOLE",
        "A line tested in sections may then be held as a whole at its operating pressure for two hours "
        "(§2.5.3).",
    )
    return Section(phrase(_("Test pressure and limits")), [basis, figure_table("", rows), formula, whole])


def readings_section(readings: GaugeReadings, has_readings: bool) -> Section:
    rows = [
        (_("Pressure-drop test: volume drawn off (L)"), readings.bleed_volume, 3),
        (_("Pressure-drop test: resulting drop (kPa)"), readings.bleed_drop, 1),
        (_("Main test: gauge pressure at the start (kPa)"), readings.start_pressure, 0),
        (_("Main test: duration (minutes)"), readings.minutes if has_readings else None, 0),
        (_("Main test: drop in the first hour (kPa)"), readings.measured_drop, 1),
        (_("Main test: water lost in the first hour (L)"), readings.measured_loss, 3),
    ]
    return Section(phrase(_("Readings")), [figure_table("", rows)])

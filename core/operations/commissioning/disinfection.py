"""Disinfecting a laid section (§2.6)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...base.messages import Message, SebekeError, phrase
from ...base.messages import translatable as _
from ...network.inputs import Inputs
from ...render.document import Section
from ...render.html import report_file
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.supply import require_range
from ...tables.outcome import Log, Outcome
from ...tables.schema import Field
from .tested_section import Stretch, choose_stretch, figure_table

PRODUCTS = {
    "sodium_hypochlorite": _("Sodium hypochlorite"),
    "calcium_hypochlorite": _("Calcium hypochlorite"),
    "chlorine": _("Chlorine gas"),
    "chlorine_dioxide": _("Chlorine dioxide"),
    "permanganate": _("Potassium permanganate"),
    "peroxide": _("Hydrogen peroxide"),
}
SAMPLES = {
    "pending": _("No result yet"),
    "passed": _("Met the limits"),
    "failed": _("Did not meet the limits"),
}
RESULTS = [
    Field("water_l", _("Solution to make up (L)")),
    Field("dose_mgl", _("Concentration (mg/L)")),
    Field("active_kg", _("Active substance (kg)")),
    Field("product_kg", _("Product (kg)")),
    Field("product_l", _("Product, if liquid (L)")),
    Field("neutral_kg", _("Sodium thiosulphate pentahydrate (kg)")),
]


@dataclass
class DisinfectionOptions:
    section: Sequence[str] = ()
    product: str = "sodium_hypochlorite"
    concentration: float | None = None
    strength: float | None = None
    fills: float = 1
    contact_hours: float | None = None
    start_concentration: float | None = None
    end_concentration: float | None = None
    measured_hours: float | None = None
    samples: str = "pending"


def disinfection(
    inputs: Inputs, rules: Rules, log: Log, figures: Figures, options: DisinfectionOptions
) -> Outcome:
    product = options.product
    measured = {
        "start_concentration": options.start_concentration,
        "end_concentration": options.end_concentration,
        "measured_hours": options.measured_hours,
    }
    greatest = figures["greatest_mgl"][product]
    dose, strength = (
        options.concentration or greatest,
        options.strength or figures["strength_percent"][product],
    )
    problems = require_range(phrase(_("Strength of the product (% by mass)")), strength, 0, 100)
    if dose > greatest:
        problems.append(
            Message(
                "DOSE_HIGH",
                "{value:g} mg/L is over the {limit:g} mg/L allowed for this product (§2.6.1).",
                value=dose,
                limit=greatest,
            )
        )
    if problems:
        raise SebekeError(*problems)

    stretch = choose_stretch(inputs, rules, log, options.section)
    volume, hours = float(stretch.litres.sum()), options.contact_hours or figures["contact_hours"]
    water, end = volume * options.fills, options.end_concentration
    active = water * dose / 1e6
    # Only the last fill stands in the pipe; what ran through before it leaves at full strength.
    left = active if end is None else (volume * end + (water - volume) * dose) / 1e6
    values = {
        "water_l": water,
        "dose_mgl": dose,
        "active_kg": active,
        "product_kg": active / strength * 100,
        "product_l": active / strength * 100 / figures["density_kgl"].get(product, math.nan),
        "neutral_kg": left * figures["thiosulphate_ratio"][product],
    }
    has_readings = options.samples != "pending" or any(value is not None for value in measured.values())
    if has_readings:
        _judge(stretch, options, greatest, hours)
        _judge_dose(stretch, options.start_concentration, dose, figures)
    outcome = stretch.outcome(RESULTS, values, has_readings)

    plan = [
        (_("Volume (L)"), volume, 0),
        (_("Strength of the product (% by mass)"), strength, 2),
        *(
            (item.label, values[item.name], {"water_l": 0, "dose_mgl": 1}.get(item.name, 3))
            for item in RESULTS
            if math.isfinite(values[item.name])
        ),
        (_("Contact time planned (h)"), hours, 1),
    ]
    readings = [
        (_("Concentration measured at the start (mg/L)"), options.start_concentration, 1),
        (_("Concentration measured at the end (mg/L)"), end, 1),
        (_("Actual contact time (h)"), options.measured_hours, 1),
    ]
    advice = Message(
        "NEUTRALISE",
        "The neutraliser is {ratio:g} g for each gram of active substance left: as measured at the end, or "
        "else as dosed. Test the water before it is let out, then flush the pipe with drinking water and "
        "take samples (§2.6.3).",
        ratio=figures["thiosulphate_ratio"][product],
    )
    samples = Message(
        "SAMPLES", "Microbiological samples: {result}.", result=phrase(SAMPLES[options.samples])
    )
    sections = [
        Section(phrase(_("Section disinfected")), [stretch.pipe_table()]),
        Section(phrase(_("Dose")), [figure_table(phrase(PRODUCTS[product]), plan), advice]),
        Section(phrase(_("Readings")), [figure_table("", readings), samples]),
        stretch.closing(outcome),
    ]
    outcome.files["report"] = report_file(phrase(_("Disinfection record")), sections)
    return outcome


def _judge(stretch: Stretch, options: DisinfectionOptions, greatest: float, hours: float) -> None:
    start, kept = options.start_concentration, options.measured_hours
    highest = max(start or 0, options.end_concentration or 0)
    if highest > greatest:
        message = Message(
            "DOSE_HIGH",
            "{value:g} mg/L is over the {limit:g} mg/L allowed for this product (§2.6.1).",
            value=highest,
            limit=greatest,
        )
        stretch.find("violation", message, "§2.6.1", highest, greatest)
    if 0 in (start, options.end_concentration):
        stretch.find(
            "violation",
            Message(
                "NO_RESIDUAL",
                "No disinfectant was found in the water, so it did not act for the whole contact time.",
            ),
            "§2.6.2",
            0,
        )
    if kept is not None and kept < hours:
        message = Message(
            "CONTACT_SHORT",
            "The contact time was {value:g} h, less than the {limit:g} h planned.",
            value=kept,
            limit=hours,
        )
        stretch.find("violation", message, "§2.6.2", kept, hours)
    if options.samples == "failed":
        stretch.find(
            "violation",
            Message("SAMPLES_FAILED", "The samples did not meet the limits. Disinfect again."),
            "§2.6.3",
        )
    if start is None or kept is None or options.samples == "pending":
        message = Message(
            "RECORD_OPEN",
            "A verdict needs the concentration at the start, the actual contact time, and the samples' "
            "result.",
        )
        stretch.find("unchecked", message, "§2.6.3")


def _judge_dose(stretch: Stretch, start: float | None, dose: float, figures: Figures) -> None:
    """The regulation sets no minimum dose, but a record must not pass on one that was never reached."""
    if start and start < dose * figures["least_dose_percent"] / 100:
        message = Message(
            "DOSE_LOW",
            "{value:g} mg/L was measured at the start, well below the {limit:g} mg/L planned. Dose again, "
            "or enter the concentration that was specified.",
            value=start,
            limit=dose,
        )
        stretch.find("unchecked", message, "§2.6.2", start, dose)

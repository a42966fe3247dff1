"""How much water a town needs (§1.3.2.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, Translate, listed, phrase
from ..base.messages import translatable as _
from ..base.text import fold
from ..network.model import Model, read_model
from ..render import job_report as report
from ..render.document import Column, DataTable, Part, Plot
from ..render.plots import BLUE, GREY, ORANGE
from ..standards.overrides import Figures
from ..standards.rules import Rules
from ..standards.supply import require_range
from ..tables.outcome import Log, Outcome
from ..tables.reading import cell_problem, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .allocation import design_flow_ls
from .patterns import DAILY, daily_pattern
from .population import with_whole_counts

DAY = 86_400
_LOW_RISE_STOREYS = 2
_USE_NAMES = {
    "airport": (_("Airport, per person"), "havaalani havalimani"),
    "bath": (_("Public bath, per person"), "hamam"),
    "guest_house": (_("Guest house, per person"), "pansiyon misafirhane"),
    "factory": (_("Factory, per worker"), "fabrika"),
    "hotel": (_("Hotel, per bed"), "otel"),
    "hospital": (_("Hospital, per bed"), "hastane"),
    "restaurant": (_("Restaurant, per person"), "lokanta restoran"),
    "boarding_school": (_("Boarding school, per pupil"), "yatiliokul yurt"),
    "school": (_("School, per pupil"), "okul"),
    "barracks": (_("Barracks, per person"), "kisla"),
    "pool": (_("Pool, per m²"), "havuz yuzmehavuzu swimmingpool"),
    "cinema": (_("Cinema, per seat"), "sinema"),
    "car_wash": (_("Car wash, per vehicle"), "otoyikama aracyikama"),
    "cattle": (_("Cattle, per head"), "buyukbas buyukbashayvan sigir"),
    "sheep": (_("Sheep and goats, per head"), "goats kucukbas kucukbashayvan koyun keci"),
    "poultry": (_("Poultry, per bird"), "kumes kumeshayvani tavuk"),
    "abattoir_cattle": (_("Abattoir, per head of cattle"), "mezbahabuyukbas"),
    "abattoir_sheep": (_("Abattoir, per sheep"), "mezbahakucukbas"),
}
_USE = Field("use", _("Use"), "text", aliases="kind tur kullanim tesis")
_COUNT = Field("count", _("Number"), "integer", 0, 1e9, "adet sayi miktar quantity")
_UNIT = Field("unit_lpd", _("Unit demand (L/day)"), low=0, high=1e9, aliases="birim_tuketim litre_gun")
USES = Schema("uses", [_USE, _COUNT, _UNIT])
DEMAND = Schema(
    "demand",
    [],
    [_USE, _COUNT, _UNIT, Field("day_m3", _("Average day (m³)")), Field("flow_ls", _("Flow (L/s)"))],
)
PATTERN = Schema(
    "pattern",
    [],
    [
        Field("hour", _("Hour of the day"), "integer"),
        Field("factor", _("Multiplier of the maximum day")),
        Field("flow_ls", _("Flow (L/s)")),
    ],
)
RESULTS = {
    "AVERAGE_DAY": _("Average day (L/s)"),
    "AVERAGE_VOLUME": _("Average day (m³)"),
    "MAX_DAY": _("Maximum day (L/s)"),
    "MAX_HOUR": _("Maximum hour (L/s)"),
    "GROSS_PER_CAPITA": _("All uses and losses (L/person/day)"),
    "PEAK_DAY_FACTOR": _("Day factor"),
    "PEAK_HOUR_FACTOR": _("Hour factor"),
    "FIRE_FLOW": _("Flow of all the fires (L/s)"),
    "FIRE_VOLUME": _("Fire volume (m³)"),
    "EMERGENCY_VOLUME": _("Emergency volume (m³)"),
}


@dataclass
class DemandOptions:
    uses: Table | None = None
    industry_ha: float = 0
    losses: float = 0
    """The percentage of the water supplied that is lost."""
    pattern: str = ""
    storeys: int | None = None
    model: Table | None = None


@dataclass
class Fire:
    """All the rule set's fires together. NaN where it has none."""

    flow_ls: float
    hours: float
    volume_m3: float

    @classmethod
    def of(cls, rules: Rules, storeys: int | None) -> Fire:
        flow, volume = rules["fire_ls"], rules["fire_volume_m3"]
        if storeys and storeys <= _LOW_RISE_STOREYS:
            flow, volume = rules.get("fire_low_rise_ls", flow), rules.get("fire_volume_low_rise_m3", volume)
        flow *= rules.get("fires", 1)
        return cls(
            flow, rules["fire_hours"], flow * rules["fire_hours"] * 3.6 if math.isnan(volume) else volume
        )


@dataclass
class Use:
    key: str
    label: Message | str
    litres: float
    count: float = math.nan
    each: float = math.nan


def water_demand(rules: Rules, figures: Figures, log: Log, options: DemandOptions) -> Outcome:
    design_flow_ls(rules)  # Says what is missing.
    log.problems += require_range(phrase(_("Day factor")), rules["day_factor"], 1, 100)
    people, each = rules.population or 0, rules["per_capita_lpd"]
    items = [Use("domestic", phrase(_("Domestic, per person")), people * each, people, each)]
    items += other_uses(options.uses, options.industry_ha, figures, log)
    model = read_model(options.model, log)
    log.stop_on_problems()
    pattern = daily_pattern(rules, figures, options.pattern)
    total = sum(item.litres for item in items) / (1 - options.losses / 100)
    lost = Message("LOSSES", "Losses, {percent:g}% of the water supplied", percent=options.losses)
    items += [Use("losses", lost, total * options.losses / 100), Use("total", phrase(_("Total")), total)]

    average, fire = total / DAY, Fire.of(rules, options.storeys)
    max_day, peak = average * rules["day_factor"], float(pattern.max())
    if not math.isclose(peak, rules["hour_factor"], rel_tol=1e-3):
        log.warnings.append(
            Message(
                "HOUR_FACTOR",
                "The hour factor is the pattern's peak, {peak:.3g}, not {factor:g}. Enter it in the next "
                "steps too.",
                peak=peak,
                factor=rules["hour_factor"],
            )
        )
    rows = [(item.key, item.count, item.each, item.litres / 1000, item.litres / DAY) for item in items]
    hourly = {"hour": np.arange(24.0), "factor": pattern, "flow_ls": pattern * max_day}
    outcome = Outcome(
        {
            "demand": Table.of_rows("demand", list(DEMAND.results), rows, schema=DEMAND),
            "pattern": Table("pattern", 24, hourly, schema=PATTERN),
            "model": _with_daily_pattern(model, pattern).to_table(),
        },
        {
            "average_day": average,
            "average_volume": total / 1000,
            "max_day": max_day,
            "max_hour": max_day * peak,
            "gross_per_capita": total / people,
            "peak_day_factor": rules["day_factor"],
            "peak_hour_factor": peak,
            "fire_flow": None if math.isnan(fire.flow_ls) else fire.flow_ls,
            "fire_volume": None if math.isnan(fire.volume_m3) else fire.volume_m3,
            "emergency_volume": figures["emergency_share"] * total / 1000,
        },
    )
    answer = Message(
        "DEMAND",
        "Average day {average:.2f} L/s, maximum day {day:.2f} L/s, maximum hour {hour:.2f} L/s (§1.3.2.2).",
        average=average,
        day=max_day,
        hour=max_day * peak,
    )
    log.notes.append(answer)
    uses = DataTable(
        phrase(_("Uses on the average day")),
        [
            Column(phrase(item.label), n)
            for item, n in zip(DEMAND.results.values(), (None, None, None, 1, 3), strict=True)
        ],
        [(item.label, *row[1:]) for item, row in zip(items, rows, strict=True)],
        tones=["total" if item is items[-1] else "" for item in items],
    )
    draw = partial(_draw, pattern * max_day, average)
    parts: list[Part] = [
        answer,
        uses,
        report.values_part(RESULTS, outcome.values),
        Plot(phrase(_("The maximum day")), draw),
    ]
    report.add_report(outcome, _("Water demand"), parts, log, draw)
    return outcome


def other_uses(uses: Table | None, industry_ha: float, figures: Figures, log: Log) -> list[Use]:
    """All but the domestic use and the losses."""
    items = _special_uses(uses, figures, log) if uses is not None else []
    if area := industry_ha:
        rate = figures["industry_ls_per_ha"] * DAY
        items.append(Use("industry", phrase(_("Industrial zone, per hectare")), area * rate, area, rate))
    return items


def _special_uses(table: Table, figures: Figures, log: Log) -> list[Use]:
    known_problems = len(log.problems)
    rows, rates = read_features(with_whole_counts(table, _COUNT), USES, log), figures["special_uses_lpd"]
    if len(log.problems) > known_problems:
        return []
    if not (rows.has("use").any() and rows.has("count").any()):
        log.problems.append(Message("BAD_USES", "{layer} needs the fields use and count.", layer=table.name))
        return []
    keys = {fold(word): key for key, (_label, words) in _USE_NAMES.items() for word in words.split()}
    keys |= {fold(key): key for key in rates}
    items = []
    for row in np.flatnonzero(rows.has("use") | rows.has("count")):
        name, count, each = (rows[field][row] for field in USES.inputs)
        key = keys.get(fold(name), "")
        each = rates.get(key, math.nan) if math.isnan(each) else each
        if math.isnan(count):
            problem = Message("BAD_USES", "it is empty. Give the number of people, beds or animals.")
            log.problems.append(cell_problem(table.name, f"#{row + 1}", "count", problem))
        if math.isnan(each):
            problem = Message(
                "BAD_USES",
                "“{value}” is not one of {choices}. Change it, or give its litres per day in unit_lpd.",
                value=name,
                choices=listed(rates, len(rates)),
            )
            log.problems.append(cell_problem(table.name, f"#{row + 1}", "use", problem))
        label = phrase(_USE_NAMES[key][0]) if key in _USE_NAMES else name
        items.append(Use(key or name, label, float(count * each), float(count), float(each)))
    return items


def _with_daily_pattern(model: Model, pattern: Floats) -> Model:
    """The pattern in the model's own steps, which need not start at midnight."""
    step = model.pattern_step
    offset = model.time("start_clocktime") - model.time("pattern_start")
    by_second = np.roll(np.repeat(pattern, 3600), -offset)
    if DAY % step or np.ptp(by_second.reshape(-1, step), axis=1).any():
        raise SebekeError(
            Message(
                "BAD_MODEL",
                "The model table's pattern step of {hours:g} h cannot represent the hourly pattern. Leave "
                "the model table out: the extended-period simulation then takes the pattern from the "
                "population.",
                hours=step / 3600,
            )
        )
    return replace(model, patterns=model.patterns | {DAILY: by_second[::step].round(6).tolist()})


def _draw(flows: Floats, average: float, translate: Translate) -> Any:
    axes = report.new_axes(translate, _("Hour of the day"), _("Flow (L/s)"))
    axes.stairs(flows, np.arange(25), fill=True, color=BLUE, alpha=0.55, label=translate(_("Hourly demand")))
    axes.axhline(flows.mean(), color=ORANGE, label=translate(_("Maximum day (L/s)")))
    axes.axhline(average, color=GREY, linestyle="--", label=translate(_("Average day (L/s)")))
    report.mark_hours(axes, 24)
    return report.with_legend(axes)

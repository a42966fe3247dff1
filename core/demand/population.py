"""The future population, from censuses and from planned densities (§1.3.2.1)."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, Translate, listed, phrase
from ..base.messages import translatable as _
from ..render import job_report as report
from ..render import plots
from ..render.document import Column, DataTable, Part, Plot
from ..standards.overrides import Figures
from ..standards.supply import require_range
from ..tables.outcome import Log, Outcome
from ..tables.reading import cell_problem, columns_for, find_column, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects

METHODS = {
    "iller_bank": _("İller Bankası"),
    "arithmetic": _("Arithmetic"),
    "geometric": _("Geometric"),
    "declining": _("Declining growth"),
    "zoning": _("Zoning plan"),
}
_YEAR = Field("year", _("Year"), "integer", 1800, 2500, "yil sene sayim_yili census_year")
_PEOPLE = Field("population", _("Population"), "integer", 1, 1e9, "nufus toplam_nufus pop kisi")
CENSUS = Schema("census", [_YEAR, _PEOPLE])
PROJECTION = Schema(
    "projection", [], [_YEAR, *(Field(name, METHODS[name], "integer") for name in list(METHODS)[:4])]
)
_DENSITY = Field("density", _("Density (people/ha)"), low=0, high=10_000, aliases="yogunluk kisi_ha")
_ZONING = Schema("zones", [_DENSITY], [Field("area_ha", _("Area (ha)")), _PEOPLE])
RESULTS = {
    "POPULATION": _("Future population"),
    **{name.upper(): label for name, label in METHODS.items()},
    "GROWTH_RATE": _("İller Bankası growth rate (% per year)"),
    "TARGET_YEAR": _("Target year"),
}
_THOUSANDS = re.compile(r"\d{1,3}([.,]\d{3})+")
_MAX_YEARS_AHEAD = 200
_OVERLAP_SHARE = 0.005
_COLOURS = (plots.BLUE, plots.ORANGE, plots.GREEN, plots.PURPLE)


@dataclass
class Trend:
    rate: float
    formula: Message
    after: Callable[[Floats], Floats]
    """The population so many years after the last census."""


@dataclass
class PopulationOptions:
    year: int | None = None
    method: str = "iller_bank"
    saturation: float | None = None
    zones: Table | None = None
    density_field: str = ""


def project_population(
    census: Table | None, figures: Figures, log: Log, options: PopulationOptions
) -> Outcome:
    target = options.year or date.today().year + round(figures["horizon_years"])
    outcome = Outcome(values=dict.fromkeys(map(str.lower, RESULTS)) | {"target_year": target})
    parts: list[Part] = []
    planned = None
    if options.zones is not None:
        outcome.tables["zones"], planned = _zoned(options.zones, options.density_field, log)
        outcome.values["zoning"] = round(planned)
        parts.append(
            report.table_part(_("Zoning plan"), _by_density(outcome.tables["zones"]), _ZONING_COLUMNS)
        )
    elif options.method == "zoning":
        raise SebekeError(Message("NO_ZONES", "The zoning method needs polygons with their planned density."))
    draw = None
    if census is not None:
        years, people = _read_census(census, log)
        log.problems += require_range(
            phrase(_("Target year")), target, years[-1], years[-1] + _MAX_YEARS_AHEAD
        )
        saturation = _saturation(options, planned, people, log)
        log.stop_on_problems()
        trends = fit_trends(years, people, saturation, figures, log)
        outcome.tables["projection"] = projection = _projection(trends, int(years[-1]), target)
        for name in trends:
            last = projection.columns[name][-1]
            outcome.values[name] = None if math.isnan(last) else int(last)
        outcome.values["growth_rate"] = trends["iller_bank"].rate
        draw = partial(_draw, years, people, projection, options.method, planned)
        parts[:0] = [*_census_parts(years, people, trends, outcome), Plot(phrase(_("Projections")), draw)]
    elif options.method != "zoning":
        raise SebekeError(Message("NO_CENSUS", "Choose a census table with the fields year and population."))

    method, chosen = phrase(METHODS[options.method]), outcome.values[options.method]
    if not chosen:
        raise SebekeError(
            Message(
                "NO_POPULATION",
                "The method “{method}” projects no population for {year}. Choose another method.",
                method=method,
                year=target,
            )
        )
    outcome.values["population"] = chosen
    answer = Message(
        "POPULATION",
        "The population of {year} is {people} ({method}).",
        year=target,
        people=chosen,
        method=method,
    )
    log.notes.append(answer)
    report.add_report(outcome, _("Future population"), [answer, *parts], log, draw)
    return outcome


def with_whole_counts(table: Table, item: Field) -> Table:
    """People and animals are counted whole, so 12.000 is twelve thousand."""
    return table.with_columns(
        {
            column: objects(
                re.sub("[.,]", "", cell)
                if isinstance(cell, str) and _THOUSANDS.fullmatch(cell.strip())
                else cell
                for cell in table.columns[column].tolist()
            )
            for column in columns_for(table, item)
        }
    )


def _read_census(table: Table, log: Log) -> tuple[Floats, Floats]:
    if not all(columns_for(table, item) for item in (_YEAR, _PEOPLE)):
        raise SebekeError(
            Message("BAD_CENSUS", "{layer}: a census needs the fields year and population.", layer=table.name)
        )
    rows = read_features(with_whole_counts(table, _PEOPLE), CENSUS, log)
    log.stop_on_problems()
    counted = rows.has("year") | rows.has("population")
    for name in CENSUS.inputs:
        for row in np.flatnonzero(counted & (rows[name] % 1 != 0)):
            problem = Message("BAD_CENSUS", "it needs a whole number, without a thousands mark.")
            if np.isnan(rows[name][row]):
                problem = Message("BAD_CENSUS", "it is empty. Fill it in, or delete the row.")
            log.problems.append(cell_problem(table.name, f"#{row + 1}", name, problem))
    log.stop_on_problems()
    years, people = np.unique(np.column_stack([rows["year"], rows["population"]])[counted], axis=0).T
    if twice := sorted(set(years[1:][np.diff(years) == 0].astype(int).tolist())):
        raise SebekeError(
            Message(
                "BAD_CENSUS",
                "{layer}, field year: {years} has more than one population. Keep one town, and one census "
                "per year.",
                layer=table.name,
                years=listed(twice),
            )
        )
    if len(years) < 2:
        raise SebekeError(
            Message(
                "FEW_CENSUSES",
                "{layer} has {count} {count:census|censuses}, and a growth rate needs at least two. Add an "
                "earlier count, or use the zoning method without a census.",
                layer=table.name,
                count=len(years),
            )
        )
    return years, people


def _saturation(options: PopulationOptions, planned: float | None, people: Floats, log: Log) -> float | None:
    saturation = planned if options.saturation is None else options.saturation
    needed = options.method == "declining"
    if saturation is None:
        (log.problems if needed else log.notes).append(
            Message("NO_SATURATION", "Declining growth needs the saturation population, or a zoning plan.")
        )
    elif saturation <= people.max():
        (log.problems if needed or options.saturation is not None else log.warnings).append(
            Message(
                "SATURATION_LOW",
                "Declining growth needs a saturation population above every census, but {saturation:.0f} is "
                "not above {count:.0f}. Raise it, or leave it empty and choose another method.",
                saturation=saturation,
                count=people.max(),
            )
        )
        return None
    return saturation


def fit_trends(
    years: Floats, people: Floats, saturation: float | None, figures: Figures, log: Log
) -> dict[str, Trend]:
    def mean_slope(values: Floats) -> float:
        return float(np.mean(np.diff(values) / np.diff(years)))

    last, step, growth = people[-1], mean_slope(people), mean_slope(np.log(people))
    found = 100 * ((last / people[0]) ** (1 / (years[-1] - years[0])) - 1)
    percent = float(np.clip(found, figures["least_growth_percent"], figures["most_growth_percent"]))
    if min(found, step, growth) < 0:
        log.warnings.append(
            Message(
                "SHRINKING",
                "The town is shrinking. A projection below the last census of {count:.0f} would not serve "
                "today's population; the İller Bankası method still applies growth.",
                count=last,
            )
        )
    if not math.isclose(found, percent):
        log.warnings.append(
            Message(
                "RATE_HELD",
                "The censuses give a growth rate of {found:.2f}% per year; the İller Bankası method limits "
                "it to {used:g}%.",
                found=found,
                used=percent,
            )
        )
    trends = {
        "iller_bank": Trend(
            percent,
            Message("FORMULA", "N·(1 + Ç/100)^t, Ç = {rate:.3f}", rate=percent),
            lambda t: last * (1 + percent / 100) ** t,
        ),
        "arithmetic": Trend(
            step, Message("FORMULA", "N + k·t, k = {rate:.2f}", rate=step), lambda t: last + step * t
        ),
        "geometric": Trend(
            growth,
            Message("FORMULA", "N·e^(k·t), k = {rate:.5f}", rate=growth),
            lambda t: last * np.exp(growth * t),
        ),
    }
    if saturation is not None:
        room, closing = saturation - last, -mean_slope(np.log(saturation - people))
        trends["declining"] = Trend(
            closing,
            Message(
                "FORMULA",
                "N + (S − N)·(1 − e^(−k·t)), S = {top:.0f}, k = {rate:.5f}",
                top=saturation,
                rate=closing,
            ),
            lambda t: last + room * (1 - np.exp(-closing * t)),
        )
    return trends


def _projection(trends: dict[str, Trend], last: int, target: int) -> Table:
    years = np.arange(last, target + 1.0)
    columns = {name: np.full(len(years), np.nan) for name in PROJECTION.results} | {"year": years}
    for name, trend in trends.items():
        with np.errstate(over="ignore"):
            people = np.round(trend.after(years - last))
        columns[name] = np.where((people > 0) & (people < 1e15), people, np.nan)
    return Table("projection", len(years), columns, schema=PROJECTION)


def _zoned(table: Table, density_field: str, log: Log) -> tuple[Table, float]:
    column = (
        find_column(table, density_field) if density_field else next(iter(columns_for(table, _DENSITY)), None)
    )
    shapes = shapely.make_valid(table.shapes)
    hectares = np.nan_to_num(shapely.area(shapes)) / 1e4
    if column is None or not hectares.any() or not table.in_metres:
        raise SebekeError(
            Message(
                "BAD_ZONES",
                "{layer} must have polygons with a CRS, and people per hectare in the field {field}.",
                layer=table.name,
                field=density_field or _DENSITY.name,
            )
        )
    fields = [Field("id", "", "text"), replace(_DENSITY, name=column, aliases="")]
    density = read_features(table, Schema("zones", fields), log)[column]
    log.stop_on_problems()
    if (unknown := np.isnan(density) | (hectares == 0)).any():
        log.warnings.append(
            Message(
                "NO_DENSITY",
                "{layer}, {features:feature|features} {features}: there is no density or no area, so nobody "
                "is counted there.",
                layer=table.name,
                features=listed(f"#{row + 1}" for row in np.flatnonzero(unknown)),
            )
        )
    settled = density > 0
    twice = hectares[settled].sum() - shapely.area(shapely.union_all(shapes[settled])) / 1e4
    if twice > _OVERLAP_SHARE * hectares[settled].sum():
        log.warnings.append(
            Message(
                "ZONES_OVERLAP",
                "{layer}: the polygons overlap by {area:.1f} ha, whose people are counted twice.",
                layer=table.name,
                area=twice,
            )
        )
    people = np.where(unknown, np.nan, density * hectares)
    zones = table.with_columns({"density": density, "area_ha": hectares, "population": people.round()})
    zones.schema = _ZONING
    return zones, float(np.nansum(people))


_ZONING_COLUMNS = {"density": 0, "area_ha": 2, "population": 0}


def _by_density(zones: Table) -> Table:
    density, area = zones.columns["density"], zones.columns["area_ha"]
    areas = {value: area[density == value].sum() for value in np.unique(density[~np.isnan(density)]).tolist()}
    rows = [(value, float(hectares), value * float(hectares)) for value, hectares in areas.items()]
    return Table.of_rows("zones", list(_ZONING_COLUMNS), rows, schema=_ZONING)


def _census_parts(years: Floats, people: Floats, trends: dict[str, Trend], outcome: Outcome) -> list[Part]:
    counts = Table("census", len(years), {"year": years, "population": people}, schema=CENSUS)
    return [
        report.table_part(_("Censuses"), counts, {"year": 0, "population": 0}),
        DataTable(
            phrase(_("Comparison of the methods")),
            [Column(phrase(_("Method"))), Column(phrase(_("Formula"))), Column(phrase(_("Population")), 0)],
            [(phrase(METHODS[name]), trend.formula, outcome.values[name]) for name, trend in trends.items()],
            phrase(_("N is the last census, and t the years since then (§1.3.2.1).")),
        ),
    ]


def _draw(
    years: Floats, people: Floats, projection: Table, chosen: str, planned: float | None, translate: Translate
) -> Any:
    axes = report.new_axes(translate, _("Year"), _("Population"))
    axes.plot(years, people, "o-", color="black", linewidth=0.8, label=translate(_("Censuses")))
    for name, colour in zip(list(METHODS)[:4], _COLOURS, strict=True):
        values = projection.columns[name]
        if not np.isnan(values).all():
            label = translate(METHODS[name]) + ("" if np.isnan(values[-1]) else f": {values[-1]:.0f}")
            style: dict[str, Any] = {"linewidth": 2.4} if name == chosen else {"linestyle": "--"}
            axes.plot(projection.columns["year"], values, color=colour, label=label, **style)
    if planned is not None:
        axes.axhline(
            planned, color=plots.GREY, linestyle=":", label=f"{translate(METHODS['zoning'])}: {planned:.0f}"
        )
    axes.set_ylim(bottom=0)
    return report.with_legend(axes)

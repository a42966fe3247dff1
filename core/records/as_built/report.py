"""The as-built record as a document: a map, the deviations, the violations and the coordinate schedule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Bools, Objects
from ...base.messages import Message, Translate, phrase
from ...base.messages import translatable as _
from ...render import plots
from ...render.checks import checks_parts
from ...render.document import Column, DataTable, Notice, Part, Plot, Section, Text
from ...render.html import report_file
from ...render.pipe_names import material_name
from ...tables.ledger import CheckResult
from ...tables.outcome import FileMaker
from ...tables.table import Table
from .deviations import Deviations

KINDS_OF_DEVIATION = {
    "position": (_("Position (m)"), "o", plots.ORANGE),
    "depth": (_("Axis level (m)"), "v", plots.PURPLE),
    "diameter": (_("Diameter (mm)"), "s", plots.GREEN),
    "material": (_("Material"), "D", plots.BROWN),
    "class": (_("Pressure class (bar)"), "p", plots.SKY),
    "extra": (_("Not in the design"), "X", plots.RED),
}
_WORDS = {
    "pipes": _("Pipe"),
    "nodes": _("Node"),
    "survey": _("Survey"),
    "pipe": _("Pipe"),
    "junction": _("Junction"),
    "reservoir": _("Reservoir"),
    "tank": _("Tank"),
    "hydrant": _("Hydrant"),
    "valve": _("Valve"),
    "meter": _("Meter"),
    "air_valve": _("Air valve"),
    "washout": _("Washout"),
    "pump": _("Pump"),
}
_SURVEYED: dict[str, Text] = {"xyz": "x, y, z", "xy": "x, y", "none": phrase(_("Not surveyed"))}
_MAX_LABELS = 40


def as_built_report(
    summary: Message,
    deviations: Deviations,
    designed: Objects,
    built: tuple[Objects, Bools],
    schedule: Table,
    checks: Sequence[CheckResult],
) -> FileMaker:
    limits, findings = deviations.tolerances, deviations.log.findings
    tolerances = Message(
        "TOLERANCES",
        "A deviation is listed if it exceeds {position:g} m in plan, {depth:g} m in level or {diameter:g} "
        "mm in diameter. The principles give no tolerances; these are the run's settings.",
        position=limits.position_m,
        depth=limits.depth_m,
        diameter=limits.diameter_mm,
    )
    overview: list[Part] = [
        summary,
        tolerances,
        Plot(phrase(_("As built and as designed")), partial(_map, deviations, designed, built)),
    ]
    listed = DataTable(
        phrase(_("Deviations from the design")),
        _columns(
            (_("Layer"), None),
            (_("Id"), None),
            (_("Type of deviation"), None),
            (_("Designed"), None),
            (_("As built"), None),
            (_("Difference"), 3),
            (_("Tolerance"), 2),
        ),
        [
            (
                phrase(_WORDS[item.layer]),
                item.feature_id,
                phrase(KINDS_OF_DEVIATION[item.what][0]),
                *(
                    material_name(cell) if isinstance(cell, str) else cell
                    for cell in (item.designed, item.built)
                ),
                item.value,
                item.limit,
            )
            for item in deviations.found
        ],
    )
    violations = [item for item in findings if item.severity == "violation"]
    compliance: list[Part] = [
        *checks_parts(checks),
        Message("VIOLATIONS", "Violations found: {count}.", count=len(violations)),
    ]
    if unchecked := Counter(item.code for item in findings if item.severity == "unchecked"):
        codes = ", ".join(f"{code} × {count}" for code, count in unchecked.most_common())
        compliance.append(
            Notice(Message("UNCHECKED", "Not checked, for lack of data: {codes}.", codes=codes))
        )
    compliance += [
        Notice(warning)
        for warning in deviations.log.warnings
        if warning.code in ("NOT_CALCULATED", "NO_LIMITS", "NOMINAL_DEPTH")
    ]
    if violations:
        compliance.append(
            DataTable(
                phrase(_("Violations")),
                _columns(
                    *((name, None) for name in (_("Layer"), _("Id"), _("Code"), _("Message"), _("Clause")))
                ),
                [
                    (phrase(_WORDS[item.layer]), item.feature_id, item.code, item.message, item.clause)
                    for item in violations
                ],
            )
        )
    sections = [
        Section(phrase(_("Compliance as built")), compliance),
        Section(phrase(_("Survey and deviations")), [*overview, listed] if deviations.found else overview),
        Section(phrase(_("Coordinate schedule")), [_schedule(schedule)]),
    ]
    return report_file(phrase(_("As-built record")), sections)


def _columns(*headings: tuple[str, int | None]) -> list[Column]:
    return [Column(phrase(heading), decimals) for heading, decimals in headings]


def _schedule(table: Table) -> DataTable:
    decimals = 8 if np.abs(table.columns["x"].astype(float)).max() <= 360 else 3
    return DataTable(
        phrase(_("Coordinates of every component")),
        _columns(
            (_("Id"), None),
            (_("Kind"), None),
            (_("Chainage (m)"), 2),
            (_("East"), decimals),
            (_("North"), decimals),
            (_("Axis level (m)"), 3),
            (_("Ground level (m)"), 3),
            (_("Cover (m)"), 2),
            (_("Diameter (mm)"), 0),
            (_("Material"), None),
            (_("Surveyed"), None),
        ),
        [
            (
                name,
                phrase(_WORDS.get(kind, _("Control valve"))),
                *rest,
                material_name(material or ""),
                _SURVEYED[survey],
            )
            for name, kind, *rest, material, survey in zip(*table.columns.values(), strict=True)
        ],
        phrase(
            _(
                "Coordinates are in the CRS of the pipe layer. What was not surveyed keeps its input "
                "coordinates."
            )
        ),
    )


def _map(
    deviations: Deviations, designed: Objects, built: tuple[Objects, Bools], translate: Translate
) -> Any:
    from matplotlib.collections import LineCollection

    figure = plots.new_figure(180, 150)
    axes = figure.add_subplot(aspect="equal")
    shapes, surveyed = built
    for lines, label, style in (
        (designed, _("Designed"), {"colors": plots.GREY, "linewidths": 0.6, "linestyles": "dashed"}),
        (shapes[surveyed], _("As built"), {"colors": plots.BLUE, "linewidths": 1.1}),
    ):
        axes.add_collection(
            LineCollection(list(map(shapely.get_coordinates, lines)), label=translate(label), **style)
        )
    for size, (what, (label, shape, colour)) in enumerate(KINDS_OF_DEVIATION.items()):
        if places := [item.at for item in deviations.found if item.what == what]:
            axes.scatter(
                *np.array(places).T,
                s=30 + 14 * size,
                c="none",
                marker=shape,
                edgecolors=colour,
                label=translate(label),
                zorder=3,
            )
    named = {(item.layer, item.feature_id): item for item in deviations.found}
    for item in named.values() if len(named) <= _MAX_LABELS else ():
        axes.annotate(plots.literal(item.feature_id), item.at, (6, 5), textcoords="offset points", fontsize=7)
    axes.autoscale()
    axes.set_axis_off()
    figure.legend(loc="lower center", ncol=4, fontsize=8, frameon=False)
    figure.get_layout_engine().set(rect=(0, 0.08, 1, 0.92))
    return figure

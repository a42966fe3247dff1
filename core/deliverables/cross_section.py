"""The job that draws a road's cross-sections."""

from __future__ import annotations

import numpy as np

from ..base.messages import translatable as _
from ..corridor.check import find_violations, read_corridor
from ..corridor.cross_sections import chosen_places, cut_at
from ..corridor.utilities import Surroundings
from ..network.inputs import Inputs
from ..standards.rules import Rules
from ..tables.outcome import Log, Outcome
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from .cross_section_drawing import sections_file

CUTS = Schema(
    "cuts",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("road_id", _("Road"), "text"),
        Field("section", _("Cross-section"), "text"),
        Field("width_m", _("Road width (m)")),
        Field("utilities", _("Utilities found"), "integer"),
        Field("flags", _("Flags"), "text"),
    ],
)


def no_pipes() -> Table:
    """For a section of a road in which no water pipe is drawn yet."""
    return Table("pipes", 0, {}, np.zeros(0, dtype=object))


def cross_section(
    inputs: Inputs, rules: Rules, log: Log, given: Surroundings, points: Table | None
) -> Outcome:
    corridor = read_corridor(inputs, given, rules, log)
    if corridor.street.roads is None:
        raise ValueError("a cross-section needs the roads")
    names, places = chosen_places(corridor.street.roads, points, log)
    found_violations = find_violations(corridor, rules, log.part(0.2, 0.8))
    cuts = [
        cut_at(name, place, corridor.street.roads, corridor, found_violations)
        for name, place in zip(names, places, strict=True)
    ]
    rows, violations = [], 0
    for cut in cuts:
        remarks = [remark for item in cut.found for remark in item.remarks]
        violations += sum(severity == "violation" for severity, _message in remarks)
        codes = dict.fromkeys(
            "UNCHECKED" if severity == "unchecked" else text.code for severity, text in remarks
        )
        rows.append(
            (cut.name, cut.road, cut.template.name, cut.width, len(cut.found), ",".join(codes) or None)
        )
    table = Table.of_rows("cuts", list(CUTS.results), rows, objects(cut.line for cut in cuts), CUTS)
    return Outcome({"cuts": table}, {"violations": violations}, {"plot": sections_file(cuts, rules)})

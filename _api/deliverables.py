"""The design report, and the plans for CAD."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from geopandas import GeoDataFrame

from ..core.compliance.load_cases import CaseOptions
from ..core.costing.bill import TrenchOptions
from ..core.costing.prices import PRICES
from ..core.deliverables.design_report import ReportOptions, write_report
from ..core.deliverables.plans import PLANS, draw_plans, read_subject
from ..core.network.inputs import Inputs
from ..core.render.dxf import dxf_file
from ..core.render.sheets import SheetOptions, sheet_index
from ..core.sewer.network import SewerInputs
from ..core.tables.field_map import FieldMap
from ..core.tables.outcome import Log, Outcome
from ..core.tables.reading import ReadOptions
from .call import Call, Result, Sheet


def networks(
    call: Call, pipes: Any, nodes: Any, sewers: Any, manholes: Any, one_mapping: bool = False
) -> tuple[Inputs | None, SewerInputs | None]:
    """With both, the field mapping and the diameters' unit are the water layers', unless `one_mapping`."""
    given = call.settings
    water = None if pipes is None and nodes is None else call.inputs(pipes, nodes)
    if sewers is None and manholes is None:
        return water, None
    mapped = water.options if water else ReadOptions(FieldMap.parse(given.field_map), given.diameter_unit)
    return water, SewerInputs(
        call.table(sewers, "sewers"),
        call.optional(manholes, "manholes"),
        None if given.dem is None else call.frames.terrain(given.dem),
        ReadOptions() if water and not one_mapping else mapped,
        given.tolerance,
    )


def report(
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    *,
    sewers: GeoDataFrame | None = None,
    manholes: GeoDataFrame | None = None,
    findings: Sequence[GeoDataFrame] = (),
    sections: Sequence[str | Path] = (),
    fire: bool = True,
    failures: str = "none",
    title: str = "",
    author: str = "",
    prices: Sheet | None = None,
    paving: str = TrenchOptions.paving,
    wall_angle: float = TrenchOptions.wall_deg,
    **settings: Any,
) -> Result:
    """The design report.

    Write it with `save("report", path, language)`, and its tables with `save("xlsx", …)`.
    """
    call = Call(settings)
    water, drains = networks(call, pipes, nodes, sewers, manholes)
    options = ReportOptions(
        CaseOptions(fire, failures, call.settings.storeys),
        [call.table(frame, "findings") for frame in findings],
        [Path(name) for name in sections],
        title,
        author,
        TrenchOptions(paving, wall_angle),
        call.optional(prices, "prices", PRICES),
    )
    return call.result(write_report(water, drains, call.rules(), call.log, options))


def plan_sheets(
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    *,
    sewers: GeoDataFrame | None = None,
    manholes: GeoDataFrame | None = None,
    background: Sequence[GeoDataFrame] = (),
    plans: Sequence[str] = tuple(PLANS),
    scale: int = SheetOptions.scale,
    paper: str = SheetOptions.paper,
    text_height: float = SheetOptions.text_mm,
    **settings: Any,
) -> Result:
    """The sheet index in `result.sheets`, and the plans through `save("dxf", path, language)`.

    Layouts and PDFs need QGIS.
    """
    call = Call(settings)
    water, drains = networks(call, pipes, nodes, sewers, manholes)
    behind = [call.table(frame, "background") for frame in background]
    subject = read_subject(water, drains, behind, call.rules(), call.log)
    options = SheetOptions(tuple(plans), scale, paper, text_height)
    sheets = subject.sheets(options)
    call.log.warnings += [caution for key in plans for caution in subject.cautions[key]]
    outcome = Outcome({"sheets": sheet_index(sheets)}, {"sheet_count": len(sheets)})
    outcome.files["dxf"] = lambda _suffix, translate: dxf_file(
        draw_plans(subject, options, translate, Log()), translate
    )
    return call.result(outcome)

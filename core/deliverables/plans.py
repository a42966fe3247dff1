"""The job that draws the calculation, construction and operating plans."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ..base.arrays import Objects
from ..base.messages import Cancelled, Message, SebekeError, Translate, listed
from ..base.messages import translatable as _
from ..compliance.load_cases import CaseOptions
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.nominal_depth import nominal_depth_warnings
from ..project.whole_check import Town
from ..render.checks import verdict_sentence
from ..render.document import shown
from ..render.label_placement import LabelPlacer
from ..render.sheets import PAPERS, Drawing, Plan, SheetOptions, cut_into_sheets
from ..sewer.network import SewerInputs, SewerNetwork, read_sewers
from ..sewer.recorded import recorded_checks, sewer_findings
from ..sewer.staleness import sewers_are_current, stored_results
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.ledger import CheckResult
from ..tables.outcome import Log
from ..tables.table import Table, objects
from .plan_content import sewer_content, water_content
from .staleness import stale_results, water_is_current
from .verified_results import Stored, results_of_layers

PLANS = {
    "calculation": _("Calculation plan"),
    "construction": _("Construction plan"),
    "operating": _("Operating plan"),
}


@dataclass
class Subject:
    """What is to be drawn. Results are None where there are none that fit the layers."""

    water: Network | None = None
    water_results: Stored | None = None
    sewers: SewerNetwork | None = None
    sewer_results: Features | None = None
    background: list[Table] = field(default_factory=list)
    cautions: dict[str, list[Message]] = field(default_factory=lambda: {key: [] for key in PLANS})
    """For each plan: why it shows no results, or why its levels are not to be built to."""
    checks: list[CheckResult] = field(default_factory=list)
    """Empty if there is no verdict."""

    def sheets(self, options: SheetOptions) -> Objects:
        layers = [self.water.pipes, self.water.nodes] if self.water else []
        layers += [self.sewers.sewers, self.sewers.manholes] if self.sewers else []
        return cut_into_sheets(
            np.concatenate([item.geometry for item in layers]), PAPERS[options.paper], options.scale
        )


def require_some_network(water: Inputs | None, sewers: SewerInputs | None) -> None:
    if water is None and sewers is None:
        raise SebekeError(Message("NO_LAYER", "Choose a layer of pipes, of sewers, or both."))


def read_subject(
    water: Inputs | None, sewers: SewerInputs | None, background: list[Table], rules: Rules, log: Log
) -> Subject:
    require_some_network(water, sewers)
    subject = Subject(background=background)
    lacks = subject.cautions["calculation"]
    if water is not None:
        subject.water = assemble(water, rules, log, uses_roles=False)
        stored = Stored.read(subject.water)
        fits = stored.is_calculated and water_is_current(subject.water, stored, water, rules, log)
        subject.water_results = stored if fits else None
        lacks += [] if fits else [_lack(water.pipes.name, stored.is_calculated)]
        subject.cautions["construction"] += nominal_depth_warnings(subject.water, rules)
    if sewers is not None:
        subject.sewers = read_sewers(sewers, log)
        results = stored_results(subject.sewers.sewers)
        calculated = bool(results.has("design_ls").any())
        fits = calculated and sewers_are_current(subject.sewers, results)
        subject.sewer_results = results if fits else None
        lacks += [] if fits else [_lack(sewers.sewers.name, calculated)]
    return subject


def judge_subject(
    subject: Subject,
    water: Inputs | None,
    sewers: SewerInputs | None,
    rules: Rules,
    cases: CaseOptions,
    town: Town,
    log: Log,
) -> None:
    """The verdict that the report gives. A network that has no current results has none."""
    checks = []
    if water is not None:
        if subject.water_results is None:
            return
        try:
            checks += results_of_layers(water, rules, log, cases, town).checks
        except Cancelled:
            raise
        except SebekeError as error:  # The plans are worth having without it.
            log.warnings += error.messages
            return
    if sewers is not None:
        checks += recorded_checks(sewers, rules, sewer_findings(sewers), alone=water is None)
    subject.checks = checks


def _lack(layer: str, calculated: bool) -> Message:
    if calculated:
        return stale_results(layer)
    return Message("NO_RESULTS", "{layer} has no results, so no flows are shown.", layer=layer)


def draw_plans(subject: Subject, options: SheetOptions, translate: Translate, log: Log) -> Drawing:
    sheets, plans = subject.sheets(options), []
    for number, key in enumerate(options.plans):
        contents = []
        if subject.water:
            contents.append(
                water_content(subject.water, subject.water_results, key, options.scale, translate)
            )
        if subject.sewers:
            contents.append(
                sewer_content(subject.sewers, subject.sewer_results, key, options.scale, translate)
            )
        plan = Plan(key, translate(PLANS[key]), [mark for content in contents for mark in content.marks])
        plan.notes = [note for content in contents for note in content.notes]
        plan.notes += [shown(caution, translate) for caution in subject.cautions[key]]
        log.warnings += subject.cautions[key]
        placer = LabelPlacer(plan.marks, sheets, options.scale, options.text_mm)
        # A line's label has the fewest good places, so it chooses before the points'.
        texts = sorted(
            (text for content in contents for text in content.texts), key=lambda text: -text[3].length
        )
        for place, (name, text, colour, shape) in enumerate(texts):
            if place % 50 == 0:
                log.progress((number + place / len(texts)) / len(options.plans))
            if shape.length:
                placer.along_line(name, text, colour, shape)
            else:
                placer.at_point(name, text, colour, shapely.centroid(shape))
        plan.labels = placer.labels
        if placer.crowded:
            log.warnings.append(
                Message(
                    "LABELS_CROWDED",
                    "{plan}: there is no room to label {features}. Choose a larger scale or smaller text.",
                    plan=plan.title,
                    features=listed(placer.crowded),
                )
            )
        plans.append(plan)
    verdict = shown(verdict_sentence(row.status for row in subject.checks), translate)
    return Drawing(options, sheets, plans, _outlines(subject.background, sheets), verdict)


def _outlines(tables: list[Table], sheets: Objects) -> Objects:
    """The background's lines and the edges of its areas, where a sheet shows them."""
    parts = shapely.get_parts(np.concatenate([objects([]), *(table.shapes for table in tables)]))
    kinds = shapely.get_type_id(parts)
    lines = shapely.force_2d(
        np.concatenate([parts[kinds == 1], shapely.get_parts(shapely.boundary(parts[kinds == 3]))])
    )
    margin = np.sqrt(sheets[0].area) / 10
    return np.asarray(lines[np.unique(shapely.STRtree(lines).query(shapely.buffer(sheets, margin))[1])])

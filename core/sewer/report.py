"""The report of sewers: a summary, the calculation table, the manholes, profiles and quantities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..costing.bill import Bill, TrenchOptions
from ..render.checks import checks_parts
from ..render.document import Cell, Column, DataTable, Notice, Part, Section, Tone
from ..render.findings import findings_section
from ..render.html import report_file
from ..render.pipe_names import product_name
from ..standards.rules import Rules, load_rules
from ..standards.verdict import verdict_of
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import read_features
from ..tables.schema import Schema
from ..tables.table import Table
from .cover import required_cover
from .criteria import Criteria, criteria_with
from .network import SewerInputs, SewerNetwork, read_sewers
from .profiles import Profiles, in_sheets, route_from, runs, size_text, slope_text
from .quantities import sewer_bill
from .staleness import results_are_current
from .verdict import judge_sewers

_MAX_PLOTS = 4
_SEWERS_IN_A_PLOT = 14
_SEWERS_ON_A_SHEET = 20
_KINDS = {"sanitary": _("Sanitary sewer"), "storm": _("Storm sewer"), "combined": _("Combined sewer")}


@dataclass
class Deliverables:
    start: str = ""
    """The manhole at which the single longitudinal profile begins."""
    trench: TrenchOptions = field(default_factory=TrenchOptions)
    translate: Translate = str
    """For the table of quantities."""


def sewer_sections(inputs: SewerInputs, log: Log, rules: Rules | None = None) -> list[Section]:
    """The sections for layers that a sewer job has written. Nothing is calculated again."""
    written = _Written(read_sewers(inputs, log), log)
    written.forget_outdated(log)
    rules = rules or load_rules()
    return written.sections(sewer_bill(written.network, criteria_with(rules.overrides), written.drops, rules))


def deliver(
    outcome: Outcome,
    network: SewerNetwork,
    criteria: Criteria,
    formula: str,
    wanted: Deliverables,
    rules: Rules,
    log: Log,
    more_basis: Sequence[Part] = (),
) -> Outcome:
    """Add the verdict, the quantities, the longitudinal profiles and the report to a job's outcome."""
    outcome.checks = judge_sewers(network, criteria, log)
    outcome.values["verdict"] = verdict_of(outcome.checks)
    written = _Written(network, log, outcome)
    bill = sewer_bill(network, criteria, written.drops, rules, wanted.trench, outcome.tables.get("inlets"))
    outcome.tables["quantities"] = bill.table(wanted.translate)
    outcome.values["excavation"] = sum(item.quantity for item in bill.items if item.work == "excavation")
    drawn = route_from(network, wanted.start)

    def report(suffix: str, translate: Translate) -> str | bytes:
        summary, *rest = written.sections(bill)
        basis = _basis(network, criteria, formula, log)
        basis.parts += more_basis
        summary.parts[:0] = checks_parts(outcome.checks)
        summary.parts += [
            Notice(warning) for warning in log.warnings if warning.code not in ("VIOLATIONS", "UNCHECKED")
        ]
        sections = [summary, basis, *rest, _findings(log)]
        return report_file(phrase(_("Sewer calculation")), sections)(suffix, translate)

    outcome.files |= {
        "report": report,
        "plot": written.profiles.drawing(drawn),
        "sections": written.profiles.book(in_sheets(written.runs, _SEWERS_ON_A_SHEET), log.progress),
    }
    return outcome


def _results(features: Features, table: Table, log: Log) -> Features:
    schema = Schema(features.schema.layer, list(features.schema.results.values()))
    results = read_features(table.take(np.arange(len(features))), schema, log)
    log.stop_on_problems()
    return results


def _columns(*headings: tuple[str, int | None]) -> list[Column]:
    return [Column(phrase(heading), decimals) for heading, decimals in headings]


class _Written:
    """A network with the results that a job has written on it."""

    def __init__(self, network: SewerNetwork, log: Log, outcome: Outcome | None = None) -> None:
        self.network = network
        self.of_sewers, self.of_manholes = (
            _results(features, outcome.tables[features.schema.layer] if outcome else features.table, log)
            for features in (network.sewers, network.manholes)
        )
        self.drops = self.of_manholes["drop_m"]
        self.profiles = Profiles(network, self.of_sewers, self.drops)
        self.runs = runs(network)
        self.outdated: Message | None = None

    def forget_outdated(self, log: Log) -> None:
        """Empty all results if they no longer follow from the layers' levels, sizes and inflows."""
        network, results = self.network, self.of_sewers
        if not results.has("flags").any() and not results.has("ok").any():
            return
        if results_are_current(network, results, self.of_manholes):
            return
        for stored in (results, self.of_manholes):
            for name, item in stored.schema.inputs.items():
                stored.put(name, "" if item.is_text else np.nan)
        self.outdated = Message(
            "OUTDATED",
            "The sewers were changed after they were calculated, so their results are left out. Run Check "
            "sewers.",
        )
        log.warnings.append(self.outdated)

    def sections(self, bill: Bill) -> list[Section]:
        sheets = in_sheets(self.runs, _SEWERS_IN_A_PLOT)
        plots: list[Part] = [self.profiles.section(sheet).plot() for sheet in sheets[:_MAX_PLOTS]]
        if len(sheets) > _MAX_PLOTS:
            plots.insert(
                0,
                Message(
                    "PHRASE",
                    "The longest routes are shown. The sewer algorithms write all longitudinal profiles as "
                    "a PDF.",
                ),
            )
        quantities = bill.section()
        quantities.title = phrase(_("Sewer quantities"))
        return [
            Section(phrase(_("Sewers")), self._summary()),
            Section(
                phrase(_("Sewer calculation table")),
                [*self._storm_table(), self._sewer_table(), self._manhole_table()],
            ),
            Section(phrase(_("Longitudinal profiles of the sewers")), plots),
            quantities,
        ]

    def _summary(self) -> list[Part]:
        network = self.network
        ok = np.concatenate([self.of_sewers["ok"], self.of_manholes["ok"]])
        failing, unchecked = int((ok == 0).sum()), int(np.isnan(ok).sum())
        parts: list[Part] = [Notice(self.outdated)] if self.outdated else []
        if failing:
            parts.append(
                Notice(
                    Message("PHRASE", "Sewers and manholes that violate a limit: {count}.", count=failing),
                    "violation",
                )
            )
        if unchecked:
            parts.append(
                Notice(
                    Message(
                        "PHRASE", "Sewers and manholes that are not fully checked: {count}.", count=unchecked
                    )
                )
            )
        flushed = sum("FLUSH" in flags for flags in self.of_sewers["flags"])
        rows: list[list[Cell]] = [
            [phrase(_("Sewers")), len(network.sewers)],
            [phrase(_("Length (m)")), round(float(network.sewers["length_m"].sum()), 1)],
            [phrase(_("Manholes")), int((~network.is_outfall).sum())],
            [phrase(_("Drop manholes")), int((self.drops > 0).sum())],
            [phrase(_("Pump stations")), int((network.manholes["pump"] == 1).sum())],
            [phrase(_("Sewers that need flushing")), flushed],
            [phrase(_("Maximum depth (m)")), round(float(np.fmax.reduce(self.of_manholes["depth_m"])), 2)],
        ]
        return [
            *parts,
            DataTable(phrase(_("Summary")), _columns((_("Item"), None), (_("Value"), None)), rows),
        ]

    def _tones(self, results: Features, rows: Sequence[int]) -> list[Tone]:
        ok = results["ok"]
        return ["" if ok[row] == 1 else "violation" if ok[row] == 0 else "unchecked" for row in rows]

    def _sewer_table(self) -> DataTable:
        network, results = self.network, self.of_sewers
        sewers, graph, ground = network.sewers, network.graph, network.manholes["ground_m"]
        slope, order = network.slope, np.concatenate(self.runs).tolist()
        columns = _columns(
            (_("Sewer"), None),
            (_("From"), None),
            (_("To"), None),
            (_("Length (m)"), 2),
            (_("Ground, start (m)"), 2),
            (_("Ground, end (m)"), 2),
            (_("Invert, start (m)"), 3),
            (_("Invert, end (m)"), 3),
            (_("Size and material"), None),
            (_("Slope"), None),
            (_("Q full (L/s)"), 1),
            (_("V full (m/s)"), 2),
            (_("Q (L/s)"), 2),
            ("h/D", 2),
            (_("V (m/s)"), 2),
            (_("Cover (m)"), 2),
            (_("Flags"), None),
        )
        rows = [
            [
                *(sewers[name][row] for name in ("id", "from_node", "to_node", "length_m")),
                ground[graph.start[row]],
                ground[graph.end[row]],
                sewers["inv_from_m"][row],
                sewers["inv_to_m"][row],
                size_text(sewers, row),
                slope_text(slope[row]),
                *(
                    results[name][row]
                    for name in ("full_ls", "full_ms", "design_ls", "fill", "vel_ms", "cov_min_m")
                ),
                results["flags"][row].replace(",", ", "),
            ]
            for row in order
        ]
        note = phrase(
            _(
                "Listed route by route, going downstream. The cover is the minimum along the sewer, above "
                "its inside crown."
            )
        )
        return DataTable(phrase(_("Sewers")), columns, rows, note, self._tones(results, order))

    def _storm_table(self) -> list[DataTable]:
        sewers, results = self.network.sewers, self.of_sewers
        if not results.has("sum_ha").any():
            return []
        columns = _columns(
            (_("Sewer"), None),
            (_("Total area drained (ha)"), 3),
            (_("Mean runoff coefficient"), 3),
            (_("Duration (min)"), 2),
            (_("Intensity (L/s/ha)"), 1),
            (_("C·I·A (L/s)"), 2),
            (_("Design flow (L/s)"), 2),
        )
        given = [results[name] for name in ("sum_ha", "mean_c", "time_min", "rain_lsha")]
        cells = np.column_stack([*given, given[0] * given[1] * given[3], results["design_ls"]])
        rows = [[sewers["id"][row], *cells[row].tolist()] for row in np.concatenate(self.runs)]
        note = phrase(
            _(
                "The duration is the longest inlet time plus travel time to the sewer's start, at full-bore "
                "velocities. The design flow is C·I·A or, if greater, that of an upstream sewer, plus other "
                "inflows."
            )
        )
        return [DataTable(phrase(_("Storm flows")), columns, rows, note)]

    def _manhole_table(self) -> DataTable:
        manholes, results = self.network.manholes, self.of_manholes
        given, found = (
            ("id", "ground_m", "invert_m", "inflow_ls"),
            ("depth_m", "drop_m", "lift_m", "size_mm", "wall_mm", "flags"),
        )
        decimals = (None, 2, 3, 2, 2, 2, 2, 0, 0, None)
        fields = [manholes.schema.inputs[name] for name in given] + [
            results.schema.inputs[name] for name in found
        ]
        columns = _columns(*((item.label, places) for item, places in zip(fields, decimals, strict=True)))
        rows = list(zip(*(manholes[name] for name in given), *(results[name] for name in found), strict=True))
        return DataTable(phrase(_("Manholes")), columns, rows, tones=self._tones(results, range(len(rows))))


def _basis(network: SewerNetwork, criteria: Criteria, formula: str, log: Log) -> Section:
    sewers = network.sewers
    method = (
        Message("PHRASE", "Uniform flow by Kutter's formula, V = 100·R·√J / (b + √R), on the wetted section.")
        if formula == "kutter"
        else Message(
            "PHRASE", "Uniform flow by Manning's formula, V = R^(2/3)·√J / n, on the wetted section."
        )
    )
    roughness, cover = (
        sewers["kutter_m" if formula == "kutter" else "manning_n"],
        required_cover(network, criteria),
    )
    kinds = zip(
        sewers["kind"], np.fmax(sewers["dn_mm"], 0), sewers["material"], roughness, cover, strict=True
    )
    rows: list[list[Cell]] = []
    for kind, dn, material, rough, min_cover in sorted({key for key in kinds if key[1] > 0 and key[3] > 0}):
        size: Floats = np.array([dn])
        keys = (
            "min_slope_a",
            criteria.steepest_key,
            f"{kind}_max_fill",
            "min_velocity_ms",
            f"{kind}_max_velocity_ms",
            criteria.spacing_key,
        )
        flattest, steepest, *others = (float(criteria.banded(key, size)[0]) for key in keys)
        rows.append(
            [
                phrase(_KINDS[kind]),
                product_name(dn, material),
                rough,
                slope_text(1 / flattest),
                slope_text(1 / steepest),
                *others,
                min_cover,
            ]
        )
    columns = _columns(
        (_("Kind"), None),
        (_("Size and material"), None),
        ("b" if formula == "kutter" else "n", 3),
        (_("Minimum slope"), None),
        (_("Maximum slope"), None),
        (_("Maximum h/D"), 2),
        (_("Minimum velocity (m/s)"), 2),
        (_("Maximum velocity (m/s)"), 2),
        (_("Maximum spacing (m)"), 0),
        (_("Cover (m)"), 2),
    )
    note = phrase(
        _(
            "The İller Bankası criteria, unless overridden. The covers are the project's defaults or the "
            "user's."
        )
    )
    said = [message for message in log.notes if message.code in ("SEWAGE", "WEIGHTS", "STRIP", "OUTFALL")]
    return Section(
        phrase(_("Basis of the sewer calculation")),
        [method, *said, DataTable(phrase(_("Limits")), columns, rows, note)],
    )


def _findings(log: Log) -> Section:
    """Flushing and the like concern most sewers, and are left to the tables' flags."""
    section = findings_section(
        [item for item in log.findings if item.code not in ("FLUSH", "DROP", "GUTTER")]
    )
    legend = _(
        "Not listed here, but flagged in the tables: FLUSH marks a sewer that needs flushing, DROP a drop "
        "manhole, and GUTTER a storm sewer whose flow the gutters could carry."
    )
    section.parts.append(phrase(legend))
    return section

"""What the reports of the planning jobs share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..tables.outcome import Log, Outcome
from ..tables.table import Table
from .checks import checks_parts
from .document import DataTable, Draw, Notice, Part, Section, Text, Tone
from .html import report_file
from .plots import new_figure, plot_file
from .tables import table_from_columns

_MAX_NOTICES = 12
_LONGEST_IN_THREE_COLUMNS = 28


def table_part(title: str, table: Table, decimals: Mapping[str, int | None], note: Text = "") -> DataTable:
    """These columns of a job's table, headed by their labels."""
    assert table.schema is not None  # nosec B101
    fields = table.schema.inputs | table.schema.results
    columns = [
        (fields[name].label, places, table.columns[name].tolist()) for name, places in decimals.items()
    ]
    return table_from_columns(phrase(title), columns, note)


def values_part(labels: Mapping[str, str], values: Mapping[str, Any]) -> DataTable:
    """A job's numeric outputs, by the labels that its algorithm gives them."""
    known = [
        (label, values[name.lower()])
        for name, label in labels.items()
        if values.get(name.lower()) is not None
    ]
    columns = [
        (_("Result"), None, [phrase(label) for label, _value in known]),
        (_("Value"), None, [round(float(value), 2) for _label, value in known]),
    ]
    return table_from_columns(phrase(_("Results")), columns)


def add_report(
    outcome: Outcome, title: str, parts: Sequence[Part], log: Log, plot: Draw | None = None
) -> None:
    """The job's section, which opens with its verdict, if it has one, and ends with all that it warned of."""
    graver = [item for item in log.findings if item.severity in ("violation", "unchecked")]
    notices: list[Part] = []
    for finding in sorted(graver, key=lambda item: item.severity != "violation")[:_MAX_NOTICES]:
        tone: Tone = "violation" if finding.severity == "violation" else "unchecked"
        text = Message("AT", "{feature}: {message}", feature=finding.feature_id, message=finding.message)
        notices.append(Notice(text if finding.feature_id else finding.message, tone))
    if len(graver) > _MAX_NOTICES:
        notices.append(
            Message("MORE", "… and {count} more {count:problem|problems}.", count=len(graver) - _MAX_NOTICES)
        )
    said = {id(finding.message) for finding in graver[:_MAX_NOTICES]}
    notices += [Notice(message) for message in log.warnings if id(message) not in said]
    opening = checks_parts(outcome.checks) if outcome.checks else []
    outcome.files["report"] = report_file(
        phrase(title), [Section(phrase(title), [*opening, *parts, *notices])]
    )
    if plot:
        outcome.files["plot"] = plot_file(plot)


def new_axes(translate: Translate, across: str, upward: str) -> Any:
    axes = new_figure().add_subplot()
    axes.set(xlabel=translate(across), ylabel=translate(upward))
    axes.grid(color="#e4e4e4", linewidth=0.5)
    axes.set_axisbelow(True)
    axes.ticklabel_format(useOffset=False, style="plain")
    return axes


def with_legend(axes: Any) -> Any:
    """The figure, with its legend above the curves."""
    longest = max(map(len, axes.get_legend_handles_labels()[1]), default=0)
    axes.legend(
        loc="lower left",
        bbox_to_anchor=(0, 1),
        ncol=3 if longest <= _LONGEST_IN_THREE_COLUMNS else 2,
        frameon=False,
        fontsize=8,
    )
    return axes.figure


def mark_hours(axes: Any, hours: float) -> None:
    step = next((step for step in (1, 3, 6, 12, 24) if hours / step <= 14), 0)
    if step:
        axes.set_xticks(range(0, int(hours) + 1, step))
    axes.set_xlim(0, hours or 1)

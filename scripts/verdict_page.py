"""Writes the register of checks at the end of the manual's page on the verdict."""

from __future__ import annotations

from pathlib import Path

from ..core.sewer.criteria import load_criteria
from ..core.sewer.verdict import SewerClauses
from ..core.standards import register
from ..core.standards.rules import load_rules
from ..core.standards.verdict import Clauses, judge
from ..core.tables.outcome import Log

PAGE = Path(__file__).resolve().parents[1] / "docs" / "verdict.md"
_MARK = "<!-- The rest is written by `make docs`. -->\n"


def page() -> str:
    water, sewers = load_rules(), SewerClauses(load_criteria(), "sanitary")
    groups: list[tuple[str, tuple[register.Check, ...], Clauses]] = [
        ("Every water network", register.WATER, water),
        ("Water, in a run that makes them", (*register.ON_REQUEST, *register.SUCTION), water),
        ("Every sewer network", register.SEWER, sewers),
        ("Sewers, in a run that makes them", register.SEWER_ON_REQUEST, sewers),
    ]
    lines = [
        "",
        "The clauses are those of the national rule set, and of sanitary sewers. A row `other` takes any",
        "violation or unchecked finding that belongs to none of these.",
    ]
    for title, checks, clauses in groups:
        lines += ["", f"### {title}", "", "| `check` | Title | Clause | Input |", "|---|---|---|---|"]
        lines += [
            f"| `{row.check}` | {row.title} | {str(row.clause).removeprefix('National principles ')} | "
            f"{row.message} |"
            for row in judge(checks, Log(), clauses)
        ]
    return PAGE.read_text(encoding="utf-8").partition(_MARK)[0] + _MARK + "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

"""Output layers, values and files."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ..parameters import Choice, OutputFile
from ..spec import Sink, Value

FINDINGS = Sink("findings", _("Findings"), "point", "findings")
VIOLATIONS = Value("VIOLATIONS", _("Number of violations"))
COST = Value("COST", _("Cost of the pipes"))
FEASIBLE = Value("FEASIBLE", _("Whether every limit was checked and met"), bool)
VERDICT = (
    Sink("checks", _("Checks"), style="checks"),
    Value("VERDICT", _("Verdict: pass, incomplete or fail"), str),
)
VERDICT_ON_REQUEST = (replace(VERDICT[0], by_default=False), VERDICT[1])
"""For a job that is no check itself, so the table is written only if asked for."""

LANGUAGE = Choice(
    "LANGUAGE",
    _("Language of the files written"),
    options={"": _("As in QGIS"), "tr": "Türkçe", "en": "English"},
    only_in="processing",  # The API chooses it in `Result.save`.
)
REPORT = OutputFile("OUTPUT_REPORT", _("Report"), file_filter=_("HTML files (*.html)"))


def drawing(name: str, label: str) -> OutputFile:
    return OutputFile(name, label, file_filter="SVG (*.svg);;PDF (*.pdf);;PNG (*.png)")


PLOT = drawing("OUTPUT_PLOT", _("Drawing"))


def network_sinks(pipe_style: str = "diameter", node_style: str = "pressure") -> list[Sink]:
    return [
        Sink("pipes", _("Pipes"), "line", pipe_style, required=True),
        Sink("nodes", _("Nodes"), "point", node_style, required=True),
        FINDINGS,
    ]

"""Figures and their files.

Only matplotlib's `Figure` is used, since pyplot is not safe on a worker thread.
"""

from __future__ import annotations

import io
from typing import Any

from ..base.messages import Message, SebekeError
from ..tables.outcome import FileMaker
from .document import Draw

BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY, BROWN = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#d52b00",
    "#cc79a7",
    "#56b4e9",
    "#666666",
    "#8c6d31",
)
"""Told apart by colour-blind readers too. Red is for violations."""
_MM_AN_INCH = 25.4


def new_figure(width_mm: float = 180, height_mm: float = 100, layout: str | None = "constrained") -> Any:
    from matplotlib.figure import Figure  # Slow to import, so not at QGIS's start.

    return Figure(figsize=(width_mm / _MM_AN_INCH, height_mm / _MM_AN_INCH), layout=layout)


def literal(text: str) -> str:
    """A user's text, kept from being read as a formula."""
    return text.replace("$", r"\$")


def figure_bytes(figure: Any, suffix: str) -> bytes:
    if suffix not in (".svg", ".pdf", ".png"):
        raise SebekeError(
            Message(
                "BAD_FORMAT", "A drawing is saved as .svg, .pdf or .png, not as “{suffix}”.", suffix=suffix
            )
        )
    content = io.BytesIO()
    figure.savefig(content, format=suffix[1:], dpi=150)
    return content.getvalue()


def plot_file(draw: Draw) -> FileMaker:
    return lambda suffix, translate: figure_bytes(draw(translate), suffix)

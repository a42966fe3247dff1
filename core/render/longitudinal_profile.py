"""A longitudinal profile over its band table, to scale. The caller gives the lines, marks and bands."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, Translate
from ..tables.outcome import FileMaker
from .document import Plot, Text, decimal_mark, number_text, shown
from .plots import GREY, literal, new_figure, plot_file

_HEADINGS_MM, _MARGIN_MM, _PAD_MM, _TITLE_MM = 42.0, 8.0, 5.0, 13.0
_POINT_ROW_MM, _SPAN_ROW_MM, _LEGEND_ROW_MM, _LEGEND_COLUMN_MM = 15.0, 8.0, 4.5, 46.0
_NARROWEST_MM, _REPORT_MM, _SHEET_MM, _LEVELS_MM = 190.0, 260.0, 594.0, 130.0
_FONT, _LETTER_MM, _LINE_MM = 6.5, 1.42, 2.8
_HEADROOM_MM = 20.0
_UPRIGHT_LETTERS = 7


@dataclass
class Line:
    """NaN leaves a gap. Lines and marks that share a label share an entry in the legend."""

    label: Text
    chainage: Floats
    levels: Floats
    colour: str = GREY
    width: float = 1.0
    dashes: str = "-"
    fill_to: Floats | None = None
    """Other levels, such as a pipe's crown over its invert; the strip between is filled."""


@dataclass
class Mark:
    label: Text
    chainage: float
    level: float
    text: Text = ""
    """Written upright above the drawing, where there is room."""
    marker: str = "o"
    colour: str = GREY
    up_to: float = math.nan
    """The level to which a shaft, such as a manhole, is drawn."""


@dataclass
class PointBand:
    """A row with a value at each chainage. Values that would overprint are left out."""

    title: Text
    chainage: Floats
    values: Sequence[Text | float] | Floats
    decimals: int = 2


@dataclass
class SpanBand:
    """A row with a text between each two edges."""

    title: Text
    edges: Floats
    texts: Sequence[Text]
    merge: bool = True
    """Whether neighbours that read the same become one."""


@dataclass
class LongitudinalProfile:
    title: Text
    lines: list[Line]
    marks: list[Mark] = field(default_factory=list)
    bands: list[PointBand | SpanBand] = field(default_factory=list)
    note: Text = ""

    def file(self) -> FileMaker:
        """As a drawing of its own, at most as wide as an A2 sheet."""
        return plot_file(lambda translate: self.draw(translate, _SHEET_MM))

    def plot(self) -> Plot:
        """As a part of a report, which shrinks it to the page, so no scale is stated."""
        return Plot(self.title, lambda translate: self.draw(translate, _REPORT_MM, to_scale=False))

    def draw(self, translate: Translate, widest_mm: float = _SHEET_MM, to_scale: bool = True) -> Any:
        return _Sheet(self, translate, widest_mm, to_scale).figure


def chainage_figure(metres: float) -> Message:
    """1234.5 gives `1+234.50`, with the decimal mark of the drawing's language."""
    kilometres, rest = divmod(round(metres * 100), 100_000)
    return Message("PHRASE", "{km}+{rest:06.2f}", km=kilometres, rest=rest / 100)


def figure_text(value: float, pattern: str = ".2f") -> Text:
    """A number that takes the decimal mark of the drawing's language; nothing if it is unknown."""
    if not math.isfinite(value):
        return ""
    return Message("PHRASE", "{value:{pattern}}", value=float(value), pattern=pattern)


def standard_scale(metres: float, room_mm: float) -> int:
    """The denominator of the largest usual scale at which a length fits."""
    least = max(metres * 1000 / room_mm, 10.0)
    decade = 10 ** math.floor(math.log10(least))
    return int(next(step * decade for step in (1, 2, 2.5, 5, 10) if step * decade >= least))


def spaced(places: Floats, gap: float) -> list[int]:
    """Which of the rising places to keep so that none are closer than the gap; the last always stays."""
    kept: list[int] = []
    for i, place in enumerate(places.tolist()):
        if i == len(places) - 1 or (
            (not kept or place - places[kept[-1]] >= gap) and places[-1] - place >= gap
        ):
            kept.append(i)
    return kept


class _Sheet:
    def __init__(
        self, section: LongitudinalProfile, translate: Translate, widest_mm: float, to_scale: bool
    ) -> None:
        self.section, self.translate = section, translate
        first, last = _range([line.chainage for line in section.lines])
        low, high = _range(
            [line.levels for line in section.lines]
            + [line.fill_to for line in section.lines if line.fill_to is not None]
            + [np.array([mark.level, mark.up_to]) for mark in section.marks]
        )
        room = widest_mm - _HEADINGS_MM - _MARGIN_MM - 2 * _PAD_MM
        across = standard_scale(last - first, room) if to_scale else (last - first) * 1000 / room
        upward = standard_scale(max(high - low + 1, 6), _LEVELS_MM if to_scale else 0.7 * _LEVELS_MM)
        self.metres_a_mm = across / 1000
        low = math.floor(low - 5 * upward / 1000)
        self.text_level = high + 3 * upward / 1000
        longest = max((len(self.say(mark.text)) for mark in section.marks), default=0)
        high = self.text_level + min(max(longest * _LETTER_MM + 2, 4), 2 * _HEADROOM_MM) * upward / 1000
        self.plot_mm = (last - first) / self.metres_a_mm + 2 * _PAD_MM
        self.limits = (first - _PAD_MM * self.metres_a_mm, last + _PAD_MM * self.metres_a_mm)
        self.width = max(_HEADINGS_MM + self.plot_mm + _MARGIN_MM, _NARROWEST_MM)

        labels = {self.say(line.label) for line in section.lines} | {
            self.say(mark.label) for mark in section.marks
        }
        columns = max(int((self.width - 2 * _MARGIN_MM) // _LEGEND_COLUMN_MM), 1)
        note = textwrap.wrap(self.say(section.note), int((self.width - 2 * _MARGIN_MM) / _LETTER_MM))
        foot = _MARGIN_MM + len(note) * 3.2 + math.ceil(len(labels) / columns) * _LEGEND_ROW_MM + 3
        rows = [_POINT_ROW_MM if isinstance(band, PointBand) else _SPAN_ROW_MM for band in section.bands]
        foot += 0 if rows else 8
        levels_mm = (high - low) * 1000 / upward
        self.height = foot + sum(rows) + levels_mm + _TITLE_MM
        self.figure = new_figure(self.width, self.height, None)

        bottom = foot + sum(rows)
        self.axes = self._axes(bottom, levels_mm)
        self._draw_levels(low, high)
        for band, row_mm in zip(section.bands, rows, strict=True):
            bottom -= row_mm
            self._draw_band(band, bottom, row_mm)
        self._write(_MARGIN_MM, self.height - 7, self.say(section.title), size=10, weight="bold")
        if to_scale:
            scales = Message(
                "SCALES", "Horizontal 1:{across}, vertical 1:{upward}", across=across, upward=upward
            )
            self._write(_MARGIN_MM, self.height - 11, self.say(scales), size=7)
        self._write(_MARGIN_MM, _MARGIN_MM - 3, "\n".join(note), size=_FONT, va="bottom")
        self._draw_legend(foot - (2 if rows else 10), columns)

    def say(self, text: Text) -> str:
        return literal(shown(text, self.translate))

    def _write(self, x_mm: float, y_mm: float, text: str, **style: Any) -> None:
        self.figure.text(x_mm / self.width, y_mm / self.height, text, **style)

    def _axes(self, bottom_mm: float, height_mm: float) -> Any:
        box = (_HEADINGS_MM, bottom_mm, self.plot_mm, height_mm)
        axes = self.figure.add_axes(np.array(box) / ([self.width, self.height] * 2))
        axes.set_xlim(*self.limits)
        axes.tick_params(labelsize=_FONT, width=0.5)
        for spine in axes.spines.values():
            spine.set_linewidth(0.6)
        return axes

    def _draw_levels(self, low: float, high: float) -> None:
        axes, section = self.axes, self.section
        axes.set_ylim(low, high)
        axes.set_ylabel(self.say(Message("PHRASE", "Level (m)")), size=7)
        axes.ticklabel_format(axis="x", useOffset=False, style="plain")
        ticks, point = (
            [level for level in axes.get_yticks() if low < level < high],
            decimal_mark(self.translate),
        )
        axes.set_yticks(ticks, [number_text(round(level, 3), None, point) for level in ticks])
        axes.grid(axis="y", color="#e4e4e4", linewidth=0.4)
        axes.set_axisbelow(True)
        if section.bands:
            axes.set_xticks([])
        for line in section.lines:
            style = {"color": line.colour, "linewidth": line.width, "linestyle": line.dashes}
            axes.plot(line.chainage, line.levels, **style)
            if line.fill_to is not None:
                axes.plot(line.chainage, line.fill_to, **style)
                axes.fill_between(
                    line.chainage, line.levels, line.fill_to, color=line.colour, alpha=0.4, lw=0
                )
        for mark in section.marks:
            if not math.isnan(mark.up_to):
                axes.plot([mark.chainage] * 2, [mark.level, mark.up_to], color=mark.colour, linewidth=1.6)
            axes.plot(mark.chainage, mark.level, zorder=4, **_marker_style(mark))
        named = sorted((mark for mark in section.marks if mark.text), key=lambda mark: mark.chainage)
        for i in spaced(np.array([mark.chainage for mark in named]), _LINE_MM * self.metres_a_mm):
            mark = named[i]
            axes.plot([mark.chainage] * 2, [mark.level, self.text_level], ":", color=mark.colour, lw=0.4)
            axes.text(
                mark.chainage,
                self.text_level,
                " " + self.say(mark.text),
                size=_FONT,
                color=mark.colour,
                rotation=90,
                ha="center",
                va="bottom",
                clip_on=True,
            )

    def _draw_band(self, band: PointBand | SpanBand, bottom_mm: float, height_mm: float) -> None:
        from matplotlib.patches import Rectangle

        axes = self._axes(bottom_mm, height_mm)
        axes.set(xticks=[], yticks=[], ylim=(0, 1))
        self.figure.add_artist(
            Rectangle(
                (_MARGIN_MM / self.width, bottom_mm / self.height),
                (_HEADINGS_MM - _MARGIN_MM) / self.width,
                height_mm / self.height,
                fill=False,
                linewidth=0.6,
            )
        )
        heading = textwrap.fill(self.say(band.title), int((_HEADINGS_MM - _MARGIN_MM - 2) / _LETTER_MM))
        self._write(_MARGIN_MM + 1.5, bottom_mm + height_mm / 2, heading, size=_FONT, va="center")
        if isinstance(band, SpanBand):
            self._draw_spans(axes, band)
            return
        places = np.asarray(band.chainage, dtype=float)
        kept = spaced(places, _LINE_MM * self.metres_a_mm)
        if band is next(other for other in self.section.bands if isinstance(other, PointBand)):
            self.axes.vlines(
                places[kept], self.axes.get_ylim()[0], self.text_level, "#e4e4e4", lw=0.4, zorder=0
            )
        for i in kept:
            value = band.values[i]
            if isinstance(value, str | Message):
                text = self.say(value)
            else:
                text = (
                    "" if value is None else number_text(value, band.decimals, decimal_mark(self.translate))
                )
            size = min(_FONT, _FONT * (height_mm - 1) / max(len(text) * _LETTER_MM, 1))
            axes.text(places[i], 0.5, text, size=size, rotation=90, ha="center", va="center")

    def _draw_spans(self, axes: Any, band: SpanBand) -> None:
        texts = [self.say(text) for text in band.texts]
        starts = [i for i, text in enumerate(texts) if not (band.merge and i and text == texts[i - 1])]
        edges = np.asarray(band.edges, dtype=float)[[*starts, len(texts)]]
        axes.vlines(edges, 0, 1, "black", linewidth=0.4)
        for start, left, right in zip(starts, edges[:-1], edges[1:], strict=True):
            letters = (right - left) / self.metres_a_mm / _LETTER_MM
            for size in (_FONT, 0.75 * _FONT):
                fitting = int(letters * _FONT / size)
                parts = textwrap.wrap(
                    texts[start], max(fitting, 1), break_long_words=False, break_on_hyphens=False
                )
                if 0 < len(parts) <= 2 and max(map(len, parts)) <= fitting:
                    axes.text((left + right) / 2, 0.48, "\n".join(parts), size=size, ha="center", va="center")
                    break
            else:
                # Of a size and material, the size comes first and matters most.
                first = texts[start].partition(" ")[0]
                if letters >= 1.5 and len(first) <= _UPRIGHT_LETTERS:
                    style = {"size": 0.75 * _FONT, "rotation": 90, "ha": "center", "va": "center"}
                    axes.text((left + right) / 2, 0.5, first, **style)

    def _draw_legend(self, top_mm: float, columns: int) -> None:
        from matplotlib.lines import Line2D

        handles = {
            self.say(line.label): Line2D([], [], color=line.colour, lw=line.width, ls=line.dashes)
            for line in self.section.lines
            if np.isfinite(line.levels).any()
        } | {self.say(mark.label): Line2D([], [], **_marker_style(mark)) for mark in self.section.marks}
        handles.pop("", None)
        if handles:
            self.figure.legend(
                list(handles.values()),
                list(handles),
                loc="upper left",
                bbox_to_anchor=(_MARGIN_MM / self.width, top_mm / self.height),
                borderaxespad=0,
                ncol=columns,
                frameon=False,
                fontsize=7,
            )


def _marker_style(mark: Mark) -> dict[str, Any]:
    return {"marker": mark.marker, "color": mark.colour, "markersize": 4.5, "linestyle": "none"}


def _range(arrays: Sequence[Floats]) -> tuple[float, float]:
    values = np.concatenate([np.zeros(0), *(np.asarray(array, dtype=float) for array in arrays)])
    values = values[np.isfinite(values)]
    if not len(values):
        return 0.0, 1.0
    return float(values.min()), float(max(values.max(), values.min() + 1))

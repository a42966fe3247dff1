"""Drawing a road's cross-section to scale (yol enkesiti)."""

from __future__ import annotations

import io
import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..corridor.cross_sections import Cut, Found
from ..corridor.typical_sections import DISTRIBUTION, KERB, MAIN, SANITARY, STORM, default_notice
from ..corridor.utilities import NAMES
from ..render.document import Text, shown
from ..render.longitudinal_profile import figure_text, standard_scale
from ..render.pipe_names import product_name
from ..render.plots import GREY, ORANGE, RED, figure_bytes, literal, new_figure
from ..standards.rules import Rules
from ..tables.outcome import FileMaker
from .profile import COLOURS

_SHEET_MM = (297.0, 210.0)
_ROOM_MM = (268.0, 92.0)
_SURFACE_MM = 158.0
_KERB_M, _BEYOND_M, _MIN_DEPTH_M = 0.15, 0.6, 3.4
_CARRIAGEWAY: tuple[tuple[str, str, str], ...] = (
    ("wearing_m", _("Wearing course"), "#3a3a3a"),
    ("binder_m", _("Binder"), "#6b6b6b"),
    ("bituminous_base_m", _("Bituminous base"), "#999999"),
    ("plant_mix_m", _("Plant-mix base"), "#c9c3b4"),
    ("subbase_m", _("Sub-base"), "#e0d7c0"),
)
_FOOTWAY = (("paver_m", _("Pavers"), "#c98f72"), ("paver_sand_m", _("Sand"), "#f2e3a6"))
_SLOT_KINDS = {
    DISTRIBUTION: "water",
    MAIN: "water",
    SANITARY: "sanitary",
    STORM: "storm",
    "TLK": "telecom",
    "ELK": "power",
    "DG": "gas",
}
_SLOT_NAMES = {DISTRIBUTION: _("distribution pipe"), MAIN: _("water main")}
_SLOT_RADIUS_M, _THINNEST_M = 0.2, 0.04
_MAX_NOTES = 9
_SCALES = (50, 75, 100, 125, 150)


def sections_file(cuts: Sequence[Cut], rules: Rules) -> FileMaker:
    """A4 sheets: the pages of a PDF, or one under another in other formats."""

    def make(suffix: str, translate: Translate) -> bytes:
        if suffix != ".pdf":
            return figure_bytes(draw_sections(cuts, rules, translate), suffix)
        from matplotlib.backends.backend_pdf import PdfPages

        content = io.BytesIO()
        with PdfPages(content) as pages:
            for cut in cuts:
                pages.savefig(draw_sections([cut], rules, translate))
        return content.getvalue()

    return make


def draw_sections(cuts: Sequence[Cut], rules: Rules, translate: Translate) -> Any:
    figure = new_figure(_SHEET_MM[0], _SHEET_MM[1] * len(cuts), None)
    for number, cut in enumerate(cuts):
        axes = figure.add_axes((0, 1 - (number + 1) / len(cuts), 1, 1 / len(cuts)))
        axes.set(xlim=(0, _SHEET_MM[0]), ylim=(0, _SHEET_MM[1]))
        axes.axis("off")
        _Sheet(axes, cut, rules, translate).draw()
    return figure


def _is_invert_only(item: Found) -> bool:
    """A sewer's axis follows from its invert and its size, so without a size only the invert is known."""
    return item.kind in ("sanitary", "storm", "combined") and not item.radius


class _Sheet:
    """The axes are in millimetres of paper. Depths are from the carriageway, which is drawn level."""

    def __init__(self, axes: Any, cut: Cut, rules: Rules, translate: Translate) -> None:
        self.axes, self.cut, self.rules, self.translate = axes, cut, rules, translate
        self.half = max([cut.width / 2, *(abs(item.offset) + item.radius for item in cut.found)]) + _BEYOND_M
        depths = [item.cover + 2 * item.radius for item in cut.found] + [
            s.cover + 0.4 for s in cut.template.slots
        ]
        self.depth = float(np.nanmax([_MIN_DEPTH_M - 0.4, *depths])) + 0.4
        least = 1000 * max(2 * self.half / _ROOM_MM[0], self.depth / _ROOM_MM[1])
        self.scale = next((scale for scale in _SCALES if scale >= least), standard_scale(least, 1000))
        self.mm = 1000 / self.scale
        self.top = _SURFACE_MM - (_ROOM_MM[1] - self.depth * self.mm) / 2
        kerbs = [cut.hand * slot.offset for slot in cut.template.of(KERB)]
        self.left = max((offset for offset in kerbs if offset > 0), default=cut.width / 2)
        self.right = min((offset for offset in kerbs if offset < 0), default=-cut.width / 2)
        self.bottom = self.y(self.depth)

    def x(self, offset: float) -> float:
        return _SHEET_MM[0] / 2 - offset * self.mm

    def y(self, depth: float) -> float:
        return self.top - depth * self.mm

    def surface(self, offset: float) -> float:
        return 0.0 if self.right <= offset <= self.left else -_KERB_M

    def write(self, x: float, y: float, text: Text, size: float = 7, **style: Any) -> None:
        self.axes.text(x, y, literal(shown(text, self.translate)), size=size, **{"va": "center"} | style)

    def box(self, x: Sequence[float], y: Sequence[float], colour: str, edge: str = "#444444") -> None:
        self.axes.fill_between(x, *y, facecolor=colour, edgecolor=edge, linewidth=0.25)

    def draw(self) -> None:
        cut = self.cut
        self.axes.plot([6, 291, 291, 6, 6], [6, 6, 204, 204, 6], color="black", linewidth=0.7)
        title = Message(
            "PHRASE",
            "Cross-section {name}: road {road}, {width:g} m wide",
            name=cut.name,
            road=cut.road,
            width=cut.width,
        )
        self.write(12, 197, title, 11, weight="bold")
        facts = Message(
            "PHRASE",
            "Scale 1:{scale} on A4. Typical section {section}. Looking towards {bearing:.0f}°. Dimensions "
            "in metres.",
            scale=self.scale,
            section=cut.template.name,
            bearing=cut.bearing,
        )
        self.write(12, 191.5, facts)
        self._road()
        self._slots()
        for item in cut.found:
            self._found(item)
        self._labels()
        self._key()

    def _road(self) -> None:
        edge, surface = self.cut.width / 2, self.y(0)
        self.box([self.x(self.half), self.x(-self.half)], (self.bottom, surface), "#faf6ee", "none")
        strips = [(self.left, self.right, _CARRIAGEWAY, _("Carriageway"))]
        strips += [
            (a, b, _FOOTWAY, _("Footway")) for a, b in ((edge, self.left), (self.right, -edge)) if a > b
        ]
        for first, last, layers, name in strips:
            top, across = self.surface((first + last) / 2), [self.x(first), self.x(last)]
            for figure, _label, colour in layers:
                self.box(across, (self.y(top), self.y(top + self.rules[figure])), colour)
                top += self.rules[figure]
            self._dimension(
                first,
                last,
                surface + 15,
                Message("PHRASE", "{name} {width:.2f}", name=phrase(name), width=first - last),
            )
        for kerb, way in ((self.left, 1), (self.right, -1)):
            if abs(kerb) < edge:
                self.box(
                    [self.x(kerb), self.x(kerb + way * 0.15)], (self.y(-_KERB_M), self.y(0.3)), "#d9d9d9"
                )
            self.axes.plot(
                [self.x(way * edge)] * 2, [self.bottom, surface + 25], color=GREY, lw=0.5, ls=(0, (6, 3))
            )
        self._dimension(edge, -edge, surface + 23, figure_text(self.cut.width))
        self.axes.plot([self.x(0)] * 2, [self.bottom, surface + 9], color=GREY, linewidth=0.5, linestyle="-.")
        if not math.isnan(self.cut.ground):
            self.axes.plot(self.x(0), surface + 1.2, "v", color="black", markersize=5, fillstyle="none")
            self.write(self.x(0) + 2, surface + 3.5, figure_text(self.cut.ground, "+.2f"))

    def _dimension(self, first: float, last: float, y: float, text: Text, colour: str = "black") -> None:
        ends = [self.x(first), self.x(last)]
        self.axes.plot(ends, [y, y], color=colour, linewidth=0.5, marker=(2, 0, -45), markersize=5, mew=0.7)
        if abs(ends[1] - ends[0]) > 5:
            self.write(sum(ends) / 2, y + 2, text, ha="center", color=colour)

    def _circle(self, offset: float, cover: float, radius: float, **style: Any) -> tuple[float, float]:
        from matplotlib.patches import Circle

        centre = self.x(offset), self.y(self.surface(offset) + cover + radius)
        self.axes.add_patch(Circle(centre, radius * self.mm, zorder=3, **style))
        return centre

    def _slots(self) -> None:
        for slot in self.cut.template.slots:
            if slot.utility != KERB:
                colour, cover = (
                    COLOURS[_SLOT_KINDS[slot.utility]],
                    1.0 if math.isnan(slot.cover) else slot.cover,
                )
                x, y = self._circle(
                    self.cut.hand * slot.offset, cover, _SLOT_RADIUS_M, fill=False, ec=colour, ls="--", lw=0.6
                )
                self.write(x + 0.8, y - _SLOT_RADIUS_M * self.mm - 2, slot.utility, 6.5, color=colour)

    def _found(self, item: Found) -> None:
        colour, top = COLOURS[item.kind], self.y(self.surface(item.offset))
        x = self.x(item.offset)
        if math.isnan(item.cover):
            self.axes.plot([x, x], [self.bottom, top], color=colour, linewidth=1.2, linestyle=":")
            self.write(x + 1, (self.bottom + top) / 2, "?", 10, color=colour)
            return
        radius = max(item.radius, _THINNEST_M)
        _x, y = self._circle(
            item.offset, item.cover, radius, facecolor=colour, edgecolor="black", linewidth=0.4
        )
        crown = y + radius * self.mm
        self.axes.plot([x, x], [self.bottom, y], color=colour, linewidth=0.3)
        self.axes.plot(
            [x, x], [crown, top], color="black", linewidth=0.5, marker=(2, 0, -45), markersize=4, mew=0.6
        )
        halo = {"boxstyle": "square,pad=0.1", "facecolor": "white", "edgecolor": "none"}
        self.write(
            x - 1.8,
            min((crown + top) / 2, crown + 5),
            figure_text(item.cover),
            6.5,
            rotation=90,
            ha="center",
            bbox=halo,
        )
        if graded := {severity for severity, _message in item.remarks} & {"violation", "advice"}:
            ring = RED if "violation" in graded else ORANGE
            self.axes.plot(
                x, y, "o", ms=(radius * self.mm + 2.2) * 5.67, mfc="none", mec=ring, mew=1.5, zorder=4
            )

    def _labels(self) -> None:
        """Under the drawing: the distances between the axes, and each utility's name, moved apart."""
        found = sorted(self.cut.found, key=lambda item: -item.offset)
        chain = sorted(
            {round(v, 2) for v in (0, self.cut.width / 2, -self.cut.width / 2, *(i.offset for i in found))}
        )
        for first, last in zip(chain[1:], chain[:-1], strict=True):
            self._dimension(first, last, self.bottom - 5, figure_text(first - last))
        width = min(27.0, _ROOM_MM[0] / max(len(found), 1))
        places = np.array([self.x(item.offset) for item in found]) - width * np.arange(len(found))
        places = (np.maximum.accumulate(places) + np.minimum.accumulate(places[::-1])[::-1]) / 2
        places = np.clip(places, 8 + width / 2, 289 - width * (len(found) - 0.5)) + width * np.arange(
            len(found)
        )
        for item, x in zip(found, places, strict=True):
            colour = COLOURS[item.kind]
            self.axes.plot(
                [self.x(item.offset)] * 2 + [x], self.bottom - np.array([0, 6.5, 9]), color=colour, lw=0.3
            )
            lines: list[Text] = [
                phrase(NAMES[item.kind]),
                item.name[:22],
                product_name(item.dn_mm, item.material),
            ]
            if not math.isnan(item.axis):
                lines.append(
                    Message("PHRASE", "invert {level:.2f}", level=item.axis)
                    if _is_invert_only(item)
                    else Message("PHRASE", "axis {level:.2f}", level=item.axis)
                )
            text = "\n".join(shown(line, self.translate) for line in lines if line)
            self.write(x, self.bottom - 9.5, text, 6.5, ha="center", va="top", color=colour)

    def _key(self) -> None:
        layers = _CARRIAGEWAY + (_FOOTWAY if self.cut.template.of(KERB) else ())
        for row, (figure, label, colour) in enumerate(layers):
            y = 40 - 4 * row
            self.box([12, 18], (y - 1.3, y + 1.3), colour)
            self.write(
                20,
                y,
                Message(
                    "PHRASE", "{name}, {cm:g} cm", name=phrase(label), cm=round(100 * self.rules[figure], 1)
                ),
            )
        utilities = dict.fromkeys(slot.utility for slot in self.cut.template.slots if slot.utility != KERB)
        self.write(64, 40, Message("PHRASE", "Slots (dashed)"), weight="bold")
        for row, utility in enumerate(utilities):
            name = phrase(_SLOT_NAMES.get(utility) or NAMES[_SLOT_KINDS[utility]])
            text = Message("PHRASE", "{name}: {kind}", name=utility, kind=name)
            self.write(64, 36 - 3.6 * row, text, color=COLOURS[_SLOT_KINDS[utility]])
        self.write(112, 40, Message("PHRASE", "Findings at this section"), weight="bold")
        colours = {"violation": RED, "advice": "#a86f00", "unchecked": GREY}
        notes = [
            (colours[severity], line)
            for severity in colours
            for item in self.cut.found
            for grade, message in item.remarks
            if grade == severity
            for line in textwrap.wrap(f"{item.name}, {message.code}: {shown(message, self.translate)}", 135)
        ]
        if len(notes) > _MAX_NOTES - 1:
            notes[_MAX_NOTES - 2 :] = [
                ("black", shown(Message("PHRASE", "… and more: run Check corridor."), self.translate))
            ]
        has_water = any(item.kind == "water" for item in self.cut.found)
        nothing = (
            Message("PHRASE", "No findings against the layers given.")
            if has_water
            else Message("PHRASE", "No water pipe was found here.")
        )
        for row, (colour, line) in enumerate(notes or [("black", shown(nothing, self.translate))]):
            self.write(112, 36 - 3.2 * row, line, 6.5, color=colour)
        if self.cut.template.is_default:
            self.write(12, 9, default_notice(), 6.5, style="italic")

"""Remedies for a main's surge. Each that has a number was entered, and the main designed again with it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ...base.messages import Message, phrase
from ...base.messages import translatable as _
from ...base.progress import Progress
from ...compliance.limits import PRESSURE_ROUNDING_M, VELOCITY_ROUNDING_MS
from .choice import Candidate
from .main import LONGEST_CLOSURE_S, Laid, Main, lay
from .surge import Vessel

MATERIAL_NAMES = {"PE100": "PE100", "PVC": "PVC", "Ductile": phrase(_("Ductile iron"))}
_SECONDS = [*range(1, 100), *(n * 10**power for power in (1, 2, 3) for n in range(10, 100))]
_R20 = (100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900)
_VOLUMES_M3 = [n / 10**power for power in (4, 3, 2, 1, 0) for n in _R20]
_LONGEST_USEFUL_S, _LONGEST_USEFUL_TRIPS = 3600, 20
"""A stop is no remedy if it takes longer than both."""
_MAX_REDESIGNS = 4

Entries = dict[str, Any]
"""Options of the job, by their names."""


class Remedies:
    """`enter` designs the main again with some options changed."""

    def __init__(
        self, chosen: Candidate, enter: Callable[[Entries], Candidate], air_share: float, progress: Progress
    ) -> None:
        self.chosen, self.enter, self.air_share, self.progress = chosen, enter, air_share, progress
        self.messages: list[Message] = []
        self.values: dict[str, float] = {}

    def find(self, others: list[Candidate], slowest: float, materials: Sequence[str]) -> None:
        laid, main = self.chosen.laid, self.chosen.laid.main
        if laid.bears_surge or not laid.stops:
            return
        self._wider(others, slowest)
        cured = main.vessel is None and self._slower()
        if main.station:
            cured |= self._vessel()
        if not (cured or laid.is_strong_enough):
            self._stronger(materials)
        if main.station and main.route.axis.max() > main.end_level + PRESSURE_ROUNDING_M:
            self._say(
                _(
                    "The main rises above the water level at its end, so it drains whenever the pumps stop. "
                    "End it in a tank on the high point, and design the rest as a gravity main."
                )
            )
        if not laid.stays_full:
            self._say(_("A surge tank may also limit the fall in pressure. It is not calculated here."))
        if not laid.is_strong_enough:
            self._say(_("A relief valve may also limit the rise in pressure. It is not calculated here."))

    def _say(self, template: str, **values: Any) -> None:
        self.messages.append(Message("REMEDY", template, **values))

    def _cures(self, trial: Candidate) -> bool:
        return trial.laid.bears_surge and set(trial.faults) <= set(self.chosen.faults)

    def _wider(self, others: list[Candidate], slowest: float) -> None:
        for other in others:
            size = other.laid.size_mm
            # A bore in which the water all but stands is no remedy.
            flowing = other.laid.velocity.min() >= slowest - VELOCITY_ROUNDING_MS
            hopeful = size > self.chosen.laid.size_mm and flowing and self._cures(other)
            if hopeful and self._cures(self.enter({"diameter": size})):
                self._say(_("A larger diameter: {diameter:g} mm."), diameter=size)
                return
        self._say(_("A larger diameter alone does not bring the surge within the limits."))

    def _slower(self) -> bool:
        found, pumped = self._entries("closure_time", "safe_closure"), self.chosen.laid.main.station
        if not found:
            self._say(_("A slower stop alone does not bring the surge within the limits."))
        elif pumped:
            self._say(_("A slower stop: run the pumps down in {closure_time:g} s."), **found)
        else:
            self._say(_("A slower closure: close the valve in {closure_time:g} s."), **found)
        self._pin(found)
        return bool(found)

    def _vessel(self) -> bool:
        found = self._entries("vessel_volume", "air_vessel")
        if found:
            self._say(_("An air vessel of {vessel_volume:g} m³ at the pumps."), **found)
        else:
            self._say(_("An air vessel alone does not bring the surge within the limits."))
        self._pin(found)
        return bool(found)

    def _pin(self, found: Entries) -> None:
        if "diameter" in found:
            remedy = self.messages.pop()
            self._say(_("{remedy} Enter the diameter of {diameter:g} mm with it."), remedy=remedy, **found)

    def _stronger(self, materials: Sequence[str]) -> None:
        for material in materials:
            laid = self.enter({"material": material, "diameter": None}).laid
            name = "vessel_volume" if laid.main.vessel else "closure_time"
            value = self._minimum(name, [laid])
            found = {"material": material, "diameter": laid.size_mm, name: value}
            if value is not None and self._cures(self.enter(found)):
                self._say(
                    _(
                        "A stronger pipe: {pipe} of {diameter:g} mm, with an air vessel of "
                        "{vessel_volume:g} m³."
                    )
                    if laid.main.vessel
                    else _("A stronger pipe: {pipe} of {diameter:g} mm, with a stop in {closure_time:g} s."),
                    pipe=MATERIAL_NAMES[material],
                    **found,
                )
                return

    def _entries(self, name: str, output: str) -> Entries:
        """A milder surge can make another diameter the cheapest, and the value must then suit that too."""
        sizes = [self.chosen.laid]
        first = value = self._minimum(name, sizes)
        while value is not None and len(sizes) <= _MAX_REDESIGNS:
            trial = self.enter({name: value})
            if self._cures(trial):
                self.values[output] = value
                return {name: value}
            if any(trial.laid.size == laid.size for laid in sizes):
                break
            sizes.append(trial.laid)
            value = self._minimum(name, sizes)
        pinned = {name: first, "diameter": self.chosen.laid.size_mm}
        return pinned if first is not None and self._cures(self.enter(pinned)) else {}

    def _minimum(self, name: str, sizes: list[Laid]) -> float | None:
        """The surge does not fall steadily with the time, so this is the step above the last that fails."""
        main = sizes[0].main
        steps: Sequence[float]
        if name == "vessel_volume":
            steps = [step for step in _VOLUMES_M3 if not main.vessel or step >= main.vessel.volume]
        else:
            useful = max(_LONGEST_USEFUL_S, _LONGEST_USEFUL_TRIPS * sizes[0].reflection_s)
            steps = [step for step in _SECONDS if main.closure_s <= step <= min(useful, LONGEST_CLOSURE_S)]

        def changed(value: float) -> Main:
            if name == "vessel_volume":
                return replace(main, vessel=Vessel(value, self.air_share))
            return replace(main, closure_s=value)

        def trials(values: Sequence[float]) -> list[Laid]:
            return lay([(changed(value), item.size) for value in values for item in sizes], self.progress)

        def first_of_the_safe(laid: list[Laid]) -> int:
            failing = [
                number // len(sizes)
                for number, item in enumerate(laid)
                if not item.bears_surge or (must_carry and not item.carries)
            ]
            return max(failing, default=-1) + 1

        stride = max(math.isqrt(len(steps)), 1)
        coarse = steps[::-stride][::-1]
        tried = trials(coarse)
        # The thicker walls that a surge calls for can cost the flow, which a remedy should bring back.
        must_carry = all(item.carries for item in tried[-len(sizes) :])
        place = first_of_the_safe(tried)
        if place == len(coarse):
            return None
        last = steps.index(coarse[place])
        fine = steps[max(last - stride + 1, 0) : last + 1]
        return fine[first_of_the_safe(trials(fine[:-1]))]

"""The maximum and minimum heads in one reach of a main when its flow stops (§1.3.2.5.4). SI units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Progress
from ...hydraulics.surge import joukowsky
from .characteristics import Envelope, Event, Pipeline, ValveClosure, VesselTrip, envelopes

MAX_AIR_SHARE = 0.9
"""The rest of an air vessel stays water, so that no air enters the main."""


@dataclass
class Vessel:
    volume: float
    air_share: float
    """While the pumps run."""


@dataclass
class Stop:
    """One reach, with one of its two wave speeds, and what stops its flow."""

    spans: slice
    line: Pipeline
    event: Event

    @property
    def is_sudden(self) -> bool:
        return not isinstance(self.event, VesselTrip) and self.event.seconds < self.line.reflection_s

    def by_formula(self) -> tuple[Floats, Floats]:
        """H ± aV/g everywhere but at the free surface."""
        line, at_valve = self.line, isinstance(self.event, ValveClosure)
        surge = np.full(len(line.lengths) + 1, joukowsky(line.wave_speeds, line.flow / line.areas).max())
        surge[0 if at_valve else -1] = 0
        # Behind a closed valve friction dies away, so the rise stands on the static head.
        return (line.start_head if at_valve else line.heads) + surge, line.heads - surge


def extremes(stops: Sequence[Stop], progress: Progress) -> list[Envelope]:
    """By the method of characteristics; for a sudden stop, no milder than the regulation's formula."""
    found = envelopes([(stop.line, stop.event) for stop in stops], progress)
    for stop, envelope in zip(stops, found, strict=True):
        if stop.is_sudden:
            highest, lowest = stop.by_formula()
            envelope.highest = np.maximum(envelope.highest, highest)
            envelope.lowest = np.minimum(envelope.lowest, lowest)
    return found

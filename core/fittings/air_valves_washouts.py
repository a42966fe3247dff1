"""What a pipe's rise and fall calls for: air valves, washouts and backfill stops (§1.3.1)."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message
from ..corridor.chainage import Spans
from ..network.graph import Groups
from ..tables.outcome import Finding
from .site import ROOM_M, Fitting, Site

_STEP_M = 5.0
_SAME_FITTING_M = 25.0


def low_points(levels: Floats, first: Ints, second: Ints, depth: float) -> list[int]:
    """The lowest vertex of each dip in a graph that would hold water to this depth before it spilled."""
    known = np.isfinite(levels[first] + levels[second])
    first, second = first[known], second[known]
    rim, heights = np.maximum(levels[first], levels[second]), levels.tolist()
    pools, found = Groups(len(levels)), []
    top: dict[int, float] = {}
    order = np.argsort(rim, kind="stable")
    for a, b, spill in zip(first[order].tolist(), second[order].tolist(), rim[order].tolist(), strict=True):
        deeper, other = sorted((pools.find(a), pools.find(b)), key=heights.__getitem__)
        if deeper != other:
            if spill - heights[other] >= depth - 1e-6:
                found.append(other)
            pools.absorb(deeper, other)
            top.pop(other, None)
        top[deeper] = spill
    return found + [bottom for bottom, spill in top.items() if spill - heights[bottom] >= depth - 1e-6]


class Relief:
    """The pipes' levels at stations. The first vertices of its graph are the nodes."""

    def __init__(self, site: Site) -> None:
        self.site, graph, courses = site, site.network.graph, site.water.courses
        self.places = np.unique(np.concatenate([courses.whole.stations(_STEP_M)[1], courses.knots]).round(4))
        self.pipe = courses.line_at(self.places)
        self.levels = site.water.levels(self.places).axis
        self.vertex = graph.size + np.arange(len(self.places))
        starts, ends = np.diff(self.pipe, prepend=-1) > 0, np.diff(self.pipe, append=len(courses)) > 0
        self.vertex[starts], self.vertex[ends] = graph.start[self.pipe[starts]], graph.end[self.pipe[ends]]
        self.tails = np.flatnonzero(~ends)
        unknown = Message(
            "NO_LEVELS",
            "Its levels are unknown, so no air valve, washout or backfill stop was placed on it. It may "
            "need them.",
        )
        for pipe in np.unique(self.pipe[np.isnan(self.levels) & site.is_main[self.pipe]]):
            site.log.findings.append(Finding("pipes", site.network.pipes["id"][pipe], "unchecked", unknown))

    def _extremes(self, among: Bools, sign: int, kind: str) -> list[tuple[int, int]]:
        """The low (1) or high (-1) points that lack this fitting: each one's station, and node or -1."""
        network, rows = self.site.network, np.flatnonzero(among[self.pipe])
        heights = np.full(network.graph.size + len(self.places), np.nan)
        heights[self.vertex[rows]] = sign * self.levels[rows]
        station = dict(zip(self.vertex[rows].tolist(), rows.tolist(), strict=True))
        tails = self.tails[among[self.pipe[self.tails]]]
        found = low_points(heights, self.vertex[tails], self.vertex[tails + 1], self.site.rules["summit_m"])
        # Air leaves through a tank, and through the connections of a distribution pipe.
        relieved = network.is_source | network.graph.touched(self.site.is_main & ~among)
        found = sorted(
            (v for v in found if v >= network.graph.size or not relieved[v]), key=station.__getitem__
        )
        present = self.site.already_has(kind, self.places[[station[v] for v in found]], _SAME_FITTING_M)
        return [
            (station[v], v if v < network.graph.size else -1)
            for v, has in zip(found, present, strict=True)
            if not has
        ]

    def place_washouts(self) -> None:
        reason = Message("PHRASE", "At a low point. It must not discharge into a sewer.")
        for station, node in self._extremes(self.site.is_main, 1, "washout"):
            self.site.insert_or_convert("washout", self.places[station], node, reason)

    def place_valves_at_washouts(self) -> None:
        site = self.site
        places = np.array([item.place for item in site.fittings if item.kind == "washout"])
        places = places[
            site.is_carrier[site.pipe_at(places)] & ~site.already_has("valve", places, _SAME_FITTING_M)
        ]
        for place in places:
            site.insert("valve", place, Message("PHRASE", "Beside a washout, to drain one side at a time."))

    def place_air_valves(self) -> None:
        site = self.site
        summits = self._extremes(site.is_carrier, -1, "air_valve")
        for station, node in summits:
            self._air_valve(self.places[station], node, Message("PHRASE", "At a high point."))
        vented = np.append(site.network.nodes["kind"] == "air_valve", np.zeros(len(self.places), dtype=bool))
        vented[self.vertex[[station for station, _node in summits]]] = True
        reason = Message("PHRASE", "Limits the distance between air valves.")
        for stations in self._mains():
            same_pipe = np.diff(self.pipe[stations]) == 0
            steps = np.abs(np.diff(self.places[stations])) * same_pipe
            spacing = np.where(
                self._rising(stations), site.rules["air_valve_rise_m"], site.rules["air_valve_spacing_m"]
            )
            # A valve goes to the station before its ideal place, which may add a step to the next gap.
            used = np.append(0, np.cumsum(steps / spacing))
            stops = sorted({0, len(stations) - 1, *np.flatnonzero(vented[self.vertex[stations]]).tolist()})
            for first, last in pairwise(stops):
                total = used[last] - used[first]
                parts = math.ceil(total / (1 - (_STEP_M + ROOM_M) / spacing.min())) if total > 1 + 1e-6 else 1
                for part in range(1, parts):
                    station = stations[np.searchsorted(used, used[first] + total * part / parts)]
                    self._air_valve(self.places[station], -1, reason)

    def _rising(self, stations: Ints) -> Bools:
        """Which steps are part of a climb from a low point, or the start, to a high point, or the end."""
        levels, steps = self.levels[stations], np.arange(len(stations) - 1)
        least = self.site.rules["summit_m"]
        turns = [vertex for sign in (1, -1) for vertex in low_points(sign * levels, steps, steps + 1, least)]
        turns = sorted({0, len(steps), *turns})
        return np.repeat(~(np.diff(levels[turns]) < least), np.diff(turns))

    def _mains(self) -> list[Ints]:
        """The stations of each unbranched run of mains without connections, in the direction of flow."""
        site, graph = self.site, self.site.network.graph
        through = (
            (graph.degree(site.is_carrier) == 2) & (graph.degree(site.is_main) == 2) & ~site.network.is_source
        )
        bounds = np.searchsorted(self.pipe, np.arange(len(site.lengths) + 1))
        feeds = site.from_sources.distance.copy()
        # Between two sources the water leaves a pump, or else the higher level.
        is_source = site.network.is_source
        feeds[is_source] = -np.nan_to_num(site.network.nodes["level_m"][is_source]) - 1e3
        feeds[graph.end[site.network.pipes["kind"] == "pump"]] = -np.inf
        seen, runs = set(), []
        for first in np.flatnonzero(~through)[np.argsort(feeds[~through], kind="stable")].tolist():
            for link in site.links_at[first]:
                node = first
                stations: list[Ints] = []
                while site.is_carrier[link] and link not in seen:
                    seen.add(link)
                    stations.append(
                        np.arange(bounds[link], bounds[link + 1])[:: 1 if graph.start[link] == node else -1]
                    )
                    node = site.beyond(link, node)
                    if through[node]:
                        link = next(
                            other for other in site.links_at[node] if other != link and site.is_carrier[other]
                        )
                runs += [np.concatenate(stations)] if stations else []
        return runs

    def _air_valve(self, place: float, node: int, reason: Message) -> None:
        site, graph, at = self.site, self.site.network.graph, np.array([place])
        heads = site.results["head_m"]
        head = site.water.courses.value_at(
            at, site.water.courses.between_ends(heads[graph.start], heads[graph.end])
        )[0]
        pressure = head - site.water.levels(at).axis[0]
        if math.isnan(pressure):
            reason = Message(
                "PHRASE",
                "{reason} The head here is unknown; solve the network to see if it needs a vent stack.",
                reason=reason,
            )
        kind = "vent_stack" if pressure < site.rules["vent_head_m"] - 1e-6 else "air_valve"
        site.insert_or_convert(kind, place, node, reason)

    def place_backfill_stops(self) -> None:
        site, tails = self.site, self.tails
        steps = Spans(self.places[tails], self.places[tails + 1])
        rise = np.abs(self.levels[tails + 1] - self.levels[tails])
        steep = (rise > site.rules["backfill_stop_slope"] * steps.length + 1e-3) & site.is_main[
            self.pipe[tails]
        ]
        sloping = np.zeros(len(self.places))
        sloping[tails + 1] = np.hypot(steps.length, np.nan_to_num(rise))
        sloping = np.cumsum(sloping) + 1e-9 * np.arange(len(sloping))
        slopes = steps[steep].merged()
        reason = Message(
            "PHRASE", "On a slope of over {slope:g}%.", slope=100 * site.rules["backfill_stop_slope"]
        )
        for start, end in np.interp([slopes.start, slopes.end], self.places, sloping).T:
            if end - start >= _STEP_M:
                parts = math.ceil((end - start) / site.rules["backfill_stop_m"])
                places = np.interp(
                    start + (end - start) * (np.arange(parts) + 0.5) / parts, sloping, self.places
                )
                site.fittings += [Fitting("backfill_stop", place, reason) for place in places]

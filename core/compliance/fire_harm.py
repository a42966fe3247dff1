"""How much the fire at each site harms each limit, which guides the search for worse fires."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..hydraulics.system import ACTIVE
from ..hydraulics.taps import end_flows
from .fire_sites import Fire, FireSites
from .limits import MARGIN_PER_MS
from .solved_cases import Batch, SolvedCases
from .worst import Worst

_SINGLE_PRECISION_CELLS = 25e6
_PRESSURE_SAFETY, _VELOCITY_SAFETY = 1.1, 1.3


class FireHarm:
    """The rows are the pressure at each node and in each watched pipe, then each link's flow forwards, then
    backwards. Margins and harm are in metres, or velocities on that scale.
    """

    def __init__(self, survey: SolvedCases, sites: FireSites) -> None:
        self.survey, self.sites, system = survey, sites, survey.system
        self.nodes, self.links = system.graph.size, len(system.kind)
        self.pressures = self.nodes + len(survey.along)
        self._per_flow = MARGIN_PER_MS / survey.friction.area[:, 0]
        self._backward = (
            np.nan_to_num(survey.limits.max_velocity.value, nan=np.inf, posinf=np.inf) * MARGIN_PER_MS
        )
        self._forward = self._backward.copy()
        valves = system.rows("fcv")
        self._forward[valves] = (
            np.nan_to_num(survey.cases.peak.setting[valves], nan=np.inf) * self._per_flow[valves]
        )
        self._peak_head, self._peak_flow = survey.peak.head[:, 0], survey.peak.flow[:, 0]
        flows = survey.peak.flow
        self.at_peak = self._margins(survey.peak_margins[:, None], flows, flows)[:, 0]
        self.worst, self.share = Worst.start(len(self.at_peak)), np.zeros(len(survey.along))
        self._site_of = dict(zip(survey.cases.site_cases.tolist(), range(len(sites.fires)), strict=True))
        shape = (self.nodes + self.links, len(sites.fires) * survey.cases.burns_in_pairs)
        self._changes = np.zeros(
            shape, np.float32 if np.prod(shape) < _SINGLE_PRECISION_CELLS else np.float16
        )
        """What each site's fire takes from each node's head, and adds to each link's flow at its start."""
        self._end_flows = np.full(sites.ends.shape, np.nan)
        """The flow in each stretch's pipe when the site at either end burns."""

    def _margins(self, pressures: Floats, at_start: Floats, at_end: Floats) -> Floats:
        per_flow = self._per_flow[:, None]
        return np.vstack(
            [
                pressures,
                self._forward[:, None] - at_start * per_flow,
                self._backward[:, None] + at_end * per_flow,
            ]
        )

    def see(self, batch: Batch) -> None:
        fires = np.flatnonzero(batch.is_fire)
        at_start, at_end = end_flows(batch.solution.flow, batch.taps)
        margins = self._margins(batch.margins, at_start, at_end)
        margins[:, ~batch.is_fire] = np.inf
        rows, columns = self.worst.see(margins, batch.numbers)
        in_pipes = (rows >= self.nodes) & (rows < self.pressures)
        pipes = rows[in_pipes] - self.nodes
        self.share[pipes] = batch.shares[pipes, columns[in_pipes]]
        site = np.array(
            [self._site_of.get(number, -1) for number in batch.numbers[fires].tolist()], dtype=int
        )
        columns, site = fires[site >= 0], site[site >= 0]
        if self._changes.size:
            self._changes[: self.nodes, site] = np.nan_to_num(
                self._peak_head[:, None] - batch.solution.head[:, columns]
            ).clip(-6e4, 6e4)
            self._changes[self.nodes :, site] = (
                (at_start[:, columns] - self._peak_flow[:, None]) * self._per_flow[:, None]
            ).clip(-6e4, 6e4)
        column_of = np.full(len(self.sites.fires), -1)
        column_of[site] = columns
        stretch, side = np.nonzero(column_of[self.sites.ends] >= 0)
        self._end_flows[stretch, side] = at_start[
            self.sites.link[stretch], column_of[self.sites.ends[stretch, side]]
        ]

    def families(self, rows: Ints) -> tuple[Bools, Bools]:
        return rows < self.pressures, rows >= self.pressures

    @cached_property
    def _inside(self) -> tuple[Ints, Floats, list[Fire]]:
        """For the fires just inside a pipe whose node is a site: their row, expected margin and place."""
        sites = self.sites
        is_node = np.array([fire.node >= 0 for fire in sites.fires], dtype=bool)
        stretch, side = np.nonzero(is_node[sites.ends])
        link, way = sites.link[stretch], 1 - 2 * side
        flow, peak = sites.pipe_flow[link], self._peak_flow[link]
        ratio = flow / np.maximum(sites.flows[sites.ends[stretch, side]], 1e-12)
        inward = flow + way * (peak + (self._end_flows[stretch, side] - peak) * ratio)
        # Where the node's fire is the larger, the flow for the pipe's own is only an estimate.
        inward = np.where(ratio < 0.999, inward + flow / 2, inward)
        margin = np.nan_to_num(
            self._backward[link] - inward * self._per_flow[link], nan=np.inf, posinf=np.inf
        )
        fires = [sites.in_pipe(*place) for place in zip(link.tolist(), side.tolist(), strict=True)]
        return self.pressures + link + side * self.links, margin, fires

    def inside_ends(self) -> tuple[Floats, list[Fire]]:
        """Their expected margins, infinite where a fire that was solved does as much; and the fires."""
        rows, margin, fires = self._inside
        return np.where(margin < self.worst.value[rows] - 1e-3, margin, np.inf), fires

    @cached_property
    def _inside_margins(self) -> Floats:
        margins = np.full(len(self.at_peak), np.inf)
        margins[self._inside[0]] = self._inside[1]
        return margins

    @cached_property
    def _inside_by_row(self) -> dict[int, Fire]:
        return dict(zip(self._inside[0].tolist(), self._inside[2], strict=True))

    @cached_property
    def need_at_ends(self) -> Floats:
        along, link = self.survey.along, self.sites.link
        needed = np.column_stack([along.needed_at(link, shares) for shares in self.sites.shares.T])
        return np.asarray(needed - self.survey.excused[along.row_of[link], None])

    @cached_property
    def greatest_need(self) -> Floats:
        """The highest head that any point of each stretch needs."""
        along, sites = self.survey.along, self.sites
        points, greatest = along.points, self.need_at_ends.max(axis=1)
        keys = 2 * points.line + points.share
        stretch = np.searchsorted(2 * sites.link + sites.shares[:, 0], keys, side="right") - 1
        inside = (stretch >= 0) & (keys <= np.append(2 * sites.link + sites.shares[:, 1], 0)[stretch])
        needed = (
            points.axis
            + along.limit_at(points.line, points.share)
            - self.survey.excused[along.row_of[points.line]]
        )
        np.fmax.at(greatest, stretch[inside], needed[inside])
        return np.asarray(greatest)

    @cached_property
    def greatest_sag(self) -> Floats:
        sites = self.sites
        law = self.survey.friction.select(lambda table: table[sites.link])
        return np.asarray(
            law(sites.pipe_flow[sites.link, None] / 2)[0][:, 0] * np.diff(sites.shares)[:, 0] / 2
        )

    def peak_heads_at_sites(self) -> Floats:
        graph, heads = self.survey.system.graph, self._peak_head
        return np.array(
            [
                heads[fire.node]
                if fire.node >= 0
                else np.fmax(heads[graph.start[fire.link]], heads[graph.end[fire.link]])
                for fire in self.sites.fires
            ]
        )

    def margin_in_pair(self, rows: Ints, first: Floats, second: Floats) -> Floats:
        """The least margin to expect from two fires that do this harm alone.

        Losses grow at most with the square of the flow, so in a branched network the square roots of the
        two harms add up to a bound. Flows add up as they are.
        """
        first, second = first.clip(min=0), second.clip(min=0)
        upstream = self._harm_through_valves[rows]
        lost = _PRESSURE_SAFETY * (np.sqrt(first) + np.sqrt(second)) ** 2 + upstream
        return np.asarray(
            self.at_peak[rows] - np.where(rows < self.pressures, lost, _VELOCITY_SAFETY * (first + second))
        )

    @cached_property
    def _failing_valves(self) -> tuple[Ints, dict[int, list[tuple[int, float]]]]:
        """Each node's zone, and for each zone the inlets of the reducing valves that two fires might starve,
        with the head that they might then lack. One fire shows nothing of that behind the valve.
        """
        survey, graph = self.survey, self.survey.system.graph
        valves = survey.system.rows("prv")
        valves = valves[survey.cases.usable[valves]]
        inside = survey.cases.usable.copy()
        inside[valves] = False
        zone, inlets = graph.components(inside), dict[int, list[tuple[int, float]]]()
        for valve in valves[np.argsort(-self._peak_head[graph.start[valves]])].tolist():
            inlet, outlet = int(graph.start[valve]), int(graph.end[valve])
            above = [item for item in inlets.get(int(zone[inlet]), []) if zone[inlet] != zone[outlet]]
            held = survey.peak.status[valve, 0] == ACTIVE
            spare = self._peak_head[inlet] - self._peak_head[outlet] if held else 0
            lost = 4 * _PRESSURE_SAFETY * float(self._changes[inlet].max(initial=0))
            lost += max((lack for _, lack in above), default=0)
            if held and lost > spare:
                inlets.setdefault(int(zone[outlet]), []).extend(
                    [(inlet, lost - spare), *((node, 0) for node, _ in above)]
                )
        return zone, inlets

    @cached_property
    def _harm_through_valves(self) -> Floats:
        (zone, inlets), harm = self._failing_valves, np.zeros(len(self.at_peak))
        by_zone = np.zeros(zone.max() + 1)
        for number, lacks in inlets.items():
            by_zone[number] = max(lack for _, lack in lacks)
        along = self.survey.along
        harm[: self.pressures] = np.append(
            by_zone[zone], np.maximum(by_zone[zone[along.start]], by_zone[zone[along.end]])
        )
        return harm

    def _at_node(self, node: int) -> Floats:
        zone, inlets = self._failing_valves
        harm = self._changes[node].astype(float)
        for inlet, _ in inlets.get(int(zone[node]), ()):
            harm += self._changes[inlet]
        return harm

    def _in_pipe(self, link: int, share: float) -> Floats:
        graph = self.survey.system.graph
        start, end = self._at_node(int(graph.start[link])), self._at_node(int(graph.end[link]))
        return start * (1 - share) + end * share if self.survey.cases.usable[link] else start + end

    def at_fire(self, fire: Fire) -> Floats:
        """The harm of each site to the pressure where this fire burns."""
        return self._at_node(fire.node) if fire.node >= 0 else self._in_pipe(fire.link, fire.share)

    @cached_property
    def _site_links(self) -> Ints:
        return np.array([fire.link for fire in self.sites.fires], dtype=int)

    def by_site(self, row: int) -> Floats:
        if row < self.nodes:
            return self._at_node(row)
        if row < self.pressures:
            return self._in_pipe(int(self.survey.along.links[row - self.nodes]), self.share[row - self.nodes])
        backwards, link = divmod(row - self.pressures, self.links)
        change = self._changes[self.nodes + link].astype(float)
        if backwards:
            return np.asarray((self._site_links == link) * self.sites.flows * self._per_flow[link] - change)
        return change

    def at_low_point(self, row: int) -> list[Fire]:
        """The fire at the worst point of a pipe's row, if one can burn there."""
        if not self.nodes <= row < self.pressures:
            return []
        link, share = int(self.survey.along.links[row - self.nodes]), self.share[row - self.nodes]
        return [self.sites.in_pipe(link, share)] if self.sites.burns_at(link, share) else []

    def by_neighbours(self, row: int, by_site: Floats) -> float:
        """The harm of the worst site that can be one of a pair that straddles the very worst."""
        xy = self.sites.xy
        away = np.hypot(*(xy - xy[by_site.argmax()]).T) >= self.sites.separation / 2
        return float(by_site.max(initial=0, where=away))

    def first_fires(self, row: int, by_site: Floats, count: int) -> list[Fire]:
        """The worst single fire that is known for a row, and the `count` most harmful sites."""
        fires = list(self.survey.cases.cases[self._case_alone[row]].fires[:1])
        if self._inside_margins[row] < self._margin_alone[row] or (count and row in self._inside_by_row):
            fires.append(self._inside_by_row[row])
        if count:
            fires += [self.sites.fires[site] for site in np.argsort(-by_site, kind="stable")[:count].tolist()]
        return list(dict.fromkeys(fires))

    def end_single_fires(self) -> Floats:
        """Remembers the worst single fire of each row before pairs are solved, and gives its margin."""
        self._case_alone, self._margin_alone = self.worst.case.copy(), self.worst.value.copy()
        return np.minimum(self._margin_alone, self._inside_margins)

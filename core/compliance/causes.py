"""What lies behind each hydraulic violation, so that the many from one cause can be told together."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Message, listed
from ..base.progress import SILENT
from ..hydraulics.system import ACTIVE, CLOSED, Solution
from ..network.graph import components, first_of_each
from ..tables.outcome import Finding
from .case_solving import in_batches
from .envelope import Survey

_DOMINANT = 1 / 3
"""A stretch of pipe is to blame if it makes up this much of the loss on the way from the source."""


class Causes:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.network, self.graph = survey, survey.cases.network, survey.system.graph
        pipes = self.network.pipes
        self.size = np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"])
        self._low: list[tuple[Finding, int, int, int]] = []
        self._blamed: dict[int, Message] = {}

    def too_low(self, finding: Finding, number: int, node: int, link: int = -1) -> None:
        """In that case the pressure is too low at the node, or else inside the link."""
        self._low.append((finding, number, node, link))

    def assign(self, findings: Sequence[Finding]) -> None:
        """Gives each violation of a known kind its cause."""
        survey, network = self.survey, self.network
        violations = [
            finding for finding in findings if finding.severity == "violation" and not finding.cause
        ]
        known = {id(finding) for finding, *_ in self._low}
        for finding in violations:
            if finding.code in ("P_LOW", "P_NEGATIVE") and id(finding) not in known and not finding.check:
                if finding.layer == "nodes":
                    node = network.node_index[finding.feature_id]
                    self.too_low(finding, survey.regular_pressure.case[node], node)
                elif (row := survey.along.row_of[link := network.pipe_index[finding.feature_id]]) >= 0:
                    self.too_low(finding, survey.regular_in_pipes.case[row], -1, link)
        self._trace_low_pressures()
        for finding in violations:
            if finding.code in ("P_HIGH", "NO_SUPPLY", "V_HIGH", "D_MIN") and finding.feature_id:
                finding.cause = self._by_place(finding)

    def _by_place(self, finding: Finding) -> Message | str:
        network, is_node = self.network, finding.layer == "nodes"
        row = (network.node_index if is_node else network.pipe_index)[finding.feature_id]
        node = row if is_node else int(self.graph.start[row])
        if finding.code == "NO_SUPPLY":
            if not self.survey.cases.cut_off[node]:
                return ""
            name = network.nodes["id"][self._first_of_dry_part[node]]
            return Message("CAUSE", "The part of the network around {node} is cut off.", node=name)
        if finding.code == "P_HIGH":
            feeds = self._feeds_of_zone.get(int(self._zone[node]))
            if not feeds:
                return ""
            return Message(
                "CAUSE", "The head from {source} is too high for the low ground.", source=max(feeds)[1]
            )
        if finding.code == "D_MIN":
            return Message(
                "CAUSE",
                "Pipes of {size:g} mm are used where the minimum is {limit:g} mm.",
                size=finding.value,
                limit=finding.limit,
            )
        return self._blamed.get(int(self._stretch[row])) or Message(
            "CAUSE", "Some pipes of {size:g} mm are too small for their flow.", size=self.size[row]
        )

    @cached_property
    def _first_of_dry_part(self) -> Ints:
        dry = self.survey.cases.cut_off
        part = self.graph.components(dry[self.graph.start] & dry[self.graph.end])
        return np.asarray(np.unique(part, return_index=True)[1][part])

    @cached_property
    def _zone(self) -> Ints:
        return self.graph.components(
            self.survey.cases.usable & ~self.network.pipes.among("kind", ("prv", "pump"))
        )

    @cached_property
    def _feeds_of_zone(self) -> dict[int, list[tuple[float, str]]]:
        """The sources, pumps and reducing valves of each zone, with their heads."""
        network, head = self.network, self.survey.highest_head
        links = np.flatnonzero(self.survey.cases.usable & network.pipes.among("kind", ("prv", "pump")))
        nodes = np.append(np.flatnonzero(network.is_source), self.graph.end[links])
        names = np.append(network.nodes["id"][network.is_source], network.pipes["id"][links])
        feeds: dict[int, list[tuple[float, str]]] = {}
        for node, name in zip(nodes.tolist(), names.tolist(), strict=True):
            feeds.setdefault(int(self._zone[node]), []).append((float(head[node]), name))
        return feeds

    @cached_property
    def _stretch(self) -> Ints:
        """The same label for pipes of one size that follow each other without a branch of that size."""
        graph, count = self.graph, len(self.size)
        pipes = np.flatnonzero(self.network.is_pipe)
        link, node = np.tile(pipes, 2), np.append(graph.start[pipes], graph.end[pipes])
        order = np.lexsort((self.size[link], node))
        link, node = link[order], node[order]
        alike = (node[1:] == node[:-1]) & (self.size[link[1:]] == self.size[link[:-1]])
        padded = np.concatenate([[False], alike, [False]])
        joins = alike & ~padded[:-2] & ~padded[2:] & ~self.network.is_source[node[1:]]
        return components(count, link[:-1][joins], link[1:][joins])

    def _trace_low_pressures(self) -> None:
        numbers = np.array([number for _, number, *_ in self._low], dtype=int)
        for part in in_batches(np.unique(numbers), self.survey.system, SILENT):
            items = np.flatnonzero(np.isin(numbers, part))
            self._trace([self._low[item] for item in items], part)

    def _trace(self, lows: list[tuple[Finding, int, int, int]], numbers: Ints) -> None:
        """Follows the strongest inflow from each low point back to what sets the head there."""
        solution, column = self.survey.solve(numbers), np.searchsorted(numbers, [low[1] for low in lows])
        graph, system, head = self.graph, self.survey.system, np.nan_to_num(solution.head, nan=-np.inf)
        node, own = (np.array([low[place] for low in lows]) for place in (2, 3))
        short = np.array([finding.limit - finding.value for finding, *_ in lows])
        ends = np.stack([graph.start[own], graph.end[own]])
        node = np.where(
            own >= 0, np.take_along_axis(ends, head[ends, column].argmax(axis=0)[None], 0)[0], node
        )
        total = np.zeros(len(lows))
        inside = np.flatnonzero(own >= 0)
        if len(inside):
            along, row = self.survey.along, self.survey.along.row_of[own[inside]]
            spare = along.spare(solution, self.survey.friction, self.survey.cases.taps(numbers))
            lowest = spare.margin[row, column[inside]] + along.needed_at(
                own[inside], spare.share[row, column[inside]]
            )
            total[inside] = (head[node[inside], column[inside]] - lowest).clip(min=0)
        stretch = np.where(own >= 0, self._stretch[own], -1)
        running, greatest, culprit = total.copy(), total.copy(), own.copy()
        feed, going = np.full(len(lows), -1), np.arange(len(lows))
        inflows = self._strongest_inflows(solution, head)
        for _ in range(len(self.size)):
            link = inflows[node[going], column[going]]
            sets_head = (system.kind[link] == "pump") | (
                (system.kind[link] == "prv") & (solution.status[link, column[going]] == ACTIVE)
            )
            feed[going] = np.where(sets_head, link, -1)
            goes_on = (link >= 0) & ~sets_head
            going, link = going[goes_on], link[goes_on]
            if not len(going):
                break
            above = graph.start[link] + graph.end[link] - node[going]
            loss = head[above, column[going]] - head[node[going], column[going]]
            running[going] = loss + running[going] * (stretch[going] == self._stretch[link])
            culprit[going] = np.where(running[going] > greatest[going], link, culprit[going])
            greatest[going] = np.maximum(greatest[going], running[going])
            total[going] += loss
            node[going], stretch[going] = above, self._stretch[link]
        for item, (finding, *_) in enumerate(lows):
            source = (
                self.network.pipes["id"][feed[item]]
                if feed[item] >= 0
                else self.network.nodes["id"][node[item]]
            )
            if short[item] >= total[item]:
                finding.cause = Message(
                    "CAUSE", "The head from {source} is too low for the high ground.", source=source
                )
            elif greatest[item] >= _DOMINANT * total[item]:
                finding.cause = self._blame(int(culprit[item]))
            else:
                finding.cause = Message(
                    "CAUSE", "The losses in many pipes add up on the way from {source}.", source=source
                )

    def _strongest_inflows(self, solution: Solution, head: Floats) -> Ints:
        """For each node and case, the link that brings most from a higher head or a pump; -1 at a source."""
        graph, system = self.graph, self.survey.system
        inflows = np.full(head.shape, -1)
        links, is_pump = np.flatnonzero(self.survey.cases.usable), system.kind == "pump"
        for column in range(head.shape[1]):
            flow = solution.flow[links, column]
            rise = head[graph.end[links], column] - np.maximum(head[graph.start[links], column], -1e9)
            forwards = is_pump[links] | np.where(np.abs(rise) > 1e-9, rise < 0, flow >= 0)
            below = np.where(forwards, graph.end[links], graph.start[links])
            strongest = first_of_each(below, -np.abs(flow) + (solution.status[links, column] == CLOSED))
            inflows[below[strongest], column] = links[strongest]
        inflows[system.is_source] = -1
        return inflows

    def _blame(self, link: int) -> Message:
        label, pipes = int(self._stretch[link]), self.network.pipes
        if label not in self._blamed:
            names = listed(pipes["id"][self._stretch == label], 3)
            self._blamed[label] = (
                Message(
                    "CAUSE",
                    "{pipes} ({size:g} mm) {pipes:is|are} too small.",
                    pipes=names,
                    size=self.size[link],
                )
                if self.network.is_pipe[link]
                else Message("CAUSE", "The head loss in valve {valve} is too high.", valve=names)
            )
        return self._blamed[label]

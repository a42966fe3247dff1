"""Solving all the load cases of one design."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..base.arrays import Ints
from ..base.progress import SILENT, Progress
from ..hydraulics.system import Solution
from .case_solving import in_batches
from .fire_search import Fires, FireSearch
from .solved_cases import SolvedCases


class Survey(SolvedCases):
    site_pairs: Sequence[Fires] = ()
    """Each fire site with its worst other fire."""

    def run(self, progress: Progress, observe: Callable[[Ints, Solution], None] | None = None) -> Survey:
        """Solves the planned cases, and then searches for worse fires."""

        def solve(numbers: Ints, progress: Progress = SILENT) -> None:
            self._make_room()
            for part in in_batches(numbers[~self.done[numbers]], self.system, progress):
                solution = self.solve(part)
                batch = self.record(part, solution)
                if search and batch:
                    search.see(batch)
                if observe:
                    observe(part, solution)

        sites, rest = self.cases.sites, progress.part(0.6, 0.6)
        search = FireSearch(self, sites, lambda part: solve(part, rest)) if sites and sites.fires else None
        solve(self.cases.planned, progress.part(0, 0.6))
        if search:
            self.site_pairs = search.run()
        return self

    def solve_site_pairs(self, progress: Progress = SILENT) -> None:
        """Also those that are far from any limit, for the pressure that each site has in its own fire."""
        numbers = np.array([self.cases.fire_case(pair) for pair in self.site_pairs], dtype=int)
        self._make_room()
        for part in in_batches(numbers[~self.done[numbers]], self.system, progress):
            self.record(part, self.solve(part))

"""Finding the worst fires that are not among the planned cases: inside the streets, and two at once.

The single fires at the sites tell how much each harms each limit. That only chooses which cases to solve:
every pressure and velocity that is judged comes from a true solve.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from .fire_harm import FireHarm
from .fire_sites import Fire, FireSites
from .limits import PRESSURE_ROUNDING_M
from .solved_cases import Batch, SolvedCases

_NEAR_M = 0.5
_ALWAYS = 8
"""However well the network does, this many of its tightest limits are searched, to report the worst."""
_FIRST_FIRES, _PARTNERS, _EXCHANGES = 6, 4, 3
_MAX_REFINED = 200
_DOUBT = 0.25
"""The most that a better choice of fires is taken to add, as a share of what the second fire took."""
_STEPS_M = (40, 20, 20, 10, 5)
_TRIAL_SHARES = np.linspace(0, 1, 5)
_TRIAL_POLYNOMIAL = np.linalg.inv(np.vander(_TRIAL_SHARES))
_FINE_SHARES = np.linspace(0, 1, 101)

Fires = tuple[Fire, ...]


class FireSearch:
    def __init__(self, survey: SolvedCases, sites: FireSites, solve: Callable[[Ints], None]) -> None:
        self.survey, self.sites, self._solve_numbers = survey, sites, solve
        self.harm = FireHarm(survey, sites)

    def see(self, batch: Batch) -> None:
        self.harm.see(batch)

    def run(self) -> list[Fires]:
        """After the planned cases. Returns each site's worst pair, of which only the near ones are solved."""
        survey, sites, harm = self.survey, self.sites, self.harm
        self._just_inside_pipes()
        site_heads = survey.own_head[survey.cases.site_cases]
        self._along_streets(site_heads, lambda fire: (fire,))
        if not survey.cases.burns_in_pairs:
            return []
        self._pairs()

        def with_partner(fire: Fire) -> Fires:
            return fire, *(other for other, _ in sites.partners(fire, harm.at_fire(fire), 1))

        pairs = [with_partner(fire) for fire in sites.fires]
        # The sites' own pairs show which stretches are near enough to their limit to be searched.
        alone = harm.peak_heads_at_sites() - site_heads
        doubtful = np.unique(sites.ends[self._tight_stretches(site_heads - 3.4 * alone.clip(min=0))])
        paired = np.full(len(pairs), np.nan)
        numbers = self._solve(pairs[site] for site in doubtful.tolist())
        paired[doubtful] = survey.own_head[numbers]
        self._along_streets(paired, with_partner, _DOUBT * np.nan_to_num(site_heads - paired))
        self._slide_pairs()
        return pairs

    def _slide_pairs(self) -> None:
        """Where a limit is only just met, its worst pair moves along the streets in ever shorter steps."""
        harm, sites, tried = self.harm, self.sites, set()
        for step in _STEPS_M:
            margin, wanted = harm.worst.value, list[Fires]()
            rows = self._near_rows(margin, _NEAR_M + step / 40, _ALWAYS // 2)
            for row in self._still_open(rows, margin, np.ones(len(margin))):
                number = int(harm.worst.case[row])
                if (row, number, step) in tried:
                    continue
                tried.add((row, number, step))
                by_site, fires = harm.by_site(row), self.survey.cases.cases[number].fires
                for fire in fires:
                    for moved in sites.beside(fire, step) + harm.at_low_point(row):
                        others = [other for other, _ in sites.partners(moved, by_site, 2)]
                        others += [
                            other for other in fires if other != fire and sites.are_apart(moved, other)
                        ]
                        wanted += [(moved, other) for other in others]
            self._solve(wanted)

    def _still_open(self, rows: Ints, margin: Floats, doubt: Floats) -> list[int]:
        """Those of the rows that are not yet known to fail, the tightest first."""
        rows = np.concatenate(
            [rows[part][_undecided(margin[rows[part]])] for part in self.harm.families(rows)]
        )
        order = np.argsort(margin[rows] / doubt[rows], kind="stable")
        return list(rows[order[: _MAX_REFINED + len(margin) // 100]].tolist())

    def _solve(self, wanted: Iterable[Fires]) -> Ints:
        numbers = np.array([self.survey.cases.fire_case(fires) for fires in wanted], dtype=int)
        self._solve_numbers(np.unique(numbers))
        return numbers

    def _just_inside_pipes(self) -> None:
        """A fire a step into a pipe draws its whole flow through the pipe's end, which the node's did not."""
        margin, fires = self.harm.inside_ends()
        self._solve((fires[i],) for i in _near(margin, _NEAR_M).tolist())

    def _tight_stretches(self, site_heads: Floats, doubt: Floats | None = None) -> Ints:
        """A fire inside a stretch leaves no less head than the fire at one of its ends does there, less half
        the stretch's loss at half the flow.
        """
        sites, harm = self.sites, self.harm
        heads = site_heads if doubt is None else site_heads - doubt
        bound = heads[sites.ends].min(axis=1) - harm.greatest_sag - harm.greatest_need
        return _near(bound, PRESSURE_ROUNDING_M)

    def _along_streets(
        self, site_heads: Floats, case_of: Callable[[Fire], Fires], doubt: Floats | None = None
    ) -> None:
        """The head at a fire changes smoothly with its place, and the ground does not: a few solves give the
        first, and the fire is then solved where the two come closest.
        """
        survey, sites, harm = self.survey, self.sites, self.harm
        stretches = self._tight_stretches(site_heads, doubt)
        at_ends = (site_heads[sites.ends] - harm.need_at_ends)[stretches].min(axis=1)
        stretches = stretches[_undecided(at_ends)]
        trials = [
            case_of(sites.in_pipe(int(sites.link[stretch]), share))
            for stretch in stretches.tolist()
            for share in np.interp(_TRIAL_SHARES, [0, 1], sites.shares[stretch])
        ]
        numbers = self._solve(trials)
        heads = survey.own_head[numbers].reshape(-1, len(_TRIAL_SHARES))
        worst, points = [], survey.along.points
        for stretch, head in zip(stretches.tolist(), heads, strict=True):
            link, (low, high) = int(sites.link[stretch]), sites.shares[stretch]
            known = points.share[points.bounds[link] : points.bounds[link + 1]]
            shares = np.append(low + (high - low) * _FINE_SHARES, known[(known > low) & (known < high)])
            expected = np.polyval(_TRIAL_POLYNOMIAL @ head, (shares - low) / (high - low))
            margin = expected - survey.along.needed_at(np.full(len(shares), link), shares)
            worst.append(case_of(sites.in_pipe(link, shares[np.nan_to_num(margin, nan=np.inf).argmin()])))
        self._solve(worst)

    def _pairs(self) -> None:
        """Each limit that two fires could break gets its likeliest pair; those that then are near, more."""
        harm, sites, cases = self.harm, self.sites, self.survey.cases
        alone = harm.end_single_fires()
        first_harm = np.subtract(
            harm.at_peak, alone, out=np.zeros(len(alone)), where=np.isfinite(harm.at_peak)
        )
        rows = self._near_rows(harm.margin_in_pair(np.arange(len(alone)), first_harm, first_harm))
        likeliest: dict[int, list[Fires]] = {}
        second_harm = np.zeros(len(alone))
        for row in rows.tolist():
            by_site = harm.by_site(row)
            for first in harm.first_fires(row, by_site, 0):
                for other, amount in sites.partners(first, by_site, 1):
                    likeliest.setdefault(row, []).append((first, other))
                    second_harm[row] = max(second_harm[row], amount)
            # Two fires on either side of a place can do more than one at it and one far away.
            second_harm[row] = max(second_harm[row], harm.by_neighbours(row, by_site))
        expected = np.full(len(alone), np.inf)
        expected[rows] = harm.margin_in_pair(rows, first_harm[rows], second_harm[rows])
        rows = self._near_rows(expected)
        self._solve(pair for row in rows.tolist() for pair in likeliest.get(row, ()))

        def undecided() -> list[int]:
            margin = np.full(len(alone), np.inf)
            margin[rows] = harm.worst.value[rows]
            taken = np.subtract(alone, margin, out=np.zeros(len(alone)), where=np.isfinite(margin))
            doubt = _NEAR_M + _DOUBT * np.maximum(taken, second_harm)
            return self._still_open(self._near_rows(margin, doubt), margin, doubt)

        self._solve(pair for row in undecided() for pair in self._pairs_of(row, None, 2))
        tried: set[tuple[int, int]] = set()
        for _ in range(_EXCHANGES):
            todo = [(row, int(harm.worst.case[row])) for row in undecided()]
            self._solve(
                pair
                for row, number in todo
                if (row, number) not in tried
                for pair in self._pairs_of(row, cases.cases[number].fires, _PARTNERS)
            )
            tried.update(todo)

    def _pairs_of(self, row: int, firsts: Fires | None, count: int) -> list[Fires]:
        """These fires, or else the row's most harmful, each with its worst partners."""
        by_site = self.harm.by_site(row)
        return [
            (first, other)
            for first in firsts or self.harm.first_fires(row, by_site, _FIRST_FIRES)
            for other, _ in self.sites.partners(first, by_site, count)
        ]

    def _near_rows(self, margin: Floats, near: Floats | float = _NEAR_M, always: int = _ALWAYS) -> Ints:
        rows, near = np.arange(len(margin)), np.broadcast_to(near, len(margin))
        return np.concatenate(
            [rows[part][_near(margin[part], near[part], always)] for part in self.harm.families(rows)]
        )


def _near(margin: Floats, near: Floats | float, always: int = _ALWAYS) -> Ints:
    """The places of the margins that are under `near`, and of the few lowest."""
    chosen = margin < near
    chosen[np.argsort(margin, kind="stable")[:always]] = True
    return np.flatnonzero(chosen & np.isfinite(margin))


def _undecided(margin: Floats) -> Bools:
    """A limit that is already broken needs no more search, unless it is among the worst."""
    chosen = ~(margin < -PRESSURE_ROUNDING_M)
    chosen[np.argsort(margin, kind="stable")[:_ALWAYS]] = True
    return np.asarray(chosen)

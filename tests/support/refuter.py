"""Tries to refute the product's verdicts on random towns.

    python -m sebeke.tests.support.refuter FIRST LAST

To try another release, put the folder that holds it and this `tests` folder on PYTHONPATH, and run
`python -m support.refuter FIRST LAST`.
"""

import argparse
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass

import numpy as np

from sebeke import api

from .independent_checker import CLAIMS, breaches
from .random_towns import random_town
from .regulation import PE_SIZES_MM

CLEARED = ("passed", "not_applicable")


@dataclass
class Trial:
    """What one job said of one design, and what the checker found."""

    job: str
    feasible: bool
    statuses: dict
    """By check. Empty for a release without the register."""
    breaches: list

    def refutes(self, breach):
        """A check that says it does not apply vouches for its claim, as one that passed does."""
        others = [self.statuses.get(name, "passed") for name in breach.also]
        return self.feasible or all(said in CLEARED for said in [self.statuses.get(breach.claim), *others])

    @property
    def refutations(self):
        return [breach for breach in self.breaches if self.refutes(breach)]


def statuses(result):
    checks = getattr(result, "checks", None)
    return {} if checks is None else dict(zip(checks["check"], checks["status"], strict=True))


def feasible(result):
    """Check compliance has no FEASIBLE: it passes by its verdict, or before it had one, by every `ok`."""
    if hasattr(result, "feasible"):
        return bool(result.feasible)
    if hasattr(result, "verdict"):
        return result.verdict == "pass"
    return all(layer["ok"].fillna(0).eq(1).all() for layer in (result.pipes, result.nodes))


def perturbed(pipes, rng):
    """A near miss: a few new pipes one size down, the large ones first, and sometimes others one size up."""
    pipes = pipes.copy()
    free = pipes[
        (pipes["kind"] == "pipe") & (pipes["material"] == "PE100") & pipes["dn_mm"].isin(PE_SIZES_MM[1:-1])
    ]
    sized = free[free["gov_limit"] != "D_MIN"]
    down = rng.permutation((sized if len(sized) else free).index)[: rng.integers(1, 3)]
    up = free.index[rng.random(len(free)) < rng.choice([0, 0.3, 0.8])].difference(down)
    for rows, step in ((down, -1), (up, 1)):
        for row in rows:
            pipes.loc[row, "dn_mm"] = PE_SIZES_MM[PE_SIZES_MM.index(pipes.loc[row, "dn_mm"]) + step]
    if rng.random() < 0.3:
        pipes.loc[pipes["pn_bar"] > 10, "pn_bar"] = 10.0
    return pipes


def design(town, seed):
    """Every third town goes step by step instead of through the one job."""
    given = {"dem": town.terrain, "population": town.population, "storeys": town.storeys}
    if seed % 3:
        return "design_network", api.design_network(town.pipes, town.nodes, effort="quick", **given)
    built = api.build_network(town.pipes, town.nodes, dem=town.terrain)
    loaded = api.allocate_demand(built.pipes, built.nodes, population=town.population)
    return "size_pipes", api.size_pipes(loaded.pipes, loaded.nodes, effort="quick", **given)


def trials(town, seed, near_misses=1):
    """The design, its check, and the check of each near miss."""
    given = {"population": town.population, "storeys": town.storeys}

    def check(pipes):
        return api.check_compliance(pipes, designed.nodes, dem=town.terrain, **given)

    def judge(results):
        layers = next(iter(results.values()))
        found = breaches(layers.pipes, layers.nodes, town.terrain, **given)
        return [Trial(job, feasible(result), statuses(result), found) for job, result in results.items()]

    job, designed = design(town, seed)
    made = judge({job: designed, "check_compliance": check(designed.pipes)})
    for number in range(1, near_misses + 1):
        pipes = perturbed(designed.pipes, np.random.default_rng([seed, number]))
        made += judge({f"near miss {number}": check(pipes)})
    return made


def described(made):
    """Each refutation once, with the jobs whose word it refutes."""
    jobs = {}
    for trial in made:
        for breach in trial.refutations:
            jobs.setdefault(breach, []).append(trial.job)
    return [f"{breach} [{', '.join(names)}]" for breach, names in jobs.items()]


def main(arguments=None):
    parser = argparse.ArgumentParser(description="Try to refute the verdicts on the towns FIRST to LAST.")
    parser.add_argument("first", type=int)
    parser.add_argument("last", type=int)
    parser.add_argument("--near-misses", type=int, default=2, help="perturbed designs for each town")
    options = parser.parse_args(arguments)
    towns, by_claim = Counter(), Counter()
    for seed in range(options.first, options.last + 1):
        towns["tried"] += 1
        with tempfile.TemporaryDirectory() as folder:
            town = random_town(seed, folder)
            try:
                made = trials(town, seed, options.near_misses)
            except Exception as error:  # One town must not end a long run.
                towns["errors"] += 1
                print(f"seed {seed}: {type(error).__name__}: {error}", flush=True)
                continue
        claims = {breach.claim for trial in made for breach in trial.refutations}
        towns.update(designed=made[0].feasible, passed=any(t.feasible for t in made), refuted=bool(claims))
        by_claim.update(claims)
        if claims:
            print(f"seed {seed}: {town.population} people, {town.traits}")
            print(*(f"  seed {seed}: {line}" for line in described(made)), sep="\n", flush=True)
    print(
        f"{towns['tried']} towns: {towns['designed']:d} designed feasible, {towns['passed']:d} with a "
        f"feasible design or near miss, {towns['refuted']:d} refuted, {towns['errors']} errors"
    )
    print(*(f"  {claim}: {by_claim[claim]}" for claim in CLAIMS), sep="\n")
    return int(bool(towns["refuted"] or towns["errors"]))


if __name__ == "__main__":
    sys.exit(main())

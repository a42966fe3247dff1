"""The job that sizes pipes: sets up the problem, calls the search, and checks what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError
from ..base.progress import SILENT
from ..compliance.envelope import Survey
from ..compliance.full_check import Review, review
from ..compliance.high_pressure import pipe_pressures
from ..compliance.limits import Limits, find_limits
from ..compliance.load_cases import CaseOptions, LoadCases
from ..compliance.maximum_day import tank_duties
from ..compliance.tanks import INFLOW_ROUNDING
from ..corridor.vertical_alignment import keep_cover
from ..demand.allocation import allocate_if_missing
from ..hydraulics.prepare import Hydraulics, link_friction, prepare
from ..hydraulics.steady import static_heads
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Log
from .explanations import explain_shortfalls, governing_limits
from .problem import Problem
from .search import least_cost_design
from .size_options import SizeOptions, apply_design, build_size_options, sizable
from .surge_limits import SurgeLimits

_MAX_ROUNDS = 6
_SHARE_ALLOWANCE = 0.03


@dataclass
class SizingOptions:
    cases: CaseOptions = field(default_factory=CaseOptions)
    material: str = "own"
    effort: str = "normal"
    seed: int = 0
    even_mains: bool = False
    max_served_mm: float = np.inf
    """The largest size for a pipe that has customers."""
    min_mm: Floats | float = 0.0
    """For each pipe, a size that it keeps even where the rules would allow less."""


def size_pipes(inputs: Inputs, rules: Rules, log: Log, options: SizingOptions) -> Review:
    rules.require_population()
    network = assemble(inputs, rules, log.part(0, 0.05))
    allocate_if_missing(network, rules, log)
    return size_network(network, rules, log.part(0.05, 1), options)


def prepare_for_sizing(
    network: Network, rules: Rules, log: Log, storeys: int | None
) -> tuple[Hydraulics, Limits]:
    hydraulics = prepare(network, log, sizable(network))
    limits = find_limits(hydraulics, rules, storeys)
    if (
        np.isfinite(limits.min_pressure.value).any()
        and not (network.nodes.has("elev_m") & ~network.is_source).any()
    ):
        raise SebekeError(
            Message(
                "NO_ELEVATION",
                "No node has an elevation, so no pressure limit can be checked. Give a terrain model, Z "
                "values, or the field elev_m or ground_m.",
            )
        )
    return hydraulics, limits


def size_network(network: Network, rules: Rules, log: Log, options: SizingOptions) -> Review:
    hydraulics, limits = prepare_for_sizing(network, rules, log, options.cases.storeys)
    system, min_mm = hydraulics.system, np.fmax(limits.min_diameter.value, options.min_mm)
    pressure = np.zeros(len(network.pipes))
    size_options = build_size_options(network, rules, options.material, min_mm, pressure, log)
    typical = size_options.friction_of(typical_design(size_options)[:, None])
    cases = LoadCases(hydraulics, rules, typical)
    cases.add_all(options.cases)
    static, running = static_heads(hydraulics, cases.peak), cases.peak_solution.head[:, 0]
    profile = cases.profile
    # With pumps or several sources, the design moves the pressures and the surge that set the classes, the
    # tanks' shares, and which pipes close the loops. The search runs again if any of them has changed.
    searched_cases, shares_moved, surge = 0, False, SurgeLimits(cases, profile, log)
    for attempt in range(_MAX_ROUNDS):
        pressure = np.fmax(pressure, pipe_pressures(network, profile, static, running).value)
        needed = build_size_options(network, rules, options.material, min_mm, pressure, log, surge)
        needed.limit_to(options.max_served_mm, network.serves & (network.pipes.filled("density_k", 1) > 0))
        if (
            len(cases) == searched_cases
            and not shares_moved
            and np.array_equal(needed.cost, size_options.cost)
        ):
            break
        size_options, searched_cases = needed, len(cases)
        problem = Problem(cases, limits, size_options, static - system.elevation, log.progress.part(0, 0.98))
        found = least_cost_design(problem, options.effort, options.seed, options.even_mains)
        typical = size_options.friction_of(found.design[:, None])
        survey = found.audit.survey if found.audit else Survey(cases, limits, typical)
        if found.cancelled or attempt == _MAX_ROUNDS - 1:
            break
        running, shares_moved = survey.highest_head, _share_again(cases, survey, first=attempt == 0)
        surge.learn(survey, size_options.products[np.arange(len(found.design)), found.design])
        cases.add_failures(cases.failure_set(options.cases.failures, survey.peak))

    apply_design(network, rules, size_options, found.design)
    system.friction = link_friction(network)
    if keep_cover(network, log) or found.audit is None or not _same_law(system.friction.r, typical.r):
        survey = Survey(cases, limits)
        if found.cancelled:
            survey.record(np.zeros(1, dtype=int), survey.peak)
        else:
            survey.run(SILENT)
    result = review(survey, log, options.cases)
    result.pipes |= governing_limits(problem, found, limits)
    explain_shortfalls(problem, found, log)
    result.redesigned = True
    log.notes.append(Message("COST", "Cost of the pipes: {cost:.0f}.", cost=np.nansum(network.costs)))
    if not network.catalogue:
        log.notes.append(
            Message(
                "PRICES",
                "The built-in prices are indicative, in TRY. Give your own catalogue for an estimate.",
            )
        )
    return result


def _share_again(cases: LoadCases, survey: Survey, first: bool) -> bool:
    """Whether the tanks' inflows must be sized anew, because this design shares the demand otherwise."""
    sized_for = cases.tank_duties
    now = tank_duties(
        cases.supply, cases.rules, cases.peak.demand[:, 0], survey.peak.flow[:, 0], survey.friction
    )
    if survey.max_day is None:
        return False
    grown = now.required > sized_for.required + INFLOW_ROUNDING
    short = grown & (now.margins(survey.max_day.flow)[:, 0] < 0)
    # The first shares came from sizes that were only typical.
    ample = first & (now.required < (1 - _SHARE_ALLOWANCE) * sized_for.required - INFLOW_ROUNDING)
    sized_for.required = np.where(short | ample, now.required * (1 + _SHARE_ALLOWANCE), sized_for.required)
    return bool((short | ample).any())


def typical_design(size_options: SizeOptions) -> Floats:
    """Wide pipes, though not so wide that sources at different levels pour into each other absurdly."""
    return np.asarray(np.minimum((size_options.size_mm < 400).sum(axis=1), size_options.count - 1))


def _same_law(first: Floats, second: Floats) -> bool:
    return bool(np.allclose(first, second, rtol=1e-9, atol=0))

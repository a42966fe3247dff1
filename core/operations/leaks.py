"""Where one leak would best explain the error that a calibration leaves."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import SebekeError
from ..progress import Progress
from .fitting import FINEST_SCATTER, Fit, Fitter
from .unknowns import Unknown

_FALSE_ALARM = 0.0002
"""The chance that noise alone passes for a leak at one node: 1% over some fifty that the sensors tell apart.
"""
_MOST_ROUNDS = 3
_RUNS_A_ROUND = 6
_MOST_LEFT = 0.5
_LEAST_TRACE = 1e-6


@dataclass
class LeakMap:
    share: Floats
    """For each node, the share of the remaining squared error that a leak there removes. NaN if unseen."""
    flow: Floats
    """That leak's size, in L/s."""
    is_significant: bool
    course: Ints
    """Which of the trial's courses that leak takes."""
    joint: Fit | None = None
    """The fit with a leak in place, where that leak explains most of the error."""

    @property
    def best(self) -> int:
        return int(np.nanargmax(self.share))

    @property
    def rank(self) -> Floats:
        """1 is the likeliest. Nodes that the sensors cannot tell apart share a rank."""
        share = np.where(self.is_significant & (self.share > 0), self.share.round(9), np.nan)
        return np.where(np.isnan(share), np.nan, 1.0 + np.searchsorted(np.sort(-share), -share))


def locate_leak(fitter: Fitter, fit: Fit, usable: Bools, progress: Progress) -> LeakMap:
    """The fit has bent the roughness to hide part of a leak, so every candidate may bend it back.

    The scan is linear. It is repeated about a full fit with the best candidate in place.
    """
    count, latest = len(fit.x), fit
    found = _scan(fitter, fit, count)
    tried: set[tuple[int, int]] = set()
    for turn in range(_MOST_ROUNDS):
        if not found.is_significant or (candidate := (found.best, int(found.course[found.best]))) in tried:
            break
        tried.add(candidate)
        part = progress.part(turn / _MOST_ROUNDS, (turn + 1) / _MOST_ROUNDS)
        flow = float(found.flow[found.best]) if turn else 0.0
        try:
            leaking = fitter.evaluate(
                [*fit.unknowns, _leak(fitter, *candidate)], np.append(latest.x[:count], flow), latest.used
            )
        except SebekeError:  # No steady state with that leak; the map so far stands.
            break
        leaking = fitter.improve(replace(leaking, scatter=latest.scatter), part, _RUNS_A_ROUND)
        # A gauge beside the leak may have looked like an outlier without it.
        leaking.used = usable & ~fitter.outliers(leaking, usable)
        leaking.scatter = fitter.scatter(leaking)
        latest = fitter.improve(leaking, part, _RUNS_A_ROUND)
        found = _scan(fitter, latest, count, replace(fit, used=latest.used).squares)
    if latest is not fit and latest.squares < _MOST_LEFT * replace(fit, used=latest.used).squares:
        found.joint = replace(latest, scatter=fitter.scatter(latest))
    return found


def _leak(fitter: Fitter, node: int, course: int) -> Unknown:
    return Unknown("leak", fitter.trial.courses[course], np.array([node]), 0, -1e-9, 1e5)


def _scan(fitter: Fitter, fit: Fit, count: int, unexplained: float | None = None) -> LeakMap:
    """`count` unknowns are the calibration's; one more is a trial leak, which is taken out again."""
    from scipy.special import stdtrit

    seen, is_source = fitter.seen, fitter.trial.network.is_source
    shape = (len(fitter.trial.courses), len(is_source))
    residual = (fit.residual + fit.jacobian[:, count:] @ fit.x[count:]) * fit.used
    prior = fitter.prior(fit)[:count]
    basis = np.linalg.qr(np.vstack([fit.jacobian[:, :count] * fit.used[:, None], np.diag(prior)]))[0]
    whole = np.concatenate([residual, -prior * fit.x[:count]])
    whole -= basis @ (basis.T @ whole)
    along, squares, shared = np.zeros(shape), np.zeros(shape), np.zeros((*shape, count))

    def add(rows: Ints, slopes: Floats) -> None:
        slopes = slopes * (fit.used[rows] / seen.error[rows])
        along[:] += (slopes @ whole[rows]).reshape(shape)
        squares[:] += (slopes**2).sum(axis=1).reshape(shape)
        shared[:] += (slopes @ basis[rows]).reshape(shared.shape)

    fitter.trial.run(seen, fit.unknowns, fit.x, add)
    own = squares - (shared**2).sum(axis=2)
    visible = (own > np.maximum(squares * 1e-10, _LEAST_TRACE**2)) & ~is_source
    flows = along.clip(min=0) * visible / np.where(visible, own, 1)
    course, nodes = np.argmax(flows * along, axis=0), np.arange(len(is_source))
    total, degrees = float(whole @ whole), fit.degrees - (len(fit.x) == count)
    flow = np.where(visible.any(axis=0) & (degrees >= 1), flows[course, nodes], np.nan)
    left = total - flow * along[course, nodes]
    if np.isnan(flow).all():
        return LeakMap(flow, flow, False, course)
    floor = FINEST_SCATTER**2 * degrees
    if unexplained is not None:
        base = max(unexplained + float(((prior * fit.x[:count]) ** 2).sum()), total, floor)
        share = np.where(flow > 0, (1 - left / base).clip(0, 1), flow)
        return LeakMap(share, flow, bool(np.nanmax(share) > 0), course)

    # The persistence of what the best leak would leave, not of the leak's own trace, discounts the evidence.
    best = int(np.nanargmin(left))
    leaking = fitter.evaluate(
        [*fit.unknowns, _leak(fitter, best, course[best])], np.append(fit.x, 0.0), fit.used
    )
    trace = np.concatenate([leaking.jacobian[:, -1] * fit.used, np.zeros(count)])
    rest = whole - flow[best] * (trace - basis @ (basis.T @ trace))
    repetition = fitter.repetition(replace(fit, residual=rest[:-count]))
    ratio = (total - left[best]) / (max(left[best], floor) / degrees * repetition)
    significant = np.sqrt(max(ratio, 0)) > stdtrit(max(degrees / repetition, 1), 1 - _FALSE_ALARM)
    return LeakMap((total - left) / max(total, floor), flow, bool(significant), course)

"""Where one leak would best explain the error that a calibration leaves."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Cancelled, SebekeError
from ...base.progress import SILENT, Progress
from ...network.graph import Forest
from ...network.network import Network
from .least_squares import FINEST_SCATTER, Fit, Fitter
from .parameters import Unknown

_FALSE_ALARM = 0.0002
"""The chance that noise alone passes for a leak at one node: 1% over some fifty that the sensors tell apart.
"""
_MAX_ROUNDS = 3
_RUNS_A_ROUND = 6
_FAR_TRIALS, _NEAR_TRIALS = 8, 6
_LIKELY_SHARE = 0.4
_WORTH_A_FIT = 0.8
_WITHIN_NOISE = 6.0
"""The 95% point of chi-square for the two coordinates of a place."""
_MAX_LEFT = 0.5
_MIN_TRACE = 1e-6


@dataclass
class LeakMap:
    share: Floats
    """For each node, the share of the remaining squared error that a leak there removes. NaN if unseen."""
    flow: Floats
    """That leak's size, in L/s."""
    is_significant: bool
    pattern: Ints
    """Which of the model's leak patterns that leak follows."""
    joint: Fit | None = None
    """The fit with a leak in place, where that leak explains most of the error."""
    alike: int = 1
    """The nodes that the readings cannot tell from the best, itself included."""

    @property
    def best(self) -> int:
        return int(np.nanargmax(self.share))

    @property
    def rank(self) -> Floats:
        """1 is the likeliest. Nodes that the sensors cannot tell apart share a rank."""
        share = np.where(self.is_significant & (self.share > 0), self.share.round(9), np.nan)
        return np.where(np.isnan(share), np.nan, 1.0 + np.searchsorted(np.sort(-share), -share))


@dataclass
class _Scan:
    """For each node, the leak that fits best there, and the squared error that it leaves. NaN if unseen."""

    left: Floats
    flow: Floats
    pattern: Ints

    @property
    def best(self) -> int:
        return int(np.nanargmin(self.left))


def locate_leak(fitter: Fitter, fit: Fit, usable: Bools, progress: Progress) -> LeakMap:
    """The fit has bent the roughness to hide part of a leak, so every candidate may bend it back."""
    first = _first_map(fitter, fit)
    if not first.is_significant:
        return first
    search = _Search(fitter, fit, usable)
    try:
        leaking = search.descend(first, progress.part(0, 0.4))
        scan, leaking = search.survey(leaking, progress.part(0.4, 0.9))
        leaking = search.fitted(leaking, scan, progress.part(0.9, 1))
    except Cancelled:
        raise
    except SebekeError:  # No steady state with such a leak; the first map stands.
        return first
    unexplained = replace(fit, used=leaking.used).squares
    count = len(fit.x)
    pull = fitter.prior(leaking)[:count] * leaking.x[:count]
    base = max(unexplained + float(pull @ pull), FINEST_SCATTER**2 * leaking.degrees)
    share = np.where(scan.flow > 0, (1 - scan.left / base).clip(0, 1), scan.flow)
    joint = leaking if leaking.squares < _MAX_LEFT * unexplained else None
    noise = _WITHIN_NOISE * leaking.scatter**2 * fitter.repetition(leaking)
    alike = int(((scan.left <= scan.left[scan.best] + noise) & (scan.flow > 0)).sum())
    return LeakMap(share, scan.flow, bool(np.nanmax(share) > 0), scan.pattern, joint, alike)


@dataclass
class _Search:
    """A scan is linear, and a leak is often larger than the flows around it. So a scan is true only near
    the node at which the model was run with the leak, and several such nodes are needed.
    """

    fitter: Fitter
    dry: Fit
    """The fit without a leak."""
    usable: Bools

    def descend(self, first: LeakMap, progress: Progress) -> Fit:
        """The best of a few full fits, each with the leak where the last one points."""
        scan = _Scan(-first.share, np.zeros(len(first.flow)), first.pattern)
        fits = [self.fitted(self.dry, scan, progress.part(0, 1 / _MAX_ROUNDS))]
        for turn in range(1, _MAX_ROUNDS):
            scan = self._scan(fits[-1])
            if scan.best in map(_place, fits):
                break
            part = progress.part(turn / _MAX_ROUNDS, (turn + 1) / _MAX_ROUNDS)
            fits.append(self.fitted(fits[-1], scan, part))
        return min(fits, key=lambda fit: replace(fit, used=fits[-1].used).squares)

    def survey(self, start: Fit, progress: Progress) -> tuple[_Scan, Fit]:
        """Try places far apart among the likelier nodes, and then the best, until that has been tried.

        The fit returned is the last that was clearly better.
        """
        network, merged = self.fitter.trial.network, self._scan(start)
        scans, tried = {_place(start): merged}, [_place(start)]
        for turn in range(_FAR_TRIALS + _NEAR_TRIALS):
            progress(turn / (_FAR_TRIALS + _NEAR_TRIALS))
            # One scan may be far out, so a place is worth a trial if any of them favours it.
            hope = np.fmin.reduce([scan.left for scan in scans.values()])
            likely = hope <= np.nanquantile(hope, _LIKELY_SHARE)
            farthest = int(np.argmax(np.where(likely, _nearest(network, tried).distance, 0)))
            node = farthest if turn < _FAR_TRIALS else merged.best
            if node in tried or np.isnan(merged.flow[node]):
                continue
            tried.append(node)
            moved = self._moved(start, merged, node)
            errors, basis = _free_errors(self.fitter, moved, len(self.dry.x))
            if _left_by(moved, errors, basis) < _WORTH_A_FIT * start.squares:
                start = moved = self.fitter.improve(moved, SILENT, _RUNS_A_ROUND)
                errors, basis = _free_errors(self.fitter, moved, len(self.dry.x))
            # A trial that was foreseen to within the noise would only set alike nodes apart by chance.
            if abs(_left_by(moved, errors, basis) - merged.left[node]) > start.scatter**2:
                scans[node] = _scan(self.fitter, moved, errors, basis)
                merged = _merged(network, scans)
        return merged, start

    def fitted(self, start: Fit, scan: _Scan, progress: Progress) -> Fit:
        """With the leak at the scan's best node."""
        fitter = self.fitter
        fit = fitter.improve(self._moved(start, scan, scan.best), progress.part(0, 0.5), _RUNS_A_ROUND)
        # A gauge beside the leak may have looked like an outlier without it.
        fit.used = self.usable & ~fitter.outliers(fit, self.usable)
        fit.scatter = fitter.scatter(fit)
        fit = fitter.improve(fit, progress.part(0.5, 1), _RUNS_A_ROUND)
        return replace(fit, scatter=fitter.scatter(fit))

    def _moved(self, start: Fit, scan: _Scan, node: int) -> Fit:
        unknowns = [*self.dry.unknowns, _leak(self.fitter, node, scan.pattern[node])]
        x = np.append(start.x[: len(self.dry.x)], scan.flow[node])
        return replace(self.fitter.evaluate(unknowns, x, start.used), scatter=start.scatter)

    def _scan(self, fit: Fit) -> _Scan:
        return _scan(self.fitter, fit, *_free_errors(self.fitter, fit, len(self.dry.x)))


def _leak(fitter: Fitter, node: int, pattern: int) -> Unknown:
    return Unknown("leak", fitter.trial.leak_patterns[pattern], np.array([node]), 0, -1e-9, 1e5)


def _place(leaking: Fit) -> int:
    return int(leaking.unknowns[-1].rows[0])


def _nearest(network: Network, nodes: list[int]) -> Forest:
    roots = np.isin(np.arange(network.graph.size), nodes)
    return network.graph.shortest_forest(roots, network.pipes.filled("length_m", 0), ~network.is_closed)


def _merged(network: Network, scans: dict[int, _Scan]) -> _Scan:
    """Each node's values from the scan that was made nearest to it along the pipes."""
    which = np.argmax(_nearest(network, list(scans)).root[:, None] == np.array(list(scans)), axis=1)
    left, flow, pattern = (
        np.array([getattr(scan, name) for scan in scans.values()])[which, np.arange(len(which))]
        for name in ("left", "flow", "pattern")
    )
    return _Scan(left, flow, pattern)


def _trace(leaking: Fit, basis: Floats) -> Floats:
    """What a L/s of its leak does to the errors, that the other unknowns cannot undo."""
    trace = np.concatenate([leaking.jacobian[:, -1] * leaking.used, np.zeros(basis.shape[1])])
    return np.asarray(trace - basis @ (basis.T @ trace))


def _left_by(leaking: Fit, errors: Floats, basis: Floats) -> float:
    trace = _trace(leaking, basis)
    along = max(float(trace @ errors), 0)
    return float(errors @ errors - along**2 / max(float(trace @ trace), _MIN_TRACE**2))


def _free_errors(fitter: Fitter, fit: Fit, count: int) -> tuple[Floats, Floats]:
    """The errors that the calibration's `count` unknowns cannot remove, and a basis of those that they can.

    One more unknown is a trial leak, which is taken out again.
    """
    residual = (fit.residual + fit.jacobian[:, count:] @ fit.x[count:]) * fit.used
    prior = fitter.prior(fit)[:count]
    basis = np.linalg.qr(np.vstack([fit.jacobian[:, :count] * fit.used[:, None], np.diag(prior)]))[0]
    whole = np.concatenate([residual, -prior * fit.x[:count]])
    return whole - basis @ (basis.T @ whole), basis


def _scan(fitter: Fitter, fit: Fit, errors: Floats, basis: Floats) -> _Scan:
    seen, is_source = fitter.seen, fitter.trial.network.is_source
    shape = (len(fitter.trial.leak_patterns), len(is_source))
    along, squares, shared = np.zeros(shape), np.zeros(shape), np.zeros((*shape, basis.shape[1]))

    def add(rows: Ints, slopes: Floats) -> None:
        slopes = slopes * (fit.used[rows] / seen.error[rows])
        along[:] += (slopes @ errors[rows]).reshape(shape)
        squares[:] += (slopes**2).sum(axis=1).reshape(shape)
        shared[:] += (slopes @ basis[rows]).reshape(shared.shape)

    fitter.trial.run(seen, fit.unknowns, fit.x, add)
    own = squares - (shared**2).sum(axis=2)
    visible = (own > np.maximum(squares * 1e-10, _MIN_TRACE**2)) & ~is_source
    flows = along.clip(min=0) * visible / np.where(visible, own, 1)
    pattern, nodes = np.argmax(flows * along, axis=0), np.arange(len(is_source))
    flow = np.where(visible.any(axis=0), flows[pattern, nodes], np.nan)
    return _Scan(errors @ errors - flow * along[pattern, nodes], flow, pattern)


def _first_map(fitter: Fitter, fit: Fit) -> LeakMap:
    """About the fit without a leak. It tells whether the best place explains more than noise would."""
    from scipy.special import stdtrit

    count, degrees = len(fit.x), fit.degrees - 1
    errors, basis = _free_errors(fitter, fit, count)
    scan = _scan(fitter, fit, errors, basis)
    if degrees < 1 or np.isnan(scan.flow).all():
        return LeakMap(scan.flow * np.nan, scan.flow * np.nan, False, scan.pattern)
    total, floor, best = float(errors @ errors), FINEST_SCATTER**2 * degrees, scan.best
    # The persistence of what the best leak would leave, not of the leak's own trace, discounts the evidence.
    leaking = fitter.evaluate(
        [*fit.unknowns, _leak(fitter, best, scan.pattern[best])], np.append(fit.x, 0.0), fit.used
    )
    rest = errors - scan.flow[best] * _trace(leaking, basis)
    repetition = fitter.repetition(replace(fit, residual=rest[:-count]))
    ratio = (total - scan.left[best]) / (max(scan.left[best], floor) / degrees * repetition)
    significant = np.sqrt(max(ratio, 0)) > stdtrit(max(degrees / repetition, 1), 1 - _FALSE_ALARM)
    return LeakMap((total - scan.left) / max(total, floor), scan.flow, bool(significant), scan.pattern)

"""Bounded least squares, and how sure its answer is. Residuals are counted in each sensor's stated error."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats
from ...base.messages import Cancelled, SebekeError
from ...base.progress import Progress
from .forward_model import ForwardModel
from .observations import Observations
from .parameters import Unknown

FINEST_SCATTER = 0.003
"""No sensor is believed to be finer than this share of its stated error."""
_PRIOR_SPREAD = {"hw_c": 0.5, "rough_mm": 3.5, "local": 2.0, "level": 5.0, "leak": 1e4}
_ROBUST_FROM = 3.0
_MAX_PASSES = 6
_MAX_RUNS = 30
_MAX_LEAPS, _MIN_LEAP, _LONGEST_LEAP = 10, 1e-3, 0.25
FEW_DEGREES = 3
_SERIES = 6
_FEWEST_OF_A_KIND = 8
_SPIKE_DEVIATIONS, _MIN_SPIKE, _MIN_FAULT = 7.0, 4.0, 10.0


@dataclass
class Fit:
    unknowns: list[Unknown]
    x: Floats
    residual: Floats
    """Measured less modelled."""
    jacobian: Floats
    used: Bools
    scatter: float = 1.0
    """The error that the residuals show, as a multiple of the stated one."""
    settled: bool = True

    @property
    def degrees(self) -> int:
        jacobian = self.jacobian[self.used]
        return len(jacobian) - int((np.linalg.svd(jacobian, compute_uv=False) > FINEST_SCATTER).sum())

    @property
    def squares(self) -> float:
        return float(self.residual[self.used] @ self.residual[self.used])


class Fitter:
    def __init__(self, trial: ForwardModel, seen: Observations, roughness_field: str) -> None:
        self.trial, self.seen, self._field = trial, seen, roughness_field

    def evaluate(self, unknowns: list[Unknown], x: Floats, used: Bools) -> Fit:
        """A node that a trial cuts off shows no pressure."""
        seen = self.seen
        predicted, jacobian = self.trial.run(seen, unknowns, x)
        jacobian[np.isnan(predicted)] = 0
        return Fit(
            unknowns,
            x,
            (seen.value - np.nan_to_num(predicted)) / seen.error,
            jacobian / seen.error[:, None],
            used,
        )

    def prior(self, fit: Fit) -> Floats:
        """A weak pull towards the starting values, which holds still what the readings say nothing of."""
        keys = (self._field if unknown.kind == "roughness" else unknown.kind for unknown in fit.unknowns)
        return fit.scatter / np.array([_PRIOR_SPREAD.get(key, 1.0) for key in keys])

    def improve(self, start: Fit, progress: Progress, max_runs: int = _MAX_RUNS) -> Fit:
        from scipy.optimize import least_squares

        used, prior, tried = start.used, self.prior(start), {start.x.tobytes(): start}
        low, high = np.array([(unknown.low, unknown.high) for unknown in start.unknowns]).T
        runs = 0

        def at(x: Floats) -> Fit:
            nonlocal runs, tried
            if x.tobytes() not in tried:
                runs += 1
                progress(1 - 0.85**runs)
                tried = dict(list(tried.items())[-2:]) | {
                    x.tobytes(): self.evaluate(start.unknowns, x.copy(), used)
                }
            return tried[x.tobytes()]

        # The optimiser's first step is as long as its starting point, so it is kept away from zero.
        shift = 0.3 - start.x

        def residuals(shifted: Floats) -> Floats:
            x = start.x if (shifted == start.x + shift).all() else shifted - shift
            try:
                return np.concatenate([-at(x).residual[used], prior * x])
            except Cancelled:
                raise
            except SebekeError:  # No steady state here: the optimiser takes a shorter step.
                return np.full(used.sum() + len(x), 1e6)

        def fit_at(shifted: Floats) -> Fit:
            return start if (shifted == start.x + shift).all() else at(shifted - shift)

        result = least_squares(
            residuals,
            np.clip(start.x, low, high) + shift,
            lambda shifted: np.vstack([fit_at(shifted).jacobian[used], np.diag(prior)]),
            (low + shift, high + shift),
            loss="soft_l1",
            f_scale=_ROBUST_FROM,
            ftol=1e-4,
            xtol=1e-5,
            gtol=1e-12,
            max_nfev=max_runs,
        )
        return replace(fit_at(result.x), used=used, scatter=start.scatter, settled=result.status > 0)

    def leap(self, start: Fit, progress: Progress) -> Fit:
        """Gauss-Newton steps that are taken even uphill, and the best point that they reach.

        When a pump's switching moves across the time of a reading, the error jumps. A careful search stops
        at such a step as at a wall.
        """
        used, prior = start.used, self.prior(start)
        low, high = np.array([(unknown.low, unknown.high) for unknown in start.unknowns]).T
        best = fit = start

        def cost(candidate: Fit) -> float:
            return float(np.sqrt(_ROBUST_FROM**2 + candidate.residual[used] ** 2).sum())

        for turn in range(_MAX_LEAPS):
            progress(turn / _MAX_LEAPS)
            residual = fit.residual[used]
            weight = (
                1 + (residual / (_ROBUST_FROM * max(np.median(np.abs(residual)), FINEST_SCATTER))) ** 2
            ) ** -0.5
            matrix = np.vstack([fit.jacobian[used] * weight[:, None], np.diag(prior)])
            step = np.linalg.lstsq(matrix, np.concatenate([residual * weight, -prior * fit.x]), rcond=None)[0]
            size = np.abs(step).max()
            if size < _MIN_LEAP:
                break
            try:
                fit = self.evaluate(
                    fit.unknowns, np.clip(fit.x + step * min(_LONGEST_LEAP / size, 1), low, high), used
                )
            except SebekeError:
                break
            best = min(best, fit, key=cost)
        return replace(best, scatter=start.scatter)

    def fit(self, start: Fit, progress: Progress) -> Fit:
        """Fit, set aside the outliers and measure the scatter; and again until neither changes."""
        fit = start
        for turn in range(_MAX_PASSES):
            part = progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
            if len(self.trial.tanks) and turn < 2:
                fit = self.leap(fit, part.part(0, 0.5))
            fit = self.improve(fit, part.part(0.5, 1))
            before, fit = fit, replace(fit, used=start.used & ~self.outliers(fit, start.used))
            fit.scatter = self.scatter(fit)
            if fit.settled and (fit.used == before.used).all() and 0.5 < fit.scatter / before.scatter < 2:
                break
        return fit

    def outliers(self, fit: Fit, usable: Bools) -> Bools:
        """Readings at odds with their own sensor's others, and a pressure gauge at odds with all the rest.

        A flow meter's steady excess stays in: it is how a leak shows.
        """
        seen, outliers = self.seen, np.zeros(len(usable), dtype=bool)
        gauges = {}
        for column, sensor in enumerate(seen.sensors):
            rows = np.flatnonzero((seen.sensor == column) & usable)
            if len(rows) and sensor.quantity == "pressure":
                gauges[column] = abs(float(np.median(fit.residual[rows])))
            if len(rows) >= _SERIES:
                apart = np.abs(fit.residual[rows] - np.median(fit.residual[rows]))
                outliers[rows] = apart > max(_SPIKE_DEVIATIONS * 1.48 * np.median(apart), _MIN_SPIKE)
        if len(gauges) >= _SERIES:
            limit = max(_SPIKE_DEVIATIONS * 1.48 * float(np.median(list(gauges.values()))), _MIN_FAULT)
            outliers |= np.isin(seen.sensor, [column for column, offset in gauges.items() if offset > limit])
        return outliers & ((usable & ~outliers).sum() >= len(fit.x))

    def scatter(self, fit: Fit) -> float:
        """The worst of the scatters of all readings and of each kind.

        Too few to tell keep the stated error.
        """
        degrees, squares, kinds = fit.degrees, fit.residual[fit.used] ** 2, self.seen.quantity[fit.used]
        parts = [
            squares,
            *(squares[kinds == kind] for kind in set(kinds) if (kinds == kind).sum() >= _FEWEST_OF_A_KIND),
        ]
        scatter = math.sqrt(max(part.mean() for part in parts) * len(squares) / max(degrees, 1))
        return max(scatter, FINEST_SCATTER if degrees >= FEW_DEGREES else 1)

    def repetition(self, fit: Fit) -> float:
        """How many readings in a row count as one, since a sensor's errors persist from one to the next."""
        residual, sensor = fit.residual[fit.used], self.seen.sensor[fit.used]
        follows = sensor[1:] == sensor[:-1]
        a, b = residual[1:][follows], residual[:-1][follows]
        likeness = float(np.clip(a @ b / max(math.sqrt((a @ a) * (b @ b)), 1e-30), 0, 0.999))
        return min((1 + likeness) / (1 - likeness), len(residual) / len(set(sensor.tolist())))

    def half_ranges(self, fit: Fit) -> Floats:
        """Half the 95% range of each x, from the readings alone, with all the other unknowns free."""
        from scipy.special import stdtrit

        jacobian, degrees, repetition = fit.jacobian[fit.used], fit.degrees, self.repetition(fit)
        _, sizes, directions = np.linalg.svd(
            np.vstack([jacobian, np.diag(self.prior(fit) * 0.01)]), full_matrices=False
        )
        spread = np.sqrt(((directions / sizes[:, None]) ** 2).sum(axis=0) * repetition) * fit.scatter
        quantile = stdtrit(max(degrees / repetition, FEW_DEGREES), 0.975) if degrees >= FEW_DEGREES else 1.96
        return np.asarray(quantile * spread)

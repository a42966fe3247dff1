"""The sizes that each sewer may have, and the slopes between which each size meets the limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from .criteria import Criteria
from .hydraulics import Conduits, wetted
from .layout import is_kept, smallest_sizes
from .network import SewerNetwork

_MIN_SLOPE = 1e-5
_MAX_SLOPE = 1.0
_STUB_MM = 2000


@dataclass
class Choices:
    """A row for each sewer and a column for each size. Falls are whole millimetres, as levels are."""

    sizes: Floats
    bore_mm: Floats
    min_fall: Floats
    max_fall: Floats
    allowed: Bools
    """By the catalogue and the minimum size, or as the size that is kept."""
    works: Bools
    sensible: Bools
    """It works, and is not oversized merely so that it may lie flatter."""

    def open_to(self, row: int, smallest: int) -> Ints:
        """The columns to try, given the smallest size that the sewers above allow."""
        working = np.flatnonzero(self.works[row, smallest:]) + smallest
        if len(working):
            return np.asarray(working[self.sensible[row, working] | (working == working[0])])
        return np.flatnonzero(self.allowed[row])[-1:]


def slope_limits(criteria: Criteria, dn_mm: Floats, flow_ls: Floats) -> tuple[Floats, Floats]:
    """The minimum and the maximum slope of the table; NaN where there is none."""
    least = 1 / criteria.banded("min_slope_a", dn_mm)
    low_flow = 1 / criteria.banded("low_flow_slope_a", dn_mm)
    least = np.where(flow_ls <= criteria["low_flow_ls"], np.fmax(least, low_flow), least)
    return least, 1 / criteria.banded(criteria.steepest_key, dn_mm)


def choices_for(
    network: SewerNetwork, criteria: Criteria, conduits: Conduits, low_ls: Floats, high_ls: Floats
) -> Choices:
    """The limits are met at any flow from the low one to the high one."""
    sewers, kept = network.sewers, is_kept(network.sewers)
    catalogue = criteria.listed("sizes_mm")
    sizes = np.unique(np.append(catalogue, sewers["dn_mm"][kept]))
    dn, kinds = np.broadcast_arrays(sizes, sewers["kind"][:, None])
    smallest = smallest_sizes(network, criteria)[:, None]
    large_enough = np.isin(dn, catalogue) & (dn >= np.minimum(smallest, catalogue.max()))
    allowed = np.where(kept[:, None], dn == smallest, large_enough)
    bore_mm = np.where(kept[:, None], network.bore_m[:, None] * 1000, dn)
    pipes = Conduits(conduits.formula, conduits.roughness[:, None], bore_mm / 1000)
    low, high = low_ls[:, None] / 1000, high_ls[:, None] / 1000

    flattest, steepest = slope_limits(criteria, dn, low_ls[:, None])
    flattest, steepest = np.fmax(flattest, _MIN_SLOPE), np.fmin(steepest, _MAX_SLOPE)
    for_fill = pipes.slope_for_fill(high, criteria.of_kind("max_fill", kinds, dn))
    fastest = np.nan_to_num(criteria.of_kind("max_velocity_ms", kinds, dn), nan=np.inf)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        for_wear = np.where(high / fastest > 0, pipes.slope_for_velocity(high, fastest), np.inf)
        slowest = np.nan_to_num(criteria.banded("min_velocity_ms", dn))
        for_cleansing = np.where(slowest > 0, pipes.slope_for_velocity(low, slowest), 0)
    for_wear[high > fastest * wetted(1.0, pipes.bore)[0]] = 0
    least, most = np.maximum(flattest, for_fill), np.minimum(steepest, for_wear)
    if np.isnan(criteria["low_flow_ls"]):
        worth_it = np.fmin(1 / criteria.banded("cleansing_slope_a", dn), most)
        cleanses = for_cleansing <= np.maximum(worth_it, least)
    else:
        cleanses = np.broadcast_to(high_ls[:, None] > criteria["low_flow_ls"], dn.shape)
    least = np.where(cleanses, np.maximum(least, for_cleansing), least)

    length = sewers["length_m"][:, None] * 1000
    min_fall = np.ceil(np.minimum(least, 2 * _MAX_SLOPE) * length - 1e-9)
    max_fall = np.floor(most * length + 1e-9)
    # On a stub, whole millimetres may miss the window of slopes altogether.
    max_fall = np.where((length < _STUB_MM) & (least <= most), np.maximum(max_fall, min_fall), max_fall)
    works = allowed & (min_fall <= max_fall)
    # Up to the first size that carries the flow at the table's minimum slope, a size is there for capacity.
    ample = works & (for_fill <= flattest)
    for_capacity = np.cumsum(ample, axis=1) - ample == 0
    # What cannot work is laid by the table alone, and the check then says what fails.
    min_fall = np.where(works, min_fall, np.ceil(flattest * length))
    max_fall = np.where(works, max_fall, np.maximum(np.floor(steepest * length), min_fall))
    return Choices(sizes, bore_mm, min_fall, max_fall, allowed, works, works & (cleanses | for_capacity))

"""The heads that spread through a network in which nothing flows."""

from __future__ import annotations

from collections import deque

import numpy as np

from ..base.arrays import Bools, Floats
from .system import Loading, System, one_way_limits


def spread_heads(system: System, roots: Floats, usable: Bools, setting: Floats) -> Floats:
    """The highest head that reaches each node from the `roots`, which are -inf at other nodes.

    A source takes no water, so it relieves nothing and passes nothing on. A pump adds its shut-off head,
    which is infinite at constant power.
    """
    graph, is_source = system.graph, system.is_source
    never = np.zeros(len(usable), dtype=bool)
    nothing = np.zeros((graph.size, 1))
    one_way = one_way_limits(system, Loading(nothing, nothing, ~usable[:, None], setting, never, never))[0]
    gain, cap = np.zeros(len(usable)), np.full(len(usable), np.inf)
    for row, curve in system.pump_curves.items():
        gain[row] = max(curve.shutoff, curve.lift(np.zeros(1))[0][0]) * max(setting[row], 1e-9) ** 2
    reducing, breaking = system.rows("prv"), system.rows("pbv")
    cap[reducing] = np.nan_to_num(system.elevation[graph.end[reducing]] + setting[reducing], nan=np.inf)
    gain[breaking] = -np.nan_to_num(setting[breaking])

    level = usable & ~one_way & (gain == 0) & ~is_source[graph.start] & ~is_source[graph.end]
    pool = graph.components(level)
    onward: dict[int, list[tuple[int, int, float]]] = {}
    for link in np.flatnonzero(usable & ~level).tolist():
        start, end = graph.start[link], graph.end[link]
        if not is_source[end]:
            onward.setdefault(pool[start], []).append((link, pool[end], gain[link]))
        if not is_source[start] and not one_way[link]:
            onward.setdefault(pool[end], []).append((link, pool[start], 0.0))
    heads = np.full(pool.max() + 1, -np.inf)
    np.maximum.at(heads, pool, roots)
    # Each head remembers its pumps, so that a way back to a pump's inlet does not lift the water again.
    queue = deque((here, heads[here], frozenset[int]()) for here in np.flatnonzero(heads > -np.inf).tolist())
    while queue:
        here, head, pumps = queue.popleft()
        for link, there, rise in onward.get(here, ()) if head == heads[here] else ():
            reached = min(head + rise, cap[link])
            if reached > heads[there] and link not in pumps:
                heads[there] = reached
                queue.append((there, reached, pumps | {link} if rise > 0 else pumps))
    return np.asarray(heads[pool])

"""The layers that a job on a water network is given."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..base.messages import Message, SebekeError
from ..tables.reading import ReadOptions
from ..tables.table import Table
from .terrain import Terrain

MAX_PIPES = 1_000_000
DEFAULT_TOLERANCE_M = 0.5
CROSSINGS = ("auto", "join", "separate")


@dataclass
class Inputs:
    """The layers of a water network, and how to read them."""

    pipes: Table
    nodes: Table | None = None
    model: Table | None = None
    catalogue: Table | None = None
    terrain: Terrain | None = None
    extras: dict[str, Table] = field(default_factory=dict)
    """Separate layers of `tanks`, `pumps`, `valves` and `hydrants`."""
    options: ReadOptions = field(default_factory=ReadOptions)
    tolerance: float = DEFAULT_TOLERANCE_M
    crossings: str = "auto"
    """Whether lines that cross are joined. `auto` joins those without a diameter, which are streets."""
    headloss: str = "model"
    crest_nodes: bool = False
    """Whether building gives a street a node at a high or a low point between its junctions."""


def check_count(name: str, count: int) -> None:
    if count > MAX_PIPES:
        raise SebekeError(
            Message(
                "TOO_LARGE",
                "{layer} has more than {limit} {limit:feature|features}. Work on one part at a time.",
                layer=name,
                limit=MAX_PIPES,
            )
        )

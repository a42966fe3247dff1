"""What a job needs of whoever calls it. Processing and the API are the two doors."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

from ..base.messages import Translate
from ..formats.inspire.reference import CrsLibrary
from ..network.terrain import Terrain
from ..records.write_back.change_set import Plan, Target
from ..tables.outcome import Log, Outcome
from ..tables.table import Table
from .parameters import Layer, Parameter


@dataclass(frozen=True)
class KnownCrs:
    text: str
    """An EPSG code, or else WKT."""
    is_geographic: bool
    native: Any
    """The door's own object."""


class Editor(Protocol):
    """The user's layer, open for a change."""

    target: Target

    def apply(self, plan: Plan, saving: str, log: Log) -> Outcome: ...


class Door(Protocol):
    """Layers are read when the job asks for them. The first with geometry sets the working plane."""

    translate: Translate
    sends_defaults: bool
    """Whether a value that the user left alone may arrive like one that was entered, as from a dialog."""

    def name_of(self, parameter: Parameter) -> str:
        """What the caller knows the parameter by."""

    def value(self, parameter: Parameter) -> Any:
        """As given, or None. For a layer or a CRS it tells only whether one was given."""

    def wants(self, table: str) -> bool:
        """Whether the caller takes this table of the outcome."""

    def table(self, parameter: Layer) -> Table: ...

    def tables(self, parameter: Parameter) -> list[Table]: ...

    def editor(self, parameter: Layer) -> Editor: ...

    def terrain(self, parameter: Parameter) -> Terrain: ...

    def crs(self, parameter: Parameter) -> KnownCrs | None:
        """None if the library does not know it."""

    def crs_library(self) -> CrsLibrary: ...

    def work_in(self, crs: KnownCrs) -> None:
        """Make this the working plane, before any layer is read."""

    def place_outputs(self, crs: KnownCrs | str) -> None:
        """The CRS of the outputs of a job that reads no layer."""

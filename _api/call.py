"""What every function of the API shares: its settings, its result, and the way into the core."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..core.base.progress import Progress, ProgressCallback
from ..core.network.catalogue import CATALOGUE
from ..core.network.inputs import DEFAULT_TOLERANCE_M, Inputs
from ..core.network.results import findings_table
from ..core.render.translations import translator
from ..core.standards.rules import Rules, load_rules
from ..core.tables import files
from ..core.tables.field_map import FieldMap
from ..core.tables.files import write_file
from ..core.tables.outcome import FileMaker, Log, Outcome
from ..core.tables.reading import ReadOptions
from ..core.tables.schema import Schema
from ..core.tables.table import Table
from .frames import Frames

Sheet: TypeAlias = DataFrame | str | Path
"""A table, or the path of a CSV file."""


@dataclass(kw_only=True)
class Settings:
    """The keywords that every job takes."""

    model: DataFrame | None = None
    dem: str | Path | None = None
    catalogue: Sheet | None = None
    tanks: GeoDataFrame | None = None
    pumps: GeoDataFrame | None = None
    valves: GeoDataFrame | None = None
    hydrants: GeoDataFrame | None = None
    rules: str = "national"
    """`national`, `classic`, or `custom` for only the limits entered."""
    rules_file: str | Path | None = None
    population: float | None = None
    per_capita: float | None = None
    day_factor: float | None = None
    hour_factor: float | None = None
    min_pressure: float | None = None
    max_pressure: float | None = None
    min_velocity: float | None = None
    max_velocity: float | None = None
    storeys: int | None = None
    headloss: str = "model"
    """Or `hazen_williams`, `swamee_jain`, `colebrook`, `fixed_lambda`, `manning`, `kutter`."""
    tolerance: float = DEFAULT_TOLERANCE_M
    crossings: str = "auto"
    """Or `join`, `separate`."""
    crest_nodes: bool = False
    field_map: str = ""
    diameter_unit: str = "auto"
    """Or `mm`, `m`, `in`, `cm`."""
    progress: ProgressCallback | None = None
    """Takes the share done, and returns true to cancel."""


@dataclass
class Result:
    """Tables and values are also attributes: `result.pipes`, `result.findings`, `result.cost`."""

    tables: dict[str, Any] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: dict[str, FileMaker] = field(default_factory=dict, repr=False)

    def save(self, name: str, path: str | Path, language: str = "en") -> Path:
        """Write one of `files`, such as `report` or `plot`, in the format of the path's suffix."""
        write_file(Path(path), self.files[name](Path(path).suffix.lower(), translator(language)))
        return Path(path)

    def __getattr__(self, name: str) -> Any:
        for part in ("tables", "values"):
            if name in self.__dict__.get(part, ()):
                return self.__dict__[part][name]
        raise AttributeError(name)


class Call:
    def __init__(self, keywords: dict[str, Any]) -> None:
        self.settings = Settings(**keywords)
        self.log = Log(Progress(self.settings.progress))
        self.frames = Frames(self.log)

    def optional(self, frame: Sheet | None, name: str, sheet_of: Schema | None = None) -> Table | None:
        return None if frame is None else self.table(frame, name, sheet_of)

    def table(self, frame: Sheet, name: str, sheet_of: Schema | None = None) -> Table:
        if sheet_of and isinstance(frame, str | Path):
            return files.read_csv(Path(frame), sheet_of)
        if not isinstance(frame, DataFrame):
            raise TypeError(f"{name} must be a DataFrame")
        return self.frames.read(frame, name)

    def inputs(self, pipes: GeoDataFrame, nodes: GeoDataFrame | None) -> Inputs:
        given, lines = self.settings, self.table(pipes, "pipes")
        extras = {name: getattr(given, name) for name in ("tanks", "pumps", "valves", "hydrants")}
        return Inputs(
            lines,
            self.optional(nodes, "nodes"),
            self.optional(given.model, "model"),
            self.optional(given.catalogue, "catalogue", CATALOGUE),
            None if given.dem is None else self.frames.terrain(given.dem),
            {name: self.table(frame, name) for name, frame in extras.items() if frame is not None},
            ReadOptions(FieldMap.parse(given.field_map), given.diameter_unit),
            given.tolerance,
            given.crossings,
            given.headloss,
            given.crest_nodes,
        )

    def rules(self) -> Rules:
        given = self.settings
        return load_rules(
            given.rules,
            given.population,
            Path(given.rules_file) if given.rules_file else None,
            per_capita_lpd=given.per_capita,
            day_factor=given.day_factor,
            hour_factor=given.hour_factor,
            min_pressure_m=given.min_pressure,
            max_pressure_m=given.max_pressure,
            min_velocity_ms=given.min_velocity,
            max_velocity_ms=given.max_velocity,
        )

    def run(
        self, job: Callable[..., Outcome], pipes: GeoDataFrame, nodes: GeoDataFrame | None, *options: Any
    ) -> Result:
        return self.result(job(self.inputs(pipes, nodes), self.rules(), self.log, *options))

    def result(self, outcome: Outcome, crs: Any = None) -> Result:
        tables = outcome.tables | {"findings": findings_table(self.log.findings, outcome.tables)}
        frames = {name: self.frames.write(table, crs) for name, table in tables.items()}
        return Result(
            frames,
            dict(outcome.values),
            list(map(str, self.log.warnings)),
            list(map(str, self.log.notes)),
            outcome.files,
        )

"""The keywords that every function takes, whether its job uses them or not."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypeAlias

from pandas import DataFrame

from ..core.base.progress import ProgressCallback
from ..core.jobs.registry import all_jobs
from ..core.jobs.shared import limits, network, roads
from ..core.jobs.spec import Job

Layer: TypeAlias = DataFrame | str | Path
"""A data frame, or the path of a file."""

_ROAD_JOBS = ("place_pipes", "check_corridor", "cross_section", "profile", "quantities")
_SEWER_JOBS = ("design_sewer", "design_storm", "check_sewer", "export_swmm")


class Default(float):
    """A default in a signature, which can be told from the same number typed by the caller."""


@dataclass(kw_only=True)
class Settings:
    """The keywords that every function takes. A function warns of one that its job does not use.

    Each is described in the functions that use it.
    """

    model: Layer | None = None
    dem: str | Path | None = None
    catalogue: Layer | None = None
    tanks: Layer | None = None
    pumps: Layer | None = None
    valves: Layer | None = None
    hydrants: Layer | None = None
    rules: str = limits.RULES.default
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
    headloss: str = network.HEADLOSS.default
    tolerance: float = network.TOLERANCE.default
    crossings: str = network.CROSSINGS.default
    crest_nodes: bool = network.CREST_NODES.default
    field_map: str = ""
    diameter_unit: str = network.DIAMETER_UNIT.default
    progress: ProgressCallback | None = None


def common_keywords(job: Job) -> dict[str, Any]:
    """With their defaults. The road jobs also take each other's keywords, and so do the sewer jobs."""
    family = []
    if job.name in _ROAD_JOBS:
        family = [roads.OPTIONAL_ROADS, *roads.SECTIONS, *roads.UTILITIES, roads.CONNECTIONS]
    elif job.name in _SEWER_JOBS:
        family = all_jobs()["design_sewer"].api_parameters
    return {item.keyword: item.default for item in family} | {
        item.name: item.default for item in fields(Settings)
    }

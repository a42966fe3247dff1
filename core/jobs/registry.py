"""Finding the jobs. Each is the `JOB` of a file in its group's package."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from .spec import GROUPS, Job


@cache
def all_jobs() -> dict[str, Job]:
    """By name, in the order of the groups."""
    packages = [importlib.import_module(f"{__package__}.{group}") for group in GROUPS]
    jobs = [
        importlib.import_module(f"{package.__name__}.{entry.name}").JOB
        for package in packages
        for entry in pkgutil.iter_modules(package.__path__)
    ]
    return {job.name: job for job in jobs}

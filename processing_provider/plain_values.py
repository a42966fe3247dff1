"""A script's values in the types that QGIS knows. It would take any other for a value left out."""

from __future__ import annotations

import datetime
import os
from numbers import Integral
from typing import Any

import numpy as np

from ..core.jobs import parameters as kinds
from ..core.jobs.spec import Job


def plain_values(job: Job, parameters: dict[str, Any]) -> dict[str, Any]:
    values = {name: plain(value) for name, value in parameters.items()}
    for name, value in values.items():
        item = job.declared.get(name)
        if isinstance(item, kinds.Crs) and isinstance(value, Integral):
            values[name] = f"EPSG:{value}"
    return values


def plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, np.generic | np.ndarray):
        return plain(value.tolist())
    if isinstance(value, datetime.date):
        return str(value)
    return [plain(item) for item in value] if isinstance(value, list | tuple | set) else value

"""Files of design figures, and a user's file that overrides one."""

from __future__ import annotations

import json
import math
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

from ..base.messages import Message, SebekeError
from ..base.text import number_readings
from ..tables.files import read_json, resource

Figures: TypeAlias = dict[str, Any]
FORMAT_VERSION = 1
_NOT_FIGURES = ("format_version", "about")


def built_in_figures(name: str) -> Figures:
    return {key: entry["value"] for key, entry in resource(name).items() if key not in _NOT_FIGURES}


def overridden(
    figures: Figures, file: Path | None, entered: Figures, may_be_zero: Collection[str]
) -> Figures:
    """The figures, overridden by the file and then by those entered. None is not entered."""
    figures, problems = dict(figures), []
    for key, value in [*(_read_overrides(file) if file else {}).items(), *entered.items()]:
        if value is None or key in _NOT_FIGURES:
            continue
        if key not in figures:
            problems.append(Message("BAD_FIGURES", "“{name}” is not one of the figures.", name=key))
            continue
        try:
            value = value.get("value", value) if isinstance(value, dict) else value
            figures[key] = _shaped_like(figures[key], value, key in may_be_zero)
        except (ValueError, TypeError, AttributeError):
            problems.append(
                Message(
                    "BAD_FIGURES",
                    "The figure “{name}” must be above zero, and of the same form as {example}.",
                    name=key,
                    example=json.dumps(figures[key])[:80],
                )
            )
    if problems:
        raise SebekeError(*problems)
    return figures


def _read_overrides(file: Path) -> Figures:
    document = read_json(file, "BAD_FIGURES")
    with suppress(ValueError, KeyError, TypeError):
        if float(document["format_version"]) == FORMAT_VERSION:
            return dict(document)
    raise SebekeError(
        Message(
            "BAD_FIGURES",
            "{file}: a file of figures is a valid JSON object with “format_version”: {version}. A higher "
            "version needs a newer Şebeke.",
            file=file.name,
            version=FORMAT_VERSION,
        )
    )


def _shaped_like(model: Any, value: Any, may_be_zero: bool) -> Any:
    if isinstance(model, dict):
        given = {key: item for key, item in value.items() if item is not None}
        return model | {
            key: _shaped_like(model.get(key, 1), item, may_be_zero) for key, item in given.items()
        }
    if isinstance(model, list):
        if not isinstance(value, list | tuple):
            raise TypeError(value)
        return [_shaped_like(old, new, may_be_zero) for old, new in zip(model, value, strict=True)]
    (number,) = set(number_readings(value).values()) if isinstance(value, str) else {float(value)}
    if isinstance(value, bool) or not (0 < number < math.inf or (number == 0 and may_be_zero)):
        raise ValueError(value)
    return number

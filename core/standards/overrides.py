"""The user's rules file, which can override any design parameter."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeAlias

from ..base.messages import InputName, Message, SebekeError
from ..tables.files import read_json, read_text
from .migration import move_former_names, sort_into_sections, without_nulls
from .parameters import SECTIONS, built_in, entries_of, sections_with
from .validation import Override, as_number, nearest, unknown_parameter, validate

FORMAT_VERSION = 2
ENTERED = Message("CLAUSE", "Entered by the user")
Figures: TypeAlias = dict[str, Any]
"""Planning, operating or as-built parameters, by name."""
Overrides: TypeAlias = dict[str, dict[str, Override]]
"""By section, then by name."""


def read_overrides(file: Path | None, reader: str = "water", code: str = "BAD_RULES") -> Overrides:
    """Every section of the file, validated. `reader` is the job's own section, for a version 1 file."""
    if file is None:
        return {}
    document, origin = read_json(file, code), file.name
    version = _version(document)
    sections: dict[str, dict[str, Any]] = {}
    if version == 1:
        sections, problems = sort_into_sections(entries_of(document), reader, origin)
    elif version == FORMAT_VERSION:
        sections, problems = _sections(entries_of(document))
        problems += _repeated_names(file)
    else:
        problems = [
            Message(
                "BAD_RULES",
                "a rules file is a JSON object with “format_version”: {version}. A higher version needs a "
                "newer Şebeke.",
                version=FORMAT_VERSION,
            )
        ]
    problems += move_former_names(sections)
    overrides = {}
    for section, given in sections.items():
        overrides[section], invalid = validate(section, given, origin, is_flat=version == 1)
        problems += invalid
    _stop_on(problems, origin, code)
    return overrides


def entered_overrides(section: str, entered: dict[str, Any], code: str = "BAD_RULES") -> Overrides:
    """Values from a dialog or a call, validated like those of a file. None is not entered."""
    given: dict[str, Any] = {
        InputName(name): without_nulls(value) for name, value in entered.items() if value is not None
    }
    overrides, problems = validate(section, given, ENTERED) if given else ({}, [])
    _stop_on(problems, ENTERED, code)
    return {section: overrides}


def combined(*layers: Overrides) -> Overrides:
    """As one file, in which a later layer wins. A table is changed name by name."""
    merged: Overrides = {}
    for layer in layers:
        for section, given in layer.items():
            kept = merged.setdefault(section, {})
            for name, override in given.items():
                is_table = name in kept and isinstance(override.value, dict)
                kept[name] = (
                    replace(override, value=kept[name].value | override.value) if is_table else override
                )
    return merged


def figures_of(section: str, *layers: Overrides) -> Figures:
    """The section's built-in values, overridden by each layer in turn. A table is changed name by name."""
    usual = built_in(section)
    figures = {name: entry["value"] for name, entry in usual.items()}
    for layer in layers:
        for name, override in layer.get(section, {}).items():
            value = usual[name]["value"] if override.written == usual[name] else override.value
            figures[name] = figures[name] | value if isinstance(value, dict) else value
    return figures


def _version(document: Any) -> float | None:
    written = document.get("format_version") if isinstance(document, dict) else None
    return 1 if written is True else as_number(written)


def _sections(document: dict[str, Any]) -> tuple[dict[str, dict[str, Any]], list[Message]]:
    sections, problems = {}, []
    for name, given in document.items():
        if name in SECTIONS and isinstance(given, dict):
            sections[name] = {key: written for key, written in given.items() if key != "about"}
        elif name in SECTIONS:
            problems.append(Message("BAD_RULES", "The section “{name}” must be a JSON object.", name=name))
        elif sections_with(name) or not (isinstance(given, dict) or nearest(name, SECTIONS)):
            problems.append(unknown_parameter(name))
        else:
            problems.append(
                Message(
                    "BAD_RULES",
                    "“{name}” is not a section. The sections are {sections}.",
                    name=name,
                    sections=", ".join(SECTIONS),
                )
            )
    return sections, problems


def _repeated_names(file: Path) -> list[Message]:
    """JSON keeps only the last of two equal names, which would drop a value without a word."""
    repeated: list[str] = []

    def note(pairs: list[tuple[str, Any]]) -> None:
        repeated.extend(name for name, count in Counter(name for name, _value in pairs).items() if count > 1)

    json.loads(read_text(file), object_pairs_hook=note)
    return [Message("BAD_RULES", "“{name}” is written twice. Keep one.", name=name) for name in repeated]


def _stop_on(problems: list[Message], origin: Message | str, code: str) -> None:
    if problems:
        raise SebekeError(
            *(Message(code, "{file}: {reason}", file=origin, reason=reason) for reason in problems)
        )

"""Sorting a flat rules file (format version 1) into the sections of today's format.

In version 1 each kind of job had a flat file of its own, with its own meaning of null, of true and false, and
of the names that water and sewers share.
"""

from __future__ import annotations

from typing import Any

from ..base.messages import Message
from .parameters import FORMER_NAMES, parameters, sections_with
from .validation import unknown_parameter

_NULL_KEEPS_DEFAULT = ("planning", "operating")


def sort_into_sections(
    flat: dict[str, Any], reader: str, file_name: str
) -> tuple[dict[str, dict[str, Any]], list[Message]]:
    """`reader` is the section of the job that was given the file, or `any` if no shared name affects it."""
    if reader in _NULL_KEEPS_DEFAULT:
        flat = {name: written for name, written in flat.items() if written is not None}
    homes = {name: ["operating"] if name in FORMER_NAMES else sections_with(name) for name in flat}
    shared_go_to = _home_of_shared_names({found[0] for found in homes.values() if len(found) == 1}, reader)
    sections: dict[str, dict[str, Any]] = {}
    problems = []
    for name, written in flat.items():
        section = shared_go_to if len(homes[name]) > 1 else next(iter(homes[name]), None)
        if not homes[name]:
            problems.append(unknown_parameter(name))
        elif section is None:
            problems.append(
                Message(
                    "BAD_RULES",
                    "“{name}” could be meant for water pipes or for sewers. Set “format_version” to 2, and "
                    "put it in the section “water” or “sewer”.",
                    name=name,
                )
            )
        elif written is not None or section not in _NULL_KEEPS_DEFAULT:
            sections.setdefault(section, {})[name] = _migrated(section, name, written, file_name)
    return sections, problems


def move_former_names(sections: dict[str, dict[str, Any]]) -> list[Message]:
    """Gives them today's names, in place. A file may have both names if their values agree."""
    problems = []
    for former, name in FORMER_NAMES.items():
        if former not in sections.get("operating", {}):
            continue
        written = sections["operating"].pop(former)
        kept = sections.setdefault("construction", {}).setdefault(name, written)
        if _bare(kept) != _bare(written):
            problems.append(
                Message(
                    "BAD_RULES",
                    "“{former}” is the former name of “{name}”, and their values differ. Keep one.",
                    former=former,
                    name=name,
                )
            )
    return problems


def _bare(written: Any) -> Any:
    return written.get("value") if isinstance(written, dict) else written


def _home_of_shared_names(sections: set[str], reader: str) -> str | None:
    """Whose `cover_m` is, given the sections of the file's other names. None if that is in doubt."""
    could_be_sewer, could_be_water = sections <= {"sewer"}, "sewer" not in sections
    if reader == "sewer":
        return "sewer" if could_be_sewer else None
    if could_be_water:
        return "water"
    return "sewer" if could_be_sewer and reader != "water" else None


def _migrated(section: str, name: str, written: Any, file_name: str) -> Any:
    if section in ("water", "construction"):
        return _with_numbers_for_booleans(written)
    # With a clause an entry is the user's own, even where it repeats the built-in one.
    if section in _NULL_KEEPS_DEFAULT and isinstance(written, dict):
        return {"value": without_nulls(written.get("value", written)), "clause": file_name}
    if section == "sewer" and isinstance(written, dict):
        form = parameters(section)[name].form
        kept = {key: written[key] for key in ("up_to", form) if key in written and form in (key, "value")}
        return kept | {"clause": written.get("clause") or file_name}
    return written


def without_nulls(table: Any) -> Any:
    if not isinstance(table, dict):
        return table
    return {key: item for key, item in table.items() if item is not None}


def _with_numbers_for_booleans(written: Any) -> Any:
    def converted(item: Any) -> Any:
        return int(item) if isinstance(item, bool) else item

    def converted_all(value: Any) -> Any:
        return [converted(item) for item in value] if isinstance(value, list) else converted(value)

    if not isinstance(written, dict):
        return converted(written)
    return written | {key: converted_all(written[key]) for key in ("up_to", "value") if key in written}

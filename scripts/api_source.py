"""Write the API's functions from the jobs. They are real source, so that editors can read them."""

from __future__ import annotations

import json
import textwrap
from pathlib import Path

from ..core.jobs import parameters as kinds
from ..core.jobs.parameters import Parameter, shown
from ..core.jobs.registry import all_jobs
from ..core.jobs.spec import GROUPS, Job

FOLDER = Path(__file__).resolve().parent.parent / "_api" / "generated"
_WIDTH = 110
_UNUSED = "This job does not use it, and warns if it is given."
_HEAD = '''"""Generated from `core/jobs/{group}` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

{sequence}from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import {default}Layer
'''
# A kind comes before the one that it extends.
_TYPES: dict[type[Parameter], str] = {
    kinds.Integer: "int",
    kinds.Number: "float",
    kinds.Switch: "bool",
    kinds.Choices: "Sequence[str]",
    kinds.Choice: "str",
    kinds.Multipliers: "str | Sequence[float]",
    kinds.Text: "str",
    kinds.Ids: "str | Sequence[str]",
    kinds.FieldNames: "str | Sequence[str]",
    kinds.File: "str | Path",
    kinds.Files: "Sequence[str | Path]",
    kinds.Crs: "Any",
    kinds.Raster: "str | Path",
    kinds.Layer: "Layer",
    kinds.Layers: "Sequence[Layer]",
}


def is_required(item: Parameter) -> bool:
    return isinstance(item, kinds.Layer | kinds.File) and not item.optional


def _argument(item: Parameter, needs_a_value: bool) -> str:
    kind = next(name for kind, name in _TYPES.items() if isinstance(item, kind))
    if item.default is None and not is_required(item) and kind != "Any":
        kind += " | None"
    if needs_a_value:
        return f"    {item.keyword}: {kind},"
    words = [json.dumps(word) for word in item.default] if isinstance(item.default, tuple) else None
    if words is None:
        default = json.dumps(item.default) if isinstance(item.default, str) else repr(item.default)
        if isinstance(item, kinds.Number) and item.yields_to_file:
            default = f"Default({default})"
    elif len(words) > 3:
        default = "(\n" + "".join(f"        {word},\n" for word in words) + "    )"
    else:
        default = f"({', '.join(words)})"
    return f"    {item.keyword}: {kind} = {default},"


def _signature(job: Job) -> list[str]:
    parameters, count = job.api_parameters, len(job.positional)
    lines = [
        _argument(item, any(map(is_required, parameters[place:count])))
        for place, item in enumerate(parameters)
    ]
    more = ["    progress: ProgressCallback | None = None,", "    **settings: Any,"]
    return [f"def {job.name}(", *lines[:count], "    *,", *lines[count:], *more, ") -> Result:"]


def _meaning(item: Parameter) -> str:
    parts = [f"{shown(item.label)}.", shown(item.help)]
    if isinstance(item, kinds.Choice):
        options = (
            f'"{key}"'
            + (f" ({shown(label)})" if shown(label).lower() != key.lower().replace("_", " ") else "")
            for key, label in item.options.items()
        )
        parts.append(f"{'Any' if isinstance(item, kinds.Choices) else 'One'} of {', '.join(options)}.")
    elif isinstance(item, kinds.Number):
        parts.append(f"{item.range_text()}.")
    elif isinstance(item, kinds.EditedLayer):
        parts.append("The API changes a copy, `result.layer`.")
    return " ".join(filter(None, parts))


def _wrapped(text: str, first: int, rest: int) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent=" " * first, subsequent_indent=" " * rest, break_on_hyphens=False
    )


def _docstring(job: Job) -> list[str]:
    meanings = {
        item.keyword: _UNUSED if item.name in job.unused else _meaning(item) for item in job.api_parameters
    }
    arguments = [f"{keyword}: {meaning}" for keyword, meaning in meanings.items()] + [
        "progress: Takes the share done, from 0 to 1, and returns true to cancel.",
        "**settings: The other keywords of `Settings`. This job does not use them, and warns of each.",
    ]
    results = [f"{sink.name}: {sink.label}." for sink in job.sinks]
    results += [f"{value.name.lower()}: {value.label}." for value in job.values]
    results += [
        f'save("{item.file_name}", path): {shown(item.label)}.'
        for item in job.files
        if item.optional and item.only_in != "processing"
    ]
    lines = [f'    """{job.title}.', ""]
    for paragraph in job.help.split("\n\n"):
        lines += [*_wrapped(paragraph, 4, 4), ""]
    for title, entries in (
        ("Args", arguments),
        ("Returns", results),
        ("Raises", ["SebekeError: For bad input."]),
    ):
        if entries:
            lines += [f"    {title}:", *(line for text in entries for line in _wrapped(text, 8, 12)), ""]
    return [*lines[:-1], '    """']


def _function(job: Job) -> str:
    return "\n".join([*_signature(job), *_docstring(job), f'    return call("{job.name}", locals())\n'])


def sources() -> dict[Path, str]:
    """One file for each group of the toolbox."""
    files = {}
    for group in GROUPS:
        body = "\n\n".join(_function(job) for job in all_jobs().values() if job.group == group and job.run)
        sequence = "from collections.abc import Sequence\n" if "Sequence[" in body else ""
        default = "Default, " if "= Default(" in body else ""
        files[FOLDER / f"{group}.py"] = (
            _HEAD.format(group=group, sequence=sequence, default=default) + "\n\n" + body
        )
    return files


if __name__ == "__main__":
    for path, source in sources().items():
        path.write_text(source, encoding="utf-8")

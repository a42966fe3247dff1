"""Running a job for a function of the API."""

from __future__ import annotations

import difflib
import inspect
import warnings
from typing import Any

from ..core.base.messages import Message, SebekeError, inputs_named
from ..core.base.progress import Progress
from ..core.jobs.arguments import Arguments, ignored
from ..core.jobs.registry import all_jobs
from ..core.jobs.spec import Job
from ..core.network.results import findings_table
from ..core.standards.verdict import checks_table
from ..core.tables.outcome import Log
from .door import ApiDoor
from .result import Result
from .settings import common_keywords

_CALLERS_FRAME = 4


class UnknownKeyword(SebekeError, TypeError):
    """Also the error that Python itself raises for a keyword that a function lacks."""


def call(name: str, given: dict[str, Any]) -> Result:
    """`given` is the function's `locals()`."""
    job, keywords = all_jobs()[name], dict(given)
    keywords |= keywords.pop("settings")
    door, log = open_door(job, keywords)
    arguments = Arguments(job.declared, door)
    for message in job.unused_warnings(arguments):
        log.warnings.append(message)
        warnings.warn(str(message), stacklevel=_CALLERS_FRAME - 1)
    if job.run is None:
        raise NotImplementedError(name)
    keywords_of = {item.name: item.keyword for item in job.api_parameters}
    with inputs_named(keywords_of):
        outcome = job.run(arguments, log)
    said = [str(message.renamed(keywords_of)) for message in log.warnings]
    tables = outcome.tables | {"findings": findings_table(log.findings, outcome.tables)}
    if outcome.checks:
        tables["checks"] = checks_table(outcome.checks)
    frames = {key: door.frames.write(table, door.output_crs) for key, table in tables.items()}
    if door.edited:
        frames["layer"] = door.edited.updated
    result = Result(frames, dict(outcome.values), said, list(map(str, log.notes)), outcome.files)
    result._folders, result._inputs = outcome.folders, arguments.files_read()
    for output in job.files:
        if output.file_name in outcome.files and arguments.has(output.name):
            result.save(output.file_name, arguments[output.name])
    return result


def open_door(job: Job, keywords: dict[str, Any]) -> tuple[ApiDoor, Log]:
    """Refuses a keyword that no such job has, and warns of one that only this job does not use."""
    progress = keywords.get("progress")
    if progress is not None and not _takes_one_argument(progress):
        raise SebekeError(Message("BAD_VALUE", "progress must be a function that takes the share done."))
    log, common = Log(Progress(progress)), common_keywords(job)
    used = {item.keyword for item in job.api_parameters} | {"progress"}
    if unknown := [key for key in keywords if key not in used and key not in common]:
        raise UnknownKeyword(*(_unknown(job, key, used) for key in unknown))
    for key, value in keywords.items():
        is_default = value is None or (isinstance(value, str | int | float) and value == common.get(key))
        if key not in used and not is_default:
            log.warnings.append(ignored(job.name, key))
            warnings.warn(str(log.warnings[-1]), stacklevel=_CALLERS_FRAME)
    return ApiDoor({key: keywords[key] for key in used & set(keywords)}, log), log


def _takes_one_argument(function: Any) -> bool:
    try:
        inspect.signature(function).bind(0.0)
    except TypeError:
        return False
    except ValueError:  # Some built-in functions have no signature.
        return True
    return True


def _unknown(job: Job, key: str, used: set[str]) -> Message:
    if nearest := difflib.get_close_matches(key.lower(), sorted(used), 1):
        return Message(
            "BAD_KEYWORD",
            "{job} has no argument “{name}”. Did you mean “{nearest}”?",
            job=job.name,
            name=key,
            nearest=nearest[0],
        )
    return Message("BAD_KEYWORD", "{job} has no argument “{name}”.", job=job.name, name=key)

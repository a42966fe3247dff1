"""What users' scripts, models and layers rely on. Running this adds what is new to the record."""

from __future__ import annotations

import inspect
import json
from typing import Any

from .. import api
from .._api.settings import common_keywords
from ..core.jobs.parameters import Choice
from ..core.jobs.registry import all_jobs
from ..core.network.fields import FINDINGS, NODES, PIPES
from ..core.sewer.fields import MANHOLES, SEWERS
from ..processing_provider import compat
from ..processing_provider.provider import make_algorithms
from .headless import ROOT, start_qgis

RECORD = ROOT / "tests" / "data" / "public_surface.json"
Surface = dict[str, dict[str, dict[str, Any]]]


def _parameter(item: Any, declared: Any) -> dict[str, Any]:
    facts = {"type": item.type(), "optional": bool(item.flags() & item.FlagOptional)}
    if not compat.is_unset(item.defaultValue()):
        facts["default"] = item.defaultValue()
    if item.type() == "number":
        facts |= {"whole": item.dataType() == compat.INTEGER, "range": [item.minimum(), item.maximum()]}
    if item.type() == "enum" and isinstance(declared, Choice):
        facts["options"] = list(declared.options)  # The words, since labels may be reworded.
    if item.isDestination():
        facts["by_default"] = item.createByDefault()
    return facts


def _signature(function: Any) -> dict[str, dict[str, Any]]:
    arguments = {}
    for position, item in enumerate(inspect.signature(function).parameters.values()):
        if item.name == "self" or item.kind == item.VAR_KEYWORD:
            continue
        facts: dict[str, Any] = {"position": position} if item.kind == item.POSITIONAL_OR_KEYWORD else {}
        if item.default is not item.empty and repr(item.default) != "<factory>":
            facts["default"] = json.loads(json.dumps(item.default))
        arguments[item.name] = facts
    return arguments


def public_surface() -> Surface:
    surface: Surface = {}
    for algorithm in make_algorithms():
        algorithm.initAlgorithm()
        parameters = {
            item.name(): _parameter(item, algorithm.job.declared.get(item.name()))
            for item in algorithm.parameterDefinitions()
        }
        surface[algorithm.name()] = parameters
        surface[f"{algorithm.name()} outputs"] = {
            item.name(): {"type": item.type()}
            for item in algorithm.outputDefinitions()
            if not item.name().startswith("OUTPUT")
        }
    for name in api.__all__:
        if name not in ("Cancelled", "SebekeError"):
            surface[f"api.{name}"] = _signature(getattr(api, name))
        if name in all_jobs():
            shared = common_keywords(all_jobs()[name])
            surface[f"api.{name}"] = {
                key: {"default": default}
                for key, default in shared.items()
                if key not in surface["api.Settings"]
            } | surface[f"api.{name}"]
    surface["api.Result.save"] = _signature(api.Result.save)
    for schema in (PIPES, NODES, FINDINGS, SEWERS, MANHOLES):
        surface[schema.layer] = {
            name: {"type": item.kind} for name, item in (schema.inputs | schema.results).items()
        }
    return surface


def broken_promises(promised: Surface, now: Surface) -> list[str]:
    """Names and options may be added, a range widened and an input made optional. Nothing else may change."""
    return [
        f"{part}.{name}: {fact} was {value}"
        for part, names in promised.items()
        for name, facts in names.items()
        for fact, value in [("presence", True), *facts.items(), *_absent_default(facts)]
        if not _still_holds(fact, value, now.get(part, {}).get(name))
    ]


def _absent_default(facts: dict[str, Any]) -> list[tuple[str, None]]:
    """An optional parameter that gains a default changes what a call without it does."""
    return [("default", None)] if facts.get("optional") and "default" not in facts else []


def _still_holds(fact: str, value: Any, now: dict[str, Any] | None) -> bool:
    if now is None or fact == "presence":
        return now is not None
    if fact == "options":
        return bool(now.get(fact, [])[: len(value)] == value)
    if fact == "range":
        return fact in now and now[fact][0] <= value[0] and value[1] <= now[fact][1]
    if fact == "optional":
        return bool(now[fact] or not value)
    return bool(now.get(fact) == value and (fact in now or "type" in now))


def _write(surface: Surface) -> None:
    def lines(names: dict[str, Any]) -> str:
        return ",\n".join(
            f"  {json.dumps(name)}: {json.dumps(facts, ensure_ascii=False)}" for name, facts in names.items()
        )

    parts = (
        f"{json.dumps(part)}: {{\n{lines(names)}\n}}" for part, names in sorted(surface.items()) if names
    )
    RECORD.write_text("{\n" + ",\n".join(parts) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    application = start_qgis()
    offered = public_surface()
    if broken := broken_promises(json.loads(RECORD.read_text(encoding="utf-8")), offered):
        raise SystemExit("\n".join(broken))
    _write(offered)

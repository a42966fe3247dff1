"""What users' scripts, models and layers rely on. Running this adds what is new to the record."""

from __future__ import annotations

import inspect
import json
from dataclasses import fields
from typing import Any

from .. import api
from .._api.sewer import SewerSettings
from ..core.network.fields import FINDINGS, NODES, PIPES
from ..core.sewer.fields import MANHOLES, SEWERS
from ..processing_provider import compat
from ..processing_provider.provider import algorithm_classes
from .headless import ROOT, start_qgis

RECORD = ROOT / "tests" / "data" / "public_surface.json"
Surface = dict[str, dict[str, dict[str, Any]]]


def _parameter(item: Any) -> dict[str, Any]:
    facts = {"type": item.type(), "optional": bool(item.flags() & item.FlagOptional)}
    if not compat.is_unset(item.defaultValue()):
        facts["default"] = item.defaultValue()
    if item.type() == "number":
        facts |= {"whole": item.dataType() == compat.INTEGER, "range": [item.minimum(), item.maximum()]}
    if item.type() == "enum":
        facts["options"] = item.options()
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
    for algorithm in (kind() for kind in algorithm_classes()):
        algorithm.initAlgorithm()
        outputs = {item.name(): {"type": item.type()} for item in algorithm.outputDefinitions()}
        surface[algorithm.name()] = outputs | {
            item.name(): _parameter(item) for item in algorithm.parameterDefinitions()
        }
    offered = {name: getattr(api, name) for name in api.__all__ if name not in ("Cancelled", "SebekeError")}
    surface |= {f"api.{name}": _signature(function) for name, function in offered.items()}
    surface["api.Result.save"] = _signature(api.Result.save)
    for name in ("design_sewer", "design_storm", "check_sewer", "export_swmm"):
        surface[f"api.{name}"] |= {item.name: {"default": item.default} for item in fields(SewerSettings)}
    for name in ("place_pipes", "check_corridor", "cross_section", "profile", "quantities"):
        more = {
            key: {"default": None}
            for key in ("roads", "sewers", "connections", "gas", "power", "telecom", "templates")
        }
        surface[f"api.{name}"] = more | {"keep_sides": {"default": False}} | surface[f"api.{name}"]
    for schema in (PIPES, NODES, FINDINGS, SEWERS, MANHOLES):
        surface[schema.layer] = {
            name: {"type": item.kind} for name, item in (schema.inputs | schema.results).items()
        }
    return surface


def write_record(surface: Surface) -> None:
    parts = (
        f"{json.dumps(part)}: {{\n"
        + ",\n".join(
            f"  {json.dumps(name)}: {json.dumps(facts, ensure_ascii=False)}" for name, facts in names.items()
        )
        + "\n}"
        for part, names in surface.items()
    )
    RECORD.write_text("{\n" + ",\n".join(parts) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    application = start_qgis()
    write_record(public_surface())

"""The map styles of result layers. Each module here may add some in its `STYLES`."""

from __future__ import annotations

import importlib
import pkgutil
from typing import Any

from .common import Style, has_field

STYLES: dict[str, Style] = {
    name: style
    for entry in pkgutil.iter_modules(__path__)
    for name, style in getattr(importlib.import_module(f"{__name__}.{entry.name}"), "STYLES", {}).items()
}


def apply_style(layer: Any, name: str) -> None:
    STYLES[name].apply(layer)


def alternatives(layer: Any, name: str) -> list[Style]:
    """The other styles that suit the layer, and last the one named."""
    chosen = STYLES[name]
    return [
        *(
            s
            for s in STYLES.values()
            if s is not chosen and s.schema and s.schema is chosen.schema and has_field(layer, s.needs)
        ),
        chosen,
    ]

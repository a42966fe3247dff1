"""Telling the user which library is missing, before anything imports it."""

from __future__ import annotations

import importlib
import re
import sys

from ..processing_provider.compat import tr

LIBRARIES = {
    "numpy": (1, 24),
    "scipy": (1, 9),
    "networkx": (2, 8),
    "shapely": (2, 0),
    "matplotlib": (3, 6),
    "jinja2": (3, 0),
}


def missing_libraries() -> list[str]:
    """The requirements, as pip takes them, that are not met."""
    missing = []
    for name, least in LIBRARIES.items():
        try:
            version = tuple(map(int, re.findall(r"\d+", importlib.import_module(name).__version__)[:2]))
        except (ImportError, AttributeError, ValueError, OSError):
            version = ()
        if version < least:
            missing.append(f"{name}>={least[0]}.{least[1]}")
    return missing


def advice(missing: list[str]) -> str:
    python = "python" if sys.platform == "win32" else "python3"
    # Debian marks its Python as managed; --user still leaves the system's files alone.
    flags = "--user --break-system-packages" if sys.platform == "linux" else "--user"
    command = f"{python} -m pip install {flags} " + " ".join(f'"{name}"' for name in missing)
    return tr(
        "Şebeke needs a library that is missing or too old. Run this in a terminal (on Windows, the OSGeo4W "
        "Shell), then restart QGIS: {command}"
    ).format(command=command)

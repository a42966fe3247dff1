"""Telling the user which library is missing, before anything imports it."""

from __future__ import annotations

import ctypes
import importlib
import os
import re
import sys
from contextlib import suppress

from ..processing_provider.compat import tr

_GEOS_WITH_NEW_BASICS = (3, 12)
"""From this version on, a wheel calls new functions in everyday work; later ones added none that we reach."""
_BOUND = "_bound_to_its_own_geos"
LIBRARIES = {
    "numpy": (1, 24),
    "scipy": (1, 9),
    "networkx": (2, 8),
    "shapely": (2, 0),
    "matplotlib": (3, 6),
    "jinja2": (3, 0),
}


def import_shapely() -> bool:
    """Import shapely bound to its own GEOS, and tell whether it is safe to use.

    On Linux a wheel would otherwise call QGIS's GEOS for the functions that has and its own for the rest,
    which corrupts memory when QGIS's is the older.
    """
    if not hasattr(os, "RTLD_DEEPBIND"):
        return True
    if "shapely" not in sys.modules:
        importlib.import_module("numpy")
        flags = sys.getdlopenflags()
        sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
        try:
            vars(importlib.import_module("shapely"))[_BOUND] = True
        finally:
            sys.setdlopenflags(flags)
    shapely, host_version = sys.modules["shapely"], getattr(ctypes.CDLL(None), "GEOSversion", None)
    if hasattr(shapely, _BOUND) or host_version is None:
        return True
    host_version.restype = ctypes.c_char_p
    return (
        not _version(host_version().decode())
        < _GEOS_WITH_NEW_BASICS
        <= getattr(shapely, "geos_version", ())[:2]
    )


def _version(text: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", text)[:2]))


def missing_libraries() -> list[str]:
    """The requirements, as pip takes them, that are not met."""
    missing = []
    with suppress(ImportError, ValueError, OSError):
        if not import_shapely():
            return ["shapely>=2.0,<2.1"]  # Built for GEOS 3.11.
    for name, least in LIBRARIES.items():
        try:
            version = _version(importlib.import_module(name).__version__)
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

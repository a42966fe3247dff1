"""Calling EPANET 2.2 or later, if it is installed."""

from __future__ import annotations

import ctypes
import importlib.util
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError

NODE_HEAD, NODE_QUALITY, LINK_FLOW, LINK_QUALITY = 10, 12, 8, 14
_FIRST_ERROR = 100
_OLDEST_VERSION = 20200


def find_library(path: str = "") -> ctypes.CDLL:
    """The library at `path`, or else the one in the owa-epanet package."""
    package = None if path else importlib.util.find_spec("epanet")
    folders = package.submodule_search_locations or [] if package else []
    found = (
        [Path(path)]
        if path
        else [
            file
            for folder in folders
            for file in Path(folder).glob("*epanet2*")
            if file.suffix in (".so", ".dll", ".dylib")
        ]
    )
    if not found:
        raise SebekeError(
            Message(
                "NO_EPANET",
                "EPANET is not installed. Run “python -m pip install owa-epanet” with the Python that QGIS "
                "uses, or set the path of the EPANET 2.2 library (epanet2.dll, libepanet2.so) in Settings, "
                "Options, Processing, Providers, Şebeke.",
            )
        )
    try:
        library, version = ctypes.CDLL(str(found[0])), ctypes.c_int()
        library.EN_getversion(ctypes.byref(version))
        if version.value < _OLDEST_VERSION:
            raise OSError(version.value)
    except (OSError, AttributeError) as error:
        raise SebekeError(
            Message(
                "NO_EPANET",
                "{file} is not a library of EPANET 2.2 or later ({reason}). Correct the path, or empty it "
                "and run “python -m pip install owa-epanet”.",
                file=str(found[0]),
                reason=str(error),
            )
        ) from error
    return library


class Project:
    """An open EPANET project. `warnings` holds the texts of those it has given."""

    def __init__(self, library: ctypes.CDLL, report: Path) -> None:
        self._library, self._report = library, report
        self._handle = ctypes.c_void_p()
        self.warnings: dict[str, None] = {}
        library.EN_createproject(ctypes.byref(self._handle))

    def call(self, name: str, *arguments: object) -> None:
        code = getattr(self._library, f"EN_{name}")(self._handle, *arguments)
        if code:
            text = ctypes.create_string_buffer(256)
            self._library.EN_geterror(code, text, 255)
            if code < _FIRST_ERROR:
                self.warnings[text.value.decode(errors="replace")] = None
                return
            self.close()
            lines = self._report.read_text(errors="replace").splitlines() if self._report.exists() else []
            details = [line.strip() for line in lines if "Error" in line][:5] or [
                text.value.decode(errors="replace")
            ]
            raise SebekeError(
                Message("EPANET_FAILED", "EPANET refused the model: {reason}", reason=" ".join(details))
            )

    def seconds(self, name: str) -> int:
        """Call a function that returns a time."""
        time = ctypes.c_long()
        self.call(name, ctypes.byref(time))
        return time.value

    def indices(self, kind: str, ids: list[str]) -> list[int]:
        index, found = ctypes.c_int(), []
        for name in ids:
            self.call(f"get{kind}index", name.encode(), ctypes.byref(index))
            found.append(index.value)
        return found

    def values(self, kind: str, indices: list[int], code: int) -> Floats:
        value, values = ctypes.c_double(), np.empty(len(indices))
        read, target = getattr(self._library, f"EN_get{kind}value"), ctypes.byref(value)
        for i, index in enumerate(indices):
            values[i] = np.nan if read(self._handle, index, code, target) else value.value
        return values

    def close(self) -> None:
        if self._handle:
            self._library.EN_deleteproject(self._handle)
            self._handle = ctypes.c_void_p()


@contextmanager
def open_project(library: ctypes.CDLL, text: str) -> Iterator[Project]:
    with tempfile.TemporaryDirectory(prefix="sebeke") as folder:
        source, report = Path(folder) / "model.inp", Path(folder) / "model.rpt"
        source.write_text(text, encoding="utf-8")
        project = Project(library, report)
        try:
            project.call("open", os.fsencode(source), os.fsencode(report), b"")
            yield project
        finally:
            project.close()

"""One call's values, checked against the job's parameters."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, cast

from ..base.messages import Message, SebekeError, Translate
from ..network.terrain import Terrain
from ..render.translations import translator
from ..tables.table import Table
from .door import Door, Editor, KnownCrs
from .parameters import Crs, File, Files, Layer, Layers, OutputFile, Parameter, Raster, as_message, is_blank


def ignored(job: str, name: str) -> Message:
    return Message("IGNORED", "{job} does not use “{name}”, so it is ignored.", job=job, name=name)


def overwritten(paths: Iterable[Path], read: Collection[str]) -> list[Message]:
    return [
        Message(
            "OVERWRITE", "{file} is an input, and would be replaced. Choose another file.", file=str(path)
        )
        for path in paths
        if os.path.realpath(path) in read
    ]


class Arguments:
    """`given["SIZE"]` is a parameter's value, or its default. All bad values are refused together."""

    def __init__(self, declared: Mapping[str, Parameter], door: Door) -> None:
        self.declared, self.door = declared, door
        self._values: dict[str, Any] = {}
        problems: list[Message] = []
        for name, parameter in declared.items():
            try:
                self._values[name] = self._clean(parameter)
            except SebekeError as error:
                problems += [self._problem(parameter, reason) for reason in error.messages]
        if problems := problems or self._overwritten_inputs():
            raise SebekeError(*problems)

    def _clean(self, parameter: Parameter) -> Any:
        value = parameter.clean(self.door.value(parameter))
        if not isinstance(parameter, Crs) or value is None:
            return value
        if crs := self.door.crs(parameter):
            return crs
        raise SebekeError(Message("BAD_CRS", "is not a known coordinate system."))

    def _problem(self, parameter: Parameter, reason: Message) -> Message:
        return Message(
            reason.code,
            "“{label}” ({name}) {reason}",
            label=as_message(parameter.label),
            name=self.door.name_of(parameter),
            reason=reason,
        )

    def files_read(self) -> frozenset[str]:
        """Real paths, as far as the door gave its inputs as paths."""
        return frozenset(
            os.path.realpath(
                os.fspath(path).partition("|")[0] if isinstance(parameter, Layer | Layers) else path
            )
            for name, parameter in self.declared.items()
            if isinstance(parameter, File | Files | Layer | Layers | Raster)
            and not isinstance(parameter, OutputFile)
            for path in (self[name] if isinstance(self[name], tuple | list) else [self[name]])
            if isinstance(path, str | Path)
        )

    def _overwritten_inputs(self) -> list[Message]:
        outputs = (item for item in self.declared.values() if isinstance(item, OutputFile))
        written = [path for item in outputs if self[item.name] for path in item.paths(self[item.name])]
        return overwritten(written, self.files_read())

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def get(self, parameter: Parameter) -> Any:
        """For a shared parameter that this job may lack, which then has its default."""
        return self._values.get(parameter.name, parameter.default)

    def has(self, name: str) -> bool:
        return self._values.get(name) is not None

    def differs(self, name: str) -> bool:
        """From its default."""
        return bool(self[name] != self.declared[name].default)

    def is_entered(self, name: str) -> bool:
        """Whether the user chose the value, as far as the door can tell."""
        is_given = not is_blank(self.door.value(self.declared[name]))
        return self.differs(name) or (is_given and not self.door.sends_defaults)

    def lower_case(self, *names: str) -> dict[str, Any]:
        """Values by their names in lower case, for options that are named alike."""
        return {name.lower(): self[name] for name in names}

    def _layer(self, name: str) -> Layer:
        parameter = cast(Layer, self.declared[name])
        if not self.has(name):
            raise SebekeError(
                Message(
                    "NO_LAYER", "Choose a layer for “{parameter}”.", parameter=as_message(parameter.label)
                )
            )
        return parameter

    def table(self, name: str) -> Table:
        return self.door.table(self._layer(name))

    def optional_table(self, name: str) -> Table | None:
        return self.table(name) if self.has(name) else None

    def tables(self, name: str) -> list[Table]:
        return self.door.tables(self.declared[name])

    def editor(self, name: str) -> Editor:
        return self.door.editor(self._layer(name))

    def terrain(self) -> Terrain | None:
        return self.door.terrain(self.declared["DEM"]) if self.has("DEM") else None

    def crs_text(self, name: str) -> str:
        crs: KnownCrs | None = self[name]
        return crs.text if crs else ""

    def translate(self) -> Translate:
        """The language of what is written: that of LANGUAGE, else the door's own."""
        language = self._values.get("LANGUAGE")
        return translator(language) if language else self.door.translate

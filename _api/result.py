"""What every function of the API returns."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.base.messages import Message, SebekeError, Translate
from ..core.jobs.arguments import overwritten
from ..core.jobs.parameters import is_path
from ..core.render.translations import LANGUAGES, translator
from ..core.tables.files import make_folder, write_file
from ..core.tables.outcome import FileMaker, FolderMaker, Log


@dataclass
class Result:
    """A job's results. Tables and values are also attributes: `result.pipes`, `result.cost`.

    Attributes:
        tables: The output layers and tables, as data frames. `findings` is always among them.
        values: The single results, by their Processing names in lower case.
        warnings: What Processing would show as warnings.
        notes: What Processing would write to its log.
        files: The documents that `save` can write.
    """

    tables: dict[str, Any] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: dict[str, FileMaker] = field(default_factory=dict, repr=False)
    _folders: dict[str, FolderMaker] = field(default_factory=dict, init=False, repr=False)
    _inputs: frozenset[str] = field(default=frozenset(), init=False, repr=False)

    def save(self, name: str, path: str | Path, language: str = "en") -> Path:
        """Write one of the documents.

        Args:
            name: One of `files`, such as `report` or `plot`; or `folder`, for a job that has one.
            path: Where to write it. The suffix chooses the format. A file that the job read is refused.
            language: `en` or `tr`.
        """
        names = [*self.files, *self._folders]
        for argument, value, options in (("name", name, names), ("language", language, LANGUAGES)):
            if not isinstance(value, str) or value not in options:
                raise SebekeError(
                    Message(
                        "BAD_VALUE",
                        "{name} must be one of {options}, not “{value}”.",
                        name=argument,
                        options=", ".join(options) or "—",
                        value=value,
                    )
                )
        if not is_path(path) or not (Path(path).name or (name in self._folders and path != "")):
            raise SebekeError(
                Message("BAD_VALUE", "path must be the path of a file, not “{value}”.", value=path)
            )
        path = Path(path)
        if name in self._folders:
            self._save_folder(self._folders[name], path, translator(language))
        else:
            self._spare_inputs([path])
            write_file(path, self.files[name](path.suffix.lower(), translator(language)))
        return path

    def _spare_inputs(self, paths: list[Path]) -> None:
        if problems := overwritten(paths, self._inputs):
            raise SebekeError(*problems)

    def _save_folder(self, make: FolderMaker, path: Path, translate: Translate) -> None:
        log = Log()
        folder = make(translate, log)
        self._spare_inputs([path / name for name in folder.files])
        make_folder(path)
        for name, content in folder.files.items():
            write_file(path / name, content)
        log.warnings += [
            Message("OLD_FILE", "{file} is from an earlier run. Only QGIS writes it.", file=str(path / name))
            for name in folder.printed
            if (path / name).exists()
        ]
        for message in log.warnings:
            warnings.warn(str(message), stacklevel=3)

    def __getattr__(self, name: str) -> Any:
        for part in ("tables", "values"):
            if name in self.__dict__.get(part, ()):
                return self.__dict__[part][name]
        raise AttributeError(name)

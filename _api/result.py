"""What every function of the API returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.base.messages import Message, SebekeError
from ..core.jobs.parameters import is_path
from ..core.render.translations import LANGUAGES, translator
from ..core.tables.files import write_file
from ..core.tables.outcome import FileMaker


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

    def save(self, name: str, path: str | Path, language: str = "en") -> Path:
        """Write one of the documents.

        Args:
            name: One of `files`, such as `report` or `plot`.
            path: Where to write it. The suffix chooses the format.
            language: `en` or `tr`.
        """
        for argument, value, options in (("name", name, self.files), ("language", language, LANGUAGES)):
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
        if not is_path(path) or not Path(path).name:
            raise SebekeError(
                Message("BAD_VALUE", "path must be the path of a file, not “{value}”.", value=path)
            )
        write_file(Path(path), self.files[name](Path(path).suffix.lower(), translator(language)))
        return Path(path)

    def __getattr__(self, name: str) -> Any:
        for part in ("tables", "values"):
            if name in self.__dict__.get(part, ()):
                return self.__dict__[part][name]
        raise AttributeError(name)

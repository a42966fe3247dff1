"""The kinds of parameter. Each says what it accepts, so that Processing and the API agree."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from numbers import Integral, Real
from pathlib import Path
from typing import Any, Literal, TypeAlias

import numpy as np

from ..base.messages import Message, SebekeError, Translate, phrase
from ..base.text import as_text, fold, grouped
from ..tables.schema import Schema

Label: TypeAlias = str | Message
"""Text marked with `translatable`, or a message where it holds values."""
Shape: TypeAlias = Literal["point", "line", "polygon", "any", "table"]
_NO_REAL_LIMIT = 1e9


def shown(label: Label, translate: Translate = str) -> str:
    return label.render(translate) if isinstance(label, Message) else translate(label)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


@dataclass(frozen=True)
class Parameter:
    name: str
    """As in Processing."""
    label: Label
    _: KW_ONLY
    help: Label = ""
    placement: Literal["main", "advanced", "hidden"] = "main"
    """Where the dialog shows it. Scripts may give a hidden one."""
    api_name: str = ""
    """Where the API's argument is not the name in lower case."""
    only_in: Literal["", "processing", "api"] = ""
    default: Any = None

    @property
    def keyword(self) -> str:
        return self.api_name or self.name.lower()

    def clean(self, value: Any) -> Any:
        """The value as jobs take it. Raises a `SebekeError` that says what is wrong with it."""
        return self.default if is_blank(value) else self._converted(value)

    def _converted(self, value: Any) -> Any:
        return value


def _wrong_type(value: object, wanted: Message) -> SebekeError:
    return SebekeError(
        Message("BAD_VALUE", "must be {wanted}, not “{value}”.", wanted=wanted, value=str(value)[:60])
    )


def _items(value: Any) -> list[Any]:
    """One item stands for a list of one."""
    is_list = isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)
    return list(value) if is_list else [value]


@dataclass(frozen=True, kw_only=True)
class Number(Parameter):
    """Without a default it may be left unset."""

    minimum: float = 0
    maximum: float = _NO_REAL_LIMIT
    plausible: tuple[float, float] | None = None
    """The range that the job takes, where that is not the dialog's."""
    zero: Literal["value", "unset", "refused"] = "value"
    """A spin box cannot be empty in every QGIS version, so 0 often stands for no value."""
    yields_to_file: bool = False
    """Whether the rules file's value replaces the default; see `Arguments.is_entered`."""

    @property
    def bounds(self) -> tuple[float, float]:
        return self.plausible or (self.minimum, self.maximum)

    def range_text(self) -> str:
        """For the reference, which is in English."""
        low, high = self.bounds
        start = "Above 0" if self.zero == "refused" and not low else f"From {grouped(low)}"
        text = f"{start} up to {grouped(high)}" if math.isfinite(high) else start
        return text + ("; 0 leaves it unset" if self.zero == "unset" else "")

    def clean(self, value: Any) -> Any:
        """NaN is what a data frame holds in an empty cell."""
        is_empty = self.default is None and isinstance(value, float | np.floating) and math.isnan(value)
        return None if is_empty else super().clean(value)

    def _converted(self, value: Any) -> float | None:
        try:
            number = math.nan if isinstance(value, bool | np.bool_) or np.ndim(value) else float(value)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if not math.isfinite(number):
            raise _wrong_type(value, Message("KIND", "a number"))
        if number == 0 and self.zero == "unset":
            return None
        if number <= 0 and self.zero == "refused":
            raise SebekeError(Message("BAD_VALUE", "must be greater than zero."))
        low, high = self.bounds
        if low <= number <= high:
            return number
        values = {"low": grouped(low), "high": grouped(high), "value": grouped(number)}
        if number < low and high >= _NO_REAL_LIMIT:
            raise SebekeError(Message("BAD_VALUE", "must be at least {low}, not {value}.", **values))
        if number > high and not low:
            raise SebekeError(Message("BAD_VALUE", "must be at most {high}, not {value}.", **values))
        raise SebekeError(Message("BAD_VALUE", "must be between {low} and {high}, not {value}.", **values))


@dataclass(frozen=True, kw_only=True)
class Integer(Number):
    maximum: float = 2**31 - 1
    rounds_up: bool = False

    def _converted(self, value: Any) -> int | None:
        number = super()._converted(value)
        if number is None:
            return None
        if isinstance(value, Integral):
            return int(value)  # A float would lose the last digits of a long seed.
        # Processing rounds a fraction, as a model's expression may give one.
        whole = math.ceil(number) if self.rounds_up else math.floor(number + 0.5)
        return None if whole == 0 and self.zero == "unset" else whole


@dataclass(frozen=True, kw_only=True)
class Switch(Parameter):
    default: bool = False

    def _converted(self, value: Any) -> bool:
        word = as_text(value).lower() if isinstance(value, str | Real | np.bool_) else ""
        if word not in ("true", "1", "false", "0"):
            raise _wrong_type(value, Message("KIND", "true or false"))
        return word in ("true", "1")


@dataclass(frozen=True, kw_only=True)
class Choice(Parameter):
    options: Mapping[str, Label]
    """The API's word and the dialog's label. Processing takes the position, so options are only appended."""
    synonyms: Mapping[str, str] = field(default_factory=dict)
    """Other words for the options."""

    def __post_init__(self) -> None:
        if self.default is None:
            object.__setattr__(self, "default", next(iter(self.options)))

    def _converted(self, value: Any) -> Any:
        for word, key in [*zip(self.options, self.options, strict=True), *self.synonyms.items()]:
            if isinstance(value, str) and word and fold(value) == fold(word):
                return key
        words = ", ".join(key for key in self.options if key)
        raise _wrong_type(value, Message("KIND", "one of {options}", options=words))


@dataclass(frozen=True, kw_only=True)
class Choices(Choice):
    """One or more of the options; all of them by default."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "default", tuple(self.options))

    def _converted(self, value: Any) -> Any:
        return self._chosen(value) or self.default

    def _chosen(self, value: Any) -> tuple[str, ...]:
        return tuple(dict.fromkeys(Choice._converted(self, item) for item in _items(value)))


@dataclass(frozen=True, kw_only=True)
class Switches(Choices):
    """Any of the options, or none. Processing has a tick box for each."""

    def switch_name(self, key: str) -> str:
        return f"{self.name}_{key.upper()}"

    def clean(self, value: Any) -> Any:
        return () if isinstance(value, str) and is_blank(value) else super().clean(value)

    def _converted(self, value: Any) -> Any:
        return self._chosen(value)


def _text(value: Any) -> str:
    if isinstance(value, Iterable) and not isinstance(value, str):
        raise _wrong_type(value, Message("KIND", "text"))
    return value.strip() if isinstance(value, str) else as_text(value)


@dataclass(frozen=True, kw_only=True)
class Text(Parameter):
    default: str = ""

    def clean(self, value: Any) -> str:
        return self.default if value is None else _text(value)


@dataclass(frozen=True, kw_only=True)
class Multipliers(Text):
    """Numbers as the user types them, or as a list."""

    def clean(self, value: Any) -> str:
        if value is None or isinstance(value, str):
            return super().clean(value)
        try:
            return " ".join(f"{float(item):.9f}" for item in _items(value))
        except (TypeError, ValueError):
            raise _wrong_type(value, Message("KIND", "a list of numbers")) from None


@dataclass(frozen=True, kw_only=True)
class Ids(Parameter):
    """A list, or text with commas between the ids."""

    default: tuple[str, ...] = ()

    def _converted(self, value: Any) -> tuple[str, ...]:
        names = map(_text, value.split(",") if isinstance(value, str) else _items(value))
        return tuple(name for name in names if name)


@dataclass(frozen=True, kw_only=True)
class FieldName(Text):
    of_layer: str


@dataclass(frozen=True, kw_only=True)
class FieldNames(Parameter):
    """A list, or text with semicolons between the names."""

    of_layer: str
    default: tuple[str, ...] = ()

    def _converted(self, value: Any) -> tuple[str, ...]:
        names = map(_text, value.split(";") if isinstance(value, str) else _items(value))
        return tuple(name for name in names if name)


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike) and "\0" not in str(value)


def _path(value: Any) -> Path:
    if not is_path(value):
        raise _wrong_type(value, Message("KIND", "the path of a file"))
    return Path(value)


@dataclass(frozen=True, kw_only=True)
class File(Parameter):
    file_filter: str
    optional: bool = True

    def clean(self, value: Any) -> Path | None:
        if is_blank(value) and not self.optional:
            raise SebekeError(Message("NO_FILE", "is needed. Choose a file."))
        return None if is_blank(value) else _path(value)


@dataclass(frozen=True, kw_only=True)
class OutputFile(File):
    """The outcome's file `report` goes to OUTPUT_REPORT, and `output` to OUTPUT.

    The API takes the path of a required one. The others are written by `Result.save`.
    """

    by_default: bool = True
    suffix: str = ""
    """The only one that it may have, if that matters."""

    @property
    def file_name(self) -> str:
        return self.name.removeprefix("OUTPUT_").lower()

    def paths(self, path: Path) -> list[Path]:
        """The files that are written for this value."""
        return [path]

    def clean(self, value: Any) -> Path | None:
        path = super().clean(value)
        if path and self.suffix and path.suffix.lower() != self.suffix:
            raise SebekeError(Message("BAD_FORMAT", "must end in {suffix}.", suffix=self.suffix))
        return path


@dataclass(frozen=True, kw_only=True)
class OutputFolder(OutputFile):
    """It is made if it is missing. Files of other names in it are left alone."""

    names: tuple[str, ...]
    """The files that it may get."""
    file_filter: str = ""
    by_default: bool = False

    def clean(self, value: Any) -> Path | None:
        path = super().clean(value)
        if path and os.path.isfile(path):
            raise SebekeError(Message("BAD_VALUE", "must be a folder, but {file} is a file.", file=str(path)))
        return path

    def paths(self, path: Path) -> list[Path]:
        return [path / name for name in self.names]


@dataclass(frozen=True, kw_only=True)
class Files(Parameter):
    default: tuple[Path, ...] = ()

    def _converted(self, value: Any) -> tuple[Path, ...]:
        return tuple(_path(item) for item in _items(value) if not is_blank(item))


@dataclass(frozen=True, kw_only=True)
class Crs(Parameter):
    """Optional. Each door reads it with its own library."""


@dataclass(frozen=True, kw_only=True)
class Raster(Parameter):
    """An optional terrain model."""


@dataclass(frozen=True, kw_only=True)
class Layer(Parameter):
    shape: Shape = "any"
    optional: bool = False
    scripts_may_omit: bool = False
    """The dialog asks for it, but the job can do without it or says itself what is missing."""
    sheet_of: Schema | None = None
    """Marks a table that people keep in spreadsheets, with titles and local formats."""


@dataclass(frozen=True, kw_only=True)
class EditedLayer(Layer):
    """The user's own layer, which the job changes."""


@dataclass(frozen=True, kw_only=True)
class Layers(Parameter):
    shape: Shape = "any"
    default: tuple[Any, ...] = ()


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [replace(item, placement="advanced") if item.placement == "main" else item for item in parameters]


def hidden(*parameters: Parameter) -> list[Parameter]:
    """For scripts only. A job drops one whose name it has already."""
    return [replace(item, placement="hidden") for item in parameters]


def as_message(label: Label) -> Message:
    return label if isinstance(label, Message) else phrase(label)


def labelled(keys: Iterable[str], *labels: Label) -> dict[str, Label]:
    """Options for the words that the core knows. Without labels, the words are shown as they are."""
    words = list(keys)
    return dict(zip(words, labels or words, strict=True))

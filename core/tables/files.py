"""Opening the project's resources and users' text files."""

from __future__ import annotations

import codecs
import csv
import io
import json
import os
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from ..base.messages import Message, SebekeError
from ..base.text import as_text, fold
from .reading import columns_for
from .schema import Schema
from .table import Table

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
LARGEST_FILE_MB = 500
TEXT_TABLES = (".csv", ".tsv", ".txt")
SPREADSHEETS = (".xlsx", ".xls", ".ods")
_ROWS_SEARCHED_FOR_HEADER = 20
_TOTAL_WORDS = ("total", "grandtotal", "subtotal", "toplam", "geneltoplam", "aratoplam")
# Only units that our fields are in anyway; any other must stop the run.
_UNIT_WORDS = {"", "mm", "m", "ls", "tl", "tlm", "try", "trym", "kisi", "yil"}
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def resource(name: str) -> Any:
    return json.loads((RESOURCES / name).read_text(encoding="utf-8"))


def unreadable(path: Path | str, reason: object) -> SebekeError:
    return SebekeError(Message("BAD_FILE", "{file} cannot be read: {reason}", file=str(path), reason=reason))


def repeated_column(layer: str, field: str) -> SebekeError:
    return SebekeError(
        Message(
            "REPEATED_COLUMN",
            "{layer}: two columns are called {field}. Rename one.",
            layer=layer,
            field=field,
        )
    )


def check_size(path: Path) -> None:
    try:
        size = path.stat().st_size
    except OSError as error:
        raise unreadable(path, error.strerror) from error
    if size > LARGEST_FILE_MB * 1e6:
        raise SebekeError(
            Message(
                "TOO_LARGE",
                "{file} is over the limit of {limit} MB. Split it.",
                file=str(path),
                limit=LARGEST_FILE_MB,
            )
        )


def read_text(path: Path) -> str:
    """Text in UTF-8, UTF-16 or, failing those, Windows-1254, with its line ends as `\\n`."""
    check_size(path)
    try:
        text = _decode(path.read_bytes())
    except OSError as error:
        raise unreadable(path, error.strerror) from error
    except UnicodeDecodeError as error:
        raise unreadable(path, Message("NOT_TEXT", "it is not text. Save it as UTF-8.")) from error
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\ufeff", "").rstrip("\x1a\x00")


def read_json(path: Path, code: str) -> Any:
    """None if it is nested too deeply or holds too long a number. Bad syntax is an error with that code."""
    try:
        return json.loads(read_text(path))
    except json.JSONDecodeError as error:
        reason = Message(
            code, "line {line} is not valid JSON ({detail}).", line=error.lineno, detail=error.msg
        )
        raise SebekeError(Message(code, "{file}: {reason}", file=path.name, reason=reason)) from error
    except (ValueError, RecursionError):
        return None


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return data.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with a stray byte still has more good letters than bad; Windows-1254 has next to none.
        text = data.decode("utf-8", errors="replace")
        bad = text.count("\ufffd")
        return (
            text
            if len(text) - len(text.encode("ascii", errors="ignore")) > 2 * bad
            else data.decode("cp1254")
        )


def write_file(path: Path, content: str | bytes) -> None:
    """Write the whole file or leave what was there."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder) / "draft"
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
            os.replace(draft, path)
    except OSError as error:
        raise _not_written(path, error) from error


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _not_written(path, error) from error


def _not_written(path: Path, error: OSError) -> SebekeError:
    return SebekeError(
        Message("NOT_WRITTEN", "{file} cannot be written: {reason}", file=str(path), reason=error.strerror)
    )


def read_csv(path: Path, schema: Schema) -> Table:
    """A delimited file whose header, perhaps under title rows, names fields of the schema."""
    text = read_text(path)
    best: tuple[int, list[list[str]]] = (-1, [])
    for delimiter in ";\t,|":
        try:
            rows = list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise unreadable(path, error) from error
        known = max((_known_names(row, schema) for row in rows[:_ROWS_SEARCHED_FOR_HEADER]), default=0)
        if known > best[0]:
            best = (known, rows)
    return _under_header(path.name, best[1], schema)


def with_header_found(table: Table, schema: Schema) -> Table:
    """Fix a sheet whose column names are really in a row under its title."""
    if not table.size or _known_names(list(table.columns), schema) > 1:
        return table
    rows = [list(table.columns), *map(list, zip(*table.columns.values(), strict=True))]
    return _under_header(table.name, rows, schema)


def _known_names(row: list[Any], schema: Schema) -> int:
    names = [as_text(cell) for cell in row]
    header = Table.of_rows("", names, [])
    return sum(bool(columns_for(header, item)) for item in schema.inputs.values())


def _under_header(name: str, rows: list[list[Any]], schema: Schema) -> Table:
    if not rows:
        return Table(name, 0)
    scores = [_known_names(row, schema) for row in rows[:_ROWS_SEARCHED_FOR_HEADER]]
    first = scores.index(max(scores))
    names = [as_text(cell) for cell in rows[first]]
    repeated = [key for key, count in Counter(names).items() if key and count > 1]
    if repeated:
        raise repeated_column(name, repeated[0])
    body: list[list[Any]] = []
    for number, row in enumerate(rows[first + 1 :], start=first + 2):
        if any(as_text(cell) for cell in row[len(names) :]):
            raise SebekeError(
                Message(
                    "RAGGED_ROW",
                    "{layer}, line {line}: there are more values than columns. With decimal commas, "
                    "separate the columns with semicolons.",
                    layer=name,
                    line=number,
                )
            )
        cells = [as_text(cell) for cell in row]
        words = [fold(cell) for cell in cells if cell]
        is_units = not body and set(words) <= _UNIT_WORDS
        if words and cells != names and words[0] not in _TOTAL_WORDS and not is_units:
            body.append([*row, *[None] * (len(names) - len(row))])
    return Table.of_rows(name, names, body)

"""Streaming the features out of a GML file, one small tree at a time.

Namespaces are dropped: versions and national schemas differ in them, but keep INSPIRE's property names.
"""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ...base.messages import Message, SebekeError
from ...base.progress import Progress
from ...tables.files import check_size

_CHUNK_BYTES = 1 << 18
_DEEPEST = 200
_MEMBERS = frozenset({"member", "featureMember", "featureMembers"})
_MARKS_OF_A_FEATURE = frozenset({"currentStatus", "inNetwork", "centrelineGeometry", "utilityNetworkType"})
_ENCODING_OF_MARK = {codecs.BOM_UTF8: "UTF-8", codecs.BOM_UTF16_LE: "UTF-16", codecs.BOM_UTF16_BE: "UTF-16"}


class Element:
    __slots__ = ("attributes", "children", "is_feature", "name", "text")

    def __init__(self, name: str, attributes: dict[str, str]) -> None:
        self.name = name
        self.attributes = attributes
        self.children: list[Element] = []
        self.text = ""
        self.is_feature = False

    def walk(self) -> Iterator[Element]:
        """Itself and all below it, in the file's order."""
        waiting = [self]
        while waiting:
            element = waiting.pop()
            yield element
            waiting += reversed(element.children)


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


class Scanner:
    """Iterating gives each feature once it is complete. One written inside another becomes a reference."""

    def __init__(self, path: Path, progress: Progress) -> None:
        self._path, self._progress = path, progress
        self._open = [Element("", {})]
        self._ready: list[Element] = []
        self._text: list[str] = []
        self._local = _LocalNames()
        self._unnamed = 0
        self.envelope: dict[str, str] = {}
        """The attributes of the collection's envelope, whose CRS holds where a geometry names none."""

    def __iter__(self) -> Iterator[Element]:
        check_size(self._path)
        try:
            size = self._path.stat().st_size
            with self._path.open("rb") as file:
                chunk = file.read(_CHUNK_BYTES)
                # An editor that changes the encoding leaves the declaration as it was.
                marked = next(
                    (name for mark, name in _ENCODING_OF_MARK.items() if chunk.startswith(mark)), None
                )
                parser = self._parser(marked)
                chunk = chunk.lstrip() if chunk.lstrip().startswith(b"<?") else chunk
                while chunk:
                    parser.Parse(chunk, False)
                    yield from self._ready
                    self._ready.clear()
                    self._progress(file.tell() / max(size, 1))
                    chunk = file.read(_CHUNK_BYTES)
                parser.Parse(b"", True)
                yield from self._ready
        except OSError as error:
            raise self._unreadable(error.strerror) from error
        except (expat.ExpatError, LookupError, ValueError) as error:
            reason = Message(
                "PHRASE",
                "it is not well-formed XML in the encoding it declares ({detail}). Get a complete copy, in "
                "UTF-8.",
                detail=str(error),
            )
            raise self._unreadable(reason) from error

    def _unreadable(self, reason: object) -> SebekeError:
        return SebekeError(
            Message("BAD_FILE", "{file} cannot be read: {reason}", file=str(self._path), reason=reason)
        )

    def _parser(self, encoding: str | None) -> Any:
        parser = expat.ParserCreate(encoding)
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self._refuse_dtd
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        return parser

    def _refuse_dtd(self, *_declaration: object) -> None:
        raise SebekeError(
            Message(
                "HAS_DTD",
                "{file} has a DTD, which INSPIRE files never need and which is unsafe to read. Remove its "
                "<!DOCTYPE> declaration.",
                file=str(self._path),
            )
        )

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        local, stack = self._local, self._open
        if attributes:
            attributes = {local[key]: value for key, value in attributes.items()}
        element = Element(local[name], attributes)
        if element.name in _MARKS_OF_A_FEATURE:
            stack[-1].is_feature = True
        stack.append(element)
        self._text.clear()
        if len(stack) > _DEEPEST:
            raise self._unreadable(Message("PHRASE", "its elements are nested too deeply."))

    def _end(self, _name: str) -> None:
        stack = self._open
        element = stack.pop()
        parent = stack[-1]
        if self._text:
            if not element.children:
                element.text = "".join(self._text).strip()
            self._text.clear()
        if element.is_feature or parent.name in _MEMBERS:
            if not element.attributes.get("id"):
                self._unnamed += 1
                element.attributes["id"] = f"{element.name} {self._unnamed}"
            parent.attributes["href"] = element.attributes["id"]
            self._ready.append(element)
        elif element.name == "Envelope" and len(stack) == 3:
            self.envelope = element.attributes
        elif element.name not in _MEMBERS:
            parent.children.append(element)

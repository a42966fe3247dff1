"""What a file holds of water and sewer networks, with its references followed."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from sys import intern
from typing import Any
from urllib.parse import unquote

from ...base.messages import Message, SebekeError
from ...base.progress import Progress
from ...base.text import fold
from .profile import Profile
from .scan import Element, Scanner
from .shapes import Shape, read_shape
from .vocabulary import NOTE_KEY, NOTE_VERSION, SEWER, TIMES, WATER, Utility, last_word

_WORDS = {
    "currentStatus": "state",
    "verticalPosition": "vert_pos",
    "utilityDeliveryType": "delivery",
    "warningType": "warning",
    "waterType": "water_type",
    "sewerWaterType": "sewer_type",
    "appurtenanceType": "insp_type",
    "specificAppurtenanceType": "specific_type",
    "utilityNetworkType": "network_type",
    "buismateriaalType": "material",
}
_TEXTS = {name: ours for ours, name in TIMES.items()} | {"identifier": "identifier"}
_IDENTITY = {"localId": "insp_id", "namespace": "insp_ns", "versionId": "insp_ver"}
_REFERENCES = ("inNetwork", "startNode", "endNode", "elements", "nodes")
_MANHOLES = ("Manhole", "Mangat")


@dataclass(slots=True, eq=False)
class Record:
    """One feature of the file."""

    type_name: str
    key: str
    values: dict[str, str] = field(default_factory=dict)
    measures: dict[str, tuple[str, str]] = field(default_factory=dict)
    references: dict[str, list[str]] = field(default_factory=dict)
    note: dict[str, Any] = field(default_factory=dict)
    shape: Shape | None = None
    role: str = ""
    """`link`, `point`, `network`, `set` for what is made of links, or nothing."""
    utility: str = ""

    @property
    def name(self) -> str:
        return str(self.note.get("id") or self.values.get("insp_id") or self.key)

    @property
    def is_manhole(self) -> bool:
        return self.type_name in _MANHOLES


class Contents:
    def __init__(
        self, path: Path, profile: Profile, axes_of: Callable[[str], int], progress: Progress
    ) -> None:
        self._path, self._axes_of = path, axes_of
        self._extensions = {fold(theirs): ours for ours, theirs in profile.names.items()}
        self._scanner = Scanner(path, progress)
        self.records: list[Record] = []
        self.others: Counter[str] = Counter()
        """The features that are no part of a network, by type."""
        for element in self._scanner:
            record = self._record(element)
            if record.role:
                self.records.append(record)
            elif not element.name.endswith(("Collection", "DataSet")):
                self.others[element.name] += 1
        self._index: dict[str, Record] = {}
        for spelling in ("insp_id", "identifier"):
            names = Counter(record.values.get(spelling) for record in self.records)
            self._index |= {
                name: record
                for record in self.records
                if (name := record.values.get(spelling)) and names[name] == 1
            }
        self._index |= {record.key: record for record in self.records}
        self.repeated_keys = [key for key, count in Counter(r.key for r in self.records).items() if count > 1]
        self._assign_utilities()

    def find(self, reference: str) -> Record | None:
        """By `#id`, a bare id, an identifier, or an address that ends in one."""
        found = self._index.get(reference.removeprefix("#"))
        if found is None:
            wanted = re.search(r"[?&](?:feature|resource)?id=([^&#]+)", reference, re.IGNORECASE)
            tail = wanted[1] if wanted and "#" not in reference else last_word(reference)
            found = self._index.get(unquote(tail))
        return found

    def follow(self, record: Record, name: str) -> list[Record]:
        return [found for reference in record.references.get(name, ()) if (found := self.find(reference))]

    def links_of(self, record: Record) -> Iterator[Record | str]:
        """The links of a pipe, through any sequence; the reference itself for one that is missing."""
        for reference in record.references.get("link", ()):
            found = self.find(reference)
            for inner in found.references.get("link", ()) if found and found.role == "set" else (reference,):
                link = self.find(inner)
                yield link if link and link.role == "link" else inner

    def pipes(self, utility: Utility) -> list[Record]:
        """The pipes, and the network's links that belong to no pipe, cable or duct."""
        owners = [record for record in self.records if record.role == "set"]
        owned = {
            link for record in owners if "Sequence" not in record.type_name for link in self.links_of(record)
        }
        return [
            record
            for record in self.records
            if record.utility == utility.name
            and (_is_pipe(record) or (record.role == "link" and record not in owned))
        ]

    def points(self, utility: Utility) -> list[Record]:
        """Appurtenances and manholes, but not a manhole around a node that is there already."""
        mine = [
            record for record in self.records if record.role == "point" and record.utility == utility.name
        ]
        nodes = [record for record in mine if not record.is_manhole]
        places = {_place(record) for record in nodes} - {None}
        return nodes + [
            record
            for record in mine
            if record.is_manhole and not self.follow(record, "nodes") and _place(record) not in places
        ]

    def _record(self, feature: Element) -> Record:
        record = Record(intern(feature.name), feature.attributes["id"])
        values, has_point, is_node = record.values, False, feature.name in _MANHOLES
        for child in feature.children:
            name, href = child.name, child.attributes.get("href", "").strip()
            if name in _WORDS:
                values[_WORDS[name]] = intern(last_word(href or child.text))
                if name == "appurtenanceType":
                    is_node = True
                    record.utility = _utility_of_list(href)
            elif name in _REFERENCES:
                record.references.setdefault(name, []).append(intern(href))
            elif name == "link":
                hrefs = [
                    part.attributes["href"].strip() for part in child.walk() if "href" in part.attributes
                ]
                record.references.setdefault(name, []).extend(hrefs)
                record.role = "set"
            elif name in _TEXTS:
                if child.text:
                    values[_TEXTS[name]] = intern(child.text)
            elif name == "inspireId":
                values |= {
                    _IDENTITY[part.name]: intern(part.text) for part in child.walk() if part.name in _IDENTITY
                }
            elif name in ("pipeDiameter", "pressure"):
                if child.text:
                    record.measures[name] = (intern(child.text), intern(child.attributes.get("uom", "")))
            elif name == "centrelineGeometry" or (name == "geometry" and feature.is_feature):
                has_point = name == "geometry"
                record.role = record.role if has_point else "link"
                self._read_shape(record, child, has_point)
            elif name == "description":
                record.note = self._note(child.text)
            elif child.text and fold(name) in self._extensions:
                values.setdefault(self._extensions[fold(name)], child.text)
        if "network_type" in values:
            record.role = "network"
        elif is_node or (has_point and feature.name in ("Appurtenance", "UtilityNode")):
            record.role = "point"
        elif "water_type" in values or "sewer_type" in values or feature.name in ("WaterPipe", "SewerPipe"):
            record.role = "set"
            record.utility = "water" if "water_type" in values or feature.name == "WaterPipe" else "sewer"
        return record

    def _read_shape(self, record: Record, holder: Element, is_point: bool) -> None:
        try:
            record.shape = read_shape(holder, self._scanner.envelope, self._axes_of)
        except ValueError:
            return  # It is reported with those that have no geometry.
        if record.shape and is_point != (len(record.shape.parts[0]) == 1):
            record.shape = None

    def _note(self, text: str) -> dict[str, Any]:
        if NOTE_KEY not in text:
            return {}
        try:
            note = json.loads(text)
        except (ValueError, RecursionError):
            return {}
        if not isinstance(note, dict) or NOTE_KEY not in note:
            return {}
        if note[NOTE_KEY] != NOTE_VERSION:
            raise SebekeError(
                Message(
                    "NEWER_FILE",
                    "{file} was written by a newer Şebeke. Update the plugin.",
                    file=self._path.name,
                )
            )
        return {intern(key): value for key, value in note.items() if isinstance(value, str | int | float)}

    def _assign_utilities(self) -> None:
        """A feature's own type decides, then its network, then the pipes that end at it."""
        for record in self.records:
            if record.role == "network":
                record.utility = record.values["network_type"].lower()
                for element in self.follow(record, "elements"):
                    element.utility = element.utility or record.utility
        for record in self.records:
            if not record.utility:
                networks = self.follow(record, "inNetwork")
                record.utility = networks[0].utility if networks else ""
        for record in self.records:
            if _is_pipe(record):
                for link in self.links_of(record):
                    if isinstance(link, Record):
                        for node in (*self.follow(link, "startNode"), *self.follow(link, "endNode")):
                            node.utility = record.utility
        # A standard manhole names no network: it is a sewer's if a sewer ends in it.
        ends = {
            tuple(part[end, :2])
            for record in self.records
            if record.utility == SEWER.name and _is_pipe(record)
            for link in self.links_of(record)
            if isinstance(link, Record) and link.shape
            for part in link.shape.parts
            for end in (0, -1)
        }
        for record in self.records:
            if record.is_manhole and record.utility in ("", WATER.name):
                record.utility = SEWER.name if _place(record) in ends else ""


def _is_pipe(record: Record) -> bool:
    """A subtype without a medium, such as a casing, carries no water."""
    typed = "water_type" in record.values or "sewer_type" in record.values
    return record.role == "set" and (typed or record.type_name in ("WaterPipe", "SewerPipe", "Pipe"))


def _place(record: Record) -> tuple[float, ...] | None:
    return tuple(record.shape.parts[0][0, :2]) if record.shape else None


def _utility_of_list(uri: str) -> str:
    return next((item.name for item in (WATER, SEWER) if f"/{item.name}appurtenancetype" in uri.lower()), "")

"""The job that writes water and sewer networks as INSPIRE 5.0."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ...base.arrays import Floats
from ...base.messages import Message, SebekeError, listed
from ...base.text import fold
from ...network.inputs import DEFAULT_TOLERANCE_M
from ...standards.materials import class_in_name
from ...standards.outside_diameters import outside_of
from ...tables.features import DERIVED, Features, is_filled
from ...tables.outcome import Log, Outcome
from ...tables.reading import ReadOptions
from ...tables.table import Table, collector_paused
from . import markup as gml
from .markup import Values
from .prepare import coordinates, read_layer, settle
from .profile import Profile
from .reference import DEGREES, CrsLibrary, srs_name
from .vocabulary import DELIVERY_OF_ROLE, DEVICE_PREFIX, SEWER, TIMES, WATER, Utility, code_list

DEFAULT_NAMESPACE = "TR.SEBEKE"
_IN_PROPERTIES = {
    *TIMES,
    "id",
    "from_node",
    "to_node",
    "state",
    "vert_pos",
    "delivery",
    "warning",
    "water_type",
}
_IN_PROPERTIES |= {"insp_id", "insp_ns", "insp_ver", "insp_type"}
_PROGRESS_EVERY = 2000


@dataclass
class ExportOptions:
    namespace: str = DEFAULT_NAMESPACE
    authority: str = ""
    crs: str = ""
    """By default the first layer's."""
    heights: bool = True
    attributes: bool = True
    """Whether the fields that INSPIRE has no property for go into each feature's description."""
    profile: Profile = field(default_factory=Profile)
    reading: ReadOptions = field(default_factory=ReadOptions)
    tolerance: float = DEFAULT_TOLERANCE_M


@collector_paused()
def export_inspire(
    tables: dict[str, Table], library: CrsLibrary, log: Log, options: ExportOptions
) -> Outcome:
    """`tables` holds any of `pipes`, `nodes`, `sewers` and `manholes`."""
    if not any(table.size for table in tables.values()):
        raise SebekeError(Message("NO_LAYER", "There is nothing to export. Choose pipes or sewers."))
    if gml.NOT_XML.search(options.namespace + options.authority):
        raise SebekeError(
            Message("NOT_XML", "The namespace or the authority contains a control character. Retype it.")
        )
    options = replace(options, namespace=options.namespace.strip() or DEFAULT_NAMESPACE)
    layers = {
        schema.layer: read_layer(tables[schema.layer], options.profile.reading(schema), options.reading, log)
        if schema.layer in tables
        else Features.at(schema, np.empty(0, dtype=object))
        for utility in (WATER, SEWER)
        for schema in (utility.lines, utility.points)
    }
    log.problems += options.reading.field_map.unused()
    log.stop_on_problems()
    sources = {name: library.crs_of(table) for name, table in tables.items()}
    first = next(filter(None, sources.values()), options.crs)
    target = _target_crs(options.crs or first, bool(options.crs), next(iter(tables.values())).name, log)
    definition = library.define(target)
    members: list[str] = []
    outcome = Outcome(values={"crs": target})
    for number, utility in enumerate((WATER, SEWER)):
        pair = settle(layers[utility.lines.layer], layers[utility.points.layer], options.tolerance, log)
        shapes = [
            coordinates(item, sources.get(item.schema.layer) or first, target, library) for item in pair
        ]
        part = log.part(0.1 + 0.45 * number, 0.55 + 0.45 * number)
        writer = _Writer(
            utility, options, srs_name(target), bool(definition and definition.north_first), part
        )
        if any(shapes):
            members += writer.members(*pair, *shapes)
        for features in pair:
            if features.schema.layer in tables:
                is_lines = features is pair[0] and features.table.in_metres
                options.profile.complete(features, shapely.length(features.geometry) if is_lines else None)
                outcome.tables[features.schema.layer] = options.profile.renamed(
                    features.to_table(), features.schema
                )
    outcome.values["features"] = len(members)
    outcome.files["output"] = lambda _suffix, _translate: gml.document(options.namespace, members)
    log.notes.append(
        Message(
            "EXPORTED", "{count} INSPIRE {count:feature|features}, in {crs}.", count=len(members), crs=target
        )
    )
    return outcome


def _target_crs(crs: str, is_chosen: bool, layer: str, log: Log) -> str:
    if crs.startswith("EPSG:"):
        return crs
    if is_chosen or not crs:
        raise SebekeError(
            Message(
                "NO_CRS",
                "INSPIRE needs a CRS with an EPSG code. Assign one to {layer}, or choose one for the file.",
                layer=layer,
            )
        )
    log.warnings.append(
        Message(
            "CRS_CHANGED",
            "The CRS of {layer} has no EPSG code, so the file is in {crs}.",
            layer=layer,
            crs=DEGREES,
        )
    )
    return DEGREES


def _rows(features: Features) -> list[Values]:
    """Each feature's known values, with the record of those that we derived."""
    rows: list[Values] = [{} for _ in range(len(features))]
    for name, item in features.schema.inputs.items():
        if not item.hidden:
            filled = np.flatnonzero(is_filled(features[name]))
            for row, value in zip(filled.tolist(), features[name][filled].tolist(), strict=True):
                rows[row][name] = value
    records = replace(features, table=Table("", len(features))).to_table().columns.get("derived", ())
    for values, record in zip(rows, records, strict=False):
        if record:
            values["derived"] = record
    return rows


class _Writer:
    def __init__(
        self, utility: Utility, options: ExportOptions, srs: str, north_first: bool, log: Log
    ) -> None:
        self.utility, self.options, self.srs, self.log = utility, options, srs, log
        self.axes = [1, 0] if north_first else [0, 1]
        self.network = f"{utility.title}Network"
        self.nominal_only: list[str] = []
        self.unsized: list[str] = []

    def members(
        self, lines: Features, points: Features, courses: list[list[Floats]], places: list[list[Floats]]
    ) -> Iterator[str]:
        yield gml.network(self.network, self.utility.name, self.options.authority)
        nodes, pipes = self._identified(points, "Node"), self._identified(lines, "Pipe")
        for row, (values, parts) in enumerate(zip(nodes + pipes, places + courses, strict=True)):
            if row % _PROGRESS_EVERY == 0:
                self.log.progress(row / (len(nodes) + len(pipes)))
            if row < len(nodes):
                yield from self._node(values, parts[0])
            else:
                at = row - len(nodes)
                own = {name for name in ("pn_bar", "role") if lines.origin[name][at] != DERIVED}
                yield from self._pipe(values, parts, own)
        self._warn(lines.table.name)

    def _identified(self, features: Features, noun: str) -> list[Values]:
        """A local id that several features share, as the pieces of a split pipe do, gives way to the id."""
        rows = _rows(features)
        for values in rows:
            values.setdefault("insp_ns", f"{self.options.namespace}.{self.utility.title}{noun}")
            values.setdefault("insp_id", values["id"])
        while True:
            counts = Counter((values["insp_ns"], values["insp_id"]) for values in rows)
            clashing = [v for v in rows if counts[v["insp_ns"], v["insp_id"]] > 1 and v["insp_id"] != v["id"]]
            if not clashing:
                return rows
            self.log.warnings.append(
                Message(
                    "LOCAL_ID_SHARED",
                    "{layer}, {features:feature|features} {features}: they share an INSPIRE local id, so "
                    "their own ids are written.",
                    layer=features.table.name,
                    features=listed(values["id"] for values in clashing),
                )
            )
            for values in clashing:
                values["insp_id"] = values["id"]

    def _head(self, values: Values, needed: Values) -> list[str]:
        """`needed` is noted even when the other attributes are not."""
        noted = {key: value for key, value in values.items() if key not in _IN_PROPERTIES}
        noted = (noted if self.options.attributes else {}) | needed
        if values["insp_id"] != values["id"]:
            noted["id"] = values["id"]
        return [
            gml.note(noted),
            gml.simple("gml:name", values["id"]),
            *gml.element_head(values, values["insp_id"], values["insp_ns"], self.network),
        ]

    def _geometry(self, tag: str, key: str, xyz: Floats) -> str:
        has_z = self.options.heights and not np.isnan(xyz[:, 2]).any()
        return gml.geometry(tag, key, self.srs, xyz[:, self.axes + [2] * has_z].tolist())

    def _node_key(self, name: str) -> str:
        return gml.gml_id(f"{self.utility.title}Node.", name) if name else ""

    def _node(self, values: Values, xyz: Floats) -> Iterator[str]:
        utility, key = self.utility, self._node_key(values["id"])
        kind, level = values.get("kind", ""), values.get(utility.level_field)
        if math.isnan(xyz[0, 2]) and level is not None:
            xyz[0, 2] = level
            values["flat"] = 1
        # A type that was imported stays for as long as the kind that it gave.
        given = values.get("insp_type", "")
        listed_type = code_list(utility.appurtenance_list).get(fold(given))
        holds = listed_type and utility.kind_of(given) == (kind or utility.plain_kind)
        word = listed_type if listed_type and holds else utility.type_of(kind)
        yield self._appurtenance(key, self._head(values, {}), values, xyz, word)
        if kind == "manhole" and word == utility.type_of(kind):
            chamber = gml.gml_id("Manhole.", values["id"])
            yield gml.feature(
                "us:Manhole",
                chamber,
                *gml.condition(values),
                self._geometry("us:geometry", chamber, xyz),
                gml.inspire_id("us:inspireId", values["id"], f"{self.options.namespace}.Manhole"),
                gml.reference("us:nodes", key),
            )

    def _appurtenance(self, key: str, head: list[str], values: Values, xyz: Floats, word: str) -> str:
        return gml.feature(
            "us:Appurtenance",
            key,
            *head,
            self._geometry("net:geometry", key, xyz),
            *gml.condition(values),
            gml.coded("us:appurtenanceType", self.utility.appurtenance_list, word),
        )

    def _pipe(self, values: Values, parts: list[Floats], own: set[str]) -> Iterator[str]:
        utility, name = self.utility, values["id"]
        if "year" in values and not values.get("valid_from", "").startswith(f"{values['year']:.0f}"):
            values["valid_from"] = f"{values['year']:.0f}-01-01T00:00:00"
        if values.get("cover_m", 0) > 0:
            values.setdefault("vert_pos", "underground")
        if values.get("status") == "disused":
            values.setdefault("state", "disused")
        if utility is WATER and values.get("kind", "pipe") != "pipe":
            yield from self._device(values, np.concatenate(parts))
            return
        if utility is SEWER and len(parts) == 1:
            _lift_to_axis(values, parts[0])
        keys = [gml.gml_id(f"{utility.title}Link.{number + 1}.", name) for number in range(len(parts))]
        for number, (key, part) in enumerate(zip(keys, parts, strict=True)):
            namespace = f"{self.options.namespace}.{utility.title}Link{number + 1 if number else ''}"
            head = gml.element_head(values, name, namespace, self.network)
            yield self._link(key, head, values, part, (number == 0, number == len(parts) - 1))
        outer = self._outer_mm(values)
        pressure = values.get("pn_bar") if "pn_bar" in own else None
        if not pressure and not math.isnan(in_name := class_in_name(values.get("material", ""))):
            pressure = in_name
        by_role = DELIVERY_OF_ROLE.get(values.get("role", ""), "collection" if utility is SEWER else "")
        delivery = by_role if "role" in values and "role" in own else values.get("delivery", by_role)
        yield gml.feature(
            f"{utility.prefix}:{utility.title}Pipe",
            gml.gml_id(f"{utility.title}Pipe.", name),
            *self._head(values, {}),
            *(gml.reference("net:link", key) for key in keys),
            *gml.condition(values),
            gml.coded("us:utilityDeliveryType", "UtilityDeliveryTypeValue", delivery, False),
            gml.coded("us:warningType", "WarningTypeValue", values.get("warning", "")),
            gml.measure("us:pipeDiameter", outer, "mm"),
            gml.measure("us:pressure", pressure, "bar") if pressure else "",
            gml.coded(
                f"{utility.prefix}:{utility.medium}",
                utility.medium_list,
                values.get(utility.medium_field, "potable" if utility is WATER else "sanitary"),
            ),
        )

    def _outer_mm(self, values: Values) -> float | None:
        if "outer_mm" in values:
            outer = values["outer_mm"]
        elif "inner_mm" in values and "wall_mm" in values and "dn_mm" not in values:
            outer = values["inner_mm"] + 2 * values["wall_mm"]
        elif "dn_mm" in values:
            outer, is_known = outside_of(values.get("material", ""), values["dn_mm"])
            if not is_known and "wall_mm" in values and "material" in values:
                outer = values.get("inner_mm", values["dn_mm"]) + 2 * values["wall_mm"]
            elif not is_known:
                self.nominal_only.append(values["id"])
        else:
            self.unsized.append(values["id"])
            return None
        outer = round(outer, 6)
        if outer != values.get("dn_mm"):
            values["written_mm"] = outer
        return float(outer)

    def _link(
        self,
        key: str,
        head: list[str],
        values: Values,
        xyz: Floats,
        ends: tuple[bool, bool],
        real: bool = True,
    ) -> str:
        return gml.feature(
            "us:UtilityLink",
            key,
            *head,
            self._geometry("net:centrelineGeometry", key, xyz),
            gml.simple("net:fictitious", "false" if real else "true"),
            gml.reference("net:endNode", self._node_key(values.get("to_node", ""))) * ends[1],
            gml.reference("net:startNode", self._node_key(values.get("from_node", ""))) * ends[0],
            *gml.condition(values),
        )

    def _device(self, values: Values, xyz: Floats) -> Iterator[str]:
        """INSPIRE has pumps and valves only as points, so a link without a pipe keeps the connection."""
        name = values["id"]
        head = self._head(values, {"kind": values["kind"]})
        yield self._link(gml.gml_id("WaterLink.1.", name), head, values, xyz, (True, True), real=False)
        head = gml.element_head(values, name, f"{self.options.namespace}.WaterDevice", self.network)
        middle = (xyz[[len(xyz) // 2]] + xyz[[(len(xyz) - 1) // 2]]) / 2
        head.insert(0, gml.simple("gml:name", name))
        yield self._appurtenance(
            gml.gml_id(DEVICE_PREFIX, name), head, values, middle, WATER.type_of(values["kind"])
        )

    def _warn(self, layer: str) -> None:
        if self.nominal_only:
            self.log.warnings.append(
                Message(
                    "OUTSIDE_UNKNOWN",
                    "{layer}, {features:feature|features} {features}: the catalogue has no outside "
                    "diameter, so the nominal size is written. Fill in outer_mm or wall_mm for the true one.",
                    layer=layer,
                    features=listed(self.nominal_only),
                )
            )
        if self.unsized:
            self.log.warnings.append(
                Message(
                    "NO_DIAMETER",
                    "{layer}, {features:feature|features} {features}: there is no nominal or outside "
                    "diameter, so it is written as unknown.",
                    layer=layer,
                    features=listed(self.unsized),
                )
            )


def _lift_to_axis(values: Values, xyz: Floats) -> None:
    """Give a sewer that is drawn flat the levels of its centre line."""
    bore = values.get("inner_mm", values.get("dn_mm"))
    if np.isnan(xyz[:, 2]).any() and bore and "inv_from_m" in values and "inv_to_m" in values:
        along = np.append(0, np.cumsum(np.hypot(*np.diff(xyz[:, :2], axis=0).T)))
        inverts = np.interp(along, [0, along[-1]], [values["inv_from_m"], values["inv_to_m"]])
        xyz[:, 2] = (inverts + bore / 2000).round(4)
        values["flat"] = 1

"""The GML text of INSPIRE 5.0 features, with their properties in the schema's order."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from html import escape
from typing import Any

from .vocabulary import CODE_LISTS, NOTE_KEY, NOTE_VERSION

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_ID = re.compile(r"[^A-Za-z0-9._-]|_(?=x)")
_SCHEMAS = "inspire.ec.europa.eu/schemas"
_NAMESPACES = {
    "base": f"http://{_SCHEMAS}/base/4.0",
    "base2": f"http://{_SCHEMAS}/base2/2.0",
    "net": f"http://{_SCHEMAS}/net/5.0",
    "us": f"http://{_SCHEMAS}/us-net-common/5.0",
    "wa": f"http://{_SCHEMAS}/us-net-wa/5.0",
    "sw": f"http://{_SCHEMAS}/us-net-sw/5.0",
    "gco": "http://www.isotc211.org/2005/gco",
    "gml": "http://www.opengis.net/gml/3.2",
    "xlink": "http://www.w3.org/1999/xlink",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
_LOCATIONS = {"wa": "us-net-wa/5.0/WaterNetwork.xsd", "sw": "us-net-sw/5.0/SewerNetwork.xsd"}
UNKNOWN = 'xsi:nil="true" nilReason="unknown"'

Values = dict[str, Any]


def text(content: str) -> str:
    return escape(content, quote=False).replace("\r", "&#13;")


def gml_id(prefix: str, name: str) -> str:
    """A valid `gml:id` that is the same in every export, and different for every name."""
    return prefix + _NOT_IN_ID.sub(lambda found: f"_x{ord(found[0]):X}_", name)


def document(namespace: str, members: Iterable[str]) -> str:
    declared = "".join(f'\n  xmlns:{prefix}="{uri}"' for prefix, uri in _NAMESPACES.items())
    located = " ".join(f"{_NAMESPACES[key]} https://{_SCHEMAS}/{path}" for key, path in _LOCATIONS.items())
    head = (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<base:SpatialDataSet{declared}\n'
        f'  xsi:schemaLocation="{located}" gml:id="DataSet">\n'
        f"<base:identifier>{_identifier('networks', namespace)}</base:identifier>\n<base:metadata "
        f"{UNKNOWN}/>\n"
    )
    return "".join([head, *members, "</base:SpatialDataSet>\n"])


def feature(tag: str, key: str, *properties: str) -> str:
    body = "\n  ".join(filter(None, properties))
    return f'<base:member><{tag} gml:id="{key}">\n  {body}\n</{tag}></base:member>\n'


def reference(tag: str, key: str) -> str:
    return f'<{tag} xlink:href="#{key}"/>' if key else ""


def coded(tag: str, list_name: str, value: str, required: bool = True) -> str:
    if not value:
        return f"<{tag} {UNKNOWN}/>" if required else ""
    return f'<{tag} xlink:href="{CODE_LISTS}{list_name}/{value}"/>'


def simple(tag: str, value: str, required: bool = True) -> str:
    return f"<{tag}>{text(value)}</{tag}>" if value else f"<{tag} {UNKNOWN}/>" if required else ""


def measure(tag: str, value: float | None, unit: str) -> str:
    return f'<{tag} uom="{unit}">{value:.12g}</{tag}>' if value else f'<{tag} uom="{unit}" {UNKNOWN}/>'


def note(values: Values) -> str:
    if not values:
        return ""
    content = json.dumps({NOTE_KEY: NOTE_VERSION} | values, ensure_ascii=False, separators=(",", ":"))
    return simple("gml:description", content)


def geometry(tag: str, key: str, srs_name: str, rows: list[list[float]]) -> str:
    shape, positions = ("Point", "pos") if len(rows) == 1 else ("LineString", "posList")
    numbers = " ".join(repr(number) for row in rows for number in row)
    return (
        f'<{tag}><gml:{shape} gml:id="Geometry.{key}" srsName="{srs_name}" srsDimension="{len(rows[0])}">'
        f"<gml:{positions}>{numbers}</gml:{positions}></gml:{shape}></{tag}>"
    )


def _identifier(local_id: str, namespace: str, version: str = "") -> str:
    parts = simple("base:localId", local_id) + simple("base:namespace", namespace)
    return f"<base:Identifier>{parts}{simple('base:versionId', version, False)}</base:Identifier>"


def inspire_id(tag: str, local_id: str, namespace: str, version: str = "") -> str:
    return f"<{tag}>{_identifier(local_id, namespace, version)}</{tag}>"


def element_head(values: Values, local_id: str, namespace: str, network: str) -> list[str]:
    """What every network element starts with."""
    return [
        simple("net:beginLifespanVersion", values.get("ver_from", "")),
        inspire_id("net:inspireId", local_id, namespace, values.get("insp_ver", "")),
        simple("net:endLifespanVersion", values.get("ver_to", ""), False),
        reference("net:inNetwork", network),
    ]


def condition(values: Values) -> list[str]:
    return [
        coded("us:currentStatus", "ConditionOfFacilityValue", values.get("state", "")),
        simple("us:validFrom", values.get("valid_from", "")),
        simple("us:validTo", values.get("valid_to", ""), False),
        coded("us:verticalPosition", "VerticalPositionValue", values.get("vert_pos", "")),
    ]


def network(key: str, network_type: str, authority: str) -> str:
    name = f"<gco:CharacterString>{text(authority)}</gco:CharacterString>"
    party = (
        f"<base2:organisationName>{name}</base2:organisationName>"
        if authority
        else '<base2:organisationName gco:nilReason="unknown"/>'
    )
    role = coded("base2:role", "RelatedPartyRoleValue", "operator")
    return feature(
        "us:UtilityNetwork",
        key,
        coded("us:utilityNetworkType", "UtilityNetworkTypeValue", network_type),
        f"<us:authorityRole><base2:RelatedParty>{party}{role}</base2:RelatedParty></us:authorityRole>",
    )

"""Checking INSPIRE files against the official schemas and code lists, offline."""

import json

from lxml import etree

HREF, GML_ID = "{http://www.w3.org/1999/xlink}href", "{http://www.opengis.net/gml/3.2}id"


class _Offline(etree.Resolver):
    def __init__(self, folder):
        self.folder = folder

    def resolve(self, url, public_id, context):
        return (
            self.resolve_filename(str(self.folder / url.split("://")[1]), context)
            if url.startswith("http")
            else None
        )


def _schema(folder):
    """Never kept: closing a GeoPackage can make SpatiaLite free the libxml2 types that a schema points to."""
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Offline(folder))
    return etree.XMLSchema(etree.parse(str(folder / "water-sewer-5.0.xsd"), parser))


def parsed(path):
    return etree.parse(str(path), etree.XMLParser(no_network=True))


def valid(path, data):
    """The document, once it has passed the schema and the checks that the schema lacks."""
    tree = parsed(path)
    _schema(data / "inspire" / "xsd").assertValid(tree)
    lists = json.loads((data / "inspire" / "codelists.json").read_text())
    allowed = {f"{entry['uri']}/{value}" for entry in lists.values() for value in entry["values"]}
    allowed |= {"#" + element.get(GML_ID) for element in tree.iter() if element.get(GML_ID)}
    assert {element.get(HREF) for element in tree.iter() if element.get(HREF)} - allowed == {
        "http://inspire.ec.europa.eu/codelist/RelatedPartyRoleValue/operator"
    }
    features = [
        member[0] for member in tree.iterfind("{*}member") if not member[0].tag.endswith("UtilityNetwork")
    ]
    identities = {tuple(part.text for part in feature.find("{*}inspireId")[0][:2]) for feature in features}
    assert len(identities) == len(features)
    assert all(float(element.text) > 0 for element in tree.iter("{*}pipeDiameter") if element.text)
    return tree

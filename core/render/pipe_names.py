"""A pipe's size, material and class, in the language of the document."""

from __future__ import annotations

import math
from functools import reduce

from ..base.messages import Message, phrase
from ..base.messages import translatable as _
from .document import Text

_MATERIALS = {
    name.lower(): name
    for name in (
        _("Ductile"),
        _("Ductile iron"),
        _("Steel"),
        _("Cast iron"),
        _("Galvanised iron"),
        _("Asbestos cement"),
        _("Concrete"),
        _("GRP"),
    )
}


def material_name(text: str) -> Text:
    """Our English names are translated. Any other word is the user's, and stays."""
    return phrase(_MATERIALS[text.lower()]) if text.lower() in _MATERIALS else text


def size_name(dn_mm: float) -> Text:
    return "" if math.isnan(dn_mm) else Message("PHRASE", "Ø{value:g}", value=dn_mm)


def product_name(dn_mm: float, material: str, pn_bar: float = math.nan) -> Text:
    """Such as `Ø110 PE100 PN10`, without what is unknown."""
    return in_a_row(size_name(dn_mm), material_name(material), class_name(pn_bar))


def class_name(pn_bar: float) -> Text:
    return "" if math.isnan(pn_bar) else Message("PHRASE", "PN{value:g}", value=pn_bar)


def in_a_row(*words: Text) -> Text:
    def join(first: Text, second: Text) -> Text:
        return Message("PHRASE", "{first} {second}", first=first, second=second)

    given = [word for word in words if word]
    return reduce(join, given) if given else ""

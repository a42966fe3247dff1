"""The built-in design data as files that a user can edit and give back."""

from __future__ import annotations

import json

from ..base.text import compact
from ..standards.overrides import FORMAT_VERSION
from ..standards.parameters import SECTIONS
from ..standards.parameters import built_in as built_in_section
from ..standards.rules import water_entries
from ..tables.files import RESOURCES
from .catalogue import BUILT_IN, built_in


def rule_file(name: str) -> str:
    """Every parameter, one to a line, with the water limits of this rule set, as RULES_FILE takes them."""
    blocks = [f'  "format_version": {FORMAT_VERSION}']
    for section in SECTIONS:
        entries = water_entries(name) if section == "water" else built_in_section(section)
        lines = (f'    "{key}": {json.dumps(entry, ensure_ascii=False)}' for key, entry in entries.items())
        blocks.append(f'  "{section}": {{\n' + ",\n".join(lines) + "\n  }")
    return "{\n" + ",\n".join(blocks) + "\n}\n"


def catalogue_file(material: str) -> str:
    """A material's sizes and prices as CSV, in the form that CATALOGUE takes."""
    rows = [
        ",".join(
            [item.material, *map(compact, (item.dn_mm, item.pn_bar, item.inner_mm)), f"{item.price:.2f}"]
        )
        for item in built_in(material if material in BUILT_IN else BUILT_IN[0])
    ]
    return "\n".join(["material,dn_mm,pn_bar,inner_mm,cost_per_m", *rows, ""])


def cross_sections_file() -> str:
    """The typical sections as CSV, in the form that TEMPLATES takes. QGIS would take the title for fields."""
    _title, table = (RESOURCES / "cross_sections.csv").read_text(encoding="utf-8").split("\n", 1)
    return "\ufeff" + table  # Without the mark, Excel garbles the Turkish letters.

"""A report's tables as an XLSX workbook (ECMA-376): numbers as numbers, and text never as a formula.

openpyxl has crashed QGIS on Windows, and GDAL's writer has no number formats, so the parts are written here.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Sequence
from html import escape

from ..base.messages import Message, Translate
from ..base.messages import translatable as _
from .document import Column, DataTable, Notice, Section, Text, cell_value, shown

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_LONGEST_NAME, _LONGEST_TEXT, _WIDEST_COLUMN, _MAX_DECIMALS = 31, 32_767, 90, 9
_ANY_NUMBER, _HEADING, _TEXT, _FIXED_DECIMALS = range(4)
"""Cell styles. The last is followed by one for each further decimal."""
# What XML cannot hold is spelled _xHHHH_, and so is the underscore of a text that looks like that.
_TO_SPELL = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def workbook(title: Text, sections: Sequence[Section], translate: Translate) -> bytes:
    """One sheet for each table, after a first that lists them among the report's paragraphs."""
    names = [translate(_("Contents"))]
    tables: list[DataTable] = []
    contents: list[list[Text | None]] = [[None, title, None]]
    for section in sections:
        for part in section.parts:
            if isinstance(part, DataTable):
                tables.append(part)
                names.append(_sheet_name(shown(part.title, translate), names))
                contents.append([section.title, part.note or part.title, names[-1]])
            elif isinstance(part, Notice | Message | str):
                contents.append([section.title, part.text if isinstance(part, Notice) else part, None])
    headings = [
        Message("HEADING", "Report section"),
        Message("HEADING", "Text"),
        Message("HEADING", "Worksheet"),
    ]
    tables.insert(0, DataTable(title, [Column(heading) for heading in headings], contents))

    sheets = [f"worksheets/sheet{number}.xml" for number in range(1, len(tables) + 1)]
    kinds = dict.fromkeys(sheets, "worksheet") | {"styles.xml": "styles"}
    listed = "".join(
        f'<sheet name="{_xml(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(names, 1)
    )
    parts = {
        "[Content_Types].xml": _content_types(kinds | {"workbook.xml": "sheet.main"}),
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}">'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/styles.xml": _styles(),
    } | {f"xl/{path}": _sheet(table, translate) for path, table in zip(sheets, tables, strict=True)}
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, body in parts.items():
            text = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{body}'
            archive.writestr(zipfile.ZipInfo(path), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _xml(text: str) -> str:
    return escape(_TO_SPELL.sub(lambda found: f"_x{ord(found[0]):04X}_", text[:_LONGEST_TEXT]))


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    stem = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title).split())
    name, copy = stem[:_LONGEST_NAME].strip("' "), 1
    while not name or name.casefold() in (other.casefold() for other in (*taken, "History")):
        copy += 1
        name = f"{stem[: _LONGEST_NAME - 5]} {copy}".strip("' ")
    return name


def _column_name(place: int) -> str:
    rest, letter = divmod(place, 26)
    return (_column_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def _cell(address: str, value: str | float | None, text_style: int, decimals: int | None) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, str):
        text = f'<is><t xml:space="preserve">{_xml(value)}</t></is>'
        return f'<c r="{address}" s="{text_style}" t="inlineStr">{text}</c>'
    style = _ANY_NUMBER if decimals is None else _FIXED_DECIMALS + min(decimals, _MAX_DECIMALS)
    return f'<c r="{address}" s="{style}"><v>{value!r}</v></c>'


def _sheet(table: DataTable, translate: Translate) -> str:
    headings = [shown(column.heading, translate) for column in table.columns]
    rows = [[cell_value(cell, translate) for cell in row] for row in table.rows]
    letters = [_column_name(place) for place in range(len(headings))]
    widths = ""
    for place, heading in enumerate(headings):
        texts = [*heading.split(), *(cell for row in rows if isinstance(cell := row[place], str))]
        width = min(max([11, *map(len, texts)]) + 3, _WIDEST_COLUMN)
        widths += f'<col min="{place + 1}" max="{place + 1}" width="{width}" customWidth="1"/>'
    lines: list[Sequence[str | float | None]] = [headings, *rows]
    body = "".join(
        f'<row r="{number}">'
        + "".join(
            _cell(f"{letter}{number}", value, _HEADING if number == 1 else _TEXT, column.decimals)
            for letter, value, column in zip(letters, row, table.columns, strict=True)
        )
        + "</row>"
        for number, row in enumerate(lines, 1)
    )
    return (
        f'<worksheet xmlns="{_MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        '<sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{widths}</cols><sheetData>{body}</sheetData>"
        '<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/></worksheet>'
    )


def _content_types(kinds: dict[str, str]) -> str:
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPES}.{kind}+xml"/>' for path, kind in kinds.items()
    )
    return (
        f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f"{overrides}</Types>"
    )


def _relations(kinds: dict[str, str]) -> str:
    items = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{path}"/>'
        for number, (path, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{items}</Relationships>'


def _styles() -> str:
    # Formats of a workbook's own are numbered from 164.
    codes = {164 + decimals: f"{0:.{decimals}f}" for decimals in range(_MAX_DECIMALS + 1)}
    formats = "".join(f'<numFmt numFmtId="{number}" formatCode="{code}"/>' for number, code in codes.items())
    plain = 'fontId="0" fillId="0" borderId="0"'
    wrapped = 'applyAlignment="1"><alignment wrapText="1"/></xf>'
    styles = [
        f'<xf numFmtId="0" {plain}/>',
        f'<xf numFmtId="0" fontId="1" fillId="2" borderId="0" applyFont="1" applyFill="1" {wrapped}',
        # The quote prefix keeps a text from turning into a formula when its cell is edited.
        f'<xf numFmtId="0" {plain} quotePrefix="1" {wrapped}',
        *(f'<xf numFmtId="{number}" {plain} applyNumberFormat="1"/>' for number in codes),
    ]
    font = '<sz val="10"/><name val="Arial"/>'
    return (
        f'<styleSheet xmlns="{_MAIN}"><numFmts count="{len(codes)}">{formats}</numFmts>'
        f'<fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts>'
        '<fills count="3"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill>'
        '<fill><patternFill patternType="solid"><fgColor rgb="FFE9EEF4"/></patternFill></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        f'<cellStyleXfs count="1"><xf numFmtId="0" {plain}/></cellStyleXfs>'
        f'<cellXfs count="{len(styles)}">{"".join(styles)}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )

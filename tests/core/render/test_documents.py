import io
import json
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils.escape import unescape

from sebeke.core.base.messages import SebekeError
from sebeke.core.render.document import Column, DataTable, Section
from sebeke.core.render.embedded_sections import read_sections
from sebeke.core.render.html import report_file
from support.reports import other_report

LETTERS = "aZİış =+@<>&'\"[]:*?/\\_x09\0\t\n\r\x1f\uffff😀"


@given(
    st.lists(
        st.text(LETTERS, min_size=1) | st.floats(allow_nan=False, allow_infinity=False) | st.just("_x0041_"),
        min_size=1,
    ),
    st.text(LETTERS),
)
def test_any_cell_survives_the_workbook(cells, title):
    table = DataTable(title, [Column("a", 2)], [[cell] for cell in cells])
    book = openpyxl.load_workbook(io.BytesIO(report_file("t", [Section("s", [table, table])])(".xlsx", str)))
    assert len(book.worksheets) == 3
    assert [
        unescape(cell) if isinstance(cell, str) else cell for (cell,) in list(book.worksheets[2].values)[1:]
    ] == cells


@pytest.mark.parametrize(
    "damage",
    [
        lambda stored: stored.update(format_version=2),
        lambda stored: stored.pop("tr"),
        lambda stored: stored["en"]["sections"][0]["parts"][0].update(rows=[[1]]),
        lambda stored: stored["en"]["sections"][0]["parts"][0].update(tones=['" id="', ""]),
        lambda stored: stored["en"]["sections"][0]["parts"][0]["columns"][1].__setitem__(1, 10**9),
        lambda stored: stored["en"]["sections"][0]["parts"][1].update(image='">'),
    ],
)
def test_a_damaged_report_is_refused_by_name(tmp_path, damage):
    path = other_report(tmp_path / "other.html")
    data = re.search(r'id="sebeke-sections">([^<]*)', path.read_text("utf-8"))[1]
    stored = json.loads(data)
    damage(stored)
    path.write_text(
        path.read_text("utf-8").replace(data, json.dumps(stored).replace("<", "\\u003c")), "utf-8"
    )
    with pytest.raises(SebekeError, match=r"other\.html"):
        read_sections(path)

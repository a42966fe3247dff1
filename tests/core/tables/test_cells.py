"""Typed values become the numbers that were meant, or a complaint."""

import numpy as np
import pytest

from sebeke.core.tables.cells import check_range, read_numbers, read_words
from sebeke.core.tables.field_map import FieldMap
from sebeke.core.tables.files import read_csv
from sebeke.core.tables.schema import Field, Schema
from sebeke.core.tables.table import objects
from support.tables import refused, rows_of, table

SIZE = Field("dn_mm", "", "diameter", 1, 5000, units={"mm": 1, "cm": 10, '"': 25.4})
LENGTH = Field("length_m", "", low=0, high=1e6)


def read(reader, cells, field):
    complaints = []
    return reader(cells, field, lambda row, message: complaints.append((row, message.code))), complaints


@pytest.mark.parametrize(
    ("field", "cells", "meant"),
    [
        (SIZE, ["Ø110", "DN 200", "16 cm", '1 1/2"', None], [110, 200, 160, 38.1, np.nan]),
        (LENGTH, ["1,250", "3,5"], [1.25, 3.5]),
        (LENGTH, ["1.250", "3,5"], [1250, 3.5]),
        (LENGTH, ["1.250", "3.5"], [1.25, 3.5]),
    ],
)
def test_numbers_as_people_type_them(field, cells, meant):
    numbers, complaints = read(read_numbers, objects(cells), field)
    assert (numbers.values.tolist(), complaints) == (pytest.approx(meant, nan_ok=True), [])


def test_a_doubtful_number_is_not_guessed():
    numbers, complaints = read(read_numbers, objects(["950", "1.250", "long"]), LENGTH)
    assert complaints == [(1, "AMBIGUOUS_NUMBER"), (2, "NOT_A_NUMBER")]
    assert np.isnan(numbers.values).tolist() == [False, True, True]


def test_a_range_includes_its_ends():
    values, complaints = read(check_range, np.array([1, 5000, 0.9, 5001, np.nan]), SIZE)
    assert values[:2].tolist() == [1, 5000] and np.isnan(values[2:]).all()
    assert complaints == [(2, "OUT_OF_RANGE"), (3, "OUT_OF_RANGE")]


def test_words_in_any_letter_case_and_language():
    status = Field("status", "", "text", choices={"open": "acik", "closed": "kapali"})
    words, complaints = read(read_words, objects(["AÇIK", " Kapalı", None, "ajar"]), status)
    assert (words.tolist(), complaints) == (["open", "closed", "", ""], [(3, "UNKNOWN_WORD")])


def test_a_field_mapping_adds_and_scales_columns_and_tells_what_it_did_not_use():
    mapping = FieldMap.parse("length_m=Boy*1000+ek; dn_mm=absent")
    terms = mapping.terms(table([{"BOY": 1, "ek": 2}]), Schema("pipes", [SIZE, LENGTH]), "pipes")
    assert terms == {"length_m": [("BOY", 1000), ("ek", 1)]}
    assert [message.values["entry"] for message in mapping.unused()] == ["dn_mm=absent"]
    assert refused(FieldMap.parse, "dn_mm") == ["BAD_FIELD_MAP"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1254"])
@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_a_csv_file_under_a_title(tmp_path, encoding, separator):
    text = "Borular\ndn_mm;length_m;ad\n110;25;Şişli\n".replace(";", separator)
    (tmp_path / "pipes.csv").write_bytes(text.encode(encoding))
    assert rows_of(read_csv(tmp_path / "pipes.csv", Schema("pipes", [SIZE, LENGTH]))) == [
        {"dn_mm": "110", "length_m": "25", "ad": "Şişli", "geometry": None}
    ]


def test_joined_tables_keep_every_column_whatever_its_letter_case():
    both = table([{"ID": "a", "x": 1}]).followed_by(table([{"id": "b", "y": 2}]))
    assert {name: column.tolist() for name, column in both.columns.items()} == {
        "ID": ["a", "b"],
        "x": [1, None],
        "y": [None, 2],
    }

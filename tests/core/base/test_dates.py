from datetime import date

import pytest

from sebeke.core.base.dates import read_clock, read_date
from sebeke.core.formats.inspire.vocabulary import xml_time


@pytest.mark.parametrize(
    "text", ["2024-03-05", "5.3.2024", "05.03.24", "5 Mart 2024 Salı", "Tue, 5 Mar 2024", "March 5, 2024"]
)
def test_a_date_with_one_reading(text):
    written = read_date(text)
    assert written.day_first == written.month_first == date(2024, 3, 5)


def test_slashes_leave_both_readings():
    written = read_date("01/02/2024 2:30 pm")
    assert (written.day_first, written.month_first) == (date(2024, 2, 1), date(2024, 1, 2))
    assert written.clock.seconds == 14.5 * 3600


@pytest.mark.parametrize("text", ["31.02.2024", "2024-03-05 25:00", "2024-03-05 10:61", "12:30", "soon"])
def test_what_is_no_date(text):
    assert read_date(text) is None


def test_a_clock_may_be_a_duration():
    assert read_clock("36:15:07,5").seconds == 36 * 3600 + 15 * 60 + 7.5


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1.3.2024 9:05", "2024-03-01T09:05:00"),
        ("2024-03-01T09:05:07.250+03:00", "2024-03-01T09:05:07.250+03:00"),
        ("2024-03-01-05:00", "2024-03-01T00:00:00-05:00"),
        ("1 Mart 2024", "2024-03-01T00:00:00"),
        ("0001-01-01", "0001-01-01T00:00:00"),
        ("03/04/2020", None),
        ("1.3.24", None),
        ("13/02/2024-10:30", None),
        ("2024-03-01 09:05+0300", None),
        ("2024-03-01 24:00", None),
        ("2024-03-01 09:05:60", None),
    ],
)
def test_xml_takes_a_date_only_if_nothing_is_in_doubt(text, expected):
    assert xml_time(text) == expected

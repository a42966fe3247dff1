"""Reading SCADA exports."""

import datetime as dt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.base.messages import SebekeError
from sebeke.core.operations.measurements.scada import MEASUREMENTS, Export, read_measurements
from sebeke.core.operations.measurements.sensors import find_spikes
from sebeke.core.operations.measurements.timestamps import read_timestamps
from sebeke.core.tables.field_map import FieldMap
from sebeke.core.tables.files import read_csv
from sebeke.core.tables.outcome import Log
from sebeke.core.tables.table import objects

USUAL = {"D-1": "pressure", "Ş2": "flow"}
EXPECTED = [("D-1", "pressure", 23.0, 42.813), ("D-1", "pressure", 24.5, 45.872), ("Ş2", "flow", 23.0, 12.5)]


@pytest.fixture
def read(tmp_path):
    def readings(text, encoding="utf-8", log=None, field_map="", **units):
        (tmp_path / "scada.csv").write_bytes(text.encode(encoding))
        export = Export(read_csv(tmp_path / "scada.csv", MEASUREMENTS), **units)
        found = read_measurements(
            export, lambda name: USUAL.get(name, ""), log or Log(), FieldMap.parse(field_map)
        )
        hours = [None] * len(found.value) if found.seconds is None else found.seconds / 3600
        return sorted(zip(found.sensor, found.quantity, hours, found.value.round(3), strict=True))

    return readings


@pytest.mark.parametrize(
    "text",
    [
        "id,hour,pressure_m,flow_ls\nD-1,23,42.813,\nD-1,24.5,45.872,\nŞ2,23,,12.5",
        "SCADA raporu\n\nNokta;Tarih;Saat;Basınç (bar);Debi "
        "(m3/h)\nD-1;31.01.2025;23:00;4,2;\nD-1;01.02.2025;00:30;4,5;\nŞ2;31.01.2025;23:00;;45\nToplam;;;;45",
        "Tarih/Saat;D-1 Basınç (bar);Ş2 [L/s]\n31 Ocak 2025 23:00;4,200;12,500\n1 Şubat 2025 Cumartesi "
        "00:30;4,500;-",
        "tag,timestamp,value,unit\nD-1,2025-01-31T23:00:00+03:00,420,kPa\nD-1,2025-02-01T00:30:00+03:00,450,kPa\nŞ2,2025-01-31T23:00:00+03:00,45,m3/h",
        "id;time;basınç;debi\nD-1;1/31/2025 11:00 PM;4,2 bar;\nD-1;2/1/2025 12:30 AM;4,5 bar;\nŞ2;1/31/2025 "
        "11:00 PM;;12,5 L/s",
        "id;tarih;saat;pressure_bar;flow_ls\nD-1;31/01/25;23.00;4.2;\nD-1;01/02/25;00.30;4.5;\nŞ2;31/01/25;23.00;;12.5",
        "Saat;D-1_bar;Ş2_flow_ls\n23:00;4,2;12,5\n00:30;4,5;",
        "id;time;pressure_bar;flow_ls\nD-1;45688,9583333;4,2;\nD-1;45689,0208333;4,5;\nŞ2;45688,9583333;;12,5",
    ],
)
@pytest.mark.parametrize("encoding", ["cp1254", "utf-16"])
def test_every_layout_gives_the_same_readings(read, text, encoding):
    assert read(text, encoding) == EXPECTED


def test_faults_are_gaps_and_are_said(read):
    log = Log()
    text = "id;pressure_m;kalite\nD-1;40;iyi\nD-1;Comm Fail;\nD-1;-9999;\nD-1;65535;\nD-1;12;kötü\nD-1;;"
    assert read(text, log=log) == [("D-1", "pressure", None, 40)]
    assert "4 entries" in str(log.warnings[0])


def test_a_reverse_flow_may_be_written_as_accountants_do(read):
    assert [row[3] for row in read("id;flow_ls\nŞ2;12,5-\nŞ2;(3,5)")] == [-12.5, -3.5]


def test_a_unit_is_asked_for_and_never_guessed(read):
    with pytest.raises(SebekeError, match=r"field Basınç: the unit is not known"):
        read("id;Basınç\nD-1;4,2")
    assert read("id;Basınç\nD-1;4,2", pressure_unit="bar")[0][3] == 42.813
    assert read("yer;okunan\nD-1;4,2\n".replace("yer", "id"), field_map="pressure_m=okunan*10")[0][3] == 42


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("id;time;pressure_m\nD-1;31.02.2025 10:00;40", "NOT_A_TIME"),
        ("id;hour;pressure_m\nD-1;1;40\nD-1;;41", "NO_TIME"),
        ("id;pressure_m\n;40", "NO_SENSOR"),
        ("id;flow_ls\nŞ2;1,250", "AMBIGUOUS_NUMBER"),
        ("id;colour\nD-1;red", "NO_READINGS"),
    ],
)
def test_what_cannot_be_read_is_refused(read, text, code):
    with pytest.raises(SebekeError) as caught:
        read(text)
    assert caught.value.codes == [code]


@given(
    st.datetimes(dt.datetime(1990, 1, 1), dt.datetime(2060, 1, 1)),
    st.sampled_from(
        [
            "%d.%m.%Y %H:%M:%S",
            "%Y-%m-%d %H:%M:%S",
            "%d/%m/%Y %H:%M:%S",
            "%m/%d/%Y %I:%M:%S %p",
            "%d %b %Y %H:%M:%S",
            "%a, %d %B %Y %H:%M:%S",
        ]
    ),
)
def test_a_log_of_several_days_keeps_its_times(start, form):
    times = [start + dt.timedelta(hours=9 * step) for step in range(8)]
    problems = []
    seconds = read_timestamps(
        objects(time.strftime(form) for time in times), lambda *p: problems.append(p), lambda *p: None
    )
    assert not problems
    assert seconds.tolist() == [
        t.toordinal() * 86400 + t.hour * 3600 + t.minute * 60 + t.second for t in times
    ]


def test_a_spike_is_not_a_daily_peak_or_a_pump_run():
    day = 10 + 6 * np.sin(np.arange(48) / 3.8)
    day[20] = 400
    assert np.flatnonzero(find_spikes(day, 1)).tolist() == [20]
    assert not find_spikes(np.r_[np.zeros(44), np.full(4, 30.0)], 1).any()

"""The jobs are declared consistently, and the kinds of parameter take what they should."""

import re

import pytest

from sebeke.core.base.messages import SebekeError
from sebeke.core.jobs import parameters as kinds
from sebeke.core.jobs.registry import all_jobs
from support.places import ROOT

DEPTH = kinds.Number("DEPTH", "Depth", maximum=100, plausible=(0.5, 100), zero="unset")
UNIT = kinds.Choice("UNIT", "Unit", options={"l/s": "L/s", "m3/h": "m³/h"}, synonyms={"lps": "l/s"})


@pytest.mark.parametrize("job", all_jobs().values(), ids=all_jobs())
def test_a_job_is_consistent(job):
    assert (ROOT / "core" / "jobs" / job.group / f"{job.name}.py").is_file()
    keywords = [item.keyword for item in job.api_parameters]
    assert len(set(keywords)) == len(keywords)
    for item in job.declared.values():
        if item.default is not None:
            assert item.clean(item.default) == item.default
        if isinstance(item, kinds.Layer | kinds.File) and not item.optional and job.run:
            assert item.name in job.positional
        if isinstance(item, kinds.FieldName | kinds.FieldNames):
            assert item.of_layer in job.declared


@pytest.mark.parametrize("job", all_jobs().values(), ids=all_jobs())
def test_no_help_only_repeats_the_name(job):
    for item in job.api_parameters:
        words = set(re.findall("[a-z]+", re.sub(r"\(\S*\)", "", kinds.shown(item.label)).lower()))
        assert item.help or isinstance(item, kinds.Choice) or words - {"the", "of", *item.keyword.split("_")}


@pytest.mark.parametrize(
    ("limits", "given", "stated", "refused"),
    [
        ({}, -1, "From 0 up to 1 000 000 000", "must be at least 0, not -1."),
        (
            {"maximum": 1e6, "zero": "refused"},
            2e6,
            "Above 0 up to 1 000 000",
            "must be at most 1 000 000, not 2 000 000.",
        ),
        (
            {"minimum": 0.001, "maximum": 2500},
            1e-5,
            "From 0.001 up to 2500",
            "must be between 0.001 and 2500, not 0.00001.",
        ),
    ],
)
def test_a_range_is_readable(limits, given, stated, refused):
    number = kinds.Number("SIZE", "Size", **limits)
    with pytest.raises(SebekeError) as caught:
        number.clean(given)
    assert (number.range_text(), str(caught.value)) == (stated, refused)


@pytest.mark.parametrize(
    ("parameter", "given", "taken"),
    [
        (DEPTH, 0, None),
        (DEPTH, " ", None),
        (DEPTH, "2.5", 2.5),
        (kinds.Integer("STOREYS", "Storeys"), 2.5, 3),
        (kinds.Integer("SEED", "Seed", maximum=1e30), 2**70 + 1, 2**70 + 1),
        (kinds.Switch("FIRE", "Fire", default=True), "False", False),
        (kinds.Switch("FIRE", "Fire", default=True), None, True),
        (UNIT, "m³/h", "m3/h"),
        (UNIT, "LPS", "l/s"),
        (kinds.Ids("IDS", "Ids"), "N01, N02,", ("N01", "N02")),
        (kinds.Ids("IDS", "Ids"), ["A, east", 7.0], ("A, east", "7")),
        (kinds.Multipliers("PATTERN", "Pattern"), [0.5, 1.5], "0.500000000 1.500000000"),
    ],
)
def test_what_a_parameter_takes(parameter, given, taken):
    assert parameter.clean(given) == taken


@pytest.mark.parametrize(
    ("parameter", "given"),
    [(DEPTH, 0.2), (DEPTH, float("inf")), (DEPTH, True), (DEPTH, [1]), (UNIT, 0), (UNIT, "gpm")],
)
def test_what_a_parameter_refuses(parameter, given):
    with pytest.raises(SebekeError):
        parameter.clean(given)

"""What a release offered is offered still."""

import copy
import json

import pytest

from sebeke.scripts.public_surface import RECORD, broken_promises, public_surface

PROMISED = json.loads(RECORD.read_text(encoding="utf-8"))


def test_what_was_offered_is_still_offered():
    assert broken_promises(PROMISED, public_surface()) == []


def test_all_that_is_offered_is_recorded():
    offered = {part: names for part, names in public_surface().items() if names}
    assert offered == PROMISED, "run make promise"


@pytest.mark.parametrize(
    ("part", "name", "change"),
    [
        ("sizepipes", "EFFORT", {"default": 0}),
        ("sizepipes", "EFFORT", {"options": ["normal", "quick", "thorough"]}),
        ("sizepipes", "TOLERANCE", {"range": [0, 10]}),
        ("sizepipes", "MODEL", {"optional": False}),
        ("sizepipes", "POPULATION", {"default": 1000}),
        ("api.size_pipes", "nodes", {"position": 2}),
        ("api.size_pipes", "seed", {"default": 1}),
        ("pipes", "dn_mm", None),
    ],
)
def test_a_break_is_noticed(part, name, change):
    now = copy.deepcopy(PROMISED)
    now[part][name] = change and now[part][name] | change
    assert broken_promises(PROMISED, now)

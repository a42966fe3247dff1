"""Templates choose between a singular and a plural."""

import numpy as np
import pytest

from sebeke.core.base.messages import Message, format_text, listed
from sebeke.core.render.document import Section, shown
from sebeke.core.render.embedded_sections import plain_document
from sebeke.core.render.translations import translator

CLOSED = "{count} {count:pipe is|pipes are} closed."


@pytest.mark.parametrize(
    ("count", "text"),
    [
        (0, "0 pipes are closed."),
        (1, "1 pipe is closed."),
        (np.int64(1), "1 pipe is closed."),
        (21, "21 pipes are closed."),
    ],
)
def test_nouns_and_verbs_follow_the_count(count, text):
    assert str(Message("TEST", CLOSED, count=count)) == text
    assert format_text(CLOSED, count=count) == text


def test_the_number_as_printed_decides():
    assert format_text("{days:.0f} {days:day|days}", days=1.2) == "1 day"
    assert format_text("{days:.1f} {days:day|days}", days=1.2) == "1.2 days"
    assert format_text("{days:day|days}", days=1.0) == "day"


def test_a_list_of_ids_counts_its_ids():
    template = "{ids:Pipe|Pipes} {ids}"
    assert format_text(template, ids=listed(["P1"])) == "Pipe P1"
    assert format_text(template, ids=listed(["P1", "P2"])) == "Pipes P1, P2"


def test_the_users_text_is_not_a_template():
    assert format_text("{name}", name="{count:a|b}") == "{count:a|b}"


def test_a_message_inside_another_has_its_own_count():
    inner = Message("TEST", CLOSED, count=1)
    outer = Message("TEST", "{count} {count:zone|zones}: {inner}", count=2, inner=inner)
    assert str(outer) == "2 zones: 1 pipe is closed."


def test_a_report_stores_the_chosen_form_in_each_language():
    rest = Message("MORE", "… and {count} more {count:problem|problems}.", count=1)
    stored = plain_document("", [Section("", [rest])], translator("en"))
    assert stored["sections"][0]["parts"][0]["text"] == "… and 1 more problem."
    assert "1 sorun" in shown(rest, translator("tr"))

"""The strings that users see keep to engineers' terms, and counts have their singular."""

import ast
import re

import pytest

from sebeke.core.render.translations import translations
from sebeke.scripts import strings

FILES = strings.source_files()
TEXTS = strings.strings_in(FILES)

RETIRED = {
    r"(?<!\bat )\b(least|greatest)\b(?![ -](cost|squares))": "minimum, maximum",
    r"\b(own|the|a) draws?\b|\bnodes? (that )?draws?\b|^draw \(|\bwater need\b": "demand",
    r"\bfigures?\b": "parameter, criterion, value",
    r"\bsimulate over time\b|\btime simulation\b": "extended-period simulation",
    r"\blong sections?\b": "longitudinal profile",
    r"\b(hollow|crest)s?\b": "low point, high point",
    r"\bmend(s|ed)?\b": "fix",
    r"\boffences?\b": "violation",
    r"\bdepartures?\b": "deviation",
}
RETIRED_TURKISH = {
    "armatür": "donatı",
    "boy profil": "boy kesit",
    "benzetim": "simülasyon",
    "asgari": "minimum",
    r"\bdenetle(?!yici)": "kontrol et",
    r"\bKRS\b": "koordinat sistemi",
}

_FIELD = re.compile(r"\{[^{}]*\}")
_CODE = re.compile(r"\b[A-Z_]{3,}\b")
_PLURAL_AFTER_FIELD = re.compile(
    r"\{(\w+)(?::[^{}|]*)?\} (?:([\w-]+) )?([a-z]+[^\Wsu]s|people|are|were|have)\b"
)
_SMALL_WORDS = {"a", "and", "as", "at", "by", "for", "in", "is", "it", "of", "on", "or", "the", "to", "with"}
_UNITS = {"m", "mm", "h", "s", "ha", "km", "kPa", "min", "rpm"}
_VERBS = {"has", "was", "does", "encloses", "feeds", "gives", "matches", "times"}
_NAMES = {
    "layer",
    "file",
    "feature",
    "field",
    "node",
    "pipe",
    "name",
    "value",
    "case",
    "chainage",
    "features",
}


def plurals_without_singular(text):
    """Fields that count something and are followed by a fixed plural, with at most a word between."""
    return [
        found[0]
        for found in _PLURAL_AFTER_FIELD.finditer(text)
        if found[1] not in _NAMES and found[2] not in _SMALL_WORDS | _UNITS and found[3] not in _VERBS
    ]


@pytest.mark.parametrize(
    "text", ["{count} pipes", "{days:.0f} days", "{count} load cases", "{drops} have one"]
)
def test_a_fixed_plural_is_noticed(text):
    assert plurals_without_singular(text)


def test_every_count_has_its_singular():
    assert [(text, found) for text in TEXTS if (found := plurals_without_singular(text))] == []


def test_every_choice_has_two_forms():
    choices = [field for text in TEXTS for field in _FIELD.findall(text) if "|" in field]
    assert choices
    assert [field for field in choices if not re.fullmatch(r"\{\w+:[^|]+\|[^|]+\}", field)] == []


def test_no_choice_is_left_to_str_format():
    """`str.format` cannot choose a singular; `format_text` can."""
    assert [
        (path.name, node.lineno)
        for path in FILES
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute)
        and node.attr == "format"
        and re.search(r"\{\w+:[^{}]*\|", ast.unparse(node.value))
    ] == []


@pytest.mark.parametrize(("retired", "term"), RETIRED.items())
def test_retired_words_stay_out(retired, term):
    prose = [_CODE.sub("…", _FIELD.sub("…", text)) for text in TEXTS]
    assert [text for text in prose if re.search(retired, text, re.I)] == [], f"Use: {term}"


@pytest.mark.parametrize(("retired", "term"), RETIRED_TURKISH.items())
def test_turkish_has_one_term_for_each_thing(retired, term):
    assert [text for text in translations("tr").values() if re.search(retired, text, re.I)] == [], (
        f"Use: {term}"
    )

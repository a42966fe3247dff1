"""The translation files, read directly, for documents in a language other than QGIS's and for the API."""

from __future__ import annotations

from functools import cache
from xml.etree import ElementTree  # nosec B405

from ..base.messages import Translate
from ..tables.files import RESOURCES

LANGUAGES = ("en", "tr")
FOLDER = RESOURCES.parent / "i18n"


@cache
def translations(language: str) -> dict[str, str]:
    found = {}
    for path in sorted(FOLDER.glob(f"*_{language}.ts")):
        # These are the project's own files.
        for message in ElementTree.parse(path).iter("message"):  # nosec B314
            if text := message.findtext("translation"):
                found[message.findtext("source", "")] = text
    return found


def translator(language: str) -> Translate:
    if language not in LANGUAGES:
        raise ValueError(f"language must be one of {LANGUAGES}")
    known = translations(language)
    return lambda text: known.get(text, text)

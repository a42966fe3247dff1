"""Everything that users read is in Turkish too."""

import string
from xml.etree import ElementTree

from qgis.PyQt.QtCore import QTranslator

from sebeke.core.render.translations import translations
from sebeke.scripts import strings

FILES = sorted(strings.FOLDER.glob("*_tr.ts"))


def placeholders(text):
    """Without the choices of a singular, which Turkish does not make after a number."""
    fields = string.Formatter().parse(text)
    return {(name, form) for _, name, form, _ in fields if name is not None and "|" not in form}


def test_no_string_is_missing():
    known = translations("tr")
    assert [text for text in strings.strings_in(strings.source_files()) if text not in known] == []


def test_no_string_is_unfinished():
    assert [
        (path.name, message.findtext("source"))
        for path in FILES
        for message in ElementTree.parse(path).iter("message")
        if not message.findtext("translation") or message.find("translation").get("type")
    ] == []


def test_placeholders_agree():
    assert [
        (path.name, source)
        for path in FILES
        for source, text in strings.read_file(path).items()
        if placeholders(source) != placeholders(text)
    ] == []


def test_qgis_and_the_documents_say_the_same():
    """QGIS reads the compiled file, and documents read the sources. A string in two files could differ."""
    strings.compile_translations()
    compiled = QTranslator()
    assert compiled.load(str(strings.FOLDER / "sebeke_tr.qm"))
    assert [
        source
        for source, text in translations("tr").items()
        if compiled.translate("sebeke", source.encode()) != text
    ] == []

"""Collect the strings that users see into the Qt translation files in `i18n/`.

A string stays in the file that has it. New ones go, unfinished, to the file named on the command line:
`python -m sebeke.scripts.strings AREA [SOURCE …]` writes only `i18n/AREA_tr.ts`, from those sources or all.
With `--compile` it joins all the files into the one that QGIS loads.
"""

from __future__ import annotations

import ast
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "i18n"
SOURCE_FOLDERS = ("core", "processing_provider", "plugin", "_api")
_ARGUMENT = {"Message": 1, "tr": 0, "_": 0, "translatable": 0}


def source_files(places: Iterable[str] = SOURCE_FOLDERS) -> list[Path]:
    paths = [ROOT / place for place in places]
    return [file for path in paths for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]


def marked_calls(path: Path) -> Iterator[tuple[ast.Call, ast.expr]]:
    """Each call that marks text, with the argument that holds it."""
    calls = [
        node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)
    ]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        name = getattr(call.func, "id", getattr(call.func, "attr", ""))
        if name in _ARGUMENT and len(call.args) > _ARGUMENT[name]:
            yield call, call.args[_ARGUMENT[name]]


def strings_in(paths: Iterable[Path]) -> list[str]:
    texts = (text for path in paths for _, text in marked_calls(path))
    return list(
        dict.fromkeys(
            text.value
            for text in texts
            if isinstance(text, ast.Constant) and isinstance(text.value, str) and text.value
        )
    )


def read_file(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation") or "" for message in messages}


def write_file(path: Path, entries: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="tr_TR")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "sebeke"
    for source, translation in entries.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(
            message, "translation", {} if translation else {"type": "unfinished"}
        ).text = translation
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def update(area: str, places: Iterable[str]) -> None:
    path, in_use = FOLDER / f"{area}_tr.ts", set(strings_in(source_files()))
    elsewhere = {source for other in FOLDER.glob("*_tr.ts") if other != path for source in read_file(other)}
    entries = {source: text for source, text in read_file(path).items() if source in in_use - elsewhere}
    write_file(
        path,
        entries
        | {
            source: entries.get(source, "")
            for source in strings_in(source_files(places))
            if source not in elsewhere
        },
    )
    print(f"{path.name}: {sum(not text for text in read_file(path).values())} unfinished")


def compile_translations() -> None:
    # Debian's lrelease on the PATH is a chooser, which may have no Qt to choose.
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    sources = sorted(FOLDER.glob("*_tr.ts"))
    draft = FOLDER / f"draft_{os.getpid()}.qm"  # Another process may be reading the file.
    subprocess.run([program, "-silent", *sources, "-qm", draft], check=True)
    draft.replace(FOLDER / "sebeke_tr.qm")


if __name__ == "__main__":
    if sys.argv[1:] == ["--compile"]:
        compile_translations()
    else:
        update(sys.argv[1] if len(sys.argv) > 1 else "sebeke", sys.argv[2:] or SOURCE_FOLDERS)

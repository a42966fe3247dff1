"""The manual's examples, run as a reader would run them.

Each page gets a folder with the sample town in it. The language of a fenced block says how it is tested:

- `python` is executed, in one namespace for the page. The `text` block that follows it is what it prints.
- `csv title="name.csv"`, or `json` with a title, is written to that file, which an example must read.
- `json` without a title is a rules file, and must load.
- `sh` holds `make` targets, which must exist, and `qgis_process` commands, which are run. One that prints
  a PDF is too slow for that, and has only its names and inputs checked.
- `field-map` is a field mapping, and must parse.
"""

import ast
import io
import json
import re
import shlex
import shutil
import tempfile
import warnings
from contextlib import redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from sebeke import api
from sebeke.core.standards.overrides import read_overrides
from sebeke.core.tables.field_map import FieldMap
from sebeke.scripts.headless import QgisProcess

ROOT = Path(__file__).resolve().parents[2]
TOWN = ROOT / "resources" / "sample_town"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^ *```(?P<info>.*)\n(?P<text>(?s:.*?))^ *```$", re.M)
FILE_NAME = re.compile(r"[\w-]+\.(csv|json|geojson|tif|gml|gpkg|inp|html|xlsx|png|svg|pdf|dxf|qgz)")


@dataclass
class Block:
    page: Path
    line: int
    language: str
    title: str
    text: str

    def __str__(self):
        return f"{self.page.name}:{self.line}"


def blocks_of(page):
    text, found = page.read_text(encoding="utf-8"), []
    for fence in FENCE.finditer(text):
        language, _, rest = fence["info"].partition(" ")
        line = text.count("\n", 0, fence.start()) + 1
        found.append(Block(page, line, language, rest.removeprefix("title=").strip('"'), fence["text"]))
    return found


BLOCKS = [block for page in PAGES for block in blocks_of(page)]


def written_in(language, page=None):
    return [block for block in BLOCKS if block.language == language and page in (None, block.page)]


def commands(program):
    """The arguments of each call of `program`, with its block."""
    return [
        (block, words[1:])
        for block in written_in("sh")
        for line in block.text.replace("\\\n", " ").splitlines()
        if (words := shlex.split(line, comments=True))[:1] == [program]
    ]


def prepare(folder, page):
    shutil.copytree(TOWN, folder, dirs_exist_ok=True)
    for block in blocks_of(page):
        if block.title:
            (folder / block.title).write_text(block.text, encoding="utf-8")


def assert_written(folder, words):
    for name in filter(FILE_NAME.fullmatch, words):
        assert any(path.stat().st_size for path in folder.rglob(name)), f"{name} was not written"


@pytest.mark.parametrize("block", BLOCKS, ids=str)
def test_no_block_escapes_the_tests(block):
    assert block.language in ("python", "text", "csv", "json", "sh", "field-map")
    assert block.title or block.language != "csv", 'name the file: ```csv title="name.csv"'
    if block.title:
        examples = written_in("python", block.page) + written_in("sh", block.page)
        assert any(block.title in example.text for example in examples), "no example reads this file"


def keywords_in(tree):
    """The keywords of the API calls, and the keys of any dictionary that may be unpacked into one."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and ast.unparse(node.func).startswith("api."):
            yield from (keyword.arg for keyword in node.keywords if keyword.arg)
        elif isinstance(node, ast.Dict):
            keys = (key.value for key in node.keys if isinstance(key, ast.Constant))
            yield from (key for key in keys if hasattr(api.Settings, str(key)))


@pytest.mark.parametrize(
    "page", dict.fromkeys(block.page for block in written_in("python")), ids=lambda page: page.name
)
def test_the_python_examples_print_what_the_manual_says(page, tmp_path, monkeypatch):
    prepare(tmp_path, page)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    namespace, blocks = {"__name__": "__main__"}, blocks_of(page)
    for block, following in zip(blocks, [*blocks[1:], None], strict=True):
        if block.language != "python":
            continue
        # The blank lines make a traceback give the line in the page.
        tree = ast.parse("\n" * block.line + block.text, str(page))
        with redirect_stdout(io.StringIO()) as printed, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            exec(compile(tree, str(page), "exec"), namespace)

        promised = following.text if following and following.language == "text" else ""
        assert printed.getvalue().split() == promised.split(), f"{block} prints:\n{printed.getvalue()}"
        assert_written(tmp_path, [str(n.value) for n in ast.walk(tree) if isinstance(n, ast.Constant)])

        results = [value for value in namespace.values() if isinstance(value, api.Result)]
        warned = [str(item.message) for item in caught] + [text for r in results for text in r.warnings]
        for keyword in keywords_in(tree):
            assert not [text for text in warned if re.search(rf"\b{keyword}\b", text)], block


@pytest.mark.parametrize("block", [block for block in written_in("json") if not block.title], ids=str)
def test_a_rules_file_loads_whole(block, tmp_path):
    file = tmp_path / "rules.json"
    file.write_text(block.text, encoding="utf-8")
    sections = {name: given for name, given in json.loads(block.text).items() if isinstance(given, dict)}
    loaded = read_overrides(file)
    assert sections and set(loaded) == set(sections)
    for name, given in sections.items():
        assert set(given) - {"about"} <= set(loaded[name])


@pytest.mark.parametrize("block", written_in("field-map"), ids=str)
def test_a_field_mapping_parses(block):
    assert len(FieldMap.parse(block.text).rules) == block.text.count("=")


def test_the_make_targets_exist():
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(encoding="utf-8"), re.M)
    named = {arguments[0] for _, arguments in commands("make")}
    assert named and named <= set(targets)


def test_the_qgis_process_commands_run(tmp_path, monkeypatch):
    """They share a folder, and the tutorial's come first, since the other pages use its outputs."""
    qgis_process, folder = QgisProcess(tmp_path / "profile"), tmp_path / "town"
    calls = sorted(commands("qgis_process"), key=lambda call: call[0].page.name != "tutorial.md")
    runs = [(block, arguments) for block, arguments in calls if arguments != ["plugins", "enable", "sebeke"]]
    assert runs
    for block, arguments in runs:
        prepare(folder, block.page)
        monkeypatch.chdir(folder)
        # qgis_process ignores a parameter that it does not know.
        algorithm = QgsApplication.processingRegistry().algorithmById(arguments[1])
        given = dict(word.removeprefix("--").split("=", 1) for word in arguments[2:] if word != "--")
        inputs = [name for name in given if FILE_NAME.fullmatch(given[name]) and "OUTPUT" not in name]
        assert algorithm, block
        assert set(given) <= {parameter.name() for parameter in algorithm.parameterDefinitions()}, block
        assert all(Path(given[name]).exists() for name in inputs), block
        if any(value.endswith(".pdf") for value in given.values()):
            continue

        done = qgis_process.call(*arguments)
        assert done.returncode == 0, f"{block}\n{done.stderr}"
        assert_written(folder, given.values())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", page.read_text(encoding="utf-8")), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_sections_and_resources_lead_somewhere(page):
    text = page.read_text(encoding="utf-8")
    for file, anchor in re.findall(r"\]\(([^):#]*)#([^)]+)\)", text):
        assert anchor in anchors(page.parent / file if file else page), f"{file}#{anchor}"
    for path in re.findall(r"`(resources/[\w./]*)`", text):
        assert (ROOT / path).exists(), path

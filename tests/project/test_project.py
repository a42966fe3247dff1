"""Rules that the code base keeps."""

import ast
import inspect
import re
import string
import subprocess
import sys

from qgis.core import QgsApplication

from sebeke import api
from sebeke.core.network.fields import NODES, PIPES
from sebeke.scripts import api_source, reference, strings
from support.layers import ROOT


def algorithms():
    return QgsApplication.processingRegistry().providerById("sebeke").algorithms()


def test_every_message_is_a_literal_whose_values_are_given():
    for path in strings.source_files():
        for call, text in strings.marked_calls(path):
            assert not isinstance(text, ast.JoinedStr | ast.BinOp), (path, call.lineno)
            if getattr(call.func, "id", "") == "Message" and isinstance(text, ast.Constant):
                needed = {name for _, name, _, _ in string.Formatter().parse(text.value) if name}
                given = {keyword.arg for keyword in call.keywords}
                assert None in given or needed <= given, (path, call.lineno)


def test_field_names_fit_a_shapefile():
    assert max(len(name) for schema in (PIPES, NODES) for name in [*schema.inputs, *schema.results]) <= 10


def test_the_api_has_a_function_for_each_algorithm():
    functions = {name.replace("_", "") for name in api.__all__ if inspect.isfunction(getattr(api, name))}
    assert {algorithm.name() for algorithm in algorithms()} - functions <= {"newproject"}


def test_the_api_runs_without_qgis(tmp_path):
    (tmp_path / "sebeke").symlink_to(ROOT)
    code = (
        "import sys; sys.modules['qgis'] = sys.modules['PyQt5'] = None\n"
        "import networkx; from sebeke import api; from sebeke.benchmarks.towns import street_grid\n"
        "solved = api.solve_network(*street_grid(40)); graph = api.to_graph(solved.pipes, solved.nodes)\n"
        "print(networkx.is_connected(graph), graph.size(weight='length_m') == 100 * len(solved.pipes), "
        "'flow_ls' in graph['N0'][min(graph['N0'])].copy().popitem()[1])"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.stdout.split() == ["True"] * 3, done.stderr


def test_every_package_is_in_the_wheel():
    packages = {
        "sebeke." + ".".join(path.parent.relative_to(ROOT).parts)
        for folder in ("core", "_api")
        for path in (ROOT / folder).rglob("__init__.py")
    }
    assert packages == set(
        re.findall(r'"(sebeke\.[\w.]+)"', (ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    )


def test_the_algorithm_reference_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.reference(), "run make docs"


def test_the_apis_functions_are_current():
    assert {
        path: path.read_text(encoding="utf-8") for path in api_source.FOLDER.glob("[a-z]*.py")
    } == api_source.sources(), "run make docs"


def test_every_argument_of_the_api_is_typed_and_documented():
    for function in filter(inspect.isfunction, (getattr(api, name) for name in api.__all__)):
        documented = re.findall(r"^ {4}\**(\w+): ", inspect.getdoc(function).partition("Args:")[2], re.M)
        for name, argument in inspect.signature(function).parameters.items():
            assert name in documented, (function.__name__, name)
            assert argument.annotation is not argument.empty, (function.__name__, name)


def test_every_link_in_the_manual_leads_to_a_page_or_a_picture():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for link in re.findall(r"\]\(([^):#]+)[)#]", page.read_text(encoding="utf-8")):
            content = (page.parent / link).read_bytes()
            assert content.startswith(b"\x89PNG" if link.endswith(".png") else b"# "), (page.name, link)

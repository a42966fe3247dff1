"""Imports point one way: between the folders, and between the packages of `core/`."""

import ast
import importlib
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parents[2]
LAYERS = [
    ["base"],
    ["tables"],
    ["standards"],
    ["network"],
    ["hydraulics", "render"],
    ["demand", "costing"],
    ["compliance", "sewer"],
    ["simulation", "supply", "corridor", "records", "formats"],
    ["layout", "sizing", "fittings", "operations"],
    ["project"],
    ["deliverables"],
    ["jobs"],
]
LEVEL = {package: level for level, packages in enumerate(LAYERS) for package in packages}
MAY_IMPORT = {
    "core": {"core"},
    "processing_provider": {"core"},
    "plugin": {"core", "processing_provider"},
    "_api": {"core"},
}
BANNED = {
    "core": {"qgis", "PyQt5", "PyQt6", "processing", "pandas", "geopandas", "pyproj", "openpyxl"},
    "processing_provider": {"PyQt5", "PyQt6", "pandas", "geopandas", "pyproj", "openpyxl"},
    "plugin": {"PyQt5", "PyQt6", "pandas", "geopandas", "pyproj", "openpyxl"},
    "_api": {"qgis", "PyQt5", "PyQt6", "processing"},
}


def imports(folder):
    """Each module and what it imports, as tuples of names. Ours begin with `sebeke`."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        module = ("sebeke", *path.relative_to(ROOT).with_suffix("").parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((module, ("", *alias.name.split("."))) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                start = module[: -node.level] if node.level else ("",)
                start += tuple(node.module.split(".")) if node.module else ()
                yield from ((module, (*start, alias.name)) for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_the_folders_import_one_way(folder):
    for module, (origin, name, *_rest) in imports(folder):
        if origin:
            assert name in MAY_IMPORT[folder] | {folder}, module
        else:
            assert name not in BANNED[folder] | {"sebeke"}, module


def test_a_package_of_the_core_imports_only_from_lower_layers():
    assert [
        (".".join(module), ".".join(target))
        for module, target in imports("core")
        if target[0] and target[2] != module[2] and LEVEL[target[2]] >= LEVEL[module[2]]
    ] == []


def test_the_packages_within_a_package_form_no_circle():
    graph = nx.DiGraph(
        (module[2:4], target[2:4])
        for module, target in imports("core")
        if target[0] and target[2] == module[2] and target[3] != module[3]
    )
    assert list(nx.simple_cycles(graph)) == []


def test_every_module_of_the_core_is_in_a_layer():
    assert [path.name for path in (ROOT / "core").glob("*.py")] == ["__init__.py"]
    assert {path.parent.name for path in (ROOT / "core").glob("*/__init__.py")} == set(LEVEL)


@pytest.mark.parametrize("path", sorted((ROOT / "benchmarks").glob("[a-z]*.py")), ids=lambda path: path.stem)
def test_every_benchmark_can_be_imported(path):
    assert importlib.import_module(f"sebeke.benchmarks.{path.stem}").__doc__

import ctypes
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent
QGIS_PLUGIN = "pytest_qgis.pytest_qgis"
pytest.register_assert_rewrite("support")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

spec = importlib.util.spec_from_file_location(
    "sebeke", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["sebeke"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["sebeke"])

settings.register_profile(
    "quick",
    max_examples=40,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


def only_core_is_asked_for(config):
    paths = [Path(name.partition("::")[0]).resolve() for name in config.known_args_namespace.file_or_dir]
    return bool(paths) and all(path.is_relative_to(ROOT / "tests" / "core") for path in paths)


def pytest_addoption(pluginmanager):
    """Load pytest-qgis, which pyproject.toml keeps from loading itself, unless only the core is tested.

    No later hook will do, because pytest-qgis has options of its own.
    """
    if only_core_is_asked_for(pluginmanager.get_plugin("pytestconfig")):
        sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "PyQt6"]))  # Importing them now fails.
        return
    pluginmanager.import_plugin(QGIS_PLUGIN)
    # The QGIS program has its GEOS loaded for all to see, which the plugin must keep shapely from calling.
    ctypes.CDLL("libgeos_c.so.1", ctypes.RTLD_GLOBAL)
    importlib.import_module("sebeke.plugin.dependencies").import_shapely()


@pytest.fixture(scope="session", autouse=True)
def plugin(request):
    if not request.config.pluginmanager.has_plugin(QGIS_PLUGIN):
        return None
    request.getfixturevalue("qgis_processing")
    loaded = sys.modules["sebeke"].classFactory(None)
    loaded.initProcessing()
    return loaded


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the outside data is not in ../shared/data")
    return folder

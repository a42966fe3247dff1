import ctypes
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent
pytest.register_assert_rewrite("support")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# The QGIS program has its GEOS loaded for all to see, which the plugin must keep shapely from calling.
ctypes.CDLL("libgeos_c.so.1", ctypes.RTLD_GLOBAL)

spec = importlib.util.spec_from_file_location(
    "sebeke", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["sebeke"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["sebeke"])
importlib.import_module("sebeke.plugin.dependencies").import_shapely()

settings.register_profile(
    "quick",
    max_examples=40,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = sys.modules["sebeke"].classFactory(None)
    loaded.initProcessing()
    return loaded


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the outside data is not in ../shared/data")
    return folder

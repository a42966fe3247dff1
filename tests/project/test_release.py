"""The ZIP: the plugin repository's rules, and the real QGIS desktop with an empty profile."""

import configparser
import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from sebeke.plugin.dependencies import LIBRARIES
from sebeke.scripts import build_zip
from support.layers import ROOT

SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[locale]
overrideFlag=true
userLocale=tr
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return build_zip.build(tmp_path_factory.mktemp("dist"))


def test_the_zip_meets_the_repositorys_rules(package):
    metadata = configparser.ConfigParser()
    with zipfile.ZipFile(package) as archive:
        paths = [Path(name) for name in archive.namelist()]
        metadata.read_string(archive.read("sebeke/metadata.txt").decode())
        assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("sebeke/LICENSE")
    general = metadata["general"]
    assert package.stat().st_size < 25e6
    assert {path.parts[0] for path in paths} == {"sebeke"}
    assert {Path("sebeke", name) for name in ("__init__.py", general["icon"], "i18n/sebeke_tr.qm")} <= set(
        paths
    )
    assert not [
        p for p in paths if any(part in ("tests", "__pycache__") or part[0] == "." for part in p.parts)
    ]
    assert not {path.suffix for path in paths} & {".pyc", ".so", ".dll", ".pyd", ".exe", ".sh"}
    needed = "name qgisMinimumVersion description about version author email repository tracker homepage"
    assert all(general[key] for key in needed.split())
    assert (general["qgisMaximumVersion"], general.get("supportsQt6")) == ("4.99", None)
    assert all(library in general["about"].lower() for library in LIBRARIES)
    assert (
        re.search(r'^version = "(.*)"', (ROOT / "pyproject.toml").read_text("utf-8"), re.M)[1]
        == general["version"]
    )


@pytest.fixture(scope="module")
def seen(package, tmp_path_factory):
    home = tmp_path_factory.mktemp("desktop")
    settings = home / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS)
    libraries = [path for path in sys.path if path.startswith(sys.prefix) and path.endswith("site-packages")]
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("QT_", "QGIS_"))
    } | {
        "HOME": str(home),
        "PATH": "/usr/bin:/bin",
        "PYTHONPATH": os.pathsep.join(libraries),
        "SEBEKE_ZIP": str(package),
        "SEBEKE_SEEN": str(home / "seen.json"),
    }
    command = [
        "xvfb-run",
        "-a",
        "timeout",
        "600",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        home,
    ]
    done = subprocess.run(
        [*command, "--code", ROOT / "tests" / "support" / "desktop_steps.py"],
        cwd=home,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert (home / "seen.json").exists(), done.stderr
    found = json.loads((home / "seen.json").read_text())
    assert found["errors"] == []
    return found | {"home": str(home), "exit": done.returncode}


def test_two_clicks_after_installing_design_the_sample_town_in_turkish(seen):
    assert seen["folder"].startswith(seen["home"])
    assert "İhlal yok" in seen["summary"]


def test_the_panel_prints_the_sheets_in_turkish(seen):
    text = subprocess.run(
        ["pdftotext", seen["sheets"], "-"], capture_output=True, text=True, check=True
    ).stdout
    assert seen["layouts"] == ["Hesap planı", "Pafta anahtarı", "İnşaat planı", "İşletme planı"]
    assert all(name in text for name in seen["layouts"])
    assert "1:5000" in text


def test_cancelling_in_the_processing_dialog_keeps_the_best_design(seen):
    assert "o ana kadar bulunan en iyi tasarım" in seen["dialog"]
    assert seen["kept"] == [[name, True, "RuleRenderer"] for name in ("Borular", "Bulgular", "Düğümler")]
    assert seen["kept_tables"] == [["Kontroller", 3]]


def test_the_windows_undo_takes_back_a_write_back(seen):
    assert (seen["written"], seen["undone"]) == ([True, True], [1, False])


def test_it_unloads_and_reloads(seen):
    assert (seen["loaded"], seen["unloaded"], seen["reloaded"]) == ([1] * 4, [0] * 4, [1] * 4)
    assert seen["summary_after"] == seen["summary"]
    assert seen["dialogs_open"] == [False, True]
    assert seen["exit"] == 0


def test_a_missing_library_is_named_at_start_up(seen):
    assert "pip install" in seen["advice"]
    assert "networkx" in seen["advice"]
    assert seen["without_library"] == [0] * 4

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sebeke import api
from sebeke.core.tables import files
from support.inp_files import SAMPLE, solved
from support.layers import refusal, run
from support.networks import assert_agrees, grid, single_pipe
from support.reference import epanet


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_layers_and_the_model_survive_being_saved(tmp_path, suffix):
    outputs = {f"OUTPUT_{name}": tmp_path / f"{name}.{suffix}" for name in ("PIPES", "NODES")}
    layers = run(
        "importinp", INPUT=SAMPLE, **outputs, OUTPUT_MODEL=tmp_path / f"model.{suffix.replace('shp', 'csv')}"
    )
    run("exportinp", **layers.network, OUTPUT=tmp_path / "saved.inp")
    run("exportinp", **run("importinp", INPUT=SAMPLE).network, OUTPUT=tmp_path / "direct.inp")
    assert (tmp_path / "saved.inp").read_text() == (tmp_path / "direct.inp").read_text()
    assert all(
        text in (tmp_path / "saved.inp").read_text()
        for text in ("[ENERGY]", "[TAGS]", "RULE night", ";school")
    )


def test_ids_that_epanet_cannot_take_come_back(tmp_path):
    awkward = ["Çeşme'nin önü; 1", "x" * 60, '<b>&"', "[A]", "=1+1", "İğ" * 200]
    network = grid(3)
    for name, node, pipe in zip(awkward, network["NODES"], network["PIPES"], strict=False):
        node["id"] = pipe["id"] = name
    run("exportinp", **network, OUTPUT=tmp_path / "ç ş.inp")
    assert len(epanet(tmp_path / "ç ş.inp").head) == 10
    back = run("importinp", INPUT=tmp_path / "ç ş.inp")
    assert set(back.nodes) == {row["id"] for row in network["NODES"]}
    assert back.pipes[awkward[0]]["from_node"] == awkward[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1254", "utf-16-le"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    text = SAMPLE.read_text(encoding="utf-8").replace("[END]", "").replace("\n", "\r\n").replace("J5", "Çığ")
    (tmp_path / "n.inp").write_bytes(text.encode(encoding))
    assert solved(tmp_path / "n.inp").nodes.set_index("id")["head_m"]["Çığ"] == pytest.approx(
        epanet(SAMPLE).head["J5"], abs=0.01
    )


@pytest.mark.parametrize("kept", [0, 4])
def test_missing_coordinates_get_a_layout(tmp_path, kept):
    text = re.sub(rf"(\[COORDINATES\]\n(?:.+\n){{{kept}}})[^\[]*", r"\1", SAMPLE.read_text(encoding="utf-8"))
    (tmp_path / "n.inp").write_text(text, encoding="utf-8")
    layers = api.import_inp(tmp_path / "n.inp")
    assert len({(round(p.x), round(p.y)) for p in layers.nodes.geometry}) == len(layers.nodes)
    assert_agrees(solved(tmp_path / "n.inp"), epanet(SAMPLE))


def test_errors_give_their_lines_together(tmp_path):
    (tmp_path / "n.inp").write_text(
        "[JUNCTIONS]\nA 1\nB x\n[PIPES]\nP A C 1 1 1\nQ A\n[CONTROLS]\nLINK Z OPEN AT TIME 1\n"
    )
    message = refusal("importinp", INPUT=tmp_path / "n.inp")
    assert re.findall(r"line (\d+):", message) == ["3", "5", "6", "8"]
    assert "“C” is not defined" in message


def test_a_file_over_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "n.inp").open("wb") as file:
        file.truncate(files.LARGEST_FILE_MB * 10**6 + 1)
    assert "500 MB" in refusal("importinp", INPUT=tmp_path / "n.inp")


JUNK = [
    "",
    "-1",
    "0",
    "1e999",
    "nan",
    "1e25",
    '"',
    ";",
    "[",
    "[PIPES]",
    "\n",
    "J1",
    "P1",
    "*",
    "1:2:3:4:5",
    "\x00",
    "١",
    "1,5",
    "CV",
]


@settings(max_examples=250)
@given(
    st.lists(
        st.tuples(st.integers(0, 10**6), st.sampled_from(JUNK) | st.text(max_size=4)), min_size=1, max_size=3
    )
)
def test_a_damaged_file_is_solved_or_refused_but_never_crashes(tmp_path, damage):
    pieces = re.split(r"(\s+)", SAMPLE.read_text(encoding="utf-8"))
    for place, junk in damage:
        pieces[(place * 7919) % len(pieces)] = junk
    (tmp_path / "n.inp").write_text("".join(pieces), encoding="utf-8", errors="replace")
    try:
        heads = solved(tmp_path / "n.inp").nodes["head_m"]
        assert not np.isinf(heads).any()
    except api.SebekeError as error:
        assert str(error)


def test_a_newer_model_table_is_refused():
    assert "newer" in refusal(
        "solvenetwork", **single_pipe(), MODEL=[{"section": "format", "name": "version", "value": "2"}]
    )


def test_without_epanet_it_says_how_to_install_it(monkeypatch):
    layers = api.import_inp(SAMPLE)
    with pytest.raises(api.SebekeError, match="pip install owa-epanet"):
        api.run_epanet(layers.pipes, layers.nodes, library=str(SAMPLE))
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    assert "pip install owa-epanet" in refusal("runepanet", **single_pipe())

"""The bill and the report hold the network's numbers, and the plans no outdated results."""

import math

import openpyxl
import pytest

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.costing.bill import TrenchOptions
from sebeke.core.deliverables.design_report import ReportOptions, write_report
from sebeke.core.deliverables.plans import read_subject
from sebeke.core.deliverables.quantities import quantities
from sebeke.core.tables.outcome import Log
from sebeke.core.tables.table import objects
from support.networks import single_pipe
from support.tables import do, hazen_williams, national, table, water

NO_FIRE = CaseOptions(fire=False)


@pytest.mark.parametrize(
    ("cover", "width", "shored"), [(1.0, 0.6, False), (1.4, 0.66, True), (1.6, 0.7, True)]
)
def test_the_bill_of_one_trench(cover, width, shored):
    prices = table([{"item": "pipe", "price": 100.0}, {"item": "excavation", "price": 10.0}])
    inputs = water(single_pipe({"cover_m": cover}, {"elev_m": None}, length=200))
    done = do(quantities, inputs, None, national(), ..., TrenchOptions(), prices)
    found, depth = {row["item"]: row["quantity"] for row in done.rows("quantities")}, cover + 0.16 + 0.15
    dug = 200 * width * depth
    assert [found["pipe"], found["excavation"], found["bedding"], found.get("shoring", 0)] == pytest.approx(
        [200, dug, 200 * (width * 0.61 - math.pi * 0.08**2), 400 * depth * shored], abs=0.006
    )
    assert done["cost"] == pytest.approx(200 * 100 + dug * 10, abs=0.1)


def checked():
    return do(check_compliance, water(single_pipe()), national(4000), ..., NO_FIRE).layers


def test_the_report_holds_the_head_loss_and_the_pressure(tmp_path):
    done = do(write_report, water(checked()), None, national(4000), ..., ReportOptions(NO_FIRE))
    (tmp_path / "r.xlsx").write_bytes(done.outcome.files["xlsx"](".xlsx", str))
    cells = [
        cell for sheet in openpyxl.load_workbook(tmp_path / "r.xlsx") for row in sheet.values for cell in row
    ]
    loss = hazen_williams(10, 1000, 141)
    assert pytest.approx(loss, abs=0.002) in cells and pytest.approx(50 - loss, abs=0.002) in cells


@pytest.mark.parametrize(
    ("layer", "field", "cells", "stale"),
    [
        ("PIPES", "descr", ["High Street"], False),
        ("PIPES", "dn_mm", [110.0], True),
        ("NODES", "demand_ls", [None, 12.0], True),
    ],
)
def test_the_plans_notice_an_edit_that_outdates_the_results(layer, field, cells, stale):
    layers = checked()
    layers[layer] = layers[layer].with_columns({field: objects(cells)})
    cautions = read_subject(water(layers), None, [], national(4000), Log()).cautions
    assert ("STALE_RESULTS" in {item.code for plan in cautions.values() for item in plan}) == stale

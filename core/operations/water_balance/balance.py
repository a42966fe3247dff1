"""The IWA water balance of each metered district (§3.2)."""

from __future__ import annotations

import math

import numpy as np

from ...base.messages import Message, SebekeError
from ...base.messages import translatable as _
from ...demand.allocation import allocate_if_missing
from ...network.assemble import assemble
from ...network.build import no_source
from ...network.fields import NODES, PIPES
from ...network.inputs import Inputs
from ...network.results import network_outcome
from ...standards.operations import known
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Log, Outcome
from ...tables.schema import Field
from ...tables.table import Table
from ..measurements.flow_log import Periods
from ..measurements.scada import MEASUREMENTS, Export
from ..measurements.sensors import read_sensors, reserve_mappings
from .consumption import CONSUMPTION, billed_use
from .districts import OUTSIDE, find_districts
from .report import BALANCE, DISTRICTS, SUMMED, balance_report
from .volumes import BalanceOptions, DistrictVolumes

_DISTRICT = Field("district", _("District"), "integer")
DISTRICT_PIPES, DISTRICT_NODES = PIPES.extended(results=[_DISTRICT]), NODES.extended(results=[_DISTRICT])


def water_balance(
    inputs: Inputs, rules: Rules, log: Log, figures: Figures, export: Export | None, options: BalanceOptions
) -> Outcome:
    for table, schema in (
        (export and export.table, MEASUREMENTS),
        (options.consumption or inputs.nodes, CONSUMPTION),
    ):
        if table:
            reserve_mappings(inputs, table, schema)
    network = assemble(inputs, rules, log.part(0, 0.4))
    if not network.is_source.any():
        raise SebekeError(no_source())
    allocate_if_missing(network, rules, log)
    sensors = read_sensors(export, network, inputs.options.field_map, log)[0] if export else []
    flows = [sensor for sensor in sensors if sensor.quantity == "flow"]
    if export and not flows:
        raise SebekeError(
            Message(
                "TOO_FEW_READINGS",
                "{layer} has no flow readings, and a balance needs those of the meters.",
                layer=export.table.name,
            )
        )
    districts = find_districts(network, flows if export else None, log)
    log.progress(0.6)
    use = billed_use(network, districts, options.consumption, inputs.options, log)
    periods = Periods.of(flows, network.model.time("start_clocktime"))
    district_volumes = DistrictVolumes(network, rules, figures, districts, periods, log)
    district_volumes.settle_period(options.days, use, bool(flows))
    district_volumes.enter_supply(sensors)
    district_volumes.enter_consumption(use)
    district_volumes.enter_indicators(use, sensors, options)
    log.progress(0.8)

    numbers = [np.where(of == OUTSIDE, np.nan, of + 1.0) for of in (districts.of_pipe, districts.of_node)]
    outcome = network_outcome(network, log, {"district": numbers[0]}, {"district": numbers[1]})
    outcome.tables["pipes"].schema, outcome.tables["nodes"].schema = DISTRICT_PIPES, DISTRICT_NODES
    columns = {name: district_volumes.columns[name] for name in DISTRICTS.results}
    outcome.tables["districts"] = Table(
        "districts", districts.count, columns, districts.outlines(network), schema=DISTRICTS
    )
    balanced = ~np.isnan(columns["losses_m3"])
    totals = {
        name: float(np.nansum(columns[name][balanced])) if balanced.any() else math.nan for name in SUMMED
    }
    sheets = [(float(i + 1), {name: columns[name][i] for name in SUMMED}) for i in range(districts.count)]
    rows = [
        (
            number,
            name,
            sheet[name],
            100 * sheet[name] / sheet["input_m3"] if sheet["input_m3"] > 0 else math.nan,
        )
        for number, sheet in [*sheets, (math.nan, totals)]
        for name in SUMMED
    ]
    outcome.tables["balance"] = Table.of_rows("balance", list(BALANCE.results), rows, schema=BALANCE)
    outcome.values |= {
        "district_count": districts.count,
        "input_m3": known(totals["input_m3"]),
        "nrw_m3": known(totals["nrw_m3"]),
        "nrw_percent": known(100 * totals["nrw_m3"] / totals["input_m3"]) if totals["input_m3"] > 0 else None,
    }
    outcome.files["report"] = balance_report(columns, totals, figures, district_volumes.remarks)
    return outcome

"""Running a network: calibration, losses, renewal and acceptance tests.

`figures_file` overrides the operating figures. Tables are data frames, or paths of CSV or XLSX files.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
from geopandas import GeoDataFrame

from ..core.base.messages import Message, SebekeError
from ..core.operations.calibration import calibrate as _calibration
from ..core.operations.commissioning import disinfection as _disinfection
from ..core.operations.commissioning import pressure_test as _pressure
from ..core.operations.measurements.scada import MEASUREMENTS, Export
from ..core.operations.renewal import ranking as _renewal
from ..core.operations.renewal.breaks import BREAKS
from ..core.operations.water_balance import balance as _balance
from ..core.operations.water_balance.consumption import CONSUMPTION
from ..core.standards.operations import operating_figures
from ..core.standards.overrides import Figures
from ..core.tables.files import check_size, with_header_found
from ..core.tables.schema import Schema
from ..core.tables.table import Table
from .call import Call, Result, Sheet


def _sheet(call: Call, sheet: Sheet, schema: Schema) -> Table:
    if not (isinstance(sheet, str | Path) and Path(sheet).suffix.lower() in (".xlsx", ".ods")):
        return call.table(sheet, schema.layer, schema)
    check_size(Path(sheet))
    try:
        frame = gpd.read_file(sheet, layer=0, ignore_geometry=True)
    except (RuntimeError, ValueError) as error:
        raise SebekeError(
            Message("BAD_FILE", "{file} cannot be read: {reason}", file=str(sheet), reason=str(error))
        ) from error
    return with_header_found(call.table(frame, Path(sheet).name), schema)


def _export(call: Call, sheet: Sheet | None, *units: str) -> Export | None:
    return None if sheet is None else Export(_sheet(call, sheet, MEASUREMENTS), *units)


def _figures(file: str | Path | None, **entered: Any) -> Figures:
    return operating_figures(Path(file) if file else None, **entered)


def calibrate(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    measurements: Sheet,
    *,
    grouping: str = "material_age",
    group_field: str = "",
    local_losses: bool = False,
    demand: bool = False,
    pressure_unit: str = "auto",
    flow_unit: str = "auto",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Fit the roughness by `material_age`, `material`, `material_size` or `all`, and map leaks."""
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    export = Export(_sheet(call, measurements, MEASUREMENTS), pressure_unit, flow_unit)
    options = _calibration.CalibrationOptions(grouping, group_field, local_losses, demand)
    return call.result(
        _calibration.calibrate(inputs, call.rules(), call.log, _figures(figures_file), export, options)
    )


def water_balance(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    measurements: Sheet | None = None,
    *,
    consumption: Sheet | None = None,
    days: float | None = None,
    connections: float | None = None,
    mean_pressure: float | None = None,
    meter_error: float | None = None,
    unauthorised: float | None = None,
    pressure_unit: str = "auto",
    flow_unit: str = "auto",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The metered districts and their IWA balances, in `result.districts` and `result.balance`."""
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    figures = _figures(figures_file, meter_error_percent=meter_error, unauthorised_percent=unauthorised)
    used = None if consumption is None else _sheet(call, consumption, CONSUMPTION)
    export, options = (
        _export(call, measurements, pressure_unit, flow_unit),
        _balance.BalanceOptions(used, days, connections, mean_pressure),
    )
    return call.result(_balance.water_balance(inputs, call.rules(), call.log, figures, export, options))


def renewal(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    breaks: Sheet | None = None,
    budget: float | None = None,
    strategy: str = "rank",
    age_weight: float | None = None,
    material_weight: float | None = None,
    breaks_weight: float | None = None,
    shortfall_weight: float | None = None,
    shutoff_weight: float | None = None,
    size_weight: float | None = None,
    year: int | None = None,
    record_years: float | None = None,
    cost_per_m: float | None = None,
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Rank the pipes by risk, and spend the budget by `rank` or for `value`, in `result.programme`."""
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    weights = {
        "age": age_weight,
        "material": material_weight,
        "breaks": breaks_weight,
        "shortfall": shortfall_weight,
        "shutoff": shutoff_weight,
        "size": size_weight,
    }
    record = None if breaks is None else _sheet(call, breaks, BREAKS)
    options = _renewal.RenewalOptions(record, budget, strategy, year, record_years, cost_per_m)
    figures = _figures(figures_file, renewal_weights=weights)
    return call.result(_renewal.renewal(inputs, call.rules(), call.log, figures, options))


def pressure_test(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame | None = None,
    *,
    section: Sequence[str] = (),
    operating_pressure: float | None = None,
    design_pressure: float | None = None,
    surge: float | None = None,
    surge_calculated: bool = False,
    gauge: str = "",
    gauge_level: float | None = None,
    lowest_level: float | None = None,
    highest_level: float | None = None,
    wall: float | None = None,
    modulus: float | None = None,
    allowed_drop: float | None = None,
    absorbent: bool = False,
    start_pressure: float | None = None,
    measured_drop: float | None = None,
    measured_loss: float | None = None,
    minutes: float = 60,
    bleed_volume: float | None = None,
    bleed_drop: float | None = None,
    measurements: Sheet | None = None,
    pressure_unit: str = "auto",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The test pressure and its limits, in kPa and litres.

    `result.verdict` is `pass`, `fail` or `unchecked`.
    """
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    options = _pressure.PressureOptions(
        section,
        operating_pressure,
        design_pressure,
        surge,
        surge_calculated,
        gauge,
        gauge_level,
        lowest_level,
        highest_level,
        wall,
        modulus,
        allowed_drop,
        absorbent,
    )
    readings = _pressure.GaugeReadings(
        start_pressure, measured_drop, measured_loss, minutes, bleed_volume, bleed_drop
    )
    figures, gauge_log = _figures(figures_file), _export(call, measurements, pressure_unit)
    return call.result(
        _pressure.pressure_test(inputs, call.rules(), call.log, figures, options, readings, gauge_log)
    )


def disinfection(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame | None = None,
    *,
    section: Sequence[str] = (),
    product: str = "sodium_hypochlorite",
    concentration: float | None = None,
    strength: float | None = None,
    fills: float = 1,
    contact_hours: float | None = None,
    start_concentration: float | None = None,
    end_concentration: float | None = None,
    measured_hours: float | None = None,
    samples: str = "pending",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The doses of product and neutraliser. `samples` is `pending`, `passed` or `failed`.

    `product` may also be `calcium_hypochlorite`, `chlorine`, `chlorine_dioxide`, `permanganate` or
    `peroxide`.
    """
    options = _disinfection.DisinfectionOptions(
        section,
        product,
        concentration,
        strength,
        fills,
        contact_hours,
        start_concentration,
        end_concentration,
        measured_hours,
        samples,
    )
    return Call(settings).run(_disinfection.disinfection, pipes, nodes, _figures(figures_file), options)

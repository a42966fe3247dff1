"""Planning the supply: population, demand, pressure zones, tanks, transmission mains and time."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from geopandas import GeoDataFrame

from ..core.demand import population as _population
from ..core.demand import water_demand as _need
from ..core.network.catalogue import CATALOGUE
from ..core.simulation import simulate as _simulation
from ..core.standards.overrides import Figures
from ..core.standards.supply import load_figures
from ..core.supply.tanks import size_tank as _tank
from ..core.supply.transmission import design as _main
from ..core.supply.zones import propose as _zones
from .call import Call, Result, Sheet


def _figures(file: str | Path | None, **entered: float | None) -> Figures:
    return load_figures(Path(file) if file else None, **entered)


def _typed(pattern: str | Sequence[float]) -> str:
    return pattern if isinstance(pattern, str) else " ".join(f"{value:.9f}" for value in pattern)


def project_population(
    census: Sheet | None = None,
    *,
    year: int | None = None,
    method: str = "iller_bank",
    saturation: float | None = None,
    zones: GeoDataFrame | None = None,
    density_field: str = "",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """`result.population` by `iller_bank`, `arithmetic`, `geometric`, `declining` or `zoning`."""
    call = Call(settings)
    options = _population.PopulationOptions(
        year, method, saturation, call.optional(zones, "zones"), density_field
    )
    counts = call.optional(census, "census", _population.CENSUS)
    return call.result(_population.project_population(counts, _figures(figures_file), call.log, options))


def water_demand(
    *,
    uses: Sheet | None = None,
    industry_area: float = 0,
    losses: float = 0,
    pattern: str | Sequence[float] = "",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The design flows and reserves of a `population`. `losses` is a percentage of the water supplied."""
    call = Call(settings)
    options = _need.DemandOptions(
        call.optional(uses, "uses", _need.USES),
        industry_area,
        losses,
        _typed(pattern),
        call.settings.storeys,
        call.optional(call.settings.model, "model"),
    )
    return call.result(_need.water_demand(call.rules(), _figures(figures_file), call.log, options))


def pressure_zones(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    inlets: int = 1,
    boosters: bool = True,
    zone_loss: float | None = None,
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The network with its boundaries built in, and `result.zones` and `result.valves`."""
    call = Call(settings)
    inputs, figures = call.inputs(pipes, nodes), _figures(figures_file, zone_loss_m=zone_loss)
    return call.result(
        _zones.pressure_zones(
            inputs, call.rules(), figures, call.log, inlets, call.settings.storeys, boosters
        )
    )


def simulate(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame,
    *,
    hours: float | None = None,
    report_step: float | None = None,
    start_date: str = "",
    series: bool = True,
    series_ids: Sequence[str] = (),
    efficiency: float | None = None,
    energy_price: float | None = None,
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Extremes on the features, `result.node_series`, `result.pipe_series` and `result.pump_energy`.

    `report_step` is in minutes. Without `series`, memory does not depend on the duration.
    """
    options = _simulation.SimulationOptions(
        hours, report_step, start_date, series, series, series_ids, efficiency, energy_price
    )
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    result = call.result(
        _simulation.simulate(inputs, call.rules(), _figures(figures_file), call.log, options)
    )
    for name in ("node_series", "pipe_series") if series else ():
        for column in ("time", "until"):
            result.tables[name][column] = pd.to_datetime(result.tables[name][column])
    return result


def size_tank(
    pipes: GeoDataFrame | None = None,
    nodes: GeoDataFrame | None = None,
    *,
    pump_hours: float = 24,
    pump_start: float = 22,
    inflow: float | None = None,
    depth: float | None = None,
    hours: float = 72,
    volume: float | None = None,
    floor: float | None = None,
    lowest_ground: float | None = None,
    highest_ground: float | None = None,
    tank: str = "",
    pattern: str | Sequence[float] = "",
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """The tank of a `population`, or the check of a given `volume`. With a network, it is built into it."""
    call = Call(settings)
    options = _tank.TankOptions(
        pump_hours=pump_hours,
        pump_start=pump_start,
        inflow=inflow,
        depth=depth,
        hours=hours,
        volume=volume,
        floor=floor,
        lowest_ground=lowest_ground,
        highest_ground=highest_ground,
        tank=tank,
        pattern=_typed(pattern),
        storeys=call.settings.storeys,
    )
    inputs = None if pipes is None else call.inputs(pipes, nodes)
    return call.result(_tank.size_tank(inputs, call.rules(), _figures(figures_file), call.log, options))


def transmission_main(
    route: GeoDataFrame,
    *,
    flow: float | None = None,
    start_level: float | None = None,
    end_level: float | None = None,
    mode: str = "auto",
    reverse: bool = False,
    material: str = "PE100",
    diameter: float | None = None,
    minor_k: float = 0,
    line_pressure: float = 0,
    closure_time: float = 0,
    pump_hours: float = 24,
    pump_curve: str = "",
    pump_count: int = 1,
    arrangement: str = "parallel",
    suction_lift: float | None = None,
    suction_diameter: float | None = None,
    npsh_required: float | None = None,
    efficiency: float | None = None,
    rpm: float | None = None,
    energy_price: float | None = None,
    discount_rate: float | None = None,
    years: float | None = None,
    break_class: float | None = None,
    figures_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """A main along a line over the `dem`.

    `mode` is `auto`, `gravity` or `pumped`; `flow` is the maximum day.
    """
    call = Call(settings)
    table, given = call.table(route, "route"), call.settings
    options = _main.MainOptions(
        flow=flow,
        start_level=start_level,
        end_level=end_level,
        mode=mode,
        reverse=reverse,
        material=material,
        diameter=diameter,
        catalogue=call.optional(given.catalogue, "catalogue", CATALOGUE),
        headloss=given.headloss,
        minor_k=minor_k,
        line_pressure=line_pressure,
        closure_time=closure_time,
        pump_hours=pump_hours,
        pump_curve=pump_curve,
        pump_count=pump_count,
        arrangement=arrangement,
        suction_lift=suction_lift,
        suction_diameter=suction_diameter,
        npsh_required=npsh_required,
    )
    figures = _figures(
        figures_file,
        pump_efficiency_percent=efficiency,
        pump_rpm=rpm,
        energy_price=energy_price,
        discount_percent=discount_rate,
        service_years=years,
        gravity_class_bar=break_class,
    )
    terrain = None if given.dem is None else call.frames.terrain(given.dem)
    return call.result(_main.transmission_main(table, terrain, call.rules(), figures, call.log, options))

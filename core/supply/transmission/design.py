"""The job that chooses a transmission main's diameter and checks it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.messages import Message, SebekeError, listed, phrase
from ...base.messages import translatable as _
from ...demand.allocation import design_flow_ls
from ...hydraulics.curves import pump_curve
from ...network.catalogue import BUILT_IN, Product, built_in, read_catalogue
from ...network.formulas import ROUGHNESS_FIELD, resolve_formula
from ...network.model import Model
from ...network.terrain import Terrain
from ...render.longitudinal_profile import chainage_figure
from ...standards.materials import default_material, find_material
from ...standards.outside_diameters import outside_of
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.supply import require_range
from ...tables.outcome import Log, Outcome
from ...tables.table import Table
from .checks import Inspector, PumpFacts
from .choice import Candidate, choose, min_velocity, priced
from .main import Laid, Main, Size, lay
from .pumps import Station
from .remedies import Entries, Remedies
from .report import describe
from .route import Route, read_route
from .surge import Vessel

MODES = ("auto", "gravity", "pumped")
_ABSURD_VELOCITY_MS = 12.0


@dataclass(kw_only=True)
class MainOptions:
    flow: float | None = None
    """The maximum day in L/s; by default the population's."""
    start_level: float | None = None
    end_level: float | None = None
    mode: str = "auto"
    reverse: bool = False
    material: str = "PE100"
    diameter: float | None = None
    catalogue: Table | None = None
    headloss: str = "model"
    minor_k: float = 0
    line_pressure: float = 0
    closure_time: float = 0
    vessel_volume: float | None = None
    vessel_air: float = 30
    """Per cent of the vessel, while the pumps run."""
    pump_hours: float = 24
    pump_curve: str = ""
    pump_count: int = 1
    arrangement: str = "parallel"
    suction_lift: float | None = None
    suction_diameter: float | None = None
    npsh_required: float | None = None


def transmission_main(
    table: Table, terrain: Terrain | None, rules: Rules, figures: Figures, log: Log, options: MainOptions
) -> Outcome:
    _check_options(options, figures, log)
    formula = resolve_formula(options.headloss, "H-W")
    sizes = _sizes(options, ROUGHNESS_FIELD[formula], rules, log)
    if options.flow is None and rules.population is None:
        raise SebekeError(Message("NO_FLOW", "Enter the maximum-day flow, or the population."))
    route = read_route(table, terrain, rules, options.reverse, log)
    candidates = _candidates(route, sizes, rules, figures, log.part(0, 0.3), options)
    chosen = choose(candidates, options.diameter)
    inspector = Inspector(chosen.laid, rules, log)
    inspector.check_line()
    waiting = log.progress.part(0.5, 0.5)

    def enter(entries: Entries) -> Candidate:
        other, quiet = replace(options, **entries), Log(waiting)
        offered = _sizes(other, ROUGHNESS_FIELD[formula], rules, quiet)
        offered = [size for size in offered if other.diameter in (None, size.products[0].size_mm)]
        return choose(_candidates(route, offered, rules, figures, quiet, other), other.diameter)

    remedies = Remedies(chosen, enter, options.vessel_air / 100, waiting)
    materials = [name for name in BUILT_IN if name != options.material and options.catalogue is None]
    remedies.find(candidates, min_velocity(rules), materials)
    if chosen.laid.main.station:
        facts = PumpFacts(options.suction_lift, options.suction_diameter, options.npsh_required)
        inspector.check_pumps(facts)
    if options.catalogue is None:
        log.notes.append(
            Message(
                "PRICES",
                "The built-in prices are indicative, in TRY. Give your own catalogue for an estimate.",
            )
        )
    return describe(inspector, remedies, chosen, candidates, log)


def _candidates(
    route: Route, sizes: list[Size], rules: Rules, figures: Figures, log: Log, options: MainOptions
) -> list[Candidate]:
    max_day = (options.flow or design_flow_ls(rules) / rules["hour_factor"]) / 1000
    start, end = (
        float(route.ground[place]) if level is None else level
        for place, level in ((0, options.start_level), (-1, options.end_level))
    )
    formula = resolve_formula(options.headloss, "H-W")
    main = Main(
        route,
        start,
        end,
        max_day,
        options.line_pressure,
        formula,
        options.minor_k,
        options.closure_time,
        figures,
    )
    pumped = options.mode == "pumped" or options.pump_curve or options.vessel_volume
    laid = [] if pumped else _by_gravity(main, sizes, options, log)
    if not laid:
        curve = pump_curve(options.pump_curve, Model()) if options.pump_curve else None
        station = Station(curve, options.pump_count, options.arrangement)
        vessel = Vessel(options.vessel_volume, options.vessel_air / 100) if options.vessel_volume else None
        main = replace(main, flow=max_day * 24 / options.pump_hours, station=station, vessel=vessel)
        laid = _lay(main, sizes, options, log)
        _require_lift(laid[-1])
    return [priced(item, rules, options.pump_hours) for item in laid]


def _check_options(options: MainOptions, figures: Figures, log: Log) -> None:
    efficiency = figures["pump_efficiency_percent"]  # It may come from a file.
    log.problems += require_range(phrase(_("Efficiency of pump and motor (%)")), efficiency, 5, 100)
    if options.mode == "gravity" and options.pump_curve:
        log.problems.append(Message("BAD_VALUE", "A gravity main has no pump. Empty the pump curve."))
    if options.mode == "gravity" and options.vessel_volume:
        log.problems.append(
            Message("BAD_VALUE", "A gravity main has no pump. Empty the air vessel's volume.")
        )


def _sizes(options: MainOptions, field: str, rules: Rules, log: Log) -> list[Size]:
    products = (
        built_in(options.material) if options.catalogue is None else read_catalogue(options.catalogue, log)
    )
    sizes = sizes_of(products, field, rules, log)
    on_offer = sorted({size.products[0].size_mm for size in sizes})
    if products and options.diameter is not None and options.diameter not in on_offer:
        log.problems.append(
            Message(
                "BAD_VALUE",
                "There is no pipe of {size:g} mm. The sizes are {sizes}.",
                size=options.diameter,
                sizes=listed((f"{size:g}" for size in on_offer), 40),
            )
        )
    log.stop_on_problems()
    return sizes


def sizes_of(products: Sequence[Product], field: str, rules: Rules, log: Log) -> list[Size]:
    families: dict[tuple[float, str], list[Product]] = {}
    for product in sorted(products, key=lambda item: (np.nan_to_num(item.pn_bar), item.price)):
        families.setdefault((product.size_mm, product.material), []).append(product)

    def roughness(product: Product) -> float:
        material = find_material(product.material) if product.material else default_material()
        usual = material.roughness(field, rules.has("classic_roughness")) if material else math.nan
        return dict(product.roughness).get(field, usual)

    for name in sorted({product.material for product in products if math.isnan(roughness(product))}):
        log.problems.append(
            Message(
                "UNKNOWN_MATERIAL",
                "Material “{value}” gives no roughness. Fill in {field} in the catalogue or on the pipes.",
                value=name,
                field=field,
            )
        )
    return [Size(family, list(map(roughness, family))) for _key, family in sorted(families.items())]


def _lay(main: Main, sizes: list[Size], options: MainOptions, log: Log) -> list[Laid]:
    plausible = []
    for size in sizes:
        first = size.products[0]
        velocity = main.flow / (math.pi / 4 * (first.inner_mm / 1000) ** 2)
        if velocity < _ABSURD_VELOCITY_MS or size is sizes[-1] or first.size_mm == options.diameter:
            outside = max(outside_of(item.material, item.size_mm)[0] for item in size.products) / 1000
            own = replace(main, route=main.route.for_pipe(outside))
            if own.station is None:
                own.place_breaks()
            plausible.append((own, size))
    return lay(plausible, log.progress.part(0.5, 0.5))


def _by_gravity(main: Main, sizes: list[Size], options: MainOptions, log: Log) -> list[Laid]:
    """Nothing if the water will not fall there and pumps are allowed."""
    least = main.min_heads
    if main.start_level > least.max():
        return _lay(main, sizes, options, log)
    message = Message(
        "NO_FALL",
        "The water starts at {level:.2f} m, and needs more than {needed:.2f} m at {chainage}, so it cannot "
        "flow by gravity. It must be pumped; or check the levels and the direction of the line.",
        level=main.start_level,
        needed=least.max(),
        chainage=chainage_figure(main.route.chainage[least.argmax()]),
    )
    if options.mode == "gravity":
        raise SebekeError(message)
    log.notes.append(message)
    return []


def _require_lift(laid: Laid) -> None:
    station = laid.main.station
    if station and station.curve and laid.flow == 0:
        raise SebekeError(
            Message(
                "PUMP_SHUT",
                "The pumps cannot lift the water: they give at most {most:.1f} m, and the static lift is "
                "{lift:.1f} m. Choose another pump, or add pumps in series.",
                most=station.curve.shutoff * station.stages,
                lift=laid.system_head(0),
            )
        )

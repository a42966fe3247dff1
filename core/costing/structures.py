"""Indicative prices of tanks, pumping stations and air vessels, by the rules file's `planning` section."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.units import GRAVITY
from ..standards.overrides import Figures
from .bill import Item

MIN_TOWER_M = 5.0
"""A tank whose lowest water stands this far above the ground is elevated."""


def _scaled(name: str, size: Any, figures: Figures) -> Any:
    return figures[name] * np.power(size, figures["price_exponent"])


def tank_cost(volume_m3: float, height_m: Any, figures: Figures) -> Any:
    """`height_m` is that of the lowest water above the ground, and may be an array."""
    tower = figures["tower_price_factor"] + figures["tower_price_per_m"] * height_m
    return _scaled("tank_price", volume_m3, figures) * np.where(height_m >= MIN_TOWER_M, tower, 1)


def station_cost(pump_kw: Any, figures: Figures) -> Any:
    """With one pump of this power and its standby."""
    return _scaled("pump_house_price", 2 * pump_kw, figures) + 2 * _scaled("pump_price", pump_kw, figures)


def vessel_cost(volume_m3: float, figures: Figures) -> float:
    return float(_scaled("air_vessel_price", volume_m3, figures))


def motor_kw(flow: float, lift: Any, figures: Figures) -> Any:
    """For a flow in m³/s."""
    return GRAVITY * flow * np.maximum(lift, 0) / (figures["pump_efficiency_percent"] / 100)


def tank_item(volume_m3: float, height_m: float, figures: Figures) -> Item:
    volume, height = round(volume_m3, 1), round(float(np.nan_to_num(height_m)), 1)
    cost = float(tank_cost(volume, height, figures))
    if height >= MIN_TOWER_M:
        return _item("water_tower", volume, f"{volume:g} m³, {height:g} m", cost)
    return _item("tank", volume, f"{volume:g} m³", cost)


def pump_item(power_kw: float, figures: Figures) -> Item:
    if not power_kw > 0:
        return Item("pump", 1)
    power = max(round(power_kw, 1), 0.1)
    return Item(
        "pump", 1, detail=f"{power:g} kW", price=round(float(_scaled("pump_price", power, figures)), 2)
    )


def station_item(installed_kw: float, figures: Figures) -> Item:
    power = max(round(installed_kw, 1), 0.1)
    return _item("pump_house", power, f"{power:g} kW", float(_scaled("pump_house_price", power, figures)))


def vessel_item(volume_m3: float, figures: Figures) -> Item:
    volume = max(round(volume_m3, 2), 0.01)
    return _item("air_vessel", volume, f"{volume:g} m³", vessel_cost(volume, figures))


def _item(work: str, size: float, detail: str, cost: float) -> Item:
    """Measured by its size, so that one row of a price list can price all of its kind."""
    return Item(work, size, detail=detail, price=round(cost / size, 2))

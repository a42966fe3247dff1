"""Şebeke plans and checks drinking-water networks. `sebeke.api` offers its jobs without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin.main import SebekePlugin

    return SebekePlugin(iface)

"""The provider's entry in the Processing options."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsSettings

from .compat import tr

EPANET_LIBRARY = "SEBEKE_EPANET_LIBRARY"


def epanet_library() -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{EPANET_LIBRARY}", "") or "")


def register(group: str, icon: Any) -> None:
    with suppress(ImportError):  # The options page belongs to the Processing plugin, which a script may lack.
        from processing.core.ProcessingConfig import ProcessingConfig, Setting

        ProcessingConfig.settingIcons[group] = icon
        setting = Setting(
            group,
            EPANET_LIBRARY,
            tr("EPANET library (empty: the owa-epanet package)"),
            "",
            valuetype=Setting.FILE,
        )
        ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    with suppress(ImportError, KeyError):
        from processing.core.ProcessingConfig import ProcessingConfig

        ProcessingConfig.removeSetting(EPANET_LIBRARY)

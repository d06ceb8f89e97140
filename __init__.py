"""Stochos: stochastic hydrology for QGIS. The engine, ``stochos.engine``, needs no QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls to load the plugin."""
    from .plugin.translation import load_translation

    load_translation()  # first, because constants are translated as their modules are imported
    from .plugin.lifecycle import Plugin

    return Plugin(iface)

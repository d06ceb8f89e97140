"""Stochos: stochastic hydrology for QGIS. The engine, ``stochos.engine``, needs no QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls to load the plugin."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)

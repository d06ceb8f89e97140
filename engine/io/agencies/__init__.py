"""The formats in which agencies serve their records. To add one, write a module and list it here."""

from __future__ import annotations

import re

from . import bom, canada, dwd, ecad, ghcn, grdc, hydrognomon, knmi, meteofrance, netcdf, station_list, usgs
from .base import Format

_MODULES = (netcdf, knmi, ecad, ghcn, dwd, usgs, grdc, hydrognomon, bom, canada, meteofrance)
FORMATS = tuple(one for module in _MODULES for one in module.FORMATS)


def format_of(name: str, head: str) -> Format | None:
    """The format of a file with this name and these first lines, or None for any other file."""
    known = next((one for one in FORMATS if re.search(one.signature, head, re.MULTILINE)), None)
    return known or (station_list.FORMAT if station_list.is_list(name, head) else None)

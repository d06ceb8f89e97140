"""The Processing algorithms. They import the engine only when they run, so that QGIS starts at once."""

from __future__ import annotations

from importlib import import_module

# In the order of the work.
_PLACES = (
    "prepare.sampledata:SampleData",
    "infill.infillstations:InfillStations",
    "fields.randomfields:RandomFields",
    "fields.simulatesites:SimulateSites",
    "scales.downscalestations:DownscaleStations",
    "scales.downscalegrid:DownscaleGrid",
)
ALGORITHMS = []
for _place in _PLACES:  # TEMPORARY while the algorithms are being added
    try:
        ALGORITHMS.append(getattr(import_module("." + _place.split(":")[0], __name__), _place.split(":")[1]))
    except ModuleNotFoundError:
        continue

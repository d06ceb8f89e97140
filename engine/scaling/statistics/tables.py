"""A study of scales as tables: a row for each scale, for each fitted model, and for each station."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .station import StationScales
from .study import ScaleStudy

PARAMETERS = ("variance", "length", "hurst", "fractal")
FIT_COLUMNS = ("station", "model", "rank", "delta_aic", "part", *PARAMETERS)
# The names fit a Shapefile's ten letters.
_STATION_COLUMNS = ("n_values", "cycles", "hurst", "h_lower", "h_upper", "h_from", "model")


def scale_header(study: ScaleStudy) -> list[str]:
    return ["station", "scale", "days", *study.stations[0].columns]


def scale_rows(study: ScaleStudy) -> Iterator[list[Any]]:
    for station in study.stations:
        for scale, *numbers in zip(station.scales, study.days(station.scales), *station.columns.values()):
            yield [station.name, scale, *map(_rounded, numbers)]


def fit_rows(stations: Sequence[StationScales]) -> Iterator[list[Any]]:
    """The ``FIT_COLUMNS``. A sum of models has a row for each part."""
    for station in stations:
        for rank, fit in enumerate(station.fits, 1):
            behind = round(fit.score - station.fits[0].score, 2)
            for part in fit.model.parts:
                parameters = (_rounded(vars(part).get(name, np.nan)) for name in PARAMETERS)
                yield [station.name, fit.model.name, rank, behind, part.NAME, *parameters]


def station_columns(study: ScaleStudy) -> dict[str, Sequence[Any]]:
    """Columns with a value for each of the study's ids. Those of a station that was set aside are empty."""
    rows = dict.fromkeys(study.ids, (np.nan, "", np.nan, np.nan, np.nan, np.nan, ""))
    for one in study.stations:
        estimate, lower, upper = (round(h, 3) for h in (one.hurst.estimate, one.hurst.lower, one.hurst.upper))
        rows[one.name] = (one.count, one.cycles, estimate, lower, upper, one.hurst.shortest, one.model.name)
    return dict(zip(_STATION_COLUMNS, zip(*rows.values())))


def _rounded(number: float) -> float:
    return number if number % 1 == 0 and abs(number) < 1e9 else float(f"{number:.7g}")

"""The results that the report is made of, each checked to be what its parameter asks for."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from rasterio.errors import RasterioError, RasterioIOError

from ...arrays import Array
from ...errors import StochosError
from ...io.rasters import FORMAT, ManyBands
from ...io.runs import Run
from ...language import tr
from ...monitor import Monitor
from ...parallel import slices
from ...series.grid import Grid
from .document import Cells, Points, Region

MOST_ACROSS = 500  # cells of a map
STATISTICS = ("p_dry", "variance", "l_cv", "l_skew")
_VALUES_AT_ONCE = 4_000_000


@dataclass(frozen=True)
class Origin:
    """An input's title and name, and the run that made it. If that is unknown, ``lack`` says why."""

    title: str
    name: str
    run: Run | None = None
    lack: str = ""

    def shown(self, setting: str) -> str:
        found = self.run and self.run.setting(setting)
        return found.shown if found else ""

    def option(self, setting: str) -> int | None:
        found = self.run and self.run.setting(setting)
        return found.option if found else None


@dataclass(frozen=True, eq=False)
class Sheet:
    """A layer or table. ``lon`` and ``lat`` are NaN in the rows that have no place."""

    origin: Origin
    columns: Mapping[str, Sequence[Any]]
    lon: Array
    lat: Array

    @property
    def ids(self) -> list[str]:
        return self.texts("station")

    def texts(self, name: str) -> list[str]:
        return ["" if value is None else str(value) for value in self._column(name)]

    def numbers(self, name: str) -> Array:
        return np.array([_number(value) for value in self._column(name)], float)

    def points(self, values: Array | None = None) -> Points | None:
        """The rows that have a place, if any has."""
        rows, ids = np.flatnonzero(np.isfinite(self.lon + self.lat)), self.ids
        if not len(rows):
            return None
        own = None if values is None else values[rows]
        return Points([ids[row] for row in rows], self.lon[rows], self.lat[rows], own)

    def _column(self, name: str) -> Sequence[Any]:
        """A Shapefile cuts names to ten letters."""
        return self.columns.get(name, self.columns.get(name[:10], [None] * len(self.lon)))


@dataclass(frozen=True, eq=False)
class Raster:
    """A GeoTIFF, of whose rows and columns ``grid`` has one in ``stride``."""

    origin: Origin
    path: Path
    grid: Grid
    stride: int
    names: Sequence[str]
    units: Sequence[str]
    tags: Mapping[str, str]
    _read: dict[int, Cells] = field(default_factory=dict)

    @classmethod
    def open(cls, origin: Origin, path: Path, crs: str) -> Raster:
        """``crs`` is the layer's."""
        try:
            with ManyBands(str(path)) as file:
                stride, place, tags = math.ceil(max(file.shape) / MOST_ACROSS), file.transform, file.tags()
                shape = (math.ceil(side / stride) for side in file.shape)
                # A cell that is read stands at the centre of those that it is shown for.
                left, top = place * ((1 - stride) / 2, (1 - stride) / 2)
                grid = Grid(crs, left, top, stride * place.a, -stride * place.e, *shape)
                names, units = ([text or "" for text in texts] for texts in (file.descriptions, file.units))
        except (RasterioError, RasterioIOError):
            raise _unreadable(origin) from None
        if place.b or place.d or place.a <= 0 or place.e >= 0:  # another tool has turned it
            raise _unreadable(origin)
        if tags.get("STOCHOS_FORMAT", str(FORMAT)) != str(FORMAT):
            raise StochosError(
                tr("{name} was written by a later Stochos. Update the plugin.", name=origin.name)
            )
        return cls(origin, path, grid, stride, names, units, tags)

    def band(self, index: int) -> Cells:
        """Counted from 0."""
        if index not in self._read:
            self._read[index] = self.cells(self.reduced([index], Monitor())[0])
        return self._read[index]

    def cells(self, values: Array) -> Cells:
        return Cells(self.grid, values.astype(np.float32), self.stride)

    def reduced(self, bands: Sequence[int], monitor: Monitor) -> tuple[Array, Array]:
        """The sum of these bands at each cell, and the sum of the cells of each band."""
        total, sums = np.zeros(self.grid.shape), np.zeros(len(bands))
        try:
            with ManyBands(str(self.path)) as file:
                for some in slices(len(bands), _VALUES_AT_ONCE // (file.width * file.height)):
                    monitor.check()
                    values = self._thinned(file, [band + 1 for band in bands[some]])
                    if file.nodata is not None and not math.isnan(file.nodata):  # another tool has cut it
                        values = np.where(values == file.nodata, np.nan, values)
                    total += values.sum(axis=0, dtype=float)
                    sums[some] = np.nansum(values, axis=(1, 2), dtype=float)
        except (RasterioError, RasterioIOError):
            raise _unreadable(self.origin) from None
        return total, sums

    def _thinned(self, file: ManyBands, bands: list[int]) -> Array:
        if self.stride == 1:
            return file.read(bands)
        windows = (((row, row + 1), (0, file.width)) for row in range(0, file.height, self.stride))
        return np.hstack([file.read(bands, window=one)[..., :: self.stride].copy() for one in windows])


@dataclass(frozen=True)
class Results:
    """What was given, under the names of the parameters. ``unit`` is that of the series."""

    inspected: Sheet | None = None
    skill: Sheet | None = None
    scores: Sheet | None = None
    fields: Raster | None = None
    summary: Raster | None = None
    coarse: Raster | None = None
    downscaled: Raster | None = None
    downscaled_stations: Sheet | None = None
    regions: Sequence[Region] = ()
    unit: str = ""

    @property
    def stations(self) -> list[Sheet]:
        return [one for one in (self.inspected, self.skill, self.downscaled_stations) if one]

    @property
    def rasters(self) -> list[Raster]:
        return [one for one in (self.fields, self.summary, self.coarse, self.downscaled) if one]

    @property
    def statistics(self) -> list[Raster | Sheet]:
        return [one for one in (self.coarse, self.downscaled, self.downscaled_stations) if one]

    @property
    def origins(self) -> list[Origin]:
        given = self.inspected, self.skill, self.scores, self.fields, self.summary
        return [one.origin for one in (*given, *self.statistics) if one]

    @property
    def crs(self) -> str:
        """The one that maps are to be in, where it is true to scale."""
        return next((one.grid.crs for one in self.rasters if not one.grid.is_geographic), "")

    def gauges(self) -> Points | None:
        """The places of the first layer that has any."""
        return next(filter(None, (sheet.points() for sheet in self.stations)), None)

    def with_unit(self, title: str, unit: str = "") -> str:
        return f"{title} ({unit or self.unit or tr('unit of the series')})"


_COLUMNS = {
    "inspected": {"station", "first", "last", "n_values", "complete", "max_gap", "mean", "flagged"},
    "skill": {"station", "filled", "missing", "cv_nse", "cv_rmse", "cv_cover"},
    "scores": {"method", "scope", "station", "hidden", "rmse", "nse"},
    "downscaled_stations": {"station", *STATISTICS, "p_dry_lowe"},
}
_TAGS = {
    "fields": {"REALISATIONS", "START", "STEP"},
    "summary": {"STATISTIC", "INTERVAL", "THRESHOLD"},
    "coarse": {"SOURCE_STEP", "TARGET_STEP", "MONTHS", "WET_THRESHOLD", "METHOD", "FINE_GAUGES"},
}


def is_kind(result: Sheet | Raster, kind: str) -> bool:
    """Whether it has the fields, or the tags and bands, of a part of ``Results``."""
    if isinstance(result, Sheet):
        return _COLUMNS[kind] <= {name[:10] for name in result.columns}
    if not _TAGS.get(kind, _TAGS["coarse"]) <= set(result.tags):
        return False
    if kind == "fields":  # a tool that picks out bands keeps the tags
        text = result.tags["REALISATIONS"]
        count = int(text) if text.isdecimal() else 0
        numbers = [name.rpartition(" realisation ")[2] for name in result.names]
        return count > 0 and numbers == [str(number + 1) for number in range(count)] * (len(numbers) // count)
    firsts = [name.partition(" ")[0] for name in result.names[:4]]
    return firsts == (["mean", "lower", "upper", "p_above"] if kind == "summary" else [*STATISTICS])


def _unreadable(origin: Origin) -> StochosError:
    return StochosError(
        tr(
            "The input '{title}', {name}, cannot be read as a GeoTIFF. Choose the file that Stochos wrote.",
            title=origin.title,
            name=origin.name,
        )
    )


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan

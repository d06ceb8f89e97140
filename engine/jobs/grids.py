"""A grid downscaled from a script."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import geopandas as gpd
import numpy as np

from ..io.grid_downscaling import downscale_file
from ..io.grids import GridFile
from ..scaling.request import ALL_MONTHS, Request
from ..series.series import Series
from ..series.step import Step
from .running import File, check_amounts, check_file, check_record, polygons, running, wkt_of


def downscale_grid(
    grid: File,
    output: File,
    *,
    variable: str = "",
    crs: str = "",
    step: str = "",
    first_time: str = "",
    target_step: str = "1h",
    fine_series: Series | None = None,
    months: Sequence[int] = ALL_MONTHS,
    wet_threshold: float = 0.0,
    mask: File | gpd.GeoDataFrame | None = None,
    scheduler: str | None = None,
) -> None:
    """Write the GeoTIFF of ``downscalegrid``. Workers read ``grid`` themselves, at the same path."""
    check_amounts(wet_threshold=wet_threshold)
    check_record(fine_series=fine_series)
    check_file(output, ".tif", ".tiff")
    request = Request(Step.parse(target_step), tuple(np.unique(months)), wet_threshold)
    with running(scheduler, [output], [grid, mask]) as (monitor, workers, (draft,)):
        file = GridFile(Path(grid), variable, wkt_of(crs), str(first_time), step)
        downscale_file(file, polygons(mask, monitor), request, fine_series, draft, monitor, workers)

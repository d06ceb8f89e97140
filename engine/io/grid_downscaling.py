"""From a grid file to the raster of its downscaled statistics, holding neither in memory."""

from __future__ import annotations

import math
import socket
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import StochosError, sentences
from ..language import tr
from ..monitor import Monitor
from ..scaling.downscaling import Downscaled, Part, Plan
from ..scaling.request import Request
from ..scaling.screening import Remark, report_remarks
from ..series.grid import Grid
from ..series.series import Series
from ..workers import Workers
from .cell_table import CellTable
from .downscaled_out import write_statistics
from .grids import GridFile, grid_digest
from .rasters import mask_cells
from .stack import Share, Sightings, Stack

if TYPE_CHECKING:
    import geopandas as gpd

MOST_IN_OVERVIEW = 500_000  # cells


class Overview(NamedTuple):
    """For a report: the result on a grid that has one in ``stride`` of the rows and of the columns."""

    result: Downscaled
    grid: Grid
    unit: str
    stride: int


def downscale_file(
    file: GridFile,
    mask: gpd.GeoDataFrame | None,
    request: Request,
    fine: Series | None,
    path: Path,
    monitor: Monitor,
    workers: Workers,
) -> Overview:
    """Write the GeoTIFF ``path``. Cells outside the mask, or with no value, get no warning."""
    with tempfile.TemporaryFile(dir=path.parent) as spool:
        with file.open(monitor) as stack:
            if len(request.months) < 12 and not stack.has_dates:
                raise StochosError(
                    tr(
                        "The bands of {name} have no dates, so months cannot be chosen. Set the time of the "
                        "first band.",
                        name=stack.name,
                    )
                )
            grid, sightings, reading = stack.layout.grid, Sightings(), monitor.part(0.0, 0.9)
            inside = None if mask is None else mask_cells(grid, mask)
            plan, table = Plan.make(stack.axis, request, fine, monitor), CellTable(spool, grid)
            if workers.is_remote:
                parts = _from_workers(file, stack, inside, plan, sightings, reading, workers)
            else:
                parts = plan.parts(_blocks(stack, inside, plan.block_size, sightings, reading))
            for part in parts:
                table.add(part)
        sightings.report(stack, monitor)
        _report(table.remarks, stack, monitor)
        write_statistics(path, grid, table.bands, plan, stack.unit, monitor.part(0.9, 0.97))
        return _overview(table, stack, plan)


def _blocks(
    stack: Stack, inside: Array | None, size: int, sightings: Sightings, monitor: Monitor
) -> Iterator[tuple[Array, Array]]:
    tiles = stack.tiles(inside)
    for number, tile in enumerate(tiles):
        (share,) = stack.shares(tile, inside, size, 1)
        yield from stack.blocks(
            share, size, sightings, monitor.part(number / len(tiles), (number + 1) / len(tiles))
        )


def _from_workers(
    file: GridFile,
    stack: Stack,
    inside: Array | None,
    plan: Plan,
    sightings: Sightings,
    monitor: Monitor,
    workers: Workers,
) -> Iterator[Part]:
    """Workers that share a tile each unpack its chunks, so a tile is split only to give them all work."""
    tiles, file = stack.tiles(inside), replace(file, path=file.path.absolute())
    splits = math.ceil(workers.count / max(len(tiles), 1))
    shares = (share for tile in tiles for share in stack.shares(tile, inside, plan.block_size, splits))
    made = workers.map(partial(_downscale_share, file, grid_digest(stack), plan), shares, monitor)
    for part, own in monitor.counted(made, len(tiles) * splits):
        sightings.add(own)
        yield part


def _downscale_share(
    file: GridFile, expected: str, plan: Plan, share: Share, monitor: Monitor
) -> tuple[Part, Sightings]:
    if not file.path.is_file():
        raise _unshared(file, is_absent=True)
    sightings = Sightings()
    with file.open(monitor.aside()) as stack:
        if grid_digest(stack) != expected:
            raise _unshared(file, is_absent=False)
        return Part.joined(plan.parts(stack.blocks(share, plan.block_size, sightings, monitor))), sightings


def _unshared(file: GridFile, *, is_absent: bool) -> StochosError:
    fact = (
        tr("The worker on {host} has no grid at {path}.", host=socket.gethostname(), path=file.path)
        if is_absent
        else tr("The worker on {host} has another grid at {path}.", host=socket.gethostname(), path=file.path)
    )
    return StochosError(
        sentences(
            fact,
            tr(
                "Workers read it themselves: put it, and the files that belong to it, on a disk that all see "
                "under that path."
            ),
        )
    )


def _report(remarks: Array, stack: Stack, monitor: Monitor) -> None:
    land = np.count_nonzero(remarks != int(Remark.EMPTY))
    if not land:
        raise StochosError(tr("No cell of the grid holds a value. Check the variable, and the mask if any."))
    report_remarks(remarks, tr("Cells"), stack.cell_name, monitor, may_be_empty=True)
    monitor.note(tr("{land:,} of the {count:,} cells have values.", land=land, count=len(remarks)))


def _overview(table: CellTable, stack: Stack, plan: Plan) -> Overview:
    grid = stack.layout.grid
    stride = math.ceil(math.sqrt(grid.rows * grid.columns / MOST_IN_OVERVIEW))
    rows = [table.found(slice(row, row + 1))[..., 0, ::stride].copy() for row in range(0, grid.rows, stride)]
    coarse = replace(
        grid,
        cell_width=stride * grid.cell_width,
        cell_height=stride * grid.cell_height,
        rows=len(rows),
        columns=rows[0].shape[-1],
    )
    result = Downscaled.of(plan, np.concatenate(rows, axis=-1), table.examples, stack.cell_name)
    return Overview(result, coarse, stack.unit, stride)

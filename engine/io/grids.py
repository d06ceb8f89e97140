"""Gridded rain opened from whichever format it is in."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from ..errors import StochosError
from ..language import tr
from ..monitor import Monitor
from ..series.axis import TimeAxis
from ..series.step import Step
from .bands_in import open_bands
from .netcdf_in import open_netcdf
from .stack import Stack

_NETCDF_SIGNATURES = (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
_STRETCHES, _STRETCH = 32, 2**15  # bytes


@dataclass(frozen=True)
class GridFile:
    """The arguments of ``open_grid``, with which a worker can open the grid for itself."""

    path: Path
    variable: str = ""
    crs: str = ""
    first_time: str = ""
    step: str = ""

    def open(self, monitor: Monitor) -> AbstractContextManager[Stack]:
        return open_grid(**asdict(self), monitor=monitor)


def grid_digest(stack: Stack) -> str:
    """Tells a grid from another of its name: by the size, date and some stretches of each of its files."""
    digest = hashlib.sha256()
    for path in filter(Path.is_file, map(Path, stack.files)):
        size, date = path.stat().st_size, int(path.stat().st_mtime)
        digest.update(f"{path.name} {size} {date}".encode())
        with path.open("rb") as file:
            for number in range(_STRETCHES + 1):
                file.seek(max(size - _STRETCH, 0) * number // _STRETCHES)
                digest.update(file.read(_STRETCH))
    return digest.hexdigest()


@contextmanager
def open_grid(
    path: str | Path,
    *,
    variable: str = "",
    crs: str = "",
    first_time: str = "",
    step: str = "",
    monitor: Monitor | None = None,
) -> Iterator[Stack]:
    """Open a NetCDF file or a multi-band raster. No values are read yet.

    ``crs``, ``first_time`` (ISO text) and ``step`` (such as ``1d``) serve where the file does not give them.
    """
    path, monitor = Path(path), monitor or Monitor()
    if not path.is_file():
        raise StochosError(tr("The grid {path} is not a file. Check the path.", path=path))
    with path.open("rb") as file:
        is_netcdf = file.read(4) in _NETCDF_SIGNATURES
    with ExitStack() as closing:
        try:
            if is_netcdf:
                stack = closing.enter_context(open_netcdf(path, variable, crs, monitor))
            else:
                stack = closing.enter_context(open_bands(path, crs, first_time, step, monitor))
        except StochosError as error:
            raise StochosError(f"{path.name}: {error}") from error
        _describe(stack, first_time, step, monitor)
        yield stack


def _describe(stack: Stack, first_time: str, step: str, monitor: Monitor) -> None:
    axis, grid = stack.axis, stack.layout.grid
    size = tr(
        "{name}: {columns} by {rows} cells, {count:,} steps of {step}",
        name=stack.name,
        columns=grid.columns,
        rows=grid.rows,
        count=len(axis),
        step=axis.step,
    )
    monitor.note(f"{size}, {axis}." if stack.has_dates else f"{size}.")
    other_step = step and Step.parse(step) != axis.step
    if other_step or (first_time and TimeAxis.starting(first_time, "1d", 1).start != axis.start):
        monitor.warn(
            tr(
                "{name} has its own times ({period}, every {step}), and those were used.",
                name=stack.name,
                period=axis,
                step=axis.step,
            )
        )
    absent = len(axis) - len(np.unique(stack.steps))
    if absent:
        monitor.warn(
            tr(
                "{name} lacks {absent:,} of its {count:,} steps. They count as gaps, not as zero.",
                name=stack.name,
                absent=absent,
                count=len(axis),
            )
        )
    if not stack.unit:
        monitor.warn(
            tr(
                "{name} names no known unit of rain. Its values were taken as totals over {step}, and the "
                "variance and the wet threshold are in their unit.",
                name=stack.name,
                step=axis.step,
            )
        )

"""Vector layers read as stations and shapes."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import geopandas as gpd
import numpy as np

from ..errors import StochosError, listing
from ..monitor import Monitor
from ..series.stations import Stations, id_text, match_ids


def read_stations(
    source: str | Path | gpd.GeoDataFrame,
    *,
    id_field: str | None = None,
    ids: Sequence[str] | None = None,
    monitor: Monitor | None = None,
) -> Stations:
    """Read a point layer in any CRS, from a file or a GeoDataFrame.

    With no ``id_field``, the field that matches most of ``ids`` (those of a series) is used; with neither,
    the field called ``id`` or ``station``, or else the first.
    """
    monitor = monitor or Monitor()
    frame = named_shapes(_opened(source), "station layer", id_field, ids, monitor)
    points = frame.geometry.to_crs(4326)
    if not all(
        shape.geom_type == "Point" or len(getattr(shape, "geoms", ())) == 1 for shape in points
    ) or not all(shape.geom_type.endswith("Point") for shape in points):
        raise StochosError("The station layer must have one point for each feature. Choose a point layer.")
    lon, lat = np.array([shape.bounds[:2] for shape in points]).T
    off = ~(np.abs(lat) <= 90) | ~(np.abs(lon) <= 360)
    if off.any():
        raise StochosError(
            f"Stations {listing(frame.index[off])} do not lie on the Earth in the layer's CRS "
            f"({frame.crs.name}). Set the CRS that the coordinates are really in."
        )
    return Stations(tuple(frame.index), lon, lat)


def named_shapes(
    frame: gpd.GeoDataFrame, role: str, id_field: str | None, ids: Sequence[str] | None, monitor: Monitor
) -> gpd.GeoDataFrame:
    """The features that have a geometry and an id, with the ids as index."""
    frame = with_geometry(frame, role, monitor)
    fields = [name for name in frame.columns if name != frame.geometry.name]
    if id_field and id_field not in fields:
        raise StochosError(f"The {role} has no field '{id_field}'. Choose one of: {listing(fields)}.")
    if not fields:
        return frame.set_axis([str(number + 1) for number in range(len(frame))])
    field = id_field or _id_field(frame, fields, ids)
    named = frame[frame[field].notna() & (frame[field].astype(str).str.strip() != "")]
    if named.empty:
        raise StochosError(
            f"The field '{field}' of the {role} is empty. Choose the field that holds the ids."
        )
    if len(named) < len(frame):
        monitor.warn(f"{len(frame) - len(named)} features of the {role} have no '{field}' and were skipped.")
    if not id_field:
        monitor.note(f"The ids of the {role} are taken from the field '{field}'.")
    return named.set_axis([id_text(value) for value in named[field]])


def with_geometry(frame: gpd.GeoDataFrame, role: str, monitor: Monitor) -> gpd.GeoDataFrame:
    """The features that have a geometry. The layer must have a CRS."""
    kept = frame[np.array([shape is not None and not shape.is_empty for shape in frame.geometry], bool)]
    if kept.empty:
        raise StochosError(f"The {role} has no feature with a geometry. Check its filter and selection.")
    if frame.crs is None:
        raise StochosError(f"The {role} has no CRS, so its distances are unknown. Set the layer's CRS.")
    if len(kept) < len(frame):
        monitor.warn(f"{len(frame) - len(kept)} features of the {role} have no geometry and were skipped.")
    return kept


def _opened(source: str | Path | gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    if isinstance(source, gpd.GeoDataFrame):
        return source
    try:
        return gpd.GeoDataFrame(gpd.read_file(source))
    except (OSError, ValueError, RuntimeError) as error:
        raise StochosError(f"{source} cannot be read as a vector layer ({error}). Check the path.") from error


def _id_field(frame: gpd.GeoDataFrame, fields: list[str], ids: Sequence[str] | None) -> str:
    def merit(field: str) -> tuple[int, bool, bool]:
        matches = match_ids(ids or (), [id_text(value) for value in frame[field].dropna()])
        return len(matches), field.lower() in ("id", "station", "station_id"), field.lower() != "fid"

    return max(fields, key=merit)

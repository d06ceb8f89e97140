"""Vector layers read as stations and shapes."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing
from ..language import tr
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
    frame = named_shapes(opened_layer(source), tr("station layer"), id_field, ids, monitor)
    points = frame.geometry.to_crs(4326)
    if not all(map(_is_one_point, points)):
        raise StochosError(
            tr("The station layer must have one point for each feature. Choose a point layer.")
        )
    lon, lat = np.array([shape.bounds[:2] for shape in points]).T
    _check_crs(frame, lon, lat)
    return Stations(tuple(frame.index), lon, lat)


def station_numbers(
    frame: gpd.GeoDataFrame, field: str, id_field: str | None, ids: Sequence[str], monitor: Monitor
) -> Array:
    """A field's number for each of ``ids``. NaN where it is empty, or the layer lacks the station."""
    frame = named_shapes(frame, tr("station layer"), id_field, ids, monitor.aside())
    if field not in frame.columns:
        raise StochosError(
            tr("The station layer has no field '{field}'. Choose one of its fields.", field=field)
        )
    texts = frame[field].astype(object).where(frame[field].notna(), "").astype(str).str.strip()
    rows, found = match_ids(ids, [*frame.index]), np.full(len(ids), np.nan)
    for place, name in enumerate(ids):
        if text := texts.iloc[rows[name]] if name in rows else "":
            try:
                found[place] = float(text.replace(",", "."))
            except ValueError as error:
                raise StochosError(
                    tr(
                        "Station {name} has '{text}' in the field '{field}'. Give a plain number, such as "
                        "8.5.",
                        name=name,
                        text=text,
                        field=field,
                    )
                ) from error
    return found


def named_shapes(
    frame: gpd.GeoDataFrame, role: str, id_field: str | None, ids: Sequence[str] | None, monitor: Monitor
) -> gpd.GeoDataFrame:
    """The features that have a geometry and an id, with the ids as index."""
    frame = with_geometry(frame, role, monitor)
    fields = [name for name in frame.columns if name != frame.geometry.name]
    if id_field and id_field not in fields:
        raise StochosError(
            tr(
                "The {role} has no field '{id_field}'. Choose one of: {fields}.",
                role=role,
                id_field=id_field,
                fields=listing(fields),
            )
        )
    if not fields:
        return frame.set_axis([str(number + 1) for number in range(len(frame))])
    field = id_field or _id_field(frame, fields, ids)
    named = frame[frame[field].notna() & (frame[field].astype(str).str.strip() != "")]
    if named.empty:
        raise StochosError(
            tr(
                "The field '{field}' of the {role} is empty. Choose the field that holds the ids.",
                field=field,
                role=role,
            )
        )
    if len(named) < len(frame):
        monitor.warn(
            tr(
                "Features of the {role} with no '{field}' were skipped: {count}.",
                role=role,
                field=field,
                count=len(frame) - len(named),
            )
        )
    if not id_field:
        monitor.note(tr("The ids of the {role} are taken from the field '{field}'.", role=role, field=field))
    return named.set_axis([id_text(value) for value in named[field]])


def with_geometry(frame: gpd.GeoDataFrame, role: str, monitor: Monitor) -> gpd.GeoDataFrame:
    """The features that have a geometry. The layer must have a CRS."""
    kept = frame[np.array([shape is not None and not shape.is_empty for shape in frame.geometry], bool)]
    if kept.empty:
        raise StochosError(
            tr("The {role} has no feature with a geometry. Check its filter and selection.", role=role)
        )
    if frame.crs is None:
        raise StochosError(
            tr("The {role} has no CRS, so its distances are unknown. Set the layer's CRS.", role=role)
        )
    if len(kept) < len(frame):
        monitor.warn(
            tr(
                "Features of the {role} with no geometry were skipped: {count}.",
                role=role,
                count=len(frame) - len(kept),
            )
        )
    return kept


def _is_one_point(shape: Any) -> bool:
    return shape.geom_type == "Point" or (shape.geom_type == "MultiPoint" and len(shape.geoms) == 1)


def _check_crs(frame: gpd.GeoDataFrame, lon: Array, lat: Array) -> None:
    """Refuse metres that are labelled as degrees, and degrees that are labelled as metres."""
    remedy = tr(
        "in the layer's CRS ({name}). Set the CRS that the coordinates are really in.", name=frame.crs.name
    )
    off = ~(np.abs(lat) <= 90) | ~(np.abs(lon) <= 360)
    if off.any():
        raise StochosError(
            tr(
                "Stations {names} do not lie on the Earth {remedy}",
                names=listing(frame.index[off]),
                remedy=remedy,
            )
        )
    left, bottom, right, top = frame.total_bounds
    if frame.crs.is_projected and len(frame) > 1 and max(-left, right) <= 360 and max(-bottom, top) <= 90:
        raise StochosError(
            tr(
                "The coordinates of the stations look like degrees, but count as lengths {remedy}",
                remedy=remedy,
            )
        )


def opened_layer(source: str | Path | gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    if isinstance(source, gpd.GeoDataFrame):
        return source
    try:
        return gpd.GeoDataFrame(gpd.read_file(source))
    except (OSError, ValueError, RuntimeError) as error:
        raise StochosError(
            tr(
                "{source} cannot be read as a vector layer ({error}). Check the path.",
                source=source,
                error=error,
            )
        ) from error


def _id_field(frame: gpd.GeoDataFrame, fields: list[str], ids: Sequence[str] | None) -> str:
    """The field that matches most ids; of equals, one that is no row number and is named like an id."""
    matches = {field: match_ids(ids or (), [id_text(value) for value in frame[field]]) for field in fields}

    def merit(field: str) -> tuple[int, bool, bool]:
        name = field.lower()
        return len(matches[field]), name not in ("fid", "objectid"), name in ("id", "station", "station_id")

    best = max(fields, key=merit)
    equals = [field for field in fields if merit(field)[:2] == merit(best)[:2]]
    rivals = [field for field in equals if matches[field] != matches[best]]
    if rivals:
        raise StochosError(
            tr(
                "The fields '{best}' and '{rival}' match the ids of the series equally well, but put them at "
                "different places. Choose the field that holds the ids.",
                best=best,
                rival=rivals[0],
            )
        )
    return best

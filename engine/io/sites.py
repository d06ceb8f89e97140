"""Point and polygon layers read as sites."""

from __future__ import annotations

import math
from typing import Any

import geopandas as gpd
import numpy as np
from pyproj import CRS
from rasterio.features import geometry_mask
from rasterio.transform import from_origin

from ..arrays import Array
from ..errors import StochosError, listing
from ..fields.sites import MOST_POINTS, Sites
from ..language import tr
from ..monitor import Monitor
from ..series.plane import Plane
from .vectors import named_shapes

_MOST_IN_POLYGON, _LEAST_IN_POLYGON = 200, 25
_LONGEST_SIDE = 2000  # cells


def read_sites(frame: gpd.GeoDataFrame, id_field: str | None, centre: Plane, monitor: Monitor) -> Sites:
    """A polygon becomes evenly spread points, in a projection about ``centre`` that keeps areas."""
    shapes = named_shapes(frame, tr("site layer"), id_field, None, monitor).geometry
    if shapes.index.has_duplicates:
        repeated = listing(shapes.index[shapes.index.duplicated()].unique())
        raise StochosError(
            tr(
                "The site layer has these ids more than once: {repeated}. Choose a field that is unique.",
                repeated=repeated,
            )
        )
    equal_area = CRS.from_dict({"proj": "laea", "lon_0": centre.lon, "lat_0": centre.lat, "datum": "WGS84"})
    shapes = shapes.to_crs(equal_area)
    off = ~np.isfinite(shapes.bounds.to_numpy()).all(axis=1)
    if off.any():
        raise StochosError(
            tr(
                "Sites {names} do not lie on the Earth. Check the layer's CRS.",
                names=listing(shapes.index[off]),
            )
        )
    has_areas = any(shape.area for shape in shapes)
    most = MOST_POINTS // (_LEAST_IN_POLYGON if has_areas else 1)
    if len(shapes) > most:
        raise StochosError(
            tr(
                "The site layer has {count:,} features; {most:,} can be simulated together. Select fewer, or "
                "generate random fields and take their zonal statistics.",
                count=len(shapes),
                most=most,
            )
        )
    parts = [
        _points(name, shape, min(_MOST_IN_POLYGON, MOST_POINTS // len(shapes)))
        for name, shape in shapes.items()
    ]
    points = gpd.GeoSeries(gpd.points_from_xy(*np.vstack(parts).T), crs=equal_area).to_crs(4326)
    return Sites(
        tuple(shapes.index), np.array([len(part) for part in parts]), points.x.to_numpy(), points.y.to_numpy()
    )


def _points(name: str, shape: Any, count: int) -> Array:
    """(point, 2): the site itself or, for a polygon, about ``count`` points inside it."""
    left, bottom, right, top = shape.bounds
    if (left, bottom) == (right, top):
        return np.array([[left, top]])
    if not shape.area:
        raise StochosError(
            tr(
                "Site {name} is neither one point nor a polygon with an area. Correct or remove it.",
                name=name,
            )
        )
    size = max(math.sqrt(shape.area / count), max(right - left, top - bottom) / _LONGEST_SIDE)
    rows, columns = math.ceil((top - bottom) / size), math.ceil((right - left) / size)
    width, height = (right - left) / columns, (top - bottom) / rows
    row, column = np.nonzero(
        geometry_mask([shape], (rows, columns), from_origin(left, top, width, height), invert=True)
    )
    if not len(row):
        return np.array([shape.representative_point().bounds[:2]])
    return np.column_stack([left + (column + 0.5) * width, top - (row + 0.5) * height])

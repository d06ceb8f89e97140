"""A flat map in kilometres around a station network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array

EARTH_RADIUS = 6371.0088  # km


@dataclass(frozen=True)
class Plane:
    """The stereographic projection about a centre. Distances 1,000 km from it are 0.6% too long."""

    lon: float
    lat: float

    @classmethod
    def around(cls, lon: Array, lat: Array) -> Plane:
        """The plane centred on these points, also across the date line."""
        east, north = np.radians(lon), np.radians(lat)
        level = np.mean(np.cos(north) * np.exp(1j * east))
        centre = np.degrees([np.angle(level), np.arctan2(np.sin(north).mean(), abs(level))])
        return cls(float(centre[0]), float(centre[1]))

    def project(self, lon: Array, lat: Array) -> Array:
        """Kilometres east and north of the centre, along a new last axis."""
        east, north, centre = np.radians(lon - self.lon), np.radians(lat), np.radians(self.lat)
        level = np.cos(north) * np.cos(east)
        scale = 2 * EARTH_RADIUS / (1 + np.sin(centre) * np.sin(north) + np.cos(centre) * level)
        x = scale * np.cos(north) * np.sin(east)
        y = scale * (np.cos(centre) * np.sin(north) - np.sin(centre) * level)
        return np.stack([x, y], axis=-1)

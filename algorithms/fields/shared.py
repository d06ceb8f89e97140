"""What fields on a grid and at sites have in common: the model, its parameters and its report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterRasterLayer

from ...engine.language import tr
from .. import fitting
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.arrays import Array
    from ...engine.fields.model import FieldModel
    from ...engine.io.elevation import Dem
    from ...engine.series.grid import Grid
    from ...engine.series.series import Series
    from ...engine.series.stations import Stations

FIT_SHARE = 0.3  # of the progress bar
TRUST = tr(
    "The spread between realisations is set by leaving each gauge out in turn. It holds for places like the "
    "gauges': among them, and at their heights. Beyond the network it is too small."
)


def dem() -> Parameter:
    return build.described(
        QgsProcessingParameterRasterLayer("DEM", tr("Elevation (DEM)"), optional=True),
        tr(
            "Lets the climate change with height, in the seasons for which the gauges show that it does. It "
            "should cover the gauges as well as the places to simulate."
        ),
    )


def model_parameters() -> list[Parameter]:
    return [
        build.advanced(
            build.choice(
                "MARGINAL",
                tr("Climate"),
                tr(
                    "Whether the dry share and the mean follow the gauges across the map, or one "
                    "distribution holds everywhere."
                ),
                [tr("Varies in space"), tr("The same everywhere")],
            )
        ),
        *fitting.parameters(
            tr(
                "The published recipe has the same climate everywhere, takes a dry step as one exact value, "
                "and has no memory from step to step."
            )
        ),
    ]


def heights(job: Job, lon: Array, lat: Array) -> Array:
    """The DEM at these points; NaN where it has no value, and everywhere if there is none."""
    import numpy as np

    model = _elevation_model(job)
    return model.heights(lon, lat, job.monitor) if model else np.full(lon.shape, np.nan)


def heights_on(job: Job, grid: Grid) -> Array:
    """The same at the centres of a grid's cells."""
    import numpy as np

    model = _elevation_model(job)
    return model.on_grid(grid, job.monitor) if model else np.full(grid.shape, np.nan)


def _elevation_model(job: Job) -> Dem | None:
    from ...engine.io.elevation import Dem

    source = job.sources.get("DEM")
    return Dem(source.uri, source.crs) if source else None


def field_model(job: Job, series: Series, stations: Stations) -> FieldModel:
    """Read or fit the model, and write it to ``MODEL``."""
    from ...engine.fields.elevations import check_same_elevations
    from ...engine.io.models import read_field_model, write_field_model

    if saved := fitting.saved_model(job):
        model = read_field_model(saved)
        gauges = model.network.stations
        model.network.check_places(stations, job.monitor)
        if model.climate.needs_elevation:
            check_same_elevations(model, heights(job, gauges.lon, gauges.lat))
    else:
        model = _fit(job, series.select(stations.ids), stations)
    if "DEM" in job.sources and not model.climate.needs_elevation:
        job.monitor.warn(tr("The DEM is not used: in this model the climate does not depend on height."))
    if job.outputs.wants("MODEL"):
        write_field_model(job.outputs.path("MODEL"), model)
    return model


def _fit(job: Job, series: Series, stations: Stations) -> FieldModel:
    from ...engine.fields.elevations import check_elevations
    from ...engine.fields.fitting import fit_field_model
    from ...engine.stats.record import Record

    options, monitor = fitting.options(job), job.monitor.part(0.0, FIT_SHARE)
    record = Record.of(series, stations, options, 1, monitor)
    elevations = heights(job, record.stations.lon, record.stations.lat)
    if "DEM" in job.sources:
        check_elevations(record.stations.ids, elevations, monitor)
    return fit_field_model(record, elevations, options, job.choice("MARGINAL", (True, False)), monitor)

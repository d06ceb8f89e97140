"""Simulate series at ungauged points and over catchments."""

from __future__ import annotations

from ...engine.errors import StochosError, listing
from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared


class SimulateSites(Algorithm):
    NAME = "simulatesites"
    TITLE = tr("Simulate at sites and catchments")
    GROUP = "Fields"
    HELP = (
        tr(
            "Gives possible histories of rain, or of another variable, at points that have no gauge and as "
            "means over polygons. Each realisation agrees with what the gauges measured, and is coherent "
            "between sites and from step to step. A point at a gauge shows that gauge's values."
        ),
        shared.TRUST,
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            *common.stations(),
            build.layer(
                "SITES",
                tr("Sites"),
                tr("Points, or polygons for their means, in any CRS."),
                [build.POINTS, build.POLYGONS],
            ),
            build.field(
                "SITE_ID",
                tr("Site id field"),
                tr(
                    "The field that names each site's column. If not set, the one called id, or else the "
                    "first."
                ),
                of="SITES",
            ),
            *common.period(),
            shared.dem(),
            common.realisations(20, tr("How many possible histories to make.")),
            common.seed(),
            *shared.model_parameters(),
            build.table_output(
                "OUTPUT",
                tr("Ensemble at the sites"),
                tr("A row for each realisation and step, a column a site."),
            ),
            fitting.model_output(),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...engine.fields.sites import simulate_sites
        from ...engine.io.csv_out import check_ensemble, write_ensemble
        from ...engine.io.sites import read_sites
        from ...engine.limits import check_size

        series, monitor = job.series(), job.monitor.part(shared.FIT_SHARE, 1.0)
        stations, period = job.stations(series), series.axis.period(job.text("START"), job.text("END"))
        sites = read_sites(job.shapes("SITES"), job.text("SITE_ID") or None, stations.plane, monitor)
        count, steps = job.integer("REALISATIONS"), period.stop - period.start
        check_size(steps, len(sites.ids))
        check_ensemble(count, steps, len(sites.ids))
        heights = shared.heights(job, sites.lon, sites.lat)
        if "DEM" in job.sources and np.isnan(heights).any():
            raise StochosError(
                tr(
                    "The DEM does not cover sites {names}. Use a DEM that does, or none.",
                    names=listing(sites.names(np.isnan(heights))),
                )
            )
        model = shared.field_model(job, series, stations)

        members = simulate_sites(model, series, period, sites, heights, count, job.integer("SEED"), monitor)
        write_ensemble(job.outputs.path("OUTPUT"), members, monitor=monitor)
        if job.outputs.wants("REPORT"):
            from ...engine.report.fields import field_page

            job.write_report(field_page(tr("Simulation at sites"), model, series))

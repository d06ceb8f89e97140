"""Set synthetic series against the record that they should resemble."""

from __future__ import annotations

from dataclasses import replace

from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..base import Algorithm
from ..job import Job
from ..parameters import Parameter
from . import shared


class CompareSeries(Algorithm):
    NAME = "compareseries"
    TITLE = tr("Compare series")
    GROUP = "Generate"
    HELP = (
        tr(
            "Sets synthetic series, from any generator, against the record: seasonal moments, dry share, "
            "correlations, spells, annual extremes, the variability of whole years, droughts and the storage "
            "needed for a yield. It says what is not reproduced, and which way that errs for a design."
        ),
        tr(
            "The synthetic series are cut into pieces as long as the record, which show how far chance moves "
            "each statistic. Give 20 pieces or more: 20 realisations, or one series 20 times as long as the "
            "record. With under 5 there is no verdict. A record with a shorter step is aggregated first."
        ),
    )

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            build.layer(
                "SYNTHETIC",
                tr("Synthetic series"),
                tr(
                    "One long series, or an ensemble with a column 'realisation'. Its columns bear the names "
                    "of the record's, in any order, and its step is the record's or longer."
                ),
                [build.TABLE],
            ),
            build.number(
                "YIELD",
                tr("Yield (% of the mean)"),
                tr("A steady demand for which the storage is compared, besides 50, 70 and 90%."),
                None,
                least=1.0,
                most=100.0,
            ),
            build.advanced(fitting.kind()),
            build.advanced(common.wet_threshold()),
            build.table_output(
                "OUTPUT",
                tr("Comparison"),
                tr(
                    "A row for each statistic, station and season, lag or scale: the observed and the "
                    "synthetic value, the band and the verdict."
                ),
            ),
            common.report(
                tr("One self-contained web page with the verdicts, charts and every warning."),
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...engine.generate.comparison.study import THOROUGH, compare
        from ...engine.generate.comparison.tables import HEADER, table_rows
        from ...engine.io.csv_out import write_table

        options = shared.comparison_options(job)
        if job.given("YIELD"):
            options = replace(options, demand=job.number("YIELD") / 100)
        comparison = compare(job.series(), job.ensemble("SYNTHETIC"), options, THOROUGH, job.monitor)
        shared.announce(comparison, job.monitor)
        write_table(job.outputs.path("OUTPUT"), HEADER, table_rows(comparison))
        if job.outputs.wants("REPORT"):
            from ...engine.report.comparison import add_comparison_sections
            from ...engine.report.page import Page

            page = Page(tr("Synthetic series against the record"))
            add_comparison_sections(page, comparison, job.monitor)
            job.write_report(page)

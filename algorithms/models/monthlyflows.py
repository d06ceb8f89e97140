"""Persistent years, split into months and set against the record."""

from __future__ import annotations

from ...engine.language import tr
from .. import common
from .. import parameters as build
from ..generate import shared
from ..generate.compareseries import CompareSeries
from ..parameters import Parameter
from .shipped import ShippedModel, borrowed, renamed


class MonthlyFlows(ShippedModel):
    NAME = "monthlyflows"
    TITLE = tr("Monthly flows with annual persistence")
    HELP = (
        tr(
            "Makes synthetic monthly flows for a reservoir study, at one gauge or many. It generates the "
            "years first, with the record's runs of wet and dry ones, and splits each into months that "
            "average to it. It then says what the result does not reproduce: read that report first."
        ),
        tr(
            "Give the observed record, of months or shorter steps, and leave its gaps unfilled. It should be "
            "free of trends and of regulation. A gauge needs 30 whole calendar years, or it is left out. A "
            "month counts if 90% of it is known. Results are means, in the record's unit."
        ),
        tr(
            "The persistence is that of the record, which tends to understate the climate's. A longer series "
            "does not know more about the climate than its record does."
        ),
    )
    STEPS = {  # noqa: RUF012
        "months": tr("Monthly means of the record"),
        "years": tr("Annual means of the record"),
        "generate": tr("Generate years (copula)"),
        "disaggregate": tr("Split the years into months"),
        "compare": tr("Compare with the record"),
    }
    OUTPUTS = {  # noqa: RUF012
        "OUTPUT": ("disaggregate", "OUTPUT"),
        "ENSEMBLE": ("disaggregate", "ENSEMBLE"),
        "ANNUAL": ("generate", "ENSEMBLE"),
        "COMPARISON": ("compare", "OUTPUT"),
        "REPORT": ("compare", "REPORT"),
    }

    def define(self) -> list[Parameter]:
        return [
            *common.series(),
            shared.years(),
            common.realisations(
                20,
                tr("How many independent series to make. With 20 or more the comparison has its full band."),
            ),
            common.seed(),
            build.table_output(
                "OUTPUT", tr("Monthly flows"), tr("One realisation: the first of the ensemble.")
            ),
            build.table_output(
                "ENSEMBLE",
                tr("Ensemble"),
                tr("Independent realisations, one after the other."),
                by_default=True,
            ),
            build.table_output("ANNUAL", tr("Annual flows"), tr("The years of each realisation.")),
            renamed(CompareSeries, "OUTPUT", "COMPARISON"),
            *borrowed(CompareSeries, "REPORT"),
        ]

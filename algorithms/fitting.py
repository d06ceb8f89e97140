"""The parameters that steer the fit of a model, shared by infilling, fields and generators."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from . import common
from . import parameters as build
from .job import Job
from .parameters import Parameter

if TYPE_CHECKING:
    from ..engine.series.kind import Kind
    from ..engine.stats.options import FitOptions

# The label of each option and its value in the engine. Models store positions, so new ones go at the end.
_KINDS = {
    "Automatic": None,
    "Intermittent (rain)": "intermittent",
    "Positive (flow, wind)": "positive",
    "Unbounded (temperature)": "unbounded",
}
_METHODS = {"Recommended": False, "As published (Tsoukalas and Makropoulos 2022)": True}
_FAMILIES = {
    "Automatic": None,
    "Gamma": "gamma",
    "Weibull": "weibull",
    "Generalized Gamma": "generalized gamma",
    "Exponentiated Weibull": "exponentiated weibull",
    "Pareto II": "pareto II",
    "Burr XII": "burr XII",
    "Dagum": "dagum",
    "Kappa": "kappa",
    "Lognormal": "lognormal",
    "Normal": "normal",
    "Empirical with a fitted tail": "empirical",
}
_FITS = {"L-moments": "l-moments", "Quantile matching": "quantiles"}
_SEASONS = {"Automatic": None, "The whole year": 1, "Four seasons": 4, "Twelve months": 12}
_STRUCTURES = {"Power-exponential": "power-exponential", "Cauchy-type": "cauchy"}
TIME_STRUCTURES = {
    "Automatic": None,
    "Power-exponential": "power-exponential",
    "Cauchy-type": "cauchy",
    "Hurst–Kolmogorov": "hurst-kolmogorov",
}
_JSON = "JSON files (*.json)"


def parameters(method_help: str) -> list[Parameter]:
    """All are advanced: the defaults suit ordinary data."""
    every = [
        kind(),
        common.wet_threshold(),
        method(method_help),
        distribution(),
        build.choice(
            "FIT",
            "Fit the distribution by",
            "L-moments keep the mean and resist outliers. Quantile matching follows the largest values "
            "closer.",
            [*_FITS],
        ),
        build.choice(
            "SEASONS",
            "Seasons",
            "The parts of the year that each get their own distributions and correlations. Automatic takes "
            "four if the record is at least two years long.",
            [*_SEASONS],
        ),
        build.choice(
            "CORRELATION",
            "Correlation in space",
            "How correlation falls with distance. The Cauchy type falls more slowly far away.",
            [*_STRUCTURES],
        ),
        build.flag(
            "ANISOTROPY",
            "Correlation depends on direction",
            "Also fits the direction in which correlation reaches furthest. It needs ten stations.",
        ),
        build.number(
            "CORRELATION_LENGTH",
            "Correlation length (km)",
            "For networks too small to fit it: the latent correlation is then exp(−d / length), or "
            "1 / (1 + d / length) for the Cauchy type.",
            None,
            least=0.001,
        ),
        fitted_model(),
    ]
    return [build.advanced(parameter) for parameter in every]


def kind() -> Parameter:
    return build.choice(
        "KIND", "Kind of variable", "Automatic tells from the zeros and negative values.", [*_KINDS]
    )


def method(help: str) -> Parameter:
    return build.choice("METHOD", "Method", help, [*_METHODS])


def distribution() -> Parameter:
    return build.choice(
        "DISTRIBUTION",
        "Distribution",
        "The family for the values other than zero. Automatic takes the one that suits the record best.",
        [*_FAMILIES],
    )


def fitted_model() -> Parameter:
    return build.described(
        QgsProcessingParameterFile("FITTED_MODEL", "Fitted model", optional=True, fileFilter=_JSON),
        "A saved model, used in place of a new fit. The options of the fit are then unused.",
    )


def model_output() -> Parameter:
    return build.file_output(
        "MODEL",
        "Model",
        "The fitted model as readable JSON, for later runs to take as their fitted model.",
        _JSON,
    )


def chosen_kind(job: Job) -> Kind | None:
    """``KIND``, or None if it is to be found from the record."""
    from ..engine.series.kind import Kind

    name = job.choice("KIND", [*_KINDS.values()])
    return Kind(name) if name else None


def is_published(job: Job) -> bool:
    return job.choice("METHOD", [*_METHODS.values()])


def chosen_family(job: Job) -> str | None:
    return job.choice("DISTRIBUTION", [*_FAMILIES.values()])


def options(job: Job) -> FitOptions:
    from ..engine.stats.options import FitOptions

    return FitOptions(
        kind=chosen_kind(job),
        wet_threshold=job.number("WET_THRESHOLD"),
        published=is_published(job),
        family=chosen_family(job),
        fit=job.choice("FIT", [*_FITS.values()]),
        seasons=job.choice("SEASONS", [*_SEASONS.values()]),
        structure=job.choice("CORRELATION", [*_STRUCTURES.values()]),
        anisotropic=job.flag("ANISOTROPY"),
        length=job.number("CORRELATION_LENGTH") if job.given("CORRELATION_LENGTH") else None,
    )


def saved_model(job: Job) -> Path | None:
    """The file of ``FITTED_MODEL``, if one is given."""
    source = job.sources.get("FITTED_MODEL")
    if source:
        job.monitor.note(f"The model is read from {source.name}, so the options of the fit are not used.")
    return source.file if source else None

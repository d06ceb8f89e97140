"""The parameters that steer the fit of a model, shared by infilling, fields and generators."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from ..engine.language import tr
from . import common
from . import parameters as build
from .job import Job
from .parameters import Parameter

if TYPE_CHECKING:
    from ..engine.series.kind import Kind
    from ..engine.stats.options import FitOptions

# Each option's value in the engine, and its label. Models store positions, so new ones go at the end.
_KINDS = {
    None: tr("Automatic"),
    "intermittent": tr("Intermittent (rain)"),
    "positive": tr("Positive (flow, wind)"),
    "unbounded": tr("Unbounded (temperature)"),
}
_FAMILIES = {
    None: tr("Automatic"),
    "gamma": tr("Gamma"),
    "weibull": tr("Weibull"),
    "generalized gamma": tr("Generalized Gamma"),
    "exponentiated weibull": tr("Exponentiated Weibull"),
    "pareto II": tr("Pareto II"),
    "burr XII": tr("Burr XII"),
    "dagum": tr("Dagum"),
    "kappa": tr("Kappa"),
    "lognormal": tr("Lognormal"),
    "normal": tr("Normal"),
    "empirical": tr("Empirical with a fitted tail"),
}
_FITS = {"l-moments": tr("L-moments"), "quantiles": tr("Quantile matching")}
_SEASONS = {None: tr("Automatic"), 1: tr("The whole year"), 4: tr("Four seasons"), 12: tr("Twelve months")}
_STRUCTURES = {"power-exponential": tr("Power-exponential"), "cauchy": tr("Cauchy-type")}
TIME_STRUCTURES = {
    None: tr("Automatic"),
    "power-exponential": tr("Power-exponential"),
    "cauchy": tr("Cauchy-type"),
    "hurst-kolmogorov": tr("Hurst–Kolmogorov"),
}
_PUBLISHED = tr("As published (Tsoukalas and Makropoulos 2022)")
_JSON = tr("JSON files") + " (*.json)"


def parameters(method_help: str) -> list[Parameter]:
    """All are advanced: the defaults suit ordinary data."""
    every = [
        kind(),
        common.wet_threshold(),
        method(method_help),
        distribution(),
        build.choice(
            "FIT",
            tr("Fit the distribution by"),
            tr(
                "L-moments keep the mean and resist outliers. Quantile matching follows the largest values "
                "closer."
            ),
            [*_FITS.values()],
        ),
        build.choice(
            "SEASONS",
            tr("Seasons"),
            tr(
                "The parts of the year that each get their own distributions and correlations. Automatic "
                "takes four if the record is at least two years long."
            ),
            [*_SEASONS.values()],
        ),
        build.choice(
            "CORRELATION",
            tr("Correlation in space"),
            tr("How correlation falls with distance. The Cauchy type falls more slowly far away."),
            [*_STRUCTURES.values()],
        ),
        build.flag(
            "ANISOTROPY",
            tr("Correlation depends on direction"),
            tr("Also fits the direction in which correlation reaches furthest. It needs ten stations."),
        ),
        build.number(
            "CORRELATION_LENGTH",
            tr("Correlation length (km)"),
            tr(
                "For networks too small to fit it: the latent correlation is then exp(−d / length), or 1 / "
                "(1 + d / length) for the Cauchy type."
            ),
            None,
            least=0.001,
        ),
        fitted_model(),
    ]
    return [build.advanced(parameter) for parameter in every]


def kind() -> Parameter:
    return build.choice(
        "KIND",
        tr("Kind of variable"),
        tr("Automatic tells from the zeros and negative values."),
        [*_KINDS.values()],
    )


def method(help: str, published: str = _PUBLISHED) -> Parameter:
    """The choice between the recommended method and a paper's, whose option is labelled ``published``."""
    return build.advanced(build.choice("METHOD", tr("Method"), help, [tr("Recommended"), published]))


def distribution() -> Parameter:
    return build.choice(
        "DISTRIBUTION",
        tr("Distribution"),
        tr("The family for the values other than zero. Automatic takes the one that suits the record best."),
        [*_FAMILIES.values()],
    )


def fitted_model() -> Parameter:
    return build.described(
        QgsProcessingParameterFile("FITTED_MODEL", tr("Fitted model"), optional=True, fileFilter=_JSON),
        tr("A saved model, used in place of a new fit. The options of the fit are then unused."),
    )


def model_output() -> Parameter:
    return build.file_output(
        "MODEL",
        tr("Model"),
        tr("The fitted model as readable JSON, for later runs to take as their fitted model."),
        _JSON,
    )


def chosen_kind(job: Job) -> Kind | None:
    """``KIND``, or None if it is to be found from the record."""
    from ..engine.series.kind import Kind

    name = job.choice("KIND", [*_KINDS])
    return Kind(name) if name else None


def is_published(job: Job) -> bool:
    return job.choice("METHOD", [False, True])


def chosen_family(job: Job) -> str | None:
    return job.choice("DISTRIBUTION", [*_FAMILIES])


def options(job: Job) -> FitOptions:
    from ..engine.stats.options import FitOptions

    return FitOptions(
        kind=chosen_kind(job),
        wet_threshold=job.number("WET_THRESHOLD"),
        published=is_published(job),
        family=chosen_family(job),
        fit=job.choice("FIT", [*_FITS]),
        seasons=job.choice("SEASONS", [*_SEASONS]),
        structure=job.choice("CORRELATION", [*_STRUCTURES]),
        anisotropic=job.flag("ANISOTROPY"),
        length=job.number_or("CORRELATION_LENGTH", None),
    )


def saved_model(job: Job) -> Path | None:
    """The file of ``FITTED_MODEL``, if one is given."""
    source = job.sources.get("FITTED_MODEL")
    if source:
        job.monitor.note(
            tr("The model is read from {name}, so the options of the fit are not used.", name=source.name)
        )
    return source.file if source else None

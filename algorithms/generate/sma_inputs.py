"""The parameters that describe a moving average, and their reading."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...engine.errors import StochosError, listing
from ...engine.language import tr
from .. import common, fitting
from .. import parameters as build
from ..job import Job
from ..parameters import Parameter

if TYPE_CHECKING:
    from ...engine.generate.sma.column_fit import SmaOptions
    from ...engine.generate.sma.model import Column, Negatives
    from ...engine.stats.climacogram.fitting import Kinds
    from ...engine.stats.climacogram.models import Climacogram

# Each option's value in the engine, and its label. Models store positions, so new ones go at the end.
_DEPENDENCES = (tr("Markov"), tr("Hurst–Kolmogorov (HK)"), tr("Generalised HK"), tr("Hybrid HK"))
_DISTRIBUTIONS = {False: tr("Four moments"), True: tr("Pareto–Burr–Feller")}
_NEGATIVES = {
    None: tr("Automatic"),
    "KEEP": tr("Keep"),
    "ZERO": tr("Set to zero"),
    "RESHAPE": tr("Reshape to the record"),
}


_MOMENTS = {"MEAN": 0.0, "SD": 1.0, "SKEWNESS": 0.0, "KURTOSIS": math.nan}  # if not set
_PARETO = ("PBF_SCALE", "PBF_SHAPE", "PBF_TAIL", "PBF_SHIFT")
_DEPENDENCE = {  # with the field that each fills
    "HURST": "hurst",
    "TIME_SCALE": "length",
    "FRACTAL": "fractal",
    "MARKOV_SHARE": "markov_share",
    "MARKOV_SCALE": "markov_length",
}


def usual() -> list[Parameter]:
    """What a series needs in place of a record."""
    return [
        _number("MEAN", tr("Mean"), tr("With no series. It is 0 if not set."), -1e15),
        _number(
            "SD", tr("Standard deviation"), tr("With no series: that of one step. It is 1 if not set."), 1e-15
        ),
        _number("SKEWNESS", tr("Skewness"), tr("With no series. It is 0 if not set."), -100, 100),
        _number(
            "KURTOSIS",
            tr("Kurtosis (3 if normal)"),
            tr("With no series. If not set, one that suits the skewness: 3 if that is 0."),
            -1e6,
            1e6,
        ),
        _number(
            "HURST",
            tr("Hurst coefficient"),
            tr("With no series. 0.5 means no long-term persistence; rivers often have 0.6 to 0.8."),
            0.01,
            0.99,
        ),
        build.text(
            "STEP",
            tr("Step"),
            tr("With no series: such as 1h, 1d, 1mo or 1y. If not set, the steps are numbered."),
        ),
    ]


def advanced() -> list[Parameter]:
    return [
        build.choices(
            "DEPENDENCE",
            tr("Dependence"),
            tr(
                "Several make a sum. If none is chosen: the model that fits the series best or, with no "
                "series, HK."
            ),
            _DEPENDENCES,
        ),
        _number(
            "TIME_SCALE", tr("Time scale q (steps)"), tr("With no series, for all models but HK."), 1e-6, 1e7
        ),
        _number(
            "FRACTAL",
            tr("Fractal parameter M"),
            tr("With no series, for hybrid HK. Below 0.5 the series is rough, and above it smooth."),
            0.01,
            1,
        ),
        _number(
            "MARKOV_SHARE",
            tr("Markov share"),
            tr(
                "With no series, in a sum with a Markov part: its share of the variance. If not set, all "
                "parts have the same."
            ),
            0.001,
            0.999,
        ),
        _number(
            "MARKOV_SCALE",
            tr("Markov time scale (steps)"),
            tr("With no series, in a sum with a Markov part, if it differs from q."),
            1e-6,
            1e7,
        ),
        build.choice(
            "DISTRIBUTION",
            tr("Distribution"),
            tr(
                "Where the four moments come from: the series or the numbers above; or a Pareto–Burr–Feller "
                "(PBF) distribution, F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), fitted to the series or given "
                "below."
            ),
            [*_DISTRIBUTIONS.values()],
        ),
        _number("PBF_SCALE", tr("PBF scale a"), tr("With no series, in the unit of the values."), 1e-15),
        _number(
            "PBF_SHAPE",
            tr("PBF shape b"),
            tr("With no series. 1 gives the Pareto II distribution."),
            0.1,
            100,
        ),
        _number("PBF_TAIL", tr("PBF tail exponent c"), tr("With no series. It must be above 4."), 0, 1e4),
        _number(
            "PBF_SHIFT",
            tr("PBF shift h"),
            tr("With no series. It is 0 if not set; rain has a little less."),
            -1e6,
        ),
        build.choice(
            "NEGATIVES",
            tr("Negative values"),
            tr(
                "Automatic keeps them if there is no series or the variable is unbounded. Else it reshapes "
                "the values to the record's distribution if that is needed, or sets them to zero. The log "
                "gives the cost."
            ),
            [*_NEGATIVES.values()],
        ),
        fitting.kind(),
        common.wet_threshold(),
        build.choice(
            "CYCLES",
            tr("Cycles"),
            tr(
                "Those of the series' mean and spread, which are removed for the fit and then restored. The "
                "annual cycle needs two years, and the daily one ten days."
            ),
            [*common.CYCLES.values()],
        ),
    ]


def fit_options(job: Job) -> SmaOptions:
    """For a run with a series."""
    from ...engine.generate.sma.column_fit import SmaOptions

    _refuse(job, [*_MOMENTS, *_PARETO, *_DEPENDENCE], tr("the model is fitted to the series"))
    return SmaOptions(
        _kinds(job),
        job.choice("DISTRIBUTION", [*_DISTRIBUTIONS]),
        _negatives(job),
        fitting.chosen_kind(job),
        job.number("WET_THRESHOLD"),
        *job.choice("CYCLES", [*common.CYCLES]),
    )


def given_column(job: Job, length: int) -> Column:
    """For a run with no series."""
    from ...engine.generate.sma import cautions
    from ...engine.generate.sma.model import Column
    from ...engine.generate.sma.moments import Moments
    from ...engine.generate.sma.pareto import ParetoBurrFeller
    from ...engine.generate.sma.process import Process

    climacogram, law, floor = _climacogram(job), None, _floor(job)
    if sum(job.choice("CYCLES", [*common.CYCLES])) == 1:
        raise StochosError(tr("Cycles are fitted to a series. Give one, or set the cycles to automatic."))
    if job.choice("DISTRIBUTION", [*_DISTRIBUTIONS]):
        _refuse(job, _MOMENTS, tr("the moments come from the Pareto–Burr–Feller distribution"))
        _require(job, _PARETO[:3], tr("The Pareto–Burr–Feller distribution"))
        law = ParetoBurrFeller(*(job.number_or(name, 0.0) for name in _PARETO))
    else:
        _refuse(job, _PARETO, tr("DISTRIBUTION is not Pareto–Burr–Feller"))
    numbers = (job.number_or(name, default) for name, default in _MOMENTS.items())
    process = Process.of(climacogram, law.moments if law else Moments(*numbers), length, job.monitor)
    cautions.of_given(process, job.monitor)
    return Column("value", process, floor=floor, law=law)


def _floor(job: Job) -> float:
    """With no series: the value below which all become zero."""
    from ...engine.generate.sma.model import Negatives
    from ...engine.series.kind import Kind

    negatives, threshold, kind = _negatives(job), job.number("WET_THRESHOLD"), fitting.chosen_kind(job)
    if negatives is Negatives.RESHAPE:
        raise StochosError(tr("Reshaping needs a series. Give one, or set the negative values to zero."))
    clips = threshold > 0 or negatives is Negatives.ZERO
    if clips and (negatives is Negatives.KEEP or kind is Kind.UNBOUNDED):
        raise StochosError(
            tr(
                "Low values cannot both be set to zero and be kept. Set the negative values and the kind of "
                "variable to automatic, or the wet threshold to 0."
            )
        )
    is_bounded = negatives is None and kind in (Kind.POSITIVE, Kind.INTERMITTENT)
    return threshold if clips or is_bounded else -math.inf


def _climacogram(job: Job) -> Climacogram:
    from ...engine.generate.sma.given import Dependence
    from ...engine.stats.climacogram.models import HurstKolmogorov

    given = {field: job.number(name) for name, field in _DEPENDENCE.items() if job.given(name)}
    dependence = Dependence(_kinds(job) or (HurstKolmogorov,), **given)
    title, used = " + ".join(kind.NAME for kind in dependence.kinds), dependence.needed | dependence.optional
    _require(
        job,
        [name for name, field in _DEPENDENCE.items() if field in dependence.needed],
        tr("{model} dependence", model=title),
    )
    _refuse(
        job,
        [name for name, field in _DEPENDENCE.items() if field not in used],
        tr("the dependence is {model}", model=title),
    )
    return dependence.climacogram()


def _kinds(job: Job) -> Kinds:
    from ...engine.stats.climacogram.models import Generalised, HurstKolmogorov, Hybrid, Markov

    kinds: Kinds = (Markov, HurstKolmogorov, Generalised, Hybrid)
    return tuple(kinds[position] for position in sorted({*job.choices("DEPENDENCE")}))


def _negatives(job: Job) -> Negatives | None:
    from ...engine.generate.sma.model import Negatives

    name = job.choice("NEGATIVES", [*_NEGATIVES])
    return Negatives[name] if name else None


def _require(job: Job, names: Iterable[str], what: str) -> None:
    if missing := [name for name in names if not job.given(name)]:
        raise StochosError(
            tr(
                "{what} needs {parameters}. Set that, or give a series to fit.",
                what=what,
                parameters=_titles(job, missing),
            )
        )


def _refuse(job: Job, names: Iterable[str], reason: str) -> None:
    """A number that is passed over in silence would make a result seem to be what it is not."""
    if idle := [name for name in names if job.given(name)]:
        raise StochosError(
            tr(
                "{parameters} would not be used, because {reason}. Clear one or the other.",
                parameters=_titles(job, idle),
                reason=reason,
            )
        )


def _titles(job: Job, names: Iterable[str]) -> str:
    return listing(f"'{job.algorithm.parameterDefinition(name).description()}' ({name})" for name in names)


def _number(name: str, title: str, help: str, least: float, most: float = 1e15) -> Parameter:
    return build.number(name, title, help, None, least=least, most=most)

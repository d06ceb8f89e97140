"""The fit of one column: its cycles, its dependence, its moments, and the treatment of negative values."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ...arrays import Array
from ...errors import StochosError
from ...language import tr
from ...monitor import Monitor
from ...parallel import random_stream
from ...series.kind import Kind
from ...series.series import Series
from ...stats.climacogram.cycles import Cycles
from ...stats.climacogram.drops import Drops
from ...stats.climacogram.fitting import Kinds, fit_candidates, fit_drops
from ...stats.climacogram.models import Climacogram
from . import cautions
from .model import Column, Negatives
from .moments import Moments
from .pareto import ParetoBurrFeller
from .process import Process
from .reshaping import Reshaping

# A sample understates the kurtosis if it has few values, or is more skewed than the exponential law.
_FEW_VALUES, _STRONG_SKEWNESS = 500, 2.0
_RARE_NEGATIVES = 1e-5  # of the steps
_ROUNDS, _MOST_TRIALS, _MOST_CORRECTION = 2, 20, 3.0


@dataclass(frozen=True)
class SmaOptions:
    """None, and no ``dependence``, leave the choice to the fit."""

    dependence: Kinds = ()
    pareto: bool = False
    negatives: Negatives | None = None
    kind: Kind | None = None
    wet_threshold: float = 0.0
    annual: bool = True
    daily: bool = True


class ColumnFit:
    """For a series of one column, and realisations of up to ``length`` steps. ``options`` name its kind."""

    def __init__(self, series: Series, options: SmaOptions, length: int, monitor: Monitor) -> None:
        self._series, self._options, self._length, self._monitor = series, options, length, monitor
        self._axis, self._name, values = series.axis, series.ids[0], series.values[:, 0]
        self._cycles = Cycles.fit(self._axis, values, annual=options.annual, daily=options.daily)
        self._steady = _in_own_unit(self._cycles).remove(self._axis, values)
        self._known = self._steady[np.isfinite(values)]
        if self._known.std() <= 1e-6 * np.nanstd(values):
            raise StochosError(
                tr("{name} repeats one cycle exactly, so nothing in it is random.", name=self._name)
            )
        self._dry_share = float(np.sum(values == 0) / len(self._known))
        self._drops = Drops.of(self._steady).before_removal(self._cycles.frequencies(self._axis))
        self._check_length()
        self._climacogram = self._fitted(self._drops)
        self._widening = float(np.sqrt(self._climacogram(1)) / self._known.std(ddof=1))

    def column(self) -> Column:
        options, monitor, is_bounded = self._options, self._monitor, self._options.kind is not Kind.UNBOUNDED
        cautions.of_seasons(self._series, self._cycles, options.annual, monitor)
        cautions.of_outliers(self._series, options.kind or Kind.UNBOUNDED, monitor)
        cautions.of_widening(self._name, self._widening, self._climacogram, monitor)
        if options.kind is Kind.POSITIVE:
            cautions.of_asymmetry(self._name, self._steady, monitor)
        law = ParetoBurrFeller.fit(self._known, self._dry_share * is_bounded) if options.pareto else None
        moments = law.moments if law else Moments.of(self._known)
        deviation = self._widening * (moments.deviation if law else self._known.std(ddof=1))
        moments = replace(moments, deviation=float(deviation))
        is_short = not law and len(self._known) < _FEW_VALUES
        column = replace(self._with(self._climacogram, moments, open_tailed=is_short), law=law)

        negatives = options.negatives or self._suitable_negatives(column)
        if negatives is not Negatives.KEEP and not is_bounded:
            raise StochosError(
                tr(
                    "{name} is unbounded, so its negative values cannot be {negatives}. Set the treatment of "
                    "negative values to automatic.",
                    name=self._name,
                    negatives=negatives.value,
                )
            )
        if negatives is Negatives.RESHAPE:
            return replace(self._reshaped(moments), law=law)
        cautions.of_kurtosis(self._name, moments, column.process.moments, is_short, monitor)
        return replace(column, floor=options.wet_threshold) if negatives is Negatives.ZERO else column

    def _check_length(self) -> None:
        """Each doubling of the record adds a drop of the climacogram, which can settle one parameter."""
        kinds = self._options.dependence
        if (count := sum(len(fields(kind)) for kind in kinds)) > len(self._drops.scales):
            raise StochosError(
                tr(
                    "{name} has {count:,} values, and the {parameters} parameters of {names} dependence "
                    "need {needed:,}. Choose fewer models of dependence, or none.",
                    name=self._name,
                    count=len(self._known),
                    parameters=count,
                    names=" + ".join(kind.NAME for kind in kinds),
                    needed=2**count,
                )
            )

    def _fitted(self, drops: Drops) -> Climacogram:
        self._monitor.check()
        kinds = self._options.dependence
        return (fit_drops(kinds, drops) if kinds else fit_candidates(drops)[0]).model

    def _with(self, climacogram: Climacogram, moments: Moments, *, open_tailed: bool) -> Column:
        process = Process.near(climacogram, moments, self._length, self._monitor, open_tailed=open_tailed)
        return Column(self._name, process, _in_own_unit(self._cycles), fitted=self._climacogram)

    def _suitable_negatives(self, column: Column) -> Negatives:
        if self._options.kind is Kind.UNBOUNDED:
            return Negatives.KEEP
        if self._options.pareto:
            return Negatives.ZERO
        if self._dry_share or self._cycles.waves:
            return Negatives.RESHAPE
        share = np.mean(column.process.scattered(random_stream(0)) < 0)
        return Negatives.RESHAPE if share > _RARE_NEGATIVES else Negatives.ZERO

    def _reshaped(self, moments: Moments) -> Column:
        """Bending weakens the dependence, so the moving average is given as much more as a trial shows."""
        column = self._bent(self._climacogram, moments)
        for _ in range(_ROUNDS):
            made = column.trials(len(self._axis))[:_MOST_TRIALS]
            bent = column.cycles.remove(self._axis, column.finished(self._axis, made))
            change = np.clip(
                self._mean_drops(made) / self._mean_drops(bent), 1 / _MOST_CORRECTION, _MOST_CORRECTION
            )
            column = self._bent(
                self._fitted(replace(self._drops, shares=self._drops.shares * change)), moments
            )
        return column

    def _bent(self, climacogram: Climacogram, moments: Moments) -> Column:
        self._monitor.check()
        is_understated = len(self._known) < _FEW_VALUES or moments.skewness > _STRONG_SKEWNESS
        column = self._with(climacogram, moments, open_tailed=is_understated)
        made = column.process.scattered(random_stream(0))
        return replace(column, reshaping=Reshaping.fit(self._series, self._cycles, made, self._widening))

    def _mean_drops(self, trials: Array) -> Array:
        """At the record's scales, as shares of the variance."""
        each = [Drops.of(trial) for trial in trials if np.ptp(trial)]
        shares = np.average([one.shares for one in each], axis=0, weights=[one.variance for one in each])
        return shares[: len(self._drops.scales)]


def _in_own_unit(cycles: Cycles) -> Cycles:
    """Cycles that leave a series its usual level and spread when they are removed, and not 0 and 1."""
    deviations = cycles.deviations / np.sqrt(np.mean(cycles.deviations**2))
    return replace(cycles, means=cycles.means - deviations * cycles.means.mean(), deviations=deviations)

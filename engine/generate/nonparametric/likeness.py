"""How close a block of years comes to its targets, and how far it stays from the observed years."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Array
from ...errors import listing
from ...language import tr
from ...monitor import Monitor
from ...series.kind import Kind
from .correlations import normal_scores
from .model import NonparametricModel
from .options import BLOCK_YEARS

_LEAST_NOVELTY = 0.5
_MOST_MEAN_ERROR = 0.02
_MOST_SPREAD_ERROR = 0.1
_MOST_PEAK_RATIO = 3.0


@dataclass(frozen=True, eq=False)
class Likeness:
    """Distances are between whole years, as the root mean square difference of their normal scores."""

    correlation_errors: tuple[float, float]  # within a year: the mean and the largest
    link_errors: Array
    extreme_years: Array  # (side, station)
    spread_ratios: Array  # of the annual totals, synthetic over observed; NaN without whole years
    peak_ratios: Array  # each station's largest value over the record's
    to_record: Array  # from each synthetic year to the nearest observed one
    within_record: Array  # from each observed year to the nearest other

    @classmethod
    def of(cls, model: NonparametricModel, block: Array, monitor: Monitor) -> Likeness:
        varies, totals = model.target.factor.any(axis=0), model.links.features(block)[-model.links.stations :]
        observed = normal_scores(model.record.columns[varies]).T
        present = np.isfinite(observed).mean(axis=1)
        observed = observed[present >= np.median(present) / 2]
        within = _distances(observed, observed)
        np.fill_diagonal(within, np.inf)
        wholes = [years[np.isfinite(years)] for years in model.record.totals]
        spreads = [years.std(ddof=1) or np.nan if len(years) > 1 else np.nan for years in wholes]
        return cls(
            model.target.errors(block, monitor),
            np.abs(model.links.errors(block)),
            model.extremes.found(block),
            totals.std(axis=1, ddof=1) / spreads,
            _peak_ratios(model, block),
            _distances(normal_scores(block[varies]).T, observed).min(axis=1),
            within.min(axis=1),
        )

    @property
    def novelty(self) -> float:
        """0 if the observed years were replayed, and 1 if the synthetic ones were as new as real ones."""
        return float(np.median(self.to_record) / max(float(np.median(self.within_record)), 1e-9))

    def warn(self, model: NonparametricModel, monitor: Monitor) -> None:
        """Say what was missed."""
        ids, (mean, largest) = np.array(model.record.series.ids, object), self.correlation_errors
        if mean > _MOST_MEAN_ERROR and not model.published:
            monitor.warn(
                tr(
                    "The correlations within a year are off by {mean:.3f} on average and {largest:.2f} at "
                    "most. The record is too short or too often dry to do better. Try a longer step.",
                    mean=mean,
                    largest=largest,
                )
            )
        if self.novelty < _LEAST_NOVELTY:
            monitor.warn(
                tr(
                    "The synthetic years resemble observed ones: they are only {novelty:.0%} as far from "
                    "them as those are from each other. That happens where a record is short or has few wet "
                    "periods. For more variety use a longer step, or the copula generator.",
                    novelty=self.novelty,
                )
            )
        if np.any(off := np.abs(self.spread_ratios - 1) > _MOST_SPREAD_ERROR):
            ratios = (f"{name} ({ratio - 1:+.0%})" for name, ratio in zip(ids[off], self.spread_ratios[off]))
            monitor.warn(
                tr(
                    "The spread of the annual totals differs from the record's at: {ratio}.",
                    ratio=listing(ratios),
                )
            )
        if np.any(far := self.peak_ratios > _MOST_PEAK_RATIO):
            ratios = (
                tr("{name} ({ratio:.1f} times)", name=name, ratio=ratio)
                for name, ratio in zip(ids[far], self.peak_ratios[far])
            )
            monitor.warn(
                tr(
                    "The largest month in {block_years:,} years is far beyond the record's at: {ratio}. Such "
                    "values rest on extrapolation alone. Do not design for them.",
                    block_years=BLOCK_YEARS,
                    ratio=listing(ratios),
                )
                if model.record.is_monthly
                else tr(
                    "The largest week in {block_years:,} years is far beyond the record's at: {ratio}. Such "
                    "values rest on extrapolation alone. Do not design for them.",
                    block_years=BLOCK_YEARS,
                    ratio=listing(ratios),
                )
            )
        if np.any(few := np.any(2 * self.extreme_years < model.extremes.counts, axis=0)):
            monitor.warn(
                tr(
                    "In {block_years:,} years these stations have under half of the extremely dry or wet "
                    "years that were asked for: {names}. More would not fit their other statistics.",
                    block_years=BLOCK_YEARS,
                    names=listing(ids[few]),
                )
            )


def _peak_ratios(model: NonparametricModel, block: Array) -> Array:
    """NaN for an unbounded variable, whose zero is arbitrary."""
    record = model.record
    largest = block.max(axis=1).reshape(record.is_observed.shape).max(axis=0)
    return largest / np.where(record.is_kind(Kind.UNBOUNDED), np.nan, np.nanmax(record.table, axis=(0, 1)))


def _distances(years: Array, observed: Array) -> Array:
    """Over the periods that both have. Years that share none are as far apart as unrelated ones."""
    has, observed_has = np.isfinite(years).astype(float), np.isfinite(observed).astype(float)
    one, other = np.nan_to_num(years), np.nan_to_num(observed)
    squares = cdist(one, other, "sqeuclidean") - one**2 @ (1 - observed_has.T) - (1 - has) @ other.T**2
    shared = has @ observed_has.T
    return np.sqrt(np.where(shared > 0, np.maximum(squares, 0) / np.maximum(shared, 1), 2.0))

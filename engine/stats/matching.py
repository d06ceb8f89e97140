"""Whether a fitted model suits the series that it is given."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from ..errors import StochosError, listing
from ..language import tr
from ..monitor import Monitor
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import match_ids
from ..series.step import Step
from .record import LEAST_VALUES, described
from .seasonal import Marginals


def matched_columns(ids: Sequence[str], step: Step, series: Series, monitor: Monitor) -> dict[int, int]:
    """For the row of each of a model's ``ids`` that the series has, its column there."""
    if series.axis.step != step:
        raise StochosError(
            tr(
                "The model was fitted to steps of {step}, but the series has steps of {series_step}. Fit a "
                "model to this series.",
                step=step,
                series_step=series.axis.step,
            )
        )
    columns = match_ids(ids, series.ids)
    if not columns:
        raise StochosError(
            tr(
                "The series has none of the model's stations ({ids}). Choose the model that was fitted to "
                "these stations.",
                ids=listing(ids, most=4),
            )
        )
    absent = [name for name in ids if name not in columns]
    if absent:
        monitor.warn(tr("The series lacks these stations of the model: {names}.", names=listing(absent)))
    return {row: columns[name] for row, name in enumerate(ids) if name in columns}


def check_unit(series: Series, kind: Kind, marginals: Marginals, monitor: Monitor) -> None:
    """Warn of a series whose values are nothing like those of the marginals of its columns."""
    seasons = marginals.seasons.of(series.axis)
    scores = ndtri((np.arange(50) + 0.5) / 50)
    laws = np.array(
        [[one.law.at(scores) if one else np.nan * scores for one in row] for row in marginals.table]
    )
    means, deviations = laws.mean(axis=-1)[seasons], laws.std(axis=-1)[seasons]
    used = described(series.values, kind) & (deviations > 0) & (series.values != 0)
    if used.sum() < LEAST_VALUES:
        return
    found, expected = series.values[used].mean(), means[used].mean()
    if kind is Kind.UNBOUNDED:
        is_odd = abs(found - expected) > 2.5 * deviations[used].mean()
    else:
        is_odd = not expected / 5 < found < expected * 5
    if is_odd:
        monitor.warn(
            tr(
                "The series' values other than zero average {found:.3g}, but the model's {expected:.3g}. If "
                "the unit is not the same, the results are wrong: fit a model to this series.",
                found=found,
                expected=expected,
            )
        )

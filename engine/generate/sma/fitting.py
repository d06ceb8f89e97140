"""A moving average fitted to each column of a record."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...parallel import monitored_map
from ...series.axis import TimeAxis
from ...series.kind import Kind, as_kind, detect_kind
from ...series.seasons import years_in
from ...series.series import Series
from ...stats.record import fault_of
from . import cautions
from .column_fit import ColumnFit, SmaOptions
from .model import Column


def fit_columns(
    series: Series, options: SmaOptions, length: int, monitor: Monitor
) -> tuple[Series, list[Column]]:
    """The record as it was fitted, and a model of each column for series of up to ``length`` steps."""
    record, kinds = _usable(series, options, monitor)
    if len(record.ids) > 1:
        monitor.warn(
            tr(
                "The columns are generated independently of each other: their droughts and floods do not "
                "coincide, so do not add them up. To keep their correlation, use the copula generator."
            )
        )

    def fit(name: str, own: Monitor) -> Column:
        one, longest = record.select([name]), max(length, covering_length(record.axis))
        cautions.of_few_years(one, length, own)
        return ColumnFit(one, replace(options, kind=kinds[name]), longest, own).column()

    return record, [*monitored_map(fit, record.ids, monitor)]


def covering_length(record: TimeAxis) -> int:
    """Steps enough to lay a synthetic series over the record, whatever date that starts on."""
    return int(len(record) * (1.03 + min(1 / years_in(record), 2))) + 3


def _usable(series: Series, options: SmaOptions, monitor: Monitor) -> tuple[Series, dict[str, Kind]]:
    """The columns that can be fitted, and the kind of each: they may be different variables."""
    kinds, columns, faults = {}, [], []
    for name in series.ids:
        one = series.select([name])
        is_empty = not np.isfinite(one.values).any()
        kind = options.kind or (Kind.UNBOUNDED if is_empty else detect_kind(one, options.wet_threshold))
        values = one.values if is_empty else as_kind(one, kind, options.wet_threshold, monitor).values
        if fault := fault_of(values[:, 0], kind):
            faults.append(f"{name} ({fault})")
        else:
            kinds[name] = kind
            columns.append(values)
    if not columns:
        raise StochosError(
            tr("No column can be fitted: {faults}. Give a longer record.", faults=listing(faults))
        )
    if faults:
        monitor.warn(
            tr("These columns cannot be fitted, and are left out: {faults}.", faults=listing(faults, most=20))
        )
    return Series(series.axis, tuple(kinds), np.hstack(columns)), kinds

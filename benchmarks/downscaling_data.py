"""Sub-daily records for the downscaling benchmarks, summed to any step and measured there."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
from stochos.engine.scaling.request import ALL_MONTHS
from stochos.engine.scaling.sample import Sample
from stochos.engine.series.aggregate import fits_into, totals
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

# The constants are fitted to these folders. Any other region only checks them.
FITTED = {
    "Netherlands": "knmi-hourly-precip",
    "England": "elmdon-hourly-precip",
    "Hesse": "rosenthal-5min-precip",
}
SEASONS = ((12, 1, 2), (3, 4, 5), (6, 7, 8), (9, 10, 11))
DAY, HOUR = Step.parse("1d"), Step.parse("1h")


@dataclass
class Region:
    """Gauges whose days are either complete or wholly missing."""

    name: str
    fine: Series
    _totals: dict = field(default_factory=dict)

    def has(self, step):
        return fits_into(self.fine.axis.step, step)

    def at(self, step):
        if step not in self._totals:
            self._totals[step] = totals(self.fine, step)
        return self._totals[step]

    def sample(self, step, months=ALL_MONTHS):
        series = self.at(step)
        return Sample.of(series.values, series.axis).whole().in_months(months)

    def measured(self, step, months=ALL_MONTHS, threshold=0.0):
        return self.sample(step, months).dry_below(threshold).moments().statistics().at(0)

    def tipping(self, bucket):
        """The same rain as coarser tipping buckets would record it."""
        values = self.fine.values
        tips = np.diff(np.floor(np.nancumsum(values, axis=0) / bucket + 1e-4), axis=0, prepend=0)
        return Region(self.name, self.fine.with_values(np.where(np.isnan(values), np.nan, bucket * tips)))


def load(name, folder, least_present=0.0):
    table = pd.read_csv(folder / "series.csv.gz", index_col=0, parse_dates=True)
    table = table.loc[:, table.notna().mean() > least_present]
    seconds = table.index.to_numpy().astype("M8[s]").astype(np.int64)
    fine = Series(TimeAxis.covering(seconds), tuple(table.columns), table.to_numpy(float))
    days = totals(fine, DAY)
    is_gap = np.isnan(days.values[days.axis.index(fine.axis.times())])
    return Region(name, fine.with_values(np.where(is_gap, np.nan, fine.values)))


def fitted_regions(data):
    return [load(name, Path(data) / folder, least_present=0.8) for name, folder in FITTED.items()]


def other_regions(folder):
    """A region for each station set that downscaling_records.py wrote."""
    return [load(path.name, path) for path in sorted(Path(folder).iterdir())]

import numpy as np
import pandas as pd
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.series.aggregate import totals
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step


def series_of(start, step, values):
    return Series(TimeAxis.starting(start, step, len(values)), ("a",), np.array(values, float)[:, None])


@pytest.mark.parametrize("start", ["2020-02-27", "2020-02-27T05:00"])
def test_days_are_those_of_pandas_and_an_incomplete_one_is_missing(start):
    values = np.random.default_rng(1).random(24 * 6)
    values[70] = np.nan
    hours = series_of(start, "1h", values)
    expected = hours.to_frame().resample("D").sum(min_count=24)
    pd.testing.assert_frame_equal(totals(hours, Step.parse("1d")).to_frame(), expected, check_freq=False)


def test_months_have_their_own_lengths():
    months = totals(series_of("2020-01-01", "1d", np.ones(100)), Step.parse("1mo"))
    np.testing.assert_array_equal(months.values[:, 0], [31, 29, 31, np.nan])


def test_a_step_that_does_not_fit_is_refused():
    with pytest.raises(StochosError, match="10min do not add up to steps of 15min"):
        totals(series_of("2020-01-01", "10min", np.ones(9)), Step.parse("15min"))

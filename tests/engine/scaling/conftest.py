import numpy as np
import pytest
from scipy.signal import lfilter
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series


@pytest.fixture(scope="session")
def hourly_rain():
    """``hourly_rain(gauges, years, memory)``: a clipped Markov chain with this memory in hours, to 0.1 mm."""

    def generate(gauges=3, years=6, memory=9.0, seed=1):
        kept, hours = np.exp(-1 / memory), 24 * 365 * years
        shocks = np.random.default_rng(seed).standard_normal((hours, gauges))
        chain = lfilter([np.sqrt(1 - kept**2)], [1, -kept], shocks, axis=0)
        rain = np.round(2 * np.maximum(chain - 1.1, 0) ** 1.5, 1)
        return Series(TimeAxis.starting("2001-01-01", "1h", hours), tuple("abcdefghijkl"[:gauges]), rain)

    return generate


@pytest.fixture(scope="session")
def plain_statistics():
    """The four statistics of each column, with L-moments from Hosking's weighted sums."""

    def of_one(values):
        x = np.sort(values[np.isfinite(values)])
        n, i = len(x), np.arange(len(x))
        b0, b1, b2 = x.mean(), np.mean(x * i / (n - 1)), np.mean(x * i * (i - 1) / (n - 1) / (n - 2))
        return np.mean(x == 0), x.var(ddof=1), (2 * b1 - b0) / b0, (6 * b2 - 6 * b1 + b0) / (2 * b1 - b0)

    return lambda values: np.transpose([of_one(column) for column in values.T])

"""Totals that are unlike the record, or that could be misread, and records that are hard to follow."""

import numpy as np
import pytest
from scipy import signal
from stochos.engine.errors import StochosError
from stochos.engine.generate.coupling.fitting import fit_disaggregation
from stochos.engine.generate.coupling.options import CouplingOptions, FineModel
from stochos.engine.monitor import Monitor
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

QUIET = Monitor().aside()


def seasonal(step, mean, swing, spread, memory, years=30):
    """A cosine and a normal AR(1)."""
    axis = TimeAxis.starting("2001-01-01", step, years * 12 if step == "1mo" else int(years * 365.25))
    noise = np.random.default_rng(1).standard_normal(len(axis))
    anomalies = signal.lfilter([(1 - memory**2) ** 0.5], [1, -memory], noise)
    values = mean - swing * np.cos(2 * np.pi * axis.year_phases()) + spread * anomalies
    return Series(axis, ("A",), values[:, None])


def totals(record, statistic="mean"):
    step = "1y" if record.axis.step.unit == "month" else "1mo"
    return aggregate(record, Aggregation(Step.parse(step), statistic), QUIET)


def fitted(coarse, record, monitor=QUIET, model=FineModel.PAR1, **options):
    return fit_disaggregation([coarse], record, CouplingOptions(model=model, **options), 1, monitor)


def changes(series):
    return np.abs(np.diff(series.values[:, 0])).mean()


@pytest.mark.parametrize(("mean", "code"), [(412, 0), (412, 999), (0, -99)])
def test_a_stray_total_is_named_and_leaves_its_neighbours_and_its_own_shape_alone(monitor, mean, code):
    record = seasonal("1mo", mean, 1, 0.3, 0.8)
    coarse = totals(record)
    coarse.values[5] = code
    made = fitted(coarse, record, monitor, statistic="mean").series().head().values.reshape(-1, 12)
    assert any(f"season: 1. Station A has {code} at 2006-01-01" in text for text in monitor.warnings)
    assert np.abs(np.delete(made, 5, axis=0) - mean).max() < 3.5
    assert np.abs(made[5] - code).max() < 8


def test_a_lake_on_another_datum_keeps_its_seasons(monitor):
    record = seasonal("1mo", 412, 0.2, 0.25, 0.8)
    coarse = totals(record)
    made = fitted(coarse.with_values(coarse.values + 10), record, monitor).series().head()
    ours, theirs = (one.values.reshape(-1, 12).mean(axis=0) for one in (made, record))
    np.testing.assert_allclose(ours - 10, theirs, atol=0.3)
    assert "another datum" in monitor.warnings[0]


def test_a_long_series_of_the_records_own_law_has_no_strays(network, monitor):
    whole = network("flow", count=2, steps=12 * 2000, step="1mo")[0]
    fitted(totals(whole), whole.cut(slice(360)), monitor)
    assert not monitor.warnings


@pytest.mark.parametrize(
    ("kind", "statistic", "factor", "words"),
    [("rain", "sum", 1 / 25.4, "sums in inches"), ("flow", "mean", 35.31, "means in ft³/s")],
)
def test_a_unit_that_swaps_sums_and_means_is_warned_of(network, monitor, kind, statistic, factor, words):
    record = network(kind, count=1, steps=3653, **({"memory": 0.97} if kind == "flow" else {}))[0]
    coarse = totals(record, statistic)
    fitted(coarse, record, monitor)
    assert not any("better fits" in text for text in monitor.warnings)
    fitted(coarse.with_values(factor * coarse.values), record, monitor)
    assert any(words in text for text in monitor.warnings)


def test_warmer_years_of_a_cold_place_do_not_pass_for_sums_in_silence(monitor):
    record = seasonal("1mo", 0.3, 11, 1.5, 0.2)
    coarse = totals(record)
    fitted(coarse.with_values(coarse.values + 5), record, monitor)
    assert "If they are means, as of temperature" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("model", "shape", "within"),
    [
        (FineModel.LOG_PAR2, (0, 11, 3.5, 0.75), 0.05),
        (FineModel.LOG_PAR1, (412, 0.2, 0.25, 0.998), 0.1),
        (FineModel.PAR1, (412, 0.2, 0.25, 0.998), 0.35),
    ],
)
def test_periodic_models_keep_the_changes_from_day_to_day(monitor, model, shape, within):
    record = seasonal("1d", *shape)
    made = fitted(totals(record), record, monitor, model).series().head()
    assert changes(made) == pytest.approx(changes(record), rel=within)
    assert not monitor.warnings


def test_a_record_too_gappy_for_totals_of_its_own_is_named(network, monitor):
    record = network("flow", count=2, steps=3653)[0]
    coarse = totals(record)
    record.values[::2, 1] = np.nan
    fitted(coarse, record, monitor)
    assert any("S1 has too many gaps to check" in text for text in monitor.warnings)
    with pytest.raises(StochosError, match="The fine record has too many gaps"):
        fitted(coarse.select(["S1"]), record)

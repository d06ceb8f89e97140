"""Disaggregation from series to series: totals, calendars, gaps, dry steps and refusals."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import signal, stats
from stochos.engine.errors import StochosError
from stochos.engine.generate.coupling.fitting import fit_disaggregation
from stochos.engine.generate.coupling.inputs import gathered
from stochos.engine.generate.coupling.options import CouplingOptions, FineModel, Form, Skewness
from stochos.engine.monitor import Monitor
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360, NO_LEAP
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

QUIET = Monitor().aside()


def totals(series, step, statistic, year_start=1):
    return aggregate(series, Aggregation(Step.parse(step), statistic, year_start=year_start), QUIET)


def split(coarse, record, monitor=QUIET, number=0, **options):
    options = CouplingOptions(**{"model": FineModel.LOG_PAR1, **options})
    return fit_disaggregation([coarse], record, options, 1, monitor).series().head(number)


@pytest.fixture(scope="module")
def months(network):
    """40 years of flows with a strong season."""
    series = network("flow", count=3, steps=480, memory=0.7, step="1mo")[0]
    return series.with_values(series.values * (2 + np.sin(series.axis.months() * np.pi / 6))[:, None])


@pytest.fixture(scope="module")
def years(months):
    return totals(months, "1y", "sum")


@settings(max_examples=15)
@given(
    form=st.sampled_from(Form),
    model=st.sampled_from([model for model in FineModel if model.is_periodic]),
    skewness=st.sampled_from([Skewness.SAMPLING, Skewness.NONE]),
    published=st.booleans(),
    statistic=st.sampled_from(["sum", "mean"]),
    year_start=st.integers(1, 12),
    seed=st.integers(0, 99),
)
def test_any_totals_hold_with_no_negative_value(months, statistic, year_start, seed, **options):
    coarse = totals(months, "1y", statistic, year_start)
    factors = np.random.default_rng(seed).choice([0, 1e-6, 0.2, 1, 1, 1, 50, np.nan], coarse.values.shape)
    coarse = coarse.with_values(coarse.values * factors)
    made = split(coarse, months, statistic=statistic, **options)
    np.testing.assert_allclose(totals(made, "1y", statistic, year_start).values, coarse.values, rtol=1e-12)
    assert np.nanmin(made.values) >= 0
    assert np.isnan(made.values).sum() == 12 * np.isnan(coarse.values).sum()


@pytest.mark.parametrize(
    ("fine", "coarse", "start", "calendar"),
    [
        ("1d", "1mo", "2001-01-01", None),
        ("1d", "1mo", "2001-01-01T08:00", None),
        ("1d", "1mo", "2001-01-01", DAYS_360),
        ("1d", "1y", "2001-01-01", NO_LEAP),
        ("1d", "1w", "2001-01-01", None),
        ("1d", "10d", "2001-01-01", None),
        ("1w", "1y", "2001-01-01", None),
        ("1mo", "3mo", "2001-01-01", None),
    ],
)
def test_means_hold_for_any_steps_that_nest(network, fine, coarse, start, calendar):
    steps = int(11 * 366 * 86_400 / Step.parse(fine).seconds)
    record = network("temperature", count=1, steps=steps, step=fine)[0]
    record = replace(record, axis=TimeAxis.starting(start, fine, steps, calendar or record.axis.calendar))
    means = totals(record, coarse, "mean").cut(slice(-1))
    given = replace(means, axis=TimeAxis.starting("2001-01-01", coarse, len(means.axis)))
    made = split(given, record, model=FineModel.PAR1)
    assert made.axis.labels() == record.axis.labels()[: len(made.axis)]
    np.testing.assert_allclose(totals(made, coarse, "mean").values, means.values, atol=1e-10)
    assert made.values.std() == pytest.approx(4, rel=0.15)


def test_days_of_rain_stay_dry_and_keep_their_law_and_links(network, monitor):
    record = network("rain", count=3, steps=7305)[0]
    coarse = totals(record, "1mo", "sum")
    coarse.values[[5, 37]] = 0
    made = split(coarse, record, monitor, model=None)
    sums = made.to_frame().resample("MS").sum()
    np.testing.assert_allclose(sums, coarse.values, rtol=1e-12)
    assert np.mean(made.values == 0) == pytest.approx(0.6, abs=0.02)
    assert made.values[made.values > 0].std() == pytest.approx(6 * 0.8**0.5, rel=0.08)
    ours, theirs = (np.corrcoef(np.hstack([one[1:], one[:-1]]).T) for one in (made.values, record.values))
    np.testing.assert_allclose(ours, theirs, atol=0.07)


def test_rain_in_a_season_that_was_always_dry_falls_on_some_days(network):
    record = network("rain", count=1, steps=3653)[0]
    record.values[np.isin(record.axis.months(), [6, 7, 8])] = 0
    coarse = totals(record, "1mo", "sum")
    coarse.values[6] = 20
    july = split(coarse, record, model=None).to_frame()["S0"]["2001-07"]
    assert july.sum() == pytest.approx(20)
    assert 0 < np.count_nonzero(july) < 25


def test_flow_runs_on_across_the_ends_of_months(network):
    record = network("flow", count=2, steps=7305, memory=0.97)[0]
    coarse = totals(record, "1mo", "mean")

    def jump(form):
        changes = np.log(split(coarse, record, form=form).to_frame()).diff().abs()
        return changes[changes.index.day == 1].mean().mean() / changes.mean().mean()

    assert jump(Form.FULL) == pytest.approx(1, abs=0.12)
    assert jump(Form.SIMPLE) > 2


@pytest.mark.parametrize("model", [FineModel.COPULA, FineModel.SMA, FineModel.NONPARAMETRIC])
def test_each_generator_can_be_the_fine_model_and_keeps_its_link_across_years(months, years, model):
    record = months.select(["S0"])
    long = Series(replace(years.axis, length=400), ("S0",), np.tile(years.values[:, :1], (10, 1)))
    fitted = fit_disaggregation([long], record, CouplingOptions(model=model), 1, QUIET)
    ours, free = (
        one.head(0, 12 * 999).values.reshape(-1, 12)
        for one in (fitted.series(), fitted.disaggregator.source.auxiliary)
    )
    np.testing.assert_allclose(ours.sum(axis=1), long.values[:, 0], rtol=1e-12)
    np.testing.assert_allclose(ours.mean(axis=0), record.values.reshape(-1, 12).mean(axis=0), rtol=0.2)
    across = [np.corrcoef(one[1:, 0], one[:-1, -1])[0, 1] for one in (ours, free)]
    assert across[0] == pytest.approx(across[1], abs=0.15)


def test_the_trial_splits_just_the_periods_that_the_record_has_whole(months, years):
    record = months.with_values(months.values.copy()).cut(slice(3, None))
    record.values[30, 1] = np.nan
    fitted = fit_disaggregation([years], record, CouplingOptions(model=FineModel.PAR1), 1, QUIET)
    kept, made = fitted.trial(QUIET)
    assert np.isnan(kept.values).sum(axis=0).tolist() == [9, 21, 9]
    np.testing.assert_allclose(totals(made.head(), "1y", "sum").values, totals(record, "1y", "sum").values)


@pytest.mark.parametrize("model", [FineModel.LOG_PAR1, FineModel.COPULA])
def test_more_stations_than_years_and_twins_among_them_give_sane_months(network, model):
    whole = network("flow", count=20, steps=12 * 112, step="1mo")[0]
    record, coarse = whole.cut(slice(144)), totals(whole.cut(slice(144, None)), "1y", "sum")
    record.values[:, 1] = 2 * record.values[:, 0]
    coarse.values[:, 1] *= 2  # but no twin here
    made = split(coarse, record, model=model)
    np.testing.assert_allclose(
        made.values.std(axis=0) / made.values.mean(axis=0), np.expm1(0.36) ** 0.5, rtol=0.2
    )


@pytest.mark.parametrize("skewness", Skewness)
def test_either_means_restores_the_skewness_of_months(skewness):
    values = (
        signal.lfilter([1], [1, -0.5], np.random.default_rng(0).exponential(size=(36_000, 1)), axis=0) - 9
    )
    record = Series(TimeAxis.starting("2001-01-01", "1mo", len(values)), ("A",), values)
    made = split(totals(record, "1y", "sum"), record, model=FineModel.PAR1, skewness=skewness, published=True)
    miss = stats.skew(made.values[:, 0]) - 2 * (1 - 0.5**2) ** 1.5 / (1 - 0.5**3)
    assert miss < -0.4 if skewness is Skewness.NONE else abs(miss) < 0.15


def test_a_seed_repeats_and_realisations_differ(months, years):
    first, again, second = (split(years, months, number=number).values for number in (0, 0, 1))
    np.testing.assert_array_equal(first, again)
    assert np.mean(first == second) < 0.01


def test_a_long_series_comes_in_short_pieces(months, years):
    long = Series(replace(years.axis, length=800_000), years.ids, np.tile(years.values, (20_000, 1)))
    made = fit_disaggregation([long], months, CouplingOptions(model=FineModel.PAR1), 1, QUIET).series()
    assert len(made.axis) == 9_600_000
    assert len(next(made.pieces(0))) < 10_000


def test_sums_and_means_are_told_apart_station_by_station(months, years, monitor):
    means = totals(months, "1y", "mean")
    made = split(
        years.with_values(np.where([True, False, True], years.values, means.values)), months, monitor
    )
    np.testing.assert_allclose(totals(made, "1y", "mean").values[:, 1], means.values[:, 1])
    np.testing.assert_allclose(totals(made, "1y", "sum").values[:, 0], years.values[:, 0])
    assert "sums at S0, S2 and means at S1" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("factor", "statistic", "words"),
    [(1.5, None, "S0 (1.5 times)"), (1, "mean", "They look like sums"), (1000, "sum", "Check the units")],
)
def test_totals_of_another_size_are_warned_of(months, years, monitor, factor, statistic, words):
    split(years.with_values(factor * years.values), months, monitor, statistic=statistic)
    assert words in monitor.warnings[0]


def test_stations_with_too_little_are_set_aside_and_the_others_go_on(months, years, monitor):
    record = months.with_values(months.values.copy())
    record.values[60:, 0], record.values[:, 1] = np.nan, 3.0
    assert split(years, record, monitor).ids == ("S2",)
    assert "S0 (5 years in Jan), S1 (no value but 3)" in monitor.warnings[0]


def test_the_automatic_model_falls_back_where_a_generator_cannot_serve(months, monitor):
    seasons = totals(months, "3mo", "sum", 12)
    coarse = totals(seasons, "1y", "sum", 12)
    np.testing.assert_allclose(
        totals(split(coarse, seasons, monitor, model=None), "1y", "sum", 12).values, coarse.values
    )
    assert any("another fine model is used" in text for text in monitor.warnings)


def on(series, start, step):
    return replace(series, axis=TimeAxis.starting(start, step, len(series.axis)))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda y, m: (m, y), "which is not shorter"),
        (lambda y, m: (m, on(m, "2001-01-01", "1w")), "steps of 1w do not add up to steps of 1mo"),
        (lambda y, m: (y, on(m, "2001-02-01", "3mo")), "do not nest: the first coarse step"),
        (lambda y, m: (on(y, "2001-01-01", "5y"), m), "Steps of 5y cannot be disaggregated"),
        (lambda y, m: (y, m.cut(slice(100))), r"S0 \(8 years in May\).*need 10 years"),
        (lambda y, m: (replace(y, ids=("S0", "X", "S2")), m), "do not match.*no column for X"),
        (lambda y, m: (y.with_values(2.63 * y.values), m), "2.63 times its sums.*same unit"),
        (lambda y, m: (y.with_values(y.values - 700), m), "In the coarse series: .*cannot be negative"),
    ],
)
def test_what_does_not_go_together_is_refused(months, years, change, words):
    with pytest.raises(StochosError, match=words):
        split(*change(years, months))


def test_only_a_model_of_the_values_can_be_inflated(months, years):
    with pytest.raises(StochosError, match="cannot be inflated"):
        split(years, months, skewness=Skewness.INFLATION)


def test_runs_are_joined_and_realisations_must_agree(years):
    (whole,) = gathered([[years.cut(slice(10)), years.cut(slice(12, None))]], QUIET)
    assert whole.axis == years.axis
    assert np.flatnonzero(np.isnan(whole.values[:, 0])).tolist() == [10, 11]
    with pytest.raises(StochosError, match="Realisation 2 of the coarse series"):
        gathered([[years], [years.cut(slice(10))]], QUIET)

"""The non-parametric generator from record to series."""

import numpy as np
import pandas as pd
import pytest
from scipy import signal, stats
from stochos.engine import read_series
from stochos.engine.errors import Cancelled, StochosError
from stochos.engine.generate.nonparametric.model import fit_nonparametric_model
from stochos.engine.generate.nonparametric.options import NonparametricOptions
from stochos.engine.generate.nonparametric.ordering import entry_after
from stochos.engine.generate.nonparametric.simulation import Simulation
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

QUIET = Monitor().aside()


def simulation(record, monitor=QUIET, step=None, seed=1, **options):
    series = record if isinstance(record, Series) else read_series(record, monitor=QUIET)
    options = NonparametricOptions(step and Step.parse(step), **options)
    return Simulation(fit_nonparametric_model(series, options, monitor, seed=seed), seed, monitor)


def generated(record, monitor=QUIET, years=1000, **options):
    return simulation(record, monitor, **options).series(2001, years).head()


def latent(steps, memory, seed=0):
    """Two standard normal AR(1) series, correlated at 0.6."""
    noise = np.random.default_rng(seed).standard_normal((steps, 2)) @ [[1, 0.6], [0, 0.8]]
    return signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise, axis=0)


def months(years=30):
    times = pd.date_range("1701-01-01", periods=12 * years, freq="MS")
    return pd.DataFrame(np.exp(3 + 0.5 * latent(len(times), 0.8)), times, ["a", "b"])


def days():
    """A river, and rain that is dry on 60% of the days and measured to 0.1."""
    times = pd.date_range("1971-01-01", "2000-12-31")
    slow, fast = latent(len(times), 0.95)[:, 0], latent(len(times), 0.3)[:, 1]
    rain = stats.gamma.ppf(np.clip((stats.norm.cdf(fast) - 0.6) / 0.4, 0, 1), 0.8, scale=6)
    return pd.DataFrame({"river": np.exp(0.5 * slow) / 2, "rain": rain.round(1)}, times)


def lag_one(values):
    return np.corrcoef(values[1:], values[:-1])[0, 1]


def warned(monitor, text):
    return any(text in warning for warning in monitor.warnings)


@pytest.fixture(scope="module")
def monthly():
    return simulation(months())


@pytest.fixture(scope="module")
def daily():
    return simulation(days(), step="1d")


def test_a_known_process_is_recovered_from_a_long_record():
    logs, observed = ((np.log(one.values) - 3) / 0.5 for one in (generated(months(400)), months(400)))
    assert np.quantile(logs, [0.01, 0.1, 0.5, 0.9, 0.99]) == pytest.approx(
        stats.norm.ppf([0.01, 0.1, 0.5, 0.9, 0.99]), abs=0.12
    )
    assert np.corrcoef(logs.T)[0, 1] == pytest.approx(0.6, abs=0.05)
    assert lag_one(logs[:, 0]) == pytest.approx(0.8, abs=0.03)
    assert np.corrcoef(logs[11:-1:12, 0], logs[12::12, 0])[0, 1] == pytest.approx(0.8, abs=0.06)
    ours, theirs = (one.reshape(-1, 12, 2).mean(axis=1).std(axis=0) for one in (logs, observed))
    assert ours == pytest.approx(theirs, rel=0.03)


def test_a_block_has_the_statistics_of_the_record_and_passes_its_extremes(monthly):
    made, observed = monthly.series(2001, 1000).head().values.reshape(-1, 24), months().values.reshape(-1, 24)
    assert made.mean(axis=0) == pytest.approx(observed.mean(axis=0))
    assert made.std(axis=0, ddof=1) == pytest.approx(observed.std(axis=0, ddof=1))
    assert np.corrcoef(made.T) == pytest.approx(np.corrcoef(observed.T), abs=0.03)
    assert np.all((made.max(axis=0) > observed.max(axis=0)) & (made.min(axis=0) < observed.min(axis=0)))
    ours, theirs = made[:, ::2].sum(axis=1), observed[:, ::2].sum(axis=1)
    assert ours.std() == pytest.approx(theirs.std(ddof=1), rel=0.02)
    assert min(np.sum(ours < theirs.min()), np.sum(ours > theirs.max())) >= 1000 / 60


def test_more_extreme_years_can_be_asked_for():
    ours = generated(months(), extreme_years=70).values[:, 0].reshape(-1, 12).sum(axis=1)
    theirs = months().a.values.reshape(-1, 12).sum(axis=1)
    assert min(np.sum(ours < theirs.min()), np.sum(ours > theirs.max())) >= 63


def test_persistent_years_stay_persistent():
    record = months(400) + 60 * (4 + latent(400, 0.6, seed=1).repeat(12, axis=0))
    ours, theirs = (x[:, 0].reshape(-1, 12).mean(axis=1) for x in (generated(record).values, record.values))
    assert lag_one(ours) == pytest.approx(lag_one(theirs), abs=0.03)
    assert lag_one(ours) == pytest.approx(0.6, abs=0.15)


def test_the_rounds_beat_the_published_pass_threefold():
    observed = np.corrcoef(months().values.reshape(-1, 24).T)
    ours, published = (
        np.abs(np.corrcoef(generated(months(), published=flag).values.reshape(-1, 24).T) - observed).mean()
        for flag in (False, True)
    )
    assert 3 * ours < published


def test_the_seed_decides_and_realisations_differ(monthly):
    first = monthly.series(2001, 50).head().values
    assert np.array_equal(first, generated(months(), years=80).values[:600])
    assert not np.isin(first, generated(months(), years=50, seed=2).values).any()
    assert not np.isin(first, monthly.series(2001, 50).head(1).values).any()


def test_short_runs_vary_as_records_do(monthly):
    series, annual = monthly.series(2001, 10), months().a.values.reshape(-1, 12).mean(axis=1)
    means = [series.head(number).values[:, 0].mean() for number in range(50)]
    assert 0.6 < np.std(means) / (annual.std() / np.sqrt(10)) < 1.6


def test_long_output_comes_in_pieces_that_never_repeat(monthly):
    pieces = [*monthly.series(2001, 2050).pieces(0)]
    logs = np.log(np.vstack(pieces))
    assert (max(map(len, pieces)), len(logs), len(np.unique(logs[:, 0]))) == (1200, 24_600, 24_600)
    assert np.array_equal(np.sort(np.vstack(pieces)[12_000:24_000:12, 0]), np.sort(monthly.block(0, 1)[0]))


def test_blocks_join_as_smoothly_as_years(monthly):
    block, jumps = monthly.block(0, 1), []
    for previous in (np.roll(monthly.block(0, 0), shift, axis=1) for shift in range(300)):
        jumps.append(np.log(block[:2, entry_after(previous, block, monthly.model.links)] / previous[-2:, -1]))
    assert np.std(jumps) == pytest.approx(np.log(block[:2, 1:] / block[-2:, :-1]).std(), rel=0.15)


def test_rain_is_summed_and_flow_averaged_by_the_week(monitor):
    record = days()
    weeks = record.groupby([record.index.year, np.minimum((record.index.day_of_year - 1) // 7, 51)])
    made = generated(record, monitor, step="1w")
    rain, observed = made.values[:, 1], weeks.rain.sum().values
    assert made.values.mean(axis=0) == pytest.approx([weeks.river.mean().mean(), observed.mean()], rel=1e-3)
    assert np.mean(rain.round(1) == 0) == pytest.approx(np.mean(observed == 0), abs=0.003)
    assert rain.reshape(-1, 52).sum(axis=1).std() == pytest.approx(
        observed.reshape(-1, 52).sum(axis=1).std(ddof=1), rel=0.05
    )
    assert warned(monitor, "Taken as rain: rain. Taken as flow or the like: river.")


def test_the_threshold_is_for_the_rain_alone():
    made = generated(days(), years=200, step="1d", wet_threshold=1).values
    assert made[made[:, 1] > 0, 1].min() >= 1 - 1e-9
    assert np.mean(made[:, 1] == 0) == pytest.approx(np.mean(days().rain < 1), abs=0.025)
    assert 0 < made[:, 0].min() < 0.2


def test_days_add_up_to_their_weeks(daily):
    made = daily.series(2001, 8).head().to_frame()
    weeks = made.groupby([made.index.year, np.minimum((made.index.day_of_year - 1) // 7, 51)])
    assert len(made) == 8 * 365 + 2
    assert weeks.agg({"river": "mean", "rain": "sum"}).values == pytest.approx(
        daily.block(0, 0)[:, :8].T.reshape(-1, 2)
    )


def test_days_are_like_the_observed_ones_and_show_no_joins(daily):
    series, record = daily.series(2001, 300).head(), days()
    river, rain = series.values.T
    assert lag_one(np.log(river)) == pytest.approx(0.95, abs=0.015)
    assert np.mean(rain == 0) == pytest.approx(np.mean(record.rain == 0), abs=0.015)
    assert rain.std() == pytest.approx(record.rain.std(), rel=0.07)
    moves, place = (
        np.abs(np.diff(np.log(river))),
        pd.Series(river).groupby(series.axis.years()).cumcount()[1:],
    )
    assert moves[place % 7 == 0].mean() == pytest.approx(moves.mean(), rel=0.1)


def test_an_unbounded_variable_keeps_its_negative_values(monitor):
    record = (np.log(months()) - 3).assign(b=months().b)
    made = generated(record, monitor).values
    assert np.mean(made < 0, axis=0) == pytest.approx([np.mean(record.a < 0), 0], abs=0.03)
    assert warned(monitor, "Taken as unbounded: a.")


def test_gaps_and_partial_years_leave_the_correlations_near(monitor):
    record = months(60)[9:-3]
    record = record.mask(np.random.default_rng(0).random(record.shape) < 0.15)
    made = generated(record, monitor).values
    assert made[::12].mean(axis=0) == pytest.approx(record[record.index.month == 1].mean().values)
    assert np.corrcoef(made.T)[0, 1] == pytest.approx(record.a.corr(record.b), abs=0.03)
    assert warned(monitor, "were made consistent")


def test_seasons_that_are_dry_nearly_dry_or_unseen(monitor):
    record = months()
    record.loc[record.index.month.isin([7, 8]), "a"] = 0
    record.loc[record.index.month == 2, "b"] = np.nan
    record.iloc[[7, 19], 0] = 4, 8
    made = generated(record, monitor).values.reshape(-1, 12, 2)
    assert not made[:, 6, 0].any()
    assert (np.mean(made[:, 7, 0] > 0), made[:, 7, 0].mean()) == pytest.approx((2 / 30, 12 / 30), rel=0.02)
    assert np.isnan(made).sum() == np.isnan(made[:, 1, 1]).sum() == 1000
    for text in ("stay dry: a (month 7)", "wet values: a (month 8)", "stay empty: b (month 2)"):
        assert warned(monitor, text)


def test_useless_stations_are_set_aside_and_short_ones_named(monitor):
    record = months(12)
    record = record.assign(flat=3.0, none=np.nan, brief=record.a[:48], cycle=record.index.month * 1.0)
    assert generated(record, monitor, years=1).ids == ("a", "b")
    for text in (
        "flat (no value but 3)",
        "none (empty)",
        "brief (4 years of values)",
        "cycle (the same in every",
    ):
        assert warned(monitor, text)
    assert warned(monitor, "fewer than 20 years: a (12), b (12)")


def test_weeks_that_run_through_the_year_end_are_taken(monitor):
    values = np.exp(latent(52 * 21, 0.8)[:, :1])
    made = generated(Series(TimeAxis.starting("1980-01-07", "7d", len(values)), ("a",), values), monitor)
    assert (len(made.axis), made.values.mean()) == pytest.approx((52_000, values.mean()), rel=0.01)
    assert warned(monitor, "do not start anew")


@pytest.mark.parametrize(
    ("own", "steps", "options", "message"),
    [
        ("1mo", 108, {}, r"a \(9 years of values\).*At least 10 years"),
        ("1mo", 240, {"step": "1y"}, "1d, 1w or 1mo, not 1y"),
        ("1mo", 240, {"step": "1d"}, "says nothing of steps of 1d"),
        ("1y", 50, {}, "says nothing of steps of 1mo"),
        ("7d", 1000, {"step": "1mo"}, "do not add up to steps of 1mo"),
        ("1mo", 240, {"wet_threshold": 1e6}, "nothing above the wet threshold"),
    ],
)
def test_what_cannot_be_done_is_refused(own, steps, options, message):
    record = Series(TimeAxis.starting("1980-01-01", own, steps), ("a", "b"), np.exp(latent(steps, 0.5)))
    with pytest.raises(StochosError, match=message):
        simulation(record, **options)


def test_a_block_can_be_cancelled(monthly):
    with pytest.raises(Cancelled):
        Simulation(monthly.model, 1, Monitor(is_cancelled=lambda: True))


def test_the_danube_by_the_week_has_a_third_of_the_papers_error(real_data):
    path = real_data / "danube-daily-flow" / "series.csv.gz"
    record = pd.read_csv(path, index_col=0, parse_dates=True)["1960":"2009"].iloc[:, ::6]
    weeks = record.groupby([record.index.year, np.minimum((record.index.day_of_year - 1) // 7, 51)]).mean()
    made = generated(record, step="1w").values.reshape(1000, -1)
    errors = np.abs(np.corrcoef(made.T) - np.corrcoef(weeks.values.reshape(50, -1).T))
    assert errors.mean() < 0.033 / 3
    assert errors.max() < 0.273 / 3

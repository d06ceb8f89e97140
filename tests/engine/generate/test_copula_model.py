"""Models that are written by hand give what their formulas say, and faults in them are named."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from stochos.engine import StochosError
from stochos.engine.generate.copula.expansion import Expansion
from stochos.engine.generate.copula.simulation import Generator, synthetic_series
from stochos.engine.generate.copula.years import YearModel
from stochos.engine.io.models import read_copula_model, write_copula_model

NORMAL = {"family": "normal", "p_dry": 0, "floor": None, "location": 0, "scale": 1}
RAIN = {
    "family": "generalized gamma",
    "p_dry": 0.9,
    "floor": 0,
    "location": 0,
    "scale": 1,
    "a": 0.8,
    "c": 0.8,
}
SLOW = {"share": 0.4, "structure": "power-exponential", "length": 60, "shape": 1, "horizon": 1e5}


def station(name="A", marginal=NORMAL, **parts):
    kind = "unbounded" if marginal["floor"] is None else "intermittent"
    return {"id": name, "kind": kind, "law": {"marginals": [marginal]}, "fast": {"lag_one": [0.5]}, **parts}


def exponential(*links):
    return {
        "seasons": [{"structure": "power-exponential", "length": -1 / np.log(a), "shape": 1} for a in links]
    }


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("copula") / "model.json"

    def written(step, *stations, **more):
        head = {"format": "stochos model", "version": 1, "purpose": "copula", "step": step}
        path.write_text(json.dumps({**head, "stations": stations, **more}))
        return read_copula_model(path)

    return written


def made(model, years, seed=1, realisation=0):
    return synthetic_series(model, start_year=2001, years=years, seed=seed).head(realisation)


def lag(values, steps=1):
    return np.corrcoef(values[steps:], values[:-steps])[0, 1]


def test_rain_has_the_moments_and_the_correlation_of_the_reference(model):
    values = made(model("1h", station(marginal=RAIN, fast=exponential(0.8))), 100).values[:, 0]
    assert np.mean(values == 0) == pytest.approx(0.9, abs=0.003)
    assert (values.mean(), values.std()) == pytest.approx((0.1133, 0.565242), rel=0.03)
    assert lag(values) == pytest.approx(0.60386, abs=0.015)


def test_an_own_part_of_the_amounts_keeps_their_law_and_the_spells(model):
    own, fast = {"share": 1, "own": exponential(0.01)}, exponential(0.9)
    plain, mixed = (
        made(model("1h", station(marginal=RAIN, fast=fast, **more)), 20).values[:, 0]
        for more in ({}, {"amounts": own})
    )
    np.testing.assert_array_equal(plain > 0, mixed > 0)
    assert stats.kstest(mixed[mixed > 0], stats.gengamma(1, 0.8).cdf).statistic < 0.015
    assert abs(lag(mixed[mixed > 0])) < 0.04 < 0.4 < lag(plain[plain > 0])


@pytest.mark.parametrize(
    ("step", "years", "fast"), [("1mo", 20_000, {"lag_one": [0.5]}), ("1d", 1000, exponential(0.5))]
)
def test_the_correlation_is_the_sum_of_the_fast_and_the_slow_part(model, step, years, fast):
    values, lags = made(model(step, station(fast=fast, slow=SLOW)), years).values[:, 0], np.r_[1, 3, 20, 120]
    wanted = 0.6 * 0.5**lags + 0.4 * np.exp(-lags / 60)
    np.testing.assert_allclose([lag(values, k) for k in lags], wanted, atol=0.025)
    assert values.std() == pytest.approx(1, abs=0.02)


def test_each_month_has_its_own_correlation_and_a_variance_of_one_where_they_join(model):
    links = [0.2, 0.9] * 6
    series = made(model("1d", station(fast={**exponential(*links), "reach": 2000})), 1500)
    _, month, day = series.axis.calendar.dates(series.axis.times())
    values = series.values[:, 0]
    for number, link in enumerate(links, 1):
        inner = np.flatnonzero((month == number) & (day > 5) & (day < 25))
        assert np.corrcoef(values[inner], values[inner - 1])[0, 1] == pytest.approx(link, abs=0.02)
    np.testing.assert_allclose([values[day == one].std() for one in (1, 2, 3, 15, 30)], 1, atol=0.025)


@pytest.mark.parametrize(
    ("step", "years", "parts"),
    [
        ("1mo", 10_000, [{"lag_one": [0.3]}, {"lag_one": [0.7]}]),
        ("1d", 400, [exponential(0.3), exponential(0.7)]),
    ],
)
def test_sites_of_unlike_memory_have_their_correlation_or_a_warning(model, monitor, step, years, parts):
    sites = [station(name, fast=fast) for name, fast in zip("AB", parts)]
    possible, too_close = (model(step, *sites, correlations=[[[1, r], [r, 1]]]) for r in (0.7, 0.99))
    Generator(possible).warn_of_misses(monitor)
    assert np.corrcoef(made(possible, years).values.T)[0, 1] == pytest.approx(0.7, abs=0.01)
    Generator(too_close).warn_of_misses(monitor)
    assert len(monitor.warnings) == 1 and "A with B" in monitor.warnings[0]


def test_the_spread_of_years_that_the_fit_works_with_is_that_of_a_dense_sum(model):
    lognormal = {"family": "lognormal", "p_dry": 0, "floor": 0, "location": 0, "scale": 1, "sigma": 0.5}
    monthly = model("1mo", station(marginal=lognormal, slow=SLOW))
    site, apart = monthly.sites[0], np.abs(np.arange(24) - np.arange(12)[:, None])
    covariance = np.exp(0.25) * np.expm1(0.25 * (0.6 * 0.5**apart + 0.4 * np.exp(-apart / 60)))
    years = YearModel.of(Expansion.of(site.law, made(monthly, 1).axis), monthly.periods)
    found = years.statistics(site.latent_correlation(years.lags, monthly.periods))
    assert found.variance == pytest.approx(covariance[:, :12].mean(), rel=0.003)
    assert found.correlations[0] == pytest.approx(covariance[:, 12:].mean() / found.variance, rel=0.003)


@settings(max_examples=8)
@given(step=st.sampled_from(["6h", "1d", "7d", "1mo", "3mo", "1y"]), seed=st.integers(0, 2**31))
def test_a_longer_run_goes_on_from_a_shorter_and_realisations_differ(model, step, seed):
    one = model(step, station(fast={**exponential(0.5), "reach": 50}, slow=SLOW))
    short, long, other = (
        made(one, years, seed, number).values for years, number in ((9, 0), (30, 0), (9, 1))
    )
    np.testing.assert_allclose(short, long[: len(short)], atol=1e-12)
    assert not np.isclose(short, other).any()


def test_a_model_keeps_its_calendar_and_the_start_of_its_day(model):
    axis = made(model("1d", station(fast=exponential(0.5)), calendar="360_day", day_start=25_200), 2).axis
    assert len(axis) == 720 and axis.labels([59])[0].replace("T", " ").startswith("2001-02-30 07:00")


def test_what_is_given_once_holds_for_every_season_and_survives_saving(model, tmp_path):
    sites = station("A"), station("B", fast={"lag_one": [0.1, 0.2, 0.3, 0.4]}, slow=SLOW)
    first = model("3mo", *sites, correlations=[[[1, 0.3], [0.3, 1]]])
    assert first.sites[0].fast.lag_one.tolist() == [0.5] * 4 and first.correlations.shape == (4, 2, 2)
    write_copula_model(tmp_path / "again.json", first)
    again = read_copula_model(tmp_path / "again.json")
    np.testing.assert_array_equal(made(again, 20).values, made(first, 20).values)


THREE = [station(name) for name in "ABC"]


@pytest.mark.parametrize(
    ("step", "sites", "more", "words"),
    [
        ("1mo", [station(slwo=SLOW)], {}, "station A: 'slwo' is none of"),
        ("1mo", [station(slow={**SLOW, "share": 2})], {}, "station A: slow: share is 2, outside 0 to 0.95"),
        ("1mo", [station(fast={"lag_one": [0.1, 0.2]})], {}, "fast: .* one entry, or 12 for the seasons"),
        ("1mo", [station(fast={"lag_one": 0.1})], {}, "square brackets"),
        ("1mo", [station(marginal={**RAIN, "family": "gamma2"})], {}, "law: 'gamma2' is none of gamma, "),
        ("1mo", [station(marginal={**NORMAL, "skew": 2})], {}, "law: 'skew' is none of family, "),
        ("1y", [station(law={"marginals": [NORMAL] * 12})], {}, "steps of a year take one marginal"),
        ("1d", [station()], {}, "lag_one needs steps of a month or more"),
        ("1mo", [station(), station()], {}, "each with its own id"),
        ("1mo", THREE, {}, "'correlations' is missing"),
        ("1mo", THREE, {"correlations": [[[1, 0], [0, 1]]]}, "3 rows of 3 numbers"),
        ("1mo", THREE, {"correlations": [[[1, 0.9, 0.9], [0.9, 1, 0], [0.9, 0, 1]]]}, "cannot all hold"),
        ("1mo", THREE, {"correlations": [[[1, 0.5, 0], [0, 1, 0], [0, 0, 1]]]}, "must be symmetric"),
    ],
)
def test_a_fault_in_a_model_is_named_with_its_place(model, step, sites, more, words):
    with pytest.raises(StochosError, match=f"{words}.*Correct the file"):
        model(step, *sites, **more)

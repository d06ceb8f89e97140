"""The moving average of given parameters, against closed forms and the paper's three cases."""

import re
import tracemalloc

import numpy as np
import pytest
from scipy import special, stats
from stochos.engine.errors import StochosError
from stochos.engine.generate.sma.filters import Ring, Stream, filter_for
from stochos.engine.generate.sma.given import Dependence
from stochos.engine.generate.sma.moments import Damping, Moments
from stochos.engine.generate.sma.noise import Normal
from stochos.engine.generate.sma.pareto import ParetoBurrFeller
from stochos.engine.generate.sma.process import Process
from stochos.engine.stats.climacogram.models import Generalised, HurstKolmogorov, Hybrid, Markov


def markov(scale, length):
    return 2 * (scale / length - 1 + np.exp(-scale / length)) / (scale / length) ** 2


def turbulence(scale):
    """Equation 21, with 14 ms in steps of 25 µs."""
    return (1 + (scale / 560) ** (2 / 3)) ** -0.5 / 2 + markov(scale, 560) / 2


TURBULENCE = Dependence((Markov, Hybrid), hurst=5 / 6, length=560, fractal=1 / 3)
MODELS = {
    "Markov": (Dependence((Markov,), length=12), lambda k: markov(k, 12)),
    "HK": (Dependence((HurstKolmogorov,), hurst=0.9), lambda k: k**-0.2),
    "antipersistent": (Dependence((HurstKolmogorov,), hurst=0.3), lambda k: k**-1.4),
    "GHK": (Dependence((Generalised,), hurst=0.75, length=5), lambda k: (1 + k / 5) ** -0.5),
    "HHK": (
        Dependence((Hybrid,), hurst=0.7, length=30, fractal=0.75),
        lambda k: (1 + (k / 30) ** 1.5) ** -0.4,
    ),
    "sum": (
        Dependence((Markov, HurstKolmogorov), hurst=0.8, markov_share=0.7, markov_length=4),
        lambda k: 0.7 * markov(k, 4) / markov(1, 4) + 0.3 * k**-0.4,
    ),
}


def variance_of_means(ring, scale):
    """Exactly, from the weight that a block gives to each noise value."""
    sums = np.cumsum(np.tile(ring.coefficients, 2))
    size = len(ring.coefficients)
    return np.sum((sums[scale : scale + size] - sums[:size]) ** 2) / scale**2


def shape(values):
    return values.mean(), values.std(), stats.skew(values), stats.kurtosis(values, fisher=False)


@pytest.mark.parametrize("name", MODELS)
def test_the_coefficients_give_the_climacogram_up_to_the_whole_series(name):
    dependence, formula = MODELS[name]
    ring = Ring.of(dependence.climacogram(), 5000)
    assert ring.coefficients[1:] == pytest.approx(ring.coefficients[:0:-1], abs=1e-12)
    for scale in (1, 2, 7, 100, 5000):
        assert variance_of_means(ring, scale) == pytest.approx(formula(scale) / formula(1), rel=2e-3)


@pytest.mark.parametrize("name", ["Markov", "HK", "GHK", "HHK", "sum"])
def test_a_stream_keeps_the_climacogram_far_beyond_its_reach(name):
    dependence, formula = MODELS[name]
    stream = Stream.of(dependence.climacogram(), 2**15, reach=2**11)
    rng = np.random.default_rng(0)
    values = np.array([np.concatenate([*stream.pieces(Normal(), rng, 2**15)]) for _ in range(200)])
    for scale, tolerance in ((1, 0.03), (64, 0.06), (2**12, 0.15), (2**15, 0.25)):
        found = np.mean(values.reshape(-1, scale).mean(axis=1) ** 2)
        assert found == pytest.approx(formula(scale) / formula(1), rel=tolerance)


def test_the_pieces_of_a_stream_join_with_no_jump():
    stream = Stream.of(Markov(1, 10), 2**19, reach=2**10)
    pieces = [*stream.pieces(Normal(), np.random.default_rng(0), 2**19)]
    jumps = [later[0] - earlier[-1] for earlier, later in zip(pieces, pieces[1:])]
    assert np.std(jumps) == pytest.approx(np.diff(np.concatenate(pieces)).std(), rel=0.15)


def test_hk_coefficients_are_near_the_corrected_closed_form():
    """Equations 5 and 6, with Γ(H + 3/2) for the misprinted Γ(H + 1/2). The closed form is approximate."""
    hurst, lags = 0.7, np.arange(20.0)
    sine, power = np.sin(np.pi * hurst), hurst + 0.5
    factor = np.sqrt(2 * special.gamma(2 * hurst + 1) * sine / (1 + sine)) / special.gamma(hurst + 1.5)
    closed = factor * (((lags + 1) ** power + np.abs(lags - 1) ** power) / 2 - lags**power)
    assert Ring.of(HurstKolmogorov(1, hurst), 2**16).coefficients[:20] == pytest.approx(closed, abs=0.02)


def test_a_long_series_keeps_the_feasible_range_of_a_long_memory():
    averages = (filter_for(Markov(1, 2000), length) for length in (10**5, 10**7))
    short, long = (Damping.of(one.coefficients, one.variance).least_kurtosis(2) for one in averages)
    assert long == pytest.approx(short, rel=0.02)


@pytest.mark.parametrize(
    ("name", "skewness", "kurtosis"),
    [("Markov", 1, 5), ("GHK", -0.6, 3.6), ("antipersistent", 1.5, 9), ("sum", 0, 2.8)],
)
def test_a_series_has_its_four_moments(name, skewness, kurtosis, monitor):
    process = Process.of(MODELS[name][0].climacogram(), Moments(10, 2, skewness, kurtosis), 2**21, monitor)
    found = shape(process.draw(np.random.default_rng(0), 2**21))
    assert found[:3] == pytest.approx((10, 2, skewness), rel=0.025, abs=0.04)
    assert found[3] == pytest.approx(kurtosis, rel=0.04)


def test_both_ends_of_the_feasible_range_can_be_typed_in(monitor):
    def made(skewness, kurtosis):
        return Process.of(HurstKolmogorov(1, 0.75), Moments(0, 1, skewness, kurtosis), 1000, monitor)

    with pytest.raises(StochosError, match="impossible") as error:
        made(2, 3)
    least, most = map(float, re.search(r"at least ([\d.]+);.* and ([\d.]+)\. ", str(error.value)).groups())
    for inside, outside in (((2, least), (2, least - 0.02)), ((most, 3), (most + 0.02, 3))):
        skewness, kurtosis = made(*inside).noise_shape
        assert kurtosis == pytest.approx(1 + skewness**2, rel=0.02)
        with pytest.raises(StochosError, match="impossible"):
            made(*outside)


def test_memory_does_not_grow_with_the_length(monitor):
    def peak(length):
        process = Process.of(HurstKolmogorov(1, 0.8), Moments(0, 1, 0, 3), length, monitor)
        tracemalloc.start()
        count = sum(map(len, process.pieces(np.random.default_rng(0), length)))
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert count == length
        return most

    assert peak(6_000_000) < 1.1 * peak(1_000_000)


def test_the_papers_rain(monitor):
    process = Process.of(
        HurstKolmogorov(1, 0.6), ParetoBurrFeller(42.25, 1, 7.7, -0.1).moments, 2**21, monitor
    )
    rain = np.maximum(process.draw(np.random.default_rng(0), 2**21), 0)
    assert shape(rain)[:2] == pytest.approx((3.3, 6.5), abs=0.1)
    assert shape(rain)[2:] == pytest.approx((4.5, 36.4), rel=0.08)
    assert np.mean(rain == 0) == pytest.approx(0.44, abs=0.01)


def test_the_papers_wind(monitor):
    """Its parameters give a skewness of 1.06, by SciPy too, and not the printed 1.2."""
    process = Process.of(
        MODELS["GHK"][0].climacogram(), ParetoBurrFeller(6, 1.9, 14.8).moments, 2**21, monitor
    )
    wind = process.draw(np.random.default_rng(0), 2**21)
    skewness = stats.burr12(1.9, 14.8 / 1.9).stats("s")
    assert shape(wind) == pytest.approx((1.9, 1.1, skewness, 4.8), rel=0.06)
    assert wind.reshape(-1, 32).mean(axis=1).var() == pytest.approx(1.3 * (1 + 32 / 5) ** -0.5, rel=0.1)


def test_the_papers_turbulence_is_intermittent(monitor):
    """The trend of figure 10: increments have heavy tails at short lags, and lose them at long ones."""
    process = Process.of(TURBULENCE.climacogram(), Moments(0, 1, 0.2, 3.1), 2**18, monitor)
    for scale in (1, 30, 560, 20_000):
        expected = turbulence(scale) / turbulence(1)
        assert variance_of_means(process.filter, scale) == pytest.approx(expected, rel=0.01)
    rng = np.random.default_rng(0)
    values = np.array([process.draw(rng, 2**18) for _ in range(12)])
    assert shape(values.ravel())[1:] == pytest.approx((1, 0.2, 3.1), abs=0.1)
    kurtoses = [stats.kurtosis(values[:, lag:] - values[:, :-lag], None, False) for lag in (1, 30, 3000)]
    assert kurtoses[0] > 2 * kurtoses[1] > 2 * kurtoses[2]
    assert kurtoses[2] == pytest.approx(3, abs=0.15)

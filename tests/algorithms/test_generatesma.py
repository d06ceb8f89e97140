"""``generatesma`` in QGIS."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from scipy import stats

NAME = '<script>"$x$",y'
RAIN = {
    "HURST": 0.6,
    "DISTRIBUTION": 1,
    "PBF_SCALE": 42.25,
    "PBF_SHAPE": 1,
    "PBF_TAIL": 7.7,
    "PBF_SHIFT": -0.1,
}


@pytest.fixture
def generate(run, tmp_path):
    """The table and the log of a run."""

    def table_and_log(**parameters):
        log = run("generatesma", OUTPUT=tmp_path / "out.csv", **parameters)["log"]
        return pd.read_csv(tmp_path / "out.csv", index_col="time"), log

    return table_and_log


@pytest.fixture(scope="module")
def record(network, tmp_path_factory):
    """Rain with a gap, and temperature."""
    rain, air = (network(name, 1, 4000)[0].to_frame().iloc[:, 0] for name in ("rain", "temperature"))
    path = tmp_path_factory.mktemp("sma") / "record.csv"
    pd.DataFrame({NAME: rain.drop(rain.index[500:700]), "air": air}).to_csv(path, index_label="time")
    return path


def test_parameters_alone_give_numbered_steps_with_nothing_clipped(generate, tmp_path):
    moments = {"MEAN": 1, "SD": 2, "SKEWNESS": 1.2, "KURTOSIS": 4.8}
    table, log = generate(**moments, HURST=0.6, LENGTH=300_000, REPORT=tmp_path / "out.html")
    values = table["value"].to_numpy()
    assert table.index.tolist() == [*range(1, 300_001)]
    found = values.mean(), values.std(), stats.skew(values), stats.kurtosis(values, fisher=False)
    assert found == pytest.approx([*moments.values()], abs=0.06)
    assert np.corrcoef(values[1:], values[:-1])[0, 1] == pytest.approx(2**0.2 - 1, abs=0.01)
    assert "Negative values are kept. If the variable cannot be negative" in log
    assert (tmp_path / "out.html").read_text(encoding="utf-8").count("<img") == 1


def test_the_papers_rain_is_set_to_zero_on_request_and_the_cost_is_told(generate):
    table, log = generate(**RAIN, NEGATIVES=2, STEP="1d", LENGTH=47_000)
    assert (table["value"] == 0).mean() == pytest.approx(0.44, abs=0.02)
    assert table["value"].mean() == pytest.approx(3.3, abs=0.3)
    assert "That moves the mean from 2." in log


def test_a_threshold_gives_calms(generate):
    values = generate(MEAN=1.5, HURST=0.5, WET_THRESHOLD=0.5)[0]["value"]
    assert values[values > 0].min() >= 0.5
    assert (values == 0).mean() == pytest.approx(stats.norm.cdf(-1), abs=0.015)


def test_a_sum_takes_its_share_and_its_scale(generate):
    values = generate(DEPENDENCE=[0, 1], HURST=0.5, MARKOV_SHARE=0.8, MARKOV_SCALE=20, LENGTH=100_000)[0]
    assert values["value"].autocorr(20) == pytest.approx(0.8 / np.e, abs=0.04)


def test_a_seed_settles_the_series_and_the_ensemble_starts_with_it(generate, tmp_path):
    given = {"HURST": 0.7, "STEP": "1y", "START_YEAR": 9990, "LENGTH": 20}
    first = generate(**given, SEED=5, REALISATIONS=3, ENSEMBLE=tmp_path / "all.csv")[0]
    ensemble = pd.read_csv(tmp_path / "all.csv")
    assert first.index[[0, -1]].tolist() == ["9990-01-01", "10009-01-01"]
    assert ensemble.realisation.tolist() == [1] * 20 + [2] * 20 + [3] * 20
    assert ensemble["value"][:20].tolist() == first["value"].tolist()
    assert ensemble["value"].is_unique
    assert generate(**given, SEED=5)[0].equals(first)
    assert not generate(**given, SEED=6)[0].equals(first)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"HURST": 0.95, "LENGTH": 1000}, f"about {np.sqrt(1 - 1000**-0.1):.0%} of the standard deviation"),
        ({"HURST": 0.5, "MEAN": 1e9, "LENGTH": 1}, "seven digits"),
    ],
)
def test_a_spread_that_will_not_show_is_warned_of(generate, parameters, words):
    assert words in generate(**parameters)[1]


def test_a_record_gives_each_column_its_own_model_and_a_report(generate, record, tmp_path):
    before = record.read_bytes()
    table, log = generate(SERIES=record, DEPENDENCE=[0], LENGTH=20_000, REPORT=tmp_path / "out.html")
    assert (list(table), table.index[0], len(table)) == ([NAME, "air"], "2001-01-01", 20_000)
    assert table[NAME].min() == 0
    assert (table[NAME] == 0).mean() == pytest.approx(0.6, abs=0.03)
    assert (table.air.mean(), table.air.std(), table.air.autocorr()) == pytest.approx((5, 4, 0.4), rel=0.1)
    assert "independently" in log
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Negative values", "Comparison with the record", "&lt;script&gt;"))
    assert "<script>" not in page
    assert record.read_bytes() == before


def test_the_nile_keeps_its_months_and_the_spread_of_its_years(generate, real_data):
    path = real_data / "nile-monthly-flow" / "series.csv.gz"
    observed = pd.read_csv(path, index_col=0, parse_dates=True).iloc[:, 0]
    years = observed.groupby(observed.index.year)
    made = generate(SERIES=path, LENGTH=60_000)[0].to_numpy().reshape(-1, 12)
    assert made.min() > 0
    assert made.mean(axis=0) == pytest.approx(observed.groupby(observed.index.month).mean(), rel=0.05)
    assert made.mean(axis=1).std() == pytest.approx(years.mean()[years.count() == 12].std(), rel=0.12)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "needs 'Hurst coefficient'"),
        ({"HURST": 0.7, "SKEWNESS": 2, "KURTOSIS": 3}, "kurtosis must be at least .* must lie between"),
        ({"HURST": 0.7, "KURTOSIS": 0}, "normal distribution has 3"),
        ({"HURST": 0.7, "DEPENDENCE": [3]}, "TIME_SCALE.*FRACTAL"),
        ({"HURST": 0.7, "TIME_SCALE": 5}, "TIME_SCALE.* would not be used"),
        ({"HURST": 0.7, "PBF_TAIL": 5}, "PBF_TAIL.* would not be used"),
        ({**RAIN, "MEAN": 3}, "MEAN.* would not be used"),
        ({**RAIN, "PBF_TAIL": 3}, "above 4"),
        ({"HURST": 0.7, "NEGATIVES": 3}, "needs a series"),
        ({"HURST": 0.7, "CYCLES": 1}, "fitted to a series"),
        ({"HURST": 0.7, "NEGATIVES": 1, "WET_THRESHOLD": 1}, "both be set to zero and be kept"),
        ({"HURST": 0.7, "STEP": "1y", "LENGTH": 2_000_000}, "at most 997,998"),
        ({"SERIES": True, "HURST": 0.7}, "HURST.* would not be used"),
        ({"SERIES": True, "STEP": "1mo"}, "Aggregate series"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(generate, record, tmp_path, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        generate(**{key: record if key == "SERIES" else value for key, value in parameters.items()})
    assert not list(tmp_path.iterdir())


def test_a_run_that_is_cancelled_while_it_writes_leaves_nothing(generate, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 40 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        generate(HURST=0.7, LENGTH=5_000_000, feedback=feedback)
    assert not list(tmp_path.iterdir())

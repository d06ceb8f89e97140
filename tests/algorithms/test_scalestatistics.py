"""``scalestatistics`` in QGIS."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer
from stochos.engine.io.csv_out import write_series
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.series import Series

NAME = '<script>"$x$",y'
COLUMNS = (
    "station scale days blocks p_dry mean sd skewness kurtosis l_scale l_cv l_skew l_kurt climacogram "
    "climacogram_adjusted climacogram_mode climacogram_model structure spectrum climacogram_skewness "
    "climacogram_kurtosis increment_skewness increment_kurtosis increment_1 increment_2 increment_3 "
    "increment_4 increment_5 increment_6"
)


@pytest.fixture(scope="module")
def made(run, network, save_network, tmp_path_factory):
    """Every output for rain, temperature and an empty column."""
    folder = tmp_path_factory.mktemp("scales")
    (rain, stations), (air, _) = (network(name, 3, 8000, 0.8) for name in ("rain", "temperature"))
    values = np.column_stack([rain.values[:, 0], air.values[:, 1], np.full(8000, np.nan)])
    ids = ("rain", NAME, "empty")
    inputs = save_network(
        folder, Series(rain.axis, ids, values), type(stations)(ids, stations.lon, stations.lat)
    )
    files = {"OUTPUT": "out.csv", "OUTPUT_STATIONS": "hurst.gpkg", "FITS": "fits.csv", "REPORT": "out.html"}
    outputs = {key: folder / file for key, file in files.items()}
    return {
        **inputs,
        **outputs,
        "rain": values[:, 0],
        "log": run("scalestatistics", **inputs, **outputs)["log"],
    }


def test_the_table_has_a_row_for_each_station_and_scale(made):
    table = pd.read_csv(made["OUTPUT"])
    assert " ".join(table) == COLUMNS
    assert table.groupby("station").scale.max().to_dict() == {"rain": 730, NAME: 730}
    week = table.set_index(["station", "days"]).loc["rain", 7]
    means = made["rain"][:7994].reshape(-1, 7).mean(axis=1)
    assert (week.p_dry, week.sd) == pytest.approx((np.mean(means == 0), means.std(ddof=1)))
    assert table[table.station == NAME].p_dry.isna().all()
    assert "set aside: empty (0 values)" in made["log"]
    assert "Cycles removed" in made["log"]


def test_the_map_and_the_models_show_short_memory(made):
    layer = QgsVectorLayer(str(made["OUTPUT_STATIONS"]))
    found = {feature["station"]: feature for feature in layer.getFeatures()}
    assert layer.isSpatial()
    assert found[NAME]["h_lower"] < 0.5 < found[NAME]["h_upper"]
    assert not found["empty"]["hurst"]
    fits = pd.read_csv(made["FITS"]).set_index(["station", "model"]).sort_index()
    assert fits.loc[NAME, "Markov"].length.item() == pytest.approx(-1 / np.log(0.8), rel=0.35)
    assert fits.loc[NAME, found[NAME]["model"]].delta_aic.max() == 0


def test_the_report_has_its_charts_and_keeps_names_as_text(made):
    page = made["REPORT"].read_text(encoding="utf-8")
    assert page.count("<img") == 7
    assert "<script>" not in page
    assert "&lt;script&gt;" in page


def test_step_numbers_are_counted_in_steps(run, tmp_path):
    values = np.random.default_rng(0).standard_normal(3000)
    pd.DataFrame({"time": np.arange(1, 3001), "x": values}).to_csv(tmp_path / "in.csv", index=False)
    outputs = {"OUTPUT": tmp_path / "out.csv", "REPORT": tmp_path / "out.html"}
    run("scalestatistics", SERIES=tmp_path / "in.csv", SCALES="10", **outputs)
    table = pd.read_csv(outputs["OUTPUT"])
    assert table.days.isna().all()
    assert table.climacogram.tolist() == pytest.approx(
        [values.reshape(-1, k).mean(1).var(ddof=1) for k in (1, 10)]
    )


def test_the_shortest_record_with_one_scale_and_years_past_9999(run, tmp_path):
    values = np.random.default_rng(0).gamma(5, size=(20, 1))
    write_series(tmp_path / "in.csv", Series(TimeAxis.starting("9990", "1y", 20), ("x",), values))
    outputs = {"OUTPUT": tmp_path / "out.csv", "REPORT": tmp_path / "out.html"}
    run("scalestatistics", SERIES=tmp_path / "in.csv", SCALES="1", **outputs)
    assert pd.read_csv(outputs["OUTPUT"])["mean"].tolist() == pytest.approx([values.mean()])


def test_a_cancelled_run_writes_nothing(run, made, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("scalestatistics", SERIES=made["SERIES"], OUTPUT=tmp_path / "out.csv", feedback=feedback)
    assert not list(tmp_path.iterdir())

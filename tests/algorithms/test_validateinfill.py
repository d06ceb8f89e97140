from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

SAMPLES = Path(__file__).parent.parent / "formats" / "1" / "validation"
IDS = ("007", "=1+1", "<b>x</b>", "a$b$")
BASELINES = [3, 5, 6, 7]


@pytest.fixture(scope="module")
def done(run, network, save_network, tmp_path_factory):
    """A run with the default methods, on rain with awkward ids and one column that has no station."""
    folder, (whole, stations) = tmp_path_factory.mktemp("validate"), network("rain", count=5, steps=600)
    values = whole.values.copy()
    values[100:108, 0] = values[300, 1] = values[400:403, 2] = np.nan
    values[200, 3] = values[500:502, 4] = np.nan
    given = Series(whole.axis, (*IDS, "nowhere"), values)
    inputs = save_network(folder, given, Stations(IDS, stations.lon[:4], stations.lat[:4]))
    names = {"OUTPUT": "scores.csv", "OUTPUT_STATIONS": "best.shp", "REPORT": "report.html"}
    outputs = {key: folder / name for key, name in names.items()}
    return inputs, outputs, run("validateinfill", **inputs, **outputs, SHARE=25, REPEATS=1)["log"]


def read(path):
    return pd.read_csv(path, dtype={"station": str})


def test_every_method_is_scored_on_the_same_values_and_the_parts_add_up(done):
    table = read(done[1]["OUTPUT"])
    overall = table[table["scope"] == "overall"].set_index("method")
    assert len(overall) == 7 and "infillsampling" not in overall.index and overall["hidden"].nunique() == 1
    assert overall["nse"].is_monotonic_decreasing and overall.index[0] == "infillstations"
    for parts in (
        table.query("scope == 'gap_length'"),
        table.query("scope == 'station' and station != 'nowhere'"),
    ):
        totals = (parts["mae"] * parts["hidden"]).groupby(parts["method"]).sum()[overall.index]
        np.testing.assert_allclose(totals, overall["mae"] * overall["hidden"], rtol=1e-5)
    assert set(overall["coverage"].dropna().index) == {"infillstations", "infillseries", "armax"}


def test_the_layer_has_the_best_method_at_each_station(done):
    layer, table = gpd.read_file(done[1]["OUTPUT_STATIONS"]), read(done[1]["OUTPUT"])
    best = table[table["scope"] == "station"].sort_values("rmse").groupby("station").first()
    best = best.loc[["007", "'=1+1", *IDS[2:], "nowhere"]]
    assert layer["best"].tolist() == best["method"].tolist() and layer.geometry.isna().sum() == 1
    np.testing.assert_allclose(layer["nse"], best["nse"], rtol=1e-6)


def test_the_recommendation_is_in_the_log_and_leads_the_report(done):
    page = done[1]["REPORT"].read_text(encoding="utf-8")
    assert "run the algorithm infillstations" in done[2] and "compared on 4 of the 5 stations" in done[2]
    assert page.index("run the algorithm infillstations") < page.index("<table>")
    assert page.count("data:image/png") == 3 and "&lt;b&gt;x" in page and "<b>x" not in page


def test_the_tables_keep_the_columns_of_the_stored_samples(done):
    for sample, columns in (
        ("scores.csv", list(read(done[1]["OUTPUT"]))),
        ("stations.csv", list(gpd.read_file(done[1]["OUTPUT_STATIONS"]))),
    ):
        old = list(read(SAMPLES / sample))
        assert columns[: len(old)] == old


def test_the_seed_decides_what_is_hidden(run, done, tmp_path):
    tables = []
    for seed in (1, 1, 2):
        run("validateinfill", **done[0], METHODS=BASELINES, SEED=seed, OUTPUT=tmp_path / "scores.csv")
        tables.append((tmp_path / "scores.csv").read_bytes())
    assert tables[0] == tables[1] != tables[2]


def test_the_mean_has_less_error_than_the_balanced_estimate_but_drizzles(run, network, tmp_path):
    network("rain", count=1)[0].to_frame().to_csv(tmp_path / "one.csv")
    inputs, rows = {"SERIES": tmp_path / "one.csv", "METHODS": [1], "REPEATS": 1, "SHARE": 30}, []
    for estimate in (0, 1):
        run("validateinfill", **inputs, ESTIMATE=estimate, OUTPUT=tmp_path / "out.csv")
        rows.append(read(tmp_path / "out.csv").iloc[0])
    balanced, mean = rows
    assert mean["rmse"] < balanced["rmse"] and mean["dry_hits"] < balanced["dry_hits"]


def test_the_grid_on_one_series_with_no_stations(run, network, tmp_path):
    network("temperature", count=1, steps=1000)[0].to_frame().to_csv(tmp_path / "one.csv")
    outputs = {
        "OUTPUT": tmp_path / "out.csv",
        "OUTPUT_STATIONS": tmp_path / "best.csv",
        "REPORT": tmp_path / "r.html",
    }
    log = run("validateinfill", SERIES=tmp_path / "one.csv", HIDING=3, METHODS=[7], **outputs)["log"]
    grid = read(outputs["OUTPUT"]).query("scope == 'grid'")
    assert grid[["gap_to", "hidden"]].values.tolist() == [[50, 150], [50, 300], [50, 900], [300, 900]]
    assert grid["pbias"].isna().all() and "too short for these parts of the grid" in log
    assert read(outputs["OUTPUT_STATIONS"])["best"].tolist() == ["armax"]


def test_with_a_dem_the_fields_beat_inverse_distance_in_mountains(run, network, save_network, tmp_path):
    series, stations = network("temperature", count=15, steps=100)
    terrain = np.random.default_rng(0).uniform(0, 2500, (100, 100))
    place = rasterio.Affine(0.01, 0, 8.5, 0, -0.01, 0.5)
    with rasterio.open(tmp_path / "dem.tif", "w", "GTiff", 100, 100, 1, "EPSG:4326", place, "float64") as dem:
        dem.write(terrain, 1)
    heights = terrain[rasterio.transform.rowcol(place, stations.lon, stations.lat)]
    inputs = save_network(tmp_path, series.with_values(series.values - 0.0065 * heights), stations)
    outputs = {"OUTPUT": tmp_path / "out.csv", "REPORT": tmp_path / "report.html"}
    run("validateinfill", **inputs, HIDING=4, DEM=tmp_path / "dem.tif", **outputs)
    overall = read(outputs["OUTPUT"]).query("scope == 'overall'").set_index("method")
    assert overall["hidden"].tolist() == [1500] * 3
    assert overall["rmse"]["simulatesites"] < overall["rmse"]["inverse_distance"] / 2


def test_a_cancelled_run_leaves_nothing(run, done, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 40 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("validateinfill", **done[0], METHODS=BASELINES, OUTPUT=tmp_path / "out.csv", feedback=feedback)
    assert not list(tmp_path.iterdir())

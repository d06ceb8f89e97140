"""disaggregaterain in QGIS, on the generated region."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

NAMES = ["<i>Hill</i>", "007", "=Vale"]


@pytest.fixture(scope="module")
def inputs(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rain")
    pd.read_csv(sample["OUTPUT"], index_col=0).iloc[:1100, :3].set_axis(NAMES, axis=1).to_csv(
        folder / "days.csv"
    )
    fields = {"id": NAMES, "hour": [7, None, -15], "words": ["7", "morning", ""]}
    points = gpd.points_from_xy([9, 9.1, 9.2], [45, 45, 45])
    gpd.GeoDataFrame(fields, geometry=points, crs=4326).to_file(folder / "gauges.gpkg")
    return {"SERIES": folder / "days.csv", "STATIONS": folder / "gauges.gpkg"}


def table(path):
    return pd.read_csv(path, index_col="time", parse_dates=True).rename(columns=lambda name: name.lstrip("'"))


def test_every_realisation_adds_up_and_the_report_says_that_it_is_calibrated(run, sample, inputs, tmp_path):
    paths = {"OUTPUT": tmp_path / "one.csv", "ENSEMBLE": tmp_path / "all.csv", "REPORT": tmp_path / "r.html"}
    run("disaggregaterain", **inputs, FINE_SERIES=sample["FINE_SERIES"], REALISATIONS=2, **paths)
    days, members = table(inputs["SERIES"]), table(paths["ENSEMBLE"])[NAMES].values.reshape(2, -1, 24, 3)
    assert days.isna().any(axis=None)
    for member in members:
        np.testing.assert_allclose(member.sum(axis=1), days, atol=1e-4)
    np.testing.assert_array_equal(members[0].reshape(-1, 3), table(paths["OUTPUT"]))
    assert not np.allclose(*members, equal_nan=True)
    html = paths["REPORT"].read_text(encoding="utf-8")
    assert "is calibrated on the fine gauges" in html and "intensity–duration–frequency" in html
    assert "&lt;i&gt;Hill" in html and "<i>Hill" not in html and html.count("<img") == 6


def test_each_gauge_has_its_own_reading_hour_or_the_common_one(run, inputs, tmp_path):
    paths = {"OUTPUT": tmp_path / "hours.csv", "REPORT": tmp_path / "r.html"}
    run("disaggregaterain", **inputs, DAY_START=9, DAY_START_FIELD="hour", **paths)
    days, made = table(inputs["SERIES"]), table(paths["OUTPUT"])
    for name, hour in zip(NAMES, (7, 9, -15)):
        own = made[name].groupby((made.index - pd.Timedelta(hours=hour)).floor("D")).sum(min_count=24)
        np.testing.assert_allclose(own[days.index], days[name], atol=1e-4)
    assert "not calibrated" in paths["REPORT"].read_text(encoding="utf-8")


def test_the_time_in_the_series_is_the_reading_hour(run, inputs, tmp_path):
    days = table(inputs["SERIES"]).iloc[:400, :1]
    days.set_axis(days.index + pd.Timedelta(minutes=510)).to_csv(tmp_path / "days.csv")
    run("disaggregaterain", SERIES=tmp_path / "days.csv", TARGET_STEP="6h", OUTPUT=tmp_path / "made.csv")
    made = table(tmp_path / "made.csv")
    assert made.index[:2].strftime("%H:%M").tolist() == ["08:30", "14:30"]
    np.testing.assert_allclose(made.values.reshape(-1, 4).sum(axis=1), days.values[:, 0], atol=1e-4)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"TARGET_STEP": "5h"}, "fits into a day"),
        ({"DAY_START_FIELD": "words"}, "Station 007 has 'morning' in the field 'words'"),
        ({"DAY_START_FIELD": "absent"}, "no field 'absent'"),
        ({"DAY_START_FIELD": "hour", "STATIONS": None}, "needs a station layer"),
    ],
)
def test_a_wrong_request_is_refused_and_leaves_nothing(run, inputs, tmp_path, changes, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("disaggregaterain", **{**inputs, **changes}, OUTPUT=tmp_path / "made.csv")
    assert not list(tmp_path.iterdir())


def test_a_run_that_is_cancelled_while_it_writes_leaves_nothing(run, inputs, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 60 else None)
    with pytest.raises(QgsProcessingException, match="ancelled"):
        run("disaggregaterain", feedback=feedback, **inputs, OUTPUT=tmp_path / "made.csv")
    assert not list(tmp_path.iterdir())

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException


@pytest.fixture
def files(tmp_path):
    """A recession with all its digits and a gap, and one spike at 02:00 on the fifth day."""
    flow = 3 + 7 * np.exp(-np.arange(300) / 90)
    flow[[20, 98]] = [np.nan, 80.5]
    times = pd.date_range("2020-01-01", periods=300, freq=pd.Timedelta(hours=1), name="time")
    pd.DataFrame({'=a"b,c': flow}, times).to_csv(tmp_path / "in.csv", date_format="%Y-%m-%dT%H:%M:%S")
    return {
        "SERIES": tmp_path / "in.csv",
        "OUTPUT": tmp_path / "out.csv",
        "CHANGES": tmp_path / "changes.csv",
    }


def cells(path):
    return pd.read_csv(path, index_col=0, float_precision="round_trip").iloc[:, 0].fillna(-1)


def test_only_the_spike_changes_and_it_is_listed(run, files):
    log = run("removespikes", **files)["log"]
    before, after, changes = cells(files["SERIES"]), cells(files["OUTPUT"]), pd.read_csv(files["CHANGES"])
    assert after.index[before != after].tolist() == ["2020-01-05T02:00:00"]
    assert after.iloc[98] == pytest.approx(3 + 7 * np.exp(-98 / 90))
    assert list(changes) == ["time", "station", "original", "value", "deviation", "sharpness"]
    assert changes.to_numpy()[:, :4].tolist() == [["2020-01-05T02:00:00", "'=a\"b,c", 80.5, after.iloc[98]]]
    assert "window 3, threshold" in log and "annual maximum changed in 2020 from 80.5 to 10." in log


def test_the_published_method_takes_the_users_thresholds(run, files):
    log = run("removespikes", **files, METHOD=1, WINDOW=19, THRESHOLD=0.3)["log"]
    times = pd.read_csv(files["CHANGES"])["time"]
    assert times.tolist() == cells(files["SERIES"]).index[98 - 19 : 98 + 21].tolist()
    assert "window 19, threshold 0.3. Values changed: 40." in log


@pytest.mark.parametrize("limit", [{"THRESHOLD": 100}, {"SHARPNESS": 1000}])
def test_with_no_change_the_table_has_its_header(run, files, limit):
    run("removespikes", **files, **limit)
    assert cells(files["OUTPUT"]).equals(cells(files["SERIES"]))
    assert len(files["CHANGES"].read_text().splitlines()) == 1


def test_rain_is_refused(run, files, network):
    network("rain")[0].to_frame().to_csv(files["SERIES"])
    with pytest.raises(QgsProcessingException, match="looks like rain"):
        run("removespikes", **files)
    assert not files["OUTPUT"].exists()

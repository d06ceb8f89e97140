import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer
from stochos.engine.series.series import Series
from stochos.engine.series.stations import Stations

IDS = ("<script>x</script>", r"$\a$", "_x", "=1+1", 'a"b,c', "007", "nowhere")
OUTPUTS = {"OUTPUT": "out.gpkg", "FLAGS": "flags.csv", "CLEANED": "cleaned.csv", "REPORT": "report.html"}


def read(path):
    return pd.read_csv(path, float_precision="round_trip", dtype={"station": str})


@pytest.fixture(scope="module")
def done(run, network, save_network, tmp_path_factory):
    """A run with every output, on rain with a fault of each kind and one column that has no station."""
    folder, (series, stations) = tmp_path_factory.mktemp("inspect"), network("rain", count=7, steps=3300)
    values = series.values / 3
    values[9, 0] = -2
    values[100:110, 1] = 0.7
    values[199:261, 2] = [1, *[0] * 60, 1]
    values[599:605] = np.array([1, 6, 9, 5, 0, 0])[:, None] * np.linspace(0.9, 1.1, 7)
    values[600:604, 3] = np.nan, np.nan, np.nan, 20
    values[799:802] = 0
    values[800, 4] = 50
    values[:, 5] = np.roll(values[:, 5], 1)
    places = Stations(IDS[:6], stations.lon[:6], stations.lat[:6])
    inputs = save_network(folder, Series(series.axis, IDS, values), places)
    outputs = {key: folder / name for key, name in OUTPUTS.items()}
    return values, inputs, outputs, run("inspectseries", **inputs, **outputs)["log"]


def test_the_flags_name_each_fault(done):
    flags = read(done[2]["FLAGS"])
    assert list(flags) == ["station", "first", "last", "n_values", "check", "reason"]
    assert flags.values[:, :5].tolist() == [
        [IDS[0], "2001-01-10", "2001-01-10", 1, "impossible"],
        [IDS[1], "2001-04-11", "2001-04-20", 10, "stuck"],
        [IDS[2], "2001-07-20", "2001-09-17", 60, "false_zero"],
        ["'=1+1", "2002-08-24", "2002-08-27", 1, "multi_day"],
        [IDS[4], "2003-03-12", "2003-03-12", 1, "outlier"],
        [IDS[5], "2001-01-01", "2010-01-13", 3300, "shifted"],
    ]


def test_the_layer_has_every_station_and_a_point_for_those_with_a_place(done):
    features = list(QgsVectorLayer(str(done[2]["OUTPUT"])).getFeatures())
    assert [one["station"] for one in features] == list(IDS)
    assert [one.geometry().isEmpty() for one in features] == [False] * 6 + [True]
    assert [one["flagged"] for one in features] == [1, 10, 60, 1, 1, 3300, 0]
    assert (features[3]["first"], features[3]["max_gap"]) == ("2001-01-01", 3)
    assert features[6]["mean"] == pytest.approx(done[0][:, 6].mean())


def test_by_default_outliers_and_shifts_stay_and_other_values_keep_every_digit(done):
    values, _, outputs, log = done
    expected = values.copy()
    expected[9, 0] = expected[100:110, 1] = expected[200:260, 2] = expected[603, 3] = np.nan
    np.testing.assert_array_equal(read(outputs["CLEANED"]).values[:, 1:].astype(float), expected)
    assert "stay in the cleaned series: 1 outlier, 3,300 shifted" in log


def test_the_report_has_four_charts_and_no_markup_from_ids(done):
    page = done[2]["REPORT"].read_text(encoding="utf-8")
    assert page.count("data:image/png") == 4
    assert "&lt;script&gt;x" in page and "<script>" not in page


def test_chosen_checks_blank_and_a_total_is_spread_with_no_stations(run, done, tmp_path):
    values, inputs, _, _ = done
    outputs = {"OUTPUT": tmp_path / "out.csv", "CLEANED": tmp_path / "cleaned.csv"}
    run("inspectseries", SERIES=inputs["SERIES"], BLANK=[4], SPREAD=True, **outputs)
    result = read(outputs["CLEANED"]).values[:, 1:].astype(float)
    assert np.argwhere(np.isnan(result)).tolist() == [[800, 4]]
    np.testing.assert_allclose(result[600:604, 3], [6, 9, 5, 0], atol=1e-5)
    assert np.sum(result != values) == 5
    assert read(outputs["OUTPUT"])["station"].tolist()[4:] == list(IDS[4:])


def test_infilling_warns_of_totals_and_after_spreading_counts_none_twice(
    run, network, save_network, tmp_path
):
    series, stations = network("rain", count=4, steps=800)
    total = series.values[:, 0].sum()
    blocks = series.values[:, 0].reshape(-1, 20)
    blocks[:, 15], blocks[:, 10:15] = blocks[:, 10:16].sum(axis=1), np.nan
    inputs, filled = save_network(tmp_path, series, stations), tmp_path / "filled.csv"
    assert "counts that rain twice" in run("infillstations", **inputs, OUTPUT=filled)["log"]
    assert read(filled)["S0"].sum() > 1.1 * total

    run("inspectseries", **inputs, SPREAD=True, OUTPUT="TEMPORARY_OUTPUT", CLEANED=tmp_path / "cleaned.csv")
    log = run("infillstations", **{**inputs, "SERIES": tmp_path / "cleaned.csv"}, OUTPUT=filled)["log"]
    assert "twice" not in log
    assert read(filled)["S0"].sum() == pytest.approx(total, rel=0.02)


@pytest.mark.parametrize(
    "table",
    [
        "time,A\n2020-01-01,1\n2020-01-02,-2\n",
        "time,A,B,C\n2001,5,,0\n2002,5,,0\n2003,5,,0\n",
        "time,A\n2020-02-29,1\n2020-02-30,0\n2020-03-01,3\n",
    ],
)
def test_poor_records_get_every_output(run, tmp_path, table):
    (tmp_path / "series.csv").write_text(table)
    outputs = {key: tmp_path / name for key, name in OUTPUTS.items()}
    run("inspectseries", SERIES=tmp_path / "series.csv", KIND=1, MINIMUM=-50, MAXIMUM=2.5, **outputs)
    given, result = read(tmp_path / "series.csv").iloc[:, 1:], read(outputs["CLEANED"]).iloc[:, 1:]
    np.testing.assert_array_equal(result, given.where((given >= 0) & (given <= 2.5)))
    assert all(path.exists() for path in outputs.values())


def test_a_cancelled_run_leaves_nothing(run, done, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 50 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "inspectseries",
            **done[1],
            feedback=feedback,
            **{key: tmp_path / one for key, one in OUTPUTS.items()},
        )
    assert not list(tmp_path.iterdir())

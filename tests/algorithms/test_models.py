"""The shipped models, each run on a small record whose laws are known."""

import importlib.util
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import canonicalize

import numpy as np
import pandas as pd
import pytest
import rasterio
from qgis.core import (
    Qgis,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from rasterio.warp import transform
from scipy import signal
from stochos.algorithms.models import MODELS, MonthlyFlows
from stochos.algorithms.models.shipped import FOLDER
from stochos.engine import language

IDS = ("007", "07", "0100", "21", "22")
STUCK = slice("2001-06-01", "2001-06-20")


def table(path, **options):
    return pd.read_csv(path, index_col="time", parse_dates=True, **options)


@pytest.fixture(scope="module")
def flows(tmp_path_factory):
    """Sixty years at two gauges that share their wet and dry years, which come in runs."""
    rng, months = np.random.default_rng(3), pd.date_range("1951-01-01", periods=720, freq="MS", name="time")
    years = signal.lfilter([0.7], [1, -0.7], rng.standard_normal(80))[20:]
    logs = 0.3 * np.repeat(years, 12) + 0.6 * np.cos(2 * np.pi * (months.month - 4) / 12)
    values = [10, 40] * np.exp(np.array(logs)[:, None] + 0.2 * rng.standard_normal((720, 2)))
    path = tmp_path_factory.mktemp("flows") / "flows.csv"
    pd.DataFrame(values, months, IDS[:2]).round(3).to_csv(path)
    return path


@pytest.fixture(scope="module")
def gauges(tmp_path_factory, network, save_network):
    """Two years of daily rain with gaps, in which the first gauge is stuck for a while."""
    rain, stations = (replace(one, ids=IDS) for one in network("rain", count=len(IDS), steps=730))
    inputs = save_network(tmp_path_factory.mktemp("gauges"), rain, stations)
    days = rain.to_frame().mask(np.random.default_rng(1).random(rain.values.shape) < 0.1)
    days.loc[STUCK, "007"] = 17.3
    days.to_csv(inputs["SERIES"])
    return inputs


def cleaned(gauges):
    days = table(gauges["SERIES"])
    days.loc[STUCK, "007"] = np.nan
    return days


@pytest.mark.parametrize("kind", MODELS)
def test_the_file_is_a_valid_model_with_the_algorithms_parameters(qgis_app, kind):
    model, shipped = kind().model(), kind().create()
    assert model.validate() == (True, [])
    assert model.sourceFilePath() == ""  # so that saving a copy asks for a file
    titles = [sorted(one.description() for one in it.parameterDefinitions()) for it in (model, shipped)]
    assert titles[0] == titles[1]
    assert kind.HELP[0][:40] in model.shortHelpString()


@pytest.mark.skipif(Qgis.QGIS_VERSION_INT >= 32400, reason="the files are written on QGIS 3.22")
@pytest.mark.parametrize("kind", MODELS)
def test_the_file_is_what_its_script_writes(qgis_app, kind, tmp_path):
    spec = importlib.util.spec_from_file_location("writer", FOLDER.parents[1] / "scripts" / "models.py")
    spec.loader.exec_module(writer := importlib.util.module_from_spec(spec))
    assert writer.model_of(kind().create()).toFile(str(tmp_path / "new.model3"))
    assert kind().model().toFile(str(tmp_path / "old.model3"))
    old, new = (canonicalize(from_file=tmp_path / f"{age}.model3") for age in ("old", "new"))
    assert old == new, "run scripts/models"


def test_ids_and_parameters_stay_as_they_were_released(qgis_app):
    released = {
        "pilotstudy": "SERIES DATE_ORDER STATIONS STATION_ID START END FINE_SERIES DEM TITLE AUTHOR UNIT "
        "REALISATIONS SEED BLANK OUTPUT REPORT PROJECT FLAGS FILLED SKILL FIELDS SUMMARY DOWNSCALED",
        "monthlyflows": "SERIES DATE_ORDER YEARS REALISATIONS SEED OUTPUT ENSEMBLE ANNUAL COMPARISON REPORT",
        "hourlyrain": "SERIES DATE_ORDER STATIONS STATION_ID FINE_SERIES DAY_START REALISATIONS SEED BLANK "
        "OUTPUT ENSEMBLE OUTPUT_STATIONS FLAGS REPORT",
    }
    for name, parameters in released.items():
        shipped = qgis_app.processingRegistry().algorithmById(f"stochos:{name}")
        assert {one.name() for one in shipped.parameterDefinitions()} >= set(parameters.split())


def test_monthly_flows_keep_the_years_the_seasons_and_the_link_between_gauges(run, flows, tmp_path):
    outputs = {name: tmp_path / f"{name}.csv" for name in ("OUTPUT", "ENSEMBLE", "ANNUAL", "COMPARISON")}
    run("monthlyflows", SERIES=flows, YEARS=60, REALISATIONS=6, **outputs)
    record, months, years = table(flows), table(outputs["ENSEMBLE"]), table(outputs["ANNUAL"])
    ids, observed = list(record), record.groupby(record.index.year).mean()

    volumes = months[ids].mul(months.index.days_in_month, axis=0).assign(days=months.index.days_in_month)
    totals = volumes.groupby([months["realisation"].to_numpy(), months.index.year]).sum()
    np.testing.assert_allclose(totals[ids].div(totals["days"], axis=0), years[ids], rtol=1e-5)
    assert table(outputs["OUTPUT"]).equals(months[ids][:720])
    seasons = [one[ids].groupby(one.index.month).mean() for one in (months, record)]
    np.testing.assert_allclose(*seasons, rtol=0.15)
    assert years["007"].autocorr() == pytest.approx(observed["007"].autocorr(), abs=0.15)
    assert observed["007"].autocorr() > 0.5
    assert years["007"].corr(years["07"]) == pytest.approx(observed["007"].corr(observed["07"]), abs=0.05)
    verdicts = pd.read_csv(outputs["COMPARISON"], dtype={"station": str})
    assert set(verdicts["station"]) >= set(ids) and (verdicts["verdict"] != "not judged").mean() > 0.9


def test_hourly_rain_adds_up_to_the_sound_days_and_loads_under_its_titles(run, gauges, tmp_path):
    days, project = cleaned(gauges).iloc[:, :2], QgsProject.instance()
    table(gauges["SERIES"]).iloc[:, :2].to_csv(tmp_path / "days.csv")
    hours = QgsProcessingOutputLayerDefinition(str(tmp_path / "hours.csv"), project)
    points = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    inputs = {**gauges, "SERIES": tmp_path / "days.csv", "DAY_START": 9}
    made = run("hourlyrain", **inputs, OUTPUT=hours, OUTPUT_STATIONS=points, FLAGS=tmp_path / "flags.csv")

    split = table(made["OUTPUT"])
    assert split.index[0] == pd.Timestamp("2001-01-01 09:00")
    np.testing.assert_allclose(split.to_numpy().reshape(730, 24, 2).sum(axis=1), days, rtol=1e-5)
    assert "007,2001-06-01,2001-06-20,20,stuck" in Path(made["FLAGS"]).read_text()
    layer = made["context"].getMapLayer(made["OUTPUT_STATIONS"])
    dry = {one["station"]: one["p_dry"] for one in layer.getFeatures()}
    assert dry == pytest.approx(((split == 0).sum() / split.count()).to_dict(), abs=0.02)
    loading = {one.outputName: one.name for one in made["context"].layersToLoadOnCompletion().values()}
    assert loading == {"OUTPUT": "Hourly rain", "OUTPUT_STATIONS": "Hourly statistics"}
    assert "ENSEMBLE" not in made


def test_the_pilot_study_maps_what_was_observed_and_reports_every_run(run, gauges, tmp_path):
    files = {"OUTPUT": "pdf", "REPORT": "html", "FILLED": "csv", "SUMMARY": "tif", "DOWNSCALED": "tif"}
    outputs = {name: tmp_path / f"{name}.{suffix}" for name, suffix in files.items()}
    days = cleaned(gauges)
    storm = days.loc[STUCK].dropna(subset=list(IDS[1:])).sum(axis=1).idxmax().strftime("%Y-%m-%d")
    run("pilotstudy", **gauges, START=storm, END=storm, TITLE="Upper valley", SEED=4321, **outputs)

    filled = table(outputs["FILLED"])
    assert filled.notna().all(axis=None) and filled.where(days.notna()).equals(days)
    assert (filled.loc[STUCK, "007"] != 17.3).all()
    points = [one.geometry().asPoint() for one in QgsVectorLayer(str(gauges["STATIONS"])).getFeatures()]
    with rasterio.open(outputs["SUMMARY"]) as summary:
        places = transform("EPSG:4326", summary.crs, *zip(*((one.x(), one.y()) for one in points)))
        mean, lower, upper, _ = np.array([*summary.sample(zip(*places))]).T
    np.testing.assert_allclose(mean[1:], days.loc[storm].iloc[1:], rtol=1e-5)
    assert lower[0] < upper[0]  # the stuck gauge fixes nothing, and nor does its estimate
    with rasterio.open(outputs["DOWNSCALED"]) as hourly:
        assert np.nanmin(hourly.read(1)) > 0.7  # 60% of the days are dry, and many hours of the others
    page = outputs["REPORT"].read_text(encoding="utf-8")
    assert all(text in page for text in ("Upper valley", "4321", storm, "Fill gaps from other stations"))
    assert "from a cleaned series" in page and "had been filled" not in page
    assert page.count("<h3>Run 1: Inspect series") == 2 and "Run 6" not in page
    assert "no record" not in page and "not what its record" not in page
    assert outputs["OUTPUT"].read_bytes().startswith(b"%PDF")


def test_another_language_changes_the_titles_and_no_name(run, flows, tmp_path, monkeypatch):
    monkeypatch.setattr(language, "_look_up", "[{}]".format)
    model = MonthlyFlows().model()
    assert all(one.description().startswith("[") for one in model.parameterDefinitions())
    assert model.parameterDefinition("SEED").help().startswith("[")
    record = table(flows)
    record.loc["1970":, "07"] = np.nan  # too short, and so left out
    record.to_csv(tmp_path / "in.csv")
    made = run(
        "monthlyflows", SERIES=tmp_path / "in.csv", YEARS=10, REALISATIONS=1, OUTPUT=tmp_path / "out.csv"
    )
    assert table(made["OUTPUT"]).shape == (120, 1) and "19 values, 30 needed" in made["log"]


def test_a_late_step_may_not_replace_the_input_of_an_early_one(run, flows):
    before = flows.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"COMPARISON.* is also an input"):
        run("monthlyflows", SERIES=flows, OUTPUT="TEMPORARY_OUTPUT", COMPARISON=flows)
    assert flows.read_bytes() == before


def test_a_failure_names_the_step_and_the_cause(run, flows, tmp_path):
    table(flows)[:60].to_csv(tmp_path / "short.csv")
    with pytest.raises(QgsProcessingException, match=r"(?s)Generate years.*Give a longer record"):
        run("monthlyflows", SERIES=tmp_path / "short.csv", OUTPUT=tmp_path / "out.csv")
    assert [path.name for path in tmp_path.iterdir()] == ["short.csv"]


def test_a_cancel_stops_the_later_steps(run, flows, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent >= 20 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match=r"Cancelled\. Steps that had ended have written"):
        run("monthlyflows", feedback=feedback, SERIES=flows, OUTPUT=tmp_path / "out.csv")
    assert not list(tmp_path.iterdir())

"""``infillseries`` in QGIS."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

SAMPLES = Path(__file__).parent.parent / "formats" / "1"
NAME = '<script>"$x$",y'


@pytest.fixture(scope="module")
def made(run, network, tmp_path_factory):
    """A table of rain, temperature and an empty column, and every output for it."""
    folder = tmp_path_factory.mktemp("single")
    rain, air = (network(variable, count=1, steps=900, memory=0.8)[0] for variable in ("rain", "temperature"))
    given = rain.to_frame().set_axis(["rain"], axis=1).assign(**{NAME: air.values[:, 0], "empty": np.nan})
    given = given.mask(np.random.default_rng(0).random(given.shape) < 0.2)
    given.to_csv(folder / "given.csv")
    files = ("filled.csv", "details.csv", "ensemble.csv", "skill.csv", "model.json", "report.html")
    keys = ("OUTPUT", "DETAILS", "ENSEMBLE", "OUTPUT_STATIONS", "MODEL", "REPORT")
    outputs = {key: folder / file for key, file in zip(keys, files)}
    results = run("infillseries", SERIES=folder / "given.csv", REALISATIONS=3, **outputs)
    return {**outputs, "given": given, "SERIES": folder / "given.csv", "log": results["log"]}


def test_each_column_is_filled_as_its_own_kind(made):
    given, filled = made["given"], pd.read_csv(made["OUTPUT"], index_col=0, parse_dates=True)
    pd.testing.assert_frame_equal(filled.where(given.notna()), given, check_freq=False)
    assert filled.isna().sum().tolist() == [0, 0, 900]
    details = pd.read_csv(made["DETAILS"]).groupby("station")
    assert details.size().to_dict() == given[["rain", NAME]].isna().sum().to_dict()
    assert details.get_group("rain").p_wet.between(0, 1).all()
    assert details.get_group("rain").lower.min() == 0
    assert details.get_group(NAME).eval("lower < value < upper & p_wet != p_wet").all()
    assert "set aside: empty (0 values" in made["log"]


def test_the_ensemble_differs_in_the_gaps_alone(made):
    members = pd.read_csv(made["ENSEMBLE"])[NAME].to_numpy().reshape(3, -1)
    np.testing.assert_array_equal(np.ptp(members, axis=0) > 0, made["given"][NAME].isna())


def test_skill_has_the_columns_of_the_network_method(made):
    skill = pd.read_csv(made["OUTPUT_STATIONS"])
    assert list(skill) == list(pd.read_csv(SAMPLES / "skill.csv"))
    assert skill.station.tolist() == ["rain", NAME, "empty"]
    # Between two known steps the efficiency would be 2 ρ² / (1 + ρ²) = 0.78.
    assert skill.cv_nse[1] == pytest.approx(0.74, abs=0.12)


def test_the_report_shows_names_as_text(made):
    page = made["REPORT"].read_text(encoding="utf-8")
    assert page.count("<img") == 4
    assert "&lt;script&gt;" in page
    assert "<script>" not in page


def test_a_saved_model_gives_the_same_for_a_period(run, made, tmp_path):
    period = {"START": "2001-03", "END": "2001-04"}
    run(
        "infillseries",
        SERIES=made["SERIES"],
        FITTED_MODEL=made["MODEL"],
        OUTPUT=tmp_path / "part.csv",
        **period,
    )
    part = (tmp_path / "part.csv").read_text(encoding="utf-8").split("\n", 1)[1]
    assert part.count("\n") == 61
    assert part in made["OUTPUT"].read_text(encoding="utf-8")


def test_a_model_that_does_not_suit_is_refused_or_doubted(run, made, tmp_path):
    def use(given, model=made["MODEL"]):
        given.to_csv(tmp_path / "other.csv")
        return run(
            "infillseries", SERIES=tmp_path / "other.csv", FITTED_MODEL=model, OUTPUT=tmp_path / "out.csv"
        )

    assert "If the unit is not the same" in use(made["given"] + [0, 273, 0])["log"]
    with pytest.raises(QgsProcessingException, match="fitted to steps of 1d, but the series has steps of 2d"):
        use(made["given"][::2])
    with pytest.raises(QgsProcessingException, match="a model for filling gaps from other stations, but"):
        use(made["given"], SAMPLES / "infill-model.json")


@pytest.mark.parametrize(
    ("options", "structure", "marginals", "has_waves"),
    [
        ({"CORRELATION": 3}, "hurst-kolmogorov", 1, True),
        ({"CORRELATION": 2, "CYCLES": 3}, "cauchy", 1, False),
        ({"METHOD": 1, "DISTRIBUTION": 10}, "power-exponential", 12, False),
    ],
)
def test_options_reach_the_model(
    run, network, save_network, tmp_path, options, structure, marginals, has_waves
):
    series, stations = network("temperature", count=1, steps=1100)
    series.values[:, 0] += 10 * np.sin(2 * np.pi * series.axis.year_phases())
    outputs = {"MODEL": tmp_path / "model.json", "OUTPUT_STATIONS": tmp_path / "skill.gpkg"}
    run(
        "infillseries",
        **save_network(tmp_path, series, stations),
        OUTPUT=tmp_path / "out.csv",
        **outputs,
        **options,
    )
    (station,) = json.loads(outputs["MODEL"].read_bytes())["stations"]
    assert station["correlation"]["structure"] == structure
    assert len(station["law"]["marginals"]) == marginals
    assert bool(station["law"]["cycles"]["turns"]) == has_waves
    assert next(QgsVectorLayer(str(outputs["OUTPUT_STATIONS"])).getFeatures()).hasGeometry()


def test_cancelling_leaves_nothing(run, made, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("infillseries", SERIES=made["SERIES"], OUTPUT=tmp_path / "filled.csv", feedback=feedback)
    assert not list(tmp_path.iterdir())

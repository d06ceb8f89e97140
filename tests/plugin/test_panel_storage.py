"""The panel's settings in a project, its presets, and its list of runs."""

import json
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsProject
from stochos.engine.errors import StochosError
from stochos.plugin import values
from stochos.plugin.form import Form
from stochos.plugin.history import History
from stochos.plugin.offers import leftovers, offers_in
from stochos.plugin.presets import Presets
from stochos.plugin.reporting import latest_results
from stochos.plugin.settings import ENTRY, Settings
from stochos.plugin.study import Study

SAMPLES = Path(__file__).resolve().parents[1] / "formats" / "1"
NO_WINDOW = SimpleNamespace(mapCanvas=lambda: None, messageBar=lambda: None, browserModel=lambda: None)


@pytest.fixture
def algorithm(qgis_app):
    return lambda name: qgis_app.processingRegistry().createAlgorithmById(f"stochos:{name}")


@pytest.fixture
def project(qgis_app):
    return QgsProject()


@pytest.fixture
def settings(project):
    return Settings(project)


@pytest.fixture
def form(algorithm, settings):
    return lambda name: Form(algorithm(name), Study(NO_WINDOW, settings.shared), settings.form(name))


def open_with(project, text, folder):
    other = QgsProject()
    other.writeEntry(*ENTRY, text)
    assert other.write(str(folder / "given.qgs")) and project.read(str(folder / "given.qgs"))


def saved_text(project, path):
    other = QgsProject()
    assert project.write(str(path)) and other.read(str(path))
    return other.readEntry(*ENTRY)[0]


def test_the_sample_project_opens(project, settings, form):
    assert project.read(str(SAMPLES / "panel.qgs"))
    fields = form("randomfields")
    found = {name: values.plain(value) for name, value in fields.parameters().items()}
    expected = {
        **{"SERIES": str(SAMPLES / "given.csv"), "STATIONS": "stations_1", "STATION_ID": "id", "SEED": 7},
        **{"START": "2001-04-01", "END": "2001-04-03", "CRS": "EPSG:32632", "CELL_SIZE": 5000},
        **{"MASK": "basins_1", "DEM": str(SAMPLES / "dem.tif"), "ANISOTROPY": True, "SUMMARY": None},
        **{"NETCDF": "TEMPORARY_OUTPUT", "MODEL": str(SAMPLES / "field-model.json")},
    }
    assert {name: found[name] for name in expected} == expected
    assert [float(side) for side in found["EXTENT"].split()[0].split(",")] == [460e3, 540e3, -40e3, 40e3]
    assert values.is_selection(fields.parameters()["MASK"]) and not fields.refused
    assert form("infillstations").parameters()["START"] == "2001-04-01"
    assert History(settings.runs).fill(found["SERIES"]).output("DETAILS") == str(SAMPLES / "details.csv")


def test_paths_follow_a_project_that_is_saved_elsewhere(project, settings, tmp_path):
    (tmp_path / "deeper").mkdir()
    open_with(project, json.dumps({"version": 1, "shared": {"SERIES": {"file": "./rain.csv"}}}), tmp_path)
    saved = json.loads(saved_text(project, tmp_path / "deeper" / "copy.qgz"))
    assert saved["shared"]["SERIES"] == {"file": "../rain.csv"}


def test_what_is_not_understood_is_named_and_kept(project, settings, form, tmp_path):
    odd = {"NEW": [1], "ESTIMATE": 99, "REALISATIONS": 10**7, "MAX_GAP": {"days": 3}}
    forms = {"infillstations": {"values": odd, "colour": 1}, "later": {"values": {"A": 1}}}
    open_with(project, json.dumps({"version": 1, "forms": forms, "other": {"a": 1}}), tmp_path)
    infill = form("infillstations")
    assert infill.refused == [*odd] and infill.inputs()["REALISATIONS"] == 20
    infill.fill({"INTERVAL": 80})
    saved = json.loads(saved_text(project, tmp_path / "copy.qgs"))
    assert saved["forms"]["infillstations"]["values"] == {**odd, "INTERVAL": 80}
    assert (saved["forms"]["later"], saved["other"]) == (forms["later"], {"a": 1})


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ('{"version": 2, "shared": {"SEED": 5}}', "newer"),
        ('{"version": 1, "runs": [3]}', "damaged"),
        ('{"version": 1, "forms": {"a": {"values": []}}}', "damaged"),
        ("[1", "damaged"),
    ],
)
def test_settings_that_cannot_be_read_are_not_overwritten(project, settings, tmp_path, text, reason):
    open_with(project, text, tmp_path)
    assert reason in settings.refusal and not settings.shared
    settings.shared["SEED"] = 9
    settings.touch()
    assert saved_text(project, tmp_path / "copy.qgs") == text


def test_a_project_in_which_the_panel_was_not_used_gets_no_entry(project, form, tmp_path):
    form("infillstations")
    assert not project.isDirty() and not saved_text(project, tmp_path / "plain.qgs")


def test_the_sample_presets_open(form):
    downscale, preset = form("downscalestations"), Presets(SAMPLES / "presets.json").of("downscalestations")
    assert downscale.take_preset(preset["Summer"]) == []
    assert downscale.preset() == preset["Summer"] and downscale.inputs()["MONTHS"] == [5, 6, 7]


def test_a_preset_cannot_set_a_layer_or_an_output(form):
    fields = form("randomfields")
    preset = {"OUTPUT": {"file": "/maps/a.tif"}, "MASK": {"layer": "a"}, "REALISATIONS": 5}
    assert fields.take_preset(preset) == ["OUTPUT", "MASK"]
    assert (fields.inputs()["MASK"], fields.inputs()["REALISATIONS"]) == (None, 5)


def test_saving_a_preset_keeps_all_else(qgis_app, tmp_path):
    path = tmp_path / "presets.json"
    path.write_text(
        '{"version": 1, "new": 1, "presets": {"a": {"Ξηρό": {"X": 1, "NEW": 2}, "b": {}}}}', "utf-8"
    )
    Presets(path).save("a", "Ξηρό", {"X": 3})
    Presets(path).remove("a", "b")
    assert json.loads(path.read_bytes()) == {
        "version": 1,
        "new": 1,
        "presets": {"a": {"Ξηρό": {"X": 3, "NEW": 2}}},
    }


@pytest.mark.parametrize("text", [b'{"version": 2, "presets": {}}', b'{"version": 1, "presets": 3}', b"\xff"])
def test_presets_that_cannot_be_read_are_not_overwritten(qgis_app, tmp_path, text):
    (tmp_path / "presets.json").write_bytes(text)
    with pytest.raises(StochosError, match=r"presets\.json cannot be read"):
        Presets(tmp_path / "presets.json").save("a", "b", {})
    assert (tmp_path / "presets.json").read_bytes() == text


@pytest.fixture
def past(algorithm, tmp_path):
    """``add`` notes a run that read and wrote files of these names."""
    history = History([])

    def path(name):
        return str(shutil.copy(SAMPLES / "given.csv", tmp_path / name))

    def add(name, series, **outputs):
        history.add(
            algorithm(name), {"SERIES": path(series)}, {key: path(one) for key, one in outputs.items()}, {}
        )

    return SimpleNamespace(history=history, path=path, add=add)


def test_only_the_fill_of_the_chosen_record_is_offered(past, algorithm):
    past.add("infillstations", "north", OUTPUT="north filled")
    past.add("infillstations", "south", OUTPUT="south filled")

    def offered(name):
        series = past.path(name)
        offers = offers_in(algorithm("aggregateseries"), {"SERIES": series}, series, past.history)
        return [Path(offer.inputs["SERIES"]).name for offer in offers]

    assert [*map(offered, ("north", "north filled", "east"))] == [["north filled"], ["north"], []]


def test_the_samples_hours_are_not_left_to_calibrate_another_record_unannounced(past, algorithm):
    past.history.add(
        algorithm("sampledata"), {}, {"OUTPUT": past.path("sample"), "FINE_SERIES": past.path("hours")}, {}
    )
    past.add("inspectseries", "sample", CLEANED="clean")
    past.add("aggregateseries", "own minutes", OUTPUT="own hours")

    def found(series, fine):
        inputs = {"SERIES": past.path(series), "FINE_SERIES": past.path(fine)}
        return leftovers(algorithm("downscalestations"), inputs, inputs["SERIES"], past.history)

    assert found("north", "hours") == ["FINE_SERIES"]
    assert found("sample", "hours") == found("clean", "hours") == found("north", "own hours") == []


def test_the_report_of_a_record_takes_no_result_of_its_synthetic_series(past):
    past.add("inspectseries", "north", OUTPUT="observed")
    past.add("generatecopula", "north", OUTPUT="synthetic")
    past.add("inspectseries", "synthetic", OUTPUT="made up")
    found = [latest_results(past.path(name), past.history)["INSPECTED"] for name in ("north", "synthetic")]
    assert [Path(path).name for path in found] == ["observed", "made up"]


def test_the_pilot_study_asks_for_its_storm(form):
    study = form("pilotstudy")
    study.fill({"SERIES": str(SAMPLES / "given.csv"), "STATIONS": str(SAMPLES / "stations.geojson")})
    assert "First day of the storm" in study.complaint()
    study.fill({"START": "2001-04-01", "END": "2001-04-03"})
    assert not study.complaint()


def test_a_cell_size_stays_in_its_own_form(form):
    form("downscalestations").fill({"CELL_SIZE": 0.05})
    assert values.plain(form("randomfields").inputs()["CELL_SIZE"]) is None
    assert form("downscalestations").inputs()["CELL_SIZE"] == 0.05


def test_a_file_that_is_written_again_loses_its_old_story(past):
    past.add("infillstations", "north", OUTPUT="filled")
    past.add("inspectseries", "filled", OUTPUT="statistics")
    past.add("infillstations", "south", OUTPUT="filled")
    assert past.history.fill(past.path("north")) is None
    assert latest_results(past.path("south"), past.history)["INSPECTED"] is None


def test_the_report_mixes_neither_records_nor_runs(past):
    past.add("inspectseries", "north", OUTPUT="statistics", CLEANED="clean")
    past.add("infillstations", "clean", OUTPUT="filled", OUTPUT_STATIONS="skill")
    past.add("randomfields", "filled", OUTPUT="old fields", SUMMARY="old summary")
    past.add("randomfields", "filled", OUTPUT="fields")
    past.add("inspectseries", "south", OUTPUT="other statistics")
    latest = latest_results(past.path("filled"), past.history)
    found = {name: Path(path).name for name, path in latest.items() if path}
    assert found == {"INSPECTED": "statistics", "SKILL": "skill", "FIELDS": "fields"}

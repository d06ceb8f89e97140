"""However a run ends, each output is either whole or as it was."""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from stochos.algorithms.destinations import Destination, check_apart
from stochos.algorithms.ogr import _gdal
from stochos.algorithms.outputs import Outputs
from stochos.engine import StochosError
from stochos.engine.io.staging import Staging, staged
from stochos.plugin.results import load_results

SAMPLES = Path(__file__).parent / "formats" / "1"
DRIVER = [sys.executable, Path(__file__).with_name("drive_limited.py")]
RECORD = {"SERIES": SAMPLES / "given.csv", "STATIONS": SAMPLES / "stations.geojson"}
DAY = {**RECORD, "START": "2001-04-01", "END": "2001-04-01", "REALISATIONS": 1}
FIELD = {**DAY, "FITTED_MODEL": SAMPLES / "field-model.json", "DEM": SAMPLES / "dem.tif", "CELL_SIZE": 4000}
INPUTS = {
    "infillstations": ({**DAY, "FITTED_MODEL": SAMPLES / "infill-model.json"}, "series.csv"),
    "randomfields": (FIELD, "fields.tif"),
    "downscalestations": ({**RECORD, "CELL_SIZE": 0.05}, "hourly.csv"),
}
LAYER_IS_WRITTEN = "stochos.algorithms.outputs:copy_out"
BAND_IS_WRITTEN = "stochos.engine.io.band_file:BandFile.write"
# For a file of each kind: its algorithm and output, and a function that ends while it is being written.
KINDS = {
    "series.csv": ("infillstations", "OUTPUT", "stochos.engine.io.csv_out:_write_rows"),
    "model.json": ("infillstations", "MODEL", "stochos.engine.io.models:_write"),
    "points.gpkg": ("infillstations", "OUTPUT_STATIONS", LAYER_IS_WRITTEN),
    "points.shp": ("infillstations", "OUTPUT_STATIONS", LAYER_IS_WRITTEN),
    "points.geojson": ("infillstations", "OUTPUT_STATIONS", LAYER_IS_WRITTEN),
    "points.csv": ("infillstations", "OUTPUT_STATIONS", LAYER_IS_WRITTEN),
    "tables.gpkg": ("infillstations", "OUTPUT_STATIONS", "stochos.algorithms.ogr:_copy_table"),
    "fields.tif": ("randomfields", "OUTPUT", BAND_IS_WRITTEN),
    "summary.tif": ("randomfields", "SUMMARY", BAND_IS_WRITTEN),
    "fields.nc": ("randomfields", "NETCDF", BAND_IS_WRITTEN),
    "surface.tif": ("downscalestations", "SURFACE", "stochos.engine.io.rasters:_read_back"),
    "report.html": ("downscalestations", "REPORT", "stochos.engine.report.page:Page.write"),
}


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def case(kind, folder, **changes):
    algorithm, output, _ = KINDS[kind]
    inputs, main = INPUTS[algorithm]
    where = table(folder / kind, "skill") if kind == "tables.gpkg" else folder / kind
    parameters = {**inputs, "OUTPUT": folder / main, output: where, **changes}
    return {"algorithm": algorithm, "parameters": parameters}


def run_case(run, kind, folder, **changes):
    one = case(kind, folder, **changes)
    return run(one["algorithm"], **one["parameters"])


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def rows(path, name):
    layer = QgsVectorLayer(f"{path}|layername={name}")
    return [feature["station"] for feature in layer.getFeatures()]


def started(cases):
    child = subprocess.Popen(DRIVER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    child.stdin.write(json.dumps(cases, default=str) + "\n")
    child.stdin.flush()
    return child


@pytest.fixture(autouse=True)
def empty_project(qgis_app):
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def written(run, tmp_path_factory):
    """A folder with the results of an earlier run for each kind, and the size of its largest file."""
    root, sizes = tmp_path_factory.mktemp("earlier"), {}
    for kind in KINDS:
        (root / kind).mkdir()
        run_case(run, kind, root / kind)
        sizes[kind] = max(path.stat().st_size for path in (root / kind).glob(kind.split(".")[0] + ".*"))
        for path in (root / kind).iterdir():
            if path.name != "tables.gpkg":
                path.write_text("earlier")
    with closing(sqlite3.connect(root / "tables.gpkg" / "tables.gpkg", isolation_level=None)) as database:
        database.execute("DELETE FROM skill WHERE fid > 2")
    return root, sizes


@pytest.fixture
def earlier(written, tmp_path):
    return shutil.copytree(written[0], tmp_path / "earlier")


def test_a_full_disk_leaves_the_earlier_files_and_says_so(written, earlier):
    # Libraries write a file's end as they close it, and that is where they hide a failure.
    limits = [(kind, size - 1) for kind, size in written[1].items()]
    limits += [(kind, size // 2) for kind, size in written[1].items() if kind.endswith((".tif", ".nc"))]
    with started([{**case(kind, earlier / kind), "disk": most} for kind, most in limits]) as child:
        messages = [json.loads(line) for line in child.stdout]
    assert len(messages) == len(limits) and child.returncode == 0
    for (kind, _), message in zip(limits, messages):
        assert "disk" in message and message.endswith("No output was changed."), kind
        if kind != "tables.gpkg":
            assert contents(earlier / kind) == contents(written[0] / kind), kind
    assert len(rows(earlier / "tables.gpkg" / "tables.gpkg", "skill")) == 2


def test_a_killed_run_leaves_the_earlier_files_and_the_next_one_clears_its_drafts(run, written, earlier):
    with started([{**case(kind, earlier / kind), "stall": KINDS[kind][2]} for kind in KINDS]) as child:
        try:
            assert [json.loads(child.stdout.readline()) for _ in KINDS] == ["stalled"] * len(KINDS)
        finally:
            child.kill()
    assert len(rows(earlier / "tables.gpkg" / "tables.gpkg", "skill")) == 2
    for kind in set(KINDS) - {"tables.gpkg"}:
        left = contents(earlier / kind)
        drafts = [name for name in left if name.endswith(".part")]
        assert drafts and left == {**contents(written[0] / kind), **dict.fromkeys(drafts, False)}, kind
    run_case(run, "points.shp", earlier / "points.shp")
    assert not list((earlier / "points.shp").glob(".*"))


def test_the_draft_of_a_run_that_is_still_going_is_left_alone(tmp_path):
    with staged(tmp_path / "rain.csv") as draft:
        draft.write_text("slow run")
        Staging().probe(tmp_path / "rain.csv")
    assert contents(tmp_path) == {"rain.csv": b"slow run"}


@pytest.mark.parametrize("kind", KINDS)
def test_cancelling_at_the_last_moment_leaves_the_earlier_files(run, written, earlier, monkeypatch, kind):
    feedback = QgsProcessingFeedback()
    draft = Staging.draft

    def draft_and_cancel(staging, final):
        if Path(final).name == kind or kind == "tables.gpkg":
            feedback.cancel()
        return draft(staging, final)

    monkeypatch.setattr(Staging, "draft", draft_and_cancel)
    with pytest.raises(QgsProcessingException, match=r"Cancelled\. No output was written"):
        run_case(run, kind, earlier / kind, feedback=feedback)
    assert contents(earlier / kind) == contents(written[0] / kind)


@pytest.mark.parametrize("has_links", [True, False])
def test_a_file_that_is_held_open_undoes_the_moves_before_it(run, earlier, monkeypatch, has_links):
    folder, replace = earlier / "points.shp", Path.replace
    (folder / "points.qix").write_text("index of the earlier")
    before = contents(folder)

    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    def as_on_windows(source, target):
        return refuse() if folder / "points.shp" in (source, target) else replace(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    if not has_links:
        monkeypatch.setattr(os, "link", refuse)
    with pytest.raises(QgsProcessingException, match=r"points\.shp cannot be replaced.*close it there"):
        run_case(run, "points.shp", folder, DETAILS=folder / "new.csv")
    assert contents(folder) == before
    monkeypatch.undo()
    run_case(run, "points.shp", folder)
    assert "points.qix" not in contents(folder) and b"earlier" not in contents(folder).values()


def test_a_table_that_cannot_be_written_undoes_the_files(run, tmp_path):
    for name in ("tables.gpkg", "series.csv"):
        (tmp_path / name).write_text("earlier")
    with pytest.raises(QgsProcessingException, match=r"tables\.gpkg cannot be written"):
        run_case(run, "tables.gpkg", tmp_path)
    assert contents(tmp_path) == {"tables.gpkg": b"earlier", "series.csv": b"earlier"}


@pytest.mark.parametrize("kind", ["points.gpkg", "points.shp", "points.geojson", "points.csv", "tables.gpkg"])
def test_a_layer_loads_from_its_destination_and_again_when_it_is_replaced(run, qgis_app, tmp_path, kind):
    where = str(case(kind, tmp_path)["parameters"]["OUTPUT_STATIONS"])
    output = QgsProcessingOutputLayerDefinition(where, QgsProject.instance())
    algorithm = qgis_app.processingRegistry().algorithmById("stochos:infillstations")
    stations = QgsProject.instance().addMapLayer(QgsVectorLayer(str(RECORD["STATIONS"])))
    for count in (7, 3):
        names = [feature["id"] for feature in stations.getFeatures()][:count]
        stations.setSubsetString(f"id IN {tuple(names)}")
        results = run_case(run, kind, tmp_path, OUTPUT_STATIONS=output, STATIONS=stations.id())
        layer = load_results(algorithm, results["context"], QgsProcessingFeedback())["OUTPUT_STATIONS"]
        assert layer.source().startswith(str(tmp_path / kind))
        assert [feature["station"] for feature in layer.getFeatures()] == names
    assert kind == "points.csv" or layer.renderer().type() == "RuleRenderer"


def test_a_table_leaves_the_others_of_its_geopackage_and_rows_can_be_appended(run, earlier):
    path = earlier / "tables.gpkg" / "tables.gpkg"
    layer = QgsVectorLayer(f"{path}|layername=skill")
    run_case(run, "tables.gpkg", path.parent, OUTPUT_STATIONS=table(path, "other"))
    assert (len(rows(path, "skill")), len(rows(path, "other"))) == (2, 7)
    appending = QgsProcessingOutputLayerDefinition(f"ogr://{layer.source()}")
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(layer.fields())
    mapping.setDestinationWkbType(layer.wkbType())
    appending.setRemappingDefinition(mapping)
    run_case(run, "tables.gpkg", path.parent, OUTPUT_STATIONS=appending)
    assert (len(rows(path, "skill")), len(rows(path, "other"))) == (9, 7)


@pytest.mark.parametrize(
    ("algorithm", "output", "name"),
    [
        ("infillstations", "OUTPUT", "RAIN.csv"),
        ("infillstations", "OUTPUT", "hard link.csv"),
        ("infillstations", "OUTPUT", "linked folder/rain.csv"),
        ("infillstations", "OUTPUT_STATIONS", "gauges.dbf"),
        ("infillstations", "OUTPUT_STATIONS", "dem.shp"),
        ("infillstations", "MODEL", "model.json"),
        ("randomfields", "OUTPUT", "dem.tif"),
        ("downscalestations", "OUTPUT", "mask"),
    ],
)
def test_an_output_that_would_change_an_input_is_refused(run, tmp_path, algorithm, output, name):
    for source, copy in (
        ("given.csv", "rain.csv"),
        ("dem.tif", "dem.tif"),
        ("field-model.json", "model.json"),
    ):
        shutil.copy(SAMPLES / source, tmp_path / copy)
    os.link(tmp_path / "rain.csv", tmp_path / "hard link.csv")
    (tmp_path / "linked folder").symlink_to(tmp_path)
    shutil.copy(tmp_path / "rain.csv", tmp_path / "dem.csv")
    (tmp_path / "dem.prj").write_text("the CRS of dem.csv")
    with _gdal() as gdal:
        for layer in ("gauges.shp", "mask.gpkg"):
            gdal.VectorTranslate(str(tmp_path / layer), str(RECORD["STATIONS"]))
        gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [str(tmp_path / "dem.tif")])
    own = {
        "infillstations": {"FITTED_MODEL": "model.json", "OUTPUT": "new.csv"},
        "randomfields": {"DEM": "mosaic.vrt"},
        "downscalestations": {"MASK": "mask.gpkg"},
    }[algorithm]
    series = "dem.csv" if name == "dem.shp" else "rain.csv"
    files = {"SERIES": series, "STATIONS": "gauges.shp", **own, output: name}
    with pytest.raises(QgsProcessingException, match=f"The output {output}, .* is also an input"):
        run(algorithm, **{key: tmp_path / file for key, file in files.items()})


def test_a_file_of_an_input_folder_is_not_replaced(tmp_path):
    outputs = [Destination("OUTPUT", "rain.csv", tmp_path / "rain.csv", True)]
    check_apart(outputs, [tmp_path])
    (tmp_path / "rain.csv").touch()
    with pytest.raises(StochosError, match="is also an input"):
        check_apart(outputs, [tmp_path])


def test_two_outputs_may_share_a_geopackage_only_as_different_tables(
    run, qgis_app, network, monitor, tmp_path
):
    path, series = tmp_path / "all.gpkg", tmp_path / "rain.csv"
    for stations in (path, table(path, "SHAPES")):
        with pytest.raises(QgsProcessingException, match="is also the output OUTPUT_STATIONS"):
            run("sampledata", OUTPUT=series, OUTPUT_STATIONS=stations, CATCHMENTS=table(path, "shapes"))
    algorithm, gauges = qgis_app.processingRegistry().algorithmById("stochos:sampledata"), network()[1]
    tables = {"OUTPUT_STATIONS": table(path, "gauges"), "CATCHMENTS": table(path, "shapes")}
    outputs = Outputs(algorithm, tables, QgsProcessingContext(), monitor)
    outputs.open([])
    outputs.points("OUTPUT_STATIONS", gauges.ids, {}, gauges)
    outputs.polygons("CATCHMENTS", {"basin": [(0, 0), (4, 0), (0, 3)]}, "EPSG:32627")
    outputs.close(keep=True)
    shapes = QgsVectorLayer(f"{path}|layername=shapes")
    assert rows(path, "gauges") == list(gauges.ids) and shapes.crs().authid() == "EPSG:32627"
    assert [feature.geometry().area() for feature in shapes.getFeatures()] == [6]

"""What all algorithms share, tried with one that copies its inputs to its outputs."""

import gzip
import json

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate
from stochos.algorithms import common, parameters
from stochos.algorithms.base import Algorithm
from stochos.engine.errors import StochosError
from stochos.engine.io.csv_out import write_series
from stochos.engine.report.page import Page

TABLE = "time,007,260\n2020-01-01,0,1.5\n2020-01-02,,2\n2020-01-03,3.25,0\n"
COPY = 'time,"007","260"\n2020-01-01,0,1.5\n2020-01-02,,2\n2020-01-03,3.25,0\n'
FIRST_TWO_DAYS = COPY.removesuffix("2020-01-03,3.25,0\n")


class Copy(Algorithm):
    NAME, TITLE, GROUP, HELP = "copy", "Copy", "Tests", ("Copies a series.",)

    def define(self):
        return [
            *common.series(),
            *common.stations(optional=True),
            parameters.text("FAIL", "Fail", "A message with which to fail once all is written."),
            parameters.table_output("OUTPUT", "Copy", "The series."),
            parameters.points_output("OUTPUT_STATIONS", "Stations", "The second value of each."),
            common.report(),
        ]

    def execute(self, job):
        series = job.series()
        write_series(job.outputs.path("OUTPUT"), series, np.isfinite(series.values))
        places = job.stations(series) if job.given("STATIONS") else None
        job.outputs.points("OUTPUT_STATIONS", series.ids, {"second": series.values[1]}, places)
        if job.outputs.wants("REPORT"):
            job.write_report(Page("Copy"))
        if job.given("FAIL"):
            raise StochosError(job.text("FAIL"))
        job.monitor.progress(1.0)


@pytest.fixture(autouse=True)
def copy_algorithm(qgis_app):
    provider = qgis_app.processingRegistry().providerById("stochos")
    provider.addAlgorithm(Copy())
    yield
    provider.refreshAlgorithms()
    QgsProject.instance().clear()


@pytest.fixture
def table(tmp_path):
    (tmp_path / "rain.csv").write_text(TABLE)
    return tmp_path / "rain.csv"


@pytest.fixture
def gauges(tmp_path):
    features = [
        {"type": "Feature", "properties": {"code": code}, "geometry": {"type": "Point", "coordinates": place}}
        for code, place in [(260, [5, 52, 10]), (7, [6, 53, 20])]
    ]
    (tmp_path / "gauges.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return tmp_path / "gauges.geojson"


@pytest.fixture
def copied(run, tmp_path):
    def copy(series):
        run("copy", SERIES=series, OUTPUT=tmp_path / "copy.csv")
        return (tmp_path / "copy.csv").read_text()

    return copy


def in_project(source, provider="ogr"):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), "rain", provider))


def memory_table():
    layer = in_project("None?field=time:date&field=007:double&field=260:double", "memory")
    for day, values in enumerate([[0, 1.5], [None, 2], [3.25, 0]], 1):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([QDate(2020, 1, day), *values])
        layer.dataProvider().addFeature(feature)
    return layer


def geopackage(path):
    context, options = QgsProject.instance().transformContext(), QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(memory_table(), str(path), context, options)
    return in_project(path)


@pytest.fixture(params=["csv", "quoted csv", "delimited text", "memory", "geopackage"])
def layer(request, table):
    if request.param == "quoted csv":
        table.write_text(COPY)
    if request.param == "delimited text":
        return in_project(f"{table.as_uri()}?type=csv&geomType=none", "delimitedtext")
    if request.param == "geopackage":
        return geopackage(table.with_suffix(".gpkg"))
    return memory_table() if request.param == "memory" else in_project(table)


def test_a_path_may_be_plain_or_gzipped(copied, table):
    table.with_suffix(".csv.gz").write_bytes(gzip.compress(TABLE.encode()))
    assert copied(table) == copied(table.with_suffix(".csv.gz")) == COPY


def test_every_kind_of_layer_gives_the_same(copied, layer):
    assert copied(layer.id()) == COPY


def test_a_filter_is_honoured(copied, layer):
    assert layer.setSubsetString(f"\"{layer.fields().names()[-3]}\" <> '2020-01-03'")
    assert copied(layer.id()) == FIRST_TWO_DAYS


def test_a_selection_is_honoured_only_when_asked(copied, layer):
    layer.selectByIds([feature.id() for feature in layer.getFeatures()][:-1])
    assert copied(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == FIRST_TWO_DAYS
    assert copied(layer.id()) == COPY


def test_a_filter_that_hides_a_header_which_qgis_took_for_data(copied, table):
    table.write_text("time,7,260\n2020-01-01,0,1.5\n2020-01-02,,2\n2020-01-03,3.25,0\n")
    layer = in_project(table)
    layer.setSubsetString(f"\"{layer.fields().names()[0]}\" LIKE '2020%'")
    if layer.fields().names()[0] == "time":  # newer releases of GDAL may find the header
        assert copied(layer.id()).startswith('time,"7","260"')
    else:
        with pytest.raises(QgsProcessingException, match="header"):
            copied(layer.id())


def test_unsaved_edits_are_read_and_the_file_is_left_alone(copied, table):
    table.write_text(COPY)
    layer = in_project(table)
    layer.startEditing()
    layer.changeAttributeValue(next(layer.getFeatures()).id(), 2, "9")
    assert copied(layer.id()) == COPY.replace("1.5", "9")
    assert table.read_text() == COPY
    layer.rollBack()


def test_numbers_as_ids_become_field_names(copied, table, tmp_path):
    copied(table)
    loaded = QgsVectorLayer(str(tmp_path / "copy.csv"))
    assert (loaded.fields().names(), loaded.featureCount()) == (["time", "007", "260"], 3)


@pytest.mark.parametrize("destination", ["TEMPORARY_OUTPUT", "points.gpkg", "points.shp"])
def test_stations_are_matched_and_written(run, table, gauges, tmp_path, destination):
    where = destination if destination.isupper() else tmp_path / destination
    results = run("copy", SERIES=table, STATIONS=gauges, OUTPUT="TEMPORARY_OUTPUT", OUTPUT_STATIONS=where)
    points = QgsProcessingUtils.mapLayerFromString(results["OUTPUT_STATIONS"], results["context"])
    found = [
        (one["station"], one["second"] or None, one.geometry().asPoint().x()) for one in points.getFeatures()
    ]
    assert found == [("007", None, 6), ("260", 2, 5)]
    assert results["OUTPUT"].endswith(".csv")


def test_the_crs_set_on_a_layer_overrules_that_of_its_file(run, table, gauges):
    stations = in_project(gauges)
    stations.setCrs(QgsCoordinateReferenceSystem("EPSG:4807"))  # grads from Paris
    temporary = dict.fromkeys(["OUTPUT", "OUTPUT_STATIONS"], "TEMPORARY_OUTPUT")
    results = run("copy", SERIES=table, STATIONS=stations.id(), **temporary)
    points = QgsProcessingUtils.mapLayerFromString(results["OUTPUT_STATIONS"], results["context"])
    assert next(points.getFeatures()).geometry().asPoint().y() == pytest.approx(0.9 * 53, abs=0.01)


def test_a_misspelt_parameter_is_refused(run, table):
    with pytest.raises(QgsProcessingException, match=r"no parameter STATION\. It has: SERIES"):
        run("copy", SERIES=table, STATION="x", OUTPUT="TEMPORARY_OUTPUT")


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        ({"OUTPUT": "rain.csv"}, "is also an input"),
        ({"OUTPUT": "link.csv"}, "is also an input"),
        ({"OUTPUT": "a.csv", "OUTPUT_STATIONS": "gauges.geojson"}, "is also an input"),
        ({"OUTPUT": "a.csv", "OUTPUT_STATIONS": "a.csv"}, "is also the output OUTPUT"),
        ({"OUTPUT": "a.gpkg"}, r"must be a \.csv file"),
        ({"OUTPUT": "a.csv", "REPORT": "absent/report.html"}, "Choose an existing folder"),
    ],
)
def test_a_bad_destination_is_refused(run, table, gauges, tmp_path, outputs, message):
    (tmp_path / "link.csv").symlink_to(table)
    before = {path: path.read_text() for path in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "copy", SERIES=table, STATIONS=gauges, **{name: tmp_path / file for name, file in outputs.items()}
        )
    assert {path: path.read_text() for path in tmp_path.iterdir()} == before


def test_a_gzipped_input_is_not_replaced(run, tmp_path):
    packed = tmp_path / "rain.csv.gz"
    packed.write_bytes(gzip.compress(TABLE.encode()))
    with pytest.raises(QgsProcessingException, match="is also an input"):
        run("copy", SERIES=packed, OUTPUT="TEMPORARY_OUTPUT", OUTPUT_STATIONS=packed)


def test_a_geopackage_takes_a_new_table_unless_it_holds_an_input(run, table, gauges, tmp_path):
    series = geopackage(tmp_path / "all.gpkg")
    new_table = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"new\" (geom)"
    rest = {"STATIONS": gauges, "OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_STATIONS": new_table}
    with pytest.raises(QgsProcessingException, match="is also an input"):
        run("copy", SERIES=series.id(), **rest)
    QgsProject.instance().clear()
    run("copy", SERIES=table, **rest)
    assert QgsVectorLayer(f"{tmp_path / 'all.gpkg'}|layername=new").featureCount() == 2


@pytest.mark.parametrize("ending", ["Broken", "Cancelled"])
def test_a_run_that_ends_badly_leaves_the_earlier_file_and_nothing_else(run, table, tmp_path, ending):
    (tmp_path / "copy.csv").write_text("earlier")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(feedback.cancel)
    files = {"OUTPUT": "copy.csv", "OUTPUT_STATIONS": "points.gpkg", "REPORT": "report.html"}
    outputs = {name: tmp_path / file for name, file in files.items()}
    with pytest.raises(QgsProcessingException, match=f"^{ending}"):
        run("copy", SERIES=table, FAIL="Broken" if ending == "Broken" else "", feedback=feedback, **outputs)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["copy.csv", "rain.csv"]
    assert (tmp_path / "copy.csv").read_text() == "earlier"


def test_warnings_reach_the_log_and_the_report_as_text(run, table, gauges, tmp_path):
    table.write_text(TABLE.replace("260", "<script>"))
    report = tmp_path / "report.html"
    results = run("copy", SERIES=table, STATIONS=gauges, OUTPUT="TEMPORARY_OUTPUT", REPORT=report)
    assert "columns of the series: <script>." in results["log"]
    assert "columns of the series: &lt;script&gt;." in report.read_text()
    assert "<script>" not in report.read_text()

"""Tables as people keep them, given to the algorithms as files and as layers."""

import openpyxl
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from stochos.algorithms import ALGORITHMS

CLEAN = 'time,"007",Zürich\n2020-01-13,0,1.5\n2020-01-14,,2\n2020-01-15,3.25,0\n'
MESSY = """Regen in mm

JAHR;MONAT;TAG;007;Zürich
2020;1;13;T;1,5
2020;1;14;-9999;2

2020;1;15;3,25;0
Summe;;;3,25;3,5"""
LONG = "station,time,rain\n007,2020-01-13,0\n007,2020-01-14,1\n007,2020-01-15,3.25\n260,2020-01-13,7\n"
WITH_SERIES = [
    kind.NAME
    for kind in ALGORITHMS
    if any(one.name() == "SERIES" and not one.isDestination() for one in kind().define())
]


@pytest.fixture
def copied(run, tmp_path):
    """The table as an algorithm sees it, and the log. Aggregating to the table's own step changes nothing."""

    def copy(series, **options):
        results = run("aggregateseries", SERIES=series, STEP="1d", OUTPUT=tmp_path / "copy.csv", **options)
        return (tmp_path / "copy.csv").read_text(encoding="utf-8"), results["log"]

    yield copy
    QgsProject.instance().clear()


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8", name="rain.csv"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path / name

    return save


def in_project(source, provider="ogr"):
    layer = QgsVectorLayer(str(source), "rain", provider)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize(
    ("encoding", "name"), [("utf-16", "rain.txt"), ("cp1252", "rain.csv"), ("utf-8", "rain.001")]
)
def test_a_messy_file_gives_the_clean_table_and_tells_of_codes_and_traces(copied, saved, encoding, name):
    table, log = copied(saved(MESSY, encoding, name))
    assert table == CLEAN
    assert "-9999 was taken as a code for a gap" in log
    assert "traces of rain, which count as zero" in log


def test_a_messy_file_gives_the_same_as_a_layer(copied, saved):
    assert copied(in_project(saved(MESSY)).id())[0] == CLEAN
    options = "type=csv&delimiter=;&geomType=none&encoding=windows-1252"
    uri = f"{saved(MESSY, 'cp1252', 'other.csv').as_uri()}?{options}"
    assert copied(in_project(uri, "delimitedtext").id())[0] == CLEAN
    assert copied(in_project(uri + "&skipLines=2", "delimitedtext").id())[0] == CLEAN


def test_the_sheet_of_a_layer_is_the_one_read(copied, tmp_path):
    book = openpyxl.Workbook()
    for sheet, text in ((book.active, LONG), (book.create_sheet("Rain"), CLEAN.replace('"', ""))):
        for line in text.splitlines():
            sheet.append(line.split(","))
    book.save(tmp_path / "rain.xlsx")
    assert copied(in_project(f"{tmp_path / 'rain.xlsx'}|layername=Rain").id())[0] == CLEAN


def test_part_of_a_delimited_text_layer_keeps_the_zeros_of_its_ids(copied, saved):
    layer = in_project(f"{saved(LONG).as_uri()}?type=csv&geomType=none", "delimitedtext")
    expected = 'time,"007"\n2020-01-13,0\n2020-01-14,1\n2020-01-15,3.25\n'
    layer.selectByExpression("rain < 5")
    assert copied(QgsProcessingFeatureSourceDefinition(layer.id(), True))[0] == expected
    layer.setSubsetString("rain < 5")
    assert copied(layer.id())[0] == expected


def test_part_of_a_layer_keeps_the_quotes_in_its_ids(copied, saved):
    text = CLEAN.replace("Zürich", '"a""b,c"')
    layer = in_project(saved(text + "2020-01-16,1,1\n"))
    layer.setSubsetString("\"time\" < '2020-01-16'")
    assert copied(layer.id())[0] == text


def test_a_cell_that_is_no_number_is_named(copied, saved):
    with pytest.raises(
        QgsProcessingException, match=r"rain\.csv: Row 4, column 007: '3\.25\?' is not a number"
    ):
        copied(saved(CLEAN.replace("3.25", "3.25?")))


def test_several_codes_in_one_file_are_gaps_and_a_real_999_stays(copied, saved):
    flows = [12, -999, 999, 9999.9, 700, -99.9]
    table, log = copied(
        saved("time,A\n" + "".join(f"2020-01-0{day},{flow}\n" for day, flow in enumerate(flows, 1)))
    )
    assert [row.split(",")[1] for row in table.split()[1:]] == ["12", "", "999", "", "700", ""]
    assert log.count("taken as a code for a gap") == 3


AMBIGUOUS = "date,A\n01/02/2020,1\n02/02/2020,2\n03/02/2020,3\n"


@pytest.mark.parametrize("algorithm", WITH_SERIES)
def test_every_algorithm_has_the_same_reader_and_its_option(run, saved, sample, algorithm, qgis_app):
    definitions = qgis_app.processingRegistry().algorithmById(f"stochos:{algorithm}").parameterDefinitions()
    known = {
        "STATIONS": sample["OUTPUT_STATIONS"],
        "SITES": sample["CATCHMENTS"],
        "SYNTHETIC": sample["OUTPUT"],
        "FINE_SERIES": sample["FINE_SERIES"],
        "STEP": "1mo",
        "DATE_ORDER": 0,
    }
    given = {one.name(): known[one.name()] for one in definitions if one.name() in known}
    assert "DATE_ORDER" in given
    with pytest.raises(QgsProcessingException, match=r"day first or month first.*DATE_ORDER"):
        run(algorithm, SERIES=saved(AMBIGUOUS, "utf-16", "rain.txt"), OUTPUT="TEMPORARY_OUTPUT", **given)


def test_the_option_settles_day_and_month(copied, saved):
    assert copied(saved(AMBIGUOUS), DATE_ORDER=1)[0] == "time,A\n2020-02-01,1\n2020-02-02,2\n2020-02-03,3\n"

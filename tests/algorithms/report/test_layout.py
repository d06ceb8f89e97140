"""The print layout: what it holds, that it can be opened again, and that making it is safe."""

import itertools
import math
import shutil
import time

import numpy as np
import pytest
import rasterio
from pyproj import Geod, Transformer
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsMapLayerStyle,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QPointF, QSize, QThread
from stochos.algorithms.report.pages import Pages


@pytest.fixture(scope="module")
def layout(report, tmp_path_factory):
    """From a copy of the project file, with nothing beside it."""
    project = QgsProject()
    assert project.read(str(shutil.copy(report["PROJECT"], tmp_path_factory.mktemp("moved"))))
    yield project.layoutManager().printLayouts()[0]
    project.removeAllMapLayers()
    project.clear()


def items(layout, *kinds):
    return sorted(
        (one for one in layout.items() if isinstance(one, kinds)), key=lambda one: (one.y(), one.x())
    )


def linked(frame, kind):
    (found,) = [one for one in items(frame.layout(), kind) if one.linkedMap() is frame]
    return found


def classes(frame):
    shader = frame.layers()[-1].renderer().shader().rasterShaderFunction()
    return [(item.value, item.color.name(), item.label) for item in shader.colorRampItemList()]


def test_every_map_has_its_layers_a_legend_a_true_scale_bar_and_a_true_north_arrow(layout):
    frames = items(layout, QgsLayoutItemMap)
    assert len(frames) == 3 + 2 + 5 + 4 + 8 + 1 + 7
    for frame in frames:
        assert frame.layers() and all(layer.isValid() for layer in frame.layers())
        assert {*linked(frame, QgsLayoutItemLegend).model().rootGroup().checkedLayers()} == {*frame.layers()}
        centre, per_mm = frame.extent().center(), frame.extent().width() / frame.rect().width()
        to_earth = Transformer.from_crs(frame.crs().toWkt(), 4326, always_xy=True)
        ends = [to_earth.transform(centre.x(), centre.y() + up * per_mm) for up in (0, 1)]
        top, _, metres = Geod(ellps="WGS84").inv(*ends[0], *ends[1])
        bar = linked(frame, QgsLayoutItemScaleBar)
        assert bar.unitLabel() == "km" and metres == pytest.approx(per_mm, rel=0.01)
        # The rest of the item is the room for its labels.
        assert 2 < bar.rect().width() - 2000 * bar.unitsPerSegment() / metres < 9
        turn = linked(frame, QgsLayoutItemPicture).pictureRotation()
        assert abs(top) > 15 and math.isclose(turn, -top, abs_tol=0.05)


def test_no_item_covers_another_or_leaves_its_page_and_tables_show_every_row(layout):
    kinds = QgsLayoutItemLabel, QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutFrame
    for page, own in itertools.groupby(items(layout, *kinds), lambda one: one.page()):
        boxes = [one.mapRectToScene(one.rect()).adjusted(0.3, 0.3, -0.3, -0.3) for one in own]
        paper = layout.pageCollection().page(page).sceneBoundingRect()
        assert all(paper.adjusted(10, 5, -10, -5).contains(box) for box in boxes)
        assert not [pair for pair in itertools.combinations(boxes, 2) if pair[0].intersects(pair[1])]
    for frame in items(layout, QgsLayoutFrame):
        table = frame.multiFrame()
        assert table.totalSize().height() <= frame.rect().height() + 0.01


def test_the_project_opens_without_a_question_about_transformations(run, results, tmp_path):
    with rasterio.open(shutil.copy(results["SUMMARY"], tmp_path), "r+") as raster:
        raster.crs, raster.transform = "EPSG:28992", rasterio.Affine(9000, 0, 50_000, 0, -9000, 560_000)
    files = {"OUTPUT": tmp_path / "dutch.pdf", "PROJECT": tmp_path / "dutch.qgz"}
    done = run("pilotreport", SUMMARY=tmp_path / "summary.tif", **files)
    assert "copied without its record" in done["log"]
    project = QgsProject.instance()
    assert project.read(str(files["PROJECT"])) and project.crs().authid() == "EPSG:28992"
    assert project.transformContext().hasTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs())


def test_maps_that_are_compared_share_their_classes(layout):
    frames = items(layout, QgsLayoutItemMap)
    assert all(classes(frames[place]) == classes(frames[5]) for place in range(8, 14))
    assert all(classes(frames[place]) == classes(frames[place + 1]) for place in range(14, 22, 2))


def test_a_cell_is_printed_in_the_colour_of_its_value(layout, report):
    frame, dots = items(layout, QgsLayoutItemMap)[5], 100 / 25.4
    image = QgsLayoutExporter(layout).renderPageToImage(frame.page(), QSize(), 100)
    corner, extent, right = frame.pagePos(), frame.extent(), []
    with rasterio.open(report["SUMMARY"]) as raster:
        for (row, column), value in np.ndenumerate(raster.read(1)):
            x, y = raster.xy(row, column)
            place = (
                QPointF(x - extent.xMinimum(), extent.yMaximum() - y) * frame.rect().width() / extent.width()
            )
            shown = image.pixelColor(((corner + place) * dots).toPoint()).name()
            right += [shown == colour for limit, colour, _ in classes(frame) if value <= limit][:1]
    assert len(right) > 100 and np.mean(right) > 0.85  # gauges and the region's outline cover the others


def in_background(algorithm, feedback):
    context, ended = QgsProcessingContext(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm, {}, context, feedback)
    task.executed.connect(lambda succeeded, _: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    while not ended:
        QCoreApplication.processEvents()
        time.sleep(0.01)
    return ended[0]


def study(record, **report):
    """A model that hands a temporary layer to the report."""
    model, source = QgsProcessingModelAlgorithm("study"), QgsProcessingModelChildParameterSource
    for name, values in (("inspectseries", {**record, "MAXIMUM": 987}), ("pilotreport", report)):
        child = QgsProcessingModelChildAlgorithm(f"stochos:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(str(value))])
        if values is report:
            child.addParameterSources("INSPECTED", [source.fromChildOutput("inspectseries", "OUTPUT")])
        model.addChildAlgorithm(child)
    return model


@pytest.fixture
def threads(monkeypatch):
    """Whether each page was made on the main thread."""
    found, fill = [], Pages.fill

    def watched(*arguments):
        found.append(QThread.currentThread() == QCoreApplication.instance().thread())
        fill(*arguments)

    monkeypatch.setattr(Pages, "fill", watched)
    return found


def test_a_model_in_the_background_gives_a_layout_that_outlives_its_inputs(
    record, results, tmp_path, text_of, threads
):
    project, before, after = QgsProject.instance(), QgsMapLayerStyle(), QgsMapLayerStyle()
    own = project.addMapLayer(QgsRasterLayer(str(results["COARSE"]), "mine"))
    before.readFromLayer(own)
    model = study(record, COARSE=own.id(), ADD_LAYOUT=True, OUTPUT=tmp_path / "model.pdf")
    feedback = QgsProcessingFeedback()
    assert in_background(model, feedback), feedback.textLog()
    assert threads and all(threads)
    assert "Greatest possible value 987" in text_of(tmp_path / "model.pdf")
    after.readFromLayer(own)
    assert after.xmlData() == before.xmlData() and own.name() == "mine"

    assert project.write(str(tmp_path / "mine.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "mine.qgz"))
    frames = items(project.layoutManager().layoutByName("Pilot study"), QgsLayoutItemMap)
    assert len(frames) == 7 and all(layer.isValid() for frame in frames for layer in frame.layers())
    assert frames[0].layers()[0].featureCount() == 7
    assert [layer.name() for layer in project.layerTreeRoot().checkedLayers()] == ["mine"]


def test_a_cancel_between_pages_leaves_nothing(record, tmp_path, monkeypatch):
    feedback = QgsProcessingFeedback()
    monkeypatch.setattr(Pages, "fill", lambda *_: feedback.cancel())
    model = study(record, ADD_LAYOUT=True, OUTPUT=tmp_path / "no.pdf", REPORT=tmp_path / "no.html")
    assert not in_background(model, feedback)
    QCoreApplication.processEvents()
    assert not [*tmp_path.iterdir()] and not QgsProject.instance().layoutManager().layouts()

"""Styles, judged by the colours that QGIS gives to values."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import CRS
from qgis.core import QgsFeature, QgsMeshLayer, QgsRasterLayer, QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from stochos.algorithms import styles
from stochos.engine.io.rasters import geotiff
from stochos.engine.report.legends import even_limits, rain_limits
from stochos.engine.series.grid import Grid

pytestmark = pytest.mark.usefixtures("qgis_app")


def drawn(folder, values, style):
    """The colour of each value, as the second band of a raster of one row."""
    grid = Grid(CRS(32631).to_wkt(), 5e5, 5e6, 10, 10, 1, len(values))
    with geotiff(folder / "row.tif", grid, ["other", "values"]) as raster:
        raster.write(np.array([[np.full(len(values), 1e6)], [values]], np.float32))
    layer = QgsRasterLayer(str(folder / "row.tif"))
    style(layer)
    block = layer.renderer().block(1, layer.extent(), len(values), 1)
    return [QColor.fromRgba(block.color(0, column)) for column in range(len(values))]


def test_dry_cells_are_white_gaps_clear_and_more_rain_is_darker(tmp_path):
    dry, gap, *wet = drawn(tmp_path, [0, np.nan, 0.001, 1.5, 8, 25, 90], styles.rain(2))
    assert [colour.alpha() for colour in (dry, gap, *wet)] == [255, 0, 255, 255, 255, 255, 255]
    assert dry.name() == "#ffffff"
    assert (np.diff([colour.lightness() for colour in (dry, *wet)]) < 0).all()


def test_a_raster_spans_the_ramp(tmp_path):
    colours = drawn(tmp_path, [-2, 3, 8], styles.raster(2))
    assert (colours[0].name(), colours[2].name()) == ("#440154", "#fde725")  # the ends of Viridis


@pytest.mark.parametrize("value", [0, -4, 0.37, np.nan])
def test_a_constant_band_is_drawn(tmp_path, value):
    assert drawn(tmp_path, [value] * 2, styles.raster(2))[0].alpha() == (0 if np.isnan(value) else 255)
    assert drawn(tmp_path, [value] * 2, styles.rain(2))[0].alpha() == (0 if np.isnan(value) else 255)


@pytest.mark.parametrize("values", [[0.1, 0.3, 0.7, None], [5.0, 5.0], [None], [-1e-7, 3e-7]])
def test_every_point_gets_one_symbol_and_empty_ones_are_grey(values):
    layer = QgsVectorLayer("Point?field=value:double", "points", "memory")
    layer.dataProvider().renameAttributes({0: 'a "b" or 1'})
    layer.updateFields()
    for value in values:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([value])
        layer.dataProvider().addFeature(feature)
    styles.graduated('a "b" or 1')(layer)
    renderer, context = layer.renderer(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    symbols = [renderer.symbolsForFeature(feature, context) for feature in layer.getFeatures()]
    renderer.stopRender(context)
    assert [symbol.color().saturation() == 0 for (symbol,) in symbols] == [value is None for value in values]


def test_the_legend_of_one_station_gives_its_value():
    layer = QgsVectorLayer("Point?field=nse:double", "points", "memory")
    feature = QgsFeature(layer.fields())
    feature.setAttributes([0.975])
    layer.dataProvider().addFeature(feature)
    styles.graduated("nse")(layer)
    assert [item.label() for item in layer.renderer().legendSymbolItems()] == ["nse: 0.975"]


def test_a_mesh_shows_rain_through_time(sample):
    layer = QgsMeshLayer(str(sample["GRID"]), "rain", "mdal")
    styles.mesh(True)(layer)
    settings, time = layer.rendererSettings(), layer.temporalProperties()
    shader = settings.scalarSettings(settings.activeScalarDatasetGroup()).colorRampShader()
    assert shader.shade(0.0)[1:] == (255, 255, 255, 255) != shader.shade(0.1)[1:]
    assert layer.crs().authid() == "EPSG:32627"
    assert time.isActive()
    assert time.timeExtent().begin().toString("yyyy-MM-dd") == "2011-01-01"


def test_limits_are_round():
    assert even_limits(0.13, 0.68) == [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]
    assert rain_limits(0, 42) == [0.5, 1, 2, 3, 5, 10, 20, 30]
    assert rain_limits(640, 1010) == [650, 700, 750, 800, 850, 900, 950, 1000]


@given(st.floats(-1e6, 1e6, width=32), st.floats(0, 1e6, width=32))
def test_few_limits_enclose_any_range(low, span):
    limits = even_limits(low, low + span)
    slack = 1e-9 * (abs(low) + span)
    assert limits[0] - slack <= low <= low + span <= limits[-1] + slack
    assert 2 <= len(limits) <= 8
    assert (np.diff(limits) > 0).all()

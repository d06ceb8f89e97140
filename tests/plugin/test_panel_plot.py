"""What the plot is given to draw."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtGui import QColor
from stochos.engine import StochosError, read_series
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.plugin.plot.chart import Chart
from stochos.plugin.plot.drawing import Colours
from stochos.plugin.plot.ensemble import cell_picture
from stochos.plugin.plot.record import paired, read_details
from stochos.plugin.plot.subjects import Cell
from stochos.plugin.plot.traces import Traces, edges, extremes, time_ticks

SAMPLES = Path(__file__).resolve().parents[1] / "formats" / "1"


@pytest.fixture
def fill():
    return *(read_series(SAMPLES / name) for name in ("given.csv", "series.csv")), read_details(
        SAMPLES / "details.csv"
    )


def test_a_fill_of_a_period_lands_on_its_own_steps(fill):
    record, _, details = fill
    filling = paired(*fill)
    assert record.axis.labels(filling.steps) == list(details["time"])
    assert [record.ids[column] for column in filling.columns] == list(details["station"])


@pytest.mark.parametrize("value", [np.nan, 123.0])
def test_a_fill_is_refused_if_one_value_of_the_record_differs(fill, value):
    record = fill[0]
    record.values[record.axis.period("2001-04-01").start, 0] = value
    with pytest.raises(StochosError, match="not of this record"):
        paired(*fill)


@pytest.mark.parametrize(("column", "value"), [("value", 77.0), ("time", "1999-01-01"), ("station", "S6")])
def test_the_details_of_another_run_are_refused(fill, column, value):
    fill[2].loc[1, column] = value
    with pytest.raises(StochosError, match="not of this record"):
        paired(*fill)


def test_a_cell_comes_from_the_fields_under_their_summary():
    with rasterio.open(SAMPLES / "fields.tif") as raster:
        x, y = raster.xy(2, 1)
        expected = raster.read()[:, 2, 1].reshape(-1, int(raster.tags()["REALISATIONS"]))
    cells = [Cell(name, SAMPLES / name, x, y) for name in ("summary.tif", "given.csv", "fields.tif")]
    np.testing.assert_array_equal(cell_picture(cells, Monitor()).traces.members, expected)
    with pytest.raises(StochosError, match="neither a station"):
        cell_picture(cells[:1], Monitor())


def test_fields_with_bands_taken_out_are_refused(tmp_path):
    with rasterio.open(SAMPLES / "fields.tif") as whole:
        count = int(whole.tags()["REALISATIONS"])
        with rasterio.open(tmp_path / "part.tif", "w", **{**whole.profile, "count": count}) as part:
            part.descriptions = whole.descriptions[-count:]
            part.update_tags(**whole.tags())
        cell = Cell("part", tmp_path / "part.tif", *whole.xy(1, 1))
    with pytest.raises(StochosError, match="not as Stochos wrote"):
        cell_picture([cell], Monitor())


@given(st.integers(0, 2**32 - 1), st.integers(1, 400), st.integers(1, 50))
def test_thinning_covers_every_step_and_loses_no_peak(seed, length, pixels):
    rng = np.random.default_rng(seed)
    values = np.where(rng.random(length + 9) < 0.5, np.nan, rng.normal(size=length + 9))
    at = edges(4, 4 + length, pixels)
    assert (at[0], at[-1], len(at) - 1) == (4, 4 + length, min(length, pixels))
    for start, stop, *found in zip(at, at[1:], *extremes(values, at)):
        known = [value for value in values[start:stop] if not np.isnan(value)] or [np.nan]
        np.testing.assert_equal(found, [min(known), max(known)])


@given(st.sampled_from(["10min", "1h", "1d", "1w", "1mo", "1y"]), st.integers(0, 999), st.integers(1, 50_000))
def test_a_tick_has_the_time_of_its_step(step, first, count):
    axis = TimeAxis.starting("1990-01-01", step, first + count)
    ticks = time_ticks(axis, first, first + count, 6)
    assert len(ticks) <= 8
    for place, text in ticks:
        assert first <= place < first + count and axis.labels([place])[0].startswith(text.replace(" ", "T"))


@pytest.mark.parametrize("is_rain", [True, False])
def test_one_peak_in_a_million_steps_is_drawn_and_read(qgis_app, is_rain):
    values, chart = np.zeros(1_000_000), Chart()
    values[750_000] = 9.5
    chart.resize(600, 200)
    chart.plot(Traces(TimeAxis.starting("2001-01-01", "1h", len(values)), values, is_rain=is_rain))
    image, blue = chart.grab().toImage(), Colours.of(QColor("black")).values
    (x,) = {x for x in range(600) if image.pixelColor(x, 100) == blue}
    assert 430 < x < 470
    assert any("Observed: 9.5" in chart.reading_at(x + shift) for shift in (-1, 0, 1))


def test_bars_of_rain_stand_on_zero_where_no_step_is_dry(qgis_app):
    chart = Chart()
    chart.resize(600, 200)
    chart.plot(Traces(TimeAxis.starting("2001-01-01", "1d", 2), np.array([20.0, 40.0]), is_rain=True))
    image, blue = chart.grab().toImage(), Colours.of(QColor("black")).values
    low, high = (sum(image.pixelColor(x, y) == blue for y in range(200)) for x in (190, 460))
    assert low > 0 and high == pytest.approx(2 * low, abs=2)

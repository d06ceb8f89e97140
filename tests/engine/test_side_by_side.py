"""Libraries that are not thread-safe, used from several threads."""

import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from stochos.engine.errors import Cancelled
from stochos.engine.io.netcdf_lock import locked_dataset
from stochos.engine.monitor import Monitor
from stochos.engine.report.charts import panels
from stochos.engine.report.page import Page


@pytest.fixture(autouse=True)
def frequent_switches():
    before = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(before)


def formula_page(number, count=1):
    """The labels of a logarithmic axis are formulas."""
    page, (figure, axes) = Page("Formulas"), panels(1, count, height=1.5)
    for panel in axes:
        panel.semilogy([10.0 ** (20 * number), 10.0 ** (20 * number + 15)])
    page.chart(figure, "A line.")
    return page


def test_charts_drawn_at_once_are_those_drawn_alone(tmp_path):
    def written(number):
        formula_page(number).write(tmp_path / f"{number}.html", settings=[], warnings=[])
        return (tmp_path / f"{number}.html").read_bytes()

    with ThreadPoolExecutor(3) as executor:
        together = [*executor.map(written, range(3))]
    assert together == [*map(written, range(3))]


def test_a_cancel_stops_a_chart_between_its_panels(tmp_path):
    looks = []
    monitor = Monitor(is_cancelled=lambda: looks.append(1) or len(looks) > 2)
    with pytest.raises(Cancelled):
        formula_page(0, 3).write(tmp_path / "page.html", settings=[], warnings=[], monitor=monitor)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kind", ["NETCDF4", "NETCDF3_64BIT_OFFSET"])
def test_netcdf_files_are_written_and_read_at_once(tmp_path, kind):
    def there_and_back(number):
        with locked_dataset(tmp_path / f"{number}.nc", "w", format=kind) as file:
            file.createDimension("x", 500)
            file.createVariable("rain", "f8", ("x",))[:] = np.arange(500) + number
            file["rain"].units = f"{number} mm"
        with locked_dataset(tmp_path / f"{number}.nc") as file:
            return file.variables["rain"].units, file["rain"][-1], len(file.dimensions["x"])

    with ThreadPoolExecutor(4) as executor:
        found = [*executor.map(there_and_back, range(100))]
    assert found == [(f"{number} mm", 499 + number, 500) for number in range(100)]

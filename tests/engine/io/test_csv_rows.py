"""Compiled rows against Python's own formatting."""

import math
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from stochos.engine.errors import Cancelled
from stochos.engine.io import csv_rows
from stochos.engine.io.csv_out import write_details, write_ensemble, write_series
from stochos.engine.io.csv_rows import joined, number_keys, row_bytes, text_keys, time_keys
from stochos.engine.monitor import Monitor
from stochos.engine.series.axis import TimeAxis
from stochos.engine.series.calendars import DAYS_360, NO_LEAP
from stochos.engine.series.series import Series
from stochos.engine.series.step import Step

COUNT = 20_000


def with_neighbours(values):
    return np.concatenate([values, np.nextafter(values, 0), np.nextafter(values, np.inf)])


def decimals(random, digits, ending=""):
    pairs = zip(random.integers(10 ** (digits - 1), 10**digits, COUNT), random.integers(-30, 20, COUNT))
    return np.array([float(f"{whole}{ending}e{power}") for whole, power in pairs])


NUMBERS = {
    "any bits": lambda random: random.integers(0, 2**64, COUNT, np.uint64).view(np.float64),
    "everyday": lambda random: random.normal(size=COUNT) * 10.0 ** random.integers(-8, 19, COUNT),
    "readings": lambda random: random.gamma(0.5, 20, COUNT).round(1),
    "single precision": lambda random: random.gamma(0.5, 2000, COUNT).astype(np.float32).astype(float),
    "halves": lambda random: random.integers(0, 10**9, COUNT) / 2.0 ** random.integers(0, 30, COUNT),
    "ties at seven digits": lambda random: with_neighbours(decimals(random, 7, "5")),
    "sixteen digits": lambda random: decimals(random, 16),
    "powers of two": lambda random: with_neighbours(2.0 ** np.arange(-1074, 1024)),
    "powers of ten": lambda random: with_neighbours([float(f"1e{power}") for power in range(-323, 309)]),
    "nines": lambda random: with_neighbours([float(f"9.9999995e{power}") for power in range(-300, 300)]),
}


def by_python(value, is_exact):
    if not math.isfinite(value):
        return ""
    return repr(value).removesuffix(".0") if is_exact else f"{value + 0.0:.7g}"


def lines(keys):
    return [line[:-1] for line in row_bytes(keys, np.full((len(keys), 1), np.nan)).decode().splitlines()]


@pytest.fixture(scope="module", autouse=True)
def always_compiled():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(csv_rows, "_FEW_CELLS", 0)
        yield


@pytest.mark.parametrize("is_exact", [False, True])
@pytest.mark.parametrize("kind", NUMBERS)
def test_numbers_are_spelt_as_python_spells_them(kind, is_exact):
    values = NUMBERS[kind](np.random.default_rng(1))[:, None]
    found = row_bytes(number_keys(np.arange(len(values))), values, np.full(values.shape, is_exact))
    wanted = [f"{row},{by_python(value, is_exact)}" for row, value in enumerate(values[:, 0].tolist())]
    assert found.decode().splitlines() == wanted


@given(st.lists(st.tuples(st.floats(), st.booleans()), min_size=1, max_size=6))
def test_any_row_is_spelt_as_python_spells_it(cells):
    values, exact = (np.array([part, part]) for part in zip(*cells))
    row = ",".join(by_python(*cell) for cell in cells)
    assert row_bytes(text_keys(["Ζ", "long"]), values, exact).decode() == f"Ζ,{row}\nlong,{row}\n"


@pytest.mark.parametrize("kind", ["readings", "single precision", "halves"])
def test_usual_numbers_hardly_need_python(kind, monkeypatch):
    left = []
    monkeypatch.setattr(csv_rows, "_plain_rows", lambda *row: left.append(row) or b"")
    values = NUMBERS[kind](np.random.default_rng(2)).reshape(-1, 2)
    row_bytes(number_keys(np.arange(len(values))), values, np.tile([True, False], (len(values), 1)))
    assert len(left) <= 5


def test_tables_are_written_without_numba(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setitem(sys.modules, "stochos.engine.io.number_kernels", None)
    monkeypatch.setattr(csv_rows, "_FEW_CELLS", 0)
    monkeypatch.setattr(csv_rows, "_has_numba", csv_rows._has_numba.__wrapped__)
    values, exact = np.array([[1 / 3, 1 / 3, np.inf]]), np.array([[False, True, False]])
    assert row_bytes(text_keys(["a"]), values, exact) == b"a,0.3333333,0.3333333333333333,\n"


@pytest.mark.parametrize(
    "axis",
    [
        TimeAxis.starting("0001-01-01", "1y", 12_000),
        TimeAxis.starting("1969-12-25", "7min", 4000),
        TimeAxis.starting("9999-01-01T08:00:05", "1d", 800, NO_LEAP),
        TimeAxis.starting("2020-01-01", "1w", 110, DAYS_360),
        TimeAxis(-63_000_000_000, Step(12, "month"), 60),
    ],
)
def test_time_keys_are_the_labels(axis):
    assert lines(joined("7,", time_keys(axis, np.arange(len(axis))))) == [f"7,{at}" for at in axis.labels()]


def test_blocks_join_up_and_a_cancel_stops_them(tmp_path, monkeypatch):
    monkeypatch.setattr(csv_rows, "CELLS_AT_ONCE", 35)
    values = np.random.default_rng(3).normal(size=(50, 2))
    series, marked = Series(TimeAxis.starting("2020-01-01", "1h", 50), ("A", "b,c"), values), values > 0
    rows = [*zip(series.axis.labels(), values.tolist())]
    table = [",".join([time, *(by_python(value, value > 0) for value in row)]) for time, row in rows]
    cells = [(time, name, value) for time, row in rows for name, value in zip(["A", '"b,c"'], row)]
    details = [f"{time},{name},{value:.7g}" for time, name, value in cells if value > 0]
    for write, arguments, wanted in [
        (write_series, (series, marked), table),
        (write_ensemble, ([series] * 2, marked), [f"{number},{row}" for number in (1, 2) for row in table]),
        (write_details, (series, marked, {"value": values}), details),
    ]:
        write(tmp_path / "table.csv", *arguments)
        assert (tmp_path / "table.csv").read_text().splitlines()[1:] == wanted
        with pytest.raises(Cancelled):
            write(tmp_path / "table.csv", *arguments, Monitor(is_cancelled=lambda: True))

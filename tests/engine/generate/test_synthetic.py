"""The time axis of synthetic series, and their writing in pieces."""

import numpy as np
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.generate.synthetic import Synthetic, synthetic_axis
from stochos.engine.io.synthetic_out import write_synthetic
from stochos.engine.series.calendars import DAYS_360
from stochos.engine.series.step import Step


def counting(axis, **options):
    def pieces(realisation):
        yield from np.array_split(100.0 * realisation + np.arange(len(axis))[:, None], 2)

    return Synthetic(axis, ("a",), pieces, **options)


@pytest.mark.parametrize(
    ("step", "count"), [("1y", 4), ("1mo", 48), ("1w", 208), ("1d", 1461), ("10min", 1461 * 144)]
)
def test_four_years_hold_their_steps(step, count):
    assert len(synthetic_axis(Step.parse(step), 2001, 4)) == count


def test_a_model_calendar_is_kept():
    assert len(synthetic_axis(Step.parse("1d"), 2001, 4, DAYS_360)) == 1440


def test_an_ensemble_runs_past_the_year_9999(tmp_path, monitor):
    write_synthetic(tmp_path / "a.csv", counting(synthetic_axis(Step.parse("1y"), 9999, 2)), 2, monitor)
    assert (tmp_path / "a.csv").read_text().split() == [
        "realisation,time,a",
        "1,9999-01-01,0",
        "1,10000-01-01,1",
        "2,9999-01-01,100",
        "2,10000-01-01,101",
    ]


def test_a_series_with_no_dates_numbers_its_steps(tmp_path, monitor):
    made = counting(synthetic_axis(Step.parse("1y"), 2001, 3), is_dated=False)
    write_synthetic(tmp_path / "a.csv", made, None, monitor)
    assert (tmp_path / "a.csv").read_text().split() == ["time,a", "1,0", "2,1", "3,2"]


def test_the_head_is_the_start_of_the_whole():
    made = counting(synthetic_axis(Step.parse("1mo"), 2001, 1))
    assert made.head(1, 8).values[:, 0].tolist() == [*range(100, 108)]
    assert len(made.head().axis) == 12


def test_too_much_is_refused():
    with pytest.raises(StochosError, match="pass the year"):
        synthetic_axis(Step.parse("1y"), 2001, 999_000)
    with pytest.raises(StochosError, match="pass the limit"):
        counting(synthetic_axis(Step.parse("5min"), 2001, 10_000)).check_size(10)

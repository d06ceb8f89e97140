import numpy as np
import pytest
from stochos.engine.errors import StochosError
from stochos.engine.scaling.calibration import pool
from stochos.engine.scaling.downscaling import downscale
from stochos.engine.scaling.moments import Statistics
from stochos.engine.series.aggregate import totals
from stochos.engine.series.step import Step

DAY = Step.parse("1d")


@pytest.mark.parametrize("published", [False, True])
@pytest.mark.parametrize("threshold", [0.0, 0.5])
def test_a_gauge_calibrated_on_itself_gets_its_measured_statistics(
    hourly_rain, plain_statistics, monitor, published, threshold
):
    hours = hourly_rain(gauges=1)
    options = {"wet_threshold": threshold, "published": published, "months": (1, 2, 3), "monitor": monitor}
    found = downscale(totals(hours, DAY), "1h", fine=hours, **options).estimate.value
    winter = hours.values[hours.axis.months() <= 3]
    np.testing.assert_allclose(found, plain_statistics(np.where(winter < threshold, 0, winter)), rtol=1e-6)


def test_fine_gauges_mend_a_climate_of_short_showers(hourly_rain, plain_statistics):
    hours, others = hourly_rain(memory=1.0), hourly_rain(memory=1.0, seed=2)
    truth = Statistics(*plain_statistics(hours.values))
    plain, calibrated = (downscale(totals(hours, DAY), "1h", fine=fine).estimate for fine in (None, others))
    assert np.abs(plain.value.logs() - truth.logs()).mean() > 0.15
    assert np.abs(calibrated.value.logs() - truth.logs()).max() < 0.08
    assert np.all(np.less(calibrated.lower, truth) & np.less(truth, calibrated.upper))


def test_months_become_days_with_a_daily_gauge(hourly_rain, plain_statistics, monitor):
    days = totals(hourly_rain(gauges=4, years=12), DAY)
    months = totals(days.select(["a"]), Step.parse("1mo"))
    _, lower, upper = downscale(months, "1d", fine=days.select(["b", "c", "d"]), monitor=monitor).estimate
    truth = plain_statistics(days.values[:, :1])
    assert np.all((lower < truth) & (truth < upper))
    assert "rest mostly on the fine series" in monitor.warnings[0]


def test_a_fine_step_above_the_target_calibrates_part_of_the_way(hourly_rain, monitor):
    hours = hourly_rain(gauges=1)
    found = downscale(totals(hours, DAY), "10min", fine=hours, monitor=monitor).estimate
    from_hours = downscale(hours, "10min").estimate
    np.testing.assert_allclose(found.value, from_hours.value)
    assert np.all(np.subtract(found.upper, found.lower) > np.subtract(from_hours.upper, from_hours.lower))
    assert "down to 1h only" in monitor.warnings[0]


def test_a_short_fine_gauge_is_left_out(hourly_rain, monitor):
    hours = hourly_rain(gauges=2)
    days = totals(hours, DAY)
    hours.values[24 * 35 :, 1] = np.nan
    assert downscale(days, "1h", fine=hours, monitor=monitor).plan.calibration.ids == ("a",)
    assert monitor.warnings[0].startswith("Fine gauges that were not used: b.")


def test_a_fine_series_that_cannot_help_is_refused(hourly_rain):
    hours = hourly_rain(gauges=1)
    days = totals(hours, DAY)
    with pytest.raises(StochosError, match="has a step of 1d, which cannot calibrate"):
        downscale(days, "1h", fine=days)
    with pytest.raises(StochosError, match="dry steps as zeros"):
        downscale(days, "1h", fine=hours.with_values(np.where(hours.values > 0, hours.values, np.nan)))


def test_pooled_intervals_hold_nine_new_gauges_in_ten():
    random, noise = np.random.default_rng(1), np.array([0.02, 0.05, 0.05, 0.3])
    inside = []
    for _ in range(2000):
        shift, spread, _ = pool(0.4 + random.normal(0, np.hypot(0.1, noise)), noise, usual=0.1)
        inside.append(abs(random.normal(0.4, 0.1) - shift) < 1.645 * spread)
    assert np.mean(inside) == pytest.approx(0.9, abs=0.04)


def test_equally_good_gauges_pool_to_their_mean():
    shift, _, others = pool(np.array([0.1, 0.2, 0.6]), np.full(3, 0.05), usual=0.1)
    np.testing.assert_allclose([shift, *others], [0.3, 0.4, 0.35, 0.15])

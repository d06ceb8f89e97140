"""Every generator's realisations are the same in any order, on threads, and from a pickled copy."""

import pickle
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from stochos.engine.errors import Cancelled
from stochos.engine.generate.copula.fitting import fit_copula_model
from stochos.engine.generate.copula.options import CopulaOptions
from stochos.engine.generate.copula.simulation import Generator
from stochos.engine.generate.coupling.fitting import fit_disaggregation
from stochos.engine.generate.coupling.options import CouplingOptions, FineModel
from stochos.engine.generate.nonparametric.model import fit_nonparametric_model
from stochos.engine.generate.nonparametric.options import NonparametricOptions
from stochos.engine.generate.nonparametric.simulation import Simulation
from stochos.engine.generate.portable import Recent
from stochos.engine.generate.rain.model import fit_rain_model
from stochos.engine.generate.rain.simulation import fine_series
from stochos.engine.generate.sma.column_fit import SmaOptions
from stochos.engine.generate.sma.fitting import fit_columns
from stochos.engine.generate.sma.model import synthetic_of
from stochos.engine.generate.synthetic import axis_of
from stochos.engine.monitor import Monitor
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.step import Step
from stochos.engine.stats.climacogram.models import Markov


def months(network):
    return network("flow", count=2, steps=360, memory=0.7, step="1mo")[0]


def copula(network, monitor):
    model = fit_copula_model(network("rain", count=1, steps=1500)[0], CopulaOptions(), monitor)
    return Generator(model, monitor).series(start_year=2001, years=15, seed=1)


def sma(network, monitor):
    record = months(network)
    columns = fit_columns(record, SmaOptions((Markov,)), 600, monitor)[1]
    return synthetic_of(columns, axis_of(record.axis.step, 2001, 600), 1, monitor=monitor)


def nonparametric(network, monitor):
    model = fit_nonparametric_model(months(network), NonparametricOptions(), monitor)
    return Simulation(model, 1, monitor).series(2001, 400)


def coupled(network, monitor):
    """Three realisations need more than one pool."""
    record = months(network)
    years = aggregate(
        network("flow", count=2, steps=1200, step="1mo")[0], Aggregation(Step(12, "month"), "sum"), monitor
    )
    options = CouplingOptions(statistic="sum", model=FineModel.LOG_PAR1)
    return fit_disaggregation([years], record, options, 1, monitor).series()


def rain(network, monitor):
    days, stations = network("rain", count=2, steps=200)[:2]
    return fine_series(fit_rain_model(days, Step.parse("6h"), monitor, stations=stations), 1)


@pytest.mark.parametrize("generator", [copula, sma, nonparametric, coupled, rain])
def test_a_realisation_depends_on_its_number_alone(generator, network):
    cancels = []
    monitor = Monitor(is_cancelled=lambda: bool(cancels)).aside()
    synthetic = generator(network, monitor)
    warnings, fresh = [*monitor.warnings], pickle.dumps(synthetic)
    with ThreadPoolExecutor(4) as threads:
        together = [one.values for one in threads.map(synthetic.head, range(4))]
    cancels.append(True)  # it stops a slow piece here, and does not travel with a copy
    if generator is not rain:
        with pytest.raises(Cancelled):
            next(synthetic.pieces(9))
    used = pickle.dumps(synthetic)
    for copy in map(pickle.loads, (fresh, used)):
        for number in (3, 0, 2):
            np.testing.assert_array_equal(copy.head(number).values, together[number])
    assert not np.array_equal(together[0], together[1])
    assert monitor.warnings == warnings
    assert len(used) < 1_000_000


def test_threads_that_ask_together_share_one_making():
    made = []

    def make(key):
        made.append(key)
        time.sleep(0.01)
        return -key

    recent = Recent(make, 2)
    with ThreadPoolExecutor(4) as threads:
        assert [*threads.map(recent, [1, 2, 1, 2])] == [-1, -2, -1, -2]
    assert [*map(recent, [2, 1, 3, 1, 2])] == [-2, -1, -3, -1, -2]
    assert sorted(made[:2]) + made[2:] == [1, 2, 3, 2]


def test_a_failed_making_is_tried_again():
    divisors = iter([0, 2])
    recent = Recent(lambda key: key / next(divisors), 1)
    with pytest.raises(ZeroDivisionError):
        recent(6)
    assert recent(6) == 3

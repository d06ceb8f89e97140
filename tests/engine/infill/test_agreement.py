import numpy as np
import pytest
from stochos.engine import NetworkModel
from stochos.engine.infill.agreement import Disagreement, disagreements
from stochos.engine.monitor import Monitor

GAP = slice(1000, 1365)


def with_gap(values, gap=GAP):
    given = values.copy()
    given[gap, 0] = np.nan
    return given


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("variable", ["rain", "flow", "temperature"])
def test_the_true_values_are_not_at_odds_with_their_neighbours(network, variable, seed):
    whole = network(variable, steps=4000, memory=0.9, seed=seed)[0].values
    assert not list(disagreements(with_gap(whole), whole, Monitor()))


@pytest.mark.parametrize("error", [-4, 4])
def test_a_wrong_level_is_found_once(network, error):
    whole = network("temperature", steps=4000)[0].values
    filled = whole.copy()
    filled[GAP, 0] += error
    best = 1 + np.argmax(np.corrcoef(whole.T)[0, 1:])
    assert list(disagreements(with_gap(whole), filled, Monitor())) == [Disagreement(0, GAP, best)]


def test_neighbours_that_are_absent_constant_or_unrelated_say_nothing(network):
    whole = network("temperature", count=4, steps=4000)[0].values
    whole[GAP, 1], whole[:, 2], whole[:, 3] = np.nan, 7, whole[::-1, 3].copy()
    filled = whole.copy()
    filled[GAP, 0] += 40
    assert not list(disagreements(with_gap(whole), filled, Monitor()))


def test_infilling_names_the_gap_in_which_a_neighbour_drifts(network):
    series, stations = network("temperature", count=4, steps=4000)
    given = with_gap(series.values)
    model = NetworkModel.fit(series.with_values(given), stations)
    given[GAP, 1 + np.argmax(np.corrcoef(series.values.T)[0, 1:])] += 6
    first, last = series.axis.labels([1000, 1364])
    with pytest.warns(UserWarning, match=f"{series.ids[0]} from {first} to {last} .*may have drifted"):
        model.infill(series.with_values(given))

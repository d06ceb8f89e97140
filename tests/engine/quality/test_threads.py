"""Stations on threads give what they give one after the other."""

import numpy as np
from stochos.engine import parallel
from stochos.engine.monitor import Monitor
from stochos.engine.quality import spikes_shape
from stochos.engine.quality.inspection import inspect
from stochos.engine.quality.spikes import remove_spikes
from stochos.engine.quality.spikes_rule import Settings
from stochos.engine.series.aggregate import Aggregation, aggregate
from stochos.engine.series.step import Step


def test_results_and_messages_do_not_depend_on_the_threads(network, monkeypatch):
    (rain, stations), (flow, _) = network("rain", steps=800), network("flow", 4, memory=0.99, step="1h")
    rain.values[100:200, [2, 5]], rain.values[[300, 400], [1, 6]] = 0.0, 150.0
    flow.values[[200, 900, 1200], [0, 2, 3]] *= 30
    outcomes = []
    for threads in (1, 3):
        monkeypatch.setattr(parallel, "thread_count", lambda threads=threads: threads)
        told = []
        monitor = Monitor(on_note=told.append, on_warning=told.append)
        flags, smooth = inspect(rain, stations, monitor).flags, remove_spikes(flow, Settings(), monitor)
        months = aggregate(rain, Aggregation(Step.parse("1mo")), monitor)
        outcomes.append(
            (flags, smooth.changes, smooth.series.values.tobytes(), months.values.tobytes(), told)
        )
    assert len(outcomes[0][0]) >= 4 and len(outcomes[0][1]) >= 3
    assert outcomes[0] == outcomes[1]


def test_sharpness_does_not_depend_on_the_blocks(monkeypatch):
    values = np.random.default_rng(1).lognormal(size=2000)
    whole = spikes_shape.sharpness(values)
    monkeypatch.setattr(spikes_shape, "_AT_ONCE", 7)
    np.testing.assert_array_equal(spikes_shape.sharpness(values), whole)

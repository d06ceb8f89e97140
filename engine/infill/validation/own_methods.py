"""The toolbox's own algorithms, fitted and run with their defaults on a task."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...fields.fitting import fit_field_model
from ...fields.sites import Sites, simulate_sites
from ...monitor import Monitor
from ...series.stations import Stations
from ...stats.options import FitOptions
from ...stats.record import Record
from ...stats.scores import ensemble_bounds
from ..filled import Filler
from ..filling import Filling
from ..fitting import fit_infill_model
from ..gaps import gap_lengths
from ..sampling.filling import SamplingFilling
from ..single.filling import SeriesFilling
from ..single.fitting import fit_series_model
from ..single.options import SeriesOptions
from .task import INTERVAL, MEMBERS, Answer, Task

_FIELD_MEMBERS = 59  # the third least and the third most then enclose 90%


def from_stations(task: Task, monitor: Monitor) -> Answer:
    """As ``infillstations``."""
    stations = _stations(task)
    series = task.series.select(stations.ids)
    model = fit_infill_model(series, stations, _options(task), monitor.part(0.0, 0.7))
    return _answer(Filling(model, series, None, monitor), task, monitor.part(0.7, 1.0))


def from_series(task: Task, monitor: Monitor) -> Answer:
    """As ``infillseries``."""
    series = task.series.select(task.target_ids)
    options = SeriesOptions(kind=task.kind, wet_threshold=task.wet_threshold)
    model = fit_series_model(series, options, monitor.part(0.0, 0.5))
    return _answer(SeriesFilling(model, series, None, monitor), task, monitor.part(0.5, 1.0))


def by_sampling(task: Task, monitor: Monitor) -> Answer:
    """As ``infillsampling``, whose only estimate is the mean."""
    longest = int(gap_lengths(np.isnan(task.series.values))[task.cells].max())  # longer ones only cost time
    filling = SamplingFilling.of(task.series, task.target_ids, monitor.part(0.0, 0.3), longest_gap=longest)
    return _answer(filling, replace(task, estimate="mean"), monitor.part(0.3, 1.0))


def from_field(task: Task, monitor: Monitor) -> Answer:
    """As ``simulatesites``, at gauges that the model has never seen. The estimate is the ensemble's mean."""
    stations, options, ids = _stations(task), _options(task), task.series.ids
    heights = dict(zip(ids, np.full(len(ids), np.nan) if task.heights is None else task.heights))
    unseen = stations.select(task.target_ids)
    used = stations.select([name for name in stations.ids if name not in unseen.ids])
    series = task.series.select(used.ids)
    record = Record.of(series, used, options, 1, monitor)
    fitted, wanted = (np.array([heights[name] for name in one.ids]) for one in (record.stations, unseen))
    model = fit_field_model(record, fitted, options, True, monitor.part(0.0, 0.4))
    sites, whole = Sites(unseen.ids, np.ones(len(unseen), int), unseen.lon, unseen.lat), series.axis.period()
    runs = simulate_sites(
        model, series, whole, sites, wanted, _FIELD_MEMBERS, task.seed, monitor.part(0.4, 1)
    )
    members = np.array([task.picked(run).astype(np.float32) for run in runs])
    return Answer(members.mean(axis=0, dtype=float), members, ensemble_bounds(members, INTERVAL))


def _answer(filler: Filler, task: Task, monitor: Monitor) -> Answer:
    filled = filler.estimates(task.estimate, INTERVAL, task.seed, monitor.part(0.0, 0.5))
    members = [task.picked(one) for one in filler.realisations(MEMBERS, task.seed, monitor.part(0.5, 1.0))]
    bounds = task.picked(filled.lower), task.picked(filled.upper)
    return Answer(task.picked(filled.estimate), np.array(members), bounds)


def _options(task: Task) -> FitOptions:
    return FitOptions(kind=task.kind, wet_threshold=task.wet_threshold)


def _stations(task: Task) -> Stations:
    if task.stations is None:
        raise AssertionError("methods that need places are refused without them")
    return task.stations

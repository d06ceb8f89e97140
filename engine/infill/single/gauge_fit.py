"""The fit of one series: its distribution, then its memory, then its volatility."""

from __future__ import annotations

import numpy as np

from ...monitor import Monitor
from ...parallel import random_stream
from ...stats.record import Observations
from ...stats.serial.laws import monthly_law, smooth_law
from ...stats.serial.learning import learn
from ...stats.serial.memory import Memory
from ...stats.serial.volatility import learn_volatility
from ...stats.serial.waves import Clock, visible_waves
from .correlations import equivalent_structure, latent_structure, published_structure
from .model import Gauge
from .options import SeriesOptions
from .solution import evidence_of

# A fit has streams of its own, so that a saved model and a fresh one give the same result for any seed.
FIT_SEED = 0


def fit_gauge(
    record: Observations, family: str, clock: Clock, options: SeriesOptions, monitor: Monitor
) -> Gauge:
    """``record`` has one column."""
    values = record.series.values[:, 0]
    waves = visible_waves(clock.axis, np.isfinite(values), annual=options.annual, daily=options.daily)
    if options.published:
        law = monthly_law(record, family, waves, clock, monitor)
        actual = published_structure(values, clock, options.structure, by_month=len(law.marginals) > 1)
        memory = Memory.following(equivalent_structure(actual, law), len(values))
        return Gauge(record.kind, law, actual, memory, dry_is_exact=True)

    law = smooth_law(record, family, waves, clock, monitor.part(0.0, 0.2))
    monitor.check()
    evidence = evidence_of(law.at(clock), values, clock, dry_is_exact=False)
    monitor.check()
    correlation = latent_structure(evidence, options.structure)
    monitor.check()
    memory = Memory.following(correlation, len(values))
    # Where most steps are dry, learning gains next to nothing for five times the work.
    if evidence.dry.sum() > evidence.exact.sum():
        return Gauge(record.kind, law, correlation, memory)
    if not options.structure:
        memory = learn(memory, evidence, waves, random_stream(FIT_SEED, 1), monitor.part(0.2, 0.9))
    volatility = learn_volatility(memory, evidence, random_stream(FIT_SEED, 2), monitor)
    return Gauge(record.kind, law, correlation, memory, volatility=volatility)

"""How often ``compareseries`` blames a true generator, and how often it finds a known fault.

python3 benchmarks/comparison_verdicts.py [TRIALS]

Each trial draws a new record from a known process, and new pieces from that process or a faulty copy of it.
"""

import sys

import numpy as np
from comparison_models import Climate
from network_data import QUIET, print_table
from stochos.engine.generate.comparison.judging import Verdict
from stochos.engine.generate.comparison.reference import Options
from stochos.engine.generate.comparison.study import THOROUGH, compare
from stochos.engine.generate.comparison.wording import cautions

CLIMATES = {
    "Annual flow, 60 years": Climate("1y", 60, 1, 0.1, 0.4, 0.0, 0.3),
    "Monthly flow, 50 years": Climate("1mo", 50, 1, 0.6, 0.3, 0.0, 0.5),
    "Monthly flow, 50 years, 10 gauges": Climate("1mo", 50, 10, 0.6, 0.3, 0.7, 0.5),
    "Daily rain, 15 years, 3 gauges, rounded, 10% gaps": Climate(
        "1d", 15, 3, 0.4, 0.03, 0.7, 1.3, 0.6, 0.1, 0.1
    ),
    "Arid daily rain, 10 years, rounded": Climate("1d", 10, 1, 0.4, 0.03, 0.0, 1.5, 0.96, 0.5),
}
FAULTS = {
    "No memory between years": lambda climate: {"slow": 0.0},
    "Half the memory between steps": lambda climate: climate.step != "1y" and {"memory": climate.memory / 2},
    "No cross-correlation": lambda climate: climate.stations > 1 and {"link": 0.0},
    "Light tail": lambda climate: {"cap": 2.3 if climate.dry else 1.3},
    "Drizzle": lambda climate: climate.dry and {"drizzle": 0.1},
    "30% too high": lambda climate: {"unit": 1.3},
    "One gauge 50% too high": lambda climate: (
        climate.stations > 1 and {"unit": np.r_[1.5, np.ones(climate.stations - 1)]}
    ),
}


def outcome(record, realisations):
    """Whether anything is warned of, whether anything is at least doubtful, and the share in the band."""
    comparison = compare(record, realisations, Options(), THOROUGH, QUIET)
    is_warned = any("A verdict needs" not in text for text in cautions(comparison))
    is_doubted = is_warned or any(one.verdict is Verdict.DOUBTFUL for one in comparison.findings)
    outside = np.concatenate([one.is_outside[np.isfinite(one.lower)] for one in comparison.findings])
    return is_warned, is_doubted, 1 - outside.mean()


def shares(climate, trials, pieces, **fault):
    found = [outcome(climate.record(seed), climate.ensemble(seed, pieces, **fault)) for seed in range(trials)]
    return np.mean(found, axis=0)


def cell(found):
    return "{:.0%} ({:.0%})".format(*found)


def alarms(climate, trials):
    found = [shares(climate, trials // fewer, pieces) for pieces, fewer in ((5, 1), (20, 1), (60, 2))]
    return [*map(cell, found), f"{found[1][2]:.0%}"]


def replayed(climate, seed):
    """The record's own years, drawn at random."""
    record, rng = climate.record(seed), np.random.default_rng(seed)
    years = np.split(record.values, np.flatnonzero(np.diff(record.axis.years())) + 1)
    for _ in range(20):
        drawn = np.vstack([years[year] for year in rng.integers(0, len(years), len(years) + 1)])
        yield [record.with_values(drawn[: len(record.axis)])]


def faults(climate, trials):
    for fault in FAULTS.values():
        yield cell(shares(climate, trials, 20, **fault(climate))) if fault(climate) else ""
    found = [outcome(climate.record(seed), replayed(climate, seed))[0] for seed in range(trials)]
    yield f"{np.mean(found):.0%}"


if __name__ == "__main__":
    trials = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    rows = ([name, *alarms(one, trials)] for name, one in CLIMATES.items())
    print_table(["True generator", "5 pieces", "20 pieces", "60 pieces", "In the band of 20"], rows)
    rows = ([name, *faults(one, trials // 5)] for name, one in CLIMATES.items())
    print_table(["Record", *FAULTS, "Years of the record, redrawn"], rows)

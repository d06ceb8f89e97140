"""Count the flags on untouched records, then plant faults in them and count those that are found.

python3 benchmarks/inspection_errors.py DATA
"""

import sys

import inspection_faults as faults
import numpy as np
from network_data import QUIET, load, print_table
from stochos.engine.quality.anomalies import steps_per_day
from stochos.engine.quality.flags import Check
from stochos.engine.quality.infilling import likely_totals
from stochos.engine.quality.inspection import inspect

# The name, the folder, the first and last year, and what the checks are given.
CASES = [
    ("Rain, NL", "knmi-daily-precip", "2011", "2024", "places"),
    ("Rain, Trentino", "trentino-daily-precip", "1958", "2007", "places"),
    ("The same, no places", "trentino-daily-precip", "1958", "2007", "series"),
    ("Rain, NL, each gauge alone", "knmi-daily-precip", "2011", "2024", "one station"),
    ("Hourly rain, NL", "knmi-hourly-precip", "2018", "2024", "places"),
    ("Temperature, Trentino", "trentino-daily-tmax", "1958", "2007", "places"),
    ("Flow, Danube", "danube-daily-flow", "1960", "2009", "places"),
    ("Hourly wind, NL", "knmi-hourly-wind", "2011", "2024", "places"),
]
FAR_OUT = [Check.IMPOSSIBLE, Check.OUTLIER]
ZEROS = [Check.FALSE_ZERO, Check.STUCK]
# The name, the fault, the checks that may find it, and the records whose folder has these words.
FAULTS = [
    ("Ten times the highest value", faults.absurd, FAR_OUT, ""),
    ("A high value times ten", faults.slipped_point, FAR_OUT, ""),
    ("The highest value on a low step", faults.stray, FAR_OUT, ""),
    ("Stuck for 14 days, or 24 hours", faults.stuck, [Check.STUCK], ""),
    ("Zeros for 30 days", faults.zeros(30), ZEROS, ""),
    ("Zeros for 90 days", faults.zeros(90), ZEROS, ""),
    ("One total after a gap", faults.total(np.nan), [Check.TOTAL], "precip"),
    ("Totals after all 30 gaps", faults.habit, [Check.TOTAL], "precip"),
    ("One total after zeros", faults.total(0.0), [Check.TOTAL], "daily-precip"),
    ("Unread weekends for two years", faults.weekends, [Check.TOTAL], "daily-precip"),
    ("Shifted throughout", faults.shifted(None), [Check.SHIFT], ""),
    ("Shifted for a year", faults.shifted(365), [Check.SHIFT], ""),
]
PLANTED = 40  # stations at least, in rounds that each leave five in six untouched


def masks(series, stations, given):
    """For each check, the values that it flags."""
    if given == "one station":
        parts = [inspect(series.select([name]), None, QUIET) for name in series.ids]
    else:
        parts = [inspect(series, stations if given == "places" else None, QUIET)]
    return {check: np.hstack([part.flagged([check]) for part in parts]) for check in Check}


def untouched(name, series, stations, given):
    found, count = masks(series, stations, given), np.isfinite(series.values).sum()
    return [name, f"{count:,}", *(f"{found[check].sum():,}" for check in Check)]


def hit_rate(plant, checks, series, stations, given):
    """The share of the faulty values that are flagged, averaged over the stations."""
    rng, count, shares = np.random.default_rng(3), len(series.ids), []
    each_round = max(1, count // 6) if Check.SHIFT in checks else count
    while len(shares) < (PLANTED // 2 if Check.SHIFT in checks else PLANTED):
        values = series.values.copy()
        chosen = rng.permutation(count)[:each_round]
        planted = {one: plant(values[:, one], steps_per_day(series.axis), rng) for one in chosen}
        found = masks(series.with_values(values), stations, given)
        flagged = np.any([found[check] for check in checks], axis=0)
        for station, steps in planted.items():
            if len(steps):
                shares.append(flagged[steps, station].sum() / np.isfinite(values[steps, station]).sum())
    return f"{np.mean(shares):.0%}"


def random_gaps(name, series, stations):
    """Totals flagged after gaps that hide nothing, in records of two years with a tenth of the days lost."""
    rng, day = np.random.default_rng(5), steps_per_day(series.axis)
    gaps = flags = warned = records = 0
    for start in range(0, len(series.axis) - 729 * day, 730 * day):
        for length in (1, 3, 10, 30):
            part = series.cut(slice(start, start + 730 * day))
            lost = rng.random((730 // length + 1, len(part.ids))) < 0.1
            lost = lost.repeat(length * day, axis=0)[: len(part.axis)]
            part = part.with_values(np.where(lost, np.nan, part.values))
            found = inspect(part, stations, QUIET).of([Check.TOTAL])
            gaps += np.sum(np.diff(np.isnan(part.values).astype(int), axis=0) < 0)
            flags += sum(lost[flag.stop - 2, flag.station] for flag in found)
            warned += bool(likely_totals(part, stations, QUIET))
            records += 1
    return [name, f"{gaps:,}", str(flags), f"{warned} of {records}"]


if __name__ == "__main__":
    records = [(*load(sys.argv[1], *case[1:4]), case[4]) for case in CASES]
    names = [case[0] for case in CASES]
    print_table(
        ["Record", "Values", *(f"`{check.value}`" for check in Check)],
        (untouched(name, *record) for name, record in zip(names, records)),
    )
    print_table(
        ["Fault", *names],
        (
            [name]
            + [hit_rate(plant, checks, *one) if words in case[1] else "" for case, one in zip(CASES, records)]
            for name, plant, checks, words in FAULTS
        ),
    )
    rain = [
        (case[0], *one[:2]) for case, one in zip(CASES, records) if "precip" in case[1] and one[2] == "places"
    ]
    print_table(
        ["Record", "Gaps", "Flagged as totals", "Records warned of"], (random_gaps(*one) for one in rain)
    )

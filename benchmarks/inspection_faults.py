"""Faults to plant in a record. Each changes a station's values and gives the steps that should be flagged."""

import numpy as np

TRIES = 2000
HIDDEN_RAIN = 10.0  # mm; a total that hides less does little harm


def stretch(values, length, rng, suits=lambda part: True):
    """A random run of known values that suits the fault, or an empty one."""
    for start in rng.integers(1, max(2, len(values) - length), TRIES):
        part = values[start : start + length]
        if np.isfinite(values[start - 1 : start + length]).all() and suits(part):
            return np.arange(start, start + length)
    return np.arange(0)


def absurd(values, day, rng):
    """Ten times the station's highest value."""
    steps = stretch(values, 1, rng)
    values[steps] = 10 * np.nanmax(values)
    return steps


def stuck(values, day, rng):
    """A value other than zero for 14 days, or for 24 hours."""
    steps = stretch(values, 14 if day == 1 else day, rng, lambda part: part[0] != 0)
    values[steps] = values[steps[:1]]
    return steps


def zeros(days):
    def plant(values, day, rng):
        steps = stretch(values, days * day, rng)
        values[steps] = 0
        return steps

    return plant


def total(filler):
    """Three days that hold 10 mm or more become ``filler``, and their rain is added to the next step."""

    def plant(values, day, rng):
        steps = stretch(values, 3 * day + 1, rng, lambda part: part[:-1].sum() >= HIDDEN_RAIN)
        values[steps[-1:]], values[steps[:-1]] = values[steps].sum(), filler
        return steps[-1:]

    return plant


def habit(values, day, rng):
    """Thirty gaps of three days all end in a total. Those that hide 10 mm or more are scored."""
    harmful = []
    for _ in range(30):
        steps = stretch(values, 3 * day + 1, rng)
        if values[steps[:-1]].sum() >= HIDDEN_RAIN:
            harmful.append(steps[-1])
        values[steps[-1:]], values[steps[:-1]] = values[steps].sum(), np.nan
    return np.array(harmful, int)


def weekends(values, day, rng):
    """For two years, two days of each week are zero and their rain is added to the third."""
    weeks = stretch(values, 104 * 7, rng).reshape(-1, 7)
    hidden = values[weeks[:, :2]].sum(axis=1)
    values[weeks[:, 2]] += hidden
    values[weeks[:, :2]] = 0
    return weeks[hidden > 0, 2]


def stray(values, day, rng):
    """The station's highest value, put on a step below its median."""
    median = np.nanmedian(values)
    steps = stretch(values, 1, rng, lambda part: part[0] <= median)
    values[steps] = np.nanmax(values)
    return steps


def slipped_point(values, day, rng):
    """A value of the highest tenth, multiplied by ten."""
    high = np.nanquantile(values[values > 0], 0.9)
    steps = stretch(values, 1, rng, lambda part: part[0] >= high)
    values[steps] *= 10
    return steps


def shifted(days):
    """A day early or late, for so many days or with None for the whole record."""

    def plant(values, day, rng):
        steps = stretch(values, days * day, rng) if days else np.arange(len(values))
        values[steps] = np.roll(values, rng.choice([-day, day]))[steps]
        return steps

    return plant

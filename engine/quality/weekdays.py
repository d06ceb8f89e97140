"""Days of the week on which a rain gauge is not read, though zero is written."""

from __future__ import annotations

import numpy as np
from scipy.special import bdtr

from ..arrays import Array
from .flags import runs

_CHANCE = 1e-6
_MOST_WETNESS = 0.25  # of the other days'
_SLIPS = 0.1  # the share of unread days that are read all the same
_SPANS = (26, 52, 208)  # weeks; a dry climate needs the longer to show a habit


def unread_days(values: Array) -> Array:
    """Marks the one or two days of the week that, for a span of weeks, are hardly ever wet.

    Weather knows no weekdays, so each wet day falls on any of them with the same chance.
    """
    weeks = np.r_[values, np.full(-len(values) % 7, np.nan)].reshape(-1, 7)
    unread = np.zeros(weeks.shape, bool)
    for span in _SPANS:
        firsts = np.unique(np.minimum(np.arange(0, len(weeks), span // 4), max(0, len(weeks) - span)))
        stops = np.minimum(firsts + span, len(weeks))
        wet, known = (_counts(mask, firsts, stops) for mask in (weeks > 0, np.isfinite(weeks)))
        for window, day in np.argwhere(_too_dry(wet, known)):
            unread[firsts[window] : stops[window], day] = True
    for day in range(7):
        for start, stop in zip(*runs(unread[:, day])):
            unread[start:stop, day] = _habit(weeks[start:stop], day)
    return unread.ravel()[: len(values)]


def _habit(weeks: Array, day: int) -> Array:
    """Marks the stretch of these weeks in which the day is likeliest unread, since a span may overshoot."""
    wet = np.sum(weeks > 0) / np.isfinite(weeks).sum()
    if_dry = np.log((1 - _SLIPS * wet) / (1 - wet))
    gains = np.r_[0.0, np.cumsum(np.log(_SLIPS) * (weeks[:, day] > 0) + if_dry * (weeks[:, day] == 0))]
    stop = np.argmax(gains - np.minimum.accumulate(gains))
    return (np.arange(len(weeks)) >= np.argmin(gains[: stop + 1])) & (np.arange(len(weeks)) < stop)


def _counts(mask: Array, firsts: Array, stops: Array) -> Array:
    running = np.cumsum(np.vstack([np.zeros(7, int), mask]), axis=0)
    return running[stops] - running[firsts]


def _too_dry(wet: Array, known: Array) -> Array:
    """(window, weekday): whether a day, alone or with the next or the last, has too few of the wet days."""
    all_wet, shares = wet.sum(axis=1, keepdims=True), known / np.maximum(known.sum(axis=1, keepdims=True), 1)
    rare = wet < _MOST_WETNESS * shares * all_wet
    both = bdtr(wet + np.roll(wet, 1, axis=1), all_wet, np.minimum(shares + np.roll(shares, 1, axis=1), 1))
    pair = (both < _CHANCE) & rare & np.roll(rare, 1, axis=1)
    return (rare & (bdtr(wet, all_wet, shares) < _CHANCE)) | pair | np.roll(pair, -1, axis=1)

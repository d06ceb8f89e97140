"""Which places can be downscaled, and what the user must be told of them."""

from __future__ import annotations

from enum import IntFlag, auto
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import StochosError, listing, sentences
from ..language import tr
from ..monitor import Monitor
from ..parallel import slices
from ..series.calendars import DAY
from ..series.step import Step
from . import constants
from .exponents import LEAST_WET
from .request import Method, Request
from .sample import Sample

LEAST_TOTALS = 30
_LEAST_AT_OWN_STEP = 3
_LEAST_VARIATION = 0.6  # standard deviation over mean; daily rain has 1.3 to 5, wind 0.5
_LEAST_DRY_SHARE = 0.05
_MOST_PERSISTENCE = 0.65  # daily rain has under 0.5, river flow over 0.8
_LEAST_LEFT = 0.02  # of the wet totals, by the threshold; beyond lies the bare tail of a fitted law
_MOST_NAMED = 8


class Remark(IntFlag):
    EMPTY = auto()
    SHORT = auto()
    TOO_DRY = auto()
    ONE_VALUE = auto()
    NOT_RAIN = auto()
    THINNED_OUT = auto()
    SCATTERED = auto()
    DRY_SEASON = auto()
    FEW_WET = auto()
    LACKS_MONTHS = auto()
    SELDOM_DRY = auto()
    PERSISTENT = auto()
    INCOMPLETE = auto()


SET_ASIDE = Remark.DRY_SEASON - 1  # all that are listed before it
# What was found at some places, and what follows.
_WORDS = {
    Remark.EMPTY: (tr("have no values"), tr("They are left empty.")),
    Remark.SHORT: (
        tr("have fewer than {least_totals} totals in the chosen months", least_totals=LEAST_TOTALS),
        tr("They are left empty. Give a longer record or choose more months."),
    ),
    Remark.TOO_DRY: (
        tr("have fewer than {least_wet} wet totals in all", least_wet=LEAST_WET),
        tr("They are left empty. Give a longer record or lower the wet threshold."),
    ),
    Remark.ONE_VALUE: (
        tr("have the same value in every wet step"),
        tr("They are left empty. Give amounts of rain."),
    ),
    Remark.NOT_RAIN: (
        tr("vary too little or too slowly to be rain"),
        tr("They are left empty. For other variables choose the published method."),
    ),
    Remark.THINNED_OUT: (
        tr(
            "pass the wet threshold in under {least_left:.0%} of their rainy target steps",
            least_left=_LEAST_LEFT,
        ),
        tr("They are left empty. Lower the threshold: it is a depth over one target step."),
    ),
    Remark.SCATTERED: (
        tr("have too few totals in a row"),
        tr("They are left empty. Give a record with fewer gaps."),
    ),
    Remark.DRY_SEASON: (
        tr("are always dry in the chosen months"),
        tr("They stay dry, with no L-moment ratios and no intervals."),
    ),
    Remark.FEW_WET: (
        tr("have fewer than {least_wet} wet totals in the chosen months", least_wet=LEAST_WET),
        tr("Their results are rough. The default method borrows what it can from their whole year."),
    ),
    Remark.LACKS_MONTHS: (
        tr("have no value at all in some of the chosen months"),
        tr("Their statistics hold only for the months that they cover."),
    ),
    Remark.SELDOM_DRY: (
        tr(
            "are dry in under {least_dry_share:.0%} of their steps, unlike the gauges behind the method",
            least_dry_share=_LEAST_DRY_SHARE,
        ),
        tr("Their errors may pass the intervals. For model output, set a wet threshold such as 0.1 mm."),
    ),
    Remark.PERSISTENT: (
        tr("change far more slowly from step to step than rain does"),
        tr("Their errors may pass the intervals. Check that the values are rain, and not running totals."),
    ),
    Remark.INCOMPLETE: (
        tr("do not determine every statistic and interval"),
        tr("Those are left empty. A longer record, or more months, may give them."),
    ),
}


def screen(year: Sample, source: Step, request: Request) -> Array:
    """The ``Remark`` flags of each place."""
    year = year.whole().dry_below(request.wet_threshold)
    season = year.in_months(request.months)
    known = np.isfinite(season.values)
    count, wet = known.sum(axis=1), season.wet_count()
    is_finer = request.is_finer_than(source)
    fatal = {
        Remark.EMPTY: np.isnan(year.values).all(axis=1),
        Remark.SHORT: count < (LEAST_TOTALS if is_finer else _LEAST_AT_OWN_STEP),
    }
    doubtful = {Remark.LACKS_MONTHS: _lacks_months(known, season.months, source, request)}
    if is_finer:
        least_wet = np.where(year.values > 0, year.values, np.inf).min(axis=1)
        fatal[Remark.TOO_DRY] = year.wet_count() < LEAST_WET
        fatal[Remark.ONE_VALUE] = least_wet == np.fmax.reduce(year.values, axis=1)
        doubtful[Remark.DRY_SEASON] = wet == 0
        doubtful[Remark.FEW_WET] = (wet > 0) & (wet < LEAST_WET)
    if is_finer and request.method is Method.POWER and source.seconds <= constants.SOURCE_RANGE[1]:
        seldom_dry = wet > (1 - _LEAST_DRY_SHARE) * count
        persistent = (year.persistence()[0] > _MOST_PERSISTENCE) & (source.seconds >= DAY)
        fatal[Remark.NOT_RAIN] = (season.variation()[0] < _LEAST_VARIATION) | (seldom_dry & persistent)
        doubtful.update({Remark.SELDOM_DRY: seldom_dry, Remark.PERSISTENT: persistent})
    doubts = sum(int(remark) * found for remark, found in doubtful.items())
    return np.select(list(fatal.values()), [int(remark) for remark in fatal], doubts)


def review(estimate: Array, thinned_by: Array) -> Array:
    """The flags that show only in the result, which is (value and bounds, statistics, places)."""
    lacking = np.isnan(estimate)
    found = {
        Remark.THINNED_OUT: thinned_by > -np.log(_LEAST_LEFT),
        Remark.SCATTERED: lacking.all(axis=(0, 1)),
        Remark.INCOMPLETE: lacking.any(axis=(0, 1)),
    }
    return np.select(list(found.values()), [int(remark) for remark in found], 0)


def is_downscaled(remarks: Array) -> Array:
    """Whether each place goes through the method, and is neither set aside nor simply dry."""
    return remarks & (SET_ASIDE | int(Remark.DRY_SEASON)) == 0


def report_remarks(
    remarks: Array, noun: str, name: Callable[[int], str], monitor: Monitor, *, may_be_empty: bool = False
) -> None:
    """Warn once for each kind of remark, and refuse to go on if every place is set aside.

    ``noun`` is a plural such as "Stations", and ``name`` gives the words for a place from its position.
    """
    texts = []
    for remark, (found, consequence) in _WORDS.items():
        count, first = 0, list[int]()
        for part in [] if may_be_empty and remark is Remark.EMPTY else slices(len(remarks), 2**20):
            monitor.check()
            places = part.start + np.flatnonzero(remarks[part] & int(remark))
            count, first = count + len(places), [*first, *places[: _MOST_NAMED - len(first)]]
        if count:
            names = listing(map(name, first))
            if count > _MOST_NAMED:
                names = tr("{names} and {count:,} more", names=names, count=count - _MOST_NAMED)
            texts.append(
                tr(
                    "{places} that {found}: {names}. {consequence}",
                    places=noun,
                    found=found,
                    names=names,
                    consequence=consequence,
                )
            )
    if np.all(remarks & int(SET_ASIDE)):
        raise StochosError(sentences(tr("None of the {places} can be used.", places=noun.lower()), *texts))
    for text in texts:
        monitor.warn(text)


def _lacks_months(known: Array, months: Array, source: Step, request: Request) -> Array:
    # Steps longer than a month start in only some months.
    wanted = request.months if source.seconds < 32 * DAY else np.intersect1d(request.months, months)
    covered = [known[:, months == month].any(axis=1) for month in wanted]
    return ~np.all(np.reshape(covered, (len(wanted), len(known))), axis=0)

"""The statistics that are compared, how large a difference has to be to matter, and what it does."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...language import tr


class Difference(Enum):
    """How two values of a statistic are set against each other."""

    PLAIN = "plain"  # one less the other
    RATIO = "ratio"
    LEVEL = "level"  # a ratio; for an unbounded variable, a difference in the record's standard deviations


@dataclass(frozen=True)
class Topic:
    """What a group of statistics stands for, and what follows if the synthetic ones are too low or high."""

    title: str
    if_low: str
    if_high: str


@dataclass(frozen=True)
class Measure:
    """``name`` is that of the output table. A difference below ``tolerance`` is too small to matter."""

    name: str
    title: str
    topic: Topic
    axis: str  # what it is taken at: season, lag, scale and so on
    difference: Difference
    tolerance: float
    weight: int = 1  # its share of the risk of a false alarm: more for what decides a reservoir study
    unit: str = ""  # where it is not the series' own


_UNSAFE_STORAGE = tr("Reservoirs would come out too small, which is unsafe.")
_COSTLY_STORAGE = tr("Reservoirs would come out larger than needed.")
_LEVEL = Topic(
    tr("mean"),
    tr("For water, supply would be understated, and so would floods, which is unsafe."),
    tr("For water, supply would be overstated, which is unsafe."),
)
_SPREAD = Topic(
    tr("spread"),
    tr("Highs and lows would be too mild, which is unsafe."),
    tr("Highs and lows would be too severe."),
)
_SHAPE = Topic(
    tr("shape of the distribution"),
    tr("Rare high values would be understated, which is unsafe for floods."),
    tr("Rare high values would be overstated."),
)
_DRYNESS = Topic(
    tr("dry steps"),
    tr("Times with no water would be understated, which is unsafe for supply."),
    tr("Times with no water would be overstated."),
)
_WETNESS = Topic(
    tr("wet spells"),
    tr("Catchments would be too seldom soaked, which is unsafe for floods."),
    tr("Wet weather would last too long."),
)
_DAY = Topic(
    tr("daily cycle"),
    tr("Peaks would come at the wrong time of day."),
    tr("Peaks would come at the wrong time of day."),
)
_MEMORY = Topic(
    tr("persistence"),
    tr("Flood volumes and droughts would be understated, which is unsafe."),
    tr("Flood volumes and droughts would be overstated."),
)
_TOGETHER = Topic(
    tr("links between stations"),
    tr("Floods and droughts would too seldom strike the stations together, which is unsafe for a system."),
    tr("Floods and droughts would too often strike the stations together."),
)
_MAXIMA = Topic(
    tr("annual maxima"),
    tr("Design floods and storms would come out too small, which is unsafe."),
    tr("Design floods and storms would come out too large."),
)
_MINIMA = Topic(
    tr("annual minima"),
    tr("Low flows would come out too severe."),
    tr("Low flows would come out too mild, which is unsafe for supply."),
)
_YEARS = Topic(tr("whole years"), _UNSAFE_STORAGE, _COSTLY_STORAGE)
_DROUGHT = Topic(
    tr("droughts"), tr("Droughts would be too mild, which is unsafe."), tr("Droughts would be too severe.")
)
_STORAGE = Topic(tr("storage"), _UNSAFE_STORAGE, _COSTLY_STORAGE)

_VOLUME = tr("years of mean inflow")
_PLAIN, _RATIO, _AS_LEVEL = Difference.PLAIN, Difference.RATIO, Difference.LEVEL
MEASURES = (
    Measure("mean", tr("mean"), _LEVEL, "season", _AS_LEVEL, 0.03),
    Measure("sd", tr("standard deviation"), _SPREAD, "season", _RATIO, 0.05),
    Measure("l_cv", tr("L-variation"), _SPREAD, "season", _RATIO, 0.05),
    Measure("skewness", tr("skewness"), _SHAPE, "season", _PLAIN, 0.3),
    Measure("kurtosis", tr("kurtosis"), _SHAPE, "season", _RATIO, 0.2),
    Measure("l_skew", tr("L-skewness"), _SHAPE, "season", _PLAIN, 0.03),
    Measure("l_kurt", tr("L-kurtosis"), _SHAPE, "season", _PLAIN, 0.03),
    Measure("p_dry", tr("dry share"), _DRYNESS, "season", _PLAIN, 0.02),
    Measure("p_dry_over", tr("dry share of longer steps"), _DRYNESS, "scale", _PLAIN, 0.03),
    Measure("dry_spell", tr("length of dry spells"), _DRYNESS, "summary", _RATIO, 0.1, unit=tr("steps")),
    Measure("wet_spell", tr("length of wet spells"), _WETNESS, "summary", _RATIO, 0.1, unit=tr("steps")),
    Measure("daily_cycle", tr("daily cycle"), _DAY, "hour", _PLAIN, 0.05),
    Measure("lag1_correlation", tr("correlation with the step before"), _MEMORY, "season", _PLAIN, 0.05),
    Measure("autocorrelation", tr("autocorrelation"), _MEMORY, "lag", _PLAIN, 0.05),
    Measure("climacogram", tr("variance of averages (climacogram)"), _MEMORY, "scale", _RATIO, 0.15),
    Measure("cross_correlation", tr("cross-correlation"), _TOGETHER, "pair", _PLAIN, 0.05),
    Measure("annual_cross_correlation", tr("cross-correlation of years"), _TOGETHER, "pair", _PLAIN, 0.05),
    Measure("annual_maximum", tr("annual maximum"), _MAXIMA, "summary", _AS_LEVEL, 0.05),
    Measure("annual_maximum_over", tr("annual maximum of longer steps"), _MAXIMA, "scale", _AS_LEVEL, 0.05),
    Measure("annual_minimum", tr("annual minimum"), _MINIMA, "summary", _AS_LEVEL, 0.05),
    Measure("annual_sd", tr("spread of annual means"), _YEARS, "summary", _RATIO, 0.05, 5),
    Measure("annual_autocorrelation", tr("correlation between years"), _YEARS, "summary", _PLAIN, 0.05, 5),
    Measure(
        "dry_years", tr("length of runs of dry years"), _DROUGHT, "summary", _RATIO, 0.1, unit=tr("years")
    ),
    Measure("drought_length", tr("length of droughts"), _DROUGHT, "summary", _RATIO, 0.1, unit=tr("months")),
    Measure("drought_deficit", tr("deficit of droughts"), _DROUGHT, "summary", _RATIO, 0.1, unit=_VOLUME),
    Measure("storage", tr("storage needed"), _STORAGE, "yield", _RATIO, 0.1, 2, _VOLUME),
)

"""The statistics that are compared, how large a difference has to be to matter, and what it does."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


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


_UNSAFE_STORAGE = "Reservoirs would come out too small, which is unsafe."
_COSTLY_STORAGE = "Reservoirs would come out larger than needed."
_LEVEL = Topic(
    "Mean",
    "For water, supply would be understated, and so would floods, which is unsafe.",
    "For water, supply would be overstated, which is unsafe.",
)
_SPREAD = Topic(
    "Spread", "Highs and lows would be too mild, which is unsafe.", "Highs and lows would be too severe."
)
_SHAPE = Topic(
    "Shape of the distribution",
    "Rare high values would be understated, which is unsafe for floods.",
    "Rare high values would be overstated.",
)
_DRYNESS = Topic(
    "Dry steps",
    "Times with no water would be understated, which is unsafe for supply.",
    "Times with no water would be overstated.",
)
_WETNESS = Topic(
    "Wet spells",
    "Catchments would be too seldom soaked, which is unsafe for floods.",
    "Wet weather would last too long.",
)
_DAY = Topic(
    "Daily cycle", "Peaks would come at the wrong time of day.", "Peaks would come at the wrong time of day."
)
_MEMORY = Topic(
    "Persistence",
    "Flood volumes and droughts would be understated, which is unsafe.",
    "Flood volumes and droughts would be overstated.",
)
_TOGETHER = Topic(
    "Links between stations",
    "Floods and droughts would too seldom strike the stations together, which is unsafe for a system.",
    "Floods and droughts would too often strike the stations together.",
)
_MAXIMA = Topic(
    "Annual maxima",
    "Design floods and storms would come out too small, which is unsafe.",
    "Design floods and storms would come out too large.",
)
_MINIMA = Topic(
    "Annual minima",
    "Low flows would come out too severe.",
    "Low flows would come out too mild, which is unsafe for supply.",
)
_YEARS = Topic("Whole years", _UNSAFE_STORAGE, _COSTLY_STORAGE)
_DROUGHT = Topic("Droughts", "Droughts would be too mild, which is unsafe.", "Droughts would be too severe.")
_STORAGE = Topic("Storage", _UNSAFE_STORAGE, _COSTLY_STORAGE)

_VOLUME = "years of mean inflow"
_PLAIN, _RATIO, _AS_LEVEL = Difference.PLAIN, Difference.RATIO, Difference.LEVEL
MEASURES = (
    Measure("mean", "mean", _LEVEL, "season", _AS_LEVEL, 0.03),
    Measure("sd", "standard deviation", _SPREAD, "season", _RATIO, 0.05),
    Measure("l_cv", "L-variation", _SPREAD, "season", _RATIO, 0.05),
    Measure("skewness", "skewness", _SHAPE, "season", _PLAIN, 0.3),
    Measure("kurtosis", "kurtosis", _SHAPE, "season", _RATIO, 0.2),
    Measure("l_skew", "L-skewness", _SHAPE, "season", _PLAIN, 0.03),
    Measure("l_kurt", "L-kurtosis", _SHAPE, "season", _PLAIN, 0.03),
    Measure("p_dry", "dry share", _DRYNESS, "season", _PLAIN, 0.02),
    Measure("p_dry_over", "dry share of longer steps", _DRYNESS, "scale", _PLAIN, 0.03),
    Measure("dry_spell", "length of dry spells", _DRYNESS, "summary", _RATIO, 0.1, unit="steps"),
    Measure("wet_spell", "length of wet spells", _WETNESS, "summary", _RATIO, 0.1, unit="steps"),
    Measure("daily_cycle", "daily cycle", _DAY, "hour", _PLAIN, 0.05),
    Measure("lag1_correlation", "correlation with the step before", _MEMORY, "season", _PLAIN, 0.05),
    Measure("autocorrelation", "autocorrelation", _MEMORY, "lag", _PLAIN, 0.05),
    Measure("climacogram", "variance of averages (climacogram)", _MEMORY, "scale", _RATIO, 0.15),
    Measure("cross_correlation", "cross-correlation", _TOGETHER, "pair", _PLAIN, 0.05),
    Measure("annual_cross_correlation", "cross-correlation of years", _TOGETHER, "pair", _PLAIN, 0.05),
    Measure("annual_maximum", "annual maximum", _MAXIMA, "summary", _AS_LEVEL, 0.05),
    Measure("annual_maximum_over", "annual maximum of longer steps", _MAXIMA, "scale", _AS_LEVEL, 0.05),
    Measure("annual_minimum", "annual minimum", _MINIMA, "summary", _AS_LEVEL, 0.05),
    Measure("annual_sd", "spread of annual means", _YEARS, "summary", _RATIO, 0.05, 5),
    Measure("annual_autocorrelation", "correlation between years", _YEARS, "summary", _PLAIN, 0.05, 5),
    Measure("dry_years", "length of runs of dry years", _DROUGHT, "summary", _RATIO, 0.1, unit="years"),
    Measure("drought_length", "length of droughts", _DROUGHT, "summary", _RATIO, 0.1, unit="months"),
    Measure("drought_deficit", "deficit of droughts", _DROUGHT, "summary", _RATIO, 0.1, unit=_VOLUME),
    Measure("storage", "storage needed", _STORAGE, "yield", _RATIO, 0.1, 2, _VOLUME),
)

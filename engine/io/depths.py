"""Units of rain, as amounts or as rates, turned into millimetres a step."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Array
from ..errors import StochosError
from ..language import tr
from ..series.axis import TimeAxis
from ..series.calendars import DAY

_MILLIMETRES = {
    r"mm|millimet(er|re)s?|(kg|l)(/m2|m-2)": 1.0,
    r"cm|centimet(er|re)s?": 10.0,
    r"m|met(er|re)s?": 1000.0,
    r"in|inch(es)?": 25.4,
}
_SECONDS = {"s|sec|second": 1, "min|minute": 60, "h|hr|hour": 3600, "d|day": DAY}
_PER_STEP = {"mo|mon|month": "1mo", "y|yr|year|a": "1y"}
_NOT_RAIN = r"k|kelvin|°?c|deg(rees?)?_?[ckf]|(degrees?_?)?celsius|h?pa|%|w(/m2|m-2)|m3(/s|s-1)"


def to_millimetres(unit: str, axis: TimeAxis) -> Array | None:
    """For each step, the factor from a unit such as ``kg m-2 s-1`` to its total in mm. None if unknown."""
    text = re.sub(r"of water( equivalent)?|[\s*^]|\.(?!\d)", "", unit.lower().replace(" per ", "/"))
    text = text.translate(str.maketrans("⁻¹²³", "-123"))
    if re.fullmatch(_NOT_RAIN, text):
        raise StochosError(
            tr(
                "The unit is '{unit}', which is no unit of rain. Choose the variable with the rain.",
                unit=unit,
            )
        )
    for depth, size in _MILLIMETRES.items():
        found = re.fullmatch(rf"(?P<scale>\d*\.?\d+)?(?:{depth})(?P<rate>/.+|.+-1)?", text)
        durations = _durations(found["rate"], axis) if found else None
        if found and durations is not None:
            return float(found["scale"] or 1) * size * durations
    return None


def _durations(rate: str | None, axis: TimeAxis) -> Array | None:
    """The length of each step in the time unit of a rate such as ``/day``, ``/3h`` or ``s-1``."""
    if not rate:
        return np.ones(len(axis))
    count, name = re.findall(r"^(\d*)(.*)$", rate.removeprefix("/").removesuffix("-1"))[0]
    for spellings, seconds in _SECONDS.items():
        if re.fullmatch(f"({spellings})s?", name):
            return np.diff(axis.times(np.arange(len(axis) + 1))) / (int(count or 1) * seconds)
    for spellings, step in _PER_STEP.items():
        if re.fullmatch(spellings, name) and not count and step == str(axis.step):
            return np.ones(len(axis))
    return None

"""The methods that can be compared, what each needs, and one unit of work."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

from numpy.linalg import LinAlgError

from ...errors import Cancelled, StochosError
from ...language import tr
from ...monitor import Monitor
from ...stats.options import check_choice
from . import baselines, own_methods
from .armax import armax
from .task import Answer, Task


@dataclass(frozen=True)
class Method:
    """``name`` is for tables and ``title`` for people. ``cost`` is its rough part of the run time."""

    name: str
    title: str
    fill: Callable[[Task, Monitor], Answer]
    needs_places: bool = False
    needs_others: bool = False
    in_toolbox: bool = False
    cost: float = 1.0


SAMPLING = Method("infillsampling", tr("Direct Sampling"), own_methods.by_sampling, in_toolbox=True, cost=50)
_INVERSE_DISTANCE = Method("inverse_distance", tr("Inverse distance"), baselines.inverse_distance, True, True)
FOR_GAPS = (
    Method("infillstations", tr("From other stations"), own_methods.from_stations, True, True, True, cost=50),
    Method("infillseries", tr("From the series alone"), own_methods.from_series, in_toolbox=True, cost=30),
    SAMPLING,
    Method("linear", tr("Linear interpolation"), baselines.linear),
    _INVERSE_DISTANCE,
    Method("normal_ratio", tr("Normal ratio"), baselines.normal_ratio, needs_others=True),
    Method("regression", tr("Regression on a neighbour"), baselines.regression, needs_others=True),
    Method("armax", "ARMAX", armax, cost=3),
)
FOR_GAUGES = (
    Method("simulatesites", tr("Random fields"), own_methods.from_field, True, True, True, cost=100),
    _INVERSE_DISTANCE,
    Method("nearest", tr("Nearest gauge"), baselines.nearest, True, True),
)


@dataclass(frozen=True, eq=False)
class Attempt:
    """A method's answer and warnings, or else the reason why it has no answer."""

    answer: Answer | None
    warnings: Sequence[str]
    failure: str = ""


def attempt(method: Method, task: Task, monitor: Monitor) -> Attempt:
    """The unit of work. It depends on its arguments alone, and tells ``monitor`` only of its progress."""
    quiet = replace(monitor.aside(), on_progress=monitor.on_progress, span=monitor.span)
    try:
        return Attempt(method.fill(task, quiet), quiet.warnings)
    except Cancelled:
        raise
    except (StochosError, ArithmeticError, ValueError, LinAlgError) as error:
        return Attempt(None, quiet.warnings, str(error))


def methods_for_gaps(names: Sequence[str], columns: int, placed: int, is_rain: bool) -> list[Method]:
    """The named methods, or all that suit a record with so many usable columns, and places for them."""
    for name in names:
        check_choice(tr("method"), name, [method.name for method in FOR_GAPS])
    chosen = []
    for method in FOR_GAPS:
        lack = _lack(method, columns, placed)
        if lack and method.name in names:
            raise StochosError(lack)
        if method.name in names or not (names or lack or (method is SAMPLING and is_rain)):
            chosen.append(method)
    return chosen


def _lack(method: Method, columns: int, placed: int) -> str:
    if method.needs_others and columns < 2:
        return tr(
            "The method '{method}' needs at least two stations with values. Add a station to the series, or "
            "leave this method out.",
            method=method.title,
        )
    if method.needs_places and placed < 2:
        return tr(
            "The method '{method}' needs the places of at least two stations. Give a station layer that has "
            "them, or leave this method out.",
            method=method.title,
        )
    return ""

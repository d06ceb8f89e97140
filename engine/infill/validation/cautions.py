"""What limits the advice: faults of the advised method, and ways in which the test was too easy."""

from __future__ import annotations

import math

import numpy as np

from ...errors import listing
from ...language import tr
from ...series.kind import Kind
from ...stats.scores import effective_groups
from ..gaps import gap_lengths
from .methods import Method
from .results import Scores, Validation

FEW_VALUES, _FEW_GAPS = 200, 10
_BIASED, _BIASED_STATION = 5.0, 15.0  # percent
_SHIFTED = 0.3  # of the RMSE
_LEAST_GAIN = 0.05  # of the monthly mean's error
_MUCH = 0.2  # of the real gaps
_PEAK, _FLATTENED = 0.99, 0.1


def counted_values(count: int) -> str:
    """Such as ``1 value`` or ``1,200 values``."""
    return tr("1 value") if count == 1 else tr("{count:,} values", count=count)


def cautions(validation: Validation, method: Method, scores: Scores) -> list[str]:
    """Sentences, the gravest first."""
    found = [
        _too_few(validation),
        _no_skill(validation, method),
        _bias(validation, scores),
        _biased_stations(validation, method),
        _low_peaks(validation, method),
        _not_filled(validation),
        _some_stations(validation),
    ]
    if validation.hiding.pattern != "gauges" and np.isnan(validation.series.values).any():
        found += [_longer_gaps(validation), _thinner_network(validation)]
    return [text for text in found if text]


def is_firm(validation: Validation) -> bool:
    """Whether enough was hidden to rest a verdict on."""
    values, gaps = _evidence(validation)
    return values >= FEW_VALUES and gaps >= _FEW_GAPS


def _evidence(validation: Validation) -> tuple[int, float]:
    """The number of different values that were hidden, and of separate gaps that they are worth."""
    hidden, part = validation.hidden, validation.common
    cells = hidden.step[part] * len(validation.series.ids) + hidden.station[part]
    return len(np.unique(cells)), effective_groups(hidden.gap[part])


def _too_few(validation: Validation) -> str:
    if is_firm(validation):
        return ""
    if validation.hiding.pattern == "gauges":
        return tr(
            "The scores rest on only {count} gauges, so they are rough.", count=len(validation.by_station)
        )
    values, gaps = _evidence(validation)
    worth = tr("1 separate gap") if round(gaps) == 1 else tr("{count:,} separate gaps", count=round(gaps))
    return tr(
        "Too little was hidden for firm scores: {values}, worth {gaps}. Raise the repeats or the share to "
        "hide.",
        values=counted_values(values),
        gaps=worth,
    )


def _no_skill(validation: Validation, method: Method) -> str:
    usual = math.sqrt(validation.losses(validation.hidden.usual, validation.common).mean())
    error = validation.error(method, validation.common)
    if error <= (1 - _LEAST_GAIN) * usual:
        return ""
    return (
        tr(
            "'{method}' is no closer to the truth than the mean for the month. Its estimates say little of "
            "what happened: use an ensemble, or add stations nearby.",
            method=method.title,
        )
        if error >= usual
        else tr(
            "'{method}' is hardly closer to the truth than the mean for the month. Its estimates say little "
            "of what happened: use an ensemble, or add stations nearby.",
            method=method.title,
        )
    )


def _bias(validation: Validation, scores: Scores) -> str:
    if abs(scores.pbias) > _BIASED:
        return (
            tr("The total of the filled values came out {pbias:.0f}% too high.", pbias=abs(scores.pbias))
            if scores.pbias > 0
            else tr("The total of the filled values came out {pbias:.0f}% too low.", pbias=abs(scores.pbias))
        )
    if validation.kind is Kind.UNBOUNDED and abs(scores.bias) > _SHIFTED * scores.rmse:
        return (
            tr("The filled values came out {bias:.3g} too high on average.", bias=abs(scores.bias))
            if scores.bias > 0
            else tr("The filled values came out {bias:.3g} too low on average.", bias=abs(scores.bias))
        )
    return ""


def _biased_stations(validation: Validation, method: Method) -> str:
    biases = {
        validation.series.ids[column]: validation.scores(method, part).pbias
        for column, part in validation.by_station.items()
        if len(part) >= FEW_VALUES and validation.outcomes[method].tried[part].all()
    }
    off = sorted(
        (name for name in biases if abs(biases[name]) > _BIASED_STATION), key=lambda name: -abs(biases[name])
    )
    if not off or len(validation.by_station) == 1:
        return ""
    names = listing(f"{name} ({biases[name]:+.0f}%)" for name in off)
    return tr(
        "At these stations the filled total was off by over {biased_station:.0f}%: {names}.",
        biased_station=_BIASED_STATION,
        names=names,
    )


def _low_peaks(validation: Validation, method: Method) -> str:
    part = validation.common
    if validation.kind is Kind.UNBOUNDED or len(part) < FEW_VALUES:
        return ""
    made, true = (
        np.quantile(values[part] / validation.level[part], _PEAK)
        for values in (validation.outcomes[method].estimate, validation.hidden.truth)
    )
    if made >= (1 - _FLATTENED) * true:
        return ""
    return tr(
        "The estimates flatten peaks: the value that one in a hundred exceeds is {made:.0%} too low. To size "
        "a structure, work on the ensemble.",
        made=1 - made / true,
    )


def _not_filled(validation: Validation) -> str:
    shares = {method: 1 - one.filled[validation.common].mean() for method, one in validation.outcomes.items()}
    names = [
        f"'{method.title}' ({share:.1%})"
        if share >= 0.001
        else tr("'{method}' (under 0.1%)", method=method.title)
        for method, share in shares.items()
        if share
    ]
    if not names:
        return ""
    return tr(
        "Some hidden values were not filled by {names}. So that no method gains by skipping hard ones, the "
        "mean for the month was scored in their place.",
        names=listing(names),
    )


def _some_stations(validation: Validation) -> str:
    used = np.unique(validation.hidden.station[validation.common])
    if len(used) == len(validation.by_station):
        return ""
    partial = [f"'{method.title}'" for method, one in validation.outcomes.items() if not one.tried.all()]
    return tr(
        "The methods are compared on {count} of the {by_station_count} stations ({names}), since {others} "
        "ran on only some. The scores by station cover the others too.",
        count=len(used),
        by_station_count=len(validation.by_station),
        names=listing(validation.series.ids[column] for column in used),
        others=listing(partial),
    )


def _longer_gaps(validation: Validation) -> str:
    missing, longest = np.isnan(validation.series.values), validation.hidden.run[validation.common].max()
    share = np.mean(gap_lengths(missing)[missing] > 2 * longest)
    if share < _MUCH:
        return ""
    return tr(
        "Of the values that are really missing, {share:.0%} lie in gaps over twice as long as the longest "
        "run that was hidden ({steps}). There the errors may be larger, and the intervals may not hold.",
        share=share,
        steps=tr("1 step") if longest == 1 else tr("{count:,} steps", count=longest),
    )


def _thinner_network(validation: Validation) -> str:
    """Real gaps often lie in early years or in general failures, when few other stations report."""
    known = np.isfinite(validation.series.values)
    if known.shape[1] == 1:
        return ""
    hidden, reporting = validation.hidden, known.sum(axis=1)
    # Values that were hidden together at a step have the same gap, if they are copies of one outage.
    _, index, together = np.unique(
        hidden.gap * len(known) + hidden.step, return_inverse=True, return_counts=True
    )
    tested, real = reporting[hidden.step] - together[index], reporting[np.nonzero(~known)[0]]
    half = np.median(tested) / 2
    if np.mean(real <= half) - np.mean(tested <= half) < _MUCH:
        return ""
    return tr(
        "At {share:.0%} of the values that are really missing, at most half as many stations report as was "
        "usual in the test. Expect larger errors there.",
        share=np.mean(real <= half),
    )

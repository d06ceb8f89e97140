"""The result of a test in plain words: what to run, what error to expect, and what to beware of."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import all_of, any_of, sentences, span_text
from ...language import grouped, tr
from ...series.kind import Kind
from .cautions import FEW_VALUES, cautions, is_firm
from .methods import Method
from .results import Scores, Validation
from .task import INTERVAL

_SURE = 0.05  # the p-value below which a difference counts
_SURE_OF_MANY = 0.01  # the same where every class of gaps has its chance
_WORTH_SWITCHING = 0.03  # of the error
_NEARLY_ALL, _FEW = 0.9, 5  # of the missing values, and stations
_SLACK = 0.05  # of a coverage
_LEAST_FOR_HIGH = 600  # hidden values, of which a twentieth are high


@dataclass(frozen=True)
class Advice:
    """The method to run, the reasons, and what limits them."""

    method: Method
    paragraphs: list[str]
    cautions: list[str]


def advise(validation: Validation) -> Advice:
    """The advised method is the toolbox's best, and a baseline that beats it is named."""
    ranking = validation.ranking(validation.common)
    method = next((one for one in ranking if one.in_toolbox), ranking[0])
    scores = validation.scores(method, validation.common)
    paragraphs = [
        f"{_what_to_run(validation, method)} {_against_the_rest(validation, method, ranking)}",
        _as_good(validation, method, ranking),
        _expected_error(validation, method, scores),
        _where_gaps_are(validation, method),
        _by_gap_length(validation, method),
        _intervals(validation, scores),
    ]
    return Advice(method, [text for text in paragraphs if text], cautions(validation, method, scores))


def _what_to_run(validation: Validation, method: Method) -> str:
    if not method.in_toolbox:
        return tr(
            "No algorithm of Stochos was scored. Of the baselines, take '{method}'.", method=method.title
        )
    if validation.hiding.pattern == "gauges":
        return tr("For places with no gauge, run simulatesites or randomfields ('Random fields' below).")
    return tr(
        "To fill this record, run the algorithm {name} ('{method}' below).",
        name=method.name,
        method=method.title,
    )


def _against_the_rest(validation: Validation, method: Method, ranking: list[Method]) -> str:
    rivals = [one for one in ranking if one is not method]
    if not rivals:
        return tr("No other method was scored.")
    rival, part = rivals[0], validation.common
    is_sure = validation.chance(method, rival, part) < _SURE
    if ranking[0] is method:
        gain = _gain(validation, method, rival, part)
        lead = tr("Its error is {gain} below that of the next best, '{rival}'.", gain=gain, rival=rival.title)
        return sentences(lead, tr("That is more than chance.") if is_sure else tr("That may be chance."))
    gain = _gain(validation, rival, method, part)
    return (
        tr(
            "The baseline '{rival}' had an error {gain} lower, which is more than chance. Stochos has no "
            "tool that fills with it.",
            rival=rival.title,
            gain=gain,
        )
        if is_sure
        else tr(
            "The baseline '{rival}' had an error {gain} lower, but that may be chance.",
            rival=rival.title,
            gain=gain,
        )
    )


def _as_good(validation: Validation, method: Method, ranking: list[Method]) -> str:
    tied = [
        f"{one.name} ('{one.title}', NSE {validation.scores(one, validation.common).nse:.3f})"
        for one in ranking
        if one.in_toolbox and one is not method and validation.chance(method, one, validation.common) >= _SURE
    ]
    return tr("The test does not prove it better than {methods}.", methods=any_of(tied)) if tied else ""


def _gain(validation: Validation, better: Method, worse: Method, part: Array) -> str:
    gain = _saving(validation, better, worse, part)
    return f"{gain:.0%}" if gain >= 0.01 else tr("less than 1%")


def _saving(validation: Validation, better: Method, worse: Method, part: Array) -> float:
    error = validation.error(worse, part)
    return 1 - validation.error(better, part) / error if error else 0.0


def _expected_error(validation: Validation, method: Method, scores: Scores) -> str:
    tried = validation.outcomes[method].tried
    each = [validation.scores(method, part) for part in validation.by_station.values() if tried[part].all()]
    rmse, mae = np.array([(one.rmse, one.mae) for one in each]).T
    text = tr(
        "Expect a value to be off by {mae} on average, in the unit of the series, with a root mean square "
        "error (RMSE) of {rmse}.",
        mae=_number(np.median(mae)),
        rmse=_number(np.median(rmse)),
    )
    if len(each) > 1:
        least, most = _number(rmse.min()), _number(rmse.max())
        text += " " + tr(
            "That is at a typical station: the RMSE runs from {least} to {most}.", least=least, most=most
        )
    if math.isfinite(scores.nse):
        text += " " + tr(
            "The efficiency (NSE) is {nse:.3f}, where 1 is perfect and the mean scores 0.", nse=scores.nse
        )
    if math.isfinite(scores.wet_hits + scores.dry_hits):
        text += " " + tr(
            "It gets {wet_hits:.0%} of wet steps and {dry_hits:.0%} of dry ones right.",
            wet_hits=scores.wet_hits,
            dry_hits=scores.dry_hits,
        )
    return text


def _where_gaps_are(validation: Validation, method: Method) -> str:
    """If a few stations have nearly all the real gaps, their scores matter more than the network's."""
    missing = np.isnan(validation.series.values).sum(axis=0)
    order = np.argsort(-missing, kind="stable")
    columns = order[: 1 + np.searchsorted(np.cumsum(missing[order]), _NEARLY_ALL * missing.sum())]
    if validation.hiding.pattern == "gauges" or not missing.any() or len(columns) > min(_FEW, len(order) / 2):
        return ""
    told = []
    for column in columns:
        part, name = validation.by_station.get(column), validation.series.ids[column]
        if part is None or not validation.outcomes[method].tried[part].all():
            told.append(tr("At {name} it was not scored.", name=name))
            continue
        error = tr(
            "At {name} its RMSE is {rmse}", name=name, rmse=_number(validation.scores(method, part).rmse)
        )
        told.append("; ".join([error, *_clearly_better(validation, method, part)]) + ".")
    return sentences(
        tr("Nearly all the missing values lie at {count} of the stations.", count=len(columns)), *told
    )


def _by_gap_length(validation: Validation, method: Method) -> str:
    if len(validation.by_length) < 2 or len(validation.outcomes) < 2:
        return ""
    told, undecided = [], []
    for span, part in validation.by_length.items():
        if better := _clearly_better(validation, method, part):
            lengths, findings = span_text(*span), all_of(better)
            told.append(
                tr("In gaps of 1 step, {findings}.", findings=findings)
                if span[1] == 1
                else tr("In gaps of {lengths} steps, {findings}.", lengths=lengths, findings=findings)
            )
        elif len(part) < FEW_VALUES:
            undecided.append(span_text(*span))
    if not told:
        told.append(tr("No other method is clearly better at any of the gap lengths tested."))
    if undecided:
        told.append(
            tr(
                "Too few values were hidden to tell for gaps of length {names}. If those matter, hide blocks "
                "of such a length.",
                names="; ".join(undecided),
            )
        )
    return " ".join(told)


def _clearly_better(validation: Validation, method: Method, part: Array) -> list[str]:
    """Words for the best method on a part and for the toolbox's best, where they beat ``method``."""
    ranking = [one for one in validation.ranking(part) if validation.outcomes[one].filled[part].any()]
    rivals = dict.fromkeys([*ranking[:1], *[one for one in ranking if one.in_toolbox][:1]])
    return [
        tr("'{title}' has {gain} less error", title=rival.title, gain=_gain(validation, rival, method, part))
        for rival in rivals
        if _saving(validation, rival, method, part) >= _WORTH_SWITCHING
        and validation.chance(rival, method, part) < _SURE_OF_MANY
    ]


def _intervals(validation: Validation, scores: Scores) -> str:
    if math.isnan(scores.coverage):
        return tr("It gives no interval.")
    text = tr(
        "Its {interval:.0%} intervals held {coverage:.0%} of the hidden values.",
        interval=INTERVAL,
        coverage=scores.coverage,
    )
    if not is_firm(validation):
        return tr(
            "Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, but too little was "
            "hidden to judge them.",
            interval=INTERVAL,
            coverage=scores.coverage,
        )
    has_high = scores.hidden >= _LEAST_FOR_HIGH and math.isfinite(scores.cover_high)
    if has_high:
        text = tr(
            "Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, and {cover_high:.0%} "
            "where the estimate was among the highest twentieth.",
            interval=INTERVAL,
            coverage=scores.coverage,
            cover_high=scores.cover_high,
        )
    return sentences(text, _trust(validation, scores, has_high))


def _trust(validation: Validation, scores: Scores, has_high: bool) -> str:
    if scores.coverage < INTERVAL - _SLACK:
        return tr("They are too narrow: do not rely on them.")
    if has_high and scores.cover_high < INTERVAL - _SLACK:
        return tr("They can be trusted for ordinary values, but are too narrow for high ones.")
    if validation.kind is Kind.INTERMITTENT:
        return tr("They can be trusted; dry steps lift the first figure.")
    if scores.coverage > INTERVAL + _SLACK:
        return tr("They are on the safe side, and wider than they need be.")
    return tr("They can be trusted.")


def _number(value: float) -> str:
    return grouped(value, ".0f") if value >= 100 else f"{value:.3g}"

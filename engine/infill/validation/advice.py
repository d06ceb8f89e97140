"""The result of a test in plain words: what to run, what error to expect, and what to beware of."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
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


def span_text(shortest: int, longest: int) -> str:
    """Such as ``4 to 10``."""
    return f"{shortest:,}" if shortest == longest else f"{shortest:,} to {longest:,}"


def _what_to_run(validation: Validation, method: Method) -> str:
    if not method.in_toolbox:
        return f"No algorithm of Stochos was scored. Of the baselines, take '{method.title}'."
    if validation.hiding.pattern == "gauges":
        return "For places with no gauge, run simulatesites or randomfields ('Random fields' below)."
    return f"To fill this record, run the algorithm {method.name} ('{method.title}' below)."


def _against_the_rest(validation: Validation, method: Method, ranking: list[Method]) -> str:
    rivals = [one for one in ranking if one is not method]
    if not rivals:
        return "No other method was scored."
    rival, part = rivals[0], validation.common
    is_sure = validation.chance(method, rival, part) < _SURE
    if ranking[0] is method:
        gain = _gain(validation, method, rival, part)
        lead = f"Its error is {gain} below that of the next best, '{rival.title}'."
        return f"{lead} That is more than chance." if is_sure else f"{lead} That may be chance."
    lead = f"The baseline '{rival.title}' had an error {_gain(validation, rival, method, part)} lower"
    if is_sure:
        return f"{lead}, which is more than chance. Stochos has no tool that fills with it."
    return f"{lead}, but that may be chance."


def _as_good(validation: Validation, method: Method, ranking: list[Method]) -> str:
    tied = [
        f"{one.name} ('{one.title}', NSE {validation.scores(one, validation.common).nse:.3f})"
        for one in ranking
        if one.in_toolbox and one is not method and validation.chance(method, one, validation.common) >= _SURE
    ]
    return f"The test does not prove it better than {' or '.join(tied)}." if tied else ""


def _gain(validation: Validation, better: Method, worse: Method, part: Array) -> str:
    gain = _saving(validation, better, worse, part)
    return f"{gain:.0%}" if gain >= 0.01 else "less than 1%"


def _saving(validation: Validation, better: Method, worse: Method, part: Array) -> float:
    error = validation.error(worse, part)
    return 1 - validation.error(better, part) / error if error else 0.0


def _expected_error(validation: Validation, method: Method, scores: Scores) -> str:
    tried = validation.outcomes[method].tried
    each = [validation.scores(method, part) for part in validation.by_station.values() if tried[part].all()]
    rmse, mae = np.array([(one.rmse, one.mae) for one in each]).T
    text = (
        f"Expect a value to be off by {_number(np.median(mae))} on average, in the unit of the series, with "
        f"a root mean square error (RMSE) of {_number(np.median(rmse))}."
    )
    if len(each) > 1:
        least, most = _number(rmse.min()), _number(rmse.max())
        text += f" That is at a typical station: the RMSE runs from {least} to {most}."
    if math.isfinite(scores.nse):
        text += f" The efficiency (NSE) is {scores.nse:.3f}, where 1 is perfect and the mean scores 0."
    if math.isfinite(scores.wet_hits + scores.dry_hits):
        text += f" It gets {scores.wet_hits:.0%} of wet steps and {scores.dry_hits:.0%} of dry ones right."
    return text


def _where_gaps_are(validation: Validation, method: Method) -> str:
    """If a few stations have nearly all the real gaps, their scores matter more than the network's."""
    missing = np.isnan(validation.series.values).sum(axis=0)
    order = np.argsort(-missing, kind="stable")
    columns = order[: 1 + np.searchsorted(np.cumsum(missing[order]), _NEARLY_ALL * missing.sum())]
    if validation.hiding.pattern == "gauges" or not missing.any() or len(columns) > min(_FEW, len(order) / 2):
        return ""
    sentences = []
    for column in columns:
        part, name = validation.by_station.get(column), validation.series.ids[column]
        if part is None or not validation.outcomes[method].tried[part].all():
            sentences.append(f"At {name} it was not scored.")
            continue
        better = "".join(f"; {words}" for words in _clearly_better(validation, method, part))
        sentences.append(f"At {name} its RMSE is {_number(validation.scores(method, part).rmse)}{better}.")
    return f"Nearly all the missing values lie at {len(columns)} of the stations. {' '.join(sentences)}"


def _by_gap_length(validation: Validation, method: Method) -> str:
    if len(validation.by_length) < 2 or len(validation.outcomes) < 2:
        return ""
    sentences, undecided = [], []
    for span, part in validation.by_length.items():
        if better := _clearly_better(validation, method, part):
            steps = "step" if span[1] == 1 else "steps"
            sentences.append(f"In gaps of {span_text(*span)} {steps}, {' and '.join(better)}.")
        elif len(part) < FEW_VALUES:
            undecided.append(span_text(*span))
    if not sentences:
        sentences.append("No other method is clearly better at any of the gap lengths tested.")
    if undecided:
        sentences.append(
            f"Too few values were hidden to tell for gaps of length {'; '.join(undecided)}. If those matter, "
            "hide blocks of such a length."
        )
    return " ".join(sentences)


def _clearly_better(validation: Validation, method: Method, part: Array) -> list[str]:
    """Words for the best method on a part and for the toolbox's best, where they beat ``method``."""
    ranking = [one for one in validation.ranking(part) if validation.outcomes[one].filled[part].any()]
    rivals = dict.fromkeys([*ranking[:1], *[one for one in ranking if one.in_toolbox][:1]])
    return [
        f"'{rival.title}' has {_gain(validation, rival, method, part)} less error"
        for rival in rivals
        if _saving(validation, rival, method, part) >= _WORTH_SWITCHING
        and validation.chance(rival, method, part) < _SURE_OF_MANY
    ]


def _intervals(validation: Validation, scores: Scores) -> str:
    if math.isnan(scores.coverage):
        return "It gives no interval."
    text = f"Its {INTERVAL:.0%} intervals held {scores.coverage:.0%} of the hidden values"
    if not is_firm(validation):
        return f"{text}, but too little was hidden to judge them."
    has_high = scores.hidden >= _LEAST_FOR_HIGH and math.isfinite(scores.cover_high)
    if has_high:
        text += f", and {scores.cover_high:.0%} where the estimate was among the highest twentieth"
    if scores.coverage < INTERVAL - _SLACK:
        return f"{text}. They are too narrow: do not rely on them."
    if has_high and scores.cover_high < INTERVAL - _SLACK:
        return f"{text}. They can be trusted for ordinary values, but are too narrow for high ones."
    if validation.kind is Kind.INTERMITTENT:
        return f"{text}. They can be trusted; dry steps lift the first figure."
    if scores.coverage > INTERVAL + _SLACK:
        return f"{text}. They are on the safe side, and wider than they need be."
    return f"{text}. They can be trusted."


def _number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"

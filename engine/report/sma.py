"""The report of a symmetric moving average: its model, its negative values, and charts of both."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple

import numpy as np

from ..errors import sentences
from ..generate.sma.model import Column, Negatives
from ..generate.sma.outcome import BLOCK, Outcome, Traits
from ..generate.synthetic import Synthetic
from ..language import tr, translated
from ..monitor import Monitor
from ..series.series import Series
from .page import Page
from .sma_charts import MOST_STEPS, column_chart

_MOST_CHARTED = 4
_MOMENTS = (tr("Mean"), tr("SD"), tr("Skewness"), tr("Kurtosis"))


def sma_page(
    outcomes: Sequence[Outcome], record: Series | None, synthetic: Synthetic, monitor: Monitor
) -> Page:
    """``record`` has a column for each outcome, if the models were fitted."""
    page, columns = Page(tr("Series from a symmetric moving average")), [one.column for one in outcomes]
    axis = synthetic.axis
    page.text(
        sentences(
            tr(
                "Each realisation has {count:,} steps of {step}, from {period}.",
                count=len(axis),
                step=axis.step,
                period=axis,
            )
            if synthetic.is_dated
            else tr("Each realisation has {count:,} steps.", count=len(axis)),
            tr("The model is fitted to the record of {period}.", period=record.axis)
            if record
            else tr("The model was given."),
            tr("The columns are independent of each other.") * (len(columns) > 1),
        )
    )
    _add_model(page, columns, is_fitted=record is not None)
    _add_negatives(page, outcomes, record)
    page.heading(tr("Charts"))
    if len(columns) > _MOST_CHARTED:
        page.text(tr("They show the first {most_charted} columns.", most_charted=_MOST_CHARTED))
    first = synthetic.head(0, min(MOST_STEPS, 2**24 // len(columns)))
    for place, column in enumerate(columns[:_MOST_CHARTED]):
        monitor.check()
        observed = record.select([column.name]) if record else None
        page.chart(
            column_chart(column, first.values[:, place], observed),
            sentences(
                tr(
                    "{name}: the start of the first realisation; how often its values are passed; and the "
                    "climacogram, the variance of the mean over so many steps.",
                    name=column.name,
                ),
                tr(
                    "A series shows less variance than its model has, so the dots should lie near the dashed "
                    "line, and within the band. The climacogram has the cycles removed."
                )
                if record
                else tr(
                    "A series shows less variance than its model has, so the dots should lie near the dashed "
                    "line."
                ),
            ),
        )
    return page


def _add_model(page: Page, columns: Sequence[Column], *, is_fitted: bool) -> None:
    page.heading(tr("Model"))
    page.text(
        sentences(
            tr(
                "The moments of the moving average, and the white noise that gives them. A normal kurtosis "
                "is 3."
            ),
            tr("Cycles are removed, and the standard deviation allows for the bias of a persistent record.")
            * is_fitted,
        )
    )
    page.table(
        [tr("Column"), *_MOMENTS, tr("Cycles"), tr("Noise"), tr("Its skewness"), tr("Its kurtosis")],
        (
            [
                one.name,
                *astuple(one.process.moments),
                _cycles(one),
                translated(one.process.noise.name),
                *one.process.noise_shape,
            ]
            for one in columns
        ),
    )
    page.text(
        sentences(
            tr("The dependence, with a row for each part of a sum."),
            tr("Persistence at scales beyond a tenth of the record is an extrapolation.") * is_fitted,
        )
    )
    page.table(
        [
            tr("Column"),
            tr("Dependence"),
            tr("Share of the variance"),
            tr("Time scale q (steps)"),
            tr("Hurst H"),
            tr("Fractal M"),
        ],
        (row for column in columns for row in _dependence_rows(column)),
    )
    if laws := [[one.name, *astuple(one.law)] for one in columns if one.law]:
        page.text(
            tr("The moments are those of F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), with these parameters.")
        )
        page.table([tr("Column"), tr("Scale a"), tr("Shape b"), tr("Tail exponent c"), tr("Shift h")], laws)


def _cycles(column: Column) -> str:
    cycles = [tr("annual")] * column.cycles.is_annual + [tr("daily")] * column.cycles.is_daily
    return ", ".join(cycles) or tr("none")


def _dependence_rows(column: Column) -> Iterator[list[object]]:
    climacogram = column.climacogram
    for part in climacogram.parts:
        shape = (float(getattr(part, name, np.nan)) for name in ("length", "hurst", "fractal"))
        yield [column.name, part.NAME, float(part(1) / climacogram(1)), *shape]


def _add_negatives(page: Page, outcomes: Sequence[Outcome], record: Series | None) -> None:
    are_kept = all(outcome.column.negatives is Negatives.KEEP for outcome in outcomes)
    page.heading(tr("Negative values"))
    treatment = tr("with their negatives kept") if are_kept else tr("before and after that is dealt with")
    page.text(
        sentences(
            tr("Four moments set no lower bound, so a moving average may fall below zero."),
            tr(
                "These are {count:,} trial values, {treatment}, and with the cycles restored.",
                count=outcomes[0].count,
                treatment=treatment,
            )
            if record
            else tr(
                "These are {count:,} trial values, {treatment}.", count=outcomes[0].count, treatment=treatment
            ),
            tr("They differ from the model by chance, and the more so with strong persistence."),
            tr("Reshaping weakens the dependence, so the moving average was given more than the record has.")
            * any(outcome.column.reshaping is not None for outcome in outcomes),
        )
    )
    rows = []
    for outcome in outcomes:
        stages = {tr("Moving average"): outcome.before}
        if outcome.column.negatives is not Negatives.KEEP:
            stages[tr("Negatives {treatment}", treatment=outcome.column.negatives.value)] = outcome.after
        if outcome.record:
            stages[tr("Record")] = outcome.record
        rows += [[outcome.column.name, stage, *_cells(traits)] for stage, traits in stages.items()]
    page.table(
        [
            tr("Column"),
            tr("Values"),
            *_MOMENTS,
            tr("Lag-1 correlation"),
            tr("SD of {block}-step means", block=BLOCK),
            tr("Zero (%)"),
            tr("Negative (%)"),
        ],
        rows,
    )


def _cells(traits: Traits) -> list[float]:
    return [*traits.numbers, 100 * traits.zero_share, 100 * traits.negative_share]

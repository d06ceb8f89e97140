"""The report of a symmetric moving average: its model, its negative values, and charts of both."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple

import numpy as np

from ..generate.sma.model import Column, Negatives
from ..generate.sma.outcome import BLOCK, Outcome, Traits
from ..generate.synthetic import Synthetic
from ..monitor import Monitor
from ..series.series import Series
from .page import Page
from .sma_charts import MOST_STEPS, column_chart

_MOST_CHARTED = 4
_MOMENTS = ("Mean", "SD", "Skewness", "Kurtosis")


def sma_page(
    outcomes: Sequence[Outcome], record: Series | None, synthetic: Synthetic, monitor: Monitor
) -> Page:
    """``record`` has a column for each outcome, if the models were fitted."""
    page, columns = Page("Series from a symmetric moving average"), [one.column for one in outcomes]
    axis = synthetic.axis
    page.text(
        f"Each realisation has {len(axis):,} steps"
        + f" of {axis.step}, from {axis}" * synthetic.is_dated
        + (f". The model is fitted to the record of {record.axis}." if record else ". The model was given.")
        + " The columns are independent of each other." * (len(columns) > 1)
    )
    _add_model(page, columns, is_fitted=record is not None)
    _add_negatives(page, outcomes, record)
    page.heading("Charts")
    if len(columns) > _MOST_CHARTED:
        page.text(f"They show the first {_MOST_CHARTED} columns.")
    first = synthetic.head(0, min(MOST_STEPS, 2**24 // len(columns)))
    for place, column in enumerate(columns[:_MOST_CHARTED]):
        monitor.check()
        observed = record.select([column.name]) if record else None
        page.chart(
            column_chart(column, first.values[:, place], observed),
            f"{column.name}: the start of the first realisation; how often its values are passed; and the "
            "climacogram, the variance of the mean over so many steps. A series shows less variance than its "
            "model has, so the dots should lie near the dashed line"
            + (", and within the band. The climacogram has the cycles removed." if record else "."),
        )
    return page


def _add_model(page: Page, columns: Sequence[Column], *, is_fitted: bool) -> None:
    page.heading("Model")
    page.text(
        "The moments of the moving average, and the white noise that gives them. A normal kurtosis is 3."
        + " Cycles are removed, and the standard deviation allows for the bias of a persistent record."
        * is_fitted
    )
    page.table(
        ["Column", *_MOMENTS, "Cycles", "Noise", "Its skewness", "Its kurtosis"],
        (
            [
                one.name,
                *astuple(one.process.moments),
                _cycles(one),
                one.process.noise.name,
                *one.process.noise_shape,
            ]
            for one in columns
        ),
    )
    page.text(
        "The dependence, with a row for each part of a sum."
        + " Persistence at scales beyond a tenth of the record is an extrapolation." * is_fitted
    )
    page.table(
        ["Column", "Dependence", "Share of the variance", "Time scale q (steps)", "Hurst H", "Fractal M"],
        (row for column in columns for row in _dependence_rows(column)),
    )
    if laws := [[one.name, *astuple(one.law)] for one in columns if one.law]:
        page.text("The moments are those of F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), with these parameters.")
        page.table(["Column", "Scale a", "Shape b", "Tail exponent c", "Shift h"], laws)


def _cycles(column: Column) -> str:
    return ", ".join(["annual"] * column.cycles.is_annual + ["daily"] * column.cycles.is_daily) or "none"


def _dependence_rows(column: Column) -> Iterator[list[object]]:
    climacogram = column.climacogram
    for part in climacogram.parts:
        shape = (float(getattr(part, name, np.nan)) for name in ("length", "hurst", "fractal"))
        yield [column.name, part.NAME, float(part(1) / climacogram(1)), *shape]


def _add_negatives(page: Page, outcomes: Sequence[Outcome], record: Series | None) -> None:
    are_kept = all(outcome.column.negatives is Negatives.KEEP for outcome in outcomes)
    page.heading("Negative values")
    page.text(
        "Four moments set no lower bound, so a moving average may fall below zero. These are "
        f"{outcomes[0].count:,} trial values"
        + (", with their negatives kept" if are_kept else ", before and after that is dealt with")
        + ", and with the cycles restored" * bool(record)
        + ". They differ from the model by chance, and the more so with strong persistence."
        + " Reshaping weakens the dependence, so the moving average was given more than the record has."
        * any(outcome.column.reshaping is not None for outcome in outcomes)
    )
    rows = []
    for outcome in outcomes:
        stages = {"Moving average": outcome.before}
        if outcome.column.negatives is not Negatives.KEEP:
            stages[f"Negatives {outcome.column.negatives.value}"] = outcome.after
        if outcome.record:
            stages["Record"] = outcome.record
        rows += [[outcome.column.name, stage, *_cells(traits)] for stage, traits in stages.items()]
    page.table(
        [
            "Column",
            "Values",
            *_MOMENTS,
            "Lag-1 correlation",
            f"SD of {BLOCK}-step means",
            "Zero (%)",
            "Negative (%)",
        ],
        rows,
    )


def _cells(traits: Traits) -> list[float]:
    return [*traits.numbers, 100 * traits.zero_share, 100 * traits.negative_share]

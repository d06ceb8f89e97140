"""The report of a disaggregation: how the totals were understood, and what the fine series is like."""

from __future__ import annotations

from itertools import islice

import numpy as np

from ..arrays import Array
from ..errors import sentences
from ..generate.comparison.judging import LEAST_PIECES
from ..generate.coupling.fitting import CANDIDATES, Disaggregation
from ..generate.coupling.options import Form, Skewness
from ..generate.synthetic import Synthetic
from ..language import grouped, tr
from ..monitor import Monitor
from ..series.seasons import years_in
from ..series.series import Series
from .charts import ACCENT, MODEL, OBSERVED, panels
from .page import Page

_MOST_VALUES, _MOST_CHARTED, _PERIODS_DRAWN = 2_000_000, 3, 12
_MOST_YEARS = 200  # that are made again for the table
_LINKS = {
    Form.FULL: tr("all stations together, with the last values of the period before and the next total"),
    Form.FULL_BY_STATION: tr(
        "each station alone, with the last values of the period before and the next total"
    ),
    Form.NO_NEXT: tr("all stations together, with the last values of the period before"),
    Form.NO_PREVIOUS: tr("all stations together, with the next total"),
    Form.SIMPLE: tr("each station and period alone"),
    Form.SIMPLE_CONTINUED: tr("each station alone, starting from the last values of the period before"),
}
_SKEWNESS = {
    Skewness.SAMPLING: tr(
        "Each period is the nearest of {candidates} or more, which keeps the skewness.", candidates=CANDIDATES
    ),
    Skewness.INFLATION: tr("The model's third moments are inflated, to keep the skewness."),
    Skewness.NONE: tr("Nothing is done to keep the skewness."),
}


def coupling_page(fitted: Disaggregation, synthetic: Synthetic, monitor: Monitor) -> Page:
    page, record, coarse = Page(tr("Disaggregated series")), fitted.inputs.record, fitted.inputs.coarse[0]
    source, options = fitted.disaggregator.source, fitted.options
    page.text(
        tr(
            "Steps of {step} from {period} are split into steps of {fine_step}, like those of the record "
            "from {record_period}. The result is one of many that fit the totals.",
            step=coarse.axis.step,
            period=coarse.axis,
            fine_step=record.axis.step,
            record_period=record.axis,
        )
    )
    page.text(
        sentences(
            tr(
                "The fine values come from the {model}, whose covariances are in closed form.",
                model=source.model.value,
            )
            if source.periodic
            else tr(
                "The fine values come from the {model}, whose covariances are simulated.",
                model=source.model.value,
            ),
            tr("They are adjusted to the totals for {links}.", links=_LINKS[options.form]),
            _SKEWNESS[options.skewness],
        )
    )
    steps = min(_MOST_VALUES // len(record.ids), int(_MOST_YEARS * len(record.axis) / years_in(record.axis)))
    made = synthetic.head(0, steps)
    page.heading(tr("The fine series"))
    page.text(
        tr(
            "The first realisation from {period}, and in brackets the record. Size is that of the coarse "
            "values against the record's own. Correlations are of the values less their month's mean.",
            period=made.axis,
        )
    )
    header = [
        tr("Station"),
        tr("Coarse values"),
        tr("Size"),
        tr("Mean"),
        tr("Spread"),
        tr("Largest"),
        tr("Zeros"),
        tr("Step to step"),
    ]
    page.table(
        header, (_row(fitted, made, station) for station in monitor.aside().each(range(len(made.ids))))
    )
    for station in monitor.aside().each(range(min(len(made.ids), _MOST_CHARTED))):
        _add_chart(page, fitted, made, station)
    return page


def compared_series(
    page: Page, fitted: Disaggregation, synthetic: Synthetic, monitor: Monitor
) -> tuple[Series, Synthetic, int | None]:
    """The record, what to compare with it, and how many realisations of that are independent.

    Realisations with the same totals cannot show what chance does, so few totals would fail by chance alone.
    """
    coarse, years = fitted.inputs.coarse, years_in(fitted.inputs.record.axis)
    page.heading(tr("What is compared"))
    if len(coarse) * int(years_in(coarse[0].axis) / (years + 1)) >= LEAST_PIECES:
        page.text(
            tr(
                "The fine series is compared with the record. What is said of whole years, droughts and "
                "storage comes mostly from the coarse series."
            )
        )
        return fitted.inputs.record, synthetic, len(coarse)
    page.text(
        tr(
            "The coarse series is too short to give {least_pieces} pieces as long as the record. So the "
            "record's own totals were split in the same way, many times, and those series are compared with "
            "it. That tests the disaggregation, and says nothing of the coarse series.",
            least_pieces=LEAST_PIECES,
        )
    )
    return (*fitted.trial(monitor), None)


def _row(fitted: Disaggregation, made: Series, station: int) -> list[object]:
    ours, theirs = (_statistics(series, station) for series in (made, fitted.inputs.record))
    kind, size = tr("means") if fitted.levels.is_mean[station] else tr("sums"), fitted.levels.ratios[station]
    return [made.ids[station], kind, round(float(size), 2), *map("{} ({})".format, ours, theirs)]


def _statistics(series: Series, station: int) -> list[str]:
    values, months = series.values[:, station], series.axis.months()
    known = np.isfinite(values)
    if not known.any():
        return ["–"] * 5
    means = np.bincount(months, np.nan_to_num(values)) / np.bincount(months, known).clip(1)
    anomalies, values = values - means[months], values[known]
    products, variance = anomalies[1:] * anomalies[:-1], np.mean(anomalies[known] ** 2)
    is_told = np.isfinite(products).any() and variance > 1e-12 * np.mean(values**2)
    sizes = (values.mean(), values.std(), values.max())
    return [
        *(grouped(size, ".0f") if abs(size) >= 1e3 else f"{size:.3g}" for size in sizes),
        f"{np.mean(values == 0):.0%}",
        f"{np.nanmean(products) / variance:.2f}" if is_told else "–",
    ]


def _add_chart(page: Page, fitted: Disaggregation, made: Series, station: int) -> None:
    windows, totals = fitted.disaggregator.nesting.windows(1), fitted.inputs.coarse[0].values[:, station]
    known = np.isfinite(made.values[:, station])
    if not known.any():
        return
    made, skipped = made.cut(slice(int(known.argmax()), None)), int(np.isfinite(totals).argmax())
    levels = np.concatenate(
        [
            np.full(window.steps, total / window.own_weights[:, station].sum())
            for window, total in islice(zip(windows, totals), skipped, skipped + _PERIODS_DRAWN)
        ]
    )
    figure, (ours, theirs) = panels(1, 2, height=2.6)
    ours.plot(made.values[: len(levels), station], color=MODEL, linewidth=0.8, drawstyle="steps-mid")
    ours.plot(levels, color=ACCENT, linewidth=1.2, drawstyle="steps-mid")
    ours.set(
        xlabel=tr("Steps of {step} from {time}", step=made.axis.step, time=made.axis.labels([0])[0]),
        ylabel=tr("Value"),
    )
    record = fitted.inputs.record
    first = _like_stretch(record.values[:, station], record.axis.year_phases(), made, len(levels))
    theirs.plot(
        record.values[first:, station][: len(levels)], color=OBSERVED, linewidth=0.8, drawstyle="steps-mid"
    )
    theirs.set(xlabel=tr("The record from {time}", time=record.axis.labels([first])[0]))
    top = max(ours.get_ylim()[1], theirs.get_ylim()[1])
    bottom = min(ours.get_ylim()[0], theirs.get_ylim()[0])
    for panel in (ours, theirs):
        panel.set_ylim(bottom, top)
    page.chart(
        figure,
        tr(
            "Station {station}: the first fine values, and in orange the coarse ones spread evenly. On the "
            "right, a stretch of the record in the same seasons.",
            station=made.ids[station],
        ),
    )


def _like_stretch(values: Array, phases: Array, made: Series, steps: int) -> int:
    """The first step of the fullest stretch that starts at the same time of year."""
    since = (phases - made.axis.cut(slice(1)).year_phases()[0] + 1e-3) % 1
    starts = np.flatnonzero(np.diff(since, prepend=since[0] + 1e-3 * (since[0] < 0.01)) < 0)
    return int(max(starts, key=lambda start: np.isfinite(values[start : start + steps]).sum(), default=0))

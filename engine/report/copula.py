"""The report of the copula generator: its model, and what the series are like."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ..arrays import Array
from ..generate.copula.model import Chain, CopulaModel, Site
from ..generate.copula.periods import Periods
from ..generate.copula.years import Years
from ..generate.synthetic import Synthetic
from ..language import tr, translated
from ..monitor import Monitor
from ..series.calendars import DAY
from ..series.kind import Kind
from ..series.series import Series
from ..stats.autocorrelation import lag_correlations
from .charts import ACCENT, MODEL, panels
from .page import Page

_MOST_VALUES, _MOST_CHARTED = 10_000_000, 3
_STEPS_DRAWN, _YEARS_DRAWN, _YEARS_OF_LAGS = (120, 4000), 300, 30  # of steps, the least and the most
_FIRST_LAG = np.ones(1, int)


def copula_page(model: CopulaModel, synthetic: Synthetic, monitor: Monitor) -> Page:
    page, periods = Page(tr("Synthetic series: the copula generator")), model.periods
    series = synthetic.head(0, _MOST_VALUES // len(model.ids))
    numbers = periods.numbers(series.axis)
    seasons = numbers % periods.count
    page.text(
        tr(
            "Steps of {step} from {period}. The model is {dynamics}.",
            step=model.step,
            period=synthetic.axis,
            dynamics=model.dynamics.value,
        )
    )
    page.heading(tr("The series"))
    page.text(
        tr(
            "Of the first realisation, from {period}. Correlations are of the values less their season's "
            "mean. The last two columns are of annual means.",
            period=series.axis,
        )
    )
    rows, annual = [], []
    for name, values in monitor.aside().each([*zip(series.ids, series.values.T)]):
        anomalies = values - (np.bincount(seasons, values) / np.bincount(seasons))[seasons]
        years = Years.of(anomalies, numbers, periods)
        own = [values.mean(), values.std(), f"{np.mean(values == 0):.1%}"]
        lags = np.round([lag_correlations(anomalies, _FIRST_LAG)[0], years.statistics.correlations[0]], 2)
        rows.append([name, *own, lags[0], np.sqrt(years.statistics.variance), lags[1]])
        annual.append(years.means + values.mean())
    page.table(
        [
            tr("Station"),
            tr("Mean"),
            tr("Spread"),
            tr("Zeros"),
            tr("Step to step"),
            tr("Spread of years"),
            tr("Year to year"),
        ],
        rows,
    )
    for station in monitor.aside().each(range(min(len(rows), _MOST_CHARTED))):
        _add_chart(page, series, model, station, annual[station])
    _add_model(page, model)
    return page


def _add_model(page: Page, model: CopulaModel) -> None:
    page.heading(tr("The model"))
    page.text(
        tr(
            "Each value is a rising function of a latent normal value, which is the sum of a fast and a slow "
            "part. The fast part links neighbouring steps, and the slow part seasons and years. Its share is "
            "of the latent variance. Ask for the model as an output to see every parameter, or to change "
            "one."
        )
    )
    page.table(
        [tr("Station"), tr("Kind"), tr("Distribution"), tr("Fast part"), tr("Slow share"), tr("Slow part")],
        ([name, *_description(site, model)] for name, site in zip(model.ids, model.sites)),
    )


def _description(site: Site, model: CopulaModel) -> list[str]:
    families = dict.fromkeys(marginal.law.name for marginal in site.law.marginals if marginal.p_dry < 1)
    fast = tr("step to step") if isinstance(site.fast, Chain) else site.fast.seasons[0].structure.NAME
    share, slow = round(site.slow.share, 3), site.slow.structure
    of_slow = tr(
        "{name}, {length:,.0f} days, shape {shape:.2f}",
        name=slow.NAME,
        length=slow.length * model.step.seconds / DAY,
        shape=slow.shape,
    )
    return [
        translated(site.kind.value),
        ", ".join(families),
        fast,
        f"{share:.1%}",
        of_slow if share else tr("none"),
    ]


def _add_chart(page: Page, series: Series, model: CopulaModel, station: int, annual: Array) -> None:
    site, periods = model.sites[station], model.periods
    figure, (stretch, years, memory) = panels(1, 3, height=2.7)
    values = series.values[: np.clip(periods.steps_in(365), *_STEPS_DRAWN), station]
    style = "steps-post" if site.kind is Kind.INTERMITTENT else "default"
    stretch.plot(values, color=MODEL, linewidth=0.8, drawstyle=style)
    stretch.set(xlabel=tr("First steps of {step}", step=model.step), ylabel=tr("Value"))
    annual = annual[:_YEARS_DRAWN]
    years.plot(np.arange(len(annual)) + 1, annual, ".-", color=MODEL, linewidth=0.6, markersize=2)
    years.set(xlabel=tr("First years"), ylabel=tr("Annual mean"))
    _draw_memory(memory, site, periods)
    page.chart(
        figure,
        tr(
            "Station {station}: the first steps and years. On the right, the model's latent correlation with "
            "its range over the seasons, and in orange what the slow part adds.",
            station=series.ids[station],
        ),
    )


def _draw_memory(panel: Axes, site: Site, periods: Periods) -> None:
    lags = np.unique(np.geomspace(1, _YEARS_OF_LAGS * periods.count * periods.steps, 100).astype(int))
    latent = site.latent_correlation(lags, periods)
    panel.fill_between(lags, latent.min(axis=0), latent.max(axis=0), color=MODEL, alpha=0.2, linewidth=0)
    panel.plot(lags, latent.mean(axis=0), color=MODEL)
    panel.plot(lags, site.slow.share * site.slow(lags, periods), "--", color=ACCENT)
    panel.set(
        xscale="log", xlabel=tr("Lag in steps of {step}", step=periods.step), ylabel=tr("Latent correlation")
    )

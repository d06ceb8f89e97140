"""Which gauges are filled, and which may guide them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.stats import rankdata

from ...arrays import Array
from ...errors import StochosError, listing
from ...language import tr
from ...monitor import Monitor
from ...series.kind import rounding_noise, warn_of_noise
from ...series.series import Series
from ...series.stations import match_ids

LEAST_VALUES = 50
_SHORTLIST, _LEAST_PROMISE = 3, 0.1
_STEPS_TO_RANK = 20_000
_FEW_GAPS = 0.25


def find_ids(names: Sequence[str], ids: Sequence[str], role: str) -> list[str]:
    """The series' spelling of each name, once. ``role`` is a word for the message, such as "target"."""
    found = [match_ids([name], ids).get(name) for name in names]
    if unknown := [f"'{name}'" for name, column in zip(names, found) if column is None]:
        raise StochosError(
            tr(
                "The series has no station {names}, given as {role}. Choose from its ids: {ids}.",
                names=listing(unknown),
                role=role,
                ids=listing(ids, most=50),
            )
        )
    return list(dict.fromkeys(ids[column] for column in found if column is not None))


def split_ids(text: str, ids: Sequence[str]) -> list[str]:
    """The names in a list with commas. Pieces that together spell an id, bare or quoted, stay together."""
    pieces, names = text.split(","), []
    while pieces:
        for count in range(len(pieces), 0, -1):
            bare = ",".join(pieces[:count]).strip()
            unquoted = bare[1:-1].replace('""', '"') if bare[:1] == bare[-1:] == '"' else bare
            name = bare if match_ids([bare], ids) else unquoted
            if match_ids([name], ids):
                break
        names.append(name)
        del pieces[:count]
    return [name for name in names if name]


def flaw(flow: Array) -> str:
    """Why a record cannot be sampled, or nothing."""
    known = flow[np.isfinite(flow)]
    if len(known) < LEAST_VALUES:
        return tr(
            "has {count} values, and at least {least_values} are needed",
            count=len(known),
            least_values=LEAST_VALUES,
        )
    return "" if np.ptp(known) else tr("has no other value than {value:g}", value=known[0])


def without_noise(series: Series, monitor: Monitor) -> Series:
    """With zero for values that are a rounding error below it, by each gauge's own size."""
    if not np.any(series.values < 0):
        return series
    limits = np.array([rounding_noise(series.select([name])) for name in series.ids])
    noise = (series.values < 0) & (series.values >= -limits)
    warn_of_noise(int(noise.sum()), monitor)
    return series.with_values(np.where(noise, 0.0, series.values))


def usable_auxiliaries(
    series: Series, target: str, names: Sequence[str], monitor: Monitor, gaps: Array | None = None
) -> list[str]:
    """Those of the named gauges that report together with the target and with those named before.

    With a mask of ``gaps``, a gauge must also be worth the steps that it takes from those to copy.
    """
    shared = np.isfinite(series.select([target]).values[:, 0])
    kept: list[str] = []
    for name in names:
        flow = series.select([name]).values[:, 0]
        reason = flaw(flow[shared])
        if not reason and gaps is not None:
            reason = _poor_trade(np.isfinite(flow[shared]), np.isfinite(flow[gaps]))
        if reason:
            monitor.warn(
                tr(
                    "Station {name} is not used as an auxiliary. At the steps of {names} it {reason}.",
                    name=name,
                    names=listing([target, *kept]),
                    reason=reason,
                )
            )
        else:
            kept.append(name)
            shared &= np.isfinite(flow)
    return kept


def _poor_trade(at_steps: Array, in_gaps: Array) -> str:
    """Why a gauge costs more than it gives, or nothing. The masks tell where it reports."""
    if at_steps.mean() >= 0.5 or in_gaps.mean() >= _FEW_GAPS:
        return ""
    return tr(
        "has {count:,} values out of {steps:,}, so most of the record could not be copied, and it covers "
        "only {share:.0%} of the gaps",
        count=at_steps.sum(),
        steps=len(at_steps),
        share=in_gaps.mean(),
    )


def shortlist(series: Series, target: str, gaps: Array, monitor: Monitor) -> list[str]:
    """The most promising auxiliaries, best first, which all report together at enough steps.

    The promise is the squared rank correlation, times the share of the target's gaps that a gauge covers.
    """
    own, promise = series.select([target]).values[:, 0], {}
    for name, flow in zip(series.ids, series.values.T):
        monitor.check()
        both = np.flatnonzero(np.isfinite(own + flow))
        both = both[:: 1 + len(both) // _STEPS_TO_RANK]
        if name != target and not flaw(flow[both]) and not flaw(own[both]):
            correlation = np.corrcoef(rankdata(own[both]), rankdata(flow[both]))[0, 1]
            promise[name] = correlation**2 * np.isfinite(flow[gaps]).mean()
    ranked = sorted((name for name in promise if promise[name] >= _LEAST_PROMISE), key=lambda n: -promise[n])
    return usable_auxiliaries(series, target, ranked[:_SHORTLIST], monitor.aside())

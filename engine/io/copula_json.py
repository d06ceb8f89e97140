"""The copula generator as plain data, which users may edit or write. docs/copula.md describes the layout.

A key that is not known is refused, since a misspelt optional one would else be passed over in silence.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..generate.copula.model import (
    HORIZON_YEARS,
    MOST_REACH,
    MOST_SHARE,
    MOST_SITES,
    NO_SLOW,
    SLOW_SHAPES,
    STRONGEST_LINK,
    Amounts,
    Chain,
    CopulaModel,
    Fast,
    Site,
    Slow,
    Structures,
)
from ..generate.copula.periods import Periods
from ..language import tr
from ..series.calendars import DAY, STANDARD, calendar_named
from ..series.kind import Kind
from ..series.step import Step
from ..stats.autocorrelation import TIME_STRUCTURES
from ..stats.empirical import Empirical
from ..stats.families import FAMILIES
from ..stats.serial.cyclic import CyclicLaw
from .cyclic_json import LAW_FORMULAS, autocorrelation_data, autocorrelation_from, law_data, law_from
from .json_values import Data, numbers, within
from .network_json import MARGINAL_FORMULA, marginal_data

_FORMULAS = {
    "marginal": MARGINAL_FORMULA,
    **LAW_FORMULAS,
    "latent": "z = sqrt(1 - slow.share) fast + sqrt(slow.share) slow; all correlations are of latent values",
    "fast": "lag_one is each season's correlation with the step before; or else the season's structure, "
    "times (1 - u)^4 (1 + 4 u) with u = min(d / reach, 1)",
    "slow": "the structure, times exp(-years / horizon)",
    "amounts": "a wet step's normal score among wet steps = sqrt(1 - share) that of z + sqrt(share) own",
}
_HEAD = ("format", "version", "purpose", "written_by", "formulas")
_MATRICES = ("correlations", "slow_correlations", "amount_correlations")
_STRUCTURE = ("structure", "formula", "length", "shape")
_PLAIN_LAW = {key: value for key, value in law_data(CyclicLaw.steady()).items() if key != "marginals"}
_ROUNDING = 1e-6


def copula_model_data(model: CopulaModel) -> Data:
    return {
        "step": str(model.step),
        "calendar": model.calendar.name,
        "day_start": model.day_start,
        "wet_threshold": model.wet_threshold,
        "formulas": _FORMULAS,
        "stations": [{"id": name, **_site_data(site)} for name, site in zip(model.ids, model.sites)],
        **{name: getattr(model, name).tolist() for name in _MATRICES},
    }


def copula_model_from(data: Data) -> CopulaModel:
    _check_keys(data, *_HEAD, *_MATRICES, "step", "calendar", "day_start", "wet_threshold", "stations")
    data = {"calendar": STANDARD.name, "day_start": 0, "wet_threshold": 0, **data}
    ids = tuple(str(row["id"]).encode().decode() for row in data["stations"])
    if not (0 < len(set(ids)) == len(ids) <= MOST_SITES and all(map(str.strip, ids))):
        raise ValueError(
            tr("it must have 1 to {most_sites} stations, each with its own id", most_sites=MOST_SITES)
        )
    periods, sites = Periods(Step.parse(str(data["step"]))), []
    for name, row in zip(ids, data["stations"]):
        with _place(tr("station {name}", name=name)):
            sites.append(_site_from(row, periods))
    if len({type(site.fast) for site in sites}) > 1:
        raise ValueError(tr("either every station's fast part has lag_one, or none has"))
    correlations, slow, of_amounts = _correlations_from(data, sites, periods)
    lengths = [len(correlations), len(of_amounts), *(len(site.fast) for site in sites)]
    count = max(lengths + [len(site.amounts.own) for site in sites if site.amounts])
    if count > 1 and not periods.is_fine and isinstance(sites[0].fast, Structures):
        raise ValueError(
            tr("with steps of {step}, a model that changes by season needs lag_one", step=periods.step)
        )
    return CopulaModel(
        ids,
        tuple(_for_seasons(site, count) for site in sites),
        np.repeat(correlations, count // len(correlations), axis=0),
        slow,
        np.repeat(of_amounts, count // len(of_amounts), axis=0),
        periods.step,
        calendar_named(data["calendar"]),
        int(within(data, "day_start", 0, DAY - 1)),
        within(data, "wet_threshold", 0),
    )


def _site_data(site: Site) -> Data:
    slow, law = site.slow, law_data(site.law)
    formula = {
        "structure": slow.structure.NAME,
        "formula": f"{slow.structure.FORMULA}; d in steps",
    }
    data = {
        "kind": site.kind.value,
        "law": {key: value for key, value in law.items() if value != _PLAIN_LAW.get(key)},
        "fast": _fast_data(site.fast),
        "slow": {"share": slow.share, **formula, **vars(slow.structure), "horizon": slow.horizon},
    }
    if site.amounts:
        data["amounts"] = {"share": site.amounts.share, "own": _fast_data(site.amounts.own)}
    return data


def _fast_data(fast: Fast) -> Data:
    if isinstance(fast, Chain):
        return {"lag_one": fast.lag_one.tolist()}
    return {"reach": fast.reach, "seasons": [autocorrelation_data(season) for season in fast.seasons]}


def _site_from(data: Data, periods: Periods) -> Site:
    _check_keys(data, "id", "kind", "law", "fast", "slow", "amounts")
    kind, law, fast, slow, amounts = Kind(data["kind"]), data["law"], data["fast"], NO_SLOW, None
    with _place("law"):
        _check_keys(law, "marginals", *_PLAIN_LAW)
        for marginal in law["marginals"]:
            _check_name(marginal["family"], [*FAMILIES, Empirical.name])
        law = law_from({**_PLAIN_LAW, "limits": [None, None], **law}, kind)
        for given, marginal in zip(data["law"]["marginals"], law.marginals):
            _check_keys(given, *marginal_data(marginal) or ())
        if len(law.marginals) > 1 and periods.count == 1:
            raise ValueError(tr("steps of a year take one marginal"))
    with _place("fast"):
        fast = _chain_from(fast, periods) if "lag_one" in fast else _structures_from(fast, periods)
    if "slow" in data:
        with _place("slow"):
            slow = _slow_from(data["slow"])
    if "amounts" in data:
        with _place("amounts"):
            _check_keys(part := data["amounts"], "share", "own")
            if not periods.is_fine:
                raise ValueError(tr("they need steps shorter than a month"))
            amounts = Amounts(within(part, "share", 0, 1), _structures_from(part["own"], periods))
    return Site(kind, law, fast, slow, amounts)


def _chain_from(data: Data, periods: Periods) -> Chain:
    _check_keys(data, "lag_one")
    if periods.is_fine:
        raise ValueError(tr("lag_one needs steps of a month or more; give seasons with a structure"))
    _check_seasons(data["lag_one"], periods)
    return Chain(numbers(data["lag_one"], (-1,), most=STRONGEST_LINK))


def _structures_from(data: Data, periods: Periods) -> Structures:
    _check_keys(data, "reach", "seasons")
    _check_seasons(data["seasons"], periods)
    for season in data["seasons"]:
        _check_keys(season, *_STRUCTURE, "nugget")
        _check_name(season["structure"], [*TIME_STRUCTURES])
    seasons = tuple(autocorrelation_from({"nugget": 0, **season}) for season in data["seasons"])
    return Structures(seasons, int(within({"reach": MOST_REACH, **data}, "reach", 1, MOST_REACH)))


def _slow_from(data: Data) -> Slow:
    _check_keys(data, "share", *_STRUCTURE, "horizon")
    _check_name(data["structure"], [*TIME_STRUCTURES])
    kind = TIME_STRUCTURES[data["structure"]]
    structure = kind(within(data, "length", 1e-3, 1e8), within(data, "shape", *SLOW_SHAPES[kind][::2]))
    horizon = within({"horizon": HORIZON_YEARS, **data}, "horizon", 1, 1e5)
    return Slow(within(data, "share", 0, MOST_SHARE), structure, horizon)


def _correlations_from(data: Data, sites: Sequence[Site], periods: Periods) -> tuple[Array, Array, Array]:
    """One station needs none. The slow parts and the amounts correlate as the latent values, if not given."""
    if len(sites) == 1:
        data = {"correlations": [[[1]]], **data}
    rain, given = np.flatnonzero([bool(site.amounts) for site in sites]), data["correlations"]
    with _place("correlations"):
        latent = _matrices(given, len(sites), periods)
    with _place("slow_correlations"):
        (slow,) = _matrices([data.get("slow_correlations", latent.mean(axis=0))], len(sites), periods)
    with _place("amount_correlations"):
        of_amounts = _matrices(
            data.get("amount_correlations", latent[:, rain][..., rain]), len(rain), periods
        )
    return latent, slow, of_amounts


def _matrices(values: Sequence[object], size: int, periods: Periods) -> Array:
    if not size:
        return np.zeros((1, 0, 0))
    if any(np.shape(np.array(matrix, object)) != (size, size) for matrix in values):
        raise ValueError(tr("each matrix must have {size} rows of {size} numbers", size=size))
    _check_seasons(values, periods)
    matrices = numbers(values, (-1, size, size), most=1 + _ROUNDING)
    for number, matrix in enumerate(matrices, 1):
        if max(np.abs(matrix - matrix.T).max(), np.abs(np.diag(matrix) - 1).max()) > _ROUNDING:
            raise ValueError(
                tr("matrix {number} must be symmetric, with ones on its diagonal", number=number)
            )
        if np.linalg.eigvalsh(matrix).min() < -_ROUNDING:
            raise ValueError(tr("the numbers of matrix {number} cannot all hold at once", number=number))
    return matrices


def _for_seasons(site: Site, count: int) -> Site:
    """What is given once holds for each season."""

    def each(part: Structures) -> Structures:
        return replace(part, seasons=part.seasons * (count // len(part)))

    fast = Chain(np.resize(site.fast.lag_one, count)) if isinstance(site.fast, Chain) else each(site.fast)
    return replace(
        site, fast=fast, amounts=site.amounts and replace(site.amounts, own=each(site.amounts.own))
    )


def _check_seasons(values: Sequence[object], periods: Periods) -> None:
    if not isinstance(values, (list, np.ndarray)) or len(values) not in (1, periods.count):
        raise ValueError(
            tr(
                "a list in square brackets must have one entry, or {count} for the seasons",
                count=periods.count,
            )
            if periods.count > 1
            else tr("a list in square brackets must have one entry")
        )


def _check_keys(data: Data, *known: str) -> None:
    if not isinstance(data, dict):
        raise ValueError(tr("curly brackets are needed around {names}", names=", ".join(known)))
    if unknown := [key for key in data if key not in known]:
        _check_name(unknown[0], known)


def _check_name(name: str, known: Sequence[str]) -> None:
    if name not in known:
        raise ValueError(tr("'{name}' is none of {names}", name=name, names=", ".join(known)))


@contextmanager
def _place(name: str) -> Iterator[None]:
    """Say where a fault lies."""
    try:
        yield
    except KeyError as error:
        raise ValueError(tr("{name}: {error} is missing or unknown", name=name, error=error)) from error
    except (ArithmeticError, TypeError, ValueError) as error:
        raise ValueError(f"{name}: {error}") from error

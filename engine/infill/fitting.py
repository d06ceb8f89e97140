"""The fit of an infilling model, with its open choices made by cross-validation on the record itself."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..language import tr
from ..monitor import Monitor
from ..parallel import monitored_map, no_further_threads, ordered_map, random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import Stations
from ..stats.empirical import Empirical
from ..stats.equivalent import first_process, published_process, tells_of_repair
from ..stats.latent.chain import Chain, Evidence
from ..stats.latent.learning import Learner, blended, unblended
from ..stats.latent.process import Process
from ..stats.network import Network, evidence_of
from ..stats.options import FitOptions
from ..stats.record import Record
from ..stats.seasonal import PLAIN_FAMILY, LawFit, Marginals, choose_family, fit_marginals
from .gaps import hide_like_gaps
from .model import AnyModel, InfillModel, Tile, TiledModel
from .tiling import lay_tiles
from .trial import Trial

LARGEST_UNTILED = 120  # stations; from about here on, tiles are the quicker
_HIDE_ONE_IN = 10
_BLENDS = (0.01, 0.08, 0.3, 0.6)
_FIRST_ROUNDS, _TRIAL_ROUNDS, _LAST_ROUNDS = 7, 8, 12  # each stage goes on from the one before
_AMPLE_SHARE, _MOST_PATIENCE = 0.35, 2.5
_TRIAL_DRAWS = 6
_HEAT_ROUNDS = 3  # for other marginals than the start's
_PROMISING = 0.75  # of the gain that would win
# A fit has streams of its own, so that a saved model and a fresh one give the same result for any seed.
_SEED = 0


@dataclass(frozen=True)
class Choice:
    """What cross-validation may settle."""

    family: str
    by_season: bool
    blend: float

    def marginals(self, record: Record, fit: str, monitor: Monitor) -> Marginals:
        law = LawFit(self.family, fit).with_shared_tail(record)
        return fit_marginals(record, law, by_season=self.by_season, monitor=monitor)


def fit_infill_model(series: Series, stations: Stations, options: FitOptions, monitor: Monitor) -> AnyModel:
    """Fit to the whole record: a large network tile by tile, unless by the published recipe."""
    record = Record.of(series, stations, options, 2, monitor)
    if len(record.stations) <= LARGEST_UNTILED or options.published:
        return _fit_together(record, options, monitor)
    layout = lay_tiles(record.stations.points, np.isfinite(record.series.values))
    monitor.note(
        tr(
            "The {count:,} stations are fitted in {tiles} tiles, each with the stations around it.",
            count=len(record.stations),
            tiles=len(layout),
        )
    )

    def fit_tile(rows: tuple[Array, Array], monitor: Monitor) -> Tile:
        with no_further_threads():
            return Tile(_fit_together(record.take(np.concatenate(rows)), options, monitor), len(rows[0]))

    held = replace(monitor, on_warning=lambda text: None, warnings=[])
    model = TiledModel(tuple(monitored_map(fit_tile, layout, held)))
    largest = max(filter(tells_of_repair, held.warnings), default="")
    for text in held.warnings:  # a repair in every tile would bury the other warnings
        monitor.warn(largest if tells_of_repair(text) else text)
    return model


def _fit_together(record: Record, options: FitOptions, monitor: Monitor) -> InfillModel:
    blind = record.without(
        hide_like_gaps(np.isnan(record.series.values), _HIDE_ONE_IN, random_stream(_SEED, 0))
    )
    fit = _fit_published if options.published else _fit_default
    monitor.check()
    return fit(record, blind, options, options.family or choose_family(record, options.fit), monitor)


def _fit_published(
    record: Record, blind: Record, options: FitOptions, family: str, monitor: Monitor
) -> InfillModel:
    def network(one: Record, monitor: Monitor) -> Network:
        marginals = fit_marginals(one, LawFit(family, options.fit), by_season=True, monitor=monitor)
        return Network.fitted(
            one, options, marginals, published_process(one, marginals, options.distance_fit, monitor)
        )

    tried = network(blind, monitor.aside())
    chain = Chain(
        evidence_of(blind.series, tried.marginals, dry_is_exact=True), tried.process, random_stream(_SEED, 1)
    )
    whole = evidence_of(record.series, tried.marginals)
    trial = Trial.run(chain, record, whole, tried.marginals, _TRIAL_DRAWS, monitor.aside())
    return InfillModel(network(record, monitor), blend=1.0, spread=1.0, skill=trial.skill(1.0))


def _fit_default(
    record: Record, blind: Record, options: FitOptions, family: str, monitor: Monitor
) -> InfillModel:
    choices = _choices(record, options, family)
    contest = _Contest(record, blind, options, choices[0], monitor.part(0.0, 0.15))
    best, trial = contest.winner(choices, monitor.part(0.15, 0.7))
    monitor.note(
        tr(
            "Cross-validation chose {family} marginals for each season, and a weight of {blend:g} for the "
            "distance model.",
            family=best.family,
            blend=best.blend,
        )
        if best.by_season
        else tr(
            "Cross-validation chose {family} marginals for the year, and a weight of {blend:g} for the "
            "distance model.",
            family=best.family,
            blend=best.blend,
        )
    )
    spread = trial.honest_spread()
    if spread > 1:
        monitor.note(
            tr(
                "Intervals are widened {spread:g} times, so that they hold as many hidden values as they "
                "claim.",
                spread=spread,
            )
        )
    marginals = best.marginals(record, options.fit, monitor.part(0.7, 0.75))
    process = contest.refit(best, marginals, monitor.part(0.75, 1.0))
    network = Network.fitted(record, options, marginals, process)
    return InfillModel(network, best.blend, spread, trial.skill(spread))


@dataclass(frozen=True, eq=False)
class _Draw:
    """Where a chain stands, in a small part of its memory."""

    process: Process
    latent: Array
    weights: Array

    @classmethod
    def of(cls, chain: Chain) -> _Draw:
        return cls(chain.process, chain.latent, chain.weights)


class _Contest:
    """Trials of several choices on the ``blind`` record, from one start and with the same random numbers."""

    def __init__(
        self, record: Record, blind: Record, options: FitOptions, usual: Choice, monitor: Monitor
    ) -> None:
        self._record, self._blind, self._options = record, blind, options
        self._patience = _patience(record)
        self._fitted: dict[tuple[str, bool], tuple[Marginals, Evidence, Evidence]] = {}
        marginals, evidence, _ = self._seen(usual, monitor)
        process = first_process(blind, marginals, options.distance_fit, monitor)
        chain = Chain(evidence, process, random_stream(_SEED, 1))
        chain.advance(3, monitor)
        chain.follow(self._learner(usual).learn(chain, round(_FIRST_ROUNDS * self._patience), monitor))
        self._start, self._own = _Draw.of(chain), unblended(chain, process.cycles.terms(evidence.axis))
        self._finalists: dict[Choice, _Draw] = {}
        self._by_distance = self._learner(usual).smoothed(self._own.covariances)

    def winner(self, choices: list[Choice], monitor: Monitor) -> tuple[Choice, Trial]:
        """The first choice, unless others clearly beat it: then the best of them, alone or joined.

        All run a brief heat, and only those that show promise there get a whole trial beside the first.
        """
        usual, attempt = choices[0], partial(self._final, monitor=monitor.aside())
        heat = partial(self._heat, usual=usual, monitor=monitor.aside())
        heats = list(monitor.part(0.0, 0.5).counted(ordered_map(heat, choices), len(choices)))
        rivals = [choice for choice, trial in zip(choices, heats) if trial.beats(heats[0], _PROMISING)]
        finals = ordered_map(attempt, [usual, *rivals])
        trials = dict(zip([usual, *rivals], monitor.part(0.5, 1.0).counted(finals, 1 + len(rivals))))
        better = [choice for choice in rivals if trials[choice].beats(trials[usual])]
        joined = _joined(usual, sorted(better, key=lambda choice: -trials[choice].errors.sum()))
        trials[joined] = trials.get(joined) or attempt(joined)
        best = min([*better, joined], key=lambda choice: trials[choice].errors.sum())
        return best, trials[best]

    def refit(self, choice: Choice, marginals: Marginals, monitor: Monitor) -> Process:
        """The process of the whole record, learnt by going on from the choice's final."""
        evidence, start = evidence_of(self._record.series, marginals), self._finalists[choice]
        rounds = round(_LAST_ROUNDS * self._patience)
        return _learnt(start, evidence, self._learner(choice), rounds, monitor, settling=0.25).process

    def _heat(self, choice: Choice, usual: Choice, monitor: Monitor) -> Trial:
        marginals, evidence, whole = self._seen(choice, monitor)
        if replace(choice, blend=usual.blend) == usual:  # all blends are judged on the start's very draw
            process = blended(self._own, self._by_distance, choice.blend)
            chain = Chain(evidence, process, random_stream(_SEED, 2), self._start.latent)
            chain.weights = self._start.weights
        else:
            learner = replace(self._learner(choice), by_distance=self._by_distance)
            chain = _learnt(self._start, evidence, learner, _HEAT_ROUNDS, monitor)
        return Trial.run(chain, self._record, whole, marginals, 1, monitor)

    def _final(self, choice: Choice, monitor: Monitor) -> Trial:
        marginals, evidence, whole = self._seen(choice, monitor)
        rounds = round(_TRIAL_ROUNDS * self._patience)
        chain = _learnt(self._start, evidence, self._learner(choice), rounds, monitor)
        self._finalists[choice] = _Draw.of(chain)
        return Trial.run(chain, self._record, whole, marginals, _TRIAL_DRAWS, monitor)

    def _learner(self, choice: Choice) -> Learner:
        return Learner(self._record.stations.points, self._options.distance_fit, choice.blend)

    def _seen(self, choice: Choice, monitor: Monitor) -> tuple[Marginals, Evidence, Evidence]:
        """The blind record's marginals, and under them its evidence and that of the whole record."""
        key = choice.family, choice.by_season
        if key not in self._fitted:
            marginals = choice.marginals(self._blind, self._options.fit, monitor.aside())
            whole = evidence_of(self._record.series, marginals)
            self._fitted[key] = marginals, whole.without(np.isnan(self._blind.series.values)), whole
        return self._fitted[key]


def _patience(record: Record) -> float:
    """How many times the usual rounds are needed. A round moves a station only by its share of values."""
    least = np.isfinite(record.series.values).mean(axis=0).min()
    return float(np.clip(_AMPLE_SHARE / least, 1, _MOST_PATIENCE))


def _learnt(
    start: _Draw, evidence: Evidence, learner: Learner, rounds: int, monitor: Monitor, settling: float = 0.5
) -> Chain:
    """A chain under the process that is learnt by going on from another's draw."""
    chain = Chain(evidence, start.process, random_stream(_SEED, 1, rounds), start.latent)
    chain.follow(learner.learn(chain, rounds, monitor, settling))
    return chain


def _choices(record: Record, options: FitOptions, family: str) -> list[Choice]:
    """The choice that holds unless another clearly does better, then those that each change one open thing.

    The plain family comes before the ``family`` that fits the values best: a heavy tail can turn one
    station's cloudburst into a storm at the next. Rain, being noisy, leans most on distance.
    """
    plain = PLAIN_FAMILY[record.kind]
    other = Empirical.name if family == plain else family
    usual = Choice(
        options.family or plain, bool(options.seasons), 0.3 if record.kind is Kind.INTERMITTENT else 0.08
    )
    choices = [usual, *(replace(usual, blend=blend) for blend in _BLENDS if blend != usual.blend)]
    if not options.seasons and len(record.seasons) > 1:
        choices.append(replace(usual, by_season=True))
    return choices if options.family else [*choices, replace(usual, family=other)]


def _joined(usual: Choice, rivals: list[Choice]) -> Choice:
    """The usual choice with the changes of all these rivals, of which a later one overrules an earlier."""
    changes = {
        key: value for rival in rivals for key, value in vars(rival).items() if value != vars(usual)[key]
    }
    return replace(usual, **changes)

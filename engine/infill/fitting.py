"""The fit of an infilling model, with its open choices made by cross-validation on the record itself."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..monitor import Monitor
from ..parallel import ordered_map, random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import Stations
from ..stats.empirical import Empirical
from ..stats.equivalent import first_process, published_process
from ..stats.latent.chain import Chain
from ..stats.latent.learning import Learner
from ..stats.network import Network, evidence_of
from ..stats.options import FitOptions
from ..stats.record import Record
from ..stats.seasonal import PLAIN_FAMILY, LawFit, Marginals, choose_family, fit_marginals
from .gaps import hide_like_gaps
from .model import InfillModel
from .trial import Trial

_HIDE_ONE_IN = 10
_BLENDS = (0.01, 0.08, 0.3, 0.6)
_FIRST_ROUNDS, _TRIAL_ROUNDS, _LAST_ROUNDS = 16, 12, 32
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


def fit_infill_model(
    series: Series, stations: Stations, options: FitOptions, monitor: Monitor
) -> InfillModel:
    """Fit to the whole record."""
    record = Record.of(series, stations, options, 2, monitor)
    blind = record.without(
        hide_like_gaps(np.isnan(record.series.values), _HIDE_ONE_IN, random_stream(_SEED, 0))
    )
    fit = _fit_published if options.published else _fit_default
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
    trial = Trial.run(chain, record, tried.marginals, monitor.aside())
    return InfillModel(network(record, monitor), blend=1.0, spread=1.0, skill=trial.skill(1.0))


def _fit_default(
    record: Record, blind: Record, options: FitOptions, family: str, monitor: Monitor
) -> InfillModel:
    choices = _choices(record, options, family)
    contest = _Contest(record, blind, options, choices[0], monitor.part(0.0, 0.15))
    best, trial = contest.winner(choices, monitor.part(0.15, 0.7))
    monitor.note(
        f"Cross-validation chose {best.family} marginals for "
        f"{'each season' if best.by_season else 'the year'}, and a weight of {best.blend:g} for the "
        "distance model."
    )
    spread = trial.honest_spread()
    if spread > 1:
        monitor.note(
            f"Intervals are widened {spread:g} times, so that they hold as many hidden values as they claim."
        )
    marginals = best.marginals(record, options.fit, monitor.part(0.7, 0.75))
    chain = contest.learn(record, marginals, best.blend, _LAST_ROUNDS, monitor.part(0.75, 1.0))
    return InfillModel(
        Network.fitted(record, options, marginals, chain.process), best.blend, spread, trial.skill(spread)
    )


class _Contest:
    """Trials of several choices on the ``blind`` record, from one start and with the same random numbers."""

    def __init__(
        self, record: Record, blind: Record, options: FitOptions, usual: Choice, monitor: Monitor
    ) -> None:
        self._record, self._blind, self._options = record, blind, options
        self._fitted: dict[tuple[str, bool], Marginals] = {}
        marginals = self._marginals(usual, monitor)
        process = first_process(blind, marginals, options.distance_fit, monitor)
        self._start = Chain(evidence_of(blind.series, marginals), process, random_stream(_SEED, 1))
        self._start.advance(3, monitor)
        self._start = self.learn(blind, marginals, usual.blend, _FIRST_ROUNDS, monitor)

    def winner(self, choices: list[Choice], monitor: Monitor) -> tuple[Choice, Trial]:
        """The first choice, unless others clearly beat it: then the best of them, alone or joined."""
        usual, attempt = choices[0], partial(self._trial, monitor=monitor)
        trials = dict(zip(choices, monitor.counted(ordered_map(attempt, choices), len(choices))))
        better = [choice for choice in choices if trials[choice].beats(trials[usual])]
        joined = _joined(usual, sorted(better, key=lambda choice: -trials[choice].errors.sum()))
        trials[joined] = trials.get(joined) or attempt(joined)
        best = min([*better, joined], key=lambda choice: trials[choice].errors.sum())
        return best, trials[best]

    def learn(
        self, record: Record, marginals: Marginals, blend: float, rounds: int, monitor: Monitor
    ) -> Chain:
        """A chain under the process that is learnt by going on from the start."""
        evidence, rng = evidence_of(record.series, marginals), random_stream(_SEED, 1, rounds)
        chain = Chain(evidence, self._start.process, rng, self._start.latent)
        learner = Learner(record.stations.points, self._options.distance_fit, blend)
        chain.follow(learner.learn(chain, rounds, monitor))
        return chain

    def _trial(self, choice: Choice, monitor: Monitor) -> Trial:
        marginals, aside = self._marginals(choice, monitor), monitor.aside()
        chain = self.learn(self._blind, marginals, choice.blend, _TRIAL_ROUNDS, aside)
        return Trial.run(chain, self._record, marginals, aside)

    def _marginals(self, choice: Choice, monitor: Monitor) -> Marginals:
        key = choice.family, choice.by_season
        if key not in self._fitted:
            self._fitted[key] = choice.marginals(self._blind, self._options.fit, monitor.aside())
        return self._fitted[key]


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

"""The fit of an infilling model, with its open choices made by cross-validation on the record itself."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..parallel import ordered_map, random_stream
from ..series.kind import Kind
from ..series.series import Series
from ..series.stations import Stations
from ..stats.empirical import Empirical
from ..stats.equivalent import first_process, published_process
from ..stats.latent.chain import Chain
from ..stats.latent.learning import Learner
from ..stats.latent.process import Process
from ..stats.network import Network, evidence_of
from ..stats.options import FitOptions
from ..stats.record import Record
from ..stats.seasonal import Marginals, choose_family, fit_marginals
from .gaps import hide_like_gaps
from .model import InfillModel
from .trial import Trial

_HIDE_ONE_IN = 10
_BLENDS = (0.01, 0.08, 0.3, 0.6)
_PLAIN_FAMILY = {Kind.INTERMITTENT: "gamma", Kind.POSITIVE: "lognormal", Kind.UNBOUNDED: "normal"}
_FIRST_ROUNDS, _TRIAL_ROUNDS, _LAST_ROUNDS = 16, 12, 32
# A fit has streams of its own, so that a saved model and a fresh one give the same result for any seed.
_SEED = 0


@dataclass(frozen=True)
class Choice:
    """What cross-validation may settle."""

    family: str
    by_season: bool
    blend: float


def fit_infill_model(
    series: Series, stations: Stations, options: FitOptions, monitor: Monitor
) -> InfillModel:
    """Fit to the whole record."""
    record = Record.of(series, stations, options, 2, monitor)
    hidden = hide_like_gaps(np.isnan(record.series.values), _HIDE_ONE_IN, random_stream(_SEED, 0))
    family = options.family or choose_family(record, options.fit)
    fit = _fit_published if options.published else _fit_default
    marginals, process, blend, trial = fit(_Contest(record, options, hidden), family, monitor)
    spread = 1.0 if options.published else trial.honest_spread()
    if spread > 1:
        monitor.note(
            f"Intervals are widened {spread:g} times, so that they hold as many hidden values as they claim."
        )
    network = Network.fitted(record, options, marginals, process)
    return InfillModel(network, blend, spread, trial.skill(spread))


@dataclass(frozen=True, eq=False)
class _Contest:
    """Trials of several choices, all on the same hidden values and with the same random numbers."""

    record: Record
    options: FitOptions
    hidden: Array
    fitted: dict[tuple[str, bool], tuple[Marginals, list[str]]] = field(default_factory=dict)

    def marginals(self, choice: Choice, monitor: Monitor, *, warn: bool = False) -> Marginals:
        """The warnings are held back until the choice is final."""
        key = (choice.family, choice.by_season)
        if key not in self.fitted:
            quiet = monitor.aside()
            marginals = fit_marginals(
                self.record, choice.family, self.options.fit, by_season=choice.by_season, monitor=quiet
            )
            self.fitted[key] = marginals, quiet.warnings
        marginals, warnings = self.fitted[key]
        for text in warnings if warn else ():
            monitor.warn(text)
        return marginals

    def learn(
        self, choice: Choice, start: Chain, rounds: int, monitor: Monitor, *, hide: bool = True
    ) -> Chain:
        """A chain under the process that is learnt by going on from ``start``."""
        evidence = evidence_of(self.record.series, self.marginals(choice, monitor))
        evidence = evidence.without(self.hidden) if hide else evidence
        chain = Chain(evidence, start.process, random_stream(_SEED, 1, rounds), start.latent)
        learner = Learner(self.record.stations.points, self.options.distance_fit, choice.blend)
        chain.follow(learner.learn(chain, rounds, monitor))
        return chain

    def trial(self, choice: Choice, chain: Chain, monitor: Monitor) -> Trial:
        marginals = self.marginals(choice, monitor)
        whole = evidence_of(self.record.series, marginals)
        return Trial.run(chain, whole, self.record, self.hidden & ~whole.gaps, marginals.transform, monitor)


def _fit_published(
    contest: _Contest, family: str, monitor: Monitor
) -> tuple[Marginals, Process, float, Trial]:
    record, choice, fit = (
        contest.record,
        Choice(family, by_season=True, blend=1.0),
        contest.options.distance_fit,
    )
    marginals = contest.marginals(choice, monitor, warn=True)
    seen = record.series.with_values(np.where(contest.hidden, np.nan, record.series.values))
    blind = published_process(replace(record, series=seen), marginals, fit, monitor.aside())
    chain = Chain(evidence_of(seen, marginals, dry_is_exact=True), blind, random_stream(_SEED, 1))
    return (
        marginals,
        published_process(record, marginals, fit, monitor),
        1.0,
        contest.trial(choice, chain, monitor),
    )


def _fit_default(contest: _Contest, family: str, monitor: Monitor) -> tuple[Marginals, Process, float, Trial]:
    record, options = contest.record, contest.options
    usual, *rivals = _choices(record, options, family)
    marginals = contest.marginals(usual, monitor)
    process = first_process(record, marginals, options.distance_fit, monitor)
    start = Chain(
        evidence_of(record.series, marginals).without(contest.hidden), process, random_stream(_SEED, 1)
    )
    start.advance(3, monitor)
    start = contest.learn(usual, start, _FIRST_ROUNDS, monitor.part(0.0, 0.15))

    def attempt(choice: Choice) -> Trial:
        aside = monitor.aside()
        return contest.trial(choice, contest.learn(choice, start, _TRIAL_ROUNDS, aside), aside)

    choices = [usual, *rivals]
    for choice in choices:
        contest.marginals(choice, monitor)
    trials = dict(zip(choices, monitor.part(0.15, 0.7).counted(ordered_map(attempt, choices), len(choices))))
    better = [choice for choice in choices if trials[choice].beats(trials[usual])]
    joined = _joined(usual, sorted(better, key=lambda choice: -trials[choice].errors.sum()))
    trials[joined] = trials.get(joined) or attempt(joined)
    best = min([*better, joined], key=lambda choice: trials[choice].errors.sum())
    monitor.note(
        f"Cross-validation chose {best.family} marginals for "
        f"{'each season' if best.by_season else 'the year'}, and a weight of {best.blend:g} for the "
        "distance model."
    )
    process = contest.learn(best, start, _LAST_ROUNDS, monitor.part(0.75, 1.0), hide=False).process
    return contest.marginals(best, monitor, warn=True), process, best.blend, trials[best]


def _choices(record: Record, options: FitOptions, family: str) -> list[Choice]:
    """The choice that holds unless another clearly does better, then those that each change one open thing.

    Rain takes the ``family`` that fits best, for its tail. Smooth variables start from the plain one, under
    which neighbours relate most simply, and lean less on distance.
    """
    is_rain, plain = record.kind is Kind.INTERMITTENT, _PLAIN_FAMILY[record.kind]
    other = Empirical.name if family == plain else plain if is_rain else family
    usual = Choice(
        family if is_rain or options.family else plain, bool(options.seasons), 0.3 if is_rain else 0.08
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

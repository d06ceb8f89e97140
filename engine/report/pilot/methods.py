"""The last chapters: methods, parameters, versions, warnings and references, for what was really run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...io.runs import Run
from ...language import tr
from .document import Block, Table, Text
from .history import CLEANING, behind, runs_of
from .inputs import Origin, Results
from .showing import NONE

_TSOUKALAS = (
    "Tsoukalas, I. and Makropoulos, C. (2022). Stochastic methods for temporal augmentation and quality "
    "improvement of time series datasets. EIFFEL report D4.1."
)
_ORIANI = (
    "Oriani, F., Borghi, A., Straubhaar, J., Mariethoz, G. and Renard, P. (2016). Missing data simulation "
    "inside flow rate time-series using multiple-point statistics."
)
_PUBLISHED = 1  # the position of that option of METHOD
Method = tuple[str, str, Sequence[str]]  # a title, a description and its references


def appendix(results: Results, warnings: Sequence[str], versions: Mapping[str, str]) -> Iterator[Block]:
    """``warnings`` and ``versions`` are the report's own."""
    methods, runs = [*_methods(results)], runs_of(results)
    yield Text(tr("Methods"), "chapter")
    for title, description, _ in methods:
        yield from (Text(title, "heading"), Text(description))
    if references := sorted({one for _, _, cited in methods for one in cited}):
        yield Text(tr("References"), "heading")
        yield from map(Text, references)
    yield Text(tr("Parameters, seeds and versions"), "chapter")
    yield from _overview(results, runs, versions)
    for place, run in enumerate(runs, 1):
        yield Text(_run_title(place, run), "heading")
        yield Table(
            [tr("Parameter"), tr("Value")],
            [(one.title, one.shown or tr("not set")) for one in run.settings],
            2,
        )
    yield Text(tr("Warnings"), "chapter")
    lists = [(_run_title(place, run), run.warnings) for place, run in enumerate(runs, 1)]
    for title, texts in [*lists, (tr("This report"), warnings)]:
        yield Text(title, "heading")
        yield from [Text(text, "caution") for text in texts] or [Text(tr("No warnings."))]


def _overview(results: Results, runs: list[Run], versions: Mapping[str, str]) -> Iterator[Block]:
    places, rows = {run.run: place for place, run in enumerate(runs, 1)}, []
    for origin in results.origins:
        if origin.run:
            made = [_run_title(places[origin.run.run], origin.run), origin.shown("SEED") or NONE]
        else:
            made = [tr("Unknown: no record"), tr("unknown")]
        rows.append([origin.title, origin.name, *made])
    yield Table([tr("Input"), tr("Layer"), tr("Made by"), tr("Seed")], rows, 3)
    yield Text(tr("A run that takes no seed gives the same result every time."), "note")
    yield Text(
        tr(
            "A series that was cleaned or filled with another tool, or edited or copied without its record "
            "since, passes here as observed."
        ),
        "note",
    )
    used = [(_run_title(place, run), run.versions) for place, run in enumerate(runs, 1)]
    used.append((tr("This report"), dict(versions)))
    names = [*dict.fromkeys(name for _, own in used for name in own)]
    yield Table(
        [tr("Versions"), *names], [[title, *(own.get(name, NONE) for name in names)] for title, own in used]
    )


def _run_title(place: int, run: Run) -> str:
    return tr("Run {number}: {algorithm}", number=place, algorithm=run.title)


def _methods(results: Results) -> Iterator[Method]:
    if results.inspected:
        yield (
            tr("Inspection"),
            tr(
                "Each record is described by its period, gaps and moments. It is checked for impossible "
                "values, stuck sensors, false zeros, multi-day totals, outliers against its neighbours and a "
                "shift by a day, as far as these apply to the variable. The statistics leave out impossible "
                "values, and include all other flagged ones."
            ),
            [],
        )
    if behind(results.origins, CLEANING):
        description = tr(
            "The values that the chosen checks flag were blanked, or spread if that was asked for. Where the "
            "checks are 'not set', they were impossible values, stuck sensors, false zeros and multi-day "
            "totals."
        )
        yield tr("Cleaning"), description, []
    if results.skill:
        yield tr("Infilling"), _varied(_infilling(results.skill.origin), [results.skill.origin]), [_TSOUKALAS]
    if results.scores:
        yield _comparison(set(results.scores.texts("method")), "grid" in results.scores.texts("scope"))
    if origins := [one.origin for one in (results.fields, results.summary) if one]:
        description = tr(
            "Each value is a rising function of a latent normal variable, which is correlated in space and "
            "time. This extends the Gaussian copula of Tsoukalas and Makropoulos (2022). A realisation is a "
            "random field of that variable, conditioned on the gauges by kriging. A cell that holds a gauge "
            "shows its value, and any other the value at its centre. Storms do not move, and nothing is "
            "known of variation over less than the distance between the nearest gauges."
        )
        yield tr("Random fields"), _varied(description, origins), [_TSOUKALAS]
    yield from _downscaling(results)


def _infilling(origin: Origin) -> str:
    algorithm = origin.run.algorithm if origin.run else ""
    if algorithm == "infillstations":
        return tr(
            "Gaps are filled from the other stations. Each value is a rising function of a latent normal "
            "variable, and a gap is conditioned on the known values. This extends the Gaussian copula of "
            "Tsoukalas and Makropoulos (2022). Observed values are never changed."
        )
    if algorithm == "infillseries":
        return tr(
            "Gaps are filled from each series' own past and future, with the Gaussian copula of Tsoukalas "
            "and Makropoulos (2022). Observed values are never changed."
        )
    return tr(
        "Gaps were filled with a Gaussian copula after Tsoukalas and Makropoulos (2022). With no record of "
        "the run, it is unknown whether that drew on other stations or on each series alone."
    )


def _varied(description: str, origins: Sequence[Origin]) -> str:
    """With what a run did otherwise than by default."""
    sentences = [description]
    saved = [origin for origin in origins if origin.shown("FITTED_MODEL")]
    if saved:
        sentences.append(
            tr("The model was read from a file, so the run's settings for fitting had no effect.")
        )
    if any(origin.option("METHOD") == _PUBLISHED for origin in origins if origin not in saved):
        sentences.append(tr("The run followed the published recipe, and not the recommended one."))
    return " ".join(sentences)


def _comparison(methods: set[str], has_grid: bool) -> Method:
    sentences = [tr("Known values were hidden. Each method was fitted without them, and scored on them.")]
    cited = []
    if methods & {"infillstations", "infillseries", "simulatesites"}:
        sentences.append(tr("The copula methods build on Tsoukalas and Makropoulos (2022)."))
        cited.append(_TSOUKALAS)
    for is_used, sentence in (
        ("infillsampling" in methods, tr("Direct Sampling follows Oriani et al. (2016).")),
        ("armax" in methods, tr("ARMAX is the baseline of Oriani et al. (2016).")),
        (has_grid, tr("The shares and lengths of the hidden runs are those of Oriani et al. (2016).")),
    ):
        if is_used:
            sentences.append(sentence)
            cited.append(_ORIANI)
    return tr("Comparison of methods"), " ".join(sentences), cited


def _downscaling(results: Results) -> Iterator[Method]:
    rasters, sheet = [one for one in (results.coarse, results.downscaled) if one], results.downscaled_stations
    used = {one.tags["METHOD"] for one in rasters if one.tags["TARGET_STEP"] != one.tags["SOURCE_STEP"]}
    if sheet and sheet.origin.run:
        used.add("published" if sheet.origin.option("METHOD") == _PUBLISHED else "power")
    sentences = []
    if "power" in used:
        sentences.append(
            tr(
                "The record's moments are carried to the shorter step by power laws, whose exponents follow "
                "from its persistence and depth. Their constants come from Dutch, English and German gauges, "
                "and they have been tried in temperate climates only."
            )
        )
    if "published" in used:
        sentences.append(
            tr(
                "The published fit of Tsoukalas and Makropoulos (2022) extends a curve through coarser steps "
                "down to the target. It is unstable, and meant for comparison."
            )
        )
    if sheet and not sheet.origin.run:
        sentences.append(tr("The method behind the statistics at the stations is unknown."))
    if not (rasters or sheet):
        return
    sentences.append(tr("At the record's own step the values are its plain sample statistics."))
    if any(not one.origin.run or one.origin.run.algorithm == "downscalestations" for one in rasters):
        sentences += [
            tr("A map that is made from stations is kriged between them, and knows nothing of relief."),
            tr("It is smoothed, so a station's own value may lie outside the map's range."),
        ]
    if any(not one.origin.run or one.origin.run.algorithm == "downscalegrid" for one in rasters):
        sentences.append(
            tr("A map that is made from a grid is of cells, whose rain varies less than a gauge's.")
        )
    yield tr("Downscaling"), " ".join(sentences), [_TSOUKALAS] if "published" in used else []

"""Print the errors of downscaling, as the Markdown tables of docs/downscaling.md.

    python3 benchmarks/downscaling_errors.py DATA [OTHERS]

Each record is summed to a coarse step, downscaled, and compared with what was measured. A region of DATA is
scored with coefficients fitted to the other two; the regions of OTHERS are in no fit.
"""

import sys
from dataclasses import dataclass, replace

import numpy as np
from downscaling_constants import cases, left_out_coefficients
from downscaling_data import DAY, HOUR, SEASONS, fitted_regions, other_regions
from stochos.engine.monitor import Monitor
from stochos.engine.scaling.calibration import calibrate
from stochos.engine.scaling.downscaler import Correction, Downscaler
from stochos.engine.scaling.request import Method, Request
from stochos.engine.series.step import Step

HEADER = "| {} | Cases | p_dry | variance | l_cv | l_skew | Inside the 90% interval | Width for p_dry |"
HOURLY = Request(HOUR)
# A label, the record's step, and the requests.
VARIANTS = [
    ("1d to 1h", "1d", [HOURLY]),
    ("1d to 1h, by season", "1d", [Request(HOUR, months) for months in SEASONS]),
    ("1d to 1h, threshold 0.5 mm", "1d", [Request(HOUR, wet_threshold=0.5)]),
    ("1d to 1h, threshold 1 mm", "1d", [Request(HOUR, wet_threshold=1.0)]),
    ("1d to 6h", "1d", [Request(Step.parse("6h"))]),
    ("1d to 6h, threshold 1 mm", "1d", [Request(Step.parse("6h"), wet_threshold=1.0)]),
    ("1d to 5min or 6min", "1d", [Request(Step.parse(step)) for step in ("5min", "6min")]),
    ("1d to 30min, threshold 1 mm", "1d", [Request(Step.parse("30min"), wet_threshold=1.0)]),
    ("6h to 1h", "6h", [HOURLY]),
    ("1h to 5min or 6min", "1h", [Request(Step.parse(step)) for step in ("5min", "6min")]),
    ("1d to 1h, published fit", "1d", [Request(HOUR, method=Method.PUBLISHED)]),
]


@dataclass(frozen=True, eq=False)
class Refitted(Downscaler):
    """A downscaler with other coefficients than those shipped."""

    coefficients: tuple

    def curve(self, year):
        curve = super().curve(year)
        return (
            replace(curve, coefficients=self.coefficients) if self.request.method is Method.POWER else curve
        )


def score(region, downscaler, gauges=...):
    """Rows of four errors, four hits of the interval and its width for p_dry; a column for each gauge."""
    request, series = downscaler.request, region.at(downscaler.source)
    (value, lower, upper), _ = downscaler.estimate(series.values[:, gauges], series.axis)
    truth = np.array(region.measured(request.target, request.months, request.wet_threshold).at(gauges))
    errors = np.abs(value - truth)
    errors[1] /= truth[1]
    return np.vstack([errors, (lower <= truth) & (truth <= upper), upper.p_dry - lower.p_dry])


def uncalibrated(region, source, requests, coefficients):
    scores = [
        score(region, Refitted(source, request, Correction.uncalibrated(source, request), coefficients))
        for request in requests
        if region.has(request.target)
    ]
    return np.hstack(scores) if scores else None


def calibrated(region, count):
    """Hours from days, with each run of ``count`` gauges in turn as the fine series and the rest scored."""
    ids, scores = np.array(region.fine.ids), []
    for first in range(len(ids)):
        given = (first + np.arange(count) * (len(ids) // count)) % len(ids)
        fine = region.at(HOUR).select(ids[given].tolist())
        correction = calibrate(fine, DAY, HOURLY, Monitor(on_warning=lambda text: None)).correction
        others = np.setdiff1d(np.arange(len(ids)), given)
        scores.append(score(region, Downscaler(DAY, HOURLY, correction), others))
    return np.hstack(scores)


def print_table(title, rows):
    """Each row has a label and the scores of one or more regions, which count alike."""
    print(HEADER.format(title), "|" + " --- |" * 8, sep="\n")
    for label, regions in rows:
        regions = [scores for scores in regions if scores is not None]
        p_dry, variance, l_cv, l_skew, *hits, width = np.mean([one.mean(axis=1) for one in regions], axis=0)
        count, inside = sum(one.shape[1] for one in regions), ", ".join(f"{share:.0%}" for share in hits)
        errors = f"{p_dry:.3f} | {variance:.0%} | {l_cv:.3f} | {l_skew:.3f}"
        print(f"| {label} | {count} | {errors} | {inside} | {width:.3f} |", flush=True)
    print()


def main(data, others=None):
    fitted = fitted_regions(data)
    training = {region.name: cases(region) for region in fitted}
    regions = [*fitted, *(other_regions(others) if others else [])]
    unseen = [(region, left_out_coefficients(training, region.name)) for region in regions]

    print_table("Region", ((one.name, [uncalibrated(one, DAY, [HOURLY], fit)]) for one, fit in unseen))
    variants = (
        (label, [uncalibrated(one, Step.parse(source), requests, fit) for one, fit in unseen])
        for label, source, requests in VARIANTS
    )
    print_table("Request", variants)
    networks = [(one, count) for one in regions for count in (1, 3, 6) if len(one.fine.ids) >= 2 * count]
    print_table("Region, fine gauges", ((f"{one.name}, {n}", [calibrated(one, n)]) for one, n in networks))


if __name__ == "__main__":
    main(*sys.argv[1:])

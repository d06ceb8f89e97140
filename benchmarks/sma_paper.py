"""The rain, wind and turbulence of Dimitriadis and Koutsoyiannis (2018), from their printed parameters.

    python3 benchmarks/sma_paper.py

Each case is simulated as `generatesma` does it, and set beside the paper's figures. The climacogram's error
is the largest over scales from 1 to 1,024 steps, against the paper's formula, both relative to one step.
"""

import numpy as np
from network_data import QUIET, print_table
from stochos.engine.generate.sma.given import Dependence
from stochos.engine.generate.sma.moments import Moments
from stochos.engine.generate.sma.pareto import ParetoBurrFeller
from stochos.engine.generate.sma.process import Process
from stochos.engine.parallel import random_stream
from stochos.engine.stats.climacogram.models import Generalised, HurstKolmogorov, Hybrid, Markov

SCALES = 2 ** np.arange(11)
LENGTH, REALISATIONS = 2**21, 8


def turbulence(scales):
    """Equation 21, with q = 14 ms in steps of 25 µs."""
    ratio = scales / 560
    return (1 + ratio ** (2 / 3)) ** -0.5 / 2 + (ratio + np.exp(-ratio) - 1) / ratio**2


# The dependence, the moments, the floor, the paper's climacogram, and the paper's figures.
CASES = {
    "Rain": (
        Dependence((HurstKolmogorov,), hurst=0.6),
        ParetoBurrFeller(42.25, 1, 7.7, -0.1).moments,
        0.0,
        lambda scales: scales**-0.8,
        ["3.3", "6.5", "4.5", "36.4", "44%"],
    ),
    "Wind": (
        Dependence((Generalised,), hurst=0.75, length=5),
        ParetoBurrFeller(6, 1.9, 14.8).moments,
        0.0,
        lambda scales: (1 + scales / 5) ** -0.5,
        ["1.9", "1.1", "1.2", "4.8", ""],
    ),
    "Turbulence": (
        Dependence((Markov, Hybrid), hurst=5 / 6, length=560, fractal=1 / 3),
        Moments(0, 1, 0.2, 3.1),
        -np.inf,
        turbulence,
        ["0", "1", "0.2", "3.1", ""],
    ),
}


def figures(values, formula):
    """Of (realisation, step) values, about the mean of all."""
    moments = Moments.of(values)
    variances = np.array([values.reshape(-1, scale).mean(axis=1).var() for scale in SCALES])
    errors = variances / variances[0] / (formula(SCALES) / formula(1)) - 1
    numbers = [f"{value:.2f}" for value in vars(moments).values()]
    return [*numbers, f"{np.mean(values == 0):.1%}", f"{errors[np.abs(errors).argmax()]:+.1%}"]


def rows():
    for name, (dependence, moments, floor, formula, printed) in CASES.items():
        process = Process.of(dependence.climacogram(), moments, LENGTH, QUIET)
        values = np.array([process.draw(random_stream(1, one), LENGTH) for one in range(REALISATIONS)])
        yield [name, "The paper", *printed, ""]
        yield ["", f"Ours, with {process.noise.name} noise", *figures(values, formula)]
        if np.isfinite(floor):
            yield ["", "Ours, negatives set to zero", *figures(np.maximum(values, floor), formula)]


if __name__ == "__main__":
    print_table(["Case", "Series", "Mean", "SD", "Skewness", "Kurtosis", "Zero", "Climacogram"], rows())

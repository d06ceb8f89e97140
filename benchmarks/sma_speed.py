"""Time and memory of the streamed moving average, beside two plain ways to make the same series.

    python3 benchmarks/sma_speed.py

The baselines are one FFT over the whole series, and the paper's sum with coefficients cut off at 2,000
steps. "Variance" is that of the means over 65,536 steps, against the model's. Nothing is written to disk.
"""

import time
import tracemalloc

import numpy as np
from network_data import print_table
from stochos.engine.generate.sma.filters import Ring, Stream
from stochos.engine.generate.sma.noise import noise_with
from stochos.engine.parallel import random_stream
from stochos.engine.stats.climacogram.models import HurstKolmogorov

MODEL, NOISE = HurstKolmogorov(1.0, 0.75), noise_with(1.5, 9.0)
LENGTH, SCALE, CUT, REALISATIONS = 2**23, 2**16, 2000, 8


def streamed(rng):
    return Stream.of(MODEL, LENGTH).pieces(NOISE, rng, LENGTH)


def whole(rng):
    return Ring.of(MODEL, LENGTH).pieces(NOISE, rng, LENGTH)


def cut_off(rng):
    coefficients = np.roll(Ring.of(MODEL, 2**17).coefficients, CUT)[: 2 * CUT + 1]
    yield np.convolve(NOISE.draw(rng, LENGTH + 2 * CUT), coefficients, "valid")


def measured(method):
    """Seconds for a realisation, peak bytes, and the variance at the long scale."""
    tracemalloc.start()
    start = time.process_time()
    pieces = (piece for one in range(REALISATIONS) for piece in method(random_stream(1, one)))
    means = np.concatenate([piece.reshape(-1, SCALE).mean(axis=1) for piece in pieces])
    seconds, peak = (time.process_time() - start) / REALISATIONS, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak, np.mean(means**2) / MODEL(SCALE)


def rows():
    results = {"Streamed": streamed, "One FFT": whole, "Sum, cut off": cut_off}
    results = {name: measured(method) for name, method in results.items()}
    own_seconds, own_peak, _ = results["Streamed"]
    for name, (seconds, peak, variance) in results.items():
        time_cell = f"{seconds:.1f} s ({seconds / own_seconds:.1f}×)"
        yield [name, time_cell, f"{peak / 2**20:.0f} MB ({peak / own_peak:.1f}×)", f"{variance:.2f}"]


if __name__ == "__main__":
    print_table(["Method", "Time", "Memory", "Variance"], rows())

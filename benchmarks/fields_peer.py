"""Conditional Gaussian fields by geone or GSTools, on one thread. It runs in the Python that has them.

    python fields_peer.py METHOD GAUGES.csv COLUMNS ROWS CELL LENGTH COUNT

It prints the processor seconds for COUNT fields of one step, with the correlation exp(−d / LENGTH).
"""

import sys
import time

import geone
import gstools
import numpy as np


def geone_model(length):
    return geone.covModel.CovModel2D(elem=[("exponential", {"w": 1.0, "r": [3 * length] * 2})])


def geone_fft(points, values, shape, cell, length, count):
    return geone.grf.grf2D(
        geone_model(length), shape, (cell, cell), x=points, v=values, mean=0.0, nreal=count, verbose=0
    )


def geone_sequential(points, values, shape, cell, length, count):
    made = geone.geosclassicinterface.simulate2D(
        geone_model(length),
        shape,
        (cell, cell),
        x=points,
        v=values,
        mean=0.0,
        nreal=count,
        seed=1,
        nthreads=1,
        verbose=0,
    )
    return made["image"].val


def gstools_randomisation(points, values, shape, cell, length, count):
    kriging = gstools.krige.Simple(gstools.Exponential(dim=2, len_scale=length), points.T, values)
    field = gstools.CondSRF(kriging)
    field.set_pos([(np.arange(side) + 0.5) * cell for side in shape], "structured")
    return [field(seed=seed) for seed in range(count)]


if __name__ == "__main__":
    gauges = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
    columns, rows, cell, length, count = map(int, sys.argv[3:])
    started = time.process_time()
    fields = globals()[sys.argv[1]](gauges[:, :2], gauges[:, 2], (columns, rows), cell, length, count)
    seconds = time.process_time() - started
    if np.size(fields) != count * columns * rows or not np.isfinite(fields).all():
        raise SystemExit("The fields are not whole.")
    print(seconds)

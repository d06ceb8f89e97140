"""geone's DeeSse on a case that sampling_speed.py has saved. It runs in the Python that has geone.

python sampling_peer.py CASE.npz RESULT.npz
"""

import sys
import time

import numpy as np
from geone import deesseinterface as deesse
from geone.img import Img


def simulate(variables, radii, neighbours, thresholds, scanned, count):
    """Rows of realisations of the third variable, on one thread. The last variable is an indicator."""
    size, steps = variables.shape
    names = [f"v{row}" for row in range(size)]
    record = Img(nx=steps, ny=1, nz=1, nv=size, val=variables, varname=names)
    request = deesse.DeesseInput(
        nx=steps,
        nv=size,
        varname=names,
        TI=record,
        dataImage=record,
        distanceType=["continuous"] * (size - 1) + ["categorical"],
        searchNeighborhoodParameters=[
            deesse.SearchNeighborhoodParameters(radiusMode="manual", rx=float(radius)) for radius in radii
        ],
        nneighboringNode=neighbours,
        distanceThreshold=thresholds,
        maxScanFraction=float(scanned),
        simType="sim_variable_vector",
        nrealization=int(count),
    )
    started = time.process_time()
    result = deesse.deesseRun(request, nthreads=1, verbose=1)
    return np.array([one.val[2].ravel() for one in result["sim"]]), time.process_time() - started


if __name__ == "__main__":
    members, seconds = simulate(**np.load(sys.argv[1]))
    np.savez(sys.argv[2], members=members, seconds=seconds)

"""gcimpute's Gaussian copula: ``python infilling_gcimpute.py GIVEN.csv FILLED.csv``.

The tables hold only numbers, with nan in the gaps. It prints the processor seconds of the fit and the fill.
The columns are declared continuous, because its mode for columns with many zeros stops with an error on rain.
"""

import sys
import time

import numpy as np
from gcimpute.gaussian_copula import GaussianCopula

given = np.loadtxt(sys.argv[1], delimiter=",")
started = time.process_time()
filled = GaussianCopula().fit_transform(given, continuous=list(range(given.shape[1])))
print(time.process_time() - started)
np.savetxt(sys.argv[2], filled, delimiter=",")

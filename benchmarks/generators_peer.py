"""A generator of SynHydro on a record that generators_peers.py has saved. It runs in the Python that has it.

python generators_peer.py NAME RECORD.csv YEARS SEED RESULT.npz
"""

import logging
import sys
import time
import warnings

import numpy as np
import pandas as pd
import synhydro


def generate(name, record, years, seed):
    """Values as (month, station), and the CPU time to fit and generate with the defaults."""
    started = time.process_time()
    generator = getattr(synhydro, f"{name}Generator")()
    generator.fit(record)
    made = generator.generate(n_realizations=1, n_years=years, seed=seed).data_by_realization[0]
    seconds = time.process_time() - started
    return made[record.columns].to_numpy(), seconds


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    name, source, years, seed, result = sys.argv[1:]
    values, seconds = generate(
        name, pd.read_csv(source, index_col=0, parse_dates=True), int(years), int(seed)
    )
    np.savez(result, values=values, seconds=seconds)

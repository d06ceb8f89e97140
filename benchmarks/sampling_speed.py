"""Direct Sampling against geone's DeeSse with the same settings. All is CPU time.

    python3 benchmarks/sampling_speed.py DATA

geone is installed from PyPI into a temporary environment and runs in a process of its own. Its DeeSse is free
for academic research and teaching; other uses need a licence from the University of Neuchâtel.
"""

import subprocess
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from network_data import QUIET, print_table
from peers import ALONE, install_peer
from sampling_errors import DANUBE, efficiency, load, with_gaps
from stochos.engine.infill.sampling.options import SamplingOptions
from stochos.engine.infill.sampling.sampler import Sampler, seasons
from stochos.engine.infill.sampling.setup import PUBLISHED, RECOMMENDED, Search
from stochos.engine.infill.sampling.tuning import record_of
from stochos.engine.parallel import random_stream

COUNT = 10
DAILY = Search(30, 5, 0.002)
SETUPS = {
    "Published": PUBLISHED,
    "Small patterns": replace(PUBLISHED, target=DAILY, auxiliary=DAILY, recession=Search(30, 3, 0.05)),
}


def ours(record, setup, steps):
    Sampler.of(record, setup).simulate(steps[:1], random_stream(0), QUIET)  # compiles
    started = time.process_time()
    sampler = Sampler.of(record, setup)
    members = [sampler.simulate(steps, random_stream(1, number), QUIET) for number in range(COUNT)]
    return np.array(members), time.process_time() - started


def theirs(record, setup, steps, python, folder):
    searches = [setup.season, setup.season, setup.target, setup.auxiliary, setup.recession]
    np.savez(
        folder / "case.npz",
        variables=np.vstack([seasons(record.phases), record.flows, record.indicator]),
        radii=[search.radius for search in searches],
        neighbours=[search.neighbours for search in searches],
        thresholds=[search.threshold for search in searches],
        scanned=setup.scanned,
        count=COUNT,
    )
    script = Path(__file__).with_name("sampling_peer.py")
    subprocess.run([python, script, folder / "case.npz", folder / "result.npz"], check=True, env=ALONE)
    with np.load(folder / "result.npz") as result:
        return result["members"][:, steps], float(result["seconds"])


def against_peer(python, folder):
    series = load(DANUBE).select(["D05", "D04"])
    given, hidden = with_gaps(series, 30, 0, 0)
    record, steps = record_of(given, given.ids, SamplingOptions()), np.flatnonzero(hidden)

    def row(settings, tool, members, seconds, baseline):
        skill = [efficiency(series.values[hidden, 0], values) for values in (members.mean(axis=0), members)]
        return [settings, tool, *skill, f"{seconds / COUNT:.3f}", f"{baseline / seconds:.1f}"]

    for name, setup in SETUPS.items():
        members, baseline = theirs(record, setup, steps, python, folder)
        yield row(name, "DeeSse", members, baseline, baseline)
        yield row(name, "Stochos", *ours(record, setup, steps), baseline)
    yield row("Recommended, untuned", "Stochos", *ours(record, RECOMMENDED, steps), baseline)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        header = ["Settings", "Tool", "NSE of the mean", "Of one", "Seconds for one", "Times as fast"]
        print_table(header, against_peer(install_peer(Path(name), "geone==1.3.4"), Path(name)))

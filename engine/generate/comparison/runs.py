"""Statistics of runs: wet and dry spells, droughts, and the storage that bridges them."""

from __future__ import annotations

import numpy as np

from ...arrays import Array


def run_sums(inside: Array, amounts: Array | None = None) -> Array:
    """(2, station): the mean and the largest run of true cells along each row, or 0 if there is none.

    A run is measured by its length, or by the sum of its ``amounts``. A gap is false, and so ends a run.
    """
    count, width = inside.shape[0], inside.shape[1] + 1
    flat = np.pad(inside, ((0, 0), (1, 0))).ravel()
    edges = np.flatnonzero(np.diff(flat, append=False))
    before, last = edges[::2], edges[1::2]
    if amounts is None:
        sizes = (last - before).astype(float)
    else:
        totals = np.pad(np.where(inside, amounts, 0.0), ((0, 0), (1, 0))).cumsum(axis=1).ravel()
        sizes = totals[last] - totals[before]
    rows, found = before // width, np.zeros((2, count))
    if len(sizes):
        present, opens, runs = np.unique(rows, return_index=True, return_counts=True)
        found[:, present] = np.add.reduceat(sizes, opens) / runs, np.maximum.reduceat(sizes, opens)
    return found


def sequent_peak(inflow: Array, demands: Array) -> Array:
    """(demand, station): the least storage that meets a steady demand throughout, starting full.

    It is the largest K in K(t) = max(0, K(t − 1) + demand − inflow(t)), in the unit of inflow times steps.
    ``inflow`` is (station, step) and ``demands`` (demand, station). Nothing flows in or out during a gap.
    """
    known = np.isfinite(inflow)
    supplied, steps = np.where(known, inflow, 0.0).cumsum(axis=1), known.cumsum(axis=1)
    storages = []
    for demand in demands:
        surplus = supplied - demand[:, None] * steps
        storages.append((np.maximum(np.maximum.accumulate(surplus, axis=1), 0.0) - surplus).max(axis=1))
    return np.array(storages)

"""For each station, how much was filled and how well that can be done."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..series.stations import match_ids
from .filled import Filled
from .model import Skill


def station_summary(
    skill: Skill, fitted: Sequence[str], result: Filled, ids: Sequence[str]
) -> dict[str, Array]:
    """Columns with a value for each of these stations of the result. Names fit a Shapefile's ten letters.

    ``skill`` is that of the ``fitted`` stations.
    """
    columns = [result.estimate.ids.index(name) for name in ids]
    rows = match_ids(ids, fitted)
    scores = {"cv_nse": skill.efficiency, "cv_rmse": skill.rmse, "cv_cover": skill.coverage}
    return {
        "filled": result.filled[:, columns].mean(axis=0),
        "missing": np.isnan(result.estimate.values[:, columns]).mean(axis=0),
        **{
            score: np.array([values[rows[name]] if name in rows else np.nan for name in ids])
            for score, values in scores.items()
        },
    }

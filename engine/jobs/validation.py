"""The ways of filling gaps compared from a script."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ..infill.validation.advice import advise
from ..infill.validation.hiding import Hiding
from ..infill.validation.study import Request, validate
from ..infill.validation.tables import SCORE_COLUMNS, score_rows
from ..series.series import Series
from ..series.stations import Stations
from .running import check_amounts, check_record, check_whole, running


def validate_infill(
    series: Series,
    stations: Stations | None = None,
    *,
    methods: Sequence[str] = (),
    hiding: str = "own gaps",
    share: float = 0.1,
    block: int = 30,
    repeats: int = 3,
    wet_threshold: float = 0.0,
    seed: int = 1,
    scheduler: str | None = None,
) -> pd.DataFrame:
    """The table of scores of ``validateinfill``. ``share`` is a fraction: 0.1 hides a tenth."""
    check_whole(0, seed=seed, block=block, repeats=repeats)
    check_amounts(wet_threshold=wet_threshold, share=share)
    check_record(series=series, stations=stations)
    names = [methods] if isinstance(methods, str) else methods
    study = Request(Hiding(hiding, share, block, repeats), names, wet_threshold=wet_threshold, seed=seed)
    with running(scheduler, [], []) as (monitor, workers, _):
        placed = stations.matched(series.ids, monitor) if stations else None
        validation = validate(series, placed, study, monitor, workers=workers)
        for caution in advise(validation).cautions:
            monitor.warn(caution)
        return pd.DataFrame(score_rows(validation), columns=SCORE_COLUMNS)

"""The Models group of the toolbox. Each runs a file of resources/models, which scripts/models writes."""

from .hourlyrain import HourlyRain
from .monthlyflows import MonthlyFlows
from .pilotstudy import PilotStudy

MODELS = (PilotStudy, MonthlyFlows, HourlyRain)

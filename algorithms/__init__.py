"""The Processing algorithms. They import the engine only when they run, so that QGIS starts at once."""

from .fields.randomfields import RandomFields
from .fields.simulatesites import SimulateSites
from .generate.compareseries import CompareSeries
from .generate.generatecopula import GenerateCopula
from .generate.generatenonparametric import GenerateNonparametric
from .generate.generatesma import GenerateSma
from .infill.infillsampling import InfillSampling
from .infill.infillseries import InfillSeries
from .infill.infillstations import InfillStations
from .infill.validateinfill import ValidateInfill
from .prepare.aggregateseries import AggregateSeries
from .prepare.importseries import ImportSeries
from .prepare.inspectseries import InspectSeries
from .prepare.removespikes import RemoveSpikes
from .prepare.sampledata import SampleData
from .report.pilotreport import PilotReport
from .scales.disaggregate import Disaggregate
from .scales.disaggregaterain import DisaggregateRain
from .scales.downscalegrid import DownscaleGrid
from .scales.downscalestations import DownscaleStations
from .scales.scalestatistics import ScaleStatistics

# In the order of the work.
ALGORITHMS = (
    SampleData,
    ImportSeries,
    InspectSeries,
    AggregateSeries,
    RemoveSpikes,
    InfillStations,
    InfillSeries,
    InfillSampling,
    ValidateInfill,
    RandomFields,
    SimulateSites,
    ScaleStatistics,
    DownscaleStations,
    DownscaleGrid,
    Disaggregate,
    DisaggregateRain,
    GenerateCopula,
    GenerateSma,
    GenerateNonparametric,
    CompareSeries,
    PilotReport,
)

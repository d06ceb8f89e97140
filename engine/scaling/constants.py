"""Written by benchmarks/downscaling_constants.py. docs/downscaling.md names the records behind them."""

# A row for each of the ``Moments``, and a column for each of ``Traits.terms``.
# The exponent of the mean is held at 1 whatever its row says.
COEFFICIENTS: tuple[tuple[float, ...], ...] = (
    (0.8055, 0.0014, -0.0418, -0.3385, -0.0717, 0.0102),
    (0.9981, 0.0004, 0.0001, 0.0078, 0.0002, 0.0),
    (1.3177, 0.0167, 0.0097, 0.6573, 0.0015, -0.01),
    (1.6344, 0.0023, -0.0379, -0.4556, -0.0236, 0.0201),
    (2.3194, 0.0053, -0.1106, -0.8318, -0.0756, 0.0467),
)

# What the fitted records span. Steps are in seconds.
PERSISTENCE_RANGE = (0.04, 0.61)
DEPTH_RANGE = (0.22, 4.49)
SOURCE_RANGE = (1800, 172800)
TARGET_RANGE = (300, 86400)

# Standard deviations of the error in ``Statistics.logs`` at a reach of 1, by method: in a region that the
# coefficients have not seen, and of a gauge about the mean of its region.
BETWEEN_REGIONS = {"power": (0.074, 0.104, 0.069, 0.067), "published": (0.602, 0.223, 0.877, 0.898)}
BETWEEN_GAUGES = {"power": (0.042, 0.064, 0.036, 0.035), "published": (0.227, 0.133, 0.273, 0.344)}
# And of the error that a wet threshold adds, for each unit of ``thinned_by``.
THINNING = (0.138, 0.042, 0.214, 0.212)

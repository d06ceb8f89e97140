"""Written by benchmarks/rain_constants.py. docs/rain.md names the records behind them."""

# The fields of ``Habits``.
HABITS = (0.42, 0.3, 3.82, 0.01, 0.81, -0.42, -0.41)
# The usual ``Storms.free``.
USUAL = (-0.37, 0.49, 2.1, 1.52, -1.02, 0.0)
# The powers that turn the correlation of two gauges' days into those of their latent values and bursts.
TIMING = (1.5, 6.0)

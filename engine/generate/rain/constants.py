"""Written by benchmarks/rain_constants.py. docs/rain.md names the records behind them."""

# The fields of ``Habits``.
HABITS = (0.4, 0.33, 3.66, 0.02, 0.73, -0.42, -0.47)
# The usual ``Storms.free``.
USUAL = (-0.39, 0.43, 2.34, 1.5)
# The powers that turn the correlation of two gauges' days into those of their latent values and bursts.
TIMING = (1.5, 6.0)

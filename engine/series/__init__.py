"""Time axes, station series and station networks."""

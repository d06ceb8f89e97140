"""Daily rain split into hours or minutes."""

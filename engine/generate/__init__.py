"""Long synthetic series, and their comparison with a record."""

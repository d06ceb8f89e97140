"""How the statistics of a series change with the time over which it is averaged."""

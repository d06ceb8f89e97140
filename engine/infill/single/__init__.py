"""Filling the gaps of each series from its own past and future."""

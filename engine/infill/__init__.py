"""Filling the gaps of a station network."""

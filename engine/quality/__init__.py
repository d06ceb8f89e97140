"""Checks of a record for faults, and the repairs that follow from them."""

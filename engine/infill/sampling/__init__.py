"""Filling the gaps of river flow by Direct Sampling (Oriani et al. 2016)."""

"""Filling the gaps of series: from other stations, from their own past and future, or by sampling."""

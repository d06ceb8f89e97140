"""Comparing ways of filling gaps on values that are hidden for the purpose."""

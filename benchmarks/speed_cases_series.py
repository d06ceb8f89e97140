"""Cases for speed_growth.py."""

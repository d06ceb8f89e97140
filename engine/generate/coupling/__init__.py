"""Fine series that add up to coarse ones, by the coupling of time scales (Koutsoyiannis 2001)."""

"""The variance of a series' mean against the number of steps in it (Dimitriadis and Koutsoyiannis 2018)."""

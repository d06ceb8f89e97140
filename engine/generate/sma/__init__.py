"""The symmetric moving average with four moments (Dimitriadis and Koutsoyiannis 2018)."""

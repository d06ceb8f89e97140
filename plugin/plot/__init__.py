"""The plot of a station's record, or of a cell's ensemble."""

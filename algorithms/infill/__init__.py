"""The Infill group of the toolbox."""

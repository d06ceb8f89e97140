"""The Fields group of the toolbox."""

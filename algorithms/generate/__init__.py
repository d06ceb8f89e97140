"""The Generate group of the toolbox."""

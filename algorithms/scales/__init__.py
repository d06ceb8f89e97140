"""The Scales group of the toolbox."""

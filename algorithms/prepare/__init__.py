"""The Prepare group of the toolbox."""

"""Finds which Python packages QGIS lacks, and installs them into the user's profile on request."""

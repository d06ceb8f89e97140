"""Tables, vector layers, rasters, NetCDF and saved models."""

"""Cases for speed_growth.py: fields, downscaling, the comparison of ways to fill gaps, and the report."""

import geopandas as gpd
import numpy as np
from speed_data import saved
from speed_fields import job, region
from speed_grid import job as grid_job
from speed_grid import rain_grid
from speed_runs import measure


def _fields(folder, cell=2, days=20, count=20):
    return {**job(region(folder), cell, days, count)[1], "SUMMARY": folder / "total.tif"}


def randomfields_steps(folder, times):
    """22,400 cells, 20 days, 20 realisations"""
    return _fields(folder, days=20 * times)


def randomfields_cells(folder, times):
    """the same"""
    return _fields(folder, cell=2 / np.sqrt(times))


def randomfields_realisations(folder, times):
    """the same"""
    return _fields(folder, count=20 * times)


def _sites(folder, sites=30, days=365, count=20):
    points = np.random.default_rng(1).uniform([8, 48], [10, 50], (sites, 2))
    gpd.GeoDataFrame(geometry=gpd.points_from_xy(*points.T), crs=4326).to_file(folder / f"{sites}.geojson")
    given = {name: region(folder)[name] for name in ("SERIES", "STATIONS", "FITTED_MODEL")}
    sizes = {"SITES": folder / f"{sites}.geojson", "END": str(np.datetime64("1990-12-31") + days)}
    return {**given, **sizes, "REALISATIONS": count, "OUTPUT": folder / "sites.csv"}


def simulatesites_steps(folder, times):
    """30 sites, a year, 20 realisations"""
    return _sites(folder, days=365 * times)


def simulatesites_sites(folder, times):
    """the same"""
    return _sites(folder, sites=30 * times)


def simulatesites_realisations(folder, times):
    """the same"""
    return _sites(folder, count=20 * times)


def _stations(folder, gauges=30, years=10):
    outputs = {
        "OUTPUT": folder / "hours.gpkg",
        "SURFACE": folder / "hours.tif",
        "REPORT": folder / "hours.html",
    }
    return {**saved(folder, "rain", gauges, 365 * years, missing=0.05), **outputs}


def downscalestations_steps(folder, times):
    """30 gauges, 10 years"""
    return _stations(folder, years=10 * times)


def downscalestations_stations(folder, times):
    """the same"""
    return _stations(folder, gauges=30 * times)


def downscalegrid_steps(folder, times):
    """900 cells, 10 years"""
    return grid_job(folder, rain_grid(folder, 30, 3650 * times))[1]


def downscalegrid_cells(folder, times):
    """the same"""
    return grid_job(folder, rain_grid(folder, round(30 * np.sqrt(times)), 3650))[1]


def _validation(folder, years=5, repeats=2):
    outputs = {"OUTPUT": folder / "scores.csv", "REPORT": folder / "scores.html"}
    return {**saved(folder, "rain", 8, 365 * years, missing=0.1, gap=5), "REPEATS": repeats, **outputs}


def validateinfill_steps(folder, times):
    """8 gauges, 5 years, 2 repeats"""
    return _validation(folder, years=5 * times)


def validateinfill_repeats(folder, times):
    """the same"""
    return _validation(folder, repeats=2 * times)


def pilotreport_cells(folder, times):
    """fields of 22,400 cells, 3 days, 20 realisations, and their summary"""
    fields, summary = folder / f"fields{times}.tif", folder / f"total{times}.tif"
    made = {**_fields(folder, cell=2 / np.sqrt(times), days=3), "OUTPUT": fields, "SUMMARY": summary}
    measure([("randomfields", made)])
    return {"FIELDS": fields, "SUMMARY": summary, "OUTPUT": folder / "a.pdf", "REPORT": folder / "a.html"}

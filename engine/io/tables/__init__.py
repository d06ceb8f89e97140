"""The one reader of ordinary tables: text files, spreadsheets, DataFrames and layers."""

from .reading import Reading, VariableNeeded
from .table import Table, read_series, read_table

__all__ = ["Reading", "Table", "VariableNeeded", "read_series", "read_table"]

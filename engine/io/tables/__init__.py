"""The one reader of ordinary tables: text files, workbooks, DataFrames and layers.

``inputs`` gets the rows and has ``framing`` find the table among them. ``table`` then leads its cells through
the other modules, to a series.
"""

from .inputs import read_rows, read_series, read_table
from .reading import Reading, VariableNeeded
from .table import Table

__all__ = ["Reading", "Table", "VariableNeeded", "read_rows", "read_series", "read_table"]

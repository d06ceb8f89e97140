"""Records taken as agencies and users keep them: many files, in folders and ZIPs, made into one series."""

from .importer import Imported, import_series
from .pieces import CONFLICTS, Options

__all__ = ["CONFLICTS", "Imported", "Options", "import_series"]

import pandas as pd
import pytest
from stochos.engine.io.tables import Reading, read_table
from stochos.engine.monitor import Monitor


@pytest.fixture(scope="session")
def read_whole(tmp_path_factory):
    """Reads text or bytes as a file, with the options of a ``Reading``. Gives the table and its warnings."""
    path = tmp_path_factory.mktemp("tables") / "rain.csv"

    def read_content(content, **options):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        monitor = Monitor(on_warning=lambda text: None)
        return read_table(path, Reading(**options), monitor), " ".join(monitor.warnings)

    return read_content


@pytest.fixture(scope="session")
def read(read_whole):
    """Gives the series and its warnings."""

    def read_series(content, **options):
        table, warnings = read_whole(content, **options)
        return table.series, warnings

    return read_series


@pytest.fixture(scope="session")
def daily():
    """The text of a table with these values for station A."""

    def text(values, start="2020-01-01"):
        days = pd.date_range(start, periods=len(values)).strftime("%Y-%m-%d")
        return "time;A\n" + "".join(f"{day};{value}\n" for day, value in zip(days, values))

    return text

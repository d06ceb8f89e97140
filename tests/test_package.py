"""The plugin's ZIP, built from a small repository."""

import configparser
import io
import os
import runpy
import subprocess
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "package.py"))
SHIPPED = ["LICENSE", "__init__.py", "engine/a.py", "i18n/el.qm", "metadata.txt", "resources/models/a.model3"]
LEFT_OUT = [".gitignore", "benchmarks/a.py", "i18n/el.ts", "scripts/test", "tests/test_a.py"]


def add(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes((ROOT / name).read_bytes() if name == "metadata.txt" else b"")
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", *names], [*author, "commit", "-m", "Add"]):
        subprocess.run(["git", "-C", folder, *command], check=True, capture_output=True)


@pytest.fixture
def checkout(tmp_path):
    add(tmp_path, *SHIPPED, *LEFT_OUT)
    (tmp_path / "engine" / "untracked.py").touch()
    return tmp_path


def built(checkout, *arguments):
    return SCRIPT["archive"](checkout, SCRIPT["links"](*arguments))


def metadata(content):
    parser = configparser.ConfigParser()
    parser.read_string(zipfile.ZipFile(io.BytesIO(content)).read("stochos/metadata.txt").decode())
    return parser["general"]


def test_the_zip_has_the_tracked_files_of_the_plugin_and_always_the_same_bytes(checkout):
    first = built(checkout, None, None, None)
    assert zipfile.ZipFile(io.BytesIO(first)).namelist() == [f"stochos/{name}" for name in SHIPPED]
    os.utime(checkout / "LICENSE", (10**9, 10**9))
    (checkout / "LICENSE").chmod(0o600)
    assert built(checkout, None, None, None) == first


def test_addresses_come_from_the_arguments_alone(checkout):
    assert not {"homepage", "repository", "tracker", "email"} & set(
        metadata(built(checkout, None, None, None))
    )
    given = metadata(built(checkout, "https://example.invalid/a%20b", None, "a@example.invalid"))
    assert given["homepage"] == given["repository"] == "https://example.invalid/a%20b"
    assert (given["tracker"], given["email"]) == ("https://example.invalid/a%20b/issues", "a@example.invalid")
    with pytest.raises(SystemExit, match="is not a web address"):
        built(checkout, "dist", None, None)


def test_a_binary_or_a_lost_file_is_refused(checkout):
    (checkout / "engine" / "a.py").unlink()
    with pytest.raises(SystemExit, match=r"missing: engine/a\.py"):
        built(checkout, None, None, None)
    add(checkout, "engine/fast.so")
    with pytest.raises(SystemExit, match=r"no binaries.*engine/fast\.so"):
        built(checkout, None, None, None)

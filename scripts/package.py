"""The plugin's ZIP, from the tracked files. The same files and commit give the same bytes."""

from __future__ import annotations

import argparse
import configparser
import io
import json
import re
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = "stochos"
MOST_BYTES = 25_000_000
REQUIRED = ("LICENSE", "metadata.txt", "__init__.py")
# With pyproject.toml, pip can install the same build on the workers of a cluster.
SHIPPED = (
    *(*REQUIRED, "README.md", "pyproject.toml"),
    *("plugin", "algorithms", "engine", "resources", "docs", "i18n/*.qm"),
)
BANNED = re.compile(r"(^|/)(\.|__pycache__/)|\.(py[cdo]|nb[ci]|so|dll|dylib|exe|whl|zip)$")
Files = dict[str, bytes]


def git(root: Path, *arguments: str) -> str:
    done = subprocess.run(["git", "-C", str(root), *arguments], capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"The ZIP is built from a git checkout, and git says: {done.stderr.strip()}")
    return done.stdout


def tracked(root: Path) -> Files:
    names = sorted(filter(None, git(root, "ls-files", "-z", "--", *SHIPPED).split("\0")))
    if banned := [name for name in names if BANNED.search(name)]:
        sys.exit(f"The plugin repository takes no binaries, caches or hidden files: {', '.join(banned)}.")
    if absent := [name for name in (*REQUIRED, *names) if name not in names or not (root / name).is_file()]:
        sys.exit(f"These files are missing: {', '.join(absent)}. Restore them, or remove them from git.")
    return {name: (root / name).read_bytes() for name in names}


def links(address: str | None, tracker: str | None, email: str | None) -> dict[str, str]:
    """The entries of metadata.txt that depend on where the project is published."""
    for url in (address, tracker):
        if url and not re.fullmatch(r"https?://[^\s/]+\S*", url):
            sys.exit(f"'{url}' is not a web address. It must start with https://.")
    if email and not re.fullmatch(r"[^\s@]+@[^\s@]+", email):
        sys.exit(f"'{email}' is not an e-mail address.")
    tracker = tracker or (address and f"{address.rstrip('/')}/issues")
    entries = {"homepage": address, "repository": address, "tracker": tracker, "email": email}
    return {key: value for key, value in entries.items() if value}


def archive(root: Path, entries: dict[str, str]) -> bytes:
    files = tracked(root)
    added = "".join(f"{key}={value.replace('%', '%%')}\n" for key, value in entries.items())
    files["metadata.txt"] = files["metadata.txt"].rstrip() + b"\n" + added.encode()
    # Not a fixed date: Python and numba tell by a file's date that what they compiled of it is stale.
    date = time.gmtime(int(git(root, "log", "-1", "--format=%ct")))[:6]
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as zipped:
        for name, data in files.items():
            member = zipfile.ZipInfo(f"{FOLDER}/{name}", date)
            member.create_system, member.external_attr = 3, 0o100644 << 16
            zipped.writestr(member, data, zipfile.ZIP_DEFLATED, 9)
    if content.tell() > MOST_BYTES:
        sys.exit(f"The ZIP would have {content.tell():,} bytes. The plugin repository takes {MOST_BYTES:,}.")
    return content.getvalue()


def scan(content: bytes, scanners: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(content)).extractall(folder)
        if subprocess.run(
            [scanners / "bandit", "-q", "-r", FOLDER], cwd=folder, stdout=sys.stderr
        ).returncode:
            sys.exit("Bandit objects to the above. No ZIP was written.")
        command = [str(scanners / "detect-secrets"), "scan", "--all-files", "--no-verify", FOLDER]
        found = json.loads(subprocess.check_output(command, cwd=folder))["results"]
    if places := [f"{name}:{one['line_number']}" for name, hits in found.items() for one in hits]:
        sys.exit(f"detect-secrets objects to {', '.join(places)}. No ZIP was written.")


def main() -> None:
    parser = argparse.ArgumentParser("scripts/package", description=__doc__)
    parser.add_argument("address", nargs="?", help="the project's public web address, where its code is")
    parser.add_argument("--tracker", help="where faults are reported; ADDRESS/issues unless given")
    parser.add_argument("--email", help="the maintainer's")
    parser.add_argument("--output", type=Path, default=ROOT / "dist", help="the folder to write to")
    parser.add_argument("--scanners", type=Path, required=True, help=argparse.SUPPRESS)
    given = parser.parse_args()
    content = archive(ROOT, links(given.address, given.tracker, given.email))
    scan(content, given.scanners)
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    path = given.output / f"{FOLDER}-{metadata['general']['version']}.zip"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    if not (given.address and given.email):
        print(
            "QGIS can install this ZIP. The plugin repository also needs ADDRESS and --email.",
            file=sys.stderr,
        )
    print(path)


if __name__ == "__main__":
    main()

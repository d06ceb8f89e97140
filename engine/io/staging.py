"""Outputs that appear whole or not at all."""

from __future__ import annotations

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import StochosError


class Staging:
    """Files that are written under temporary names, and then all moved into place or all discarded."""

    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}

    def probe(self, final: str | Path) -> None:
        """Fail now, before any work, if ``final`` could not be written."""
        _new_draft(Path(final)).unlink()

    def draft(self, final: str | Path) -> Path:
        """The path to write in place of ``final``: in the same folder, with the same extension."""
        final = Path(final)
        if final not in self._drafts:
            self._drafts[final] = _new_draft(final)
        return self._drafts[final]

    def commit(self) -> None:
        for final, draft in self._drafts.items():
            draft.replace(final)
            # GDAL would show the statistics that it cached for the file that was replaced.
            final.with_name(final.name + ".aux.xml").unlink(missing_ok=True)

    def discard(self) -> None:
        for draft in self._drafts.values():
            draft.unlink(missing_ok=True)


@contextmanager
def staged(final: str | Path) -> Iterator[Path]:
    """A path to write, which becomes ``final`` if the block ends well."""
    staging = Staging()
    try:
        yield staging.draft(final)
        staging.commit()
    finally:
        staging.discard()


def _new_draft(final: Path) -> Path:
    if final.is_dir():
        raise StochosError(f"The output {final} is a folder. Give the name of a file.")
    draft = final.with_name(f".{final.stem}.{secrets.token_hex(4)}.part{final.suffix}")
    try:
        draft.touch()
    except OSError as error:
        raise StochosError(
            f"{final} cannot be written: {error.strerror}. Choose an existing folder that you may write to."
        ) from error
    return draft

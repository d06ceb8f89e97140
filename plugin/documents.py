"""What the panel's stored JSON documents share: a version, and the refusal to guess at another."""

from __future__ import annotations

import json
from typing import Any, Callable

from ..engine.errors import StochosError
from ..engine.language import tr

VERSION = 1


def read_document(text: str | bytes, is_sound: Callable[[dict[str, Any]], bool]) -> dict[str, Any]:
    """All of it, with the keys that this release does not know."""
    try:
        content = json.loads(text)
    except (ValueError, RecursionError):
        content = None
    version = content.get("version") if isinstance(content, dict) else None
    if isinstance(version, int) and version > VERSION:
        raise StochosError(tr("They were saved by a newer Stochos. Upgrade the plugin to use them."))
    if version != VERSION or not is_sound(content):
        raise StochosError(tr("They are damaged. Restore them from a copy, or remove them."))
    return dict(content)


def holds_objects(content: Any) -> bool:
    """Whether it is a JSON object of objects."""
    return isinstance(content, dict) and all(isinstance(part, dict) for part in content.values())

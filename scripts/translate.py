"""Extract the texts of the source into i18n/*.ts, and compile those. Run it through scripts/translate."""

from __future__ import annotations

import argparse
import ast
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from stochos.engine.language import fits
from stochos.plugin.translation import CONTEXT

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "i18n"
LRELEASE = "/usr/lib/qt5/bin/lrelease"
MACHINE_TRANSLATED = ("el", "es")
_MARKERS = ("tr", "Term")


def source_files() -> list[Path]:
    return [
        path for part in ("plugin", "algorithms", "engine") for path in sorted((ROOT / part).rglob("*.py"))
    ]


def marked_calls(tree: ast.Module) -> list[ast.Call]:
    """The calls of ``tr`` and ``Term``, in reading order. Another module may have a ``Term`` of its own."""
    names = {"tr"}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").endswith("language"):
            names.update(alias.name for alias in node.names if alias.name in _MARKERS)
    calls = [
        one for one in ast.walk(tree) if isinstance(one, ast.Call) and getattr(one.func, "id", "") in names
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def extracted() -> dict[str, str]:
    """Each text, and the first file that has it."""
    texts: dict[str, str] = {}
    for path in source_files():
        for call in marked_calls(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call.args[0], ast.Constant):
                texts.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return texts


def read(file: Path) -> dict[str, Element]:
    """The ``message`` of each text."""
    messages = ElementTree.parse(file).iter("message") if file.exists() else ()
    return {message.findtext("source", ""): message for message in messages}


def translations(messages: dict[str, Element]) -> dict[str, str]:
    """Those that are finished."""
    found = {text: message.find("translation") for text, message in messages.items()}
    return {
        text: one.text for text, one in found.items() if one is not None and one.text and not one.get("type")
    }


def updated(messages: dict[str, Element], texts: dict[str, str]) -> dict[str, Element]:
    """A message for each of the texts and no other, with what its translator wrote."""
    result = {}
    for text, file in texts.items():
        message = result[text] = Element("message")
        SubElement(message, "location", filename=f"../{file}")
        SubElement(message, "source").text = text
        message.extend(
            one for one in messages.get(text, ()) if one.tag in ("translatorcomment", "translation")
        )
        if message.find("translation") is None:
            SubElement(message, "translation", type="unfinished")
    return result


def write(file: Path, messages: dict[str, Element]) -> None:
    code = code_of(file)
    root = Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    context.extend(messages.values())
    ElementTree.indent(root)
    head = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    if code in MACHINE_TRANSLATED:
        head.append("<!-- Machine-translated, and not reviewed by a native speaker. -->")
    file.write_text("\n".join([*head, ElementTree.tostring(root, "unicode"), ""]), encoding="utf-8")


def code_of(file: Path) -> str:
    return file.stem.partition("_")[2]


def faults(messages: dict[str, Element]) -> Iterator[str]:
    for text, translation in translations(messages).items():
        if not fits(text, translation):
            yield f"  {text}\n  {translation}"


def refresh(file: Path, texts: dict[str, str]) -> bool:
    """Update a file, and compile it unless a translation has the wrong fields."""
    messages = updated(read(file), texts)
    write(file, messages)
    if wrong := [*faults(messages)]:
        advice = "These translations must have the fields in braces exactly as the English has them:"
        print(f"{file.name} was not compiled. {advice}", *wrong, sep="\n\n", file=sys.stderr)
        return False
    subprocess.run([LRELEASE, "-silent", "-nounfinished", file, "-qm", file.with_suffix(".qm")], check=True)
    print(
        f"{file.name}: {len(texts) - len(translations(messages)):,} of {len(texts):,} texts are untranslated."
    )
    return True


def _language(code: str) -> str:
    if not re.fullmatch("[a-z]{2,3}(_[A-Za-z]{2,4})?", code) or code == "en":
        raise argparse.ArgumentTypeError(
            f"'{code}' is no language to translate into. Write it like fr or pt_BR."
        )
    return code


def main() -> int:
    parser = argparse.ArgumentParser("scripts/translate", description="Extract the texts, and compile them.")
    parser.add_argument("codes", nargs="*", type=_language, help="only these languages, which may be new")
    files = [FOLDER / f"stochos_{code}.ts" for code in parser.parse_args().codes] or sorted(
        FOLDER.glob("*.ts")
    )
    texts = extracted()
    compiled = [refresh(file, texts) for file in files]
    return 0 if all(compiled) else 1


if __name__ == "__main__":
    sys.exit(main())

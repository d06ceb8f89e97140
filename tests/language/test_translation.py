"""``tr``, the script that extracts and compiles, and the shipped languages."""

import json
import os
import pickle
import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtCore import QTranslator
from stochos.engine import language
from stochos.engine.errors import listing
from stochos.engine.language import Term, fits, tr, translated
from stochos.engine.stats.equivalent import _repaired, tells_of_repair

FOLDER = Path(__file__).resolve().parents[2] / "i18n"
TEMPLATE = "Station {name} has {count:,} wet days."
WRONG = [
    "La estación {name} tiene días de lluvia.",
    "La estación {nombre} tiene {count:,} días.",
    "La estación {name} tiene {count:.0%} días.",
    "La estación {name.__class__} tiene {count:,} días.",
    "La estación {name} tiene {count:,} días {}.",
    "La estación {name} tiene {count:,} días {",
    " ",
]


@pytest.fixture
def speak(monkeypatch):
    return lambda texts: monkeypatch.setattr(language, "_look_up", lambda text: texts.get(text, text))


def test_a_translation_may_reorder_its_fields(speak):
    speak({TEMPLATE: "{count:,} días de lluvia en {name}."})
    assert tr(TEMPLATE, name="{A}", count=1200) == "1,200 días de lluvia en {A}."


def test_no_comma_parts_the_thousands_where_it_could_be_read_as_a_decimal_mark(monkeypatch):
    monkeypatch.setattr(language, "_code", "es")
    text = tr("{name}: {total:,.1f} mm", name="1,2", total=1250.5)
    assert text == "1,2: 1\N{NO-BREAK SPACE}250.5 mm"


@pytest.mark.parametrize("translation", WRONG)
def test_a_translation_with_wrong_fields_gives_way_to_english(speak, translation):
    speak({TEMPLATE: translation})
    assert tr(TEMPLATE, name="A", count=1200) == "Station A has 1,200 wet days."


@given(st.lists(st.sampled_from(["{name}", "{count:,}", "{count}", "{", "}", "{{", "!r", ":", " x"])))
def test_no_translation_breaks_a_run_or_drops_a_number(parts):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(language, "_look_up", lambda text: "".join(parts))
        text = tr(TEMPLATE, name="Alpha", count=1200)
    assert "Alpha" in text and "1,200" in text


def test_a_term_is_english_for_programs_and_translated_for_people(speak):
    speak({"a gap": "un hueco", "{value:g} follows {what}.": "{value:g} sigue a {what}.", "wet": "húmedo"})
    term = pickle.loads(pickle.dumps(Term("{value:g} follows {what}.", value=2.5, what=Term("a gap"))))
    assert json.dumps(term) == '"2.5 follows a gap."'
    assert translated(term) == "2.5 sigue a un hueco."
    assert listing([Term("wet"), "wet"]) == "húmedo, wet"  # the second may be a station's id


def test_a_repair_is_known_wherever_its_number_stands(speak):
    english = _repaired("{change}")
    speak({english: "{change} es la mayor corrección."})
    assert tells_of_repair("0.12 es la mayor corrección.")
    assert not tells_of_repair("Otra advertencia.")


def test_updating_keeps_translations_drops_the_obsolete_and_adds_the_new(script, tmp_path):
    file = tmp_path / "stochos_fr.ts"
    messages = script.updated({}, {"Old": "a.py", "Rain <mm> & snow": "a.py", "Doubt": "a.py"})
    for message, text in zip(messages.values(), ("Vieux", "Pluie <mm> & neige", "Doute")):
        message.find("translation").text = text
    for text in ("Old", "Rain <mm> & snow"):
        messages[text].find("translation").attrib.clear()
    script.write(file, messages)

    script.write(file, script.updated(script.read(file), dict.fromkeys(["New", *[*messages][1:]], "b.py")))
    assert [*script.read(file)] == ["New", "Rain <mm> & snow", "Doubt"]
    assert script.translations(script.read(file)) == {"Rain <mm> & snow": "Pluie <mm> & neige"}
    assert "Doute" in file.read_text(encoding="utf-8")


def test_a_translation_with_wrong_fields_is_not_compiled(script, tmp_path, capsys):
    file, texts = tmp_path / "stochos_fr.ts", {TEMPLATE: "a.py"}
    messages = script.updated({}, texts)
    translation = messages[TEMPLATE].find("translation")
    translation.text, translation.attrib = WRONG[0], {}
    script.write(file, messages)
    assert not script.refresh(file, texts)
    assert WRONG[0] in capsys.readouterr().err
    assert not file.with_suffix(".qm").exists()


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.ts")), ids=lambda file: file.stem)
def test_the_compiled_file_holds_the_translations_and_no_others(script, file):
    translator, messages = QTranslator(), script.read(file)
    assert translator.load(str(file.with_suffix(".qm")))
    compiled = {text: found for text in messages if (found := translator.translate("Stochos", text.encode()))}
    assert compiled == script.translations(messages), "Run scripts/translate."
    assert all(fits(*pair) for pair in compiled.items())


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.ts")), ids=lambda file: file.stem)
def test_options_keep_apart(script, qgis_app, file):
    known = script.translations(script.read(file))
    for algorithm in qgis_app.processingRegistry().providerById("stochos").algorithms():
        for parameter in algorithm.parameterDefinitions():
            options = parameter.options() if parameter.type() == "enum" else []
            assert len({known.get(option, option) for option in options}) == len(options), options


@pytest.mark.parametrize(("locale", "code"), [("el", "el"), ("es_MX", "es")])
def test_qgis_process_speaks_the_language_of_its_profile(script, tmp_path, locale, code):
    for name in ("QGIS3.ini", "QGIS4.ini"):
        settings = tmp_path / "profiles" / "default" / "QGIS" / name
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(
            f"[PythonPlugins]\nstochos=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        )
    output = subprocess.run(
        [shutil.which("qgis_process.bin") or "qgis_process", "help", "stochos:inspectseries", "--json"],
        env={**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)},
        capture_output=True,
        check=True,
    )
    about = json.loads(output.stdout)
    known = script.translations(script.read(FOLDER / f"stochos_{code}.ts"))
    assert about["algorithm_details"]["id"] == "stochos:inspectseries"
    assert about["algorithm_details"]["name"] == known["Inspect series"] != "Inspect series"
    assert about["algorithm_details"]["group"] == known["Prepare"]
    assert about["parameters"]["STATIONS"]["description"] == known["Stations"]

"""Runs algorithms in a language that is English in Greek letters. Its argument is a JSON file of runs.

It is a process of its own because constants are translated once, as they are imported.
"""

import json
import re
import string
import sys
from pathlib import Path

import stochos
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from stochos.engine.language import use_translations

LETTERS = str.maketrans(string.ascii_letters, "αβψδεφγηιξκλμνοπώρστθωςχυζΑΒΨΔΕΦΓΗΙΞΚΛΜΝΟΠΏΡΣΤΘΩΈΧΥΖ")


def transcribed(template):
    return re.sub(r"(\{[^}]*\})|[^{]+", lambda part: part[1] or part[0].translate(LETTERS), template)


def outcome(algorithm, parameters):
    feedback, error = QgsProcessingFeedback(), ""
    try:
        algorithm.run(parameters, QgsProcessingContext(), feedback, {}, False)
    except QgsProcessingException as raised:
        error = str(raised)
    return {"log": feedback.textLog(), "error": error, "group": [algorithm.groupId(), algorithm.group()]}


use_translations(transcribed, "el")
application = QgsApplication([], False)
application.initQgis()
plugin = stochos.classFactory(None)
plugin.initProcessing()
file, create = Path(sys.argv[1]), application.processingRegistry().createAlgorithmById
runs = json.loads(file.read_text())
file.write_text(
    json.dumps({key: outcome(create(f"stochos:{name}"), given) for key, (name, given) in runs.items()})
)
plugin.unload()

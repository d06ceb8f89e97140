"""A model of the model builder, offered under an id and output names that no language changes.

QGIS takes a model's id from its title, and the names of its outputs from theirs. It also lets a late step
replace a file that an early one has read. So the file is run from inside an algorithm.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingMultiStepFeedback,
)

from ...engine.errors import Cancelled, StochosError
from ...engine.language import tr
from ...engine.monitor import Monitor
from ..base import Algorithm
from ..compat import keep_thread_state
from ..outputs import Outputs
from ..parameters import Parameter, is_optional, is_set

FOLDER = Path(__file__).parents[2] / "resources" / "models"


class ShippedModel(Algorithm):
    """``define`` lists the inputs of the file under their names there, and then the outputs."""

    GROUP = "Models"
    STEPS: ClassVar[dict[str, str]]  # the title of each, by its id
    OUTPUTS: ClassVar[dict[str, tuple[str, str]]]  # the step that makes each output, and its name there

    def group(self) -> str:
        return tr("Models")

    def model(self) -> QgsProcessingModelAlgorithm:
        """The file's content. Its steps are found only once the provider is registered."""
        model, path = QgsProcessingModelAlgorithm(), FOLDER / f"{self.NAME}.model3"
        if not model.fromFile(str(path)):
            raise StochosError(tr("{path} cannot be read. Install Stochos again.", path=path))
        self.put_texts(model)
        return model

    def put_texts(self, model: QgsProcessingModelAlgorithm) -> None:
        """Give a model its titles and help, in the user's language."""
        own, helps = {one.name(): one for one in self.define()}, {"ALG_DESC": self.shortHelpString()}
        names = {origin: name for name, origin in self.OUTPUTS.items()}
        for name in model.parameterComponents():
            shown = model.parameterDefinition(name)
            shown.setDescription(own[name].description())
            shown.setHelp(helps.setdefault(name, own[name].help()))
            if shown.type() == "enum":
                shown.setOptions(own[name].options())
        for step, title in self.STEPS.items():
            child, outputs = model.childAlgorithm(step), {}
            for output in child.modelOutputs().values():
                one = own[names[step, output.childOutputName()]]
                output.setName(one.description())
                output.setDescription(one.description())
                outputs[one.description()], helps[f"{step}:{one.description()}"] = output, one.help()
            child.setDescription(title)
            child.setModelOutputs(outputs)
        model.setName(self.TITLE)
        model.setHelpContent(helps)
        model.updateDestinationParameters()

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_thread_state()
        try:
            return self._run_steps(parameters, context, feedback)
        except StochosError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            self._sources = {}

    def _run_steps(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        self._check_destinations(parameters, context)
        model, steps = self.model(), _StepFeedback(feedback)
        keys = {name: _key(model, *origin) for name, origin in self.OUTPUTS.items()}
        values = {
            one.name(): parameters[one.name()] if is_set(parameters.get(one.name())) else one.defaultValue()
            for one in self.parameterDefinitions()
            if not one.isDestination()
        }
        wanted = [name for name in keys if is_set(parameters.get(name))]
        for name, key in keys.items():
            if name in wanted or not is_optional(model.parameterDefinition(key)):  # a later step reads it
                values[key] = parameters[name] if name in wanted else "TEMPORARY_OUTPUT"
        made, succeeded = model.run(values, context, steps)
        if feedback.isCanceled():  # between two steps, QGIS calls that a success
            raise Cancelled(
                tr("Cancelled. Steps that had ended have written their outputs, and the others have not.")
            )
        if not succeeded:
            raise StochosError("\n".join(reversed(steps.errors)))
        results = {name: made[keys[name]] for name in wanted if made.get(keys[name])}
        self._name_layers(results, context)
        return results

    def _check_destinations(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        """Each step knows only its own files, and would find a fault only when its turn comes."""
        trial = QgsProcessingContext()
        trial.copyThreadSafeSettings(context)
        outputs = Outputs(self, parameters, trial, Monitor())
        try:
            outputs.open([source.file for source in self._sources.values() if source.file])
        finally:
            outputs.close(keep=False)

    def _name_layers(self, results: dict[str, Any], context: QgsProcessingContext) -> None:
        for name, result in results.items():
            if context.willLoadLayerOnCompletion(result):
                details = context.layerToLoadOnCompletionDetails(result)
                details.outputName, details.forceName = name, True
                details.name = self.parameterDefinition(name).description()


def borrowed(kind: type[Algorithm], *names: str) -> list[Parameter]:
    """Parameters of a step, for a model that passes them on."""
    own = {one.name(): one for one in kind().define()}
    return [own[name] for name in names]


def renamed(kind: type[Algorithm], name: str, new_name: str) -> Parameter:
    """An output of a step, under its name in the model. Only ``OUTPUT`` cannot be skipped."""
    (output,) = borrowed(kind, name)
    output.setName(new_name)
    output.setFlags(output.flags() | Parameter.Flag.FlagOptional)
    return output


class _StepFeedback(QgsProcessingMultiStepFeedback):
    """Holds errors back: a model's own says which step failed, and only the one before it says why."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


def _key(model: QgsProcessingModelAlgorithm, step: str, output: str) -> str:
    """The name under which the model takes and gives an output of one of its steps."""
    titles = {
        one.childOutputName(): title for title, one in model.childAlgorithm(step).modelOutputs().items()
    }
    return f"{step}:{titles[output]}"

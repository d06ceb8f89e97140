"""The print layout, put into a project and exported. All of it is for the main thread."""

from __future__ import annotations

import itertools
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsLayerTreeGroup,
    QgsLayoutExporter,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt import sip

from ...engine.io.staging import unwritten
from ...engine.language import tr
from .data import Bundle
from .flow import paginate
from .layers import Layers
from .pages import Pages
from .template import Template
from .window import Steps

_DOTS_PER_INCH = 200  # of the cells; all else is drawn as lines and text


def export(bundle: Bundle, pdf: Path, project_file: Path | None) -> Steps:
    """Write the PDF from a project of its own, so that nothing of the user's can change it or be changed."""
    project = QgsProject()
    try:
        project.setTitle(bundle.document.title)
        if maps := bundle.document.maps:
            project.setCrs(QgsCoordinateReferenceSystem.fromWkt(maps[0].frame.crs))
        project.setEllipsoid("NONE")  # scale bars then measure in the maps' CRS, which is true to scale
        layout, group = QgsPrintLayout(project), project.layerTreeRoot().addGroup(tr("Report"))
        layout.setName(bundle.document.title)
        project.layoutManager().addLayout(layout)
        yield from (0.5 * share for share in _build(bundle, layout, group))
        _write_pdf(layout, pdf)
        yield 0.95
        if maps:
            _settle_transformations(project, maps[0].frame.centre())
        if project_file and not project.write(str(project_file)):
            raise unwritten(project_file, project.error())
    finally:
        project.layoutManager().clear()
        project.removeAllMapLayers()  # while their files are still there
        sip.delete(project)  # here, and not on whichever thread Python would collect it


def add_layout(bundle: Bundle, project: QgsProject) -> Steps:
    """In one step, since the user could close the project between two."""
    manager, title = project.layoutManager(), bundle.document.title
    names = itertools.chain([title], (f"{title} ({number})" for number in itertools.count(2)))
    layout = QgsPrintLayout(project)
    layout.setName(next(name for name in names if not manager.layoutByName(name)))
    group = project.layerTreeRoot().addGroup(tr("Layers of the layout '{name}'", name=layout.name()))
    group.setItemVisibilityChecked(False)
    for _ in _build(bundle, layout, group):
        pass
    group.setExpanded(False)
    manager.addLayout(layout)
    yield from ()


def _build(bundle: Bundle, layout: QgsPrintLayout, group: QgsLayerTreeGroup) -> Steps:
    document, template = bundle.document, Template(layout.project())
    layout.undoStack().blockCommands(True)
    try:
        layout.renderContext().setDpi(_DOTS_PER_INCH)
        layers = Layers(bundle, layout.project(), group, template.font("text"))
        pages, keys, maps = Pages(layout, template, document, layers), {}, document.maps
        for done, one in enumerate(maps):
            yield 0.2 * done / len(maps)
            keys[one] = pages.key(one)
        contents = paginate(document.blocks, template, keys)
        pages.add_paper(len(contents))
        for page, content in enumerate(contents):
            yield 0.2 + 0.8 * page / len(contents)
            pages.fill(page, content)
    finally:
        layout.undoStack().blockCommands(False)
        sip.delete(template.layout)


def _settle_transformations(project: QgsProject, place: tuple[float, float]) -> None:
    """Name the best for this place. QGIS would else ask which one to use, whenever the project opens."""
    context = project.transformContext()
    for crs in {layer.crs().toWkt(): layer.crs() for layer in project.mapLayers().values()}.values():
        known = QgsDatumTransform.operations(crs, project.crs())
        usable = [one for one in known if one.isAvailable and one.bounds.contains(QgsPointXY(*place))]
        if len(known) > 1 and usable:
            context.addCoordinateOperation(crs, project.crs(), usable[0].proj)
    project.setTransformContext(context)


def _write_pdf(layout: QgsPrintLayout, path: Path) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi, settings.appendGeoreference, settings.exportMetadata = _DOTS_PER_INCH, False, False
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.flags |= type(layout.renderContext()).Flag.FlagLosslessImageRendering
    result = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
    # Qt takes no notice of a full disk.
    if result != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in path.read_bytes()[-16:]:
        raise unwritten(path, tr("QGIS could not export the layout"))

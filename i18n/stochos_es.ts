<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Stochos</name>
    <message>
      <location filename="../plugin/background.py" />
      <source>The Python package {name} is missing.</source>
      <translation>Falta el paquete de Python {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/background.py" />
      <source>The input could not be read: {error}</source>
      <translation>No se pudo leer la entrada: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/chooser.py" />
      <source>Algorithm</source>
      <translation>Algoritmo</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is in memory, or has a selection, edits, added fields or a CRS that its file lacks. Export it, and put the file in place of {placeholder} after {name}.</source>
      <translation>'{layer}' está en memoria, o tiene una selección, ediciones, campos añadidos o un SRC que no están en su archivo. Expórtela, y ponga el archivo en lugar de {placeholder} después de {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>The command writes these to the folder that it runs in: {files}.</source>
      <translation>El comando escribe esto en la carpeta en que se ejecuta: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is in memory, or differs from its file. The command works only in this project, while the layer stays as it is.</source>
      <translation>'{layer}' está en memoria, o difiere de su archivo. El comando solo funciona en este proyecto, mientras la capa no cambie.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is a temporary file. The command works only until QGIS closes, unless you export it.</source>
      <translation>'{layer}' es un archivo temporal. El comando solo funciona hasta que se cierre QGIS, salvo que exporte la capa.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Load the sample</source>
      <translation>Cargar el ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Presets, and the run as a command</source>
      <translation>Preajustes, y la ejecución como comando</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Generate a region with gauges and rain, and choose it above.</source>
      <translation>Generar una región con estaciones y lluvia, y elegirla arriba.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Click a station or a cell of random fields on the map to plot it.</source>
      <translation>Haga clic en una estación o en una celda de campos aleatorios del mapa para ver su gráfico.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>'{name}' is now the series above.</source>
      <translation>'{name}' es ahora la serie de arriba.</translation>
    </message>
    <message>
      <location filename="../plugin/documents.py" />
      <source>They were saved by a newer Stochos. Upgrade the plugin to use them.</source>
      <translation>Se guardaron con un Stochos más reciente. Actualice el complemento para usarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/documents.py" />
      <source>They are damaged. Restore them from a copy, or remove them.</source>
      <translation>Están dañados. Restáurelos desde una copia, o elimínelos.</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Add to the project</source>
      <translation>Añadir al proyecto</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>All months</source>
      <translation>Todos los meses</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Not set</source>
      <translation>Sin indicar</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>{name} (missing)</source>
      <translation>{name} (falta)</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Set '{title}' in the period above.</source>
      <translation>Indique '{title}' en el periodo de arriba.</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Write only the period above</source>
      <translation>Escribir solo el periodo de arriba</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Use the series above</source>
      <translation>Usar la serie de arriba</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Use the stations above</source>
      <translation>Usar las estaciones de arriba</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>{title}: the series above.</source>
      <translation>{title}: la serie de arriba.</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>{title} (changed: {count})</source>
      <translation>{title} (cambios: {count})</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Delete a preset</source>
      <translation>Eliminar un preajuste</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The preset '{name}' was saved.</source>
      <translation>Se guardó el preajuste '{name}'.</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Preset: {name}</source>
      <translation>Preajuste: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Save as a preset…</source>
      <translation>Guardar como preajuste…</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Restore the defaults</source>
      <translation>Restaurar valores predeterminados</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Copy as a qgis_process command</source>
      <translation>Copiar como comando de qgis_process</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Copy as a Python command</source>
      <translation>Copiar como comando de Python</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The form now has the preset '{name}'.</source>
      <translation>El formulario tiene ahora el preajuste '{name}'.</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Save as a preset</source>
      <translation>Guardar como preajuste</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Name of the preset</source>
      <translation>Nombre del preajuste</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Replace the preset '{name}'?</source>
      <translation>¿Reemplazar el preajuste '{name}'?</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Delete the preset '{name}'?</source>
      <translation>¿Eliminar el preajuste '{name}'?</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The command was copied.</source>
      <translation>Se copió el comando.</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>This release cannot use the saved values of these parameters, and shows their defaults: {names}.</source>
      <translation>Esta versión no puede usar los valores guardados de estos parámetros, y muestra los predeterminados: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Use only the selected features</source>
      <translation>Usar solo los objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Choose a file…</source>
      <translation>Elegir un archivo…</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Choose a layer for '{title}'.</source>
      <translation>Elija una capa para '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>The layer for '{title}' is missing or empty. Choose another.</source>
      <translation>La capa de '{title}' falta o está vacía. Elija otra.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>No feature of '{title}' is selected. Select some, or release the button beside it.</source>
      <translation>No hay ningún objeto seleccionado en '{title}'. Seleccione alguno, o desactive el botón de al lado.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Missing layer</source>
      <translation>Falta la capa</translation>
    </message>
    <message>
      <location filename="../plugin/lifecycle.py" />
      <source>Show or hide the Stochos panel</source>
      <translation>Mostrar u ocultar el panel de Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/model_copy.py" />
      <source>Edit a Copy of the Model…</source>
      <translation>Editar una copia del modelo…</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Leave out '{result}'</source>
      <translation>Excluir '{result}'</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Go back to the series '{name}'</source>
      <translation>Volver a la serie '{name}'</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>{algorithm}, with '{result}'</source>
      <translation>{algorithm}, con '{result}'</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>These inputs do not come from the series above: {names}.</source>
      <translation>Estas entradas no proceden de la serie de arriba: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Use '{result}' and its stations</source>
      <translation>Usar '{result}' y sus estaciones</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Use '{result}' as '{input}'</source>
      <translation>Usar '{result}' como '{input}'</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Warnings: {count}</source>
      <translation>Advertencias: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Finished.</source>
      <translation>Finalizado.</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Error:</source>
      <translation>Error:</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Warning:</source>
      <translation>Advertencia:</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Looking at what QGIS has…</source>
      <translation>Comprobando qué tiene QGIS…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Downloading {packages}…</source>
      <translation>Descargando {packages}…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Trying the new packages…</source>
      <translation>Probando los nuevos paquetes…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>The disk is full. Make room for 1 GB, and press Install again.</source>
      <translation>El disco está lleno. Libere 1 GB y vuelva a pulsar Instalar.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>The packages could not be downloaded. Check the connection to the internet, and the proxy under Settings &gt; Options &gt; Network. Then press Install again.</source>
      <translation>No se pudieron descargar los paquetes. Compruebe la conexión a internet, y el proxy en Configuración &gt; Opciones &gt; Red. Luego vuelva a pulsar Instalar.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>No ready-made packages were found that suit this QGIS. Add them with the installer that QGIS came from.</source>
      <translation>No se encontraron paquetes precompilados adecuados para este QGIS. Añádalos con el instalador con que se instaló QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>pip could not install the packages. Add them with the installer that QGIS came from.</source>
      <translation>pip no pudo instalar los paquetes. Añádalos con el instalador con que se instaló QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>{package} was downloaded, but does not work with this QGIS. Add it with the installer that QGIS came from.</source>
      <translation>{package} se descargó, pero no funciona con este QGIS. Añádalo con el instalador con que se instaló QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Installing packages for Stochos</source>
      <translation>Instalando paquetes para Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Install downloads them into your QGIS profile (about 130 MB). QGIS's own packages are left as they are.</source>
      <translation>Instalar los descarga en su perfil de QGIS (unos 130 MB). Los paquetes propios de QGIS no se modifican.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Stochos needs Python packages that QGIS lacks: {packages}.</source>
      <translation>Stochos necesita paquetes de Python que QGIS no tiene: {packages}.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>These Python packages are broken or too old: {packages}.</source>
      <translation>Estos paquetes de Python están dañados o son demasiado antiguos: {packages}.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Waiting for other tasks to end…</source>
      <translation>Esperando a que terminen otras tareas…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The packages are installed. Restart QGIS to use them.</source>
      <translation>Los paquetes están instalados. Reinicie QGIS para usarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The packages are installed, and Stochos is ready.</source>
      <translation>Los paquetes están instalados, y Stochos está listo.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>QGIS already has packages that work. Restart QGIS to use them.</source>
      <translation>QGIS ya tiene paquetes que funcionan. Reinicie QGIS para usarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The installation stopped ({cause}). Check that {folder} can be written, and that its disk has room.</source>
      <translation>La instalación se detuvo ({cause}). Compruebe que se puede escribir en {folder} y que su disco tiene espacio.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Nothing was installed. {cause}</source>
      <translation>No se instaló nada. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/packages/python.py" />
      <source>QGIS's Python has no pip, the program that fetches packages. Add it with the installer that QGIS came from, where it is called python3-pip, and press Install again.</source>
      <translation>El Python de QGIS no tiene pip, el programa que descarga los paquetes. Añádalo con el instalador con que se instaló QGIS, donde se llama python3-pip, y vuelva a pulsar Instalar.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/python.py" />
      <source>QGIS's Python was not found as a program in {folder}. Add the packages with the installer that QGIS came from.</source>
      <translation>No se encontró el Python de QGIS como programa en {folder}. Añada los paquetes con el instalador con que se instaló QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Mean: {value:.4g}</source>
      <translation>Media: {value:.4g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Filled: {value:.4g}</source>
      <translation>Rellenado: {value:.4g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Gap</source>
      <translation>Hueco</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Observed: {value:.7g}</source>
      <translation>Observado: {value:.7g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Realisations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Filled</source>
      <translation>Rellenado</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>Here is neither a station of the chosen layer nor a cell of random fields.</source>
      <translation>Aquí no hay ni una estación de la capa elegida ni una celda de campos aleatorios.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>This cell of '{name}' is empty. Click one inside the mask.</source>
      <translation>Esta celda de '{name}' está vacía. Haga clic en una dentro de la máscara.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>Least to most</source>
      <translation>De mínimo a máximo</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>'{name}', row {row:,}, column {column:,}. Realisations: {count:,}.</source>
      <translation>'{name}', fila {row:,}, columna {column:,}. Realizaciones: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>The bands of '{name}' are not as Stochos wrote them. Use the original raster.</source>
      <translation>Las bandas de '{name}' no están como las escribió Stochos. Use el ráster original.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Stochos plot</source>
      <translation>Gráfico de Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Click a station or a cell on the map</source>
      <translation>Haga clic en una estación o una celda del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Use as the period</source>
      <translation>Usar como periodo</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Choose a series, and click a station on the map. Or click a cell of random fields.</source>
      <translation>Elija una serie y haga clic en una estación del mapa. O haga clic en una celda de campos aleatorios.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>In the plot, the wheel zooms, a drag pans and a double click shows all.</source>
      <translation>En el gráfico, la rueda hace zoom, arrastrar desplaza y un doble clic lo muestra todo.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Make the steps in view the period of the panel.</source>
      <translation>Usar los pasos visibles como periodo del panel.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>The filled values of '{fill}' are not shown. {reason}</source>
      <translation>No se muestran los valores rellenados de '{fill}'. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>'{record}'. Gaps: {gaps:,} of {steps:,} steps. Filled in '{fill}': {filled:,}.</source>
      <translation>'{record}'. Huecos: {gaps:,} de {steps:,} pasos. Rellenados en '{fill}': {filled:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>'{record}'. Gaps: {gaps:,} of {steps:,} steps.</source>
      <translation>'{record}'. Huecos: {gaps:,} de {steps:,} pasos.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>They are not of this record as it is now. Fill its gaps again.</source>
      <translation>No corresponden a este registro tal como está ahora. Vuelva a rellenar sus huecos.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>{name} is not a table of filled values.</source>
      <translation>{name} no es una tabla de valores rellenados.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>Fill the gaps again, with the output 'Filled values'.</source>
      <translation>Vuelva a rellenar los huecos, con la salida 'Valores rellenados'.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>{level:g}% interval</source>
      <translation>Intervalo del {level:g}%</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>station layer</source>
      <translation>capa de estaciones</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>The series has no column for this station. Check its id, and the station id field.</source>
      <translation>La serie no tiene columna para esta estación. Compruebe su id, y el campo de id de estación.</translation>
    </message>
    <message>
      <location filename="../plugin/presets.py" />
      <source>The presets in {path} cannot be read or changed. {reason}</source>
      <translation>No se pueden leer ni modificar los preajustes de {path}. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/presets.py" />
      <source>The presets could not be written to {path} ({reason}). Check the folder and the free space.</source>
      <translation>No se pudieron escribir los preajustes en {path} ({reason}). Compruebe la carpeta y el espacio libre.</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Use the latest results</source>
      <translation>Usar los últimos resultados</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Map the statistics at {step} too, to show them beside the downscaled ones</source>
      <translation>Crear también mapas de los estadísticos a {step}, para mostrarlos junto a los de escala reducida</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Write the pilot report from the latest results</source>
      <translation>Crear el informe piloto con los últimos resultados</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the report</source>
      <translation>Abrir el informe</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the PDF</source>
      <translation>Abrir el PDF</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the web page</source>
      <translation>Abrir la página web</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the layout</source>
      <translation>Abrir la composición</translation>
    </message>
    <message>
      <location filename="../plugin/results.py" />
      <source>{source} was written, but QGIS cannot open it as a layer.</source>
      <translation>{source} se escribió, pero QGIS no puede abrirlo como capa.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Running…</source>
      <translation>Ejecutando…</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Failed: see the error above.</source>
      <translation>Falló: vea el error arriba.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Cancelling…</source>
      <translation>Cancelando…</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Temporary results are lost when QGIS closes. To keep them, export them or name files under Outputs.</source>
      <translation>Los resultados temporales se pierden al cerrar QGIS. Para conservarlos, expórtelos o indique archivos en Salidas.</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>The panel's settings in this project are not used, and changes to them are not kept. {reason}</source>
      <translation>Los ajustes del panel en este proyecto no se usan, y sus cambios no se guardan. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>It replaces {files}.</source>
      <translation>Reemplaza {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Working out the size…</source>
      <translation>Calculando el tamaño…</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Steps: {count:,} of {step}</source>
      <translation>Pasos: {count:,} de {step}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Disk: up to {size}</source>
      <translation>Disco: hasta {size}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Cells: {columns:,} × {rows:,}</source>
      <translation>Celdas: {columns:,} × {rows:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Stations: {count:,}</source>
      <translation>Estaciones: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Sites: {count:,}</source>
      <translation>Sitios: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Steps: {count:,}</source>
      <translation>Pasos: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Realisations: {count:,}</source>
      <translation>Realizaciones: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Disk: about {size}</source>
      <translation>Disco: aprox. {size}</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>Station id field, and order of day and month</source>
      <translation>Campo de id de estación, y orden de día y mes</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>This algorithm does not use it.</source>
      <translation>Este algoritmo no lo usa.</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>first step</source>
      <translation>primer paso</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>last step</source>
      <translation>último paso</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Prepare</source>
      <translation>Preparación</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Infill</source>
      <translation>Relleno</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Scales</source>
      <translation>Escalas</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Generate</source>
      <translation>Generación</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>{algorithm} has no parameter {unknown}. It has: {names}.</source>
      <translation>{algorithm} no tiene el parámetro {unknown}. Tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>There is not enough memory. Use a shorter period, fewer stations or larger cells.</source>
      <translation>No hay memoria suficiente. Use un periodo más corto, menos estaciones o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Stochos needs the Python package {package}. Install it for the Python that QGIS uses.</source>
      <translation>Stochos necesita el paquete de Python {package}. Instálelo en el Python que usa QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>There is no room to write ({cause}). {remedy}</source>
      <translation>No hay espacio para escribir ({cause}). {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>A file could not be read or written: {cause}. Check the path and the free disk space.</source>
      <translation>No se pudo leer o escribir un archivo: {cause}. Compruebe la ruta y el espacio libre en disco.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Day first (31/12/2020)</source>
      <translation>Primero el día (31/12/2020)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Month first (12/31/2020)</source>
      <translation>Primero el mes (12/31/2020)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Annual only</source>
      <translation>Solo el anual</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Daily only</source>
      <translation>Solo el diario</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>A table layer or file: wide (time, then a column for each station) or long (station, time, value). Times mark the start of their step. Empty cells are gaps.</source>
      <translation>Una tabla, como capa o archivo: ancha (tiempo y una columna por estación) o larga (estación, tiempo, valor). Las fechas marcan el inicio de su paso. Las celdas vacías son huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Order of day and month</source>
      <translation>Orden de día y mes</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Needed only where dates such as 01/02/2020 could be read either way.</source>
      <translation>Solo hace falta si fechas como 01/02/2020 pueden leerse de las dos formas.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>A point for each station of the series, in any CRS.</source>
      <translation>Un punto por cada estación de la serie, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Station id field</source>
      <translation>Campo de id de estación</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The field that holds the ids used in the series. If not set, the one that matches most.</source>
      <translation>El campo con los id que usa la serie. Si no se indica, el que más coincida.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Wet threshold</source>
      <translation>Umbral seco/húmedo</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Values below it count as zero in fits and statistics, in the unit of the series. With 0, only zero is dry.</source>
      <translation>Los valores inferiores cuentan como cero en los ajustes y los estadísticos. Va en la unidad de la serie. Con 0, solo el cero es seco.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The first date or time to write, such as 2020-01-01. The model is fitted to the whole record all the same.</source>
      <translation>La primera fecha u hora que se escribe, como 2020-01-01. El modelo se ajusta igualmente a todo el registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>End</source>
      <translation>Fin</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The last date or time to write, included, such as 2020-12-31. The model is fitted to the whole record all the same.</source>
      <translation>La última fecha u hora que se escribe, incluida, como 2020-12-31. El modelo se ajusta igualmente a todo el registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Starts the random numbers. The same seed gives the same result.</source>
      <translation>Inicia los números aleatorios. La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Interval (%)</source>
      <translation>Intervalo (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>How often the true value should lie between the lower and the upper bound.</source>
      <translation>Con qué frecuencia debe quedar el valor real entre el límite inferior y el superior.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The address of a cluster that you trust, such as tcp://127.0.0.1:8786. {what_workers_do} If not set, all runs on this computer, with the same result.</source>
      <translation>La dirección de un clúster de su confianza, como tcp://127.0.0.1:8786. {what_workers_do} Si no se indica, todo se ejecuta en este equipo, con el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>One self-contained web page with charts of the fit, the fitted parameters and every warning.</source>
      <translation>Una página web autónoma con gráficos del ajuste, los parámetros ajustados y todas las advertencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, must be a {suffix} file. Rename it.</source>
      <translation>La salida {name}, {path}, debe ser un archivo {suffix}. Cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, is also an input, or shares a file with it. Choose another file.</source>
      <translation>La salida {name}, {path}, es también una entrada, o comparte un archivo con ella. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, is also the output {other}, or shares a file with it. Choose another file.</source>
      <translation>La salida {name}, {path}, es también la salida {other}, o comparte un archivo con ella. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Generate random fields</source>
      <translation>Generar campos aleatorios</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Gives possible maps of rain, or of another variable, for each step of a period. Unlike an interpolated map, each has the dry patches, the roughness and the peaks of the real thing. All agree with the gauges: a cell that holds a gauge shows its value. Any other cell shows the value at its centre.</source>
      <translation>Da mapas posibles de lluvia, o de otra variable, para cada paso de un periodo. A diferencia de un mapa interpolado, cada uno tiene las zonas secas, la rugosidad y los picos de la realidad. Todos coinciden con las estaciones: la celda que contiene una estación muestra su valor. Las demás muestran el valor en su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>No single realisation is the truth. Use the summary, or run your own model on each. Set a start and an end: the raster has a band for each step and realisation.</source>
      <translation>Ninguna realización es la realidad. Use el resumen, o ejecute su propio modelo con cada una. Indique un inicio y un fin: el ráster tiene una banda por paso y realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>CRS of the raster</source>
      <translation>SRC del ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>If not set, that of the stations or, if that is in degrees, their UTM zone.</source>
      <translation>Si no se indica, el de las estaciones o, si este está en grados, su zona UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>If not set, that of the mask, or else of the stations. Gauges outside it still count.</source>
      <translation>Si no se indica, la de la máscara o, en su defecto, la de las estaciones. Las estaciones que quedan fuera también cuentan.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>In the unit of the CRS. If not set, up to 250 cells across.</source>
      <translation>En la unidad del SRC. Si no se indica, hasta 250 celdas de lado a lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Cells whose centre is in no polygon stay empty.</source>
      <translation>Las celdas cuyo centro no está en ningún polígono quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Threshold for the summary</source>
      <translation>Umbral para el resumen</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary maps the chance that the period's total passes it. If not set, the map's mean total.</source>
      <translation>El resumen muestra la probabilidad de que el total del periodo lo supere. Si no se indica, el total medio del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Total of the period</source>
      <translation>Total del periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Automatic sums an intermittent variable and averages any other. Choose the sum for monthly rain that is never zero.</source>
      <translation>La opción automática suma una variable intermitente y promedia cualquier otra. Elija la suma para lluvia mensual que nunca es cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Sum of the steps</source>
      <translation>Suma de los pasos</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Mean of the steps</source>
      <translation>Media de los pasos</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>How many possible maps to make of each step.</source>
      <translation>Cuántos mapas posibles se generan de cada paso.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Its workers make the fields. The fit and the writing stay on this computer.</source>
      <translation>Sus nodos generan los campos. El ajuste y la escritura se hacen en este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Random fields</source>
      <translation>Campos aleatorios</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>A band for each step and realisation, a step's together.</source>
      <translation>Una banda por paso y realización; las de un mismo paso van juntas.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Summary of the period</source>
      <translation>Resumen del periodo</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The period's total: its mean over the realisations, its lower and upper bound, and its chance of passing the threshold. A variable that is not intermittent is averaged instead.</source>
      <translation>El total del periodo: su media entre las realizaciones, sus límites inferior y superior, y su probabilidad de superar el umbral. Una variable no intermitente se promedia en vez de sumarse.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Animated fields</source>
      <translation>Campos animados</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The same fields as CF NetCDF, for the Temporal Controller.</source>
      <translation>Los mismos campos en NetCDF CF, para el Controlador temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>NetCDF files</source>
      <translation>Archivos NetCDF</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>mask</source>
      <translation>máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary is of the period's sum.</source>
      <translation>El resumen es de la suma del periodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary is of the period's mean.</source>
      <translation>El resumen es de la media del periodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The NetCDF file is not loaded: it is too large or too narrow for a mesh layer.</source>
      <translation>El archivo NetCDF no se carga: es demasiado grande o demasiado estrecho para una capa de malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The spread between realisations is set by leaving each gauge out in turn. It holds for places like the gauges': among them, and at their heights. Beyond the network it is too small.</source>
      <translation>La dispersión entre realizaciones se fija excluyendo cada estación por turno. Vale para lugares como los de las estaciones: entre ellas y a sus altitudes. Fuera de la red es demasiado pequeña.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Elevation (DEM)</source>
      <translation>Elevación (MDE)</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Lets the climate change with height, in the seasons for which the gauges show that it does. It should cover the gauges as well as the places to simulate.</source>
      <translation>Permite que el clima cambie con la altitud, en las temporadas en que las estaciones así lo muestran. Debe cubrir tanto las estaciones como los lugares que se simulan.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Climate</source>
      <translation>Clima</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Whether the dry share and the mean follow the gauges across the map, or one distribution holds everywhere.</source>
      <translation>Si la fracción seca y la media siguen a las estaciones por todo el mapa, o si una sola distribución vale en todas partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Varies in space</source>
      <translation>Varía en el espacio</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The same everywhere</source>
      <translation>Igual en todas partes</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The published recipe has the same climate everywhere, takes a dry step as one exact value, and has no memory from step to step.</source>
      <translation>El procedimiento publicado tiene el mismo clima en todas partes, toma un paso seco como un único valor exacto y no tiene memoria de un paso a otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The DEM is not used: in this model the climate does not depend on height.</source>
      <translation>El MDE no se usa: en este modelo el clima no depende de la altitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Simulate at sites and catchments</source>
      <translation>Simular en sitios y cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Gives possible histories of rain, or of another variable, at points that have no gauge and as means over polygons. Each realisation agrees with what the gauges measured, and is coherent between sites and from step to step. A point at a gauge shows that gauge's values.</source>
      <translation>Da historias posibles de lluvia, o de otra variable, en puntos sin estación y como medias sobre polígonos. Cada realización coincide con lo que midieron las estaciones, y es coherente entre sitios y de un paso a otro. Un punto situado en una estación muestra los valores de esta.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Points, or polygons for their means, in any CRS.</source>
      <translation>Puntos, o polígonos para obtener sus medias, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Site id field</source>
      <translation>Campo de id de sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>The field that names each site's column. If not set, the one called id, or else the first.</source>
      <translation>El campo que da nombre a la columna de cada sitio. Si no se indica, el llamado id o, en su defecto, el primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>How many possible histories to make.</source>
      <translation>Cuántas historias posibles se generan.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Ensemble at the sites</source>
      <translation>Conjunto en los sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>A row for each realisation and step, a column a site.</source>
      <translation>Una fila por realización y paso, y una columna por sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>The DEM does not cover sites {names}. Use a DEM that does, or none.</source>
      <translation>El MDE no cubre los sitios {names}. Use un MDE que los cubra, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Simulation at sites</source>
      <translation>Simulación en sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/first_use.py" />
      <source>Compiling for this computer. It takes up to a minute, and later runs will not need it.</source>
      <translation>Compilando para este equipo. Tarda hasta un minuto, y no hará falta en las próximas ejecuciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Intermittent (rain)</source>
      <translation>Intermitente (lluvia)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Positive (flow, wind)</source>
      <translation>Positiva (caudal, viento)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Unbounded (temperature)</source>
      <translation>No acotada (temperatura)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Gamma</source>
      <translation>Gamma</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Weibull</source>
      <translation>Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Generalized Gamma</source>
      <translation>Gamma generalizada</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Exponentiated Weibull</source>
      <translation>Weibull exponenciada</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Pareto II</source>
      <translation>Pareto II</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Burr XII</source>
      <translation>Burr XII</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Dagum</source>
      <translation>Dagum</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Kappa</source>
      <translation>Kappa</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Lognormal</source>
      <translation>Lognormal</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Empirical with a fitted tail</source>
      <translation>Empírica con cola ajustada</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>L-moments</source>
      <translation>Momentos L</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Quantile matching</source>
      <translation>Ajuste de cuantiles</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The whole year</source>
      <translation>Todo el año</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Four seasons</source>
      <translation>Cuatro temporadas</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Twelve months</source>
      <translation>Doce meses</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Power-exponential</source>
      <translation>Exponencial potencial</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Cauchy-type</source>
      <translation>Tipo Cauchy</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Hurst–Kolmogorov</source>
      <translation>Hurst–Kolmogorov</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>As published (Tsoukalas and Makropoulos 2022)</source>
      <translation>Publicado (Tsoukalas y Makropoulos 2022)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>JSON files</source>
      <translation>Archivos JSON</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Fit the distribution by</source>
      <translation>Ajustar la distribución por</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>L-moments keep the mean and resist outliers. Quantile matching follows the largest values closer.</source>
      <translation>Los momentos L conservan la media y resisten los valores atípicos. El ajuste de cuantiles sigue más de cerca los valores más altos.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Seasons</source>
      <translation>Temporadas</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The parts of the year that each get their own distributions and correlations. Automatic takes four if the record is at least two years long.</source>
      <translation>Las partes del año que tienen sus propias distribuciones y correlaciones. La opción automática toma cuatro si el registro tiene al menos dos años.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation in space</source>
      <translation>Correlación espacial</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>How correlation falls with distance. The Cauchy type falls more slowly far away.</source>
      <translation>Cómo decrece la correlación con la distancia. El tipo Cauchy decrece más despacio a gran distancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation depends on direction</source>
      <translation>La correlación depende de la dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Also fits the direction in which correlation reaches furthest. It needs ten stations.</source>
      <translation>Ajusta también la dirección en que la correlación llega más lejos. Necesita diez estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation length (km)</source>
      <translation>Longitud de correlación (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>For networks too small to fit it: the latent correlation is then exp(−d / length), or 1 / (1 + d / length) for the Cauchy type.</source>
      <translation>Para redes demasiado pequeñas para ajustarla: la correlación latente es entonces exp(−d / longitud), o 1 / (1 + d / longitud) para el tipo Cauchy.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Kind of variable</source>
      <translation>Tipo de variable</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Automatic tells from the zeros and negative values.</source>
      <translation>La opción automática lo deduce de los ceros y los valores negativos.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Recommended</source>
      <translation>Recomendado</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Distribution</source>
      <translation>Distribución</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The family for the values other than zero. Automatic takes the one that suits the record best.</source>
      <translation>La familia para los valores distintos de cero. La opción automática toma la que mejor se adapta al registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Fitted model</source>
      <translation>Modelo ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>A saved model, used in place of a new fit. The options of the fit are then unused.</source>
      <translation>Un modelo guardado, que se usa en lugar de un nuevo ajuste. Las opciones del ajuste no se usan entonces.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The fitted model as readable JSON, for later runs to take as their fitted model.</source>
      <translation>El modelo ajustado en JSON legible, para usarlo como modelo ajustado en otras ejecuciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The model is read from {name}, so the options of the fit are not used.</source>
      <translation>El modelo se lee de {name}, así que no se usan las opciones del ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Compare series</source>
      <translation>Comparar series</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Sets synthetic series, from any generator, against the record: seasonal moments, dry share, correlations, spells, annual extremes, the variability of whole years, droughts and the storage needed for a yield. It says what is not reproduced, and which way that errs for a design.</source>
      <translation>Contrasta series sintéticas, de cualquier generador, con el registro: momentos estacionales, fracción seca, correlaciones, rachas, extremos anuales, variabilidad interanual, sequías y almacenamiento necesario para una demanda. Indica qué no se reproduce, y en qué sentido afecta ese error a un diseño.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>The synthetic series are cut into pieces as long as the record, which show how far chance moves each statistic. Give 20 pieces or more: 20 realisations, or one series 20 times as long as the record. With under 5 there is no verdict. A record with a shorter step is aggregated first.</source>
      <translation>Las series sintéticas se cortan en tramos tan largos como el registro, que muestran cuánto varía cada estadístico por azar. Aporte 20 tramos o más: 20 realizaciones, o una serie 20 veces más larga que el registro. Con menos de 5 no hay veredicto. Un registro de paso más corto se agrega antes.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Synthetic series</source>
      <translation>Series sintéticas</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>One long series, or an ensemble with a column 'realisation'. Its columns bear the names of the record's, in any order, and its step is the record's or longer.</source>
      <translation>Una serie larga, o un conjunto con una columna 'realisation'. Sus columnas llevan los nombres de las del registro, en cualquier orden, y su paso es el del registro o más largo.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Yield (% of the mean)</source>
      <translation>Demanda (% de la media)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>A steady demand for which the storage is compared, besides 50, 70 and 90%.</source>
      <translation>Una demanda constante para la que se compara el almacenamiento, además del 50, 70 y 90%.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>A row for each statistic, station and season, lag or scale: the observed and the synthetic value, the band and the verdict.</source>
      <translation>Una fila por estadístico, estación y temporada, desfase o escala: el valor observado y el sintético, la banda y el veredicto.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>One self-contained web page with the verdicts, charts and every warning.</source>
      <translation>Una página web autónoma con los veredictos, gráficos y todas las advertencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Synthetic series against the record</source>
      <translation>Series sintéticas frente al registro</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Stationary (no seasons)</source>
      <translation>Estacionario (sin temporadas)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Cyclostationary (steps of months)</source>
      <translation>Cicloestacionario (pasos de meses)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Cyclically stationary (shorter steps)</source>
      <translation>Cíclicamente estacionario (pasos más cortos)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Generate series (copula)</source>
      <translation>Generar series (cópula)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Makes long synthetic series of rain, flow, temperature or wind, for one station or a network, at the step of the record: from minutes to a year. They keep each month's distribution and dry share, the correlations in time and between stations, and the spread and persistence of whole years.</source>
      <translation>Genera series sintéticas largas de lluvia, caudal, temperatura o viento, para una estación o una red, con el paso del registro: desde minutos hasta un año. Conservan la distribución y la fracción seca de cada mes, las correlaciones en el tiempo y entre estaciones, y la dispersión y la persistencia de los años completos.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>It needs 30 annual values, 10 years of months or 3 years of finer steps, and does best with 30 years or more. The record may have gaps, but should be free of trends and of regulation. In place of a record it takes a saved model, which you may edit.</source>
      <translation>Necesita 30 valores anuales, 10 años de meses o 3 años de pasos más finos, y funciona mejor con 30 años o más. El registro puede tener huecos, pero no debe tener tendencias ni regulación. En lugar de un registro admite un modelo guardado, que usted puede editar.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Read the report before you use the series: it says what they do not reproduce. A longer series does not know more about the climate than its record does.</source>
      <translation>Lea el informe antes de usar las series: indica lo que no reproducen. Una serie más larga no sabe más del clima que su registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>The published recipe has no slow component, and so no memory from year to year, unless the steps are years. It is there for comparison.</source>
      <translation>El procedimiento publicado no tiene componente lenta y, por tanto, tampoco memoria de un año a otro, salvo que los pasos sean años. Se incluye para comparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Change through the year</source>
      <translation>Variación a lo largo del año</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Automatic takes stationary for years, cyclostationary for months and cyclically stationary for shorter steps.</source>
      <translation>La opción automática toma estacionario para años, cicloestacionario para meses y cíclicamente estacionario para pasos más cortos.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Correlation in time</source>
      <translation>Correlación temporal</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>For steps shorter than a month, how correlation falls within days and weeks: automatic takes the best fit. For longer steps, how it falls over years: automatic takes Hurst–Kolmogorov.</source>
      <translation>Para pasos de menos de un mes, cómo decrece la correlación en días y semanas: la opción automática toma el mejor ajuste. Para pasos más largos, cómo decrece a lo largo de los años: la opción automática toma Hurst–Kolmogorov.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>There is nothing to generate from. Choose a series, or a fitted model.</source>
      <translation>No hay nada a partir de lo cual generar. Elija una serie o un modelo ajustado.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Generate series (non-parametric)</source>
      <translation>Generar series (no paramétrico)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Makes synthetic years of months, weeks or days for flow and rain gauges together. They have the record's distribution in each period, with tails that pass its extremes, and its correlations: between all periods and gauges, across the year's end and from year to year.</source>
      <translation>Genera años sintéticos de meses, semanas o días para estaciones de aforo y pluviómetros a la vez. Tienen la distribución del registro en cada periodo, con colas que superan sus extremos, y sus correlaciones: entre todos los periodos y estaciones, a través del cambio de año y de un año a otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>It needs 10 years of record, and does best with 30 or more. The record should be free of trends and of regulation.</source>
      <translation>Necesita 10 años de registro, y funciona mejor con 30 o más. El registro no debe tener tendencias ni regulación.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>It follows the record closely, in its chance features too. It does not show how far the record's statistics may be from those of the climate.</source>
      <translation>Sigue de cerca el registro, también en sus rasgos debidos al azar. No muestra cuánto pueden diferir los estadísticos del registro de los del clima.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>The published method matches the moments of the logarithms alone, picks its tails at random and reorders the values once. Its errors are far larger, and its floods can be absurd.</source>
      <translation>El método publicado ajusta solo los momentos de los logaritmos, elige sus colas al azar y reordena los valores una vez. Sus errores son mucho mayores, y sus crecidas pueden ser absurdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>As published (Marković et al. 2019)</source>
      <translation>Publicado (Marković et al. 2019)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Extreme years in 1,000</source>
      <translation>Años extremos por cada 1000</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>How many years at least should be drier than the driest observed, and as many wetter than the wettest, at each station. If not set, 500 divided by the years of record. With 0 it is left to chance.</source>
      <translation>Cuántos años, como mínimo, deben ser más secos que el más seco observado, y otros tantos más húmedos que el más húmedo, en cada estación. Si no se indica, 500 dividido entre los años de registro. Con 0 se deja al azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>1mo, 1w or 1d. A finer record is summed if it is rain, and else averaged. If not set, weeks for a weekly record and months for any other.</source>
      <translation>1mo, 1w o 1d. Un registro más fino se suma si es de lluvia y, si no, se promedia. Si no se indica, semanas para un registro semanal y meses para cualquier otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Generate series (moving average)</source>
      <translation>Generar series (media móvil)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Makes series of any length that keep the mean, standard deviation, skewness and kurtosis, and the persistence at every time scale. It is the symmetric moving average of Dimitriadis and Koutsoyiannis (2018).</source>
      <translation>Genera series de cualquier longitud que conservan la media, la desviación estándar, la asimetría y la curtosis, y la persistencia en todas las escalas de tiempo. Es la media móvil simétrica de Dimitriadis y Koutsoyiannis (2018).</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Give a series, and the model is fitted to it with its annual and daily cycles. Or give no series, but the moments and the Hurst coefficient.</source>
      <translation>Indique una serie, y el modelo se ajusta a ella con sus ciclos anual y diario. O bien, en vez de una serie, indique los momentos y el coeficiente de Hurst.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>It suits annual flow, wind and temperature, and studies of what persistence does. Columns are independent of each other, and floods rise as slowly as they fall. For several sites together, use the copula generator.</source>
      <translation>Sirve para caudal anual, viento y temperatura, y para estudiar el efecto de la persistencia. Las columnas son independientes entre sí, y las crecidas suben tan despacio como bajan. Para varios sitios a la vez, use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>The record to fit, wide or long, with any gaps. Leave it empty to give the moments instead.</source>
      <translation>El registro que se ajusta, ancho o largo, con o sin huecos. Déjelo vacío para indicar los momentos en su lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Length (steps)</source>
      <translation>Longitud (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Of each realisation. If not set, that of the series, or {usual_length:,} with none.</source>
      <translation>De cada realización. Si no se indica, la de la serie, o {usual_length:,} si no hay serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>The series has a step of {step}, and so will the result. Clear the step, or first use 'Aggregate series'.</source>
      <translation>La serie tiene un paso de {step}, y el resultado también lo tendrá. Deje vacío el paso, o use antes 'Agregar series'.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The length of each realisation.</source>
      <translation>La longitud de cada realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>First year</source>
      <translation>Primer año</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The series starts on 1 January of this year. It is a label only: the climate does not change.</source>
      <translation>La serie empieza el 1 de enero de este año. Es solo una etiqueta: el clima no cambia.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>How many independent series the ensemble holds, if it is asked for.</source>
      <translation>Cuántas series independientes contiene el conjunto, si se pide.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Its workers make the realisations of the ensemble.</source>
      <translation>Sus nodos generan las realizaciones del conjunto.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>One realisation: the first of the ensemble.</source>
      <translation>Una realización: la primera del conjunto.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Ensemble</source>
      <translation>Conjunto</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Independent realisations, one after the other.</source>
      <translation>Realizaciones independientes, una tras otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The cluster was not used: it makes only the ensemble, which was not asked for.</source>
      <translation>El clúster no se usó: solo genera el conjunto, que no se pidió.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Markov</source>
      <translation>Markov</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Hurst–Kolmogorov (HK)</source>
      <translation>Hurst–Kolmogorov (HK)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Generalised HK</source>
      <translation>HK generalizado</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Hybrid HK</source>
      <translation>HK híbrido</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Four moments</source>
      <translation>Cuatro momentos</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Pareto–Burr–Feller</source>
      <translation>Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Set to zero</source>
      <translation>Poner a cero</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Reshape to the record</source>
      <translation>Transformar según el registro</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It is 0 if not set.</source>
      <translation>Sin serie. Si no se indica, es 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series: that of one step. It is 1 if not set.</source>
      <translation>Sin serie: la de un paso. Si no se indica, es 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Skewness</source>
      <translation>Asimetría</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Kurtosis (3 if normal)</source>
      <translation>Curtosis (3 si es normal)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. If not set, one that suits the skewness: 3 if that is 0.</source>
      <translation>Sin serie. Si no se indica, una acorde con la asimetría: 3 si esta es 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Hurst coefficient</source>
      <translation>Coeficiente de Hurst</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. 0.5 means no long-term persistence; rivers often have 0.6 to 0.8.</source>
      <translation>Sin serie. 0.5 significa que no hay persistencia a largo plazo; los ríos suelen tener de 0.6 a 0.8.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series: such as 1h, 1d, 1mo or 1y. If not set, the steps are numbered.</source>
      <translation>Sin serie: por ejemplo, 1h, 1d, 1mo o 1y. Si no se indica, los pasos se numeran.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Dependence</source>
      <translation>Dependencia</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Several make a sum. If none is chosen: the model that fits the series best or, with no series, HK.</source>
      <translation>Si elige varios, se suman. Si no elige ninguno: el modelo que mejor se ajusta a la serie o, sin serie, HK.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Time scale q (steps)</source>
      <translation>Escala de tiempo q (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, for all models but HK.</source>
      <translation>Sin serie, para todos los modelos salvo HK.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Fractal parameter M</source>
      <translation>Parámetro fractal M</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, for hybrid HK. Below 0.5 the series is rough, and above it smooth.</source>
      <translation>Sin serie, para HK híbrido. Por debajo de 0.5 la serie es rugosa, y por encima, suave.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Markov share</source>
      <translation>Fracción de Markov</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in a sum with a Markov part: its share of the variance. If not set, all parts have the same.</source>
      <translation>Sin serie, en una suma con una parte de Markov: su fracción de la varianza. Si no se indica, todas las partes tienen la misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Markov time scale (steps)</source>
      <translation>Escala de tiempo de Markov (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in a sum with a Markov part, if it differs from q.</source>
      <translation>Sin serie, en una suma con una parte de Markov, si difiere de q.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Where the four moments come from: the series or the numbers above; or a Pareto–Burr–Feller (PBF) distribution, F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), fitted to the series or given below.</source>
      <translation>De dónde salen los cuatro momentos: de la serie o de los números de arriba; o de una distribución de Pareto–Burr–Feller (PBF), F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), ajustada a la serie o indicada abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF scale a</source>
      <translation>Escala a de la PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in the unit of the values.</source>
      <translation>Sin serie, en la unidad de los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF shape b</source>
      <translation>Forma b de la PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. 1 gives the Pareto II distribution.</source>
      <translation>Sin serie. 1 da la distribución de Pareto II.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF tail exponent c</source>
      <translation>Exponente de cola c de la PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It must be above 4.</source>
      <translation>Sin serie. Debe ser mayor que 4.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF shift h</source>
      <translation>Desplazamiento h de la PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It is 0 if not set; rain has a little less.</source>
      <translation>Sin serie. Si no se indica, es 0; en la lluvia es algo menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Negative values</source>
      <translation>Valores negativos</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Automatic keeps them if there is no series or the variable is unbounded. Else it reshapes the values to the record's distribution if that is needed, or sets them to zero. The log gives the cost.</source>
      <translation>La opción automática los conserva si no hay serie o la variable es no acotada. En otro caso, transforma los valores a la distribución del registro si hace falta, o los pone a cero. Los mensajes indican el efecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Cycles</source>
      <translation>Ciclos</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Those of the series' mean and spread, which are removed for the fit and then restored. The annual cycle needs two years, and the daily one ten days.</source>
      <translation>Los de la media y la dispersión de la serie, que se eliminan para el ajuste y luego se restituyen. El ciclo anual necesita dos años, y el diario, diez días.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the model is fitted to the series</source>
      <translation>el modelo se ajusta a la serie</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Cycles are fitted to a series. Give one, or set the cycles to automatic.</source>
      <translation>Los ciclos se ajustan a una serie. Indique una, o ponga los ciclos en automático.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the moments come from the Pareto–Burr–Feller distribution</source>
      <translation>los momentos salen de la distribución de Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>The Pareto–Burr–Feller distribution</source>
      <translation>La distribución de Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>DISTRIBUTION is not Pareto–Burr–Feller</source>
      <translation>DISTRIBUTION no es Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Reshaping needs a series. Give one, or set the negative values to zero.</source>
      <translation>La transformación necesita una serie. Indique una, o ponga a cero los valores negativos.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Low values cannot both be set to zero and be kept. Set the negative values and the kind of variable to automatic, or the wet threshold to 0.</source>
      <translation>Los valores bajos no pueden ponerse a cero y conservarse a la vez. Ponga en automático los valores negativos y el tipo de variable, o ponga a 0 el umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{model} dependence</source>
      <translation>La dependencia {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the dependence is {model}</source>
      <translation>la dependencia es {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{what} needs {parameters}. Set that, or give a series to fit.</source>
      <translation>{what} necesita {parameters}. Indíquelo, o aporte una serie para el ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{parameters} would not be used, because {reason}. Clear one or the other.</source>
      <translation>No se usaría {parameters}, porque {reason}. Quite una cosa o la otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Target</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Auxiliary</source>
      <translation>Auxiliar</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator</source>
      <translation>Indicador de recesión</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Fill gaps in river flow (Direct Sampling)</source>
      <translation>Rellenar huecos de caudal (Muestreo Directo)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Fills the gaps of a flow record from moments at which the river, the season and a nearby gauge looked alike. The auxiliary gauge may have gaps of its own, and the method also works without one. Observed values are never changed.</source>
      <translation>Rellena los huecos de un registro de caudal a partir de momentos en que el río, la temporada y una estación cercana eran parecidos. La estación auxiliar puede tener sus propios huecos, y el método también funciona sin ella. Los valores observados nunca se modifican.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Known values are first hidden and filled, to tune the method, to measure its skill and to set the width of the bounds. See the report for how far the result can be trusted.</source>
      <translation>Primero se ocultan y se rellenan valores conocidos, para afinar el método, medir su desempeño y fijar la amplitud de los límites. El informe indica hasta qué punto es confiable el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>No filled value lies beyond those observed, so a record flood in a gap comes out too low. You are warned if an auxiliary gauge shows one. The mean is smoother than nature: to size a structure, ask for the ensemble and work on each realisation.</source>
      <translation>Ningún valor rellenado sale del rango observado, así que una crecida récord dentro de un hueco resulta demasiado baja. Se le advierte si una estación auxiliar muestra una. La media es más suave que la realidad: para dimensionar una obra, pida el conjunto y trabaje con cada realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>How many possible histories are simulated. The estimate is their mean.</source>
      <translation>Cuántas historias posibles se simulan. La estimación es su media.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Filled series</source>
      <translation>Serie rellenada</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The whole table, with the mean of the realisations in the target's gaps. Other columns, also those of auxiliary gauges, stay as they were and keep their gaps.</source>
      <translation>La tabla completa, con la media de las realizaciones en los huecos de la estación objetivo. Las demás columnas, incluidas las auxiliares, quedan como estaban y conservan sus huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The realisations whose mean is the estimate, each a whole table.</source>
      <translation>Las realizaciones cuya media es la estimación, cada una como tabla completa.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Station to fill</source>
      <translation>Estación a rellenar</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Its id, as in the series; for several, ids with commas between them. If not set, every station that has gaps is filled.</source>
      <translation>Su id, como en la serie; si son varias, los id separados por comas. Si no se indica, se rellenan todas las estaciones con huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Auxiliary stations</source>
      <translation>Estaciones auxiliares</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The id of a gauge whose flow guides the filling; for several, ids with commas between them, the best first. If not set, each target gets the one that helps it most.</source>
      <translation>El id de una estación cuyo caudal guía el relleno; si son varias, los id separados por comas, primero la mejor. Si no se indica, cada estación objetivo recibe la que más le ayuda.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Use an auxiliary station</source>
      <translation>Usar una estación auxiliar</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Switch it off to fill each target from its own record alone.</source>
      <translation>Desactívelo para rellenar cada estación objetivo solo con su propio registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The published set-up was made for 10-minute flow. It compares the flows themselves and copies values as they are. The recommended one is tuned to the record, and corrects each copy for the misfit of its pattern.</source>
      <translation>La configuración publicada se ideó para caudales cada 10 minutos. Compara los caudales mismos y copia los valores tal cual. La recomendada se afina según el registro, y corrige cada copia por el desajuste de su patrón.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>As published (Oriani et al. 2016)</source>
      <translation>Publicado (Oriani et al. 2016)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Season</source>
      <translation>Temporada</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Scanned fraction</source>
      <translation>Fracción explorada</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The largest share of the record that is searched for one value, up to 1. The best match is taken if none is within the thresholds. A large share of a long record is slow. If not set, the method chooses.</source>
      <translation>La mayor fracción del registro que se explora para un valor, hasta 1. Si ninguna coincidencia cumple los umbrales, se toma la mejor. Una fracción grande de un registro largo es lenta. Si no se indica, la elige el método.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator: window (steps)</source>
      <translation>Indicador de recesión: ventana (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>A peak or trough is the extreme of so many steps either way (w in the paper). If not set, it is proposed from the record.</source>
      <translation>Un pico o un valle es el extremo de este número de pasos a cada lado (w en el artículo). Si no se indica, se propone a partir del registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator: least rise or fall</source>
      <translation>Indicador de recesión: ascenso o descenso mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Smaller wiggles do not end a limb (v in the paper). In the unit of the first auxiliary, or else of the target. If not set, it is proposed from the record.</source>
      <translation>Las oscilaciones menores no terminan una rama (v en el artículo). En la unidad de la primera auxiliar o, en su defecto, de la estación objetivo. Si no se indica, se propone a partir del registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>How far before and after a missing value its pattern may reach. If not set, the method chooses.</source>
      <translation>Hasta dónde puede llegar el patrón antes y después de un valor faltante. Si no se indica, lo elige el método.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The most values in a pattern. With 0 the variable is not compared. If not set, the method chooses.</source>
      <translation>El máximo de valores de un patrón. Con 0 la variable no se compara. Si no se indica, lo elige el método.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: radius (steps)</source>
      <translation>{variable}: radio (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: neighbours</source>
      <translation>{variable}: vecinos</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The mean difference, as a share of the variable's range, up to which patterns match. If not set, the method chooses.</source>
      <translation>La diferencia media, como fracción del rango de la variable, hasta la cual coinciden los patrones. Si no se indica, la elige el método.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: threshold</source>
      <translation>{variable}: umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>An auxiliary station is named, but 'Use an auxiliary station' is off. Switch it on, or clear the name.</source>
      <translation>Se indicó una estación auxiliar, pero 'Usar una estación auxiliar' está desactivado. Actívelo, o borre el nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Fill gaps from the series alone</source>
      <translation>Rellenar huecos con la propia serie</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Fills each column from its own past and future, with its annual and daily cycles. It suits short gaps in temperature, flow, wind or air quality, and any record with no neighbour. Observed values are never changed.</source>
      <translation>Rellena cada columna a partir de su propio pasado y futuro, con sus ciclos anual y diario. Sirve para huecos cortos de temperatura, caudal, viento o calidad del aire, y para cualquier registro sin estaciones vecinas. Los valores observados nunca se modifican.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>A long gap, and almost any gap in daily rain, gets little more than the climate of its season, with wide bounds. Where there are other stations, fill from those.</source>
      <translation>Un hueco largo, y casi cualquier hueco de lluvia diaria, recibe poco más que el clima de su temporada, con límites amplios. Si hay otras estaciones, rellene con ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>An estimate is smoother than nature, and so understates extremes. To size a structure, ask for the ensemble and work on each realisation. Its columns are independent of each other, so do not add them up over a catchment.</source>
      <translation>Una estimación es más suave que la realidad, y por eso subestima los extremos. Para dimensionar una obra, pida el conjunto y trabaje con cada realización. Sus columnas son independientes entre sí: no las sume sobre una cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>The published recipe has a distribution for each month, fits one correlation structure by least squares, and takes a dry step as one exact value. Its authors take the median as the estimate.</source>
      <translation>El procedimiento publicado tiene una distribución por mes, ajusta una estructura de correlación por mínimos cuadrados y toma un paso seco como un único valor exacto. Sus autores usan la mediana como estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Automatic learns it from the record, at all time scales. A named structure is followed as it is; the Cauchy type and Hurst–Kolmogorov have long persistence.</source>
      <translation>La opción automática la aprende del registro, en todas las escalas de tiempo. Una estructura concreta se sigue tal cual; el tipo Cauchy y Hurst–Kolmogorov tienen persistencia larga.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Automatic fits those that the record shows. The annual cycle needs two years.</source>
      <translation>La opción automática ajusta los que muestra el registro. El ciclo anual necesita dos años.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Whole realisations of the series, each coherent in time.</source>
      <translation>Realizaciones completas de la serie, cada una coherente en el tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Fill gaps from other stations</source>
      <translation>Rellenar huecos con otras estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Fills the gaps of rain, temperature, wind or flow records from the other stations and from the steps before and after. Observed values are never changed. It needs at least two stations.</source>
      <translation>Rellena los huecos de registros de lluvia, temperatura, viento o caudal a partir de las demás estaciones y de los pasos anteriores y posteriores. Los valores observados nunca se modifican. Necesita al menos dos estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>A tenth of the known values are first hidden and filled, to tune the model and to measure its skill at each station. See the station layer or the report for how far the result can be trusted.</source>
      <translation>Primero se oculta y se rellena una décima parte de los valores conocidos, para afinar el modelo y medir su desempeño en cada estación. La capa de estaciones y el informe indican hasta qué punto es confiable el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>An estimate is smoother than nature, and so understates extremes. To size a structure, or to count dry spells, ask for the ensemble and work on each realisation.</source>
      <translation>Una estimación es más suave que la realidad, y por eso subestima los extremos. Para dimensionar una obra, o para contar rachas secas, pida el conjunto y trabaje con cada realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>The published recipe takes a dry step as one exact value, uses distance alone and has no memory. Its authors take the median as the estimate.</source>
      <translation>El procedimiento publicado toma un paso seco como un único valor exacto, usa solo la distancia y no tiene memoria. Sus autores usan la mediana como estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Whole realisations of the series, each coherent in space and time.</source>
      <translation>Realizaciones completas de la serie, cada una coherente en el espacio y en el tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Estimate</source>
      <translation>Estimación</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Balanced keeps both the total and the number of dry steps. The mean has the least squared error, but drizzles on dry days. The median loses rain. For a variable that is not intermittent, balanced is the mean.</source>
      <translation>La equilibrada conserva tanto el total como el número de pasos secos. La media tiene el menor error cuadrático, pero pone llovizna en días secos. La mediana pierde lluvia. Para una variable no intermitente, la equilibrada es la media.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Balanced</source>
      <translation>Equilibrada</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Longest gap to fill (steps)</source>
      <translation>Hueco más largo a rellenar (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Longer gaps stay empty. With 0, all are filled.</source>
      <translation>Los huecos más largos quedan vacíos. Con 0 se rellenan todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>How many possible histories the ensemble holds, if it is asked for.</source>
      <translation>Cuántas historias posibles contiene el conjunto, si se pide.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>The series with the estimate in each gap.</source>
      <translation>La serie con la estimación en cada hueco.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Stations with skill</source>
      <translation>Estaciones con desempeño</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>The share of steps filled and still missing, and from cross-validation the Nash–Sutcliffe efficiency (1 is perfect), the root mean square error and the coverage of the 90% interval.</source>
      <translation>La fracción de pasos rellenados y aún faltantes y, por validación cruzada, la eficiencia de Nash–Sutcliffe (1 es perfecta), la raíz del error cuadrático medio y la cobertura del intervalo del 90%.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Filled values</source>
      <translation>Valores rellenados</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>A row for each filled value, with its bounds and, for rain or a river that runs dry, the chance that it is above zero.</source>
      <translation>Una fila por valor rellenado, con sus límites y, para lluvia o un río que se seca, la probabilidad de que sea mayor que cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Like the record's own gaps</source>
      <translation>Como los huecos del propio registro</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Single values at random</source>
      <translation>Valores sueltos al azar</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Blocks of a chosen length</source>
      <translation>Bloques de una longitud elegida</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Grid of shares and gap lengths (Oriani et al. 2016)</source>
      <translation>Matriz de fracciones y longitudes de hueco (Oriani et al. 2016)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Whole gauges, to test the fields</source>
      <translation>Estaciones enteras, para probar los campos</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>From other stations</source>
      <translation>Con otras estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>From the series alone</source>
      <translation>Con la propia serie</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Direct Sampling</source>
      <translation>Muestreo Directo</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Linear interpolation</source>
      <translation>Interpolación lineal</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Inverse distance</source>
      <translation>Distancia inversa</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Normal ratio</source>
      <translation>Razón normal</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Regression on a neighbour</source>
      <translation>Regresión con una vecina</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Compare ways of filling gaps</source>
      <translation>Comparar métodos de relleno</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Tells which way of filling gaps suits your record, and how far to trust it. It hides known values, fits every method without them, and compares what each fills in with the truth. The recommendation is in the log and at the top of the report.</source>
      <translation>Indica qué método de relleno conviene a su registro, y hasta qué punto es confiable. Oculta valores conocidos, ajusta cada método sin ellos y compara lo que rellena cada uno con el valor real. La recomendación aparece en los mensajes y al principio del informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Every method is fitted once for each repeat, so a large network takes some minutes. With whole gauges left out, it scores the random fields against inverse distance and the nearest gauge.</source>
      <translation>Cada método se ajusta una vez por repetición, así que una red grande tarda algunos minutos. Si se excluyen estaciones enteras, evalúa los campos aleatorios frente a la distancia inversa y la estación más cercana.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>If none is chosen, all that suit the input: Direct Sampling is then not tried on rain. 'From other stations' and inverse distance need the stations.</source>
      <translation>Si no elige ninguno, todos los adecuados para la entrada: en ese caso el Muestreo Directo no se prueba con lluvia. 'Con otras estaciones' y la distancia inversa necesitan las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Most stations for Direct Sampling</source>
      <translation>Máximo de estaciones para el Muestreo Directo</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>It is slow, so it is tried on no more stations than this, drawn by their gaps. All methods are then compared on those.</source>
      <translation>Es lento, así que se prueba como mucho en este número de estaciones, sorteadas según sus huecos. Todos los métodos se comparan entonces en ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Used by the fields, when whole gauges are left out.</source>
      <translation>Lo usan los campos, cuando se excluyen estaciones enteras.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Its workers try the methods, one repeat of one method at a time.</source>
      <translation>Sus nodos prueban los métodos, una repetición de un método cada vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Scores</source>
      <translation>Métricas</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>A row for each method: overall, by gap length and by station.</source>
      <translation>Una fila por método: en general, por longitud de hueco y por estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Stations with scores</source>
      <translation>Estaciones con métricas</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The best method at each station, and its scores. With no stations, a plain table.</source>
      <translation>El mejor método en cada estación, y sus métricas. Sin estaciones, una tabla simple.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>One self-contained web page with the recommendation, the scores, and scatter and quantile plots.</source>
      <translation>Una página web autónoma con la recomendación, las métricas y gráficos de dispersión y de cuantiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Direct Sampling writes only the mean, and is always scored on that.</source>
      <translation>El Muestreo Directo solo escribe la media, y siempre se evalúa con ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Values to hide</source>
      <translation>Valores a ocultar</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The record's own gaps, with their lengths and the stations that share them, give the errors that you will meet. Stations with no gaps, or hardly any, are then not scored. The grid hides 5, 10 and 30% in gaps of 50, 300 and 3,000 steps, and takes nine times as long. Whole gauges need the stations.</source>
      <translation>Los huecos del propio registro, con sus longitudes y las estaciones que los comparten, dan los errores que usted encontrará. Las estaciones sin huecos, o casi sin ellos, no se evalúan entonces. La matriz oculta el 5, 10 y 30% en huecos de 50, 300 y 3000 pasos, y tarda nueve veces más. La opción de estaciones enteras necesita la capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Share to hide (%)</source>
      <translation>Fracción a ocultar (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Of the known values of the stations that are scored, in each repeat. Not used for the grid or for whole gauges.</source>
      <translation>De los valores conocidos de las estaciones evaluadas, en cada repetición. No se usa con la matriz ni con estaciones enteras.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Block length (steps)</source>
      <translation>Longitud de bloque (pasos)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Used only when blocks are hidden.</source>
      <translation>Solo se usa cuando se ocultan bloques.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Repeats</source>
      <translation>Repeticiones</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>How often other values are hidden. More give firmer scores. Not used for whole gauges.</source>
      <translation>Cuántas veces se ocultan otros valores. Con más, las métricas son más sólidas. No se usa con estaciones enteras.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The DEM is not used: it serves only when whole gauges are left out.</source>
      <translation>El MDE no se usa: solo sirve cuando se excluyen estaciones enteras.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>not set</source>
      <translation>sin indicar</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>The input '{title}' ({name}) is missing or cannot be opened. Choose a layer.</source>
      <translation>La entrada '{title}' ({name}) falta o no se puede abrir. Elija una capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly rain from daily rain</source>
      <translation>Lluvia horaria a partir de lluvia diaria</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Checks a daily record, blanks its faults and splits the days into hours that add up to them. The check comes first because a total of several days would otherwise become one great storm. Read the flags: a blanked value may have been real.</source>
      <translation>Revisa un registro diario, borra sus valores erróneos y divide los días en horas que suman su total. La revisión va primero porque, si no, un total de varios días se convertiría en una gran tormenta. Lea las marcas: un valor borrado pudo ser real.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Gaps stay gaps, since filled days are too smooth to give the right peaks. The hours are plausible, but they are not those at which it rained. The statistics at the stations have bounds for the error of the method, which an ensemble does not show.</source>
      <translation>Los huecos siguen siendo huecos, pues los días rellenados son demasiado suaves para dar los picos correctos. Las horas son verosímiles, pero no son aquellas en que llovió. Los estadísticos en las estaciones tienen límites para el error del método, que un conjunto no muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Inspect, and blank faults</source>
      <translation>Inspeccionar y borrar errores</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly rain</source>
      <translation>Lluvia horaria</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly statistics</source>
      <translation>Estadísticos horarios</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Each station's dry share, variance and L-moment ratios of hours, with their bounds.</source>
      <translation>La fracción seca, la varianza y los cocientes de momentos L horarios de cada estación, con sus límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly flows with annual persistence</source>
      <translation>Caudales mensuales con persistencia anual</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Makes synthetic monthly flows for a reservoir study, at one gauge or many. It generates the years first, with the record's runs of wet and dry ones, and splits each into months that average to it. It then says what the result does not reproduce: read that report first.</source>
      <translation>Genera caudales mensuales sintéticos para un estudio de embalse, en una o varias estaciones. Primero genera los años, con las rachas de años húmedos y secos del registro, y divide cada uno en meses cuya media es la del año. Luego indica lo que el resultado no reproduce: lea antes ese informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Give the observed record, of months or shorter steps, and leave its gaps unfilled. It should be free of trends and of regulation. A gauge needs 30 whole calendar years, or it is left out. A month counts if 90% of it is known. Results are means, in the record's unit.</source>
      <translation>Indique el registro observado, mensual o de paso más corto, sin rellenar sus huecos. No debe tener tendencias ni regulación. Una estación necesita 30 años calendario completos; si no, se excluye. Un mes cuenta si se conoce el 90% de él. Los resultados son medias, en la unidad del registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>The persistence is that of the record, which tends to understate the climate's. A longer series does not know more about the climate than its record does.</source>
      <translation>La persistencia es la del registro, que tiende a subestimar la del clima. Una serie más larga no sabe más del clima que su registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly means of the record</source>
      <translation>Medias mensuales del registro</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Annual means of the record</source>
      <translation>Medias anuales del registro</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Generate years (copula)</source>
      <translation>Generar años (cópula)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Split the years into months</source>
      <translation>Dividir los años en meses</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Compare with the record</source>
      <translation>Comparar con el registro</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>How many independent series to make. With 20 or more the comparison has its full band.</source>
      <translation>Cuántas series independientes se generan. Con 20 o más, la comparación tiene su banda completa.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly flows</source>
      <translation>Caudales mensuales</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Annual flows</source>
      <translation>Caudales anuales</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>The years of each realisation.</source>
      <translation>Los años de cada realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Pilot study of daily rain</source>
      <translation>Estudio piloto de lluvia diaria</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Goes from daily rain at gauges to a report in one run. It checks the record and blanks its faults, fills the gaps, makes random fields of a storm, and maps the statistics of days and of hours. Read the flags: a blanked value may have been real.</source>
      <translation>Va de la lluvia diaria en las estaciones a un informe en una sola ejecución. Revisa el registro y borra sus valores erróneos, rellena los huecos, genera campos aleatorios de una tormenta y hace mapas de los estadísticos diarios y horarios. Lea las marcas: un valor borrado pudo ser real.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The fields and the statistics rest on the observed values, less the blanked ones. The filled series is a result of its own: its estimates are smoother than nature, and would make the fields too certain and the variance too low.</source>
      <translation>Los campos y los estadísticos se basan en los valores observados, sin los borrados. La serie rellenada es un resultado aparte: sus estimaciones son más suaves que la realidad, y darían campos con demasiada certeza y una varianza demasiado baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>For design, give a fine series: hourly rain at one or more gauges of the same region.</source>
      <translation>Para diseño, aporte una serie fina: lluvia horaria en una o más estaciones de la misma región.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Statistics of days</source>
      <translation>Estadísticos de los días</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Statistics of hours</source>
      <translation>Estadísticos de las horas</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>First day of the storm</source>
      <translation>Primer día de la tormenta</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The first day of the fields, such as 2020-01-01. All else uses the whole record.</source>
      <translation>El primer día de los campos, como 2020-01-01. Todo lo demás usa el registro completo.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Last day of the storm</source>
      <translation>Último día de la tormenta</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The last day of the fields, included. Each day takes time and disk space.</source>
      <translation>El último día de los campos, incluido. Cada día consume tiempo y espacio en disco.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The series with the estimate in each gap, and in place of each blanked value.</source>
      <translation>La serie con la estimación en cada hueco y en lugar de cada valor borrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>{path} cannot be read. Install Stochos again.</source>
      <translation>No se puede leer {path}. Vuelva a instalar Stochos.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>Cancelled. Steps that had ended have written their outputs, and the others have not.</source>
      <translation>Cancelado. Las etapas que habían terminado escribieron sus salidas; las demás, no.</translation>
    </message>
    <message>
      <location filename="../algorithms/ogr.py" />
      <source>{file} cannot be written: {cause}. Check that the disk has free space, and that no layer of this file is being edited. No output was changed.</source>
      <translation>No se puede escribir {file}: {cause}. Compruebe que el disco tiene espacio libre y que no se está editando ninguna capa de este archivo. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/ogr.py" />
      <source>it is no GeoPackage</source>
      <translation>no es un GeoPackage</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs.py" />
      <source>The output {name} was skipped. {reason}</source>
      <translation>Se omitió la salida {name}. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>Stochos needs the Python package {package}, which is missing. Open the Stochos panel in QGIS, and press Install at its top.</source>
      <translation>Stochos necesita el paquete de Python {package}, que falta. Abra el panel de Stochos en QGIS y pulse Instalar en su parte superior.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>The Python package {package} cannot be loaded ({cause}). Open the Stochos panel in QGIS, and press Install at its top.</source>
      <translation>No se puede cargar el paquete de Python {package} ({cause}). Abra el panel de Stochos en QGIS y pulse Instalar en su parte superior.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>The Python package {package} cannot be loaded ({cause}). Stochos does not replace a package that QGIS may use. Repair it, or install QGIS again.</source>
      <translation>No se puede cargar el paquete de Python {package} ({cause}). Stochos no reemplaza un paquete que QGIS pueda usar. Repárelo, o vuelva a instalar QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>CSV files</source>
      <translation>Archivos CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Sum</source>
      <translation>Suma</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Aggregate series</source>
      <translation>Agregar series</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Turns a series into sums, means, minima or maxima over a longer step: hours into days, days into months, seasons or water years. It can also remove leap days.</source>
      <translation>Convierte una serie en sumas, medias, mínimos o máximos sobre un paso más largo: horas en días, y días en meses, temporadas o años hidrológicos. También puede quitar los días bisiestos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A step that lacks any value is left empty, unless you lower the completeness. A gap is never taken as dry.</source>
      <translation>Un paso al que le falte algún valor queda vacío, salvo que reduzca la completitud. Un hueco nunca se toma como seco.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>The new step, such as 1h, 1d, 1w, 1mo, 3mo or 1y. It must hold whole steps of the series. A year has 52 weeks from 1 January, and the last takes the spare days.</source>
      <translation>El nuevo paso, como 1h, 1d, 1w, 1mo, 3mo o 1y. Debe contener pasos enteros de la serie. Un año tiene 52 semanas desde el 1 de enero, y la última recibe los días sobrantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Statistic</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Automatic takes sums for stations that look like rain and means for the others, and says which in the log. Choose Sum for other depths, such as evaporation.</source>
      <translation>La opción automática toma sumas en las estaciones que parecen de lluvia y medias en las demás, y lo indica en los mensajes. Elija Suma para otras láminas, como la evaporación.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Least completeness (%)</source>
      <translation>Completitud mínima (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A new step is left empty unless this share of its time has values. Below 100, a sum is scaled up to the whole step; a mean, minimum or maximum is that of the known values.</source>
      <translation>Un paso nuevo queda vacío salvo que esta fracción de su duración tenga valores. Por debajo de 100, una suma se escala al paso completo; una media, un mínimo o un máximo son los de los valores conocidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Hour at which the day starts</source>
      <translation>Hora de inicio del día</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Such as 9 for 09:00 to 09:00, or 8.5 for 08:30. A day bears the date on which it starts. If not set, midnight, or the hour at which a daily series is stamped.</source>
      <translation>Por ejemplo, 9 para el día de 09:00 a 09:00, u 8.5 para las 08:30. Un día lleva la fecha en que empieza. Si no se indica, la medianoche, o la hora que lleven las fechas de una serie diaria.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Month in which the year starts</source>
      <translation>Mes de inicio del año</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Steps of months and years are counted from it. Choose October and 1y for water years, or December and 3mo for seasons.</source>
      <translation>Los pasos de meses y años se cuentan desde él. Elija octubre y 1y para años hidrológicos, o diciembre y 3mo para temporadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Remove leap days</source>
      <translation>Quitar días bisiestos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Drops 29 February with its values, before aggregating. To do nothing else, give the series' own step.</source>
      <translation>Elimina el 29 de febrero con sus valores, antes de agregar. Para no hacer nada más, indique el paso de la propia serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Aggregated series</source>
      <translation>Serie agregada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A row for each new step, under the time at which it starts.</source>
      <translation>Una fila por cada paso nuevo, con la fecha en que empieza.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Start of step</source>
      <translation>Inicio del paso</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>End of step</source>
      <translation>Fin del paso</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Import series</source>
      <translation>Importar series</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Reads a file, a folder or a ZIP as downloaded, and writes one series table with a column for each station, and the stations as points wherever the files give coordinates.</source>
      <translation>Lee un archivo, una carpeta o un ZIP tal como se descargó, y escribe una tabla de series con una columna por estación, y las estaciones como puntos si los archivos dan coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>It knows the files of KNMI, ECA&amp;D, GHCN-Daily, DWD, USGS, GRDC, Hydrognomon, the Bureau of Meteorology, Environment Canada and Météo-France, and station series in CF NetCDF. Any other CSV, text or .xlsx file is read as an ordinary table, wide or long.</source>
      <translation>Reconoce los archivos de KNMI, ECA&amp;D, GHCN-Daily, DWD, USGS, GRDC, Hydrognomon, Bureau of Meteorology, Environment Canada y Météo-France, y series de estaciones en NetCDF CF. Cualquier otro archivo CSV, de texto o .xlsx se lee como una tabla común, ancha o larga.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values keep the file's unit, with its scale applied. Times mark the start of a step, so rain read in the morning may move to the day before. Traces are zero. The log names the format, variable, unit and time convention, and counts all that was left out.</source>
      <translation>Los valores conservan la unidad del archivo, con su escala aplicada. Las fechas marcan el inicio de un paso, así que la lluvia leída por la mañana puede pasar al día anterior. Las trazas son cero. Los mensajes indican el formato, la variable, la unidad y la convención horaria, y cuentan todo lo que se excluyó.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>File or ZIP</source>
      <translation>Archivo o ZIP</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>A data file or a ZIP of them. The path of a folder may be typed here too.</source>
      <translation>Un archivo de datos o un ZIP con varios. Aquí también puede escribir la ruta de una carpeta.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Or a folder</source>
      <translation>O una carpeta</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>In place of a file: all files in this folder, in its subfolders and in its ZIPs.</source>
      <translation>En lugar de un archivo: todos los archivos de esta carpeta, de sus subcarpetas y de sus ZIP.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>As the file names it, such as RH or PRCP. Leave it empty to be shown what the files offer. If files call it by different names, separate those with semicolons.</source>
      <translation>Como la llama el archivo, por ejemplo RH o PRCP. Déjela vacía para ver qué ofrecen los archivos. Si los archivos le dan nombres distintos, sepárelos con punto y coma.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Imported series</source>
      <translation>Series importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The time, then a column for each station.</source>
      <translation>El tiempo y una columna por estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Imported stations</source>
      <translation>Estaciones importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Each station with its name and its elevation in metres, as far as the files or a list of stations beside them tell.</source>
      <translation>Cada estación con su nombre y su elevación en metros, si constan en los archivos o en una lista de estaciones junto a ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Choose either a file (INPUT) or a folder (FOLDER), and leave the other empty.</source>
      <translation>Elija un archivo (INPUT) o una carpeta (FOLDER), y deje vacío el otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Keep values marked as suspect</source>
      <translation>Conservar valores marcados como sospechosos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values that their agency marks as failed or suspect are otherwise left out, and counted.</source>
      <translation>Si no se activa, los valores que su organismo marca como erróneos o sospechosos se excluyen y se cuentan.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Totals over several days</source>
      <translation>Totales de varios días</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For rain that the agency marks as gathered over several days. Spreading keeps the total, but understates the wettest day and hides the dry ones.</source>
      <translation>Para la lluvia que el organismo marca como acumulada en varios días. Repartirla conserva el total, pero subestima el día más lluvioso y oculta los secos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Leave their days as gaps</source>
      <translation>Dejar sus días como huecos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Spread evenly</source>
      <translation>Repartir por igual</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Where files disagree</source>
      <translation>Si los archivos discrepan</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>What to do with different values for one station and time. For DWD's historical and recent files, follow the record that starts earlier: it has had the fuller checks.</source>
      <translation>Qué hacer con valores distintos para una misma estación y fecha. Con los archivos históricos y recientes del DWD, siga el registro que empieza antes: ha pasado controles más completos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Stop, and name them</source>
      <translation>Detenerse e indicarlos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Leave a gap</source>
      <translation>Dejar un hueco</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Follow the record that starts earlier</source>
      <translation>Seguir el registro que empieza antes</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Follow the record that starts later</source>
      <translation>Seguir el registro que empieza después</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Needed only where a table's numbers, such as 1,250, could be read either way.</source>
      <translation>Solo hace falta si los números de una tabla, como 1,250, pueden leerse de las dos formas.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Times mark the</source>
      <translation>Las fechas marcan el</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For ordinary tables, Hydrognomon files and NetCDF files with no time bounds. Other formats follow their agency's convention.</source>
      <translation>Para tablas comunes, archivos de Hydrognomon y archivos NetCDF sin límites de tiempo. Los demás formatos siguen la convención de su organismo.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Codes for gaps</source>
      <translation>Códigos de hueco</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values or words that stand for a gap, separated by spaces or semicolons, such as -999 -99.9.</source>
      <translation>Valores o palabras que representan un hueco, separados por espacios o por punto y coma, como -999 -99.9.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Codes for traces</source>
      <translation>Códigos de traza</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values or words that stand for a trace of rain, such as -1. They become zero.</source>
      <translation>Valores o palabras que representan una traza de lluvia (lluvia inapreciable), como -1. Pasan a ser cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Time zone</source>
      <translation>Zona horaria</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For an ordinary table whose times follow daylight saving, such as Europe/Amsterdam. They are moved to standard time.</source>
      <translation>Para una tabla común cuyas horas siguen el horario de verano, como Europe/Amsterdam. Se pasan a la hora estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The sheet of a workbook, if it has several with data.</source>
      <translation>La hoja de un libro, si tiene varias con datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Of a text file whose letters come out wrong, such as cp1253.</source>
      <translation>La de un archivo de texto cuyas letras salen mal, como cp1253.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The files give no coordinates for these stations, which have no point: {names}. Put the agency's list of stations, or a stations.csv with id, lon and lat, beside the data.</source>
      <translation>Los archivos no dan coordenadas para estas estaciones, que quedan sin punto: {names}. Ponga junto a los datos la lista de estaciones del organismo, o un stations.csv con id, lon y lat.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Impossible values</source>
      <translation>Valores imposibles</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Stuck sensors</source>
      <translation>Sensores atascados</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>False zeros</source>
      <translation>Ceros falsos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Multi-day totals</source>
      <translation>Totales de varios días</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Outliers against neighbours</source>
      <translation>Atípicos frente a las vecinas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Shifted by a day</source>
      <translation>Desfase de un día</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Inspect series</source>
      <translation>Inspeccionar series</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Maps each station's period, completeness, longest gap, dry share, moments and L-moments. It flags impossible values, stuck sensors, long runs of false zeros, multi-day totals, outliers against neighbours, and gauges shifted by a day. With no stations, neighbours are chosen by correlation.</source>
      <translation>Muestra en un mapa el periodo, la completitud, el hueco más largo, la fracción seca, los momentos y los momentos L de cada estación. Marca valores imposibles, sensores atascados, rachas largas de ceros falsos, totales de varios días, valores atípicos frente a las vecinas y estaciones desfasadas un día. Sin capa de estaciones, las vecinas se eligen por correlación.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>A flag is a reason to look, and no proof: a real local storm can be an outlier. Read the flags, then ask for the cleaned series, in which the flagged values are gaps, ready for infilling.</source>
      <translation>Una marca es un motivo para revisar, no una prueba: una tormenta local real puede ser un valor atípico. Lea las marcas y pida luego la serie depurada, en la que los valores marcados son huecos, lista para el relleno.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Least possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Lower values are flagged as impossible. It is in the unit of the series.</source>
      <translation>Los valores inferiores se marcan como imposibles. Va en la unidad de la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Greatest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Higher values are flagged as impossible. It is in the unit of the series.</source>
      <translation>Los valores superiores se marcan como imposibles. Va en la unidad de la serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Checks that blank values</source>
      <translation>Controles que borran valores</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Their flagged values are gaps in the cleaned series. If none is chosen, the first four count: an outlier may be a real storm, and a shifted gauge has good values.</source>
      <translation>Los valores que marcan son huecos en la serie depurada. Si no elige ninguno, cuentan los cuatro primeros: un valor atípico puede ser una tormenta real, y una estación desfasada tiene valores buenos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Spread multi-day totals</source>
      <translation>Repartir totales de varios días</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>In the cleaned series, shares each total among its steps by the neighbours' rain, or else evenly, in place of blanking it. The total is kept.</source>
      <translation>En la serie depurada, reparte cada total entre sus pasos según la lluvia de las vecinas o, en su defecto, por igual, en vez de borrarlo. El total se conserva.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Stations with statistics</source>
      <translation>Estaciones con estadísticos</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Each station's period, completeness, longest gap, statistics and counts of flagged values. With no stations, a plain table.</source>
      <translation>El periodo, la completitud, el hueco más largo, los estadísticos y el número de valores marcados de cada estación. Sin estaciones, una tabla simple.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Flags</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>A row for each flagged value or run, with its station, times, check and reason.</source>
      <translation>Una fila por valor o racha marcados, con su estación, fechas, control y motivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Cleaned series</source>
      <translation>Serie depurada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>The series with gaps for flagged values. All others are unchanged.</source>
      <translation>La serie con huecos en lugar de los valores marcados. Los demás no cambian.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>One self-contained web page with the flags, charts of availability, seasons and correlations, and every warning.</source>
      <translation>Una página web autónoma con las marcas, gráficos de disponibilidad, temporadas y correlaciones, y todas las advertencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Nothing was blanked or spread, because the cleaned series was not asked for.</source>
      <translation>No se borró ni se repartió nada, porque no se pidió la serie depurada.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Remove spikes</source>
      <translation>Eliminar picos espurios</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Finds isolated sharp faults in flow, level or temperature, and replaces them by a cubic spline. All other values stay as they are. It is not for rain, and works best at steps of an hour or less.</source>
      <translation>Busca errores bruscos y aislados de caudal, nivel o temperatura, y los reemplaza con un spline cúbico. Los demás valores quedan como están. No sirve para lluvia, y funciona mejor con pasos de una hora o menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Thresholds are proposed from each station's record and shown in the log. They would rather miss a spike than cut a flood. Look through the table of changes before you use the result.</source>
      <translation>Los umbrales se proponen a partir del registro de cada estación y se muestran en los mensajes. Prefieren dejar pasar un pico espurio a recortar una crecida. Revise la tabla de cambios antes de usar el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The published method replaces every stretch where the changes from step to step vary by more than the threshold, floods included. The recommended one replaces only the one to three values in it that leave the record and return at once.</source>
      <translation>El método publicado reemplaza todo tramo en que los cambios de un paso a otro varían más que el umbral, incluidas las crecidas. El recomendado solo reemplaza, en ese tramo, los valores (de uno a tres) que se apartan del registro y vuelven enseguida.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The standard deviation of the changes within the window above which a value is suspect, in the unit of the series. If not set, it is proposed for each station.</source>
      <translation>La desviación estándar de los cambios dentro de la ventana por encima de la cual un valor es sospechoso, en la unidad de la serie. Si no se indica, se propone para cada estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Least sharpness</source>
      <translation>Brusquedad mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>How many times higher than the changes around it a spike must be, for the recommended method. Lower it to remove more. If not set, it is proposed for each station.</source>
      <translation>Cuántas veces debe superar un pico espurio a los cambios de su entorno, en el método recomendado. Redúzcala para eliminar más. Si no se indica, se propone para cada estación.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Window (steps on each side)</source>
      <translation>Ventana (pasos a cada lado)</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The reach of the standard deviation. With 0, about three hours, from 1 to 19 steps.</source>
      <translation>El alcance de la desviación estándar. Con 0, unas tres horas, de 1 a 19 pasos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Series without spikes</source>
      <translation>Serie sin picos espurios</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The series with each spike replaced.</source>
      <translation>La serie con cada pico espurio reemplazado.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>A row for each changed value: the original, the new value, and the standard deviation and sharpness that were found there.</source>
      <translation>Una fila por valor modificado: el original, el nuevo, y la desviación estándar y la brusquedad halladas allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generate sample data</source>
      <translation>Generar datos de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Makes up a region of 100 by 80 km with hills, 25 rain gauges and ten years of rain (2011 to 2020), for trying the other algorithms. Nothing in it was measured, and it lies in the open Atlantic so that it cannot be taken for a real place.</source>
      <translation>Inventa una región de 100 por 80 km con colinas, 25 pluviómetros y diez años de lluvia (2011 a 2020), para probar los demás algoritmos. Nada en ella se midió, y está en pleno Atlántico para que no se confunda con un lugar real.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>The rain is made hour by hour, so the daily records, the hourly records and the grid agree. Winter rains more often, summer harder, and high ground more. Amounts are in mm, rounded to 0.1, and about a tenth of the gauges' days are missing.</source>
      <translation>La lluvia se genera hora a hora, así que los registros diarios, los horarios y la cuadrícula concuerdan. En invierno llueve más a menudo; en verano, más fuerte; y en las zonas altas, más. Las cantidades están en mm, redondeadas a 0.1, y falta cerca de una décima parte de los días de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated daily rain</source>
      <translation>Lluvia diaria generada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>A column for each gauge, with gaps.</source>
      <translation>Una columna por estación, con huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated gauges</source>
      <translation>Estaciones generadas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Their ids and elevations in m.</source>
      <translation>Sus id y sus elevaciones en m.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated hourly rain</source>
      <translation>Lluvia horaria generada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Four of the gauges, for calibrating or checking a downscaling.</source>
      <translation>Cuatro de las estaciones, para calibrar o comprobar una reducción de escala.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated rain grid</source>
      <translation>Cuadrícula de lluvia generada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Daily rain at the centres of 5 km cells, as CF NetCDF.</source>
      <translation>Lluvia diaria en los centros de celdas de 5 km, en NetCDF CF.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated elevation</source>
      <translation>Elevación generada</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>The height of the ground in m, in 500 m cells.</source>
      <translation>La altitud del terreno en m, en celdas de 500 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated catchments</source>
      <translation>Cuencas generadas</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Three outlines, for use as a mask or as sites.</source>
      <translation>Tres contornos, para usar como máscara o como sitios.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/flow.py" />
      <source>Chapter</source>
      <translation>Capítulo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/flow.py" />
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pages.py" />
      <source>Page {page} of {count}</source>
      <translation>Página {page} de {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pages.py" />
      <source>Map {number}</source>
      <translation>Mapa {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Write the pilot report</source>
      <translation>Crear el informe piloto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Makes a PDF with maps and tables from the results of the other algorithms, and a web page with the same content whose maps are read by hovering. Every input is optional: the parts that have none are left out.</source>
      <translation>Crea un PDF con mapas y tablas a partir de los resultados de los demás algoritmos, y una página web con el mismo contenido, cuyos mapas se leen pasando el cursor. Todas las entradas son opcionales: las partes que no tienen ninguna se omiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The report ends with the methods, parameters, seeds and warnings of the runs that made these very layers. A result's file has them beside it, in a file that ends in .stochos.json. Copy and rename the two together.</source>
      <translation>El informe termina con los métodos, parámetros, semillas y advertencias de las ejecuciones que crearon esas mismas capas. Se guardan junto al archivo de cada resultado, en un archivo terminado en .stochos.json. Copie y renombre los dos juntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>To change the pages, add the layout to the project or ask for the editable project, and open Project &gt; Layouts.</source>
      <translation>Para modificar las páginas, añada la composición al proyecto o pida el proyecto editable, y abra Proyecto &gt; Composiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Pilot report</source>
      <translation>Informe piloto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>PDF files (*.pdf)</source>
      <translation>Archivos PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>It heads every page. If not set, 'Pilot study'.</source>
      <translation>Encabeza cada página. Si no se indica, 'Estudio piloto'.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Prepared by</source>
      <translation>Elaborado por</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A person or an office, for the first page.</source>
      <translation>Una persona o una oficina, para la primera página.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Unit of the series</source>
      <translation>Unidad de la serie</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Such as mm. It labels maps and tables, and converts nothing.</source>
      <translation>Por ejemplo, mm. Rotula los mapas y las tablas, y no convierte nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Regions</source>
      <translation>Regiones</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Catchments or districts, which are outlined on the maps.</source>
      <translation>Cuencas o distritos, cuyo contorno se dibuja en los mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Region name field</source>
      <translation>Campo de nombre de región</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>If not set, the first text field whose values all differ.</source>
      <translation>Si no se indica, el primer campo de texto cuyos valores sean todos distintos.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A page for each region</source>
      <translation>Una página por región</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>With its gauges, a map and the range of its cells.</source>
      <translation>Con sus estaciones, un mapa y el rango de sus celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A page for each station</source>
      <translation>Una página por estación</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>With its place and its figures.</source>
      <translation>Con su ubicación y sus cifras.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Add the layout to the project</source>
      <translation>Añadir la composición al proyecto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>It gets copies of its layers, in a hidden group that is saved with the project.</source>
      <translation>Recibe copias de sus capas, en un grupo oculto que se guarda con el proyecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The report on A4 pages.</source>
      <translation>El informe en páginas A4.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Web page</source>
      <translation>Página web</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The same content as one page that works offline, with maps that are read by hovering.</source>
      <translation>El mismo contenido en una sola página que funciona sin conexión, con mapas que se leen pasando el cursor.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Editable project</source>
      <translation>Proyecto editable</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>One QGIS project file that holds the print layout and the data of its maps.</source>
      <translation>Un archivo de proyecto de QGIS con la composición de impresión y los datos de sus mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>QGIS projects (*.qgz)</source>
      <translation>Proyectos de QGIS (*.qgz)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Pilot study</source>
      <translation>Estudio piloto</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layout was not added, because no project is open.</source>
      <translation>No se añadió la composición, porque no hay ningún proyecto abierto.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>La composición está en Proyecto &gt; Composiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Inspect series'. It gives the study area and the completeness of the records.</source>
      <translation>De 'Inspeccionar series'. Da el área de estudio y la completitud de los registros.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From filling gaps, from other stations or from the series alone.</source>
      <translation>Del relleno de huecos, con otras estaciones o con la propia serie.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The table from 'Compare ways of filling gaps'.</source>
      <translation>La tabla de 'Comparar métodos de relleno'.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Generate random fields'. Its first four realisations are shown.</source>
      <translation>De 'Generar campos aleatorios'. Se muestran sus cuatro primeras realizaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Generate random fields'. It gives the mean and the uncertainty.</source>
      <translation>De 'Generar campos aleatorios'. Da la media y la incertidumbre.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Surface at the record's step</source>
      <translation>Superficie al paso del registro</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A downscaled surface or grid whose target step was the record's own, such as 1d. It is shown beside the downscaled one.</source>
      <translation>Una superficie o cuadrícula a escala reducida cuyo paso objetivo fue el del propio registro, como 1d. Se muestra junto a la de escala reducida.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Downscaled surface</source>
      <translation>Superficie a escala reducida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The raster from downscaling at stations or on a grid.</source>
      <translation>El ráster de la reducción de escala en estaciones o en una cuadrícula.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Downscaled statistics</source>
      <translation>Estadísticos a escala reducida</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layer or table from downscaling at stations.</source>
      <translation>La capa o tabla de la reducción de escala en estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/printing.py" />
      <source>Layers of the layout '{name}'</source>
      <translation>Capas de la composición '{name}'</translation>
    </message>
    <message>
      <location filename="../algorithms/report/printing.py" />
      <source>QGIS could not export the layout</source>
      <translation>QGIS no pudo exportar la composición</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>The input '{title}', {name}, has no rows. Check its filter and selection.</source>
      <translation>La entrada '{title}', {name}, no tiene filas. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>There is nothing to report on. Choose at least one result of another algorithm as an input.</source>
      <translation>No hay nada sobre lo que informar. Elija como entrada al menos un resultado de otro algoritmo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>It has no record: an earlier Stochos or another tool wrote it, or it was copied without its record.</source>
      <translation>No tiene ficha de ejecución: procede de un Stochos anterior o de otra herramienta, o se copió sin su ficha.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>It is not what its record describes: it was edited, filtered or replaced since.</source>
      <translation>No es lo que describe su ficha de ejecución: después se editó, se filtró o se reemplazó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>{layer} is not the kind of result that the input '{title}' ({name}) takes. Choose that one, with all its fields or bands, or leave the input empty. It is this: {help}</source>
      <translation>{layer} no es el tipo de resultado que admite la entrada '{title}' ({name}). Elija el correcto, con todos sus campos o bandas, o deje vacía la entrada. Es este: {help}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>The input '{title}', {name}, has no CRS that fits its coordinates. Set the layer's CRS.</source>
      <translation>La entrada '{title}', {name}, no tiene un SRC acorde con sus coordenadas. Establezca el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/template.py" />
      <source>The template {path} is damaged. Install the plugin again.</source>
      <translation>La plantilla {path} está dañada. Vuelva a instalar el complemento.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/window.py" />
      <source>The layout needs the main thread of QGIS, which does not answer. In a script, run the report on that thread, or keep its event loop running.</source>
      <translation>La composición necesita el hilo principal de QGIS, que no responde. En un script, ejecute el informe en ese hilo, o mantenga en marcha su bucle de eventos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Sums (rain, volumes)</source>
      <translation>Sumas (lluvia, volúmenes)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Means (flow, temperature)</source>
      <translation>Medias (caudal, temperatura)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PAR(1) of logarithms</source>
      <translation>PAR(1) de logaritmos</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PAR(2) of logarithms</source>
      <translation>PAR(2) de logaritmos</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PARMA(1,1) of logarithms</source>
      <translation>PARMA(1,1) de logaritmos</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Copula generator</source>
      <translation>Generador de cópula</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Moving-average generator</source>
      <translation>Generador de media móvil</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Non-parametric generator</source>
      <translation>Generador no paramétrico</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Full</source>
      <translation>Completa</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Full, station by station</source>
      <translation>Completa, estación por estación</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>No link to the next total</source>
      <translation>Sin vínculo con el total siguiente</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>No link to the previous values</source>
      <translation>Sin vínculo con los valores anteriores</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Simple, station by station</source>
      <translation>Simple, estación por estación</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Simple, started from the previous values</source>
      <translation>Simple, partiendo de los valores anteriores</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Conditional sampling</source>
      <translation>Muestreo condicional</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Inflated third moments</source>
      <translation>Terceros momentos inflados</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Neither</source>
      <translation>Ninguno de los dos</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Disaggregate series</source>
      <translation>Desagregar series</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Splits years into months, or months into days, at one station or many. The fine values add up exactly to the coarse ones, which may be sums or means, observed or synthetic. They have the seasons, spread, dry steps and correlations of a fine record of the same stations.</source>
      <translation>Divide años en meses, o meses en días, en una o varias estaciones. Los valores finos reproducen exactamente los gruesos, que pueden ser sumas o medias, observados o sintéticos. Tienen la estacionalidad, la dispersión, los pasos secos y las correlaciones de un registro fino de las mismas estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>That record may be of any period and may have gaps. It needs 10 years of months or 3 years of days, and does best with 30 or more.</source>
      <translation>Ese registro puede ser de cualquier periodo y tener huecos. Necesita 10 años de meses o 3 años de días, y funciona mejor con 30 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The result is one of many that fit the totals, and not what happened on those dates. Read the report before you use it: it says what is not reproduced.</source>
      <translation>El resultado es uno de los muchos compatibles con los totales, y no lo que ocurrió en esas fechas. Lea el informe antes de usarlo: indica lo que no se reproduce.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The sums or means to split: a table layer or file, wide or long, or a generator's ensemble. Times mark the start of their step, so a water year is dated by its first day. Gaps stay gaps.</source>
      <translation>Las sumas o medias que se dividen: una tabla, como capa o archivo, ancha o larga, o el conjunto de un generador. Las fechas marcan el inicio de su paso, así que un año hidrológico lleva la fecha de su primer día. Los huecos siguen siendo huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>A record of the same stations, in the same unit, at the step that is wanted.</source>
      <translation>Un registro de las mismas estaciones, en la misma unidad, con el paso deseado.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Coarse series</source>
      <translation>Serie gruesa</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine record</source>
      <translation>Registro fino</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The coarse values are</source>
      <translation>Los valores gruesos son</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Automatic tells by their size, and stops if they look like neither.</source>
      <translation>La opción automática lo deduce de su magnitud, y se detiene si no parecen ni lo uno ni lo otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>How many fine series the ensemble holds, if it is asked for. A coarse series that is an ensemble gives one for each of its realisations instead.</source>
      <translation>Cuántas series finas contiene el conjunto, si se pide. Si la serie gruesa es un conjunto, da en cambio una por cada una de sus realizaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine series</source>
      <translation>Serie fina</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine realisations, one after the other.</source>
      <translation>Realizaciones finas, una tras otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Only the first of the {count:,} coarse realisations is split. Ask for the ensemble to have them all.</source>
      <translation>Solo se divide la primera de las {count:,} realizaciones gruesas. Pida el conjunto para tenerlas todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The published adjustment adds and subtracts, which makes low flows too low and dries up light rain. The recommended one multiplies.</source>
      <translation>El ajuste publicado suma y resta, lo que reduce demasiado los caudales bajos y elimina la lluvia débil. El recomendado multiplica.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>As published (Koutsoyiannis 2001)</source>
      <translation>Publicado (Koutsoyiannis 2001)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine model</source>
      <translation>Modelo fino</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>What makes the fine values before they are adjusted. Automatic takes the non-parametric generator for daily flow or the like, and else the copula generator.</source>
      <translation>Lo que genera los valores finos antes de ajustarlos. La opción automática toma el generador no paramétrico para caudal diario o similar y, en otro caso, el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Form of the coupling</source>
      <translation>Forma del acoplamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The full form links all stations to each other, to the last values of the period before and to the next total. The others lose the correlations that they leave out.</source>
      <translation>La forma completa vincula todas las estaciones entre sí, con los últimos valores del periodo anterior y con el total siguiente. Las demás pierden las correlaciones que omiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Keep the skewness by</source>
      <translation>Conservar la asimetría por</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Conditional sampling adjusts the nearest of 100 periods or more. Inflated third moments need a PAR or PARMA model of the values, and suit mild skewness.</source>
      <translation>El muestreo condicional ajusta el más cercano de 100 periodos o más. Los terceros momentos inflados necesitan un modelo PAR o PARMA de los valores, y sirven para asimetrías moderadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Split daily rain into hours</source>
      <translation>Dividir lluvia diaria en horas</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Makes hourly or finer rain whose days add up exactly to those of a daily record. It has the dry share and the variance that are downscaled from the days. Storms run across midnight, and missing days stay missing. With stations, neighbours get their rain at related hours.</source>
      <translation>Genera lluvia horaria o más fina cuyos días suman exactamente los de un registro diario. Tiene la fracción seca y la varianza obtenidas de los días por reducción de escala. Las tormentas cruzan la medianoche, y los días faltantes siguen faltando. Con una capa de estaciones, en las vecinas llueve a horas relacionadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>The hours are plausible, but they are not those at which it rained. Work on several realisations.</source>
      <translation>Las horas son verosímiles, pero no son aquellas en que llovió. Trabaje con varias realizaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>For design, give a fine series of the same region. Without one the result rests on Dutch, English and German gauges. Its peaks are then too high where rain is steadier than there, and too low where it comes in thunderstorms.</source>
      <translation>Para diseño, aporte una serie fina de la misma región. Sin ella, el resultado se basa en estaciones neerlandesas, inglesas y alemanas. Sus picos son entonces demasiado altos donde la lluvia es más uniforme que allí, y demasiado bajos donde cae en tormentas convectivas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Target step</source>
      <translation>Paso objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>From 5min to 12h; it must fit into a day. Below an hour, give a fine series.</source>
      <translation>De 5min a 12h; debe dividir exactamente un día. Para menos de una hora, aporte una serie fina.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Rain at one or more gauges of the same climate, in the same unit and time zone, best at the target step or a part of it. It calibrates the method and gives the cycle through the day. The gauges need no coordinates and may cover other years.</source>
      <translation>Lluvia en una o más estaciones del mismo clima, en la misma unidad y zona horaria, preferiblemente con el paso objetivo o un divisor de él. Calibra el método y da el ciclo diario. Las estaciones no necesitan coordenadas y pueden abarcar otros años.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Counted from the midnight that opens its date. For a gauge that is read at 09:00, give 9 if the total bears the date before the reading, and -15 if it bears that of the reading. If not set, the time in the series, or midnight if it has dates alone.</source>
      <translation>Se cuenta desde la medianoche con que empieza su fecha. Para un pluviómetro que se lee a las 09:00, indique 9 si el total lleva la fecha anterior a la lectura, y -15 si lleva la de la lectura. Si no se indica, la hora de la serie, o la medianoche si solo tiene fechas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Field with each station's hour</source>
      <translation>Campo con la hora de cada estación</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>For gauges that are read at different hours: numbers as for the hour at which the day starts. A station with no value takes that hour.</source>
      <translation>Para pluviómetros que se leen a horas distintas: números como los de la hora de inicio del día. Una estación sin valor toma esa hora.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Split rain</source>
      <translation>Lluvia dividida</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Other ways in which the same days may have rained.</source>
      <translation>Otras formas en que pudo llover en los mismos días.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>A field with each station's hour needs a station layer. Choose one, or no field.</source>
      <translation>Un campo con la hora de cada estación necesita una capa de estaciones. Elija una, o no elija ningún campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Downscale statistics on a grid</source>
      <translation>Reducir la escala de estadísticos en una cuadrícula</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Estimates statistics of gridded rain at a shorter step than it has, such as hourly ones from a daily grid. Each cell is treated by itself, and the file may be larger than memory.</source>
      <translation>Estima estadísticos de lluvia en cuadrícula a un paso más corto que el suyo, por ejemplo horarios a partir de una cuadrícula diaria. Cada celda se trata por separado, y el archivo puede ser mayor que la memoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Those errors were measured at gauges, and none on a grid. Rain averaged over a cell is wet more often and varies less than at a point, and the results keep that. Models drizzle on most days: for them, set a wet threshold such as 0.1 mm.</source>
      <translation>Esos errores se midieron en estaciones, y ninguno en una cuadrícula. La lluvia promediada en una celda es más frecuente y varía menos que en un punto, y los resultados lo conservan. Los modelos dan llovizna casi todos los días: para ellos, indique un umbral seco/húmedo como 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Grid</source>
      <translation>Cuadrícula</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>A NetCDF file, or a raster with a band for each time. Amounts and rates are turned into mm by the unit that the file names.</source>
      <translation>Un archivo NetCDF, o un ráster con una banda por fecha. Las cantidades y las intensidades se convierten a mm según la unidad que indique el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Grids</source>
      <translation>Cuadrículas</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>The name of the rain in a NetCDF file, such as pr. If not set, the only one that fits.</source>
      <translation>El nombre de la lluvia en un archivo NetCDF, como pr. Si no se indica, la única variable adecuada.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>CRS of the grid</source>
      <translation>SRC de la cuadrícula</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Needed only if the file does not say which it is in.</source>
      <translation>Solo hace falta si el archivo no indica el suyo.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>mm (or the grid's own unit, if it names none)</source>
      <translation>mm (o la unidad propia de la cuadrícula, si no indica ninguna)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Only cells whose centre lies in these polygons are read. The others are left empty.</source>
      <translation>Solo se leen las celdas cuyo centro está en estos polígonos. Las demás quedan vacías.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Step of the bands</source>
      <translation>Paso de las bandas</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>For a raster with no dates in its band names: the step, such as 1d or 3h. If not set, 1d.</source>
      <translation>Para un ráster sin fechas en los nombres de sus bandas: el paso, como 1d o 3h. Si no se indica, 1d.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Time of the first band</source>
      <translation>Fecha de la primera banda</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>For a raster with no dates in its band names, such as 1991-01-01. Needed to choose months.</source>
      <translation>Para un ráster sin fechas en los nombres de sus bandas, como 1991-01-01. Hace falta para elegir meses.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Its workers read the grid themselves, so they need it at the same path.</source>
      <translation>Sus nodos leen ellos mismos la cuadrícula, así que la necesitan en la misma ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Downscaled grid</source>
      <translation>Cuadrícula a escala reducida</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>The bands p_dry, variance, l_cv and l_skew, then the lower and upper bound of each.</source>
      <translation>Las bandas p_dry, variance, l_cv y l_skew, y luego los límites inferior y superior de cada una.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Downscale statistics at stations</source>
      <translation>Reducir la escala de estadísticos en estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Estimates statistics of rain at a shorter step than was measured, such as hourly ones from daily gauges. It gives statistics, not a series and not design storms.</source>
      <translation>Estima estadísticos de lluvia a un paso más corto que el medido, por ejemplo horarios a partir de pluviómetros diarios. Da estadísticos, no una serie ni tormentas de diseño.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>the unit of the series</source>
      <translation>la unidad de la serie</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Mask of the surface</source>
      <translation>Máscara de la superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Polygons that the surface is to cover. If not set, it covers the stations with a margin.</source>
      <translation>Los polígonos que debe cubrir la superficie. Si no se indica, cubre las estaciones con un margen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Cell size of the surface</source>
      <translation>Tamaño de celda de la superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>In the unit of the stations' CRS. If not set, the longer side has 100 to 250 cells.</source>
      <translation>En la unidad del SRC de las estaciones. Si no se indica, el lado más largo tiene de 100 a 250 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>A row for each station of the series: points, or a plain table if no stations are given.</source>
      <translation>Una fila por estación de la serie: puntos, o una tabla simple si no se indican estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>The statistics and their bounds kriged between at least three stations, a band for each. It is in the stations' CRS.</source>
      <translation>Los estadísticos y sus límites, interpolados por kriging entre al menos tres estaciones, con una banda para cada uno. Está en el SRC de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>A surface needs stations at {least_stations} or more points. Give them, or skip the surface.</source>
      <translation>Una superficie necesita estaciones en {least_stations} puntos o más. Indíquelas, u omita la superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Whole year</source>
      <translation>Todo el año</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>The statistics are the probability that a step is dry (p_dry), and the variance, L-variation (l_cv) and L-skewness (l_skew) of its total, dry steps included. Each has a lower and an upper bound. At the record's own step they are its plain sample statistics. Dry means what the same gauge would record as zero, so a record that leaves out small amounts gives a higher p_dry.</source>
      <translation>Los estadísticos son la probabilidad de que un paso sea seco (p_dry), y la varianza, la L-variación (l_cv) y la L-asimetría (l_skew) de su total, incluidos los pasos secos. Cada uno tiene un límite inferior y otro superior. Al paso del propio registro son sus estadísticos muestrales. Seco es lo que el mismo pluviómetro registraría como cero, así que un registro que omite las cantidades pequeñas da un p_dry mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>How far to trust it. With no fine series the method rests on constants from Dutch, English and German gauges. It was tried from days to hours on nine temperate regions, each left out of those constants. On average p_dry was off by 0.008, the variance by 22%, l_cv by 0.004 and l_skew by 0.008. In the worst region, in the mountains, they were off by 0.04, 58%, 0.02 and 0.03, often beyond the intervals. Single seasons and steps below an hour are worse. Tropical and desert climates were not tried.</source>
      <translation>Hasta qué punto es confiable. Sin serie fina, el método se basa en constantes de estaciones neerlandesas, inglesas y alemanas. Se probó de días a horas en nueve regiones templadas, excluyendo cada una de esas constantes. El error medio fue de 0.008 en p_dry, del 22% en la varianza, de 0.004 en l_cv y de 0.008 en l_skew. En la peor región, de montaña, fue de 0.04, 58%, 0.02 y 0.03, a menudo fuera de los intervalos. Es peor en temporadas sueltas y con pasos de menos de una hora. No se probó en climas tropicales ni desérticos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>For design, give a fine series. With even one hourly gauge of the same region, the variance was off by 6 to 11%, and by 21% in those mountains.</source>
      <translation>Para diseño, aporte una serie fina. Con una sola estación horaria de la misma región, el error de la varianza fue del 6 al 11%, y del 21% en esas montañas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>The step to give the statistics for, such as 10min, 1h or 6h. At most the record's own.</source>
      <translation>El paso para el que se dan los estadísticos, como 10min, 1h o 6h. Como máximo, el del registro.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Rain at one or more gauges of the same climate, in {unit}, best at the target step or a part of it. It calibrates the method. The gauges need no coordinates and may cover other years.</source>
      <translation>Lluvia en una o más estaciones del mismo clima, en {unit}, preferiblemente con el paso objetivo o un divisor de él. Calibra el método. Las estaciones no necesitan coordenadas y pueden abarcar otros años.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Months</source>
      <translation>Meses</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Only steps that start in these months count. If not set, all do.</source>
      <translation>Solo cuentan los pasos que empiezan en estos meses. Si no se indica, cuentan todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Totals below it count as zero, in {unit}. It is the same depth at the target step: with 1 and a target of 1h, p_dry is the share of hours with less than 1. With 0, only zero is dry.</source>
      <translation>Los totales inferiores cuentan como cero. Va en {unit}. Es la misma lámina en el paso objetivo: con 1 y un objetivo de 1h, p_dry es la fracción de horas con menos de 1. Con 0, solo el cero es seco.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Power laws scale the record's moments by exponents that follow from its persistence and depth. The published fit (Tsoukalas and Makropoulos 2022) extends a curve through coarser steps; it is unstable, and meant for comparison.</source>
      <translation>Las leyes de potencia escalan los momentos del registro con exponentes que se deducen de su persistencia y su lámina. El ajuste publicado (Tsoukalas y Makropoulos 2022) prolonga una curva trazada por pasos más gruesos; es inestable, y se incluye para comparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Power laws</source>
      <translation>Leyes de potencia</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Published three-parameter fit</source>
      <translation>Ajuste publicado de tres parámetros</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Statistics across scales</source>
      <translation>Estadísticos a varias escalas</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Averages each column over longer and longer blocks, up to a tenth of its record. For each scale it gives the dry share, the moments and L-moments, and the climacogram: the variance of the averages.</source>
      <translation>Promedia cada columna en bloques cada vez más largos, hasta una décima parte de su registro. Para cada escala da la fracción seca, los momentos y los momentos L, y el climacograma: la varianza de los promedios.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>It fits models to the climacogram, and estimates the Hurst coefficient with an interval. At 0.5 wet and dry years come at random. Towards 1 they come in long runs, and a reservoir needs more storage. Read the interval: a few decades seldom fix the coefficient well.</source>
      <translation>Ajusta modelos al climacograma y estima el coeficiente de Hurst con un intervalo. Con 0.5, los años húmedos y secos se suceden al azar. Cerca de 1 vienen en rachas largas, y un embalse necesita más almacenamiento. Fíjese en el intervalo: unas pocas décadas rara vez determinan bien el coeficiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Annual and daily cycles would spoil the climacogram and the coefficient, and are removed for those. Gaps are allowed. Do not fill them first, because filled values are too smooth.</source>
      <translation>Los ciclos anual y diario falsearían el climacograma y el coeficiente, y se eliminan para calcularlos. Se admiten huecos. No los rellene antes, porque los valores rellenados son demasiado suaves.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Durations such as 1h, 6h, 1d, 1y, or numbers of steps. If not set, round durations up to a tenth of each record. They do not change the models or the Hurst coefficient.</source>
      <translation>Duraciones como 1h, 6h, 1d, 1y, o números de pasos. Si no se indica, duraciones redondas hasta una décima parte de cada registro. No cambian los modelos ni el coeficiente de Hurst.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Cycles to remove</source>
      <translation>Ciclos a eliminar</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Automatic removes those that the record is long and fine enough to show. The annual cycle needs two years. The dry share, moments and L-moments always keep their cycles.</source>
      <translation>La opción automática elimina los que el registro puede mostrar por su longitud y su paso. El ciclo anual necesita dos años. La fracción seca, los momentos y los momentos L siempre conservan sus ciclos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Statistics by scale</source>
      <translation>Estadísticos por escala</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>A row for each station and scale.</source>
      <translation>Una fila por estación y escala.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Hurst coefficients</source>
      <translation>Coeficientes de Hurst</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Each station's Hurst coefficient, its interval and the best model. With no stations, a plain table.</source>
      <translation>El coeficiente de Hurst de cada estación, su intervalo y el mejor modelo. Sin estaciones, una tabla simple.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Models of the climacogram</source>
      <translation>Modelos del climacograma</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>The parameters of every model of the climacogram, the best first.</source>
      <translation>Los parámetros de cada modelo del climacograma, primero el mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>The times are step numbers, so scales are counted in steps and no cycle is removed.</source>
      <translation>Los tiempos son números de paso, así que las escalas se cuentan en pasos y no se elimina ningún ciclo.</translation>
    </message>
    <message>
      <location filename="../algorithms/sinks.py" />
      <source>The output {name} cannot be written: {cause}. Choose another.</source>
      <translation>No se puede escribir la salida {name}: {cause}. Elija otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources.py" />
      <source>{name} has over {most:,} rows, which is the limit. Filter the layer.</source>
      <translation>{name} tiene más de {most:,} filas, que es el límite. Filtre la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>no value</source>
      <translation>sin valor</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>up to {limit}</source>
      <translation>hasta {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>over {limit}</source>
      <translation>más de {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>dry</source>
      <translation>seco</translation>
    </message>
    <message>
      <location filename="../algorithms/tables.py" />
      <source>{name}: This is an ensemble, and one series is needed. Keep the rows of one realisation, with a filter or with 'Extract by attribute'.</source>
      <translation>{name}: Es un conjunto, y hace falta una sola serie. Conserve las filas de una realización, con un filtro o con 'Extraer por atributo'.</translation>
    </message>
    <message>
      <location filename="../engine/api.py" />
      <source>kind of variable</source>
      <translation>tipo de variable</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>No Dask scheduler answers at {address} ({cause}). Check that it runs, and that this is its own port and not its dashboard's, or clear the scheduler's address to run on this computer.</source>
      <translation>Ningún planificador de Dask responde en {address} ({cause}). Compruebe que está en marcha y que ese es su puerto y no el de su panel, o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} has {workers} workers with {threads} threads.</source>
      <translation>El clúster en {address} tiene {workers} nodos con {threads} hilos.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} has had no worker for {seconds:g} seconds. Start one with 'dask worker {address}', or clear the scheduler's address to run on this computer.</source>
      <translation>El clúster en {address} lleva {seconds:g} segundos sin ningún nodo. Inicie uno con 'dask worker {address}', o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} runs Dask {other}, and this computer has {own}. Install distributed=={own} on its scheduler and workers, and start them again.</source>
      <translation>El clúster en {address} usa Dask {other}, y este equipo tiene {own}. Instale distributed=={own} en su planificador y sus nodos, y reinícielos.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>none that it can use ({cause})</source>
      <translation>ninguna que pueda usar ({cause})</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>A worker has {package} {other}, and this computer has {own}. The results hold, but may not be those that the same seed gives here.</source>
      <translation>Un nodo tiene {package} {other}, y este equipo tiene {own}. Los resultados son válidos, pero pueden no ser los que da aquí la misma semilla.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>Workers of the cluster at {address} die or run out of memory on this job. Give them more memory or fewer threads, or clear the scheduler's address to run on this computer.</source>
      <translation>Los nodos del clúster en {address} se caen o se quedan sin memoria con esta tarea. Deles más memoria o menos hilos, o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} failed ({cause}). Check that its scheduler still runs, and that all of it has this computer's Stochos and Dask, or clear the scheduler's address to run on this computer.</source>
      <translation>El clúster en {address} falló ({cause}). Compruebe que su planificador sigue en marcha y que todo el clúster tiene el Stochos y el Dask de este equipo, o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The worker on {host} could not read or write a file ({cause}). Check the free space in its temporary folder.</source>
      <translation>El nodo en {host} no pudo leer o escribir un archivo ({cause}). Compruebe el espacio libre en su carpeta temporal.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The worker {worker} has another version of Stochos: {found}. This computer has {needed}. Install that on every worker, and start them again.</source>
      <translation>El nodo {worker} tiene otra versión de Stochos: {found}. Este equipo tiene {needed}. Instale esta en todos los nodos y reinícielos.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>'{text}' is not the address of a Dask scheduler. Write it as the scheduler prints it, such as tcp://127.0.0.1:8786, or clear the scheduler's address to run on this computer.</source>
      <translation>'{text}' no es la dirección de un planificador de Dask. Escríbala como la muestra el planificador, por ejemplo tcp://127.0.0.1:8786, o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>A cluster needs the Python package distributed (Dask), which is missing. Install it, or clear the scheduler's address to run on this computer.</source>
      <translation>Un clúster necesita el paquete de Python distributed (Dask), que falta. Instálelo, o borre la dirección del planificador para ejecutar en este equipo.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{first} and {second}</source>
      <translation>{first} y {second}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{first} or {second}</source>
      <translation>{first} o {second}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{station} with {other}</source>
      <translation>{station} con {other}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{shortest:,} to {longest:,}</source>
      <translation>{shortest:,} a {longest:,}</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM has a height for {count} of the {gauges} gauges; at least {least_for_elevation} are needed to learn from it. Use a DEM that covers the gauges, or none.</source>
      <translation>El MDE da la altitud de {count} de las {gauges} estaciones; hacen falta al menos {least_for_elevation} para aprender de él. Use un MDE que cubra las estaciones, o ninguno.</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM has no height for gauges {names}. They condition the fields, but say nothing of how the climate changes with height.</source>
      <translation>El MDE no da la altitud de las estaciones {names}. Condicionan los campos, pero no dicen nada de cómo cambia el clima con la altitud.</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM puts the gauges at {mean:,.0f} on average, but the model has them at {other_mean:,.0f}. Use the DEM that it was fitted with, or one in the same unit.</source>
      <translation>El MDE sitúa las estaciones a {mean:,.0f} en promedio, pero el modelo las tiene a {other_mean:,.0f}. Use el MDE con que se ajustó, o uno en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>The extent has no area in the CRS {name}. Check the extent and the CRS.</source>
      <translation>La extensión no tiene área en el SRC {name}. Compruebe la extensión y el SRC.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>Cells of {size:g} {unit} make a grid of {columns:,} by {rows:,}; with {gauge_count} gauges it may have {most:,} cells. Use a cell size of {enough:g} or more, or a smaller extent.</source>
      <translation>Las celdas de {size:g} {unit} dan una cuadrícula de {columns:,} por {rows:,}; con {gauge_count} estaciones puede tener {most:,} celdas. Use un tamaño de celda de {enough:g} o más, o una extensión menor.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>The extent does not lie on the Earth in the CRS {name}. Check the extent and its CRS.</source>
      <translation>La extensión no cae sobre la Tierra en el SRC {name}. Compruebe la extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/fields/residual_fit.py" />
      <source>With fewer than {least_for_shape} gauges, neither the shape of the correlation nor the error between gauges can be measured. Away from the gauges, the spread may be far too small or too large.</source>
      <translation>Con menos de {least_for_shape} estaciones no se pueden medir ni la forma de la correlación ni el error entre estaciones. Lejos de ellas, la dispersión puede ser mucho menor o mayor de lo debido.</translation>
    </message>
    <message>
      <location filename="../engine/fields/residual_fit.py" />
      <source>Gauges {names} differ far more than their distance allows, so they do not count in the error between gauges. Check their places.</source>
      <translation>Las estaciones {names} difieren mucho más de lo que permite su distancia, así que no cuentan en el error entre estaciones. Compruebe sus ubicaciones.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>The model knows nothing of {names}, in which no gauge ever reported. Choose a period outside those months.</source>
      <translation>El modelo no sabe nada de {names}, meses en que ninguna estación tiene datos. Elija un periodo fuera de esos meses.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>The model depends on elevation. Give the DEM that it was fitted with.</source>
      <translation>El modelo depende de la elevación. Indique el MDE con que se ajustó.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>At 1 step no gauge reports, so it rests on the season and the steps around it.</source>
      <translation>En 1 paso ninguna estación tiene dato, así que se basa en la temporada y en los pasos próximos.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>At {blind:,} steps no gauge reports, so they rest on the season and the steps around them.</source>
      <translation>En {blind:,} pasos ninguna estación tiene dato, así que se basan en la temporada y en los pasos próximos.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>{most:.0%} of the places lie over {reach:.0f} km from any gauge. The network's climate is assumed to hold there, which the spread of the realisations does not allow for.</source>
      <translation>El {most:.0%} de los lugares está a más de {reach:.0f} km de toda estación. Se supone que allí vale el clima de la red, algo que la dispersión de las realizaciones no tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>Cells differ in true size by up to {stretch:.0%}, and the random detail between gauges is stretched with them. A projected CRS for this region avoids that.</source>
      <translation>El tamaño real de las celdas varía hasta un {stretch:.0%}, y el detalle aleatorio entre estaciones se deforma con ellas. Un SRC proyectado para esta región lo evita.</translation>
    </message>
    <message>
      <location filename="../engine/fields/weights.py" />
      <source>The kriging weights of this grid need {size:.1f} GB of free space in {folder}. Free that much, or use larger cells.</source>
      <translation>Los pesos de kriging de esta cuadrícula necesitan {size:.1f} GB libres en {folder}. Libere ese espacio, o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>not reproduced</source>
      <translation>no reproducido</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>doubtful</source>
      <translation>dudoso</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>close</source>
      <translation>cercano</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>consistent</source>
      <translation>compatible</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>not judged</source>
      <translation>sin evaluar</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Reservoirs would come out too small, which is unsafe.</source>
      <translation>Los embalses resultarían demasiado pequeños, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Reservoirs would come out larger than needed.</source>
      <translation>Los embalses resultarían mayores de lo necesario.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>mean</source>
      <translation>media</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>For water, supply would be understated, and so would floods, which is unsafe.</source>
      <translation>Si se trata de agua, se subestimaría el recurso, y también las crecidas, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>For water, supply would be overstated, which is unsafe.</source>
      <translation>Si se trata de agua, se sobrestimaría el recurso, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>spread</source>
      <translation>dispersión</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Highs and lows would be too mild, which is unsafe.</source>
      <translation>Los máximos y los mínimos serían demasiado moderados, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Highs and lows would be too severe.</source>
      <translation>Los máximos y los mínimos serían demasiado severos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>shape of the distribution</source>
      <translation>forma de la distribución</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Rare high values would be understated, which is unsafe for floods.</source>
      <translation>Se subestimarían los valores altos poco frecuentes, lo que es inseguro para las crecidas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Rare high values would be overstated.</source>
      <translation>Se sobrestimarían los valores altos poco frecuentes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry steps</source>
      <translation>pasos secos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Times with no water would be understated, which is unsafe for supply.</source>
      <translation>Se subestimarían los periodos sin agua, lo que es inseguro para el abastecimiento.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Times with no water would be overstated.</source>
      <translation>Se sobrestimarían los periodos sin agua.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>wet spells</source>
      <translation>rachas húmedas</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Catchments would be too seldom soaked, which is unsafe for floods.</source>
      <translation>Las cuencas se saturarían con menos frecuencia de la debida, lo que es inseguro para las crecidas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Wet weather would last too long.</source>
      <translation>El tiempo húmedo duraría demasiado.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>daily cycle</source>
      <translation>ciclo diario</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Peaks would come at the wrong time of day.</source>
      <translation>Los picos llegarían a una hora del día equivocada.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>persistence</source>
      <translation>persistencia</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Flood volumes and droughts would be understated, which is unsafe.</source>
      <translation>Se subestimarían los volúmenes de crecida y las sequías, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Flood volumes and droughts would be overstated.</source>
      <translation>Se sobrestimarían los volúmenes de crecida y las sequías.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>links between stations</source>
      <translation>vínculos entre estaciones</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Floods and droughts would too seldom strike the stations together, which is unsafe for a system.</source>
      <translation>Las crecidas y las sequías afectarían a las estaciones a la vez con menos frecuencia de la debida, lo que es inseguro para un sistema.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Floods and droughts would too often strike the stations together.</source>
      <translation>Las crecidas y las sequías afectarían a las estaciones a la vez con demasiada frecuencia.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maxima</source>
      <translation>máximos anuales</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Design floods and storms would come out too small, which is unsafe.</source>
      <translation>Las crecidas y tormentas de diseño resultarían demasiado pequeñas, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Design floods and storms would come out too large.</source>
      <translation>Las crecidas y tormentas de diseño resultarían demasiado grandes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual minima</source>
      <translation>mínimos anuales</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Low flows would come out too severe.</source>
      <translation>Los estiajes resultarían demasiado severos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Low flows would come out too mild, which is unsafe for supply.</source>
      <translation>Los estiajes resultarían demasiado leves, lo que es inseguro para el abastecimiento.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>whole years</source>
      <translation>años completos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>droughts</source>
      <translation>sequías</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Droughts would be too mild, which is unsafe.</source>
      <translation>Las sequías serían demasiado leves, lo que es inseguro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Droughts would be too severe.</source>
      <translation>Las sequías serían demasiado severas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>storage</source>
      <translation>almacenamiento</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>years of mean inflow</source>
      <translation>años de aporte medio</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>standard deviation</source>
      <translation>desviación estándar</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-variation</source>
      <translation>L-variación</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>skewness</source>
      <translation>asimetría</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>kurtosis</source>
      <translation>curtosis</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-skewness</source>
      <translation>L-asimetría</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-kurtosis</source>
      <translation>L-curtosis</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry share</source>
      <translation>fracción seca</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry share of longer steps</source>
      <translation>fracción seca de pasos más largos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of dry spells</source>
      <translation>duración de las rachas secas</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>steps</source>
      <translation>pasos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of wet spells</source>
      <translation>duración de las rachas húmedas</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>correlation with the step before</source>
      <translation>correlación con el paso anterior</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>autocorrelation</source>
      <translation>autocorrelación</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>variance of averages (climacogram)</source>
      <translation>varianza de los promedios (climacograma)</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>cross-correlation</source>
      <translation>correlación cruzada</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>cross-correlation of years</source>
      <translation>correlación cruzada anual</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maximum</source>
      <translation>máximo anual</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maximum of longer steps</source>
      <translation>máximo anual de pasos más largos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual minimum</source>
      <translation>mínimo anual</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>spread of annual means</source>
      <translation>dispersión de las medias anuales</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>correlation between years</source>
      <translation>correlación entre años</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of runs of dry years</source>
      <translation>duración de las rachas de años secos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of droughts</source>
      <translation>duración de las sequías</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>months</source>
      <translation>meses</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>deficit of droughts</source>
      <translation>déficit de las sequías</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>storage needed</source>
      <translation>almacenamiento necesario</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The synthetic column '{offered}' was taken to stand for '{station}'.</source>
      <translation>Se consideró que la columna sintética '{offered}' representa a '{station}'.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record has the stations {stations}, and the synthetic series {names}: none is in both. Give the columns the same names. Realisations go one below the other, numbered in a column 'realisation'.</source>
      <translation>El registro tiene las estaciones {stations}, y las series sintéticas, {names}: ninguna está en ambos. Dé a las columnas los mismos nombres. Las realizaciones van una debajo de otra, numeradas en una columna 'realisation'.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>These stations are on one side only, and are not compared: {names}.</source>
      <translation>Estas estaciones solo están en uno de los dos lados, y no se comparan: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>No station has {least_values} values at a step of {step} that are not all the same, in the stretch that can be compared ({period}). Give a longer record, or longer synthetic series.</source>
      <translation>Ninguna estación tiene {least_values} valores con paso de {step} que no sean todos iguales, en el tramo comparable ({period}). Aporte un registro más largo, o series sintéticas más largas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>These stations are constant or have under {least_values} whole steps, and are not compared: {names}.</source>
      <translation>Estas estaciones son constantes o tienen menos de {least_values} pasos completos, y no se comparan: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The synthetic series has a step of {step}, which is shorter than the record's {fine}. Give a record at {step}, or synthetic series at {fine}. 'Aggregate series' can make one of those.</source>
      <translation>La serie sintética tiene un paso de {step}, más corto que el del registro, {fine}. Aporte un registro con paso de {step}, o series sintéticas con paso de {fine}. 'Agregar series' puede crear uno de los dos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record was brought from {fine} to {step} as sums: {stations}.</source>
      <translation>El registro se pasó de {fine} a {step} mediante sumas: {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record was brought from {fine} to {step} as means: {stations}.</source>
      <translation>El registro se pasó de {fine} a {step} mediante medias: {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>longest</source>
      <translation>más larga</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>highest</source>
      <translation>más alto</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>lowest</source>
      <translation>más bajo</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>largest</source>
      <translation>mayor</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series could not be compared with the record. {error}</source>
      <translation>No se pudieron comparar las series sintéticas con el registro. {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The series are too short to be laid over each other by season, so seasons are ignored.</source>
      <translation>Las series son demasiado cortas para superponerlas por temporada, así que se ignoran las temporadas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>To bound the work, only {period} is compared with the synthetic series. 'Compare series' goes further than a generator's report, and further still with fewer stations.</source>
      <translation>Para limitar el cálculo, solo se compara con las series sintéticas el periodo de {period}. 'Comparar series' abarca más que el informe de un generador, y aún más con menos estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>A realisation does not cover the record, so only {period} is compared with the synthetic series. Realisations of {years:,} years would cover all of it.</source>
      <translation>Una realización no cubre el registro, así que solo se compara con las series sintéticas el periodo de {period}. Realizaciones de {years:,} años lo cubrirían entero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic months have 30 days. The last is used twice where the record has 31.</source>
      <translation>Los meses sintéticos tienen 30 días. El último se usa dos veces donde el registro tiene 31.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>Cross-correlations are compared among {most_linked} of the stations, evenly chosen.</source>
      <translation>Las correlaciones cruzadas se comparan entre {most_linked} de las estaciones, elegidas de modo uniforme.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series has no values to lay over the record. Give a longer one.</source>
      <translation>La serie sintética no tiene valores que superponer al registro. Aporte una más larga.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series has gaps of its own, at {missing:.2g}% of the steps compared.</source>
      <translation>La serie sintética tiene huecos propios, en el {missing:.2g}% de los pasos comparados.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>Of {count:,} synthetic pieces, {repeated:,} repeat another and are left out. Check that each realisation has its own random numbers.</source>
      <translation>De {count:,} tramos sintéticos, {repeated:,} repiten otro y se excluyen. Compruebe que cada realización tiene sus propios números aleatorios.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>on average</source>
      <translation>en promedio</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its longest</source>
      <translation>en el caso más largo</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its largest</source>
      <translation>en el caso mayor</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its highest</source>
      <translation>en el caso más alto</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its lowest</source>
      <translation>en el caso más bajo</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Not reproduced: {text}</source>
      <translation>No se reproduce: {text}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic series copy the record, so their agreement with it shows nothing.</source>
      <translation>Las series sintéticas copian el registro, así que su concordancia con él no demuestra nada.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>There is too little synthetic data to tell faults from chance, so no verdict is given.</source>
      <translation>Los datos sintéticos no bastan para distinguir los defectos del azar, así que no se da veredicto.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Doubtful: {statistics}.</source>
      <translation>Dudosos: {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Of {judged} statistics, 1 is not reproduced.</source>
      <translation>De {judged} estadísticos, 1 no se reproduce.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Of {judged} statistics, {failed} are not reproduced.</source>
      <translation>De {judged} estadísticos, {failed} no se reproducen.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>None of {judged} statistics clearly differs from the record by an amount that matters.</source>
      <translation>Ninguno de los {judged} estadísticos difiere claramente del registro en una cantidad relevante.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A fault that lies within the band cannot be seen in a record of this length.</source>
      <translation>Un defecto que quede dentro de la banda no puede verse con un registro de esta longitud.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{change} in the storage needed for a yield of {demand} of the mean</source>
      <translation>{change} en el almacenamiento necesario para una demanda del {demand} de la media</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{change} in the {statistic}</source>
      <translation>{change} en la {statistic}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>For a reservoir study, the synthetic series differ from the record by {changes}, as medians over the stations.</source>
      <translation>Para un estudio de embalse, las series sintéticas difieren así del registro, como medianas entre las estaciones: {changes}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>For a reservoir study, the synthetic series differ from the record by {changes}.</source>
      <translation>Para un estudio de embalse, las series sintéticas difieren así del registro: {changes}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A higher mean, less spread and less storage are the unsafe side.</source>
      <translation>Una media mayor, menos dispersión y menos almacenamiento quedan del lado de la inseguridad.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A design could err either way, so check the season and the station that it rests on.</source>
      <translation>Un diseño podría errar en ambos sentidos, así que compruebe la temporada y la estación en que se basa.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The {statistic} is {fault}: {example}.</source>
      <translation>El estadístico '{statistic}' es {fault}: {example}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too low</source>
      <translation>demasiado bajo</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too low in places and too high in others</source>
      <translation>demasiado bajo en unos casos y demasiado alto en otros</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too high</source>
      <translation>demasiado alto</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{way} in general</source>
      <translation>{way} en general</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{way} in places</source>
      <translation>{way} en algunos casos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>between {station} and {other}</source>
      <translation>entre {station} y {other}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at {station}</source>
      <translation>en {station}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{where} it is {amount} against {observed} observed</source>
      <translation>{where} es de {amount}, frente a un valor observado de {observed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{amount} against {observed} observed</source>
      <translation>{amount}, frente a un valor observado de {observed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>over the whole year</source>
      <translation>en todo el año</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>for a lag of {duration}</source>
      <translation>para un desfase de {duration}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>over {duration}</source>
      <translation>a la escala de {duration}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>for a yield of {share}</source>
      <translation>para una demanda del {share}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at {hour}</source>
      <translation>a las {hour}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>in {month}</source>
      <translation>en {month}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Only gross faults can be found, and the band holds {coverage:.0%} instead of 90%</source>
      <translation>Solo pueden detectarse defectos graves, y la banda abarca el {coverage:.0%} en vez del 90%</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>There is no band and no verdict</source>
      <translation>No hay banda ni veredicto</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>1 different piece</source>
      <translation>1 tramo distinto</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{count} different pieces</source>
      <translation>{count} tramos distintos</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{outcome}: the synthetic series give {pieces} as long as the record. A verdict needs {least}, and a good one {enough}. Give one series of {years:,} years, or {enough} realisations of {years_each:,} years.</source>
      <translation>{outcome}: las series sintéticas dan {pieces} de la longitud del registro. Un veredicto necesita {least}, y uno bueno, {enough}. Aporte una serie de {years:,} años, o {enough} realizaciones de {years_each:,} años.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic series copy the record: {copied:.0%} of their short runs of values stand in it too. Copies match its statistics, but hold few floods or droughts that it lacks, which is unsafe for rare events.</source>
      <translation>Las series sintéticas copian el registro: el {copied:.0%} de sus secuencias cortas de valores también está en él. Las copias reproducen sus estadísticos, pero contienen pocas crecidas o sequías que él no tenga, lo que es inseguro para eventos raros.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic values are about {factor} times the record's at {stations}. Check the unit, and whether they are sums or means over the step.</source>
      <translation>Los valores sintéticos son unas {factor} veces los del registro en {stations}. Compruebe la unidad, y si son sumas o medias del paso.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The record has no negative values, but up to {most:.2g}% of the synthetic ones are negative, at {stations}. They count as dry.</source>
      <translation>El registro no tiene valores negativos, pero hasta el {most:.2g}% de los sintéticos lo son, en {stations}. Cuentan como secos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The published recipe has no slow component, so it has no memory from year to year, and its long droughts are too mild. Use it for comparison only.</source>
      <translation>El procedimiento publicado no tiene componente lenta, así que carece de memoria de un año a otro y sus sequías largas son demasiado leves. Úselo solo para comparar.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The distribution has far more or less spread than the values at these stations: {names}. Try another distribution, or a longer step.</source>
      <translation>La distribución tiene mucha más o mucha menos dispersión que los valores en estas estaciones: {names}. Pruebe otra distribución, o un paso más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have a clear annual cycle: {names}. A stationary model takes it for chance, and so makes floods, droughts and years that are far too extreme. Do not design with it.</source>
      <translation>Estas estaciones tienen un ciclo anual claro: {names}. Un modelo estacionario lo toma por azar, y por eso genera crecidas, sequías y años demasiado extremos. No diseñe con él.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have an extremely heavy tail: {names}. A long series will hold values many times the largest observed. Do not take design floods from it unchecked.</source>
      <translation>Estas estaciones tienen una cola extremadamente pesada: {names}. Una serie larga contendrá valores de muchas veces el mayor observado. No tome de ella crecidas de diseño sin comprobarlas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>{name} ({ratio:.1f} times)</source>
      <translation>{name} ({ratio:.1f} veces)</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>Ordinary values change faster from step to step than in the record: {names}. The model has no sharp rises with slow recessions, so it breaks up spells of low values. To study those, aggregate the record to a longer step.</source>
      <translation>Los valores ordinarios cambian más rápido de un paso a otro que en el registro: {names}. El modelo no tiene ascensos bruscos con recesiones lentas, así que fragmenta las rachas de valores bajos. Para estudiarlas, agregue el registro a un paso más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have under {few_years} whole years: {names}. They say little of how much years differ, or of droughts that last for years. A longer series adds no such knowledge.</source>
      <translation>Estas estaciones tienen menos de {few_years} años completos: {names}. Dicen poco de cuánto difieren los años, o de las sequías que duran años. Una serie más larga no añade ese conocimiento.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The model misses the spread of annual means at these stations: {names}.</source>
      <translation>El modelo no reproduce la dispersión de las medias anuales en estas estaciones: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/fitting.py" />
      <source>The model is {dynamics}.</source>
      <translation>El modelo es {dynamics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/laws.py" />
      <source>No smooth cycle gives {station} its monthly means and extremes. Each month has a distribution of its own, so the values may jump where a month begins.</source>
      <translation>Ningún ciclo suave da a {station} sus medias y extremos mensuales. Cada mes tiene su propia distribución, así que los valores pueden dar un salto al empezar un mes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>The stations' correlations did not fit together, and were repaired by at most {change:.2g}.</source>
      <translation>Las correlaciones de las estaciones no eran compatibles entre sí, y se corrigieron en {change:.2g} como máximo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>No two stations have a period in common ({pairs}), so their correlation is unknown. Generate each by itself.</source>
      <translation>Ningún par de estaciones tiene un periodo en común ({pairs}), así que se desconoce su correlación. Genere cada una por separado.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>These pairs have too little record in common to give their correlation: {pairs}. Give a station layer with a point for every station, so that it can come from their distance.</source>
      <translation>Estos pares no tienen suficiente registro en común para dar su correlación: {pairs}. Indique una capa de estaciones con un punto para cada una, para obtenerla de su distancia.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>These pairs have too little record in common, so their correlation comes from distance: {pairs}.</source>
      <translation>Estos pares no tienen suficiente registro en común, así que su correlación se obtiene de la distancia: {pairs}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>{station} with {other} (about {made:.1f} for {wanted:.1f})</source>
      <translation>{station} con {other} (cerca de {made:.1f} en vez de {wanted:.1f})</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>The years of these stations are less alike than in the record: {names}. The model ties stations at the same step alone, and so misses a river's delay behind its rain, or behind another river. Aggregate the record to a longer step.</source>
      <translation>Los años de estas estaciones se parecen menos que en el registro: {names}. El modelo solo vincula las estaciones en un mismo paso, y por eso no capta el retardo de un río respecto a su lluvia o a otro río. Agregue el registro a un paso más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>stationary</source>
      <translation>estacionario</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>cyclostationary</source>
      <translation>cicloestacionario</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>cyclically stationary</source>
      <translation>cíclicamente estacionario</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>A series with steps of {step} cannot be {dynamics}. Choose {choices}, or aggregate the series to another step.</source>
      <translation>Una serie con pasos de {step} no admite un modelo {dynamics}. Elija {choices}, o agregue la serie a otro paso.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/periods.py" />
      <source>Steps of {step} do not add up to years. Give a series with steps of up to 16 days, or of 1, 2, 3, 4, 6 or 12 calendar months.</source>
      <translation>Los pasos de {step} no suman años enteros. Aporte una serie con pasos de hasta 16 días, o de 1, 2, 3, 4, 6 o 12 meses del calendario.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The series has {count:,} stations, and {most_sites} can be generated together. Select those of one region.</source>
      <translation>La serie tiene {count:,} estaciones, y se pueden generar {most_sites} a la vez. Seleccione las de una región.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>{name} (no values)</source>
      <translation>{name} (sin valores)</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The variable is taken to be {kind} at {stations}.</source>
      <translation>La variable se considera {kind} en {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>Give a longer record.</source>
      <translation>Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>Give a longer record. If it has no seasons, choose the stationary model.</source>
      <translation>Aporte un registro más largo. Si no tiene estacionalidad, elija el modelo estacionario.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>No station can be fitted: {faults}.</source>
      <translation>No se puede ajustar ninguna estación: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>These stations cannot be fitted, and are left out: {faults}.</source>
      <translation>Estas estaciones no se pueden ajustar, y se excluyen: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The record's years start on {time}. The synthetic ones stand for such years, though they are labelled 1 January.</source>
      <translation>Los años del registro empiezan el {time}. Los sintéticos representan años así, aunque lleven la fecha del 1 de enero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The steps of {step} start on {time}, but synthetic ones start in January. Give monthly values, or aggregate them in years that start in January.</source>
      <translation>Los pasos de {step} empiezan el {time}, pero los sintéticos empiezan en enero. Aporte valores mensuales, o agréguelos en años que empiecen en enero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>{years:.2g} years of values in {month}, {least} needed</source>
      <translation>{years:.2g} años de valores en {month}, hacen falta {least}</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/simulation.py" />
      <source>{station} with {other} ({attained:.2f} for {wanted:.2f})</source>
      <translation>{station} con {other} ({attained:.2f} en vez de {wanted:.2f})</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/simulation.py" />
      <source>These stations differ too much in their persistence to have the model's latent correlation: {pairs}. Sums over them vary less, or more, than they should.</source>
      <translation>Estas estaciones difieren demasiado en su persistencia para tener la correlación latente del modelo: {pairs}. Sus sumas varían menos, o más, de lo debido.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons were always dry, and stay so</source>
      <translation>Estas temporadas siempre fueron secas, y siguen siéndolo</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons hardly vary, and stay near their mean</source>
      <translation>Estas temporadas apenas varían, y se quedan cerca de su media</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons have too few wet values for a shape, and get an exponential law with their mean</source>
      <translation>Estas temporadas no tienen suficientes valores húmedos para ajustar una forma, y reciben una ley exponencial con su media</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>{station} in {season}</source>
      <translation>{station} en {season}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The fine model is the {model}.</source>
      <translation>El modelo fino es el {model}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The third moments of the {model} cannot be inflated. Choose PAR(1), PAR(2) or PARMA(1,1) of the values as the fine model, or keep the skewness by conditional sampling.</source>
      <translation>Los terceros momentos del {model} no se pueden inflar. Elija como modelo fino PAR(1), PAR(2) o PARMA(1,1) de los valores, o conserve la asimetría por muestreo condicional.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>Steps of {step} can be split into steps of {fine_step} at {most:,} stations together, and there are {count:,}. Select fewer, or go in two stages, such as years to months and months to days.</source>
      <translation>Los pasos de {step} se pueden dividir en pasos de {fine_step} en {most:,} estaciones a la vez, y hay {count:,}. Seleccione menos, o hágalo en dos etapas, por ejemplo de años a meses y de meses a días.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The years are taken to start on 1 {month}, as their dates say. If they are calendar years, date them 1 January.</source>
      <translation>Se considera que los años empiezan el 1 de {month}, como indican sus fechas. Si son años calendario, féchelos el 1 de enero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>Missing coarse values: {gaps:,}. Their fine steps are left empty.</source>
      <translation>Valores gruesos faltantes: {gaps:,}. Sus pasos finos quedan vacíos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The {model} would suit best, but another fine model is used. {cause}</source>
      <translation>El {model} sería el más adecuado, pero se usa otro modelo fino. {cause}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inflation.py" />
      <source>Inflated third moments miss the skewness by over {notable_miss} in {share:.2g}% of the seasons and stations, and by up to {most:.1f}. Try conditional sampling.</source>
      <translation>Los terceros momentos inflados yerran la asimetría en más de {notable_miss} en el {share:.2g}% de las temporadas y estaciones, y hasta en {most:.1f}. Pruebe el muestreo condicional.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>coarse series</source>
      <translation>serie gruesa</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>fine record</source>
      <translation>registro fino</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>Realisation {count} of the coarse series runs from {period}, and the first from {first_period}. Give all the same steps, or disaggregate them one by one.</source>
      <translation>La realización {count} de la serie gruesa va de {period}, y la primera, de {first_period}. Dé a todas los mismos pasos, o desagréguelas una por una.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>The stations do not match: the fine record has no column for {names}. It has {stations}. Give each station of the coarse series a fine record under the same id, or leave it out.</source>
      <translation>Las estaciones no coinciden: el registro fino no tiene columna para {names}. Tiene {stations}. Dé a cada estación de la serie gruesa un registro fino con el mismo id, o exclúyala.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations of the fine record have no totals, and are left out: {names}.</source>
      <translation>Estas estaciones del registro fino no tienen totales, y se excluyen: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>no totals</source>
      <translation>sin totales</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>{least:g} years in {month}</source>
      <translation>{least:g} años en {month}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>Steps of {step} need {least} years of fine values that vary, in every season.</source>
      <translation>Los pasos de {step} necesitan {least} años de valores finos que varíen, en cada temporada.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>No station can be disaggregated: {places}. {needed} If the fine record is too short, give a longer one or fill its gaps.</source>
      <translation>No se puede desagregar ninguna estación: {places}. {needed} Si el registro fino es demasiado corto, aporte uno más largo o rellene sus huecos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations cannot be disaggregated, and are left out: {places}. {needed}</source>
      <translation>Estas estaciones no se pueden desagregar, y se excluyen: {places}. {needed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations have under {advised_years} years of fine record: {names}. The fine series takes over the chance features of those years, most of all in its extremes.</source>
      <translation>Estas estaciones tienen menos de {advised_years} años de registro fino: {names}. La serie fina hereda los rasgos fortuitos de esos años, sobre todo en sus extremos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>In the {title}: {error}</source>
      <translation>En la entrada '{title}': {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums in inches, with a record in mm</source>
      <translation>sumas en pulgadas, con un registro en mm</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums in cm, with a record in mm</source>
      <translation>sumas en cm, con un registro en mm</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>means in ft³/s, with a record in m³/s</source>
      <translation>medias en ft³/s, con un registro en m³/s</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine record of {names} has too many gaps to check the size of the coarse values against it. See that both are in the same unit.</source>
      <translation>El registro fino de {names} tiene demasiados huecos para contrastar con él la magnitud de los valores gruesos. Asegúrese de que ambos están en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>They look like sums.</source>
      <translation>Parecen sumas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>They look like means.</source>
      <translation>Parecen medias.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>{name} ({ratio:.3g} times)</source>
      <translation>{name} ({ratio:.3g} veces)</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values are not of the size of the fine record's own: {sizes}.</source>
      <translation>Los valores gruesos no tienen la magnitud de los del propio registro fino: {sizes}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine values follow them all the same. Check the units, unless a change is meant.</source>
      <translation>Los valores finos los siguen de todos modos. Compruebe las unidades, salvo que el cambio sea intencionado.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine record has too many gaps: no step of {step} has values for {completeness:.0%} of its time. Fill its gaps first.</source>
      <translation>El registro fino tiene demasiados huecos: ningún paso de {step} tiene valores en el {completeness:.0%} de su duración. Rellene antes sus huecos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>set whether the coarse values are sums or means (STATISTIC)</source>
      <translation>indique si los valores gruesos son sumas o medias (STATISTIC)</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values do not look like the fine record's at {names}: at {station} they are {of_sums:.3g} times its sums and {of_means:.3g} times its means. Give both in the same unit. If the difference is meant, {remedy}.</source>
      <translation>Los valores gruesos no se parecen a los del registro fino en {names}: en {station} son {of_sums:.3g} veces sus sumas y {of_means:.3g} veces sus medias. Aporte ambos en la misma unidad. Si la diferencia es intencionada, {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are too few to tell what they are. Give more, or {remedy}.</source>
      <translation>Los valores gruesos de {names} son demasiado pocos para saber qué son. Aporte más, o {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are means of the fine ones.</source>
      <translation>Por su magnitud, los valores gruesos son medias de los finos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are sums of the fine ones.</source>
      <translation>Por su magnitud, los valores gruesos son sumas de los finos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are sums at {names} and means at {others}. If that is wrong, check the units of those stations.</source>
      <translation>Por su magnitud, los valores gruesos son sumas en {names} y medias en {others}. Si no es así, compruebe las unidades de esas estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>means</source>
      <translation>medias</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums</source>
      <translation>sumas</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are taken as {name}, but their size better fits {reading}. If they are, the result is wrong: give both in the same unit. If they are {name}, say so (STATISTIC).</source>
      <translation>Los valores gruesos de {names} se toman como {name}, pero su magnitud corresponde más bien a {reading}. Si son esto último, el resultado es erróneo: aporte ambos en la misma unidad. Si son {name}, indíquelo (STATISTIC).</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are taken as sums, but size is a poor guide where values can be negative. If they are means, as of temperature, the result is wrong. Set whether they are sums or means (STATISTIC).</source>
      <translation>Los valores gruesos de {names} se toman como sumas, pero la magnitud orienta mal cuando los valores pueden ser negativos. Si son medias, como las de temperatura, el resultado es erróneo. Indique si son sumas o medias (STATISTIC).</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>Coarse values far outside the fine record's own for their season: {count:,}. {first}. They are split all the same, but the record cannot tell how. Check them for codes of gaps, wrong dates and another datum.</source>
      <translation>Valores gruesos muy alejados de los del registro fino para su temporada: {count:,}. {first}. Se dividen de todos modos, pero el registro no puede indicar cómo. Compruebe si hay códigos de hueco, fechas erróneas u otro nivel de referencia.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The coarse series is on the {name} calendar and the fine record on the {calendar} calendar. Give both the same, or give monthly totals.</source>
      <translation>La serie gruesa usa el calendario {name}, y el registro fino, el calendario {calendar}. Dé a ambos el mismo, o aporte totales mensuales.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The scales do not nest: the first coarse step starts at {time}, which would be inside a step of the fine record, whose steps of {step} start at {other_time}. Aggregate both so that they start together.</source>
      <translation>Las escalas no encajan: el primer paso grueso empieza el {time}, dentro de un paso del registro fino, cuyos pasos de {step} empiezan el {other_time}. Agregue ambos de modo que empiecen a la vez.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The coarse series has a step of {coarse} and the fine record one of {fine}, which is not shorter. Give the totals as the series, and a record at the wanted step as the fine record.</source>
      <translation>La serie gruesa tiene un paso de {coarse}, y el registro fino uno de {fine}, que no es más corto. Indique los totales como serie, y un registro con el paso deseado como registro fino.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The scales do not nest: steps of {fine} do not add up to steps of {coarse}. Give a fine record whose steps do, such as days for months, or months for years.</source>
      <translation>Las escalas no encajan: los pasos de {fine} no suman pasos enteros de {coarse}. Aporte un registro fino cuyos pasos sí lo hagan, como días para meses, o meses para años.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>Steps of {coarse} cannot be disaggregated. Give totals of 1 to 31 days, of a week, of 1, 2, 3, 4 or 6 months, or of a year.</source>
      <translation>Los pasos de {coarse} no se pueden desagregar. Aporte totales de 1 a 31 días, de una semana, de 1, 2, 3, 4 o 6 meses, o de un año.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>copula generator</source>
      <translation>generador de cópula</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>moving-average generator</source>
      <translation>generador de media móvil</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>non-parametric generator</source>
      <translation>generador no paramétrico</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/periodic_fit.py" />
      <source>These pairs have too little fine record in common, so their correlation is assumed to be {usual:.2f}: {pairs}. Fill the record's gaps first.</source>
      <translation>Estos pares no tienen suficiente registro fino en común, así que se supone que su correlación es {usual:.2f}: {pairs}. Rellene antes los huecos del registro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/periodic_fit.py" />
      <source>The periodic model misses the correlation of these pairs by up to {most:.2f}: {pairs}. Try another fine model.</source>
      <translation>El modelo periódico yerra la correlación de estos pares hasta en {most:.2f}: {pairs}. Pruebe otro modelo fino.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/pool.py" />
      <source>The {model} has too little fine record for some seasons of {gaps}. Fill the record's gaps, or choose another fine model.</source>
      <translation>El {model} no tiene suficiente registro fino para algunas temporadas de {gaps}. Rellene los huecos del registro, o elija otro modelo fino.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>Of the {model}, before its values are adjusted to the totals:</source>
      <translation>Del {model}, antes de ajustar sus valores a los totales:</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>The {model} cannot be the fine model, so choose another or mend the record. It says: {error}</source>
      <translation>El {model} no puede ser el modelo fino: elija otro o corrija el registro. Su mensaje es: {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>The {model} cannot fit the fine record of {names}. Leave those out of the coarse series, or choose another fine model.</source>
      <translation>El {model} no se puede ajustar al registro fino de {names}. Exclúyalas de la serie gruesa, o elija otro modelo fino.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>{model} has no daily cycle, so it cannot make steps of {step}. Choose the copula generator as the fine model.</source>
      <translation>{model} no tiene ciclo diario, así que no puede generar pasos de {step}. Elija el generador de cópula como modelo fino.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>These stations are often dry, and {model} will not keep their share of dry steps: {names}. Set the fine model to automatic.</source>
      <translation>Estas estaciones están secas a menudo, y {model} no conservará su fracción de pasos secos: {names}. Ponga el modelo fino en automático.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/correlations.py" />
      <source>The record has gaps or partial years, so its correlations rest on different years. They were made consistent, which changed them by {mean:.3f} on average and {most:.2f} at most.</source>
      <translation>El registro tiene huecos o años incompletos, así que sus correlaciones se basan en años distintos. Se hicieron compatibles, lo que las cambió en {mean:.3f} en promedio y {most:.2f} como máximo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/correlations.py" />
      <source>These stations share fewer than {least_in_period} years: {names}. They are related only through other stations, and so probably too weakly. Fill the gaps of the record first.</source>
      <translation>Estas estaciones comparten menos de {least_in_period} años: {names}. Solo se relacionan a través de otras estaciones y, por tanto, probablemente de forma demasiado débil. Rellene antes los huecos del registro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/daily.py" />
      <source>Days are split from weeks. A river's highest and lowest day of the year tend to come out 10 to 15% too low, so take design floods and low flows from the record.</source>
      <translation>Los días se obtienen dividiendo semanas. El día más alto y el más bajo del año de un río tienden a resultar de un 10 a un 15% demasiado bajos, así que tome del registro las crecidas de diseño y los estiajes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/donors.py" />
      <source>Station {name} has no {length} days in a row without a gap and with a value other than zero, so its weeks cannot be split into days. Fill its gaps first.</source>
      <translation>La estación {name} no tiene {length} días seguidos sin huecos y con algún valor distinto de cero, así que sus semanas no se pueden dividir en días. Rellene antes sus huecos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{place}. Such rare and slight negative values, {count:,} in all, were taken as zero. If they are real, set the kind of variable to unbounded.</source>
      <translation>{place}. Estos valores negativos, raros y pequeños, {count:,} en total, se tomaron como cero. Si son reales, elija 'No acotada' como tipo de variable.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>rain</source>
      <translation>lluvia</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>flow or the like</source>
      <translation>caudal o similar</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>unbounded</source>
      <translation>no acotada</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>Taken as {kind}: {names}.</source>
      <translation>Se toman como {kind}: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{verdicts} Rain is summed over a step and the others are averaged. Only an unbounded variable can fall below zero.</source>
      <translation>{verdicts} La lluvia se suma en cada paso y las demás se promedian. Solo una variable no acotada puede bajar de cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>Taken as unbounded: {names}. Only these can fall below zero.</source>
      <translation>Se toman como no acotadas: {names}. Solo estas pueden bajar de cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{place}, far beyond its other values (such values in all: {count:,}). The synthetic series will hold the like. If it is an error, blank it with 'Inspect series'.</source>
      <translation>{place}, muy lejos de sus demás valores (total de valores así: {count:,}). La serie sintética contendrá otros parecidos. Si es un error, bórrelo con 'Inspeccionar series'.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The correlations within a year are off by {mean:.3f} on average and {largest:.2f} at most. The record is too short or too often dry to do better. Try a longer step.</source>
      <translation>Las correlaciones dentro del año tienen un error de {mean:.3f} en promedio y {largest:.2f} como máximo. El registro es demasiado corto o demasiado a menudo seco para mejorarlo. Pruebe un paso más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The synthetic years resemble observed ones: they are only {novelty:.0%} as far from them as those are from each other. That happens where a record is short or has few wet periods. For more variety use a longer step, or the copula generator.</source>
      <translation>Los años sintéticos se parecen a los observados: su distancia a ellos es solo el {novelty:.0%} de la que hay entre estos. Ocurre cuando un registro es corto o tiene pocos periodos húmedos. Para más variedad, use un paso más largo o el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The spread of the annual totals differs from the record's at: {ratio}.</source>
      <translation>La dispersión de los totales anuales difiere de la del registro en: {ratio}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The largest month in {block_years:,} years is far beyond the record's at: {ratio}. Such values rest on extrapolation alone. Do not design for them.</source>
      <translation>El mayor mes en {block_years:,} años supera con mucho al del registro en: {ratio}. Esos valores se basan solo en extrapolación. No diseñe para ellos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The largest week in {block_years:,} years is far beyond the record's at: {ratio}. Such values rest on extrapolation alone. Do not design for them.</source>
      <translation>La mayor semana en {block_years:,} años supera con mucho a la del registro en: {ratio}. Esos valores se basan solo en extrapolación. No diseñe para ellos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>In {block_years:,} years these stations have under half of the extremely dry or wet years that were asked for: {names}. More would not fit their other statistics.</source>
      <translation>En {block_years:,} años, estas estaciones tienen menos de la mitad de los años extremadamente secos o húmedos que se pidieron: {names}. Más no serían compatibles con sus otros estadísticos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/links.py" />
      <source>These stations have fewer than {least_annual_pairs} pairs of whole years in a row: {names}. The correlation between their years is not matched, so runs of dry years may be too short.</source>
      <translation>Estas estaciones tienen menos de {least_annual_pairs} pares de años completos seguidos: {names}. No se ajusta la correlación entre sus años, así que las rachas de años secos pueden ser demasiado cortas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/marginals.py" />
      <source>These periods were always dry, and stay dry: {places}.</source>
      <translation>Estos periodos siempre fueron secos, y siguen siéndolo: {places}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/marginals.py" />
      <source>These periods have under {least_different} different wet values: {places}. They keep their mean and dry share, and borrow their spread from the periods beside them.</source>
      <translation>Estos periodos tienen menos de {least_different} valores húmedos distintos: {places}. Conservan su media y su fracción seca, y toman la dispersión de los periodos contiguos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>month</source>
      <translation>mes</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>week</source>
      <translation>semana</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>This generator makes steps of 1d, 1w or 1mo, not {step}. Choose one of those and aggregate the result, or use the copula generator.</source>
      <translation>Este generador produce pasos de 1d, 1w o 1mo, no de {step}. Elija uno de ellos y agregue el resultado, o use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has a step of {own}, so it says nothing of steps of {step}. Give a finer record, or use the copula generator.</source>
      <translation>La serie tiene un paso de {own}, así que no dice nada de los pasos de {step}. Aporte un registro más fino, o use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has a step of {own}, and those do not add up to steps of {step}. Give a daily record, or leave the step empty if the record is weekly, or use the copula generator.</source>
      <translation>La serie tiene pasos de {own}, que no suman pasos enteros de {step}. Aporte un registro diario, deje vacío el paso si el registro es semanal, o use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The record's weeks do not start anew each 1 January. Each of the year's 52 weeks takes the value of the week that holds its fourth day, so one week in five or six years is left out.</source>
      <translation>Las semanas del registro no empiezan de nuevo cada 1 de enero. Cada una de las 52 semanas del año toma el valor de la semana que contiene su cuarto día, así que se omite una semana cada cinco o seis años.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>empty</source>
      <translation>vacía</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>no value but {value:g}</source>
      <translation>ningún valor salvo {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>1 year of values</source>
      <translation>1 año de valores</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>{years} years of values</source>
      <translation>{years} años de valores</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>the same in every year</source>
      <translation>igual todos los años</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>nothing above the wet threshold</source>
      <translation>nada por encima del umbral seco/húmedo</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>At least {least_years} years of values that vary are needed, and {advised_years} advised. A week or month counts if {completeness:.0%} of it is known.</source>
      <translation>Hacen falta al menos {least_years} años de valores que varíen, y se aconsejan {advised_years}. Una semana o un mes cuenta si se conoce el {completeness:.0%} de su duración.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>No station can be fitted: {unusable}. {needed} Give a longer or fuller record.</source>
      <translation>No se puede ajustar ninguna estación: {unusable}. {needed} Aporte un registro más largo o más completo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These stations cannot be fitted, and are set aside: {unusable}. {needed}</source>
      <translation>Estas estaciones no se pueden ajustar, y se descartan: {unusable}. {needed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has {stations:,} stations, and {most} can be generated together by the {period_name}. Select fewer, or use the copula generator.</source>
      <translation>La serie tiene {stations:,} estaciones, y se pueden generar {most} a la vez por {period_name}. Seleccione menos, o use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These periods were observed in fewer than {least_in_period} years, and stay empty: {places}. Fill the gaps of the record first.</source>
      <translation>Estos periodos se observaron en menos de {least_in_period} años, y quedan vacíos: {places}. Rellene antes los huecos del registro.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These stations have fewer than {advised_years} years: {names}. The synthetic series copies the chance features of those years, and the spread of {fewest} values has a standard error of at least {error:.0f}%. Do not size a structure on it.</source>
      <translation>Estas estaciones tienen menos de {advised_years} años: {names}. La serie sintética copia los rasgos fortuitos de esos años, y la dispersión de {fewest} valores tiene un error estándar de al menos el {error:.0f}%. No dimensione una obra con ella.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/simulation.py" />
      <source>Every {block_years:,} years are made to have the record's means, spreads and correlations, so realisations of {years:,} years differ too little in those. Their droughts do differ.</source>
      <translation>Se impone que cada bloque de {block_years:,} años tenga las medias, dispersiones y correlaciones del registro, así que las realizaciones de {years:,} años difieren demasiado poco en ellas. Sus sequías sí difieren.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series has a step of {step}, but daily totals are needed. Make them with 'Aggregate series' from shorter steps, or with 'Disaggregate series' from longer ones.</source>
      <translation>La serie tiene un paso de {step}, pero hacen falta totales diarios. Obténgalos con 'Agregar series' a partir de pasos más cortos, o con 'Desagregar series' a partir de pasos más largos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series has {count:,} stations, and {most_stations:,} can be split together. Select those of one region.</source>
      <translation>La serie tiene {count:,} estaciones, y se pueden dividir {most_stations:,} a la vez. Seleccione las de una región.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>A day cannot be split into steps of {step}. Choose a step from {shortest} to 12h that fits into a day, such as 10min, 1h or 3h.</source>
      <translation>Un día no se puede dividir en pasos de {step}. Elija un paso de {shortest} a 12h que divida exactamente un día, como 10min, 1h o 3h.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The result is not calibrated: it rests on how rain falls in the Netherlands, England and Germany. Its annual maxima were a fifth off on average in other temperate regions, and at worst 40%. Where rain comes in thunderstorms they will be too low. For design, give a fine series of the region.</source>
      <translation>El resultado no está calibrado: se basa en cómo llueve en los Países Bajos, Inglaterra y Alemania. En otras regiones templadas, sus máximos anuales tuvieron un error medio de una quinta parte, y del 40% en el peor caso. Donde la lluvia cae en tormentas convectivas serán demasiado bajos. Para diseño, aporte una serie fina de la región.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Check them against local design depths</source>
      <translation>Contrástelos con las lluvias de diseño locales</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Give a fine series</source>
      <translation>Aporte una serie fina</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Daily totals say little of steps of {step}. Even with a fine series, annual maxima over minutes have been from a third too low to twice too high. {remedy}.</source>
      <translation>Los totales diarios dicen poco de los pasos de {step}. Incluso con una serie fina, los máximos anuales de minutos han resultado desde un tercio por debajo hasta el doble del valor real. {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>These stations vary too little or too slowly to be daily rain: {names}. Remove them, or use 'Disaggregate series' for other variables.</source>
      <translation>Estas estaciones varían demasiado poco o demasiado despacio para ser lluvia diaria: {names}. Quítelas, o use 'Desagregar series' para otras variables.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>These stations are almost never dry, or change very slowly: {names}. The method is made for gauges. If this is the output of a model, first set its drizzle to zero.</source>
      <translation>Estas estaciones casi nunca están secas, o cambian muy despacio: {names}. El método está hecho para pluviómetros. Si es la salida de un modelo, ponga antes a cero su llovizna.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>One value rules the calibration on the fine gauge {name}: {most:g} on {time}. Blank it if it is wrong.</source>
      <translation>Un solo valor domina la calibración en la estación fina {name}: {most:g} el {time}. Bórrelo si es erróneo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The fine gauge {name} has {longest:,.0f} days in a row with no rain. If it was out of order, blank those zeros: they bend the calibration.</source>
      <translation>La estación fina {name} tiene {longest:,.0f} días seguidos sin lluvia. Si estuvo averiada, borre esos ceros: sesgan la calibración.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The mean wet day has {mean:.3g} in the series and {other_mean:.3g} at the fine gauges. Check that both hold totals in the same unit, and are of the same climate.</source>
      <translation>El día húmedo medio tiene {mean:.3g} en la serie y {other_mean:.3g} en las estaciones finas. Compruebe que ambas contienen totales en la misma unidad y son del mismo clima.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series' least totals are about {low:.2g}, and the fine gauges' {other_low:.2g}. If it leaves out light rain, its dry steps will be too many and its peaks may be too low.</source>
      <translation>Los menores totales de la serie rondan {low:.2g}, y los de las estaciones finas, {other_low:.2g}. Si la serie omite la lluvia débil, tendrá demasiados pasos secos y sus picos pueden ser demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>{least_wet_totals} days of rain with no gap in them</source>
      <translation>{least_wet_totals} días de lluvia sin ningún hueco</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine gauges have under {least_wet_totals} wet days in some seasons, and {count:,} in all. Those seasons are calibrated as the others, and only in part.</source>
      <translation>Las estaciones finas tienen menos de {least_wet_totals} días húmedos en algunas temporadas, y {count:,} en total. Esas temporadas se calibran como las demás, y solo en parte.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series has a step of {own}. Give one whose step is shorter than a day and fits into it, and best into {step} too.</source>
      <translation>La serie fina tiene un paso de {own}. Aporte una cuyo paso sea menor que un día y lo divida exactamente y, a ser posible, también a {step}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series is too short: a gauge needs {need}, and the best has {wet}. Give a longer record with its dry steps as zeros, or leave the fine series out.</source>
      <translation>La serie fina es demasiado corta: una estación necesita {need}, y la mejor tiene {wet}. Aporte un registro más largo con sus pasos secos como ceros, o prescinda de la serie fina.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>Fine gauges that were not used: {names}. Each needs {need}.</source>
      <translation>Estaciones finas que no se usaron: {names}. Cada una necesita {need}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series gives no totals over {step}, so it calibrates down to {other_step} only. The rest of the way is not calibrated, and its annual maxima may be far off.</source>
      <translation>La serie fina no da totales de {step}, así que solo calibra hasta {other_step}. Por debajo no hay calibración, y los máximos anuales pueden tener un gran error.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine gauges multiply the variance by {factor:.2g}, which is unusual in a temperate climate. Check that their steps are true ones, and not longer totals that were spread out or put in one step.</source>
      <translation>Las estaciones finas multiplican la varianza por {factor:.2g}, algo inusual en un clima templado. Compruebe que sus pasos son reales, y no totales más largos repartidos o puestos en un solo paso.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>series</source>
      <translation>serie</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>fine series</source>
      <translation>serie fina</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>These stations have under {least_wet} wet days or no two days in a row, and borrow the storms of the other stations: {names}.</source>
      <translation>Estas estaciones tienen menos de {least_wet} días húmedos o no tienen dos días seguidos, y toman las tormentas de las demás estaciones: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>These stations have under {least_wet} wet days or no two days in a row, and borrow the storms of the fine gauges: {names}.</source>
      <translation>Estas estaciones tienen menos de {least_wet} días húmedos o no tienen dos días seguidos, y toman las tormentas de las estaciones finas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>No station has {least_wet} wet days, with some days in a row; the wettest has {most}. Give a longer record, or a fine series to take the storms from.</source>
      <translation>Ninguna estación tiene {least_wet} días húmedos, con algunos días seguidos; la más húmeda tiene {most}. Aporte un registro más largo, o una serie fina de la que tomar las tormentas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>The storms miss the downscaled wet share or variance by over {notable_miss:.0%} in some season at these stations: {names}. Compare the two in the report.</source>
      <translation>Las tormentas se apartan más del {notable_miss:.0%} de la fracción húmeda o de la varianza a escala reducida en alguna temporada, en estas estaciones: {names}. Compare ambas en el informe.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>The day cannot start at hour {hour:g} ({names}). Give hours from -24 to 24, such as 8.5 for 08:30.</source>
      <translation>El día no puede empezar a la hora {hour:g} ({names}). Indique horas de -24 a 24, como 8.5 para las 08:30.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>The days of {station} start at {hour} and those of {other} at {other_hour}, so they cannot share steps of {step}. Choose a shorter step, or split these stations separately.</source>
      <translation>Los días de {station} empiezan a las {hour} y los de {other} a las {other_hour}, así que no pueden compartir pasos de {step}. Elija un paso más corto, o divida estas estaciones por separado.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>the day before its date</source>
      <translation>el día anterior a su fecha</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>its date</source>
      <translation>el día de su fecha</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>the day after its date</source>
      <translation>el día siguiente a su fecha</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>Each total at {stations} is of the 24 hours from {hour} on {date}.</source>
      <translation>Cada total en {stations} es el de las 24 horas que empiezan a las {hour} {date}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>Each total is of the 24 hours from {hour} on {date}.</source>
      <translation>Cada total es el de las 24 horas que empiezan a las {hour} {date}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>With no station layer, each gauge gets its rain at hours of its own. Sums over gauges then have too low peaks. Give the stations to relate them.</source>
      <translation>Sin capa de estaciones, en cada estación llueve a horas independientes. Las sumas de varias estaciones tienen entonces picos demasiado bajos. Indique las estaciones para relacionarlas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>Some stations lie at the same point, and so rain at nearly the same hours. Check the layer.</source>
      <translation>Algunas estaciones están en el mismo punto, y por eso en ellas llueve casi a las mismas horas. Compruebe la capa.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>No two stations have enough days in common to tell how far storms reach, so the correlation of days is taken to fall by e in {assumed_length:g} km.</source>
      <translation>Ningún par de estaciones tiene suficientes días en común para saber el alcance de las tormentas, así que se supone que la correlación de los días se divide por e cada {assumed_length:g} km.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>Gauges with no point in the station layer get their rain at hours of their own.</source>
      <translation>En las estaciones sin punto en la capa de estaciones llueve a horas independientes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>No two gauges are read at about the same hour, so their days understate how far storms reach. Sums over gauges will have too low peaks.</source>
      <translation>No hay dos pluviómetros que se lean aproximadamente a la misma hora, así que sus días subestiman el alcance de las tormentas. Las sumas de varias estaciones tendrán picos demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} has no value in {names}. What is generated there is a guess.</source>
      <translation>{name} no tiene ningún valor en {names}. Lo que se genera ahí es una conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} spans under two years, so no annual cycle was fitted. The series has no seasons, and takes those of the record for persistence.</source>
      <translation>{name} abarca menos de dos años, así que no se ajustó el ciclo anual. La serie no tiene estacionalidad, y toma la del registro por persistencia.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{station} has values for {years:.2g} years only. How much wet and dry years differ is extrapolated from shorter scales, so do not size a reservoir on it.</source>
      <translation>{station} solo tiene valores de {years:.2g} años. La diferencia entre años húmedos y secos se extrapola de escalas más cortas, así que no dimensione un embalse con ella.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{place}, far beyond its other values. The spread, skewness and kurtosis rest on that, and such values will recur. If it is an error, blank it and run again.</source>
      <translation>{place}, muy lejos de sus demás valores. La dispersión, la asimetría y la curtosis dependen de ello, y valores así se repetirán. Si es un error, bórrelo y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>With this persistence, {length:,} steps show about {shown:.0%} of the standard deviation. The rest lies between the means of realisations, so use an ensemble.</source>
      <translation>Con esta persistencia, {length:,} pasos muestran cerca del {shown:.0%} de la desviación estándar. El resto está entre las medias de las realizaciones, así que use un conjunto.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The standard deviation is so small beside the mean that the table's seven digits round it. Generate with a mean of 0, and add the mean afterwards.</source>
      <translation>La desviación estándar es tan pequeña frente a la media que las siete cifras de la tabla la redondean. Genere con media 0, y sume la media después.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The spread of {name} in a long series is {widening:.0%} above the record's, since a persistent record of this length shows only a part of it. That rests on the fitted dependence ({model}, Hurst coefficient {hurst:.2f}), which is uncertain.</source>
      <translation>La dispersión de {name} en una serie larga supera en un {widening:.0%} la del registro, pues un registro persistente de esta longitud solo muestra una parte. Esto se basa en la dependencia ajustada ({model}, coeficiente de Hurst {hurst:.2f}), que es incierta.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The record is too short to prove such thin tails, which would cut off rare highs and lows.</source>
      <translation>El registro es demasiado corto para demostrar colas tan ligeras, que recortarían los máximos y mínimos poco frecuentes.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>No moving average with its dependence and skewness ({skewness:.3g}) has so little.</source>
      <translation>Ninguna media móvil con su dependencia y su asimetría ({skewness:.3g}) tiene tan poca.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The kurtosis of {name} was raised from {kurtosis:.3g} to {used_kurtosis:.3g}. {reason}</source>
      <translation>La curtosis de {name} se elevó de {kurtosis:.3g} a {used_kurtosis:.3g}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} rises fast and falls slowly: {falls:.0%} of its changes are falls. A symmetric moving average rises and falls alike, so do not route its floods or study its recessions.</source>
      <translation>{name} sube rápido y baja despacio: el {falls:.0%} de sus cambios son descensos. Una media móvil simétrica sube igual que baja, así que no calcule el tránsito de sus crecidas ni estudie sus recesiones.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} repeats one cycle exactly, so nothing in it is random.</source>
      <translation>{name} repite exactamente un ciclo, así que no tiene nada aleatorio.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} is unbounded, so its negative values cannot be {negatives}. Set the treatment of negative values to automatic.</source>
      <translation>{name} es no acotada, así que sus valores negativos no pueden ser {negatives}. Ponga en automático el tratamiento de los valores negativos.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} has {count:,} values, and the {parameters} parameters of {names} dependence need {needed:,}. Choose fewer models of dependence, or none.</source>
      <translation>{name} tiene {count:,} valores, y los {parameters} parámetros de la dependencia {names} necesitan {needed:,}. Elija menos modelos de dependencia, o ninguno.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>The columns are generated independently of each other: their droughts and floods do not coincide, so do not add them up. To keep their correlation, use the copula generator.</source>
      <translation>Las columnas se generan de forma independiente: sus sequías y crecidas no coinciden, así que no las sume. Para conservar su correlación, use el generador de cópula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>No column can be fitted: {faults}. Give a longer record.</source>
      <translation>No se puede ajustar ninguna columna: {faults}. Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>These columns cannot be fitted, and are left out: {faults}.</source>
      <translation>Estas columnas no se pueden ajustar, y se excluyen: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>kept</source>
      <translation>conservados</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>set to zero</source>
      <translation>puestos a cero</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>avoided by reshaping</source>
      <translation>evitados por transformación</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>mean {mean:.4g}, standard deviation {deviation:.4g}, skewness {skewness:.3g} and kurtosis {kurtosis:.3g}</source>
      <translation>media {mean:.4g}, desviación estándar {deviation:.4g}, asimetría {skewness:.3g} y curtosis {kurtosis:.3g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>{name}: {moments}; {model} dependence with a Hurst coefficient of {hurst:.2f}; {noise} noise.</source>
      <translation>{name}: {moments}; dependencia {model} con un coeficiente de Hurst de {hurst:.2f}; ruido {noise}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>{moments} with the cycles removed</source>
      <translation>{moments} tras eliminar los ciclos</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>normal-inverse-Gaussian</source>
      <translation>normal-gaussiano inverso</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>maximum-entropy</source>
      <translation>de máxima entropía</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>No white noise has the skewness {skewness:.4g} and the kurtosis {kurtosis:.4g} that this series would need. Ask for a larger kurtosis or a smaller skewness.</source>
      <translation>Ningún ruido blanco tiene la asimetría {skewness:.4g} y la curtosis {kurtosis:.4g} que necesitaría esta serie. Pida una curtosis mayor o una asimetría menor.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>{name}: of {count:,} trial values, {percent:g}% fell below zero.</source>
      <translation>{name}: de {count:,} valores de prueba, el {percent:g}% bajó de cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>{name}: of {count:,} trial values, none fell below zero.</source>
      <translation>{name}: de {count:,} valores de prueba, ninguno bajó de cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>If the variable cannot be negative, choose to set them to zero.</source>
      <translation>Si la variable no puede ser negativa, elija ponerlos a cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Negative values are kept.</source>
      <translation>Los valores negativos se conservan.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>The values are bent onto the record's own distribution, so none is negative.</source>
      <translation>Los valores se transforman a la distribución del propio registro, así que ninguno es negativo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Values below {floor:g} are set to zero.</source>
      <translation>Los valores inferiores a {floor:g} se ponen a cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Negative values are set to zero.</source>
      <translation>Los valores negativos se ponen a cero.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>correlation between steps</source>
      <translation>correlación entre pasos</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>standard deviation of means over {block} steps</source>
      <translation>desviación estándar de las medias de {block} pasos</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>a {statistic} of {new:.4g} ({old:.4g})</source>
      <translation>una {statistic} de {new:.4g} ({old:.4g})</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Beside the record's, that gives {statistics}.</source>
      <translation>Frente a los valores del registro, eso da {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>the {statistic} from {old:.4g} to {new:.4g}</source>
      <translation>la {statistic} de {old:.4g} a {new:.4g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>That moves {statistics}.</source>
      <translation>Eso cambia {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>The moving average falls below zero at {names}, and its values were changed. The log and the report give the cost.</source>
      <translation>La media móvil baja de cero en {names}, y sus valores se modificaron. Los mensajes y el informe indican el efecto.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/pareto.py" />
      <source>With a tail exponent of {tail:g} the Pareto–Burr–Feller distribution has no kurtosis. Give one above 4.</source>
      <translation>Con un exponente de cola de {tail:g}, la distribución de Pareto–Burr–Feller no tiene curtosis. Indique uno mayor que 4.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>No process has exactly this {name} climacogram. The nearest has {added:.1%} more variance. Lower the fractal parameter or the time scale.</source>
      <translation>Ningún proceso tiene exactamente este climacograma {name}. El más cercano tiene un {added:.1%} más de varianza. Reduzca el parámetro fractal o la escala de tiempo.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>A skewness of {skewness:.4g} with a kurtosis of {kurtosis:.4g} is impossible for a moving average with this dependence.</source>
      <translation>Una asimetría de {skewness:.4g} con una curtosis de {kurtosis:.4g} es imposible para una media móvil con esta dependencia.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>With that skewness the kurtosis must be at least {least:g}; with that kurtosis the skewness must lie between {lowest:g} and {highest:g}.</source>
      <translation>Con esa asimetría, la curtosis debe ser al menos {least:g}; con esa curtosis, la asimetría debe estar entre {lowest:g} y {highest:g}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>With that skewness the kurtosis must be at least {least:g}.</source>
      <translation>Con esa asimetría, la curtosis debe ser al menos {least:g}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>The kurtosis is counted so that a normal distribution has 3, and weaker dependence widens the range.</source>
      <translation>La curtosis se define de modo que una distribución normal tiene 3, y una dependencia más débil amplía el rango.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{realisations:,} realisations of {count:,} steps at {stations:,} stations pass the limit of {most_synthetic_values:,} values. Ask for fewer or shorter ones.</source>
      <translation>{realisations:,} realizaciones de {count:,} pasos en {stations:,} estaciones superan el límite de {most_synthetic_values:,} valores. Pida menos, o más cortas.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{years:,} years from {start_year} would pass the year {last_year}. Ask for fewer years, and for more realisations.</source>
      <translation>{years:,} años desde {start_year} pasarían del año {last_year}. Pida menos años, y más realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{length:,} steps of {step} from {start_year} would pass the year {last_year}. Ask for at most {most:,}, and for more realisations.</source>
      <translation>{length:,} pasos de {step} desde {start_year} pasarían del año {last_year}. Pida como máximo {most:,}, y más realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/infill/agreement.py" />
      <source>{station} from {first} to {last} (against {other})</source>
      <translation>{station} de {first} a {last} (frente a {other})</translation>
    </message>
    <message>
      <location filename="../engine/infill/agreement.py" />
      <source>In these gaps the filled level is further from a neighbour's than the record has ever been: {places}. A gauge nearby may have drifted or changed, and the values and their bounds may then be far off. Plot the neighbours for that time, and fill again without any that is odd.</source>
      <translation>En estos huecos, el nivel rellenado se aleja del de una vecina más que nunca en el registro: {places}. Una estación cercana puede haber tenido una deriva o un cambio, y entonces los valores y sus límites pueden tener un gran error. Vea el gráfico de las vecinas en esas fechas, y rellene de nuevo sin las que sean anómalas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>1 value is filled</source>
      <translation>Se rellena 1 valor</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>{count:,} values are filled</source>
      <translation>Se rellenan {count:,} valores</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>1 stays missing</source>
      <translation>sigue faltando 1</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>{count:,} stay missing</source>
      <translation>siguen faltando {count:,}</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>estimate</source>
      <translation>estimación</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>The interval is {interval}. Give a probability, such as 0.9.</source>
      <translation>El intervalo es {interval}. Indique una probabilidad, como 0.9.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>1 step</source>
      <translation>1 paso</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>{count:,} steps</source>
      <translation>{count:,} pasos</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>At {steps} no station reports in some region of the network.</source>
      <translation>En {steps}, ninguna estación tiene dato en alguna región de la red.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>At {steps} no station reports.</source>
      <translation>En {steps}, ninguna estación tiene dato.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>Their values rest on the season and on the steps around them, and are far less certain than the cross-validation shows.</source>
      <translation>Sus valores se basan en la temporada y en los pasos próximos, y son mucho más inciertos de lo que muestra la validación cruzada.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>The {count:,} stations are fitted in {tiles} tiles, each with the stations around it.</source>
      <translation>Las {count:,} estaciones se ajustan en {tiles} teselas, cada una con las estaciones de su entorno.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Cross-validation chose {family} marginals for each season, and a weight of {blend:g} for the distance model.</source>
      <translation>La validación cruzada eligió marginales {family} para cada temporada, y un peso de {blend:g} para el modelo de distancia.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Cross-validation chose {family} marginals for the year, and a weight of {blend:g} for the distance model.</source>
      <translation>La validación cruzada eligió marginales {family} para todo el año, y un peso de {blend:g} para el modelo de distancia.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Intervals are widened {spread:g} times, so that they hold as many hidden values as they claim.</source>
      <translation>Los intervalos se amplían {spread:g} veces, para que contengan tantos valores ocultos como declaran.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was never observed in {names}, so those months stay missing.</source>
      <translation>La estación {target} nunca se observó en {names}, así que esos meses siguen faltando.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, but around {peaks} {name} passes all that it showed in that season while {target} reported. Those gaps are sampled, and not taken as dry. That season has no flood to copy, so the filled flow may be far too low.</source>
      <translation>La estación {target} siempre estuvo seca en {months}, pero hacia {peaks} {name} supera todo lo que mostró en esa temporada mientras {target} tenía datos. Esos huecos se muestrean, y no se toman como secos. Esa temporada no tiene ninguna crecida que copiar, así que el caudal rellenado puede quedar muy por debajo del real.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, so its gaps in that season are dry.</source>
      <translation>La estación {target} siempre estuvo seca en {months}, así que sus huecos de esa temporada son secos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, so its other gaps in that season are dry.</source>
      <translation>La estación {target} siempre estuvo seca en {months}, así que sus demás huecos de esa temporada son secos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Only {shared:,} of the {own:,} values of station {target} are used, which is under a year, since a step is copied and cross-validated only if it also has a value of {auxiliaries}.</source>
      <translation>Solo se usan {shared:,} de los {own:,} valores de la estación {target}, menos de un año, pues un paso solo se copia y se valida si tiene también un valor de {auxiliaries}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Only {shared:,} of the {own:,} values of station {target} are used, since a step is copied and cross-validated only if it also has a value of {auxiliaries}.</source>
      <translation>Solo se usan {shared:,} de los {own:,} valores de la estación {target}, pues un paso solo se copia y se valida si tiene también un valor de {auxiliaries}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>The filled flow may be biased, and less certain than the skill and the bounds show. Name fewer auxiliaries, or ones with longer records.</source>
      <translation>El caudal rellenado puede estar sesgado, y ser más incierto de lo que muestran el desempeño y los límites. Indique menos auxiliares, u otras con registros más largos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>A gap of station {target} probably holds a record flood, around {times}: {auxiliary} reaches {extreme:g}, and was never above {limit:g} while {target} reported. Direct Sampling gives no value above those observed, so the filled flow may be too low.</source>
      <translation>Un hueco de la estación {target} contiene probablemente una crecida récord, hacia {times}: {auxiliary} llega a {extreme:g}, y nunca superó {limit:g} mientras {target} tenía datos. El Muestreo Directo no da valores por encima de los observados, así que el caudal rellenado puede ser demasiado bajo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>A gap of station {target} probably holds a record low, around {times}: {auxiliary} reaches {extreme:g}, and was never below {limit:g} while {target} reported. Direct Sampling gives no value below those observed, so the filled flow may be too high.</source>
      <translation>Un hueco de la estación {target} contiene probablemente un mínimo récord, hacia {times}: {auxiliary} llega a {extreme:g}, y nunca bajó de {limit:g} mientras {target} tenía datos. El Muestreo Directo no da valores por debajo de los observados, así que el caudal rellenado puede ser demasiado alto.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Compare with 'Fill gaps from other stations', which can pass the record.</source>
      <translation>Compare con 'Rellenar huecos con otras estaciones', que puede salir del rango observado.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>The number of realisations is {count}. Ask for at least 1.</source>
      <translation>El número de realizaciones es {count}. Pida al menos 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>target</source>
      <translation>objetivo</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>auxiliary</source>
      <translation>auxiliar</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Station {target} is both target and auxiliary. Name another auxiliary.</source>
      <translation>La estación {target} es a la vez objetivo y auxiliar. Indique otra auxiliar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Station {target} {reason}, so there are no patterns to fill its gaps from.</source>
      <translation>La estación {target} {reason}, así que no hay patrones con que rellenar sus huecos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Choose another station, or give a longer record.</source>
      <translation>Elija otra estación, o aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>They stay missing.</source>
      <translation>Quedan sin rellenar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>There is no gap to fill. Check the target and the longest gap to fill.</source>
      <translation>No hay ningún hueco que rellenar. Compruebe la estación objetivo y el hueco más largo a rellenar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>The series has no station {names}, given as {role}. Choose from its ids: {ids}.</source>
      <translation>La serie no tiene la estación {names}, indicada como {role}. Elija entre sus id: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has {count} values, and at least {least_values} are needed</source>
      <translation>tiene {count} valores, y hacen falta al menos {least_values}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has no other value than {value:g}</source>
      <translation>no tiene más valor que {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>Station {name} is not used as an auxiliary. At the steps of {names} it {reason}.</source>
      <translation>La estación {name} no se usa como auxiliar. En los pasos de {names} {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has {count:,} values out of {steps:,}, so most of the record could not be copied, and it covers only {share:.0%} of the gaps</source>
      <translation>tiene {count:,} valores de {steps:,}, así que no podría copiarse la mayor parte del registro, y solo cubre el {share:.0%} de los huecos</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The {name} of a search cannot be {value}. Give 0 or more.</source>
      <translation>El parámetro {name} de una búsqueda no puede ser {value}. Indique 0 o más.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The scanned fraction is {scanned}. Give one above 0 and at most 1.</source>
      <translation>La fracción explorada es {scanned}. Indique una mayor que 0 y no mayor que 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The recession window is {window} steps. Give at least 1.</source>
      <translation>La ventana de recesión es de {window} pasos. Indique al menos 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The least rise or fall is {change}. Give 0 or more.</source>
      <translation>El ascenso o descenso mínimo es {change}. Indique 0 o más.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>No other gauge helps with the gaps of station {target}, so it is filled alone.</source>
      <translation>Ninguna otra estación ayuda con los huecos de la estación {target}, así que se rellena sola.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>Station {target} is filled from {names}.</source>
      <translation>La estación {target} se rellena a partir de {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>its own record alone</source>
      <translation>su propio registro únicamente</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>To save time, {share:.2%} of the record of station {target} is scanned for each value, and not the published {scanned:.0%}. Set the scanned fraction to search more.</source>
      <translation>Para ahorrar tiempo, se explora para cada valor el {share:.2%} del registro de la estación {target}, y no el {scanned:.0%} publicado. Indique la fracción explorada para buscar más.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>Station {target} has a gap of {longest:,} steps, but its record lets only {tried:,} be hidden in a row. That gap may be less certain than the skill and the bounds show.</source>
      <translation>La estación {target} tiene un hueco de {longest:,} pasos, pero su registro solo permite ocultar {tried:,} seguidos. Ese hueco puede ser más incierto de lo que muestran el desempeño y los límites.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>{efficiency:.2f} for a length of {lengths}</source>
      <translation>{efficiency:.2f} para una longitud de {lengths}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>At station {target} hidden runs were filled with a low efficiency: {found}. In such gaps the realisations are possible hydrographs, but do not show when the floods came. Use the ensemble, or add a gauge on the same river.</source>
      <translation>En la estación {target}, los tramos ocultos se rellenaron con baja eficiencia: {found}. En huecos así, las realizaciones son hidrogramas posibles, pero no muestran cuándo ocurrieron las crecidas. Use el conjunto, o añada una estación del mismo río.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>At station {target} a straight line came closer to the hidden values than the mean of the realisations, in runs of length {names}. The mean of a few realisations is noisy. Ask for more realisations, or see 'Compare ways of filling gaps'.</source>
      <translation>En la estación {target}, una recta se acercó más a los valores ocultos que la media de las realizaciones, en tramos de longitud {names}. La media de pocas realizaciones es ruidosa. Pida más realizaciones, o vea 'Comparar métodos de relleno'.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are short for their persistence, so long gaps may be biased by more than the intervals show</source>
      <translation>Estos registros son cortos para su persistencia, así que los huecos largos pueden tener más sesgo del que muestran los intervalos</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records span under two years, which is too short to fit the seasons, so their gaps of months take no account of the time of year</source>
      <translation>Estos registros abarcan menos de dos años, demasiado poco para ajustar la estacionalidad, así que sus huecos de meses no tienen en cuenta la época del año</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have no two values in a row, so what happens between their values is a guess</source>
      <translation>Estos registros no tienen dos valores seguidos, así que lo que ocurre entre sus valores es una conjetura</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have no value in some quarter of the day, so their daily cycle there is a guess</source>
      <translation>Estos registros no tienen valores en alguna cuarta parte del día, así que ahí su ciclo diario es una conjetura</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are always zero at some hours of the day, which the model only comes near, so a few filled values there are above zero</source>
      <translation>Estos registros son siempre cero a ciertas horas del día, algo que el modelo solo aproxima, así que ahí unos pocos valores rellenados son mayores que cero</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are mostly dry and finer than a day. Showers come out of dry spells more often than the model has it, so their gaps tend to get about a tenth too little in total</source>
      <translation>Estos registros son mayormente secos y de paso menor que un día. Los chubascos surgen de las rachas secas más a menudo que en el modelo, así que al total de sus huecos tiende a faltarle cerca de una décima parte</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are under ten years long, and their gaps of months add over a quarter to them. So few years show too little of the change between years, and the intervals and the totals of the ensemble are likely too narrow</source>
      <translation>Estos registros tienen menos de diez años, y sus huecos de meses les añaden más de una cuarta parte. Tan pocos años muestran demasiado poco de la variación interanual, y es probable que los intervalos y el rango de totales del conjunto sean demasiado estrechos</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records needed intervals over 1.5 times as wide as their model gives, so the model suits them poorly. Check the realisations</source>
      <translation>Estos registros necesitaron intervalos de más de 1.5 veces la amplitud que da su modelo, así que el modelo se les adapta mal. Revise las realizaciones</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have a few small negative values, and so are filled as unbounded. If they are flows, blank those values with 'Inspect series' so that no filled value is negative</source>
      <translation>Estos registros tienen unos pocos valores negativos pequeños, y por eso se rellenan como no acotados. Si son caudales, borre esos valores con 'Inspeccionar series' para que ningún valor rellenado sea negativo</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>A straight line filled short hidden gaps of these records clearly better. Compare the methods with validateinfill</source>
      <translation>Una recta rellenó claramente mejor los huecos cortos ocultados en estos registros. Compare los métodos con validateinfill</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/filling.py" />
      <source>Nothing was ever observed in these months, so they stay missing: {names}.</source>
      <translation>Nunca se observó nada en estos meses, así que siguen faltando: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>No station can be fitted: {faults}. Give a longer record or lower the wet threshold.</source>
      <translation>No se puede ajustar ninguna estación: {faults}. Aporte un registro más largo o reduzca el umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>These stations cannot be fitted, and are set aside: {faults}.</source>
      <translation>Estas estaciones no se pueden ajustar, y se descartan: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>The variable is taken to be {kind} at {names}.</source>
      <translation>La variable se considera {kind} en {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/model.py" />
      <source>The series has {count:,} steps, and {most_steps:,} can be filled from their own past and future. Split the record, or aggregate it to a longer step.</source>
      <translation>La serie tiene {count:,} pasos, y se pueden rellenar {most_steps:,} a partir de su propio pasado y futuro. Divida el registro, o agréguelo a un paso más largo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/options.py" />
      <source>correlation structure</source>
      <translation>estructura de correlación</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No algorithm of Stochos was scored. Of the baselines, take '{method}'.</source>
      <translation>No se evaluó ningún algoritmo de Stochos. Entre los métodos de referencia, elija '{method}'.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>For places with no gauge, run simulatesites or randomfields ('Random fields' below).</source>
      <translation>Para lugares sin estación, ejecute simulatesites o randomfields (abajo, 'Campos aleatorios').</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>To fill this record, run the algorithm {name} ('{method}' below).</source>
      <translation>Para rellenar este registro, ejecute el algoritmo {name} (abajo, '{method}').</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No other method was scored.</source>
      <translation>No se evaluó ningún otro método.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its error is {gain} below that of the next best, '{rival}'.</source>
      <translation>Su error es inferior en {gain} al del segundo mejor, '{rival}'.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That is more than chance.</source>
      <translation>Eso no se explica por azar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That may be chance.</source>
      <translation>Eso puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The baseline '{rival}' had an error {gain} lower, which is more than chance. Stochos has no tool that fills with it.</source>
      <translation>El método de referencia '{rival}' tuvo un error inferior en {gain}, lo que no se explica por azar. Stochos no tiene ninguna herramienta que rellene con él.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The baseline '{rival}' had an error {gain} lower, but that may be chance.</source>
      <translation>El método de referencia '{rival}' tuvo un error inferior en {gain}, pero eso puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The test does not prove it better than {methods}.</source>
      <translation>La prueba no demuestra que sea mejor que {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>less than 1%</source>
      <translation>menos del 1%</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Expect a value to be off by {mae} on average, in the unit of the series, with a root mean square error (RMSE) of {rmse}.</source>
      <translation>Cabe esperar un error medio de {mae} por valor, en la unidad de la serie, con una raíz del error cuadrático medio (RMSE) de {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That is at a typical station: the RMSE runs from {least} to {most}.</source>
      <translation>Eso es en una estación típica: el RMSE va de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The efficiency (NSE) is {nse:.3f}, where 1 is perfect and the mean scores 0.</source>
      <translation>La eficiencia (NSE) es {nse:.3f}, donde 1 es perfecta y la media obtiene 0.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>It gets {wet_hits:.0%} of wet steps and {dry_hits:.0%} of dry ones right.</source>
      <translation>Acierta el {wet_hits:.0%} de los pasos húmedos y el {dry_hits:.0%} de los secos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>At {name} it was not scored.</source>
      <translation>En {name} no se evaluó.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>At {name} its RMSE is {rmse}</source>
      <translation>En {name} su RMSE es {rmse}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Nearly all the missing values lie at {count} of the stations.</source>
      <translation>Casi todos los valores faltantes están en {count} de las estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>In gaps of 1 step, {findings}.</source>
      <translation>En huecos de 1 paso, {findings}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>In gaps of {lengths} steps, {findings}.</source>
      <translation>En huecos de {lengths} pasos, {findings}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No other method is clearly better at any of the gap lengths tested.</source>
      <translation>Ningún otro método es claramente mejor en ninguna de las longitudes de hueco probadas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Too few values were hidden to tell for gaps of length {names}. If those matter, hide blocks of such a length.</source>
      <translation>No se ocultaron suficientes valores para juzgar los huecos de longitud {names}. Si importan, oculte bloques de esa longitud.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>'{title}' has {gain} less error</source>
      <translation>'{title}' tiene un error inferior en {gain}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>It gives no interval.</source>
      <translation>No da ningún intervalo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values.</source>
      <translation>Sus intervalos del {interval:.0%} contuvieron el {coverage:.0%} de los valores ocultos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, but too little was hidden to judge them.</source>
      <translation>Sus intervalos del {interval:.0%} contuvieron el {coverage:.0%} de los valores ocultos, pero no se ocultó lo suficiente para juzgarlos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, and {cover_high:.0%} where the estimate was among the highest twentieth.</source>
      <translation>Sus intervalos del {interval:.0%} contuvieron el {coverage:.0%} de los valores ocultos, y el {cover_high:.0%} donde la estimación estaba entre el 5% más alto.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They are too narrow: do not rely on them.</source>
      <translation>Son demasiado estrechos: no confíe en ellos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted for ordinary values, but are too narrow for high ones.</source>
      <translation>Son confiables para valores ordinarios, pero demasiado estrechos para los altos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted; dry steps lift the first figure.</source>
      <translation>Son confiables; los pasos secos elevan la primera cifra.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They are on the safe side, and wider than they need be.</source>
      <translation>Están del lado de la seguridad, y son más amplios de lo necesario.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted.</source>
      <translation>Son confiables.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>1 value</source>
      <translation>1 valor</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>{count:,} values</source>
      <translation>{count:,} valores</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The scores rest on only {count} gauges, so they are rough.</source>
      <translation>Las métricas se basan en solo {count} estaciones, así que son aproximadas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>1 separate gap</source>
      <translation>1 hueco independiente</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>{count:,} separate gaps</source>
      <translation>{count:,} huecos independientes</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Too little was hidden for firm scores: {values}, worth {gaps}. Raise the repeats or the share to hide.</source>
      <translation>No se ocultó lo suficiente para obtener métricas sólidas: {values}, el equivalente a {gaps}. Aumente las repeticiones o la fracción a ocultar.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' is no closer to the truth than the mean for the month. Its estimates say little of what happened: use an ensemble, or add stations nearby.</source>
      <translation>'{method}' no se acerca más a la realidad que la media del mes. Sus estimaciones dicen poco de lo que ocurrió: use un conjunto, o añada estaciones cercanas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' is hardly closer to the truth than the mean for the month. Its estimates say little of what happened: use an ensemble, or add stations nearby.</source>
      <translation>'{method}' apenas se acerca más a la realidad que la media del mes. Sus estimaciones dicen poco de lo que ocurrió: use un conjunto, o añada estaciones cercanas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The total of the filled values came out {pbias:.0f}% too high.</source>
      <translation>El total de los valores rellenados resultó un {pbias:.0f}% mayor que el real.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The total of the filled values came out {pbias:.0f}% too low.</source>
      <translation>El total de los valores rellenados resultó un {pbias:.0f}% menor que el real.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The filled values came out {bias:.3g} too high on average.</source>
      <translation>Los valores rellenados quedaron, en promedio, {bias:.3g} por encima de los reales.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The filled values came out {bias:.3g} too low on average.</source>
      <translation>Los valores rellenados quedaron, en promedio, {bias:.3g} por debajo de los reales.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>At these stations the filled total was off by over {biased_station:.0f}%: {names}.</source>
      <translation>En estas estaciones, el total rellenado tuvo un error de más del {biased_station:.0f}%: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The estimates flatten peaks: the value that one in a hundred exceeds is {made:.0%} too low. To size a structure, work on the ensemble.</source>
      <translation>Las estimaciones aplanan los picos: el valor que supera uno de cada cien es un {made:.0%} menor que el real. Para dimensionar una obra, trabaje con el conjunto.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' (under 0.1%)</source>
      <translation>'{method}' (menos del 0.1%)</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Some hidden values were not filled by {names}. So that no method gains by skipping hard ones, the mean for the month was scored in their place.</source>
      <translation>Algunos valores ocultos no fueron rellenados por {names}. Para que ningún método gane por omitir los difíciles, se evaluó en su lugar la media del mes.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The methods are compared on {count} of the {by_station_count} stations ({names}), since {others} ran on only some. The scores by station cover the others too.</source>
      <translation>Los métodos se comparan en {count} de las {by_station_count} estaciones ({names}), pues solo en algunas se ejecutó {others}. Las métricas por estación incluyen también las demás.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Of the values that are really missing, {share:.0%} lie in gaps over twice as long as the longest run that was hidden ({steps}). There the errors may be larger, and the intervals may not hold.</source>
      <translation>De los valores que realmente faltan, el {share:.0%} está en huecos de más del doble de longitud que el tramo oculto más largo ({steps}). Ahí los errores pueden ser mayores, y los intervalos pueden no cumplirse.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>At {share:.0%} of the values that are really missing, at most half as many stations report as was usual in the test. Expect larger errors there.</source>
      <translation>En el {share:.0%} de los valores que realmente faltan, tienen dato como mucho la mitad de las estaciones habituales en la prueba. Cabe esperar ahí errores mayores.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>way of hiding</source>
      <translation>forma de ocultar</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The share to hide is {share:.0%}. Give more than 0 and at most 50%.</source>
      <translation>La fracción a ocultar es del {share:.0%}. Indique más de 0 y como máximo el 50%.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The block length and the repeats must be at least 1. Raise them.</source>
      <translation>La longitud de bloque y las repeticiones deben ser al menos 1. Auméntelas.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>Blocks of {block:,} steps are too long to hide {share:.0%} of this record, whose fullest station has {most:,} values. Choose shorter blocks or a larger share.</source>
      <translation>Los bloques de {block:,} pasos son demasiado largos para ocultar el {share:.0%} de este registro, cuya estación más completa tiene {most:,} valores. Elija bloques más cortos o una fracción mayor.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The record has no gaps to copy, so runs of {lengths} steps were hidden.</source>
      <translation>El registro no tiene huecos que copiar, así que se ocultaron tramos de {lengths} pasos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The grid's shortest gaps have {steps} steps, and the fullest station has only {most:,} values. Hide blocks of a length that you choose.</source>
      <translation>Los huecos más cortos de la matriz tienen {steps} pasos, y la estación más completa solo tiene {most:,} valores. Oculte bloques de una longitud que usted elija.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>{share:.0%} in gaps of {block:,}</source>
      <translation>{share:.0%} en huecos de {block:,}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The record is too short for these parts of the grid, which are left out: {names}.</source>
      <translation>El registro es demasiado corto para estas partes de la matriz, que se omiten: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>Nearest gauge</source>
      <translation>Estación más cercana</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>method</source>
      <translation>método</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>The method '{method}' needs at least two stations with values. Add a station to the series, or leave this method out.</source>
      <translation>El método '{method}' necesita al menos dos estaciones con valores. Añada una estación a la serie, o excluya este método.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>The method '{method}' needs the places of at least two stations. Give a station layer that has them, or leave this method out.</source>
      <translation>El método '{method}' necesita la ubicación de al menos dos estaciones. Indique una capa de estaciones que las tenga, o excluya este método.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The series has {count:,} stations, and {most_in_network:,} can be tested together. Select those of one region.</source>
      <translation>La serie tiene {count:,} estaciones, y se pueden probar {most_in_network:,} a la vez. Seleccione las de una región.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The variable is taken to be {kind}.</source>
      <translation>La variable se considera {kind}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{name} ({count} values, {least_to_hide} needed)</source>
      <translation>{name} ({count} valores, hacen falta {least_to_hide})</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{name} (no value but {value:g})</source>
      <translation>{name} (ningún valor salvo {value:g})</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>No station can be tested: {names}. Give a longer record.</source>
      <translation>No se puede probar ninguna estación: {names}. Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>These stations cannot be tested, and are set aside: {names}.</source>
      <translation>Estas estaciones no se pueden probar, y se descartan: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>To leave whole gauges out, at least {least_gauges} need values and a place; {count} have both. Give a station layer that has them, or hide in another way.</source>
      <translation>Para excluir estaciones enteras, al menos {least_gauges} necesitan valores y ubicación; {count} tienen ambas cosas. Indique una capa de estaciones que las tenga, u oculte de otra forma.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The chosen methods are not used: whole gauges are left out to test the fields.</source>
      <translation>Los métodos elegidos no se usan: se excluyen estaciones enteras para probar los campos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{count:,} hidden values pass the limit of {most_hidden:,}. Use fewer repeats, a smaller share or a shorter record.</source>
      <translation>{count:,} valores ocultos superan el límite de {most_hidden:,}. Use menos repeticiones, una fracción menor o un registro más corto.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{titles} cannot be tried: values were hidden only at stations with no place ({names}). Add those to the station layer.</source>
      <translation>No se puede probar {titles}: solo se ocultaron valores en estaciones sin ubicación ({names}). Añádalas a la capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>Direct Sampling is slow, so it is tried on {count} of the stations.</source>
      <translation>El Muestreo Directo es lento, así que se prueba en {count} de las estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>It could fill none of the hidden values.</source>
      <translation>No pudo rellenar ninguno de los valores ocultos.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}' failed on this record, and is left out. {reason}</source>
      <translation>'{method}' falló con este registro, y se excluye. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}' failed in {count} of {rounds} rounds, which count as not filled. {reason}</source>
      <translation>'{method}' falló en {count} de {rounds} rondas, que cuentan como no rellenadas. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}', with values hidden: {text}</source>
      <translation>'{method}', con valores ocultos: {text}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>No method is left to score. {reason} Choose other methods.</source>
      <translation>No queda ningún método que evaluar. {reason} Elija otros métodos.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/base.py" />
      <source>Values of {name} that are codes and not amounts became gaps: {count}.</source>
      <translation>Valores de {name} que son códigos y no cantidades, convertidos en huecos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>a total is dated on the day it ends, and was moved to its start, 09:00 local time the day before</source>
      <translation>un total lleva la fecha del día en que termina, y se movió a su inicio, las 09:00 hora local del día anterior</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>It has no column of values. Get the file again.</source>
      <translation>No tiene ninguna columna de valores. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>Values that the Bureau has not yet checked were kept: {count}.</source>
      <translation>Se conservaron valores que el Bureau aún no ha revisado: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Cells with only a bound, such as &lt;31, became gaps: {count}.</source>
      <translation>Celdas con solo una cota, como &lt;31, convertidas en huecos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Values marked as estimated were kept: {count}.</source>
      <translation>Se conservaron valores marcados como estimados: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Steps marked C or L, whose amount is unknown, were not taken as dry: {count}.</source>
      <translation>Pasos marcados con C o L, de cantidad desconocida, que no se tomaron como secos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>in UTC</source>
      <translation>en UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>in local standard time</source>
      <translation>en hora estándar local</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>is not a time of day</source>
      <translation>no es una hora del día</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>is neither 1 for flow nor 2 for level</source>
      <translation>no es ni 1 (caudal) ni 2 (nivel)</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>from part of a day</source>
      <translation>de solo una parte del día</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>affected by ice</source>
      <translation>afectados por hielo</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>estimated</source>
      <translation>estimados</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Values marked as {what} were kept: {count}.</source>
      <translation>Se conservaron valores marcados como {what}: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>Correct it, or get the file again.</source>
      <translation>Corríjalo, o vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a station id</source>
      <translation>no es un id de estación</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a whole number, as this format's tenths must be</source>
      <translation>no es un número entero, como deben serlo las décimas de este formato</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a number</source>
      <translation>no es un número</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a whole number from {least} to {most}</source>
      <translation>no es un número entero de {least} a {most}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a time of the form {template}</source>
      <translation>no es una fecha u hora de la forma {template}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>belongs to a date that does not exist</source>
      <translation>pertenece a una fecha que no existe</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is in a year in which nothing can have been observed</source>
      <translation>está en un año en que no pudo observarse nada</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>Line {line}, column {column}: '{cell}' {cause}. {remedy}</source>
      <translation>Línea {line}, columna {column}: '{cell}' {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>precipitation</source>
      <translation>precipitación</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>form of precipitation</source>
      <translation>tipo de precipitación</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>air temperature</source>
      <translation>temperatura del aire</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>maximum temperature</source>
      <translation>temperatura máxima</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>minimum temperature</source>
      <translation>temperatura mínima</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>snow depth</source>
      <translation>espesor de nieve</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>sunshine</source>
      <translation>insolación</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>mean wind speed</source>
      <translation>velocidad media del viento</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>highest gust</source>
      <translation>ráfaga máxima</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>relative humidity</source>
      <translation>humedad relativa</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>pressure</source>
      <translation>presión</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>each value keeps its date, and precipitation runs from its morning to the next</source>
      <translation>cada valor conserva su fecha, y la precipitación va de esa mañana a la siguiente</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>in UTC, or in CET where Metadaten_Parameter says so</source>
      <translation>en UTC, o en CET donde así lo indica Metadaten_Parameter</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>in UTC (moved from CET before 2000)</source>
      <translation>en UTC (convertidas desde CET antes de 2000)</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>Its rows cover runs of minutes, which are not read. Use the 10-minute product.</source>
      <translation>Sus filas abarcan tramos de varios minutos, que no se leen. Use el producto de 10 minutos.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>ends a period of another length</source>
      <translation>termina un periodo de otra duración</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ecad.py" />
      <source>The header does not give the unit of {name}. Get the file again.</source>
      <translation>El encabezado no da la unidad de {name}. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ecad.py" />
      <source>The unit of {name}, '{unit}', is not known. Get the file again.</source>
      <translation>La unidad de {name}, '{unit}', es desconocida. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>each value keeps the date on which it was observed, at the station's own hour</source>
      <translation>cada valor conserva la fecha en que se observó, a la hora propia de la estación</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>mean temperature</source>
      <translation>temperatura media</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>pan evaporation</source>
      <translation>evaporación en tanque</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>highest wind speed</source>
      <translation>velocidad máxima del viento</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>snowfall</source>
      <translation>nieve caída</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>Days that GHCN marks as 'missing presumed zero' were kept as zero: {count}.</source>
      <translation>Días que GHCN marca como 'missing presumed zero', conservados como cero: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>Line {row} does not hold the 31 days of a month. {remedy}</source>
      <translation>La línea {row} no contiene los 31 días de un mes. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>GHCN files with only whole numbers were taken to hold tenths: {count}.</source>
      <translation>Archivos de GHCN con solo números enteros, que se interpretaron como décimas: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>GHCN files in the units of their order, metric or US, were not scaled: {count}.</source>
      <translation>Archivos de GHCN en las unidades de su pedido, métricas o de EE. UU., que no se escalaron: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>mean monthly discharge</source>
      <translation>caudal medio mensual</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>mean daily discharge</source>
      <translation>caudal medio diario</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>Months with no original value took the one GRDC calculated: {count}.</source>
      <translation>Meses sin valor original, que tomaron el calculado por el GRDC: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>Months that GRDC calculated from only some days were kept: {count}.</source>
      <translation>Se conservaron meses que el GRDC calculó con solo algunos días: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>{timing}, in UTC{offset}</source>
      <translation>{timing}, en UTC{offset}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Values marked MISSING, made from part of their step, were kept: {count}.</source>
      <translation>Se conservaron valores marcados como MISSING, obtenidos de una parte de su paso: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Values marked as infilled or estimated were kept: {count}.</source>
      <translation>Se conservaron valores marcados como rellenados o estimados: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>stamps mark the start of a step</source>
      <translation>las fechas marcan el inicio de un paso</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>The offset '{written}' is not minutes and months that suit the step. Correct it.</source>
      <translation>El desplazamiento '{written}' no consta de minutos y meses acordes con el paso. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>a stamp plus the file's offset ends a step, and was moved to its start</source>
      <translation>una fecha más el desplazamiento del archivo marca el fin de un paso, y se movió a su inicio</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>each value keeps its month</source>
      <translation>cada valor conserva su mes</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Files whose Location is not x, y and a known EPSG code have no point: {count}.</source>
      <translation>Archivos sin punto, porque su Location no consta de x, y, y un código EPSG conocido: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/knmi.py" />
      <source>{timing}, in UTC</source>
      <translation>{timing}, en UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/knmi.py" />
      <source>a total is dated on the day it ends, and was moved to its start, 08:00 UTC the day before</source>
      <translation>un total lleva la fecha del día en que termina, y se movió a su inicio, las 08:00 UTC del día anterior</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>temperature</source>
      <translation>temperatura</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>potential evapotranspiration</source>
      <translation>evapotranspiración potencial</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>Its periods of ten days are of unequal length. Use the daily or monthly table.</source>
      <translation>Sus periodos de diez días son de duración desigual. Use la tabla diaria o la mensual.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>a total starts at 06:00 on its date, in UTC in mainland France</source>
      <translation>un total empieza a las 06:00 de su fecha, en UTC en la Francia metropolitana</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>{timing}, in UTC in mainland France</source>
      <translation>{timing}, en UTC en la Francia metropolitana</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>No variable holds series of stations, with a time in units such as 'days since 1990-01-01'. Choose a station file; grids are read by the algorithms for grids.</source>
      <translation>Ninguna variable contiene series de estaciones, con un tiempo en unidades como 'days since 1990-01-01'. Elija un archivo de estaciones; las cuadrículas se leen con los algoritmos para cuadrículas.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>The ids in {name} are repeated. Give each station its own.</source>
      <translation>Hay id repetidos en {name}. Dé a cada estación el suyo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>Some values of {name} have no time or no station. Complete the file.</source>
      <translation>Algunos valores de {name} no tienen fecha o estación. Complete el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>{name} also runs along {names}. Extract one level or member.</source>
      <translation>{name} también varía según {names}. Extraiga un solo nivel o miembro.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>{name} counts more rows than there are. Get a whole copy.</source>
      <translation>{name} cuenta más filas de las que hay. Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>{name} holds no times, or impossible ones. Get a whole copy.</source>
      <translation>{name} no contiene fechas, o son imposibles. Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>The time bounds do not all span {usual}. Keep the steps of one length.</source>
      <translation>No todos los límites de tiempo abarcan {usual}. Conserve los pasos de una sola duración.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>each step starts at its lower time bound</source>
      <translation>cada paso empieza en su límite de tiempo inferior</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>Series of totals or means with no time bounds were taken as stamped at the start of each step: {{}}. If they are stamped at its end, set TIME_STAMPS.</source>
      <translation>Series de totales o medias sin límites de tiempo, que se tomaron como fechadas al inicio de cada paso: {{}}. Si están fechadas al final, indique TIME_STAMPS.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>each time was taken as the start of its step</source>
      <translation>cada fecha se tomó como el inicio de su paso</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>It is larger than the limit of {size:,} bytes. Split it.</source>
      <translation>Supera el límite de {size:,} bytes. Divídalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>It is damaged or cut short ({error}). Get a whole copy.</source>
      <translation>Está dañado o truncado ({error}). Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>{name} passes the limit of {most_values:,} values. Split the file.</source>
      <translation>{name} supera el límite de {most_values:,} valores. Divida el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>{name} is too large to hold names of stations. Split the file.</source>
      <translation>{name} es demasiado grande para contener nombres de estaciones. Divida el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>It has more rows than the limit of {most_rows:,}. Split the file.</source>
      <translation>Supera el límite de {most_rows:,} filas. Divida el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>Line {line} holds bytes that are not text. {remedy}</source>
      <translation>La línea {line} contiene bytes que no son texto. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>The line that names the columns is missing. Get the file again.</source>
      <translation>Falta la línea con los nombres de las columnas. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>There is no column {name} among {names}. Get the file again.</source>
      <translation>No hay ninguna columna {name} entre {names}. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has a cell that is far too long</source>
      <translation>tiene una celda demasiado larga</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has fewer cells than the {width} of the header</source>
      <translation>tiene menos celdas que las {width} del encabezado</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has more cells than the {width} of the header</source>
      <translation>tiene más celdas que las {width} del encabezado</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>is cut short</source>
      <translation>está truncada</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>Line {line} {cause}. {remedy}</source>
      <translation>La línea {line} {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/station_list.py" />
      <source>It cannot be read ({error}). Save it as CSV.</source>
      <translation>No se puede leer ({error}). Guárdelo como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>each value keeps its date</source>
      <translation>cada valor conserva su fecha</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>each reading keeps its time</source>
      <translation>cada lectura conserva su hora</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>stamps mark the end of a step, and were moved to its start</source>
      <translation>las fechas marcan el fin de un paso, y se movieron a su inicio</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>column {number}</source>
      <translation>columna {number}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Sites with several sensors got a column for each, named site_sensor: {count}.</source>
      <translation>Sitios con varios sensores, que recibieron una columna para cada uno, llamada site_sensor (sitio y sensor): {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>in standard time (UTC{offset:+d})</source>
      <translation>en hora estándar (UTC{offset:+d})</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Discharges marked Dry or ZFl were taken as zero: {count}.</source>
      <translation>Caudales marcados con Dry o ZFl, tomados como cero: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Cells that say '{word}' in the place of a value became gaps: {count}.</source>
      <translation>Celdas que dicen '{word}' en lugar de un valor, convertidas en huecos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>provisional</source>
      <translation>provisionales</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>only a bound</source>
      <translation>solo una cota</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>is not a known time zone</source>
      <translation>no es una zona horaria conocida</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Most of its times follow no one step. Download each period of one step apart.</source>
      <translation>La mayoría de sus fechas no sigue un paso único. Descargue por separado cada periodo con un mismo paso.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Readings between the regular steps were left out, and may include a peak: {count}.</source>
      <translation>Se excluyeron lecturas situadas entre los pasos regulares, que pueden incluir un pico: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/band_file.py" />
      <source>it holds other values than were written</source>
      <translation>contiene valores distintos de los que se escribieron</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The bands of {name} have no dates, and were taken as days. If not, set their step.</source>
      <translation>Las bandas de {name} no tienen fechas, y se tomaron como días. Si no lo son, indique su paso.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>It is neither NetCDF nor a raster that GDAL reads. Choose another file.</source>
      <translation>No es NetCDF ni un ráster que GDAL pueda leer. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>A band for each time is needed, but the raster has only one. Merge the rasters of all times into one, each as a band.</source>
      <translation>Hace falta una banda por fecha, pero el ráster solo tiene una. Combine los rásteres de todas las fechas en uno, cada uno como una banda.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The raster is rotated or has no coordinates. Georeference it, or warp it north up.</source>
      <translation>El ráster está girado o no tiene coordenadas. Georreferéncielo, o reproyéctelo con el norte arriba.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The values of the raster cannot be read ({error}). Get a whole copy.</source>
      <translation>No se pueden leer los valores del ráster ({error}). Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>Some of the times are missing. Give every step a time.</source>
      <translation>Faltan algunas fechas. Dé una fecha a cada paso.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>One of the times is {farthest:g} {units}, which is no date. Correct it.</source>
      <translation>Uno de los tiempos es {farthest:g} {units}, que no es ninguna fecha. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>The time unit '{units}' cannot be read. Write it like 'days since 1990-01-01'.</source>
      <translation>No se puede leer la unidad de tiempo '{units}'. Escríbala como 'days since 1990-01-01'.</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>it must have 1 to {most_sites} stations, each with its own id</source>
      <translation>debe tener de 1 a {most_sites} estaciones, cada una con su propio id</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>station {name}</source>
      <translation>estación {name}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>either every station's fast part has lag_one, or none has</source>
      <translation>o la parte rápida de todas las estaciones tiene lag_one, o no lo tiene ninguna</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>with steps of {step}, a model that changes by season needs lag_one</source>
      <translation>con pasos de {step}, un modelo que cambia por temporada necesita lag_one</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>steps of a year take one marginal</source>
      <translation>los pasos de un año admiten una sola marginal</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>they need steps shorter than a month</source>
      <translation>necesitan pasos de menos de un mes</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>lag_one needs steps of a month or more; give seasons with a structure</source>
      <translation>lag_one necesita pasos de un mes o más; indique temporadas con una estructura</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>each matrix must have {size} rows of {size} numbers</source>
      <translation>cada matriz debe tener {size} filas de {size} números</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>matrix {number} must be symmetric, with ones on its diagonal</source>
      <translation>la matriz {number} debe ser simétrica, con unos en su diagonal</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>the numbers of matrix {number} cannot all hold at once</source>
      <translation>los números de la matriz {number} no pueden cumplirse todos a la vez</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>a list in square brackets must have one entry, or {count} for the seasons</source>
      <translation>una lista entre corchetes debe tener un elemento, o {count} para las temporadas</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>a list in square brackets must have one entry</source>
      <translation>una lista entre corchetes debe tener un elemento</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>curly brackets are needed around {names}</source>
      <translation>hacen falta llaves alrededor de {names}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>'{name}' is none of {names}</source>
      <translation>'{name}' no es ninguno de estos: {names}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>{name}: {error} is missing or unknown</source>
      <translation>{name}: {error} falta o no se reconoce</translation>
    </message>
    <message>
      <location filename="../engine/io/csv_out.py" />
      <source>{count:,} realisations of {steps:,} steps at {columns:,} places pass the limit of {most_in_ensemble:,} values. Set a start and an end, or ask for fewer realisations.</source>
      <translation>{count:,} realizaciones de {steps:,} pasos en {columns:,} lugares superan el límite de {most_in_ensemble:,} valores. Indique un inicio y un fin, o pida menos realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a law must have one marginal or twelve</source>
      <translation>una ley debe tener una marginal o doce</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a warp does not rise</source>
      <translation>una transformación (warp) no es creciente</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>the limits leave no room</source>
      <translation>los límites no dejan margen</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a cycle has more than {most_waves} waves</source>
      <translation>un ciclo tiene más de {most_waves} ondas</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>the weights of a cycle add up to over {most:g}</source>
      <translation>los pesos de un ciclo suman más de {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/depths.py" />
      <source>The unit is '{unit}', which is no unit of rain. Choose the variable with the rain.</source>
      <translation>La unidad es '{unit}', que no es una unidad de lluvia. Elija la variable que contiene la lluvia.</translation>
    </message>
    <message>
      <location filename="../engine/io/elevation.py" />
      <source>The DEM cannot be opened or has no CRS. Choose a raster file, and set its CRS.</source>
      <translation>El MDE no se puede abrir o no tiene SRC. Elija un archivo ráster y establezca su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/io/elevation.py" />
      <source>The DEM cannot be read ({error}). Save it as a GeoTIFF.</source>
      <translation>No se puede leer el MDE ({error}). Guárdelo como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>A file as large as this must be ordered by realisation and then by time. Sort it, or split it.</source>
      <translation>Un archivo tan grande debe estar ordenado por realización y luego por fecha. Ordénelo o divídalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>From row {row:,} on, the step or the stations are not those of the rows above. Give every realisation the same, with a column for each station.</source>
      <translation>A partir de la fila {row:,}, el paso o las estaciones no son los de las filas anteriores. Dé los mismos a todas las realizaciones, con una columna por estación.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>Row {row:,} does not follow on the rows above it. {order}</source>
      <translation>La fila {row:,} no es continuación de las anteriores. {order}</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>names no realisation. Fill it in.</source>
      <translation>no indica ninguna realización. Complétela.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>{error} Add {lines:,} to that line number.</source>
      <translation>{error} Sume {lines:,} a ese número de línea.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>It cannot be read ({error}). Check the path and the file.</source>
      <translation>No se puede leer ({error}). Compruebe la ruta y el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The DEM covers none of the cells. Use a DEM that covers the extent, or none.</source>
      <translation>El MDE no cubre ninguna celda. Use un MDE que cubra la extensión, o ninguno.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The DEM has no height for {count:,} cells, which stay empty.</source>
      <translation>El MDE no da la altitud de {count:,} celdas, que quedan vacías.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The summary's bounds are too narrow: a {interval:.0%} interval needs {needed} realisations, not {count}.</source>
      <translation>Los límites del resumen son demasiado estrechos: un intervalo del {interval:.0%} necesita {needed} realizaciones, no {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>{count:,} steps times {realisations:,} realisations make {bands:,} bands, and a GeoTIFF holds {most_bands:,}. Set a start and an end, or ask for fewer realisations.</source>
      <translation>{count:,} pasos por {realisations:,} realizaciones dan {bands:,} bandas, y un GeoTIFF admite {most_bands:,}. Indique un inicio y un fin, o pida menos realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The NetCDF file takes {most_variables:,} realisations, not {count:,}. Ask for fewer, or for the GeoTIFF alone.</source>
      <translation>El archivo NetCDF admite {most_variables:,} realizaciones, no {count:,}. Pida menos, o solo el GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The fields need {needed:,.1f} GB, but the disk of {name} has {free:,.1f} GB free. Use a shorter period, fewer realisations, larger cells or another disk.</source>
      <translation>Los campos necesitan {needed:,.1f} GB, pero el disco de {name} tiene {free:,.1f} GB libres. Use un periodo más corto, menos realizaciones, celdas más grandes u otro disco.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_json.py" />
      <source>a season must have two surfaces or none</source>
      <translation>una temporada debe tener dos superficies o ninguna</translation>
    </message>
    <message>
      <location filename="../engine/io/field_json.py" />
      <source>the climate of season {season} is impossible</source>
      <translation>el clima de la temporada {season} es imposible</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The bands of {name} have no dates, so months cannot be chosen. Set the time of the first band.</source>
      <translation>Las bandas de {name} no tienen fechas, así que no se pueden elegir meses. Indique la fecha de la primera banda.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The worker on {host} has no grid at {path}.</source>
      <translation>El nodo en {host} no tiene ninguna cuadrícula en {path}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The worker on {host} has another grid at {path}.</source>
      <translation>El nodo en {host} tiene otra cuadrícula en {path}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>Workers read it themselves: put it, and the files that belong to it, on a disk that all see under that path.</source>
      <translation>Los nodos la leen ellos mismos: póngala, con sus archivos asociados, en un disco que todos vean en esa ruta.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>No cell of the grid holds a value. Check the variable, and the mask if any.</source>
      <translation>Ninguna celda de la cuadrícula tiene valores. Compruebe la variable y, si la hay, la máscara.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>{land:,} of the {count:,} cells have values.</source>
      <translation>{land:,} de las {count:,} celdas tienen valores.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>The grid {path} is not a file. Check the path.</source>
      <translation>La cuadrícula {path} no es un archivo. Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name}: {columns} by {rows} cells, {count:,} steps of {step}</source>
      <translation>{name}: {columns} por {rows} celdas, {count:,} pasos de {step}</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} has its own times ({period}, every {step}), and those were used.</source>
      <translation>{name} tiene sus propias fechas ({period}, cada {step}), y se usaron esas.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} lacks {absent:,} of its {count:,} steps. They count as gaps, not as zero.</source>
      <translation>A {name} le faltan {absent:,} de sus {count:,} pasos. Cuentan como huecos, no como cero.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} names no known unit of rain. Its values were taken as totals over {step}, and the variance and the wet threshold are in their unit.</source>
      <translation>{name} no indica ninguna unidad de lluvia conocida. Sus valores se tomaron como totales de {step}, y la varianza y el umbral seco/húmedo están en su unidad.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>It cannot be unpacked ({error}). Get a whole copy.</source>
      <translation>No se puede descomprimir ({error}). Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>There is no file or folder {path}. Check the path.</source>
      <translation>No existe el archivo o la carpeta {path}. Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{filename} cannot be opened: {strerror}. Check its permissions.</source>
      <translation>No se puede abrir {filename}: {strerror}. Compruebe sus permisos.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>The link to a folder, {name}, was not followed.</source>
      <translation>No se siguió el enlace a una carpeta, {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} lies inside {deepest} other archives. Unpack them first.</source>
      <translation>{file} está dentro de otros {deepest} archivos comprimidos. Descomprímalos antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file}/{filename} is a link, and was not followed.</source>
      <translation>{file}/{filename} es un enlace, y no se siguió.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>Unpacked, {file} would pass the limit of {size:g} GiB for a file or {total:g} GiB in all. Unpack it yourself, and import it in parts.</source>
      <translation>Descomprimido, {file} superaría el límite de {size:g} GiB por archivo o {total:g} GiB en total. Descomprímalo usted e impórtelo por partes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} has a password or a rare compression. Unpack it, and import the folder.</source>
      <translation>{file} tiene contraseña o una compresión poco común. Descomprímalo e importe la carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>a member starts before the archive</source>
      <translation>un elemento empieza antes que el archivo comprimido</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} cannot be unpacked ({error}). Get a whole copy.</source>
      <translation>No se puede descomprimir {file} ({error}). Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>There are more files than the limit of {most_files:,}. Import them in parts.</source>
      <translation>Se supera el límite de {most_files:,} archivos. Impórtelos por partes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>ordinary table</source>
      <translation>tabla común</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>times mark the start of a step, unless a warning says otherwise</source>
      <translation>las fechas marcan el inicio de un paso, salvo que una advertencia diga otra cosa</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>times mark the start of a step</source>
      <translation>las fechas marcan el inicio de un paso</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>{file} has no rows of {name}.</source>
      <translation>{file} no tiene filas de {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>{file} cannot be read: {strerror}. Check the file.</source>
      <translation>No se puede leer {file}: {strerror}. Compruebe el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>{name} holds only a list of stations. Choose the data files, or their folder.</source>
      <translation>{name} solo contiene una lista de estaciones. Elija los archivos de datos, o su carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>{name} holds no file of records. Choose the data files, or their folder.</source>
      <translation>{name} no contiene ningún archivo de registros. Elija los archivos de datos, o su carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Stations were looked up in {lists}.</source>
      <translation>Las estaciones se buscaron en {lists}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The output {output} is also an input. Choose another file.</source>
      <translation>La salida {output} es también una entrada. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The output {output} lies in the input folder, where it could replace a record or be read as one by the next run. Choose a place outside that folder.</source>
      <translation>La salida {output} está en la carpeta de entrada, donde podría reemplazar un registro o leerse como tal en la próxima ejecución. Elija un lugar fuera de esa carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The list of stations {file} was not used. {error}</source>
      <translation>No se usó la lista de estaciones {file}. {error}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>There are no rows of values. Check that the right files were chosen, and are whole.</source>
      <translation>No hay filas de valores. Compruebe que eligió los archivos correctos y que están completos.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The files' columns have different names ({columns}), and were taken as one variable.</source>
      <translation>Las columnas de los archivos tienen nombres distintos ({columns}), y se tomaron como una sola variable.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>These files do not have the variable, and were skipped: {names}. If they call it otherwise, give both names in VARIABLE, with a semicolon between them.</source>
      <translation>Estos archivos no tienen la variable, y se omitieron: {names}. Si la llaman de otro modo, indique ambos nombres en VARIABLE, separados por punto y coma.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Each table with one column of values and no station column was named after its file.</source>
      <translation>Cada tabla con una sola columna de valores y sin columna de estación recibió el nombre de su archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Several networks use these ids, so each got its network's name: {names}.</source>
      <translation>Varias redes usan estos id, así que a cada uno se le añadió el nombre de su red: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Read {names}. Format: {format}. Variable: {variable}. Unit: {unit}. Times: {timing}.</source>
      <translation>Leído: {names}. Formato: {format}. Variable: {variable}. Unidad: {unit}. Fechas: {timing}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>not named</source>
      <translation>sin nombre</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>as in the file</source>
      <translation>la del archivo</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Files of one name were joined as one station: {names}. If they hold different stations, give each its own name.</source>
      <translation>Los archivos de igual nombre se unieron como una sola estación: {names}. Si contienen estaciones distintas, dé a cada uno su propio nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>TIME_STAMPS was not used: the agency's own convention settles what a stamp marks.</source>
      <translation>No se usó TIME_STAMPS: la convención del organismo determina qué marca cada fecha.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>TIME_ZONE was not used: it applies to ordinary tables only.</source>
      <translation>No se usó TIME_ZONE: solo se aplica a tablas comunes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The variable has no values, only gaps. Choose another variable or other files.</source>
      <translation>La variable no tiene valores, solo huecos. Elija otra variable u otros archivos.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>These stations have no values: {names}.</source>
      <translation>Estas estaciones no tienen valores: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Stations: {count:,}. Steps: {steps:,} of {step}, from {period}. Values: {values:,}. Gaps: {gaps:,}.</source>
      <translation>Estaciones: {count:,}. Pasos: {steps:,} de {step}, de {period}. Valores: {values:,}. Huecos: {gaps:,}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>calendars</source>
      <translation>calendarios</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>units</source>
      <translation>unidades</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>These ids look alike but were kept as different stations: {names}.</source>
      <translation>Estos id se parecen, pero se conservaron como estaciones distintas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{kind} in {file} (station {station})</source>
      <translation>{kind} en {file} (estación {station})</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The records have different {what}: {examples}. Import each kind on its own.</source>
      <translation>Los registros tienen {what} diferentes: {examples}. Importe cada tipo por separado.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Some files name no time zone. Check that they follow the same clock as the others.</source>
      <translation>Algunos archivos no indican zona horaria. Compruebe que siguen la misma hora que los demás.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The records are in different time zones, so all that name theirs were moved to UTC.</source>
      <translation>Los registros están en zonas horarias distintas, así que todos los que indican la suya se pasaron a UTC.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went to the day that it overlaps most, which starts {shift:g} h later.</source>
      <translation>Los días empiezan a las {hour} en la tabla, pero a las {other_hour} en las estaciones {names}. Cada valor se asignó al día con el que más se solapa, que empieza {shift:g} h después.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went to the day that it overlaps most, which starts {shift:g} h earlier.</source>
      <translation>Los días empiezan a las {hour} en la tabla, pero a las {other_hour} en las estaciones {names}. Cada valor se asignó al día con el que más se solapa, que empieza {shift:g} h antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The steps of {file}, from {time}, fall between those of {other_file}, from {other_time}. Import each on its own.</source>
      <translation>Los pasos de {file}, desde {time}, caen entre los de {other_file}, desde {other_time}. Importe cada uno por separado.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{value:.15g} in {label}</source>
      <translation>{value:.15g} en {label}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>at {time} station {name} has {told}</source>
      <translation>en {time}, la estación {name} tiene {told}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The files disagree at {steps} of stations {names}: {example}.</source>
      <translation>Los archivos discrepan en {steps} de las estaciones {names}: {example}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{found} Remove one file, or set CONFLICTS to say which value counts. If each file is another station with the same column names, set VARIABLE.</source>
      <translation>{found} Quite un archivo, o indique con CONFLICTS qué valor cuenta. Si cada archivo es una estación distinta con los mismos nombres de columna, indique VARIABLE.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The record that starts earlier was followed.</source>
      <translation>Se siguió el registro que empieza antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The record that starts later was followed.</source>
      <translation>Se siguió el registro que empieza después.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>They became gaps.</source>
      <translation>Se convirtieron en huecos.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Two totals disagree: {total} and {other}. Keep one file.</source>
      <translation>Dos totales discrepan: {total} y {other}. Conserve un solo archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days were spread evenly over their days, which understates extremes</source>
      <translation>Los totales de varios días se repartieron por igual entre sus días, lo que subestima los extremos</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days were left as gaps, with all their days (MULTIDAY can spread them)</source>
      <translation>Los totales de varios días se dejaron como huecos, con todos sus días (MULTIDAY puede repartirlos)</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days failed a check or give no usable number of days, and were left out</source>
      <translation>Se excluyeron totales de varios días que no pasaron un control o no dan un número de días utilizable</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>{amount:.15g} in {days} days from {start} at {station}</source>
      <translation>{amount:.15g} en {days} días desde {start} en {station}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>{amount:.15g} up to {start} at {station}</source>
      <translation>{amount:.15g} hasta {start} en {station}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Traces were taken as zero: {count}.</source>
      <translation>Trazas tomadas como cero: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Values that their agency marks as failed or suspect were kept: {count}.</source>
      <translation>Se conservaron valores que su organismo marca como erróneos o sospechosos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Values that their agency marks as failed or suspect were left out: {count}. KEEP_SUSPECT keeps them.</source>
      <translation>Se excluyeron valores que su organismo marca como erróneos o sospechosos: {count}. KEEP_SUSPECT los conserva.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Records with no row for over a quarter of their steps of {step}: {count}. Those steps are gaps. Check that the record does not change its step, or list only wet steps.</source>
      <translation>Registros sin fila para más de una cuarta parte de sus pasos de {step}: {count}. Esos pasos son huecos. Compruebe que el registro no cambia de paso ni contiene solo los pasos húmedos.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>The time {odd} does not fit the step of {step} that the others follow. Correct or remove it.</source>
      <translation>La fecha {odd} no encaja en el paso de {step} que siguen las demás. Corríjala o quítela.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>{rows:,} rows from {period} would need {count:,} steps of {step}. Correct a mistyped time, or split the record.</source>
      <translation>{rows:,} filas de {period} necesitarían {count:,} pasos de {step}. Corrija la fecha mal escrita, o divida el registro.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Station {station} has two different values at {time}: {value:.15g} and {other_value:.15g}. Keep one row, or set CONFLICTS.</source>
      <translation>La estación {station} tiene dos valores distintos en {time}: {value:.15g} y {other_value:.15g}. Conserve una sola fila, o indique CONFLICTS.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Rows that contradict another of their own file left a gap: {count}.</source>
      <translation>Filas que contradicen a otra de su mismo archivo y dejaron un hueco: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Of archives, only ZIP is read. Unpack it, and import the folder.</source>
      <translation>De los archivos comprimidos, solo se lee ZIP. Descomprímalo e importe la carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Skipped as notes or metadata: {names}.</source>
      <translation>Omitidos por ser notas o metadatos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Skipped, as they are in no format that is read: {others}.</source>
      <translation>Omitidos por no estar en un formato admitido: {others}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Among an agency's files, these look like the output of an earlier run, and were not read: {names}. To join them, import the others first.</source>
      <translation>Entre los archivos de un organismo, estos parecen la salida de una ejecución anterior, y no se leyeron: {names}. Para unirlos, importe antes los demás.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>{file} comes from an agency, but holds no records in its layout. It may have been cut short or saved by a spreadsheet. Get the file again.</source>
      <translation>{file} procede de un organismo, pero no contiene registros con su estructura. Puede estar truncado o haberse guardado con una hoja de cálculo. Vuelva a obtener el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>it must have 1 to {most_in_network:,} stations</source>
      <translation>debe tener de 1 a {most_in_network:,} estaciones</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>each station must be the own of exactly one tile</source>
      <translation>cada estación debe ser propia de exactamente una tesela</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>the tiles differ in their variable, step, seasons or method</source>
      <translation>las teselas difieren en su variable, paso, temporadas o método</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>an array has {ndim} dimensions, not {count}</source>
      <translation>una matriz tiene {ndim} dimensiones, no {count}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a number is missing</source>
      <translation>falta un número</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a number is {value:g}, beyond {limit:g}</source>
      <translation>un número es {value:g}, más allá de {limit:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is no number</source>
      <translation>{key} no es un número</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is {value:g}, outside {least:g} to {most:g}</source>
      <translation>{key} es {value:g}, fuera del rango de {least:g} a {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is neither true nor false</source>
      <translation>{key} no es ni true ni false</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a whole number from {least} to {most} is something else</source>
      <translation>un valor que debe ser un entero de {least} a {most} no lo es</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>it must have 1 to {most_stations:,} stations, each with its own id</source>
      <translation>debe tener de 1 a {most_stations:,} estaciones, cada una con su propio id</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The coordinates reach {most:g} and {highest:g}, but the CRS ({name}) is in degrees. Set the CRS that they are really in.</source>
      <translation>Las coordenadas llegan a {most:g} y {highest:g}, pero el SRC ({name}) está en grados. Establezca el SRC en que están realmente.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The grid has one cell of unknown size. Downscale it as a station instead.</source>
      <translation>La cuadrícula tiene una sola celda, de tamaño desconocido. Reduzca su escala como si fuera una estación.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>It has {columns:,} by {rows:,} cells, and the limit is {most_cells_read:,}. Clip it to your region.</source>
      <translation>Tiene {columns:,} por {rows:,} celdas, y el límite es {most_cells_read:,}. Recorte los datos a su región.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>It has {layers:,} times, and the limit is {most_layers:,}. Cut out a period.</source>
      <translation>Tiene {layers:,} fechas, y el límite es {most_layers:,}. Extraiga un periodo.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The file does not say which CRS its coordinates are in. Set the CRS.</source>
      <translation>El archivo no indica en qué SRC están sus coordenadas. Establezca el SRC.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The grid has its own CRS, {name}, so {crs} was not used.</source>
      <translation>La cuadrícula tiene su propio SRC, {name}, así que no se usó {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The {name} coordinates lie {least:g} to {most:g} apart, but a raster needs an even spacing. Regrid the file first.</source>
      <translation>Las coordenadas {name} distan entre sí de {least:g} a {most:g}, pero un ráster necesita un espaciado uniforme. Remuestree antes el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The {name} coordinates are not quite even. Cells were moved by up to {off:.0%} of a cell.</source>
      <translation>Las coordenadas {name} no son del todo uniformes. Las celdas se movieron hasta un {off:.0%} de una celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>filling gaps from other stations</source>
      <translation>rellenar huecos con otras estaciones</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>filling gaps from a series' own past and future</source>
      <translation>rellenar huecos con el pasado y el futuro de la propia serie</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>random fields and sites</source>
      <translation>campos aleatorios y sitios</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>synthetic series</source>
      <translation>series sintéticas</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>Choose a model file that Stochos wrote, or fit a new one.</source>
      <translation>Elija un archivo de modelo escrito por Stochos, o ajuste uno nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>Correct the file, or fit a new model.</source>
      <translation>Corrija el archivo, o ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a file of at most {size} GB. {remedy}</source>
      <translation>{name} no es un archivo de {size} GB como máximo. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>The model {path} cannot be read: {strerror}. Check the path.</source>
      <translation>No se puede leer el modelo {path}: {strerror}. Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a JSON file ({error}). {remedy}</source>
      <translation>{name} no es un archivo JSON ({error}). {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a Stochos model. {remedy}</source>
      <translation>{name} no es un modelo de Stochos. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} has format version {version}, and this Stochos reads up to version {format_version}. Update the plugin.</source>
      <translation>{name} tiene la versión de formato {version}, y este Stochos lee hasta la versión {format_version}. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>another purpose</source>
      <translation>otro fin</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is a model for {found}, but one for {purpose} is needed. {remedy}</source>
      <translation>{name} es un modelo para {found}, pero hace falta uno para {purpose}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{error} is missing or unknown</source>
      <translation>{error} falta o no se reconoce</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>The model {name} is damaged: {cause}. {remedy}</source>
      <translation>El modelo {name} está dañado: {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It cannot be read as NetCDF ({error}). Check that it is whole.</source>
      <translation>No se puede leer como NetCDF ({error}). Compruebe que está completo.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It was cut short: its values need {needed:,} bytes. Get a whole copy.</source>
      <translation>Está truncado: sus valores necesitan {needed:,} bytes. Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>No variable has a time and two axes in space. Choose a file with gridded rain.</source>
      <translation>Ninguna variable tiene un tiempo y dos ejes espaciales. Elija un archivo con lluvia en cuadrícula.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>There is no grid variable '{name}'.</source>
      <translation>No hay ninguna variable de cuadrícula '{name}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It is unclear which variable is the rain.</source>
      <translation>No está claro qué variable es la lluvia.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Set the variable to one of: {maps}.</source>
      <translation>Indique como variable una de estas: {maps}.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Reading the variable {name}.</source>
      <translation>Leyendo la variable {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>None of the dimensions of {name} ({dimensions}) has {axis} coordinates. Give a file with one-dimensional time, x and y coordinates; regrid a curvilinear one first.</source>
      <translation>Ninguna de las dimensiones de {name} ({dimensions}) tiene coordenadas {axis}. Aporte un archivo con coordenadas unidimensionales de tiempo, x e y; si es curvilíneo, remuestréelo antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>{name} has the dimensions {names}, but needs time, y and x, and no other longer than 1. Extract one member or level first.</source>
      <translation>{name} tiene las dimensiones {names}, pero necesita las de tiempo, y, x, y ninguna otra de longitud mayor que 1. Extraiga antes un solo miembro o nivel.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Some of the coordinates in {name} or {y_name} are missing. Fill them in.</source>
      <translation>Faltan algunas coordenadas en {name} o {y_name}. Complételas.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>The coordinate {name} is in {unit}, which does not suit the CRS ({crs}). Set the CRS that it is really in.</source>
      <translation>La coordenada {name} está en {unit}, lo que no concuerda con el SRC ({crs}). Establezca el SRC en que está realmente.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>In {name} the cells do not lie where the file's {lon_name} and {lat_name} put them, so either the CRS or the file is wrong. Check the map against a known place.</source>
      <translation>En {name} las celdas no están donde las sitúan {lon_name} y {lat_name} del archivo, así que el SRC o el archivo son erróneos. Contraste el mapa con un lugar conocido.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>The values of {name} cannot be read ({error}). Get a whole copy.</source>
      <translation>No se pueden leer los valores de {name} ({error}). Obtenga una copia completa.</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a distribution does not suit a variable that is {kind}</source>
      <translation>una distribución no es adecuada para una variable {kind}</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a {name} distribution runs from {least:g} to {limit:g}</source>
      <translation>una distribución {name} va de {least:g} a {limit:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>an empirical distribution does not rise</source>
      <translation>una distribución empírica no es creciente</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>it has more than {most_lags} lags</source>
      <translation>tiene más de {most_lags} desfases</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a covariance matrix is not symmetric</source>
      <translation>una matriz de covarianza no es simétrica</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a covariance matrix is not positive definite</source>
      <translation>una matriz de covarianza no es definida positiva</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>the lags make the process grow without end</source>
      <translation>los desfases hacen que el proceso crezca sin límite</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name} counts its steps, and must then hold only numbers and empty cells ({error}). Correct that.</source>
      <translation>{name} numera sus pasos, y por eso solo debe contener números y celdas vacías ({error}). Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name} needs a name of its own for each column. Correct its header.</source>
      <translation>{name} necesita un nombre distinto para cada columna. Corrija su encabezado.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name}: Row {row} should hold step {step} and numbers. Give every step a row, in order, with an empty cell for a gap.</source>
      <translation>{name}: La fila {row} debería contener el paso {step} y números. Dé una fila a cada paso, en orden, con una celda vacía para cada hueco.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>GDAL failed to write it or to read it back</source>
      <translation>GDAL no pudo escribirlo o volver a leerlo</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>its tags are missing</source>
      <translation>faltan sus etiquetas</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>The mask has no CRS, so its place is unknown. Set the layer's CRS.</source>
      <translation>La máscara no tiene SRC, así que se desconoce su ubicación. Establezca el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>The mask has no feature with a geometry. Check its filter and selection.</source>
      <translation>La máscara no tiene ningún objeto con geometría. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>No cell has its centre inside the mask. Check that the mask overlaps the grid, and that it is larger than a cell.</source>
      <translation>Ninguna celda tiene su centro dentro de la máscara. Compruebe que la máscara se superpone a la cuadrícula y que es mayor que una celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/runs.py" />
      <source>Its record was written by a later Stochos. Update the plugin.</source>
      <translation>Su ficha de ejecución la escribió un Stochos más reciente. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../engine/io/runs.py" />
      <source>Its record is damaged.</source>
      <translation>Su ficha de ejecución está dañada.</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>the volatility must have a weight for each span</source>
      <translation>la volatilidad debe tener un peso por cada lapso</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>a memory grows without end, or has a variance far from 1</source>
      <translation>una memoria crece sin límite, o tiene una varianza muy distinta de 1</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>spans or weights are more than {most_terms}, or below {least:g}</source>
      <translation>los lapsos o los pesos son más de {most_terms}, o menores que {least:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>site layer</source>
      <translation>capa de sitios</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>The site layer has these ids more than once: {repeated}. Choose a field that is unique.</source>
      <translation>La capa de sitios tiene estos id más de una vez: {repeated}. Elija un campo de valores únicos.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>Sites {names} do not lie on the Earth. Check the layer's CRS.</source>
      <translation>Los sitios {names} no caen sobre la Tierra. Compruebe el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>The site layer has {count:,} features; {most:,} can be simulated together. Select fewer, or generate random fields and take their zonal statistics.</source>
      <translation>La capa de sitios tiene {count:,} objetos; se pueden simular {most:,} a la vez. Seleccione menos, o genere campos aleatorios y calcule sus estadísticas de zona.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>Site {name} is neither one point nor a polygon with an area. Correct or remove it.</source>
      <translation>El sitio {name} no es ni un solo punto ni un polígono con área. Corríjalo o quítelo.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>{name}: the cell at {cell} has {value:g} {when}, but rain cannot be negative. If the value marks gaps, declare it as the file's no-data value.</source>
      <translation>{name}: la celda en {cell} tiene {value:g} {when}, pero la lluvia no puede ser negativa. Si el valor marca huecos, declárelo como valor sin datos del archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>{name}: the cell at {cell} has two different values {when}. Keep one layer for each time.</source>
      <translation>{name}: la celda en {cell} tiene dos valores distintos {when}. Conserve una sola capa por fecha.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>at {time}</source>
      <translation>en {time}</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>in band {step}</source>
      <translation>en la banda {step}</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>In {name} these values were taken as codes for gaps: {codes}.</source>
      <translation>En {name}, estos valores se tomaron como códigos de hueco: {codes}.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>By its unit, {name} holds {year:,.4g} mm of rain a year, which is hard to believe. Check the unit, and that each value is the rain of its own step only.</source>
      <translation>Según su unidad, {name} contiene {year:,.4g} mm de lluvia al año, lo que es poco creíble. Compruebe la unidad, y que cada valor es solo la lluvia de su propio paso.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>Reading this grid needs {size:.1f} GB of free space in {folder}. Free that much, or give a mask with fewer cells.</source>
      <translation>Leer esta cuadrícula necesita {size:.1f} GB libres en {folder}. Libere ese espacio, o indique una máscara con menos celdas.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Free some disk space, or choose another disk. No output was changed.</source>
      <translation>Libere espacio en el disco, o elija otro disco. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{name} could not be written whole ({cause}). Free some disk space, or choose another disk. No output was changed.</source>
      <translation>No se pudo escribir {name} por completo ({cause}). Libere espacio en el disco, o elija otro disco. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{path} cannot be written: {cause}. Choose an existing folder that you may write to, on a disk with free space.</source>
      <translation>No se puede escribir {path}: {cause}. Elija una carpeta existente en la que pueda escribir, en un disco con espacio libre.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{path} cannot be replaced: {cause}. If it is open in QGIS or another program, close it there, or choose another name. No output was changed.</source>
      <translation>No se puede reemplazar {path}: {cause}. Si está abierto en QGIS o en otro programa, ciérrelo allí, o elija otro nombre. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is a folder. Give the name of a file.</source>
      <translation>La salida {path} es una carpeta. Indique el nombre de un archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is no ordinary file. Give the name of a file.</source>
      <translation>La salida {path} no es un archivo normal. Indique el nombre de un archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is read-only. Choose another name.</source>
      <translation>La salida {path} es de solo lectura. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The grid has {columns:,} by {rows:,} cells of size {cell_width:g}.</source>
      <translation>La cuadrícula tiene {columns:,} por {rows:,} celdas de tamaño {cell_width:g}.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The mask reaches far beyond the stations. Out there the surface tends to their mean.</source>
      <translation>La máscara llega mucho más allá de las estaciones. Allí la superficie tiende a la media de estas.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The mask lies outside the CRS of the map ({name}). Check its own CRS.</source>
      <translation>La máscara queda fuera del SRC del mapa ({name}). Compruebe su propio SRC.</translation>
    </message>
    <message>
      <location filename="../engine/io/synthetic_out.py" />
      <source>Each realisation is too long to be sent from the cluster, so they are made on this computer. To use the cluster, ask for more and shorter ones.</source>
      <translation>Cada realización es demasiado larga para enviarla desde el clúster, así que se generan en este equipo. Para usar el clúster, pida más realizaciones y más cortas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/aligned.py" />
      <source>Row {number} has fewer cells than others, and the spaces do not show which is missing. Write NA for each gap, or save the table as CSV.</source>
      <translation>La fila {number} tiene menos celdas que otras, y los espacios no muestran cuál falta. Escriba NA en cada hueco, o guarde la tabla como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/cells.py" />
      <source>Row {row}, column {name}: '{cell}' {cause}</source>
      <translation>Fila {row}, columna {name}: '{cell}' {cause}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>A time zone needs real dates from 1685 to 2255. Clear the time zone (TIME_ZONE).</source>
      <translation>Una zona horaria necesita fechas reales de 1685 a 2255. Deje vacía la zona horaria (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>The time zone '{zone}' is unknown. Name it like Europe/Amsterdam.</source>
      <translation>La zona horaria '{zone}' es desconocida. Escríbala como Europe/Amsterdam.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>Row {row} has a time that clocks in {zone} skipped. If the times do not follow daylight saving, clear the time zone (TIME_ZONE).</source>
      <translation>La fila {row} tiene una hora que no existió en {zone} por el cambio de hora. Si las horas no siguen el horario de verano, deje vacía la zona horaria (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>The times of {zone} were moved to its standard time, UTC{offset:+g}.</source>
      <translation>Las horas de {zone} se pasaron a su hora estándar, UTC{offset:+g}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>{first} to {last}</source>
      <translation>{first} a {last}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>Most times lie on steps of {step} from {hour:02d}:{minute:02d}. These stations were read earlier (−) or later (+), and each reading was put in the step that it overlaps most: {names}.</source>
      <translation>La mayoría de las fechas caen en pasos de {step} desde las {hour:02d}:{minute:02d}. Estas estaciones se leyeron antes (−) o después (+), y cada lectura se asignó al paso con el que más se solapa: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>gaps</source>
      <translation>huecos</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>traces of rain, which count as zero</source>
      <translation>trazas de lluvia, que cuentan como cero</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>The values {code:g}, {count:,} in all, were taken as {meaning}.</source>
      <translation>Los valores {code:g}, {count:,} en total, se tomaron como {meaning}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>The value {code:g} was taken as a code for a gap, at stations {names}.</source>
      <translation>El valor {code:g} se tomó como código de hueco, en las estaciones {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Column 1 has no name. Give it one, or remove it.</source>
      <translation>La columna 1 no tiene nombre. Dele uno, o quítela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The table was read as long, with the ids of its stations in the column '{station}'.</source>
      <translation>La tabla se leyó como larga, con los id de sus estaciones en la columna '{station}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The column '{name}' has another id in every row. Remove it if it holds row numbers.</source>
      <translation>La columna '{name}' tiene un id distinto en cada fila. Quítela si contiene números de fila.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>is no station id. Add it or remove the row.</source>
      <translation>no es un id de estación. Añádalo o quite la fila.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>is no variable. Add it or remove the row.</source>
      <translation>no es una variable. Añádala o quite la fila.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>There is no column of values beside the time. Check the file.</source>
      <translation>No hay ninguna columna de valores además del tiempo. Compruebe el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns describe the stations, and are not series: {names}.</source>
      <translation>Estas columnas describen las estaciones, y no son series: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns were taken as flags or remarks, and not applied to the values: {flags}.</source>
      <translation>Estas columnas se tomaron como marcas o comentarios, y no se aplicaron a los valores: {flags}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns hold no number, and were left out: {names}.</source>
      <translation>Estas columnas no contienen ningún número, y se excluyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>a spreadsheet's serial dates</source>
      <translation>fechas numéricas de hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>MATLAB's date numbers</source>
      <translation>números de fecha de MATLAB</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>Unix times in UTC</source>
      <translation>tiempos Unix en UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>is not a time like the others. Correct it.</source>
      <translation>no es una fecha como las demás. Corríjala.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>The times were read as {name}, so that {example} is {first}.</source>
      <translation>Las fechas se leyeron como {name}, de modo que {example} es {first}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>the order of day and month (DATE_ORDER, among the advanced parameters)</source>
      <translation>el orden de día y mes (DATE_ORDER, en los parámetros avanzados)</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Times such as {example} span two years. Each was put at 1 January of its first.</source>
      <translation>Fechas como {example} abarcan dos años. Cada una se situó en el 1 de enero del primero.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>may be a month with its day or its year. Write the year in full.</source>
      <translation>puede ser un mes con su día o con su año. Escriba el año completo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Years of two digits were read as {least} to {most}. If that is wrong, write them in full.</source>
      <translation>Los años de dos cifras se leyeron como de {least} a {most}. Si no es así, escríbalos completos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The dates follow a 360-day calendar.</source>
      <translation>Las fechas siguen un calendario de 360 días.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>No leap year has a 29 February, so the dates were read on a 365-day calendar.</source>
      <translation>Ningún año bisiesto tiene 29 de febrero, así que las fechas se leyeron con un calendario de 365 días.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Every year has a 29 February, so the dates were read on a 366-day calendar.</source>
      <translation>Todos los años tienen 29 de febrero, así que las fechas se leyeron con un calendario de 366 días.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The dates are evenly spaced on the {name} calendar alone, and were read on it.</source>
      <translation>Las fechas solo son equidistantes en el calendario {name}, y se leyeron con él.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>day first</source>
      <translation>con el día primero</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>month first</source>
      <translation>con el mes primero</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>year first</source>
      <translation>con el año primero</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Dates such as {example} were read {order}, which alone gives a regular record. If that is wrong, set {option}.</source>
      <translation>Fechas como {example} se leyeron {order}, lo único que da un registro regular. Si no es así, indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The date {example} could begin or end with its year. Write it in full, or set {option}.</source>
      <translation>La fecha {example} podría empezar o terminar por el año. Escríbalo completo, o indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The date {example} and all others could be day first or month first. Set {option}.</source>
      <translation>La fecha {example} y todas las demás podrían llevar primero el día o el mes. Indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>is spelt unlike the date before it, and the dates jump at such places. A spreadsheet may have swapped day and month in some. Go back to the original file.</source>
      <translation>está escrita de forma distinta a la fecha anterior, y las fechas saltan en esos puntos. Una hoja de cálculo puede haber intercambiado el día y el mes en algunas. Vuelva al archivo original.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>{line_count:,} rows pass the limit of {most_rows:,}. Split it by station or period.</source>
      <translation>{line_count:,} filas superan el límite de {most_rows:,}. Divida el archivo por estación o por periodo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {count} is too long for a table. Check that the right file was chosen.</source>
      <translation>La línea {count} es demasiado larga para una tabla. Compruebe que eligió el archivo correcto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>a quote is not closed</source>
      <translation>hay unas comillas sin cerrar</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {number} cannot be read: {error}. Correct it, or save the file as CSV.</source>
      <translation>No se puede leer la línea {number}: {error}. Corríjala, o guarde el archivo como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>The header comes again below a note. All its parts were read as one table: {shown}.</source>
      <translation>El encabezado se repite debajo de una nota. Todas las partes se leyeron como una sola tabla: {shown}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>These rows hold no time and were skipped: {shown}.</source>
      <translation>Estas filas no contienen fecha y se omitieron: {shown}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>A second table starts at row {number}. Give each table a file of its own.</source>
      <translation>Una segunda tabla empieza en la fila {number}. Ponga cada tabla en su propio archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>Row {row} has {count} cells and the header has {width}. Give every row one cell for each column, and put quotes around a cell that holds the separator.</source>
      <translation>La fila {row} tiene {count} celdas y el encabezado tiene {width}. Dé a cada fila una celda por columna, y ponga entre comillas las celdas que contengan el separador.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>These rows end early, and their last columns were taken as gaps: {names}.</source>
      <translation>Estas filas terminan antes de tiempo, y sus últimas columnas se tomaron como huecos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>It has no rows below a header. Check that the right file was chosen.</source>
      <translation>No tiene filas debajo de un encabezado. Compruebe que eligió el archivo correcto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>Several rows could be the header. Row {number} ({cells}) was taken.</source>
      <translation>Varias filas podrían ser el encabezado. Se tomó la fila {number} ({cells}).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>No time column was found among {names}. Name it 'time', and write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>No se encontró ninguna columna de tiempo entre {names}. Llámela 'time', y escriba las fechas como 2020-12-31 o 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>The first row holds data. Add a header: 'time', then the id of each station.</source>
      <translation>La primera fila contiene datos. Añada un encabezado: 'time' y luego el id de cada estación.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>The table has no header, so its columns were named by their position.</source>
      <translation>La tabla no tiene encabezado, así que sus columnas se nombraron por su posición.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/inputs.py" />
      <source>the DataFrame</source>
      <translation>el DataFrame</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/inputs.py" />
      <source>The layer has no header: its filter or selection may hide it. Give the file itself.</source>
      <translation>La capa no tiene encabezado: su filtro o su selección pueden ocultarlo. Indique el propio archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/places.py" />
      <source>These stations have no longitude and latitude in decimal degrees: {names}.</source>
      <translation>Estas estaciones no tienen longitud y latitud en grados decimales: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{number:g} in row {row}</source>
      <translation>{number:g} en la fila {row}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Values clash at {count:,} times, first at {names}.</source>
      <translation>Hay valores contradictorios en {count:,} fechas, primero en {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Keep one row for each station and time.</source>
      <translation>Conserve una sola fila por estación y fecha.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>If a column tells the rows apart, name it 'station' or 'hour'.</source>
      <translation>Si una columna distingue las filas, llámela 'station' u 'hour'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>If the times follow daylight saving, set their time zone (TIME_ZONE) in 'Import series'.</source>
      <translation>Si las horas siguen el horario de verano, indique su zona horaria (TIME_ZONE) en 'Importar series'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Station {station} has two different values at {time}: {both}.</source>
      <translation>La estación {station} tiene dos valores distintos en {time}: {both}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>There is no variable '{asked}'</source>
      <translation>No hay ninguna variable '{asked}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>There are several variables</source>
      <translation>Hay varias variables</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>{found}. In 'Import series', set the variable (VARIABLE) to one of: {names}.</source>
      <translation>{found}. En 'Importar series', indique como variable (VARIABLE) una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rollover.py" />
      <source>is the date of a day that runs on past midnight. Give each time the date of its own calendar day.</source>
      <translation>es la fecha de un día que continúa pasada la medianoche. Dé a cada hora la fecha de su propio día del calendario.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rollover.py" />
      <source>starts a January within the year, as in a water year. Give each row its calendar year.</source>
      <translation>inicia un enero a mitad del año, como en un año hidrológico. Dé a cada fila su año calendario.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>Several sheets hold a table</source>
      <translation>Varias hojas contienen una tabla</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>There is no sheet '{sheet}'</source>
      <translation>No hay ninguna hoja '{sheet}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>{found}. In 'Import series', set the sheet (SHEET) to one of: {names}.</source>
      <translation>{found}. En 'Importar series', indique como hoja (SHEET) una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The table is on the sheet '{sheet}'.</source>
      <translation>La tabla está en la hoja '{sheet}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>Its {count:,} rows reach to column {width:,}. Clear the cells beside the table.</source>
      <translation>Sus {count:,} filas llegan hasta la columna {width:,}. Borre las celdas situadas junto a la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The workbook is damaged ({error}). Open it, and save it again.</source>
      <translation>El libro está dañado ({error}). Ábralo y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>it has more rows than a sheet can</source>
      <translation>tiene más filas de las que admite una hoja</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The cell {cell} holds a formula with no result. Open the workbook in a spreadsheet program, and save it again.</source>
      <translation>La celda {cell} contiene una fórmula sin resultado. Abra el libro en un programa de hojas de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>Row {row} has the time {stray}, far from the others, of which {nearest} is the nearest.</source>
      <translation>La fila {row} tiene la fecha {stray}, muy alejada de las demás, de las que {nearest} es la más cercana.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{found} Correct its year, or remove it.</source>
      <translation>{found} Corrija su año, o quítela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{found} Check its year.</source>
      <translation>{found} Compruebe su año.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>The times mark the end of their step: {first} stands for the {step} from {time}.</source>
      <translation>Las fechas marcan el fin de su paso: {first} representa el paso de {step} desde {time}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{first} was taken to stand for the {step} from {time}, and the other times likewise.</source>
      <translation>Se consideró que {first} representa el paso de {step} desde {time}, y lo mismo las demás fechas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>There is no row for {absent:,} of its {count:,} steps. They count as gaps, not as zero.</source>
      <translation>No hay fila para {absent:,} de sus {count:,} pasos. Cuentan como huecos, no como cero.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>The step is {step}, but for a time these stations report at a longer one: {names}. Each value was taken to cover {step}; remove any longer totals.</source>
      <translation>El paso es {step}, pero durante un tiempo estas estaciones dan datos con uno más largo: {names}. Se consideró que cada valor abarca {step}; quite los totales más largos, si los hay.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>Write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>Escriba las fechas como 2020-12-31 o 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>does not exist. {remedy}</source>
      <translation>no existe. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>does not exist as a date. Correct or remove it.</source>
      <translation>no existe como fecha. Corríjala o quítela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>cannot be read as a time. {remedy}</source>
      <translation>no se puede leer como fecha. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is not a time like the others. {remedy}</source>
      <translation>no es una fecha como las demás. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is not a time of day. Write it like 18:00.</source>
      <translation>no es una hora del día. Escríbala como 18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is no {part}. Give a whole number from {least} to {most}.</source>
      <translation>no es un valor válido de {part}. Indique un número entero de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>Some times are 00:00 and some 24:00. Both were read as the start of a step.</source>
      <translation>Algunas horas son 00:00 y otras 24:00. Ambas se leyeron como el inicio de un paso.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>The times have different UTC offsets. All were moved to the smallest one.</source>
      <translation>Las horas tienen distintos desfases respecto a UTC. Todas se pasaron al menor.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>days</source>
      <translation>días</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The column '{station}' was read as ids, but no two of its stations have a value at the same time. If it holds flags or measurements, give it another name.</source>
      <translation>La columna '{station}' se leyó como id, pero no hay dos de sus estaciones con valor en la misma fecha. Si contiene marcas o mediciones, dele otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>These ids look alike but were read as different stations: {names}. If they are one station, give it one spelling.</source>
      <translation>Estos id se parecen, pero se leyeron como estaciones distintas: {names}. Si son una sola estación, escríbala siempre igual.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>These look like different variables, but were read as stations: {ids}. To take one, set the variable (VARIABLE) in 'Import series'.</source>
      <translation>Parecen variables distintas, pero se leyeron como estaciones: {ids}. Para tomar una, indique la variable (VARIABLE) en 'Importar series'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The column '{name}' has one number throughout, and was read as a station. If that is an id, name the column 'station'.</source>
      <translation>La columna '{name}' tiene siempre el mismo número, y se leyó como una estación. Si es un id, llame a la columna 'station'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The columns {station} to {other} were read as stations. If they are {parts}, name them like '{example}'.</source>
      <translation>Las columnas {station} a {other} se leyeron como estaciones. Si son {parts}, deles nombres como '{example}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is an archive or NetCDF, and not a text table. Read it with 'Import series'.</source>
      <translation>Es un archivo comprimido o NetCDF, y no una tabla de texto. Léalo con 'Importar series'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is not a text table, or is damaged at line {line}. Save it as CSV or .xlsx.</source>
      <translation>No es una tabla de texto, o está dañado en la línea {line}. Guárdelo como CSV o .xlsx.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It holds more than the limit of {size:g} GiB. Split it by station or period.</source>
      <translation>Supera el límite de {size:g} GiB. Divídalo por estación o por periodo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>the encoding (ENCODING) in 'Import series', such as cp1252 or cp1253</source>
      <translation>la codificación (ENCODING) en 'Importar series', como cp1252 o cp1253</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>The encoding '{encoding}' is unknown. Correct {option}.</source>
      <translation>La codificación '{encoding}' es desconocida. Corrija {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is not {encoding} text ({error}). Save it as UTF-8, or set {option}.</source>
      <translation>No es texto {encoding} ({error}). Guárdelo como UTF-8, o indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>{name} is not UTF-8 and was read as Windows-1252. If its ids look wrong, set {option}.</source>
      <translation>{name} no es UTF-8 y se leyó como Windows-1252. Si sus id se ven mal, indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>The times were taken from the column '{stamps}', and not from {rivals}.</source>
      <translation>Las fechas se tomaron de la columna '{stamps}', y no de {rivals}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>These columns were taken as numbers of periods, and left out: {periods}.</source>
      <translation>Estas columnas se tomaron como números de periodo, y se excluyeron: {periods}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>No time column was found among {samples}. Name it 'time', and write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>No se encontró ninguna columna de tiempo entre {samples}. Llámela 'time', y escriba las fechas como 2020-12-31 o 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>The columns '{stamps}' and '{name}' hold different times. Give each record a file of its own, and import their folder.</source>
      <translation>Las columnas '{stamps}' y '{name}' contienen fechas distintas. Ponga cada registro en su propio archivo, e importe su carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>year</source>
      <translation>año</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>day</source>
      <translation>día</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>day of year</source>
      <translation>día del año</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>hour</source>
      <translation>hora</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>minute</source>
      <translation>minuto</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>second</source>
      <translation>segundo</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>The column '{name}' gives the {part}, but none gives the {needed}. Add one.</source>
      <translation>La columna '{name}' da el dato de {part}, pero ninguna da el de {needed}. Añada una.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>A series needs a time column, a column of values and some rows. Check the file.</source>
      <translation>Una serie necesita una columna de tiempo, una columna de valores y algunas filas. Compruebe el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>Column {column} has no name. Give it one in the header, or remove it.</source>
      <translation>La columna {column} no tiene nombre. Dele uno en el encabezado, o quítela.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>This is an ensemble. Keep the rows of one realisation, and remove that column.</source>
      <translation>Es un conjunto. Conserve las filas de una realización, y quite esa columna.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>Column names are repeated: {stations}. Give each station its own id.</source>
      <translation>Hay nombres de columna repetidos: {stations}. Dé a cada estación su propio id.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>The table has a column for each {part}.</source>
      <translation>La tabla tiene una columna por cada {part}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>There is no year to the left of the months. Add a column 'year'.</source>
      <translation>No hay ningún año a la izquierda de los meses. Añada una columna 'year'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>does not show in which year each month of its row lies. Start the months with January, or write a water year like 1990-91.</source>
      <translation>no indica a qué año pertenece cada mes de su fila. Empiece los meses por enero, o escriba el año hidrológico como 1990-91.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>set the decimal mark (DECIMAL_MARK) in 'Import series'</source>
      <translation>indique el separador decimal (DECIMAL_MARK) en 'Importar series'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>Row {row}, column {column}: '{text}'</source>
      <translation>Fila {row}, columna {column}: '{text}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>Row {row}, column {column}: '{value}' is not a number. Leave the cell empty for a gap.</source>
      <translation>Fila {row}, columna {column}: '{value}' no es un número. Para un hueco, deje vacía la celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} was read as having a thousands mark. If it has none, {option}.</source>
      <translation>{place} se leyó como si tuviera separador de miles. Si no lo tiene, {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} may have a decimal mark or a thousands mark. Write it like 1234.5, or {option}.</source>
      <translation>{place} puede tener un separador decimal o de miles. Escríbalo como 1234.5, o {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} was read as having a decimal point. If it marks thousands, {option}.</source>
      <translation>{place} se leyó como si tuviera punto decimal. Si el punto separa miles, {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} has a decimal comma, and other numbers a point. Both were read.</source>
      <translation>{place} tiene coma decimal, y otros números, punto. Se leyeron ambos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} is not a number. Write it like 1234.5, leave the cell empty for a gap, or name it as a code (MISSING_CODES or TRACE_CODES) in 'Import series'.</source>
      <translation>{place} no es un número. Escríbalo como 1234.5, deje vacía la celda si es un hueco, o declárelo como código (MISSING_CODES o TRACE_CODES) en 'Importar series'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} may mean a gap or a dry step, as the table has no zero. In 'Import series', name it as a code for a gap (MISSING_CODES) or for zero (TRACE_CODES).</source>
      <translation>{place} puede significar un hueco o un paso seco, pues la tabla no tiene ceros. En 'Importar series', declárelo como código de hueco (MISSING_CODES) o de cero (TRACE_CODES).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} and its like, {count:,} in all, were taken as {meaning}.</source>
      <translation>{place} y sus semejantes, {count:,} en total, se tomaron como {meaning}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The station layer must have one point for each feature. Choose a point layer.</source>
      <translation>La capa de estaciones debe tener un punto por objeto. Elija una capa de puntos.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The station layer has no field '{field}'. Choose one of its fields.</source>
      <translation>La capa de estaciones no tiene el campo '{field}'. Elija uno de sus campos.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Station {name} has '{text}' in the field '{field}'. Give a plain number, such as 8.5.</source>
      <translation>La estación {name} tiene '{text}' en el campo '{field}'. Indique un número simple, como 8.5.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no field '{id_field}'. Choose one of: {fields}.</source>
      <translation>La {role} no tiene el campo '{id_field}'. Elija uno de estos: {fields}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The field '{field}' of the {role} is empty. Choose the field that holds the ids.</source>
      <translation>El campo '{field}' de la {role} está vacío. Elija el campo que contiene los id.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Features of the {role} with no '{field}' were skipped: {count}.</source>
      <translation>Se omitieron objetos de la {role} sin '{field}': {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The ids of the {role} are taken from the field '{field}'.</source>
      <translation>Los id de la {role} se toman del campo '{field}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no feature with a geometry. Check its filter and selection.</source>
      <translation>La {role} no tiene ningún objeto con geometría. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no CRS, so its distances are unknown. Set the layer's CRS.</source>
      <translation>La {role} no tiene SRC, así que se desconocen sus distancias. Establezca el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Features of the {role} with no geometry were skipped: {count}.</source>
      <translation>Se omitieron objetos de la {role} sin geometría: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>in the layer's CRS ({name}). Set the CRS that the coordinates are really in.</source>
      <translation>en el SRC de la capa ({name}). Establezca el SRC en que están realmente las coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Stations {names} do not lie on the Earth {remedy}</source>
      <translation>Las estaciones {names} no caen sobre la Tierra {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The coordinates of the stations look like degrees, but count as lengths {remedy}</source>
      <translation>Las coordenadas de las estaciones parecen grados, pero cuentan como distancias {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>{source} cannot be read as a vector layer ({error}). Check the path.</source>
      <translation>No se puede leer {source} como capa vectorial ({error}). Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The fields '{best}' and '{rival}' match the ids of the series equally well, but put them at different places. Choose the field that holds the ids.</source>
      <translation>Los campos '{best}' y '{rival}' coinciden igual de bien con los id de la serie, pero los sitúan en lugares distintos. Elija el campo que contiene los id.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/ensembles.py" />
      <source>generator</source>
      <translation>generador</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fields.py" />
      <source>The bounds must be left, bottom, right and top, with the crs that they are in.</source>
      <translation>Los límites (bounds) deben ser izquierda, abajo, derecha y arriba, con el crs en que están.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fields.py" />
      <source>The argument cell_size is {cell_size!r}. Give more than zero, or leave it out.</source>
      <translation>El argumento cell_size es {cell_size!r}. Indique un valor mayor que cero, u omítalo.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>{output} is also an input or another output. Choose another file.</source>
      <translation>{output} es también una entrada u otra salida. Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>'{crs}' is not a known CRS. Give a code such as EPSG:3035.</source>
      <translation>'{crs}' no es un SRC conocido. Indique un código como EPSG:3035.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is {value!r}. Give a whole number, {least} or more.</source>
      <translation>El argumento {name} es {value!r}. Indique un número entero, {least} o más.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is {value!r}. Give a number, zero or more.</source>
      <translation>El argumento {name} es {value!r}. Indique un número, cero o más.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is a {type_name}. Pass it through {reader}.</source>
      <translation>El argumento {name} es de tipo {type_name}. Páselo por {reader}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>{path} cannot be written in that format. End its name with {suffix}.</source>
      <translation>No se puede escribir {path} en ese formato. Termine su nombre con {suffix}.</translation>
    </message>
    <message>
      <location filename="../engine/language.py" />
      <source>The texts of Stochos were translated by machine. Where one is unclear, the English holds.</source>
      <translation>Los textos de Stochos se han traducido automáticamente. Si alguno no está claro, prevalece el inglés.</translation>
    </message>
    <message>
      <location filename="../engine/limits.py" />
      <source>{stations:,} stations pass the limit of {most_stations:,}. Use fewer stations.</source>
      <translation>{stations:,} estaciones superan el límite de {most_stations:,}. Use menos estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/limits.py" />
      <source>{steps:,} steps by {stations:,} stations pass the limit of {most_values:,} values. Use fewer stations or a shorter period.</source>
      <translation>{steps:,} pasos por {stations:,} estaciones superan el límite de {most_values:,} valores. Use menos estaciones o un periodo más corto.</translation>
    </message>
    <message>
      <location filename="../engine/monitor.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Cancelado. No se escribió ninguna salida.</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>January</source>
      <translation>enero</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>February</source>
      <translation>febrero</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>March</source>
      <translation>marzo</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>April</source>
      <translation>abril</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>May</source>
      <translation>mayo</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>June</source>
      <translation>junio</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>July</source>
      <translation>julio</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>August</source>
      <translation>agosto</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>September</source>
      <translation>septiembre</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>October</source>
      <translation>octubre</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>November</source>
      <translation>noviembre</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>December</source>
      <translation>diciembre</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jan</source>
      <translation>ene</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Feb</source>
      <translation>feb</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Mar</source>
      <translation>mar</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Apr</source>
      <translation>abr</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jun</source>
      <translation>jun</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jul</source>
      <translation>jul</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Aug</source>
      <translation>ago</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Sep</source>
      <translation>sep</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Oct</source>
      <translation>oct</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Nov</source>
      <translation>nov</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Dec</source>
      <translation>dic</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Flagged values that are blank in the cleaned series: {count:,}.</source>
      <translation>Valores marcados que quedan en blanco en la serie depurada: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Totals that are spread over their steps in the cleaned series: {count:,} by the neighbours' pattern and {even:,} evenly. Spread values understate peaks and dry steps.</source>
      <translation>Totales repartidos entre sus pasos en la serie depurada: {count:,} según el patrón de las vecinas y {even:,} por igual. Los valores repartidos subestiman los picos y los pasos secos.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>The cleaned series lacks the highest value of these stations: {peaks}. Check them in the flags, because a design without a real extreme is too small.</source>
      <translation>A la serie depurada le falta el valor más alto de estas estaciones: {peaks}. Revíselos en las marcas, porque un diseño que omite un extremo real se queda corto.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Flagged values that stay in the cleaned series: {names}. To blank them too, choose their checks.</source>
      <translation>Valores marcados que permanecen en la serie depurada: {names}. Para borrarlos también, elija sus controles.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>The variable is skewed like flow or wind and has few negative values, so these are taken to be impossible. If they are real, set the kind of variable to unbounded.</source>
      <translation>La variable es asimétrica como el caudal o el viento y tiene pocos valores negativos, así que estos se consideran imposibles. Si son reales, elija 'No acotada' como tipo de variable.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>below the least possible value, {least:g}</source>
      <translation>por debajo del valor mínimo posible, {least:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>above the greatest possible value, {most:g}</source>
      <translation>por encima del valor máximo posible, {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>negative, which this kind of variable cannot be</source>
      <translation>por debajo de cero, algo imposible en este tipo de variable</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>far beyond every other value of the record</source>
      <translation>muy lejos de todos los demás valores del registro</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>The value {value} is {fault}.</source>
      <translation>El valor {value} está {fault}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>These values, such as {value}, are {fault}.</source>
      <translation>Estos valores, como {value}, están {fault}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/infilling.py" />
      <source>{value:g} at {station} on {time}</source>
      <translation>{value:g} en {station} el {time}</translation>
    </message>
    <message>
      <location filename="../engine/quality/infilling.py" />
      <source>These values follow a gap and seem to hold its rain too: {cases}. Filling the gap counts that rain twice. Run 'Inspect series' (inspectseries) with 'Spread multi-day totals', and fill its cleaned series.</source>
      <translation>Estos valores siguen a un hueco y parecen incluir también su lluvia: {cases}. Rellenar el hueco cuenta esa lluvia dos veces. Ejecute 'Inspeccionar series' (inspectseries) con 'Repartir totales de varios días', y rellene su serie depurada.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>Flags: {names}.</source>
      <translation>Marcas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>none</source>
      <translation>no hay</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>The least possible value, {least:g}, is above the greatest, {most:g}. Swap them.</source>
      <translation>El valor mínimo posible, {least:g}, es mayor que el máximo, {most:g}. Intercámbielos.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations are often negative: {names}. If they hold another variable, such as temperature, inspect them on their own.</source>
      <translation>Estas estaciones tienen a menudo valores negativos: {names}. Si contienen otra variable, como la temperatura, inspecciónelas por separado.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>{station} ({ratio} times)</source>
      <translation>{station} ({ratio} veces)</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations have far more or less than their neighbours: {names}. Check their unit.</source>
      <translation>Estas estaciones tienen mucho más o mucho menos que sus vecinas: {names}. Compruebe su unidad.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations have fewer than two well correlated neighbours, so outliers and shifts cannot be found at them: {names}.</source>
      <translation>Estas estaciones tienen menos de dos vecinas bien correlacionadas, así que no se pueden detectar en ellas valores atípicos ni desfases: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/outliers.py" />
      <source>The value is {value:g}, but the neighbours suggest {suggested}.</source>
      <translation>El valor es {value:g}, pero las vecinas sugieren {suggested}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/outliers.py" />
      <source>{reason} It is the first of {count:,} such values.</source>
      <translation>{reason} Es el primero de {count:,} valores así.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>their correlation with the neighbours rises from {same:.2f} to {moved:.2f}</source>
      <translation>su correlación con las vecinas sube de {same:.2f} a {moved:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>{station} against {other}</source>
      <translation>{station} frente a {other}</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>These stations are {unit} late against a neighbour: {pairs}. Neither is flagged, because the others do not show which is right.</source>
      <translation>Estas estaciones llevan {unit} de retraso frente a una vecina: {pairs}. No se marca ninguna de las dos, porque las demás no muestran cuál es la correcta.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>Check how their values are dated, unless it is a river's travel time.</source>
      <translation>Compruebe cómo están fechados sus valores, salvo que sea el tiempo de viaje de un río.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>Check how their values are dated.</source>
      <translation>Compruebe cómo están fechados sus valores.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>a day</source>
      <translation>un día</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>a step</source>
      <translation>un paso</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>The values are booked {unit} late: moved {unit} earlier, {evidence}.</source>
      <translation>Los valores están anotados con {unit} de retraso: si se pasan a {unit} antes, {evidence}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>The values are booked {unit} early: moved {unit} later, {evidence}.</source>
      <translation>Los valores están anotados con {unit} de adelanto: si se pasan a {unit} después, {evidence}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The published method has no test of sharpness. Clear the sharpness, or choose the recommended method.</source>
      <translation>El método publicado no tiene prueba de brusquedad. Deje vacía la brusquedad, o elija el método recomendado.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>At a step of {step} a true flood fills one step, as a spike does. Check every change, or remove spikes before aggregating.</source>
      <translation>Con un paso de {step}, una crecida real ocupa un solo paso, igual que un pico espurio. Revise cada cambio, o elimine los picos espurios antes de agregar.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The series looks like rain ({names}), where every shower is a spike. Use this on flow, level or temperature before aggregating; for rain, inspect the series and blank what is flagged.</source>
      <translation>La serie parece de lluvia ({names}), donde cada chubasco es un pico. Use esto con caudal, nivel o temperatura antes de agregar; para la lluvia, inspeccione la serie y borre lo marcado.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The series looks like rain ({names}), where every shower is a spike. Use this on flow, level or temperature; for rain, inspect the series and blank what is flagged.</source>
      <translation>La serie parece de lluvia ({names}), donde cada chubasco es un pico. Use esto con caudal, nivel o temperatura; para la lluvia, inspeccione la serie y borre lo marcado.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>These stations look like rain, and were left as they are: {names}.</source>
      <translation>Estas estaciones parecen de lluvia, y se dejaron como estaban: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>These stations are constant or have fewer than {least_values} values, and were left as they are: {names}.</source>
      <translation>Estas estaciones son constantes o tienen menos de {least_values} valores, y se dejaron como estaban: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: {count:,} values that fail the test were kept, because they reach a gap or an end of the record and no spline can bridge them.</source>
      <translation>Estación {name}: se conservaron {count:,} valores que no pasan la prueba, porque lindan con un hueco o con un extremo del registro y ningún spline puede salvarlos.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: the spline fell below zero at {count:,} steps, set to zero.</source>
      <translation>Estación {name}: el spline bajó de cero en {count:,} pasos, que se pusieron a cero.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: window {window}, threshold {threshold:g}, sharpness {sharpness:g}. Values changed: {count:,}.</source>
      <translation>Estación {name}: ventana {window}, umbral {threshold:g}, brusquedad {sharpness:g}. Valores modificados: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: window {window}, threshold {threshold:g}. Values changed: {count:,}.</source>
      <translation>Estación {name}: ventana {window}, umbral {threshold:g}. Valores modificados: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name} has too few values in a row to be tested, and was left as it is.</source>
      <translation>La estación {name} no tiene suficientes valores seguidos para la prueba, y se dejó como estaba.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: {share:.0%} of the values were changed, which is more than isolated spikes explain. Look at the result, and raise the threshold if it cuts real events.</source>
      <translation>Estación {name}: se modificó el {share:.0%} de los valores, más de lo que explican unos picos aislados. Revise el resultado, y suba el umbral si recorta eventos reales.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>{year} from {old:g} to {new:g}</source>
      <translation>{year} de {old:g} a {new:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: the annual maximum changed in {moves}. Make sure that no true flood was cut.</source>
      <translation>Estación {name}: el máximo anual cambió en {moves}. Asegúrese de que no se recortó ninguna crecida real.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>{value:g} at {time}</source>
      <translation>{value:g} en {time}</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: these annual maxima are sharp but were kept, as they may be real: {peaks}. Compare them with a neighbouring gauge.</source>
      <translation>Estación {name}: estos máximos anuales son bruscos, pero se conservaron porque pueden ser reales: {peaks}. Compárelos con una estación vecina.</translation>
    </message>
    <message>
      <location filename="../engine/quality/stuck.py" />
      <source>The value {value:g} comes {count:,} times in a row; at this level the station seldom has more than {usual}.</source>
      <translation>El valor {value:g} aparece {count:,} veces seguidas; a este nivel, la estación rara vez tiene más de {usual}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/stuck.py" />
      <source>The value {value:g} comes {count:,} times in a row.</source>
      <translation>El valor {value:g} aparece {count:,} veces seguidas.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>The value {value:g} follows {after}, and looks like a total of {count:,} steps.</source>
      <translation>El valor {value:g} sigue a {after}, y parece un total de {count:,} pasos.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>{reason} The neighbours suggest {total} in all and {last} for the last.</source>
      <translation>{reason} Las vecinas sugieren {total} en total y {last} para el último.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>a gap</source>
      <translation>un hueco</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>zeros on days of the week that hardly ever have rain</source>
      <translation>ceros en días de la semana que casi nunca tienen lluvia</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>zeros</source>
      <translation>ceros</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>while the neighbours suggest a total of {total}</source>
      <translation>mientras que las vecinas sugieren un total de {total}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>far more than the station's dry spells at this time of year</source>
      <translation>mucho más que las rachas secas de la estación en esta época del año</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>{count:,} zeros in a row, {against}.</source>
      <translation>{count:,} ceros seguidos, {against}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>straight after {before:g}</source>
      <translation>justo después de {before:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>while the neighbours suggest a mean of {mean}</source>
      <translation>mientras que las vecinas sugieren una media de {mean}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>All {count:,} values are zero, while most other stations are often above zero.</source>
      <translation>Los {count:,} valores son cero, mientras que la mayoría de las demás estaciones superan el cero a menudo.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Orange dots lie outside the band by enough to matter, and orange titles are not reproduced.</source>
      <translation>Los puntos naranjas quedan fuera de la banda en una medida relevante, y los títulos naranjas indican lo que no se reproduce.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not reproduced: beyond chance, allowing for the number of statistics, and large enough to matter. Doubtful: large enough, but chance could have done it. Close: beyond chance, but too small to matter. Consistent: chance can explain the difference, which does not prove that there is none.</source>
      <translation>No reproducido: el azar no lo explica, teniendo en cuenta el número de estadísticos, y la diferencia es relevante. Dudoso: es relevante, pero podría deberse al azar. Cercano: el azar no lo explica, pero es demasiado pequeña para importar. Compatible: el azar puede explicar la diferencia, lo que no demuestra que no la haya.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The difference is synthetic against observed, over all stations and seasons: the median of percentages, and else the mean.</source>
      <translation>La diferencia es la de lo sintético frente a lo observado, en todas las estaciones y temporadas: la mediana si son porcentajes y, si no, la media.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Comparison with the record</source>
      <translation>Comparación con el registro</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The warnings above say what is not reproduced, and how.</source>
      <translation>Las advertencias de arriba indican qué no se reproduce, y en qué sentido.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Doubtful, and perhaps chance: {text}</source>
      <translation>Dudoso, y quizá por azar: {text}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outside the band</source>
      <translation>Fuera de la banda</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>1 synthetic piece</source>
      <translation>1 tramo sintético</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{count} synthetic pieces</source>
      <translation>{count} tramos sintéticos</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the same length, in the same seasons and with the same gaps.</source>
      <translation>El registro, de {period} ({years:,.1f} años con paso de {step}), se contrasta con {pieces} de la misma longitud, en las mismas temporadas y con los mismos huecos.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the same length and with the same gaps.</source>
      <translation>El registro, de {period} ({years:,.1f} años con paso de {step}), se contrasta con {pieces} de la misma longitud y con los mismos huecos.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>By chance alone {share:.0%} of the record's values lie outside the band of the pieces, and often many together.</source>
      <translation>Solo por azar, el {share:.0%} de los valores del registro queda fuera de la banda de los tramos, y a menudo muchos a la vez.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>both ways</source>
      <translation>en ambos sentidos</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>All stations: the median of the synthetic pieces against the record, with a dot for each station and season, lag or pair.</source>
      <translation>Todas las estaciones: la mediana de los tramos sintéticos frente al registro, con un punto por estación y temporada, desfase o par.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The stations that depart most, of {count:,}:</source>
      <translation>Las estaciones que más se apartan, de {count:,}:</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outside the band, in statistics that are not reproduced</source>
      <translation>Fuera de la banda, en estadísticos no reproducidos</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}</source>
      <translation>Estación {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}, which departs most</source>
      <translation>Estación {name}, la que más se aparta</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}, which has the most values</source>
      <translation>Estación {name}, la que tiene más valores</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{station}: the record as dots, and in blue the median of the synthetic pieces and their {coverage:.0%} band.</source>
      <translation>{station}: el registro en puntos y, en azul, la mediana de los tramos sintéticos y su banda del {coverage:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{station}: the record as dots, and in blue the median of the synthetic pieces.</source>
      <translation>{station}: el registro en puntos y, en azul, la mediana de los tramos sintéticos.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Correlations and the climacogram are those of departures from the monthly means. Yield and storage are measured by each series' own mean.</source>
      <translation>Las correlaciones y el climacograma son los de las desviaciones respecto a las medias mensuales. La demanda y el almacenamiento se miden respecto a la media de cada serie.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Kurtosis</source>
      <translation>Curtosis</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry share</source>
      <translation>Fracción seca</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry share by scale</source>
      <translation>Fracción seca por escala</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry spells (steps)</source>
      <translation>Rachas secas (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Wet spells (steps)</source>
      <translation>Rachas húmedas (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Daily cycle (in sd)</source>
      <translation>Ciclo diario (en DE)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Lag-1 correlation</source>
      <translation>Correlación de desfase 1</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Autocorrelation by lag</source>
      <translation>Autocorrelación</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Climacogram</source>
      <translation>Climacograma</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Cross-correlation</source>
      <translation>Correlación cruzada</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual cross-correlation</source>
      <translation>Correlación cruzada anual</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual maxima</source>
      <translation>Máximos anuales</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual maxima by scale</source>
      <translation>Máx. anuales por escala</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual minima</source>
      <translation>Mínimos anuales</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Spread of annual means</source>
      <translation>Dispersión interanual</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Year-to-year correlation</source>
      <translation>Correlación interanual</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Runs of dry years</source>
      <translation>Rachas de años secos</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Droughts (months)</source>
      <translation>Sequías (meses)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Drought deficit (years)</source>
      <translation>Déficit de sequía (años)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Storage (years) by yield</source>
      <translation>Almac. (años) por demanda</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Synthetic</source>
      <translation>Sintético</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Synthetic series: the copula generator</source>
      <translation>Series sintéticas: el generador de cópula</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Steps of {step} from {period}. The model is {dynamics}.</source>
      <translation>Pasos de {step}, de {period}. El modelo es {dynamics}.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>The series</source>
      <translation>Las series</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Of the first realisation, from {period}. Correlations are of the values less their season's mean. The last two columns are of annual means.</source>
      <translation>De la primera realización, de {period}. Las correlaciones son de los valores menos la media de su temporada. Las dos últimas columnas son de medias anuales.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Spread</source>
      <translation>Dispersión</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Zeros</source>
      <translation>Ceros</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Step to step</source>
      <translation>De paso a paso</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Spread of years</source>
      <translation>Dispersión interanual</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Year to year</source>
      <translation>De año a año</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>The model</source>
      <translation>El modelo</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Each value is a rising function of a latent normal value, which is the sum of a fast and a slow part. The fast part links neighbouring steps, and the slow part seasons and years. Its share is of the latent variance. Ask for the model as an output to see every parameter, or to change one.</source>
      <translation>Cada valor es una función creciente de un valor normal latente, que es la suma de una parte rápida y otra lenta. La rápida vincula pasos contiguos, y la lenta, temporadas y años. Su fracción se refiere a la varianza latente. Pida el modelo como salida para ver todos los parámetros, o para cambiar alguno.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Fast part</source>
      <translation>Parte rápida</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Slow share</source>
      <translation>Fracción lenta</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Slow part</source>
      <translation>Parte lenta</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>step to step</source>
      <translation>de paso a paso</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>{name}, {length:,.0f} days, shape {shape:.2f}</source>
      <translation>{name}, {length:,.0f} días, forma {shape:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>First steps of {step}</source>
      <translation>Primeros pasos de {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>First years</source>
      <translation>Primeros años</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Annual mean</source>
      <translation>Media anual</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Station {station}: the first steps and years. On the right, the model's latent correlation with its range over the seasons, and in orange what the slow part adds.</source>
      <translation>Estación {station}: los primeros pasos y años. A la derecha, la correlación latente del modelo con su rango entre temporadas y, en naranja, lo que añade la parte lenta.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Lag in steps of {step}</source>
      <translation>Desfase en pasos de {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Latent correlation</source>
      <translation>Correlación latente</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the last values of the period before and the next total</source>
      <translation>todas las estaciones a la vez, con los últimos valores del periodo anterior y el total siguiente</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station alone, with the last values of the period before and the next total</source>
      <translation>cada estación por separado, con los últimos valores del periodo anterior y el total siguiente</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the last values of the period before</source>
      <translation>todas las estaciones a la vez, con los últimos valores del periodo anterior</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the next total</source>
      <translation>todas las estaciones a la vez, con el total siguiente</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station and period alone</source>
      <translation>cada estación y periodo por separado</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station alone, starting from the last values of the period before</source>
      <translation>cada estación por separado, partiendo de los últimos valores del periodo anterior</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Each period is the nearest of {candidates} or more, which keeps the skewness.</source>
      <translation>Cada periodo es el más cercano de {candidates} o más, lo que conserva la asimetría.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The model's third moments are inflated, to keep the skewness.</source>
      <translation>Los terceros momentos del modelo se inflan, para conservar la asimetría.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Nothing is done to keep the skewness.</source>
      <translation>No se hace nada para conservar la asimetría.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Disaggregated series</source>
      <translation>Series desagregadas</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Steps of {step} from {period} are split into steps of {fine_step}, like those of the record from {record_period}. The result is one of many that fit the totals.</source>
      <translation>Los pasos de {step}, de {period}, se dividen en pasos de {fine_step}, como los del registro de {record_period}. El resultado es uno de los muchos compatibles con los totales.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine values come from the {model}, whose covariances are in closed form.</source>
      <translation>Los valores finos proceden del {model}, cuyas covarianzas tienen expresión analítica.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine values come from the {model}, whose covariances are simulated.</source>
      <translation>Los valores finos proceden del {model}, cuyas covarianzas se simulan.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>They are adjusted to the totals for {links}.</source>
      <translation>Se ajustan a los totales para {links}.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine series</source>
      <translation>La serie fina</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The first realisation from {period}, and in brackets the record. Size is that of the coarse values against the record's own. Correlations are of the values less their month's mean.</source>
      <translation>La primera realización, de {period}, y entre paréntesis el registro. La magnitud es la de los valores gruesos frente a los del registro. Las correlaciones son de los valores menos la media de su mes.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Coarse values</source>
      <translation>Valores gruesos</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Size</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Largest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>What is compared</source>
      <translation>Qué se compara</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine series is compared with the record. What is said of whole years, droughts and storage comes mostly from the coarse series.</source>
      <translation>La serie fina se compara con el registro. Lo que se dice de los años completos, las sequías y el almacenamiento procede sobre todo de la serie gruesa.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The coarse series is too short to give {least_pieces} pieces as long as the record. So the record's own totals were split in the same way, many times, and those series are compared with it. That tests the disaggregation, and says nothing of the coarse series.</source>
      <translation>La serie gruesa es demasiado corta para dar {least_pieces} tramos tan largos como el registro. Por eso los totales del propio registro se dividieron de la misma forma, muchas veces, y esas series se comparan con él. Eso pone a prueba la desagregación, y no dice nada de la serie gruesa.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Steps of {step} from {time}</source>
      <translation>Pasos de {step} desde {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The record from {time}</source>
      <translation>El registro desde {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Station {station}: the first fine values, and in orange the coarse ones spread evenly. On the right, a stretch of the record in the same seasons.</source>
      <translation>Estación {station}: los primeros valores finos y, en naranja, los gruesos repartidos por igual. A la derecha, un tramo del registro en las mismas temporadas.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Share of wet steps</source>
      <translation>Fracción de pasos húmedos</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Variance</source>
      <translation>Varianza</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>1 − L-variation</source>
      <translation>1 − L-variación</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>1 − L-skewness</source>
      <translation>1 − L-asimetría</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The method was calibrated on the fine gauges below. Where the climate is like theirs, the true value should lie within these factors of the result. The intervals add the chance of a limited record, and the error that a wet threshold brings.</source>
      <translation>El método se calibró con las estaciones finas de abajo. Donde el clima se parezca al suyo, el valor real debería diferir del resultado como mucho en estos factores. Los intervalos añaden el azar de un registro limitado, y el error que introduce un umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The method was not calibrated. In regions that its constants had not seen, the true value lay within these factors of the result. All of those regions are temperate. Such errors are mostly shared by a whole region and do not average out; a fine series from the region narrows them. The intervals add the chance of a limited record, and the error that a wet threshold brings.</source>
      <translation>El método no se calibró. En regiones no usadas para sus constantes, el valor real difirió del resultado como mucho en estos factores. Todas esas regiones son templadas. Estos errores suelen ser comunes a toda una región y no se compensan al promediar; una serie fina de la región los reduce. Los intervalos añaden el azar de un registro limitado, y el error que introduce un umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of stations</source>
      <translation>Número de estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the square of the series' unit</source>
      <translation>la unidad de la serie al cuadrado</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Results by station</source>
      <translation>Resultados por estación</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of cells</source>
      <translation>Número de celdas</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of sampled cells</source>
      <translation>Número de celdas muestreadas</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the square of the grid's unit</source>
      <translation>la unidad de la cuadrícula al cuadrado</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The grid is large, so these maps and the table at the top sample one row and column in {stride}. The raster has every cell.</source>
      <translation>La cuadrícula es grande, así que estos mapas y la tabla del principio toman una de cada {stride} filas y columnas. El ráster tiene todas las celdas.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Rain averaged over a cell is wet more often, and varies less, than rain at a gauge in it.</source>
      <translation>La lluvia promediada en una celda es más frecuente, y varía menos, que la de un pluviómetro situado en ella.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Statistics of totals over {target}</source>
      <translation>Estadísticos de los totales de {target}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the whole year</source>
      <translation>todo el año</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>below {wet_threshold:g}</source>
      <translation>inferiores a {wet_threshold:g}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>of zero</source>
      <translation>iguales a cero</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>From {count:,} steps of {step}, for {months}. Totals {dry} are dry. The variance is in {variance_unit}. It and the L-moment ratios include the dry steps.</source>
      <translation>A partir de {count:,} pasos de {step}, para {months}. Los totales {dry} son secos. La varianza está en {variance_unit}. Tanto ella como los cocientes de momentos L incluyen los pasos secos.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Least</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Most</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Usual {level:.0%} interval</source>
      <translation>Intervalo habitual del {level:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>How far to trust it</source>
      <translation>Hasta qué punto es confiable</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>These are the record's own statistics. The intervals show the chance of a limited record.</source>
      <translation>Son los estadísticos del propio registro. Los intervalos muestran el azar de un registro limitado.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>In {level:.0%} of cases</source>
      <translation>En el {level:.0%} de los casos</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>× or ÷ {factor:.2f}</source>
      <translation>× o ÷ {factor:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Correction applied</source>
      <translation>Corrección aplicada</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Calibration</source>
      <translation>Calibración</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>uncalibrated</source>
      <translation>sin calibrar</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>calibrated on the others</source>
      <translation>calibrado con las demás</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>from its {step} totals</source>
      <translation>según sus totales de {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Each fine gauge, summed to the coarse step and downscaled again. On the line there is no error.</source>
      <translation>Cada estación fina, sumada al paso grueso y reducida de escala de nuevo. Sobre la línea no hay error.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Mean error, {name}</source>
      <translation>Error medio, {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Fine gauge</source>
      <translation>Estación fina</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>From step to step</source>
      <translation>De un paso a otro</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>cell {name}</source>
      <translation>celda {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>A typical cell, with any others in grey.</source>
      <translation>Una celda típica y, en gris, las demás, si las hay.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>A typical station, with any others in grey.</source>
      <translation>Una estación típica y, en gris, las demás, si las hay.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The dots were measured at the record's step and at multiples of it.</source>
      <translation>Los puntos se midieron al paso del registro y a sus múltiplos.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Kriged from {count} stations with an exponential correlation. The surface knows nothing of the hills and coasts between them.</source>
      <translation>Interpolada por kriging a partir de {count} estaciones, con una correlación exponencial. La superficie no sabe nada del relieve ni de las costas que hay entre ellas.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Probability dry and L-moment ratios</source>
      <translation>Probabilidad de paso seco y cocientes de momentos L</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Range (km)</source>
      <translation>Alcance (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Nugget</source>
      <translation>Pepita</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The dots are the stations.</source>
      <translation>Los puntos son las estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>at the station</source>
      <translation>en la estación</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>kriged from the others</source>
      <translation>kriging con las demás</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Each station left out in turn. A level cloud means that the stations show no pattern in space.</source>
      <translation>Cada estación excluida por turno. Una nube horizontal significa que las estaciones no muestran ningún patrón espacial.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>{lower:.4g} to {upper:.4g}</source>
      <translation>{lower:.4g} a {upper:.4g}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>{value:.4g} ({lower:.3g} to {upper:.3g})</source>
      <translation>{value:.4g} ({lower:.3g} a {upper:.3g})</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>Probability dry</source>
      <translation>Probabilidad de paso seco</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>measured</source>
      <translation>medido</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>interval</source>
      <translation>intervalo</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>downscaled</source>
      <translation>a escala reducida</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>result</source>
      <translation>resultado</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>step</source>
      <translation>paso</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>The model rests on {count} gauges, and the variable is {kind}. Each realisation agrees with every value that the gauges measured.</source>
      <translation>El modelo se basa en {count} estaciones, y la variable es {kind}. Cada realización coincide con todos los valores que midieron las estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>The {name} structure: (1 − nugget) {formula}.</source>
      <translation>Estructura {name}: (1 − pepita) {formula}.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Length (km)</source>
      <translation>Longitud (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Anisotropy ratio</source>
      <translation>Razón de anisotropía</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Error between the gauges</source>
      <translation>Error entre las estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>As multiples of the kriging error. The lasting part stays for a whole realisation, and so does not average out of long totals. Memory is the correlation of the passing part from one step to the next. Growth is the share by which its variance rises for each unit of the latent value.</source>
      <translation>En múltiplos del error de kriging. La parte permanente se mantiene durante toda una realización, y por eso no se compensa en los totales largos. La memoria es la correlación de la parte transitoria de un paso al siguiente. El crecimiento es la fracción en que aumenta su varianza por cada unidad del valor latente.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Lasting</source>
      <translation>Permanente</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Passing</source>
      <translation>Transitoria</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Memory</source>
      <translation>Memoria</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Growth</source>
      <translation>Crecimiento</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>place and height</source>
      <translation>lugar y altitud</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>place</source>
      <translation>lugar</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>nothing</source>
      <translation>nada</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Regional family</source>
      <translation>Familia regional</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Changes with</source>
      <translation>Cambia con</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>{name} at the gauge</source>
      <translation>{name} en la estación</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>from the other gauges</source>
      <translation>según las demás estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Each gauge left out in turn. The scatter about the line is what stays unknown of a place with no gauge.</source>
      <translation>Cada estación excluida por turno. La dispersión en torno a la línea es lo que se desconoce de un lugar sin estación.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>From {period}, {count:,} values were filled at {filled_stations} of {stations} stations, and {missing:,} stay missing. {remark}</source>
      <translation>De {period}, se rellenaron {count:,} valores en {filled_stations} de {stations} estaciones, y siguen faltando {missing:,}. {remark}</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Skill</source>
      <translation>Desempeño</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>A tenth of the known values were hidden, in runs like the record's own gaps, and filled with the mean. An efficiency of 1 is perfect, and 0 is no better than the station's mean. The 90% interval should hold about 0.9 of the values, and for rain more, because a dry step often lies in an interval of no width.</source>
      <translation>Se ocultó una décima parte de los valores conocidos, en tramos como los huecos del propio registro, y se rellenó con la media. Una eficiencia de 1 es perfecta, y 0 no es mejor que la media de la estación. El intervalo del 90% debería contener cerca de 0.9 de los valores, y más en la lluvia, porque un paso seco suele caer en un intervalo de amplitud nula.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Share filled</source>
      <translation>Fracción rellenada</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Still missing</source>
      <translation>Aún faltantes</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Efficiency</source>
      <translation>Eficiencia</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Inside the 90% interval</source>
      <translation>Dentro del intervalo del 90%</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>observed</source>
      <translation>observado</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>filled</source>
      <translation>rellenado</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>still missing</source>
      <translation>aún faltante</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Where the gaps were.</source>
      <translation>Dónde estaban los huecos.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>{interval:.0%} interval</source>
      <translation>intervalo del {interval:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>An example, at station {station}.</source>
      <translation>Un ejemplo, en la estación {station}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Gaps filled from other stations</source>
      <translation>Huecos rellenados con otras estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>The variable is {kind}.</source>
      <translation>La variable es {kind}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Weight of the distance model</source>
      <translation>Peso del modelo de distancia</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Steps of memory</source>
      <translation>Pasos de memoria</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Degrees of freedom</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Widening of intervals</source>
      <translation>Ampliación de los intervalos</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>The network was fitted in {count} tiles, each with a rim of the stations around it. The correlations above are those of tile {tile}.</source>
      <translation>La red se ajustó en {count} teselas, cada una con un borde de las estaciones de su entorno. Las correlaciones de arriba son las de la tesela {tile}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Tile</source>
      <translation>Tesela</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>In the rim</source>
      <translation>En el borde</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>First</source>
      <translation>Primero</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Last</source>
      <translation>Último</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Complete</source>
      <translation>Completitud</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Longest gap</source>
      <translation>Hueco más largo</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Neighbours</source>
      <translation>Vecinas</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Flagged</source>
      <translation>Marcados</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Greatest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>SD</source>
      <translation>DE</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-CV</source>
      <translation>L-CV</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-skew</source>
      <translation>L-asim.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-kurt</source>
      <translation>L-curt.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Inspection of a record</source>
      <translation>Inspección de un registro</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>The record runs from {period} in steps of {step}, and the variable is {kind}. Stations: {count:,}. Values: {values:,}, which is {share:.1%} of all steps. Flagged values: {flagged:,}.</source>
      <translation>El registro va de {period} en pasos de {step}, y la variable es {kind}. Estaciones: {count:,}. Valores: {values:,}, el {share:.1%} de todos los pasos. Valores marcados: {flagged:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Completeness and the longest gap, in steps, count from a station's first value to its last.</source>
      <translation>La completitud y el hueco más largo, en pasos, se cuentan desde el primer valor de una estación hasta el último.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>The statistics leave out impossible values, and include zeros and all other flagged values.</source>
      <translation>Los estadísticos excluyen los valores imposibles, e incluyen los ceros y todos los demás valores marcados.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>No check found anything. Small faults, and those that all stations share, go unseen.</source>
      <translation>Ningún control encontró nada. Los errores pequeños, y los comunes a todas las estaciones, pasan inadvertidos.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Check</source>
      <translation>Control</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>A flag is a reason to look, and no proof: a real local storm can be an outlier. Here are up to {examples} flags of each check, the longest first. The table of flags has them all.</source>
      <translation>Una marca es un motivo para revisar, no una prueba: una tormenta local real puede ser un valor atípico. Aquí hay hasta {examples} marcas de cada control, primero las más largas. La tabla de marcas las tiene todas.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Impossible</source>
      <translation>Imposible</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Stuck</source>
      <translation>Atascado</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Multi-day total</source>
      <translation>Total de varios días</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Outlier</source>
      <translation>Atípico</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Shifted</source>
      <translation>Desfasado</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>mean of a step</source>
      <translation>media de un paso</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Has values</source>
      <translation>Con valores</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Availability</source>
      <translation>Disponibilidad</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>When each station has values, and where they are flagged. Gaps are white or pale.</source>
      <translation>Cuándo tiene valores cada estación, y dónde están marcados. Los huecos son blancos o pálidos.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Seasons need steps shorter than a year.</source>
      <translation>Las temporadas necesitan pasos de menos de un año.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>The seasonal cycle.</source>
      <translation>El ciclo estacional.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Season-to-season correlations need {least_years} years of values that vary.</source>
      <translation>Las correlaciones entre temporadas necesitan {least_years} años de valores que varíen.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Season-to-season correlation: that of each month's mean with the one before, over the years.</source>
      <translation>Correlación entre temporadas: la de la media de cada mes con la del anterior, a lo largo de los años.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>correlation with the season before</source>
      <translation>correlación con la temporada anterior</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Correlation against distance</source>
      <translation>Correlación y distancia</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>This needs a layer of stations, with two or more of the series' stations in it.</source>
      <translation>Esto necesita una capa de estaciones, con dos o más de las estaciones de la serie.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>with a gauge that is shifted for a quarter of its record or more</source>
      <translation>con una estación desfasada en una cuarta parte de su registro o más</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>distance (km)</source>
      <translation>distancia (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>correlation</source>
      <translation>correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>For each pair of {count} of the stations, the correlation of their departures from the monthly means.</source>
      <translation>Para cada par de {count} de las estaciones, la correlación de sus desviaciones respecto a las medias mensuales.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>For each pair of stations, the correlation of their departures from the monthly means.</source>
      <translation>Para cada par de estaciones, la correlación de sus desviaciones respecto a las medias mensuales.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>a station</source>
      <translation>una estación</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>their median</source>
      <translation>su mediana</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>value</source>
      <translation>valor</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>share of steps with a higher value</source>
      <translation>fracción de pasos con un valor mayor</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Distributions</source>
      <translation>Distribuciones</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>The whole year, at stations from the lowest mean to the highest.</source>
      <translation>Todo el año, en estaciones ordenadas de menor a mayor media.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>record</source>
      <translation>registro</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model</source>
      <translation>modelo</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>latent correlation</source>
      <translation>correlación latente</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>For each pair of stations, the correlation of normal variables that gives the record's own.</source>
      <translation>Para cada par de estaciones, la correlación de variables normales que da la del registro.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>These stress the largest values and include the cycles, so the model may lie off them.</source>
      <translation>Estas dan más peso a los valores mayores e incluyen los ciclos, así que el modelo puede apartarse de ellas.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>all</source>
      <translation>todo el año</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Fitted distributions</source>
      <translation>Distribuciones ajustadas</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Family</source>
      <translation>Familia</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>never observed</source>
      <translation>nunca observada</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>always dry</source>
      <translation>siempre seca</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail from</source>
      <translation>cola desde</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail scale</source>
      <translation>escala de la cola</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail index</source>
      <translation>índice de cola</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>location</source>
      <translation>posición</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>scale</source>
      <translation>escala</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>fitted</source>
      <translation>ajustado</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model, along</source>
      <translation>modelo, longitudinal</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model, across</source>
      <translation>modelo, transversal</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Synthetic series: the non-parametric generator</source>
      <translation>Series sintéticas: el generador no paramétrico</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes {block_years:,} years of months at a time, and a shorter run is a stretch of them. The next two sections describe the first such block.</source>
      <translation>Pasos de {step}, de {period}, ajustados al registro de {record_period}. El generador produce {block_years:,} años de meses cada vez, y una serie más corta es un tramo de ellos. Las dos secciones siguientes describen el primero de esos bloques.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes {block_years:,} years of weeks at a time, and a shorter run is a stretch of them. The next two sections describe the first such block.</source>
      <translation>Pasos de {step}, de {period}, ajustados al registro de {record_period}. El generador produce {block_years:,} años de semanas cada vez, y una serie más corta es un tramo de ellos. Las dos secciones siguientes describen el primero de esos bloques.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Correlations and variety</source>
      <translation>Correlaciones y variedad</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extreme years are those at least as dry as the driest observed, or as wet as the wettest. Spread is the standard deviation of the annual values, synthetic over observed.</source>
      <translation>Son años extremos los que son al menos tan secos como el más seco observado, o tan húmedos como el más húmedo. La dispersión es la desviación estándar de los valores anuales, la sintética dividida entre la observada.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Years of record</source>
      <translation>Años de registro</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extremely dry years</source>
      <translation>Años extremadamente secos</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extremely wet years</source>
      <translation>Años extremadamente húmedos</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Week</source>
      <translation>Semana</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Annual sum</source>
      <translation>Suma anual</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>First synthetic steps of {step}</source>
      <translation>Primeros pasos sintéticos de {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Station {station}: the record as dots and the synthetic years in blue. On the left, their mean and range. In the middle, whole years on normal probability paper. Beyond the dots the blue is an extrapolation.</source>
      <translation>Estación {station}: el registro en puntos y los años sintéticos en azul. A la izquierda, su media y su rango. En el centro, los años completos en papel de probabilidad normal. Más allá de los puntos, el azul es una extrapolación.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Return period, dry and wet (years)</source>
      <translation>Periodo de retorno, seco y húmedo (años)</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Across the year's end</source>
      <translation>En el cambio de año</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Between annual values</source>
      <translation>Entre valores anuales</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Within a year</source>
      <translation>Dentro del año</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Correlations</source>
      <translation>Correlaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Mean error</source>
      <translation>Error medio</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Largest error</source>
      <translation>Error máximo</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Between years</source>
      <translation>Entre años</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Distance to the nearest observed year</source>
      <translation>Distancia al año observado más cercano</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>The correlations should lie on the diagonal. Unless the method is the published one, those of annual values are raised by their bias. On the right, synthetic years in blue and observed ones in black, by the root mean square difference of their normal scores. A copy would be at 0.</source>
      <translation>Las correlaciones deberían estar sobre la diagonal. Salvo en el método publicado, las de los valores anuales se elevan para corregir su sesgo. A la derecha, los años sintéticos en azul y los observados en negro, según la diferencia cuadrática media de sus puntuaciones normales. Una copia estaría en 0.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>The median synthetic year is {novelty:.0%} as far from the nearest observed year as an observed year is from the nearest other. The record shows {count} independent ways in which years differ, and the synthetic years are new mixtures of those.</source>
      <translation>La distancia del año sintético mediano al año observado más cercano es el {novelty:.0%} de la que hay de un año observado al más cercano de los demás. El registro muestra {count} formas independientes en que difieren los años, y los años sintéticos son nuevas mezclas de ellas.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Observed correlation</source>
      <translation>Correlación observada</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Made with Stochos {version}.</source>
      <translation>Creado con Stochos {version}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/colours.py" />
      <source>{lower} to {upper}</source>
      <translation>{lower} a {upper}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Gauge</source>
      <translation>Estación</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>This gauge</source>
      <translation>Esta estación</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>No value</source>
      <translation>Sin valor</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Region</source>
      <translation>Región</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Coast, border</source>
      <translation>Costa, frontera</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The input '{coarse}' is for a step of {long}, which must be longer than the {short} of '{fine}'. Exchange them, or downscale again with the record's own step as the target.</source>
      <translation>La entrada '{coarse}' es para un paso de {long}, que debe ser más largo que el de {short} de '{fine}'. Intercámbielas, o repita la reducción de escala con el paso del propio registro como objetivo.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The maps of the two steps differ in their months, their wet threshold or the step of their record, so their differences are not those of the step alone.</source>
      <translation>Los mapas de los dos pasos difieren en sus meses, su umbral seco/húmedo o el paso de su registro, así que sus diferencias no se deben solo al paso.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The maps of the two steps were made from different records: {first} and {second}.</source>
      <translation>Los mapas de los dos pasos se hicieron con registros distintos: {first} y {second}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{step}: the probability of a dry step has a median of {dry} over the map.</source>
      <translation>{step}: la probabilidad de paso seco tiene una mediana de {dry} en el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The values for {step} were not calibrated on a fine gauge. Downscaled values can then miss by more than their intervals, above all in mountains. For design, calibrate them.</source>
      <translation>Los valores para {step} no se calibraron con una estación fina. El error de los valores a escala reducida puede entonces superar sus intervalos, sobre todo en montaña. Para diseño, calíbrelos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{unit} per hour</source>
      <translation>{unit} por hora</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>unit of the series</source>
      <translation>unidad de la serie</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Standard deviation of the intensity</source>
      <translation>Desviación estándar de la intensidad</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The step and the interval of these statistics are unknown: their layer has no record.</source>
      <translation>Se desconocen el paso y el intervalo de estos estadísticos: su capa no tiene ficha de ejecución.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The statistics are of totals over {step}, with the {level}% interval in brackets. Months: {months}.</source>
      <translation>Los estadísticos son de totales de {step}, con el intervalo del {level}% entre paréntesis. Meses: {months}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Wet threshold: {threshold}.</source>
      <translation>Umbral seco/húmedo: {threshold}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Statistics at a finer step</source>
      <translation>Estadísticos a un paso más fino</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>These are statistics of the rain in a step, dry steps included, and not design storms.</source>
      <translation>Son estadísticos de la lluvia en un paso, incluidos los pasos secos, y no tormentas de diseño.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>At the stations</source>
      <translation>En las estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{step}: from a record with a step of {source}. Months: {months}. Wet threshold: {threshold}. Fine gauges used to calibrate: {gauges}.</source>
      <translation>{step}: a partir de un registro con paso de {source}. Meses: {months}. Umbral seco/húmedo: {threshold}. Estaciones finas usadas para calibrar: {gauges}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The two maps of each statistic share one colour scale.</source>
      <translation>Los dos mapas de cada estadístico comparten la escala de colores.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>A variance of totals grows with the step, whatever the rain. The maps therefore show its square root divided by the hours in the step: the standard deviation of the intensity.</source>
      <translation>La varianza de los totales crece con el paso, sea cual sea la lluvia. Por eso los mapas muestran su raíz cuadrada dividida entre las horas del paso: la desviación estándar de la intensidad.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Uncertainty at {step}</source>
      <translation>Incertidumbre a {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Each figure is the median over the cells of the map.</source>
      <translation>Cada cifra es la mediana de las celdas del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Lower bound of the {level}% interval</source>
      <translation>Límite inferior del intervalo del {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Upper bound of the {level}% interval</source>
      <translation>Límite superior del intervalo del {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Probability of a dry step</source>
      <translation>Probabilidad de paso seco</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>unit of the series, squared</source>
      <translation>unidad de la serie, al cuadrado</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Variance of the total</source>
      <translation>Varianza del total</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Downscaled to {step}</source>
      <translation>Escala reducida a {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The record's step, {step}</source>
      <translation>Paso del registro, {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>{quantity}: the mean of the realisations ranges from {low} to {high} over the map.</source>
      <translation>{quantity}: la media de las realizaciones va de {low} a {high} en el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Value of {time}</source>
      <translation>Valor de {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Total of {first} to {last}</source>
      <translation>Total de {first} a {last}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Average of {first} to {last}</source>
      <translation>Promedio de {first} a {last}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Mean of the realisations</source>
      <translation>Media de las realizaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Uncertainty: width of the {level}% interval</source>
      <translation>Incertidumbre: amplitud del intervalo del {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Chance of more than {limit} (%)</source>
      <translation>Probabilidad de superar {limit} (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>{quantity}, on the colour scale of the mean.</source>
      <translation>{quantity}, en la escala de colores de la media.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The maps are of {time}, the step with the highest mean in these realisations.</source>
      <translation>Los mapas son de {time}, el paso con la media más alta en estas realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Fields: mean and uncertainty</source>
      <translation>Campos: media e incertidumbre</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>There is only one realisation. It is no mean, and tells nothing of the uncertainty.</source>
      <translation>Solo hay una realización. No es una media, y no dice nada de la incertidumbre.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The bounds of the fields are too narrow: {count:,} realisations give an interval of {held:.3g}%, and not of {level:g}%.</source>
      <translation>Los límites de los campos son demasiado estrechos: {count:,} realizaciones dan un intervalo del {held:.3g}%, y no del {level:g}%.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The mean is smoother than any real field. Beyond the gauge network the uncertainty is too small.</source>
      <translation>La media es más suave que cualquier campo real. Fuera de la red de estaciones, la incertidumbre es demasiado pequeña.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisations: {count}. The fewer they are, the grainier these maps.</source>
      <translation>Realizaciones: {count}. Cuantas menos hay, más granulados son estos mapas.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>All gauges of the study are marked, also any with no value in this period.</source>
      <translation>Se muestran todas las estaciones del estudio, incluidas las que no tengan valores en este periodo.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>No threshold was chosen, so the chance is that of passing the map's mean.</source>
      <translation>No se eligió ningún umbral, así que la probabilidad es la de superar la media del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The bounds</source>
      <translation>Los límites</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>They are on the colour scale of the mean, and hold for each cell by itself. They are not fields that could occur, and their averages are not the bounds of a region's average.</source>
      <translation>Están en la escala de colores de la media, y valen para cada celda por separado. No son campos que puedan ocurrir, y sus promedios no son los límites del promedio de una región.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Fields: sample realisations</source>
      <translation>Campos: realizaciones de muestra</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisations shown: the first {shown} of {count}. All are equally likely and agree with the gauges, and none is the truth.</source>
      <translation>Realizaciones mostradas: las {shown} primeras de {count}. Todas son igual de probables y coinciden con las estaciones, y ninguna es la realidad.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisation {number}</source>
      <translation>Realización {number}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/frames.py" />
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/frames.py" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/frames.py" />
      <source>Local projection</source>
      <translation>Proyección local</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/frames.py" />
      <source>Azimuthal equidistant projection, with the scale true from its centre</source>
      <translation>Proyección azimutal equidistante, con escala verdadera desde su centro</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Stations inspected: {count:,}, with values between {first} and {last}. A station holds from {least} to {most} values.</source>
      <translation>Estaciones inspeccionadas: {count:,}, con valores entre {first} y {last}. Cada estación tiene de {least} a {most} valores.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>First value</source>
      <translation>Primer valor</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Last value</source>
      <translation>Último valor</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Longest gap (steps)</source>
      <translation>Hueco más largo (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Dry steps</source>
      <translation>Pasos secos</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Flagged values</source>
      <translation>Valores marcados</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Study area and records</source>
      <translation>Área de estudio y registros</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Completeness counts from a station's own first value to its last, so a short record can be complete. A flagged value is a reason to look, and no proof of a fault.</source>
      <translation>La completitud se cuenta desde el primer valor de cada estación hasta el último, así que un registro corto puede estar completo. Un valor marcado es un motivo para revisar, no la prueba de un error.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Gauges, and the completeness of their records (%)</source>
      <translation>Estaciones, y completitud de sus registros (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Mean of a step, over each gauge's own period</source>
      <translation>Media de un paso, en el periodo propio de cada estación</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Values held (% of the fullest record)</source>
      <translation>Valores disponibles (% del registro con más datos)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The records</source>
      <translation>Los registros</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The skill of the infilling was not measured at any station.</source>
      <translation>El desempeño del relleno no se midió en ninguna estación.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>On known values that were hidden, infilling has a median efficiency of {median}, from {low} at the worst station to {high} at the best. Stations scored: {scored:,} of {count:,}.</source>
      <translation>Con valores conocidos que se ocultaron, el relleno tiene una eficiencia mediana de {median}, desde {low} en la peor estación hasta {high} en la mejor. Estaciones evaluadas: {scored:,} de {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Steps filled</source>
      <translation>Pasos rellenados</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>RMS error</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Infilling skill</source>
      <translation>Desempeño del relleno</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Skill is measured by hiding known values and filling them. The Nash–Sutcliffe efficiency is 1 for a perfect fill, and 0 for one no better than the mean. An estimate is smoother than nature: take extremes and spells from an ensemble.</source>
      <translation>El desempeño se mide ocultando valores conocidos y rellenándolos. La eficiencia de Nash–Sutcliffe es 1 para un relleno perfecto, y 0 para uno que no es mejor que la media. Una estimación es más suave que la realidad: tome los extremos y las rachas de un conjunto.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The share filled is of the whole period, also before a station's first value and after its last.</source>
      <translation>La fracción rellenada se refiere a todo el periodo, también antes del primer valor de una estación y después del último.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Efficiency on hidden values</source>
      <translation>Eficiencia con valores ocultos</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Steps that were filled (%)</source>
      <translation>Pasos rellenados (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Skill at each station</source>
      <translation>Desempeño en cada estación</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The scores are those of the mean estimate. The same hidden values served to tune the model and to widen its intervals, so they are no independent test.</source>
      <translation>Las métricas son las de la estimación media. Los mismos valores ocultos sirvieron para afinar el modelo y ampliar sus intervalos, así que no son una prueba independiente.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Methods compared</source>
      <translation>Métodos comparados</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The table of scores has no overall scores.</source>
      <translation>La tabla de métricas no tiene métricas generales.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Whole gauges were left out, so these scores are for places that have no gauge.</source>
      <translation>Se excluyeron estaciones enteras, así que estas métricas son para lugares sin estación.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>All methods were scored on the same hidden values. Where one gave no value, the station's mean for the month was scored in its place. A small lead may be chance.</source>
      <translation>Todos los métodos se evaluaron con los mismos valores ocultos. Donde uno no dio valor, se evaluó en su lugar la media del mes de la estación. Una ventaja pequeña puede deberse al azar.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Hidden values</source>
      <translation>Valores ocultos</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Error of the total</source>
      <translation>Error del total</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Stations with no coordinates, and so on no map: {count:,}.</source>
      <translation>Estaciones sin coordenadas, y por tanto en ningún mapa: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/history.py" />
      <source>These inputs were made from a series whose gaps had been filled: {titles}. Its estimates count as observed, so records look more complete, and results more certain, than they are.</source>
      <translation>Estas entradas se crearon a partir de una serie con los huecos rellenados: {titles}. Sus estimaciones cuentan como observadas, así que los registros parecen más completos, y los resultados más seguros, de lo que son.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/history.py" />
      <source>These inputs were made from a cleaned series: {titles}. The last chapter counts any values that were changed.</source>
      <translation>Estas entradas se crearon a partir de una serie depurada: {titles}. El último capítulo indica cuántos valores se modificaron, si los hubo.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/inputs.py" />
      <source>{name} was written by a later Stochos. Update the plugin.</source>
      <translation>{name} se escribió con un Stochos más reciente. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/inputs.py" />
      <source>The input '{title}', {name}, cannot be read as a GeoTIFF. Choose the file that Stochos wrote.</source>
      <translation>La entrada '{title}', {name}, no se puede leer como GeoTIFF. Elija el archivo que escribió Stochos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>References</source>
      <translation>Referencias</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Parameters, seeds and versions</source>
      <translation>Parámetros, semillas y versiones</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>This report</source>
      <translation>Este informe</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>No warnings.</source>
      <translation>Sin advertencias.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Unknown: no record</source>
      <translation>Se desconoce: sin ficha</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>unknown</source>
      <translation>desconocida</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Input</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Made by</source>
      <translation>Creada por</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A run that takes no seed gives the same result every time.</source>
      <translation>Una ejecución que no usa semilla da siempre el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A series that was cleaned or filled with another tool, or edited or copied without its record since, passes here as observed.</source>
      <translation>Una serie depurada o rellenada con otra herramienta, o que después se editó o se copió sin su ficha de ejecución, figura aquí como observada.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Versions</source>
      <translation>Versiones</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Run {number}: {algorithm}</source>
      <translation>Ejecución {number}: {algorithm}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Inspection</source>
      <translation>Inspección</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Each record is described by its period, gaps and moments. It is checked for impossible values, stuck sensors, false zeros, multi-day totals, outliers against its neighbours and a shift by a day, as far as these apply to the variable. The statistics leave out impossible values, and include all other flagged ones.</source>
      <translation>Cada registro se describe por su periodo, sus huecos y sus momentos. Se buscan en él valores imposibles, sensores atascados, ceros falsos, totales de varios días, valores atípicos frente a las vecinas y desfases de un día, en la medida en que se apliquen a la variable. Los estadísticos excluyen los valores imposibles, e incluyen todos los demás valores marcados.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The values that the chosen checks flag were blanked, or spread if that was asked for. Where the checks are 'not set', they were impossible values, stuck sensors, false zeros and multi-day totals.</source>
      <translation>Los valores que marcan los controles elegidos se borraron, o se repartieron si así se pidió. Donde los controles figuran como 'sin indicar', fueron valores imposibles, sensores atascados, ceros falsos y totales de varios días.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Cleaning</source>
      <translation>Depuración</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Infilling</source>
      <translation>Relleno</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Each value is a rising function of a latent normal variable, which is correlated in space and time. This extends the Gaussian copula of Tsoukalas and Makropoulos (2022). A realisation is a random field of that variable, conditioned on the gauges by kriging. A cell that holds a gauge shows its value, and any other the value at its centre. Storms do not move, and nothing is known of variation over less than the distance between the nearest gauges.</source>
      <translation>Cada valor es una función creciente de una variable normal latente, correlacionada en el espacio y en el tiempo. Es una extensión de la cópula gaussiana de Tsoukalas y Makropoulos (2022). Una realización es un campo aleatorio de esa variable, condicionado a las estaciones por kriging. La celda que contiene una estación muestra su valor, y las demás, el valor en su centro. Las tormentas no se desplazan, y no se sabe nada de la variación a distancias menores que la que separa las estaciones más cercanas.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps are filled from the other stations. Each value is a rising function of a latent normal variable, and a gap is conditioned on the known values. This extends the Gaussian copula of Tsoukalas and Makropoulos (2022). Observed values are never changed.</source>
      <translation>Los huecos se rellenan con las demás estaciones. Cada valor es una función creciente de una variable normal latente, y un hueco se condiciona a los valores conocidos. Es una extensión de la cópula gaussiana de Tsoukalas y Makropoulos (2022). Los valores observados nunca se modifican.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps are filled from each series' own past and future, with the Gaussian copula of Tsoukalas and Makropoulos (2022). Observed values are never changed.</source>
      <translation>Los huecos se rellenan a partir del pasado y el futuro de cada serie, con la cópula gaussiana de Tsoukalas y Makropoulos (2022). Los valores observados nunca se modifican.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps were filled with a Gaussian copula after Tsoukalas and Makropoulos (2022). With no record of the run, it is unknown whether that drew on other stations or on each series alone.</source>
      <translation>Los huecos se rellenaron con una cópula gaussiana según Tsoukalas y Makropoulos (2022). Sin la ficha de ejecución, no se sabe si se usaron otras estaciones o solo cada serie.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The model was read from a file, so the run's settings for fitting had no effect.</source>
      <translation>El modelo se leyó de un archivo, así que las opciones de ajuste de la ejecución no tuvieron efecto.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The run followed the published recipe, and not the recommended one.</source>
      <translation>La ejecución siguió el procedimiento publicado, y no el recomendado.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Known values were hidden. Each method was fitted without them, and scored on them.</source>
      <translation>Se ocultaron valores conocidos. Cada método se ajustó sin ellos, y se evaluó con ellos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The copula methods build on Tsoukalas and Makropoulos (2022).</source>
      <translation>Los métodos de cópula se basan en Tsoukalas y Makropoulos (2022).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Direct Sampling follows Oriani et al. (2016).</source>
      <translation>El Muestreo Directo sigue a Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>ARMAX is the baseline of Oriani et al. (2016).</source>
      <translation>ARMAX es el método de referencia de Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The shares and lengths of the hidden runs are those of Oriani et al. (2016).</source>
      <translation>Las fracciones y las longitudes de los tramos ocultos son las de Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Comparison of methods</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The record's moments are carried to the shorter step by power laws, whose exponents follow from its persistence and depth. Their constants come from Dutch, English and German gauges, and they have been tried in temperate climates only.</source>
      <translation>Los momentos del registro se llevan al paso más corto con leyes de potencia, cuyos exponentes se deducen de su persistencia y su lámina. Sus constantes proceden de estaciones neerlandesas, inglesas y alemanas, y solo se han probado en climas templados.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The published fit of Tsoukalas and Makropoulos (2022) extends a curve through coarser steps down to the target. It is unstable, and meant for comparison.</source>
      <translation>El ajuste publicado de Tsoukalas y Makropoulos (2022) prolonga hasta el paso objetivo una curva trazada por pasos más gruesos. Es inestable, y se incluye para comparar.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The method behind the statistics at the stations is unknown.</source>
      <translation>Se desconoce el método con que se obtuvieron los estadísticos en las estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>At the record's own step the values are its plain sample statistics.</source>
      <translation>Al paso del propio registro, los valores son sus estadísticos muestrales.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A map that is made from stations is kriged between them, and knows nothing of relief.</source>
      <translation>Un mapa hecho a partir de estaciones se interpola entre ellas por kriging, y no sabe nada del relieve.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>It is smoothed, so a station's own value may lie outside the map's range.</source>
      <translation>Está suavizado, así que el valor de una estación puede quedar fuera del rango del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A map that is made from a grid is of cells, whose rain varies less than a gauge's.</source>
      <translation>Un mapa hecho a partir de una cuadrícula es de celdas, cuya lluvia varía menos que la de un pluviómetro.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Downscaling</source>
      <translation>Reducción de escala</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>layer of regions</source>
      <translation>capa de regiones</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The regions must be polygons. Choose a polygon layer.</source>
      <translation>Las regiones deben ser polígonos. Elija una capa de polígonos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The regions have no field {name}. Choose one of theirs.</source>
      <translation>Las regiones no tienen el campo {name}. Elija uno de los suyos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Record</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Longitude {lon:.4f}°, latitude {lat:.4f}°.</source>
      <translation>Longitud {lon:.4f}°, latitud {lat:.4f}°.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Place in the network</source>
      <translation>Ubicación en la red</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Region {name}</source>
      <translation>Región {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Gauges inside: {names}.</source>
      <translation>Estaciones en su interior: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>No gauge lies inside.</source>
      <translation>No hay ninguna estación en su interior.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The region</source>
      <translation>La región</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The maps do not cover all of this region. The figures are for the rest.</source>
      <translation>Los mapas no cubren toda esta región. Las cifras son de la parte cubierta.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Cells with their centre inside</source>
      <translation>Celdas con el centro dentro</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Lowest</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Highest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>A page for each would make {count:,} pages, and the limit is {most}. Leave those pages out, or make a report for each part of the area.</source>
      <translation>Una página para cada una daría {count:,} páginas, y el límite es {most}. Omita esas páginas, o cree un informe para cada parte del área.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>Cells range from {low} to {high}.</source>
      <translation>Las celdas van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>No cell has a value.</source>
      <translation>Ninguna celda tiene valor.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>One in {count} of the rows and columns is shown and counted.</source>
      <translation>Se muestra y se cuenta una de cada {count} filas y columnas.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Made with Stochos {version} on {date}.</source>
      <translation>Creado con Stochos {version} el {date}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Coasts and borders are from Natural Earth, for orientation only.</source>
      <translation>Las costas y las fronteras son de Natural Earth, y solo sirven de orientación.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>In brief</source>
      <translation>En resumen</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Warnings: {count:,}. Read the last chapter before using a figure.</source>
      <translation>Advertencias: {count:,}. Lea el último capítulo antes de usar una cifra.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There is no record of how these inputs were made: {titles}.</source>
      <translation>No consta cómo se crearon estas entradas: {titles}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The unit {unit} is a rate, but the report shows totals over other lengths of time. Give the unit of one step's total, such as mm.</source>
      <translation>La unidad {unit} es una intensidad, pero el informe muestra totales de otras duraciones. Indique la unidad del total de un paso, como mm.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>{unit} × the record's step</source>
      <translation>{unit} × el paso del registro</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The parameters, seed and warnings behind the input '{title}', {name}, are unknown. {reason}</source>
      <translation>Se desconocen los parámetros, la semilla y las advertencias de la entrada '{title}', {name}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The realisations and the summary are from different runs, and may not agree.</source>
      <translation>Las realizaciones y el resumen son de ejecuciones distintas, y pueden no concordar.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The input '{title}' has stations that '{first}' lacks: {names}. Check that both are of one study.</source>
      <translation>La entrada '{title}' tiene estaciones que no están en '{first}': {names}. Compruebe que ambas son del mismo estudio.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>None of the gauges lies on the input '{title}'.</source>
      <translation>Ninguna de las estaciones cae sobre la entrada '{title}'.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There are no pages for stations, because no layer of stations was given.</source>
      <translation>No hay páginas de estaciones, porque no se indicó ninguna capa de estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There are no pages for regions, because no regions were given.</source>
      <translation>No hay páginas de regiones, porque no se indicaron regiones.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/web.py" />
      <source>Point at a map to read its values.</source>
      <translation>Señale un mapa para leer sus valores.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/web.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Daily rain split into shorter steps</source>
      <translation>Lluvia diaria dividida en pasos más cortos</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Steps of {step} from {period}. Each day adds up to its total. {calibration}</source>
      <translation>Pasos de {step}, de {period}. Cada día suma su total. {calibration}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The hours are plausible, but they are not those at which it rained. Use them for statistics, and never to explain one flood.</source>
      <translation>Las horas son verosímiles, pero no son aquellas en que llovió. Úselas para obtener estadísticos, y nunca para explicar una crecida concreta.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Station {station}</source>
      <translation>Estación {station}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is not calibrated, since no fine series was given.</source>
      <translation>El resultado no está calibrado, pues no se aportó ninguna serie fina.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is calibrated on the fine gauges {gauges}.</source>
      <translation>El resultado está calibrado con las estaciones finas {gauges}.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is calibrated on the fine gauges {gauges}, but only down to steps of {step}.</source>
      <translation>El resultado está calibrado con las estaciones finas {gauges}, pero solo hasta pasos de {step}.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>It has the outline of their daily cycle.</source>
      <translation>Sigue a grandes rasgos el ciclo diario de estas.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>It has no daily cycle.</source>
      <translation>No tiene ciclo diario.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Rain in {step}</source>
      <translation>Lluvia en {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The wettest day in grey, with {total:g} from {time}, and the days either side.</source>
      <translation>En gris, el día más lluvioso, con {total:g} a partir del {time}, y a cada lado los días contiguos.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The share of dry steps, and the depth that is passed in one year of ten: the median of {count} realisations, and their range. It needs ten years with 90% of their days. The range shows the chance of the split alone, and not the error of the method or of a short record.</source>
      <translation>La fracción de pasos secos, y la lámina que se supera un año de cada diez: la mediana de {count} realizaciones, y su rango. Hacen falta diez años con el 90% de sus días. El rango solo muestra el azar de la división, y no el error del método ni el de un registro corto.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>In {span}</source>
      <translation>En {span}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Dry</source>
      <translation>Seco</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>{period} years</source>
      <translation>{period} años</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Intensity, per hour</source>
      <translation>Intensidad, por hora</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Duration</source>
      <translation>Duración</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Return period</source>
      <translation>Periodo de retorno</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Under two whole years</source>
      <translation>Menos de dos años completos</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The realisations' median and range. Dots are the statistics downscaled from the days, which the storms were fitted to, season by season. On the right, intensity–duration–frequency curves from the annual maxima themselves, with no extrapolation.</source>
      <translation>La mediana y el rango de las realizaciones. Los puntos son los estadísticos obtenidos de los días por reducción de escala, a los que se ajustaron las tormentas, temporada por temporada. A la derecha, curvas de intensidad–duración–frecuencia de los propios máximos anuales, sin extrapolación.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>logarithm</source>
      <translation>logaritmo</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>square root</source>
      <translation>raíz cuadrada</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>flow</source>
      <translation>caudal</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Gaps in flow filled by Direct Sampling</source>
      <translation>Huecos de caudal rellenados por Muestreo Directo</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>From {period}, {count:,} values were filled, each with the mean of {realisations:,} realisations, and {missing:,} stay missing.</source>
      <translation>De {period}, se rellenaron {count:,} valores, cada uno con la media de {realisations:,} realizaciones, y siguen faltando {missing:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>The {most_charted} stations with the most filled values are drawn below.</source>
      <translation>Abajo se dibujan las {most_charted} estaciones con más valores rellenados.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Station {target}</source>
      <translation>Estación {target}</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Above, the gap with the highest filled flow. Below, the recession indicator, which should mark the rise of each flood but not every wiggle. Its window is {window} and its least rise or fall {change:.3g}.</source>
      <translation>Arriba, el hueco con el mayor caudal rellenado. Abajo, el indicador de recesión, que debería marcar el ascenso de cada crecida, pero no cada oscilación. Su ventana es {window} y su ascenso o descenso mínimo, {change:.3g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>realisations</source>
      <translation>realizaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>the first</source>
      <translation>la primera</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>rising limb</source>
      <translation>rama ascendente</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Known values were hidden in runs like the station's own gaps, a tenth of the record at a time, and filled with ten realisations. A Nash–Sutcliffe efficiency of 1 is perfect, and 0 is no better than the mean flow. The bounds were then set to hold {interval:.0%} of these values. A widening above 1 means that the ensemble alone is too sure of itself.</source>
      <translation>Se ocultaron valores conocidos en tramos como los huecos de la propia estación, una décima parte del registro cada vez, y se rellenaron con diez realizaciones. Una eficiencia de Nash–Sutcliffe de 1 es perfecta, y 0 no es mejor que el caudal medio. Luego se fijaron los límites para contener el {interval:.0%} de estos valores. Una ampliación mayor que 1 significa que el conjunto por sí solo subestima la incertidumbre.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Efficiency of the mean</source>
      <translation>Eficiencia de la media</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Of one realisation</source>
      <translation>De una realización</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Of a straight line</source>
      <translation>De una recta</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Gaps (steps)</source>
      <translation>Huecos (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Values filled</source>
      <translation>Valores rellenados</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Widening</source>
      <translation>Ampliación</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>hidden flow</source>
      <translation>caudal oculto</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>mean of the realisations</source>
      <translation>media de las realizaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>hidden flows, sorted</source>
      <translation>caudales ocultos, ordenados</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>each realisation, sorted</source>
      <translation>cada realización, ordenada</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>The cross-validation, value by value and as distributions. The diagonal is perfect.</source>
      <translation>La validación cruzada, valor por valor y como distribuciones. La diagonal es el acierto perfecto.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Set-up</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Each variable has its radius in steps, its number of neighbours and its threshold.</source>
      <translation>Cada variable tiene su radio en pasos, su número de vecinos y su umbral.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Compared as</source>
      <translation>Se compara como</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Share scanned</source>
      <translation>Fracción explorada</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Copies</source>
      <translation>Copias</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>on both sides, spaces growing {growth}-fold</source>
      <translation>a ambos lados, con separaciones que se multiplican por {growth}</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>the nearest</source>
      <translation>los más cercanos</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>corrected</source>
      <translation>corregidas</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>as they are</source>
      <translation>tal cual</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The {most_charted} longest records are shown below. The tables that were written hold all.</source>
      <translation>Abajo se muestran los {most_charted} registros más largos. Las tablas que se escribieron los contienen todos.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Formulas</source>
      <translation>Fórmulas</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The variance of the mean over k steps, after Dimitriadis and Koutsoyiannis (2018).</source>
      <translation>La varianza de la media de k pasos, según Dimitriadis y Koutsoyiannis (2018).</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Formula</source>
      <translation>Fórmula</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Persistence</source>
      <translation>Persistencia</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The Hurst coefficient says how slowly the variance of an average falls as its period grows. At 0.5 high and low periods come at random; towards 1 they come in long runs. It is measured from the scale that is named to the whole record. A trend, or a change of gauge, raises it too. For a series that is mostly dry it comes out too low.</source>
      <translation>El coeficiente de Hurst indica lo despacio que decrece la varianza de un promedio al crecer su periodo. Con 0.5, los periodos altos y bajos se suceden al azar; cerca de 1 vienen en rachas largas. Se mide desde la escala indicada hasta el registro completo. Una tendencia, o un cambio de instrumento, también lo eleva. En una serie mayormente seca resulta demasiado bajo.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Left: each station's adjusted climacogram over its value at one step, with their mean at the scales that half of them reach. Right: the Hurst coefficients and their intervals.</source>
      <translation>Izquierda: el climacograma corregido de cada estación dividido entre su valor a un paso, con su media en las escalas que alcanza la mitad de ellas. Derecha: los coeficientes de Hurst y sus intervalos.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Cycles removed</source>
      <translation>Ciclos eliminados</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Hurst</source>
      <translation>Hurst</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>{interval:g}% interval</source>
      <translation>Intervalo del {interval:g}%</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Long-term persistence</source>
      <translation>Persistencia a largo plazo</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>{lower:.2f} to {upper:.2f}</source>
      <translation>{lower:.2f} a {upper:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>cannot be told from a trend</source>
      <translation>no se distingue de una tendencia</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>the record is too short to tell</source>
      <translation>el registro es demasiado corto para saberlo</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>likely</source>
      <translation>probable</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>unlikely</source>
      <translation>improbable</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>neither shown nor ruled out</source>
      <translation>ni demostrada ni descartada</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The means over blocks of each scale, of the series as it is. A block needs 95% of its values, and for the dry share all. At the longest scales there are few blocks, and the points scatter.</source>
      <translation>Las medias en bloques de cada escala, de la serie tal cual. Un bloque necesita el 95% de sus valores y, para la fracción seca, todos. En las escalas más largas hay pocos bloques, y los puntos se dispersan.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Cycles removed here and below: {cycles}.</source>
      <translation>Ciclos eliminados aquí y más abajo: {cycles}.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The classical estimate is too low at long scales, because a record cannot show how far its own mean is off. The adjusted and mode estimates make up for that by the model. The structure function and the spectrum are of the adjusted one, and show the short scales better.</source>
      <translation>La estimación clásica es demasiado baja en las escalas largas, porque un registro no puede mostrar el error de su propia media. La estimación corregida y la modal lo compensan mediante el modelo. La función de estructura y el espectro son los de la corregida, y muestran mejor las escalas cortas.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Left: the climacograms of the third and fourth order, which for a normal series are 0 and 3. The others show the change from one value to that a lag later: its shape, and the means of the powers 1 to 6 of its size. Where neighbours are alike enough, their slopes are shown too; slopes that bend below the line are a sign of bursts.</source>
      <translation>Izquierda: los climacogramas de tercer y cuarto orden, que en una serie normal valen 0 y 3. Los demás muestran el cambio entre un valor y el situado un desfase después: su forma, y las medias de las potencias 1 a 6 de su magnitud. Si los valores contiguos se parecen lo suficiente, se muestran también sus pendientes; las que se curvan por debajo de la línea son indicio de episodios bruscos.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The fitted models, the best first. Those within about 2 of the best suit the record as well. Lengths are in steps. A model's own Hurst parameter, from 0.5 to 0.95, also has to suit the short scales, so quote the coefficient at the top.</source>
      <translation>Los modelos ajustados, primero el mejor. Los que distan del mejor unas 2 unidades o menos se adaptan igual de bien al registro. Las longitudes están en pasos. El parámetro de Hurst de un modelo, de 0.5 a 0.95, debe adaptarse también a las escalas cortas, así que cite el coeficiente del principio.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Behind the best (AIC)</source>
      <translation>Diferencia con el mejor (AIC)</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Fractal</source>
      <translation>Fractal</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>No memory</source>
      <translation>Sin memoria</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Share of the variance</source>
      <translation>Fracción de la varianza</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Moment ratio</source>
      <translation>Cociente de momentos</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>L-moment ratio</source>
      <translation>Cociente de momentos L</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Classical</source>
      <translation>Clásica</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Adjusted</source>
      <translation>Corregida</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Mode</source>
      <translation>Modal</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Model: {name}</source>
      <translation>Modelo: {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Its expected classical estimate</source>
      <translation>Su estimación clásica esperada</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Structure function</source>
      <translation>Función de estructura</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Spectrum</source>
      <translation>Espectro</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Shape of the means</source>
      <translation>Forma de las medias</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Shape of the changes</source>
      <translation>Forma de los cambios</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Lag</source>
      <translation>Desfase</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Mean power, standardised</source>
      <translation>Potencia media estandarizada</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Slope up to a lag of {duration}</source>
      <translation>Pendiente hasta desfase de {duration}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>{along} (steps of {step})</source>
      <translation>{along} (pasos de {step})</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>{along} (steps)</source>
      <translation>{along} (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Gaps filled from the series alone</source>
      <translation>Huecos rellenados con la propia serie</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Each station was filled from its own past and future alone.</source>
      <translation>Cada estación se rellenó solo a partir de su propio pasado y futuro.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The charts show the {most_charted} stations with the most filled values.</source>
      <translation>Los gráficos muestran las {most_charted} estaciones con más valores rellenados.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Latent correlation after 1, 10 and 100 steps</source>
      <translation>Correlación latente tras 1, 10 y 100 pasos</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>annual</source>
      <translation>anual</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>daily</source>
      <translation>diario</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Hour of the day</source>
      <translation>Hora del día</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Lag (steps of {step})</source>
      <translation>Desfase (pasos de {step})</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Station {name}: the record as dots and the model as lines.</source>
      <translation>Estación {name}: el registro en puntos y el modelo en líneas.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The cycles show the values that 10, 50, 90 and 98% of the steps do not pass.</source>
      <translation>Los ciclos muestran los valores que no se superan en el 10, 50, 90 y 98% de los pasos.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The model's quantiles should match the record's, and its correlation follow the record's.</source>
      <translation>Los cuantiles del modelo deberían coincidir con los del registro, y su correlación, seguir la del registro.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Model's quantile</source>
      <translation>Cuantil del modelo</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Record's quantile</source>
      <translation>Cuantil del registro</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Series from a symmetric moving average</source>
      <translation>Series de una media móvil simétrica</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Each realisation has {count:,} steps of {step}, from {period}.</source>
      <translation>Cada realización tiene {count:,} pasos de {step}, de {period}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Each realisation has {count:,} steps.</source>
      <translation>Cada realización tiene {count:,} pasos.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The model is fitted to the record of {period}.</source>
      <translation>El modelo se ajusta al registro de {period}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The model was given.</source>
      <translation>El modelo se indicó directamente.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The columns are independent of each other.</source>
      <translation>Las columnas son independientes entre sí.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>They show the first {most_charted} columns.</source>
      <translation>Muestran las {most_charted} primeras columnas.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>{name}: the start of the first realisation; how often its values are passed; and the climacogram, the variance of the mean over so many steps.</source>
      <translation>{name}: el inicio de la primera realización; con qué frecuencia se superan sus valores; y el climacograma, la varianza de la media según el número de pasos.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>A series shows less variance than its model has, so the dots should lie near the dashed line, and within the band. The climacogram has the cycles removed.</source>
      <translation>Una serie muestra menos varianza que la de su modelo, así que los puntos deberían quedar cerca de la línea discontinua y dentro de la banda. Del climacograma se han eliminado los ciclos.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>A series shows less variance than its model has, so the dots should lie near the dashed line.</source>
      <translation>Una serie muestra menos varianza que la de su modelo, así que los puntos deberían quedar cerca de la línea discontinua.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The moments of the moving average, and the white noise that gives them. A normal kurtosis is 3.</source>
      <translation>Los momentos de la media móvil, y el ruido blanco que los produce. La curtosis normal es 3.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Cycles are removed, and the standard deviation allows for the bias of a persistent record.</source>
      <translation>Los ciclos se eliminan, y la desviación estándar tiene en cuenta el sesgo de un registro persistente.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Its skewness</source>
      <translation>Su asimetría</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Its kurtosis</source>
      <translation>Su curtosis</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The dependence, with a row for each part of a sum.</source>
      <translation>La dependencia, con una fila por cada parte de una suma.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Persistence at scales beyond a tenth of the record is an extrapolation.</source>
      <translation>La persistencia a escalas mayores que una décima parte del registro es una extrapolación.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Hurst H</source>
      <translation>Hurst H</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Fractal M</source>
      <translation>Fractal M</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The moments are those of F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), with these parameters.</source>
      <translation>Los momentos son los de F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), con estos parámetros.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Scale a</source>
      <translation>Escala a</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Shape b</source>
      <translation>Forma b</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Tail exponent c</source>
      <translation>Exponente de cola c</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Shift h</source>
      <translation>Desplazamiento h</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>with their negatives kept</source>
      <translation>conservando los negativos</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>before and after that is dealt with</source>
      <translation>antes y después de tratar los negativos</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Four moments set no lower bound, so a moving average may fall below zero.</source>
      <translation>Cuatro momentos no fijan un límite inferior, así que una media móvil puede bajar de cero.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>These are {count:,} trial values, {treatment}, and with the cycles restored.</source>
      <translation>Son {count:,} valores de prueba, {treatment}, y con los ciclos restituidos.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>These are {count:,} trial values, {treatment}.</source>
      <translation>Son {count:,} valores de prueba, {treatment}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>They differ from the model by chance, and the more so with strong persistence.</source>
      <translation>Difieren del modelo por azar, y más cuanto mayor es la persistencia.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Reshaping weakens the dependence, so the moving average was given more than the record has.</source>
      <translation>La transformación debilita la dependencia, así que a la media móvil se le dio más de la que tiene el registro.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Moving average</source>
      <translation>Media móvil</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Negatives {treatment}</source>
      <translation>Negativos {treatment}</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>SD of {block}-step means</source>
      <translation>DE de medias de {block} pasos</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Zero (%)</source>
      <translation>Ceros (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Negative (%)</source>
      <translation>Negativos (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Steps that pass the value (%)</source>
      <translation>Pasos que superan el valor (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Expected of a series</source>
      <translation>Esperado de una serie</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Scale (steps)</source>
      <translation>Escala (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>{count} synthetic series</source>
      <translation>{count} series sintéticas</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Bias (%)</source>
      <translation>Sesgo (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Wet hits</source>
      <translation>Aciertos húmedos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Dry hits</source>
      <translation>Aciertos secos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>in runs like the record's own gaps</source>
      <translation>en tramos como los huecos del propio registro</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>at random</source>
      <translation>al azar</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>in blocks</source>
      <translation>en bloques</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>by the grid of Oriani et al. (2016)</source>
      <translation>según la matriz de Oriani et al. (2016)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>by leaving out each gauge once, in up to {folds} groups</source>
      <translation>excluyendo cada estación una vez, en hasta {folds} grupos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Which method, and how far to trust it</source>
      <translation>Qué método usar, y hasta qué punto es confiable</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Recommendation</source>
      <translation>Recomendación</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Beware: {text}</source>
      <translation>Atención: {text}</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By gap length</source>
      <translation>Por longitud de hueco</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The RMSE in standard deviations of each station: lower is better. A gap's length is as the methods saw it, with any real gap that it touches.</source>
      <translation>El RMSE en desviaciones estándar de cada estación: cuanto menor, mejor. La longitud de un hueco es la que vieron los métodos, incluido cualquier hueco real contiguo.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Gap (steps)</source>
      <translation>Hueco (pasos)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By share hidden and block length</source>
      <translation>Por fracción oculta y longitud de bloque</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{share:.0%} in {block:,}</source>
      <translation>{share:.0%} en {block:,}</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Hidden, in blocks of</source>
      <translation>Oculto, en bloques de</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Estimates against the truth</source>
      <translation>Estimaciones frente a valores reales</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The record runs from {period} in steps of {step}, and the variable is {kind}. Every method was fitted anew and scored on the same {values} at {stations}, hidden {pattern}. The best comes first.</source>
      <translation>El registro va de {period} en pasos de {step}, y la variable es {kind}. Cada método se ajustó de nuevo y se evaluó con los mismos datos: {values} en {stations}, que se ocultaron {pattern}. El mejor va primero.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>1 station</source>
      <translation>1 estación</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{count:,} stations</source>
      <translation>{count:,} estaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>RMSE, MAE, bias and CRPS are in the unit of the series, so the largest stations weigh most in them. NSE, correlation, percent bias and the ranking take each station at its own size. CRPS judges the whole ensemble, and for a method that has none it is the MAE.</source>
      <translation>El RMSE, el MAE, el sesgo y el CRPS están en la unidad de la serie, así que en ellos pesan más las estaciones con valores mayores. El NSE, la correlación, el sesgo porcentual y la clasificación toman cada estación a su propia escala. El CRPS evalúa todo el conjunto y, en un método que no lo tiene, es el MAE.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>A ratio has no meaning for this variable, so 'Normal ratio' used differences from the mean.</source>
      <translation>Un cociente no tiene sentido para esta variable, así que 'Razón normal' usó diferencias respecto a la media.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By station</source>
      <translation>Por estación</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>At one station the winner is often a matter of chance. Leave the recommended method only where its NSE is well below the best.</source>
      <translation>En una sola estación, el ganador suele ser cuestión de azar. Abandone el método recomendado solo donde su NSE sea muy inferior al mejor.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Best method</source>
      <translation>Mejor método</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>NSE of '{method}'</source>
      <translation>NSE de '{method}'</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Gap length in steps (hidden values)</source>
      <translation>Longitud del hueco en pasos (valores ocultos)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>RMSE ÷ standard deviation</source>
      <translation>RMSE ÷ desviación estándar</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Error against gap length. Baselines are dashed. A class with few values is uncertain.</source>
      <translation>Error según la longitud del hueco. Los métodos de referencia van en línea discontinua. Una clase con pocos valores es incierta.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>A random {most_points:,} are shown.</source>
      <translation>Se muestran {most_points:,} al azar.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Each hidden value and its estimate.</source>
      <translation>Cada valor oculto y su estimación.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Quantiles of the filled values against those of the hidden ones: on the diagonal, the distribution is kept. Blue dots are the estimate. The orange line is the median of the realisations, and the band runs from their 5th to their 95th percentile.</source>
      <translation>Cuantiles de los valores rellenados frente a los de los ocultos: sobre la diagonal, la distribución se conserva. Los puntos azules son la estimación. La línea naranja es la mediana de las realizaciones, y la banda va de su percentil 5 al 95.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Hidden value</source>
      <translation>Valor oculto</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>The stations differ in size, so values are standard deviations from their station's mean.</source>
      <translation>Las estaciones difieren en magnitud, así que los valores son desviaciones estándar respecto a la media de su estación.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>The stations differ in size, so values are multiples of their station's mean.</source>
      <translation>Las estaciones difieren en magnitud, así que los valores son múltiplos de la media de su estación.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series gives no totals over {target}, so it calibrates down to {step} only. The rest of the way is uncalibrated, and the intervals allow for that.</source>
      <translation>La serie fina no da totales de {target}, así que solo calibra hasta {step}. Por debajo no hay calibración, y los intervalos lo tienen en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series has a step of {fine}, which cannot calibrate the way from {source} to {target}. Give one whose step is shorter than {source} and fits into it, and best into {target} too.</source>
      <translation>La serie fina tiene un paso de {fine}, que no permite calibrar la reducción de {source} a {target}. Aporte una cuyo paso sea menor que {source} y lo divida exactamente y, a ser posible, también a {target}.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series has a step of {fine}, too long to tell anything about {target}. Give one with a step of a day or less.</source>
      <translation>La serie fina tiene un paso de {fine}, demasiado largo para decir nada de {target}. Aporte una con un paso de un día o menos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>{least_wet_totals} wet totals of rain over {source} in the chosen months, each with no gap in it</source>
      <translation>{least_wet_totals} totales húmedos de lluvia de {source} en los meses elegidos, cada uno sin ningún hueco</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>No gauge of the fine series ({ids}) has {need}. Give a longer record with its dry steps as zeros, choose more months, or leave the fine series out.</source>
      <translation>Ninguna estación de la serie fina ({ids}) tiene {need}. Aporte un registro más largo con sus pasos secos como ceros, elija más meses, o prescinda de la serie fina.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>Fine gauges</source>
      <translation>Estaciones finas</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The target step, {target}, is longer than the record's step of {source}. Choose {source} or a shorter step.</source>
      <translation>El paso objetivo, {target}, es más largo que el del registro, {source}. Elija {source} o un paso más corto.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>No step of the record ({period}) starts in the chosen months. Choose others.</source>
      <translation>Ningún paso del registro ({period}) empieza en los meses elegidos. Elija otros.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The fine series was not used, because the target is the record's own step.</source>
      <translation>La serie fina no se usó, porque el paso objetivo es el del propio registro.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The record has a step of {source}. Totals over more than {longest} tell too little about shorter steps. Give a fine series with a step of {target} to calibrate on.</source>
      <translation>El registro tiene un paso de {source}. Los totales de más de {longest} dicen demasiado poco de los pasos más cortos. Aporte una serie fina con un paso de {target} para calibrar.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>Totals over {source} tell little about shorter steps, so the results rest mostly on the fine series. They hold only where the climate is like that of its gauges.</source>
      <translation>Los totales de {source} dicen poco de los pasos más cortos, así que los resultados se basan sobre todo en la serie fina. Solo valen donde el clima se parece al de sus estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The method was never checked below {shortest}. Its errors may pass the intervals.</source>
      <translation>El método nunca se comprobó por debajo de {shortest}. Sus errores pueden superar los intervalos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>With a wet threshold, errors at steps below an hour often pass the intervals. Give a fine series.</source>
      <translation>Con un umbral seco/húmedo, los errores con pasos de menos de una hora superan a menudo los intervalos. Aporte una serie fina.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The published fit is ill-conditioned: its four statistics may be far off, and at odds with each other. Use it for comparison, and the default method for design.</source>
      <translation>El ajuste publicado está mal condicionado: sus cuatro estadísticos pueden tener grandes errores y contradecirse. Úselo para comparar, y el método predeterminado para diseño.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>{place} in the {role}, but totals such as rain cannot be negative ({count:,} such values in all). Blank them if they mark gaps.</source>
      <translation>{place} en la {role}, pero los totales como los de lluvia no pueden ser negativos ({count:,} valores así en total). Bórrelos si marcan huecos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>{count:,} values of the {role} a rounding error below zero were taken as zero.</source>
      <translation>{count:,} valores de la {role}, negativos por error de redondeo, se tomaron como cero.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The months {months} are not valid. Give numbers from 1 to 12.</source>
      <translation>Los meses {months} no son válidos. Indique números de 1 a 12.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The wet threshold is {wet_threshold}. Give zero or more.</source>
      <translation>El umbral seco/húmedo es {wet_threshold}. Indique cero o más.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The level of the intervals is {level}. Give one between 0 and 1.</source>
      <translation>El nivel de los intervalos es {level}. Indique uno entre 0 y 1.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have no values</source>
      <translation>no tienen valores</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty.</source>
      <translation>Quedan vacías.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_totals} totals in the chosen months</source>
      <translation>tienen menos de {least_totals} totales en los meses elegidos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a longer record or choose more months.</source>
      <translation>Quedan vacías. Aporte un registro más largo o elija más meses.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_wet} wet totals in all</source>
      <translation>tienen menos de {least_wet} totales húmedos en todo el registro</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a longer record or lower the wet threshold.</source>
      <translation>Quedan vacías. Aporte un registro más largo o reduzca el umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have the same value in every wet step</source>
      <translation>tienen el mismo valor en todos los pasos húmedos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give amounts of rain.</source>
      <translation>Quedan vacías. Aporte cantidades de lluvia.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>vary too little or too slowly to be rain</source>
      <translation>varían demasiado poco o demasiado despacio para ser lluvia</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. For other variables choose the published method.</source>
      <translation>Quedan vacías. Para otras variables, elija el método publicado.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>pass the wet threshold in under {least_left:.0%} of their rainy target steps</source>
      <translation>superan el umbral seco/húmedo en menos del {least_left:.0%} de sus pasos objetivo con lluvia</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Lower the threshold: it is a depth over one target step.</source>
      <translation>Quedan vacías. Reduzca el umbral: es una lámina en un solo paso objetivo.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have too few totals in a row</source>
      <translation>no tienen suficientes totales seguidos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a record with fewer gaps.</source>
      <translation>Quedan vacías. Aporte un registro con menos huecos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>are always dry in the chosen months</source>
      <translation>siempre están secas en los meses elegidos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They stay dry, with no L-moment ratios and no intervals.</source>
      <translation>Siguen secas, sin cocientes de momentos L ni intervalos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_wet} wet totals in the chosen months</source>
      <translation>tienen menos de {least_wet} totales húmedos en los meses elegidos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their results are rough. The default method borrows what it can from their whole year.</source>
      <translation>Sus resultados son aproximados. El método predeterminado toma lo que puede de su año completo.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have no value at all in some of the chosen months</source>
      <translation>no tienen ningún valor en algunos de los meses elegidos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their statistics hold only for the months that they cover.</source>
      <translation>Sus estadísticos solo valen para los meses que cubren.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>are dry in under {least_dry_share:.0%} of their steps, unlike the gauges behind the method</source>
      <translation>están secas en menos del {least_dry_share:.0%} de sus pasos, a diferencia de las estaciones en que se basa el método</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their errors may pass the intervals. For model output, set a wet threshold such as 0.1 mm.</source>
      <translation>Sus errores pueden superar los intervalos. Para salidas de modelos, indique un umbral seco/húmedo como 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>change far more slowly from step to step than rain does</source>
      <translation>cambian de un paso a otro mucho más despacio que la lluvia</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their errors may pass the intervals. Check that the values are rain, and not running totals.</source>
      <translation>Sus errores pueden superar los intervalos. Compruebe que los valores son lluvia, y no totales acumulados.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>do not determine every statistic and interval</source>
      <translation>no determinan todos los estadísticos e intervalos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Those are left empty. A longer record, or more months, may give them.</source>
      <translation>Esos quedan vacíos. Un registro más largo, o más meses, pueden darlos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>{names} and {count:,} more</source>
      <translation>{names} y {count:,} más</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>{places} that {found}: {names}. {consequence}</source>
      <translation>{places} que {found}: {names}. {consequence}</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>None of the {places} can be used.</source>
      <translation>No se puede usar ninguna de las {places}.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>{count:,} scales pass the limit of {most_scales}. Give fewer.</source>
      <translation>{count:,} escalas superan el límite de {most_scales}. Indique menos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>The series has no dates, so give the scale '{word}' as a whole number of steps.</source>
      <translation>La serie no tiene fechas, así que indique la escala '{word}' como un número entero de pasos.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>'{word}' is not a scale. Give whole numbers of steps, or durations such as 6h, 1d, 1mo and 1y.</source>
      <translation>'{word}' no es una escala. Indique números enteros de pasos, o duraciones como 6h, 1d, 1mo y 1y.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>The scale {word} is no whole number of the series' steps of {step}. Change it.</source>
      <translation>La escala {word} no es un número entero de los pasos de {step} de la serie. Cámbiela.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/station.py" />
      <source>annual and daily</source>
      <translation>anual y diario</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>No station can be used: {unusable}. A station needs {least_values} values that vary, of which {least_wet} other than zero. Give a longer record.</source>
      <translation>No se puede usar ninguna estación: {unusable}. Una estación necesita {least_values} valores que varíen, {least_wet} de ellos distintos de cero. Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>These stations were set aside: {unusable}.</source>
      <translation>Se descartaron estas estaciones: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>Scales that fit fewer than {least_sample} times into the record were left out at these stations</source>
      <translation>Las escalas que caben menos de {least_sample} veces en el registro se omitieron en estas estaciones</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>{count} values</source>
      <translation>{count} valores</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>always {value:g}</source>
      <translation>siempre {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>{wet} values other than zero</source>
      <translation>{wet} valores distintos de cero</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>nothing but its cycles</source>
      <translation>nada más que sus ciclos</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>The variance does not fall at the longest scales. A trend, a shift, a cycle or a memory as long as the record does that, and the Hurst coefficient and the adjusted climacograms then mean little, at these stations</source>
      <translation>La varianza no decrece en las escalas más largas. Lo causa una tendencia, un salto, un ciclo o una memoria tan larga como el registro, y entonces el coeficiente de Hurst y los climacogramas corregidos significan poco. Ocurre en estas estaciones</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>With under {years_for_climate} years of values, the Hurst coefficient says little of persistence from year to year, at these stations</source>
      <translation>Con menos de {years_for_climate} años de valores, el coeficiente de Hurst dice poco de la persistencia de un año a otro. Ocurre en estas estaciones</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>Cycles removed for the climacogram, the increments and the Hurst coefficient: {cycles}. The dry share, the moments and the L-moments are of the series as it is.</source>
      <translation>Ciclos eliminados para el climacograma, los incrementos y el coeficiente de Hurst: {cycles}. La fracción seca, los momentos y los momentos L son los de la serie tal cual.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>The annual cycle needs two years to be removed. It may pass for persistence at these stations</source>
      <translation>Hacen falta dos años para eliminar el ciclo anual. Puede confundirse con persistencia en estas estaciones</translation>
    </message>
    <message>
      <location filename="../engine/scaling/surface.py" />
      <source>A surface needs {least_stations} stations that have a point and all four statistics, but there are {count}. Give more stations, or skip the surface.</source>
      <translation>Una superficie necesita {least_stations} estaciones con un punto y los cuatro estadísticos, pero hay {count}. Aporte más estaciones, u omita la superficie.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/surface.py" />
      <source>A surface takes {most_kriged:,} stations, but there are {count:,}. Select those of one region, or skip the surface.</source>
      <translation>Una superficie admite {most_kriged:,} estaciones, pero hay {count:,}. Seleccione las de una región, u omita la superficie.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their sums were scaled up to the whole step, as if the gaps held the mean of the known part.</source>
      <translation>Sus sumas se escalaron al paso completo, como si los huecos tuvieran la media de la parte conocida.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their means are those of the known part.</source>
      <translation>Sus medias son las de la parte conocida.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their minima are those of the known part, and may be too high.</source>
      <translation>Sus mínimos son los de la parte conocida, y pueden ser demasiado altos.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their maxima are those of the known part, and may be too low.</source>
      <translation>Sus máximos son los de la parte conocida, y pueden ser demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series has a step of {step} already, so its values stay as they are.</source>
      <translation>La serie ya tiene un paso de {step}, así que sus valores quedan como están.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Steps of {step} do not add up to steps of {other_step}. Choose a whole multiple of {step}.</source>
      <translation>Los pasos de {step} no suman pasos enteros de {other_step}. Elija un múltiplo entero de {step}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series looks like rain, so its values were summed.</source>
      <translation>La serie parece de lluvia, así que sus valores se sumaron.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>These stations look like rain and were summed: {names}. The others were averaged: {others}.</source>
      <translation>Estas estaciones parecen de lluvia y se sumaron: {names}. Las demás se promediaron: {others}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series does not look like rain, so its values were averaged.</source>
      <translation>La serie no parece de lluvia, así que sus valores se promediaron.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>At a step of {step} rain is hard to tell from flow.</source>
      <translation>Con un paso de {step} es difícil distinguir la lluvia del caudal.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Choose the statistic yourself if that is wrong.</source>
      <translation>Si no es correcto, elija usted el estadístico.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>{place}, but it looks like rain, which cannot be negative ({count:,} such values). Blank them if they mark gaps, or choose the statistic yourself to use them as they are.</source>
      <translation>{place}, pero parece lluvia, que no puede ser negativa ({count:,} valores así). Bórrelos si marcan huecos, o elija usted el estadístico para usarlos tal cual.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Rain a rounding error below zero was taken as zero.</source>
      <translation>La lluvia negativa por error de redondeo se tomó como cero.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>No step of the series starts at midnight, so days start at {hour}.</source>
      <translation>Ningún paso de la serie empieza a medianoche, así que los días empiezan a las {hour}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Each step starts at {hour} on the date that is written for it.</source>
      <translation>Cada paso empieza a las {hour} de la fecha que lleva.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The month in which the year starts has no effect on steps of {step}. It counts for steps of months and years.</source>
      <translation>El mes de inicio del año no afecta a los pasos de {step}. Cuenta para los pasos de meses y años.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>No step of {step} has values for {completeness:g}% of its time; the fullest has {most:g}%. Choose a shorter step, lower the completeness, or fill the gaps first.</source>
      <translation>Ningún paso de {step} tiene valores en el {completeness:g}% de su duración; el más completo tiene el {most:g}%. Elija un paso más corto, reduzca la completitud o rellene antes los huecos.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>A step of {step} needs values for {completeness:g}% of its time. Of {count:,} results, {total:,} are missing, {partial:,} of them partly known.</source>
      <translation>Un paso de {step} necesita valores en el {completeness:g}% de su duración. De {count:,} resultados faltan {total:,}, {partial:,} de ellos conocidos en parte.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Results that rest on partly known steps: {count:,}. {meaning}</source>
      <translation>Resultados basados en pasos conocidos solo en parte: {count:,}. {meaning}</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>These stations have no step that is complete enough, and are empty: {names}.</source>
      <translation>Estas estaciones no tienen ningún paso suficientemente completo, y quedan vacías: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The result has one row. That shows no step, so it cannot be used as a series.</source>
      <translation>El resultado tiene una sola fila. No muestra ningún paso, así que no se puede usar como serie.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>There are fewer than two different times. Give a longer record.</source>
      <translation>Hay menos de dos fechas distintas. Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The time {odd} does not fit the step of {step} that the others follow. Correct or remove it, so that all times lie on one regular step.</source>
      <translation>La fecha {odd} no encaja en el paso de {step} que siguen las demás. Corríjala o quítela, para que todas sigan un mismo paso regular.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>{count:,} times would need an axis of {length:,} steps of {step}. The largest jump is from {before} to {after}. Correct a mistyped time, or split the record.</source>
      <translation>{count:,} fechas necesitarían un eje de {length:,} pasos de {step}. El mayor salto va de {before} a {after}. Corrija la fecha mal escrita, o divida el registro.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period starts ({start}) after it ends ({end}). Swap the two.</source>
      <translation>El periodo empieza ({start}) después de terminar ({end}). Intercambie las dos fechas.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period's end, {text}, is outside the record, which runs from {period}. Choose a period inside it.</source>
      <translation>El fin del periodo, {text}, queda fuera del registro, que va de {period}. Elija un periodo dentro de él.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period's start, {text}, is outside the record, which runs from {period}. Choose a period inside it.</source>
      <translation>El inicio del periodo, {text}, queda fuera del registro, que va de {period}. Elija un periodo dentro de él.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>'{text}' is not a date. Write it as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>'{text}' no es una fecha. Escríbala como 2020-12-31 o 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series has a step of {step}, which cannot be aggregated to the shorter {other_step}. Choose {step} or more.</source>
      <translation>La serie tiene un paso de {step}, que no se puede agregar a uno más corto, {other_step}. Elija {step} o más.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series is on the {name} calendar, so it has no leap days to remove.</source>
      <translation>La serie usa el calendario {name}, así que no tiene días bisiestos que quitar.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>A day from {hour} cannot be taken out of steps of {step} that start at {time}. Keep the leap days, or give a series whose steps add up to such days.</source>
      <translation>No se puede quitar un día que empieza a las {hour} de pasos de {step} que empiezan en {time}. Conserve los días bisiestos, o aporte una serie cuyos pasos sumen días así.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series holds nothing but a leap day. Keep the leap days.</source>
      <translation>La serie solo contiene un día bisiesto. Conserve los días bisiestos.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>Leap days removed, with their values: {count:,}.</source>
      <translation>Días bisiestos quitados, con sus valores: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>Steps of {step} do not add up to steps of {other_step}: one would start at {edge}, inside the series' step from {split}. Choose a step, an hour at which the day starts and a month in which the year starts that leave the series' steps whole.</source>
      <translation>Los pasos de {step} no suman pasos enteros de {other_step}: uno empezaría en {edge}, dentro del paso de la serie que empieza en {split}. Elija un paso, una hora de inicio del día y un mes de inicio del año que dejen enteros los pasos de la serie.</translation>
    </message>
    <message>
      <location filename="../engine/series/calendars.py" />
      <source>The calendar '{name}' is not supported. Use one of: {names}.</source>
      <translation>El calendario '{name}' no se admite. Use uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>intermittent</source>
      <translation>intermitente</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>positive</source>
      <translation>positiva</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>The series holds no values. Check that the right table was chosen.</source>
      <translation>La serie no contiene valores. Compruebe que eligió la tabla correcta.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>{place}, but a variable that is {kind} cannot be negative ({count:,} such values in all). If they are codes for gaps or traces, name them in 'Import series'. Else blank them with 'Inspect series', or set the kind of variable to unbounded.</source>
      <translation>{place}, pero una variable {kind} no puede ser negativa ({count:,} valores así en total). Si son códigos de hueco o de traza, declárelos en 'Importar series'. Si no, bórrelos con 'Inspeccionar series', o elija 'No acotada' como tipo de variable.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>A wet threshold has no meaning for an unbounded variable. Set it to 0.</source>
      <translation>Un umbral seco/húmedo no tiene sentido para una variable no acotada. Póngalo a 0.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>{count:,} values a rounding error below zero were taken as zero.</source>
      <translation>{count:,} valores negativos por error de redondeo se tomaron como cero.</translation>
    </message>
    <message>
      <location filename="../engine/series/seasons.py" />
      <source>The year cannot be cut into {count} seasons. Choose 1, 4 or 12.</source>
      <translation>El año no se puede dividir en {count} temporadas. Elija 1, 4 o 12.</translation>
    </message>
    <message>
      <location filename="../engine/series/series.py" />
      <source>Station {station} has {value:g} at {time}</source>
      <translation>La estación {station} tiene {value:g} en {time}</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>No id of the series ({ids}) matches an id of the stations ({stations}). Choose the field that holds the series' ids.</source>
      <translation>Ningún id de la serie ({ids}) coincide con un id de las estaciones ({stations}). Elija el campo que contiene los id de la serie.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>The station layer has the same id at several places: {names}. Keep one point for each id.</source>
      <translation>La capa de estaciones tiene el mismo id en varios lugares: {names}. Conserve un solo punto por id.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>No station was found for these columns of the series: {names}.</source>
      <translation>No se encontró ninguna estación para estas columnas de la serie: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>These stations have no column in the series: {names}.</source>
      <translation>Estas estaciones no tienen columna en la serie: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/step.py" />
      <source>'{text}' is not a time step. Give a whole number and a unit: 10min, 1h, 1d, 1w, 1mo or 1y.</source>
      <translation>'{text}' no es un paso de tiempo. Indique un número entero y una unidad: 10min, 1h, 1d, 1w, 1mo o 1y.</translation>
    </message>
    <message>
      <location filename="../engine/stats/climacogram/drops.py" />
      <source>A climacogram cannot be fitted to {count} values; at least {least_values} are needed. Give a longer record.</source>
      <translation>No se puede ajustar un climacograma a {count} valores; hacen falta al menos {least_values}. Aporte un registro más largo.</translation>
    </message>
    <message>
      <location filename="../engine/stats/climacogram/drops.py" />
      <source>A climacogram cannot be fitted to values that are all the same.</source>
      <translation>No se puede ajustar un climacograma a valores que son todos iguales.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>No two stations at different places have a period in common, so the correlation length is assumed to be {assumed_length:g} km. Results rest on this guess: set the length if you know it.</source>
      <translation>No hay dos estaciones en lugares distintos con un periodo en común, así que se supone una longitud de correlación de {assumed_length:g} km. Los resultados se basan en esta suposición: indique la longitud si la conoce.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>These pairs have too little record in common, so their correlation starts from the distance model: {strangers}.</source>
      <translation>Estos pares no tienen suficiente registro en común, así que su correlación parte del modelo de distancia: {strangers}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>The pairwise correlations did not fit together, and were repaired by at most {change}.</source>
      <translation>Las correlaciones por pares no eran compatibles entre sí, y se corrigieron en {change} como máximo.</translation>
    </message>
    <message>
      <location filename="../engine/stats/latent/chain.py" />
      <source>The {count:,} gaps would need {size:,.0f} GB of memory, and the limit is {most_pairs:.0f}. Leave out the stations or the years with the most gaps.</source>
      <translation>Los {count:,} huecos necesitarían {size:,.0f} GB de memoria, y el límite es {most_pairs:.0f}. Excluya las estaciones o los años con más huecos.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The model was fitted to steps of {step}, but the series has steps of {series_step}. Fit a model to this series.</source>
      <translation>El modelo se ajustó a pasos de {step}, pero la serie tiene pasos de {series_step}. Ajuste un modelo a esta serie.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series has none of the model's stations ({ids}). Choose the model that was fitted to these stations.</source>
      <translation>La serie no tiene ninguna de las estaciones del modelo ({ids}). Elija el modelo que se ajustó a estas estaciones.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series lacks these stations of the model: {names}.</source>
      <translation>A la serie le faltan estas estaciones del modelo: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series' values other than zero average {found:.3g}, but the model's {expected:.3g}. If the unit is not the same, the results are wrong: fit a model to this series.</source>
      <translation>Los valores distintos de cero de la serie promedian {found:.3g}, pero los del modelo, {expected:.3g}. Si la unidad no es la misma, los resultados son erróneos: ajuste un modelo a esta serie.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>Stations {names} stand over {same_place:g} km from where the model has them. Choose the model that was fitted to this network, or fit a new one.</source>
      <translation>Las estaciones {names} están a más de {same_place:g} km de donde las sitúa el modelo. Elija el modelo que se ajustó a esta red, o ajuste uno nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>The model lacks these stations, so they are set aside: {strangers}.</source>
      <translation>El modelo no tiene estas estaciones, así que se descartan: {strangers}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>{place}, which is beyond what its distribution allows ({count:,} such values in all). Check these values and their unit, or choose another distribution.</source>
      <translation>{place}, fuera de lo que permite su distribución ({count:,} valores así en total). Compruebe estos valores y su unidad, o elija otra distribución.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>The published recipe misjudges dry steps: its median loses rain, and its mean and realisations have too much rain on too many steps. Use it for comparison only.</source>
      <translation>El procedimiento publicado estima mal los pasos secos: su mediana pierde lluvia, y su media y sus realizaciones tienen demasiada lluvia en demasiados pasos. Úselo solo para comparar.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>family</source>
      <translation>familia</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>way of fitting</source>
      <translation>forma de ajuste</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>The wet threshold is {wet_threshold}. Give 0 or more.</source>
      <translation>El umbral seco/húmedo es {wet_threshold}. Indique 0 o más.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>There is no {what} '{chosen}'. Choose one of: {choices}.</source>
      <translation>'{chosen}' no existe como {what}. Elija entre: {choices}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The network has {count:,} stations, and {most_in_network:,} can be fitted together. Select those of one region.</source>
      <translation>La red tiene {count:,} estaciones, y se pueden ajustar {most_in_network:,} a la vez. Seleccione las de una región.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The number of stations that can be used is {count}; at least {least_stations} needed.</source>
      <translation>El número de estaciones utilizables es {count}; el mínimo necesario es {least_stations}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These cannot: {unusable}.</source>
      <translation>Estas no lo son: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>Add stations, give a longer record or lower the wet threshold.</source>
      <translation>Añada estaciones, aporte un registro más largo o reduzca el umbral seco/húmedo.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These stations cannot be fitted, and are set aside: {unusable}.</source>
      <translation>Estas estaciones no se pueden ajustar, y se descartan: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>Anisotropy needs {least_for_anisotropy} stations, so none was fitted.</source>
      <translation>La anisotropía necesita {least_for_anisotropy} estaciones, así que no se ajustó.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These values lie far beyond all others at their station and at their step: {places}. They are left out of the fit, but stay in the result and count at their step. Check them.</source>
      <translation>Estos valores están muy lejos de todos los demás de su estación y de su paso: {places}. Se excluyen del ajuste, pero permanecen en el resultado y cuentan en su paso. Revíselos.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These values lie far beyond all others at their station and at their step: {places}. They are left out of the fit. Check them.</source>
      <translation>Estos valores están muy lejos de todos los demás de su estación y de su paso: {places}. Se excluyen del ajuste. Revíselos.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These stations have under half a year of values: {names}. Their long gaps may be biased, by more than the intervals show.</source>
      <translation>Estas estaciones tienen menos de medio año de valores: {names}. Sus huecos largos pueden tener más sesgo del que muestran los intervalos.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>{count} values, {least_values} needed</source>
      <translation>{count} valores, hacen falta {least_values}</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>{count} wet values, {least_wet_values} needed</source>
      <translation>{count} valores húmedos, hacen falta {least_wet_values}</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>always zero</source>
      <translation>siempre cero</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>only {different} different values</source>
      <translation>solo {different} valores distintos</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The {family} distribution has no negative values, but the variable is unbounded. Choose normal, kappa or empirical, or let it be chosen automatically.</source>
      <translation>La distribución {family} no tiene valores negativos, pero la variable es no acotada. Elija la normal, la kappa o la empírica, o deje que se elija automáticamente.</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>Nothing was ever observed in these seasons, so they stay missing</source>
      <translation>Nunca se observó nada en estas temporadas, así que siguen faltando</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>These seasons have too few values of their own, and borrow from the seasons next to them</source>
      <translation>Estas temporadas no tienen suficientes valores propios, y los toman de las temporadas contiguas</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>The chosen distribution would rule out observed values here, so the empirical one is used</source>
      <translation>La distribución elegida excluiría aquí valores observados, así que se usa la empírica</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>level</source>
      <translation>nivel</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>skew</source>
      <translation>asimetría</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>The cycles of the {part} do not fit at {station}, and are left out.</source>
      <translation>Los ciclos de {part} no se ajustan en {station}, y se omiten.</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/laws.py" />
      <source>Station {name} was always dry in {months}, and stays so.</source>
      <translation>La estación {name} siempre estuvo seca en {months}, y sigue estándolo.</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/laws.py" />
      <source>Station {name} often stands at {value:g} and never passes it, so no new value does. New values reach that limit less often than observed ones.</source>
      <translation>La estación {name} marca a menudo {value:g} y nunca lo supera, así que ningún valor nuevo lo hace. Los valores nuevos alcanzan ese límite con menos frecuencia que los observados.</translation>
    </message>
  </context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="el" sourcelanguage="en">
  <context>
    <name>Stochos</name>
    <message>
      <location filename="../plugin/background.py" />
      <source>The Python package {name} is missing.</source>
      <translation>Λείπει το πακέτο Python {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/background.py" />
      <source>The input could not be read: {error}</source>
      <translation>Η είσοδος δεν μπόρεσε να διαβαστεί: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/chooser.py" />
      <source>Algorithm</source>
      <translation>Αλγόριθμος</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is in memory, or has a selection, edits, added fields or a CRS that its file lacks. Export it, and put the file in place of {placeholder} after {name}.</source>
      <translation>Το «{layer}» είναι στη μνήμη ή έχει επιλογή, αλλαγές, πρόσθετα πεδία ή ΣΑΣ που λείπουν από το αρχείο του. Εξαγάγετέ το και βάλτε το αρχείο στη θέση του {placeholder} μετά το {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>The command writes these to the folder that it runs in: {files}.</source>
      <translation>Η εντολή γράφει τα εξής στον φάκελο όπου εκτελείται: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is in memory, or differs from its file. The command works only in this project, while the layer stays as it is.</source>
      <translation>Το «{layer}» είναι στη μνήμη ή διαφέρει από το αρχείο του. Η εντολή λειτουργεί μόνο σε αυτό το έργο, όσο το επίπεδο μένει ως έχει.</translation>
    </message>
    <message>
      <location filename="../plugin/commands.py" />
      <source>'{layer}' is a temporary file. The command works only until QGIS closes, unless you export it.</source>
      <translation>Το «{layer}» είναι προσωρινό αρχείο. Η εντολή λειτουργεί μόνο ώσπου να κλείσει το QGIS, εκτός αν το εξαγάγετε.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Load the sample</source>
      <translation>Δοκιμαστικά δεδομένα</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Plot</source>
      <translation>Γράφημα</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Presets, and the run as a command</source>
      <translation>Προρυθμίσεις και η εκτέλεση ως εντολή</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Generate a region with gauges and rain, and choose it above.</source>
      <translation>Παράγει μια περιοχή με σταθμούς και βροχή και την επιλέγει παραπάνω.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Click a station or a cell of random fields on the map to plot it.</source>
      <translation>Κάντε κλικ στον χάρτη σε σταθμό ή σε κελί τυχαίων πεδίων για να δείτε το γράφημά του.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>'{name}' is now the series above.</source>
      <translation>Η παραπάνω χρονοσειρά είναι τώρα η «{name}».</translation>
    </message>
    <message>
      <location filename="../plugin/documents.py" />
      <source>They were saved by a newer Stochos. Upgrade the plugin to use them.</source>
      <translation>Αποθηκεύτηκαν από νεότερο Stochos. Αναβαθμίστε το πρόσθετο για να τις χρησιμοποιήσετε.</translation>
    </message>
    <message>
      <location filename="../plugin/documents.py" />
      <source>They are damaged. Restore them from a copy, or remove them.</source>
      <translation>Είναι κατεστραμμένες. Επαναφέρετέ τις από αντίγραφο ή διαγράψτε τις.</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Add to the project</source>
      <translation>Προσθήκη στο έργο</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>All months</source>
      <translation>Όλοι οι μήνες</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Automatic</source>
      <translation>Αυτόματα</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>Not set</source>
      <translation>Δεν ορίστηκε</translation>
    </message>
    <message>
      <location filename="../plugin/editors.py" />
      <source>{name} (missing)</source>
      <translation>{name} (λείπει)</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Advanced</source>
      <translation>Για προχωρημένους</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Outputs</source>
      <translation>Έξοδοι</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Help</source>
      <translation>Βοήθεια</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Set '{title}' in the period above.</source>
      <translation>Ορίστε το πεδίο «{title}» στην παραπάνω περίοδο.</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Write only the period above</source>
      <translation>Εγγραφή μόνο της παραπάνω περιόδου</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Use the series above</source>
      <translation>Χρήση της παραπάνω χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>Use the stations above</source>
      <translation>Χρήση των παραπάνω σταθμών</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>{title}: the series above.</source>
      <translation>{title}: η παραπάνω χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../plugin/form.py" />
      <source>{title} (changed: {count})</source>
      <translation>{title} (αλλαγές: {count})</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Delete a preset</source>
      <translation>Διαγραφή προρύθμισης</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The preset '{name}' was saved.</source>
      <translation>Η προρύθμιση «{name}» αποθηκεύτηκε.</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Preset: {name}</source>
      <translation>Προρύθμιση: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Save as a preset…</source>
      <translation>Αποθήκευση ως προρύθμιση…</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Restore the defaults</source>
      <translation>Επαναφορά προεπιλογών</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Copy as a qgis_process command</source>
      <translation>Αντιγραφή ως εντολή qgis_process</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Copy as a Python command</source>
      <translation>Αντιγραφή ως εντολή Python</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The form now has the preset '{name}'.</source>
      <translation>Η φόρμα έχει τώρα την προρύθμιση «{name}».</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Save as a preset</source>
      <translation>Αποθήκευση ως προρύθμιση</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Name of the preset</source>
      <translation>Όνομα της προρύθμισης</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Replace the preset '{name}'?</source>
      <translation>Να αντικατασταθεί η προρύθμιση «{name}»;</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>Delete the preset '{name}'?</source>
      <translation>Να διαγραφεί η προρύθμιση «{name}»;</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>The command was copied.</source>
      <translation>Η εντολή αντιγράφηκε.</translation>
    </message>
    <message>
      <location filename="../plugin/form_menu.py" />
      <source>This release cannot use the saved values of these parameters, and shows their defaults: {names}.</source>
      <translation>Αυτή η έκδοση δεν μπορεί να χρησιμοποιήσει τις αποθηκευμένες τιμές αυτών των παραμέτρων και δείχνει τις προεπιλογές τους: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Use only the selected features</source>
      <translation>Χρήση μόνο των επιλεγμένων στοιχείων</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Choose a file…</source>
      <translation>Επιλογή αρχείου…</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Choose a layer for '{title}'.</source>
      <translation>Επιλέξτε επίπεδο για την είσοδο «{title}».</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>The layer for '{title}' is missing or empty. Choose another.</source>
      <translation>Το επίπεδο της εισόδου «{title}» λείπει ή είναι άδειο. Επιλέξτε άλλο.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>No feature of '{title}' is selected. Select some, or release the button beside it.</source>
      <translation>Δεν έχει επιλεγεί κανένα στοιχείο της εισόδου «{title}». Επιλέξτε κάποια ή απενεργοποιήστε το κουμπί δίπλα της.</translation>
    </message>
    <message>
      <location filename="../plugin/layer_box.py" />
      <source>Missing layer</source>
      <translation>Το επίπεδο λείπει</translation>
    </message>
    <message>
      <location filename="../plugin/lifecycle.py" />
      <source>Show or hide the Stochos panel</source>
      <translation>Εμφάνιση ή απόκρυψη του πάνελ του Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/model_copy.py" />
      <source>Edit a Copy of the Model…</source>
      <translation>Επεξεργασία αντιγράφου του μοντέλου…</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Leave out '{result}'</source>
      <translation>Παράλειψη του «{result}»</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Go back to the series '{name}'</source>
      <translation>Επιστροφή στη χρονοσειρά «{name}»</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>{algorithm}, with '{result}'</source>
      <translation>{algorithm}, με «{result}»</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>These inputs do not come from the series above: {names}.</source>
      <translation>Αυτές οι είσοδοι δεν προέρχονται από την παραπάνω χρονοσειρά: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Use '{result}' and its stations</source>
      <translation>Χρήση του «{result}» και των σταθμών του</translation>
    </message>
    <message>
      <location filename="../plugin/offers.py" />
      <source>Use '{result}' as '{input}'</source>
      <translation>Χρήση του «{result}» ως «{input}»</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Warnings: {count}</source>
      <translation>Προειδοποιήσεις: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Finished.</source>
      <translation>Ολοκληρώθηκε.</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Error:</source>
      <translation>Σφάλμα:</translation>
    </message>
    <message>
      <location filename="../plugin/outcome.py" />
      <source>Warning:</source>
      <translation>Προειδοποίηση:</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Looking at what QGIS has…</source>
      <translation>Έλεγχος των πακέτων του QGIS…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Downloading {packages}…</source>
      <translation>Λήψη: {packages}…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>Trying the new packages…</source>
      <translation>Δοκιμή των νέων πακέτων…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>The disk is full. Make room for 1 GB, and press Install again.</source>
      <translation>Ο δίσκος είναι γεμάτος. Ελευθερώστε 1 GB και πατήστε ξανά «Εγκατάσταση».</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>The packages could not be downloaded. Check the connection to the internet, and the proxy under Settings &gt; Options &gt; Network. Then press Install again.</source>
      <translation>Η λήψη των πακέτων απέτυχε. Ελέγξτε τη σύνδεση στο διαδίκτυο και τον διακομιστή μεσολάβησης στο Ρυθμίσεις &gt; Επιλογές &gt; Δίκτυο. Έπειτα πατήστε ξανά «Εγκατάσταση».</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>No ready-made packages were found that suit this QGIS. Add them with the installer that QGIS came from.</source>
      <translation>Δεν βρέθηκαν έτοιμα πακέτα κατάλληλα για αυτό το QGIS. Προσθέστε τα με το πρόγραμμα που εγκατέστησε το QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>pip could not install the packages. Add them with the installer that QGIS came from.</source>
      <translation>Το pip δεν μπόρεσε να εγκαταστήσει τα πακέτα. Προσθέστε τα με το πρόγραμμα που εγκατέστησε το QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/installer.py" />
      <source>{package} was downloaded, but does not work with this QGIS. Add it with the installer that QGIS came from.</source>
      <translation>Έγινε λήψη του {package}, αλλά δεν λειτουργεί με αυτό το QGIS. Προσθέστε το με το πρόγραμμα που εγκατέστησε το QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Installing packages for Stochos</source>
      <translation>Εγκατάσταση πακέτων για το Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Install</source>
      <translation>Εγκατάσταση</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Cancel</source>
      <translation>Ακύρωση</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Details</source>
      <translation>Λεπτομέρειες</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Close</source>
      <translation>Κλείσιμο</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Install downloads them into your QGIS profile (about 130 MB). QGIS's own packages are left as they are.</source>
      <translation>Η «Εγκατάσταση» τα κατεβάζει στο προφίλ σας στο QGIS (περίπου 130 MB). Τα πακέτα του ίδιου του QGIS μένουν ως έχουν.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Stochos needs Python packages that QGIS lacks: {packages}.</source>
      <translation>Το Stochos χρειάζεται πακέτα Python που λείπουν από το QGIS: {packages}.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>These Python packages are broken or too old: {packages}.</source>
      <translation>Αυτά τα πακέτα Python είναι κατεστραμμένα ή πολύ παλιά: {packages}.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Waiting for other tasks to end…</source>
      <translation>Αναμονή για τη λήξη άλλων εργασιών…</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The packages are installed. Restart QGIS to use them.</source>
      <translation>Τα πακέτα εγκαταστάθηκαν. Επανεκκινήστε το QGIS για να τα χρησιμοποιήσετε.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The packages are installed, and Stochos is ready.</source>
      <translation>Τα πακέτα εγκαταστάθηκαν και το Stochos είναι έτοιμο.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>QGIS already has packages that work. Restart QGIS to use them.</source>
      <translation>Το QGIS έχει ήδη πακέτα που λειτουργούν. Επανεκκινήστε το για να τα χρησιμοποιήσετε.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>The installation stopped ({cause}). Check that {folder} can be written, and that its disk has room.</source>
      <translation>Η εγκατάσταση διακόπηκε ({cause}). Ελέγξτε ότι επιτρέπεται η εγγραφή στο {folder} και ότι ο δίσκος του έχει χώρο.</translation>
    </message>
    <message>
      <location filename="../plugin/packages/notice.py" />
      <source>Nothing was installed. {cause}</source>
      <translation>Δεν εγκαταστάθηκε τίποτε. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/packages/python.py" />
      <source>QGIS's Python has no pip, the program that fetches packages. Add it with the installer that QGIS came from, where it is called python3-pip, and press Install again.</source>
      <translation>Η Python του QGIS δεν έχει το pip, το πρόγραμμα που κατεβάζει πακέτα. Προσθέστε το με το πρόγραμμα που εγκατέστησε το QGIS, όπου ονομάζεται python3-pip, και πατήστε ξανά «Εγκατάσταση».</translation>
    </message>
    <message>
      <location filename="../plugin/packages/python.py" />
      <source>QGIS's Python was not found as a program in {folder}. Add the packages with the installer that QGIS came from.</source>
      <translation>Η Python του QGIS δεν βρέθηκε ως πρόγραμμα στο {folder}. Προσθέστε τα πακέτα με το πρόγραμμα που εγκατέστησε το QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Mean: {value:.4g}</source>
      <translation>Μέση τιμή: {value:.4g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Filled: {value:.4g}</source>
      <translation>Συμπλήρωση: {value:.4g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Gap</source>
      <translation>Κενό</translation>
    </message>
    <message>
      <location filename="../plugin/plot/chart.py" />
      <source>Observed: {value:.7g}</source>
      <translation>Παρατήρηση: {value:.7g}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Mean</source>
      <translation>Μέση τιμή</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Observed</source>
      <translation>Παρατήρηση</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Realisations</source>
      <translation>Πραγματοποιήσεις</translation>
    </message>
    <message>
      <location filename="../plugin/plot/drawing.py" />
      <source>Filled</source>
      <translation>Συμπλήρωση</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>Here is neither a station of the chosen layer nor a cell of random fields.</source>
      <translation>Εδώ δεν υπάρχει ούτε σταθμός του επιλεγμένου επιπέδου ούτε κελί τυχαίων πεδίων.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>This cell of '{name}' is empty. Click one inside the mask.</source>
      <translation>Αυτό το κελί του «{name}» είναι κενό. Κάντε κλικ σε κελί μέσα στη μάσκα.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>Least to most</source>
      <translation>Ελάχιστο έως μέγιστο</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>'{name}', row {row:,}, column {column:,}. Realisations: {count:,}.</source>
      <translation>«{name}», γραμμή {row:,}, στήλη {column:,}. Πραγματοποιήσεις: {count:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/ensemble.py" />
      <source>The bands of '{name}' are not as Stochos wrote them. Use the original raster.</source>
      <translation>Τα κανάλια του «{name}» δεν είναι όπως τα έγραψε το Stochos. Χρησιμοποιήστε το αρχικό raster.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Stochos plot</source>
      <translation>Γράφημα Stochos</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Click a station or a cell on the map</source>
      <translation>Κάντε κλικ σε σταθμό ή κελί στον χάρτη</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Use as the period</source>
      <translation>Χρήση ως περίοδος</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Choose a series, and click a station on the map. Or click a cell of random fields.</source>
      <translation>Επιλέξτε χρονοσειρά και κάντε κλικ σε σταθμό στον χάρτη. Ή κάντε κλικ σε κελί τυχαίων πεδίων.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Station</source>
      <translation>Σταθμός</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>In the plot, the wheel zooms, a drag pans and a double click shows all.</source>
      <translation>Στο γράφημα, η ροδέλα μεγεθύνει, το σύρσιμο μετακινεί και το διπλό κλικ τα δείχνει όλα.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Make the steps in view the period of the panel.</source>
      <translation>Ορίζει τα ορατά βήματα ως περίοδο του πάνελ.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/pane.py" />
      <source>Reading…</source>
      <translation>Ανάγνωση…</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>The filled values of '{fill}' are not shown. {reason}</source>
      <translation>Οι συμπληρωμένες τιμές του «{fill}» δεν εμφανίζονται. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>'{record}'. Gaps: {gaps:,} of {steps:,} steps. Filled in '{fill}': {filled:,}.</source>
      <translation>«{record}». Κενά: {gaps:,} από {steps:,} βήματα. Συμπληρωμένα στο «{fill}»: {filled:,}.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>'{record}'. Gaps: {gaps:,} of {steps:,} steps.</source>
      <translation>«{record}». Κενά: {gaps:,} από {steps:,} βήματα.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>They are not of this record as it is now. Fill its gaps again.</source>
      <translation>Δεν αντιστοιχούν στο δείγμα όπως είναι τώρα. Συμπληρώστε ξανά τα κενά του.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>{name} is not a table of filled values.</source>
      <translation>Το {name} δεν είναι πίνακας συμπληρωμένων τιμών.</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>Fill the gaps again, with the output 'Filled values'.</source>
      <translation>Συμπληρώστε ξανά τα κενά, με την έξοδο «Συμπληρωμένες τιμές».</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>{level:g}% interval</source>
      <translation>Διάστημα {level:g}%</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>station layer</source>
      <translation>επίπεδο σταθμών</translation>
    </message>
    <message>
      <location filename="../plugin/plot/record.py" />
      <source>The series has no column for this station. Check its id, and the station id field.</source>
      <translation>Η χρονοσειρά δεν έχει στήλη για αυτόν τον σταθμό. Ελέγξτε τον κωδικό του και το πεδίο κωδικού σταθμού.</translation>
    </message>
    <message>
      <location filename="../plugin/presets.py" />
      <source>The presets in {path} cannot be read or changed. {reason}</source>
      <translation>Οι προρυθμίσεις στο {path} δεν μπορούν να διαβαστούν ή να αλλάξουν. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/presets.py" />
      <source>The presets could not be written to {path} ({reason}). Check the folder and the free space.</source>
      <translation>Οι προρυθμίσεις δεν γράφτηκαν στο {path} ({reason}). Ελέγξτε τον φάκελο και τον ελεύθερο χώρο.</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Use the latest results</source>
      <translation>Χρήση τελευταίων αποτελεσμάτων</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Map the statistics at {step} too, to show them beside the downscaled ones</source>
      <translation>Χαρτογράφηση των στατιστικών και σε βήμα {step}, για να εμφανιστούν δίπλα στα καταβιβασμένα</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Write the pilot report from the latest results</source>
      <translation>Σύνταξη πιλοτικής έκθεσης από τα τελευταία αποτελέσματα</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the report</source>
      <translation>Άνοιγμα της έκθεσης</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the PDF</source>
      <translation>Άνοιγμα του PDF</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the web page</source>
      <translation>Άνοιγμα της ιστοσελίδας</translation>
    </message>
    <message>
      <location filename="../plugin/reporting.py" />
      <source>Open the layout</source>
      <translation>Άνοιγμα της διάταξης</translation>
    </message>
    <message>
      <location filename="../plugin/results.py" />
      <source>{source} was written, but QGIS cannot open it as a layer.</source>
      <translation>Το {source} γράφτηκε, αλλά το QGIS δεν μπορεί να το ανοίξει ως επίπεδο.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Run</source>
      <translation>Εκτέλεση</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Running…</source>
      <translation>Εκτελείται…</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Failed: see the error above.</source>
      <translation>Αποτυχία: δείτε το σφάλμα παραπάνω.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Cancelling…</source>
      <translation>Ακυρώνεται…</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Cancelled.</source>
      <translation>Ακυρώθηκε.</translation>
    </message>
    <message>
      <location filename="../plugin/runner.py" />
      <source>Temporary results are lost when QGIS closes. To keep them, export them or name files under Outputs.</source>
      <translation>Τα προσωρινά αποτελέσματα χάνονται όταν κλείσει το QGIS. Για να τα κρατήσετε, εξαγάγετέ τα ή ορίστε αρχεία στις «Εξόδους».</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>The panel's settings in this project are not used, and changes to them are not kept. {reason}</source>
      <translation>Οι ρυθμίσεις του πάνελ σε αυτό το έργο δεν χρησιμοποιούνται και οι αλλαγές τους δεν διατηρούνται. {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>It replaces {files}.</source>
      <translation>Αντικαθιστά: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Working out the size…</source>
      <translation>Υπολογισμός μεγέθους…</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Steps: {count:,} of {step}</source>
      <translation>Βήματα: {count:,} του {step}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Disk: up to {size}</source>
      <translation>Δίσκος: έως {size}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Cells: {columns:,} × {rows:,}</source>
      <translation>Κελιά: {columns:,} × {rows:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Stations: {count:,}</source>
      <translation>Σταθμοί: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Sites: {count:,}</source>
      <translation>Θέσεις: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Steps: {count:,}</source>
      <translation>Βήματα: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Realisations: {count:,}</source>
      <translation>Πραγματοποιήσεις: {count:,}</translation>
    </message>
    <message>
      <location filename="../plugin/size_label.py" />
      <source>Disk: about {size}</source>
      <translation>Δίσκος: περίπου {size}</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>Station id field, and order of day and month</source>
      <translation>Πεδίο κωδικού σταθμού και σειρά ημέρας και μήνα</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>This algorithm does not use it.</source>
      <translation>Αυτός ο αλγόριθμος δεν το χρησιμοποιεί.</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>first step</source>
      <translation>πρώτο βήμα</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>last step</source>
      <translation>τελευταίο βήμα</translation>
    </message>
    <message>
      <location filename="../plugin/study.py" />
      <source>Period</source>
      <translation>Περίοδος</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Prepare</source>
      <translation>Προετοιμασία</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Infill</source>
      <translation>Συμπλήρωση</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Fields</source>
      <translation>Πεδία</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Scales</source>
      <translation>Κλίμακες</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Generate</source>
      <translation>Παραγωγή</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Report</source>
      <translation>Έκθεση</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>{algorithm} has no parameter {unknown}. It has: {names}.</source>
      <translation>Ο αλγόριθμος {algorithm} δεν έχει παράμετρο {unknown}. Έχει τις: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>There is not enough memory. Use a shorter period, fewer stations or larger cells.</source>
      <translation>Η μνήμη δεν επαρκεί. Επιλέξτε μικρότερη περίοδο, λιγότερους σταθμούς ή μεγαλύτερα κελιά.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Stochos needs the Python package {package}. Install it for the Python that QGIS uses.</source>
      <translation>Το Stochos χρειάζεται το πακέτο Python {package}. Εγκαταστήστε το στην Python που χρησιμοποιεί το QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>There is no room to write ({cause}). {remedy}</source>
      <translation>Δεν υπάρχει χώρος για εγγραφή ({cause}). {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>A file could not be read or written: {cause}. Check the path and the free disk space.</source>
      <translation>Απέτυχε η ανάγνωση ή η εγγραφή ενός αρχείου: {cause}. Ελέγξτε τη διαδρομή και τον ελεύθερο χώρο στον δίσκο.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Day first (31/12/2020)</source>
      <translation>Πρώτα η ημέρα (31/12/2020)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Month first (12/31/2020)</source>
      <translation>Πρώτα ο μήνας (12/31/2020)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Annual only</source>
      <translation>Μόνο ετήσιος</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Daily only</source>
      <translation>Μόνο ημερήσιος</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>None</source>
      <translation>Κανένας</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Series</source>
      <translation>Χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>A table layer or file: wide (time, then a column for each station) or long (station, time, value). Times mark the start of their step. Empty cells are gaps.</source>
      <translation>Επίπεδο ή αρχείο πίνακα: σε πλατιά μορφή (χρόνος και μία στήλη ανά σταθμό) ή σε μακριά (σταθμός, χρόνος, τιμή). Οι χρόνοι δηλώνουν την αρχή του βήματος. Τα άδεια κελιά είναι κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Order of day and month</source>
      <translation>Σειρά ημέρας και μήνα</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Needed only where dates such as 01/02/2020 could be read either way.</source>
      <translation>Χρειάζεται μόνο όταν ημερομηνίες όπως η 01/02/2020 διαβάζονται και με τους δύο τρόπους.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Stations</source>
      <translation>Σταθμοί</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>A point for each station of the series, in any CRS.</source>
      <translation>Ένα σημείο για κάθε σταθμό της χρονοσειράς, σε οποιοδήποτε ΣΑΣ.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Station id field</source>
      <translation>Πεδίο κωδικού σταθμού</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The field that holds the ids used in the series. If not set, the one that matches most.</source>
      <translation>Το πεδίο με τους κωδικούς που έχει η χρονοσειρά. Αν δεν οριστεί, εκείνο που ταιριάζει περισσότερο.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Wet threshold</source>
      <translation>Κατώφλι υγρού βήματος</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Values below it count as zero in fits and statistics, in the unit of the series. With 0, only zero is dry.</source>
      <translation>Οι μικρότερες τιμές λογίζονται ως μηδέν στις προσαρμογές και στα στατιστικά. Δίνεται στη μονάδα της χρονοσειράς. Με 0, ξηρό είναι μόνο το μηδέν.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Start</source>
      <translation>Έναρξη</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The first date or time to write, such as 2020-01-01. The model is fitted to the whole record all the same.</source>
      <translation>Η πρώτη ημερομηνία ή ώρα που θα γραφτεί, π.χ. 2020-01-01. Το μοντέλο προσαρμόζεται πάντως σε όλο το δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>End</source>
      <translation>Λήξη</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The last date or time to write, included, such as 2020-12-31. The model is fitted to the whole record all the same.</source>
      <translation>Η τελευταία ημερομηνία ή ώρα που θα γραφτεί (περιλαμβάνεται), π.χ. 2020-12-31. Το μοντέλο προσαρμόζεται πάντως σε όλο το δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Seed</source>
      <translation>Σπόρος</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Starts the random numbers. The same seed gives the same result.</source>
      <translation>Αρχικοποιεί τους τυχαίους αριθμούς. Ο ίδιος σπόρος δίνει το ίδιο αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Interval (%)</source>
      <translation>Διάστημα (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>How often the true value should lie between the lower and the upper bound.</source>
      <translation>Πόσο συχνά πρέπει να βρίσκεται η πραγματική τιμή ανάμεσα στο κάτω και το άνω όριο.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>Dask scheduler</source>
      <translation>Χρονοπρογραμματιστής Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>The address of a cluster that you trust, such as tcp://127.0.0.1:8786. {what_workers_do} If not set, all runs on this computer, with the same result.</source>
      <translation>Η διεύθυνση μιας συστοιχίας που εμπιστεύεστε, π.χ. tcp://127.0.0.1:8786. {what_workers_do} Αν δεν οριστεί, όλα εκτελούνται σε αυτόν τον υπολογιστή, με το ίδιο αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>One self-contained web page with charts of the fit, the fitted parameters and every warning.</source>
      <translation>Αυτοτελής ιστοσελίδα με διαγράμματα της προσαρμογής, τις παραμέτρους της και όλες τις προειδοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/common.py" />
      <source>HTML files</source>
      <translation>Αρχεία HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, must be a {suffix} file. Rename it.</source>
      <translation>Η έξοδος {name}, {path}, πρέπει να είναι αρχείο {suffix}. Αλλάξτε το όνομά της.</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, is also an input, or shares a file with it. Choose another file.</source>
      <translation>Η έξοδος {name}, {path}, είναι και είσοδος ή έχει κοινό αρχείο με είσοδο. Επιλέξτε άλλο αρχείο.</translation>
    </message>
    <message>
      <location filename="../algorithms/destinations.py" />
      <source>The output {name}, {path}, is also the output {other}, or shares a file with it. Choose another file.</source>
      <translation>Η έξοδος {name}, {path}, συμπίπτει με την έξοδο {other} ή έχει κοινό αρχείο με αυτήν. Επιλέξτε άλλο αρχείο.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Generate random fields</source>
      <translation>Παραγωγή τυχαίων πεδίων</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Gives possible maps of rain, or of another variable, for each step of a period. Unlike an interpolated map, each has the dry patches, the roughness and the peaks of the real thing. All agree with the gauges: a cell that holds a gauge shows its value. Any other cell shows the value at its centre.</source>
      <translation>Δίνει πιθανούς χάρτες βροχής, ή άλλης μεταβλητής, για κάθε βήμα μιας περιόδου. Αντίθετα με έναν χάρτη παρεμβολής, καθένας έχει τις ξηρές περιοχές, την τραχύτητα και τις αιχμές του πραγματικού πεδίου. Όλοι συμφωνούν με τους σταθμούς: ένα κελί με σταθμό δείχνει την τιμή του. Κάθε άλλο κελί δείχνει την τιμή στο κέντρο του.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>No single realisation is the truth. Use the summary, or run your own model on each. Set a start and an end: the raster has a band for each step and realisation.</source>
      <translation>Καμία μεμονωμένη πραγματοποίηση δεν είναι η αλήθεια. Χρησιμοποιήστε τη σύνοψη ή εκτελέστε το δικό σας μοντέλο σε καθεμία. Ορίστε έναρξη και λήξη: το raster έχει ένα κανάλι για κάθε βήμα και πραγματοποίηση.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>CRS of the raster</source>
      <translation>ΣΑΣ του raster</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>If not set, that of the stations or, if that is in degrees, their UTM zone.</source>
      <translation>Αν δεν οριστεί, εκείνο των σταθμών ή, αν αυτό είναι σε μοίρες, η ζώνη UTM τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Extent</source>
      <translation>Έκταση</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>If not set, that of the mask, or else of the stations. Gauges outside it still count.</source>
      <translation>Αν δεν οριστεί, εκείνη της μάσκας, αλλιώς των σταθμών. Οι σταθμοί έξω από αυτήν λαμβάνονται επίσης υπόψη.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Cell size</source>
      <translation>Μέγεθος κελιού</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>In the unit of the CRS. If not set, up to 250 cells across.</source>
      <translation>Στη μονάδα του ΣΑΣ. Αν δεν οριστεί, έως 250 κελιά ανά πλευρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Mask</source>
      <translation>Μάσκα</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Cells whose centre is in no polygon stay empty.</source>
      <translation>Τα κελιά που το κέντρο τους δεν είναι σε πολύγωνο μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Threshold for the summary</source>
      <translation>Κατώφλι της σύνοψης</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary maps the chance that the period's total passes it. If not set, the map's mean total.</source>
      <translation>Η σύνοψη χαρτογραφεί την πιθανότητα να το υπερβεί το σύνολο της περιόδου. Αν δεν οριστεί, το μέσο σύνολο του χάρτη.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Total of the period</source>
      <translation>Σύνολο της περιόδου</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Automatic sums an intermittent variable and averages any other. Choose the sum for monthly rain that is never zero.</source>
      <translation>Η αυτόματη επιλογή αθροίζει μια διαλείπουσα μεταβλητή και παίρνει τη μέση τιμή κάθε άλλης. Επιλέξτε το άθροισμα για μηνιαία βροχή που δεν μηδενίζεται ποτέ.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Sum of the steps</source>
      <translation>Άθροισμα των βημάτων</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Mean of the steps</source>
      <translation>Μέση τιμή των βημάτων</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>How many possible maps to make of each step.</source>
      <translation>Πόσοι πιθανοί χάρτες θα παραχθούν για κάθε βήμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Its workers make the fields. The fit and the writing stay on this computer.</source>
      <translation>Οι κόμβοι της παράγουν τα πεδία. Η προσαρμογή και η εγγραφή γίνονται σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Random fields</source>
      <translation>Τυχαία πεδία</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>A band for each step and realisation, a step's together.</source>
      <translation>Ένα κανάλι για κάθε βήμα και πραγματοποίηση, με τα κανάλια κάθε βήματος μαζί.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Summary of the period</source>
      <translation>Σύνοψη της περιόδου</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The period's total: its mean over the realisations, its lower and upper bound, and its chance of passing the threshold. A variable that is not intermittent is averaged instead.</source>
      <translation>Το σύνολο της περιόδου: η μέση τιμή του στις πραγματοποιήσεις, το κάτω και το άνω όριό του και η πιθανότητα να υπερβεί το κατώφλι. Για μη διαλείπουσα μεταβλητή λαμβάνεται η μέση τιμή αντί του αθροίσματος.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>Animated fields</source>
      <translation>Κινούμενα πεδία</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The same fields as CF NetCDF, for the Temporal Controller.</source>
      <translation>Τα ίδια πεδία ως CF NetCDF, για τον Χρονικό ελεγκτή.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>NetCDF files</source>
      <translation>Αρχεία NetCDF</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>mask</source>
      <translation>επίπεδο μάσκας</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary is of the period's sum.</source>
      <translation>Η σύνοψη αφορά το άθροισμα της περιόδου.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The summary is of the period's mean.</source>
      <translation>Η σύνοψη αφορά τη μέση τιμή της περιόδου.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/randomfields.py" />
      <source>The NetCDF file is not loaded: it is too large or too narrow for a mesh layer.</source>
      <translation>Το αρχείο NetCDF δεν φορτώνεται: είναι πολύ μεγάλο ή πολύ στενό για επίπεδο πλέγματος.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The spread between realisations is set by leaving each gauge out in turn. It holds for places like the gauges': among them, and at their heights. Beyond the network it is too small.</source>
      <translation>Η μεταβλητότητα μεταξύ των πραγματοποιήσεων ρυθμίζεται με διαδοχική εξαίρεση κάθε σταθμού. Ισχύει για θέσεις όμοιες με των σταθμών: ανάμεσά τους και στα υψόμετρά τους. Έξω από το δίκτυο υποεκτιμάται.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Elevation (DEM)</source>
      <translation>Υψόμετρο (ΨΜΕ)</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Lets the climate change with height, in the seasons for which the gauges show that it does. It should cover the gauges as well as the places to simulate.</source>
      <translation>Επιτρέπει στο κλίμα να αλλάζει με το υψόμετρο, στις εποχές όπου το δείχνουν οι σταθμοί. Πρέπει να καλύπτει και τους σταθμούς και τις θέσεις προσομοίωσης.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Climate</source>
      <translation>Κλίμα</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Whether the dry share and the mean follow the gauges across the map, or one distribution holds everywhere.</source>
      <translation>Αν το ποσοστό ξηρών βημάτων και η μέση τιμή ακολουθούν τους σταθμούς πάνω στον χάρτη ή αν ισχύει παντού μία κατανομή.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>Varies in space</source>
      <translation>Μεταβάλλεται στον χώρο</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The same everywhere</source>
      <translation>Ίδιο παντού</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The published recipe has the same climate everywhere, takes a dry step as one exact value, and has no memory from step to step.</source>
      <translation>Η δημοσιευμένη μέθοδος έχει το ίδιο κλίμα παντού, θεωρεί το ξηρό βήμα μία ακριβή τιμή και δεν έχει μνήμη από βήμα σε βήμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/shared.py" />
      <source>The DEM is not used: in this model the climate does not depend on height.</source>
      <translation>Το ΨΜΕ δεν χρησιμοποιείται: σε αυτό το μοντέλο το κλίμα δεν εξαρτάται από το υψόμετρο.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Simulate at sites and catchments</source>
      <translation>Προσομοίωση σε θέσεις και λεκάνες</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Gives possible histories of rain, or of another variable, at points that have no gauge and as means over polygons. Each realisation agrees with what the gauges measured, and is coherent between sites and from step to step. A point at a gauge shows that gauge's values.</source>
      <translation>Δίνει πιθανές χρονοσειρές βροχής, ή άλλης μεταβλητής, σε σημεία χωρίς σταθμό και ως μέσες τιμές σε πολύγωνα. Κάθε πραγματοποίηση συμφωνεί με τις μετρήσεις των σταθμών και είναι συνεπής μεταξύ θέσεων και από βήμα σε βήμα. Ένα σημείο πάνω σε σταθμό δείχνει τις τιμές του σταθμού.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Sites</source>
      <translation>Θέσεις</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Points, or polygons for their means, in any CRS.</source>
      <translation>Σημεία, ή πολύγωνα για τις μέσες τιμές τους, σε οποιοδήποτε ΣΑΣ.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Site id field</source>
      <translation>Πεδίο κωδικού θέσης</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>The field that names each site's column. If not set, the one called id, or else the first.</source>
      <translation>Το πεδίο που δίνει όνομα στη στήλη κάθε θέσης. Αν δεν οριστεί, εκείνο με όνομα id, αλλιώς το πρώτο.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>How many possible histories to make.</source>
      <translation>Πόσες πιθανές χρονοσειρές θα παραχθούν.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Ensemble at the sites</source>
      <translation>Δέσμη στις θέσεις</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>A row for each realisation and step, a column a site.</source>
      <translation>Μία γραμμή για κάθε πραγματοποίηση και βήμα, μία στήλη ανά θέση.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>The DEM does not cover sites {names}. Use a DEM that does, or none.</source>
      <translation>Το ΨΜΕ δεν καλύπτει τις θέσεις {names}. Δώστε ΨΜΕ που τις καλύπτει ή κανένα.</translation>
    </message>
    <message>
      <location filename="../algorithms/fields/simulatesites.py" />
      <source>Simulation at sites</source>
      <translation>Προσομοίωση σε θέσεις</translation>
    </message>
    <message>
      <location filename="../algorithms/first_use.py" />
      <source>Compiling for this computer. It takes up to a minute, and later runs will not need it.</source>
      <translation>Μεταγλώττιση για αυτόν τον υπολογιστή. Διαρκεί έως ένα λεπτό και δεν θα χρειαστεί στις επόμενες εκτελέσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Intermittent (rain)</source>
      <translation>Διαλείπουσα (βροχή)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Positive (flow, wind)</source>
      <translation>Θετική (παροχή, άνεμος)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Unbounded (temperature)</source>
      <translation>Μη φραγμένη (θερμοκρασία)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Gamma</source>
      <translation>Γάμμα</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Weibull</source>
      <translation>Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Generalized Gamma</source>
      <translation>Γενικευμένη Γάμμα</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Exponentiated Weibull</source>
      <translation>Εκθετικοποιημένη Weibull</translation>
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
      <translation>Κάππα</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Lognormal</source>
      <translation>Λογαριθμοκανονική</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Normal</source>
      <translation>Κανονική</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Empirical with a fitted tail</source>
      <translation>Εμπειρική με προσαρμοσμένη ουρά</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>L-moments</source>
      <translation>L-ροπές</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Quantile matching</source>
      <translation>Ταύτιση ποσοστημορίων</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The whole year</source>
      <translation>Όλο το έτος</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Four seasons</source>
      <translation>Τέσσερις εποχές</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Twelve months</source>
      <translation>Δώδεκα μήνες</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Power-exponential</source>
      <translation>Εκθετική με δύναμη</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Cauchy-type</source>
      <translation>Τύπου Cauchy</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Hurst–Kolmogorov</source>
      <translation>Hurst–Kolmogorov</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>As published (Tsoukalas and Makropoulos 2022)</source>
      <translation>Όπως δημοσιεύτηκε (Tsoukalas and Makropoulos 2022)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>JSON files</source>
      <translation>Αρχεία JSON</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Fit the distribution by</source>
      <translation>Προσαρμογή της κατανομής με</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>L-moments keep the mean and resist outliers. Quantile matching follows the largest values closer.</source>
      <translation>Οι L-ροπές διατηρούν τη μέση τιμή και αντέχουν στις έκτοπες τιμές. Η ταύτιση ποσοστημορίων ακολουθεί πιστότερα τις μεγαλύτερες τιμές.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Seasons</source>
      <translation>Εποχές</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The parts of the year that each get their own distributions and correlations. Automatic takes four if the record is at least two years long.</source>
      <translation>Τα μέρη του έτους που έχουν δικές τους κατανομές και συσχετίσεις. Η αυτόματη επιλογή παίρνει τέσσερα, αν το δείγμα έχει τουλάχιστον δύο έτη.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation in space</source>
      <translation>Χωρική συσχέτιση</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>How correlation falls with distance. The Cauchy type falls more slowly far away.</source>
      <translation>Πώς φθίνει η συσχέτιση με την απόσταση. Ο τύπος Cauchy φθίνει πιο αργά στις μεγάλες αποστάσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation depends on direction</source>
      <translation>Η συσχέτιση εξαρτάται από τη διεύθυνση</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Also fits the direction in which correlation reaches furthest. It needs ten stations.</source>
      <translation>Προσαρμόζει και τη διεύθυνση κατά την οποία η συσχέτιση φτάνει πιο μακριά. Χρειάζεται δέκα σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Correlation length (km)</source>
      <translation>Μήκος συσχέτισης (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>For networks too small to fit it: the latent correlation is then exp(−d / length), or 1 / (1 + d / length) for the Cauchy type.</source>
      <translation>Για δίκτυα πολύ μικρά ώστε να εκτιμηθεί: η λανθάνουσα συσχέτιση είναι τότε exp(−d / μήκος), ή 1 / (1 + d / μήκος) για τον τύπο Cauchy.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Kind of variable</source>
      <translation>Είδος μεταβλητής</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Automatic tells from the zeros and negative values.</source>
      <translation>Η αυτόματη επιλογή κρίνει από τα μηδενικά και τις αρνητικές τιμές.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Method</source>
      <translation>Μέθοδος</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Recommended</source>
      <translation>Συνιστώμενη</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Distribution</source>
      <translation>Κατανομή</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The family for the values other than zero. Automatic takes the one that suits the record best.</source>
      <translation>Η οικογένεια για τις μη μηδενικές τιμές. Η αυτόματη επιλογή παίρνει εκείνη που ταιριάζει καλύτερα στο δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Fitted model</source>
      <translation>Προσαρμοσμένο μοντέλο</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>A saved model, used in place of a new fit. The options of the fit are then unused.</source>
      <translation>Αποθηκευμένο μοντέλο, στη θέση νέας προσαρμογής. Οι επιλογές της προσαρμογής τότε δεν χρησιμοποιούνται.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>Model</source>
      <translation>Μοντέλο</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The fitted model as readable JSON, for later runs to take as their fitted model.</source>
      <translation>Το προσαρμοσμένο μοντέλο ως ευανάγνωστο JSON, για χρήση σε επόμενες εκτελέσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitting.py" />
      <source>The model is read from {name}, so the options of the fit are not used.</source>
      <translation>Το μοντέλο διαβάζεται από το {name}, οπότε οι επιλογές της προσαρμογής δεν χρησιμοποιούνται.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Compare series</source>
      <translation>Σύγκριση χρονοσειρών</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Sets synthetic series, from any generator, against the record: seasonal moments, dry share, correlations, spells, annual extremes, the variability of whole years, droughts and the storage needed for a yield. It says what is not reproduced, and which way that errs for a design.</source>
      <translation>Συγκρίνει συνθετικές χρονοσειρές, από οποιαδήποτε γεννήτρια, με το δείγμα: εποχικές ροπές, ποσοστό ξηρών βημάτων, συσχετίσεις, ξηρές και υγρές περιόδους, ετήσια ακρότατα, μεταβλητότητα ολόκληρων ετών, ξηρασίες και απαιτούμενη χωρητικότητα για δεδομένη απόληψη. Αναφέρει τι δεν αναπαράγεται και προς ποια πλευρά σφάλλει έτσι ο σχεδιασμός.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>The synthetic series are cut into pieces as long as the record, which show how far chance moves each statistic. Give 20 pieces or more: 20 realisations, or one series 20 times as long as the record. With under 5 there is no verdict. A record with a shorter step is aggregated first.</source>
      <translation>Οι συνθετικές χρονοσειρές κόβονται σε τμήματα ισομήκη με το δείγμα, που δείχνουν πόσο μεταβάλλει η τύχη κάθε στατιστικό. Δώστε τουλάχιστον 20 τμήματα: 20 πραγματοποιήσεις ή μία χρονοσειρά με 20 φορές το μήκος του δείγματος. Με λιγότερα από 5 δεν δίνεται κρίση. Δείγμα με μικρότερο βήμα πρώτα συναθροίζεται.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Synthetic series</source>
      <translation>Συνθετική χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>One long series, or an ensemble with a column 'realisation'. Its columns bear the names of the record's, in any order, and its step is the record's or longer.</source>
      <translation>Μία μακρά χρονοσειρά ή δέσμη με στήλη 'realisation'. Οι στήλες της έχουν τα ονόματα των στηλών του δείγματος, με οποιαδήποτε σειρά, και το βήμα της είναι ίσο με του δείγματος ή μεγαλύτερο.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Yield (% of the mean)</source>
      <translation>Απόληψη (% της μέσης τιμής)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>A steady demand for which the storage is compared, besides 50, 70 and 90%.</source>
      <translation>Σταθερή ζήτηση για την οποία συγκρίνεται η χωρητικότητα, εκτός από τις 50, 70 και 90%.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Comparison</source>
      <translation>Σύγκριση</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>A row for each statistic, station and season, lag or scale: the observed and the synthetic value, the band and the verdict.</source>
      <translation>Μία γραμμή για κάθε στατιστικό, σταθμό και εποχή, υστέρηση ή κλίμακα: η παρατηρημένη και η συνθετική τιμή, η ζώνη και η κρίση.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>One self-contained web page with the verdicts, charts and every warning.</source>
      <translation>Αυτοτελής ιστοσελίδα με τις κρίσεις, διαγράμματα και όλες τις προειδοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/compareseries.py" />
      <source>Synthetic series against the record</source>
      <translation>Συνθετικές χρονοσειρές έναντι του δείγματος</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Stationary (no seasons)</source>
      <translation>Στάσιμο (χωρίς εποχές)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Cyclostationary (steps of months)</source>
      <translation>Κυκλοστάσιμο (βήματα μηνών)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Cyclically stationary (shorter steps)</source>
      <translation>Κυκλικά στάσιμο (μικρότερα βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Generate series (copula)</source>
      <translation>Παραγωγή χρονοσειρών (copula)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Makes long synthetic series of rain, flow, temperature or wind, for one station or a network, at the step of the record: from minutes to a year. They keep each month's distribution and dry share, the correlations in time and between stations, and the spread and persistence of whole years.</source>
      <translation>Παράγει μακρές συνθετικές χρονοσειρές βροχής, παροχής, θερμοκρασίας ή ανέμου, για έναν σταθμό ή δίκτυο, στο βήμα του δείγματος: από λεπτά έως έτος. Διατηρούν την κατανομή και το ποσοστό ξηρών βημάτων κάθε μήνα, τις συσχετίσεις στον χρόνο και μεταξύ σταθμών, και τη μεταβλητότητα και την εμμονή ολόκληρων ετών.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>It needs 30 annual values, 10 years of months or 3 years of finer steps, and does best with 30 years or more. The record may have gaps, but should be free of trends and of regulation. In place of a record it takes a saved model, which you may edit.</source>
      <translation>Χρειάζεται 30 ετήσιες τιμές, 10 έτη μηνιαίων τιμών ή 3 έτη τιμών μικρότερου βήματος, και αποδίδει καλύτερα με 30 έτη ή περισσότερα. Το δείγμα μπορεί να έχει κενά, αλλά όχι τάσεις ή αναρρύθμιση. Αντί για δείγμα δέχεται αποθηκευμένο μοντέλο, το οποίο μπορείτε να τροποποιήσετε.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Read the report before you use the series: it says what they do not reproduce. A longer series does not know more about the climate than its record does.</source>
      <translation>Διαβάστε την έκθεση πριν χρησιμοποιήσετε τις χρονοσειρές: αναφέρει τι δεν αναπαράγουν. Μια μακρύτερη χρονοσειρά δεν γνωρίζει για το κλίμα περισσότερα από το δείγμα της.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>The published recipe has no slow component, and so no memory from year to year, unless the steps are years. It is there for comparison.</source>
      <translation>Η δημοσιευμένη μέθοδος δεν έχει αργή συνιστώσα, άρα ούτε μνήμη από έτος σε έτος, εκτός αν τα βήματα είναι έτη. Υπάρχει για σύγκριση.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Change through the year</source>
      <translation>Μεταβολή μέσα στο έτος</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Automatic takes stationary for years, cyclostationary for months and cyclically stationary for shorter steps.</source>
      <translation>Η αυτόματη επιλογή παίρνει στάσιμο μοντέλο για έτη, κυκλοστάσιμο για μήνες και κυκλικά στάσιμο για μικρότερα βήματα.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>Correlation in time</source>
      <translation>Χρονική συσχέτιση</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>For steps shorter than a month, how correlation falls within days and weeks: automatic takes the best fit. For longer steps, how it falls over years: automatic takes Hurst–Kolmogorov.</source>
      <translation>Για βήματα μικρότερα του μήνα, πώς φθίνει η συσχέτιση μέσα σε ημέρες και εβδομάδες: αυτόματα επιλέγεται η καλύτερη προσαρμογή. Για μεγαλύτερα βήματα, πώς φθίνει με τα έτη: αυτόματα επιλέγεται η Hurst–Kolmogorov.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatecopula.py" />
      <source>There is nothing to generate from. Choose a series, or a fitted model.</source>
      <translation>Δεν υπάρχουν δεδομένα για την παραγωγή. Επιλέξτε χρονοσειρά ή προσαρμοσμένο μοντέλο.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Generate series (non-parametric)</source>
      <translation>Παραγωγή χρονοσειρών (μη παραμετρική)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Makes synthetic years of months, weeks or days for flow and rain gauges together. They have the record's distribution in each period, with tails that pass its extremes, and its correlations: between all periods and gauges, across the year's end and from year to year.</source>
      <translation>Παράγει συνθετικά έτη από μήνες, εβδομάδες ή ημέρες, για υδρομετρικούς και βροχομετρικούς σταθμούς μαζί. Έχουν σε κάθε περίοδο την κατανομή του δείγματος, με ουρές που ξεπερνούν τα ακρότατά του, και τις συσχετίσεις του: μεταξύ όλων των περιόδων και σταθμών, στην αλλαγή του έτους και από έτος σε έτος.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>It needs 10 years of record, and does best with 30 or more. The record should be free of trends and of regulation.</source>
      <translation>Χρειάζεται δείγμα 10 ετών και αποδίδει καλύτερα με 30 ή περισσότερα. Το δείγμα δεν πρέπει να έχει τάσεις ή αναρρύθμιση.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>It follows the record closely, in its chance features too. It does not show how far the record's statistics may be from those of the climate.</source>
      <translation>Ακολουθεί πιστά το δείγμα, ακόμη και στα τυχαία χαρακτηριστικά του. Δεν δείχνει πόσο μπορεί να απέχουν τα στατιστικά του δείγματος από εκείνα του κλίματος.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>The published method matches the moments of the logarithms alone, picks its tails at random and reorders the values once. Its errors are far larger, and its floods can be absurd.</source>
      <translation>Η δημοσιευμένη μέθοδος διατηρεί μόνο τις ροπές των λογαρίθμων, επιλέγει τυχαία τις ουρές και αναδιατάσσει τις τιμές μία φορά. Τα σφάλματά της είναι πολύ μεγαλύτερα και οι πλημμύρες της μπορεί να είναι παράλογες.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>As published (Marković et al. 2019)</source>
      <translation>Όπως δημοσιεύτηκε (Marković et al. 2019)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Extreme years in 1,000</source>
      <translation>Ακραία έτη στα 1,000</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>How many years at least should be drier than the driest observed, and as many wetter than the wettest, at each station. If not set, 500 divided by the years of record. With 0 it is left to chance.</source>
      <translation>Πόσα έτη τουλάχιστον πρέπει να είναι ξηρότερα από το ξηρότερο παρατηρημένο, και άλλα τόσα υγρότερα από το υγρότερο, σε κάθε σταθμό. Αν δεν οριστεί, 500 διά τα έτη του δείγματος. Με 0 αφήνεται στην τύχη.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>Step</source>
      <translation>Βήμα</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatenonparametric.py" />
      <source>1mo, 1w or 1d. A finer record is summed if it is rain, and else averaged. If not set, weeks for a weekly record and months for any other.</source>
      <translation>1mo, 1w ή 1d. Δείγμα μικρότερου βήματος αθροίζεται αν είναι βροχή, αλλιώς λαμβάνεται η μέση τιμή. Αν δεν οριστεί, εβδομάδες για εβδομαδιαίο δείγμα και μήνες για κάθε άλλο.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Generate series (moving average)</source>
      <translation>Παραγωγή χρονοσειρών (κινούμενος μέσος)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Makes series of any length that keep the mean, standard deviation, skewness and kurtosis, and the persistence at every time scale. It is the symmetric moving average of Dimitriadis and Koutsoyiannis (2018).</source>
      <translation>Παράγει χρονοσειρές οποιουδήποτε μήκους που διατηρούν τη μέση τιμή, την τυπική απόκλιση, την ασυμμετρία, την κύρτωση και την εμμονή σε κάθε χρονική κλίμακα. Είναι ο συμμετρικός κινούμενος μέσος των Dimitriadis and Koutsoyiannis (2018).</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Give a series, and the model is fitted to it with its annual and daily cycles. Or give no series, but the moments and the Hurst coefficient.</source>
      <translation>Δώστε χρονοσειρά και το μοντέλο προσαρμόζεται σε αυτήν, με τον ετήσιο και τον ημερήσιο κύκλο της. Ή, χωρίς χρονοσειρά, δώστε τις ροπές και τον συντελεστή Hurst.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>It suits annual flow, wind and temperature, and studies of what persistence does. Columns are independent of each other, and floods rise as slowly as they fall. For several sites together, use the copula generator.</source>
      <translation>Ταιριάζει σε ετήσια παροχή, άνεμο και θερμοκρασία, και σε μελέτες της επίδρασης της εμμονής. Οι στήλες είναι ανεξάρτητες μεταξύ τους και οι πλημμύρες ανεβαίνουν τόσο αργά όσο υποχωρούν. Για πολλές θέσεις μαζί, χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>The record to fit, wide or long, with any gaps. Leave it empty to give the moments instead.</source>
      <translation>Το δείγμα για την προσαρμογή, σε πλατιά ή μακριά μορφή, με τυχόν κενά. Αφήστε το κενό για να δώσετε τις ροπές.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Length (steps)</source>
      <translation>Μήκος (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>Of each realisation. If not set, that of the series, or {usual_length:,} with none.</source>
      <translation>Κάθε πραγματοποίησης. Αν δεν οριστεί, εκείνο της χρονοσειράς, ή {usual_length:,} χωρίς χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/generatesma.py" />
      <source>The series has a step of {step}, and so will the result. Clear the step, or first use 'Aggregate series'.</source>
      <translation>Η χρονοσειρά έχει βήμα {step}, και το ίδιο θα έχει το αποτέλεσμα. Σβήστε το βήμα ή εκτελέστε πρώτα τη «Συνάθροιση χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Years</source>
      <translation>Έτη</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The length of each realisation.</source>
      <translation>Το μήκος κάθε πραγματοποίησης.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>First year</source>
      <translation>Πρώτο έτος</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The series starts on 1 January of this year. It is a label only: the climate does not change.</source>
      <translation>Η χρονοσειρά αρχίζει την 1η Ιανουαρίου αυτού του έτους. Είναι μόνο ετικέτα: το κλίμα δεν αλλάζει.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>How many independent series the ensemble holds, if it is asked for.</source>
      <translation>Πόσες ανεξάρτητες χρονοσειρές έχει η δέσμη, αν ζητηθεί.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Its workers make the realisations of the ensemble.</source>
      <translation>Οι κόμβοι της παράγουν τις πραγματοποιήσεις της δέσμης.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>One realisation: the first of the ensemble.</source>
      <translation>Μία πραγματοποίηση: η πρώτη της δέσμης.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Ensemble</source>
      <translation>Δέσμη πραγματοποιήσεων</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>Independent realisations, one after the other.</source>
      <translation>Ανεξάρτητες πραγματοποιήσεις, η μία μετά την άλλη.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/shared.py" />
      <source>The cluster was not used: it makes only the ensemble, which was not asked for.</source>
      <translation>Η συστοιχία δεν χρησιμοποιήθηκε: παράγει μόνο τη δέσμη, που δεν ζητήθηκε.</translation>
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
      <translation>Γενικευμένο HK</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Hybrid HK</source>
      <translation>Υβριδικό HK</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Four moments</source>
      <translation>Τέσσερις ροπές</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Pareto–Burr–Feller</source>
      <translation>Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Keep</source>
      <translation>Διατήρηση</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Set to zero</source>
      <translation>Μηδενισμός</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Reshape to the record</source>
      <translation>Αναμόρφωση κατά το δείγμα</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It is 0 if not set.</source>
      <translation>Χωρίς χρονοσειρά. Αν δεν οριστεί, είναι 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Standard deviation</source>
      <translation>Τυπική απόκλιση</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series: that of one step. It is 1 if not set.</source>
      <translation>Χωρίς χρονοσειρά: εκείνη ενός βήματος. Αν δεν οριστεί, είναι 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Skewness</source>
      <translation>Ασυμμετρία</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Kurtosis (3 if normal)</source>
      <translation>Κύρτωση (3 για την κανονική)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. If not set, one that suits the skewness: 3 if that is 0.</source>
      <translation>Χωρίς χρονοσειρά. Αν δεν οριστεί, μία που ταιριάζει στην ασυμμετρία: 3 αν αυτή είναι 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Hurst coefficient</source>
      <translation>Συντελεστής Hurst</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. 0.5 means no long-term persistence; rivers often have 0.6 to 0.8.</source>
      <translation>Χωρίς χρονοσειρά. Το 0.5 σημαίνει απουσία μακροπρόθεσμης εμμονής· τα ποτάμια έχουν συχνά 0.6 έως 0.8.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series: such as 1h, 1d, 1mo or 1y. If not set, the steps are numbered.</source>
      <translation>Χωρίς χρονοσειρά: π.χ. 1h, 1d, 1mo ή 1y. Αν δεν οριστεί, τα βήματα αριθμούνται.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Dependence</source>
      <translation>Εξάρτηση</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Several make a sum. If none is chosen: the model that fits the series best or, with no series, HK.</source>
      <translation>Περισσότερα από ένα σχηματίζουν άθροισμα. Αν δεν επιλεγεί κανένα: το μοντέλο που ταιριάζει καλύτερα στη χρονοσειρά ή, χωρίς χρονοσειρά, το HK.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Time scale q (steps)</source>
      <translation>Χρονική κλίμακα q (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, for all models but HK.</source>
      <translation>Χωρίς χρονοσειρά, για όλα τα μοντέλα εκτός του HK.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Fractal parameter M</source>
      <translation>Μορφοκλασματική παράμετρος M</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, for hybrid HK. Below 0.5 the series is rough, and above it smooth.</source>
      <translation>Χωρίς χρονοσειρά, για το υβριδικό HK. Κάτω από 0.5 η χρονοσειρά είναι τραχιά και πάνω από αυτό λεία.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Markov share</source>
      <translation>Μερίδιο Markov</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in a sum with a Markov part: its share of the variance. If not set, all parts have the same.</source>
      <translation>Χωρίς χρονοσειρά, σε άθροισμα με μέρος Markov: το μερίδιό του στη διασπορά. Αν δεν οριστεί, όλα τα μέρη έχουν το ίδιο.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Markov time scale (steps)</source>
      <translation>Χρονική κλίμακα Markov (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in a sum with a Markov part, if it differs from q.</source>
      <translation>Χωρίς χρονοσειρά, σε άθροισμα με μέρος Markov, αν διαφέρει από το q.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Where the four moments come from: the series or the numbers above; or a Pareto–Burr–Feller (PBF) distribution, F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), fitted to the series or given below.</source>
      <translation>Από πού προέρχονται οι τέσσερις ροπές: από τη χρονοσειρά ή τους παραπάνω αριθμούς· ή από κατανομή Pareto–Burr–Feller (PBF), F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), που προσαρμόζεται στη χρονοσειρά ή δίνεται παρακάτω.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF scale a</source>
      <translation>Κλίμακα a της PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series, in the unit of the values.</source>
      <translation>Χωρίς χρονοσειρά, στη μονάδα των τιμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF shape b</source>
      <translation>Σχήμα b της PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. 1 gives the Pareto II distribution.</source>
      <translation>Χωρίς χρονοσειρά. Το 1 δίνει την κατανομή Pareto II.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF tail exponent c</source>
      <translation>Εκθέτης ουράς c της PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It must be above 4.</source>
      <translation>Χωρίς χρονοσειρά. Πρέπει να είναι πάνω από 4.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>PBF shift h</source>
      <translation>Μετατόπιση h της PBF</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>With no series. It is 0 if not set; rain has a little less.</source>
      <translation>Χωρίς χρονοσειρά. Αν δεν οριστεί, είναι 0· η βροχή έχει λίγο μικρότερη.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Negative values</source>
      <translation>Αρνητικές τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Automatic keeps them if there is no series or the variable is unbounded. Else it reshapes the values to the record's distribution if that is needed, or sets them to zero. The log gives the cost.</source>
      <translation>Η αυτόματη επιλογή τις διατηρεί, αν δεν υπάρχει χρονοσειρά ή η μεταβλητή είναι μη φραγμένη. Αλλιώς αναμορφώνει τις τιμές κατά την κατανομή του δείγματος, αν χρειάζεται, ή μηδενίζει τις αρνητικές. Η καταγραφή δίνει το τίμημα.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Cycles</source>
      <translation>Κύκλοι</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Those of the series' mean and spread, which are removed for the fit and then restored. The annual cycle needs two years, and the daily one ten days.</source>
      <translation>Οι κύκλοι της μέσης τιμής και της μεταβλητότητας, που αφαιρούνται για την προσαρμογή και μετά επαναφέρονται. Ο ετήσιος χρειάζεται δύο έτη και ο ημερήσιος δέκα ημέρες.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the model is fitted to the series</source>
      <translation>το μοντέλο προσαρμόζεται στη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Cycles are fitted to a series. Give one, or set the cycles to automatic.</source>
      <translation>Οι κύκλοι προσαρμόζονται σε χρονοσειρά. Δώστε μία ή θέστε τους κύκλους στο «Αυτόματα».</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the moments come from the Pareto–Burr–Feller distribution</source>
      <translation>οι ροπές προέρχονται από την κατανομή Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>The Pareto–Burr–Feller distribution</source>
      <translation>Η κατανομή Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>DISTRIBUTION is not Pareto–Burr–Feller</source>
      <translation>η DISTRIBUTION δεν είναι Pareto–Burr–Feller</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Reshaping needs a series. Give one, or set the negative values to zero.</source>
      <translation>Η αναμόρφωση χρειάζεται χρονοσειρά. Δώστε μία ή επιλέξτε μηδενισμό των αρνητικών τιμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>Low values cannot both be set to zero and be kept. Set the negative values and the kind of variable to automatic, or the wet threshold to 0.</source>
      <translation>Οι χαμηλές τιμές δεν γίνεται και να μηδενίζονται και να διατηρούνται. Θέστε τις αρνητικές τιμές και το είδος μεταβλητής στο «Αυτόματα», ή το κατώφλι υγρού βήματος στο 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{model} dependence</source>
      <translation>Η εξάρτηση {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>the dependence is {model}</source>
      <translation>η εξάρτηση είναι {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{what} needs {parameters}. Set that, or give a series to fit.</source>
      <translation>{what} απαιτεί: {parameters}. Ορίστε ό,τι λείπει ή δώστε χρονοσειρά για προσαρμογή.</translation>
    </message>
    <message>
      <location filename="../algorithms/generate/sma_inputs.py" />
      <source>{parameters} would not be used, because {reason}. Clear one or the other.</source>
      <translation>Δεν θα γινόταν χρήση των {parameters}, επειδή {reason}. Σβήστε το ένα ή το άλλο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Target</source>
      <translation>Στόχος</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Auxiliary</source>
      <translation>Βοηθητικός</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator</source>
      <translation>Δείκτης στείρευσης</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Fill gaps in river flow (Direct Sampling)</source>
      <translation>Συμπλήρωση κενών παροχής (Άμεση Δειγματοληψία)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Fills the gaps of a flow record from moments at which the river, the season and a nearby gauge looked alike. The auxiliary gauge may have gaps of its own, and the method also works without one. Observed values are never changed.</source>
      <translation>Συμπληρώνει τα κενά ενός δείγματος παροχής από στιγμές όπου το ποτάμι, η εποχή και ένας γειτονικός σταθμός ήταν παρόμοια. Ο βοηθητικός σταθμός μπορεί να έχει δικά του κενά, και η μέθοδος λειτουργεί και χωρίς αυτόν. Οι παρατηρημένες τιμές δεν αλλάζουν ποτέ.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Known values are first hidden and filled, to tune the method, to measure its skill and to set the width of the bounds. See the report for how far the result can be trusted.</source>
      <translation>Πρώτα αποκρύπτονται και συμπληρώνονται γνωστές τιμές, για να ρυθμιστεί η μέθοδος, να μετρηθεί η επίδοσή της και να οριστεί το πλάτος των ορίων. Δείτε στην έκθεση πόσο αξιόπιστο είναι το αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>No filled value lies beyond those observed, so a record flood in a gap comes out too low. You are warned if an auxiliary gauge shows one. The mean is smoother than nature: to size a structure, ask for the ensemble and work on each realisation.</source>
      <translation>Καμία συμπληρωμένη τιμή δεν ξεπερνά τις παρατηρημένες, οπότε μια πλημμύρα ρεκόρ μέσα σε κενό υποεκτιμάται. Ειδοποιείστε αν τη δείχνει κάποιος βοηθητικός σταθμός. Η μέση τιμή είναι πιο λεία από τη φύση: για τη διαστασιολόγηση έργου, ζητήστε τη δέσμη και εργαστείτε σε κάθε πραγματοποίηση.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>How many possible histories are simulated. The estimate is their mean.</source>
      <translation>Πόσες πιθανές χρονοσειρές προσομοιώνονται. Η εκτίμηση είναι η μέση τιμή τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Filled series</source>
      <translation>Συμπληρωμένη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The whole table, with the mean of the realisations in the target's gaps. Other columns, also those of auxiliary gauges, stay as they were and keep their gaps.</source>
      <translation>Όλος ο πίνακας, με τη μέση τιμή των πραγματοποιήσεων στα κενά του στόχου. Οι άλλες στήλες, και των βοηθητικών σταθμών, μένουν ως είχαν, με τα κενά τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The realisations whose mean is the estimate, each a whole table.</source>
      <translation>Οι πραγματοποιήσεις των οποίων η μέση τιμή είναι η εκτίμηση, καθεμία ως πλήρης πίνακας.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Station to fill</source>
      <translation>Σταθμός προς συμπλήρωση</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Its id, as in the series; for several, ids with commas between them. If not set, every station that has gaps is filled.</source>
      <translation>Ο κωδικός του, όπως στη χρονοσειρά· για περισσότερους, κωδικοί χωρισμένοι με κόμμα. Αν δεν οριστεί, συμπληρώνεται κάθε σταθμός με κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Auxiliary stations</source>
      <translation>Βοηθητικοί σταθμοί</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The id of a gauge whose flow guides the filling; for several, ids with commas between them, the best first. If not set, each target gets the one that helps it most.</source>
      <translation>Ο κωδικός σταθμού του οποίου η παροχή οδηγεί τη συμπλήρωση· για περισσότερους, κωδικοί χωρισμένοι με κόμμα, με τον καλύτερο πρώτο. Αν δεν οριστεί, κάθε στόχος παίρνει εκείνον που τον βοηθά περισσότερο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Use an auxiliary station</source>
      <translation>Χρήση βοηθητικού σταθμού</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Switch it off to fill each target from its own record alone.</source>
      <translation>Απενεργοποιήστε την για να συμπληρωθεί κάθε στόχος μόνο από το δικό του δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The published set-up was made for 10-minute flow. It compares the flows themselves and copies values as they are. The recommended one is tuned to the record, and corrects each copy for the misfit of its pattern.</source>
      <translation>Η δημοσιευμένη διαμόρφωση σχεδιάστηκε για παροχή 10 λεπτών. Συγκρίνει τις ίδιες τις παροχές και αντιγράφει τις τιμές ως έχουν. Η συνιστώμενη ρυθμίζεται στο δείγμα και διορθώνει κάθε αντίγραφο για την απόκλιση του μοτίβου του.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>As published (Oriani et al. 2016)</source>
      <translation>Όπως δημοσιεύτηκε (Oriani et al. 2016)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Season</source>
      <translation>Εποχή</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Scanned fraction</source>
      <translation>Κλάσμα σάρωσης</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The largest share of the record that is searched for one value, up to 1. The best match is taken if none is within the thresholds. A large share of a long record is slow. If not set, the method chooses.</source>
      <translation>Το μέγιστο μέρος του δείγματος που σαρώνεται για μία τιμή, έως 1. Αν κανένα μοτίβο δεν είναι εντός των κατωφλίων, λαμβάνεται το πλησιέστερο. Η σάρωση μεγάλου μέρους ενός μακρού δείγματος αργεί. Αν δεν οριστεί, επιλέγει η μέθοδος.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator: window (steps)</source>
      <translation>Δείκτης στείρευσης: παράθυρο (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>A peak or trough is the extreme of so many steps either way (w in the paper). If not set, it is proposed from the record.</source>
      <translation>Αιχμή ή ύφεση είναι το ακρότατο τόσων βημάτων προς κάθε πλευρά (w στη δημοσίευση). Αν δεν οριστεί, προτείνεται από το δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Recession indicator: least rise or fall</source>
      <translation>Δείκτης στείρευσης: ελάχιστη άνοδος ή πτώση</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>Smaller wiggles do not end a limb (v in the paper). In the unit of the first auxiliary, or else of the target. If not set, it is proposed from the record.</source>
      <translation>Μικρότερες διακυμάνσεις δεν τερματίζουν έναν κλάδο (v στη δημοσίευση). Στη μονάδα του πρώτου βοηθητικού σταθμού, αλλιώς του στόχου. Αν δεν οριστεί, προτείνεται από το δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>How far before and after a missing value its pattern may reach. If not set, the method chooses.</source>
      <translation>Πόσο πριν και μετά από μια ελλείπουσα τιμή μπορεί να εκτείνεται το μοτίβο της. Αν δεν οριστεί, επιλέγει η μέθοδος.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The most values in a pattern. With 0 the variable is not compared. If not set, the method chooses.</source>
      <translation>Το μέγιστο πλήθος τιμών ενός μοτίβου. Με 0 η μεταβλητή δεν συγκρίνεται. Αν δεν οριστεί, επιλέγει η μέθοδος.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: radius (steps)</source>
      <translation>{variable}: ακτίνα (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: neighbours</source>
      <translation>{variable}: γείτονες</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>The mean difference, as a share of the variable's range, up to which patterns match. If not set, the method chooses.</source>
      <translation>Η μέση διαφορά, ως κλάσμα του εύρους της μεταβλητής, έως την οποία τα μοτίβα ταιριάζουν. Αν δεν οριστεί, επιλέγει η μέθοδος.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>{variable}: threshold</source>
      <translation>{variable}: κατώφλι</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillsampling.py" />
      <source>An auxiliary station is named, but 'Use an auxiliary station' is off. Switch it on, or clear the name.</source>
      <translation>Ορίστηκε βοηθητικός σταθμός, αλλά η «Χρήση βοηθητικού σταθμού» είναι ανενεργή. Ενεργοποιήστε την ή σβήστε το όνομα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Fill gaps from the series alone</source>
      <translation>Συμπλήρωση κενών από την ίδια τη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Fills each column from its own past and future, with its annual and daily cycles. It suits short gaps in temperature, flow, wind or air quality, and any record with no neighbour. Observed values are never changed.</source>
      <translation>Συμπληρώνει κάθε στήλη από το δικό της παρελθόν και μέλλον, με τον ετήσιο και τον ημερήσιο κύκλο της. Ταιριάζει σε μικρά κενά θερμοκρασίας, παροχής, ανέμου ή ποιότητας αέρα, και σε κάθε δείγμα χωρίς γείτονα. Οι παρατηρημένες τιμές δεν αλλάζουν ποτέ.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>A long gap, and almost any gap in daily rain, gets little more than the climate of its season, with wide bounds. Where there are other stations, fill from those.</source>
      <translation>Ένα μεγάλο κενό, και σχεδόν κάθε κενό ημερήσιας βροχής, παίρνει λίγο περισσότερο από το κλίμα της εποχής του, με πλατιά όρια. Όπου υπάρχουν άλλοι σταθμοί, συμπληρώστε από εκείνους.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>An estimate is smoother than nature, and so understates extremes. To size a structure, ask for the ensemble and work on each realisation. Its columns are independent of each other, so do not add them up over a catchment.</source>
      <translation>Η εκτίμηση είναι πιο λεία από τη φύση, άρα υποεκτιμά τα ακρότατα. Για τη διαστασιολόγηση έργου, ζητήστε τη δέσμη και εργαστείτε σε κάθε πραγματοποίηση. Οι στήλες της είναι ανεξάρτητες μεταξύ τους, γι’ αυτό μην τις αθροίζετε σε λεκάνη απορροής.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>The published recipe has a distribution for each month, fits one correlation structure by least squares, and takes a dry step as one exact value. Its authors take the median as the estimate.</source>
      <translation>Η δημοσιευμένη μέθοδος έχει μία κατανομή ανά μήνα, προσαρμόζει μία δομή συσχέτισης με ελάχιστα τετράγωνα και θεωρεί το ξηρό βήμα μία ακριβή τιμή. Οι συγγραφείς της παίρνουν ως εκτίμηση τη διάμεσο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Automatic learns it from the record, at all time scales. A named structure is followed as it is; the Cauchy type and Hurst–Kolmogorov have long persistence.</source>
      <translation>Η αυτόματη επιλογή τη μαθαίνει από το δείγμα, σε όλες τις χρονικές κλίμακες. Μια συγκεκριμένη δομή ακολουθείται ως έχει· η τύπου Cauchy και η Hurst–Kolmogorov έχουν μακρά εμμονή.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Automatic fits those that the record shows. The annual cycle needs two years.</source>
      <translation>Η αυτόματη επιλογή προσαρμόζει όσους δείχνει το δείγμα. Ο ετήσιος κύκλος χρειάζεται δύο έτη.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillseries.py" />
      <source>Whole realisations of the series, each coherent in time.</source>
      <translation>Πλήρεις πραγματοποιήσεις της χρονοσειράς, καθεμία συνεπής στον χρόνο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Fill gaps from other stations</source>
      <translation>Συμπλήρωση κενών από άλλους σταθμούς</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Fills the gaps of rain, temperature, wind or flow records from the other stations and from the steps before and after. Observed values are never changed. It needs at least two stations.</source>
      <translation>Συμπληρώνει τα κενά δειγμάτων βροχής, θερμοκρασίας, ανέμου ή παροχής από τους άλλους σταθμούς και από τα προηγούμενα και επόμενα βήματα. Οι παρατηρημένες τιμές δεν αλλάζουν ποτέ. Χρειάζεται τουλάχιστον δύο σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>A tenth of the known values are first hidden and filled, to tune the model and to measure its skill at each station. See the station layer or the report for how far the result can be trusted.</source>
      <translation>Πρώτα αποκρύπτεται και συμπληρώνεται το ένα δέκατο των γνωστών τιμών, για να ρυθμιστεί το μοντέλο και να μετρηθεί η επίδοσή του σε κάθε σταθμό. Δείτε στο επίπεδο των σταθμών ή στην έκθεση πόσο αξιόπιστο είναι το αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>An estimate is smoother than nature, and so understates extremes. To size a structure, or to count dry spells, ask for the ensemble and work on each realisation.</source>
      <translation>Η εκτίμηση είναι πιο λεία από τη φύση, άρα υποεκτιμά τα ακρότατα. Για τη διαστασιολόγηση έργου ή την καταμέτρηση ξηρών περιόδων, ζητήστε τη δέσμη και εργαστείτε σε κάθε πραγματοποίηση.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>The published recipe takes a dry step as one exact value, uses distance alone and has no memory. Its authors take the median as the estimate.</source>
      <translation>Η δημοσιευμένη μέθοδος θεωρεί το ξηρό βήμα μία ακριβή τιμή, χρησιμοποιεί μόνο την απόσταση και δεν έχει μνήμη. Οι συγγραφείς της παίρνουν ως εκτίμηση τη διάμεσο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/infillstations.py" />
      <source>Whole realisations of the series, each coherent in space and time.</source>
      <translation>Πλήρεις πραγματοποιήσεις της χρονοσειράς, καθεμία συνεπής στον χώρο και στον χρόνο.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Estimate</source>
      <translation>Εκτίμηση</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Balanced keeps both the total and the number of dry steps. The mean has the least squared error, but drizzles on dry days. The median loses rain. For a variable that is not intermittent, balanced is the mean.</source>
      <translation>Η ισορροπημένη διατηρεί και το σύνολο και το πλήθος των ξηρών βημάτων. Η μέση τιμή έχει το μικρότερο τετραγωνικό σφάλμα, αλλά δίνει ψιλόβροχο σε ξηρές ημέρες. Η διάμεσος χάνει βροχή. Για μη διαλείπουσα μεταβλητή, η ισορροπημένη είναι η μέση τιμή.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Balanced</source>
      <translation>Ισορροπημένη</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Median</source>
      <translation>Διάμεσος</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Longest gap to fill (steps)</source>
      <translation>Μέγιστο κενό προς συμπλήρωση (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Longer gaps stay empty. With 0, all are filled.</source>
      <translation>Τα μεγαλύτερα κενά δεν συμπληρώνονται. Με 0 συμπληρώνονται όλα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>How many possible histories the ensemble holds, if it is asked for.</source>
      <translation>Πόσες πιθανές χρονοσειρές έχει η δέσμη, αν ζητηθεί.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>The series with the estimate in each gap.</source>
      <translation>Η χρονοσειρά με την εκτίμηση σε κάθε κενό.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Stations with skill</source>
      <translation>Σταθμοί με επίδοση</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>The share of steps filled and still missing, and from cross-validation the Nash–Sutcliffe efficiency (1 is perfect), the root mean square error and the coverage of the 90% interval.</source>
      <translation>Το ποσοστό των βημάτων που συμπληρώθηκαν και που λείπουν ακόμη και, από τη διασταυρούμενη επικύρωση, η αποτελεσματικότητα Nash–Sutcliffe (το 1 είναι τέλειο), η ρίζα του μέσου τετραγωνικού σφάλματος και η κάλυψη του διαστήματος 90%.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>Filled values</source>
      <translation>Συμπληρωμένες τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/shared.py" />
      <source>A row for each filled value, with its bounds and, for rain or a river that runs dry, the chance that it is above zero.</source>
      <translation>Μία γραμμή για κάθε συμπληρωμένη τιμή, με τα όριά της και, για βροχή ή ποτάμι που στερεύει, την πιθανότητα να είναι πάνω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Like the record's own gaps</source>
      <translation>Όπως τα κενά του ίδιου του δείγματος</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Single values at random</source>
      <translation>Τυχαίες μεμονωμένες τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Blocks of a chosen length</source>
      <translation>Τμήματα επιλεγμένου μήκους</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Grid of shares and gap lengths (Oriani et al. 2016)</source>
      <translation>Κάνναβος ποσοστών και μηκών κενού (Oriani et al. 2016)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Whole gauges, to test the fields</source>
      <translation>Ολόκληροι σταθμοί, για έλεγχο των πεδίων</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>From other stations</source>
      <translation>Από άλλους σταθμούς</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>From the series alone</source>
      <translation>Από την ίδια τη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Direct Sampling</source>
      <translation>Άμεση Δειγματοληψία</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Linear interpolation</source>
      <translation>Γραμμική παρεμβολή</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Inverse distance</source>
      <translation>Αντίστροφη απόσταση</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Normal ratio</source>
      <translation>Κανονικός λόγος</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Regression on a neighbour</source>
      <translation>Παλινδρόμηση με γείτονα</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Compare ways of filling gaps</source>
      <translation>Σύγκριση μεθόδων συμπλήρωσης</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Tells which way of filling gaps suits your record, and how far to trust it. It hides known values, fits every method without them, and compares what each fills in with the truth. The recommendation is in the log and at the top of the report.</source>
      <translation>Δείχνει ποια μέθοδος συμπλήρωσης ταιριάζει στο δείγμα σας και πόσο αξιόπιστη είναι. Αποκρύπτει γνωστές τιμές, προσαρμόζει κάθε μέθοδο χωρίς αυτές και συγκρίνει ό,τι συμπληρώνει η καθεμία με τις πραγματικές. Η σύσταση βρίσκεται στην καταγραφή και στην αρχή της έκθεσης.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Every method is fitted once for each repeat, so a large network takes some minutes. With whole gauges left out, it scores the random fields against inverse distance and the nearest gauge.</source>
      <translation>Κάθε μέθοδος προσαρμόζεται μία φορά ανά επανάληψη, οπότε ένα μεγάλο δίκτυο θέλει μερικά λεπτά. Όταν εξαιρούνται ολόκληροι σταθμοί, βαθμολογεί τα τυχαία πεδία έναντι της αντίστροφης απόστασης και του πλησιέστερου σταθμού.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Methods</source>
      <translation>Μέθοδοι</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>If none is chosen, all that suit the input: Direct Sampling is then not tried on rain. 'From other stations' and inverse distance need the stations.</source>
      <translation>Αν δεν επιλεγεί καμία, όλες όσες ταιριάζουν στην είσοδο: η Άμεση Δειγματοληψία τότε δεν δοκιμάζεται σε βροχή. Η «Από άλλους σταθμούς» και η αντίστροφη απόσταση χρειάζονται τους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Most stations for Direct Sampling</source>
      <translation>Μέγιστο πλήθος σταθμών για την Άμεση Δειγματοληψία</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>It is slow, so it is tried on no more stations than this, drawn by their gaps. All methods are then compared on those.</source>
      <translation>Είναι αργή, γι’ αυτό δοκιμάζεται το πολύ σε τόσους σταθμούς, που κληρώνονται με βάση τα κενά τους. Όλες οι μέθοδοι συγκρίνονται τότε σε αυτούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Used by the fields, when whole gauges are left out.</source>
      <translation>Χρησιμοποιείται από τα πεδία, όταν εξαιρούνται ολόκληροι σταθμοί.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Its workers try the methods, one repeat of one method at a time.</source>
      <translation>Οι κόμβοι της δοκιμάζουν τις μεθόδους, μία επανάληψη μίας μεθόδου κάθε φορά.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Scores</source>
      <translation>Βαθμολογίες</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>A row for each method: overall, by gap length and by station.</source>
      <translation>Μία γραμμή για κάθε μέθοδο: συνολικά, ανά μήκος κενού και ανά σταθμό.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Stations with scores</source>
      <translation>Σταθμοί με βαθμολογίες</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The best method at each station, and its scores. With no stations, a plain table.</source>
      <translation>Η καλύτερη μέθοδος σε κάθε σταθμό και οι βαθμολογίες της. Χωρίς σταθμούς, απλός πίνακας.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>One self-contained web page with the recommendation, the scores, and scatter and quantile plots.</source>
      <translation>Αυτοτελής ιστοσελίδα με τη σύσταση, τις βαθμολογίες και διαγράμματα διασποράς και ποσοστημορίων.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Direct Sampling writes only the mean, and is always scored on that.</source>
      <translation>Η Άμεση Δειγματοληψία γράφει μόνο τη μέση τιμή και βαθμολογείται πάντα με αυτήν.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Values to hide</source>
      <translation>Τιμές προς απόκρυψη</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The record's own gaps, with their lengths and the stations that share them, give the errors that you will meet. Stations with no gaps, or hardly any, are then not scored. The grid hides 5, 10 and 30% in gaps of 50, 300 and 3,000 steps, and takes nine times as long. Whole gauges need the stations.</source>
      <translation>Τα κενά του ίδιου του δείγματος, με τα μήκη τους και τους σταθμούς που τα μοιράζονται, δίνουν τα σφάλματα που θα συναντήσετε. Σταθμοί με ελάχιστα ή καθόλου κενά τότε δεν βαθμολογούνται. Ο κάνναβος αποκρύπτει 5, 10 και 30% σε κενά 50, 300 και 3,000 βημάτων και θέλει εννεαπλάσιο χρόνο. Η απόκρυψη ολόκληρων σταθμών χρειάζεται το επίπεδο των σταθμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Share to hide (%)</source>
      <translation>Ποσοστό απόκρυψης (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Of the known values of the stations that are scored, in each repeat. Not used for the grid or for whole gauges.</source>
      <translation>Επί των γνωστών τιμών των σταθμών που βαθμολογούνται, σε κάθε επανάληψη. Δεν χρησιμοποιείται για τον κάνναβο ή για ολόκληρους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Block length (steps)</source>
      <translation>Μήκος τμήματος (βήματα)</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Used only when blocks are hidden.</source>
      <translation>Χρησιμοποιείται μόνο όταν αποκρύπτονται τμήματα.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>Repeats</source>
      <translation>Επαναλήψεις</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>How often other values are hidden. More give firmer scores. Not used for whole gauges.</source>
      <translation>Πόσες φορές αποκρύπτονται άλλες τιμές. Οι περισσότερες δίνουν σταθερότερες βαθμολογίες. Δεν χρησιμοποιείται για ολόκληρους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/infill/validateinfill.py" />
      <source>The DEM is not used: it serves only when whole gauges are left out.</source>
      <translation>Το ΨΜΕ δεν χρησιμοποιείται: χρησιμεύει μόνο όταν εξαιρούνται ολόκληροι σταθμοί.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>not set</source>
      <translation>δεν ορίστηκε</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>The input '{title}' ({name}) is missing or cannot be opened. Choose a layer.</source>
      <translation>Η είσοδος «{title}» ({name}) λείπει ή δεν ανοίγει. Επιλέξτε ένα επίπεδο.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>yes</source>
      <translation>ναι</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>no</source>
      <translation>όχι</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly rain from daily rain</source>
      <translation>Ωριαία βροχή από ημερήσια</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Checks a daily record, blanks its faults and splits the days into hours that add up to them. The check comes first because a total of several days would otherwise become one great storm. Read the flags: a blanked value may have been real.</source>
      <translation>Ελέγχει ένα ημερήσιο δείγμα, απαλείφει τα σφάλματά του και επιμερίζει τις ημέρες σε ώρες που αθροίζονται σε αυτές. Ο έλεγχος προηγείται, γιατί αλλιώς ένα άθροισμα πολλών ημερών θα γινόταν μία μεγάλη καταιγίδα. Διαβάστε τις επισημάνσεις: μια τιμή που απαλείφθηκε μπορεί να ήταν πραγματική.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Gaps stay gaps, since filled days are too smooth to give the right peaks. The hours are plausible, but they are not those at which it rained. The statistics at the stations have bounds for the error of the method, which an ensemble does not show.</source>
      <translation>Τα κενά μένουν κενά, αφού οι συμπληρωμένες ημέρες είναι πολύ λείες για να δώσουν σωστές αιχμές. Οι ώρες είναι εύλογες, αλλά δεν είναι εκείνες που πράγματι έβρεξε. Τα στατιστικά στους σταθμούς έχουν όρια για το σφάλμα της μεθόδου, το οποίο η δέσμη δεν δείχνει.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Inspect, and blank faults</source>
      <translation>Έλεγχος και απαλοιφή σφαλμάτων</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly rain</source>
      <translation>Ωριαία βροχή</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Hourly statistics</source>
      <translation>Ωριαία στατιστικά</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hourlyrain.py" />
      <source>Each station's dry share, variance and L-moment ratios of hours, with their bounds.</source>
      <translation>Το ποσοστό ξηρών βημάτων, η διασπορά και οι λόγοι L-ροπών των ωρών σε κάθε σταθμό, με τα όριά τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly flows with annual persistence</source>
      <translation>Μηνιαίες παροχές με ετήσια εμμονή</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Makes synthetic monthly flows for a reservoir study, at one gauge or many. It generates the years first, with the record's runs of wet and dry ones, and splits each into months that average to it. It then says what the result does not reproduce: read that report first.</source>
      <translation>Παράγει συνθετικές μηνιαίες παροχές για μελέτη ταμιευτήρα, σε έναν ή πολλούς σταθμούς. Παράγει πρώτα τα έτη, με τις ακολουθίες υγρών και ξηρών ετών του δείγματος, και επιμερίζει το καθένα σε μήνες με την ίδια μέση τιμή. Έπειτα αναφέρει τι δεν αναπαράγει το αποτέλεσμα: διαβάστε πρώτα αυτή την έκθεση.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Give the observed record, of months or shorter steps, and leave its gaps unfilled. It should be free of trends and of regulation. A gauge needs 30 whole calendar years, or it is left out. A month counts if 90% of it is known. Results are means, in the record's unit.</source>
      <translation>Δώστε το παρατηρημένο δείγμα, με βήμα μήνα ή μικρότερο, χωρίς να συμπληρώσετε τα κενά του. Δεν πρέπει να έχει τάσεις ή αναρρύθμιση. Κάθε σταθμός χρειάζεται 30 πλήρη ημερολογιακά έτη, αλλιώς παραλείπεται. Ένας μήνας μετρά αν είναι γνωστό το 90% του. Τα αποτελέσματα είναι μέσες τιμές, στη μονάδα του δείγματος.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>The persistence is that of the record, which tends to understate the climate's. A longer series does not know more about the climate than its record does.</source>
      <translation>Η εμμονή είναι εκείνη του δείγματος, που τείνει να υποεκτιμά την εμμονή του κλίματος. Μια μακρύτερη χρονοσειρά δεν γνωρίζει για το κλίμα περισσότερα από το δείγμα της.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly means of the record</source>
      <translation>Μηνιαίες μέσες τιμές του δείγματος</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Annual means of the record</source>
      <translation>Ετήσιες μέσες τιμές του δείγματος</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Generate years (copula)</source>
      <translation>Παραγωγή ετών (copula)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Split the years into months</source>
      <translation>Επιμερισμός των ετών σε μήνες</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Compare with the record</source>
      <translation>Σύγκριση με το δείγμα</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>How many independent series to make. With 20 or more the comparison has its full band.</source>
      <translation>Πόσες ανεξάρτητες χρονοσειρές θα παραχθούν. Με 20 ή περισσότερες η σύγκριση έχει την πλήρη ζώνη της.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Monthly flows</source>
      <translation>Μηνιαίες παροχές</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>Annual flows</source>
      <translation>Ετήσιες παροχές</translation>
    </message>
    <message>
      <location filename="../algorithms/models/monthlyflows.py" />
      <source>The years of each realisation.</source>
      <translation>Τα έτη κάθε πραγματοποίησης.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Pilot study of daily rain</source>
      <translation>Πιλοτική μελέτη ημερήσιας βροχής</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Goes from daily rain at gauges to a report in one run. It checks the record and blanks its faults, fills the gaps, makes random fields of a storm, and maps the statistics of days and of hours. Read the flags: a blanked value may have been real.</source>
      <translation>Από την ημερήσια βροχή των σταθμών έως την έκθεση, με μία εκτέλεση. Ελέγχει το δείγμα και απαλείφει τα σφάλματά του, συμπληρώνει τα κενά, παράγει τυχαία πεδία μιας καταιγίδας και χαρτογραφεί τα ημερήσια και τα ωριαία στατιστικά. Διαβάστε τις επισημάνσεις: μια τιμή που απαλείφθηκε μπορεί να ήταν πραγματική.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The fields and the statistics rest on the observed values, less the blanked ones. The filled series is a result of its own: its estimates are smoother than nature, and would make the fields too certain and the variance too low.</source>
      <translation>Τα πεδία και τα στατιστικά βασίζονται στις παρατηρημένες τιμές, χωρίς όσες απαλείφθηκαν. Η συμπληρωμένη χρονοσειρά είναι ξεχωριστό αποτέλεσμα: οι εκτιμήσεις της είναι πιο λείες από τη φύση και θα υποεκτιμούσαν την αβεβαιότητα των πεδίων και τη διασπορά.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>For design, give a fine series: hourly rain at one or more gauges of the same region.</source>
      <translation>Για σχεδιασμό, δώστε λεπτή χρονοσειρά: ωριαία βροχή σε έναν ή περισσότερους σταθμούς της ίδιας περιοχής.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Statistics of days</source>
      <translation>Στατιστικά ημερών</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Statistics of hours</source>
      <translation>Στατιστικά ωρών</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>First day of the storm</source>
      <translation>Πρώτη ημέρα της καταιγίδας</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The first day of the fields, such as 2020-01-01. All else uses the whole record.</source>
      <translation>Η πρώτη ημέρα των πεδίων, π.χ. 2020-01-01. Όλα τα άλλα χρησιμοποιούν ολόκληρο το δείγμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>Last day of the storm</source>
      <translation>Τελευταία ημέρα της καταιγίδας</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The last day of the fields, included. Each day takes time and disk space.</source>
      <translation>Η τελευταία ημέρα των πεδίων (περιλαμβάνεται). Κάθε ημέρα θέλει χρόνο και χώρο στον δίσκο.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/pilotstudy.py" />
      <source>The series with the estimate in each gap, and in place of each blanked value.</source>
      <translation>Η χρονοσειρά με την εκτίμηση σε κάθε κενό και στη θέση κάθε τιμής που απαλείφθηκε.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>Models</source>
      <translation>Μοντέλα</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>{path} cannot be read. Install Stochos again.</source>
      <translation>Το {path} δεν διαβάζεται. Εγκαταστήστε ξανά το Stochos.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shipped.py" />
      <source>Cancelled. Steps that had ended have written their outputs, and the others have not.</source>
      <translation>Ακυρώθηκε. Τα στάδια που είχαν ολοκληρωθεί έγραψαν τις εξόδους τους, τα υπόλοιπα όχι.</translation>
    </message>
    <message>
      <location filename="../algorithms/ogr.py" />
      <source>{file} cannot be written: {cause}. Check that the disk has free space, and that no layer of this file is being edited. No output was changed.</source>
      <translation>Το {file} δεν μπορεί να γραφτεί: {cause}. Ελέγξτε ότι ο δίσκος έχει χώρο και ότι κανένα επίπεδο του αρχείου δεν είναι σε επεξεργασία. Καμία έξοδος δεν άλλαξε.</translation>
    </message>
    <message>
      <location filename="../algorithms/ogr.py" />
      <source>it is no GeoPackage</source>
      <translation>δεν είναι GeoPackage</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs.py" />
      <source>The output {name} was skipped. {reason}</source>
      <translation>Η έξοδος {name} παραλείφθηκε. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>Stochos needs the Python package {package}, which is missing. Open the Stochos panel in QGIS, and press Install at its top.</source>
      <translation>Το Stochos χρειάζεται το πακέτο Python {package}, που λείπει. Ανοίξτε το πάνελ του Stochos στο QGIS και πατήστε «Εγκατάσταση» στην κορυφή του.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>The Python package {package} cannot be loaded ({cause}). Open the Stochos panel in QGIS, and press Install at its top.</source>
      <translation>Το πακέτο Python {package} δεν φορτώνεται ({cause}). Ανοίξτε το πάνελ του Stochos στο QGIS και πατήστε «Εγκατάσταση» στην κορυφή του.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages.py" />
      <source>The Python package {package} cannot be loaded ({cause}). Stochos does not replace a package that QGIS may use. Repair it, or install QGIS again.</source>
      <translation>Το πακέτο Python {package} δεν φορτώνεται ({cause}). Το Stochos δεν αντικαθιστά πακέτο που ίσως χρησιμοποιεί το QGIS. Επιδιορθώστε το ή εγκαταστήστε ξανά το QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>CSV files</source>
      <translation>Αρχεία CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Sum</source>
      <translation>Άθροισμα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Minimum</source>
      <translation>Ελάχιστο</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Maximum</source>
      <translation>Μέγιστο</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Aggregate series</source>
      <translation>Συνάθροιση χρονοσειρών</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Turns a series into sums, means, minima or maxima over a longer step: hours into days, days into months, seasons or water years. It can also remove leap days.</source>
      <translation>Μετατρέπει μια χρονοσειρά σε αθροίσματα, μέσες τιμές, ελάχιστα ή μέγιστα μεγαλύτερου βήματος: ώρες σε ημέρες, ημέρες σε μήνες, εποχές ή υδρολογικά έτη. Μπορεί επίσης να αφαιρέσει τις εμβόλιμες ημέρες.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A step that lacks any value is left empty, unless you lower the completeness. A gap is never taken as dry.</source>
      <translation>Βήμα από το οποίο λείπει έστω και μία τιμή μένει κενό, εκτός αν μειώσετε την πληρότητα. Ένα κενό δεν θεωρείται ποτέ ξηρό.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>The new step, such as 1h, 1d, 1w, 1mo, 3mo or 1y. It must hold whole steps of the series. A year has 52 weeks from 1 January, and the last takes the spare days.</source>
      <translation>Το νέο βήμα, π.χ. 1h, 1d, 1w, 1mo, 3mo ή 1y. Πρέπει να περιέχει ακέραια βήματα της χρονοσειράς. Το έτος έχει 52 εβδομάδες από την 1η Ιανουαρίου και η τελευταία παίρνει τις ημέρες που περισσεύουν.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Statistic</source>
      <translation>Στατιστικό</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Automatic takes sums for stations that look like rain and means for the others, and says which in the log. Choose Sum for other depths, such as evaporation.</source>
      <translation>Η αυτόματη επιλογή παίρνει αθροίσματα για τους σταθμούς που μοιάζουν με βροχή και μέσες τιμές για τους άλλους, και το αναφέρει στην καταγραφή. Επιλέξτε «Άθροισμα» για άλλα ύψη, όπως η εξάτμιση.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Least completeness (%)</source>
      <translation>Ελάχιστη πληρότητα (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A new step is left empty unless this share of its time has values. Below 100, a sum is scaled up to the whole step; a mean, minimum or maximum is that of the known values.</source>
      <translation>Ένα νέο βήμα μένει κενό, αν δεν έχει τιμές σε αυτό το ποσοστό του χρόνου του. Κάτω από 100, το άθροισμα ανάγεται σε όλο το βήμα· η μέση τιμή, το ελάχιστο και το μέγιστο αφορούν τις γνωστές τιμές.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Hour at which the day starts</source>
      <translation>Ώρα έναρξης της ημέρας</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Such as 9 for 09:00 to 09:00, or 8.5 for 08:30. A day bears the date on which it starts. If not set, midnight, or the hour at which a daily series is stamped.</source>
      <translation>Π.χ. 9 για 09:00 έως 09:00, ή 8.5 για 08:30. Η ημέρα φέρει την ημερομηνία στην οποία αρχίζει. Αν δεν οριστεί, τα μεσάνυχτα ή η ώρα που φέρει μια ημερήσια χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Month in which the year starts</source>
      <translation>Μήνας έναρξης του έτους</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Steps of months and years are counted from it. Choose October and 1y for water years, or December and 3mo for seasons.</source>
      <translation>Από αυτόν μετρώνται τα βήματα μηνών και ετών. Επιλέξτε Οκτώβριο και 1y για υδρολογικά έτη, ή Δεκέμβριο και 3mo για εποχές.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Remove leap days</source>
      <translation>Αφαίρεση εμβόλιμων ημερών</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Drops 29 February with its values, before aggregating. To do nothing else, give the series' own step.</source>
      <translation>Αφαιρεί την 29η Φεβρουαρίου με τις τιμές της, πριν από τη συνάθροιση. Για να μη γίνει τίποτε άλλο, δώστε το βήμα της ίδιας της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>Aggregated series</source>
      <translation>Συναθροισμένη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/aggregateseries.py" />
      <source>A row for each new step, under the time at which it starts.</source>
      <translation>Μία γραμμή για κάθε νέο βήμα, με τον χρόνο έναρξής του.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Point</source>
      <translation>Τελεία</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Comma</source>
      <translation>Κόμμα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Start of step</source>
      <translation>Αρχή του βήματος</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>End of step</source>
      <translation>Τέλος του βήματος</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Import series</source>
      <translation>Εισαγωγή χρονοσειρών</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Reads a file, a folder or a ZIP as downloaded, and writes one series table with a column for each station, and the stations as points wherever the files give coordinates.</source>
      <translation>Διαβάζει αρχείο, φάκελο ή ZIP όπως ακριβώς το κατεβάσατε και γράφει έναν πίνακα χρονοσειρών με μία στήλη ανά σταθμό, καθώς και τους σταθμούς ως σημεία, όπου τα αρχεία δίνουν συντεταγμένες.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>It knows the files of KNMI, ECA&amp;D, GHCN-Daily, DWD, USGS, GRDC, Hydrognomon, the Bureau of Meteorology, Environment Canada and Météo-France, and station series in CF NetCDF. Any other CSV, text or .xlsx file is read as an ordinary table, wide or long.</source>
      <translation>Αναγνωρίζει τα αρχεία των KNMI, ECA&amp;D, GHCN-Daily, DWD, USGS, GRDC, του Υδρογνώμονα, των Bureau of Meteorology, Environment Canada και Météo-France, και χρονοσειρές σταθμών σε CF NetCDF. Κάθε άλλο αρχείο CSV, κειμένου ή .xlsx διαβάζεται ως κοινός πίνακας, σε πλατιά ή μακριά μορφή.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values keep the file's unit, with its scale applied. Times mark the start of a step, so rain read in the morning may move to the day before. Traces are zero. The log names the format, variable, unit and time convention, and counts all that was left out.</source>
      <translation>Οι τιμές κρατούν τη μονάδα του αρχείου, αφού εφαρμοστεί ο συντελεστής κλίμακάς του. Οι χρόνοι δηλώνουν την αρχή του βήματος, οπότε βροχή που μετρήθηκε το πρωί μπορεί να μεταφερθεί στην προηγούμενη ημέρα. Τα ίχνη είναι μηδέν. Η καταγραφή αναφέρει τη μορφή, τη μεταβλητή, τη μονάδα και τη σύμβαση χρόνου, και μετρά ό,τι παραλείφθηκε.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>File or ZIP</source>
      <translation>Αρχείο ή ZIP</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>A data file or a ZIP of them. The path of a folder may be typed here too.</source>
      <translation>Αρχείο δεδομένων ή ZIP με τέτοια αρχεία. Εδώ μπορείτε να γράψετε και τη διαδρομή ενός φακέλου.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Or a folder</source>
      <translation>Ή φάκελος</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>In place of a file: all files in this folder, in its subfolders and in its ZIPs.</source>
      <translation>Αντί για αρχείο: όλα τα αρχεία του φακέλου, των υποφακέλων του και των ZIP του.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Variable</source>
      <translation>Μεταβλητή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>As the file names it, such as RH or PRCP. Leave it empty to be shown what the files offer. If files call it by different names, separate those with semicolons.</source>
      <translation>Όπως την ονομάζει το αρχείο, π.χ. RH ή PRCP. Αφήστε την κενή για να δείτε τι περιέχουν τα αρχεία. Αν τα αρχεία την ονομάζουν διαφορετικά, χωρίστε τα ονόματα με ';'.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Imported series</source>
      <translation>Εισαγμένη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The time, then a column for each station.</source>
      <translation>Ο χρόνος και μία στήλη για κάθε σταθμό.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Imported stations</source>
      <translation>Εισαγμένοι σταθμοί</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Each station with its name and its elevation in metres, as far as the files or a list of stations beside them tell.</source>
      <translation>Κάθε σταθμός με το όνομα και το υψόμετρό του σε μέτρα, εφόσον τα δίνουν τα αρχεία ή ένας κατάλογος σταθμών δίπλα τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Choose either a file (INPUT) or a folder (FOLDER), and leave the other empty.</source>
      <translation>Επιλέξτε είτε αρχείο (INPUT) είτε φάκελο (FOLDER) και αφήστε το άλλο κενό.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>All files</source>
      <translation>Όλα τα αρχεία</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Keep values marked as suspect</source>
      <translation>Διατήρηση τιμών που σημειώνονται ως ύποπτες</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values that their agency marks as failed or suspect are otherwise left out, and counted.</source>
      <translation>Διαφορετικά, οι τιμές που ο φορέας τους σημειώνει ως εσφαλμένες ή ύποπτες παραλείπονται και καταμετρώνται.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Totals over several days</source>
      <translation>Αθροίσματα πολλών ημερών</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For rain that the agency marks as gathered over several days. Spreading keeps the total, but understates the wettest day and hides the dry ones.</source>
      <translation>Για βροχή που ο φορέας σημειώνει ότι συγκεντρώθηκε σε πολλές ημέρες. Η κατανομή στις ημέρες διατηρεί το σύνολο, αλλά υποεκτιμά την υγρότερη ημέρα και κρύβει τις ξηρές.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Leave their days as gaps</source>
      <translation>Οι ημέρες τους μένουν κενά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Spread evenly</source>
      <translation>Ισοκατανομή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Where files disagree</source>
      <translation>Όπου τα αρχεία διαφωνούν</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>What to do with different values for one station and time. For DWD's historical and recent files, follow the record that starts earlier: it has had the fuller checks.</source>
      <translation>Τι γίνεται με διαφορετικές τιμές για τον ίδιο σταθμό και χρόνο. Για τα ιστορικά και τα πρόσφατα αρχεία της DWD, ακολουθήστε το δείγμα που αρχίζει νωρίτερα: έχει ελεγχθεί πληρέστερα.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Stop, and name them</source>
      <translation>Διακοπή και αναφορά τους</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Leave a gap</source>
      <translation>Μένει κενό</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Follow the record that starts earlier</source>
      <translation>Ισχύει το δείγμα που αρχίζει νωρίτερα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Follow the record that starts later</source>
      <translation>Ισχύει το δείγμα που αρχίζει αργότερα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Decimal mark</source>
      <translation>Υποδιαστολή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Needed only where a table's numbers, such as 1,250, could be read either way.</source>
      <translation>Χρειάζεται μόνο όταν οι αριθμοί ενός πίνακα, όπως ο 1,250, διαβάζονται και με τους δύο τρόπους.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Times mark the</source>
      <translation>Οι χρόνοι δηλώνουν</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For ordinary tables, Hydrognomon files and NetCDF files with no time bounds. Other formats follow their agency's convention.</source>
      <translation>Για κοινούς πίνακες, αρχεία του Υδρογνώμονα και αρχεία NetCDF χωρίς χρονικά όρια. Οι άλλες μορφές ακολουθούν τη σύμβαση του φορέα τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Codes for gaps</source>
      <translation>Κωδικοί για κενά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values or words that stand for a gap, separated by spaces or semicolons, such as -999 -99.9.</source>
      <translation>Τιμές ή λέξεις που δηλώνουν κενό, χωρισμένες με διάστημα ή ';', π.χ. -999 -99.9.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Codes for traces</source>
      <translation>Κωδικοί για ίχνη</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Values or words that stand for a trace of rain, such as -1. They become zero.</source>
      <translation>Τιμές ή λέξεις που δηλώνουν ίχνη βροχής, π.χ. -1. Γίνονται μηδέν.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Time zone</source>
      <translation>Ζώνη ώρας</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>For an ordinary table whose times follow daylight saving, such as Europe/Amsterdam. They are moved to standard time.</source>
      <translation>Για κοινό πίνακα του οποίου οι χρόνοι ακολουθούν τη θερινή ώρα, π.χ. Europe/Amsterdam. Μετατρέπονται σε χειμερινή ώρα.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Sheet</source>
      <translation>Φύλλο</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The sheet of a workbook, if it has several with data.</source>
      <translation>Το φύλλο ενός βιβλίου εργασίας, αν έχει πολλά με δεδομένα.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Encoding</source>
      <translation>Κωδικοποίηση</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>Of a text file whose letters come out wrong, such as cp1253.</source>
      <translation>Για αρχείο κειμένου του οποίου τα γράμματα εμφανίζονται λάθος, π.χ. cp1253.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/importseries.py" />
      <source>The files give no coordinates for these stations, which have no point: {names}. Put the agency's list of stations, or a stations.csv with id, lon and lat, beside the data.</source>
      <translation>Τα αρχεία δεν δίνουν συντεταγμένες για αυτούς τους σταθμούς, που μένουν χωρίς σημείο: {names}. Βάλτε δίπλα στα δεδομένα τον κατάλογο σταθμών του φορέα ή ένα stations.csv με id, lon και lat.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Impossible values</source>
      <translation>Αδύνατες τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Stuck sensors</source>
      <translation>Κολλημένοι αισθητήρες</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>False zeros</source>
      <translation>Ψευδή μηδενικά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Multi-day totals</source>
      <translation>Πολυήμερα αθροίσματα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Outliers against neighbours</source>
      <translation>Έκτοπες τιμές ως προς τους γείτονες</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Shifted by a day</source>
      <translation>Μετατόπιση κατά μία ημέρα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Inspect series</source>
      <translation>Έλεγχος χρονοσειρών</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Maps each station's period, completeness, longest gap, dry share, moments and L-moments. It flags impossible values, stuck sensors, long runs of false zeros, multi-day totals, outliers against neighbours, and gauges shifted by a day. With no stations, neighbours are chosen by correlation.</source>
      <translation>Χαρτογραφεί για κάθε σταθμό την περίοδο, την πληρότητα, το μέγιστο κενό, το ποσοστό ξηρών βημάτων, τις ροπές και τις L-ροπές. Επισημαίνει αδύνατες τιμές, κολλημένους αισθητήρες, μακρές ακολουθίες ψευδών μηδενικών, πολυήμερα αθροίσματα, έκτοπες τιμές ως προς τους γείτονες και σταθμούς μετατοπισμένους κατά μία ημέρα. Χωρίς σταθμούς, οι γείτονες επιλέγονται με βάση τη συσχέτιση.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>A flag is a reason to look, and no proof: a real local storm can be an outlier. Read the flags, then ask for the cleaned series, in which the flagged values are gaps, ready for infilling.</source>
      <translation>Η επισήμανση είναι λόγος για εξέταση, όχι απόδειξη: μια πραγματική τοπική καταιγίδα μπορεί να είναι έκτοπη τιμή. Διαβάστε τις επισημάνσεις και μετά ζητήστε την καθαρισμένη χρονοσειρά, όπου οι επισημασμένες τιμές είναι κενά, έτοιμα για συμπλήρωση.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Least possible value</source>
      <translation>Ελάχιστη δυνατή τιμή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Lower values are flagged as impossible. It is in the unit of the series.</source>
      <translation>Οι μικρότερες τιμές επισημαίνονται ως αδύνατες. Δίνεται στη μονάδα της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Greatest possible value</source>
      <translation>Μέγιστη δυνατή τιμή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Higher values are flagged as impossible. It is in the unit of the series.</source>
      <translation>Οι μεγαλύτερες τιμές επισημαίνονται ως αδύνατες. Δίνεται στη μονάδα της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Checks that blank values</source>
      <translation>Έλεγχοι που απαλείφουν τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Their flagged values are gaps in the cleaned series. If none is chosen, the first four count: an outlier may be a real storm, and a shifted gauge has good values.</source>
      <translation>Οι τιμές που επισημαίνουν γίνονται κενά στην καθαρισμένη χρονοσειρά. Αν δεν επιλεγεί κανένας, ισχύουν οι τέσσερις πρώτοι: μια έκτοπη τιμή μπορεί να είναι πραγματική καταιγίδα και ένας μετατοπισμένος σταθμός έχει καλές τιμές.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Spread multi-day totals</source>
      <translation>Κατανομή πολυήμερων αθροισμάτων</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>In the cleaned series, shares each total among its steps by the neighbours' rain, or else evenly, in place of blanking it. The total is kept.</source>
      <translation>Στην καθαρισμένη χρονοσειρά, μοιράζει κάθε άθροισμα στα βήματά του κατά τη βροχή των γειτόνων, αλλιώς ομοιόμορφα, αντί να το απαλείφει. Το σύνολο διατηρείται.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Stations with statistics</source>
      <translation>Σταθμοί με στατιστικά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Each station's period, completeness, longest gap, statistics and counts of flagged values. With no stations, a plain table.</source>
      <translation>Η περίοδος, η πληρότητα, το μέγιστο κενό, τα στατιστικά και τα πλήθη επισημασμένων τιμών κάθε σταθμού. Χωρίς σταθμούς, απλός πίνακας.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Flags</source>
      <translation>Επισημάνσεις</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>A row for each flagged value or run, with its station, times, check and reason.</source>
      <translation>Μία γραμμή για κάθε επισημασμένη τιμή ή ακολουθία, με τον σταθμό, τους χρόνους, τον έλεγχο και την αιτία.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Cleaned series</source>
      <translation>Καθαρισμένη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>The series with gaps for flagged values. All others are unchanged.</source>
      <translation>Η χρονοσειρά με κενά στη θέση των επισημασμένων τιμών. Όλες οι άλλες μένουν ίδιες.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>One self-contained web page with the flags, charts of availability, seasons and correlations, and every warning.</source>
      <translation>Αυτοτελής ιστοσελίδα με τις επισημάνσεις, διαγράμματα διαθεσιμότητας, εποχών και συσχετίσεων, και όλες τις προειδοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/inspectseries.py" />
      <source>Nothing was blanked or spread, because the cleaned series was not asked for.</source>
      <translation>Τίποτε δεν απαλείφθηκε ούτε κατανεμήθηκε, επειδή δεν ζητήθηκε η καθαρισμένη χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Remove spikes</source>
      <translation>Αφαίρεση ακίδων</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Finds isolated sharp faults in flow, level or temperature, and replaces them by a cubic spline. All other values stay as they are. It is not for rain, and works best at steps of an hour or less.</source>
      <translation>Εντοπίζει μεμονωμένα απότομα σφάλματα σε παροχή, στάθμη ή θερμοκρασία και τα αντικαθιστά με κυβική spline. Όλες οι άλλες τιμές μένουν ως έχουν. Δεν προορίζεται για βροχή και αποδίδει καλύτερα σε βήματα έως μίας ώρας.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Thresholds are proposed from each station's record and shown in the log. They would rather miss a spike than cut a flood. Look through the table of changes before you use the result.</source>
      <translation>Τα κατώφλια προτείνονται από το δείγμα κάθε σταθμού και εμφανίζονται στην καταγραφή. Προτιμούν να χάσουν μια ακίδα παρά να κόψουν μια πλημμύρα. Εξετάστε τον πίνακα των αλλαγών πριν χρησιμοποιήσετε το αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The published method replaces every stretch where the changes from step to step vary by more than the threshold, floods included. The recommended one replaces only the one to three values in it that leave the record and return at once.</source>
      <translation>Η δημοσιευμένη μέθοδος αντικαθιστά κάθε τμήμα όπου οι μεταβολές από βήμα σε βήμα κυμαίνονται περισσότερο από το κατώφλι, ακόμη και πλημμύρες. Η συνιστώμενη αντικαθιστά μόνο τις μία έως τρεις τιμές του που ξεφεύγουν από το δείγμα και επανέρχονται αμέσως.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Threshold</source>
      <translation>Κατώφλι</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The standard deviation of the changes within the window above which a value is suspect, in the unit of the series. If not set, it is proposed for each station.</source>
      <translation>Η τυπική απόκλιση των μεταβολών μέσα στο παράθυρο, πάνω από την οποία μια τιμή είναι ύποπτη, στη μονάδα της χρονοσειράς. Αν δεν οριστεί, προτείνεται για κάθε σταθμό.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Least sharpness</source>
      <translation>Ελάχιστη οξύτητα</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>How many times higher than the changes around it a spike must be, for the recommended method. Lower it to remove more. If not set, it is proposed for each station.</source>
      <translation>Πόσες φορές ψηλότερη από τις γύρω μεταβολές πρέπει να είναι μια ακίδα, για τη συνιστώμενη μέθοδο. Μειώστε την για να αφαιρεθούν περισσότερες. Αν δεν οριστεί, προτείνεται για κάθε σταθμό.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Window (steps on each side)</source>
      <translation>Παράθυρο (βήματα σε κάθε πλευρά)</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The reach of the standard deviation. With 0, about three hours, from 1 to 19 steps.</source>
      <translation>Το εύρος στο οποίο υπολογίζεται η τυπική απόκλιση. Με 0, περίπου τρεις ώρες, από 1 έως 19 βήματα.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Series without spikes</source>
      <translation>Χρονοσειρά χωρίς ακίδες</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>The series with each spike replaced.</source>
      <translation>Η χρονοσειρά μετά την αντικατάσταση κάθε ακίδας.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>Changes</source>
      <translation>Αλλαγές</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/removespikes.py" />
      <source>A row for each changed value: the original, the new value, and the standard deviation and sharpness that were found there.</source>
      <translation>Μία γραμμή για κάθε τιμή που άλλαξε: η αρχική, η νέα, και η τυπική απόκλιση και η οξύτητα που βρέθηκαν εκεί.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generate sample data</source>
      <translation>Παραγωγή δοκιμαστικών δεδομένων</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Makes up a region of 100 by 80 km with hills, 25 rain gauges and ten years of rain (2011 to 2020), for trying the other algorithms. Nothing in it was measured, and it lies in the open Atlantic so that it cannot be taken for a real place.</source>
      <translation>Επινοεί μια περιοχή 100 επί 80 km με λόφους, 25 βροχόμετρα και δέκα έτη βροχής (2011 έως 2020), για να δοκιμάσετε τους άλλους αλγορίθμους. Τίποτε σε αυτήν δεν έχει μετρηθεί, και βρίσκεται στον ανοιχτό Ατλαντικό ώστε να μην εκληφθεί ως πραγματικός τόπος.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>The rain is made hour by hour, so the daily records, the hourly records and the grid agree. Winter rains more often, summer harder, and high ground more. Amounts are in mm, rounded to 0.1, and about a tenth of the gauges' days are missing.</source>
      <translation>Η βροχή παράγεται ώρα προς ώρα, οπότε τα ημερήσια δείγματα, τα ωριαία και ο κάνναβος συμφωνούν. Τον χειμώνα βρέχει συχνότερα, το καλοκαίρι εντονότερα και στα ψηλά περισσότερο. Τα ύψη είναι σε mm, στρογγυλεμένα στο 0.1, και λείπει περίπου το ένα δέκατο των ημερών των σταθμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated daily rain</source>
      <translation>Τεχνητή ημερήσια βροχή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>A column for each gauge, with gaps.</source>
      <translation>Μία στήλη για κάθε σταθμό, με κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated gauges</source>
      <translation>Τεχνητοί σταθμοί</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Their ids and elevations in m.</source>
      <translation>Οι κωδικοί τους και τα υψόμετρά τους σε m.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated hourly rain</source>
      <translation>Τεχνητή ωριαία βροχή</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Four of the gauges, for calibrating or checking a downscaling.</source>
      <translation>Τέσσερις από τους σταθμούς, για βαθμονόμηση ή έλεγχο ενός καταβιβασμού κλίμακας.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated rain grid</source>
      <translation>Τεχνητός κάνναβος βροχής</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Daily rain at the centres of 5 km cells, as CF NetCDF.</source>
      <translation>Ημερήσια βροχή στα κέντρα κελιών 5 km, ως CF NetCDF.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated elevation</source>
      <translation>Τεχνητό υψόμετρο</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>The height of the ground in m, in 500 m cells.</source>
      <translation>Το υψόμετρο του εδάφους σε m, σε κελιά 500 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Generated catchments</source>
      <translation>Τεχνητές λεκάνες απορροής</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare/sampledata.py" />
      <source>Three outlines, for use as a mask or as sites.</source>
      <translation>Τρία περιγράμματα, για χρήση ως μάσκα ή ως θέσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/flow.py" />
      <source>Chapter</source>
      <translation>Κεφάλαιο</translation>
    </message>
    <message>
      <location filename="../algorithms/report/flow.py" />
      <source>Page</source>
      <translation>Σελίδα</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pages.py" />
      <source>Page {page} of {count}</source>
      <translation>Σελίδα {page} από {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pages.py" />
      <source>Map {number}</source>
      <translation>Χάρτης {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Write the pilot report</source>
      <translation>Σύνταξη πιλοτικής έκθεσης</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Makes a PDF with maps and tables from the results of the other algorithms, and a web page with the same content whose maps are read by hovering. Every input is optional: the parts that have none are left out.</source>
      <translation>Δημιουργεί PDF με χάρτες και πίνακες από τα αποτελέσματα των άλλων αλγορίθμων, και ιστοσελίδα με το ίδιο περιεχόμενο, όπου οι χάρτες διαβάζονται με τον δείκτη του ποντικιού. Κάθε είσοδος είναι προαιρετική: τα μέρη χωρίς είσοδο παραλείπονται.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The report ends with the methods, parameters, seeds and warnings of the runs that made these very layers. A result's file has them beside it, in a file that ends in .stochos.json. Copy and rename the two together.</source>
      <translation>Η έκθεση κλείνει με τις μεθόδους, τις παραμέτρους, τους σπόρους και τις προειδοποιήσεις των εκτελέσεων που έδωσαν αυτά ακριβώς τα επίπεδα. Βρίσκονται δίπλα στο αρχείο κάθε αποτελέσματος, σε αρχείο με κατάληξη .stochos.json. Να αντιγράφετε και να μετονομάζετε τα δύο μαζί.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>To change the pages, add the layout to the project or ask for the editable project, and open Project &gt; Layouts.</source>
      <translation>Για να αλλάξετε τις σελίδες, προσθέστε τη διάταξη στο έργο ή ζητήστε το επεξεργάσιμο έργο, και ανοίξτε το Έργο &gt; Διατάξεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Pilot report</source>
      <translation>Πιλοτική έκθεση</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>PDF files (*.pdf)</source>
      <translation>Αρχεία PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Title</source>
      <translation>Τίτλος</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>It heads every page. If not set, 'Pilot study'.</source>
      <translation>Μπαίνει στην κορυφή κάθε σελίδας. Αν δεν οριστεί, «Πιλοτική μελέτη».</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Prepared by</source>
      <translation>Σύνταξη</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A person or an office, for the first page.</source>
      <translation>Πρόσωπο ή γραφείο, για την πρώτη σελίδα.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Unit of the series</source>
      <translation>Μονάδα της χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Such as mm. It labels maps and tables, and converts nothing.</source>
      <translation>Π.χ. mm. Αναγράφεται σε χάρτες και πίνακες και δεν μετατρέπει τίποτε.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Regions</source>
      <translation>Περιοχές</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Catchments or districts, which are outlined on the maps.</source>
      <translation>Λεκάνες απορροής ή διαμερίσματα, των οποίων το περίγραμμα σχεδιάζεται στους χάρτες.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Region name field</source>
      <translation>Πεδίο ονόματος περιοχής</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>If not set, the first text field whose values all differ.</source>
      <translation>Αν δεν οριστεί, το πρώτο πεδίο κειμένου με όλες τις τιμές διαφορετικές.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A page for each region</source>
      <translation>Μία σελίδα για κάθε περιοχή</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>With its gauges, a map and the range of its cells.</source>
      <translation>Με τους σταθμούς της, χάρτη και το εύρος τιμών των κελιών της.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A page for each station</source>
      <translation>Μία σελίδα για κάθε σταθμό</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>With its place and its figures.</source>
      <translation>Με τη θέση και τα μεγέθη του.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Add the layout to the project</source>
      <translation>Προσθήκη της διάταξης στο έργο</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>It gets copies of its layers, in a hidden group that is saved with the project.</source>
      <translation>Παίρνει αντίγραφα των επιπέδων της, σε κρυφή ομάδα που αποθηκεύεται με το έργο.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The report on A4 pages.</source>
      <translation>Η έκθεση σε σελίδες A4.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Web page</source>
      <translation>Ιστοσελίδα</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The same content as one page that works offline, with maps that are read by hovering.</source>
      <translation>Το ίδιο περιεχόμενο σε μία σελίδα που λειτουργεί χωρίς σύνδεση, με χάρτες που διαβάζονται με τον δείκτη του ποντικιού.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>HTML files (*.html)</source>
      <translation>Αρχεία HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Editable project</source>
      <translation>Επεξεργάσιμο έργο</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>One QGIS project file that holds the print layout and the data of its maps.</source>
      <translation>Ένα αρχείο έργου QGIS με τη διάταξη εκτύπωσης και τα δεδομένα των χαρτών της.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>QGIS projects (*.qgz)</source>
      <translation>Έργα QGIS (*.qgz)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Pilot study</source>
      <translation>Πιλοτική μελέτη</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layout was not added, because no project is open.</source>
      <translation>Η διάταξη δεν προστέθηκε, επειδή δεν υπάρχει ανοιχτό έργο.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>Η διάταξη βρίσκεται στο Έργο &gt; Διατάξεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Inspect series'. It gives the study area and the completeness of the records.</source>
      <translation>Από τον «Έλεγχο χρονοσειρών». Δίνει την περιοχή μελέτης και την πληρότητα των δειγμάτων.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From filling gaps, from other stations or from the series alone.</source>
      <translation>Από τη συμπλήρωση κενών, από άλλους σταθμούς ή από την ίδια τη χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The table from 'Compare ways of filling gaps'.</source>
      <translation>Ο πίνακας από τη «Σύγκριση μεθόδων συμπλήρωσης».</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Generate random fields'. Its first four realisations are shown.</source>
      <translation>Από την «Παραγωγή τυχαίων πεδίων». Εμφανίζονται οι τέσσερις πρώτες πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>From 'Generate random fields'. It gives the mean and the uncertainty.</source>
      <translation>Από την «Παραγωγή τυχαίων πεδίων». Δίνει τη μέση τιμή και την αβεβαιότητα.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Surface at the record's step</source>
      <translation>Επιφάνεια στο βήμα του δείγματος</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>A downscaled surface or grid whose target step was the record's own, such as 1d. It is shown beside the downscaled one.</source>
      <translation>Επιφάνεια ή κάνναβος από καταβιβασμό με βήμα-στόχο το βήμα του ίδιου του δείγματος, π.χ. 1d. Εμφανίζεται δίπλα στην καταβιβασμένη.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Downscaled surface</source>
      <translation>Καταβιβασμένη επιφάνεια</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The raster from downscaling at stations or on a grid.</source>
      <translation>Το raster από τον καταβιβασμό σε σταθμούς ή σε κάνναβο.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>Downscaled statistics</source>
      <translation>Καταβιβασμένα στατιστικά</translation>
    </message>
    <message>
      <location filename="../algorithms/report/pilotreport.py" />
      <source>The layer or table from downscaling at stations.</source>
      <translation>Το επίπεδο ή ο πίνακας από τον καταβιβασμό σε σταθμούς.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/printing.py" />
      <source>Layers of the layout '{name}'</source>
      <translation>Επίπεδα της διάταξης «{name}»</translation>
    </message>
    <message>
      <location filename="../algorithms/report/printing.py" />
      <source>QGIS could not export the layout</source>
      <translation>Το QGIS δεν μπόρεσε να εξαγάγει τη διάταξη</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>The input '{title}', {name}, has no rows. Check its filter and selection.</source>
      <translation>Η είσοδος «{title}», {name}, δεν έχει γραμμές. Ελέγξτε το φίλτρο και την επιλογή της.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>There is nothing to report on. Choose at least one result of another algorithm as an input.</source>
      <translation>Δεν υπάρχει υλικό για την έκθεση. Επιλέξτε ως είσοδο τουλάχιστον ένα αποτέλεσμα άλλου αλγορίθμου.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>It has no record: an earlier Stochos or another tool wrote it, or it was copied without its record.</source>
      <translation>Δεν έχει πρακτικό εκτέλεσης: γράφτηκε από παλαιότερο Stochos ή από άλλο εργαλείο, ή αντιγράφηκε χωρίς το πρακτικό.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>It is not what its record describes: it was edited, filtered or replaced since.</source>
      <translation>Δεν είναι αυτό που περιγράφει το πρακτικό εκτέλεσης: στο μεταξύ τροποποιήθηκε, φιλτραρίστηκε ή αντικαταστάθηκε.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>{layer} is not the kind of result that the input '{title}' ({name}) takes. Choose that one, with all its fields or bands, or leave the input empty. It is this: {help}</source>
      <translation>Το {layer} δεν είναι το είδος αποτελέσματος που δέχεται η είσοδος «{title}» ({name}). Επιλέξτε το σωστό, με όλα τα πεδία ή τα κανάλια του, ή αφήστε την είσοδο κενή. Πρόκειται για το εξής: {help}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/reading.py" />
      <source>The input '{title}', {name}, has no CRS that fits its coordinates. Set the layer's CRS.</source>
      <translation>Η είσοδος «{title}», {name}, δεν έχει ΣΑΣ που να ταιριάζει στις συντεταγμένες της. Ορίστε το ΣΑΣ του επιπέδου.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/template.py" />
      <source>The template {path} is damaged. Install the plugin again.</source>
      <translation>Το πρότυπο {path} είναι κατεστραμμένο. Εγκαταστήστε ξανά το πρόσθετο.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/window.py" />
      <source>The layout needs the main thread of QGIS, which does not answer. In a script, run the report on that thread, or keep its event loop running.</source>
      <translation>Η διάταξη χρειάζεται το κύριο νήμα του QGIS, που δεν αποκρίνεται. Σε σενάριο, εκτελέστε την έκθεση σε εκείνο το νήμα ή κρατήστε ενεργό τον βρόχο συμβάντων του.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Sums (rain, volumes)</source>
      <translation>Αθροίσματα (βροχή, όγκοι)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Means (flow, temperature)</source>
      <translation>Μέσες τιμές (παροχή, θερμοκρασία)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PAR(1) of logarithms</source>
      <translation>PAR(1) των λογαρίθμων</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PAR(2) of logarithms</source>
      <translation>PAR(2) των λογαρίθμων</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>PARMA(1,1) of logarithms</source>
      <translation>PARMA(1,1) των λογαρίθμων</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Copula generator</source>
      <translation>Γεννήτρια copula</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Moving-average generator</source>
      <translation>Γεννήτρια κινούμενου μέσου</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Non-parametric generator</source>
      <translation>Μη παραμετρική γεννήτρια</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Full</source>
      <translation>Πλήρης</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Full, station by station</source>
      <translation>Πλήρης, ανά σταθμό</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>No link to the next total</source>
      <translation>Χωρίς σύνδεση με το επόμενο σύνολο</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>No link to the previous values</source>
      <translation>Χωρίς σύνδεση με τις προηγούμενες τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Simple, station by station</source>
      <translation>Απλή, ανά σταθμό</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Simple, started from the previous values</source>
      <translation>Απλή, με εκκίνηση από τις προηγούμενες τιμές</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Conditional sampling</source>
      <translation>Δεσμευμένη δειγματοληψία</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Inflated third moments</source>
      <translation>Διογκωμένες τρίτες ροπές</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Neither</source>
      <translation>Κανένα από τα δύο</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Disaggregate series</source>
      <translation>Επιμερισμός χρονοσειρών</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Splits years into months, or months into days, at one station or many. The fine values add up exactly to the coarse ones, which may be sums or means, observed or synthetic. They have the seasons, spread, dry steps and correlations of a fine record of the same stations.</source>
      <translation>Επιμερίζει έτη σε μήνες ή μήνες σε ημέρες, σε έναν ή πολλούς σταθμούς. Οι λεπτές τιμές δίνουν ακριβώς τις αδρές, που μπορεί να είναι αθροίσματα ή μέσες τιμές, παρατηρημένες ή συνθετικές. Έχουν τις εποχές, τη μεταβλητότητα, τα ξηρά βήματα και τις συσχετίσεις ενός λεπτού δείγματος των ίδιων σταθμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>That record may be of any period and may have gaps. It needs 10 years of months or 3 years of days, and does best with 30 or more.</source>
      <translation>Το δείγμα αυτό μπορεί να είναι οποιασδήποτε περιόδου και να έχει κενά. Χρειάζονται 10 έτη μηνιαίων ή 3 έτη ημερήσιων τιμών, και κατά προτίμηση 30 ή περισσότερα.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The result is one of many that fit the totals, and not what happened on those dates. Read the report before you use it: it says what is not reproduced.</source>
      <translation>Το αποτέλεσμα είναι ένα από τα πολλά που συμφωνούν με τα σύνολα, όχι ό,τι συνέβη εκείνες τις ημερομηνίες. Διαβάστε την έκθεση πριν το χρησιμοποιήσετε: αναφέρει τι δεν αναπαράγεται.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The sums or means to split: a table layer or file, wide or long, or a generator's ensemble. Times mark the start of their step, so a water year is dated by its first day. Gaps stay gaps.</source>
      <translation>Τα αθροίσματα ή οι μέσες τιμές προς επιμερισμό: επίπεδο ή αρχείο πίνακα, σε πλατιά ή μακριά μορφή, ή δέσμη μιας γεννήτριας. Οι χρόνοι δηλώνουν την αρχή του βήματος, οπότε το υδρολογικό έτος φέρει την ημερομηνία της πρώτης ημέρας του. Τα κενά μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>A record of the same stations, in the same unit, at the step that is wanted.</source>
      <translation>Δείγμα των ίδιων σταθμών, στην ίδια μονάδα, με το επιθυμητό βήμα.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Coarse series</source>
      <translation>Αδρή χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine record</source>
      <translation>Λεπτό δείγμα</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The coarse values are</source>
      <translation>Οι αδρές τιμές είναι</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Automatic tells by their size, and stops if they look like neither.</source>
      <translation>Η αυτόματη επιλογή κρίνει από το μέγεθός τους και σταματά αν δεν μοιάζουν με κανένα από τα δύο.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>How many fine series the ensemble holds, if it is asked for. A coarse series that is an ensemble gives one for each of its realisations instead.</source>
      <translation>Πόσες λεπτές χρονοσειρές έχει η δέσμη, αν ζητηθεί. Αν η αδρή χρονοσειρά είναι δέσμη, δίνει αντί γι’ αυτό μία για κάθε πραγματοποίησή της.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine series</source>
      <translation>Λεπτή χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine realisations, one after the other.</source>
      <translation>Λεπτές πραγματοποιήσεις, η μία μετά την άλλη.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Only the first of the {count:,} coarse realisations is split. Ask for the ensemble to have them all.</source>
      <translation>Επιμερίζεται μόνο η πρώτη από τις {count:,} αδρές πραγματοποιήσεις. Ζητήστε τη δέσμη για να τις έχετε όλες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The published adjustment adds and subtracts, which makes low flows too low and dries up light rain. The recommended one multiplies.</source>
      <translation>Η δημοσιευμένη διόρθωση προσθέτει και αφαιρεί, πράγμα που υποεκτιμά τις χαμηλές παροχές και εξαφανίζει την ασθενή βροχή. Η συνιστώμενη πολλαπλασιάζει.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>As published (Koutsoyiannis 2001)</source>
      <translation>Όπως δημοσιεύτηκε (Koutsoyiannis 2001)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Fine model</source>
      <translation>Λεπτό μοντέλο</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>What makes the fine values before they are adjusted. Automatic takes the non-parametric generator for daily flow or the like, and else the copula generator.</source>
      <translation>Ό,τι παράγει τις λεπτές τιμές πριν διορθωθούν. Η αυτόματη επιλογή παίρνει τη μη παραμετρική γεννήτρια για ημερήσια παροχή και τα συναφή, αλλιώς τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Form of the coupling</source>
      <translation>Μορφή της σύζευξης</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>The full form links all stations to each other, to the last values of the period before and to the next total. The others lose the correlations that they leave out.</source>
      <translation>Η πλήρης μορφή συνδέει όλους τους σταθμούς μεταξύ τους, με τις τελευταίες τιμές της προηγούμενης περιόδου και με το επόμενο σύνολο. Οι άλλες χάνουν τις συσχετίσεις που παραλείπουν.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Keep the skewness by</source>
      <translation>Διατήρηση της ασυμμετρίας με</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregate.py" />
      <source>Conditional sampling adjusts the nearest of 100 periods or more. Inflated third moments need a PAR or PARMA model of the values, and suit mild skewness.</source>
      <translation>Η δεσμευμένη δειγματοληψία διορθώνει την πλησιέστερη από 100 ή περισσότερες περιόδους. Οι διογκωμένες τρίτες ροπές χρειάζονται μοντέλο PAR ή PARMA των τιμών και ταιριάζουν σε ήπια ασυμμετρία.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Split daily rain into hours</source>
      <translation>Επιμερισμός ημερήσιας βροχής σε ώρες</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Makes hourly or finer rain whose days add up exactly to those of a daily record. It has the dry share and the variance that are downscaled from the days. Storms run across midnight, and missing days stay missing. With stations, neighbours get their rain at related hours.</source>
      <translation>Παράγει ωριαία ή λεπτότερη βροχή, της οποίας τα ημερήσια αθροίσματα είναι ακριβώς εκείνα ενός ημερήσιου δείγματος. Έχει το ποσοστό ξηρών βημάτων και τη διασπορά που προκύπτουν με καταβιβασμό από τις ημέρες. Οι καταιγίδες συνεχίζονται και μετά τα μεσάνυχτα, και οι ημέρες που λείπουν μένουν κενές. Με επίπεδο σταθμών, στους γείτονες βρέχει σε συσχετισμένες ώρες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>The hours are plausible, but they are not those at which it rained. Work on several realisations.</source>
      <translation>Οι ώρες είναι εύλογες, αλλά δεν είναι εκείνες που πράγματι έβρεξε. Εργαστείτε με αρκετές πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>For design, give a fine series of the same region. Without one the result rests on Dutch, English and German gauges. Its peaks are then too high where rain is steadier than there, and too low where it comes in thunderstorms.</source>
      <translation>Για σχεδιασμό, δώστε λεπτή χρονοσειρά της ίδιας περιοχής. Χωρίς αυτήν το αποτέλεσμα βασίζεται σε ολλανδικούς, αγγλικούς και γερμανικούς σταθμούς. Οι αιχμές του τότε υπερεκτιμώνται όπου η βροχή είναι πιο ομοιόμορφη από εκεί, και υποεκτιμώνται όπου πέφτει με καταιγίδες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Target step</source>
      <translation>Βήμα-στόχος</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>From 5min to 12h; it must fit into a day. Below an hour, give a fine series.</source>
      <translation>Από 5min έως 12h· πρέπει να διαιρεί την ημέρα. Κάτω από την ώρα, δώστε λεπτή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Rain at one or more gauges of the same climate, in the same unit and time zone, best at the target step or a part of it. It calibrates the method and gives the cycle through the day. The gauges need no coordinates and may cover other years.</source>
      <translation>Βροχή σε έναν ή περισσότερους σταθμούς του ίδιου κλίματος, στην ίδια μονάδα και ζώνη ώρας, κατά προτίμηση στο βήμα-στόχο ή σε υποδιαίρεσή του. Βαθμονομεί τη μέθοδο και δίνει τον ημερήσιο κύκλο. Οι σταθμοί δεν χρειάζονται συντεταγμένες και μπορούν να καλύπτουν άλλα έτη.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Counted from the midnight that opens its date. For a gauge that is read at 09:00, give 9 if the total bears the date before the reading, and -15 if it bears that of the reading. If not set, the time in the series, or midnight if it has dates alone.</source>
      <translation>Μετράται από τα μεσάνυχτα με τα οποία αρχίζει η ημερομηνία της. Για βροχόμετρο που διαβάζεται στις 09:00, δώστε 9 αν το ύψος φέρει την ημερομηνία της παραμονής της μέτρησης, και -15 αν φέρει εκείνη της μέτρησης. Αν δεν οριστεί, η ώρα της χρονοσειράς, ή τα μεσάνυχτα αν έχει μόνο ημερομηνίες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Field with each station's hour</source>
      <translation>Πεδίο με την ώρα κάθε σταθμού</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>For gauges that are read at different hours: numbers as for the hour at which the day starts. A station with no value takes that hour.</source>
      <translation>Για βροχόμετρα που διαβάζονται σε διαφορετικές ώρες: αριθμοί όπως στην ώρα έναρξης της ημέρας. Σταθμός χωρίς τιμή παίρνει εκείνη την ώρα.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Split rain</source>
      <translation>Επιμερισμένη βροχή</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>Other ways in which the same days may have rained.</source>
      <translation>Άλλοι τρόποι με τους οποίους μπορεί να έβρεξε τις ίδιες ημέρες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/disaggregaterain.py" />
      <source>A field with each station's hour needs a station layer. Choose one, or no field.</source>
      <translation>Το πεδίο με την ώρα κάθε σταθμού χρειάζεται επίπεδο σταθμών. Επιλέξτε επίπεδο ή μην ορίσετε πεδίο.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Downscale statistics on a grid</source>
      <translation>Καταβιβασμός στατιστικών σε κάνναβο</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Estimates statistics of gridded rain at a shorter step than it has, such as hourly ones from a daily grid. Each cell is treated by itself, and the file may be larger than memory.</source>
      <translation>Εκτιμά στατιστικά βροχής σε κάνναβο για βήμα μικρότερο από το δικό του, π.χ. ωριαία από ημερήσιο κάνναβο. Κάθε κελί εξετάζεται χωριστά και το αρχείο μπορεί να είναι μεγαλύτερο από τη μνήμη.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Those errors were measured at gauges, and none on a grid. Rain averaged over a cell is wet more often and varies less than at a point, and the results keep that. Models drizzle on most days: for them, set a wet threshold such as 0.1 mm.</source>
      <translation>Τα σφάλματα αυτά μετρήθηκαν σε σταθμούς, κανένα σε κάνναβο. Η μέση βροχή ενός κελιού είναι συχνότερα μη μηδενική και μεταβάλλεται λιγότερο από τη σημειακή, και τα αποτελέσματα το διατηρούν. Τα μοντέλα δίνουν ψιλόβροχο τις περισσότερες ημέρες: για αυτά, ορίστε κατώφλι υγρού βήματος, π.χ. 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Grid</source>
      <translation>Κάνναβος</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>A NetCDF file, or a raster with a band for each time. Amounts and rates are turned into mm by the unit that the file names.</source>
      <translation>Αρχείο NetCDF ή raster με ένα κανάλι για κάθε χρόνο. Ύψη και εντάσεις μετατρέπονται σε mm με βάση τη μονάδα που δηλώνει το αρχείο.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Grids</source>
      <translation>Κάνναβοι</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>The name of the rain in a NetCDF file, such as pr. If not set, the only one that fits.</source>
      <translation>Το όνομα της βροχής σε αρχείο NetCDF, π.χ. pr. Αν δεν οριστεί, το μόνο που ταιριάζει.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>CRS of the grid</source>
      <translation>ΣΑΣ του καννάβου</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Needed only if the file does not say which it is in.</source>
      <translation>Χρειάζεται μόνο αν το αρχείο δεν το δηλώνει.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>mm (or the grid's own unit, if it names none)</source>
      <translation>mm (ή η μονάδα του ίδιου του καννάβου, αν δεν δηλώνει καμία)</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Only cells whose centre lies in these polygons are read. The others are left empty.</source>
      <translation>Διαβάζονται μόνο τα κελιά με κέντρο μέσα σε αυτά τα πολύγωνα. Τα άλλα μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Step of the bands</source>
      <translation>Βήμα των καναλιών</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>For a raster with no dates in its band names: the step, such as 1d or 3h. If not set, 1d.</source>
      <translation>Για raster χωρίς ημερομηνίες στα ονόματα των καναλιών: το βήμα, π.χ. 1d ή 3h. Αν δεν οριστεί, 1d.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Time of the first band</source>
      <translation>Χρόνος του πρώτου καναλιού</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>For a raster with no dates in its band names, such as 1991-01-01. Needed to choose months.</source>
      <translation>Για raster χωρίς ημερομηνίες στα ονόματα των καναλιών, π.χ. 1991-01-01. Χρειάζεται για την επιλογή μηνών.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Its workers read the grid themselves, so they need it at the same path.</source>
      <translation>Οι κόμβοι της διαβάζουν μόνοι τους τον κάνναβο, οπότε τον χρειάζονται στην ίδια διαδρομή.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>Downscaled grid</source>
      <translation>Καταβιβασμένος κάνναβος</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalegrid.py" />
      <source>The bands p_dry, variance, l_cv and l_skew, then the lower and upper bound of each.</source>
      <translation>Τα κανάλια p_dry, variance, l_cv και l_skew, και μετά το κάτω και το άνω όριο του καθενός.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Downscale statistics at stations</source>
      <translation>Καταβιβασμός στατιστικών σε σταθμούς</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Estimates statistics of rain at a shorter step than was measured, such as hourly ones from daily gauges. It gives statistics, not a series and not design storms.</source>
      <translation>Εκτιμά στατιστικά της βροχής για βήμα μικρότερο από εκείνο των μετρήσεων, π.χ. ωριαία από ημερήσια βροχόμετρα. Δίνει στατιστικά, όχι χρονοσειρά ούτε καταιγίδες σχεδιασμού.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>the unit of the series</source>
      <translation>η μονάδα της χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Mask of the surface</source>
      <translation>Μάσκα της επιφάνειας</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Polygons that the surface is to cover. If not set, it covers the stations with a margin.</source>
      <translation>Τα πολύγωνα που θα καλύψει η επιφάνεια. Αν δεν οριστεί, καλύπτει τους σταθμούς με ένα περιθώριο.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>Cell size of the surface</source>
      <translation>Μέγεθος κελιού της επιφάνειας</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>In the unit of the stations' CRS. If not set, the longer side has 100 to 250 cells.</source>
      <translation>Στη μονάδα του ΣΑΣ των σταθμών. Αν δεν οριστεί, η μεγάλη πλευρά έχει 100 έως 250 κελιά.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>A row for each station of the series: points, or a plain table if no stations are given.</source>
      <translation>Μία γραμμή για κάθε σταθμό της χρονοσειράς: σημεία, ή απλός πίνακας αν δεν δοθούν σταθμοί.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>The statistics and their bounds kriged between at least three stations, a band for each. It is in the stations' CRS.</source>
      <translation>Τα στατιστικά και τα όριά τους, με παρεμβολή kriging μεταξύ τουλάχιστον τριών σταθμών, ένα κανάλι για το καθένα. Είναι στο ΣΑΣ των σταθμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscalestations.py" />
      <source>A surface needs stations at {least_stations} or more points. Give them, or skip the surface.</source>
      <translation>Η επιφάνεια χρειάζεται σταθμούς σε τουλάχιστον {least_stations} σημεία. Δώστε τους ή παραλείψτε την επιφάνεια.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Whole year</source>
      <translation>Όλο το έτος</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>The statistics are the probability that a step is dry (p_dry), and the variance, L-variation (l_cv) and L-skewness (l_skew) of its total, dry steps included. Each has a lower and an upper bound. At the record's own step they are its plain sample statistics. Dry means what the same gauge would record as zero, so a record that leaves out small amounts gives a higher p_dry.</source>
      <translation>Τα στατιστικά είναι η πιθανότητα να είναι ξηρό ένα βήμα (p_dry), και η διασπορά, η L-μεταβλητότητα (l_cv) και η L-ασυμμετρία (l_skew) του ύψους του, μαζί με τα ξηρά βήματα. Καθένα έχει κάτω και άνω όριο. Στο βήμα του ίδιου του δείγματος είναι τα απλά δειγματικά στατιστικά του. Ξηρό σημαίνει ό,τι ο ίδιος σταθμός θα κατέγραφε ως μηδέν, οπότε δείγμα που παραλείπει τα μικρά ύψη δίνει μεγαλύτερο p_dry.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>How far to trust it. With no fine series the method rests on constants from Dutch, English and German gauges. It was tried from days to hours on nine temperate regions, each left out of those constants. On average p_dry was off by 0.008, the variance by 22%, l_cv by 0.004 and l_skew by 0.008. In the worst region, in the mountains, they were off by 0.04, 58%, 0.02 and 0.03, often beyond the intervals. Single seasons and steps below an hour are worse. Tropical and desert climates were not tried.</source>
      <translation>Πόσο αξιόπιστο είναι. Χωρίς λεπτή χρονοσειρά η μέθοδος βασίζεται σε σταθερές από ολλανδικούς, αγγλικούς και γερμανικούς σταθμούς. Δοκιμάστηκε από ημέρες σε ώρες σε εννέα εύκρατες περιοχές, με την καθεμία εκτός των σταθερών αυτών. Κατά μέσο όρο το p_dry απέκλινε κατά 0.008, η διασπορά κατά 22%, το l_cv κατά 0.004 και το l_skew κατά 0.008. Στη χειρότερη περιοχή, που ήταν ορεινή, απέκλιναν κατά 0.04, 58%, 0.02 και 0.03, συχνά έξω από τα διαστήματα. Οι μεμονωμένες εποχές και τα βήματα κάτω της ώρας δίνουν χειρότερα αποτελέσματα. Τροπικά και ερημικά κλίματα δεν δοκιμάστηκαν.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>For design, give a fine series. With even one hourly gauge of the same region, the variance was off by 6 to 11%, and by 21% in those mountains.</source>
      <translation>Για σχεδιασμό, δώστε λεπτή χρονοσειρά. Ακόμη και με έναν ωριαίο σταθμό της ίδιας περιοχής, η διασπορά απέκλινε κατά 6 έως 11%, και κατά 21% σε εκείνα τα βουνά.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>The step to give the statistics for, such as 10min, 1h or 6h. At most the record's own.</source>
      <translation>Το βήμα για το οποίο δίνονται τα στατιστικά, π.χ. 10min, 1h ή 6h. Το πολύ ίσο με του δείγματος.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Rain at one or more gauges of the same climate, in {unit}, best at the target step or a part of it. It calibrates the method. The gauges need no coordinates and may cover other years.</source>
      <translation>Βροχή σε έναν ή περισσότερους σταθμούς του ίδιου κλίματος, κατά προτίμηση στο βήμα-στόχο ή σε υποδιαίρεσή του. Μονάδα: {unit}. Βαθμονομεί τη μέθοδο. Οι σταθμοί δεν χρειάζονται συντεταγμένες και μπορούν να καλύπτουν άλλα έτη.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Months</source>
      <translation>Μήνες</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Only steps that start in these months count. If not set, all do.</source>
      <translation>Μετρούν μόνο τα βήματα που αρχίζουν σε αυτούς τους μήνες. Αν δεν οριστεί, όλα.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Totals below it count as zero, in {unit}. It is the same depth at the target step: with 1 and a target of 1h, p_dry is the share of hours with less than 1. With 0, only zero is dry.</source>
      <translation>Τα μικρότερα ύψη λογίζονται ως μηδέν. Μονάδα: {unit}. Είναι το ίδιο ύψος και στο βήμα-στόχο: με 1 και στόχο 1h, το p_dry είναι το ποσοστό των ωρών με λιγότερο από 1. Με 0, ξηρό είναι μόνο το μηδέν.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Power laws scale the record's moments by exponents that follow from its persistence and depth. The published fit (Tsoukalas and Makropoulos 2022) extends a curve through coarser steps; it is unstable, and meant for comparison.</source>
      <translation>Οι νόμοι δύναμης ανάγουν τις ροπές του δείγματος με εκθέτες που προκύπτουν από την εμμονή και το ύψος βροχής του. Η δημοσιευμένη προσαρμογή (Tsoukalas and Makropoulos 2022) προεκτείνει μια καμπύλη που περνά από μεγαλύτερα βήματα· είναι ασταθής και προορίζεται για σύγκριση.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Power laws</source>
      <translation>Νόμοι δύναμης</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/downscaling.py" />
      <source>Published three-parameter fit</source>
      <translation>Δημοσιευμένη τριπαραμετρική προσαρμογή</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Statistics across scales</source>
      <translation>Στατιστικά σε πολλαπλές κλίμακες</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Averages each column over longer and longer blocks, up to a tenth of its record. For each scale it gives the dry share, the moments and L-moments, and the climacogram: the variance of the averages.</source>
      <translation>Υπολογίζει μέσες τιμές κάθε στήλης σε όλο και μεγαλύτερα τμήματα, έως το ένα δέκατο του δείγματός της. Για κάθε κλίμακα δίνει το ποσοστό ξηρών βημάτων, τις ροπές, τις L-ροπές και το κλιμακόγραμμα: τη διασπορά των μέσων τιμών.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>It fits models to the climacogram, and estimates the Hurst coefficient with an interval. At 0.5 wet and dry years come at random. Towards 1 they come in long runs, and a reservoir needs more storage. Read the interval: a few decades seldom fix the coefficient well.</source>
      <translation>Προσαρμόζει μοντέλα στο κλιμακόγραμμα και εκτιμά τον συντελεστή Hurst με διάστημα. Στο 0.5 τα υγρά και τα ξηρά έτη έρχονται τυχαία. Προς το 1 έρχονται σε μακρές ακολουθίες και ένας ταμιευτήρας χρειάζεται μεγαλύτερη χωρητικότητα. Προσέξτε το διάστημα: λίγες δεκαετίες σπάνια προσδιορίζουν καλά τον συντελεστή.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Annual and daily cycles would spoil the climacogram and the coefficient, and are removed for those. Gaps are allowed. Do not fill them first, because filled values are too smooth.</source>
      <translation>Ο ετήσιος και ο ημερήσιος κύκλος θα αλλοίωναν το κλιμακόγραμμα και τον συντελεστή, και αφαιρούνται για αυτά. Τα κενά επιτρέπονται. Μην τα συμπληρώσετε πρώτα, γιατί οι συμπληρωμένες τιμές είναι υπερβολικά λείες.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Durations such as 1h, 6h, 1d, 1y, or numbers of steps. If not set, round durations up to a tenth of each record. They do not change the models or the Hurst coefficient.</source>
      <translation>Διάρκειες όπως 1h, 6h, 1d, 1y ή πλήθη βημάτων. Αν δεν οριστούν, στρογγυλές διάρκειες έως το ένα δέκατο κάθε δείγματος. Δεν αλλάζουν τα μοντέλα ούτε τον συντελεστή Hurst.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Cycles to remove</source>
      <translation>Κύκλοι προς αφαίρεση</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Automatic removes those that the record is long and fine enough to show. The annual cycle needs two years. The dry share, moments and L-moments always keep their cycles.</source>
      <translation>Η αυτόματη επιλογή αφαιρεί όσους επιτρέπουν να φανούν το μήκος και το βήμα του δείγματος. Ο ετήσιος κύκλος χρειάζεται δύο έτη. Το ποσοστό ξηρών βημάτων, οι ροπές και οι L-ροπές κρατούν πάντα τους κύκλους τους.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Statistics by scale</source>
      <translation>Στατιστικά ανά κλίμακα</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>A row for each station and scale.</source>
      <translation>Μία γραμμή για κάθε σταθμό και κλίμακα.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Hurst coefficients</source>
      <translation>Συντελεστές Hurst</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Each station's Hurst coefficient, its interval and the best model. With no stations, a plain table.</source>
      <translation>Ο συντελεστής Hurst κάθε σταθμού, το διάστημά του και το καλύτερο μοντέλο. Χωρίς σταθμούς, απλός πίνακας.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>Models of the climacogram</source>
      <translation>Μοντέλα του κλιμακογράμματος</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>The parameters of every model of the climacogram, the best first.</source>
      <translation>Οι παράμετροι κάθε μοντέλου του κλιμακογράμματος, με το καλύτερο πρώτο.</translation>
    </message>
    <message>
      <location filename="../algorithms/scales/scalestatistics.py" />
      <source>The times are step numbers, so scales are counted in steps and no cycle is removed.</source>
      <translation>Οι χρόνοι είναι αύξοντες αριθμοί βημάτων, οπότε οι κλίμακες μετρώνται σε βήματα και δεν αφαιρείται κανένας κύκλος.</translation>
    </message>
    <message>
      <location filename="../algorithms/sinks.py" />
      <source>The output {name} cannot be written: {cause}. Choose another.</source>
      <translation>Η έξοδος {name} δεν μπορεί να γραφτεί: {cause}. Επιλέξτε άλλη.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources.py" />
      <source>{name} has over {most:,} rows, which is the limit. Filter the layer.</source>
      <translation>Το {name} έχει πάνω από {most:,} γραμμές, που είναι το όριο. Φιλτράρετε το επίπεδο.</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>no value</source>
      <translation>χωρίς τιμή</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>up to {limit}</source>
      <translation>έως {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>over {limit}</source>
      <translation>πάνω από {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/styles.py" />
      <source>dry</source>
      <translation>χωρίς βροχή</translation>
    </message>
    <message>
      <location filename="../algorithms/tables.py" />
      <source>{name}: This is an ensemble, and one series is needed. Keep the rows of one realisation, with a filter or with 'Extract by attribute'.</source>
      <translation>{name}: Πρόκειται για δέσμη, ενώ χρειάζεται μία χρονοσειρά. Κρατήστε τις γραμμές μίας πραγματοποίησης, με φίλτρο ή με την «Εξαγωγή βάσει χαρακτηριστικού» (Extract by attribute).</translation>
    </message>
    <message>
      <location filename="../engine/api.py" />
      <source>kind of variable</source>
      <translation>είδος μεταβλητής</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>No Dask scheduler answers at {address} ({cause}). Check that it runs, and that this is its own port and not its dashboard's, or clear the scheduler's address to run on this computer.</source>
      <translation>Κανένας χρονοπρογραμματιστής Dask δεν αποκρίνεται στο {address} ({cause}). Ελέγξτε ότι λειτουργεί και ότι αυτή είναι η δική του θύρα και όχι του dashboard του, ή σβήστε τη διεύθυνσή του για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} has {workers} workers with {threads} threads.</source>
      <translation>Η συστοιχία στο {address} έχει {workers} κόμβους με {threads} νήματα.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} has had no worker for {seconds:g} seconds. Start one with 'dask worker {address}', or clear the scheduler's address to run on this computer.</source>
      <translation>Η συστοιχία στο {address} δεν έχει κανέναν κόμβο εδώ και {seconds:g} δευτερόλεπτα. Ξεκινήστε έναν με 'dask worker {address}' ή σβήστε τη διεύθυνση του χρονοπρογραμματιστή για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} runs Dask {other}, and this computer has {own}. Install distributed=={own} on its scheduler and workers, and start them again.</source>
      <translation>Η συστοιχία στο {address} έχει Dask {other}, ενώ αυτός ο υπολογιστής {own}. Εγκαταστήστε το distributed=={own} στον χρονοπρογραμματιστή και στους κόμβους της και επανεκκινήστε τους.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>none that it can use ({cause})</source>
      <translation>καμία που να μπορεί να χρησιμοποιήσει ({cause})</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>A worker has {package} {other}, and this computer has {own}. The results hold, but may not be those that the same seed gives here.</source>
      <translation>Ένας κόμβος έχει {package} {other}, ενώ αυτός ο υπολογιστής {own}. Τα αποτελέσματα ισχύουν, αλλά ίσως διαφέρουν από όσα δίνει εδώ ο ίδιος σπόρος.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>Workers of the cluster at {address} die or run out of memory on this job. Give them more memory or fewer threads, or clear the scheduler's address to run on this computer.</source>
      <translation>Οι κόμβοι της συστοιχίας στο {address} τερματίζονται ή εξαντλούν τη μνήμη τους σε αυτή την εργασία. Δώστε τους περισσότερη μνήμη ή λιγότερα νήματα, ή σβήστε τη διεύθυνση του χρονοπρογραμματιστή για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The cluster at {address} failed ({cause}). Check that its scheduler still runs, and that all of it has this computer's Stochos and Dask, or clear the scheduler's address to run on this computer.</source>
      <translation>Η συστοιχία στο {address} απέτυχε ({cause}). Ελέγξτε ότι ο χρονοπρογραμματιστής της λειτουργεί ακόμη και ότι έχει παντού το Stochos και το Dask αυτού του υπολογιστή, ή σβήστε τη διεύθυνσή του για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The worker on {host} could not read or write a file ({cause}). Check the free space in its temporary folder.</source>
      <translation>Ο κόμβος στο {host} δεν μπόρεσε να διαβάσει ή να γράψει ένα αρχείο ({cause}). Ελέγξτε τον ελεύθερο χώρο στον προσωρινό φάκελό του.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>The worker {worker} has another version of Stochos: {found}. This computer has {needed}. Install that on every worker, and start them again.</source>
      <translation>Ο κόμβος {worker} έχει άλλη έκδοση του Stochos: {found}. Αυτός ο υπολογιστής έχει την {needed}. Εγκαταστήστε την σε κάθε κόμβο και επανεκκινήστε τους.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>'{text}' is not the address of a Dask scheduler. Write it as the scheduler prints it, such as tcp://127.0.0.1:8786, or clear the scheduler's address to run on this computer.</source>
      <translation>Το '{text}' δεν είναι διεύθυνση χρονοπρογραμματιστή Dask. Γράψτε την όπως την εμφανίζει ο ίδιος, π.χ. tcp://127.0.0.1:8786, ή σβήστε την για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/cluster.py" />
      <source>A cluster needs the Python package distributed (Dask), which is missing. Install it, or clear the scheduler's address to run on this computer.</source>
      <translation>Η συστοιχία χρειάζεται το πακέτο Python distributed (Dask), που λείπει. Εγκαταστήστε το ή σβήστε τη διεύθυνση του χρονοπρογραμματιστή για εκτέλεση σε αυτόν τον υπολογιστή.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{names} and {count} more</source>
      <translation>{names} και {count} ακόμη</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{first} and {second}</source>
      <translation>{first} και {second}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{first} or {second}</source>
      <translation>{first} ή {second}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{station} with {other}</source>
      <translation>{station} με {other}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{shortest:,} to {longest:,}</source>
      <translation>{shortest:,} έως {longest:,}</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM has a height for {count} of the {gauges} gauges; at least {least_for_elevation} are needed to learn from it. Use a DEM that covers the gauges, or none.</source>
      <translation>Το ΨΜΕ έχει υψόμετρο για {count} από τους {gauges} σταθμούς· χρειάζονται τουλάχιστον {least_for_elevation} για να αξιοποιηθεί. Δώστε ΨΜΕ που καλύπτει τους σταθμούς ή κανένα.</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM has no height for gauges {names}. They condition the fields, but say nothing of how the climate changes with height.</source>
      <translation>Το ΨΜΕ δεν έχει υψόμετρο για τους σταθμούς {names}. Δεσμεύουν τα πεδία, αλλά δεν δείχνουν πώς αλλάζει το κλίμα με το υψόμετρο.</translation>
    </message>
    <message>
      <location filename="../engine/fields/elevations.py" />
      <source>The DEM puts the gauges at {mean:,.0f} on average, but the model has them at {other_mean:,.0f}. Use the DEM that it was fitted with, or one in the same unit.</source>
      <translation>Το ΨΜΕ δίνει στους σταθμούς μέσο υψόμετρο {mean:,.0f}, ενώ το μοντέλο {other_mean:,.0f}. Δώστε το ΨΜΕ με το οποίο προσαρμόστηκε ή ένα στην ίδια μονάδα.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>The extent has no area in the CRS {name}. Check the extent and the CRS.</source>
      <translation>Η έκταση δεν έχει εμβαδόν στο ΣΑΣ {name}. Ελέγξτε την έκταση και το ΣΑΣ.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>Cells of {size:g} {unit} make a grid of {columns:,} by {rows:,}; with {gauge_count} gauges it may have {most:,} cells. Use a cell size of {enough:g} or more, or a smaller extent.</source>
      <translation>Κελιά {size:g} {unit} δίνουν κάνναβο {columns:,} επί {rows:,}· με {gauge_count} σταθμούς επιτρέπονται έως {most:,} κελιά. Δώστε μέγεθος κελιού τουλάχιστον {enough:g} ή μικρότερη έκταση.</translation>
    </message>
    <message>
      <location filename="../engine/fields/layout.py" />
      <source>The extent does not lie on the Earth in the CRS {name}. Check the extent and its CRS.</source>
      <translation>Η έκταση δεν βρίσκεται πάνω στη Γη στο ΣΑΣ {name}. Ελέγξτε την έκταση και το ΣΑΣ της.</translation>
    </message>
    <message>
      <location filename="../engine/fields/residual_fit.py" />
      <source>With fewer than {least_for_shape} gauges, neither the shape of the correlation nor the error between gauges can be measured. Away from the gauges, the spread may be far too small or too large.</source>
      <translation>Με λιγότερους από {least_for_shape} σταθμούς δεν μπορεί να μετρηθεί ούτε το σχήμα της συσχέτισης ούτε το σφάλμα ανάμεσα στους σταθμούς. Μακριά από τους σταθμούς, η μεταβλητότητα μπορεί να υποεκτιμάται ή να υπερεκτιμάται πολύ.</translation>
    </message>
    <message>
      <location filename="../engine/fields/residual_fit.py" />
      <source>Gauges {names} differ far more than their distance allows, so they do not count in the error between gauges. Check their places.</source>
      <translation>Οι σταθμοί {names} διαφέρουν πολύ περισσότερο από όσο δικαιολογεί η απόστασή τους, οπότε δεν μετρούν στο σφάλμα ανάμεσα στους σταθμούς. Ελέγξτε τις θέσεις τους.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>The model knows nothing of {names}, in which no gauge ever reported. Choose a period outside those months.</source>
      <translation>Το μοντέλο δεν γνωρίζει τίποτε για τους μήνες {names}, στους οποίους κανένας σταθμός δεν έχει μετρήσεις. Επιλέξτε περίοδο εκτός αυτών των μηνών.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>The model depends on elevation. Give the DEM that it was fitted with.</source>
      <translation>Το μοντέλο εξαρτάται από το υψόμετρο. Δώστε το ΨΜΕ με το οποίο προσαρμόστηκε.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>At 1 step no gauge reports, so it rests on the season and the steps around it.</source>
      <translation>Σε 1 βήμα κανένας σταθμός δεν έχει μέτρηση, οπότε αυτό βασίζεται στην εποχή και στα γειτονικά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>At {blind:,} steps no gauge reports, so they rest on the season and the steps around them.</source>
      <translation>Σε {blind:,} βήματα κανένας σταθμός δεν έχει μέτρηση, οπότε αυτά βασίζονται στην εποχή και στα γειτονικά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>{most:.0%} of the places lie over {reach:.0f} km from any gauge. The network's climate is assumed to hold there, which the spread of the realisations does not allow for.</source>
      <translation>Το {most:.0%} των θέσεων απέχει πάνω από {reach:.0f} km από κάθε σταθμό. Θεωρείται ότι ισχύει και εκεί το κλίμα του δικτύου, παραδοχή που δεν αποτυπώνεται στη μεταβλητότητα των πραγματοποιήσεων.</translation>
    </message>
    <message>
      <location filename="../engine/fields/simulation.py" />
      <source>Cells differ in true size by up to {stretch:.0%}, and the random detail between gauges is stretched with them. A projected CRS for this region avoids that.</source>
      <translation>Το πραγματικό μέγεθος των κελιών διαφέρει έως {stretch:.0%}, και μαζί τους παραμορφώνεται η τυχαία λεπτομέρεια ανάμεσα στους σταθμούς. Αυτό αποφεύγεται με προβολικό ΣΑΣ της περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/fields/weights.py" />
      <source>The kriging weights of this grid need {size:.1f} GB of free space in {folder}. Free that much, or use larger cells.</source>
      <translation>Τα βάρη kriging αυτού του καννάβου χρειάζονται {size:.1f} GB ελεύθερου χώρου στο {folder}. Ελευθερώστε τόσο χώρο ή δώστε μεγαλύτερα κελιά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>not reproduced</source>
      <translation>δεν αναπαράγεται</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>doubtful</source>
      <translation>αμφίβολο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>close</source>
      <translation>παραπλήσιο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>consistent</source>
      <translation>συμβατό</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/judging.py" />
      <source>not judged</source>
      <translation>δεν κρίθηκε</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Reservoirs would come out too small, which is unsafe.</source>
      <translation>Οι ταμιευτήρες θα προέκυπταν μικρότεροι από όσο πρέπει, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Reservoirs would come out larger than needed.</source>
      <translation>Οι ταμιευτήρες θα προέκυπταν μεγαλύτεροι από όσο χρειάζεται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>mean</source>
      <translation>μέση τιμή</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>For water, supply would be understated, and so would floods, which is unsafe.</source>
      <translation>Για το νερό, θα υποεκτιμώνταν τα διαθέσιμα αποθέματα, αλλά και οι πλημμύρες, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>For water, supply would be overstated, which is unsafe.</source>
      <translation>Για το νερό, θα υπερεκτιμώνταν τα διαθέσιμα αποθέματα, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>spread</source>
      <translation>μεταβλητότητα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Highs and lows would be too mild, which is unsafe.</source>
      <translation>Οι υψηλές και οι χαμηλές τιμές θα ήταν υπερβολικά ήπιες, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Highs and lows would be too severe.</source>
      <translation>Οι υψηλές και οι χαμηλές τιμές θα ήταν υπερβολικά ακραίες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>shape of the distribution</source>
      <translation>σχήμα της κατανομής</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Rare high values would be understated, which is unsafe for floods.</source>
      <translation>Οι σπάνιες υψηλές τιμές θα υποεκτιμώνταν, κατά της ασφαλείας για τις πλημμύρες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Rare high values would be overstated.</source>
      <translation>Οι σπάνιες υψηλές τιμές θα υπερεκτιμώνταν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry steps</source>
      <translation>ξηρά βήματα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Times with no water would be understated, which is unsafe for supply.</source>
      <translation>Τα διαστήματα χωρίς νερό θα υποεκτιμώνταν, κατά της ασφαλείας για την υδροδότηση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Times with no water would be overstated.</source>
      <translation>Τα διαστήματα χωρίς νερό θα υπερεκτιμώνταν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>wet spells</source>
      <translation>υγρές περίοδοι</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Catchments would be too seldom soaked, which is unsafe for floods.</source>
      <translation>Οι λεκάνες θα ήταν κορεσμένες σπανιότερα από όσο πρέπει, κατά της ασφαλείας για τις πλημμύρες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Wet weather would last too long.</source>
      <translation>Ο υγρός καιρός θα διαρκούσε υπερβολικά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>daily cycle</source>
      <translation>ημερήσιος κύκλος</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Peaks would come at the wrong time of day.</source>
      <translation>Οι αιχμές θα έρχονταν σε λάθος ώρα της ημέρας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>persistence</source>
      <translation>εμμονή</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Flood volumes and droughts would be understated, which is unsafe.</source>
      <translation>Οι πλημμυρικοί όγκοι και οι ξηρασίες θα υποεκτιμώνταν, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Flood volumes and droughts would be overstated.</source>
      <translation>Οι πλημμυρικοί όγκοι και οι ξηρασίες θα υπερεκτιμώνταν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>links between stations</source>
      <translation>σχέσεις μεταξύ σταθμών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Floods and droughts would too seldom strike the stations together, which is unsafe for a system.</source>
      <translation>Πλημμύρες και ξηρασίες θα έπλητταν ταυτόχρονα τους σταθμούς σπανιότερα από όσο πρέπει, κατά της ασφαλείας για ένα σύστημα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Floods and droughts would too often strike the stations together.</source>
      <translation>Πλημμύρες και ξηρασίες θα έπλητταν ταυτόχρονα τους σταθμούς συχνότερα από όσο πρέπει.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maxima</source>
      <translation>ετήσια μέγιστα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Design floods and storms would come out too small, which is unsafe.</source>
      <translation>Οι πλημμύρες και οι καταιγίδες σχεδιασμού θα υποεκτιμώνταν, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Design floods and storms would come out too large.</source>
      <translation>Οι πλημμύρες και οι καταιγίδες σχεδιασμού θα υπερεκτιμώνταν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual minima</source>
      <translation>ετήσια ελάχιστα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Low flows would come out too severe.</source>
      <translation>Οι χαμηλές παροχές θα προέκυπταν υπερβολικά δυσμενείς.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Low flows would come out too mild, which is unsafe for supply.</source>
      <translation>Οι χαμηλές παροχές θα προέκυπταν υπερβολικά ήπιες, κατά της ασφαλείας για την υδροδότηση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>whole years</source>
      <translation>ολόκληρα έτη</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>droughts</source>
      <translation>ξηρασίες</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Droughts would be too mild, which is unsafe.</source>
      <translation>Οι ξηρασίες θα ήταν υπερβολικά ήπιες, κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>Droughts would be too severe.</source>
      <translation>Οι ξηρασίες θα ήταν υπερβολικά έντονες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>storage</source>
      <translation>χωρητικότητα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>years of mean inflow</source>
      <translation>έτη μέσης εισροής</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>standard deviation</source>
      <translation>τυπική απόκλιση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-variation</source>
      <translation>L-μεταβλητότητα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>skewness</source>
      <translation>ασυμμετρία</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>kurtosis</source>
      <translation>κύρτωση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-skewness</source>
      <translation>L-ασυμμετρία</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>L-kurtosis</source>
      <translation>L-κύρτωση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry share</source>
      <translation>ποσοστό ξηρών βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>dry share of longer steps</source>
      <translation>ποσοστό ξηρών σε μεγαλύτερα βήματα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of dry spells</source>
      <translation>διάρκεια ξηρών περιόδων</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>steps</source>
      <translation>βήματα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of wet spells</source>
      <translation>διάρκεια υγρών περιόδων</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>correlation with the step before</source>
      <translation>συσχέτιση με το προηγούμενο βήμα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>autocorrelation</source>
      <translation>αυτοσυσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>variance of averages (climacogram)</source>
      <translation>διασπορά μέσων τιμών (κλιμακόγραμμα)</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>cross-correlation</source>
      <translation>ετεροσυσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>cross-correlation of years</source>
      <translation>ετεροσυσχέτιση ετών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maximum</source>
      <translation>ετήσιο μέγιστο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual maximum of longer steps</source>
      <translation>ετήσιο μέγιστο μεγαλύτερων βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>annual minimum</source>
      <translation>ετήσιο ελάχιστο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>spread of annual means</source>
      <translation>μεταβλητότητα ετήσιων μέσων τιμών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>correlation between years</source>
      <translation>συσχέτιση μεταξύ ετών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of runs of dry years</source>
      <translation>μήκος ακολουθιών ξηρών ετών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>years</source>
      <translation>έτη</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>length of droughts</source>
      <translation>διάρκεια ξηρασιών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>months</source>
      <translation>μήνες</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>deficit of droughts</source>
      <translation>έλλειμμα ξηρασιών</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/measures.py" />
      <source>storage needed</source>
      <translation>απαιτούμενη χωρητικότητα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The synthetic column '{offered}' was taken to stand for '{station}'.</source>
      <translation>Η συνθετική στήλη '{offered}' θεωρήθηκε ότι αντιστοιχεί στην '{station}'.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record has the stations {stations}, and the synthetic series {names}: none is in both. Give the columns the same names. Realisations go one below the other, numbered in a column 'realisation'.</source>
      <translation>Το δείγμα έχει τους σταθμούς {stations} και η συνθετική χρονοσειρά τους {names}: κανένας δεν είναι κοινός. Δώστε στις στήλες τα ίδια ονόματα. Οι πραγματοποιήσεις μπαίνουν η μία κάτω από την άλλη, αριθμημένες σε στήλη 'realisation'.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>These stations are on one side only, and are not compared: {names}.</source>
      <translation>Αυτοί οι σταθμοί υπάρχουν μόνο στη μία πλευρά και δεν συγκρίνονται: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>No station has {least_values} values at a step of {step} that are not all the same, in the stretch that can be compared ({period}). Give a longer record, or longer synthetic series.</source>
      <translation>Κανένας σταθμός δεν έχει {least_values} τιμές βήματος {step} που να μην είναι όλες ίδιες, στο διάστημα που μπορεί να συγκριθεί ({period}). Δώστε μακρύτερο δείγμα ή μακρύτερες συνθετικές χρονοσειρές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>These stations are constant or have under {least_values} whole steps, and are not compared: {names}.</source>
      <translation>Αυτοί οι σταθμοί έχουν σταθερή τιμή ή λιγότερα από {least_values} πλήρη βήματα και δεν συγκρίνονται: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The synthetic series has a step of {step}, which is shorter than the record's {fine}. Give a record at {step}, or synthetic series at {fine}. 'Aggregate series' can make one of those.</source>
      <translation>Η συνθετική χρονοσειρά έχει βήμα {step}, μικρότερο από το {fine} του δείγματος. Δώστε δείγμα βήματος {step} ή συνθετικές χρονοσειρές βήματος {fine}. Η «Συνάθροιση χρονοσειρών» μπορεί να δώσει το ένα από τα δύο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record was brought from {fine} to {step} as sums: {stations}.</source>
      <translation>Το δείγμα μετατράπηκε από {fine} σε {step} με αθροίσματα: {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/preparation.py" />
      <source>The record was brought from {fine} to {step} as means: {stations}.</source>
      <translation>Το δείγμα μετατράπηκε από {fine} σε {step} με μέσες τιμές: {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>longest</source>
      <translation>μακρύτερη</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>highest</source>
      <translation>υψηλότερο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>lowest</source>
      <translation>χαμηλότερο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/statistics.py" />
      <source>largest</source>
      <translation>μεγαλύτερο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series could not be compared with the record. {error}</source>
      <translation>Οι συνθετικές χρονοσειρές δεν μπόρεσαν να συγκριθούν με το δείγμα. {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The series are too short to be laid over each other by season, so seasons are ignored.</source>
      <translation>Οι χρονοσειρές είναι πολύ μικρές για να αντιστοιχιστούν ανά εποχή, οπότε οι εποχές αγνοούνται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>To bound the work, only {period} is compared with the synthetic series. 'Compare series' goes further than a generator's report, and further still with fewer stations.</source>
      <translation>Για να περιοριστεί ο υπολογισμός, μόνο η περίοδος {period} συγκρίνεται με τις συνθετικές χρονοσειρές. Η «Σύγκριση χρονοσειρών» καλύπτει περισσότερα από την έκθεση μιας γεννήτριας, και ακόμη περισσότερα με λιγότερους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>A realisation does not cover the record, so only {period} is compared with the synthetic series. Realisations of {years:,} years would cover all of it.</source>
      <translation>Μία πραγματοποίηση δεν καλύπτει το δείγμα, οπότε μόνο η περίοδος {period} συγκρίνεται με τις συνθετικές χρονοσειρές. Πραγματοποιήσεις {years:,} ετών θα το κάλυπταν ολόκληρο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic months have 30 days. The last is used twice where the record has 31.</source>
      <translation>Οι συνθετικοί μήνες έχουν 30 ημέρες. Η τελευταία χρησιμοποιείται δύο φορές όπου το δείγμα έχει 31.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>Cross-correlations are compared among {most_linked} of the stations, evenly chosen.</source>
      <translation>Οι ετεροσυσχετίσεις συγκρίνονται μεταξύ {most_linked} σταθμών, ομοιόμορφα επιλεγμένων.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series has no values to lay over the record. Give a longer one.</source>
      <translation>Η συνθετική χρονοσειρά δεν έχει τιμές που να αντιστοιχούν στο δείγμα. Δώστε μακρύτερη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>The synthetic series has gaps of its own, at {missing:.2g}% of the steps compared.</source>
      <translation>Η συνθετική χρονοσειρά έχει δικά της κενά, στο {missing:.2g}% των βημάτων που συγκρίνονται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/study.py" />
      <source>Of {count:,} synthetic pieces, {repeated:,} repeat another and are left out. Check that each realisation has its own random numbers.</source>
      <translation>Από {count:,} συνθετικά τμήματα, {repeated:,} επαναλαμβάνουν κάποιο άλλο και παραλείπονται. Ελέγξτε ότι κάθε πραγματοποίηση έχει δικούς της τυχαίους αριθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>on average</source>
      <translation>κατά μέσο όρο</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its longest</source>
      <translation>στη μέγιστη διάρκεια</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its largest</source>
      <translation>στο μέγιστο μέγεθος</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its highest</source>
      <translation>στην υψηλότερη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at its lowest</source>
      <translation>στη χαμηλότερη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Not reproduced: {text}</source>
      <translation>Δεν αναπαράγεται: {text}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic series copy the record, so their agreement with it shows nothing.</source>
      <translation>Οι συνθετικές χρονοσειρές αντιγράφουν το δείγμα, οπότε η συμφωνία τους με αυτό δεν δείχνει τίποτε.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>There is too little synthetic data to tell faults from chance, so no verdict is given.</source>
      <translation>Τα συνθετικά δεδομένα είναι πολύ λίγα για να διακριθούν τα σφάλματα από την τύχη, οπότε δεν δίνεται κρίση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Doubtful: {statistics}.</source>
      <translation>Αμφίβολα: {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Of {judged} statistics, 1 is not reproduced.</source>
      <translation>Από {judged} στατιστικά, 1 δεν αναπαράγεται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Of {judged} statistics, {failed} are not reproduced.</source>
      <translation>Από {judged} στατιστικά, {failed} δεν αναπαράγονται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>None of {judged} statistics clearly differs from the record by an amount that matters.</source>
      <translation>Κανένα από τα {judged} στατιστικά δεν διαφέρει σαφώς από το δείγμα σε βαθμό που να έχει σημασία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A fault that lies within the band cannot be seen in a record of this length.</source>
      <translation>Σφάλμα που βρίσκεται μέσα στη ζώνη δεν διακρίνεται σε δείγμα αυτού του μήκους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{change} in the storage needed for a yield of {demand} of the mean</source>
      <translation>{change} στην απαιτούμενη χωρητικότητα για απόληψη {demand} της μέσης τιμής</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{change} in the {statistic}</source>
      <translation>{change} στο μέγεθος «{statistic}»</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>For a reservoir study, the synthetic series differ from the record by {changes}, as medians over the stations.</source>
      <translation>Για μελέτη ταμιευτήρα, οι συνθετικές χρονοσειρές διαφέρουν από το δείγμα κατά {changes}, ως διάμεσοι των σταθμών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>For a reservoir study, the synthetic series differ from the record by {changes}.</source>
      <translation>Για μελέτη ταμιευτήρα, οι συνθετικές χρονοσειρές διαφέρουν από το δείγμα κατά {changes}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A higher mean, less spread and less storage are the unsafe side.</source>
      <translation>Μεγαλύτερη μέση τιμή, μικρότερη μεταβλητότητα και μικρότερη χωρητικότητα είναι κατά της ασφαλείας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>A design could err either way, so check the season and the station that it rests on.</source>
      <translation>Ο σχεδιασμός μπορεί να σφάλει προς κάθε πλευρά, γι’ αυτό ελέγξτε την εποχή και τον σταθμό όπου βασίζεται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The {statistic} is {fault}: {example}.</source>
      <translation>Το μέγεθος «{statistic}» {fault}: {example}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too low</source>
      <translation>υποεκτιμάται</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too low in places and too high in others</source>
      <translation>αλλού υποεκτιμάται και αλλού υπερεκτιμάται</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>too high</source>
      <translation>υπερεκτιμάται</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{way} in general</source>
      <translation>{way} γενικά</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{way} in places</source>
      <translation>{way} κατά τόπους</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>between {station} and {other}</source>
      <translation>μεταξύ {station} και {other}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at {station}</source>
      <translation>στον σταθμό {station}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{where} it is {amount} against {observed} observed</source>
      <translation>{where} είναι {amount} έναντι παρατηρημένης τιμής {observed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{amount} against {observed} observed</source>
      <translation>{amount} έναντι παρατηρημένης τιμής {observed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>over the whole year</source>
      <translation>σε όλο το έτος</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>for a lag of {duration}</source>
      <translation>για υστέρηση {duration}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>over {duration}</source>
      <translation>σε διάρκεια {duration}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>for a yield of {share}</source>
      <translation>για απόληψη {share}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>at {hour}</source>
      <translation>στις {hour}</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>in {month}</source>
      <translation>(μήνας: {month})</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>Only gross faults can be found, and the band holds {coverage:.0%} instead of 90%</source>
      <translation>Μόνο χονδροειδή σφάλματα μπορούν να βρεθούν, και η ζώνη καλύπτει {coverage:.0%} αντί για 90%</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>There is no band and no verdict</source>
      <translation>Δεν υπάρχει ζώνη ούτε κρίση</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>1 different piece</source>
      <translation>1 διαφορετικό τμήμα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{count} different pieces</source>
      <translation>{count} διαφορετικά τμήματα</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>{outcome}: the synthetic series give {pieces} as long as the record. A verdict needs {least}, and a good one {enough}. Give one series of {years:,} years, or {enough} realisations of {years_each:,} years.</source>
      <translation>{outcome}: οι συνθετικές χρονοσειρές δίνουν {pieces} με το μήκος του δείγματος. Για κρίση χρειάζονται {least}, και για καλή κρίση {enough}. Δώστε μία χρονοσειρά {years:,} ετών ή {enough} πραγματοποιήσεις {years_each:,} ετών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic series copy the record: {copied:.0%} of their short runs of values stand in it too. Copies match its statistics, but hold few floods or droughts that it lacks, which is unsafe for rare events.</source>
      <translation>Οι συνθετικές χρονοσειρές αντιγράφουν το δείγμα: το {copied:.0%} των σύντομων ακολουθιών τιμών τους υπάρχει και σε αυτό. Τα αντίγραφα ταιριάζουν στα στατιστικά του, αλλά έχουν λίγες πλημμύρες ή ξηρασίες που δεν έχει το ίδιο, κατά της ασφαλείας για σπάνια γεγονότα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The synthetic values are about {factor} times the record's at {stations}. Check the unit, and whether they are sums or means over the step.</source>
      <translation>Οι συνθετικές τιμές είναι περίπου {factor} φορές εκείνες του δείγματος στους σταθμούς {stations}. Ελέγξτε τη μονάδα και αν είναι αθροίσματα ή μέσες τιμές του βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/generate/comparison/wording.py" />
      <source>The record has no negative values, but up to {most:.2g}% of the synthetic ones are negative, at {stations}. They count as dry.</source>
      <translation>Το δείγμα δεν έχει αρνητικές τιμές, αλλά έως {most:.2g}% των συνθετικών είναι αρνητικές, στους σταθμούς {stations}. Λογίζονται ως ξηρά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The published recipe has no slow component, so it has no memory from year to year, and its long droughts are too mild. Use it for comparison only.</source>
      <translation>Η δημοσιευμένη μέθοδος δεν έχει αργή συνιστώσα, άρα ούτε μνήμη από έτος σε έτος, και οι μακρές ξηρασίες της είναι υπερβολικά ήπιες. Χρησιμοποιήστε την μόνο για σύγκριση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The distribution has far more or less spread than the values at these stations: {names}. Try another distribution, or a longer step.</source>
      <translation>Η κατανομή έχει πολύ μεγαλύτερη ή πολύ μικρότερη μεταβλητότητα από τις τιμές σε αυτούς τους σταθμούς: {names}. Δοκιμάστε άλλη κατανομή ή μεγαλύτερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have a clear annual cycle: {names}. A stationary model takes it for chance, and so makes floods, droughts and years that are far too extreme. Do not design with it.</source>
      <translation>Αυτοί οι σταθμοί έχουν σαφή ετήσιο κύκλο: {names}. Το στάσιμο μοντέλο τον εκλαμβάνει ως τύχη και παράγει υπερβολικά ακραίες πλημμύρες, ξηρασίες και έτη. Μην το χρησιμοποιήσετε για σχεδιασμό.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have an extremely heavy tail: {names}. A long series will hold values many times the largest observed. Do not take design floods from it unchecked.</source>
      <translation>Αυτοί οι σταθμοί έχουν εξαιρετικά βαριά ουρά: {names}. Μια μακρά χρονοσειρά θα έχει τιμές πολλαπλάσιες της μέγιστης παρατηρημένης. Μην πάρετε από αυτήν πλημμύρες σχεδιασμού χωρίς έλεγχο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>{name} ({ratio:.1f} times)</source>
      <translation>{name} ({ratio:.1f} φορές)</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>Ordinary values change faster from step to step than in the record: {names}. The model has no sharp rises with slow recessions, so it breaks up spells of low values. To study those, aggregate the record to a longer step.</source>
      <translation>Οι συνήθεις τιμές αλλάζουν από βήμα σε βήμα γρηγορότερα από ό,τι στο δείγμα: {names}. Το μοντέλο δεν έχει απότομες ανόδους με αργές καθόδους, οπότε διασπά τις περιόδους χαμηλών τιμών. Για να τις μελετήσετε, συναθροίστε το δείγμα σε μεγαλύτερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>These stations have under {few_years} whole years: {names}. They say little of how much years differ, or of droughts that last for years. A longer series adds no such knowledge.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερα από {few_years} πλήρη έτη: {names}. Λίγα δείχνουν για το πόσο διαφέρουν τα έτη ή για πολυετείς ξηρασίες. Μια μακρύτερη χρονοσειρά δεν προσθέτει τέτοια γνώση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/cautions.py" />
      <source>The model misses the spread of annual means at these stations: {names}.</source>
      <translation>Το μοντέλο αστοχεί στη μεταβλητότητα των ετήσιων μέσων τιμών σε αυτούς τους σταθμούς: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/fitting.py" />
      <source>The model is {dynamics}.</source>
      <translation>Το μοντέλο είναι {dynamics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/laws.py" />
      <source>No smooth cycle gives {station} its monthly means and extremes. Each month has a distribution of its own, so the values may jump where a month begins.</source>
      <translation>Κανένας λείος κύκλος δεν δίνει στον σταθμό {station} τις μηνιαίες μέσες τιμές και τα ακρότατά του. Κάθε μήνας έχει δική του κατανομή, οπότε οι τιμές μπορεί να κάνουν άλμα στην αρχή του μήνα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>The stations' correlations did not fit together, and were repaired by at most {change:.2g}.</source>
      <translation>Οι συσχετίσεις των σταθμών δεν ήταν συμβατές μεταξύ τους και διορθώθηκαν το πολύ κατά {change:.2g}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>No two stations have a period in common ({pairs}), so their correlation is unknown. Generate each by itself.</source>
      <translation>Κανένα ζεύγος σταθμών δεν έχει κοινή περίοδο ({pairs}), οπότε η συσχέτισή τους είναι άγνωστη. Παραγάγετε τον καθένα χωριστά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>These pairs have too little record in common to give their correlation: {pairs}. Give a station layer with a point for every station, so that it can come from their distance.</source>
      <translation>Αυτά τα ζεύγη έχουν πολύ μικρό κοινό δείγμα για να προκύψει η συσχέτισή τους: {pairs}. Δώστε επίπεδο σταθμών με σημείο για κάθε σταθμό, ώστε να προκύψει από την απόστασή τους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>These pairs have too little record in common, so their correlation comes from distance: {pairs}.</source>
      <translation>Αυτά τα ζεύγη έχουν πολύ μικρό κοινό δείγμα, οπότε η συσχέτισή τους προκύπτει από την απόσταση: {pairs}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>{station} with {other} (about {made:.1f} for {wanted:.1f})</source>
      <translation>{station} με {other} (περίπου {made:.1f} αντί για {wanted:.1f})</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/network_fit.py" />
      <source>The years of these stations are less alike than in the record: {names}. The model ties stations at the same step alone, and so misses a river's delay behind its rain, or behind another river. Aggregate the record to a longer step.</source>
      <translation>Τα έτη αυτών των σταθμών μοιάζουν λιγότερο από ό,τι στο δείγμα: {names}. Το μοντέλο συνδέει τους σταθμούς μόνο στο ίδιο βήμα και έτσι χάνει την υστέρηση ενός ποταμού ως προς τη βροχή του ή ως προς άλλον ποταμό. Συναθροίστε το δείγμα σε μεγαλύτερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>stationary</source>
      <translation>στάσιμο</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>cyclostationary</source>
      <translation>κυκλοστάσιμο</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>cyclically stationary</source>
      <translation>κυκλικά στάσιμο</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/options.py" />
      <source>A series with steps of {step} cannot be {dynamics}. Choose {choices}, or aggregate the series to another step.</source>
      <translation>Για χρονοσειρά με βήμα {step} το μοντέλο δεν μπορεί να είναι {dynamics}. Επιλέξτε {choices}, ή συναθροίστε τη χρονοσειρά σε άλλο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/periods.py" />
      <source>Steps of {step} do not add up to years. Give a series with steps of up to 16 days, or of 1, 2, 3, 4, 6 or 12 calendar months.</source>
      <translation>Τα βήματα {step} δεν σχηματίζουν ακέραια έτη. Δώστε χρονοσειρά με βήμα έως 16 ημερών, ή 1, 2, 3, 4, 6 ή 12 ημερολογιακών μηνών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The series has {count:,} stations, and {most_sites} can be generated together. Select those of one region.</source>
      <translation>Η χρονοσειρά έχει {count:,} σταθμούς, ενώ μαζί παράγονται έως {most_sites}. Επιλέξτε τους σταθμούς μίας περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>{name} (no values)</source>
      <translation>{name} (χωρίς τιμές)</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The variable is taken to be {kind} at {stations}.</source>
      <translation>Η μεταβλητή θεωρείται {kind} στους σταθμούς {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>Give a longer record.</source>
      <translation>Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>Give a longer record. If it has no seasons, choose the stationary model.</source>
      <translation>Δώστε μακρύτερο δείγμα. Αν δεν έχει εποχές, επιλέξτε το στάσιμο μοντέλο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>No station can be fitted: {faults}.</source>
      <translation>Η προσαρμογή δεν είναι δυνατή σε κανέναν σταθμό: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>These stations cannot be fitted, and are left out: {faults}.</source>
      <translation>Αυτοί οι σταθμοί δεν επιδέχονται προσαρμογή και παραλείπονται: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The record's years start on {time}. The synthetic ones stand for such years, though they are labelled 1 January.</source>
      <translation>Τα έτη του δείγματος αρχίζουν στις {time}. Τα συνθετικά αντιστοιχούν σε τέτοια έτη, αν και φέρουν ημερομηνία 1 Ιανουαρίου.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>The steps of {step} start on {time}, but synthetic ones start in January. Give monthly values, or aggregate them in years that start in January.</source>
      <translation>Τα βήματα {step} αρχίζουν στις {time}, ενώ τα συνθετικά αρχίζουν τον Ιανουάριο. Δώστε μηνιαίες τιμές ή συναθροίστε τις σε έτη που αρχίζουν τον Ιανουάριο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/records.py" />
      <source>{years:.2g} years of values in {month}, {least} needed</source>
      <translation>{month}: {years:.2g} έτη τιμών, χρειάζονται {least}</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/simulation.py" />
      <source>{station} with {other} ({attained:.2f} for {wanted:.2f})</source>
      <translation>{station} με {other} ({attained:.2f} αντί για {wanted:.2f})</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/simulation.py" />
      <source>These stations differ too much in their persistence to have the model's latent correlation: {pairs}. Sums over them vary less, or more, than they should.</source>
      <translation>Αυτοί οι σταθμοί διαφέρουν πολύ στην εμμονή τους για να έχουν τη λανθάνουσα συσχέτιση του μοντέλου: {pairs}. Τα αθροίσματά τους μεταβάλλονται λιγότερο, ή περισσότερο, από όσο πρέπει.</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons were always dry, and stay so</source>
      <translation>Αυτές οι εποχές ήταν πάντα ξηρές και παραμένουν</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons hardly vary, and stay near their mean</source>
      <translation>Αυτές οι εποχές μεταβάλλονται ελάχιστα και μένουν κοντά στη μέση τιμή τους</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>These seasons have too few wet values for a shape, and get an exponential law with their mean</source>
      <translation>Αυτές οι εποχές έχουν πολύ λίγες υγρές τιμές για να εκτιμηθεί σχήμα και παίρνουν εκθετική κατανομή με τη μέση τιμή τους</translation>
    </message>
    <message>
      <location filename="../engine/generate/copula/stepwise.py" />
      <source>{station} in {season}</source>
      <translation>{station}, εποχή {season}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The fine model is the {model}.</source>
      <translation>Λεπτό μοντέλο: {model}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The third moments of the {model} cannot be inflated. Choose PAR(1), PAR(2) or PARMA(1,1) of the values as the fine model, or keep the skewness by conditional sampling.</source>
      <translation>Οι τρίτες ροπές του μοντέλου «{model}» δεν μπορούν να διογκωθούν. Επιλέξτε ως λεπτό μοντέλο PAR(1), PAR(2) ή PARMA(1,1) των τιμών, ή διατηρήστε την ασυμμετρία με δεσμευμένη δειγματοληψία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>Steps of {step} can be split into steps of {fine_step} at {most:,} stations together, and there are {count:,}. Select fewer, or go in two stages, such as years to months and months to days.</source>
      <translation>Βήματα {step} επιμερίζονται σε βήματα {fine_step} σε έως {most:,} σταθμούς μαζί, ενώ υπάρχουν {count:,}. Επιλέξτε λιγότερους ή προχωρήστε σε δύο στάδια, π.χ. έτη σε μήνες και μήνες σε ημέρες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The years are taken to start on 1 {month}, as their dates say. If they are calendar years, date them 1 January.</source>
      <translation>Τα έτη θεωρείται ότι αρχίζουν την 1η του μήνα ({month}), όπως δείχνουν οι ημερομηνίες τους. Αν είναι ημερολογιακά, δώστε τους ημερομηνία 1 Ιανουαρίου.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>Missing coarse values: {gaps:,}. Their fine steps are left empty.</source>
      <translation>Αδρές τιμές που λείπουν: {gaps:,}. Τα λεπτά βήματά τους μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/fitting.py" />
      <source>The {model} would suit best, but another fine model is used. {cause}</source>
      <translation>Καλύτερα θα ταίριαζε το μοντέλο «{model}», αλλά χρησιμοποιείται άλλο λεπτό μοντέλο. {cause}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inflation.py" />
      <source>Inflated third moments miss the skewness by over {notable_miss} in {share:.2g}% of the seasons and stations, and by up to {most:.1f}. Try conditional sampling.</source>
      <translation>Οι διογκωμένες τρίτες ροπές αστοχούν στην ασυμμετρία πάνω από {notable_miss} στο {share:.2g}% των εποχών και σταθμών, και έως {most:.1f}. Δοκιμάστε τη δεσμευμένη δειγματοληψία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>coarse series</source>
      <translation>αδρή χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>fine record</source>
      <translation>λεπτό δείγμα</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>Realisation {count} of the coarse series runs from {period}, and the first from {first_period}. Give all the same steps, or disaggregate them one by one.</source>
      <translation>Η πραγματοποίηση {count} της αδρής χρονοσειράς εκτείνεται από {period}, ενώ η πρώτη από {first_period}. Δώστε σε όλες τα ίδια βήματα ή επιμερίστε τις μία μία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>The stations do not match: the fine record has no column for {names}. It has {stations}. Give each station of the coarse series a fine record under the same id, or leave it out.</source>
      <translation>Οι σταθμοί δεν ταιριάζουν: το λεπτό δείγμα δεν έχει στήλη για τους {names}. Έχει τους {stations}. Δώστε σε κάθε σταθμό της αδρής χρονοσειράς λεπτό δείγμα με τον ίδιο κωδικό ή παραλείψτε τον.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations of the fine record have no totals, and are left out: {names}.</source>
      <translation>Αυτοί οι σταθμοί του λεπτού δείγματος δεν έχουν σύνολα και παραλείπονται: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>no totals</source>
      <translation>χωρίς σύνολα</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>{least:g} years in {month}</source>
      <translation>{month}: {least:g} έτη</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>Steps of {step} need {least} years of fine values that vary, in every season.</source>
      <translation>Τα βήματα {step} χρειάζονται {least} έτη λεπτών τιμών που μεταβάλλονται, σε κάθε εποχή.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>No station can be disaggregated: {places}. {needed} If the fine record is too short, give a longer one or fill its gaps.</source>
      <translation>Κανένας σταθμός δεν μπορεί να επιμεριστεί: {places}. {needed} Αν το λεπτό δείγμα είναι πολύ μικρό, δώστε μακρύτερο ή συμπληρώστε τα κενά του.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations cannot be disaggregated, and are left out: {places}. {needed}</source>
      <translation>Αυτοί οι σταθμοί δεν μπορούν να επιμεριστούν και παραλείπονται: {places}. {needed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>These stations have under {advised_years} years of fine record: {names}. The fine series takes over the chance features of those years, most of all in its extremes.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερα από {advised_years} έτη λεπτού δείγματος: {names}. Η λεπτή χρονοσειρά κληρονομεί τα τυχαία χαρακτηριστικά αυτών των ετών, κυρίως στα ακρότατα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/inputs.py" />
      <source>In the {title}: {error}</source>
      <translation>Στην είσοδο «{title}»: {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums in inches, with a record in mm</source>
      <translation>αθροίσματα σε ίντσες, με δείγμα σε mm</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums in cm, with a record in mm</source>
      <translation>αθροίσματα σε cm, με δείγμα σε mm</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>means in ft³/s, with a record in m³/s</source>
      <translation>μέσες τιμές σε ft³/s, με δείγμα σε m³/s</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine record of {names} has too many gaps to check the size of the coarse values against it. See that both are in the same unit.</source>
      <translation>Το λεπτό δείγμα των σταθμών {names} έχει πολλά κενά για να ελεγχθεί με αυτό το μέγεθος των αδρών τιμών. Βεβαιωθείτε ότι έχουν την ίδια μονάδα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>They look like sums.</source>
      <translation>Μοιάζουν με αθροίσματα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>They look like means.</source>
      <translation>Μοιάζουν με μέσες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>{name} ({ratio:.3g} times)</source>
      <translation>{name} ({ratio:.3g} φορές)</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values are not of the size of the fine record's own: {sizes}.</source>
      <translation>Οι αδρές τιμές δεν έχουν το μέγεθος των αντίστοιχων του λεπτού δείγματος: {sizes}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine values follow them all the same. Check the units, unless a change is meant.</source>
      <translation>Οι λεπτές τιμές τις ακολουθούν παρ’ όλα αυτά. Ελέγξτε τις μονάδες, εκτός αν η μεταβολή είναι σκόπιμη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The fine record has too many gaps: no step of {step} has values for {completeness:.0%} of its time. Fill its gaps first.</source>
      <translation>Το λεπτό δείγμα έχει πάρα πολλά κενά: κανένα βήμα {step} δεν έχει τιμές στο {completeness:.0%} του χρόνου του. Συμπληρώστε πρώτα τα κενά του.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>set whether the coarse values are sums or means (STATISTIC)</source>
      <translation>ορίστε αν οι αδρές τιμές είναι αθροίσματα ή μέσες τιμές (STATISTIC)</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values do not look like the fine record's at {names}: at {station} they are {of_sums:.3g} times its sums and {of_means:.3g} times its means. Give both in the same unit. If the difference is meant, {remedy}.</source>
      <translation>Οι αδρές τιμές δεν μοιάζουν με του λεπτού δείγματος στους σταθμούς {names}: στον {station} είναι {of_sums:.3g} φορές τα αθροίσματά του και {of_means:.3g} φορές οι μέσες τιμές του. Δώστε και τα δύο στην ίδια μονάδα. Αν η διαφορά είναι σκόπιμη, {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are too few to tell what they are. Give more, or {remedy}.</source>
      <translation>Οι αδρές τιμές των σταθμών {names} είναι πολύ λίγες για να φανεί τι είναι. Δώστε περισσότερες ή {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are means of the fine ones.</source>
      <translation>Με βάση το μέγεθός τους, οι αδρές τιμές είναι μέσες τιμές των λεπτών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are sums of the fine ones.</source>
      <translation>Με βάση το μέγεθός τους, οι αδρές τιμές είναι αθροίσματα των λεπτών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>By their size, the coarse values are sums at {names} and means at {others}. If that is wrong, check the units of those stations.</source>
      <translation>Με βάση το μέγεθός τους, οι αδρές τιμές είναι αθροίσματα στους σταθμούς {names} και μέσες τιμές στους {others}. Αν αυτό είναι λάθος, ελέγξτε τις μονάδες αυτών των σταθμών.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>means</source>
      <translation>μέσες τιμές</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>sums</source>
      <translation>αθροίσματα</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are taken as {name}, but their size better fits {reading}. If they are, the result is wrong: give both in the same unit. If they are {name}, say so (STATISTIC).</source>
      <translation>Οι αδρές τιμές των σταθμών {names} θεωρούνται {name}, αλλά το μέγεθός τους ταιριάζει καλύτερα σε {reading}. Αν ισχύει αυτό, το αποτέλεσμα είναι λάθος: δώστε και τα δύο στην ίδια μονάδα. Αν είναι {name}, δηλώστε το (STATISTIC).</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>The coarse values of {names} are taken as sums, but size is a poor guide where values can be negative. If they are means, as of temperature, the result is wrong. Set whether they are sums or means (STATISTIC).</source>
      <translation>Οι αδρές τιμές των σταθμών {names} θεωρούνται αθροίσματα, αλλά το μέγεθος δεν είναι ασφαλής οδηγός όταν οι τιμές μπορεί να είναι αρνητικές. Αν είναι μέσες τιμές, π.χ. θερμοκρασίας, το αποτέλεσμα είναι λάθος. Ορίστε αν είναι αθροίσματα ή μέσες τιμές (STATISTIC).</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/levels.py" />
      <source>Coarse values far outside the fine record's own for their season: {count:,}. {first}. They are split all the same, but the record cannot tell how. Check them for codes of gaps, wrong dates and another datum.</source>
      <translation>Αδρές τιμές πολύ έξω από τις αντίστοιχες του λεπτού δείγματος για την εποχή τους: {count:,}. {first}. Επιμερίζονται παρ’ όλα αυτά, αλλά το δείγμα δεν μπορεί να δείξει πώς. Ελέγξτε τις για κωδικούς κενών, λάθος ημερομηνίες και άλλη στάθμη αναφοράς.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The coarse series is on the {name} calendar and the fine record on the {calendar} calendar. Give both the same, or give monthly totals.</source>
      <translation>Η αδρή χρονοσειρά ακολουθεί το ημερολόγιο {name} και το λεπτό δείγμα το {calendar}. Δώστε και στα δύο το ίδιο ή δώστε μηνιαία σύνολα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The scales do not nest: the first coarse step starts at {time}, which would be inside a step of the fine record, whose steps of {step} start at {other_time}. Aggregate both so that they start together.</source>
      <translation>Οι κλίμακες δεν συμβαδίζουν: το πρώτο αδρό βήμα αρχίζει στις {time}, δηλαδή μέσα σε βήμα του λεπτού δείγματος, του οποίου τα βήματα {step} αρχίζουν στις {other_time}. Συναθροίστε και τα δύο ώστε να αρχίζουν μαζί.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The coarse series has a step of {coarse} and the fine record one of {fine}, which is not shorter. Give the totals as the series, and a record at the wanted step as the fine record.</source>
      <translation>Η αδρή χρονοσειρά έχει βήμα {coarse} και το λεπτό δείγμα {fine}, που δεν είναι μικρότερο. Δώστε τα σύνολα ως χρονοσειρά και ένα δείγμα με το επιθυμητό βήμα ως λεπτό δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>The scales do not nest: steps of {fine} do not add up to steps of {coarse}. Give a fine record whose steps do, such as days for months, or months for years.</source>
      <translation>Οι κλίμακες δεν συμβαδίζουν: τα βήματα {fine} δεν σχηματίζουν ακέραια βήματα {coarse}. Δώστε λεπτό δείγμα με κατάλληλο βήμα, π.χ. ημέρες για μήνες ή μήνες για έτη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/nesting.py" />
      <source>Steps of {coarse} cannot be disaggregated. Give totals of 1 to 31 days, of a week, of 1, 2, 3, 4 or 6 months, or of a year.</source>
      <translation>Βήματα {coarse} δεν μπορούν να επιμεριστούν. Δώστε σύνολα 1 έως 31 ημερών, μίας εβδομάδας, 1, 2, 3, 4 ή 6 μηνών ή ενός έτους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>copula generator</source>
      <translation>γεννήτρια copula</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>moving-average generator</source>
      <translation>γεννήτρια κινούμενου μέσου</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/options.py" />
      <source>non-parametric generator</source>
      <translation>μη παραμετρική γεννήτρια</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/periodic_fit.py" />
      <source>These pairs have too little fine record in common, so their correlation is assumed to be {usual:.2f}: {pairs}. Fill the record's gaps first.</source>
      <translation>Αυτά τα ζεύγη έχουν πολύ μικρό κοινό λεπτό δείγμα, οπότε η συσχέτισή τους θεωρείται {usual:.2f}: {pairs}. Συμπληρώστε πρώτα τα κενά του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/periodic_fit.py" />
      <source>The periodic model misses the correlation of these pairs by up to {most:.2f}: {pairs}. Try another fine model.</source>
      <translation>Το περιοδικό μοντέλο αστοχεί στη συσχέτιση αυτών των ζευγών έως {most:.2f}: {pairs}. Δοκιμάστε άλλο λεπτό μοντέλο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/pool.py" />
      <source>The {model} has too little fine record for some seasons of {gaps}. Fill the record's gaps, or choose another fine model.</source>
      <translation>Το μοντέλο «{model}» έχει πολύ μικρό λεπτό δείγμα σε ορισμένες εποχές των σταθμών {gaps}. Συμπληρώστε τα κενά του δείγματος ή επιλέξτε άλλο λεπτό μοντέλο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>Of the {model}, before its values are adjusted to the totals:</source>
      <translation>Για το μοντέλο «{model}», πριν διορθωθούν οι τιμές του ως προς τα σύνολα:</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>The {model} cannot be the fine model, so choose another or mend the record. It says: {error}</source>
      <translation>Το μοντέλο «{model}» δεν μπορεί να είναι το λεπτό μοντέλο· επιλέξτε άλλο ή διορθώστε το δείγμα. Αναφέρει: {error}</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>The {model} cannot fit the fine record of {names}. Leave those out of the coarse series, or choose another fine model.</source>
      <translation>Το μοντέλο «{model}» δεν προσαρμόζεται στο λεπτό δείγμα των σταθμών {names}. Αφαιρέστε τους από την αδρή χρονοσειρά ή επιλέξτε άλλο λεπτό μοντέλο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>{model} has no daily cycle, so it cannot make steps of {step}. Choose the copula generator as the fine model.</source>
      <translation>Το μοντέλο «{model}» δεν έχει ημερήσιο κύκλο, οπότε δεν παράγει βήματα {step}. Επιλέξτε ως λεπτό μοντέλο τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/coupling/sources.py" />
      <source>These stations are often dry, and {model} will not keep their share of dry steps: {names}. Set the fine model to automatic.</source>
      <translation>Αυτοί οι σταθμοί είναι συχνά ξηροί και το μοντέλο «{model}» δεν θα διατηρήσει το ποσοστό ξηρών βημάτων τους: {names}. Θέστε το λεπτό μοντέλο στο «Αυτόματα».</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/correlations.py" />
      <source>The record has gaps or partial years, so its correlations rest on different years. They were made consistent, which changed them by {mean:.3f} on average and {most:.2f} at most.</source>
      <translation>Το δείγμα έχει κενά ή ελλιπή έτη, οπότε οι συσχετίσεις του βασίζονται σε διαφορετικά έτη. Έγιναν συμβατές μεταξύ τους, με μεταβολή {mean:.3f} κατά μέσο όρο και το πολύ {most:.2f}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/correlations.py" />
      <source>These stations share fewer than {least_in_period} years: {names}. They are related only through other stations, and so probably too weakly. Fill the gaps of the record first.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερα από {least_in_period} κοινά έτη: {names}. Συνδέονται μόνο μέσω άλλων σταθμών, άρα μάλλον ασθενέστερα από όσο πρέπει. Συμπληρώστε πρώτα τα κενά του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/daily.py" />
      <source>Days are split from weeks. A river's highest and lowest day of the year tend to come out 10 to 15% too low, so take design floods and low flows from the record.</source>
      <translation>Οι ημέρες προκύπτουν με επιμερισμό εβδομάδων. Η μέγιστη και η ελάχιστη ημερήσια παροχή του έτους τείνουν να υποεκτιμώνται κατά 10 έως 15%, γι’ αυτό πάρτε τις πλημμύρες σχεδιασμού και τις χαμηλές παροχές από το δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/donors.py" />
      <source>Station {name} has no {length} days in a row without a gap and with a value other than zero, so its weeks cannot be split into days. Fill its gaps first.</source>
      <translation>Ο σταθμός {name} δεν έχει {length} συνεχόμενες ημέρες χωρίς κενό και με κάποια μη μηδενική τιμή, οπότε οι εβδομάδες του δεν επιμερίζονται σε ημέρες. Συμπληρώστε πρώτα τα κενά του.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{place}. Such rare and slight negative values, {count:,} in all, were taken as zero. If they are real, set the kind of variable to unbounded.</source>
      <translation>{place}. Τέτοιες σπάνιες και μικρές αρνητικές τιμές, συνολικά {count:,}, θεωρήθηκαν μηδέν. Αν είναι πραγματικές, ορίστε το είδος μεταβλητής ως μη φραγμένη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>rain</source>
      <translation>βροχή</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>flow or the like</source>
      <translation>παροχή ή συναφές μέγεθος</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>unbounded</source>
      <translation>μη φραγμένη</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>Taken as {kind}: {names}.</source>
      <translation>Θεωρούνται {kind}: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{verdicts} Rain is summed over a step and the others are averaged. Only an unbounded variable can fall below zero.</source>
      <translation>{verdicts} Η βροχή αθροίζεται στο βήμα, ενώ για τις άλλες λαμβάνεται η μέση τιμή. Μόνο μη φραγμένη μεταβλητή μπορεί να πέσει κάτω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>Taken as unbounded: {names}. Only these can fall below zero.</source>
      <translation>Θεωρούνται μη φραγμένοι: {names}. Μόνο αυτοί μπορούν να πέσουν κάτω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/kinds.py" />
      <source>{place}, far beyond its other values (such values in all: {count:,}). The synthetic series will hold the like. If it is an error, blank it with 'Inspect series'.</source>
      <translation>{place}, πολύ πέρα από τις άλλες τιμές του (σύνολο τέτοιων τιμών: {count:,}). Η συνθετική χρονοσειρά θα έχει παρόμοιες. Αν είναι σφάλμα, απαλείψτε το με τον «Έλεγχο χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The correlations within a year are off by {mean:.3f} on average and {largest:.2f} at most. The record is too short or too often dry to do better. Try a longer step.</source>
      <translation>Οι συσχετίσεις μέσα στο έτος αποκλίνουν κατά {mean:.3f} κατά μέσο όρο και το πολύ κατά {largest:.2f}. Το δείγμα είναι πολύ μικρό ή πολύ συχνά ξηρό για κάτι καλύτερο. Δοκιμάστε μεγαλύτερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The synthetic years resemble observed ones: they are only {novelty:.0%} as far from them as those are from each other. That happens where a record is short or has few wet periods. For more variety use a longer step, or the copula generator.</source>
      <translation>Τα συνθετικά έτη μοιάζουν με τα παρατηρημένα: απέχουν από αυτά μόνο το {novelty:.0%} της απόστασης που έχουν εκείνα μεταξύ τους. Αυτό συμβαίνει όταν το δείγμα είναι μικρό ή έχει λίγες υγρές περιόδους. Για μεγαλύτερη ποικιλία χρησιμοποιήστε μεγαλύτερο βήμα ή τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The spread of the annual totals differs from the record's at: {ratio}.</source>
      <translation>Η μεταβλητότητα των ετήσιων συνόλων διαφέρει από του δείγματος στους σταθμούς: {ratio}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The largest month in {block_years:,} years is far beyond the record's at: {ratio}. Such values rest on extrapolation alone. Do not design for them.</source>
      <translation>Ο μεγαλύτερος μήνας σε {block_years:,} έτη ξεπερνά κατά πολύ εκείνον του δείγματος στους σταθμούς: {ratio}. Τέτοιες τιμές βασίζονται μόνο σε προεκβολή. Μη σχεδιάσετε με αυτές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>The largest week in {block_years:,} years is far beyond the record's at: {ratio}. Such values rest on extrapolation alone. Do not design for them.</source>
      <translation>Η μεγαλύτερη εβδομάδα σε {block_years:,} έτη ξεπερνά κατά πολύ εκείνη του δείγματος στους σταθμούς: {ratio}. Τέτοιες τιμές βασίζονται μόνο σε προεκβολή. Μη σχεδιάσετε με αυτές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/likeness.py" />
      <source>In {block_years:,} years these stations have under half of the extremely dry or wet years that were asked for: {names}. More would not fit their other statistics.</source>
      <translation>Σε {block_years:,} έτη αυτοί οι σταθμοί έχουν λιγότερα από τα μισά ακραία ξηρά ή υγρά έτη που ζητήθηκαν: {names}. Περισσότερα δεν θα συμβιβάζονταν με τα άλλα στατιστικά τους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/links.py" />
      <source>These stations have fewer than {least_annual_pairs} pairs of whole years in a row: {names}. The correlation between their years is not matched, so runs of dry years may be too short.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερα από {least_annual_pairs} ζεύγη διαδοχικών πλήρων ετών: {names}. Η συσχέτιση μεταξύ των ετών τους δεν διατηρείται, οπότε οι ακολουθίες ξηρών ετών μπορεί να είναι μικρότερες από όσο πρέπει.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/marginals.py" />
      <source>These periods were always dry, and stay dry: {places}.</source>
      <translation>Αυτές οι περίοδοι ήταν πάντα ξηρές και παραμένουν ξηρές: {places}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/marginals.py" />
      <source>These periods have under {least_different} different wet values: {places}. They keep their mean and dry share, and borrow their spread from the periods beside them.</source>
      <translation>Αυτές οι περίοδοι έχουν λιγότερες από {least_different} διαφορετικές υγρές τιμές: {places}. Διατηρούν τη μέση τιμή και το ποσοστό ξηρών βημάτων τους και δανείζονται τη μεταβλητότητα από τις γειτονικές περιόδους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>month</source>
      <translation>μήνας</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>week</source>
      <translation>εβδομάδα</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>This generator makes steps of 1d, 1w or 1mo, not {step}. Choose one of those and aggregate the result, or use the copula generator.</source>
      <translation>Αυτή η γεννήτρια παράγει βήματα 1d, 1w ή 1mo, όχι {step}. Επιλέξτε ένα από αυτά και συναθροίστε το αποτέλεσμα, ή χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has a step of {own}, so it says nothing of steps of {step}. Give a finer record, or use the copula generator.</source>
      <translation>Η χρονοσειρά έχει βήμα {own}, οπότε δεν δείχνει τίποτε για βήματα {step}. Δώστε δείγμα μικρότερου βήματος ή χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has a step of {own}, and those do not add up to steps of {step}. Give a daily record, or leave the step empty if the record is weekly, or use the copula generator.</source>
      <translation>Η χρονοσειρά έχει βήμα {own}, που δεν σχηματίζει ακέραια βήματα {step}. Δώστε ημερήσιο δείγμα, ή αφήστε το βήμα κενό αν το δείγμα είναι εβδομαδιαίο, ή χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The record's weeks do not start anew each 1 January. Each of the year's 52 weeks takes the value of the week that holds its fourth day, so one week in five or six years is left out.</source>
      <translation>Οι εβδομάδες του δείγματος δεν ξαναρχίζουν κάθε 1η Ιανουαρίου. Καθεμία από τις 52 εβδομάδες του έτους παίρνει την τιμή της εβδομάδας που περιέχει την τέταρτη ημέρα της, οπότε παραλείπεται μία εβδομάδα κάθε πέντε ή έξι έτη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>empty</source>
      <translation>χωρίς τιμές</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>no value but {value:g}</source>
      <translation>μόνο η τιμή {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>1 year of values</source>
      <translation>1 έτος τιμών</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>{years} years of values</source>
      <translation>{years} έτη τιμών</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>the same in every year</source>
      <translation>ίδιες τιμές κάθε έτος</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>nothing above the wet threshold</source>
      <translation>τίποτε πάνω από το κατώφλι υγρού βήματος</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>At least {least_years} years of values that vary are needed, and {advised_years} advised. A week or month counts if {completeness:.0%} of it is known.</source>
      <translation>Χρειάζονται τουλάχιστον {least_years} έτη τιμών που μεταβάλλονται, και συνιστώνται {advised_years}. Μια εβδομάδα ή ένας μήνας μετρά αν είναι γνωστό το {completeness:.0%} της διάρκειας.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>No station can be fitted: {unusable}. {needed} Give a longer or fuller record.</source>
      <translation>Η προσαρμογή δεν είναι δυνατή σε κανέναν σταθμό: {unusable}. {needed} Δώστε μακρύτερο ή πληρέστερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These stations cannot be fitted, and are set aside: {unusable}. {needed}</source>
      <translation>Αυτοί οι σταθμοί δεν επιδέχονται προσαρμογή και εξαιρούνται: {unusable}. {needed}</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>The series has {stations:,} stations, and {most} can be generated together by the {period_name}. Select fewer, or use the copula generator.</source>
      <translation>Η χρονοσειρά έχει {stations:,} σταθμούς, ενώ με βήμα «{period_name}» παράγονται μαζί έως {most}. Επιλέξτε λιγότερους ή χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These periods were observed in fewer than {least_in_period} years, and stay empty: {places}. Fill the gaps of the record first.</source>
      <translation>Αυτές οι περίοδοι παρατηρήθηκαν σε λιγότερα από {least_in_period} έτη και μένουν κενές: {places}. Συμπληρώστε πρώτα τα κενά του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/record.py" />
      <source>These stations have fewer than {advised_years} years: {names}. The synthetic series copies the chance features of those years, and the spread of {fewest} values has a standard error of at least {error:.0f}%. Do not size a structure on it.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερα από {advised_years} έτη: {names}. Η συνθετική χρονοσειρά αντιγράφει τα τυχαία χαρακτηριστικά αυτών των ετών, και η μεταβλητότητα {fewest} τιμών έχει τυπικό σφάλμα τουλάχιστον {error:.0f}%. Μη διαστασιολογήσετε έργο με αυτήν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/nonparametric/simulation.py" />
      <source>Every {block_years:,} years are made to have the record's means, spreads and correlations, so realisations of {years:,} years differ too little in those. Their droughts do differ.</source>
      <translation>Κάθε {block_years:,} έτη παράγονται ώστε να έχουν τις μέσες τιμές, τις μεταβλητότητες και τις συσχετίσεις του δείγματος, οπότε οι πραγματοποιήσεις {years:,} ετών διαφέρουν σε αυτά λιγότερο από όσο πρέπει. Οι ξηρασίες τους όμως διαφέρουν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series has a step of {step}, but daily totals are needed. Make them with 'Aggregate series' from shorter steps, or with 'Disaggregate series' from longer ones.</source>
      <translation>Η χρονοσειρά έχει βήμα {step}, αλλά χρειάζονται ημερήσια ύψη. Υπολογίστε τα με τη «Συνάθροιση χρονοσειρών» από μικρότερα βήματα ή με τον «Επιμερισμό χρονοσειρών» από μεγαλύτερα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series has {count:,} stations, and {most_stations:,} can be split together. Select those of one region.</source>
      <translation>Η χρονοσειρά έχει {count:,} σταθμούς, ενώ μαζί επιμερίζονται έως {most_stations:,}. Επιλέξτε τους σταθμούς μίας περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>A day cannot be split into steps of {step}. Choose a step from {shortest} to 12h that fits into a day, such as 10min, 1h or 3h.</source>
      <translation>Η ημέρα δεν επιμερίζεται σε βήματα {step}. Επιλέξτε βήμα από {shortest} έως 12h που διαιρεί την ημέρα, π.χ. 10min, 1h ή 3h.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The result is not calibrated: it rests on how rain falls in the Netherlands, England and Germany. Its annual maxima were a fifth off on average in other temperate regions, and at worst 40%. Where rain comes in thunderstorms they will be too low. For design, give a fine series of the region.</source>
      <translation>Το αποτέλεσμα δεν είναι βαθμονομημένο: βασίζεται στο πώς βρέχει στην Ολλανδία, την Αγγλία και τη Γερμανία. Σε άλλες εύκρατες περιοχές τα ετήσια μέγιστά του απέκλιναν κατά ένα πέμπτο κατά μέσο όρο, και έως 40%. Όπου η βροχή πέφτει με καταιγίδες θα υποεκτιμώνται. Για σχεδιασμό, δώστε λεπτή χρονοσειρά της περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Check them against local design depths</source>
      <translation>Συγκρίνετέ τα με τα τοπικά ύψη βροχής σχεδιασμού</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Give a fine series</source>
      <translation>Δώστε λεπτή χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>Daily totals say little of steps of {step}. Even with a fine series, annual maxima over minutes have been from a third too low to twice too high. {remedy}.</source>
      <translation>Τα ημερήσια ύψη λίγα δείχνουν για βήματα {step}. Ακόμη και με λεπτή χρονοσειρά, τα ετήσια μέγιστα διάρκειας λεπτών έχουν βγει από ένα τρίτο μικρότερα έως διπλάσια των πραγματικών. {remedy}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>These stations vary too little or too slowly to be daily rain: {names}. Remove them, or use 'Disaggregate series' for other variables.</source>
      <translation>Αυτοί οι σταθμοί μεταβάλλονται πολύ λίγο ή πολύ αργά για ημερήσια βροχή: {names}. Αφαιρέστε τους ή χρησιμοποιήστε τον «Επιμερισμό χρονοσειρών» για άλλες μεταβλητές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>These stations are almost never dry, or change very slowly: {names}. The method is made for gauges. If this is the output of a model, first set its drizzle to zero.</source>
      <translation>Αυτοί οι σταθμοί δεν είναι σχεδόν ποτέ ξηροί ή μεταβάλλονται πολύ αργά: {names}. Η μέθοδος είναι φτιαγμένη για βροχόμετρα. Αν πρόκειται για έξοδο μοντέλου, μηδενίστε πρώτα το ψιλόβροχο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>One value rules the calibration on the fine gauge {name}: {most:g} on {time}. Blank it if it is wrong.</source>
      <translation>Μία τιμή καθορίζει τη βαθμονόμηση στον σταθμό λεπτού βήματος {name}: {most:g} στις {time}. Απαλείψτε την αν είναι λάθος.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The fine gauge {name} has {longest:,.0f} days in a row with no rain. If it was out of order, blank those zeros: they bend the calibration.</source>
      <translation>Ο σταθμός λεπτού βήματος {name} έχει {longest:,.0f} συνεχόμενες ημέρες χωρίς βροχή. Αν ήταν εκτός λειτουργίας, απαλείψτε αυτά τα μηδενικά: αλλοιώνουν τη βαθμονόμηση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The mean wet day has {mean:.3g} in the series and {other_mean:.3g} at the fine gauges. Check that both hold totals in the same unit, and are of the same climate.</source>
      <translation>Η μέση υγρή ημέρα έχει {mean:.3g} στη χρονοσειρά και {other_mean:.3g} στους σταθμούς λεπτού βήματος. Ελέγξτε ότι και τα δύο είναι ύψη στην ίδια μονάδα και αφορούν το ίδιο κλίμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/checks.py" />
      <source>The series' least totals are about {low:.2g}, and the fine gauges' {other_low:.2g}. If it leaves out light rain, its dry steps will be too many and its peaks may be too low.</source>
      <translation>Τα μικρότερα ύψη της χρονοσειράς είναι περίπου {low:.2g} και των σταθμών λεπτού βήματος {other_low:.2g}. Αν η χρονοσειρά παραλείπει την ασθενή βροχή, τα ξηρά βήματά της θα υπερεκτιμώνται και οι αιχμές της ίσως υποεκτιμώνται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>{least_wet_totals} days of rain with no gap in them</source>
      <translation>{least_wet_totals} ημέρες βροχής χωρίς κενό μέσα τους</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine gauges have under {least_wet_totals} wet days in some seasons, and {count:,} in all. Those seasons are calibrated as the others, and only in part.</source>
      <translation>Οι σταθμοί λεπτού βήματος έχουν λιγότερες από {least_wet_totals} υγρές ημέρες σε ορισμένες εποχές, και {count:,} συνολικά. Οι εποχές αυτές βαθμονομούνται όπως οι άλλες, και μόνο εν μέρει.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series has a step of {own}. Give one whose step is shorter than a day and fits into it, and best into {step} too.</source>
      <translation>Η λεπτή χρονοσειρά έχει βήμα {own}. Δώστε μία με βήμα μικρότερο της ημέρας που να τη διαιρεί, και κατά προτίμηση να διαιρεί και το {step}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series is too short: a gauge needs {need}, and the best has {wet}. Give a longer record with its dry steps as zeros, or leave the fine series out.</source>
      <translation>Η λεπτή χρονοσειρά είναι πολύ μικρή: ένας σταθμός χρειάζεται {need}, ενώ ο καλύτερος έχει {wet}. Δώστε μακρύτερο δείγμα με τα ξηρά βήματα ως μηδενικά ή παραλείψτε τη λεπτή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>Fine gauges that were not used: {names}. Each needs {need}.</source>
      <translation>Σταθμοί λεπτού βήματος που δεν χρησιμοποιήθηκαν: {names}. Καθένας χρειάζεται {need}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine series gives no totals over {step}, so it calibrates down to {other_step} only. The rest of the way is not calibrated, and its annual maxima may be far off.</source>
      <translation>Η λεπτή χρονοσειρά δεν δίνει ύψη διάρκειας {step}, οπότε βαθμονομεί μόνο έως το {other_step}. Οι μικρότερες διάρκειες δεν είναι βαθμονομημένες και τα ετήσια μέγιστά τους μπορεί να αποκλίνουν πολύ.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/climate.py" />
      <source>The fine gauges multiply the variance by {factor:.2g}, which is unusual in a temperate climate. Check that their steps are true ones, and not longer totals that were spread out or put in one step.</source>
      <translation>Οι σταθμοί λεπτού βήματος πολλαπλασιάζουν τη διασπορά επί {factor:.2g}, κάτι ασυνήθιστο σε εύκρατο κλίμα. Ελέγξτε ότι τα βήματά τους είναι πραγματικά και όχι αθροίσματα μεγαλύτερης διάρκειας που κατανεμήθηκαν ή μπήκαν σε ένα βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>series</source>
      <translation>χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>fine series</source>
      <translation>λεπτή χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>These stations have under {least_wet} wet days or no two days in a row, and borrow the storms of the other stations: {names}.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερες από {least_wet} υγρές ημέρες ή δεν έχουν δύο συνεχόμενες ημέρες, και δανείζονται τις καταιγίδες των άλλων σταθμών: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>These stations have under {least_wet} wet days or no two days in a row, and borrow the storms of the fine gauges: {names}.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερες από {least_wet} υγρές ημέρες ή δεν έχουν δύο συνεχόμενες ημέρες, και δανείζονται τις καταιγίδες των σταθμών λεπτού βήματος: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>No station has {least_wet} wet days, with some days in a row; the wettest has {most}. Give a longer record, or a fine series to take the storms from.</source>
      <translation>Κανένας σταθμός δεν έχει {least_wet} υγρές ημέρες και κάποιες συνεχόμενες ημέρες· ο υγρότερος έχει {most}. Δώστε μακρύτερο δείγμα ή λεπτή χρονοσειρά από την οποία θα ληφθούν οι καταιγίδες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/model.py" />
      <source>The storms miss the downscaled wet share or variance by over {notable_miss:.0%} in some season at these stations: {names}. Compare the two in the report.</source>
      <translation>Οι καταιγίδες αποκλίνουν πάνω από {notable_miss:.0%} από το καταβιβασμένο ποσοστό υγρών βημάτων ή τη διασπορά σε κάποια εποχή, σε αυτούς τους σταθμούς: {names}. Συγκρίνετέ τα στην έκθεση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>The day cannot start at hour {hour:g} ({names}). Give hours from -24 to 24, such as 8.5 for 08:30.</source>
      <translation>Η ημέρα δεν μπορεί να αρχίζει την ώρα {hour:g} ({names}). Δώστε ώρες από -24 έως 24, π.χ. 8.5 για 08:30.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>The days of {station} start at {hour} and those of {other} at {other_hour}, so they cannot share steps of {step}. Choose a shorter step, or split these stations separately.</source>
      <translation>Οι ημέρες του σταθμού {station} αρχίζουν στις {hour} και του {other} στις {other_hour}, οπότε δεν μπορούν να έχουν κοινά βήματα {step}. Επιλέξτε μικρότερο βήμα ή επιμερίστε τους σταθμούς αυτούς χωριστά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>the day before its date</source>
      <translation>της παραμονής της ημερομηνίας του</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>its date</source>
      <translation>της ημερομηνίας του</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>the day after its date</source>
      <translation>της επομένης της ημερομηνίας του</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>Each total at {stations} is of the 24 hours from {hour} on {date}.</source>
      <translation>Κάθε ύψος στους σταθμούς {stations} αφορά τις 24 ώρες από τις {hour} {date}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/reading.py" />
      <source>Each total is of the 24 hours from {hour} on {date}.</source>
      <translation>Κάθε ύψος αφορά τις 24 ώρες από τις {hour} {date}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>With no station layer, each gauge gets its rain at hours of its own. Sums over gauges then have too low peaks. Give the stations to relate them.</source>
      <translation>Χωρίς επίπεδο σταθμών, σε κάθε σταθμό βρέχει σε δικές του ώρες. Τα αθροίσματα των σταθμών τότε υποεκτιμούν τις αιχμές. Δώστε τους σταθμούς για να συσχετιστούν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>Some stations lie at the same point, and so rain at nearly the same hours. Check the layer.</source>
      <translation>Ορισμένοι σταθμοί βρίσκονται στο ίδιο σημείο, οπότε έχουν βροχή σχεδόν τις ίδιες ώρες. Ελέγξτε το επίπεδο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>No two stations have enough days in common to tell how far storms reach, so the correlation of days is taken to fall by e in {assumed_length:g} km.</source>
      <translation>Κανένα ζεύγος σταθμών δεν έχει αρκετές κοινές ημέρες για να φανεί η έκταση των καταιγίδων, οπότε η συσχέτιση των ημερών θεωρείται ότι μειώνεται e φορές σε {assumed_length:g} km.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>Gauges with no point in the station layer get their rain at hours of their own.</source>
      <translation>Στους σταθμούς χωρίς σημείο στο επίπεδο σταθμών βρέχει σε δικές τους ώρες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/rain/timing.py" />
      <source>No two gauges are read at about the same hour, so their days understate how far storms reach. Sums over gauges will have too low peaks.</source>
      <translation>Δεν υπάρχουν δύο βροχόμετρα που να διαβάζονται περίπου την ίδια ώρα, οπότε οι ημέρες τους υποεκτιμούν την έκταση των καταιγίδων. Τα αθροίσματα των σταθμών θα υποεκτιμούν τις αιχμές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} has no value in {names}. What is generated there is a guess.</source>
      <translation>Ο σταθμός {name} δεν έχει τιμή στα διαστήματα: {names}. Ό,τι παράγεται εκεί είναι εικασία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} spans under two years, so no annual cycle was fitted. The series has no seasons, and takes those of the record for persistence.</source>
      <translation>Ο σταθμός {name} καλύπτει λιγότερο από δύο έτη, οπότε δεν προσαρμόστηκε ετήσιος κύκλος. Η χρονοσειρά δεν έχει εποχές και εκλαμβάνει εκείνες του δείγματος ως εμμονή.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{station} has values for {years:.2g} years only. How much wet and dry years differ is extrapolated from shorter scales, so do not size a reservoir on it.</source>
      <translation>Ο σταθμός {station} έχει τιμές μόνο για {years:.2g} έτη. Το πόσο διαφέρουν τα υγρά από τα ξηρά έτη προεκβάλλεται από μικρότερες κλίμακες, γι’ αυτό μη διαστασιολογήσετε ταμιευτήρα με αυτόν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{place}, far beyond its other values. The spread, skewness and kurtosis rest on that, and such values will recur. If it is an error, blank it and run again.</source>
      <translation>{place}, πολύ πέρα από τις άλλες τιμές του. Η μεταβλητότητα, η ασυμμετρία και η κύρτωση βασίζονται σε αυτήν, και τέτοιες τιμές θα επανεμφανίζονται. Αν είναι σφάλμα, απαλείψτε την και εκτελέστε ξανά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>With this persistence, {length:,} steps show about {shown:.0%} of the standard deviation. The rest lies between the means of realisations, so use an ensemble.</source>
      <translation>Με αυτή την εμμονή, {length:,} βήματα δείχνουν περίπου το {shown:.0%} της τυπικής απόκλισης. Το υπόλοιπο βρίσκεται στις διαφορές των μέσων τιμών των πραγματοποιήσεων, γι’ αυτό χρησιμοποιήστε δέσμη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The standard deviation is so small beside the mean that the table's seven digits round it. Generate with a mean of 0, and add the mean afterwards.</source>
      <translation>Η τυπική απόκλιση είναι τόσο μικρή σε σχέση με τη μέση τιμή, που χάνεται στη στρογγύλευση των επτά ψηφίων του πίνακα. Παραγάγετε με μέση τιμή 0 και προσθέστε τη μέση τιμή μετά.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The spread of {name} in a long series is {widening:.0%} above the record's, since a persistent record of this length shows only a part of it. That rests on the fitted dependence ({model}, Hurst coefficient {hurst:.2f}), which is uncertain.</source>
      <translation>Η μεταβλητότητα του σταθμού {name} σε μακρά χρονοσειρά είναι {widening:.0%} μεγαλύτερη από του δείγματος, αφού ένα δείγμα με εμμονή και αυτό το μήκος δείχνει μόνο μέρος της. Αυτό βασίζεται στην προσαρμοσμένη εξάρτηση ({model}, συντελεστής Hurst {hurst:.2f}), που είναι αβέβαιη.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The record is too short to prove such thin tails, which would cut off rare highs and lows.</source>
      <translation>Το δείγμα είναι πολύ μικρό για να τεκμηριώσει τόσο λεπτές ουρές, που θα έκοβαν τις σπάνιες υψηλές και χαμηλές τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>No moving average with its dependence and skewness ({skewness:.3g}) has so little.</source>
      <translation>Κανένας κινούμενος μέσος με τη δική του εξάρτηση και ασυμμετρία ({skewness:.3g}) δεν έχει τόσο μικρή.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>The kurtosis of {name} was raised from {kurtosis:.3g} to {used_kurtosis:.3g}. {reason}</source>
      <translation>Η κύρτωση του σταθμού {name} αυξήθηκε από {kurtosis:.3g} σε {used_kurtosis:.3g}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/cautions.py" />
      <source>{name} rises fast and falls slowly: {falls:.0%} of its changes are falls. A symmetric moving average rises and falls alike, so do not route its floods or study its recessions.</source>
      <translation>Ο σταθμός {name} ανεβαίνει γρήγορα και πέφτει αργά: το {falls:.0%} των μεταβολών του είναι πτώσεις. Ο συμμετρικός κινούμενος μέσος ανεβαίνει και πέφτει όμοια, γι’ αυτό μη διοδεύσετε τις πλημμύρες του και μη μελετήσετε τη στείρευσή του.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} repeats one cycle exactly, so nothing in it is random.</source>
      <translation>Ο σταθμός {name} επαναλαμβάνει ακριβώς έναν κύκλο, οπότε δεν έχει τίποτε τυχαίο.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} is unbounded, so its negative values cannot be {negatives}. Set the treatment of negative values to automatic.</source>
      <translation>Η μεταβλητή του σταθμού {name} είναι μη φραγμένη, οπότε οι αρνητικές τιμές της δεν γίνεται να {negatives}. Θέστε τον χειρισμό των αρνητικών τιμών στο «Αυτόματα».</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/column_fit.py" />
      <source>{name} has {count:,} values, and the {parameters} parameters of {names} dependence need {needed:,}. Choose fewer models of dependence, or none.</source>
      <translation>Ο σταθμός {name} έχει {count:,} τιμές, ενώ οι {parameters} παράμετροι της εξάρτησης {names} χρειάζονται {needed:,}. Επιλέξτε λιγότερα μοντέλα εξάρτησης ή κανένα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>The columns are generated independently of each other: their droughts and floods do not coincide, so do not add them up. To keep their correlation, use the copula generator.</source>
      <translation>Οι στήλες παράγονται ανεξάρτητα μεταξύ τους: οι ξηρασίες και οι πλημμύρες τους δεν συμπίπτουν, γι’ αυτό μην τις αθροίζετε. Για να διατηρηθεί η συσχέτισή τους, χρησιμοποιήστε τη γεννήτρια copula.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>No column can be fitted: {faults}. Give a longer record.</source>
      <translation>Η προσαρμογή δεν είναι δυνατή σε καμία στήλη: {faults}. Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/fitting.py" />
      <source>These columns cannot be fitted, and are left out: {faults}.</source>
      <translation>Αυτές οι στήλες δεν επιδέχονται προσαρμογή και παραλείπονται: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>kept</source>
      <translation>διατηρούνται</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>set to zero</source>
      <translation>μηδενίζονται</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>avoided by reshaping</source>
      <translation>αποφεύγονται με αναμόρφωση</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>mean {mean:.4g}, standard deviation {deviation:.4g}, skewness {skewness:.3g} and kurtosis {kurtosis:.3g}</source>
      <translation>μέση τιμή {mean:.4g}, τυπική απόκλιση {deviation:.4g}, ασυμμετρία {skewness:.3g} και κύρτωση {kurtosis:.3g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>{name}: {moments}; {model} dependence with a Hurst coefficient of {hurst:.2f}; {noise} noise.</source>
      <translation>{name}: {moments}· εξάρτηση {model} με συντελεστή Hurst {hurst:.2f}· θόρυβος {noise}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/model.py" />
      <source>{moments} with the cycles removed</source>
      <translation>{moments} μετά την αφαίρεση των κύκλων</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>normal</source>
      <translation>κανονικός</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>normal-inverse-Gaussian</source>
      <translation>κανονικός-αντίστροφος γκαουσιανός</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>maximum-entropy</source>
      <translation>μέγιστης εντροπίας</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/noise.py" />
      <source>No white noise has the skewness {skewness:.4g} and the kurtosis {kurtosis:.4g} that this series would need. Ask for a larger kurtosis or a smaller skewness.</source>
      <translation>Κανένας λευκός θόρυβος δεν έχει την ασυμμετρία {skewness:.4g} και την κύρτωση {kurtosis:.4g} που θα χρειαζόταν αυτή η χρονοσειρά. Ζητήστε μεγαλύτερη κύρτωση ή μικρότερη ασυμμετρία.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>{name}: of {count:,} trial values, {percent:g}% fell below zero.</source>
      <translation>{name}: από {count:,} δοκιμαστικές τιμές, το {percent:g}% έπεσε κάτω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>{name}: of {count:,} trial values, none fell below zero.</source>
      <translation>{name}: από {count:,} δοκιμαστικές τιμές, καμία δεν έπεσε κάτω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>If the variable cannot be negative, choose to set them to zero.</source>
      <translation>Αν η μεταβλητή δεν μπορεί να είναι αρνητική, επιλέξτε τον μηδενισμό τους.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Negative values are kept.</source>
      <translation>Οι αρνητικές τιμές διατηρούνται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>The values are bent onto the record's own distribution, so none is negative.</source>
      <translation>Οι τιμές αναμορφώνονται κατά την κατανομή του δείγματος, οπότε καμία δεν είναι αρνητική.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Values below {floor:g} are set to zero.</source>
      <translation>Οι τιμές κάτω από {floor:g} μηδενίζονται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Negative values are set to zero.</source>
      <translation>Οι αρνητικές τιμές μηδενίζονται.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>correlation between steps</source>
      <translation>συσχέτιση μεταξύ βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>standard deviation of means over {block} steps</source>
      <translation>τυπική απόκλιση των μέσων τιμών {block} βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>a {statistic} of {new:.4g} ({old:.4g})</source>
      <translation>{statistic} {new:.4g} ({old:.4g})</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>Beside the record's, that gives {statistics}.</source>
      <translation>Με τις τιμές του δείγματος σε παρένθεση, προκύπτουν: {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>the {statistic} from {old:.4g} to {new:.4g}</source>
      <translation>{statistic} από {old:.4g} σε {new:.4g}</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>That moves {statistics}.</source>
      <translation>Έτσι αλλάζουν: {statistics}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/outcome.py" />
      <source>The moving average falls below zero at {names}, and its values were changed. The log and the report give the cost.</source>
      <translation>Ο κινούμενος μέσος πέφτει κάτω από το μηδέν στους σταθμούς {names} και οι τιμές του τροποποιήθηκαν. Η καταγραφή και η έκθεση δίνουν το τίμημα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/pareto.py" />
      <source>With a tail exponent of {tail:g} the Pareto–Burr–Feller distribution has no kurtosis. Give one above 4.</source>
      <translation>Με εκθέτη ουράς {tail:g} η κατανομή Pareto–Burr–Feller δεν έχει κύρτωση. Δώστε εκθέτη πάνω από 4.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>No process has exactly this {name} climacogram. The nearest has {added:.1%} more variance. Lower the fractal parameter or the time scale.</source>
      <translation>Καμία ανέλιξη δεν έχει ακριβώς αυτό το κλιμακόγραμμα {name}. Η πλησιέστερη έχει {added:.1%} μεγαλύτερη διασπορά. Μειώστε τη μορφοκλασματική παράμετρο ή τη χρονική κλίμακα.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>A skewness of {skewness:.4g} with a kurtosis of {kurtosis:.4g} is impossible for a moving average with this dependence.</source>
      <translation>Ασυμμετρία {skewness:.4g} με κύρτωση {kurtosis:.4g} είναι αδύνατη για κινούμενο μέσο με αυτή την εξάρτηση.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>With that skewness the kurtosis must be at least {least:g}; with that kurtosis the skewness must lie between {lowest:g} and {highest:g}.</source>
      <translation>Με αυτή την ασυμμετρία η κύρτωση πρέπει να είναι τουλάχιστον {least:g}· με αυτή την κύρτωση η ασυμμετρία πρέπει να είναι μεταξύ {lowest:g} και {highest:g}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>With that skewness the kurtosis must be at least {least:g}.</source>
      <translation>Με αυτή την ασυμμετρία η κύρτωση πρέπει να είναι τουλάχιστον {least:g}.</translation>
    </message>
    <message>
      <location filename="../engine/generate/sma/process.py" />
      <source>The kurtosis is counted so that a normal distribution has 3, and weaker dependence widens the range.</source>
      <translation>Η κύρτωση ορίζεται έτσι ώστε η κανονική κατανομή να έχει 3, και η ασθενέστερη εξάρτηση διευρύνει τα όρια.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{realisations:,} realisations of {count:,} steps at {stations:,} stations pass the limit of {most_synthetic_values:,} values. Ask for fewer or shorter ones.</source>
      <translation>{realisations:,} πραγματοποιήσεις {count:,} βημάτων σε {stations:,} σταθμούς υπερβαίνουν το όριο των {most_synthetic_values:,} τιμών. Ζητήστε λιγότερες ή μικρότερες.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{years:,} years from {start_year} would pass the year {last_year}. Ask for fewer years, and for more realisations.</source>
      <translation>{years:,} έτη από το {start_year} θα ξεπερνούσαν το έτος {last_year}. Ζητήστε λιγότερα έτη και περισσότερες πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../engine/generate/synthetic.py" />
      <source>{length:,} steps of {step} from {start_year} would pass the year {last_year}. Ask for at most {most:,}, and for more realisations.</source>
      <translation>{length:,} βήματα {step} από το {start_year} θα ξεπερνούσαν το έτος {last_year}. Ζητήστε το πολύ {most:,} και περισσότερες πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../engine/infill/agreement.py" />
      <source>{station} from {first} to {last} (against {other})</source>
      <translation>{station} από {first} έως {last} (έναντι του {other})</translation>
    </message>
    <message>
      <location filename="../engine/infill/agreement.py" />
      <source>In these gaps the filled level is further from a neighbour's than the record has ever been: {places}. A gauge nearby may have drifted or changed, and the values and their bounds may then be far off. Plot the neighbours for that time, and fill again without any that is odd.</source>
      <translation>Σε αυτά τα κενά το επίπεδο των συμπληρωμένων τιμών απέχει από ενός γείτονα περισσότερο από ποτέ στο δείγμα: {places}. Κάποιος κοντινός σταθμός ίσως απορρυθμίστηκε ή άλλαξε, και τότε οι τιμές και τα όριά τους μπορεί να αποκλίνουν πολύ. Σχεδιάστε τους γείτονες για εκείνο το διάστημα και συμπληρώστε ξανά χωρίς όποιον φαίνεται ύποπτος.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>1 value is filled</source>
      <translation>Συμπληρώνεται 1 τιμή</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>{count:,} values are filled</source>
      <translation>Συμπληρώνονται {count:,} τιμές</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>1 stays missing</source>
      <translation>1 εξακολουθεί να λείπει</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>{count:,} stay missing</source>
      <translation>{count:,} εξακολουθούν να λείπουν</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>estimate</source>
      <translation>εκτίμηση</translation>
    </message>
    <message>
      <location filename="../engine/infill/filled.py" />
      <source>The interval is {interval}. Give a probability, such as 0.9.</source>
      <translation>Το διάστημα είναι {interval}. Δώστε πιθανότητα, π.χ. 0.9.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>1 step</source>
      <translation>1 βήμα</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>{count:,} steps</source>
      <translation>{count:,} βήματα</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>At {steps} no station reports in some region of the network.</source>
      <translation>Σε {steps} κανένας σταθμός δεν έχει μέτρηση σε κάποια περιοχή του δικτύου.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>At {steps} no station reports.</source>
      <translation>Σε {steps} κανένας σταθμός δεν έχει μέτρηση.</translation>
    </message>
    <message>
      <location filename="../engine/infill/filling.py" />
      <source>Their values rest on the season and on the steps around them, and are far less certain than the cross-validation shows.</source>
      <translation>Οι τιμές τους βασίζονται στην εποχή και στα γειτονικά βήματα και είναι πολύ πιο αβέβαιες από όσο δείχνει η διασταυρούμενη επικύρωση.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>The {count:,} stations are fitted in {tiles} tiles, each with the stations around it.</source>
      <translation>Οι {count:,} σταθμοί προσαρμόζονται σε {tiles} υποπεριοχές, καθεμία μαζί με τους γύρω σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Cross-validation chose {family} marginals for each season, and a weight of {blend:g} for the distance model.</source>
      <translation>Η διασταυρούμενη επικύρωση επέλεξε περιθώριες κατανομές {family} για κάθε εποχή και βάρος {blend:g} για το μοντέλο απόστασης.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Cross-validation chose {family} marginals for the year, and a weight of {blend:g} for the distance model.</source>
      <translation>Η διασταυρούμενη επικύρωση επέλεξε περιθώριες κατανομές {family} για όλο το έτος και βάρος {blend:g} για το μοντέλο απόστασης.</translation>
    </message>
    <message>
      <location filename="../engine/infill/fitting.py" />
      <source>Intervals are widened {spread:g} times, so that they hold as many hidden values as they claim.</source>
      <translation>Τα διαστήματα διευρύνονται {spread:g} φορές, ώστε να περιέχουν όσες κρυμμένες τιμές δηλώνουν.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was never observed in {names}, so those months stay missing.</source>
      <translation>Ο σταθμός {target} δεν έχει καμία παρατήρηση τους μήνες {names}, οπότε αυτοί μένουν κενοί.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, but around {peaks} {name} passes all that it showed in that season while {target} reported. Those gaps are sampled, and not taken as dry. That season has no flood to copy, so the filled flow may be far too low.</source>
      <translation>Ο σταθμός {target} ήταν πάντα ξηρός τους μήνες {months}, αλλά γύρω στις {peaks} ο {name} ξεπερνά ό,τι έδειξε εκείνη την εποχή όσο μετρούσε ο {target}. Τα κενά αυτά συμπληρώνονται με δειγματοληψία και δεν θεωρούνται ξηρά. Η εποχή αυτή δεν έχει πλημμύρα προς αντιγραφή, οπότε η συμπληρωμένη παροχή μπορεί να υποεκτιμάται πολύ.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, so its gaps in that season are dry.</source>
      <translation>Ο σταθμός {target} ήταν πάντα ξηρός τους μήνες {months}, οπότε τα κενά του εκείνη την εποχή είναι ξηρά.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Station {target} was always dry in {months}, so its other gaps in that season are dry.</source>
      <translation>Ο σταθμός {target} ήταν πάντα ξηρός τους μήνες {months}, οπότε τα υπόλοιπα κενά του εκείνη την εποχή είναι ξηρά.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Only {shared:,} of the {own:,} values of station {target} are used, which is under a year, since a step is copied and cross-validated only if it also has a value of {auxiliaries}.</source>
      <translation>Χρησιμοποιούνται μόνο {shared:,} από τις {own:,} τιμές του σταθμού {target}, δηλαδή λιγότερο από ένα έτος, αφού ένα βήμα αντιγράφεται και επικυρώνεται μόνο αν έχει τιμή και στους σταθμούς {auxiliaries}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Only {shared:,} of the {own:,} values of station {target} are used, since a step is copied and cross-validated only if it also has a value of {auxiliaries}.</source>
      <translation>Χρησιμοποιούνται μόνο {shared:,} από τις {own:,} τιμές του σταθμού {target}, αφού ένα βήμα αντιγράφεται και επικυρώνεται μόνο αν έχει τιμή και στους σταθμούς {auxiliaries}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>The filled flow may be biased, and less certain than the skill and the bounds show. Name fewer auxiliaries, or ones with longer records.</source>
      <translation>Η συμπληρωμένη παροχή μπορεί να είναι μεροληπτική και πιο αβέβαιη από όσο δείχνουν η επίδοση και τα όρια. Ορίστε λιγότερους βοηθητικούς σταθμούς ή σταθμούς με μακρύτερα δείγματα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>A gap of station {target} probably holds a record flood, around {times}: {auxiliary} reaches {extreme:g}, and was never above {limit:g} while {target} reported. Direct Sampling gives no value above those observed, so the filled flow may be too low.</source>
      <translation>Ένα κενό του σταθμού {target} μάλλον περιέχει πλημμύρα ρεκόρ, γύρω στις {times}: ο {auxiliary} φτάνει το {extreme:g}, ενώ δεν ξεπέρασε ποτέ το {limit:g} όσο μετρούσε ο {target}. Η Άμεση Δειγματοληψία δεν δίνει τιμή πάνω από τις παρατηρημένες, οπότε η συμπληρωμένη παροχή μπορεί να υποεκτιμάται.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>A gap of station {target} probably holds a record low, around {times}: {auxiliary} reaches {extreme:g}, and was never below {limit:g} while {target} reported. Direct Sampling gives no value below those observed, so the filled flow may be too high.</source>
      <translation>Ένα κενό του σταθμού {target} μάλλον περιέχει ελάχιστο ρεκόρ, γύρω στις {times}: ο {auxiliary} φτάνει το {extreme:g}, ενώ δεν έπεσε ποτέ κάτω από το {limit:g} όσο μετρούσε ο {target}. Η Άμεση Δειγματοληψία δεν δίνει τιμή κάτω από τις παρατηρημένες, οπότε η συμπληρωμένη παροχή μπορεί να υπερεκτιμάται.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/cautions.py" />
      <source>Compare with 'Fill gaps from other stations', which can pass the record.</source>
      <translation>Συγκρίνετε με τη «Συμπλήρωση κενών από άλλους σταθμούς», που μπορεί να ξεπεράσει τα ακρότατα του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>The number of realisations is {count}. Ask for at least 1.</source>
      <translation>Το πλήθος των πραγματοποιήσεων είναι {count}. Ζητήστε τουλάχιστον 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>target</source>
      <translation>στόχος</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>auxiliary</source>
      <translation>βοηθητικός</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Station {target} is both target and auxiliary. Name another auxiliary.</source>
      <translation>Ο σταθμός {target} είναι και στόχος και βοηθητικός. Ορίστε άλλον βοηθητικό.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Station {target} {reason}, so there are no patterns to fill its gaps from.</source>
      <translation>Ο σταθμός {target} {reason}, οπότε δεν υπάρχουν μοτίβα για να συμπληρωθούν τα κενά του.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>Choose another station, or give a longer record.</source>
      <translation>Επιλέξτε άλλον σταθμό ή δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>They stay missing.</source>
      <translation>Μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/filling.py" />
      <source>There is no gap to fill. Check the target and the longest gap to fill.</source>
      <translation>Δεν υπάρχει κενό προς συμπλήρωση. Ελέγξτε τον στόχο και το μέγιστο κενό προς συμπλήρωση.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>The series has no station {names}, given as {role}. Choose from its ids: {ids}.</source>
      <translation>Η χρονοσειρά δεν έχει σταθμό {names}, που δόθηκε ως {role}. Επιλέξτε από τους κωδικούς της: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has {count} values, and at least {least_values} are needed</source>
      <translation>έχει {count} τιμές, ενώ χρειάζονται τουλάχιστον {least_values}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has no other value than {value:g}</source>
      <translation>δεν έχει άλλη τιμή από {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>Station {name} is not used as an auxiliary. At the steps of {names} it {reason}.</source>
      <translation>Ο σταθμός {name} δεν χρησιμοποιείται ως βοηθητικός. Στα βήματα των σταθμών {names} {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/gauges.py" />
      <source>has {count:,} values out of {steps:,}, so most of the record could not be copied, and it covers only {share:.0%} of the gaps</source>
      <translation>έχει {count:,} τιμές στις {steps:,}, οπότε το μεγαλύτερο μέρος του δείγματος δεν θα μπορούσε να αντιγραφεί, και καλύπτει μόνο το {share:.0%} των κενών</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The {name} of a search cannot be {value}. Give 0 or more.</source>
      <translation>Η παράμετρος {name} μιας αναζήτησης δεν μπορεί να είναι {value}. Δώστε 0 ή περισσότερο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The scanned fraction is {scanned}. Give one above 0 and at most 1.</source>
      <translation>Το κλάσμα σάρωσης είναι {scanned}. Δώστε τιμή πάνω από 0 και το πολύ 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The recession window is {window} steps. Give at least 1.</source>
      <translation>Το παράθυρο στείρευσης είναι {window} βήματα. Δώστε τουλάχιστον 1.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/options.py" />
      <source>The least rise or fall is {change}. Give 0 or more.</source>
      <translation>Η ελάχιστη άνοδος ή πτώση είναι {change}. Δώστε 0 ή περισσότερο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>No other gauge helps with the gaps of station {target}, so it is filled alone.</source>
      <translation>Κανένας άλλος σταθμός δεν βοηθά στα κενά του σταθμού {target}, οπότε συμπληρώνεται μόνος του.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>Station {target} is filled from {names}.</source>
      <translation>Ο σταθμός {target} συμπληρώνεται από: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>its own record alone</source>
      <translation>μόνο το δικό του δείγμα</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>To save time, {share:.2%} of the record of station {target} is scanned for each value, and not the published {scanned:.0%}. Set the scanned fraction to search more.</source>
      <translation>Για οικονομία χρόνου, για κάθε τιμή σαρώνεται το {share:.2%} του δείγματος του σταθμού {target} και όχι το δημοσιευμένο {scanned:.0%}. Ορίστε το κλάσμα σάρωσης για ευρύτερη αναζήτηση.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>Station {target} has a gap of {longest:,} steps, but its record lets only {tried:,} be hidden in a row. That gap may be less certain than the skill and the bounds show.</source>
      <translation>Ο σταθμός {target} έχει κενό {longest:,} βημάτων, αλλά το δείγμα του επιτρέπει την απόκρυψη μόνο {tried:,} συνεχόμενων. Το κενό αυτό μπορεί να είναι πιο αβέβαιο από όσο δείχνουν η επίδοση και τα όρια.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>{efficiency:.2f} for a length of {lengths}</source>
      <translation>{efficiency:.2f} για μήκος {lengths}</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>At station {target} hidden runs were filled with a low efficiency: {found}. In such gaps the realisations are possible hydrographs, but do not show when the floods came. Use the ensemble, or add a gauge on the same river.</source>
      <translation>Στον σταθμό {target} οι κρυμμένες ακολουθίες συμπληρώθηκαν με χαμηλή αποτελεσματικότητα: {found}. Σε τέτοια κενά οι πραγματοποιήσεις είναι πιθανά υδρογραφήματα, αλλά δεν δείχνουν πότε ήρθαν οι πλημμύρες. Χρησιμοποιήστε τη δέσμη ή προσθέστε σταθμό στο ίδιο ποτάμι.</translation>
    </message>
    <message>
      <location filename="../engine/infill/sampling/river.py" />
      <source>At station {target} a straight line came closer to the hidden values than the mean of the realisations, in runs of length {names}. The mean of a few realisations is noisy. Ask for more realisations, or see 'Compare ways of filling gaps'.</source>
      <translation>Στον σταθμό {target} μια ευθεία πλησίασε τις κρυμμένες τιμές περισσότερο από τη μέση τιμή των πραγματοποιήσεων, σε ακολουθίες μήκους {names}. Η μέση τιμή λίγων πραγματοποιήσεων έχει θόρυβο. Ζητήστε περισσότερες ή δείτε τη «Σύγκριση μεθόδων συμπλήρωσης».</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are short for their persistence, so long gaps may be biased by more than the intervals show</source>
      <translation>Αυτά τα δείγματα είναι μικρά για την εμμονή τους, οπότε τα μεγάλα κενά μπορεί να έχουν μεροληψία μεγαλύτερη από όση δείχνουν τα διαστήματα</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records span under two years, which is too short to fit the seasons, so their gaps of months take no account of the time of year</source>
      <translation>Αυτά τα δείγματα καλύπτουν λιγότερο από δύο έτη, που δεν αρκούν για την προσαρμογή των εποχών, οπότε τα πολύμηνα κενά τους αγνοούν την εποχή του έτους</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have no two values in a row, so what happens between their values is a guess</source>
      <translation>Αυτά τα δείγματα δεν έχουν δύο συνεχόμενες τιμές, οπότε ό,τι συμβαίνει ανάμεσα στις τιμές τους είναι εικασία</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have no value in some quarter of the day, so their daily cycle there is a guess</source>
      <translation>Αυτά τα δείγματα δεν έχουν τιμή σε κάποιο τέταρτο της ημέρας, οπότε ο ημερήσιος κύκλος τους εκεί είναι εικασία</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are always zero at some hours of the day, which the model only comes near, so a few filled values there are above zero</source>
      <translation>Αυτά τα δείγματα είναι πάντα μηδέν ορισμένες ώρες της ημέρας, κάτι που το μοντέλο μόνο προσεγγίζει, οπότε λίγες συμπληρωμένες τιμές εκεί είναι πάνω από το μηδέν</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are mostly dry and finer than a day. Showers come out of dry spells more often than the model has it, so their gaps tend to get about a tenth too little in total</source>
      <translation>Αυτά τα δείγματα είναι κυρίως ξηρά και έχουν βήμα μικρότερο της ημέρας. Μπόρες ξεσπούν μέσα σε ξηρές περιόδους συχνότερα από όσο προβλέπει το μοντέλο, οπότε το σύνολο στα κενά τους τείνει να υποεκτιμάται κατά περίπου ένα δέκατο</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records are under ten years long, and their gaps of months add over a quarter to them. So few years show too little of the change between years, and the intervals and the totals of the ensemble are likely too narrow</source>
      <translation>Αυτά τα δείγματα έχουν λιγότερα από δέκα έτη και τα πολύμηνα κενά τους τα αυξάνουν πάνω από ένα τέταρτο. Τόσο λίγα έτη δεν δείχνουν αρκετά τη μεταβολή μεταξύ ετών, και τα διαστήματα και το εύρος των συνόλων της δέσμης είναι μάλλον στενότερα από όσο πρέπει</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records needed intervals over 1.5 times as wide as their model gives, so the model suits them poorly. Check the realisations</source>
      <translation>Αυτά τα δείγματα χρειάστηκαν διαστήματα πάνω από 1.5 φορά πλατύτερα από όσα δίνει το μοντέλο τους, άρα το μοντέλο δεν τους ταιριάζει καλά. Ελέγξτε τις πραγματοποιήσεις</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>These records have a few small negative values, and so are filled as unbounded. If they are flows, blank those values with 'Inspect series' so that no filled value is negative</source>
      <translation>Αυτά τα δείγματα έχουν λίγες μικρές αρνητικές τιμές και γι’ αυτό συμπληρώνονται ως μη φραγμένα. Αν είναι παροχές, απαλείψτε αυτές τις τιμές με τον «Έλεγχο χρονοσειρών», ώστε καμία συμπληρωμένη τιμή να μην είναι αρνητική</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/doubts.py" />
      <source>A straight line filled short hidden gaps of these records clearly better. Compare the methods with validateinfill</source>
      <translation>Μια ευθεία συμπλήρωσε σαφώς καλύτερα τα μικρά κρυμμένα κενά αυτών των δειγμάτων. Συγκρίνετε τις μεθόδους με το validateinfill</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/filling.py" />
      <source>Nothing was ever observed in these months, so they stay missing: {names}.</source>
      <translation>Σε αυτούς τους μήνες δεν υπάρχει καμία παρατήρηση, οπότε μένουν κενοί: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>No station can be fitted: {faults}. Give a longer record or lower the wet threshold.</source>
      <translation>Η προσαρμογή δεν είναι δυνατή σε κανέναν σταθμό: {faults}. Δώστε μακρύτερο δείγμα ή μειώστε το κατώφλι υγρού βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>These stations cannot be fitted, and are set aside: {faults}.</source>
      <translation>Αυτοί οι σταθμοί δεν επιδέχονται προσαρμογή και εξαιρούνται: {faults}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/fitting.py" />
      <source>The variable is taken to be {kind} at {names}.</source>
      <translation>Η μεταβλητή θεωρείται {kind} στους σταθμούς {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/model.py" />
      <source>The series has {count:,} steps, and {most_steps:,} can be filled from their own past and future. Split the record, or aggregate it to a longer step.</source>
      <translation>Η χρονοσειρά έχει {count:,} βήματα, ενώ έως {most_steps:,} μπορούν να συμπληρωθούν από το δικό τους παρελθόν και μέλλον. Χωρίστε το δείγμα ή συναθροίστε το σε μεγαλύτερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/single/options.py" />
      <source>correlation structure</source>
      <translation>δομή συσχέτισης</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No algorithm of Stochos was scored. Of the baselines, take '{method}'.</source>
      <translation>Κανένας αλγόριθμος του Stochos δεν βαθμολογήθηκε. Από τις μεθόδους αναφοράς, προτιμήστε τη μέθοδο «{method}».</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>For places with no gauge, run simulatesites or randomfields ('Random fields' below).</source>
      <translation>Για θέσεις χωρίς σταθμό, εκτελέστε το simulatesites ή το randomfields («Τυχαία πεδία» παρακάτω).</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>To fill this record, run the algorithm {name} ('{method}' below).</source>
      <translation>Για να συμπληρώσετε αυτό το δείγμα, εκτελέστε τον αλγόριθμο {name} («{method}» παρακάτω).</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No other method was scored.</source>
      <translation>Καμία άλλη μέθοδος δεν βαθμολογήθηκε.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its error is {gain} below that of the next best, '{rival}'.</source>
      <translation>Το σφάλμα της μεθόδου είναι κατά {gain} μικρότερο από της αμέσως καλύτερης, «{rival}».</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That is more than chance.</source>
      <translation>Αυτό δεν εξηγείται από την τύχη.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That may be chance.</source>
      <translation>Αυτό μπορεί να είναι τυχαίο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The baseline '{rival}' had an error {gain} lower, which is more than chance. Stochos has no tool that fills with it.</source>
      <translation>Η μέθοδος αναφοράς «{rival}» είχε σφάλμα κατά {gain} μικρότερο, κάτι που δεν εξηγείται από την τύχη. Το Stochos δεν έχει εργαλείο που να συμπληρώνει με αυτήν.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The baseline '{rival}' had an error {gain} lower, but that may be chance.</source>
      <translation>Η μέθοδος αναφοράς «{rival}» είχε σφάλμα κατά {gain} μικρότερο, αλλά αυτό μπορεί να είναι τυχαίο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The test does not prove it better than {methods}.</source>
      <translation>Η δοκιμή δεν αποδεικνύει ότι είναι καλύτερη από: {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>less than 1%</source>
      <translation>λιγότερο από 1%</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Expect a value to be off by {mae} on average, in the unit of the series, with a root mean square error (RMSE) of {rmse}.</source>
      <translation>Αναμένεται μια τιμή να αποκλίνει κατά {mae} κατά μέσο όρο, στη μονάδα της χρονοσειράς, με ρίζα μέσου τετραγωνικού σφάλματος (RMSE) {rmse}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>That is at a typical station: the RMSE runs from {least} to {most}.</source>
      <translation>Αυτό ισχύει για έναν τυπικό σταθμό: το RMSE κυμαίνεται από {least} έως {most}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>The efficiency (NSE) is {nse:.3f}, where 1 is perfect and the mean scores 0.</source>
      <translation>Η αποτελεσματικότητα (NSE) είναι {nse:.3f}, όπου το 1 είναι τέλειο και η μέση τιμή παίρνει 0.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>It gets {wet_hits:.0%} of wet steps and {dry_hits:.0%} of dry ones right.</source>
      <translation>Βρίσκει σωστά το {wet_hits:.0%} των υγρών βημάτων και το {dry_hits:.0%} των ξηρών.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>At {name} it was not scored.</source>
      <translation>Στον σταθμό {name} δεν βαθμολογήθηκε.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>At {name} its RMSE is {rmse}</source>
      <translation>Στον σταθμό {name} το RMSE της είναι {rmse}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Nearly all the missing values lie at {count} of the stations.</source>
      <translation>Σχεδόν όλες οι τιμές που λείπουν βρίσκονται σε {count} από τους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>In gaps of 1 step, {findings}.</source>
      <translation>Σε κενά 1 βήματος, {findings}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>In gaps of {lengths} steps, {findings}.</source>
      <translation>Σε κενά {lengths} βημάτων, {findings}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>No other method is clearly better at any of the gap lengths tested.</source>
      <translation>Καμία άλλη μέθοδος δεν είναι σαφώς καλύτερη σε κάποιο από τα μήκη κενού που δοκιμάστηκαν.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Too few values were hidden to tell for gaps of length {names}. If those matter, hide blocks of such a length.</source>
      <translation>Αποκρύφθηκαν πολύ λίγες τιμές για να βγει συμπέρασμα για κενά μήκους {names}. Αν αυτά έχουν σημασία, αποκρύψτε τμήματα τέτοιου μήκους.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>'{title}' has {gain} less error</source>
      <translation>η μέθοδος «{title}» έχει σφάλμα κατά {gain} μικρότερο</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>It gives no interval.</source>
      <translation>Δεν δίνει διάστημα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values.</source>
      <translation>Τα διαστήματα {interval:.0%} της μεθόδου περιείχαν το {coverage:.0%} των κρυμμένων τιμών.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, but too little was hidden to judge them.</source>
      <translation>Τα διαστήματα {interval:.0%} της μεθόδου περιείχαν το {coverage:.0%} των κρυμμένων τιμών, αλλά αποκρύφθηκαν πολύ λίγες για να κριθούν.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>Its {interval:.0%} intervals held {coverage:.0%} of the hidden values, and {cover_high:.0%} where the estimate was among the highest twentieth.</source>
      <translation>Τα διαστήματα {interval:.0%} της μεθόδου περιείχαν το {coverage:.0%} των κρυμμένων τιμών, και το {cover_high:.0%} όπου η εκτίμηση ήταν στο υψηλότερο ένα εικοστό.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They are too narrow: do not rely on them.</source>
      <translation>Είναι στενότερα από όσο πρέπει: μη βασιστείτε σε αυτά.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted for ordinary values, but are too narrow for high ones.</source>
      <translation>Είναι αξιόπιστα για τις συνήθεις τιμές, αλλά στενότερα από όσο πρέπει για τις υψηλές.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted; dry steps lift the first figure.</source>
      <translation>Είναι αξιόπιστα· τα ξηρά βήματα ανεβάζουν το πρώτο ποσοστό.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They are on the safe side, and wider than they need be.</source>
      <translation>Είναι υπέρ της ασφαλείας και πλατύτερα από όσο χρειάζεται.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/advice.py" />
      <source>They can be trusted.</source>
      <translation>Είναι αξιόπιστα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>1 value</source>
      <translation>1 τιμή</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>{count:,} values</source>
      <translation>{count:,} τιμές</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The scores rest on only {count} gauges, so they are rough.</source>
      <translation>Οι βαθμολογίες βασίζονται μόνο σε {count} σταθμούς, άρα είναι χονδρικές.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>1 separate gap</source>
      <translation>1 ξεχωριστό κενό</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>{count:,} separate gaps</source>
      <translation>{count:,} ξεχωριστά κενά</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Too little was hidden for firm scores: {values}, worth {gaps}. Raise the repeats or the share to hide.</source>
      <translation>Αποκρύφθηκαν πολύ λίγα για σταθερές βαθμολογίες: {values}, που ισοδυναμούν με {gaps}. Αυξήστε τις επαναλήψεις ή το ποσοστό απόκρυψης.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' is no closer to the truth than the mean for the month. Its estimates say little of what happened: use an ensemble, or add stations nearby.</source>
      <translation>Η μέθοδος «{method}» δεν πλησιάζει τις πραγματικές τιμές περισσότερο από τη μέση τιμή του μήνα. Οι εκτιμήσεις της λίγα δείχνουν για το τι συνέβη: χρησιμοποιήστε δέσμη ή προσθέστε κοντινούς σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' is hardly closer to the truth than the mean for the month. Its estimates say little of what happened: use an ensemble, or add stations nearby.</source>
      <translation>Η μέθοδος «{method}» πλησιάζει τις πραγματικές τιμές ελάχιστα περισσότερο από τη μέση τιμή του μήνα. Οι εκτιμήσεις της λίγα δείχνουν για το τι συνέβη: χρησιμοποιήστε δέσμη ή προσθέστε κοντινούς σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The total of the filled values came out {pbias:.0f}% too high.</source>
      <translation>Το σύνολο των συμπληρωμένων τιμών υπερεκτιμήθηκε κατά {pbias:.0f}%.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The total of the filled values came out {pbias:.0f}% too low.</source>
      <translation>Το σύνολο των συμπληρωμένων τιμών υποεκτιμήθηκε κατά {pbias:.0f}%.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The filled values came out {bias:.3g} too high on average.</source>
      <translation>Οι συμπληρωμένες τιμές υπερεκτιμήθηκαν κατά {bias:.3g} κατά μέσο όρο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The filled values came out {bias:.3g} too low on average.</source>
      <translation>Οι συμπληρωμένες τιμές υποεκτιμήθηκαν κατά {bias:.3g} κατά μέσο όρο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>At these stations the filled total was off by over {biased_station:.0f}%: {names}.</source>
      <translation>Σε αυτούς τους σταθμούς το συμπληρωμένο σύνολο απέκλινε πάνω από {biased_station:.0f}%: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The estimates flatten peaks: the value that one in a hundred exceeds is {made:.0%} too low. To size a structure, work on the ensemble.</source>
      <translation>Οι εκτιμήσεις εξομαλύνουν τις αιχμές: η τιμή την οποία υπερβαίνει η μία στις εκατό υποεκτιμάται κατά {made:.0%}. Για τη διαστασιολόγηση έργου, εργαστείτε με τη δέσμη.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>'{method}' (under 0.1%)</source>
      <translation>«{method}» (κάτω από 0.1%)</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Some hidden values were not filled by {names}. So that no method gains by skipping hard ones, the mean for the month was scored in their place.</source>
      <translation>Ορισμένες κρυμμένες τιμές δεν συμπληρώθηκαν από: {names}. Για να μην ωφεληθεί καμία μέθοδος παραλείποντας τις δύσκολες, στη θέση τους βαθμολογήθηκε η μέση τιμή του μήνα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>The methods are compared on {count} of the {by_station_count} stations ({names}), since {others} ran on only some. The scores by station cover the others too.</source>
      <translation>Οι μέθοδοι συγκρίνονται σε {count} από τους {by_station_count} σταθμούς ({names}), αφού οι εξής εκτελέστηκαν μόνο σε ορισμένους: {others}. Οι βαθμολογίες ανά σταθμό καλύπτουν και τους υπόλοιπους.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>Of the values that are really missing, {share:.0%} lie in gaps over twice as long as the longest run that was hidden ({steps}). There the errors may be larger, and the intervals may not hold.</source>
      <translation>Από τις τιμές που πράγματι λείπουν, το {share:.0%} βρίσκεται σε κενά υπερδιπλάσια της μακρύτερης ακολουθίας που αποκρύφθηκε ({steps}). Εκεί τα σφάλματα μπορεί να είναι μεγαλύτερα και τα διαστήματα να μην ισχύουν.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/cautions.py" />
      <source>At {share:.0%} of the values that are really missing, at most half as many stations report as was usual in the test. Expect larger errors there.</source>
      <translation>Στο {share:.0%} των τιμών που πράγματι λείπουν, έχουν μέτρηση το πολύ οι μισοί σταθμοί από όσους είχαν συνήθως στη δοκιμή. Εκεί αναμένονται μεγαλύτερα σφάλματα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>way of hiding</source>
      <translation>τρόπος απόκρυψης</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The share to hide is {share:.0%}. Give more than 0 and at most 50%.</source>
      <translation>Το ποσοστό απόκρυψης είναι {share:.0%}. Δώστε πάνω από 0 και το πολύ 50%.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The block length and the repeats must be at least 1. Raise them.</source>
      <translation>Το μήκος τμήματος και οι επαναλήψεις πρέπει να είναι τουλάχιστον 1. Αυξήστε τα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>Blocks of {block:,} steps are too long to hide {share:.0%} of this record, whose fullest station has {most:,} values. Choose shorter blocks or a larger share.</source>
      <translation>Τμήματα {block:,} βημάτων είναι πολύ μεγάλα για να αποκρυφθεί το {share:.0%} αυτού του δείγματος, του οποίου ο πληρέστερος σταθμός έχει {most:,} τιμές. Επιλέξτε μικρότερα τμήματα ή μεγαλύτερο ποσοστό.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The record has no gaps to copy, so runs of {lengths} steps were hidden.</source>
      <translation>Το δείγμα δεν έχει κενά προς μίμηση, οπότε αποκρύφθηκαν ακολουθίες {lengths} βημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The grid's shortest gaps have {steps} steps, and the fullest station has only {most:,} values. Hide blocks of a length that you choose.</source>
      <translation>Τα μικρότερα κενά του καννάβου έχουν {steps} βήματα, ενώ ο πληρέστερος σταθμός έχει μόνο {most:,} τιμές. Αποκρύψτε τμήματα με μήκος της επιλογής σας.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>{share:.0%} in gaps of {block:,}</source>
      <translation>{share:.0%} σε κενά των {block:,}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/hiding.py" />
      <source>The record is too short for these parts of the grid, which are left out: {names}.</source>
      <translation>Το δείγμα είναι πολύ μικρό για αυτά τα μέρη του καννάβου, που παραλείπονται: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>Nearest gauge</source>
      <translation>Πλησιέστερος σταθμός</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>method</source>
      <translation>μέθοδος</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>The method '{method}' needs at least two stations with values. Add a station to the series, or leave this method out.</source>
      <translation>Η μέθοδος «{method}» χρειάζεται τουλάχιστον δύο σταθμούς με τιμές. Προσθέστε σταθμό στη χρονοσειρά ή παραλείψτε αυτή τη μέθοδο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/methods.py" />
      <source>The method '{method}' needs the places of at least two stations. Give a station layer that has them, or leave this method out.</source>
      <translation>Η μέθοδος «{method}» χρειάζεται τις θέσεις τουλάχιστον δύο σταθμών. Δώστε επίπεδο σταθμών που τις έχει ή παραλείψτε αυτή τη μέθοδο.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The series has {count:,} stations, and {most_in_network:,} can be tested together. Select those of one region.</source>
      <translation>Η χρονοσειρά έχει {count:,} σταθμούς, ενώ μαζί δοκιμάζονται έως {most_in_network:,}. Επιλέξτε τους σταθμούς μίας περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The variable is taken to be {kind}.</source>
      <translation>Η μεταβλητή θεωρείται {kind}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{name} ({count} values, {least_to_hide} needed)</source>
      <translation>{name} ({count} τιμές, χρειάζονται {least_to_hide})</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{name} (no value but {value:g})</source>
      <translation>{name} (μόνο η τιμή {value:g})</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>No station can be tested: {names}. Give a longer record.</source>
      <translation>Κανένας σταθμός δεν μπορεί να δοκιμαστεί: {names}. Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>These stations cannot be tested, and are set aside: {names}.</source>
      <translation>Αυτοί οι σταθμοί δεν μπορούν να δοκιμαστούν και εξαιρούνται: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>To leave whole gauges out, at least {least_gauges} need values and a place; {count} have both. Give a station layer that has them, or hide in another way.</source>
      <translation>Για να εξαιρεθούν ολόκληροι σταθμοί, τουλάχιστον {least_gauges} πρέπει να έχουν τιμές και θέση· {count} έχουν και τα δύο. Δώστε επίπεδο σταθμών που τους περιέχει ή επιλέξτε άλλον τρόπο απόκρυψης.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>The chosen methods are not used: whole gauges are left out to test the fields.</source>
      <translation>Οι επιλεγμένες μέθοδοι δεν χρησιμοποιούνται: εξαιρούνται ολόκληροι σταθμοί για τον έλεγχο των πεδίων.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{count:,} hidden values pass the limit of {most_hidden:,}. Use fewer repeats, a smaller share or a shorter record.</source>
      <translation>{count:,} κρυμμένες τιμές υπερβαίνουν το όριο των {most_hidden:,}. Επιλέξτε λιγότερες επαναλήψεις, μικρότερο ποσοστό ή μικρότερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>{titles} cannot be tried: values were hidden only at stations with no place ({names}). Add those to the station layer.</source>
      <translation>Δεν μπορούν να δοκιμαστούν: {titles}. Τιμές αποκρύφθηκαν μόνο σε σταθμούς χωρίς θέση ({names}). Προσθέστε τους στο επίπεδο σταθμών.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>Direct Sampling is slow, so it is tried on {count} of the stations.</source>
      <translation>Η Άμεση Δειγματοληψία είναι αργή, οπότε δοκιμάζεται σε {count} από τους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>It could fill none of the hidden values.</source>
      <translation>Δεν μπόρεσε να συμπληρώσει καμία κρυμμένη τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}' failed on this record, and is left out. {reason}</source>
      <translation>Η μέθοδος «{method}» απέτυχε σε αυτό το δείγμα και παραλείπεται. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}' failed in {count} of {rounds} rounds, which count as not filled. {reason}</source>
      <translation>Η μέθοδος «{method}» απέτυχε σε {count} από {rounds} γύρους, που λογίζονται ως μη συμπληρωμένοι. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>'{method}', with values hidden: {text}</source>
      <translation>«{method}», με κρυμμένες τιμές: {text}</translation>
    </message>
    <message>
      <location filename="../engine/infill/validation/study.py" />
      <source>No method is left to score. {reason} Choose other methods.</source>
      <translation>Δεν μένει μέθοδος για βαθμολόγηση. {reason} Επιλέξτε άλλες μεθόδους.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/base.py" />
      <source>Values of {name} that are codes and not amounts became gaps: {count}.</source>
      <translation>Τιμές της μεταβλητής {name} που είναι κωδικοί και όχι ποσότητες έγιναν κενά: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>a total is dated on the day it ends, and was moved to its start, 09:00 local time the day before</source>
      <translation>το ύψος φέρει την ημερομηνία λήξης του και μεταφέρθηκε στην έναρξή του, 09:00 τοπική ώρα της προηγούμενης ημέρας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>It has no column of values. Get the file again.</source>
      <translation>Δεν έχει στήλη τιμών. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/bom.py" />
      <source>Values that the Bureau has not yet checked were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές που το Bureau δεν έχει ακόμη ελέγξει: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Cells with only a bound, such as &lt;31, became gaps: {count}.</source>
      <translation>Κελιά που έχουν μόνο όριο, όπως &lt;31, έγιναν κενά: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Values marked as estimated were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές που σημειώνονται ως εκτιμημένες: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Steps marked C or L, whose amount is unknown, were not taken as dry: {count}.</source>
      <translation>Βήματα με σήμανση C ή L, με άγνωστο ύψος, δεν θεωρήθηκαν ξηρά: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>in UTC</source>
      <translation>σε UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>in local standard time</source>
      <translation>σε τοπική χειμερινή ώρα</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>is not a time of day</source>
      <translation>δεν είναι ώρα της ημέρας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>is neither 1 for flow nor 2 for level</source>
      <translation>δεν είναι ούτε 1 για παροχή ούτε 2 για στάθμη</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>from part of a day</source>
      <translation>προερχόμενες από μέρος της ημέρας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>affected by ice</source>
      <translation>επηρεασμένες από πάγο</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>estimated</source>
      <translation>εκτιμημένες</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/canada.py" />
      <source>Values marked as {what} were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές που σημειώνονται ως {what}: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>Correct it, or get the file again.</source>
      <translation>Διορθώστε το ή κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a station id</source>
      <translation>δεν είναι κωδικός σταθμού</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a whole number, as this format's tenths must be</source>
      <translation>δεν είναι ακέραιος, όπως πρέπει να είναι τα δέκατα αυτής της μορφής</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a number</source>
      <translation>δεν είναι αριθμός</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a whole number from {least} to {most}</source>
      <translation>δεν είναι ακέραιος από {least} έως {most}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is not a time of the form {template}</source>
      <translation>δεν είναι χρόνος της μορφής {template}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>belongs to a date that does not exist</source>
      <translation>ανήκει σε ανύπαρκτη ημερομηνία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>is in a year in which nothing can have been observed</source>
      <translation>ανήκει σε έτος για το οποίο δεν μπορεί να υπάρχουν παρατηρήσεις</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/columns.py" />
      <source>Line {line}, column {column}: '{cell}' {cause}. {remedy}</source>
      <translation>Γραμμή {line}, στήλη {column}: το '{cell}' {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>precipitation</source>
      <translation>κατακρήμνιση</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>form of precipitation</source>
      <translation>μορφή κατακρήμνισης</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>air temperature</source>
      <translation>θερμοκρασία αέρα</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>maximum temperature</source>
      <translation>μέγιστη θερμοκρασία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>minimum temperature</source>
      <translation>ελάχιστη θερμοκρασία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>snow depth</source>
      <translation>ύψος χιονιού</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>sunshine</source>
      <translation>ηλιοφάνεια</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>mean wind speed</source>
      <translation>μέση ταχύτητα ανέμου</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>highest gust</source>
      <translation>μέγιστη ριπή</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>relative humidity</source>
      <translation>σχετική υγρασία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>pressure</source>
      <translation>πίεση</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>each value keeps its date, and precipitation runs from its morning to the next</source>
      <translation>κάθε τιμή κρατά την ημερομηνία της, και η κατακρήμνιση μετρά από το πρωί της έως το επόμενο</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>in UTC, or in CET where Metadaten_Parameter says so</source>
      <translation>σε UTC, ή σε CET όπου το δηλώνει το Metadaten_Parameter</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>in UTC (moved from CET before 2000)</source>
      <translation>σε UTC (με μετατροπή από CET πριν από το 2000)</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>Its rows cover runs of minutes, which are not read. Use the 10-minute product.</source>
      <translation>Οι γραμμές του καλύπτουν ακολουθίες λεπτών, που δεν διαβάζονται. Χρησιμοποιήστε το προϊόν των 10 λεπτών.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/dwd.py" />
      <source>ends a period of another length</source>
      <translation>κλείνει περίοδο άλλης διάρκειας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ecad.py" />
      <source>The header does not give the unit of {name}. Get the file again.</source>
      <translation>Η κεφαλίδα δεν δίνει τη μονάδα της μεταβλητής {name}. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ecad.py" />
      <source>The unit of {name}, '{unit}', is not known. Get the file again.</source>
      <translation>Η μονάδα της μεταβλητής {name}, '{unit}', είναι άγνωστη. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>each value keeps the date on which it was observed, at the station's own hour</source>
      <translation>κάθε τιμή κρατά την ημερομηνία παρατήρησής της, στην ώρα του κάθε σταθμού</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>mean temperature</source>
      <translation>μέση θερμοκρασία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>pan evaporation</source>
      <translation>εξάτμιση εξατμισιμέτρου</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>highest wind speed</source>
      <translation>μέγιστη ταχύτητα ανέμου</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>snowfall</source>
      <translation>χιονόπτωση</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>Days that GHCN marks as 'missing presumed zero' were kept as zero: {count}.</source>
      <translation>Ημέρες που το GHCN σημειώνει ως 'missing presumed zero' διατηρήθηκαν ως μηδέν: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>Line {row} does not hold the 31 days of a month. {remedy}</source>
      <translation>Η γραμμή {row} δεν περιέχει τις 31 ημέρες ενός μήνα. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>GHCN files with only whole numbers were taken to hold tenths: {count}.</source>
      <translation>Αρχεία GHCN με μόνο ακεραίους θεωρήθηκε ότι περιέχουν δέκατα: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/ghcn.py" />
      <source>GHCN files in the units of their order, metric or US, were not scaled: {count}.</source>
      <translation>Αρχεία GHCN στις μονάδες της παραγγελίας τους, μετρικές ή αμερικανικές, έμειναν χωρίς αναγωγή: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>mean monthly discharge</source>
      <translation>μέση μηνιαία παροχή</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>mean daily discharge</source>
      <translation>μέση ημερήσια παροχή</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>Months with no original value took the one GRDC calculated: {count}.</source>
      <translation>Μήνες χωρίς πρωτότυπη τιμή πήραν εκείνη που υπολόγισε το GRDC: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/grdc.py" />
      <source>Months that GRDC calculated from only some days were kept: {count}.</source>
      <translation>Διατηρήθηκαν μήνες που το GRDC υπολόγισε από ορισμένες μόνο ημέρες: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>{timing}, in UTC{offset}</source>
      <translation>{timing}, σε UTC{offset}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Values marked MISSING, made from part of their step, were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές με σήμανση MISSING, που προέκυψαν από μέρος του βήματός τους: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Values marked as infilled or estimated were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές που σημειώνονται ως συμπληρωμένες ή εκτιμημένες: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>stamps mark the start of a step</source>
      <translation>οι χρονοσφραγίδες δηλώνουν την αρχή του βήματος</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>The offset '{written}' is not minutes and months that suit the step. Correct it.</source>
      <translation>Η μετατόπιση '{written}' δεν είναι λεπτά και μήνες που ταιριάζουν στο βήμα. Διορθώστε την.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>a stamp plus the file's offset ends a step, and was moved to its start</source>
      <translation>η χρονοσφραγίδα συν τη μετατόπιση του αρχείου δηλώνει το τέλος του βήματος και μεταφέρθηκε στην αρχή του</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>each value keeps its month</source>
      <translation>κάθε τιμή κρατά τον μήνα της</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/hydrognomon.py" />
      <source>Files whose Location is not x, y and a known EPSG code have no point: {count}.</source>
      <translation>Αρχεία των οποίων το Location δεν είναι x, y και γνωστός κωδικός EPSG μένουν χωρίς σημείο: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/knmi.py" />
      <source>{timing}, in UTC</source>
      <translation>{timing}, σε UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/knmi.py" />
      <source>a total is dated on the day it ends, and was moved to its start, 08:00 UTC the day before</source>
      <translation>το ύψος φέρει την ημερομηνία λήξης του και μεταφέρθηκε στην έναρξή του, 08:00 UTC της προηγούμενης ημέρας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>temperature</source>
      <translation>θερμοκρασία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>potential evapotranspiration</source>
      <translation>δυνητική εξατμισοδιαπνοή</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>Its periods of ten days are of unequal length. Use the daily or monthly table.</source>
      <translation>Τα δεκαήμερά του έχουν άνιση διάρκεια. Χρησιμοποιήστε τον ημερήσιο ή τον μηνιαίο πίνακα.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>a total starts at 06:00 on its date, in UTC in mainland France</source>
      <translation>το ύψος αρχίζει στις 06:00 της ημερομηνίας του, σε UTC στη μητροπολιτική Γαλλία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/meteofrance.py" />
      <source>{timing}, in UTC in mainland France</source>
      <translation>{timing}, σε UTC στη μητροπολιτική Γαλλία</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>No variable holds series of stations, with a time in units such as 'days since 1990-01-01'. Choose a station file; grids are read by the algorithms for grids.</source>
      <translation>Καμία μεταβλητή δεν περιέχει χρονοσειρές σταθμών, με χρόνο σε μονάδες όπως 'days since 1990-01-01'. Επιλέξτε αρχείο σταθμών· οι κάνναβοι διαβάζονται από τους αλγορίθμους για καννάβους.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>The ids in {name} are repeated. Give each station its own.</source>
      <translation>Οι κωδικοί στη μεταβλητή {name} επαναλαμβάνονται. Δώστε σε κάθε σταθμό δικό του.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>Some values of {name} have no time or no station. Complete the file.</source>
      <translation>Ορισμένες τιμές της μεταβλητής {name} δεν έχουν χρόνο ή σταθμό. Συμπληρώστε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>{name} also runs along {names}. Extract one level or member.</source>
      <translation>Η μεταβλητή {name} έχει και τις διαστάσεις {names}. Εξαγάγετε ένα επίπεδο ή μέλος.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf.py" />
      <source>{name} counts more rows than there are. Get a whole copy.</source>
      <translation>Η μεταβλητή {name} μετρά περισσότερες γραμμές από όσες υπάρχουν. Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>{name} holds no times, or impossible ones. Get a whole copy.</source>
      <translation>Η μεταβλητή {name} δεν έχει χρόνους ή έχει αδύνατους. Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>The time bounds do not all span {usual}. Keep the steps of one length.</source>
      <translation>Τα χρονικά όρια δεν έχουν όλα διάρκεια {usual}. Κρατήστε τα βήματα μίας διάρκειας.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>each step starts at its lower time bound</source>
      <translation>κάθε βήμα αρχίζει στο κάτω χρονικό όριό του</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>Series of totals or means with no time bounds were taken as stamped at the start of each step: {{}}. If they are stamped at its end, set TIME_STAMPS.</source>
      <translation>Χρονοσειρές αθροισμάτων ή μέσων τιμών χωρίς χρονικά όρια θεωρήθηκε ότι φέρουν τον χρόνο της αρχής κάθε βήματος: {{}}. Αν φέρουν τον χρόνο του τέλους, ορίστε το TIME_STAMPS.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_clock.py" />
      <source>each time was taken as the start of its step</source>
      <translation>κάθε χρόνος θεωρήθηκε αρχή του βήματός του</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>It is larger than the limit of {size:,} bytes. Split it.</source>
      <translation>Υπερβαίνει το όριο των {size:,} byte. Χωρίστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>It is damaged or cut short ({error}). Get a whole copy.</source>
      <translation>Είναι κατεστραμμένο ή κομμένο ({error}). Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>{name} passes the limit of {most_values:,} values. Split the file.</source>
      <translation>Η μεταβλητή {name} υπερβαίνει το όριο των {most_values:,} τιμών. Χωρίστε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/netcdf_values.py" />
      <source>{name} is too large to hold names of stations. Split the file.</source>
      <translation>Η μεταβλητή {name} είναι πολύ μεγάλη για να περιέχει ονόματα σταθμών. Χωρίστε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>It has more rows than the limit of {most_rows:,}. Split the file.</source>
      <translation>Έχει περισσότερες γραμμές από το όριο των {most_rows:,}. Χωρίστε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>Line {line} holds bytes that are not text. {remedy}</source>
      <translation>Η γραμμή {line} περιέχει byte που δεν είναι κείμενο. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>The line that names the columns is missing. Get the file again.</source>
      <translation>Λείπει η γραμμή με τα ονόματα των στηλών. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>There is no column {name} among {names}. Get the file again.</source>
      <translation>Δεν υπάρχει στήλη {name} ανάμεσα στις {names}. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has a cell that is far too long</source>
      <translation>έχει υπερβολικά μεγάλο κελί</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has fewer cells than the {width} of the header</source>
      <translation>έχει λιγότερα κελιά από τα {width} της κεφαλίδας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>has more cells than the {width} of the header</source>
      <translation>έχει περισσότερα κελιά από τα {width} της κεφαλίδας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>is cut short</source>
      <translation>είναι κομμένη</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/rows.py" />
      <source>Line {line} {cause}. {remedy}</source>
      <translation>Η γραμμή {line} {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/station_list.py" />
      <source>It cannot be read ({error}). Save it as CSV.</source>
      <translation>Δεν διαβάζεται ({error}). Αποθηκεύστε το ως CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>each value keeps its date</source>
      <translation>κάθε τιμή κρατά την ημερομηνία της</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>each reading keeps its time</source>
      <translation>κάθε μέτρηση κρατά τον χρόνο της</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/timing.py" />
      <source>stamps mark the end of a step, and were moved to its start</source>
      <translation>οι χρονοσφραγίδες δηλώνουν το τέλος του βήματος και μεταφέρθηκαν στην αρχή του</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>column {number}</source>
      <translation>στήλη {number}</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Sites with several sensors got a column for each, named site_sensor: {count}.</source>
      <translation>Θέσεις με πολλούς αισθητήρες πήραν μία στήλη για τον καθένα, με όνομα site_sensor: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>in standard time (UTC{offset:+d})</source>
      <translation>σε χειμερινή ώρα (UTC{offset:+d})</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Discharges marked Dry or ZFl were taken as zero: {count}.</source>
      <translation>Παροχές με σήμανση Dry ή ZFl θεωρήθηκαν μηδέν: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Cells that say '{word}' in the place of a value became gaps: {count}.</source>
      <translation>Κελιά που γράφουν '{word}' στη θέση τιμής έγιναν κενά: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>provisional</source>
      <translation>προσωρινές</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>only a bound</source>
      <translation>απλά όρια</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>is not a known time zone</source>
      <translation>δεν είναι γνωστή ζώνη ώρας</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Most of its times follow no one step. Download each period of one step apart.</source>
      <translation>Οι περισσότεροι χρόνοι του δεν ακολουθούν ενιαίο βήμα. Κατεβάστε χωριστά κάθε περίοδο με ενιαίο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/io/agencies/usgs.py" />
      <source>Readings between the regular steps were left out, and may include a peak: {count}.</source>
      <translation>Παραλείφθηκαν μετρήσεις ανάμεσα στα κανονικά βήματα, που ίσως περιέχουν αιχμή: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/band_file.py" />
      <source>it holds other values than were written</source>
      <translation>περιέχει άλλες τιμές από όσες γράφτηκαν</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The bands of {name} have no dates, and were taken as days. If not, set their step.</source>
      <translation>Τα κανάλια του {name} δεν έχουν ημερομηνίες και θεωρήθηκαν ημέρες. Αν δεν είναι, ορίστε το βήμα τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>It is neither NetCDF nor a raster that GDAL reads. Choose another file.</source>
      <translation>Δεν είναι ούτε NetCDF ούτε raster που διαβάζει το GDAL. Επιλέξτε άλλο αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>A band for each time is needed, but the raster has only one. Merge the rasters of all times into one, each as a band.</source>
      <translation>Χρειάζεται ένα κανάλι για κάθε χρόνο, αλλά το raster έχει μόνο ένα. Συγχωνεύστε τα raster όλων των χρόνων σε ένα, το καθένα ως κανάλι.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The raster is rotated or has no coordinates. Georeference it, or warp it north up.</source>
      <translation>Το raster είναι στραμμένο ή δεν έχει συντεταγμένες. Κάντε γεωαναφορά ή επαναπροβάλετέ το με τον βορρά επάνω.</translation>
    </message>
    <message>
      <location filename="../engine/io/bands_in.py" />
      <source>The values of the raster cannot be read ({error}). Get a whole copy.</source>
      <translation>Οι τιμές του raster δεν διαβάζονται ({error}). Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>Some of the times are missing. Give every step a time.</source>
      <translation>Ορισμένοι χρόνοι λείπουν. Δώστε χρόνο σε κάθε βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>One of the times is {farthest:g} {units}, which is no date. Correct it.</source>
      <translation>Ένας από τους χρόνους είναι {farthest:g} {units}, που δεν είναι ημερομηνία. Διορθώστε τον.</translation>
    </message>
    <message>
      <location filename="../engine/io/cf_times.py" />
      <source>The time unit '{units}' cannot be read. Write it like 'days since 1990-01-01'.</source>
      <translation>Η μονάδα χρόνου '{units}' δεν διαβάζεται. Γράψτε την όπως 'days since 1990-01-01'.</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>it must have 1 to {most_sites} stations, each with its own id</source>
      <translation>πρέπει να έχει 1 έως {most_sites} σταθμούς, καθέναν με δικό του κωδικό</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>station {name}</source>
      <translation>σταθμός {name}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>either every station's fast part has lag_one, or none has</source>
      <translation>το γρήγορο μέρος πρέπει να έχει lag_one είτε σε όλους τους σταθμούς είτε σε κανέναν</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>with steps of {step}, a model that changes by season needs lag_one</source>
      <translation>με βήμα {step}, ένα μοντέλο που αλλάζει ανά εποχή χρειάζεται lag_one</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>steps of a year take one marginal</source>
      <translation>τα ετήσια βήματα παίρνουν μία περιθώρια κατανομή</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>they need steps shorter than a month</source>
      <translation>χρειάζονται βήματα μικρότερα του μήνα</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>lag_one needs steps of a month or more; give seasons with a structure</source>
      <translation>το lag_one χρειάζεται βήματα τουλάχιστον ενός μήνα· δώστε εποχές με δομή</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>each matrix must have {size} rows of {size} numbers</source>
      <translation>κάθε μητρώο πρέπει να έχει {size} γραμμές των {size} αριθμών</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>matrix {number} must be symmetric, with ones on its diagonal</source>
      <translation>το μητρώο {number} πρέπει να είναι συμμετρικό, με μονάδες στη διαγώνιο</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>the numbers of matrix {number} cannot all hold at once</source>
      <translation>οι αριθμοί του μητρώου {number} δεν μπορούν να ισχύουν όλοι μαζί</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>a list in square brackets must have one entry, or {count} for the seasons</source>
      <translation>μια λίστα σε αγκύλες πρέπει να έχει ένα στοιχείο, ή {count} για τις εποχές</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>a list in square brackets must have one entry</source>
      <translation>μια λίστα σε αγκύλες πρέπει να έχει ένα στοιχείο</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>curly brackets are needed around {names}</source>
      <translation>χρειάζονται άγκιστρα γύρω από τα {names}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>'{name}' is none of {names}</source>
      <translation>το '{name}' δεν είναι κανένα από τα {names}</translation>
    </message>
    <message>
      <location filename="../engine/io/copula_json.py" />
      <source>{name}: {error} is missing or unknown</source>
      <translation>{name}: το {error} λείπει ή είναι άγνωστο</translation>
    </message>
    <message>
      <location filename="../engine/io/csv_out.py" />
      <source>{count:,} realisations of {steps:,} steps at {columns:,} places pass the limit of {most_in_ensemble:,} values. Set a start and an end, or ask for fewer realisations.</source>
      <translation>{count:,} πραγματοποιήσεις {steps:,} βημάτων σε {columns:,} θέσεις υπερβαίνουν το όριο των {most_in_ensemble:,} τιμών. Ορίστε έναρξη και λήξη ή ζητήστε λιγότερες πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a law must have one marginal or twelve</source>
      <translation>ένας νόμος πρέπει να έχει μία ή δώδεκα περιθώριες κατανομές</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a warp does not rise</source>
      <translation>ένας μετασχηματισμός δεν είναι αύξων</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>the limits leave no room</source>
      <translation>τα όρια δεν αφήνουν περιθώριο</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>a cycle has more than {most_waves} waves</source>
      <translation>ένας κύκλος έχει περισσότερες από {most_waves} αρμονικές</translation>
    </message>
    <message>
      <location filename="../engine/io/cyclic_json.py" />
      <source>the weights of a cycle add up to over {most:g}</source>
      <translation>τα βάρη ενός κύκλου έχουν άθροισμα πάνω από {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/depths.py" />
      <source>The unit is '{unit}', which is no unit of rain. Choose the variable with the rain.</source>
      <translation>Η μονάδα είναι '{unit}', που δεν είναι μονάδα βροχής. Επιλέξτε τη μεταβλητή της βροχής.</translation>
    </message>
    <message>
      <location filename="../engine/io/elevation.py" />
      <source>The DEM cannot be opened or has no CRS. Choose a raster file, and set its CRS.</source>
      <translation>Το ΨΜΕ δεν ανοίγει ή δεν έχει ΣΑΣ. Επιλέξτε αρχείο raster και ορίστε το ΣΑΣ του.</translation>
    </message>
    <message>
      <location filename="../engine/io/elevation.py" />
      <source>The DEM cannot be read ({error}). Save it as a GeoTIFF.</source>
      <translation>Το ΨΜΕ δεν διαβάζεται ({error}). Αποθηκεύστε το ως GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>A file as large as this must be ordered by realisation and then by time. Sort it, or split it.</source>
      <translation>Τόσο μεγάλο αρχείο πρέπει να είναι ταξινομημένο κατά πραγματοποίηση και έπειτα κατά χρόνο. Ταξινομήστε το ή χωρίστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>From row {row:,} on, the step or the stations are not those of the rows above. Give every realisation the same, with a column for each station.</source>
      <translation>Από τη γραμμή {row:,} και μετά, το βήμα ή οι σταθμοί διαφέρουν από των προηγούμενων γραμμών. Δώστε τα ίδια σε κάθε πραγματοποίηση, με μία στήλη ανά σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>Row {row:,} does not follow on the rows above it. {order}</source>
      <translation>Η γραμμή {row:,} δεν συνεχίζει τις προηγούμενες. {order}</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>names no realisation. Fill it in.</source>
      <translation>δεν δηλώνει πραγματοποίηση. Συμπληρώστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>{error} Add {lines:,} to that line number.</source>
      <translation>{error} Προσθέστε {lines:,} σε αυτόν τον αριθμό γραμμής.</translation>
    </message>
    <message>
      <location filename="../engine/io/ensemble_in.py" />
      <source>It cannot be read ({error}). Check the path and the file.</source>
      <translation>Δεν διαβάζεται ({error}). Ελέγξτε τη διαδρομή και το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The DEM covers none of the cells. Use a DEM that covers the extent, or none.</source>
      <translation>Το ΨΜΕ δεν καλύπτει κανένα κελί. Δώστε ΨΜΕ που καλύπτει την έκταση ή κανένα.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The DEM has no height for {count:,} cells, which stay empty.</source>
      <translation>Το ΨΜΕ δεν έχει υψόμετρο για {count:,} κελιά, που μένουν κενά.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The summary's bounds are too narrow: a {interval:.0%} interval needs {needed} realisations, not {count}.</source>
      <translation>Τα όρια της σύνοψης είναι στενότερα από όσο πρέπει: διάστημα {interval:.0%} χρειάζεται {needed} πραγματοποιήσεις, όχι {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>{count:,} steps times {realisations:,} realisations make {bands:,} bands, and a GeoTIFF holds {most_bands:,}. Set a start and an end, or ask for fewer realisations.</source>
      <translation>{count:,} βήματα επί {realisations:,} πραγματοποιήσεις δίνουν {bands:,} κανάλια, ενώ ένα GeoTIFF χωρά {most_bands:,}. Ορίστε έναρξη και λήξη ή ζητήστε λιγότερες πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The NetCDF file takes {most_variables:,} realisations, not {count:,}. Ask for fewer, or for the GeoTIFF alone.</source>
      <translation>Το αρχείο NetCDF δέχεται {most_variables:,} πραγματοποιήσεις, όχι {count:,}. Ζητήστε λιγότερες ή μόνο το GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_files.py" />
      <source>The fields need {needed:,.1f} GB, but the disk of {name} has {free:,.1f} GB free. Use a shorter period, fewer realisations, larger cells or another disk.</source>
      <translation>Τα πεδία χρειάζονται {needed:,.1f} GB, αλλά ο δίσκος του {name} έχει {free:,.1f} GB ελεύθερα. Επιλέξτε μικρότερη περίοδο, λιγότερες πραγματοποιήσεις, μεγαλύτερα κελιά ή άλλον δίσκο.</translation>
    </message>
    <message>
      <location filename="../engine/io/field_json.py" />
      <source>a season must have two surfaces or none</source>
      <translation>μια εποχή πρέπει να έχει δύο επιφάνειες ή καμία</translation>
    </message>
    <message>
      <location filename="../engine/io/field_json.py" />
      <source>the climate of season {season} is impossible</source>
      <translation>το κλίμα της εποχής {season} είναι αδύνατο</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The bands of {name} have no dates, so months cannot be chosen. Set the time of the first band.</source>
      <translation>Τα κανάλια του {name} δεν έχουν ημερομηνίες, οπότε δεν μπορούν να επιλεγούν μήνες. Ορίστε τον χρόνο του πρώτου καναλιού.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The worker on {host} has no grid at {path}.</source>
      <translation>Ο κόμβος στο {host} δεν έχει κάνναβο στο {path}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>The worker on {host} has another grid at {path}.</source>
      <translation>Ο κόμβος στο {host} έχει άλλον κάνναβο στο {path}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>Workers read it themselves: put it, and the files that belong to it, on a disk that all see under that path.</source>
      <translation>Οι κόμβοι τον διαβάζουν μόνοι τους: βάλτε τον, με τα συνοδευτικά αρχεία του, σε δίσκο που όλοι βλέπουν σε αυτή τη διαδρομή.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>No cell of the grid holds a value. Check the variable, and the mask if any.</source>
      <translation>Κανένα κελί του καννάβου δεν έχει τιμή. Ελέγξτε τη μεταβλητή και τη μάσκα, αν υπάρχει.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>Cells</source>
      <translation>Κελιά</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_downscaling.py" />
      <source>{land:,} of the {count:,} cells have values.</source>
      <translation>{land:,} από τα {count:,} κελιά έχουν τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>The grid {path} is not a file. Check the path.</source>
      <translation>Ο κάνναβος {path} δεν είναι αρχείο. Ελέγξτε τη διαδρομή.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name}: {columns} by {rows} cells, {count:,} steps of {step}</source>
      <translation>{name}: {columns} επί {rows} κελιά, {count:,} βήματα {step}</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} has its own times ({period}, every {step}), and those were used.</source>
      <translation>Το {name} έχει δικούς του χρόνους ({period}, ανά {step}), και χρησιμοποιήθηκαν αυτοί.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} lacks {absent:,} of its {count:,} steps. They count as gaps, not as zero.</source>
      <translation>Από το {name} λείπουν {absent:,} από τα {count:,} βήματά του. Λογίζονται ως κενά, όχι ως μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/io/grids.py" />
      <source>{name} names no known unit of rain. Its values were taken as totals over {step}, and the variance and the wet threshold are in their unit.</source>
      <translation>Το {name} δεν δηλώνει γνωστή μονάδα βροχής. Οι τιμές του θεωρήθηκαν ύψη διάρκειας {step}, και η διασπορά και το κατώφλι υγρού βήματος είναι στη μονάδα τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>It cannot be unpacked ({error}). Get a whole copy.</source>
      <translation>Δεν αποσυμπιέζεται ({error}). Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>There is no file or folder {path}. Check the path.</source>
      <translation>Δεν υπάρχει αρχείο ή φάκελος {path}. Ελέγξτε τη διαδρομή.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{filename} cannot be opened: {strerror}. Check its permissions.</source>
      <translation>Το {filename} δεν ανοίγει: {strerror}. Ελέγξτε τα δικαιώματά του.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>The link to a folder, {name}, was not followed.</source>
      <translation>Ο σύνδεσμος προς φάκελο, {name}, δεν ακολουθήθηκε.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} lies inside {deepest} other archives. Unpack them first.</source>
      <translation>Το {file} βρίσκεται μέσα σε {deepest} άλλα συμπιεσμένα αρχεία. Αποσυμπιέστε τα πρώτα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file}/{filename} is a link, and was not followed.</source>
      <translation>Το {file}/{filename} είναι σύνδεσμος και δεν ακολουθήθηκε.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>Unpacked, {file} would pass the limit of {size:g} GiB for a file or {total:g} GiB in all. Unpack it yourself, and import it in parts.</source>
      <translation>Αποσυμπιεσμένο, το {file} θα υπερέβαινε το όριο των {size:g} GiB ανά αρχείο ή των {total:g} GiB συνολικά. Αποσυμπιέστε το εσείς και εισαγάγετέ το τμηματικά.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} has a password or a rare compression. Unpack it, and import the folder.</source>
      <translation>Το {file} έχει κωδικό πρόσβασης ή σπάνια συμπίεση. Αποσυμπιέστε το και εισαγάγετε τον φάκελο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>a member starts before the archive</source>
      <translation>ένα μέλος αρχίζει πριν από το συμπιεσμένο αρχείο</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>{file} cannot be unpacked ({error}). Get a whole copy.</source>
      <translation>Το {file} δεν αποσυμπιέζεται ({error}). Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/archives.py" />
      <source>There are more files than the limit of {most_files:,}. Import them in parts.</source>
      <translation>Τα αρχεία υπερβαίνουν το όριο των {most_files:,}. Εισαγάγετέ τα τμηματικά.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>ordinary table</source>
      <translation>κοινός πίνακας</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>times mark the start of a step, unless a warning says otherwise</source>
      <translation>οι χρόνοι δηλώνουν την αρχή του βήματος, εκτός αν μια προειδοποίηση λέει κάτι άλλο</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>times mark the start of a step</source>
      <translation>οι χρόνοι δηλώνουν την αρχή του βήματος</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>{file} has no rows of {name}.</source>
      <translation>Το {file} δεν έχει γραμμές της μεταβλητής {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/gathering.py" />
      <source>{file} cannot be read: {strerror}. Check the file.</source>
      <translation>Το {file} δεν διαβάζεται: {strerror}. Ελέγξτε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>{name} holds only a list of stations. Choose the data files, or their folder.</source>
      <translation>Το {name} περιέχει μόνο κατάλογο σταθμών. Επιλέξτε τα αρχεία δεδομένων ή τον φάκελό τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>{name} holds no file of records. Choose the data files, or their folder.</source>
      <translation>Το {name} δεν περιέχει αρχείο μετρήσεων. Επιλέξτε τα αρχεία δεδομένων ή τον φάκελό τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Stations were looked up in {lists}.</source>
      <translation>Οι σταθμοί αναζητήθηκαν σε: {lists}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The output {output} is also an input. Choose another file.</source>
      <translation>Η έξοδος {output} είναι και είσοδος. Επιλέξτε άλλο αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The output {output} lies in the input folder, where it could replace a record or be read as one by the next run. Choose a place outside that folder.</source>
      <translation>Η έξοδος {output} βρίσκεται στον φάκελο εισόδου, όπου θα μπορούσε να αντικαταστήσει ένα δείγμα ή να διαβαστεί ως δείγμα στην επόμενη εκτέλεση. Επιλέξτε θέση έξω από αυτόν τον φάκελο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The list of stations {file} was not used. {error}</source>
      <translation>Ο κατάλογος σταθμών {file} δεν χρησιμοποιήθηκε. {error}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>There are no rows of values. Check that the right files were chosen, and are whole.</source>
      <translation>Δεν υπάρχουν γραμμές με τιμές. Ελέγξτε ότι επιλέξατε τα σωστά αρχεία και ότι είναι πλήρη.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The files' columns have different names ({columns}), and were taken as one variable.</source>
      <translation>Οι στήλες των αρχείων έχουν διαφορετικά ονόματα ({columns}) και θεωρήθηκαν μία μεταβλητή.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>These files do not have the variable, and were skipped: {names}. If they call it otherwise, give both names in VARIABLE, with a semicolon between them.</source>
      <translation>Αυτά τα αρχεία δεν έχουν τη μεταβλητή και παραλείφθηκαν: {names}. Αν την ονομάζουν αλλιώς, δώστε και τα δύο ονόματα στο VARIABLE, χωρισμένα με ';'.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Each table with one column of values and no station column was named after its file.</source>
      <translation>Κάθε πίνακας με μία στήλη τιμών και χωρίς στήλη σταθμού πήρε το όνομα του αρχείου του.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Several networks use these ids, so each got its network's name: {names}.</source>
      <translation>Αυτοί οι κωδικοί χρησιμοποιούνται από πολλά δίκτυα, οπότε στον καθένα προστέθηκε το όνομα του δικτύου του: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Read {names}. Format: {format}. Variable: {variable}. Unit: {unit}. Times: {timing}.</source>
      <translation>Διαβάστηκαν: {names}. Μορφή: {format}. Μεταβλητή: {variable}. Μονάδα: {unit}. Χρόνοι: {timing}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>not named</source>
      <translation>χωρίς όνομα</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>as in the file</source>
      <translation>όπως στο αρχείο</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Files of one name were joined as one station: {names}. If they hold different stations, give each its own name.</source>
      <translation>Αρχεία με το ίδιο όνομα ενώθηκαν ως ένας σταθμός: {names}. Αν περιέχουν διαφορετικούς σταθμούς, δώστε στο καθένα δικό του όνομα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>TIME_STAMPS was not used: the agency's own convention settles what a stamp marks.</source>
      <translation>Το TIME_STAMPS δεν χρησιμοποιήθηκε: η σύμβαση του ίδιου του φορέα ορίζει τι δηλώνει η χρονοσφραγίδα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>TIME_ZONE was not used: it applies to ordinary tables only.</source>
      <translation>Το TIME_ZONE δεν χρησιμοποιήθηκε: αφορά μόνο κοινούς πίνακες.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>The variable has no values, only gaps. Choose another variable or other files.</source>
      <translation>Η μεταβλητή δεν έχει τιμές, μόνο κενά. Επιλέξτε άλλη μεταβλητή ή άλλα αρχεία.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>These stations have no values: {names}.</source>
      <translation>Αυτοί οι σταθμοί δεν έχουν τιμές: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/importer.py" />
      <source>Stations: {count:,}. Steps: {steps:,} of {step}, from {period}. Values: {values:,}. Gaps: {gaps:,}.</source>
      <translation>Σταθμοί: {count:,}. Βήματα: {steps:,} του {step}, από {period}. Τιμές: {values:,}. Κενά: {gaps:,}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>calendars</source>
      <translation>τα ημερολόγια</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>units</source>
      <translation>τις μονάδες</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>These ids look alike but were kept as different stations: {names}.</source>
      <translation>Αυτοί οι κωδικοί μοιάζουν, αλλά διατηρήθηκαν ως διαφορετικοί σταθμοί: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{kind} in {file} (station {station})</source>
      <translation>{kind} στο {file} (σταθμός {station})</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The records have different {what}: {examples}. Import each kind on its own.</source>
      <translation>Τα δείγματα διαφέρουν ως προς {what}: {examples}. Εισαγάγετε κάθε είδος χωριστά.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Some files name no time zone. Check that they follow the same clock as the others.</source>
      <translation>Ορισμένα αρχεία δεν δηλώνουν ζώνη ώρας. Ελέγξτε ότι ακολουθούν την ίδια ώρα με τα άλλα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The records are in different time zones, so all that name theirs were moved to UTC.</source>
      <translation>Τα δείγματα είναι σε διαφορετικές ζώνες ώρας, οπότε όσα δηλώνουν τη δική τους μετατράπηκαν σε UTC.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went to the day that it overlaps most, which starts {shift:g} h later.</source>
      <translation>Οι ημέρες αρχίζουν στις {hour} στον πίνακα, αλλά στις {other_hour} στους σταθμούς {names}. Κάθε τιμή μπήκε στην ημέρα με την οποία επικαλύπτεται περισσότερο, που αρχίζει {shift:g} h αργότερα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>Days start at {hour} in the table, but at {other_hour} at stations {names}. Each value went to the day that it overlaps most, which starts {shift:g} h earlier.</source>
      <translation>Οι ημέρες αρχίζουν στις {hour} στον πίνακα, αλλά στις {other_hour} στους σταθμούς {names}. Κάθε τιμή μπήκε στην ημέρα με την οποία επικαλύπτεται περισσότερο, που αρχίζει {shift:g} h νωρίτερα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The steps of {file}, from {time}, fall between those of {other_file}, from {other_time}. Import each on its own.</source>
      <translation>Τα βήματα του {file}, από {time}, πέφτουν ανάμεσα σε εκείνα του {other_file}, από {other_time}. Εισαγάγετε το καθένα χωριστά.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{value:.15g} in {label}</source>
      <translation>{value:.15g} στο {label}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>at {time} station {name} has {told}</source>
      <translation>στις {time} ο σταθμός {name} έχει {told}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The files disagree at {steps} of stations {names}: {example}.</source>
      <translation>Τα αρχεία διαφωνούν σε {steps} των σταθμών {names}: {example}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>{found} Remove one file, or set CONFLICTS to say which value counts. If each file is another station with the same column names, set VARIABLE.</source>
      <translation>{found} Αφαιρέστε το ένα αρχείο ή ορίστε με το CONFLICTS ποια τιμή ισχύει. Αν κάθε αρχείο είναι άλλος σταθμός με τα ίδια ονόματα στηλών, ορίστε το VARIABLE.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The record that starts earlier was followed.</source>
      <translation>Ακολουθήθηκε το δείγμα που αρχίζει νωρίτερα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>The record that starts later was followed.</source>
      <translation>Ακολουθήθηκε το δείγμα που αρχίζει αργότερα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/merging.py" />
      <source>They became gaps.</source>
      <translation>Έγιναν κενά.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Two totals disagree: {total} and {other}. Keep one file.</source>
      <translation>Δύο αθροίσματα διαφωνούν: {total} και {other}. Κρατήστε το ένα αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days were spread evenly over their days, which understates extremes</source>
      <translation>Αθροίσματα πολλών ημερών ισοκατανεμήθηκαν στις ημέρες τους, πράγμα που υποεκτιμά τα ακρότατα</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days were left as gaps, with all their days (MULTIDAY can spread them)</source>
      <translation>Αθροίσματα πολλών ημερών έμειναν κενά, με όλες τις ημέρες τους (το MULTIDAY μπορεί να τα κατανείμει)</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>Totals over several days failed a check or give no usable number of days, and were left out</source>
      <translation>Αθροίσματα πολλών ημερών απέτυχαν σε έλεγχο ή δεν δίνουν αξιοποιήσιμο πλήθος ημερών, και παραλείφθηκαν</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>{amount:.15g} in {days} days from {start} at {station}</source>
      <translation>{amount:.15g} σε {days} ημέρες από {start} στον σταθμό {station}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/multiday.py" />
      <source>{amount:.15g} up to {start} at {station}</source>
      <translation>{amount:.15g} έως {start} στον σταθμό {station}</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Traces were taken as zero: {count}.</source>
      <translation>Ίχνη που θεωρήθηκαν μηδέν: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Values that their agency marks as failed or suspect were kept: {count}.</source>
      <translation>Διατηρήθηκαν τιμές που ο φορέας τους σημειώνει ως εσφαλμένες ή ύποπτες: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Values that their agency marks as failed or suspect were left out: {count}. KEEP_SUSPECT keeps them.</source>
      <translation>Παραλείφθηκαν τιμές που ο φορέας τους σημειώνει ως εσφαλμένες ή ύποπτες: {count}. Το KEEP_SUSPECT τις διατηρεί.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Records with no row for over a quarter of their steps of {step}: {count}. Those steps are gaps. Check that the record does not change its step, or list only wet steps.</source>
      <translation>Δείγματα χωρίς γραμμή για πάνω από το ένα τέταρτο των βημάτων {step}: {count}. Τα βήματα αυτά είναι κενά. Ελέγξτε μήπως το δείγμα αλλάζει βήμα ή περιέχει μόνο τα υγρά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>The time {odd} does not fit the step of {step} that the others follow. Correct or remove it.</source>
      <translation>Ο χρόνος {odd} δεν ταιριάζει στο βήμα {step} που ακολουθούν οι άλλοι. Διορθώστε ή αφαιρέστε τον.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>{rows:,} rows from {period} would need {count:,} steps of {step}. Correct a mistyped time, or split the record.</source>
      <translation>{rows:,} γραμμές από {period} θα χρειάζονταν {count:,} βήματα {step}. Διορθώστε τυχόν λάθος χρόνο ή χωρίστε το δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Station {station} has two different values at {time}: {value:.15g} and {other_value:.15g}. Keep one row, or set CONFLICTS.</source>
      <translation>Ο σταθμός {station} έχει δύο διαφορετικές τιμές στις {time}: {value:.15g} και {other_value:.15g}. Κρατήστε τη μία γραμμή ή ορίστε το CONFLICTS.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/pieces.py" />
      <source>Rows that contradict another of their own file left a gap: {count}.</source>
      <translation>Γραμμές που αντιφάσκουν με άλλη του ίδιου αρχείου άφησαν κενό: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Of archives, only ZIP is read. Unpack it, and import the folder.</source>
      <translation>Από τα συμπιεσμένα αρχεία διαβάζονται μόνο τα ZIP. Αποσυμπιέστε το και εισαγάγετε τον φάκελο.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Skipped as notes or metadata: {names}.</source>
      <translation>Παραλείφθηκαν ως σημειώσεις ή μεταδεδομένα: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Skipped, as they are in no format that is read: {others}.</source>
      <translation>Παραλείφθηκαν, επειδή η μορφή τους δεν διαβάζεται: {others}.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>Among an agency's files, these look like the output of an earlier run, and were not read: {names}. To join them, import the others first.</source>
      <translation>Ανάμεσα στα αρχεία ενός φορέα, αυτά μοιάζουν με έξοδο προηγούμενης εκτέλεσης και δεν διαβάστηκαν: {names}. Για να τα ενώσετε, εισαγάγετε πρώτα τα άλλα.</translation>
    </message>
    <message>
      <location filename="../engine/io/importing/sorting.py" />
      <source>{file} comes from an agency, but holds no records in its layout. It may have been cut short or saved by a spreadsheet. Get the file again.</source>
      <translation>Το {file} προέρχεται από φορέα, αλλά δεν περιέχει μετρήσεις στη δική του μορφή. Ίσως κόπηκε ή αποθηκεύτηκε από πρόγραμμα λογιστικών φύλλων. Κατεβάστε ξανά το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>it must have 1 to {most_in_network:,} stations</source>
      <translation>πρέπει να έχει 1 έως {most_in_network:,} σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>each station must be the own of exactly one tile</source>
      <translation>κάθε σταθμός πρέπει να ανήκει σε ακριβώς μία υποπεριοχή</translation>
    </message>
    <message>
      <location filename="../engine/io/infill_json.py" />
      <source>the tiles differ in their variable, step, seasons or method</source>
      <translation>οι υποπεριοχές διαφέρουν στη μεταβλητή, το βήμα, τις εποχές ή τη μέθοδο</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>an array has {ndim} dimensions, not {count}</source>
      <translation>ένας πίνακας έχει {ndim} διαστάσεις, όχι {count}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a number is missing</source>
      <translation>λείπει ένας αριθμός</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a number is {value:g}, beyond {limit:g}</source>
      <translation>ένας αριθμός είναι {value:g}, πέρα από το {limit:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is no number</source>
      <translation>το {key} δεν είναι αριθμός</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is {value:g}, outside {least:g} to {most:g}</source>
      <translation>το {key} είναι {value:g}, έξω από το εύρος {least:g} έως {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>{key} is neither true nor false</source>
      <translation>το {key} δεν είναι ούτε true ούτε false</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>a whole number from {least} to {most} is something else</source>
      <translation>στη θέση ακεραίου από {least} έως {most} υπάρχει κάτι άλλο</translation>
    </message>
    <message>
      <location filename="../engine/io/json_values.py" />
      <source>it must have 1 to {most_stations:,} stations, each with its own id</source>
      <translation>πρέπει να έχει 1 έως {most_stations:,} σταθμούς, καθέναν με δικό του κωδικό</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The coordinates reach {most:g} and {highest:g}, but the CRS ({name}) is in degrees. Set the CRS that they are really in.</source>
      <translation>Οι συντεταγμένες φτάνουν τα {most:g} και {highest:g}, αλλά το ΣΑΣ ({name}) είναι σε μοίρες. Ορίστε το πραγματικό ΣΑΣ τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The grid has one cell of unknown size. Downscale it as a station instead.</source>
      <translation>Ο κάνναβος έχει ένα κελί άγνωστου μεγέθους. Καταβιβάστε το ως σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>It has {columns:,} by {rows:,} cells, and the limit is {most_cells_read:,}. Clip it to your region.</source>
      <translation>Έχει {columns:,} επί {rows:,} κελιά, ενώ το όριο είναι {most_cells_read:,}. Περικόψτε το στην περιοχή σας.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>It has {layers:,} times, and the limit is {most_layers:,}. Cut out a period.</source>
      <translation>Έχει {layers:,} χρόνους, ενώ το όριο είναι {most_layers:,}. Απομονώστε μια περίοδο.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The file does not say which CRS its coordinates are in. Set the CRS.</source>
      <translation>Το αρχείο δεν δηλώνει το ΣΑΣ των συντεταγμένων του. Ορίστε το ΣΑΣ.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The grid has its own CRS, {name}, so {crs} was not used.</source>
      <translation>Ο κάνναβος έχει δικό του ΣΑΣ, το {name}, οπότε το {crs} δεν χρησιμοποιήθηκε.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The {name} coordinates lie {least:g} to {most:g} apart, but a raster needs an even spacing. Regrid the file first.</source>
      <translation>Οι συντεταγμένες {name} απέχουν μεταξύ τους {least:g} έως {most:g}, αλλά ένα raster χρειάζεται ίσες αποστάσεις. Μεταφέρετε πρώτα το αρχείο σε κανονικό κάνναβο.</translation>
    </message>
    <message>
      <location filename="../engine/io/layout.py" />
      <source>The {name} coordinates are not quite even. Cells were moved by up to {off:.0%} of a cell.</source>
      <translation>Οι συντεταγμένες {name} δεν ισαπέχουν ακριβώς. Τα κελιά μετακινήθηκαν έως {off:.0%} του κελιού.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>filling gaps from other stations</source>
      <translation>συμπλήρωση κενών από άλλους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>filling gaps from a series' own past and future</source>
      <translation>συμπλήρωση κενών από το παρελθόν και το μέλλον της ίδιας χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>random fields and sites</source>
      <translation>τυχαία πεδία και θέσεις</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>synthetic series</source>
      <translation>συνθετικές χρονοσειρές</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>Choose a model file that Stochos wrote, or fit a new one.</source>
      <translation>Επιλέξτε αρχείο μοντέλου που έγραψε το Stochos ή προσαρμόστε νέο.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>Correct the file, or fit a new model.</source>
      <translation>Διορθώστε το αρχείο ή προσαρμόστε νέο μοντέλο.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a file of at most {size} GB. {remedy}</source>
      <translation>Το {name} δεν είναι αρχείο έως {size} GB. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>The model {path} cannot be read: {strerror}. Check the path.</source>
      <translation>Το μοντέλο {path} δεν διαβάζεται: {strerror}. Ελέγξτε τη διαδρομή.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a JSON file ({error}). {remedy}</source>
      <translation>Το {name} δεν είναι αρχείο JSON ({error}). {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is not a Stochos model. {remedy}</source>
      <translation>Το {name} δεν είναι μοντέλο του Stochos. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} has format version {version}, and this Stochos reads up to version {format_version}. Update the plugin.</source>
      <translation>Το {name} έχει έκδοση μορφής {version}, ενώ αυτό το Stochos διαβάζει έως την {format_version}. Ενημερώστε το πρόσθετο.</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>another purpose</source>
      <translation>άλλο σκοπό</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{name} is a model for {found}, but one for {purpose} is needed. {remedy}</source>
      <translation>Το {name} είναι μοντέλο για {found}, αλλά χρειάζεται μοντέλο για {purpose}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>{error} is missing or unknown</source>
      <translation>το {error} λείπει ή είναι άγνωστο</translation>
    </message>
    <message>
      <location filename="../engine/io/models.py" />
      <source>The model {name} is damaged: {cause}. {remedy}</source>
      <translation>Το μοντέλο {name} είναι κατεστραμμένο: {cause}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It cannot be read as NetCDF ({error}). Check that it is whole.</source>
      <translation>Δεν διαβάζεται ως NetCDF ({error}). Ελέγξτε ότι είναι πλήρες.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It was cut short: its values need {needed:,} bytes. Get a whole copy.</source>
      <translation>Είναι κομμένο: οι τιμές του χρειάζονται {needed:,} byte. Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>No variable has a time and two axes in space. Choose a file with gridded rain.</source>
      <translation>Καμία μεταβλητή δεν έχει χρόνο και δύο χωρικούς άξονες. Επιλέξτε αρχείο με βροχή σε κάνναβο.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>There is no grid variable '{name}'.</source>
      <translation>Δεν υπάρχει μεταβλητή καννάβου '{name}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>It is unclear which variable is the rain.</source>
      <translation>Δεν είναι σαφές ποια μεταβλητή είναι η βροχή.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Set the variable to one of: {maps}.</source>
      <translation>Ορίστε ως μεταβλητή μία από τις: {maps}.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Reading the variable {name}.</source>
      <translation>Ανάγνωση της μεταβλητής {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>None of the dimensions of {name} ({dimensions}) has {axis} coordinates. Give a file with one-dimensional time, x and y coordinates; regrid a curvilinear one first.</source>
      <translation>Καμία διάσταση της μεταβλητής {name} ({dimensions}) δεν έχει συντεταγμένες {axis}. Δώστε αρχείο με μονοδιάστατες συντεταγμένες χρόνου, x και y· έναν καμπυλόγραμμο κάνναβο μετατρέψτε τον πρώτα σε κανονικό.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>{name} has the dimensions {names}, but needs time, y and x, and no other longer than 1. Extract one member or level first.</source>
      <translation>Η μεταβλητή {name} έχει τις διαστάσεις {names}, αλλά χρειάζεται χρόνο, y και x, και καμία άλλη με μήκος πάνω από 1. Εξαγάγετε πρώτα ένα μέλος ή επίπεδο.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>Some of the coordinates in {name} or {y_name} are missing. Fill them in.</source>
      <translation>Λείπουν ορισμένες συντεταγμένες στο {name} ή στο {y_name}. Συμπληρώστε τις.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>The coordinate {name} is in {unit}, which does not suit the CRS ({crs}). Set the CRS that it is really in.</source>
      <translation>Η συντεταγμένη {name} είναι σε {unit}, που δεν ταιριάζει στο ΣΑΣ ({crs}). Ορίστε το πραγματικό ΣΑΣ της.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>In {name} the cells do not lie where the file's {lon_name} and {lat_name} put them, so either the CRS or the file is wrong. Check the map against a known place.</source>
      <translation>Στο {name} τα κελιά δεν βρίσκονται εκεί που τα τοποθετούν τα {lon_name} και {lat_name} του αρχείου, άρα είναι λάθος είτε το ΣΑΣ είτε το αρχείο. Ελέγξτε τον χάρτη με μια γνωστή θέση.</translation>
    </message>
    <message>
      <location filename="../engine/io/netcdf_in.py" />
      <source>The values of {name} cannot be read ({error}). Get a whole copy.</source>
      <translation>Οι τιμές της μεταβλητής {name} δεν διαβάζονται ({error}). Βρείτε πλήρες αντίγραφο.</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a distribution does not suit a variable that is {kind}</source>
      <translation>μια κατανομή δεν ταιριάζει σε μεταβλητή που είναι {kind}</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a {name} distribution runs from {least:g} to {limit:g}</source>
      <translation>μια κατανομή {name} εκτείνεται από {least:g} έως {limit:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>an empirical distribution does not rise</source>
      <translation>μια εμπειρική κατανομή δεν είναι αύξουσα</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>it has more than {most_lags} lags</source>
      <translation>έχει περισσότερες από {most_lags} υστερήσεις</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a covariance matrix is not symmetric</source>
      <translation>ένα μητρώο συνδιασπορών δεν είναι συμμετρικό</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>a covariance matrix is not positive definite</source>
      <translation>ένα μητρώο συνδιασπορών δεν είναι θετικά ορισμένο</translation>
    </message>
    <message>
      <location filename="../engine/io/network_json.py" />
      <source>the lags make the process grow without end</source>
      <translation>οι υστερήσεις κάνουν την ανέλιξη να αυξάνεται απεριόριστα</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name} counts its steps, and must then hold only numbers and empty cells ({error}). Correct that.</source>
      <translation>Το {name} αριθμεί τα βήματά του, οπότε πρέπει να έχει μόνο αριθμούς και άδεια κελιά ({error}). Διορθώστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name} needs a name of its own for each column. Correct its header.</source>
      <translation>Το {name} χρειάζεται ξεχωριστό όνομα για κάθε στήλη. Διορθώστε την κεφαλίδα του.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbered.py" />
      <source>{name}: Row {row} should hold step {step} and numbers. Give every step a row, in order, with an empty cell for a gap.</source>
      <translation>{name}: Η γραμμή {row} πρέπει να περιέχει το βήμα {step} και αριθμούς. Δώστε σε κάθε βήμα μία γραμμή, με τη σειρά, με άδειο κελί για κάθε κενό.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>GDAL failed to write it or to read it back</source>
      <translation>Το GDAL δεν μπόρεσε να το γράψει ή να το ξαναδιαβάσει</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>its tags are missing</source>
      <translation>λείπουν οι ετικέτες του</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>The mask has no CRS, so its place is unknown. Set the layer's CRS.</source>
      <translation>Η μάσκα δεν έχει ΣΑΣ, οπότε η θέση της είναι άγνωστη. Ορίστε το ΣΑΣ του επιπέδου.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>The mask has no feature with a geometry. Check its filter and selection.</source>
      <translation>Η μάσκα δεν έχει στοιχείο με γεωμετρία. Ελέγξτε το φίλτρο και την επιλογή της.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters.py" />
      <source>No cell has its centre inside the mask. Check that the mask overlaps the grid, and that it is larger than a cell.</source>
      <translation>Κανένα κελί δεν έχει το κέντρο του μέσα στη μάσκα. Ελέγξτε ότι η μάσκα επικαλύπτει τον κάνναβο και ότι είναι μεγαλύτερη από ένα κελί.</translation>
    </message>
    <message>
      <location filename="../engine/io/runs.py" />
      <source>Its record was written by a later Stochos. Update the plugin.</source>
      <translation>Το πρακτικό εκτέλεσης γράφτηκε από νεότερο Stochos. Ενημερώστε το πρόσθετο.</translation>
    </message>
    <message>
      <location filename="../engine/io/runs.py" />
      <source>Its record is damaged.</source>
      <translation>Το πρακτικό εκτέλεσης είναι κατεστραμμένο.</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>the volatility must have a weight for each span</source>
      <translation>η μεταβλητότητα πρέπει να έχει ένα βάρος για κάθε διάρκεια</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>a memory grows without end, or has a variance far from 1</source>
      <translation>μια μνήμη αυξάνεται απεριόριστα ή έχει διασπορά μακριά από το 1</translation>
    </message>
    <message>
      <location filename="../engine/io/series_json.py" />
      <source>spans or weights are more than {most_terms}, or below {least:g}</source>
      <translation>οι διάρκειες ή τα βάρη είναι περισσότερα από {most_terms} ή κάτω από {least:g}</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>site layer</source>
      <translation>επίπεδο θέσεων</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>The site layer has these ids more than once: {repeated}. Choose a field that is unique.</source>
      <translation>Το επίπεδο θέσεων έχει αυτούς τους κωδικούς πάνω από μία φορά: {repeated}. Επιλέξτε πεδίο με μοναδικές τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>Sites {names} do not lie on the Earth. Check the layer's CRS.</source>
      <translation>Οι θέσεις {names} δεν βρίσκονται πάνω στη Γη. Ελέγξτε το ΣΑΣ του επιπέδου.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>The site layer has {count:,} features; {most:,} can be simulated together. Select fewer, or generate random fields and take their zonal statistics.</source>
      <translation>Το επίπεδο θέσεων έχει {count:,} στοιχεία· μαζί προσομοιώνονται έως {most:,}. Επιλέξτε λιγότερα ή παραγάγετε τυχαία πεδία και υπολογίστε τα στατιστικά ζωνών τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/sites.py" />
      <source>Site {name} is neither one point nor a polygon with an area. Correct or remove it.</source>
      <translation>Η θέση {name} δεν είναι ούτε ένα σημείο ούτε πολύγωνο με εμβαδόν. Διορθώστε ή αφαιρέστε την.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>{name}: the cell at {cell} has {value:g} {when}, but rain cannot be negative. If the value marks gaps, declare it as the file's no-data value.</source>
      <translation>{name}: το κελί στο {cell} έχει {value:g} {when}, αλλά η βροχή δεν μπορεί να είναι αρνητική. Αν η τιμή δηλώνει κενά, ορίστε την ως τιμή no-data του αρχείου.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>{name}: the cell at {cell} has two different values {when}. Keep one layer for each time.</source>
      <translation>{name}: το κελί στο {cell} έχει δύο διαφορετικές τιμές {when}. Κρατήστε ένα επίπεδο για κάθε χρόνο.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>at {time}</source>
      <translation>στις {time}</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>in band {step}</source>
      <translation>στο κανάλι {step}</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>In {name} these values were taken as codes for gaps: {codes}.</source>
      <translation>Στο {name} αυτές οι τιμές θεωρήθηκαν κωδικοί κενών: {codes}.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>By its unit, {name} holds {year:,.4g} mm of rain a year, which is hard to believe. Check the unit, and that each value is the rain of its own step only.</source>
      <translation>Με βάση τη μονάδα του, το {name} έχει {year:,.4g} mm βροχής τον χρόνο, κάτι απίθανο. Ελέγξτε τη μονάδα και ότι κάθε τιμή είναι η βροχή μόνο του δικού της βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>Reading this grid needs {size:.1f} GB of free space in {folder}. Free that much, or give a mask with fewer cells.</source>
      <translation>Η ανάγνωση αυτού του καννάβου χρειάζεται {size:.1f} GB ελεύθερου χώρου στο {folder}. Ελευθερώστε τόσο χώρο ή δώστε μάσκα με λιγότερα κελιά.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Free some disk space, or choose another disk. No output was changed.</source>
      <translation>Ελευθερώστε χώρο στον δίσκο ή επιλέξτε άλλον δίσκο. Καμία έξοδος δεν άλλαξε.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{name} could not be written whole ({cause}). Free some disk space, or choose another disk. No output was changed.</source>
      <translation>Το {name} δεν γράφτηκε ολόκληρο ({cause}). Ελευθερώστε χώρο στον δίσκο ή επιλέξτε άλλον δίσκο. Καμία έξοδος δεν άλλαξε.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{path} cannot be written: {cause}. Choose an existing folder that you may write to, on a disk with free space.</source>
      <translation>Το {path} δεν μπορεί να γραφτεί: {cause}. Επιλέξτε υπάρχοντα φάκελο όπου έχετε δικαίωμα εγγραφής, σε δίσκο με ελεύθερο χώρο.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>{path} cannot be replaced: {cause}. If it is open in QGIS or another program, close it there, or choose another name. No output was changed.</source>
      <translation>Το {path} δεν μπορεί να αντικατασταθεί: {cause}. Αν είναι ανοιχτό στο QGIS ή σε άλλο πρόγραμμα, κλείστε το εκεί, ή επιλέξτε άλλο όνομα. Καμία έξοδος δεν άλλαξε.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is a folder. Give the name of a file.</source>
      <translation>Η έξοδος {path} είναι φάκελος. Δώστε όνομα αρχείου.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is no ordinary file. Give the name of a file.</source>
      <translation>Η έξοδος {path} δεν είναι κανονικό αρχείο. Δώστε όνομα αρχείου.</translation>
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>The output {path} is read-only. Choose another name.</source>
      <translation>Η έξοδος {path} είναι μόνο για ανάγνωση. Επιλέξτε άλλο όνομα.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The grid has {columns:,} by {rows:,} cells of size {cell_width:g}.</source>
      <translation>Ο κάνναβος έχει {columns:,} επί {rows:,} κελιά μεγέθους {cell_width:g}.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The mask reaches far beyond the stations. Out there the surface tends to their mean.</source>
      <translation>Η μάσκα εκτείνεται πολύ πέρα από τους σταθμούς. Εκεί η επιφάνεια τείνει στη μέση τιμή τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/surface_grid.py" />
      <source>The mask lies outside the CRS of the map ({name}). Check its own CRS.</source>
      <translation>Η μάσκα βρίσκεται έξω από το ΣΑΣ του χάρτη ({name}). Ελέγξτε το δικό της ΣΑΣ.</translation>
    </message>
    <message>
      <location filename="../engine/io/synthetic_out.py" />
      <source>Each realisation is too long to be sent from the cluster, so they are made on this computer. To use the cluster, ask for more and shorter ones.</source>
      <translation>Κάθε πραγματοποίηση είναι πολύ μεγάλη για να σταλεί από τη συστοιχία, οπότε παράγονται σε αυτόν τον υπολογιστή. Για να χρησιμοποιηθεί η συστοιχία, ζητήστε περισσότερες και μικρότερες.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/aligned.py" />
      <source>Row {number} has fewer cells than others, and the spaces do not show which is missing. Write NA for each gap, or save the table as CSV.</source>
      <translation>Η γραμμή {number} έχει λιγότερα κελιά από άλλες και τα διαστήματα δεν δείχνουν ποιο λείπει. Γράψτε NA για κάθε κενό ή αποθηκεύστε τον πίνακα ως CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/cells.py" />
      <source>Row {row}, column {name}: '{cell}' {cause}</source>
      <translation>Γραμμή {row}, στήλη {name}: το '{cell}' {cause}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>A time zone needs real dates from 1685 to 2255. Clear the time zone (TIME_ZONE).</source>
      <translation>Η ζώνη ώρας χρειάζεται πραγματικές ημερομηνίες από το 1685 έως το 2255. Σβήστε τη ζώνη ώρας (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>The time zone '{zone}' is unknown. Name it like Europe/Amsterdam.</source>
      <translation>Η ζώνη ώρας '{zone}' είναι άγνωστη. Γράψτε την όπως Europe/Amsterdam.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>Row {row} has a time that clocks in {zone} skipped. If the times do not follow daylight saving, clear the time zone (TIME_ZONE).</source>
      <translation>Η γραμμή {row} έχει ώρα που τα ρολόγια της ζώνης {zone} παρέλειψαν. Αν οι χρόνοι δεν ακολουθούν τη θερινή ώρα, σβήστε τη ζώνη ώρας (TIME_ZONE).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>The times of {zone} were moved to its standard time, UTC{offset:+g}.</source>
      <translation>Οι χρόνοι της ζώνης {zone} μετατράπηκαν στη χειμερινή ώρα της, UTC{offset:+g}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>{first} to {last}</source>
      <translation>{first} έως {last}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/clocks.py" />
      <source>Most times lie on steps of {step} from {hour:02d}:{minute:02d}. These stations were read earlier (−) or later (+), and each reading was put in the step that it overlaps most: {names}.</source>
      <translation>Οι περισσότεροι χρόνοι πέφτουν σε βήματα {step} από τις {hour:02d}:{minute:02d}. Αυτοί οι σταθμοί διαβάστηκαν νωρίτερα (−) ή αργότερα (+), και κάθε μέτρηση μπήκε στο βήμα με το οποίο επικαλύπτεται περισσότερο: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>gaps</source>
      <translation>κενά</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>traces of rain, which count as zero</source>
      <translation>ίχνη βροχής, που λογίζονται ως μηδέν</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>The values {code:g}, {count:,} in all, were taken as {meaning}.</source>
      <translation>Οι τιμές {code:g}, συνολικά {count:,}, θεωρήθηκαν {meaning}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/codes.py" />
      <source>The value {code:g} was taken as a code for a gap, at stations {names}.</source>
      <translation>Η τιμή {code:g} θεωρήθηκε κωδικός κενού, στους σταθμούς {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Column 1 has no name. Give it one, or remove it.</source>
      <translation>Η στήλη 1 δεν έχει όνομα. Ονομάστε την ή αφαιρέστε την.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The table was read as long, with the ids of its stations in the column '{station}'.</source>
      <translation>Ο πίνακας διαβάστηκε σε μακριά μορφή, με τους κωδικούς των σταθμών στη στήλη '{station}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>The column '{name}' has another id in every row. Remove it if it holds row numbers.</source>
      <translation>Η στήλη '{name}' έχει άλλον κωδικό σε κάθε γραμμή. Αφαιρέστε την αν περιέχει αύξοντες αριθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>is no station id. Add it or remove the row.</source>
      <translation>δεν είναι κωδικός σταθμού. Προσθέστε τον ή αφαιρέστε τη γραμμή.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>is no variable. Add it or remove the row.</source>
      <translation>δεν είναι μεταβλητή. Προσθέστε την ή αφαιρέστε τη γραμμή.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>There is no column of values beside the time. Check the file.</source>
      <translation>Δεν υπάρχει στήλη τιμών δίπλα στον χρόνο. Ελέγξτε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns describe the stations, and are not series: {names}.</source>
      <translation>Αυτές οι στήλες περιγράφουν τους σταθμούς και δεν είναι χρονοσειρές: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns were taken as flags or remarks, and not applied to the values: {flags}.</source>
      <translation>Αυτές οι στήλες θεωρήθηκαν σημάνσεις ή σχόλια και δεν εφαρμόστηκαν στις τιμές: {flags}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns hold no number, and were left out: {names}.</source>
      <translation>Αυτές οι στήλες δεν έχουν κανέναν αριθμό και παραλείφθηκαν: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>a spreadsheet's serial dates</source>
      <translation>σειριακές ημερομηνίες λογιστικού φύλλου</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>MATLAB's date numbers</source>
      <translation>αριθμοί ημερομηνιών του MATLAB</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>Unix times in UTC</source>
      <translation>χρόνοι Unix σε UTC</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>is not a time like the others. Correct it.</source>
      <translation>δεν είναι χρόνος όπως οι άλλοι. Διορθώστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/counts.py" />
      <source>The times were read as {name}, so that {example} is {first}.</source>
      <translation>Οι χρόνοι διαβάστηκαν ως {name}, οπότε το {example} είναι {first}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>the order of day and month (DATE_ORDER, among the advanced parameters)</source>
      <translation>τη σειρά ημέρας και μήνα (DATE_ORDER, στις προχωρημένες παραμέτρους)</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Times such as {example} span two years. Each was put at 1 January of its first.</source>
      <translation>Χρόνοι όπως {example} καλύπτουν δύο έτη. Καθένας τοποθετήθηκε στην 1η Ιανουαρίου του πρώτου.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>may be a month with its day or its year. Write the year in full.</source>
      <translation>μπορεί να είναι μήνας με ημέρα ή με έτος. Γράψτε ολόκληρο το έτος.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Years of two digits were read as {least} to {most}. If that is wrong, write them in full.</source>
      <translation>Τα διψήφια έτη διαβάστηκαν ως {least} έως {most}. Αν αυτό είναι λάθος, γράψτε τα ολόκληρα.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The dates follow a 360-day calendar.</source>
      <translation>Οι ημερομηνίες ακολουθούν ημερολόγιο 360 ημερών.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>No leap year has a 29 February, so the dates were read on a 365-day calendar.</source>
      <translation>Κανένα δίσεκτο έτος δεν έχει 29 Φεβρουαρίου, οπότε οι ημερομηνίες διαβάστηκαν σε ημερολόγιο 365 ημερών.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Every year has a 29 February, so the dates were read on a 366-day calendar.</source>
      <translation>Κάθε έτος έχει 29 Φεβρουαρίου, οπότε οι ημερομηνίες διαβάστηκαν σε ημερολόγιο 366 ημερών.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The dates are evenly spaced on the {name} calendar alone, and were read on it.</source>
      <translation>Οι ημερομηνίες ισαπέχουν μόνο στο ημερολόγιο {name} και διαβάστηκαν σε αυτό.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>day first</source>
      <translation>με πρώτη την ημέρα</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>month first</source>
      <translation>με πρώτο τον μήνα</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>year first</source>
      <translation>με πρώτο το έτος</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>Dates such as {example} were read {order}, which alone gives a regular record. If that is wrong, set {option}.</source>
      <translation>Ημερομηνίες όπως η {example} διαβάστηκαν {order}, τη μόνη σειρά που δίνει κανονικό δείγμα. Αν αυτό είναι λάθος, ορίστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The date {example} could begin or end with its year. Write it in full, or set {option}.</source>
      <translation>Η ημερομηνία {example} μπορεί να αρχίζει ή να τελειώνει με το έτος. Γράψτε το ολόκληρο ή ορίστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>The date {example} and all others could be day first or month first. Set {option}.</source>
      <translation>Η ημερομηνία {example} και όλες οι άλλες μπορεί να έχουν πρώτη την ημέρα ή πρώτο τον μήνα. Ορίστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/dates.py" />
      <source>is spelt unlike the date before it, and the dates jump at such places. A spreadsheet may have swapped day and month in some. Go back to the original file.</source>
      <translation>γράφεται αλλιώς από την προηγούμενη ημερομηνία, και σε τέτοια σημεία οι ημερομηνίες κάνουν άλματα. Ίσως ένα λογιστικό φύλλο αντιμετέθεσε σε ορισμένες την ημέρα και τον μήνα. Επιστρέψτε στο αρχικό αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>{line_count:,} rows pass the limit of {most_rows:,}. Split it by station or period.</source>
      <translation>{line_count:,} γραμμές υπερβαίνουν το όριο των {most_rows:,}. Χωρίστε το ανά σταθμό ή περίοδο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {count} is too long for a table. Check that the right file was chosen.</source>
      <translation>Η γραμμή {count} είναι πολύ μεγάλη για πίνακα. Ελέγξτε ότι επιλέξατε το σωστό αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>a quote is not closed</source>
      <translation>κάποια εισαγωγικά δεν κλείνουν</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {number} cannot be read: {error}. Correct it, or save the file as CSV.</source>
      <translation>Η γραμμή {number} δεν διαβάζεται: {error}. Διορθώστε την ή αποθηκεύστε το αρχείο ως CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>The header comes again below a note. All its parts were read as one table: {shown}.</source>
      <translation>Η κεφαλίδα επαναλαμβάνεται κάτω από μια σημείωση. Όλα τα μέρη διαβάστηκαν ως ένας πίνακας: {shown}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>These rows hold no time and were skipped: {shown}.</source>
      <translation>Αυτές οι γραμμές δεν έχουν χρόνο και παραλείφθηκαν: {shown}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>A second table starts at row {number}. Give each table a file of its own.</source>
      <translation>Στη γραμμή {number} αρχίζει δεύτερος πίνακας. Βάλτε κάθε πίνακα σε δικό του αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>Row {row} has {count} cells and the header has {width}. Give every row one cell for each column, and put quotes around a cell that holds the separator.</source>
      <translation>Η γραμμή {row} έχει {count} κελιά και η κεφαλίδα {width}. Δώστε σε κάθε γραμμή ένα κελί ανά στήλη και βάλτε σε εισαγωγικά κάθε κελί που περιέχει το διαχωριστικό.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/framing.py" />
      <source>These rows end early, and their last columns were taken as gaps: {names}.</source>
      <translation>Αυτές οι γραμμές τελειώνουν νωρίς και οι τελευταίες στήλες τους θεωρήθηκαν κενά: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>It has no rows below a header. Check that the right file was chosen.</source>
      <translation>Δεν έχει γραμμές κάτω από κεφαλίδα. Ελέγξτε ότι επιλέξατε το σωστό αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>Several rows could be the header. Row {number} ({cells}) was taken.</source>
      <translation>Πολλές γραμμές θα μπορούσαν να είναι η κεφαλίδα. Επιλέχθηκε η γραμμή {number} ({cells}).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>No time column was found among {names}. Name it 'time', and write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>Δεν βρέθηκε στήλη χρόνου ανάμεσα στις {names}. Ονομάστε την 'time' και γράψτε τους χρόνους ως 2020-12-31 ή 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>The first row holds data. Add a header: 'time', then the id of each station.</source>
      <translation>Η πρώτη γραμμή περιέχει δεδομένα. Προσθέστε κεφαλίδα: 'time' και μετά τον κωδικό κάθε σταθμού.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/heading.py" />
      <source>The table has no header, so its columns were named by their position.</source>
      <translation>Ο πίνακας δεν έχει κεφαλίδα, οπότε οι στήλες του ονομάστηκαν από τη θέση τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/inputs.py" />
      <source>the DataFrame</source>
      <translation>το DataFrame</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/inputs.py" />
      <source>The layer has no header: its filter or selection may hide it. Give the file itself.</source>
      <translation>Το επίπεδο δεν έχει κεφαλίδα: ίσως την κρύβει το φίλτρο ή η επιλογή του. Δώστε το ίδιο το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/places.py" />
      <source>These stations have no longitude and latitude in decimal degrees: {names}.</source>
      <translation>Αυτοί οι σταθμοί δεν έχουν γεωγραφικό μήκος και πλάτος σε δεκαδικές μοίρες: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{number:g} in row {row}</source>
      <translation>{number:g} στη γραμμή {row}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Values clash at {count:,} times, first at {names}.</source>
      <translation>Οι τιμές συγκρούονται σε {count:,} χρόνους, με πρώτους τους {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Keep one row for each station and time.</source>
      <translation>Κρατήστε μία γραμμή για κάθε σταθμό και χρόνο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>If a column tells the rows apart, name it 'station' or 'hour'.</source>
      <translation>Αν κάποια στήλη διακρίνει τις γραμμές, ονομάστε την 'station' ή 'hour'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>If the times follow daylight saving, set their time zone (TIME_ZONE) in 'Import series'.</source>
      <translation>Αν οι χρόνοι ακολουθούν τη θερινή ώρα, ορίστε τη ζώνη ώρας τους (TIME_ZONE) στην «Εισαγωγή χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>Station {station} has two different values at {time}: {both}.</source>
      <translation>Ο σταθμός {station} έχει δύο διαφορετικές τιμές στις {time}: {both}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>There is no variable '{asked}'</source>
      <translation>Δεν υπάρχει μεταβλητή '{asked}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>There are several variables</source>
      <translation>Υπάρχουν πολλές μεταβλητές</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reading.py" />
      <source>{found}. In 'Import series', set the variable (VARIABLE) to one of: {names}.</source>
      <translation>{found}. Στην «Εισαγωγή χρονοσειρών», ορίστε ως μεταβλητή (VARIABLE) μία από τις: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rollover.py" />
      <source>is the date of a day that runs on past midnight. Give each time the date of its own calendar day.</source>
      <translation>είναι η ημερομηνία μιας ημέρας που συνεχίζεται μετά τα μεσάνυχτα. Δώστε σε κάθε χρόνο την ημερομηνία της δικής του ημερολογιακής ημέρας.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rollover.py" />
      <source>starts a January within the year, as in a water year. Give each row its calendar year.</source>
      <translation>αρχίζει έναν Ιανουάριο μέσα στο έτος, όπως σε υδρολογικό έτος. Δώστε σε κάθε γραμμή το ημερολογιακό έτος της.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>Several sheets hold a table</source>
      <translation>Πολλά φύλλα περιέχουν πίνακα</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>There is no sheet '{sheet}'</source>
      <translation>Δεν υπάρχει φύλλο '{sheet}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>{found}. In 'Import series', set the sheet (SHEET) to one of: {names}.</source>
      <translation>{found}. Στην «Εισαγωγή χρονοσειρών», ορίστε ως φύλλο (SHEET) ένα από τα: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The table is on the sheet '{sheet}'.</source>
      <translation>Ο πίνακας βρίσκεται στο φύλλο '{sheet}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>Its {count:,} rows reach to column {width:,}. Clear the cells beside the table.</source>
      <translation>Οι {count:,} γραμμές του φτάνουν έως τη στήλη {width:,}. Αδειάστε τα κελιά δίπλα στον πίνακα.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The workbook is damaged ({error}). Open it, and save it again.</source>
      <translation>Το βιβλίο εργασίας είναι κατεστραμμένο ({error}). Ανοίξτε το και αποθηκεύστε το ξανά.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>it has more rows than a sheet can</source>
      <translation>έχει περισσότερες γραμμές από όσες χωρά ένα φύλλο</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>The cell {cell} holds a formula with no result. Open the workbook in a spreadsheet program, and save it again.</source>
      <translation>Το κελί {cell} περιέχει τύπο χωρίς αποτέλεσμα. Ανοίξτε το βιβλίο εργασίας σε πρόγραμμα λογιστικών φύλλων και αποθηκεύστε το ξανά.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>Row {row} has the time {stray}, far from the others, of which {nearest} is the nearest.</source>
      <translation>Η γραμμή {row} έχει χρόνο {stray}, μακριά από τους άλλους, από τους οποίους πλησιέστερος είναι ο {nearest}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{found} Correct its year, or remove it.</source>
      <translation>{found} Διορθώστε το έτος της ή αφαιρέστε την.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{found} Check its year.</source>
      <translation>{found} Ελέγξτε το έτος της.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>The times mark the end of their step: {first} stands for the {step} from {time}.</source>
      <translation>Οι χρόνοι δηλώνουν το τέλος του βήματος: το {first} αντιστοιχεί στο βήμα {step} που αρχίζει στις {time}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>{first} was taken to stand for the {step} from {time}, and the other times likewise.</source>
      <translation>Το {first} θεωρήθηκε ότι αντιστοιχεί στο βήμα {step} που αρχίζει στις {time}, και ομοίως οι άλλοι χρόνοι.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>There is no row for {absent:,} of its {count:,} steps. They count as gaps, not as zero.</source>
      <translation>Δεν υπάρχει γραμμή για {absent:,} από τα {count:,} βήματα. Λογίζονται ως κενά, όχι ως μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/spacing.py" />
      <source>The step is {step}, but for a time these stations report at a longer one: {names}. Each value was taken to cover {step}; remove any longer totals.</source>
      <translation>Το βήμα είναι {step}, αλλά για κάποιο διάστημα αυτοί οι σταθμοί μετρούν με μεγαλύτερο: {names}. Κάθε τιμή θεωρήθηκε ότι καλύπτει {step}· αφαιρέστε τυχόν αθροίσματα μεγαλύτερης διάρκειας.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>Write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>Γράψτε τους χρόνους ως 2020-12-31 ή 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>does not exist. {remedy}</source>
      <translation>δεν υπάρχει. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>does not exist as a date. Correct or remove it.</source>
      <translation>δεν υπάρχει ως ημερομηνία. Διορθώστε ή αφαιρέστε το.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>cannot be read as a time. {remedy}</source>
      <translation>δεν διαβάζεται ως χρόνος. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is not a time like the others. {remedy}</source>
      <translation>δεν είναι χρόνος όπως οι άλλοι. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is not a time of day. Write it like 18:00.</source>
      <translation>δεν είναι ώρα της ημέρας. Γράψτε το όπως 18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>is no {part}. Give a whole number from {least} to {most}.</source>
      <translation>δεν είναι {part}. Δώστε ακέραιο από {least} έως {most}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>Some times are 00:00 and some 24:00. Both were read as the start of a step.</source>
      <translation>Ορισμένοι χρόνοι είναι 00:00 και άλλοι 24:00. Και οι δύο διαβάστηκαν ως αρχή βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/stamps.py" />
      <source>The times have different UTC offsets. All were moved to the smallest one.</source>
      <translation>Οι χρόνοι έχουν διαφορετικές αποκλίσεις από την UTC. Όλοι μετατράπηκαν στη μικρότερη.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>days</source>
      <translation>ημέρες</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>hours</source>
      <translation>ώρες</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The column '{station}' was read as ids, but no two of its stations have a value at the same time. If it holds flags or measurements, give it another name.</source>
      <translation>Η στήλη '{station}' διαβάστηκε ως κωδικοί, αλλά δεν υπάρχουν δύο σταθμοί της με τιμή στον ίδιο χρόνο. Αν περιέχει σημάνσεις ή μετρήσεις, δώστε της άλλο όνομα.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>These ids look alike but were read as different stations: {names}. If they are one station, give it one spelling.</source>
      <translation>Αυτοί οι κωδικοί μοιάζουν, αλλά διαβάστηκαν ως διαφορετικοί σταθμοί: {names}. Αν είναι ένας σταθμός, γράψτε τον με έναν τρόπο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>These look like different variables, but were read as stations: {ids}. To take one, set the variable (VARIABLE) in 'Import series'.</source>
      <translation>Αυτά μοιάζουν με διαφορετικές μεταβλητές, αλλά διαβάστηκαν ως σταθμοί: {ids}. Για να πάρετε μία, ορίστε τη μεταβλητή (VARIABLE) στην «Εισαγωγή χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The column '{name}' has one number throughout, and was read as a station. If that is an id, name the column 'station'.</source>
      <translation>Η στήλη '{name}' έχει παντού τον ίδιο αριθμό και διαβάστηκε ως σταθμός. Αν πρόκειται για κωδικό, ονομάστε τη στήλη 'station'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table.py" />
      <source>The columns {station} to {other} were read as stations. If they are {parts}, name them like '{example}'.</source>
      <translation>Οι στήλες {station} έως {other} διαβάστηκαν ως σταθμοί. Αν είναι {parts}, ονομάστε τις όπως '{example}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is an archive or NetCDF, and not a text table. Read it with 'Import series'.</source>
      <translation>Είναι συμπιεσμένο αρχείο ή NetCDF, όχι πίνακας κειμένου. Διαβάστε το με την «Εισαγωγή χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is not a text table, or is damaged at line {line}. Save it as CSV or .xlsx.</source>
      <translation>Δεν είναι πίνακας κειμένου ή είναι κατεστραμμένο στη γραμμή {line}. Αποθηκεύστε το ως CSV ή .xlsx.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It holds more than the limit of {size:g} GiB. Split it by station or period.</source>
      <translation>Υπερβαίνει το όριο των {size:g} GiB. Χωρίστε το ανά σταθμό ή περίοδο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>the encoding (ENCODING) in 'Import series', such as cp1252 or cp1253</source>
      <translation>την κωδικοποίηση (ENCODING) στην «Εισαγωγή χρονοσειρών», π.χ. cp1252 ή cp1253</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>The encoding '{encoding}' is unknown. Correct {option}.</source>
      <translation>Η κωδικοποίηση '{encoding}' είναι άγνωστη. Διορθώστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>It is not {encoding} text ({error}). Save it as UTF-8, or set {option}.</source>
      <translation>Δεν είναι κείμενο {encoding} ({error}). Αποθηκεύστε το ως UTF-8 ή ορίστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/text.py" />
      <source>{name} is not UTF-8 and was read as Windows-1252. If its ids look wrong, set {option}.</source>
      <translation>Το {name} δεν είναι UTF-8 και διαβάστηκε ως Windows-1252. Αν οι κωδικοί του φαίνονται λάθος, ορίστε {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>The times were taken from the column '{stamps}', and not from {rivals}.</source>
      <translation>Οι χρόνοι λήφθηκαν από τη στήλη '{stamps}' και όχι από: {rivals}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>These columns were taken as numbers of periods, and left out: {periods}.</source>
      <translation>Αυτές οι στήλες θεωρήθηκαν αριθμοί περιόδων και παραλείφθηκαν: {periods}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>No time column was found among {samples}. Name it 'time', and write times as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>Δεν βρέθηκε στήλη χρόνου ανάμεσα στις {samples}. Ονομάστε την 'time' και γράψτε τους χρόνους ως 2020-12-31 ή 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_columns.py" />
      <source>The columns '{stamps}' and '{name}' hold different times. Give each record a file of its own, and import their folder.</source>
      <translation>Οι στήλες '{stamps}' και '{name}' έχουν διαφορετικούς χρόνους. Βάλτε κάθε δείγμα σε δικό του αρχείο και εισαγάγετε τον φάκελό τους.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>year</source>
      <translation>έτος</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>day</source>
      <translation>ημέρα</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>day of year</source>
      <translation>ημέρα του έτους</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>hour</source>
      <translation>ώρα</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>minute</source>
      <translation>λεπτό</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>second</source>
      <translation>δευτερόλεπτο</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/time_parts.py" />
      <source>The column '{name}' gives the {part}, but none gives the {needed}. Add one.</source>
      <translation>Η στήλη '{name}' δίνει το στοιχείο «{part}», αλλά καμία δεν δίνει το «{needed}». Προσθέστε μία.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>A series needs a time column, a column of values and some rows. Check the file.</source>
      <translation>Μια χρονοσειρά χρειάζεται στήλη χρόνου, στήλη τιμών και μερικές γραμμές. Ελέγξτε το αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>Column {column} has no name. Give it one in the header, or remove it.</source>
      <translation>Η στήλη {column} δεν έχει όνομα. Ονομάστε την στην κεφαλίδα ή αφαιρέστε την.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>This is an ensemble. Keep the rows of one realisation, and remove that column.</source>
      <translation>Πρόκειται για δέσμη. Κρατήστε τις γραμμές μίας πραγματοποίησης και αφαιρέστε εκείνη τη στήλη.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/trimming.py" />
      <source>Column names are repeated: {stations}. Give each station its own id.</source>
      <translation>Ονόματα στηλών επαναλαμβάνονται: {stations}. Δώστε σε κάθε σταθμό δικό του κωδικό.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>The table has a column for each {part}.</source>
      <translation>Ο πίνακας έχει μία στήλη για κάθε τιμή του στοιχείου «{part}».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>There is no year to the left of the months. Add a column 'year'.</source>
      <translation>Δεν υπάρχει έτος αριστερά από τους μήνες. Προσθέστε στήλη 'year'.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/unfolding.py" />
      <source>does not show in which year each month of its row lies. Start the months with January, or write a water year like 1990-91.</source>
      <translation>δεν δείχνει σε ποιο έτος ανήκει κάθε μήνας της γραμμής του. Αρχίστε τους μήνες από τον Ιανουάριο ή γράψτε το υδρολογικό έτος όπως 1990-91.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>set the decimal mark (DECIMAL_MARK) in 'Import series'</source>
      <translation>ορίστε την υποδιαστολή (DECIMAL_MARK) στην «Εισαγωγή χρονοσειρών»</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>Row {row}, column {column}: '{text}'</source>
      <translation>Γραμμή {row}, στήλη {column}: το '{text}'</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>Row {row}, column {column}: '{value}' is not a number. Leave the cell empty for a gap.</source>
      <translation>Γραμμή {row}, στήλη {column}: το '{value}' δεν είναι αριθμός. Για κενό, αφήστε το κελί άδειο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} was read as having a thousands mark. If it has none, {option}.</source>
      <translation>{place} διαβάστηκε ως αριθμός με διαχωριστικό χιλιάδων. Αν δεν έχει, {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} may have a decimal mark or a thousands mark. Write it like 1234.5, or {option}.</source>
      <translation>{place} μπορεί να έχει υποδιαστολή ή διαχωριστικό χιλιάδων. Γράψτε το όπως 1234.5 ή {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} was read as having a decimal point. If it marks thousands, {option}.</source>
      <translation>{place} διαβάστηκε με την τελεία ως υποδιαστολή. Αν χωρίζει χιλιάδες, {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} has a decimal comma, and other numbers a point. Both were read.</source>
      <translation>{place} έχει κόμμα ως υποδιαστολή, ενώ άλλοι αριθμοί τελεία. Διαβάστηκαν και τα δύο.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} is not a number. Write it like 1234.5, leave the cell empty for a gap, or name it as a code (MISSING_CODES or TRACE_CODES) in 'Import series'.</source>
      <translation>{place} δεν είναι αριθμός. Γράψτε το όπως 1234.5, αφήστε το κελί άδειο για κενό ή δηλώστε το ως κωδικό (MISSING_CODES ή TRACE_CODES) στην «Εισαγωγή χρονοσειρών».</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} may mean a gap or a dry step, as the table has no zero. In 'Import series', name it as a code for a gap (MISSING_CODES) or for zero (TRACE_CODES).</source>
      <translation>{place} μπορεί να σημαίνει κενό ή ξηρό βήμα, αφού ο πίνακας δεν έχει μηδενικά. Στην «Εισαγωγή χρονοσειρών», δηλώστε το ως κωδικό για κενό (MISSING_CODES) ή για μηδέν (TRACE_CODES).</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/values.py" />
      <source>{place} and its like, {count:,} in all, were taken as {meaning}.</source>
      <translation>{place} και τα όμοιά του, συνολικά {count:,}, θεωρήθηκαν {meaning}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The station layer must have one point for each feature. Choose a point layer.</source>
      <translation>Το επίπεδο σταθμών πρέπει να έχει ένα σημείο για κάθε στοιχείο. Επιλέξτε σημειακό επίπεδο.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The station layer has no field '{field}'. Choose one of its fields.</source>
      <translation>Το επίπεδο σταθμών δεν έχει πεδίο '{field}'. Επιλέξτε ένα από τα πεδία του.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Station {name} has '{text}' in the field '{field}'. Give a plain number, such as 8.5.</source>
      <translation>Ο σταθμός {name} έχει '{text}' στο πεδίο '{field}'. Δώστε απλό αριθμό, π.χ. 8.5.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no field '{id_field}'. Choose one of: {fields}.</source>
      <translation>Το {role} δεν έχει πεδίο '{id_field}'. Επιλέξτε ένα από τα: {fields}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The field '{field}' of the {role} is empty. Choose the field that holds the ids.</source>
      <translation>Το πεδίο '{field}' στο {role} είναι κενό. Επιλέξτε το πεδίο με τους κωδικούς.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Features of the {role} with no '{field}' were skipped: {count}.</source>
      <translation>Στο {role} παραλείφθηκαν στοιχεία χωρίς '{field}': {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The ids of the {role} are taken from the field '{field}'.</source>
      <translation>Οι κωδικοί στο {role} λαμβάνονται από το πεδίο '{field}'.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no feature with a geometry. Check its filter and selection.</source>
      <translation>Το {role} δεν έχει στοιχείο με γεωμετρία. Ελέγξτε το φίλτρο και την επιλογή του.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The {role} has no CRS, so its distances are unknown. Set the layer's CRS.</source>
      <translation>Το {role} δεν έχει ΣΑΣ, οπότε οι αποστάσεις του είναι άγνωστες. Ορίστε το ΣΑΣ του επιπέδου.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Features of the {role} with no geometry were skipped: {count}.</source>
      <translation>Στο {role} παραλείφθηκαν στοιχεία χωρίς γεωμετρία: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>in the layer's CRS ({name}). Set the CRS that the coordinates are really in.</source>
      <translation>στο ΣΑΣ του επιπέδου ({name}). Ορίστε το πραγματικό ΣΑΣ των συντεταγμένων.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>Stations {names} do not lie on the Earth {remedy}</source>
      <translation>Οι σταθμοί {names} δεν βρίσκονται πάνω στη Γη {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The coordinates of the stations look like degrees, but count as lengths {remedy}</source>
      <translation>Οι συντεταγμένες των σταθμών μοιάζουν με μοίρες, αλλά λογίζονται ως μήκη {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>{source} cannot be read as a vector layer ({error}). Check the path.</source>
      <translation>Το {source} δεν διαβάζεται ως διανυσματικό επίπεδο ({error}). Ελέγξτε τη διαδρομή.</translation>
    </message>
    <message>
      <location filename="../engine/io/vectors.py" />
      <source>The fields '{best}' and '{rival}' match the ids of the series equally well, but put them at different places. Choose the field that holds the ids.</source>
      <translation>Τα πεδία '{best}' και '{rival}' ταιριάζουν εξίσου στους κωδικούς της χρονοσειράς, αλλά τους τοποθετούν σε διαφορετικές θέσεις. Επιλέξτε το πεδίο με τους κωδικούς.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/ensembles.py" />
      <source>generator</source>
      <translation>γεννήτρια</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fields.py" />
      <source>The bounds must be left, bottom, right and top, with the crs that they are in.</source>
      <translation>Τα όρια πρέπει να είναι αριστερό, κάτω, δεξί και άνω, μαζί με το crs τους.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fields.py" />
      <source>The argument cell_size is {cell_size!r}. Give more than zero, or leave it out.</source>
      <translation>Το όρισμα cell_size είναι {cell_size!r}. Δώστε τιμή πάνω από το μηδέν ή παραλείψτε το.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>{output} is also an input or another output. Choose another file.</source>
      <translation>Το {output} είναι και είσοδος ή άλλη έξοδος. Επιλέξτε άλλο αρχείο.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>'{crs}' is not a known CRS. Give a code such as EPSG:3035.</source>
      <translation>Το '{crs}' δεν είναι γνωστό ΣΑΣ. Δώστε κωδικό όπως EPSG:3035.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is {value!r}. Give a whole number, {least} or more.</source>
      <translation>Το όρισμα {name} είναι {value!r}. Δώστε ακέραιο, τουλάχιστον {least}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is {value!r}. Give a number, zero or more.</source>
      <translation>Το όρισμα {name} είναι {value!r}. Δώστε αριθμό, μηδέν ή μεγαλύτερο.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>The argument {name} is a {type_name}. Pass it through {reader}.</source>
      <translation>Το όρισμα {name} είναι τύπου {type_name}. Περάστε το πρώτα από το {reader}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/running.py" />
      <source>{path} cannot be written in that format. End its name with {suffix}.</source>
      <translation>Το {path} δεν μπορεί να γραφτεί σε αυτή τη μορφή. Δώστε του κατάληξη {suffix}.</translation>
    </message>
    <message>
      <location filename="../engine/language.py" />
      <source>The texts of Stochos were translated by machine. Where one is unclear, the English holds.</source>
      <translation>Τα κείμενα του Stochos είναι προϊόν μηχανικής μετάφρασης. Όπου κάποιο είναι ασαφές, ισχύει το αγγλικό.</translation>
    </message>
    <message>
      <location filename="../engine/limits.py" />
      <source>{stations:,} stations pass the limit of {most_stations:,}. Use fewer stations.</source>
      <translation>{stations:,} σταθμοί υπερβαίνουν το όριο των {most_stations:,}. Επιλέξτε λιγότερους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/limits.py" />
      <source>{steps:,} steps by {stations:,} stations pass the limit of {most_values:,} values. Use fewer stations or a shorter period.</source>
      <translation>{steps:,} βήματα επί {stations:,} σταθμούς υπερβαίνουν το όριο των {most_values:,} τιμών. Επιλέξτε λιγότερους σταθμούς ή μικρότερη περίοδο.</translation>
    </message>
    <message>
      <location filename="../engine/monitor.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Ακυρώθηκε. Δεν γράφτηκε καμία έξοδος.</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>January</source>
      <translation>Ιανουάριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>February</source>
      <translation>Φεβρουάριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>March</source>
      <translation>Μάρτιος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>April</source>
      <translation>Απρίλιος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>May</source>
      <translation>Μάιος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>June</source>
      <translation>Ιούνιος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>July</source>
      <translation>Ιούλιος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>August</source>
      <translation>Αύγουστος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>September</source>
      <translation>Σεπτέμβριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>October</source>
      <translation>Οκτώβριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>November</source>
      <translation>Νοέμβριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>December</source>
      <translation>Δεκέμβριος</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jan</source>
      <translation>Ιαν</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Feb</source>
      <translation>Φεβ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Mar</source>
      <translation>Μαρ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Apr</source>
      <translation>Απρ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jun</source>
      <translation>Ιουν</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Jul</source>
      <translation>Ιουλ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Aug</source>
      <translation>Αυγ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Sep</source>
      <translation>Σεπ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Oct</source>
      <translation>Οκτ</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Nov</source>
      <translation>Νοε</translation>
    </message>
    <message>
      <location filename="../engine/months.py" />
      <source>Dec</source>
      <translation>Δεκ</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Flagged values that are blank in the cleaned series: {count:,}.</source>
      <translation>Επισημασμένες τιμές που απαλείφθηκαν στην καθαρισμένη χρονοσειρά: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Totals that are spread over their steps in the cleaned series: {count:,} by the neighbours' pattern and {even:,} evenly. Spread values understate peaks and dry steps.</source>
      <translation>Αθροίσματα που κατανεμήθηκαν στα βήματά τους στην καθαρισμένη χρονοσειρά: {count:,} κατά το μοτίβο των γειτόνων και {even:,} ομοιόμορφα. Οι κατανεμημένες τιμές υποεκτιμούν τις αιχμές και τα ξηρά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>The cleaned series lacks the highest value of these stations: {peaks}. Check them in the flags, because a design without a real extreme is too small.</source>
      <translation>Από την καθαρισμένη χρονοσειρά λείπει η μέγιστη τιμή αυτών των σταθμών: {peaks}. Ελέγξτε τις στις επισημάνσεις, γιατί χωρίς ένα πραγματικό ακρότατο το έργο υποδιαστασιολογείται.</translation>
    </message>
    <message>
      <location filename="../engine/quality/cleaning.py" />
      <source>Flagged values that stay in the cleaned series: {names}. To blank them too, choose their checks.</source>
      <translation>Επισημασμένες τιμές που παραμένουν στην καθαρισμένη χρονοσειρά: {names}. Για να απαλειφθούν κι αυτές, επιλέξτε τους ελέγχους τους.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>The variable is skewed like flow or wind and has few negative values, so these are taken to be impossible. If they are real, set the kind of variable to unbounded.</source>
      <translation>Η μεταβλητή είναι ασύμμετρη όπως η παροχή ή ο άνεμος και έχει λίγες αρνητικές τιμές, οπότε αυτές θεωρούνται αδύνατες. Αν είναι πραγματικές, ορίστε το είδος μεταβλητής ως μη φραγμένη.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>below the least possible value, {least:g}</source>
      <translation>κάτω από την ελάχιστη δυνατή τιμή, {least:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>above the greatest possible value, {most:g}</source>
      <translation>πάνω από τη μέγιστη δυνατή τιμή, {most:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>negative, which this kind of variable cannot be</source>
      <translation>κάτω από το μηδέν, πράγμα αδύνατο για αυτό το είδος μεταβλητής</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>far beyond every other value of the record</source>
      <translation>πολύ πέρα από κάθε άλλη τιμή του δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>The value {value} is {fault}.</source>
      <translation>Η τιμή {value} είναι {fault}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/impossible.py" />
      <source>These values, such as {value}, are {fault}.</source>
      <translation>Αυτές οι τιμές, όπως η {value}, είναι {fault}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/infilling.py" />
      <source>{value:g} at {station} on {time}</source>
      <translation>{value:g} στον σταθμό {station} στις {time}</translation>
    </message>
    <message>
      <location filename="../engine/quality/infilling.py" />
      <source>These values follow a gap and seem to hold its rain too: {cases}. Filling the gap counts that rain twice. Run 'Inspect series' (inspectseries) with 'Spread multi-day totals', and fill its cleaned series.</source>
      <translation>Αυτές οι τιμές ακολουθούν κενό και φαίνεται να περιέχουν και τη βροχή του: {cases}. Η συμπλήρωση του κενού μετρά αυτή τη βροχή δύο φορές. Εκτελέστε τον «Έλεγχο χρονοσειρών» (inspectseries) με την «Κατανομή πολυήμερων αθροισμάτων» και συμπληρώστε την καθαρισμένη χρονοσειρά του.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>Flags: {names}.</source>
      <translation>Επισημάνσεις: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>none</source>
      <translation>δεν υπάρχουν</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>The least possible value, {least:g}, is above the greatest, {most:g}. Swap them.</source>
      <translation>Η ελάχιστη δυνατή τιμή, {least:g}, είναι πάνω από τη μέγιστη, {most:g}. Αντιμεταθέστε τις.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations are often negative: {names}. If they hold another variable, such as temperature, inspect them on their own.</source>
      <translation>Αυτοί οι σταθμοί έχουν συχνά αρνητικές τιμές: {names}. Αν περιέχουν άλλη μεταβλητή, π.χ. θερμοκρασία, ελέγξτε τους χωριστά.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>{station} ({ratio} times)</source>
      <translation>{station} ({ratio} φορές)</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations have far more or less than their neighbours: {names}. Check their unit.</source>
      <translation>Αυτοί οι σταθμοί έχουν πολύ μεγαλύτερες ή μικρότερες τιμές από τους γείτονές τους: {names}. Ελέγξτε τη μονάδα τους.</translation>
    </message>
    <message>
      <location filename="../engine/quality/inspection.py" />
      <source>These stations have fewer than two well correlated neighbours, so outliers and shifts cannot be found at them: {names}.</source>
      <translation>Αυτοί οι σταθμοί έχουν λιγότερους από δύο καλά συσχετισμένους γείτονες, οπότε δεν μπορούν να βρεθούν σε αυτούς έκτοπες τιμές και μετατοπίσεις: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/outliers.py" />
      <source>The value is {value:g}, but the neighbours suggest {suggested}.</source>
      <translation>Η τιμή είναι {value:g}, αλλά οι γείτονες υποδεικνύουν {suggested}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/outliers.py" />
      <source>{reason} It is the first of {count:,} such values.</source>
      <translation>{reason} Είναι η πρώτη από {count:,} τέτοιες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>their correlation with the neighbours rises from {same:.2f} to {moved:.2f}</source>
      <translation>η συσχέτισή τους με τους γείτονες αυξάνεται από {same:.2f} σε {moved:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>{station} against {other}</source>
      <translation>{station} έναντι {other}</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>These stations are {unit} late against a neighbour: {pairs}. Neither is flagged, because the others do not show which is right.</source>
      <translation>Αυτοί οι σταθμοί καθυστερούν {unit} σε σχέση με έναν γείτονα: {pairs}. Κανένας από τους δύο δεν επισημαίνεται, επειδή οι άλλοι δεν δείχνουν ποιος είναι σωστός.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>Check how their values are dated, unless it is a river's travel time.</source>
      <translation>Ελέγξτε πώς χρονολογούνται οι τιμές τους, εκτός αν πρόκειται για τον χρόνο διαδρομής ενός ποταμού.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>Check how their values are dated.</source>
      <translation>Ελέγξτε πώς χρονολογούνται οι τιμές τους.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>a day</source>
      <translation>μία ημέρα</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>a step</source>
      <translation>ένα βήμα</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>The values are booked {unit} late: moved {unit} earlier, {evidence}.</source>
      <translation>Οι τιμές έχουν καταχωριστεί {unit} αργότερα: αν μεταφερθούν {unit} νωρίτερα, {evidence}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/shifts.py" />
      <source>The values are booked {unit} early: moved {unit} later, {evidence}.</source>
      <translation>Οι τιμές έχουν καταχωριστεί {unit} νωρίτερα: αν μεταφερθούν {unit} αργότερα, {evidence}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The published method has no test of sharpness. Clear the sharpness, or choose the recommended method.</source>
      <translation>Η δημοσιευμένη μέθοδος δεν έχει έλεγχο οξύτητας. Σβήστε την οξύτητα ή επιλέξτε τη συνιστώμενη μέθοδο.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>At a step of {step} a true flood fills one step, as a spike does. Check every change, or remove spikes before aggregating.</source>
      <translation>Με βήμα {step} μια πραγματική πλημμύρα καταλαμβάνει ένα βήμα, όπως και μια ακίδα. Ελέγξτε κάθε αλλαγή ή αφαιρέστε τις ακίδες πριν από τη συνάθροιση.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The series looks like rain ({names}), where every shower is a spike. Use this on flow, level or temperature before aggregating; for rain, inspect the series and blank what is flagged.</source>
      <translation>Η χρονοσειρά μοιάζει με βροχή ({names}), όπου κάθε μπόρα είναι ακίδα. Εφαρμόστε το σε παροχή, στάθμη ή θερμοκρασία πριν από τη συνάθροιση· για βροχή, ελέγξτε τη χρονοσειρά και απαλείψτε ό,τι επισημανθεί.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>The series looks like rain ({names}), where every shower is a spike. Use this on flow, level or temperature; for rain, inspect the series and blank what is flagged.</source>
      <translation>Η χρονοσειρά μοιάζει με βροχή ({names}), όπου κάθε μπόρα είναι ακίδα. Εφαρμόστε το σε παροχή, στάθμη ή θερμοκρασία· για βροχή, ελέγξτε τη χρονοσειρά και απαλείψτε ό,τι επισημανθεί.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>These stations look like rain, and were left as they are: {names}.</source>
      <translation>Αυτοί οι σταθμοί μοιάζουν με βροχή και έμειναν ως είχαν: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>These stations are constant or have fewer than {least_values} values, and were left as they are: {names}.</source>
      <translation>Αυτοί οι σταθμοί έχουν σταθερή τιμή ή λιγότερες από {least_values} τιμές και έμειναν ως είχαν: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: {count:,} values that fail the test were kept, because they reach a gap or an end of the record and no spline can bridge them.</source>
      <translation>Σταθμός {name}: {count:,} τιμές που αποτυγχάνουν στον έλεγχο διατηρήθηκαν, επειδή φτάνουν σε κενό ή σε άκρο του δείγματος και δεν γεφυρώνονται με spline.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: the spline fell below zero at {count:,} steps, set to zero.</source>
      <translation>Σταθμός {name}: η spline έπεσε κάτω από το μηδέν σε {count:,} βήματα, που μηδενίστηκαν.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: window {window}, threshold {threshold:g}, sharpness {sharpness:g}. Values changed: {count:,}.</source>
      <translation>Σταθμός {name}: παράθυρο {window}, κατώφλι {threshold:g}, οξύτητα {sharpness:g}. Τιμές που άλλαξαν: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: window {window}, threshold {threshold:g}. Values changed: {count:,}.</source>
      <translation>Σταθμός {name}: παράθυρο {window}, κατώφλι {threshold:g}. Τιμές που άλλαξαν: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name} has too few values in a row to be tested, and was left as it is.</source>
      <translation>Ο σταθμός {name} έχει πολύ λίγες συνεχόμενες τιμές για να ελεγχθεί και έμεινε ως είχε.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: {share:.0%} of the values were changed, which is more than isolated spikes explain. Look at the result, and raise the threshold if it cuts real events.</source>
      <translation>Σταθμός {name}: άλλαξε το {share:.0%} των τιμών, περισσότερο από όσο εξηγούν μεμονωμένες ακίδες. Εξετάστε το αποτέλεσμα και αυξήστε το κατώφλι αν κόβει πραγματικά επεισόδια.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>{year} from {old:g} to {new:g}</source>
      <translation>το {year} από {old:g} σε {new:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: the annual maximum changed in {moves}. Make sure that no true flood was cut.</source>
      <translation>Σταθμός {name}: το ετήσιο μέγιστο άλλαξε {moves}. Βεβαιωθείτε ότι δεν κόπηκε πραγματική πλημμύρα.</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>{value:g} at {time}</source>
      <translation>{value:g} στις {time}</translation>
    </message>
    <message>
      <location filename="../engine/quality/spikes.py" />
      <source>Station {name}: these annual maxima are sharp but were kept, as they may be real: {peaks}. Compare them with a neighbouring gauge.</source>
      <translation>Σταθμός {name}: αυτά τα ετήσια μέγιστα είναι απότομα, αλλά διατηρήθηκαν γιατί μπορεί να είναι πραγματικά: {peaks}. Συγκρίνετέ τα με γειτονικό σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/quality/stuck.py" />
      <source>The value {value:g} comes {count:,} times in a row; at this level the station seldom has more than {usual}.</source>
      <translation>Η τιμή {value:g} εμφανίζεται {count:,} συνεχόμενες φορές· σε αυτό το επίπεδο τιμών ο σταθμός σπάνια έχει πάνω από {usual}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/stuck.py" />
      <source>The value {value:g} comes {count:,} times in a row.</source>
      <translation>Η τιμή {value:g} εμφανίζεται {count:,} συνεχόμενες φορές.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>The value {value:g} follows {after}, and looks like a total of {count:,} steps.</source>
      <translation>Η τιμή {value:g} έρχεται μετά από {after} και μοιάζει με άθροισμα {count:,} βημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>{reason} The neighbours suggest {total} in all and {last} for the last.</source>
      <translation>{reason} Οι γείτονες υποδεικνύουν {total} συνολικά και {last} για το τελευταίο.</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>a gap</source>
      <translation>κενό</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>zeros on days of the week that hardly ever have rain</source>
      <translation>μηδενικά σε ημέρες της εβδομάδας που σχεδόν ποτέ δεν έχουν βροχή</translation>
    </message>
    <message>
      <location filename="../engine/quality/totals.py" />
      <source>zeros</source>
      <translation>μηδενικά</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>while the neighbours suggest a total of {total}</source>
      <translation>ενώ οι γείτονες υποδεικνύουν σύνολο {total}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>far more than the station's dry spells at this time of year</source>
      <translation>πολύ περισσότερα από τις ξηρές περιόδους του σταθμού αυτή την εποχή</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>{count:,} zeros in a row, {against}.</source>
      <translation>{count:,} συνεχόμενα μηδενικά, {against}.</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>straight after {before:g}</source>
      <translation>αμέσως μετά από {before:g}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>while the neighbours suggest a mean of {mean}</source>
      <translation>ενώ οι γείτονες υποδεικνύουν μέση τιμή {mean}</translation>
    </message>
    <message>
      <location filename="../engine/quality/zeros.py" />
      <source>All {count:,} values are zero, while most other stations are often above zero.</source>
      <translation>Και οι {count:,} τιμές είναι μηδέν, ενώ οι περισσότεροι άλλοι σταθμοί είναι συχνά πάνω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Orange dots lie outside the band by enough to matter, and orange titles are not reproduced.</source>
      <translation>Οι πορτοκαλί κουκκίδες βρίσκονται σημαντικά έξω από τη ζώνη, και οι πορτοκαλί τίτλοι δείχνουν ό,τι δεν αναπαράγεται.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not reproduced: beyond chance, allowing for the number of statistics, and large enough to matter. Doubtful: large enough, but chance could have done it. Close: beyond chance, but too small to matter. Consistent: chance can explain the difference, which does not prove that there is none.</source>
      <translation>Δεν αναπαράγεται: η διαφορά δεν εξηγείται από την τύχη, λαμβάνοντας υπόψη το πλήθος των στατιστικών, και είναι αρκετά μεγάλη για να έχει σημασία. Αμφίβολο: αρκετά μεγάλη, αλλά μπορεί να είναι τυχαία. Παραπλήσιο: δεν εξηγείται από την τύχη, αλλά είναι πολύ μικρή για να έχει σημασία. Συμβατό: η τύχη μπορεί να εξηγήσει τη διαφορά, πράγμα που δεν αποδεικνύει ότι δεν υπάρχει.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The difference is synthetic against observed, over all stations and seasons: the median of percentages, and else the mean.</source>
      <translation>Η διαφορά είναι των συνθετικών από τις παρατηρημένες τιμές, σε όλους τους σταθμούς και τις εποχές: για ποσοστά η διάμεσος, αλλιώς η μέση τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Comparison with the record</source>
      <translation>Σύγκριση με το δείγμα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The warnings above say what is not reproduced, and how.</source>
      <translation>Οι παραπάνω προειδοποιήσεις αναφέρουν τι δεν αναπαράγεται και πώς.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Doubtful, and perhaps chance: {text}</source>
      <translation>Αμφίβολο, ίσως τυχαίο: {text}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Verdict</source>
      <translation>Κρίση</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Difference</source>
      <translation>Διαφορά</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Values</source>
      <translation>Τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outside the band</source>
      <translation>Εκτός ζώνης</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>1 synthetic piece</source>
      <translation>1 συνθετικό τμήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{count} synthetic pieces</source>
      <translation>{count} συνθετικά τμήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the same length, in the same seasons and with the same gaps.</source>
      <translation>Το δείγμα, {period} ({years:,.1f} έτη με βήμα {step}), συγκρίνεται με {pieces} του ίδιου μήκους, στις ίδιες εποχές και με τα ίδια κενά.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The record, {period} ({years:,.1f} years at a step of {step}), is set against {pieces} of the same length and with the same gaps.</source>
      <translation>Το δείγμα, {period} ({years:,.1f} έτη με βήμα {step}), συγκρίνεται με {pieces} του ίδιου μήκους και με τα ίδια κενά.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>By chance alone {share:.0%} of the record's values lie outside the band of the pieces, and often many together.</source>
      <translation>Από τύχη και μόνο, το {share:.0%} των τιμών του δείγματος βρίσκεται έξω από τη ζώνη των τμημάτων, και συχνά πολλές μαζί.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>both ways</source>
      <translation>αμφίπλευρα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>All stations: the median of the synthetic pieces against the record, with a dot for each station and season, lag or pair.</source>
      <translation>Όλοι οι σταθμοί: η διάμεσος των συνθετικών τμημάτων έναντι του δείγματος, με μία κουκκίδα για κάθε σταθμό και εποχή, υστέρηση ή ζεύγος.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The stations that depart most, of {count:,}:</source>
      <translation>Οι σταθμοί που αποκλίνουν περισσότερο, από τους {count:,}:</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outside the band, in statistics that are not reproduced</source>
      <translation>Εκτός ζώνης, σε στατιστικά που δεν αναπαράγονται</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}</source>
      <translation>Σταθμός {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}, which departs most</source>
      <translation>Σταθμός {name}, με τη μεγαλύτερη απόκλιση</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Station {name}, which has the most values</source>
      <translation>Σταθμός {name}, με τις περισσότερες τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{station}: the record as dots, and in blue the median of the synthetic pieces and their {coverage:.0%} band.</source>
      <translation>{station}: το δείγμα με κουκκίδες, και με μπλε η διάμεσος των συνθετικών τμημάτων και η ζώνη {coverage:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{station}: the record as dots, and in blue the median of the synthetic pieces.</source>
      <translation>{station}: το δείγμα με κουκκίδες, και με μπλε η διάμεσος των συνθετικών τμημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Correlations and the climacogram are those of departures from the monthly means. Yield and storage are measured by each series' own mean.</source>
      <translation>Οι συσχετίσεις και το κλιμακόγραμμα αφορούν τις αποκλίσεις από τις μηνιαίες μέσες τιμές. Η απόληψη και η χωρητικότητα μετρώνται ως προς τη μέση τιμή της κάθε χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Kurtosis</source>
      <translation>Κύρτωση</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry share</source>
      <translation>Ποσοστό ξηρών</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry share by scale</source>
      <translation>Ποσοστό ξηρών ανά κλίμακα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Dry spells (steps)</source>
      <translation>Ξηρές περίοδοι (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Wet spells (steps)</source>
      <translation>Υγρές περίοδοι (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Daily cycle (in sd)</source>
      <translation>Ημερήσιος κύκλος (σε τ.α.)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Lag-1 correlation</source>
      <translation>Συσχέτιση υστέρησης 1</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Autocorrelation by lag</source>
      <translation>Αυτοσυσχετόγραμμα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Climacogram</source>
      <translation>Κλιμακόγραμμα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Cross-correlation</source>
      <translation>Ετεροσυσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual cross-correlation</source>
      <translation>Ετήσια ετεροσυσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual maxima</source>
      <translation>Ετήσια μέγιστα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual maxima by scale</source>
      <translation>Ετήσια μέγιστα ανά κλίμακα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Annual minima</source>
      <translation>Ετήσια ελάχιστα</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Spread of annual means</source>
      <translation>Τυπ. απόκλιση ετών</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Year-to-year correlation</source>
      <translation>Συσχέτιση διαδοχικών ετών</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Runs of dry years</source>
      <translation>Ακολουθίες ξηρών ετών</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Droughts (months)</source>
      <translation>Ξηρασίες (μήνες)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Drought deficit (years)</source>
      <translation>Έλλειμμα ξηρασίας (έτη)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Storage (years) by yield</source>
      <translation>Χωρητ. (έτη) ανά απόληψη</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_charts.py" />
      <source>Synthetic</source>
      <translation>Συνθετική</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Synthetic series: the copula generator</source>
      <translation>Συνθετικές χρονοσειρές: η γεννήτρια copula</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Steps of {step} from {period}. The model is {dynamics}.</source>
      <translation>Βήματα {step} από {period}. Το μοντέλο είναι {dynamics}.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>The series</source>
      <translation>Οι χρονοσειρές</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Of the first realisation, from {period}. Correlations are of the values less their season's mean. The last two columns are of annual means.</source>
      <translation>Της πρώτης πραγματοποίησης, από {period}. Οι συσχετίσεις αφορούν τις τιμές μείον τη μέση τιμή της εποχής τους. Οι δύο τελευταίες στήλες αφορούν τις ετήσιες μέσες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Spread</source>
      <translation>Μεταβλητότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Zeros</source>
      <translation>Μηδενικά</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Step to step</source>
      <translation>Από βήμα σε βήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Spread of years</source>
      <translation>Μεταβλητότητα ετών</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Year to year</source>
      <translation>Από έτος σε έτος</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>The model</source>
      <translation>Το μοντέλο</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Each value is a rising function of a latent normal value, which is the sum of a fast and a slow part. The fast part links neighbouring steps, and the slow part seasons and years. Its share is of the latent variance. Ask for the model as an output to see every parameter, or to change one.</source>
      <translation>Κάθε τιμή είναι αύξουσα συνάρτηση μιας λανθάνουσας κανονικής τιμής, που είναι το άθροισμα ενός γρήγορου και ενός αργού μέρους. Το γρήγορο μέρος συνδέει γειτονικά βήματα, και το αργό εποχές και έτη. Το μερίδιό του είναι επί της λανθάνουσας διασποράς. Ζητήστε το μοντέλο ως έξοδο για να δείτε όλες τις παραμέτρους ή να αλλάξετε κάποια.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Kind</source>
      <translation>Είδος</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Fast part</source>
      <translation>Γρήγορο μέρος</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Slow share</source>
      <translation>Μερίδιο αργού</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Slow part</source>
      <translation>Αργό μέρος</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>step to step</source>
      <translation>από βήμα σε βήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>{name}, {length:,.0f} days, shape {shape:.2f}</source>
      <translation>{name}, {length:,.0f} ημέρες, σχήμα {shape:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>First steps of {step}</source>
      <translation>Πρώτα βήματα {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Value</source>
      <translation>Τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>First years</source>
      <translation>Πρώτα έτη</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Annual mean</source>
      <translation>Ετήσια μέση τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Station {station}: the first steps and years. On the right, the model's latent correlation with its range over the seasons, and in orange what the slow part adds.</source>
      <translation>Σταθμός {station}: τα πρώτα βήματα και έτη. Δεξιά, η λανθάνουσα συσχέτιση του μοντέλου με το εύρος της στις εποχές, και με πορτοκαλί ό,τι προσθέτει το αργό μέρος.</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Lag in steps of {step}</source>
      <translation>Υστέρηση σε βήματα {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/copula.py" />
      <source>Latent correlation</source>
      <translation>Λανθάνουσα συσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the last values of the period before and the next total</source>
      <translation>όλους τους σταθμούς μαζί, με τις τελευταίες τιμές της προηγούμενης περιόδου και το επόμενο σύνολο</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station alone, with the last values of the period before and the next total</source>
      <translation>κάθε σταθμό χωριστά, με τις τελευταίες τιμές της προηγούμενης περιόδου και το επόμενο σύνολο</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the last values of the period before</source>
      <translation>όλους τους σταθμούς μαζί, με τις τελευταίες τιμές της προηγούμενης περιόδου</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>all stations together, with the next total</source>
      <translation>όλους τους σταθμούς μαζί, με το επόμενο σύνολο</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station and period alone</source>
      <translation>κάθε σταθμό και περίοδο χωριστά</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>each station alone, starting from the last values of the period before</source>
      <translation>κάθε σταθμό χωριστά, με εκκίνηση από τις τελευταίες τιμές της προηγούμενης περιόδου</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Each period is the nearest of {candidates} or more, which keeps the skewness.</source>
      <translation>Κάθε περίοδος είναι η πλησιέστερη από {candidates} ή περισσότερες, ώστε να διατηρείται η ασυμμετρία.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The model's third moments are inflated, to keep the skewness.</source>
      <translation>Οι τρίτες ροπές του μοντέλου διογκώνονται, για να διατηρηθεί η ασυμμετρία.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Nothing is done to keep the skewness.</source>
      <translation>Δεν λαμβάνεται μέριμνα για τη διατήρηση της ασυμμετρίας.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Disaggregated series</source>
      <translation>Επιμερισμένες χρονοσειρές</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Steps of {step} from {period} are split into steps of {fine_step}, like those of the record from {record_period}. The result is one of many that fit the totals.</source>
      <translation>Βήματα {step} από {period} επιμερίζονται σε βήματα {fine_step}, όμοια με του δείγματος από {record_period}. Το αποτέλεσμα είναι ένα από τα πολλά που συμφωνούν με τα σύνολα.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine values come from the {model}, whose covariances are in closed form.</source>
      <translation>Οι λεπτές τιμές προέρχονται από το μοντέλο «{model}», του οποίου οι συνδιασπορές δίνονται σε κλειστή μορφή.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine values come from the {model}, whose covariances are simulated.</source>
      <translation>Οι λεπτές τιμές προέρχονται από το μοντέλο «{model}», του οποίου οι συνδιασπορές προκύπτουν με προσομοίωση.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>They are adjusted to the totals for {links}.</source>
      <translation>Διορθώνονται ως προς τα σύνολα για {links}.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine series</source>
      <translation>Οι λεπτές χρονοσειρές</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The first realisation from {period}, and in brackets the record. Size is that of the coarse values against the record's own. Correlations are of the values less their month's mean.</source>
      <translation>Η πρώτη πραγματοποίηση από {period}, και σε παρένθεση το δείγμα. Το μέγεθος είναι των αδρών τιμών ως προς τις αντίστοιχες του δείγματος. Οι συσχετίσεις αφορούν τις τιμές μείον τη μέση τιμή του μήνα τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Coarse values</source>
      <translation>Αδρές τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Size</source>
      <translation>Μέγεθος</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Largest</source>
      <translation>Μέγιστη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>What is compared</source>
      <translation>Τι συγκρίνεται</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The fine series is compared with the record. What is said of whole years, droughts and storage comes mostly from the coarse series.</source>
      <translation>Η λεπτή χρονοσειρά συγκρίνεται με το δείγμα. Όσα αφορούν ολόκληρα έτη, ξηρασίες και χωρητικότητα προέρχονται κυρίως από την αδρή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The coarse series is too short to give {least_pieces} pieces as long as the record. So the record's own totals were split in the same way, many times, and those series are compared with it. That tests the disaggregation, and says nothing of the coarse series.</source>
      <translation>Η αδρή χρονοσειρά είναι πολύ μικρή για να δώσει {least_pieces} τμήματα με το μήκος του δείγματος. Γι’ αυτό τα σύνολα του ίδιου του δείγματος επιμερίστηκαν με τον ίδιο τρόπο, πολλές φορές, και αυτές οι χρονοσειρές συγκρίνονται μαζί του. Έτσι ελέγχεται ο επιμερισμός, όχι όμως η αδρή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Steps of {step} from {time}</source>
      <translation>Βήματα {step} από {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>The record from {time}</source>
      <translation>Το δείγμα από {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/coupling.py" />
      <source>Station {station}: the first fine values, and in orange the coarse ones spread evenly. On the right, a stretch of the record in the same seasons.</source>
      <translation>Σταθμός {station}: οι πρώτες λεπτές τιμές, και με πορτοκαλί οι αδρές ισοκατανεμημένες. Δεξιά, τμήμα του δείγματος στις ίδιες εποχές.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Share of wet steps</source>
      <translation>Ποσοστό υγρών βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Variance</source>
      <translation>Διασπορά</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>1 − L-variation</source>
      <translation>1 − L-μεταβλητότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>1 − L-skewness</source>
      <translation>1 − L-ασυμμετρία</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The method was calibrated on the fine gauges below. Where the climate is like theirs, the true value should lie within these factors of the result. The intervals add the chance of a limited record, and the error that a wet threshold brings.</source>
      <translation>Η μέθοδος βαθμονομήθηκε στους παρακάτω σταθμούς λεπτού βήματος. Όπου το κλίμα μοιάζει με το δικό τους, η πραγματική τιμή αναμένεται να διαφέρει από το αποτέλεσμα το πολύ κατά αυτούς τους συντελεστές. Τα διαστήματα προσθέτουν την τυχαιότητα ενός περιορισμένου δείγματος και το σφάλμα που εισάγει το κατώφλι υγρού βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The method was not calibrated. In regions that its constants had not seen, the true value lay within these factors of the result. All of those regions are temperate. Such errors are mostly shared by a whole region and do not average out; a fine series from the region narrows them. The intervals add the chance of a limited record, and the error that a wet threshold brings.</source>
      <translation>Η μέθοδος δεν βαθμονομήθηκε. Σε περιοχές που δεν χρησιμοποιήθηκαν για τις σταθερές της, η πραγματική τιμή διέφερε από το αποτέλεσμα το πολύ κατά αυτούς τους συντελεστές. Όλες οι περιοχές αυτές είναι εύκρατες. Τέτοια σφάλματα είναι ως επί το πλείστον κοινά σε ολόκληρη περιοχή και δεν αλληλοαναιρούνται· μια λεπτή χρονοσειρά της περιοχής τα περιορίζει. Τα διαστήματα προσθέτουν την τυχαιότητα ενός περιορισμένου δείγματος και το σφάλμα που εισάγει το κατώφλι υγρού βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of stations</source>
      <translation>Πλήθος σταθμών</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the square of the series' unit</source>
      <translation>το τετράγωνο της μονάδας της χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Results by station</source>
      <translation>Αποτελέσματα ανά σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of cells</source>
      <translation>Πλήθος κελιών</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Number of sampled cells</source>
      <translation>Πλήθος κελιών της δειγματοληψίας</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the square of the grid's unit</source>
      <translation>το τετράγωνο της μονάδας του καννάβου</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Maps</source>
      <translation>Χάρτες</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The grid is large, so these maps and the table at the top sample one row and column in {stride}. The raster has every cell.</source>
      <translation>Ο κάνναβος είναι μεγάλος, οπότε αυτοί οι χάρτες και ο πίνακας στην αρχή παίρνουν μία γραμμή και στήλη στις {stride}. Το raster έχει όλα τα κελιά.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Rain averaged over a cell is wet more often, and varies less, than rain at a gauge in it.</source>
      <translation>Η μέση βροχή ενός κελιού είναι συχνότερα μη μηδενική και μεταβάλλεται λιγότερο από τη βροχή ενός σταθμού μέσα σε αυτό.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Statistics of totals over {target}</source>
      <translation>Στατιστικά υψών διάρκειας {target}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>the whole year</source>
      <translation>όλο το έτος</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>below {wet_threshold:g}</source>
      <translation>κάτω από {wet_threshold:g}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>of zero</source>
      <translation>ίσα με μηδέν</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>From {count:,} steps of {step}, for {months}. Totals {dry} are dry. The variance is in {variance_unit}. It and the L-moment ratios include the dry steps.</source>
      <translation>Από {count:,} βήματα {step}. Μήνες: {months}. Ύψη {dry} θεωρούνται ξηρά. Μονάδα της διασποράς: {variance_unit}. Η διασπορά και οι λόγοι L-ροπών περιλαμβάνουν τα ξηρά βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Least</source>
      <translation>Ελάχιστο</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Most</source>
      <translation>Μέγιστο</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Usual {level:.0%} interval</source>
      <translation>Σύνηθες διάστημα {level:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>How far to trust it</source>
      <translation>Πόσο αξιόπιστο είναι</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>These are the record's own statistics. The intervals show the chance of a limited record.</source>
      <translation>Είναι τα στατιστικά του ίδιου του δείγματος. Τα διαστήματα δείχνουν την τυχαιότητα ενός περιορισμένου δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>In {level:.0%} of cases</source>
      <translation>Στο {level:.0%} των περιπτώσεων</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>× or ÷ {factor:.2f}</source>
      <translation>× ή ÷ {factor:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Correction applied</source>
      <translation>Διόρθωση που εφαρμόστηκε</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Calibration</source>
      <translation>Βαθμονόμηση</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>uncalibrated</source>
      <translation>χωρίς βαθμονόμηση</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>calibrated on the others</source>
      <translation>με βαθμονόμηση στους άλλους</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>from its {step} totals</source>
      <translation>από τα ύψη {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Each fine gauge, summed to the coarse step and downscaled again. On the line there is no error.</source>
      <translation>Κάθε σταθμός λεπτού βήματος, αθροισμένος στο αδρό βήμα και καταβιβασμένος ξανά. Πάνω στη γραμμή δεν υπάρχει σφάλμα.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Mean error, {name}</source>
      <translation>Μέσο σφάλμα, {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Fine gauge</source>
      <translation>Σταθμός λεπτού βήματος</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>From step to step</source>
      <translation>Από βήμα σε βήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>cell {name}</source>
      <translation>κελί {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>A typical cell, with any others in grey.</source>
      <translation>Ένα τυπικό κελί, με τυχόν άλλα σε γκρι.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>A typical station, with any others in grey.</source>
      <translation>Ένας τυπικός σταθμός, με τυχόν άλλους σε γκρι.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The dots were measured at the record's step and at multiples of it.</source>
      <translation>Οι κουκκίδες μετρήθηκαν στο βήμα του δείγματος και σε πολλαπλάσιά του.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Surface</source>
      <translation>Επιφάνεια</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Kriged from {count} stations with an exponential correlation. The surface knows nothing of the hills and coasts between them.</source>
      <translation>Kriging από {count} σταθμούς με εκθετική συσχέτιση. Η επιφάνεια αγνοεί τους λόφους και τις ακτές ανάμεσά τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Probability dry and L-moment ratios</source>
      <translation>Πιθανότητα ξηρού βήματος και λόγοι L-ροπών</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Range (km)</source>
      <translation>Εμβέλεια (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Nugget</source>
      <translation>Φαινόμενο κόκκου</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>The dots are the stations.</source>
      <translation>Οι κουκκίδες είναι οι σταθμοί.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>at the station</source>
      <translation>στον σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>kriged from the others</source>
      <translation>με kriging από τους άλλους</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>Each station left out in turn. A level cloud means that the stations show no pattern in space.</source>
      <translation>Κάθε σταθμός εξαιρείται με τη σειρά. Οριζόντιο νέφος σημαίνει ότι οι σταθμοί δεν δείχνουν χωρική δομή.</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>{lower:.4g} to {upper:.4g}</source>
      <translation>{lower:.4g} έως {upper:.4g}</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling.py" />
      <source>{value:.4g} ({lower:.3g} to {upper:.3g})</source>
      <translation>{value:.4g} ({lower:.3g} έως {upper:.3g})</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>Probability dry</source>
      <translation>Πιθανότητα ξηρού βήματος</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>measured</source>
      <translation>μετρημένο</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>interval</source>
      <translation>διάστημα</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>downscaled</source>
      <translation>καταβιβασμένο</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>result</source>
      <translation>αποτέλεσμα</translation>
    </message>
    <message>
      <location filename="../engine/report/downscaling_charts.py" />
      <source>step</source>
      <translation>βήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>The model rests on {count} gauges, and the variable is {kind}. Each realisation agrees with every value that the gauges measured.</source>
      <translation>Το μοντέλο βασίζεται σε {count} σταθμούς και η μεταβλητή είναι {kind}. Κάθε πραγματοποίηση συμφωνεί με κάθε τιμή που μέτρησαν οι σταθμοί.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>The {name} structure: (1 − nugget) {formula}.</source>
      <translation>Η δομή {name}: (1 − φαινόμενο κόκκου) {formula}.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Length (km)</source>
      <translation>Μήκος (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Shape</source>
      <translation>Σχήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Anisotropy ratio</source>
      <translation>Λόγος ανισοτροπίας</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Azimuth (°)</source>
      <translation>Αζιμούθιο (°)</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Error between the gauges</source>
      <translation>Σφάλμα ανάμεσα στους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>As multiples of the kriging error. The lasting part stays for a whole realisation, and so does not average out of long totals. Memory is the correlation of the passing part from one step to the next. Growth is the share by which its variance rises for each unit of the latent value.</source>
      <translation>Ως πολλαπλάσια του σφάλματος kriging. Το μόνιμο μέρος παραμένει σε όλη την πραγματοποίηση και έτσι δεν εξαλείφεται στα μακροχρόνια σύνολα. Μνήμη είναι η συσχέτιση του παροδικού μέρους από το ένα βήμα στο επόμενο. Αύξηση είναι το ποσοστό κατά το οποίο μεγαλώνει η διασπορά του για κάθε μονάδα της λανθάνουσας τιμής.</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Lasting</source>
      <translation>Μόνιμο</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Passing</source>
      <translation>Παροδικό</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Memory</source>
      <translation>Μνήμη</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Growth</source>
      <translation>Αύξηση</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>place and height</source>
      <translation>θέση και υψόμετρο</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>place</source>
      <translation>θέση</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>nothing</source>
      <translation>τίποτε</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Regional family</source>
      <translation>Περιοχική οικογένεια</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Parameters</source>
      <translation>Παράμετροι</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Changes with</source>
      <translation>Εξαρτάται από</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>{name} at the gauge</source>
      <translation>{name} στον σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>from the other gauges</source>
      <translation>από τους άλλους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/report/fields.py" />
      <source>Each gauge left out in turn. The scatter about the line is what stays unknown of a place with no gauge.</source>
      <translation>Κάθε σταθμός εξαιρείται με τη σειρά. Η διασπορά γύρω από τη γραμμή είναι ό,τι μένει άγνωστο για μια θέση χωρίς σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>From {period}, {count:,} values were filled at {filled_stations} of {stations} stations, and {missing:,} stay missing. {remark}</source>
      <translation>Από {period}, συμπληρώθηκαν {count:,} τιμές σε {filled_stations} από {stations} σταθμούς, και {missing:,} εξακολουθούν να λείπουν. {remark}</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Skill</source>
      <translation>Επίδοση</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>A tenth of the known values were hidden, in runs like the record's own gaps, and filled with the mean. An efficiency of 1 is perfect, and 0 is no better than the station's mean. The 90% interval should hold about 0.9 of the values, and for rain more, because a dry step often lies in an interval of no width.</source>
      <translation>Το ένα δέκατο των γνωστών τιμών αποκρύφθηκε, σε ακολουθίες όμοιες με τα κενά του δείγματος, και συμπληρώθηκε με τη μέση εκτίμηση. Αποτελεσματικότητα 1 είναι τέλεια, ενώ 0 δεν είναι καλύτερη από τη μέση τιμή του σταθμού. Το διάστημα 90% πρέπει να περιέχει περίπου το 0.9 των τιμών, και για βροχή περισσότερο, επειδή ένα ξηρό βήμα συχνά βρίσκεται σε διάστημα μηδενικού πλάτους.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Share filled</source>
      <translation>Ποσοστό συμπλήρωσης</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Still missing</source>
      <translation>Λείπουν ακόμη</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Efficiency</source>
      <translation>Αποτελεσματικότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Inside the 90% interval</source>
      <translation>Εντός του διαστήματος 90%</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>observed</source>
      <translation>παρατηρημένες</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>filled</source>
      <translation>συμπληρωμένες</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>still missing</source>
      <translation>λείπουν ακόμη</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>Where the gaps were.</source>
      <translation>Πού ήταν τα κενά.</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>{interval:.0%} interval</source>
      <translation>διάστημα {interval:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/report/gaps.py" />
      <source>An example, at station {station}.</source>
      <translation>Ένα παράδειγμα, στον σταθμό {station}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Gaps filled from other stations</source>
      <translation>Κενά που συμπληρώθηκαν από άλλους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>The variable is {kind}.</source>
      <translation>Η μεταβλητή είναι {kind}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Weight of the distance model</source>
      <translation>Βάρος του μοντέλου απόστασης</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Steps of memory</source>
      <translation>Βήματα μνήμης</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Degrees of freedom</source>
      <translation>Βαθμοί ελευθερίας</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Widening of intervals</source>
      <translation>Διεύρυνση διαστημάτων</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>The network was fitted in {count} tiles, each with a rim of the stations around it. The correlations above are those of tile {tile}.</source>
      <translation>Το δίκτυο προσαρμόστηκε σε {count} υποπεριοχές, καθεμία με έναν δακτύλιο από τους γύρω σταθμούς. Οι παραπάνω συσχετίσεις είναι της υποπεριοχής {tile}.</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>Tile</source>
      <translation>Υποπεριοχή</translation>
    </message>
    <message>
      <location filename="../engine/report/infill.py" />
      <source>In the rim</source>
      <translation>Στον δακτύλιο</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>First</source>
      <translation>Αρχή</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Last</source>
      <translation>Τέλος</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Complete</source>
      <translation>Πληρότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Longest gap</source>
      <translation>Μέγιστο κενό</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Neighbours</source>
      <translation>Γείτονες</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Flagged</source>
      <translation>Επισημασμένες</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Greatest</source>
      <translation>Μέγιστο</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>SD</source>
      <translation>Τυπ. απόκλ.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-CV</source>
      <translation>L-CV</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-skew</source>
      <translation>L-ασυμμ.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>L-kurt</source>
      <translation>L-κύρτ.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Inspection of a record</source>
      <translation>Έλεγχος δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>The record runs from {period} in steps of {step}, and the variable is {kind}. Stations: {count:,}. Values: {values:,}, which is {share:.1%} of all steps. Flagged values: {flagged:,}.</source>
      <translation>Το δείγμα εκτείνεται από {period} με βήμα {step}, και η μεταβλητή είναι {kind}. Σταθμοί: {count:,}. Τιμές: {values:,}, δηλαδή το {share:.1%} όλων των βημάτων. Επισημασμένες τιμές: {flagged:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Completeness and the longest gap, in steps, count from a station's first value to its last.</source>
      <translation>Η πληρότητα και το μέγιστο κενό, σε βήματα, μετρώνται από την πρώτη έως την τελευταία τιμή του σταθμού.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>The statistics leave out impossible values, and include zeros and all other flagged values.</source>
      <translation>Τα στατιστικά παραλείπουν τις αδύνατες τιμές και περιλαμβάνουν τα μηδενικά και όλες τις άλλες επισημασμένες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>No check found anything. Small faults, and those that all stations share, go unseen.</source>
      <translation>Κανένας έλεγχος δεν βρήκε κάτι. Τα μικρά σφάλματα, και όσα είναι κοινά σε όλους τους σταθμούς, δεν εντοπίζονται.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Check</source>
      <translation>Έλεγχος</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>A flag is a reason to look, and no proof: a real local storm can be an outlier. Here are up to {examples} flags of each check, the longest first. The table of flags has them all.</source>
      <translation>Η επισήμανση είναι λόγος για εξέταση, όχι απόδειξη: μια πραγματική τοπική καταιγίδα μπορεί να είναι έκτοπη τιμή. Ακολουθούν έως {examples} επισημάνσεις από κάθε έλεγχο, με τις μακρύτερες πρώτες. Ο πίνακας επισημάνσεων τις έχει όλες.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection.py" />
      <source>Reason</source>
      <translation>Αιτία</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Impossible</source>
      <translation>Αδύνατη</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Stuck</source>
      <translation>Κολλημένη</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Multi-day total</source>
      <translation>Πολυήμερο άθροισμα</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Outlier</source>
      <translation>Έκτοπη</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Shifted</source>
      <translation>Μετατοπισμένη</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>mean of a step</source>
      <translation>μέση τιμή βήματος</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Has values</source>
      <translation>Έχει τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Availability</source>
      <translation>Διαθεσιμότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>When each station has values, and where they are flagged. Gaps are white or pale.</source>
      <translation>Πότε έχει τιμές κάθε σταθμός και πού επισημαίνονται. Τα κενά είναι λευκά ή αχνά.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Seasons need steps shorter than a year.</source>
      <translation>Οι εποχές χρειάζονται βήμα μικρότερο του έτους.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>The seasonal cycle.</source>
      <translation>Ο εποχικός κύκλος.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Season-to-season correlations need {least_years} years of values that vary.</source>
      <translation>Οι συσχετίσεις από εποχή σε εποχή χρειάζονται {least_years} έτη τιμών που μεταβάλλονται.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Season-to-season correlation: that of each month's mean with the one before, over the years.</source>
      <translation>Συσχέτιση από εποχή σε εποχή: της μέσης τιμής κάθε μήνα με του προηγούμενου, στο σύνολο των ετών.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>correlation with the season before</source>
      <translation>συσχέτιση με προηγούμενη εποχή</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>Correlation against distance</source>
      <translation>Συσχέτιση και απόσταση</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>This needs a layer of stations, with two or more of the series' stations in it.</source>
      <translation>Χρειάζεται επίπεδο σταθμών που περιέχει τουλάχιστον δύο σταθμούς της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>with a gauge that is shifted for a quarter of its record or more</source>
      <translation>με σταθμό μετατοπισμένο στο ένα τέταρτο του δείγματος και άνω</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>distance (km)</source>
      <translation>απόσταση (km)</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>correlation</source>
      <translation>συσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>For each pair of {count} of the stations, the correlation of their departures from the monthly means.</source>
      <translation>Για κάθε ζεύγος από {count} σταθμούς του συνόλου, η συσχέτιση των αποκλίσεών τους από τις μηνιαίες μέσες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>For each pair of stations, the correlation of their departures from the monthly means.</source>
      <translation>Για κάθε ζεύγος σταθμών, η συσχέτιση των αποκλίσεών τους από τις μηνιαίες μέσες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>a station</source>
      <translation>ένας σταθμός</translation>
    </message>
    <message>
      <location filename="../engine/report/inspection_charts.py" />
      <source>their median</source>
      <translation>η διάμεσός τους</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>value</source>
      <translation>τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>share of steps with a higher value</source>
      <translation>ποσοστό βημάτων με μεγαλύτερη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Distributions</source>
      <translation>Κατανομές</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>The whole year, at stations from the lowest mean to the highest.</source>
      <translation>Όλο το έτος, σε σταθμούς από τη χαμηλότερη έως την υψηλότερη μέση τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>record</source>
      <translation>δείγμα</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model</source>
      <translation>μοντέλο</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>latent correlation</source>
      <translation>λανθάνουσα συσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Correlation</source>
      <translation>Συσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>For each pair of stations, the correlation of normal variables that gives the record's own.</source>
      <translation>Για κάθε ζεύγος σταθμών, η συσχέτιση κανονικών μεταβλητών που δίνει εκείνη του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>These stress the largest values and include the cycles, so the model may lie off them.</source>
      <translation>Αυτές τονίζουν τις μεγαλύτερες τιμές και περιλαμβάνουν τους κύκλους, οπότε το μοντέλο μπορεί να αποκλίνει από αυτές.</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>all</source>
      <translation>όλο το έτος</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Fitted distributions</source>
      <translation>Προσαρμοσμένες κατανομές</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>Family</source>
      <translation>Οικογένεια</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>never observed</source>
      <translation>χωρίς παρατηρήσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>always dry</source>
      <translation>πάντα ξηρή</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail from</source>
      <translation>ουρά από</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail scale</source>
      <translation>κλίμακα ουράς</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>tail index</source>
      <translation>δείκτης ουράς</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>location</source>
      <translation>θέση</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>scale</source>
      <translation>κλίμακα</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>fitted</source>
      <translation>προσαρμοσμένη</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model, along</source>
      <translation>μοντέλο, κατά μήκος</translation>
    </message>
    <message>
      <location filename="../engine/report/network.py" />
      <source>model, across</source>
      <translation>μοντέλο, εγκάρσια</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Synthetic series: the non-parametric generator</source>
      <translation>Συνθετικές χρονοσειρές: η μη παραμετρική γεννήτρια</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes {block_years:,} years of months at a time, and a shorter run is a stretch of them. The next two sections describe the first such block.</source>
      <translation>Βήματα {step} από {period}, με προσαρμογή στο δείγμα της περιόδου {record_period}. Η γεννήτρια παράγει κάθε φορά {block_years:,} έτη μηνιαίων τιμών, και μια μικρότερη εκτέλεση είναι τμήμα τους. Οι δύο επόμενες ενότητες περιγράφουν την πρώτη τέτοια ομάδα ετών.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Steps of {step} from {period}, fitted to the record of {record_period}. The generator makes {block_years:,} years of weeks at a time, and a shorter run is a stretch of them. The next two sections describe the first such block.</source>
      <translation>Βήματα {step} από {period}, με προσαρμογή στο δείγμα της περιόδου {record_period}. Η γεννήτρια παράγει κάθε φορά {block_years:,} έτη εβδομαδιαίων τιμών, και μια μικρότερη εκτέλεση είναι τμήμα τους. Οι δύο επόμενες ενότητες περιγράφουν την πρώτη τέτοια ομάδα ετών.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Correlations and variety</source>
      <translation>Συσχετίσεις και ποικιλία</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extreme years are those at least as dry as the driest observed, or as wet as the wettest. Spread is the standard deviation of the annual values, synthetic over observed.</source>
      <translation>Ακραία είναι τα έτη που είναι τουλάχιστον τόσο ξηρά όσο το ξηρότερο παρατηρημένο ή τόσο υγρά όσο το υγρότερο. Η μεταβλητότητα είναι ο λόγος της συνθετικής προς την παρατηρημένη τυπική απόκλιση των ετήσιων τιμών.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Years of record</source>
      <translation>Έτη δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extremely dry years</source>
      <translation>Ακραία ξηρά έτη</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Extremely wet years</source>
      <translation>Ακραία υγρά έτη</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Month</source>
      <translation>Μήνας</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Week</source>
      <translation>Εβδομάδα</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Annual sum</source>
      <translation>Ετήσιο άθροισμα</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>First synthetic steps of {step}</source>
      <translation>Πρώτα συνθετικά βήματα {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Station {station}: the record as dots and the synthetic years in blue. On the left, their mean and range. In the middle, whole years on normal probability paper. Beyond the dots the blue is an extrapolation.</source>
      <translation>Σταθμός {station}: το δείγμα με κουκκίδες και τα συνθετικά έτη με μπλε. Αριστερά, η μέση τιμή και το εύρος τους. Στη μέση, ολόκληρα έτη σε χαρτί κανονικής κατανομής. Πέρα από τις κουκκίδες το μπλε είναι προεκβολή.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Return period, dry and wet (years)</source>
      <translation>Περ. επαναφοράς, ξηρά και υγρά (έτη)</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Across the year's end</source>
      <translation>Στην αλλαγή του έτους</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Between annual values</source>
      <translation>Μεταξύ ετήσιων τιμών</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Within a year</source>
      <translation>Μέσα στο έτος</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Correlations</source>
      <translation>Συσχετίσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Mean error</source>
      <translation>Μέσο σφάλμα</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Largest error</source>
      <translation>Μέγιστο σφάλμα</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Between years</source>
      <translation>Μεταξύ ετών</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Distance to the nearest observed year</source>
      <translation>Απόσταση από το πλησιέστερο ιστορικό έτος</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>The correlations should lie on the diagonal. Unless the method is the published one, those of annual values are raised by their bias. On the right, synthetic years in blue and observed ones in black, by the root mean square difference of their normal scores. A copy would be at 0.</source>
      <translation>Οι συσχετίσεις πρέπει να βρίσκονται πάνω στη διαγώνιο. Εκτός από τη δημοσιευμένη μέθοδο, εκείνες των ετήσιων τιμών προσαυξάνονται κατά τη μεροληψία τους. Δεξιά, τα συνθετικά έτη με μπλε και τα παρατηρημένα με μαύρο, κατά τη ρίζα της μέσης τετραγωνικής διαφοράς των κανονικοποιημένων τιμών τους. Ένα αντίγραφο θα ήταν στο 0.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>The median synthetic year is {novelty:.0%} as far from the nearest observed year as an observed year is from the nearest other. The record shows {count} independent ways in which years differ, and the synthetic years are new mixtures of those.</source>
      <translation>Η απόσταση του διάμεσου συνθετικού έτους από το πλησιέστερο παρατηρημένο είναι το {novelty:.0%} της απόστασης ενός παρατηρημένου έτους από το πλησιέστερό του. Το δείγμα δείχνει {count} ανεξάρτητους τρόπους με τους οποίους διαφέρουν τα έτη, και τα συνθετικά έτη είναι νέοι συνδυασμοί τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/nonparametric.py" />
      <source>Observed correlation</source>
      <translation>Παρατηρημένη συσχέτιση</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Warnings</source>
      <translation>Προειδοποιήσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Settings</source>
      <translation>Ρυθμίσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Made with Stochos {version}.</source>
      <translation>Δημιουργήθηκε με το Stochos {version}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/colours.py" />
      <source>{lower} to {upper}</source>
      <translation>{lower} έως {upper}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Gauge</source>
      <translation>Σταθμός</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>This gauge</source>
      <translation>Αυτός ο σταθμός</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>No value</source>
      <translation>Χωρίς τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Region</source>
      <translation>Περιοχή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/document.py" />
      <source>Coast, border</source>
      <translation>Ακτή, σύνορα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The input '{coarse}' is for a step of {long}, which must be longer than the {short} of '{fine}'. Exchange them, or downscale again with the record's own step as the target.</source>
      <translation>Η είσοδος «{coarse}» αφορά βήμα {long}, που πρέπει να είναι μεγαλύτερο από το {short} της εισόδου «{fine}». Αντιμεταθέστε τις ή επαναλάβετε τον καταβιβασμό με στόχο το βήμα του ίδιου του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The maps of the two steps differ in their months, their wet threshold or the step of their record, so their differences are not those of the step alone.</source>
      <translation>Οι χάρτες των δύο βημάτων διαφέρουν στους μήνες, στο κατώφλι υγρού βήματος ή στο βήμα του δείγματός τους, οπότε οι διαφορές τους δεν οφείλονται μόνο στο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The maps of the two steps were made from different records: {first} and {second}.</source>
      <translation>Οι χάρτες των δύο βημάτων προήλθαν από διαφορετικά δείγματα: {first} και {second}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{step}: the probability of a dry step has a median of {dry} over the map.</source>
      <translation>{step}: η πιθανότητα ξηρού βήματος έχει διάμεσο {dry} στον χάρτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The values for {step} were not calibrated on a fine gauge. Downscaled values can then miss by more than their intervals, above all in mountains. For design, calibrate them.</source>
      <translation>Οι τιμές για {step} δεν βαθμονομήθηκαν σε σταθμό λεπτού βήματος. Οι καταβιβασμένες τιμές μπορεί τότε να αποκλίνουν πέρα από τα διαστήματά τους, ιδίως στα βουνά. Για σχεδιασμό, βαθμονομήστε τις.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{unit} per hour</source>
      <translation>{unit} ανά ώρα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>unit of the series</source>
      <translation>μονάδα της χρονοσειράς</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Standard deviation of the intensity</source>
      <translation>Τυπική απόκλιση της έντασης</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The step and the interval of these statistics are unknown: their layer has no record.</source>
      <translation>Το βήμα και το διάστημα αυτών των στατιστικών είναι άγνωστα: το επίπεδό τους δεν έχει πρακτικό εκτέλεσης.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The statistics are of totals over {step}, with the {level}% interval in brackets. Months: {months}.</source>
      <translation>Τα στατιστικά αφορούν ύψη διάρκειας {step}, με το διάστημα {level}% σε παρένθεση. Μήνες: {months}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Wet threshold: {threshold}.</source>
      <translation>Κατώφλι υγρού βήματος: {threshold}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Statistics at a finer step</source>
      <translation>Στατιστικά σε λεπτότερο βήμα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>These are statistics of the rain in a step, dry steps included, and not design storms.</source>
      <translation>Είναι στατιστικά της βροχής ενός βήματος, μαζί με τα ξηρά βήματα, και όχι καταιγίδες σχεδιασμού.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>At the stations</source>
      <translation>Στους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>{step}: from a record with a step of {source}. Months: {months}. Wet threshold: {threshold}. Fine gauges used to calibrate: {gauges}.</source>
      <translation>{step}: από δείγμα με βήμα {source}. Μήνες: {months}. Κατώφλι υγρού βήματος: {threshold}. Σταθμοί λεπτού βήματος για τη βαθμονόμηση: {gauges}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The two maps of each statistic share one colour scale.</source>
      <translation>Οι δύο χάρτες κάθε στατιστικού έχουν κοινή χρωματική κλίμακα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>A variance of totals grows with the step, whatever the rain. The maps therefore show its square root divided by the hours in the step: the standard deviation of the intensity.</source>
      <translation>Η διασπορά των υψών αυξάνεται με το βήμα, όποια κι αν είναι η βροχή. Γι’ αυτό οι χάρτες δείχνουν την τετραγωνική της ρίζα διά τις ώρες του βήματος: την τυπική απόκλιση της έντασης.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Uncertainty at {step}</source>
      <translation>Αβεβαιότητα στο βήμα {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Each figure is the median over the cells of the map.</source>
      <translation>Κάθε αριθμός είναι η διάμεσος των κελιών του χάρτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Lower bound of the {level}% interval</source>
      <translation>Κάτω όριο του διαστήματος {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Upper bound of the {level}% interval</source>
      <translation>Άνω όριο του διαστήματος {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Probability of a dry step</source>
      <translation>Πιθανότητα ξηρού βήματος</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>unit of the series, squared</source>
      <translation>μονάδα της χρονοσειράς στο τετράγωνο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Variance of the total</source>
      <translation>Διασπορά του ύψους</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>Downscaled to {step}</source>
      <translation>Καταβιβασμός σε {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/downscaling.py" />
      <source>The record's step, {step}</source>
      <translation>Βήμα του δείγματος, {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>{quantity}: the mean of the realisations ranges from {low} to {high} over the map.</source>
      <translation>{quantity}: η μέση τιμή των πραγματοποιήσεων κυμαίνεται από {low} έως {high} στον χάρτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Value of {time}</source>
      <translation>Τιμή στις {time}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Total of {first} to {last}</source>
      <translation>Σύνολο από {first} έως {last}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Average of {first} to {last}</source>
      <translation>Μέσος όρος από {first} έως {last}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Mean of the realisations</source>
      <translation>Μέση τιμή πραγματοποιήσεων</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Uncertainty: width of the {level}% interval</source>
      <translation>Αβεβαιότητα: πλάτος του διαστήματος {level}%</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Chance of more than {limit} (%)</source>
      <translation>Πιθανότητα υπέρβασης του {limit} (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>{quantity}, on the colour scale of the mean.</source>
      <translation>{quantity}, στη χρωματική κλίμακα της μέσης τιμής.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The maps are of {time}, the step with the highest mean in these realisations.</source>
      <translation>Οι χάρτες αφορούν το {time}, το βήμα με τη μεγαλύτερη μέση τιμή σε αυτές τις πραγματοποιήσεις.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Fields: mean and uncertainty</source>
      <translation>Πεδία: μέση τιμή και αβεβαιότητα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>There is only one realisation. It is no mean, and tells nothing of the uncertainty.</source>
      <translation>Υπάρχει μόνο μία πραγματοποίηση. Δεν είναι μέση τιμή και δεν δείχνει τίποτε για την αβεβαιότητα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The bounds of the fields are too narrow: {count:,} realisations give an interval of {held:.3g}%, and not of {level:g}%.</source>
      <translation>Τα όρια των πεδίων είναι στενότερα από όσο πρέπει: {count:,} πραγματοποιήσεις δίνουν διάστημα {held:.3g}% και όχι {level:g}%.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The mean is smoother than any real field. Beyond the gauge network the uncertainty is too small.</source>
      <translation>Η μέση τιμή είναι πιο λεία από κάθε πραγματικό πεδίο. Έξω από το δίκτυο των σταθμών η αβεβαιότητα υποεκτιμάται.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisations: {count}. The fewer they are, the grainier these maps.</source>
      <translation>Πραγματοποιήσεις: {count}. Όσο λιγότερες, τόσο πιο κοκκώδεις οι χάρτες.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>All gauges of the study are marked, also any with no value in this period.</source>
      <translation>Σημειώνονται όλοι οι σταθμοί της μελέτης, ακόμη και όσοι δεν έχουν τιμή σε αυτή την περίοδο.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>No threshold was chosen, so the chance is that of passing the map's mean.</source>
      <translation>Δεν επιλέχθηκε κατώφλι, οπότε η πιθανότητα αφορά την υπέρβαση της μέσης τιμής του χάρτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>The bounds</source>
      <translation>Τα όρια</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>They are on the colour scale of the mean, and hold for each cell by itself. They are not fields that could occur, and their averages are not the bounds of a region's average.</source>
      <translation>Είναι στη χρωματική κλίμακα της μέσης τιμής και ισχύουν για κάθε κελί χωριστά. Δεν είναι πεδία που θα μπορούσαν να συμβούν, και οι μέσοι όροι τους δεν είναι τα όρια του μέσου όρου μιας περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Fields: sample realisations</source>
      <translation>Πεδία: ενδεικτικές πραγματοποιήσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisations shown: the first {shown} of {count}. All are equally likely and agree with the gauges, and none is the truth.</source>
      <translation>Εμφανίζονται οι πρώτες {shown} από {count} πραγματοποιήσεις. Όλες είναι εξίσου πιθανές και συμφωνούν με τους σταθμούς, και καμία δεν είναι η αλήθεια.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/fields.py" />
      <source>Realisation {number}</source>
      <translation>Πραγματοποίηση {number}</translation>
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
      <translation>Τοπική προβολή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/frames.py" />
      <source>Azimuthal equidistant projection, with the scale true from its centre</source>
      <translation>Αζιμουθιακή ισαπέχουσα προβολή, με ακριβή κλίμακα από το κέντρο της</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Stations inspected: {count:,}, with values between {first} and {last}. A station holds from {least} to {most} values.</source>
      <translation>Σταθμοί που ελέγχθηκαν: {count:,}, με τιμές μεταξύ {first} και {last}. Κάθε σταθμός έχει από {least} έως {most} τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>First value</source>
      <translation>Πρώτη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Last value</source>
      <translation>Τελευταία τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Longest gap (steps)</source>
      <translation>Μέγιστο κενό (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Dry steps</source>
      <translation>Ξηρά βήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Flagged values</source>
      <translation>Τιμές με επισήμανση</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Study area and records</source>
      <translation>Περιοχή μελέτης και δείγματα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Completeness counts from a station's own first value to its last, so a short record can be complete. A flagged value is a reason to look, and no proof of a fault.</source>
      <translation>Η πληρότητα μετράται από την πρώτη έως την τελευταία τιμή του κάθε σταθμού, οπότε και ένα μικρό δείγμα μπορεί να είναι πλήρες. Μια επισημασμένη τιμή είναι λόγος για εξέταση, όχι απόδειξη σφάλματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Gauges, and the completeness of their records (%)</source>
      <translation>Σταθμοί και πληρότητα των δειγμάτων τους (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Mean of a step, over each gauge's own period</source>
      <translation>Μέση τιμή βήματος, στην περίοδο κάθε σταθμού</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Values held (% of the fullest record)</source>
      <translation>Διαθέσιμες τιμές (% του πληρέστερου δείγματος)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The records</source>
      <translation>Τα δείγματα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The skill of the infilling was not measured at any station.</source>
      <translation>Η επίδοση της συμπλήρωσης δεν μετρήθηκε σε κανέναν σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>On known values that were hidden, infilling has a median efficiency of {median}, from {low} at the worst station to {high} at the best. Stations scored: {scored:,} of {count:,}.</source>
      <translation>Σε γνωστές τιμές που αποκρύφθηκαν, η συμπλήρωση έχει διάμεση αποτελεσματικότητα {median}, από {low} στον χειρότερο σταθμό έως {high} στον καλύτερο. Σταθμοί που βαθμολογήθηκαν: {scored:,} από {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Steps filled</source>
      <translation>Συμπληρωμένα βήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>RMS error</source>
      <translation>Σφάλμα RMS</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Infilling skill</source>
      <translation>Επίδοση της συμπλήρωσης</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Skill is measured by hiding known values and filling them. The Nash–Sutcliffe efficiency is 1 for a perfect fill, and 0 for one no better than the mean. An estimate is smoother than nature: take extremes and spells from an ensemble.</source>
      <translation>Η επίδοση μετράται με απόκρυψη και συμπλήρωση γνωστών τιμών. Η αποτελεσματικότητα Nash–Sutcliffe είναι 1 για τέλεια συμπλήρωση και 0 για συμπλήρωση όχι καλύτερη από τη μέση τιμή. Η εκτίμηση είναι πιο λεία από τη φύση: πάρτε τα ακρότατα και τις ξηρές και υγρές περιόδους από δέσμη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The share filled is of the whole period, also before a station's first value and after its last.</source>
      <translation>Το ποσοστό συμπλήρωσης αφορά όλη την περίοδο, και πριν από την πρώτη τιμή ενός σταθμού και μετά την τελευταία.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Efficiency on hidden values</source>
      <translation>Αποτελεσματικότητα σε κρυμμένες τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Steps that were filled (%)</source>
      <translation>Συμπληρωμένα βήματα (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Skill at each station</source>
      <translation>Επίδοση σε κάθε σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The scores are those of the mean estimate. The same hidden values served to tune the model and to widen its intervals, so they are no independent test.</source>
      <translation>Οι βαθμολογίες αφορούν τη μέση εκτίμηση. Οι ίδιες κρυμμένες τιμές χρησίμευσαν για τη ρύθμιση του μοντέλου και τη διεύρυνση των διαστημάτων του, άρα δεν αποτελούν ανεξάρτητο έλεγχο.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Methods compared</source>
      <translation>Μέθοδοι που συγκρίθηκαν</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>The table of scores has no overall scores.</source>
      <translation>Ο πίνακας βαθμολογιών δεν έχει συνολικές βαθμολογίες.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Whole gauges were left out, so these scores are for places that have no gauge.</source>
      <translation>Εξαιρέθηκαν ολόκληροι σταθμοί, οπότε οι βαθμολογίες αφορούν θέσεις χωρίς σταθμό.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>All methods were scored on the same hidden values. Where one gave no value, the station's mean for the month was scored in its place. A small lead may be chance.</source>
      <translation>Όλες οι μέθοδοι βαθμολογήθηκαν στις ίδιες κρυμμένες τιμές. Όπου κάποια δεν έδωσε τιμή, στη θέση της βαθμολογήθηκε η μέση τιμή του σταθμού για τον μήνα. Ένα μικρό προβάδισμα μπορεί να είναι τυχαίο.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Hidden values</source>
      <translation>Κρυμμένες τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Error of the total</source>
      <translation>Σφάλμα του συνόλου</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/gauges.py" />
      <source>Stations with no coordinates, and so on no map: {count:,}.</source>
      <translation>Σταθμοί χωρίς συντεταγμένες, άρα εκτός χαρτών: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/history.py" />
      <source>These inputs were made from a series whose gaps had been filled: {titles}. Its estimates count as observed, so records look more complete, and results more certain, than they are.</source>
      <translation>Αυτές οι είσοδοι προήλθαν από χρονοσειρά με συμπληρωμένα κενά: {titles}. Οι εκτιμήσεις της λογίζονται ως παρατηρήσεις, οπότε τα δείγματα φαίνονται πληρέστερα και τα αποτελέσματα βεβαιότερα από όσο είναι.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/history.py" />
      <source>These inputs were made from a cleaned series: {titles}. The last chapter counts any values that were changed.</source>
      <translation>Αυτές οι είσοδοι προήλθαν από καθαρισμένη χρονοσειρά: {titles}. Το τελευταίο κεφάλαιο καταμετρά όσες τιμές άλλαξαν.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/inputs.py" />
      <source>{name} was written by a later Stochos. Update the plugin.</source>
      <translation>Το {name} γράφτηκε από νεότερο Stochos. Ενημερώστε το πρόσθετο.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/inputs.py" />
      <source>The input '{title}', {name}, cannot be read as a GeoTIFF. Choose the file that Stochos wrote.</source>
      <translation>Η είσοδος «{title}», {name}, δεν διαβάζεται ως GeoTIFF. Επιλέξτε το αρχείο που έγραψε το Stochos.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>References</source>
      <translation>Βιβλιογραφία</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Parameters, seeds and versions</source>
      <translation>Παράμετροι, σπόροι και εκδόσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Parameter</source>
      <translation>Παράμετρος</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>This report</source>
      <translation>Αυτή η έκθεση</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>No warnings.</source>
      <translation>Καμία προειδοποίηση.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Unknown: no record</source>
      <translation>Άγνωστο: χωρίς πρακτικό εκτέλεσης</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>unknown</source>
      <translation>άγνωστο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Input</source>
      <translation>Είσοδος</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Layer</source>
      <translation>Επίπεδο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Made by</source>
      <translation>Προέλευση</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A run that takes no seed gives the same result every time.</source>
      <translation>Εκτέλεση που δεν δέχεται σπόρο δίνει πάντα το ίδιο αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A series that was cleaned or filled with another tool, or edited or copied without its record since, passes here as observed.</source>
      <translation>Χρονοσειρά που καθαρίστηκε ή συμπληρώθηκε με άλλο εργαλείο, ή που στο μεταξύ τροποποιήθηκε ή αντιγράφηκε χωρίς το πρακτικό εκτέλεσης, λογίζεται εδώ ως παρατηρημένη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Versions</source>
      <translation>Εκδόσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Run {number}: {algorithm}</source>
      <translation>Εκτέλεση {number}: {algorithm}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Inspection</source>
      <translation>Έλεγχος</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Each record is described by its period, gaps and moments. It is checked for impossible values, stuck sensors, false zeros, multi-day totals, outliers against its neighbours and a shift by a day, as far as these apply to the variable. The statistics leave out impossible values, and include all other flagged ones.</source>
      <translation>Κάθε δείγμα περιγράφεται με την περίοδο, τα κενά και τις ροπές του. Ελέγχεται για αδύνατες τιμές, κολλημένους αισθητήρες, ψευδή μηδενικά, πολυήμερα αθροίσματα, έκτοπες τιμές ως προς τους γείτονες και μετατόπιση κατά μία ημέρα, εφόσον αυτά αφορούν τη μεταβλητή. Τα στατιστικά παραλείπουν τις αδύνατες τιμές και περιλαμβάνουν όλες τις άλλες επισημασμένες.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The values that the chosen checks flag were blanked, or spread if that was asked for. Where the checks are 'not set', they were impossible values, stuck sensors, false zeros and multi-day totals.</source>
      <translation>Οι τιμές που επισημαίνουν οι επιλεγμένοι έλεγχοι απαλείφθηκαν ή, αν ζητήθηκε, κατανεμήθηκαν. Όπου για τους ελέγχους αναγράφεται «δεν ορίστηκε», αυτοί ήταν οι αδύνατες τιμές, οι κολλημένοι αισθητήρες, τα ψευδή μηδενικά και τα πολυήμερα αθροίσματα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Cleaning</source>
      <translation>Καθαρισμός</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Infilling</source>
      <translation>Συμπλήρωση</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Each value is a rising function of a latent normal variable, which is correlated in space and time. This extends the Gaussian copula of Tsoukalas and Makropoulos (2022). A realisation is a random field of that variable, conditioned on the gauges by kriging. A cell that holds a gauge shows its value, and any other the value at its centre. Storms do not move, and nothing is known of variation over less than the distance between the nearest gauges.</source>
      <translation>Κάθε τιμή είναι αύξουσα συνάρτηση μιας λανθάνουσας κανονικής μεταβλητής, συσχετισμένης στον χώρο και στον χρόνο. Αυτό επεκτείνει την γκαουσιανή copula των Tsoukalas and Makropoulos (2022). Μια πραγματοποίηση είναι τυχαίο πεδίο αυτής της μεταβλητής, δεσμευμένο στους σταθμούς με kriging. Ένα κελί με σταθμό δείχνει την τιμή του, και κάθε άλλο την τιμή στο κέντρο του. Οι καταιγίδες δεν μετακινούνται, και τίποτε δεν είναι γνωστό για τη μεταβολή σε αποστάσεις μικρότερες από εκείνη των πλησιέστερων σταθμών.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps are filled from the other stations. Each value is a rising function of a latent normal variable, and a gap is conditioned on the known values. This extends the Gaussian copula of Tsoukalas and Makropoulos (2022). Observed values are never changed.</source>
      <translation>Τα κενά συμπληρώνονται από τους άλλους σταθμούς. Κάθε τιμή είναι αύξουσα συνάρτηση μιας λανθάνουσας κανονικής μεταβλητής, και κάθε κενό δεσμεύεται στις γνωστές τιμές. Αυτό επεκτείνει την γκαουσιανή copula των Tsoukalas and Makropoulos (2022). Οι παρατηρημένες τιμές δεν αλλάζουν ποτέ.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps are filled from each series' own past and future, with the Gaussian copula of Tsoukalas and Makropoulos (2022). Observed values are never changed.</source>
      <translation>Τα κενά συμπληρώνονται από το παρελθόν και το μέλλον της κάθε χρονοσειράς, με την γκαουσιανή copula των Tsoukalas and Makropoulos (2022). Οι παρατηρημένες τιμές δεν αλλάζουν ποτέ.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Gaps were filled with a Gaussian copula after Tsoukalas and Makropoulos (2022). With no record of the run, it is unknown whether that drew on other stations or on each series alone.</source>
      <translation>Τα κενά συμπληρώθηκαν με γκαουσιανή copula κατά Tsoukalas and Makropoulos (2022). Χωρίς πρακτικό εκτέλεσης, είναι άγνωστο αν χρησιμοποιήθηκαν άλλοι σταθμοί ή μόνο η κάθε χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The model was read from a file, so the run's settings for fitting had no effect.</source>
      <translation>Το μοντέλο διαβάστηκε από αρχείο, οπότε οι ρυθμίσεις προσαρμογής της εκτέλεσης δεν είχαν επίδραση.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The run followed the published recipe, and not the recommended one.</source>
      <translation>Η εκτέλεση ακολούθησε τη δημοσιευμένη μέθοδο και όχι τη συνιστώμενη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Known values were hidden. Each method was fitted without them, and scored on them.</source>
      <translation>Αποκρύφθηκαν γνωστές τιμές. Κάθε μέθοδος προσαρμόστηκε χωρίς αυτές και βαθμολογήθηκε σε αυτές.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The copula methods build on Tsoukalas and Makropoulos (2022).</source>
      <translation>Οι μέθοδοι copula βασίζονται στους Tsoukalas and Makropoulos (2022).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Direct Sampling follows Oriani et al. (2016).</source>
      <translation>Η Άμεση Δειγματοληψία ακολουθεί τους Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>ARMAX is the baseline of Oriani et al. (2016).</source>
      <translation>Το ARMAX είναι η μέθοδος αναφοράς των Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The shares and lengths of the hidden runs are those of Oriani et al. (2016).</source>
      <translation>Τα ποσοστά και τα μήκη των κρυμμένων ακολουθιών είναι των Oriani et al. (2016).</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Comparison of methods</source>
      <translation>Σύγκριση μεθόδων</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The record's moments are carried to the shorter step by power laws, whose exponents follow from its persistence and depth. Their constants come from Dutch, English and German gauges, and they have been tried in temperate climates only.</source>
      <translation>Οι ροπές του δείγματος ανάγονται στο μικρότερο βήμα με νόμους δύναμης, των οποίων οι εκθέτες προκύπτουν από την εμμονή και το ύψος βροχής του. Οι σταθερές τους προέρχονται από ολλανδικούς, αγγλικούς και γερμανικούς σταθμούς, και έχουν δοκιμαστεί μόνο σε εύκρατα κλίματα.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The published fit of Tsoukalas and Makropoulos (2022) extends a curve through coarser steps down to the target. It is unstable, and meant for comparison.</source>
      <translation>Η δημοσιευμένη προσαρμογή των Tsoukalas and Makropoulos (2022) προεκτείνει έως τον στόχο μια καμπύλη που περνά από μεγαλύτερα βήματα. Είναι ασταθής και προορίζεται για σύγκριση.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>The method behind the statistics at the stations is unknown.</source>
      <translation>Η μέθοδος που έδωσε τα στατιστικά στους σταθμούς είναι άγνωστη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>At the record's own step the values are its plain sample statistics.</source>
      <translation>Στο βήμα του ίδιου του δείγματος οι τιμές είναι τα απλά δειγματικά στατιστικά του.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A map that is made from stations is kriged between them, and knows nothing of relief.</source>
      <translation>Χάρτης που προέρχεται από σταθμούς προκύπτει με kriging μεταξύ τους και αγνοεί το ανάγλυφο.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>It is smoothed, so a station's own value may lie outside the map's range.</source>
      <translation>Είναι εξομαλυμένος, οπότε η τιμή ενός σταθμού μπορεί να βρίσκεται έξω από το εύρος του χάρτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>A map that is made from a grid is of cells, whose rain varies less than a gauge's.</source>
      <translation>Χάρτης που προέρχεται από κάνναβο αφορά κελιά, των οποίων η βροχή μεταβάλλεται λιγότερο από ενός σταθμού.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/methods.py" />
      <source>Downscaling</source>
      <translation>Καταβιβασμός κλίμακας</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>layer of regions</source>
      <translation>επίπεδο περιοχών</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The regions must be polygons. Choose a polygon layer.</source>
      <translation>Οι περιοχές πρέπει να είναι πολύγωνα. Επιλέξτε επίπεδο πολυγώνων.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The regions have no field {name}. Choose one of theirs.</source>
      <translation>Οι περιοχές δεν έχουν πεδίο {name}. Επιλέξτε ένα από τα πεδία τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Record</source>
      <translation>Δείγμα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Longitude {lon:.4f}°, latitude {lat:.4f}°.</source>
      <translation>Γεωγραφικό μήκος {lon:.4f}°, πλάτος {lat:.4f}°.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Place in the network</source>
      <translation>Θέση στο δίκτυο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Region {name}</source>
      <translation>Περιοχή {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Gauges inside: {names}.</source>
      <translation>Σταθμοί εντός: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>No gauge lies inside.</source>
      <translation>Κανένας σταθμός δεν βρίσκεται εντός.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The region</source>
      <translation>Η περιοχή</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>The maps do not cover all of this region. The figures are for the rest.</source>
      <translation>Οι χάρτες δεν καλύπτουν όλη την περιοχή. Οι αριθμοί αφορούν το μέρος που καλύπτεται.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Cells with their centre inside</source>
      <translation>Κελιά με κέντρο εντός</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Lowest</source>
      <translation>Ελάχιστο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>Highest</source>
      <translation>Μέγιστο</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/places.py" />
      <source>A page for each would make {count:,} pages, and the limit is {most}. Leave those pages out, or make a report for each part of the area.</source>
      <translation>Μία σελίδα για το καθένα θα έδινε {count:,} σελίδες, ενώ το όριο είναι {most}. Παραλείψτε αυτές τις σελίδες ή συντάξτε μία έκθεση για κάθε τμήμα της περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>Cells range from {low} to {high}.</source>
      <translation>Τα κελιά κυμαίνονται από {low} έως {high}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>No cell has a value.</source>
      <translation>Κανένα κελί δεν έχει τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/showing.py" />
      <source>One in {count} of the rows and columns is shown and counted.</source>
      <translation>Εμφανίζεται και προσμετράται μία στις {count} γραμμές και στήλες.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Made with Stochos {version} on {date}.</source>
      <translation>Δημιουργήθηκε με το Stochos {version} στις {date}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Coasts and borders are from Natural Earth, for orientation only.</source>
      <translation>Οι ακτές και τα σύνορα προέρχονται από το Natural Earth, μόνο για προσανατολισμό.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>In brief</source>
      <translation>Συνοπτικά</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Warnings: {count:,}. Read the last chapter before using a figure.</source>
      <translation>Προειδοποιήσεις: {count:,}. Διαβάστε το τελευταίο κεφάλαιο πριν χρησιμοποιήσετε κάποιον αριθμό.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There is no record of how these inputs were made: {titles}.</source>
      <translation>Δεν υπάρχει πρακτικό για το πώς δημιουργήθηκαν αυτές οι είσοδοι: {titles}.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>Contents</source>
      <translation>Περιεχόμενα</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The unit {unit} is a rate, but the report shows totals over other lengths of time. Give the unit of one step's total, such as mm.</source>
      <translation>Η μονάδα {unit} είναι ρυθμός, αλλά η έκθεση δείχνει σύνολα άλλων διαρκειών. Δώστε τη μονάδα του ύψους ενός βήματος, π.χ. mm.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>{unit} × the record's step</source>
      <translation>{unit} × βήμα του δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The parameters, seed and warnings behind the input '{title}', {name}, are unknown. {reason}</source>
      <translation>Οι παράμετροι, ο σπόρος και οι προειδοποιήσεις της εισόδου «{title}», {name}, δεν είναι γνωστά. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The realisations and the summary are from different runs, and may not agree.</source>
      <translation>Οι πραγματοποιήσεις και η σύνοψη προέρχονται από διαφορετικές εκτελέσεις και ίσως δεν συμφωνούν.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>The input '{title}' has stations that '{first}' lacks: {names}. Check that both are of one study.</source>
      <translation>Η είσοδος «{title}» έχει σταθμούς που λείπουν από την είσοδο «{first}»: {names}. Ελέγξτε ότι και οι δύο αφορούν την ίδια μελέτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>None of the gauges lies on the input '{title}'.</source>
      <translation>Κανένας σταθμός δεν βρίσκεται πάνω στην είσοδο «{title}».</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There are no pages for stations, because no layer of stations was given.</source>
      <translation>Δεν υπάρχουν σελίδες σταθμών, επειδή δεν δόθηκε επίπεδο σταθμών.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/study.py" />
      <source>There are no pages for regions, because no regions were given.</source>
      <translation>Δεν υπάρχουν σελίδες περιοχών, επειδή δεν δόθηκαν περιοχές.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/web.py" />
      <source>Point at a map to read its values.</source>
      <translation>Δείξτε σε έναν χάρτη για να διαβάσετε τις τιμές του.</translation>
    </message>
    <message>
      <location filename="../engine/report/pilot/web.py" />
      <source>N</source>
      <translation>Β</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Daily rain split into shorter steps</source>
      <translation>Ημερήσια βροχή επιμερισμένη σε μικρότερα βήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Steps of {step} from {period}. Each day adds up to its total. {calibration}</source>
      <translation>Βήματα {step} από {period}. Κάθε ημέρα αθροίζεται στο ύψος της. {calibration}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The hours are plausible, but they are not those at which it rained. Use them for statistics, and never to explain one flood.</source>
      <translation>Οι ώρες είναι εύλογες, αλλά δεν είναι εκείνες που πράγματι έβρεξε. Χρησιμοποιήστε τις για στατιστικά και ποτέ για να εξηγήσετε μια συγκεκριμένη πλημμύρα.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Station {station}</source>
      <translation>Σταθμός {station}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is not calibrated, since no fine series was given.</source>
      <translation>Το αποτέλεσμα δεν είναι βαθμονομημένο, αφού δεν δόθηκε λεπτή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is calibrated on the fine gauges {gauges}.</source>
      <translation>Το αποτέλεσμα είναι βαθμονομημένο στους σταθμούς λεπτού βήματος {gauges}.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The result is calibrated on the fine gauges {gauges}, but only down to steps of {step}.</source>
      <translation>Το αποτέλεσμα είναι βαθμονομημένο στους σταθμούς λεπτού βήματος {gauges}, αλλά μόνο έως το βήμα {step}.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>It has the outline of their daily cycle.</source>
      <translation>Έχει τη γενική μορφή του ημερήσιου κύκλου τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>It has no daily cycle.</source>
      <translation>Δεν έχει ημερήσιο κύκλο.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Hours</source>
      <translation>Ώρες</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Rain in {step}</source>
      <translation>Βροχή σε {step}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The wettest day in grey, with {total:g} from {time}, and the days either side.</source>
      <translation>Η υγρότερη ημέρα με γκρι, με ύψος {total:g} από {time}, και οι γειτονικές της ημέρες.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The share of dry steps, and the depth that is passed in one year of ten: the median of {count} realisations, and their range. It needs ten years with 90% of their days. The range shows the chance of the split alone, and not the error of the method or of a short record.</source>
      <translation>Το ποσοστό ξηρών βημάτων και το ύψος που ξεπερνιέται ένα έτος στα δέκα: η διάμεσος {count} πραγματοποιήσεων και το εύρος τους. Χρειάζονται δέκα έτη με το 90% των ημερών τους. Το εύρος δείχνει μόνο την τυχαιότητα του επιμερισμού, όχι το σφάλμα της μεθόδου ή ενός μικρού δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>In {span}</source>
      <translation>Σε {span}</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Dry</source>
      <translation>Ξηρά</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>{period} years</source>
      <translation>{period} έτη</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Intensity, per hour</source>
      <translation>Ένταση, ανά ώρα</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Duration</source>
      <translation>Διάρκεια</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Return period</source>
      <translation>Περίοδος επαναφοράς</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>Under two whole years</source>
      <translation>Κάτω από δύο πλήρη έτη</translation>
    </message>
    <message>
      <location filename="../engine/report/rain.py" />
      <source>The realisations' median and range. Dots are the statistics downscaled from the days, which the storms were fitted to, season by season. On the right, intensity–duration–frequency curves from the annual maxima themselves, with no extrapolation.</source>
      <translation>Η διάμεσος και το εύρος των πραγματοποιήσεων. Οι κουκκίδες είναι τα στατιστικά που καταβιβάστηκαν από τις ημέρες και στα οποία προσαρμόστηκαν οι καταιγίδες, ανά εποχή. Δεξιά, όμβριες καμπύλες (έντασης–διάρκειας–συχνότητας) από τα ίδια τα ετήσια μέγιστα, χωρίς προεκβολή.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>logarithm</source>
      <translation>λογάριθμος</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>square root</source>
      <translation>τετραγωνική ρίζα</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>flow</source>
      <translation>παροχή</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Gaps in flow filled by Direct Sampling</source>
      <translation>Κενά παροχής που συμπληρώθηκαν με Άμεση Δειγματοληψία</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>From {period}, {count:,} values were filled, each with the mean of {realisations:,} realisations, and {missing:,} stay missing.</source>
      <translation>Από {period}, συμπληρώθηκαν {count:,} τιμές, καθεμία με τη μέση τιμή {realisations:,} πραγματοποιήσεων, και {missing:,} εξακολουθούν να λείπουν.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>The {most_charted} stations with the most filled values are drawn below.</source>
      <translation>Παρακάτω σχεδιάζονται οι {most_charted} σταθμοί με τις περισσότερες συμπληρωμένες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Station {target}</source>
      <translation>Σταθμός {target}</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Above, the gap with the highest filled flow. Below, the recession indicator, which should mark the rise of each flood but not every wiggle. Its window is {window} and its least rise or fall {change:.3g}.</source>
      <translation>Επάνω, το κενό με τη μεγαλύτερη συμπληρωμένη παροχή. Κάτω, ο δείκτης στείρευσης, που πρέπει να σημειώνει την άνοδο κάθε πλημμύρας, όχι όμως κάθε μικρή διακύμανση. Το παράθυρό του είναι {window} και η ελάχιστη άνοδος ή πτώση {change:.3g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>realisations</source>
      <translation>πραγματοποιήσεις</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>the first</source>
      <translation>η πρώτη</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>rising limb</source>
      <translation>ανοδικός κλάδος</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Known values were hidden in runs like the station's own gaps, a tenth of the record at a time, and filled with ten realisations. A Nash–Sutcliffe efficiency of 1 is perfect, and 0 is no better than the mean flow. The bounds were then set to hold {interval:.0%} of these values. A widening above 1 means that the ensemble alone is too sure of itself.</source>
      <translation>Γνωστές τιμές αποκρύφθηκαν σε ακολουθίες όμοιες με τα κενά του σταθμού, ένα δέκατο του δείγματος κάθε φορά, και συμπληρώθηκαν με δέκα πραγματοποιήσεις. Αποτελεσματικότητα Nash–Sutcliffe 1 είναι τέλεια, ενώ 0 δεν είναι καλύτερη από τη μέση παροχή. Τα όρια ρυθμίστηκαν έπειτα ώστε να περιέχουν το {interval:.0%} αυτών των τιμών. Διεύρυνση πάνω από 1 σημαίνει ότι η δέσμη από μόνη της υποεκτιμά την αβεβαιότητα.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Efficiency of the mean</source>
      <translation>Αποτελεσματικότητα της μέσης τιμής</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Of one realisation</source>
      <translation>Μίας πραγματοποίησης</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Of a straight line</source>
      <translation>Μιας ευθείας</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Gaps (steps)</source>
      <translation>Κενά (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Values filled</source>
      <translation>Συμπληρωμένες τιμές</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Widening</source>
      <translation>Διεύρυνση</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>hidden flow</source>
      <translation>κρυμμένη παροχή</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>mean of the realisations</source>
      <translation>μέση τιμή πραγματοποιήσεων</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>hidden flows, sorted</source>
      <translation>κρυμμένες παροχές, σε διάταξη</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>each realisation, sorted</source>
      <translation>κάθε πραγματοποίηση, σε διάταξη</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>The cross-validation, value by value and as distributions. The diagonal is perfect.</source>
      <translation>Η διασταυρούμενη επικύρωση, τιμή προς τιμή και ως κατανομές. Η διαγώνιος είναι το τέλειο.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Set-up</source>
      <translation>Διαμόρφωση</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Each variable has its radius in steps, its number of neighbours and its threshold.</source>
      <translation>Κάθε μεταβλητή έχει την ακτίνα της σε βήματα, το πλήθος γειτόνων και το κατώφλι της.</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Compared as</source>
      <translation>Συγκρίνεται ως</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Share scanned</source>
      <translation>Ποσοστό σάρωσης</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>Copies</source>
      <translation>Αντίγραφα</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>on both sides, spaces growing {growth}-fold</source>
      <translation>και στις δύο πλευρές, με αποστάσεις που αυξάνονται επί {growth}</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>the nearest</source>
      <translation>οι πλησιέστεροι</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>corrected</source>
      <translation>διορθωμένα</translation>
    </message>
    <message>
      <location filename="../engine/report/sampling.py" />
      <source>as they are</source>
      <translation>ως έχουν</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The {most_charted} longest records are shown below. The tables that were written hold all.</source>
      <translation>Παρακάτω εμφανίζονται τα {most_charted} μακρύτερα δείγματα. Οι πίνακες που γράφτηκαν τα περιέχουν όλα.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Formulas</source>
      <translation>Τύποι</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The variance of the mean over k steps, after Dimitriadis and Koutsoyiannis (2018).</source>
      <translation>Η διασπορά της μέσης τιμής k βημάτων, κατά Dimitriadis and Koutsoyiannis (2018).</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Formula</source>
      <translation>Τύπος</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Persistence</source>
      <translation>Εμμονή</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The Hurst coefficient says how slowly the variance of an average falls as its period grows. At 0.5 high and low periods come at random; towards 1 they come in long runs. It is measured from the scale that is named to the whole record. A trend, or a change of gauge, raises it too. For a series that is mostly dry it comes out too low.</source>
      <translation>Ο συντελεστής Hurst δείχνει πόσο αργά μειώνεται η διασπορά ενός μέσου όρου καθώς μεγαλώνει η περίοδός του. Στο 0.5 οι υψηλές και οι χαμηλές περίοδοι έρχονται τυχαία· προς το 1 έρχονται σε μακρές ακολουθίες. Μετράται από την αναγραφόμενη κλίμακα έως ολόκληρο το δείγμα. Τον αυξάνει και μια τάση ή μια αλλαγή οργάνου. Για χρονοσειρά κυρίως ξηρή, υποεκτιμάται.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Left: each station's adjusted climacogram over its value at one step, with their mean at the scales that half of them reach. Right: the Hurst coefficients and their intervals.</source>
      <translation>Αριστερά: το διορθωμένο κλιμακόγραμμα κάθε σταθμού προς την τιμή του στο ένα βήμα, με τη μέση τιμή τους στις κλίμακες όπου φτάνουν οι μισοί. Δεξιά: οι συντελεστές Hurst και τα διαστήματά τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Cycles removed</source>
      <translation>Κύκλοι που αφαιρέθηκαν</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Hurst</source>
      <translation>Hurst</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>{interval:g}% interval</source>
      <translation>Διάστημα {interval:g}%</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>From</source>
      <translation>Από</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Long-term persistence</source>
      <translation>Μακροπρόθεσμη εμμονή</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>{lower:.2f} to {upper:.2f}</source>
      <translation>{lower:.2f} έως {upper:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>cannot be told from a trend</source>
      <translation>δεν διακρίνεται από τάση</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>the record is too short to tell</source>
      <translation>το δείγμα είναι πολύ μικρό για συμπέρασμα</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>likely</source>
      <translation>πιθανή</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>unlikely</source>
      <translation>μάλλον απίθανη</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>neither shown nor ruled out</source>
      <translation>ούτε αποδεικνύεται ούτε αποκλείεται</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The means over blocks of each scale, of the series as it is. A block needs 95% of its values, and for the dry share all. At the longest scales there are few blocks, and the points scatter.</source>
      <translation>Οι μέσες τιμές σε τμήματα κάθε κλίμακας, για τη χρονοσειρά ως έχει. Ένα τμήμα χρειάζεται το 95% των τιμών του, και για το ποσοστό ξηρών όλες. Στις μεγαλύτερες κλίμακες τα τμήματα είναι λίγα και τα σημεία σκορπίζουν.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Cycles removed here and below: {cycles}.</source>
      <translation>Κύκλοι που αφαιρέθηκαν εδώ και παρακάτω: {cycles}.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The classical estimate is too low at long scales, because a record cannot show how far its own mean is off. The adjusted and mode estimates make up for that by the model. The structure function and the spectrum are of the adjusted one, and show the short scales better.</source>
      <translation>Η κλασική εκτίμηση είναι χαμηλότερη από την πραγματική στις μεγάλες κλίμακες, επειδή ένα δείγμα δεν μπορεί να δείξει πόσο αποκλίνει η ίδια η μέση τιμή του. Η διορθωμένη εκτίμηση και εκείνη της πιθανότερης τιμής το αντισταθμίζουν μέσω του μοντέλου. Η συνάρτηση δομής και το φάσμα προέρχονται από τη διορθωμένη και δείχνουν καλύτερα τις μικρές κλίμακες.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Left: the climacograms of the third and fourth order, which for a normal series are 0 and 3. The others show the change from one value to that a lag later: its shape, and the means of the powers 1 to 6 of its size. Where neighbours are alike enough, their slopes are shown too; slopes that bend below the line are a sign of bursts.</source>
      <translation>Αριστερά: τα κλιμακογράμματα τρίτης και τέταρτης τάξης, που για κανονική χρονοσειρά είναι 0 και 3. Τα άλλα δείχνουν τη μεταβολή από μια τιμή σε εκείνη μία υστέρηση αργότερα: το σχήμα της και τις μέσες τιμές των δυνάμεων 1 έως 6 του μεγέθους της. Όπου οι γειτονικές τιμές μοιάζουν αρκετά, εμφανίζονται και οι κλίσεις τους· κλίσεις που κάμπτονται κάτω από τη γραμμή είναι ένδειξη εξάρσεων.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>The fitted models, the best first. Those within about 2 of the best suit the record as well. Lengths are in steps. A model's own Hurst parameter, from 0.5 to 0.95, also has to suit the short scales, so quote the coefficient at the top.</source>
      <translation>Τα προσαρμοσμένα μοντέλα, με το καλύτερο πρώτο. Όσα απέχουν έως περίπου 2 από το καλύτερο ταιριάζουν εξίσου στο δείγμα. Τα μήκη είναι σε βήματα. Η παράμετρος Hurst ενός μοντέλου, από 0.5 έως 0.95, πρέπει να ταιριάζει και στις μικρές κλίμακες, γι’ αυτό να αναφέρετε τον συντελεστή που δίνεται στην αρχή.</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Behind the best (AIC)</source>
      <translation>Διαφορά από το καλύτερο (AIC)</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Part</source>
      <translation>Μέρος</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Length</source>
      <translation>Μήκος</translation>
    </message>
    <message>
      <location filename="../engine/report/scales.py" />
      <source>Fractal</source>
      <translation>Μορφοκλασματική</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>No memory</source>
      <translation>Χωρίς μνήμη</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Share of the variance</source>
      <translation>Μερίδιο της διασποράς</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Moment ratio</source>
      <translation>Λόγος ροπών</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>L-moment ratio</source>
      <translation>Λόγος L-ροπών</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Classical</source>
      <translation>Κλασική</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Adjusted</source>
      <translation>Διορθωμένη</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Mode</source>
      <translation>Πιθανότερη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Model: {name}</source>
      <translation>Μοντέλο: {name}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Its expected classical estimate</source>
      <translation>Αναμενόμενη κλασική εκτίμηση</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Structure function</source>
      <translation>Συνάρτηση δομής</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Spectrum</source>
      <translation>Φάσμα</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Shape of the means</source>
      <translation>Σχήμα των μέσων τιμών</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Shape of the changes</source>
      <translation>Σχήμα των μεταβολών</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Lag</source>
      <translation>Υστέρηση</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Mean power, standardised</source>
      <translation>Μέση δύναμη, τυποποιημένη</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Power</source>
      <translation>Δύναμη</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Slope up to a lag of {duration}</source>
      <translation>Κλίση έως υστέρηση {duration}</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>Scale</source>
      <translation>Κλίμακα</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>{along} (steps of {step})</source>
      <translation>{along} (βήματα {step})</translation>
    </message>
    <message>
      <location filename="../engine/report/scales_charts.py" />
      <source>{along} (steps)</source>
      <translation>{along} (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Gaps filled from the series alone</source>
      <translation>Κενά που συμπληρώθηκαν από την ίδια τη χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Each station was filled from its own past and future alone.</source>
      <translation>Κάθε σταθμός συμπληρώθηκε μόνο από το δικό του παρελθόν και μέλλον.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Fit</source>
      <translation>Προσαρμογή</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The charts show the {most_charted} stations with the most filled values.</source>
      <translation>Τα διαγράμματα δείχνουν τους {most_charted} σταθμούς με τις περισσότερες συμπληρωμένες τιμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Latent correlation after 1, 10 and 100 steps</source>
      <translation>Λανθάνουσα συσχέτιση μετά από 1, 10 και 100 βήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>annual</source>
      <translation>ετήσιος</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>daily</source>
      <translation>ημερήσιος</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Hour of the day</source>
      <translation>Ώρα της ημέρας</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Lag (steps of {step})</source>
      <translation>Υστέρηση (βήματα {step})</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Station {name}: the record as dots and the model as lines.</source>
      <translation>Σταθμός {name}: το δείγμα με κουκκίδες και το μοντέλο με γραμμές.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The cycles show the values that 10, 50, 90 and 98% of the steps do not pass.</source>
      <translation>Οι κύκλοι δείχνουν τις τιμές που δεν υπερβαίνει το 10, 50, 90 και 98% των βημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>The model's quantiles should match the record's, and its correlation follow the record's.</source>
      <translation>Τα ποσοστημόρια του μοντέλου πρέπει να συμπίπτουν με του δείγματος, και η συσχέτισή του να ακολουθεί εκείνη του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Model's quantile</source>
      <translation>Ποσοστημόριο μοντέλου</translation>
    </message>
    <message>
      <location filename="../engine/report/single.py" />
      <source>Record's quantile</source>
      <translation>Ποσοστημόριο δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Series from a symmetric moving average</source>
      <translation>Χρονοσειρές από συμμετρικό κινούμενο μέσο</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Each realisation has {count:,} steps of {step}, from {period}.</source>
      <translation>Κάθε πραγματοποίηση έχει {count:,} βήματα {step}, από {period}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Each realisation has {count:,} steps.</source>
      <translation>Κάθε πραγματοποίηση έχει {count:,} βήματα.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The model is fitted to the record of {period}.</source>
      <translation>Το μοντέλο είναι προσαρμοσμένο στο δείγμα της περιόδου {period}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The model was given.</source>
      <translation>Το μοντέλο δόθηκε έτοιμο.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The columns are independent of each other.</source>
      <translation>Οι στήλες είναι ανεξάρτητες μεταξύ τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Charts</source>
      <translation>Διαγράμματα</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>They show the first {most_charted} columns.</source>
      <translation>Δείχνουν τις πρώτες {most_charted} στήλες.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>{name}: the start of the first realisation; how often its values are passed; and the climacogram, the variance of the mean over so many steps.</source>
      <translation>{name}: η αρχή της πρώτης πραγματοποίησης· η συχνότητα υπέρβασης των τιμών της· και το κλιμακόγραμμα, η διασπορά της μέσης τιμής τόσων βημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>A series shows less variance than its model has, so the dots should lie near the dashed line, and within the band. The climacogram has the cycles removed.</source>
      <translation>Μια χρονοσειρά δείχνει μικρότερη διασπορά από του μοντέλου της, οπότε οι κουκκίδες πρέπει να βρίσκονται κοντά στη διακεκομμένη γραμμή και μέσα στη ζώνη. Από το κλιμακόγραμμα έχουν αφαιρεθεί οι κύκλοι.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>A series shows less variance than its model has, so the dots should lie near the dashed line.</source>
      <translation>Μια χρονοσειρά δείχνει μικρότερη διασπορά από του μοντέλου της, οπότε οι κουκκίδες πρέπει να βρίσκονται κοντά στη διακεκομμένη γραμμή.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The moments of the moving average, and the white noise that gives them. A normal kurtosis is 3.</source>
      <translation>Οι ροπές του κινούμενου μέσου και ο λευκός θόρυβος που τις δίνει. Η κύρτωση της κανονικής κατανομής είναι 3.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Cycles are removed, and the standard deviation allows for the bias of a persistent record.</source>
      <translation>Οι κύκλοι έχουν αφαιρεθεί και η τυπική απόκλιση λαμβάνει υπόψη τη μεροληψία ενός δείγματος με εμμονή.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Column</source>
      <translation>Στήλη</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Noise</source>
      <translation>Θόρυβος</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Its skewness</source>
      <translation>Η ασυμμετρία του</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Its kurtosis</source>
      <translation>Η κύρτωσή του</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The dependence, with a row for each part of a sum.</source>
      <translation>Η εξάρτηση, με μία γραμμή για κάθε μέρος ενός αθροίσματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Persistence at scales beyond a tenth of the record is an extrapolation.</source>
      <translation>Η εμμονή σε κλίμακες πάνω από το ένα δέκατο του δείγματος είναι προεκβολή.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Hurst H</source>
      <translation>Hurst H</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Fractal M</source>
      <translation>Μορφοκλασματική M</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>The moments are those of F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), with these parameters.</source>
      <translation>Οι ροπές είναι εκείνες της F(x) = 1 − (1 + (x / a − h)^b)^(−c / b), με αυτές τις παραμέτρους.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Scale a</source>
      <translation>Κλίμακα a</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Shape b</source>
      <translation>Σχήμα b</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Tail exponent c</source>
      <translation>Εκθέτης ουράς c</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Shift h</source>
      <translation>Μετατόπιση h</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>with their negatives kept</source>
      <translation>με διατήρηση των αρνητικών</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>before and after that is dealt with</source>
      <translation>πριν και μετά την αντιμετώπιση αυτού</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Four moments set no lower bound, so a moving average may fall below zero.</source>
      <translation>Οι τέσσερις ροπές δεν ορίζουν κάτω όριο, οπότε ένας κινούμενος μέσος μπορεί να πέσει κάτω από το μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>These are {count:,} trial values, {treatment}, and with the cycles restored.</source>
      <translation>Πρόκειται για {count:,} δοκιμαστικές τιμές, {treatment}, και με επαναφορά των κύκλων.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>These are {count:,} trial values, {treatment}.</source>
      <translation>Πρόκειται για {count:,} δοκιμαστικές τιμές, {treatment}.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>They differ from the model by chance, and the more so with strong persistence.</source>
      <translation>Διαφέρουν από το μοντέλο λόγω τύχης, τόσο περισσότερο όσο ισχυρότερη είναι η εμμονή.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Reshaping weakens the dependence, so the moving average was given more than the record has.</source>
      <translation>Η αναμόρφωση εξασθενεί την εξάρτηση, γι’ αυτό στον κινούμενο μέσο δόθηκε ισχυρότερη από του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Moving average</source>
      <translation>Κινούμενος μέσος</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Negatives {treatment}</source>
      <translation>Οι αρνητικές {treatment}</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>SD of {block}-step means</source>
      <translation>Τυπ. απόκλ. μέσων {block} βημάτων</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Zero (%)</source>
      <translation>Μηδενικές (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma.py" />
      <source>Negative (%)</source>
      <translation>Αρνητικές (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Steps that pass the value (%)</source>
      <translation>Βήματα με υπέρβαση (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Expected of a series</source>
      <translation>Αναμενόμενο σε χρονοσειρά</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>Scale (steps)</source>
      <translation>Κλίμακα (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/sma_charts.py" />
      <source>{count} synthetic series</source>
      <translation>{count} συνθετικές χρονοσειρές</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Bias</source>
      <translation>Μεροληψία</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Bias (%)</source>
      <translation>Μεροληψία (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Wet hits</source>
      <translation>Σωστά υγρά</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Dry hits</source>
      <translation>Σωστά ξηρά</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>in runs like the record's own gaps</source>
      <translation>σε ακολουθίες όμοιες με τα κενά του δείγματος</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>at random</source>
      <translation>τυχαία</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>in blocks</source>
      <translation>σε τμήματα</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>by the grid of Oriani et al. (2016)</source>
      <translation>κατά τον κάνναβο των Oriani et al. (2016)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>by leaving out each gauge once, in up to {folds} groups</source>
      <translation>με εξαίρεση κάθε σταθμού μία φορά, σε έως {folds} ομάδες</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Which method, and how far to trust it</source>
      <translation>Ποια μέθοδος και πόσο αξιόπιστη είναι</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Recommendation</source>
      <translation>Σύσταση</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Beware: {text}</source>
      <translation>Προσοχή: {text}</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By gap length</source>
      <translation>Ανά μήκος κενού</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The RMSE in standard deviations of each station: lower is better. A gap's length is as the methods saw it, with any real gap that it touches.</source>
      <translation>Το RMSE σε τυπικές αποκλίσεις κάθε σταθμού: το μικρότερο είναι καλύτερο. Το μήκος ενός κενού είναι όπως το είδαν οι μέθοδοι, μαζί με κάθε πραγματικό κενό που εφάπτεται.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Gap (steps)</source>
      <translation>Κενό (βήματα)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By share hidden and block length</source>
      <translation>Ανά ποσοστό απόκρυψης και μήκος τμήματος</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{share:.0%} in {block:,}</source>
      <translation>{share:.0%} ανά {block:,}</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Hidden, in blocks of</source>
      <translation>Απόκρυψη, σε τμήματα των</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Estimates against the truth</source>
      <translation>Εκτιμήσεις έναντι πραγματικών τιμών</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The record runs from {period} in steps of {step}, and the variable is {kind}. Every method was fitted anew and scored on the same {values} at {stations}, hidden {pattern}. The best comes first.</source>
      <translation>Το δείγμα εκτείνεται από {period} με βήμα {step}, και η μεταβλητή είναι {kind}. Κάθε μέθοδος προσαρμόστηκε εκ νέου και βαθμολογήθηκε στις ίδιες {values} σε {stations}, που αποκρύφθηκαν {pattern}. Η καλύτερη εμφανίζεται πρώτη.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>1 station</source>
      <translation>1 σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{count:,} stations</source>
      <translation>{count:,} σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>RMSE, MAE, bias and CRPS are in the unit of the series, so the largest stations weigh most in them. NSE, correlation, percent bias and the ranking take each station at its own size. CRPS judges the whole ensemble, and for a method that has none it is the MAE.</source>
      <translation>Τα RMSE, MAE, μεροληψία και CRPS είναι στη μονάδα της χρονοσειράς, οπότε σε αυτά βαραίνουν περισσότερο οι σταθμοί με τις μεγαλύτερες τιμές. Το NSE, η συσχέτιση, η ποσοστιαία μεροληψία και η κατάταξη κρίνουν κάθε σταθμό στο δικό του μέγεθος. Το CRPS κρίνει όλη τη δέσμη, και για μέθοδο χωρίς δέσμη ισούται με το MAE.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>A ratio has no meaning for this variable, so 'Normal ratio' used differences from the mean.</source>
      <translation>Ο λόγος δεν έχει νόημα για αυτή τη μεταβλητή, οπότε ο «Κανονικός λόγος» χρησιμοποίησε διαφορές από τη μέση τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>By station</source>
      <translation>Ανά σταθμό</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>At one station the winner is often a matter of chance. Leave the recommended method only where its NSE is well below the best.</source>
      <translation>Σε έναν μόνο σταθμό η καλύτερη μέθοδος είναι συχνά θέμα τύχης. Εγκαταλείψτε τη συνιστώμενη μόνο όπου το NSE της είναι αρκετά κάτω από το καλύτερο.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Best method</source>
      <translation>Καλύτερη μέθοδος</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>NSE of '{method}'</source>
      <translation>NSE της μεθόδου «{method}»</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Gap length in steps (hidden values)</source>
      <translation>Μήκος κενού σε βήματα (κρυμμένες τιμές)</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>RMSE ÷ standard deviation</source>
      <translation>RMSE ÷ τυπική απόκλιση</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Error against gap length. Baselines are dashed. A class with few values is uncertain.</source>
      <translation>Σφάλμα ως προς το μήκος του κενού. Οι μέθοδοι αναφοράς είναι με διακεκομμένη γραμμή. Κλάση με λίγες τιμές είναι αβέβαιη.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>A random {most_points:,} are shown.</source>
      <translation>Εμφανίζονται {most_points:,}, τυχαία επιλεγμένες.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Each hidden value and its estimate.</source>
      <translation>Κάθε κρυμμένη τιμή και η εκτίμησή της.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Quantiles of the filled values against those of the hidden ones: on the diagonal, the distribution is kept. Blue dots are the estimate. The orange line is the median of the realisations, and the band runs from their 5th to their 95th percentile.</source>
      <translation>Ποσοστημόρια των συμπληρωμένων τιμών έναντι των κρυμμένων: πάνω στη διαγώνιο, η κατανομή διατηρείται. Οι μπλε κουκκίδες είναι η εκτίμηση. Η πορτοκαλί γραμμή είναι η διάμεσος των πραγματοποιήσεων και η ζώνη εκτείνεται από το 5ο έως το 95ο εκατοστημόριό τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>Hidden value</source>
      <translation>Κρυμμένη τιμή</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>The stations differ in size, so values are standard deviations from their station's mean.</source>
      <translation>Οι σταθμοί διαφέρουν σε μέγεθος, οπότε οι τιμές δίνονται σε τυπικές αποκλίσεις από τη μέση τιμή του σταθμού τους.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation_charts.py" />
      <source>The stations differ in size, so values are multiples of their station's mean.</source>
      <translation>Οι σταθμοί διαφέρουν σε μέγεθος, οπότε οι τιμές δίνονται ως πολλαπλάσια της μέσης τιμής του σταθμού τους.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series gives no totals over {target}, so it calibrates down to {step} only. The rest of the way is uncalibrated, and the intervals allow for that.</source>
      <translation>Η λεπτή χρονοσειρά δεν δίνει ύψη διάρκειας {target}, οπότε βαθμονομεί μόνο έως το {step}. Οι μικρότερες διάρκειες δεν είναι βαθμονομημένες, και τα διαστήματα το λαμβάνουν υπόψη.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series has a step of {fine}, which cannot calibrate the way from {source} to {target}. Give one whose step is shorter than {source} and fits into it, and best into {target} too.</source>
      <translation>Η λεπτή χρονοσειρά έχει βήμα {fine}, που δεν μπορεί να βαθμονομήσει τη μετάβαση από {source} σε {target}. Δώστε μία με βήμα μικρότερο από {source} που να το διαιρεί, και κατά προτίμηση να διαιρεί και το {target}.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>The fine series has a step of {fine}, too long to tell anything about {target}. Give one with a step of a day or less.</source>
      <translation>Η λεπτή χρονοσειρά έχει βήμα {fine}, πολύ μεγάλο για να δείξει κάτι για το {target}. Δώστε μία με βήμα το πολύ μίας ημέρας.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>{least_wet_totals} wet totals of rain over {source} in the chosen months, each with no gap in it</source>
      <translation>{least_wet_totals} μη μηδενικά ύψη βροχής διάρκειας {source} στους επιλεγμένους μήνες, καθένα χωρίς κενό μέσα του</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>No gauge of the fine series ({ids}) has {need}. Give a longer record with its dry steps as zeros, choose more months, or leave the fine series out.</source>
      <translation>Κανένας σταθμός της λεπτής χρονοσειράς ({ids}) δεν έχει {need}. Δώστε μακρύτερο δείγμα με τα ξηρά βήματα ως μηδενικά, επιλέξτε περισσότερους μήνες ή παραλείψτε τη λεπτή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/calibration.py" />
      <source>Fine gauges</source>
      <translation>Σταθμοί λεπτού βήματος</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The target step, {target}, is longer than the record's step of {source}. Choose {source} or a shorter step.</source>
      <translation>Το βήμα-στόχος, {target}, είναι μεγαλύτερο από το βήμα {source} του δείγματος. Επιλέξτε {source} ή μικρότερο βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>No step of the record ({period}) starts in the chosen months. Choose others.</source>
      <translation>Κανένα βήμα του δείγματος ({period}) δεν αρχίζει στους επιλεγμένους μήνες. Επιλέξτε άλλους.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The fine series was not used, because the target is the record's own step.</source>
      <translation>Η λεπτή χρονοσειρά δεν χρησιμοποιήθηκε, επειδή στόχος είναι το βήμα του ίδιου του δείγματος.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The record has a step of {source}. Totals over more than {longest} tell too little about shorter steps. Give a fine series with a step of {target} to calibrate on.</source>
      <translation>Το δείγμα έχει βήμα {source}. Ύψη διάρκειας πάνω από {longest} δείχνουν πολύ λίγα για τα μικρότερα βήματα. Δώστε λεπτή χρονοσειρά με βήμα {target} για βαθμονόμηση.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>Totals over {source} tell little about shorter steps, so the results rest mostly on the fine series. They hold only where the climate is like that of its gauges.</source>
      <translation>Τα ύψη διάρκειας {source} λίγα δείχνουν για τα μικρότερα βήματα, οπότε τα αποτελέσματα βασίζονται κυρίως στη λεπτή χρονοσειρά. Ισχύουν μόνο όπου το κλίμα μοιάζει με των σταθμών της.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The method was never checked below {shortest}. Its errors may pass the intervals.</source>
      <translation>Η μέθοδος δεν έχει ελεγχθεί κάτω από {shortest}. Τα σφάλματά της μπορεί να ξεπερνούν τα διαστήματα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>With a wet threshold, errors at steps below an hour often pass the intervals. Give a fine series.</source>
      <translation>Με κατώφλι υγρού βήματος, τα σφάλματα σε βήματα κάτω της ώρας συχνά ξεπερνούν τα διαστήματα. Δώστε λεπτή χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>The published fit is ill-conditioned: its four statistics may be far off, and at odds with each other. Use it for comparison, and the default method for design.</source>
      <translation>Η δημοσιευμένη προσαρμογή είναι αριθμητικά ασταθής: τα τέσσερα στατιστικά της μπορεί να αποκλίνουν πολύ και να αντιφάσκουν μεταξύ τους. Χρησιμοποιήστε την για σύγκριση, και την προεπιλεγμένη μέθοδο για σχεδιασμό.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>{place} in the {role}, but totals such as rain cannot be negative ({count:,} such values in all). Blank them if they mark gaps.</source>
      <translation>{place} στη {role}, αλλά ύψη όπως της βροχής δεν μπορούν να είναι αρνητικά (συνολικά {count:,} τέτοιες τιμές). Απαλείψτε τις αν δηλώνουν κενά.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/downscaling.py" />
      <source>{count:,} values of the {role} a rounding error below zero were taken as zero.</source>
      <translation>Στη {role}, {count:,} τιμές κάτω από το μηδέν κατά ένα σφάλμα στρογγύλευσης θεωρήθηκαν μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The months {months} are not valid. Give numbers from 1 to 12.</source>
      <translation>Οι μήνες {months} δεν είναι έγκυροι. Δώστε αριθμούς από 1 έως 12.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The wet threshold is {wet_threshold}. Give zero or more.</source>
      <translation>Το κατώφλι υγρού βήματος είναι {wet_threshold}. Δώστε μηδέν ή περισσότερο.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/request.py" />
      <source>The level of the intervals is {level}. Give one between 0 and 1.</source>
      <translation>Το επίπεδο των διαστημάτων είναι {level}. Δώστε τιμή μεταξύ 0 και 1.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have no values</source>
      <translation>δεν έχουν τιμές</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty.</source>
      <translation>Μένουν χωρίς αποτέλεσμα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_totals} totals in the chosen months</source>
      <translation>έχουν λιγότερα από {least_totals} ύψη στους επιλεγμένους μήνες</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a longer record or choose more months.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Δώστε μακρύτερο δείγμα ή επιλέξτε περισσότερους μήνες.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_wet} wet totals in all</source>
      <translation>έχουν συνολικά λιγότερα από {least_wet} υγρά βήματα</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a longer record or lower the wet threshold.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Δώστε μακρύτερο δείγμα ή μειώστε το κατώφλι υγρού βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have the same value in every wet step</source>
      <translation>έχουν την ίδια τιμή σε κάθε υγρό βήμα</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give amounts of rain.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Δώστε ύψη βροχής.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>vary too little or too slowly to be rain</source>
      <translation>μεταβάλλονται πολύ λίγο ή πολύ αργά για βροχή</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. For other variables choose the published method.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Για άλλες μεταβλητές επιλέξτε τη δημοσιευμένη μέθοδο.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>pass the wet threshold in under {least_left:.0%} of their rainy target steps</source>
      <translation>ξεπερνούν το κατώφλι υγρού βήματος σε λιγότερο από το {least_left:.0%} των βροχερών βημάτων-στόχων τους</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Lower the threshold: it is a depth over one target step.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Μειώστε το κατώφλι: είναι ύψος σε ένα βήμα-στόχο.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have too few totals in a row</source>
      <translation>έχουν πολύ λίγα συνεχόμενα ύψη</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They are left empty. Give a record with fewer gaps.</source>
      <translation>Μένουν χωρίς αποτέλεσμα. Δώστε δείγμα με λιγότερα κενά.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>are always dry in the chosen months</source>
      <translation>έχουν μόνο ξηρά βήματα στους επιλεγμένους μήνες</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>They stay dry, with no L-moment ratios and no intervals.</source>
      <translation>Μένουν χωρίς βροχή, χωρίς λόγους L-ροπών και χωρίς διαστήματα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have fewer than {least_wet} wet totals in the chosen months</source>
      <translation>έχουν λιγότερα από {least_wet} υγρά βήματα στους επιλεγμένους μήνες</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their results are rough. The default method borrows what it can from their whole year.</source>
      <translation>Τα αποτελέσματά τους είναι χονδρικά. Η προεπιλεγμένη μέθοδος δανείζεται ό,τι μπορεί από όλο το έτος τους.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>have no value at all in some of the chosen months</source>
      <translation>δεν έχουν καμία τιμή σε ορισμένους από τους επιλεγμένους μήνες</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their statistics hold only for the months that they cover.</source>
      <translation>Τα στατιστικά τους ισχύουν μόνο για τους μήνες που καλύπτουν.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>are dry in under {least_dry_share:.0%} of their steps, unlike the gauges behind the method</source>
      <translation>έχουν ποσοστό ξηρών βημάτων κάτω από {least_dry_share:.0%}, αντίθετα με τους σταθμούς όπου βασίζεται η μέθοδος</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their errors may pass the intervals. For model output, set a wet threshold such as 0.1 mm.</source>
      <translation>Τα σφάλματά τους μπορεί να ξεπερνούν τα διαστήματα. Για έξοδο μοντέλου, ορίστε κατώφλι υγρού βήματος, π.χ. 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>change far more slowly from step to step than rain does</source>
      <translation>αλλάζουν από βήμα σε βήμα πολύ πιο αργά από τη βροχή</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Their errors may pass the intervals. Check that the values are rain, and not running totals.</source>
      <translation>Τα σφάλματά τους μπορεί να ξεπερνούν τα διαστήματα. Ελέγξτε ότι οι τιμές είναι βροχή και όχι σωρευτικά αθροίσματα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>do not determine every statistic and interval</source>
      <translation>δεν προσδιορίζουν όλα τα στατιστικά και τα διαστήματα</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>Those are left empty. A longer record, or more months, may give them.</source>
      <translation>Αυτά μένουν κενά. Ένα μακρύτερο δείγμα ή περισσότεροι μήνες ίσως τα δώσουν.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>{names} and {count:,} more</source>
      <translation>{names} και {count:,} ακόμη</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>{places} that {found}: {names}. {consequence}</source>
      <translation>{places} που {found}: {names}. {consequence}</translation>
    </message>
    <message>
      <location filename="../engine/scaling/screening.py" />
      <source>None of the {places} can be used.</source>
      <translation>Δεν υπάρχουν {places} που να μπορούν να χρησιμοποιηθούν.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>{count:,} scales pass the limit of {most_scales}. Give fewer.</source>
      <translation>{count:,} κλίμακες υπερβαίνουν το όριο των {most_scales}. Δώστε λιγότερες.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>The series has no dates, so give the scale '{word}' as a whole number of steps.</source>
      <translation>Η χρονοσειρά δεν έχει ημερομηνίες, οπότε δώστε την κλίμακα '{word}' ως ακέραιο πλήθος βημάτων.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>'{word}' is not a scale. Give whole numbers of steps, or durations such as 6h, 1d, 1mo and 1y.</source>
      <translation>Το '{word}' δεν είναι κλίμακα. Δώστε ακέραια πλήθη βημάτων ή διάρκειες όπως 6h, 1d, 1mo και 1y.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/ladder.py" />
      <source>The scale {word} is no whole number of the series' steps of {step}. Change it.</source>
      <translation>Η κλίμακα {word} δεν είναι ακέραιο πολλαπλάσιο του βήματος {step} της χρονοσειράς. Αλλάξτε την.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/station.py" />
      <source>annual and daily</source>
      <translation>ετήσιος και ημερήσιος</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>No station can be used: {unusable}. A station needs {least_values} values that vary, of which {least_wet} other than zero. Give a longer record.</source>
      <translation>Κανένας σταθμός δεν μπορεί να χρησιμοποιηθεί: {unusable}. Ένας σταθμός χρειάζεται {least_values} τιμές που μεταβάλλονται, από τις οποίες {least_wet} μη μηδενικές. Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>These stations were set aside: {unusable}.</source>
      <translation>Αυτοί οι σταθμοί εξαιρέθηκαν: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>Scales that fit fewer than {least_sample} times into the record were left out at these stations</source>
      <translation>Κλίμακες που χωρούν στο δείγμα λιγότερες από {least_sample} φορές παραλείφθηκαν σε αυτούς τους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>{count} values</source>
      <translation>{count} τιμές</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>always {value:g}</source>
      <translation>πάντα {value:g}</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>{wet} values other than zero</source>
      <translation>{wet} μη μηδενικές τιμές</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>nothing but its cycles</source>
      <translation>τίποτε πέρα από τους κύκλους του</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>The variance does not fall at the longest scales. A trend, a shift, a cycle or a memory as long as the record does that, and the Hurst coefficient and the adjusted climacograms then mean little, at these stations</source>
      <translation>Η διασπορά δεν μειώνεται στις μεγαλύτερες κλίμακες. Αυτό το προκαλεί τάση, άλμα, κύκλος ή μνήμη με το μήκος του δείγματος, και τότε ο συντελεστής Hurst και τα διορθωμένα κλιμακογράμματα έχουν μικρή αξία, σε αυτούς τους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>With under {years_for_climate} years of values, the Hurst coefficient says little of persistence from year to year, at these stations</source>
      <translation>Με λιγότερα από {years_for_climate} έτη τιμών, ο συντελεστής Hurst λίγα δείχνει για την εμμονή από έτος σε έτος, σε αυτούς τους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>Cycles removed for the climacogram, the increments and the Hurst coefficient: {cycles}. The dry share, the moments and the L-moments are of the series as it is.</source>
      <translation>Κύκλοι που αφαιρέθηκαν για το κλιμακόγραμμα, τις μεταβολές και τον συντελεστή Hurst: {cycles}. Το ποσοστό ξηρών βημάτων, οι ροπές και οι L-ροπές αφορούν τη χρονοσειρά ως έχει.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/statistics/study.py" />
      <source>The annual cycle needs two years to be removed. It may pass for persistence at these stations</source>
      <translation>Ο ετήσιος κύκλος χρειάζεται δύο έτη για να αφαιρεθεί. Μπορεί να εκληφθεί ως εμμονή σε αυτούς τους σταθμούς</translation>
    </message>
    <message>
      <location filename="../engine/scaling/surface.py" />
      <source>A surface needs {least_stations} stations that have a point and all four statistics, but there are {count}. Give more stations, or skip the surface.</source>
      <translation>Η επιφάνεια χρειάζεται {least_stations} σταθμούς με σημείο και με τα τέσσερα στατιστικά, αλλά υπάρχουν {count}. Δώστε περισσότερους σταθμούς ή παραλείψτε την επιφάνεια.</translation>
    </message>
    <message>
      <location filename="../engine/scaling/surface.py" />
      <source>A surface takes {most_kriged:,} stations, but there are {count:,}. Select those of one region, or skip the surface.</source>
      <translation>Η επιφάνεια δέχεται έως {most_kriged:,} σταθμούς, αλλά υπάρχουν {count:,}. Επιλέξτε τους σταθμούς μίας περιοχής ή παραλείψτε την επιφάνεια.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their sums were scaled up to the whole step, as if the gaps held the mean of the known part.</source>
      <translation>Τα αθροίσματά τους ανάχθηκαν σε όλο το βήμα, σαν να είχαν τα κενά τη μέση τιμή του γνωστού μέρους.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their means are those of the known part.</source>
      <translation>Οι μέσες τιμές τους είναι εκείνες του γνωστού μέρους.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their minima are those of the known part, and may be too high.</source>
      <translation>Τα ελάχιστά τους είναι εκείνα του γνωστού μέρους και μπορεί να είναι υψηλότερα από τα πραγματικά.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Their maxima are those of the known part, and may be too low.</source>
      <translation>Τα μέγιστά τους είναι εκείνα του γνωστού μέρους και μπορεί να είναι χαμηλότερα από τα πραγματικά.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series has a step of {step} already, so its values stay as they are.</source>
      <translation>Η χρονοσειρά έχει ήδη βήμα {step}, οπότε οι τιμές της μένουν ως έχουν.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Steps of {step} do not add up to steps of {other_step}. Choose a whole multiple of {step}.</source>
      <translation>Τα βήματα {step} δεν σχηματίζουν ακέραια βήματα {other_step}. Επιλέξτε ακέραιο πολλαπλάσιο του {step}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series looks like rain, so its values were summed.</source>
      <translation>Η χρονοσειρά μοιάζει με βροχή, οπότε οι τιμές της αθροίστηκαν.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>These stations look like rain and were summed: {names}. The others were averaged: {others}.</source>
      <translation>Αυτοί οι σταθμοί μοιάζουν με βροχή και αθροίστηκαν: {names}. Για τους άλλους λήφθηκε η μέση τιμή: {others}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The series does not look like rain, so its values were averaged.</source>
      <translation>Η χρονοσειρά δεν μοιάζει με βροχή, οπότε λήφθηκε η μέση τιμή.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>At a step of {step} rain is hard to tell from flow.</source>
      <translation>Με βήμα {step} η βροχή δύσκολα διακρίνεται από την παροχή.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Choose the statistic yourself if that is wrong.</source>
      <translation>Αν αυτό είναι λάθος, επιλέξτε εσείς το στατιστικό.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>{place}, but it looks like rain, which cannot be negative ({count:,} such values). Blank them if they mark gaps, or choose the statistic yourself to use them as they are.</source>
      <translation>{place}, αλλά μοιάζει με βροχή, που δεν μπορεί να είναι αρνητική ({count:,} τέτοιες τιμές). Απαλείψτε τις αν δηλώνουν κενά, ή επιλέξτε εσείς το στατιστικό για να χρησιμοποιηθούν ως έχουν.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Rain a rounding error below zero was taken as zero.</source>
      <translation>Βροχή κάτω από το μηδέν κατά ένα σφάλμα στρογγύλευσης θεωρήθηκε μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>No step of the series starts at midnight, so days start at {hour}.</source>
      <translation>Κανένα βήμα της χρονοσειράς δεν αρχίζει τα μεσάνυχτα, οπότε οι ημέρες αρχίζουν στις {hour}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Each step starts at {hour} on the date that is written for it.</source>
      <translation>Κάθε βήμα αρχίζει στις {hour} της ημερομηνίας που φέρει.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The month in which the year starts has no effect on steps of {step}. It counts for steps of months and years.</source>
      <translation>Ο μήνας έναρξης του έτους δεν επηρεάζει βήματα {step}. Αφορά βήματα μηνών και ετών.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>No step of {step} has values for {completeness:g}% of its time; the fullest has {most:g}%. Choose a shorter step, lower the completeness, or fill the gaps first.</source>
      <translation>Κανένα βήμα {step} δεν έχει τιμές στο {completeness:g}% του χρόνου του· το πληρέστερο έχει {most:g}%. Επιλέξτε μικρότερο βήμα, μειώστε την πληρότητα ή συμπληρώστε πρώτα τα κενά.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>A step of {step} needs values for {completeness:g}% of its time. Of {count:,} results, {total:,} are missing, {partial:,} of them partly known.</source>
      <translation>Ένα βήμα {step} χρειάζεται τιμές στο {completeness:g}% του χρόνου του. Από {count:,} αποτελέσματα λείπουν {total:,}, από τα οποία {partial:,} είναι εν μέρει γνωστά.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>Results that rest on partly known steps: {count:,}. {meaning}</source>
      <translation>Αποτελέσματα που βασίζονται σε εν μέρει γνωστά βήματα: {count:,}. {meaning}</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>These stations have no step that is complete enough, and are empty: {names}.</source>
      <translation>Αυτοί οι σταθμοί δεν έχουν κανένα αρκετά πλήρες βήμα και μένουν κενοί: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/aggregate.py" />
      <source>The result has one row. That shows no step, so it cannot be used as a series.</source>
      <translation>Το αποτέλεσμα έχει μία γραμμή. Έτσι δεν φαίνεται βήμα, οπότε δεν μπορεί να χρησιμοποιηθεί ως χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>There are fewer than two different times. Give a longer record.</source>
      <translation>Υπάρχουν λιγότεροι από δύο διαφορετικοί χρόνοι. Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The time {odd} does not fit the step of {step} that the others follow. Correct or remove it, so that all times lie on one regular step.</source>
      <translation>Ο χρόνος {odd} δεν ταιριάζει στο βήμα {step} που ακολουθούν οι άλλοι. Διορθώστε ή αφαιρέστε τον, ώστε όλοι οι χρόνοι να έχουν ένα σταθερό βήμα.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>{count:,} times would need an axis of {length:,} steps of {step}. The largest jump is from {before} to {after}. Correct a mistyped time, or split the record.</source>
      <translation>{count:,} χρόνοι θα χρειάζονταν άξονα {length:,} βημάτων {step}. Το μεγαλύτερο άλμα είναι από {before} σε {after}. Διορθώστε τυχόν λάθος χρόνο ή χωρίστε το δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period starts ({start}) after it ends ({end}). Swap the two.</source>
      <translation>Η περίοδος αρχίζει ({start}) μετά τη λήξη της ({end}). Αντιμεταθέστε τα δύο.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period's end, {text}, is outside the record, which runs from {period}. Choose a period inside it.</source>
      <translation>Η λήξη της περιόδου, {text}, είναι έξω από το δείγμα, που εκτείνεται από {period}. Επιλέξτε περίοδο μέσα σε αυτό.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>The period's start, {text}, is outside the record, which runs from {period}. Choose a period inside it.</source>
      <translation>Η έναρξη της περιόδου, {text}, είναι έξω από το δείγμα, που εκτείνεται από {period}. Επιλέξτε περίοδο μέσα σε αυτό.</translation>
    </message>
    <message>
      <location filename="../engine/series/axis.py" />
      <source>'{text}' is not a date. Write it as 2020-12-31 or 2020-12-31T18:00.</source>
      <translation>Το '{text}' δεν είναι ημερομηνία. Γράψτε το ως 2020-12-31 ή 2020-12-31T18:00.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series has a step of {step}, which cannot be aggregated to the shorter {other_step}. Choose {step} or more.</source>
      <translation>Η χρονοσειρά έχει βήμα {step}, που δεν συναθροίζεται στο μικρότερο {other_step}. Επιλέξτε {step} ή μεγαλύτερο.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series is on the {name} calendar, so it has no leap days to remove.</source>
      <translation>Η χρονοσειρά ακολουθεί το ημερολόγιο {name}, οπότε δεν έχει εμβόλιμες ημέρες προς αφαίρεση.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>A day from {hour} cannot be taken out of steps of {step} that start at {time}. Keep the leap days, or give a series whose steps add up to such days.</source>
      <translation>Ημέρα που αρχίζει στις {hour} δεν μπορεί να αφαιρεθεί από βήματα {step} που αρχίζουν στις {time}. Κρατήστε τις εμβόλιμες ημέρες ή δώστε χρονοσειρά της οποίας τα βήματα σχηματίζουν τέτοιες ημέρες.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>The series holds nothing but a leap day. Keep the leap days.</source>
      <translation>Η χρονοσειρά περιέχει μόνο μία εμβόλιμη ημέρα. Κρατήστε τις εμβόλιμες ημέρες.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>Leap days removed, with their values: {count:,}.</source>
      <translation>Εμβόλιμες ημέρες που αφαιρέθηκαν, με τις τιμές τους: {count:,}.</translation>
    </message>
    <message>
      <location filename="../engine/series/blocks.py" />
      <source>Steps of {step} do not add up to steps of {other_step}: one would start at {edge}, inside the series' step from {split}. Choose a step, an hour at which the day starts and a month in which the year starts that leave the series' steps whole.</source>
      <translation>Τα βήματα {step} δεν σχηματίζουν ακέραια βήματα {other_step}: ένα θα άρχιζε στις {edge}, μέσα στο βήμα της χρονοσειράς που αρχίζει στις {split}. Επιλέξτε βήμα, ώρα έναρξης της ημέρας και μήνα έναρξης του έτους που αφήνουν ακέραια τα βήματα της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../engine/series/calendars.py" />
      <source>The calendar '{name}' is not supported. Use one of: {names}.</source>
      <translation>Το ημερολόγιο '{name}' δεν υποστηρίζεται. Χρησιμοποιήστε ένα από τα: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>intermittent</source>
      <translation>διαλείπουσα</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>positive</source>
      <translation>θετική</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>The series holds no values. Check that the right table was chosen.</source>
      <translation>Η χρονοσειρά δεν έχει τιμές. Ελέγξτε ότι επιλέξατε τον σωστό πίνακα.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>{place}, but a variable that is {kind} cannot be negative ({count:,} such values in all). If they are codes for gaps or traces, name them in 'Import series'. Else blank them with 'Inspect series', or set the kind of variable to unbounded.</source>
      <translation>{place}, αλλά μια {kind} μεταβλητή δεν μπορεί να είναι αρνητική (συνολικά {count:,} τέτοιες τιμές). Αν είναι κωδικοί για κενά ή ίχνη, δηλώστε τους στην «Εισαγωγή χρονοσειρών». Αλλιώς απαλείψτε τις με τον «Έλεγχο χρονοσειρών» ή ορίστε το είδος μεταβλητής ως μη φραγμένη.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>A wet threshold has no meaning for an unbounded variable. Set it to 0.</source>
      <translation>Το κατώφλι υγρού βήματος δεν έχει νόημα για μη φραγμένη μεταβλητή. Ορίστε το 0.</translation>
    </message>
    <message>
      <location filename="../engine/series/kind.py" />
      <source>{count:,} values a rounding error below zero were taken as zero.</source>
      <translation>{count:,} τιμές κάτω από το μηδέν κατά ένα σφάλμα στρογγύλευσης θεωρήθηκαν μηδέν.</translation>
    </message>
    <message>
      <location filename="../engine/series/seasons.py" />
      <source>The year cannot be cut into {count} seasons. Choose 1, 4 or 12.</source>
      <translation>Το έτος δεν χωρίζεται σε {count} εποχές. Επιλέξτε 1, 4 ή 12.</translation>
    </message>
    <message>
      <location filename="../engine/series/series.py" />
      <source>Station {station} has {value:g} at {time}</source>
      <translation>Ο σταθμός {station} έχει τιμή {value:g} στις {time}</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>No id of the series ({ids}) matches an id of the stations ({stations}). Choose the field that holds the series' ids.</source>
      <translation>Κανένας κωδικός της χρονοσειράς ({ids}) δεν ταιριάζει με κωδικό των σταθμών ({stations}). Επιλέξτε το πεδίο με τους κωδικούς της χρονοσειράς.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>The station layer has the same id at several places: {names}. Keep one point for each id.</source>
      <translation>Το επίπεδο σταθμών έχει τον ίδιο κωδικό σε πολλές θέσεις: {names}. Κρατήστε ένα σημείο για κάθε κωδικό.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>No station was found for these columns of the series: {names}.</source>
      <translation>Δεν βρέθηκε σταθμός για αυτές τις στήλες της χρονοσειράς: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/stations.py" />
      <source>These stations have no column in the series: {names}.</source>
      <translation>Αυτοί οι σταθμοί δεν έχουν στήλη στη χρονοσειρά: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/step.py" />
      <source>'{text}' is not a time step. Give a whole number and a unit: 10min, 1h, 1d, 1w, 1mo or 1y.</source>
      <translation>Το '{text}' δεν είναι χρονικό βήμα. Δώστε ακέραιο και μονάδα: 10min, 1h, 1d, 1w, 1mo ή 1y.</translation>
    </message>
    <message>
      <location filename="../engine/stats/climacogram/drops.py" />
      <source>A climacogram cannot be fitted to {count} values; at least {least_values} are needed. Give a longer record.</source>
      <translation>Δεν προσαρμόζεται κλιμακόγραμμα σε {count} τιμές· χρειάζονται τουλάχιστον {least_values}. Δώστε μακρύτερο δείγμα.</translation>
    </message>
    <message>
      <location filename="../engine/stats/climacogram/drops.py" />
      <source>A climacogram cannot be fitted to values that are all the same.</source>
      <translation>Δεν προσαρμόζεται κλιμακόγραμμα σε τιμές που είναι όλες ίδιες.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>No two stations at different places have a period in common, so the correlation length is assumed to be {assumed_length:g} km. Results rest on this guess: set the length if you know it.</source>
      <translation>Δεν υπάρχουν δύο σταθμοί σε διαφορετικές θέσεις με κοινή περίοδο, οπότε το μήκος συσχέτισης θεωρείται {assumed_length:g} km. Τα αποτελέσματα βασίζονται σε αυτή την εικασία: ορίστε το μήκος, αν το γνωρίζετε.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>These pairs have too little record in common, so their correlation starts from the distance model: {strangers}.</source>
      <translation>Αυτά τα ζεύγη έχουν πολύ μικρό κοινό δείγμα, οπότε η συσχέτισή τους ξεκινά από το μοντέλο απόστασης: {strangers}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/equivalent.py" />
      <source>The pairwise correlations did not fit together, and were repaired by at most {change}.</source>
      <translation>Οι ανά ζεύγη συσχετίσεις δεν ήταν συμβατές μεταξύ τους και διορθώθηκαν το πολύ κατά {change}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/latent/chain.py" />
      <source>The {count:,} gaps would need {size:,.0f} GB of memory, and the limit is {most_pairs:.0f}. Leave out the stations or the years with the most gaps.</source>
      <translation>Τα {count:,} κενά θα χρειάζονταν {size:,.0f} GB μνήμης, ενώ το όριο είναι {most_pairs:.0f}. Παραλείψτε τους σταθμούς ή τα έτη με τα περισσότερα κενά.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The model was fitted to steps of {step}, but the series has steps of {series_step}. Fit a model to this series.</source>
      <translation>Το μοντέλο προσαρμόστηκε σε βήμα {step}, αλλά η χρονοσειρά έχει βήμα {series_step}. Προσαρμόστε μοντέλο σε αυτή τη χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series has none of the model's stations ({ids}). Choose the model that was fitted to these stations.</source>
      <translation>Η χρονοσειρά δεν έχει κανέναν από τους σταθμούς του μοντέλου ({ids}). Επιλέξτε το μοντέλο που προσαρμόστηκε σε αυτούς τους σταθμούς.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series lacks these stations of the model: {names}.</source>
      <translation>Από τη χρονοσειρά λείπουν αυτοί οι σταθμοί του μοντέλου: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/matching.py" />
      <source>The series' values other than zero average {found:.3g}, but the model's {expected:.3g}. If the unit is not the same, the results are wrong: fit a model to this series.</source>
      <translation>Οι μη μηδενικές τιμές της χρονοσειράς έχουν μέση τιμή {found:.3g}, ενώ του μοντέλου {expected:.3g}. Αν η μονάδα δεν είναι ίδια, τα αποτελέσματα είναι λάθος: προσαρμόστε μοντέλο σε αυτή τη χρονοσειρά.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>Stations {names} stand over {same_place:g} km from where the model has them. Choose the model that was fitted to this network, or fit a new one.</source>
      <translation>Οι σταθμοί {names} απέχουν πάνω από {same_place:g} km από τη θέση που έχουν στο μοντέλο. Επιλέξτε το μοντέλο που προσαρμόστηκε σε αυτό το δίκτυο ή προσαρμόστε νέο.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>The model lacks these stations, so they are set aside: {strangers}.</source>
      <translation>Το μοντέλο δεν έχει αυτούς τους σταθμούς, οπότε εξαιρούνται: {strangers}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/network.py" />
      <source>{place}, which is beyond what its distribution allows ({count:,} such values in all). Check these values and their unit, or choose another distribution.</source>
      <translation>{place}, πέρα από ό,τι επιτρέπει η κατανομή του (συνολικά {count:,} τέτοιες τιμές). Ελέγξτε τις τιμές αυτές και τη μονάδα τους ή επιλέξτε άλλη κατανομή.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>The published recipe misjudges dry steps: its median loses rain, and its mean and realisations have too much rain on too many steps. Use it for comparison only.</source>
      <translation>Η δημοσιευμένη μέθοδος κρίνει λάθος τα ξηρά βήματα: η διάμεσός της χάνει βροχή, ενώ η μέση τιμή και οι πραγματοποιήσεις της έχουν υπερβολική βροχή σε υπερβολικά πολλά βήματα. Χρησιμοποιήστε την μόνο για σύγκριση.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>family</source>
      <translation>οικογένεια</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>way of fitting</source>
      <translation>τρόπος προσαρμογής</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>The wet threshold is {wet_threshold}. Give 0 or more.</source>
      <translation>Το κατώφλι υγρού βήματος είναι {wet_threshold}. Δώστε 0 ή περισσότερο.</translation>
    </message>
    <message>
      <location filename="../engine/stats/options.py" />
      <source>There is no {what} '{chosen}'. Choose one of: {choices}.</source>
      <translation>Δεν υπάρχει {what} '{chosen}'. Επιλέξτε ένα από τα: {choices}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The network has {count:,} stations, and {most_in_network:,} can be fitted together. Select those of one region.</source>
      <translation>Το δίκτυο έχει {count:,} σταθμούς, ενώ μαζί προσαρμόζονται έως {most_in_network:,}. Επιλέξτε τους σταθμούς μίας περιοχής.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The number of stations that can be used is {count}; at least {least_stations} needed.</source>
      <translation>Το πλήθος των σταθμών που μπορούν να χρησιμοποιηθούν είναι {count}· απαιτούνται τουλάχιστον {least_stations}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These cannot: {unusable}.</source>
      <translation>Δεν μπορούν οι εξής: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>Add stations, give a longer record or lower the wet threshold.</source>
      <translation>Προσθέστε σταθμούς, δώστε μακρύτερο δείγμα ή μειώστε το κατώφλι υγρού βήματος.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These stations cannot be fitted, and are set aside: {unusable}.</source>
      <translation>Αυτοί οι σταθμοί δεν επιδέχονται προσαρμογή και εξαιρούνται: {unusable}.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>Anisotropy needs {least_for_anisotropy} stations, so none was fitted.</source>
      <translation>Η ανισοτροπία χρειάζεται {least_for_anisotropy} σταθμούς, οπότε δεν προσαρμόστηκε.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These values lie far beyond all others at their station and at their step: {places}. They are left out of the fit, but stay in the result and count at their step. Check them.</source>
      <translation>Αυτές οι τιμές βρίσκονται πολύ πέρα από όλες τις άλλες του σταθμού και του βήματός τους: {places}. Εξαιρούνται από την προσαρμογή, αλλά παραμένουν στο αποτέλεσμα και μετρούν στο βήμα τους. Ελέγξτε τις.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These values lie far beyond all others at their station and at their step: {places}. They are left out of the fit. Check them.</source>
      <translation>Αυτές οι τιμές βρίσκονται πολύ πέρα από όλες τις άλλες του σταθμού και του βήματός τους: {places}. Εξαιρούνται από την προσαρμογή. Ελέγξτε τις.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>These stations have under half a year of values: {names}. Their long gaps may be biased, by more than the intervals show.</source>
      <translation>Αυτοί οι σταθμοί έχουν τιμές για λιγότερο από μισό έτος: {names}. Τα μεγάλα κενά τους μπορεί να έχουν μεροληψία μεγαλύτερη από όση δείχνουν τα διαστήματα.</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>{count} values, {least_values} needed</source>
      <translation>{count} τιμές, χρειάζονται {least_values}</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>{count} wet values, {least_wet_values} needed</source>
      <translation>{count} υγρές τιμές, χρειάζονται {least_wet_values}</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>always zero</source>
      <translation>πάντα μηδέν</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>only {different} different values</source>
      <translation>μόνο {different} διαφορετικές τιμές</translation>
    </message>
    <message>
      <location filename="../engine/stats/record.py" />
      <source>The {family} distribution has no negative values, but the variable is unbounded. Choose normal, kappa or empirical, or let it be chosen automatically.</source>
      <translation>Η κατανομή {family} δεν έχει αρνητικές τιμές, αλλά η μεταβλητή είναι μη φραγμένη. Επιλέξτε κανονική, κάππα ή εμπειρική, ή αφήστε την αυτόματη επιλογή.</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>Nothing was ever observed in these seasons, so they stay missing</source>
      <translation>Σε αυτές τις εποχές δεν υπάρχει καμία παρατήρηση, οπότε μένουν κενές</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>These seasons have too few values of their own, and borrow from the seasons next to them</source>
      <translation>Αυτές οι εποχές έχουν πολύ λίγες δικές τους τιμές και δανείζονται από τις γειτονικές</translation>
    </message>
    <message>
      <location filename="../engine/stats/seasonal.py" />
      <source>The chosen distribution would rule out observed values here, so the empirical one is used</source>
      <translation>Η επιλεγμένη κατανομή θα απέκλειε εδώ παρατηρημένες τιμές, οπότε χρησιμοποιείται η εμπειρική</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>level</source>
      <translation>μέσο επίπεδο</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>skew</source>
      <translation>ασυμμετρία</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/cyclic_fit.py" />
      <source>The cycles of the {part} do not fit at {station}, and are left out.</source>
      <translation>Οι κύκλοι του μεγέθους «{part}» δεν προσαρμόζονται στον σταθμό {station} και παραλείπονται.</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/laws.py" />
      <source>Station {name} was always dry in {months}, and stays so.</source>
      <translation>Ο σταθμός {name} ήταν πάντα ξηρός τους μήνες {months} και παραμένει.</translation>
    </message>
    <message>
      <location filename="../engine/stats/serial/laws.py" />
      <source>Station {name} often stands at {value:g} and never passes it, so no new value does. New values reach that limit less often than observed ones.</source>
      <translation>Ο σταθμός {name} βρίσκεται συχνά στο {value:g} και δεν το ξεπερνά ποτέ, οπότε καμία νέα τιμή δεν το ξεπερνά. Οι νέες τιμές φτάνουν αυτό το όριο σπανιότερα από τις παρατηρημένες.</translation>
    </message>
  </context>
</TS>

"""Run inside the QGIS desktop with `--code`: a new user's first minutes. Writes what it saw as JSON."""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import pyplugin_installer
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDockWidget,
    QFileDialog,
    QLabel,
    QLineEdit,
    QPushButton,
    QTextEdit,
    QToolBar,
)

seen = {"errors": []}
window, project = utils.iface.mainWindow(), QgsProject.instance()


def wait(until=lambda: True):
    deadline, loop = time.monotonic() + 240, QEventLoop()
    while True:
        QTimer.singleShot(30, loop.quit)
        loop.exec()
        if until():
            return
        assert time.monotonic() < deadline


def panel():
    return window.findChild(QDockWidget, "SebekePanel")


def click(button):
    assert button.isVisible()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def parts():
    wait()
    return [
        len(window.findChildren(QDockWidget, "SebekePanel")),
        len(window.findChildren(QToolBar, "SebekeToolbar")),
        sum("Şebeke" in action.text() for action in utils.iface.pluginMenu().actions()),
        int(QgsApplication.processingRegistry().providerById("sebeke") is not None),
    ]


def design_in_two_clicks():
    click(panel().findChild(QPushButton, "sample"))
    wait()
    click(panel().findChild(QPushButton, "design"))
    wait(lambda: not panel().bench.runner.is_busy)
    seen["summary"] = panel().status.summary.text()
    seen["folder"] = str(Path(sys.modules["sebeke"].__file__).parent)


def print_the_sheets():
    path = Path.home() / "paftalar.pdf"

    def name_the_file():
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QFileDialog):
            QTimer.singleShot(100, name_the_file)
            return
        box = dialog.findChild(QLineEdit, "fileNameEdit")
        box.setText(str(path))
        QTest.keyClick(box, Qt.Key.Key_Return)

    panel().turn_to(3)
    panel().bench.state.set("SCALE", 5000)
    wait()
    QTimer.singleShot(0, name_the_file)
    click(panel().findChild(QPushButton, "sheets"))
    wait(lambda: not panel().bench.runner.is_busy)
    seen["sheets"] = str(path)
    seen["layouts"] = sorted(layout.name() for layout in project.layoutManager().printLayouts())


def cancel_in_the_dialog():
    import processing

    state, before = panel().bench.state, set(project.mapLayers())
    dialog = processing.createAlgorithmDialog(
        "sebeke:sizepipes", state.parameters("sizepipes", state.current) | {"EFFORT": 1}
    )
    dialog.show()
    click(dialog.runButton())
    task = QgsApplication.taskManager().activeTasks()[-1]
    wait(lambda: task.progress() >= 15)
    click(dialog.cancelButton())
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    wait()
    added = [project.mapLayer(key) for key in set(project.mapLayers()) - before]
    seen["kept"] = sorted(
        (layer.name(), layer.featureCount() > 0, layer.renderer().type())
        for layer in added
        if layer.isSpatial()
    )
    seen["kept_tables"] = [
        (layer.name(), len(layer.conditionalStyles().rowStyles())) for layer in added if not layer.isSpatial()
    ]
    seen["dialog"] = " ".join(text.toPlainText() for text in dialog.findChildren(QTextEdit))
    dialog.close()


def write_back_and_undo():
    import processing

    state, path = panel().bench.state, str(Path.home() / "own.gpkg")
    results = state.result(state.current, "PIPES")
    processing.run("native:retainfields", {"INPUT": results, "FIELDS": ["id", "dn_mm"], "OUTPUT": path})
    own = utils.iface.addVectorLayer(path, "own", "ogr")
    first = next(own.getFeatures()).id()
    own.dataProvider().changeAttributeValues({first: {own.fields().indexOf("dn_mm"): 1}})
    parameters = {"RESULTS": results, "TARGET": own, "FIELDS": ["dn_mm", "flow_ls"]}
    dialog = processing.createAlgorithmDialog("sebeke:updatelayers", parameters)
    dialog.show()
    click(dialog.runButton())
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    dialog.close()
    seen["written"] = [own.getFeature(first)["dn_mm"] > 1, "flow_ls" in own.fields().names()]
    utils.iface.setActiveLayer(own)
    wait()
    window.findChild(QAction, "mActionUndo").trigger()
    seen["undone"] = [own.getFeature(first)["dn_mm"], "flow_ls" in own.fields().names()]
    own.rollBack()


def reload():
    import processing

    seen["loaded"] = parts()
    dialogs = [processing.createAlgorithmDialog(name) for name in ("sebeke:updatelayers", "native:buffer")]
    for dialog in dialogs:
        dialog.show()
    utils.unloadPlugin("sebeke")
    seen["dialogs_open"] = [dialog.isVisible() for dialog in dialogs]
    dialogs[1].close()
    # These steps never return to the main loop, which is what deletes closed dialogs.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    seen["unloaded"] = parts()
    project.layerTreeRoot().children()[-1].setName("After")  # Nothing may be listening still.
    utils.loadPlugin("sebeke")
    utils.startPlugin("sebeke")
    seen["reloaded"] = parts()
    seen["summary_after"] = panel().status.summary.text()


def start_without_a_library():
    utils.unloadPlugin("sebeke")
    sys.modules["networkx"] = None
    utils.loadPlugin("sebeke")
    utils.startPlugin("sebeke")
    bar = utils.iface.messageBar()
    seen["advice"] = " ".join(item.text() for item in bar.items()) + " ".join(
        label.text() for label in bar.findChildren(QLabel)
    )
    seen["without_library"] = parts()


def main():
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    utils.showException = lambda *error, **_: sys.excepthook(*error[:3])
    try:
        pyplugin_installer.instance().installFromZipFile(os.environ["SEBEKE_ZIP"])
        wait()
        for step in (
            design_in_two_clicks,
            print_the_sheets,
            cancel_in_the_dialog,
            write_back_and_undo,
            reload,
            start_without_a_library,
        ):
            step()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    Path(os.environ["SEBEKE_SEEN"]).write_text(json.dumps(seen))
    project.clear()
    project.setDirty(False)
    utils.iface.actionExit().trigger()


QTimer.singleShot(0, main)

"""A panel beside a map, worked with the mouse and the keyboard."""

from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow, QWidget

from sebeke.plugin.panel.dock import Panel

from .layers import X, Y, layer

LEFT = Qt.MouseButton.LeftButton


class Desk:
    """Stands in for `iface` too: a real window and a real map, without the rest of the application."""

    def __init__(self):
        self.project, self.window, self.canvas = QgsProject.instance(), QMainWindow(), QgsMapCanvas()
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1200, 800)
        self.canvas.setRenderFlag(False)
        self._bridge = QgsLayerTreeMapCanvasBridge(self.project.layerTreeRoot(), self.canvas, self.window)
        self._bridge.setAutoSetupOnFirstLayer(False)
        self.panel = Panel(self)
        self.state = self.panel.bench.state
        self.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.window.show()

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def setActiveLayer(self, active):
        self.canvas.setCurrentLayer(active)

    def close(self):
        self.panel.shut()
        self.window.close()
        self.window.deleteLater()
        self.project.clear()

    def add(self, **layers):
        made = [self.project.addMapLayer(layer(rows, name)) for name, rows in layers.items()]
        self.project.setCrs(made[0].crs())
        self.canvas.setDestinationCrs(made[0].crs())
        QTest.qWait(20)
        self.panel.bench.zoom_to(made[0], 1.3)
        return made

    def control(self, name):
        """On the page that is turned to it."""
        found = self.panel.findChild(QWidget, name)
        for page in range(self.panel.tabs.count()):
            if self.panel.tabs.widget(page).isAncestorOf(found):
                bar = self.panel.tabs.tabBar()
                QTest.mouseClick(bar, LEFT, pos=bar.tabRect(page).center())
        return found

    def click(self, name, wait=True):
        assert self.control(name).isEnabled()
        QTest.mouseClick(self.control(name), LEFT)
        if wait:
            self.wait()

    def type(self, name, text):
        box = self.control(name)
        QTest.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(box, text)

    def pick(self, name, index):
        box = self.control(name)
        while box.currentIndex() != index:
            QTest.keyClick(box, Qt.Key.Key_Down if box.currentIndex() < index else Qt.Key.Key_Up)

    def click_map(self, x, y):
        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(X + x, Y + y))
        QTest.mouseClick(self.canvas.viewport(), LEFT, pos=QPoint(round(pixel.x()), round(pixel.y())))
        self.wait()

    def wait(self, until=None):
        for _ in range(12_000):
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents)
            if until() if until else not self.panel.bench.runner.is_busy:
                return
            QTest.qSleep(10)
        raise TimeoutError

    def result(self, name):
        return self.state.result(self.state.current, name)

    @property
    def summary(self):
        return self.panel.status.summary.text()

    @property
    def said(self):
        return self.panel.status.messages.toPlainText()

    @property
    def findings(self):
        return self.control("findings").model().rows

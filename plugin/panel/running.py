"""Running one algorithm at a time, in the background, with progress and cancellation."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...core.base.messages import format_text
from ...processing_provider import compat
from ...processing_provider.compat import tr


def algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"sebeke:{name}")


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.notes.append(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


class Run:
    """One run of an algorithm."""

    def __init__(self, name: str, parameters: dict[str, Any], project: QgsProject) -> None:
        self.algorithm, self.parameters = algorithm(name).create(), parameters
        self.context, self.feedback = QgsProcessingContext(), _Feedback()
        self.context.setProject(project)
        self.results: dict[str, Any] = {}
        self.succeeded = False

    def prepare(self) -> bool:
        missing = [
            item.description()
            for item in self.algorithm.parameterDefinitions()
            if item.type() in ("source", "raster")
            and item.name() not in self.parameters
            and not item.checkValueIsAcceptable(None)
        ]
        self.feedback.errors += [
            format_text(tr("Choose a layer for “{parameter}”."), parameter=x) for x in missing
        ]
        if missing:
            return False
        accepted, reason = self.algorithm.checkParameterValues(self.parameters, self.context)
        if not accepted:
            self.feedback.errors.append(reason)
        return bool(accepted and self.algorithm.prepare(self.parameters, self.context, self.feedback))

    def work(self) -> None:
        try:
            self.results = self.algorithm.runPrepared(self.parameters, self.context, self.feedback)
            self.succeeded = True
        except QgsProcessingException as error:
            self.feedback.errors.append(str(error))

    @property
    def is_left_on_disk(self) -> bool:
        """Post-processing would only store styles in the file, and hold up the window to do it."""
        return str(self.parameters.get("OUTPUT_PIPES", "")).startswith("ogr:")

    def layer(self, output: str) -> Any:
        """An output that went to memory. It lives as long as this run does."""
        return self.context.getMapLayer(self.results[output])


class _Task(QgsTask):
    """QGIS's own runner drops the results of a cancelled run, which for sizing are the best design so far."""

    def __init__(self, run: Run, on_end: Callable[[], None]) -> None:
        super().__init__(run.algorithm.displayName(), QgsTask.Flag.CanCancel)
        self._run, self._on_end = run, on_end
        run.feedback.progressChanged.connect(self.setProgress)

    def run(self) -> bool:
        self._run.work()
        return True

    def cancel(self) -> None:
        self._run.feedback.cancel()
        super().cancel()

    def finished(self, _result: bool) -> None:
        self._on_end()


class Runner(QObject):
    started = pyqtSignal(str)
    progressed = pyqtSignal(float)
    ended = pyqtSignal(object)

    def __init__(self, project: QgsProject, window: QWidget) -> None:
        super().__init__(window)
        self._project, self._window = project, window
        self._run: Run | None = None
        self._task: _Task | None = None
        self._then: Callable[[Run], None] | None = None

    @property
    def is_busy(self) -> bool:
        return self._run is not None

    def start(
        self, name: str, parameters: dict[str, Any], then: Callable[[Run], None], completes: Run | None = None
    ) -> None:
        """`then` is called on the main thread when the run has ended, well or not.

        A run that `completes` another keeps what that one said.
        """
        if self.is_busy:
            return
        run = self._run = Run(name, parameters, self._project)
        if completes is not None:
            run.feedback.notes += completes.feedback.notes
            run.feedback.warnings += completes.feedback.warnings
        self._then = then
        self.started.emit(run.algorithm.displayName())
        if not run.prepare():
            self._end()
        elif run.algorithm.flags() & compat.NO_THREADING:
            self._work_here(run)
            self._end()
        else:
            run.feedback.progressChanged.connect(self.progressed)
            self._task = _Task(run, self._end)
            # QGIS then refuses to remove these layers, or to close the project, under the run.
            layers = (self._project.mapLayer(v) for v in parameters.values() if isinstance(v, str))
            self._task.setDependentLayers([layer for layer in layers if layer is not None])
            QgsApplication.taskManager().addTask(self._task)

    def _work_here(self, run: Run) -> None:
        """A modal dialog keeps the window painted, and the project as it is."""
        dialog = QProgressDialog(run.algorithm.displayName(), tr("Cancel"), 0, 101, self._window)
        dialog.setWindowTitle("Şebeke")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumDuration(0)
        dialog.canceled.connect(run.feedback.cancel)
        run.feedback.progressChanged.connect(lambda percent: dialog.setValue(int(percent)))
        dialog.setValue(0)
        run.work()
        dialog.reset()
        dialog.deleteLater()

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        """Stop, and drop the results: their project or the plugin is going away."""
        task, self._then = self._task, None
        if task is not None:
            task.cancel()
            task.waitForFinished(0)

    def _end(self) -> None:
        run, then = self._run, self._then
        self._run = self._task = self._then = None
        if run is None:
            return
        if run.succeeded and then is not None and not run.is_left_on_disk:
            run.algorithm.postProcess(run.context, run.feedback)
            run.succeeded = not run.feedback.errors
        self.ended.emit(run)
        if then is not None:
            then(run)

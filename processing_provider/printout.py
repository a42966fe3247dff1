"""A PDF that waits for the main thread, where print layouts belong, while its job runs on another."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException

from ..core.base.messages import Message, SebekeError, Translate
from ..core.base.progress import Progress
from ..core.render.sheets import Drawing
from ..core.tables.files import write_file
from .compat import tr


@dataclass
class Printout:
    path: Path
    drawing: Drawing
    crs: Any
    translate: Translate

    def remove_earlier(self) -> None:
        """If the printing then fails, the sheets of another design must not lie beside the new report."""
        with suppress(OSError):
            self.path.unlink()

    def write(self, layouts: Any, feedback: Any) -> None:
        """A failure is reported, and leaves the job's other outputs standing."""
        progress = Progress((lambda _share: bool(feedback.isCanceled())) if feedback else None)
        try:
            write_file(self.path, layouts.pdf_file(self.drawing, self.crs, self.translate, progress))
        except SebekeError as error:
            text = Message(
                "NOT_WRITTEN",
                "{file} cannot be written: {reason}",
                file=str(self.path),
                reason=error.render(tr),
            ).render(tr)
            if not feedback:
                raise QgsProcessingException(text) from None
            feedback.reportError(text)

"""Import INSPIRE file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterCrs

from ...core.base.messages import translatable as _
from ...core.formats.inspire.read import ImportOptions, import_inspire
from ...core.formats.inspire.reference import AXIS_ORDERS
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..crs_library import QgisCrsLibrary, crs_from, crs_text
from ..given import Given
from ..inspire_parameters import given_profile, profile_parameters
from ..job import FINDINGS, Job, Sink


class ImportInspire(Job):
    title = _("Import INSPIRE file")
    section = "exchange"
    summary = _(
        "Reads the water and sewer networks of an INSPIRE 4.0 or 5.0 file, or of a national schema built on "
        "them, into layers that the other algorithms take. Outside diameters become nominal sizes.\n\n"
        "An impossible value is left empty, and it and every broken reference is a finding. INSPIRE has no "
        "water levels: fill in level_m at the sources before you calculate. A file with a DTD is refused."
    )
    sinks = [
        Sink("pipes", _("Pipes"), "LineString", "recorded_lines", required=True),
        Sink("nodes", _("Nodes"), "Point", "kind", required=True),
        Sink("sewers", _("Sewers"), "LineString", "recorded_sewers"),
        Sink("manholes", _("Manholes"), "Point", "recorded_manholes"),
        FINDINGS,
    ]

    def declare(self) -> list[p.Parameter]:
        orders = [tr("As the file implies"), tr("East first"), tr("North first")]
        return [
            p.file("INPUT", tr("INSPIRE file"), tr("GML files (*.gml *.xml *.GML *.XML);;All files (*)")),
            *profile_parameters(),
            *p.advanced(
                QgsProcessingParameterCrs("CRS", tr("CRS, where the file names none"), optional=True),
                p.choice("AXIS_ORDER", tr("Axis order"), orders),
            ),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = ImportOptions(
            crs_text(given.crs("CRS")) if given.has("CRS") else "",
            given.choice("AXIS_ORDER", AXIS_ORDERS),
            given_profile(given),
        )
        outcome = import_inspire(Path(given.text("INPUT")), QgisCrsLibrary(given.workspace), log, options)
        self.output_crs = crs_from(str(outcome.values["crs"]))
        return outcome

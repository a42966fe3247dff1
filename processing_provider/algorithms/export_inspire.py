"""Export INSPIRE file."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterString

from ...core.base.messages import translatable as _
from ...core.formats.inspire.write import DEFAULT_NAMESPACE, ExportOptions, export_inspire
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from ..compat import tr
from ..crs_library import QgisCrsLibrary, crs_text
from ..given import Given
from ..inspire_parameters import given_profile, profile_parameters
from ..job import Job, Sink


class ExportInspire(Job):
    title = _("Export INSPIRE file")
    section = "exchange"
    summary = _(
        "Writes water networks, sewers or both as INSPIRE 5.0 GML, feature for feature, with outside "
        "diameters and the axis order of the CRS. The same layers always give the same ids.\n\n"
        "Materials, levels, demands and the other fields that INSPIRE has no property for go into each "
        "feature's description, from which Import INSPIRE file restores them. Switch that off for a file "
        "that is to be published.\n\n"
        "With an attribute profile, its names are read from the layers, and the optional outputs are copies "
        "under those names. The Turkish profile claims no conformance to TUCBS or TRKBİS."
    )
    sinks = [
        Sink("pipes", _("Pipes with the profile's names"), "LineString", by_default=False),
        Sink("nodes", _("Nodes with the profile's names"), "Point", by_default=False),
        Sink("sewers", _("Sewers with the profile's names"), "LineString", by_default=False),
        Sink("manholes", _("Manholes with the profile's names"), "Point", by_default=False),
    ]
    results = {"FEATURES": _("Number of features written")}

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer("PIPES", tr("Pipes"), compat.LINES, optional=True),
            p.layer("NODES", tr("Nodes"), optional=True),
            p.layer("SEWERS", tr("Sewers"), compat.LINES, optional=True),
            p.layer("MANHOLES", tr("Manholes"), optional=True),
            p.explained(
                QgsProcessingParameterString("NAMESPACE", tr("Namespace of the ids"), DEFAULT_NAMESPACE),
                tr("The utility's own, such as TR.ASKI. Features that were imported keep theirs."),
            ),
            p.text("AUTHORITY", tr("Utility that operates the network")),
            QgsProcessingParameterCrs("CRS", tr("CRS of the file, if not the layers' own"), optional=True),
            p.switch("HEIGHTS", tr("Write levels as a third coordinate"), True),
            p.switch("ATTRIBUTES", tr("Keep the fields that INSPIRE has no property for"), True),
            *profile_parameters(),
            *p.advanced(p.tolerance()),
            *p.field_mapping(),
            p.output_file("OUTPUT", tr("INSPIRE file"), tr("GML files (*.gml)"), optional=False),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        names = [name for name in ("PIPES", "NODES", "SEWERS", "MANHOLES") if given.has(name)]
        options = ExportOptions(
            given.text("NAMESPACE"),
            given.text("AUTHORITY"),
            crs_text(given.crs("CRS")) if given.has("CRS") else "",
            given.switch("HEIGHTS"),
            given.switch("ATTRIBUTES"),
            given_profile(given),
            given.read_options(),
            given.number("TOLERANCE"),
        )
        tables = {name.lower(): given.table(name) for name in names}
        return export_inspire(tables, QgisCrsLibrary(given.workspace), log, options)

"""Export INSPIRE file."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.inspire.write import DEFAULT_NAMESPACE, ExportOptions, export_inspire
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Crs, OutputFile, Switch, Text, advanced
from ..shared import inspire, network, roads
from ..spec import Job, Sink, Value

_LAYERS = [network.OPTIONAL_PIPES, network.OPTIONAL_NODES, roads.SEWERS, roads.MANHOLES]


def run(given: Arguments, log: Log) -> Outcome:
    options = ExportOptions(
        given["NAMESPACE"],
        given["AUTHORITY"],
        given.crs_text("CRS"),
        given["HEIGHTS"],
        given["ATTRIBUTES"],
        inspire.profile(given),
        network.read_options(given),
        given["TOLERANCE"],
    )
    tables = {item.keyword: given.table(item.name) for item in _LAYERS if given.has(item.name)}
    return export_inspire(tables, given.door.crs_library(), log, options)


JOB = Job(
    name="export_inspire",
    title=_("Export INSPIRE file"),
    group="exchange",
    help=_(
        "Writes water networks, sewers or both as INSPIRE 5.0 GML, feature for feature, with outside "
        "diameters and the axis order of the CRS. The same layers always give the same ids.\n\n"
        "Materials, levels, demands and the other fields that INSPIRE has no property for go into each "
        "feature's description, from which Import INSPIRE file restores them. Switch that off for a file "
        "that is to be published.\n\n"
        "With an attribute profile, its names are read from the layers, and the optional outputs are copies "
        "under those names. The Turkish profile claims no conformance to TUCBS or TRKBİS."
    ),
    parameters=[
        *_LAYERS,
        Text(
            "NAMESPACE",
            _("Namespace of the ids"),
            default=DEFAULT_NAMESPACE,
            help=_("The utility's own, such as TR.ASKI. Features that were imported keep theirs."),
        ),
        Text("AUTHORITY", _("Utility that operates the network")),
        Crs("CRS", _("CRS of the file, if not the layers' own")),
        Switch("HEIGHTS", _("Write levels as a third coordinate"), default=True),
        Switch("ATTRIBUTES", _("Keep the fields that INSPIRE has no property for"), default=True),
        *inspire.PROFILE,
        *advanced(network.TOLERANCE),
        *network.FIELD_MAPPING,
        OutputFile(
            "OUTPUT", _("INSPIRE file"), file_filter=_("GML files (*.gml)"), optional=False, api_name="path"
        ),
    ],
    positional=["PIPES", "NODES", "OUTPUT"],
    outputs=[
        Sink("pipes", _("Pipes with the profile's names"), "line", by_default=False),
        Sink("nodes", _("Nodes with the profile's names"), "point", by_default=False),
        Sink("sewers", _("Sewers with the profile's names"), "line", by_default=False),
        Sink("manholes", _("Manholes with the profile's names"), "point", by_default=False),
        Value("FEATURES", _("Number of features written")),
    ],
    run=run,
)

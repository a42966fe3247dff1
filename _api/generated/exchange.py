"""Generated from `core/jobs/exchange` by `make docs`. Change the jobs, not this file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.base.progress import ProgressCallback
from ..call import call
from ..result import Result
from ..settings import Layer


def export_inp(
    pipes: Layer,
    nodes: Layer,
    path: str | Path,
    *,
    model: Layer | None = None,
    flow_units: str = "",
    headloss: str = "model",
    catalogue: Layer | None = None,
    rules: str = "national",
    rules_file: str | Path | None = None,
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    tanks: Layer | None = None,
    pumps: Layer | None = None,
    valves: Layer | None = None,
    hydrants: Layer | None = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Export EPANET file.

    Writes the network and its model table as an EPANET input file. Ids that EPANET cannot take are replaced,
    and Import EPANET file restores them.

    For a head-loss formula that EPANET lacks, each pipe gets the Manning n that gives the same loss.
    Colebrook becomes Swamee-Jain.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes, with at least one source.
        path: EPANET file.
        model: Model table (patterns, curves, controls).
        flow_units: Flow units. One of "" (As imported, else LPS), "LPS", "LPM", "MLD", "CMH", "CMD", "CFS",
            "GPM", "MGD", "IMGD", "AFD", "CMS".
        headloss: Head-loss formula. One of "model" (As in the model table, else Hazen-Williams),
            "hazen_williams" (Hazen-Williams), "swamee_jain" (Darcy, Swamee-Jain), "colebrook" (Darcy,
            Colebrook), "fixed_lambda" (Darcy, fixed λ), "manning", "kutter" (Chézy-Kutter).
        catalogue: Your own pipe catalogue. A table with inner_mm and cost_per_m, and optionally material,
            dn_mm, pn_bar and a roughness.
        rules: Rule set. One of "national" (National principles (2017)), "classic" (İller Bankası classic),
            "custom" (Only the limits entered).
        rules_file: Rules file. Overrides any built-in limit or design parameter.
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        tanks: Tanks. For those that are kept in a layer of their own. They are added to the network.
        pumps: Pumps. For those that are kept in a layer of their own. They are added to the network.
        valves: Valves. For those that are kept in a layer of their own. They are added to the network.
        hydrants: Hydrants. For those that are kept in a layer of their own. They are added to the network.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_inp", locals())


def export_inspire(
    pipes: Layer | None,
    nodes: Layer | None,
    path: str | Path,
    *,
    sewers: Layer | None = None,
    manholes: Layer | None = None,
    namespace: str = "TR.SEBEKE",
    authority: str = "",
    crs: Any = None,
    heights: bool = True,
    attributes: bool = True,
    profile: str = "none",
    profile_file: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Export INSPIRE file.

    Writes water networks, sewers or both as INSPIRE 5.0 GML, feature for feature, with outside diameters and
    the axis order of the CRS. The same layers always give the same ids.

    Materials, levels, demands and the other fields that INSPIRE has no property for go into each feature's
    description, from which Import INSPIRE file restores them. Switch that off for a file that is to be
    published.

    With an attribute profile, its names are read from the layers, and the optional outputs are copies under
    those names. The Turkish profile claims no conformance to TUCBS or TRKBİS.

    Args:
        pipes: Pipes. Lines, with the diameter in dn_mm or inner_mm.
        nodes: Nodes. Junctions, sources and fittings. Without them, the ends of the pipes are the nodes.
        path: INSPIRE file.
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        namespace: Namespace of the ids. The utility's own, such as TR.ASKI. Features that were imported keep
            theirs.
        authority: Utility that operates the network.
        crs: CRS of the file, if not the layers' own.
        heights: Write levels as a third coordinate.
        attributes: Keep the fields that INSPIRE has no property for.
        profile: Attribute names. One of "none" (Şebeke's), "turkish" (Turkish profile).
        profile_file: Your own attribute profile. An edited copy of resources/inspire/turkish_profile.json in
            the plugin's folder.
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes with the profile's names.
        nodes: Nodes with the profile's names.
        sewers: Sewers with the profile's names.
        manholes: Manholes with the profile's names.
        features: Number of features written.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_inspire", locals())


def export_swmm(
    sewers: Layer,
    manholes: Layer | None,
    output: str | Path,
    *,
    formula: str = "auto",
    routing: str = "auto",
    dem: str | Path | None = None,
    tolerance: float = 0.5,
    field_map: str = "",
    diameter_unit: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Export SWMM file.

    Writes sewers and manholes as an SWMM 5 input file, with their design flows as constant inflows and each
    pump station as an ideal pump.

    SWMM lacks Kutter's formula, so each sewer then gets the Manning n that gives the same depth. Rain gauges
    and subcatchments are not written.

    Args:
        sewers: Sewers. Gravity lines, with their diameters and invert levels.
        manholes: Manholes. The points at the ends of the sewers, with their levels.
        output: SWMM file.
        formula: Flow formula. One of "auto" (Kutter, or Manning if the layer has only manning_n), "kutter",
            "manning".
        routing: Flow routing. One of "auto" (Kinematic wave, or dynamic wave where the network needs it),
            "dynamic" (Dynamic wave).
        dem: Terrain model (heights in metres).
        tolerance: Snapping tolerance (m). Ends and nodes this close, on the ground, are joined. From 0 up to
            1000.
        field_map: Field mapping. Names the fields that are not recognised, such as: dn_mm=SIZE;
            demand_ls=q*1000; tanks.level_m=base+depth. “kind=” ignores a field.
        diameter_unit: Unit of diameters given as bare numbers. One of "auto" (Millimetres; ask if they look
            otherwise), "mm" (Millimetres), "m" (Metres), "in" (Inches), "cm" (Centimetres).
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Raises:
        SebekeError: For bad input.
    """
    return call("export_swmm", locals())


def import_inp(
    path: str | Path,
    *,
    crs: Any = None,
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Import EPANET file.

    Reads an EPANET input file into pipes, nodes and a model table, in metres and L/s. The model table holds
    the patterns, curves, controls, rules and options, and the sections that Şebeke only carries along. Give
    it to the other algorithms with the layers.

    Nodes without coordinates are laid out schematically.

    Args:
        path: EPANET file.
        crs: CRS of the file's coordinates.
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        model: Model table.

    Raises:
        SebekeError: For bad input.
    """
    return call("import_inp", locals())


def import_inspire(
    path: str | Path,
    *,
    profile: str = "none",
    profile_file: str | Path | None = None,
    crs: Any = None,
    axis_order: str = "auto",
    progress: ProgressCallback | None = None,
    **settings: Any,
) -> Result:
    """Import INSPIRE file.

    Reads the water and sewer networks of an INSPIRE 4.0 or 5.0 file, or of a national schema built on them,
    into layers that the other algorithms take. Outside diameters become nominal sizes.

    An impossible value is left empty, and it and every broken reference is a finding. INSPIRE has no water
    levels: fill in level_m at the sources before you calculate. A file with a DTD is refused.

    Args:
        path: INSPIRE file.
        profile: Attribute names. One of "none" (Şebeke's), "turkish" (Turkish profile).
        profile_file: Your own attribute profile. An edited copy of resources/inspire/turkish_profile.json in
            the plugin's folder.
        crs: CRS, where the file names none.
        axis_order: Axis order. One of "auto" (As the file implies), "east_first", "north_first".
        progress: Takes the share done, from 0 to 1, and returns true to cancel.
        **settings: The other keywords of `Settings`. This job does not use them, and warns of each.

    Returns:
        pipes: Pipes.
        nodes: Nodes.
        sewers: Sewers.
        manholes: Manholes.
        findings: Findings.

    Raises:
        SebekeError: For bad input.
    """
    return call("import_inspire", locals())

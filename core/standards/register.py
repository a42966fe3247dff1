"""The register of checks: every clause that software can check, and what it needs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..base.messages import translatable as _


@dataclass(frozen=True)
class Check:
    name: str
    title: str
    needs: str
    """What the user must give or run. It is the row's message when the check was not made."""
    codes: tuple[str, ...] = ()
    """Findings with these codes count here, unless they name their own check."""
    rule: str = ""
    """The parameter of the rule set that carries its clause."""
    clause: str = ""
    """The clause of the national principles, where no parameter has it."""


_SOLVED = ("CASE_UNSOLVED",)
_LEVELS = ("NO_ELEVATION", *_SOLVED)

NETWORK = (
    Check(
        "demand",
        _("Demand, with losses and special uses"),
        _("Needs the population, the losses and the special uses."),
        ("NO_DEMAND", "DEMAND_SHORT"),
        clause="§1.3.2.2",
    ),
    Check(
        "supply",
        _("Supply to every node"),
        _("Needs a network with a source."),
        ("NO_SUPPLY", "NOT_CONNECTED"),
        clause="§1.3.2.5.2",
    ),
    Check(
        "min_pressure",
        _("Minimum pressure"),
        _("Needs the levels of the nodes and a minimum pressure."),
        ("P_LOW", "P_NEGATIVE", *_LEVELS),
        "min_pressure_m",
    ),
    Check(
        "max_pressure",
        _("Maximum pressure"),
        _("Needs the levels of the nodes and a maximum pressure."),
        ("P_HIGH", *_LEVELS),
        "max_pressure_m",
    ),
    Check(
        "between_nodes",
        _("Pressures between the nodes"),
        _("Needs a terrain model, or pipes with Z values."),
        ("NO_PROFILE", *_SOLVED),
        "min_pressure_m",
    ),
    Check(
        "pipe_class",
        _("Pressure class"),
        _("Needs the levels of the nodes and the classes of the pipes."),
        ("PN_LOW", *_LEVELS),
        "check_class",
    ),
    Check(
        "max_velocity",
        _("Maximum velocity"),
        _("Needs a maximum velocity."),
        ("V_HIGH", *_SOLVED),
        "max_velocity_ms",
    ),
    Check(
        "min_diameter",
        _("Minimum diameter"),
        _("Needs a rule set with minimum diameters, and the population."),
        ("D_MIN",),
        "min_main_mm",
    ),
    Check("loops", _("Loops"), _("Needs a rule set that limits the loops."), (), "check_loops"),
    Check(
        "fire",
        _("Pressure in a fire"),
        _("Needs the fire cases switched on, a rule set with fire flows, and the population."),
        ("FIRE_LOW", *_LEVELS),
        "fire_ls",
    ),
    Check(
        "simultaneous_fires",
        _("Pressure in simultaneous fires"),
        _("Needs the fire cases switched on, a rule set with fire flows, and the population."),
        _LEVELS,
        "fires",
    ),
    Check(
        "hydrant_spacing",
        _("Hydrant spacing"),
        _("Needs hydrants among the nodes. “Place fittings” adds them."),
        ("HYDRANT_GAP",),
        "hydrant_low_m",
    ),
    Check(
        "tank_volume",
        _("Tank volume"),
        _("Needs each tank's volume, or its area and levels, and the population."),
        clause="§1.3.2.5.3",
    ),
    Check(
        "tank_inflow",
        _("Tank inflow"),
        _("Needs the main that fills each tank, and its source."),
        ("Q_LOW", *_SOLVED),
        "check_tank_inflow",
    ),
    Check(
        "tank_drainage",
        _("Flow from one tank into another"),
        _("Needs the levels of the tanks."),
        clause="§1.3.2.5.3",
    ),
    Check(
        "surge",
        _("Surge"),
        _("Needs the pumps' duty, and the material and class of the rising mains."),
        rule="check_surge",
    ),
)
STREET = (
    Check(
        "cover",
        _("Cover"),
        _("Needs the pipes' cover_m, or their levels and the ground's."),
        ("COVER",),
        "cover_m",
    ),
    Check(
        "road_position",
        _("Position in the road"),
        _("Needs the roads, with their widths."),
        ("OFF_SLOT", "ONE_SIDE", "BIG_TAP", "NO_WIDTH"),
        clause="§1.3.5",
    ),
    Check(
        "sewer_clearance",
        _("Clearance from sewers"),
        _("Needs the sewers, or the statement that there are none."),
        ("SEWER_V",),
        "sewer_above_m",
    ),
    Check(
        "gas_clearance",
        _("Clearance from gas mains"),
        _("Needs the gas mains, or the statement that there are none."),
        (),
        "gas_clearance_m",
    ),
    Check(
        "power_clearance",
        _("Clearance from power cables"),
        _("Needs the power cables, or the statement that there are none."),
        (),
        "power_clearance_m",
    ),
    Check(
        "telecom_clearance",
        _("Clearance from telecom ducts"),
        _("Needs the telecom ducts, or the statement that there are none."),
        (),
        "telecom_clearance_m",
    ),
)
WATER = NETWORK + STREET
"""What a water network must pass."""
BEYOND_HYDRAULICS = (*(check for check in NETWORK if check.name in ("demand", "hydrant_spacing")), *STREET)
"""Only `core/project` has all that these need."""

ON_REQUEST = (
    Check(
        "pipe_failure",
        _("One pipe out of service"),
        _("Needs the pipe failures switched on."),
        ("FAIL_LOW", *_LEVELS),
        "min_pressure_m",
    ),
    Check(
        "dead_point",
        _("Balance at the dead points"),
        _("Needs a limit for the difference in head."),
        ("DEAD_DH",),
        "dead_point_limit_m",
    ),
    Check(
        "tank_level",
        _("Level of the tank"),
        _("Needs the network, or the town's lowest and highest ground."),
        ("TANK_LEVEL", "ZONES_REQUIRED"),
        clause="§1.3.2.5.3",
    ),
    Check("survey", _("Survey of what was built"), _("Needs a survey."), ("NOT_SURVEYED",), clause="§2.7"),
    Check("results", _("Results in the layers"), _("Needs layers with the results of a check.")),
)
"""These have a row only in a run that makes them."""

SUCTION = (
    Check(
        "suction_velocity",
        _("Velocity in the suction pipe"),
        _("Needs the pumps' duty."),
        ("SUCTION_V",),
        clause="§1.3.3",
    ),
    Check(
        "cavitation",
        _("Cavitation in the pumps"),
        _("Needs the suction head that the pump requires."),
        ("NPSH_LOW",),
        clause="§1.3.3",
    ),
)

_SIZE = ("NO_DIAMETER", "NOT_GRAVITY")
_GRADE = ("NO_LEVEL", *_SIZE)
_FLOW = ("NO_FLOW", "NO_RAIN", "EXAMPLE_RAIN", "DURATION")
_HYDRAULICS = ("UNKNOWN_MATERIAL", *_FLOW, *_GRADE)
SEWER = (
    Check(
        "sewer_flow",
        _("Design flow of the sewers"),
        _("Needs the inflows, the population or the rain."),
        _FLOW,
    ),
    Check(
        "sewer_fill",
        _("Depth of flow"),
        _("Needs the sewers' flows, sizes, materials and inverts."),
        ("FILL", *_HYDRAULICS),
        "{kind}_max_fill",
    ),
    Check(
        "sewer_velocity",
        _("Velocity in the sewers"),
        _("Needs a maximum velocity, and the sewers' flows, sizes, materials and inverts."),
        ("V_HIGH", "V_LOW", *_HYDRAULICS),
        "{kind}_max_velocity_ms",
    ),
    Check(
        "sewer_slope",
        _("Slope of the sewers"),
        _("Needs limits for the slope, and the sewers' sizes and inverts."),
        ("SLOPE", *_GRADE),
        "min_slope_a",
    ),
    Check(
        "sewer_size",
        _("Minimum sewer size"),
        _("Needs the sewers' sizes."),
        ("D_MIN", *_SIZE),
        "min_street_mm",
    ),
    Check(
        "sewer_cover",
        _("Cover over the sewers"),
        _("Needs the ground levels, and the sewers' sizes and inverts."),
        ("COVER", "NO_GROUND", "GROUND_GUESSED", *_GRADE),
        "{kind}_cover_m",
    ),
    Check(
        "manhole_spacing",
        _("Manhole spacing"),
        _("Needs a maximum spacing, and the sewers' sizes."),
        ("SPACING", *_SIZE),
        "{manhole}_spacing_m",
    ),
    Check(
        "sewer_drainage",
        _("Drainage to an outfall"),
        _("Needs an outfall, and the sewers' inverts."),
        ("NO_OUTFALL", "LOOP", "STEP_UP", "HOLLOW", "NOT_CONNECTED", "NO_LEVEL"),
    ),
)
"""What a sewer network must pass."""
SEWER_ON_REQUEST = (
    Check(
        "manhole_depth",
        _("Depth of the manholes"),
        _("Needs a maximum depth, the ground levels and the inverts."),
        ("DEPTH",),
        "max_depth_m",
    ),
    Check(
        "water_clearance",
        _("Clearance under water pipes"),
        _("Needs the water pipes, with their levels."),
        ("WATER_V",),
        "water_clearance_m",
    ),
)

OTHER = Check("other", _("Other findings"), "")
"""Takes the findings that no check claims, so that none is lost to the verdict."""

CHECKS = {check.name: check for check in (*WATER, *ON_REQUEST, *SUCTION, *SEWER, *SEWER_ON_REQUEST, OTHER)}


def transmission_checks(velocity_rule: str) -> tuple[Check, ...]:
    """What the hydraulic design of a transmission main must pass, by the clauses for such mains."""
    return (
        replace(CHECKS["tank_inflow"], rule="", clause="§1.3.2.4.1"),
        replace(CHECKS["max_velocity"], rule=velocity_rule),
        CHECKS["pipe_class"],
        replace(CHECKS["surge"], rule="", clause="§1.3.2.5.4"),
        *SUCTION,
    )

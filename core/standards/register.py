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
    Check("cover", _("Cover"), _("Needs a terrain model, and pipes with Z values."), ("COVER",), "cover_m"),
    Check(
        "road_position",
        _("Position in the road"),
        _("Needs the roads, with their widths."),
        ("OFF_SLOT", "NO_ROAD", "NO_WIDTH"),
        clause="§1.3.5",
    ),
    Check("sewer_clearance", _("Clearance from sewers"), _("Needs the sewers."), (), "sewer_distance_m"),
    Check("gas_clearance", _("Clearance from gas mains"), _("Needs the gas mains."), (), "gas_clearance_m"),
    Check(
        "power_clearance",
        _("Clearance from power cables"),
        _("Needs the power cables."),
        (),
        "power_clearance_m",
    ),
    Check(
        "telecom_clearance",
        _("Clearance from telecom cables"),
        _("Needs the telecom cables."),
        (),
        "telecom_clearance_m",
    ),
)
WATER = NETWORK + STREET
"""What a water network must pass."""

ON_REQUEST = (
    Check(
        "pipe_failure",
        _("One pipe out of service"),
        _("Needs the pipe failures switched on."),
        ("FAIL_LOW",),
        "min_pressure_m",
    ),
    Check(
        "dead_point",
        _("Balance at the dead points"),
        _("Needs a limit for the difference in head."),
        ("DEAD_DH",),
        "dead_point_limit_m",
    ),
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

OTHER = Check("other", _("Other findings"), "")
"""Takes the findings that no check claims, so that none is lost to the verdict."""

CHECKS = {check.name: check for check in (*WATER, *ON_REQUEST, *SUCTION, OTHER)}


def transmission_checks(velocity_rule: str) -> tuple[Check, ...]:
    """What the hydraulic design of a transmission main must pass, by the clauses for such mains."""
    return (
        replace(CHECKS["tank_inflow"], rule="", clause="§1.3.2.4.1"),
        replace(CHECKS["max_velocity"], rule=velocity_rule),
        CHECKS["pipe_class"],
        replace(CHECKS["surge"], rule="", clause="§1.3.2.5.4"),
        *SUCTION,
    )

"""Checking a transmission main and its pumps."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message, phrase
from ...base.messages import translatable as _
from ...compliance.limits import PRESSURE_ROUNDING_M, VELOCITY_ROUNDING_MS
from ...hydraulics.curves import Polyline
from ...render.longitudinal_profile import chainage_figure
from ...standards.register import SUCTION
from ...standards.rules import Rules
from ...tables.outcome import Finding, Log, Severity
from .choice import max_velocity, min_velocity
from .main import Laid
from .pumps import Suction, impeller, power_kw, specific_speed
from .surge import MAX_AIR_SHARE

_MAINS, _SURGE, _PUMPS = "§1.3.2.4.1", "§1.3.2.5.4", "§1.3.3"
_MIN_THROTTLING_M = 0.5
_CHECK_OF_CODE = {"SURGE_LOW": "surge", "VESSEL_EMPTY": "surge", "VAPOUR": "pipe_class"}


def section_name(number: int) -> str:
    return f"T{number + 1}"


@dataclass
class PumpFacts:
    suction_lift: float | None
    suction_diameter: float | None
    npsh_required: float | None


class Inspector:
    """Gathers findings in the log, numbers in `values`, and what the report explains in `remarks`."""

    def __init__(self, laid: Laid, rules: Rules, log: Log) -> None:
        self.laid, self.main, self.rules, self.log = laid, laid.main, rules, log
        self.values: dict[str, float] = {}
        self.remarks: list[Message] = []

    def _find(
        self,
        span: int,
        severity: Severity,
        message: Message,
        clause: str,
        value: float = math.nan,
        limit: float = math.nan,
    ) -> None:
        name = section_name(int(np.searchsorted(self.laid.section_edges, span, side="right")) - 1)
        source = Message("CLAUSE", "National principles {clause}", clause=clause)
        x, y = self.main.route.xy(np.array([span]))[0]
        check = _CHECK_OF_CODE.get(message.code, "")
        self.log.findings.append(
            Finding("pipes", name, severity, message, value, limit, source, (x, y), check)
        )
        if severity == "advice":
            self.remarks.append(message)
        else:
            self.log.warnings.append(message)

    def _at(self, station: int) -> Message:
        return chainage_figure(self.main.route.chainage[station])

    def _worst_of_each_section(self, excess: Floats) -> list[int]:
        edges = self.laid.section_edges
        worst = [
            first + int(np.nan_to_num(excess[first:last]).argmax())
            for first, last in pairwise(edges.tolist())
        ]
        return [span for span in worst if excess[span] > 0]

    def check_line(self) -> None:
        self._check_flow()
        self._check_velocity()
        self._check_surge()
        if not self.main.station:
            for check in SUCTION:
                self.log.checks.not_applicable(check.name, phrase(_("A gravity main has no pump.")))

    def _check_flow(self) -> None:
        laid, main = self.laid, self.main
        if main.station:
            capacity = laid.flow if main.station.curve else math.nan
            self._check_summit(main.reaches[0], laid.flow)
        else:
            free = laid.free_flows()
            capacity = min(free)
            for reach, flow in zip(main.reaches, free, strict=True):
                self._check_free_flow(reach, flow)
                self._check_summit(reach, flow)
        self.values["capacity"] = 1000 * capacity
        if math.isnan(capacity):
            duty = Message(
                "NO_CURVE",
                "Needs the pumps' curve. They must give {flow:.2f} L/s at {head:.1f} m.",
                flow=1000 * laid.flow,
                head=laid.system_head(laid.flow),
            )
            self.log.checks.lacks("tank_inflow", duty)
        else:
            levels = Message(
                "LEVELS",
                "From a level of {start:.2f} m to {end:.2f} m, with at least {pressure:g} m of pressure "
                "along the line.",
                start=main.start_level,
                end=main.end_level,
                pressure=main.min_pressure,
            )
            self.log.checks.examined("tank_inflow", levels)
        if not laid.carries:
            message = Message(
                "Q_LOW",
                "The main delivers {value:.2f} L/s, and the maximum day needs {limit:.2f} L/s.",
                value=1000 * capacity,
                limit=1000 * main.flow,
            )
            for first in laid.section_edges[:-1].tolist():
                self._find(first, "violation", message, _MAINS, 1000 * capacity, 1000 * main.flow)

    def _check_free_flow(self, reach: slice, flow: float) -> None:
        velocity, limit = float(self.laid.velocities(flow)[reach].max()), max_velocity(self.rules)
        if velocity > limit + VELOCITY_ROUNDING_MS:
            message = Message(
                "FLOW_CONTROL",
                "Unthrottled, the main would run at {value:.2f} m/s, above the maximum of {limit:g} m/s. It "
                "needs a flow control valve at {chainage}, set to {flow:.2f} L/s.",
                value=velocity,
                limit=limit,
                chainage=self._at(reach.stop),
                flow=1000 * self.main.flow,
            )
            self._find(reach.stop - 1, "advice", message, "§1.3.4.2.2", velocity, limit)

    def _check_summit(self, reach: slice, flow: float) -> None:
        """Whether a high point, rather than the end, governs this flow; and what head is left at the end."""
        laid, axis, least = self.laid, self.main.route.axis, self.main.min_heads
        needed = (least + laid.losses(flow))[reach.start + 1 : reach.stop + 1]
        summit = reach.start + 1 + int(needed.argmax())
        rise = axis[summit] - axis[reach.start : summit].min()
        if min(needed.max() - needed[-1], rise) > _MIN_THROTTLING_M:
            message = Message(
                "SUMMIT",
                "The high point at {chainage} governs the flow. Keep the pipe full beyond it with a valve "
                "at the end, or build a break-pressure tank on it.",
                chainage=self._at(summit),
            )
            self._find(summit, "advice", message, _MAINS, float(axis[summit]))
        left = laid.head[1, reach.stop - 1] - least[reach.stop]
        if left > _MIN_THROTTLING_M:
            self.remarks.append(
                Message(
                    "THROTTLING",
                    "At {chainage} a valve dissipates the excess head of {head:.1f} m.",
                    chainage=self._at(reach.stop),
                    head=left,
                )
            )

    def _check_velocity(self) -> None:
        velocity, most = self.laid.velocity, max_velocity(self.rules)
        if math.isfinite(most):
            self.log.checks.examined("max_velocity")
        for span in self._worst_of_each_section(velocity - most - VELOCITY_ROUNDING_MS):
            message = Message(
                "V_HIGH",
                "The velocity is {value:.3f} m/s in {case}, above the maximum of {limit:g} m/s.",
                value=velocity[span],
                limit=most,
                case=Message("CASE", "the maximum day"),
            )
            self._find(span, "violation", message, _MAINS, velocity[span], most)
        least = min_velocity(self.rules)
        if velocity.min() < least - VELOCITY_ROUNDING_MS:
            message = Message(
                "V_BAND",
                "The velocity of {value:.2f} m/s is below the recommended {limit:g} m/s.",
                value=velocity.min(),
                limit=least,
            )
            self._find(int(velocity.argmin()), "advice", message, _MAINS, velocity.min(), least)

    def _check_surge(self) -> None:
        laid, main = self.laid, self.main
        for span in self._worst_of_each_section(laid.highest_pressure - laid.rating - PRESSURE_ROUNDING_M):
            message = Message(
                "PN_LOW",
                "With the surge the pressure reaches {value:.1f} m at {chainage}, above the {limit:.1f} m "
                "rating of the strongest class. The report lists remedies.",
                value=laid.highest_pressure[span],
                chainage=self._at(span),
                limit=laid.rating[span],
            )
            self._find(span, "violation", message, _SURGE, laid.highest_pressure[span], laid.rating[span])
        self.values["highest_pressure"] = float(laid.highest_pressure.max())
        if math.isnan(laid.full_surge) or np.isinf(laid.rating).any():
            message = Message(
                "PN_LOW",
                "Surge and class are not fully checked: the catalogue needs a known material, dn_mm and "
                "pn_bar.",
            )
            for first in laid.section_edges[:-1].tolist():
                self._find(first, "unchecked", message, _SURGE)
        if not laid.stops:
            self.log.checks.lacks("surge", phrase(_("Needs a flow, and a pipe of known material and wall.")))
            return
        self.log.checks.examined("surge")
        self.log.checks.examined("pipe_class")
        lowest = laid.lowest_pressure.min(axis=0)
        regulation, elastic = laid.wave_speeds.max(axis=0)
        self.values |= {
            "wave_speed": regulation,
            "elastic_wave_speed": elastic,
            "reflection_time": laid.reflection_s,
            "full_surge": laid.full_surge,
            "surge": main.figures["surge_factor"] * laid.full_surge,
            "lowest_pressure": float(lowest.min()),
        }
        for span in self._worst_of_each_section(-lowest - PRESSURE_ROUNDING_M):
            message = Message(
                "SURGE_LOW",
                "When the flow stops, the pressure falls to {value:.1f} m at {chainage}, and must stay "
                "above zero. The report lists remedies.",
                value=lowest[span],
                chainage=self._at(span + int(laid.lowest_pressure[:, span].argmin())),
            )
            self._find(span, "violation", message, _SURGE, lowest[span], 0)
        self._check_vapour()
        self._check_vessel()
        if main.station and main.closure_s and not main.vessel:
            message = Message(
                "POWER_CUT",
                "The run-down time of {seconds:g} s must also hold in a power cut, which needs a flywheel or "
                "a backed-up drive. Otherwise enter 0 s and an air vessel.",
                seconds=main.closure_s,
            )
            self._find(0, "advice", message, _SURGE)

    def _check_vapour(self) -> None:
        spans = np.flatnonzero(self.laid.vaporises).tolist()
        if spans:
            message = Message(
                "VAPOUR",
                "The pressure falls to vapour pressure between {first} and {last}, and the water column "
                "separates. The surge results are not valid from that moment: lower pressures cannot occur, "
                "and the maximum may be higher when the column rejoins. The classes are not confirmed.",
                first=self._at(spans[0]),
                last=self._at(spans[-1] + 1),
            )
            self._find(spans[0], "unchecked", message, _SURGE)

    def _check_vessel(self) -> None:
        laid, vessel = self.laid, self.main.vessel
        if vessel and laid.vessel_empties:
            limit = MAX_AIR_SHARE * vessel.volume
            message = Message(
                "VESSEL_EMPTY",
                "The air in the vessel expands to {value:.3g} m³, above the limit of {limit:.3g} m³, and may "
                "enter the main. The surge results are not valid once the vessel is empty.",
                value=laid.max_air,
                limit=limit,
            )
            self._find(0, "violation", message, _SURGE, laid.max_air, limit)
            self.log.checks.lacks("pipe_class", phrase(_("Needs an air vessel that does not empty.")))

    def check_pumps(self, facts: PumpFacts) -> None:
        laid, main, station, figures = self.laid, self.main, self.main.station, self.main.figures
        assert station is not None  # nosec B101
        head, each = laid.system_head(laid.flow), laid.flow / station.abreast
        speed = specific_speed(figures["pump_rpm"], each, head / station.stages)
        self.values |= {
            "pump_head": head,
            "power": power_kw(laid.flow, head, figures["pump_efficiency_percent"]),
            "specific_speed": speed,
        }
        if head <= 0:
            self._find(
                0,
                "advice",
                Message("NO_PUMP", "The water needs no lift: it would flow by gravity."),
                _PUMPS,
                head,
            )
        else:
            self.remarks.append(
                Message(
                    "PUMP",
                    "Each pump gives {flow:.2f} L/s at {head:.1f} m. At {rpm:g} rpm its specific speed is "
                    "{speed:.1f}, that of a {kind} impeller.",
                    flow=1000 * each,
                    head=head / station.stages,
                    rpm=figures["pump_rpm"],
                    speed=speed,
                    kind=phrase(impeller(speed, figures)),
                )
            )
        if isinstance(station.curve, Polyline) and each > station.curve.x[-1]:
            self._find(
                0, "advice", Message("PUMP_RUNOUT", "The flow is beyond the end of the pump's curve."), _PUMPS
            )
        lift = main.route.axis[0] - main.start_level if facts.suction_lift is None else facts.suction_lift
        self._check_suction(
            Suction.of(each, lift, main.start_level, facts.suction_diameter, figures), facts.npsh_required
        )

    def _check_suction(self, suction: Suction, required: float | None) -> None:
        figures, available = self.main.figures, suction.npsh_available
        self.values |= {
            "suction_size": suction.diameter_mm,
            "suction_velocity": suction.velocity,
            "npsh_available": available,
        }
        for check in SUCTION:
            self.log.checks.examined(check.name)
        low, high = figures["suction_velocity_ms"]
        if not low - VELOCITY_ROUNDING_MS <= suction.velocity <= high + VELOCITY_ROUNDING_MS:
            too_fast = suction.velocity > high
            message = Message(
                "SUCTION_V",
                "The velocity in the suction pipe of {size:g} mm is {value:.3f} m/s, outside "
                "{low:g}–{high:g} m/s.",
                size=suction.diameter_mm,
                value=suction.velocity,
                low=low,
                high=high,
            )
            self._find(
                0,
                "violation" if too_fast else "advice",
                message,
                _PUMPS,
                suction.velocity,
                high if too_fast else low,
            )
        needed = (required or 0) + figures["npsh_margin_m"]
        if available < needed:
            message = Message(
                "NPSH_LOW",
                "The pump will cavitate: {value:.2f} m of suction head (NPSH) is available, and at least "
                "{limit:.2f} m is needed. Set it lower.",
                value=available,
                limit=needed,
            )
            self._find(0, "violation", message, _PUMPS, available, needed)
        elif required is None:
            message = Message(
                "NPSH_LOW",
                "Cavitation is not checked: {value:.2f} m of suction head (NPSH) is available. Enter what "
                "the pump requires.",
                value=available,
            )
            self._find(0, "unchecked", message, _PUMPS, available)

"""What the report says of how a main's surge was calculated."""

from __future__ import annotations

from ...base.messages import Message, phrase
from ...base.messages import translatable as _
from .characteristics import AIR_EXPONENT, OPEN_VALVE_K
from .main import Laid
from .surge import MAX_AIR_SHARE


def surge_assumptions(laid: Laid) -> list[Message]:
    if not laid.stops:
        return []
    said = [_law(laid)]
    if any(stop.is_sudden for stop in laid.stops):
        said.append(
            Message(
                "SURGE",
                "The stop is sudden, under 2L/a = {seconds:.1f} s, so the envelope also covers the "
                "regulation's H ± aV/g along the whole line (§1.3.2.5.4).",
                seconds=laid.reflection_s,
            )
        )
    said.append(
        phrase(
            _(
                "The heads are calculated by the method of characteristics, with both wave speeds, and the "
                "worse result is taken at each point. Friction is that of steady flow, the tanks' levels are "
                "constant, no air enters and the water column does not separate."
            )
        )
    )
    return said


def _law(laid: Laid) -> Message:
    main = laid.main
    if main.vessel:
        return Message(
            "SURGE",
            "Pump trip: the pumps stop at once behind a check valve, and an unthrottled air vessel of "
            "{volume:g} m³ beside them feeds the main. Its air takes {air:.3g} m³ while they run, and "
            "expands to {most:.3g} m³ (p·V^{exponent:g} constant); the limit is {share:g}% of the vessel.",
            volume=main.vessel.volume,
            air=main.vessel.volume * main.vessel.air_share,
            most=laid.max_air,
            exponent=AIR_EXPONENT,
            share=100 * MAX_AIR_SHARE,
        )
    if main.station:
        return Message(
            "SURGE",
            "Pump trip: the speed of all pumps falls linearly to zero in {seconds:g} s, behind a check valve "
            "that closes without reverse flow. Their curve is a parabola through the duty point and "
            "{shutoff:.1f} m at no flow, scaled by the affinity laws.",
            seconds=main.closure_s,
            shutoff=laid.shutoff,
        )
    return Message(
        "SURGE",
        "Closure law: the opening τ of the valve at each tank's inlet falls linearly from 1, the setting "
        "that passes {flow:.2f} L/s, to zero in {seconds:g} s, with Q = τ·Q₀·√(ΔH/ΔH₀). The valve therefore "
        "throttles mostly at the end of its travel. Its loss coefficient starts at no less than {k:g}.",
        k=OPEN_VALVE_K,
        seconds=main.closure_s,
        flow=1000 * laid.flow,
    )

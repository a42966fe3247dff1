"""Gravity, and the factors between the units of pressure and head."""

from __future__ import annotations

GRAVITY = 9.81
"""In m/s², as hand calculations round it, so that an engineer can repeat a printed loss, thrust or test."""
STANDARD_GRAVITY = 9.80665
"""The value that defines a metre of water. A pressure class is a limit, so its head is not rounded."""

FOOT = 0.3048
KPA_PER_BAR = 100.0
BAR_PER_PSI = 0.0689476
KPA_PER_METRE = GRAVITY
"""Of water at 1000 kg/m³, for gauge readings, test pressures and thrust."""
METRES_PER_BAR = 1e5 / (1000 * STANDARD_GRAVITY)
"""For pressure classes: PN 10 bears 101.97 m."""

"""The checks of each tank (§1.3.2.5.3)."""

from __future__ import annotations

from ..base.messages import Message
from ..tables.outcome import Finding, Log
from .envelope import Survey

INFLOW_ROUNDING = 5e-6


def check_tank_inflow(survey: Survey, log: Log) -> None:
    cases = survey.cases
    if survey.max_day is None:
        return
    gain = cases.system.incidence @ survey.max_day.flow[:, 0]
    for tank in cases.filled_tanks[gain[cases.filled_tanks] < -INFLOW_ROUNDING]:
        message = Message(
            "Q_LOW",
            "On the maximum day the tank's inflow is {short:.2f} L/s less than its outflow.",
            short=-gain[tank] * 1000,
        )
        log.findings.append(
            Finding(
                "nodes",
                cases.network.nodes["id"][tank],
                "violation",
                message,
                gain[tank] * 1000,
                0,
                cases.rules.clause("check_tank_inflow"),
            )
        )

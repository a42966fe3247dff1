import numpy as np
import pytest
from epanet import toolkit as en

from sebeke import api
from sebeke.benchmarks.simulation import epanet_levels, load, our_levels, wntr_network
from support.pumped_town import FLOATS, PLAIN, town
from support.reference import opened


def gap_to_epanet(path):
    simulation = load(path)
    tanks = simulation.hydraulics.network.nodes["id"][simulation.storage.rows].tolist()
    ours, theirs = our_levels(simulation), epanet_levels(path, tanks, 1e-6)
    times = range(0, simulation.model.time("duration") + 1, simulation.report_step)
    return max(np.abs(ours[t] - theirs[t]).max(initial=0) for t in times), np.array([ours[t] for t in times])


@pytest.mark.parametrize("name", ["Net1", "Net2", "Net3"])
def test_wntr_networks_match_epanet(name):
    assert gap_to_epanet(wntr_network(name))[0] < 0.002


def test_timed_networks_match_epanet(data):
    timed = [path for path in (data / "epanet").rglob("*.inp") if duration_of(path)]
    assert len(timed) >= 7
    assert max(gap_to_epanet(path)[0] for path in timed) < 0.002


def duration_of(path):
    with opened(path) as project:
        return en.gettimeparam(project, en.DURATION)


def rules(*texts):
    return "[RULES]\n" + "\n".join(f"RULE {i}\n" + text.replace("|", "\n") for i, text in enumerate(texts))


STOP, START = "THEN PUMP PU STATUS IS CLOSED", "THEN PUMP PU STATUS IS OPEN"
REFILL = f"IF TANK T LEVEL BELOW 1.2|{START}|PRIORITY 5"
CASES = {
    "full tank": {},
    "overflow": {"tank": "* YES"},
    "volume curve": {"tank": "shape", "extra": FLOATS},
    "speed pattern": {"pump": "PATTERN speed"},
    "timers": {
        "extra": "[CONTROLS]\nLINK PU CLOSED AT CLOCKTIME 9:20 AM\nLINK PU 0.95 AT CLOCKTIME 11:05 AM\n"
        "LINK P4 CLOSED AT TIME 13.3"
    },
    "pressure control": {
        "extra": "[CONTROLS]\nLINK P4 CLOSED IF NODE B ABOVE 43\nLINK P4 OPEN IF NODE B BELOW 40.8\n" + FLOATS
    },
    "level rules": {"extra": rules(f"IF TANK T LEVEL ABOVE 4|{STOP}", REFILL)},
    "priority and else": {
        "extra": rules(
            f"IF SYSTEM CLOCKTIME >= 5 PM|OR SYSTEM CLOCKTIME < 2 AM|AND TANK T LEVEL > 3|{STOP}|"
            "ELSE PIPE P4 STATUS IS OPEN",
            REFILL,
            "IF SYSTEM TIME = 7:07|THEN PIPE P4 STATUS IS CLOSED|PRIORITY 2",
        )
    },
    "flow, demand and status": {
        "extra": rules(
            f"IF SYSTEM DEMAND < 20|AND LINK P2 FLOW > 10|AND NODE T HEAD > 53.5|{STOP}",
            "IF PUMP PU STATUS IS CLOSED|AND JUNCTION B PRESSURE < 39.5|THEN PUMP PU SETTING IS 1.05",
        )
    },
    "fill and drain times": {
        "extra": rules(f"IF TANK T FILLTIME < 1.5|{STOP}", f"IF TANK T DRAINTIME < 1|{START}")
    },
    "valve settings": {
        "more": "[VALVES]\nV C D 100 PRV 25\n[EMITTERS]\nD 1",
        "extra": FLOATS
        + "\n"
        + rules("IF SYSTEM CLOCKTIME > 6 PM|THEN VALVE V SETTING IS 12|ELSE VALVE V SETTING IS 30"),
    },
    "flow valve reopened": {
        "more": f"{PLAIN}\n[VALVES]\nV A D 100 FCV 6",
        "extra": "[CONTROLS]\nLINK V CLOSED AT TIME 2\nLINK V 9 AT TIME 4\nLINK P4 CLOSED AT TIME 0",
    },
}


@pytest.mark.parametrize("case", CASES)
def test_each_kind_of_control_matches_epanet(case, tmp_path):
    gap, levels = gap_to_epanet(town(tmp_path, **CASES[case]))
    assert gap < 0.005
    assert np.ptp(levels) > 1


def test_energy_matches_epanet(tmp_path):
    tariff = "[ENERGY]\nGLOBAL PRICE 0.5\nGLOBAL PATTERN price\nPUMP PU EFFIC eff"
    path = town(tmp_path, pump="PATTERN speed", extra=tariff)
    energy = cost = 0
    with opened(path) as project:
        en.openH(project)
        en.initH(project, 0)
        while True:
            seconds = en.runH(project)
            power = en.getlinkvalue(project, en.getlinkindex(project, "PU"), en.ENERGY)
            if not (hours := en.nextH(project) / 3600):
                break
            energy += power * hours
            cost += power * hours * 0.5 * (1, 1, 2, 3)[seconds // 10_800 % 4]
        en.closeH(project)
    read = api.import_inp(path)
    result = api.simulate(read.pipes, read.nodes, model=read.model)
    assert (result.energy, result.energy_cost) == pytest.approx((energy, cost), rel=1e-3)
    assert result.pump_energy.run_h[0] == 39  # Three of the sixteen periods are off.
    assert result.pump_energy.starts[0] == 3

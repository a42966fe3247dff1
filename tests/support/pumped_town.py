"""A town with a pump and a tank, as an EPANET file."""

from pathlib import Path

TOWN = """
[JUNCTIONS]
A 10 0
B 12 14 use
C 8 9 use
D 5 4 use
[RESERVOIRS]
R 15
[TANKS]
T 50 2 0.5 5 14 0 {tank}
[PIPES]
P1 A B 600 200 120
P2 B T 400 200 120
P3 B C 500 150 120
P4 A C 900 150 120
{more}
[PUMPS]
PU R A HEAD lift {pump}
[CURVES]
lift 40 48
shape 0 0
shape 2 150
shape 3 400
shape 6 900
eff 10 50
eff 40 80
eff 70 60
[PATTERNS]
use 0.5 0.6 1.4 1.2 0.9 1.6 0.8
speed 1 0.9 0 1.1 1
price 1 1 2 3
[TIMES]
DURATION 48
PATTERN TIMESTEP 3
START CLOCKTIME 5 AM
[OPTIONS]
UNITS LPS
{extra}
"""
PLAIN = "P5 C D 300 100 120"


def town(folder, tank="", pump="", more=PLAIN, extra=""):
    path = Path(folder) / "town.inp"
    path.write_text(TOWN.format(tank=tank, pump=pump, more=more, extra=extra))
    return path


FLOATS = "[CONTROLS]\nLINK PU CLOSED IF NODE T ABOVE 4.5\nLINK PU OPEN IF NODE T BELOW 1.5"

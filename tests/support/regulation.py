"""The national limits, typed again from the regulation so that a slip in `resources/` cannot hide itself."""

from dataclasses import dataclass
from math import inf, sqrt

COVER_M = 1.0
MAX_STATIC_M = 80
MAX_VELOCITY_MS = 2.0
MAX_TRANSMISSION_MS = 3.0
HYDRANT_REACH_M = 75
FIRES_APART_M = 300
METRES_PER_BAR = 10.197
G = 9.81

HAZEN_WILLIAMS = {"PE100": 150, "Cast iron": 95, "Asbestos cement": 141}
PE_SIZES_MM = (50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400)
PE_WALLS_MM = {
    10: (3.0, 3.8, 4.5, 5.4, 6.6, 7.4, 8.3, 9.5, 10.7, 11.9, 13.4, 14.8, 16.6, 18.7, 21.1, 23.7),
    16: (4.6, 5.8, 6.8, 8.2, 10.0, 11.4, 12.7, 14.6, 16.4, 18.2, 20.5, 22.7, 25.4, 28.6, 32.2, 36.3),
}

# Tables 1.4 and 1.7. A pair is for up to two storeys, and for three and more.
# Population up to, L/person/day, hour factor, fires, L/s a fire, fire m³, secondary mm, main mm.
_TABLE = (
    (5_000, 100, 1.75, 1, (5, 10), (36, 72), (65, 80), (80, 100)),
    (10_000, 100, 1.68, 2, (5, 10), (72, 144), (65, 80), (100, 125)),
    (25_000, 100, 1.61, 2, (10, 15), (144, 216), (80, 100), (125, 150)),
    (50_000, 100, 1.54, 2, (15, 20), (216, 288), (100, 125), (150, 150)),
    (100_000, 120, 1.47, 2, (15, 20), (324, 432), (125, 125), (150, 150)),
    (inf, 140, 1.40, 2, (15, 25), (540, 900), (125, 125), (150, 200)),
)


@dataclass(frozen=True)
class Limits:
    min_pressure_m: float
    day_ls: float
    peak_ls: float
    storage_m3: float
    """For balancing and emergencies."""
    fires: int
    fire_ls: float
    fire_m3: float
    secondary_mm: float
    main_mm: float

    @property
    def tank_m3(self):
        return self.storage_m3 + self.fire_m3


def limits(population, storeys):
    _, litres, hour_factor, fires, *pairs = next(row for row in _TABLE if population <= row[0])
    average_m3 = litres * population / 1000
    day_ls = 1.5 * average_m3 / 86.4
    return Limits(
        20 if population <= 50_000 else 30,
        day_ls,
        day_ls * hour_factor,
        average_m3 * (1 / 3 + 0.1),
        fires,
        *(pair[storeys > 2] for pair in pairs),
    )


def bore_mm(material, dn_mm, pn_bar):
    if material != "PE100":
        return dn_mm
    if pn_bar in PE_WALLS_MM and dn_mm in PE_SIZES_MM:
        return dn_mm - 2 * PE_WALLS_MM[pn_bar][PE_SIZES_MM.index(dn_mm)]
    sdr = {10: 17, 16: 11, 20: 9, 25: 7.4}[pn_bar]
    return dn_mm - 2 * max(dn_mm / sdr, 2.0)  # No wall is thinner than 2 mm.


def pe_wave_speed_ms(dn_mm, inner_mm):
    """The faster of the regulation's wave (§1.3.2.5.4) and Korteweg's, with moduli of 2.1 and 1.0 GPa."""
    slenderness = inner_mm / ((dn_mm - inner_mm) / 2)
    return max(9900 / sqrt(48 + 377 * slenderness), sqrt(2.1e9 / 1000 / (1 + 2.1 * slenderness)))

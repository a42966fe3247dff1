"""The intensity-duration-frequency table."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, SebekeError, listed
from ..base.messages import translatable as _
from ..tables.files import RESOURCES, read_csv
from ..tables.outcome import Log
from ..tables.reading import ReadOptions, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table

_LSHA_IN_MMH = 10_000 / 3600
_EXAMPLE_YEARS = 5.0

# Aliases are also tried cut to ten characters, so these are spelled to keep their unit even then.
INTENSITY = Schema(
    "intensity",
    [
        Field(
            "time_min",
            _("Duration (min)"),
            low=0.1,
            high=20_000,
            aliases="duration_min dur_min minutes sure_dk sure_dak sure_dakika dakika",
            lookalikes="duration sure time",
            units={"min": 1, "dk": 1, "dak": 1, "h": 60, "sa": 60, "saat": 60},
        ),
        Field(
            "rain_lsha",
            _("Intensity (L/s/ha)"),
            low=1e-6,
            high=5000,
            aliases="intensitylsha i_lsha siddet_lsha siddetltsnha",
            lookalikes="intensity siddet",
        ),
        Field(
            "rain_mmh",
            _("Intensity (mm/h)"),
            low=1e-6,
            high=1800,
            aliases="intensitymmh i_mmh siddet_mmh siddetmmsa siddetmmsaat",
        ),
        Field(
            "return_yr",
            _("Return period (years)"),
            low=0.01,
            high=10_000,
            aliases="return_period return_period_years return_years tekerrur tekerrur_yil tekerrur_suresi",
            units={"yıl": 1, "yil": 1, "years": 1, "yr": 1},
        ),
    ],
)


@dataclass
class Rain:
    minutes: Floats
    lsha: Floats
    years: float
    """NaN if the table does not say."""
    is_example: bool

    def intensity(self, minutes: Floats) -> Floats:
        """Linear between the rows, which errs high; beyond them, that of the nearest."""
        return np.asarray(np.interp(minutes, self.minutes, self.lsha))

    def is_outside(self, minutes: Floats) -> Bools:
        return np.asarray((minutes < self.minutes[0] - 1e-9) | (minutes > self.minutes[-1] + 1e-9))


def read_rain(table: Table | None, years: float | None, log: Log, options: ReadOptions | None = None) -> Rain:
    """One return period's curve. Without a table, the example's, which no design may rest on."""
    example = read_csv(RESOURCES / "sewer" / "example_intensity.csv", INTENSITY)
    if table is None:
        table, years, options = example, years or _EXAMPLE_YEARS, None
    rows = read_features(table, INTENSITY, log, options)
    log.stop_on_problems()

    def refusal(reason: Message) -> SebekeError:
        return SebekeError(Message("BAD_INTENSITY", "{file}: {reason}", file=table.name, reason=reason))

    minutes = rows["time_min"]
    lsha = np.where(rows.has("rain_lsha"), rows["rain_lsha"], rows["rain_mmh"] * _LSHA_IN_MMH)
    used = ~np.isnan(minutes) | ~np.isnan(lsha)
    lacking = used & (np.isnan(minutes + lsha) | (rows.has("return_yr").any() & ~rows.has("return_yr")))
    if lacking.any() or not used.any():
        raise refusal(
            Message(
                "BAD_INTENSITY",
                "each row needs time_min and either rain_lsha (L/s/ha) or rain_mmh (mm/h), and return_yr if "
                "any has it. See {rows:row|rows} {rows}. If each return period has a column, name one in "
                "the field mapping, as in rain_mmh=T10.",
                rows=listed(np.flatnonzero(lacking) + 1) or "1",
            )
        )
    periods = np.unique(rows["return_yr"][used & rows.has("return_yr")])
    if len(periods) == 1 and years is None:
        years = float(periods[0])
    if len(periods):
        if years not in periods.tolist():
            raise refusal(
                Message(
                    "BAD_INTENSITY",
                    "enter one of its return periods (years): {periods}.",
                    periods=listed((f"{period:g}" for period in periods), 20),
                )
            )
        used &= rows["return_yr"] == years
    minutes, lsha = np.unique(np.stack([minutes[used], lsha[used]]), axis=1)
    wrong = np.flatnonzero((np.diff(minutes) == 0) | (np.diff(lsha) > 0))
    if len(wrong):
        raise refusal(
            Message(
                "BAD_INTENSITY",
                "at {minutes:g} min the intensity is given twice, or rises. It must fall as the duration "
                "grows; convert depths of rain (mm) to intensities.",
                minutes=minutes[wrong[0] + 1],
            )
        )
    ours = read_features(example, INTENSITY, Log())
    is_example = np.array_equal(ours["rain_lsha"][ours["return_yr"] == years], lsha)
    return Rain(minutes, lsha, np.nan if years is None else years, is_example)

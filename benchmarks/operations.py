"""Calibration against measurements that EPANET made from a known roughness."""

from __future__ import annotations

import time
from dataclasses import dataclass
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from epanet import toolkit as en

from ..api import Result, calibrate
from .measure import against, epanet, heading, row
from .towns import street_grid

TRUE_C = {
    ("Cast iron", 1965): 72.0,
    ("Asbestos cement", 1982): 118.0,
    ("PVC", 1996): 131.0,
    ("PE100", 2004): 138.0,
    ("PE100", 2018): 147.0,
}
PATTERN = [
    0.4,
    0.35,
    0.3,
    0.3,
    0.4,
    0.6,
    1.2,
    1.6,
    1.5,
    1.2,
    1,
    1.1,
    1.4,
    1.3,
    1.1,
    1,
    1.1,
    1.3,
    1.6,
    1.5,
    1.3,
    1.1,
    0.8,
    0.55,
]
_TOWN_LS = 32.0
_NOISE_M, _NOISE_SHARE = 0.1, 0.01


@dataclass
class Survey:
    """A street grid of five kinds of pipe, with pressure gauges and flow meters at random places."""

    pipes: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    true_c: np.ndarray
    gauges: list[str]
    meters: list[str]

    @classmethod
    def of(cls, size: int, seed: int = 0, gauges: int | None = None) -> Survey:
        rng = np.random.default_rng(seed)
        pipes, nodes = street_grid(size, seed)
        kinds = rng.integers(len(TRUE_C), size=len(pipes))
        pipes["material"], pipes["year"] = zip(*(list(TRUE_C)[kind] for kind in kinds), strict=True)
        pipes["inner_mm"] = pipes.pop("dn_mm") * 0.88
        places = shapely.STRtree(nodes.geometry.values)
        for name, end in (("from_node", 0), ("to_node", -1)):
            pipes[name] = nodes["id"].to_numpy()[
                places.nearest(shapely.get_point(pipes.geometry.values, end))
            ]
        nodes["demand_ls"] *= _TOWN_LS / nodes["demand_ls"].sum()
        junctions = nodes["id"][nodes["kind"] == "junction"]
        count = gauges or (12 if size < 500 else 30)
        chosen = rng.choice(junctions, count, replace=False).tolist()
        meters = [
            *nodes["id"][nodes["kind"] == "reservoir"],
            *rng.choice(pipes["id"], count // 6, replace=False),
        ]
        return cls(pipes, nodes, np.array(list(TRUE_C.values()))[kinds], chosen, meters)

    @property
    def model(self) -> pd.DataFrame:
        rows = [("pattern", "day", " ".join(map(str, PATTERN))), ("option", "pattern", "day")]
        return pd.DataFrame(rows, columns=["section", "name", "value"])

    def measure(
        self, folder: Path, hours: int, noise: int | None = None, leak: tuple[str, float] | None = None
    ) -> pd.DataFrame:
        """EPANET's readings for each hour or, with no hours, at the mean demand. `noise` is its seed.

        A leak is an emitter that gives this many L/s at 50 m.
        """
        nodes, path = self.nodes.itertuples, folder / "true.inp"
        lines = [
            "[JUNCTIONS]",
            *(
                f"{n.id} {n.elev_m} {n.demand_ls} {'day' if hours else ''}"
                for n in nodes()
                if n.kind == "junction"
            ),
            "[RESERVOIRS]",
            *(f"{n.id} {n.level_m}" for n in nodes() if n.kind == "reservoir"),
            "[PIPES]",
            *(
                f"{p.id} {p.from_node} {p.to_node} {p.geometry.length} {p.inner_mm} {c}"
                for p, c in zip(self.pipes.itertuples(), self.true_c, strict=True)
            ),
            f"[PATTERNS]\nday {' '.join(map(str, PATTERN))}",
            f"[EMITTERS]\n{leak[0]} {leak[1] / 50**0.5}" if leak else "",
            f"[TIMES]\nDURATION {hours}\n[OPTIONS]\nUNITS LPS\nACCURACY 0.00001\n[END]",
        ]
        path.write_text("\n".join(lines))
        rows: list[tuple[str, int, float, float]] = []
        with epanet(path) as project:
            for hour in range(max(hours, 1)):
                if hour:
                    en.nextH(project)
                    en.runH(project)
                rows += [
                    (
                        name,
                        hour,
                        en.getnodevalue(project, en.getnodeindex(project, name), en.PRESSURE),
                        np.nan,
                    )
                    for name in self.gauges
                ]
                for name in self.meters:
                    if name.startswith("N"):
                        flow = -en.getnodevalue(project, en.getnodeindex(project, name), en.DEMAND)
                    else:
                        flow = en.getlinkvalue(project, en.getlinkindex(project, name), en.FLOW)
                    rows.append((name, hour, np.nan, flow))
        readings = pd.DataFrame(rows, columns=["id", "hour", "pressure_m", "flow_ls"])
        if noise is not None:
            rng = np.random.default_rng(noise)
            readings["pressure_m"] += rng.normal(0, _NOISE_M, len(readings))
            readings["flow_ls"] *= 1 + rng.normal(0, _NOISE_SHARE, len(readings))
        return readings if hours else readings.drop(columns="hour")

    def calibrated(self, readings: pd.DataFrame) -> Result:
        return calibrate(self.pipes, self.nodes, readings, model=self.model if "hour" in readings else None)

    def truth(self, result: Result) -> np.ndarray:
        """The true C of each row of the result's groups."""
        by_group = dict(zip(result.pipes["cal_group"], self.true_c, strict=True))
        return result.groups["group"].map(by_group).to_numpy()


def calibration(folder: Path, seeds: int = 5) -> None:
    heading(
        f"Calibration to EPANET's readings, {seeds} networks a row; noise is {_NOISE_M} m and "
        f"{_NOISE_SHARE:.0%}",
        "Pipes",
        "Readings",
        "Noise",
        "Groups fitted",
        "Largest error of C",
        "Mean error of C",
        "Truth within the range",
        "False leaks",
        "Slowest, s",
    )
    for size in (100, 1000):
        for hours, noisy in ((0, False), (0, True), (24, False), (24, True)):
            errors, covered, times, alarms = [], [], [], 0
            for seed in range(seeds):
                survey = Survey.of(size, seed)
                readings = survey.measure(folder, hours, seed if noisy else None)
                began = time.perf_counter()
                result = survey.calibrated(readings)
                times.append(time.perf_counter() - began)
                groups, truth = result.groups, survey.truth(result)
                fitted = groups["state"] != "undetermined"
                errors += (groups["after"] - truth)[fitted].abs().tolist()
                covered += ((groups["low"] <= truth) & (truth <= groups["high"]))[fitted].tolist()
                alarms += result.nodes["leak_rank"].notna().any()
            row(
                size,
                "24 hours" if hours else "steady",
                "yes" if noisy else "no",
                f"{len(errors)} of {seeds * len(TRUE_C)}",
                against(max(errors), None if noisy else 3),
                f"{np.mean(errors):.2f}",
                f"{np.mean(covered):.0%}",
                alarms,
                against(max(times), 30 if size == 1000 else None, 1),
            )


def leaks(folder: Path, seeds: int = 20) -> None:
    heading(
        f"A leak of 2 L/s at a random node, with the roughness unknown; {seeds} networks a row",
        "Pipes",
        "Readings",
        "Noise",
        "Noticed",
        "In the top 5%",
        "In the top 5%, ties counted against it",
        "Median place, %",
        "Slowest, s",
    )
    for size in (100, 1000):
        for hours, noisy in ((0, False), (24, True)):
            first, last, times = [], [], []
            for seed in range(seeds):
                survey = Survey.of(size, seed)
                junctions = survey.nodes["id"][survey.nodes["kind"] == "junction"]
                node = str(np.random.default_rng(1000 + seed).choice(junctions))
                readings = survey.measure(folder, hours, seed if noisy else None, (node, 2.0))
                began = time.perf_counter()
                found = survey.calibrated(readings).nodes.set_index("id").loc[node]
                times.append(time.perf_counter() - began)
                first.append(100 * found["leak_rank"] / len(junctions))
                last.append(found["leak_top"])
            row(
                size,
                "24 hours" if hours else "steady",
                "yes" if noisy else "no",
                int(np.isfinite(first).sum()),
                int((np.array(first) <= 5).sum()),
                int((np.array(last) <= 5).sum()),
                f"{np.median(np.nan_to_num(last, nan=100)):.1f}",
                against(max(times), 30 if size == 1000 else None, 1),
            )


PARTS = {"calibration": calibration, "leaks": leaks}

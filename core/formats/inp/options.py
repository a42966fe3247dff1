"""The [OPTIONS] and [TIMES] sections."""

from __future__ import annotations

from ...base.text import compact, lower
from ...base.units import FOOT
from ...hydraulics.controls import read_time
from ...hydraulics.headloss import WATER_VISCOSITY
from ...network.model import TIMES, Model, checked_option
from .sections import Line, Sections
from .units import FLOW_UNITS, PRESSURE_UNITS, Units

# EPANET knows a keyword by its first letters. Each entry: those of its words, and our name.
_OPTIONS = (
    (("UNIT",), "flow_units"),
    (("HEADL",), "headloss"),
    (("PRES", "EXP"), "pressure_exponent"),
    (("PRES",), "pressure_units"),
    (("SPEC", ""), "specific_gravity"),
    (("VISC",), "viscosity"),
    (("PATT",), "pattern"),
    (("DEMA", "MODEL"), "demand_model"),
    (("DEMA", ""), "demand_multiplier"),
    (("EMIT", "BACK"), "backflow_allowed"),
    (("EMIT", ""), "emitter_exponent"),
    (("BACK", ""), "backflow_allowed"),
    (("MINI", ""), "minimum_pressure"),
    (("REQ", ""), "required_pressure"),
)
_CARRIED_OPTIONS = (
    "HYDR",
    "QUAL",
    "DIFF",
    "TRIAL",
    "ACCU",
    "UNBA",
    "TOLE",
    "MAP",
    "CHECK",
    "MAXCHECK",
    "DAMP",
    "HEADERR",
    "FLOWCH",
    "SEGM",
    "VERI",
    "HTOL",
    "QTOL",
    "RQTOL",
)
_PRESSURES = ("minimum_pressure", "required_pressure")
_LARGEST_ABSOLUTE_VISCOSITY = 1e-3


def _keyword(line: Line, index: int) -> str:
    return lower(line.word(index)).upper()


def read_options(sections: Sections, model: Model) -> tuple[Units, list[Line]]:
    """Fill in the model's options and times; return the file's units and the option lines to carry along."""
    options = {"flow_units": "GPM", "headloss": "H-W", "pattern": "1"}
    carried = []

    def read(line: Line) -> None:
        for starts, name in _OPTIONS:
            if all(_keyword(line, i).startswith(start) for i, start in enumerate(starts)):
                if len(line.words) > len(starts):
                    options[name] = _option_value(name, line.words[len(starts)])
                return
        if not _keyword(line, 0).startswith(_CARRIED_OPTIONS):
            raise ValueError(line.text)
        carried.append(line)

    sections.each("OPTIONS", read)
    model.options = options
    units = units_of(model, options["flow_units"])
    if options.get("demand_model") == "PDA":
        options.setdefault("required_pressure", compact(model.number("minimum_pressure") + 0.1))
    for name in set(_PRESSURES) & set(options):
        options[name] = compact(model.number(name) * units.factors["pressure"])
    if model.number("viscosity") <= _LARGEST_ABSOLUTE_VISCOSITY:
        options["viscosity"] = compact(
            model.number("viscosity") * (FOOT**2 if units.is_us else 1) / WATER_VISCOSITY
        )
    sections.each("TIMES", lambda line: _read_time_line(line, model))
    return units, carried


def _option_value(name: str, word: str) -> str:
    known = {"flow_units": FLOW_UNITS, "pressure_units": PRESSURE_UNITS}.get(name)
    if known is None:
        return checked_option(name, word)
    word = "LPS" if word.upper() == "SI" else word.upper()
    if word not in known:
        raise ValueError(word)
    return word


def units_of(model: Model, flow_units: str) -> Units:
    pressure = (
        model.options.get("pressure_units", "") if flow_units == model.options.get("flow_units") else ""
    )
    exponent = min(model.number("emitter_exponent"), 100)
    return Units(
        flow_units, pressure if pressure in PRESSURE_UNITS else "", model.number("specific_gravity"), exponent
    )


def _read_time_line(line: Line, model: Model) -> None:
    if _keyword(line, 0).startswith(("STAT", "MINI")):
        model.carried.setdefault("TIMES", []).append(line.text)
        return
    for name in TIMES:
        parts = name.upper().split("_")
        if all(_keyword(line, i).startswith(part[:4]) for i, part in enumerate(parts)):
            model.times[name] = read_time(line.words[len(parts) :])
            return
    raise ValueError(line.text)


def option_lines(model: Model, units: Units, headloss: str, default_pattern: str) -> list[str]:
    values = model.options | {
        "flow_units": units.flow_units,
        "headloss": headloss,
        "pattern": default_pattern,
    }
    values.pop("pressure_units", None)
    if units.pressure_units:
        values["pressure_units"] = units.pressure_units
    for name in set(_PRESSURES) & set(values):
        values[name] = compact(model.number(name) / units.factors["pressure"])
    keywords = {"flow_units": "UNITS", "pressure_units": "PRESSURE"}
    first = {name: values.pop(name) for name in ("flow_units", "headloss")}
    return [
        f"{keywords.get(name, name.upper().replace('_', ' '))} {value}"
        for name, value in (first | values).items()
    ]


def time_lines(model: Model) -> list[str]:
    return [
        f"{name.upper().replace('_', ' ')} {seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        for name, seconds in model.times.items()
    ]

"""A job: plain data and one function, from which its algorithm, API function and reference are made."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..base.messages import Message
from ..base.messages import translatable as _
from ..tables.outcome import Log, Outcome
from .arguments import Arguments, ignored
from .parameters import OutputFile, Parameter, Shape

GROUPS = {
    "design": _("Design"),
    "prepare": _("Prepare data"),
    "check": _("Calculate and check"),
    "plan": _("Plan the supply"),
    "roads": _("Roads and fittings"),
    "sewer": _("Sewers"),
    "operate": _("Operate"),
    "deliver": _("Deliver"),
    "exchange": _("Import and export"),
}
"""The toolbox's groups. Each is a package here, with one file a job."""


@dataclass(frozen=True)
class Sink:
    """The outcome's table `name` goes to the output `OUTPUT_<NAME>`."""

    name: str
    label: str
    shape: Shape = "table"
    style: str = ""
    required: bool = False
    by_default: bool = True

    @property
    def key(self) -> str:
        return f"OUTPUT_{self.name.upper()}"


@dataclass(frozen=True)
class Value:
    """The outcome's value of this name in lower case."""

    name: str
    label: str
    kind: type[float | bool | str] = float
    is_layer: bool = False
    """Processing gives the layer's id or source, and the API a table."""


def numbers(labels: dict[str, str]) -> list[Value]:
    return [Value(name, label) for name, label in labels.items()]


@dataclass(frozen=True, kw_only=True)
class Job:
    name: str
    """The API function's."""
    title: str
    group: str
    help: str
    parameters: Sequence[Parameter]
    """In the dialog's order."""
    positional: Sequence[str] = ()
    """The parameters that the API takes by position, in that order."""
    unused: Sequence[str] = ()
    """Shared parameters that scripts may give, but that change nothing here, and so get a warning."""
    outputs: Sequence[Sink | Value] = ()
    run: Callable[[Arguments, Log], Outcome] | None
    """None where only QGIS can do the job. Its algorithm then supplies this, and the API lacks it."""
    is_one_pass: bool = False
    """One pass over the data leaves little garbage, so the collector can wait until the tables are freed."""

    @property
    def id(self) -> str:
        """The algorithm's."""
        return self.name.replace("_", "")

    @cached_property
    def declared(self) -> dict[str, Parameter]:
        found: dict[str, Parameter] = {}
        for item in sorted(self.parameters, key=lambda item: item.placement == "hidden"):
            if item.name in found and item.placement != "hidden":
                raise ValueError(f"{self.name} declares {item.name} twice")
            found.setdefault(item.name, item)
        return found

    def unused_warnings(self, given: Arguments) -> list[Message]:
        names = [given.door.name_of(self.declared[name]) for name in self.unused if given.differs(name)]
        return [ignored(self.name, name) for name in names]

    @property
    def processing_parameters(self) -> list[Parameter]:
        return [item for item in self.declared.values() if item.only_in != "api"]

    @property
    def api_parameters(self) -> list[Parameter]:
        """The positional ones first."""
        rest = [
            item
            for item in self.declared.values()
            if item.name not in self.positional
            and item.only_in != "processing"
            and not isinstance(item, OutputFile)
        ]
        return [*(self.declared[name] for name in self.positional), *rest]

    @property
    def sinks(self) -> list[Sink]:
        return [item for item in self.outputs if isinstance(item, Sink)]

    @property
    def values(self) -> list[Value]:
        return [item for item in self.outputs if isinstance(item, Value)]

    @property
    def files(self) -> list[OutputFile]:
        return [item for item in self.declared.values() if isinstance(item, OutputFile)]

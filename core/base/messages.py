"""Messages and errors: a code, an English template and values, translated where they are shown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from string import Formatter
from typing import Any

Translate = Callable[[str], str]

_MAX_PROBLEMS_SHOWN = 30


def translatable(text: str) -> str:
    """Mark a literal for the translation files; it is translated when shown."""
    return text


class InputName(str):
    """A message's value that names an input, which each caller may know by another name."""


class Message:
    """Something to tell the user. Values may be messages themselves."""

    __slots__ = ("code", "template", "values")

    def __init__(self, code: str, template: str, /, **values: object) -> None:
        self.code = code
        self.template = template
        self.values = values

    def render(self, translate: Translate = str) -> str:
        return MessageFormatter(translate).format_field(self, "")

    def renamed(self, names: Mapping[str, str]) -> Message:
        """With each `InputName` that is among `names` replaced."""
        values = dict(self.values)
        for key, value in values.items():
            if isinstance(value, Message):
                values[key] = value.renamed(names)
            elif isinstance(value, InputName):
                values[key] = InputName(names.get(value, value))
        return Message(self.code, self.template, **values)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"{self.code}: {self.render()}"


class MessageFormatter(Formatter):
    """Fills templates as `str.format` does, and chooses between a singular and a plural.

    In "{count} {count:pipe is|pipes are} closed" the first form is for a value that was printed as "1", or
    for text that names one thing (see `listed`). A translation leaves out the choices that it does not need.
    """

    def __init__(self, translate: Translate = str) -> None:
        self.translate = translate

    def fill(self, template: str, values: Mapping[str, object]) -> str:
        parts, printed = [], dict[str, str]()
        for literal, name, spec, conversion in self.parse(template):
            parts.append(literal)
            if name is None or spec is None:
                continue
            value = self.convert_field(values[name], conversion)
            if "|" in spec:
                singular, plural = spec.split("|")
                is_one = ", " not in value if isinstance(value, str) else _is_one(value, printed.get(name))
                parts.append(singular if is_one else plural)
            else:
                printed[name] = self.format_field(value, spec.format_map(values))
                parts.append(printed[name])
        return "".join(parts)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            return self.fill(self.translate(value.template), value.values)
        return format(value, format_spec)


def _is_one(number: object, printed: str | None) -> bool:
    """What was printed decides: 1.2 days, rounded, is "1 day"."""
    return number == 1 if printed is None else printed == "1"


def format_text(template: str, /, **values: object) -> str:
    """`str.format` with singulars, for a template that is already translated."""
    return MessageFormatter().fill(template, values)


def phrase(template: str) -> Message:
    """Wrap text that was marked with `translatable`, to use it as a message's value."""
    return Message("PHRASE", template)


def listed(names: Iterable[object], most: int = 8) -> str:
    """Join the first few names with commas."""
    items = [str(name) for name in names]
    return ", ".join(items[:most]) + (f", … (+{len(items) - most})" if len(items) > most else "")


class SebekeError(Exception):
    """A job cannot give a result. Holds every reason found, not just the first."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages: Sequence[Message] = messages

    @property
    def codes(self) -> list[str]:
        return [message.code for message in self.messages]

    def render(self, translate: Translate = str) -> str:
        shown = list(self.messages[:_MAX_PROBLEMS_SHOWN])
        if len(self.messages) > len(shown):
            rest = len(self.messages) - len(shown)
            shown.append(Message("MORE", "… and {count} more {count:problem|problems}.", count=rest))
        return "\n".join(message.render(translate) for message in shown)

    def __str__(self) -> str:
        return self.render()


@contextmanager
def inputs_named(names: Mapping[str, str]) -> Iterator[None]:
    """An error raised within calls the inputs by these names."""
    try:
        yield
    except SebekeError as error:
        error.messages = error.args = tuple(message.renamed(names) for message in error.messages)
        raise


class Cancelled(SebekeError):
    """The user stopped the job."""

    def __init__(self) -> None:
        super().__init__(Message("CANCELLED", "Cancelled. Nothing was written."))

"""Messages and errors: a code, an English template and values, translated where they are shown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

Translate = Callable[[str], str]

_MOST_PROBLEMS_SHOWN = 30


def translatable(text: str) -> str:
    """Mark a literal for the translation files; it is translated when shown."""
    return text


class Message:
    """Something to tell the user. Values may be messages themselves."""

    __slots__ = ("code", "template", "values")

    def __init__(self, code: str, template: str, /, **values: object) -> None:
        self.code = code
        self.template = template
        self.values = values

    def render(self, translate: Translate = str) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"{self.code}: {self.render()}"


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
        shown = list(self.messages[:_MOST_PROBLEMS_SHOWN])
        if len(self.messages) > len(shown):
            rest = len(self.messages) - len(shown)
            shown.append(Message("MORE", "… and {count} more problems.", count=rest))
        return "\n".join(message.render(translate) for message in shown)

    def __str__(self) -> str:
        return self.render()


class Cancelled(SebekeError):
    """The user stopped the job."""

    def __init__(self) -> None:
        super().__init__(Message("CANCELLED", "Cancelled. Nothing was written."))

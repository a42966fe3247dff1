"""Stand-ins for ids that EPANET cannot take, recorded in comments so that an import restores them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from urllib.parse import quote, unquote

_LONGEST_BYTES = 31
_MARK = ";sebeke:id"
_CHUNK = 180
_ALLOWED = re.compile(r'[^\s;"\[\x00-\x1f\x7f][^\s;"\x00-\x1f\x7f]*')


class IdMap:
    def __init__(self) -> None:
        self._names: dict[tuple[str, str], str] = {}

    def __call__(self, kind: str, name: str) -> str:
        return self._names.get((kind, name), name)

    def __len__(self) -> int:
        return len(self._names)

    def admit(self, kind: str, names: Iterable[str]) -> None:
        names = list(names)
        taken, number = set(names), 0
        for name in names:
            if not _ALLOWED.fullmatch(name) or len(name.encode(errors="replace")) > _LONGEST_BYTES:
                plain = (
                    unicodedata.normalize("NFKD", name.replace("ı", "i")).encode("ascii", "ignore").decode()
                )
                stem = re.sub(r"[^\w.-]+", "_", plain)[: _LONGEST_BYTES - 9]
                while f"{stem}~{(number := number + 1)}" in taken:
                    pass
                self._names[kind, name] = f"{stem}~{number}"

    def comments(self) -> list[str]:
        lines = []
        for (kind, name), stand_in in self._names.items():
            code = quote(name, safe="", errors="replace")
            lines += [
                f"{_MARK} {kind} {stand_in} {code[i : i + _CHUNK]}" for i in range(0, len(code), _CHUNK)
            ]
        return lines

    @classmethod
    def restoring(cls, text: str) -> IdMap:
        """The map from a file's stand-ins back to the user's ids."""
        codes: dict[tuple[str, str], str] = {}
        for kind, stand_in, code in re.findall(rf"^[ \t]*{_MARK} (\w+) (\S+) (\S+)", text, re.MULTILINE):
            codes[kind, stand_in] = codes.get((kind, stand_in), "") + code
        ids = cls()
        ids._names = {key: unquote(code) for key, code in codes.items()}
        return ids


def is_id_comment(line: str) -> bool:
    return line.startswith(_MARK)

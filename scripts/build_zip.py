"""Build the installable plugin."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from .strings import compile_translations

ROOT = Path(__file__).resolve().parent.parent
_CONTENTS = (
    "__init__.py",
    "api.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "_api",
    "core",
    "i18n",
    "plugin",
    "processing_provider",
    "resources",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    compile_translations()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"sebeke-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in _CONTENTS:
            for path in sorted([ROOT / name, *(ROOT / name).rglob("*")]):
                inner = path.relative_to(ROOT)
                if path.is_file() and not any(
                    part.startswith(".") or part == "__pycache__" for part in inner.parts
                ):
                    archive.write(path, Path("sebeke") / inner)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))

"""Run the README's Python example without QGIS, installed from a wheel and from the git repository.

Both are made from the last commit.
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_WITHOUT_QGIS = """import importlib.util, sys, sebeke
if importlib.util.find_spec("qgis") or not sebeke.__file__.startswith(sys.prefix):
    sys.exit("the environment is not clean")
"""


def readme_example() -> str:
    found = re.search(r"^```python\n(.*?)^```", (ROOT / "README.md").read_text(encoding="utf-8"), re.S | re.M)
    if found is None:
        sys.exit("README.md has no Python example.")
    return found[1]


def main(folder: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    python, repository = folder / "venv" / "bin" / "python", f"git+{ROOT.as_uri()}"

    def run(*command: str | Path) -> None:
        subprocess.run(command, cwd=folder, env=environment, check=True)

    run(sys.executable, "-m", "venv", folder / "venv")
    run(python, "-m", "pip", "wheel", "--quiet", "--no-deps", repository)
    for source in (next(folder.glob("sebeke-*.whl")), repository):
        run(python, "-m", "pip", "install", "--quiet", source)
        print(f"From {source}:", flush=True)
        run(python, "-c", _WITHOUT_QGIS + readme_example())
        run(python, "-m", "pip", "uninstall", "--quiet", "--yes", "sebeke")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))

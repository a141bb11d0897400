"""Sets up a private environment in .venv if need be, then runs a module in it.

python tools/run.py hullrules which examples/order_book.csv
python tools/run.py pytest
python tools/run.py --lowest pytest    (in .venv-lowest, with the lowest versions that pyproject.toml allows)
"""

import hashlib
import os
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def python_in(home: Path) -> Path:
    return home / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def lowest_versions() -> list[str]:
    """Each dependency of the product, pinned to its lower bound."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [re.sub(r">=([^,;]+)[^;]*", r"==\1", requirement) for requirement in project["dependencies"]]


def point_to_engine(home: Path) -> None:
    """Gives the editable install a relative path, which is ASCII whatever the folder is called.

    The install writes its .pth file as UTF-8. Python 3.11 reads it in the locale's encoding, and then cannot start or
    cannot find the package.
    """
    for pattern in ("Lib/site-packages", "lib/*/site-packages"):
        for link in home.glob(f"{pattern}/*hullrules*.pth"):
            link.write_text(os.path.relpath(ROOT / "engine", link.parent) + "\n", encoding="ascii")


def install(home: Path, extras: str, pins: list[str]) -> None:
    # The folder is part of the stamp because the environment's scripts point into it.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:16]
    stamp, python = home / f"installed-{wanted}{extras}", python_in(home)
    if python.exists() and (stamp.exists() or (not extras and any(home.glob(f"installed-{wanted}*")))):
        return
    print(f"Installing hullrules and what it needs into {home.name} ...", file=sys.stderr, flush=True)
    # An install that was cut short may have left an environment that cannot start.
    point_to_engine(home)
    venv.create(home, with_pip=True, symlinks=os.name != "nt")
    pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}", *pins], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; see the messages above.")
    point_to_engine(home)
    stamp.touch()


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("hullrules needs Python 3.11 or later.")
    lowest = arguments[:1] == ["--lowest"]
    if not (arguments := arguments[lowest:]):
        sys.exit(__doc__)
    home = ROOT / (".venv-lowest" if lowest else ".venv")
    install(home, "" if arguments[0] == "hullrules" else "[dev]", lowest_versions() if lowest else [])
    return subprocess.call([str(python_in(home)), "-m", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

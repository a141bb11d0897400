"""Sets up a private environment in .venv if need be, then runs a module in it.

python tools/run.py hullrules which examples/order_book.csv
python tools/run.py pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    # The folder is part of the stamp because the install points into it.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:16]
    stamp = HOME / f"installed-{wanted}{extras}"
    if PYTHON.exists() and (stamp.exists() or (not extras and any(HOME.glob(f"installed-{wanted}*")))):
        return
    print("Installing hullrules and what it needs into .venv ...", file=sys.stderr, flush=True)
    venv.create(HOME, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; see the messages above.")
    stamp.touch()


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("hullrules needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    install("" if arguments[0] == "hullrules" else "[dev]")
    return subprocess.call([str(PYTHON), "-m", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

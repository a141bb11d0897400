"""Times whole runs of the command."""

import compileall
import os
import random
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"


class Run(NamedTuple):
    seconds: float
    peak_mib: float


def timed(arguments: list[str | Path], cache: Path, engine: Path = ROOT / "engine") -> Run:
    """It needs a system with wait4, such as Linux."""
    start = time.perf_counter()
    environment = os.environ | {"HULLRULES_CACHE": str(cache), "PYTHONPATH": str(engine)}
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{arguments} ended with status {process.returncode}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024)


def quickest(runners: Sequence[Callable[[], Run]], turns: int) -> list[float]:
    """The least seconds of each. They run in turns, so that a busy moment does not fall on one of them alone."""
    rounds = [[run().seconds for run in runners] for _ in range(turns)]
    return [min(own) for own in zip(*rounds, strict=True)]


def engine_of(commit: str, folder: Path) -> Path:
    """Unpacks an earlier commit of this checkout, to run beside it."""
    archive = folder / f"{commit}.zip"
    subprocess.run(["git", "archive", "--output", archive, commit], cwd=ROOT, check=True)
    shutil.unpack_archive(archive, folder / commit)
    compileall.compile_dir(folder / commit / "engine", quiet=1)
    return folder / commit / "engine"


def write_register(
    path: Path, hulls: int, varied: bool, design: Path = EXAMPLES / "designs" / "handysize.yaml"
) -> Path:
    """Hulls of the example series' design, contracted from 2012 to 2029; if `varied`, each with its own speed."""
    draw = random.Random(29)
    lines = ["hull,contract_signed,design,speed"]
    for number in range(hulls):
        day = date(2012, 1, 1) + timedelta(draw.randrange(18 * 365))
        speed = f"{draw.uniform(12, 15):.6f}" if varied else ""
        lines.append(f"H{number},{day},{design},{speed}")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path

"""Times the workbench's answers as its page asks for them, from a server in a process of its own."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from tools.benchmark.processes import EXAMPLES, ROOT, write_register

import hullrules

SEMI_SPADE = "semi_spade_rudder.yaml"


@contextmanager
def server(folder: Path) -> Iterator[str]:
    """Serves a copy of the examples in the folder, and gives the address that it prints."""
    shutil.copytree(EXAMPLES, folder / "served")
    command = [sys.executable, "-m", "hullrules", "serve", "--port", "0", "--no-browser"]
    environment = os.environ | {"HULLRULES_CACHE": str(folder), "PYTHONPATH": str(ROOT / "engine")}
    with subprocess.Popen(command, cwd=folder / "served", env=environment, stdout=subprocess.PIPE, text=True) as own:
        try:
            yield own.stdout.readline().strip()
        finally:
            own.terminate()


def answered(address: str, subject: str, states: list[dict[str, Any]], clients: int = 1) -> list[tuple[float, bytes]]:
    """How long each answer took, and the answer."""
    parts = urlsplit(address)
    headers = {"Content-Type": "application/json", "X-Hullrules-Key": parts.query.removeprefix("key=")}

    def ask(state: dict[str, Any]) -> tuple[float, bytes]:
        start, connection = time.perf_counter(), HTTPConnection(parts.netloc, timeout=300)
        connection.request("POST", f"/workbench/{subject}", json.dumps(state), headers)
        reply = connection.getresponse()
        body = reply.read()
        connection.close()
        if reply.status != 200 or b'id=\\"refused\\"' in body:
            sys.exit(f"{subject}: {body[:2000]!r}")
        return time.perf_counter() - start, body

    with ThreadPoolExecutor(clients) as pool:
        return list(pool.map(ask, states))


def opening_seconds(address: str, folder: Path, hulls: int) -> float:
    """The first request of a fresh server: reading, and the editions and verdict of hulls that all differ."""
    served = folder / "served"
    write_register(served / "large.csv", hulls, varied=True, design=served / "designs" / "handysize.yaml")
    return answered(address, "book", [{"view": "book", "file": "large.csv"}])[0][0]


def edits_of_semi_spade(folder: Path) -> list[dict[str, Any]]:
    """Each of its figures in turn, 3 % higher. Those that are then refused are left out, being quick."""
    fleet = hullrules.load_fleet(folder / "served" / SEMI_SPADE)
    [vessel], states = fleet.vessels, []
    for prefix, inputs in {"": vessel.ship, **{f"{name}.": own for name, own in vessel.components.items()}}.items():
        for name, value in inputs.merged.items():
            if isinstance(value, float):
                edits = {vessel.hull: {prefix + name: f"{1.03 * value:.4f}"}}
                try:
                    hullrules.edit(fleet, edits)
                except hullrules.InputError:
                    continue
                state = {"view": "design", "file": SEMI_SPADE, "hull": vessel.hull, "version": fleet.version}
                states.append(state | {"edits": edits})
    return states

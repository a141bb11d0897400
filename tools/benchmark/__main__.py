import argparse
import platform
import tempfile
import timeit
from importlib.metadata import version
from pathlib import Path

import numpy as np
from tools.benchmark import chain
from tools.benchmark.processes import EXAMPLES, timed, write_register

DESIGNS = 100_000
# It takes one design at a time, so a tenth of them gives the same rate.
ZEN_DESIGNS = 10_000


def row(measure: str, figure: str, target: str = "", is_met: bool | None = None) -> None:
    print(f"| {measure} | {figure} | {target} | {({None: '', True: 'met', False: 'missed'})[is_met]} |", flush=True)


def sweeps() -> None:
    columns = chain.designs(DESIGNS)
    few = {name: column[:ZEN_DESIGNS] for name, column in columns.items()}
    runners = {
        "hullrules": (chain.with_hullrules(columns), DESIGNS, 1e-12),
        "NumPy": (chain.with_numpy(columns), DESIGNS, 0),
        "OpenFisca": (chain.with_openfisca(columns), DESIGNS, 1e-5),
        "zen-engine": (chain.with_zen(few), ZEN_DESIGNS, 1e-6),
    }
    expected, rates = runners["NumPy"][0](), {}
    for name, (run, count, tolerance) in runners.items():
        for check, (limit, passes) in run().items():
            np.testing.assert_allclose(limit, expected[check][0][:count], tolerance, err_msg=f"{name}: {check}")
            is_clear = abs(limit / chain.FITTED[check] - 1) > max(tolerance, 1e-8)
            np.testing.assert_array_equal(passes[is_clear], expected[check][1][:count][is_clear])
        rates[name] = min(timeit.repeat(run, number=1, repeat=30 if count == DESIGNS else 2)) / count * 1e6
    ours = rates.pop("hullrules")
    row("`sweep`, per design", f"{ours:.3f} µs")
    targets = {"NumPy": ("at most 2×", 2), "OpenFisca": ("at most 1×", 1), "zen-engine": ("at most 0.01×", 0.01)}
    for name, (target, most) in targets.items():
        row(f"against {name}, {rates[name]:.3f} µs", f"{ours / rates[name]:.2g}×", target, ours <= most * rates[name])


def starts(cache: Path) -> None:
    ship = EXAMPLES / "semi_spade_rudder.yaml"
    cold = timed(["-m", "hullrules", "check", ship], cache).seconds
    row("first `check`, compiling the book", f"{cold:.1f} s", "under 10 s", cold < 10)
    sympy = timed(["-c", "import sympy"], cache, 15).seconds
    for command in ("which", "check"):
        warm = timed(["-m", "hullrules", command, ship], cache, 15).seconds
        figure = f"{warm:.2f} s, {warm / sympy:.2f}×"
        row(f"warm `{command}`, against `import sympy`, {sympy:.2f} s", figure, "at most 1.5×", warm <= 1.5 * sympy)


def fleets(cache: Path) -> None:
    for varied, options in ((False, []), (False, ["--json"]), (True, []), (True, ["--json"])):
        command = ["-m", "hullrules", "recheck", "--amendment", "s10-rev8", *options]
        name = " ".join(["`recheck", *options]) + "`" + ", own speeds" * varied
        small = timed([*command, write_register(cache / "small.csv", 10_000, varied)], cache, 2).seconds
        row(f"{name}, 10,000 hulls", f"{small:.1f} s", "5 s", small <= 5)
        large, peak = timed([*command, write_register(cache / "large.csv", 100_000, varied)], cache)
        figure = f"{large:.0f} s, {large / small:.1f}×, {peak:.0f} MiB"
        row(f"{name}, 100,000 hulls", figure, "11×, 2 GiB", large <= 11 * small and peak <= 2048)


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--only", choices=("sweeps", "starts", "fleets"))
    only = parser.parse_args().only
    peers = ("numpy", "sympy", "openfisca-core", "zen-engine")
    print(f"Python {platform.python_version()}, {', '.join(f'{name} {version(name)}' for name in peers)}\n")
    print("| measure | result | target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        parts = {"sweeps": sweeps, "starts": lambda: starts(Path(folder)), "fleets": lambda: fleets(Path(folder))}
        for name, part in parts.items():
            if only in (None, name):
                part()


main()

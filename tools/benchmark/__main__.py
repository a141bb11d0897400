import argparse
import compileall
import platform
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from types import ModuleType

import numpy as np
from tools.benchmark import rudder_chain, short_chain, workbench
from tools.benchmark.processes import EXAMPLES, ROOT, engine_of, quickest, timed, write_register

# It takes one design at a time, so a few of them give the same rate.
ZEN_DESIGNS = 10_000
# The first release, against which a large recheck is timed.
RELEASE = "6eb976b"
# By chain and number of designs: each peer, and how many times its time a sweep may take.
TARGETS: dict[tuple[ModuleType, int], dict[str, float | None]] = {
    (rudder_chain, 100_000): {"NumPy": None, "OpenFisca": 1, "zen-engine": 0.01},
    (rudder_chain, 1_000_000): {"NumPy": 0.8, "OpenFisca": None},
    (short_chain, 100_000): {"NumPy": 2},
    (short_chain, 1_000_000): {"NumPy": 1.2},
}
# The function of a chain that runs each, and how closely its limits must agree with NumPy's.
RUNNERS = {
    "hullrules": ("with_hullrules", 1e-12),
    "NumPy": ("with_numpy", 0),
    "OpenFisca": ("with_openfisca", 1e-5),
    "zen-engine": ("with_zen", 1e-6),
}


def row(measure: str, figure: str, target: str = "", is_met: bool | None = None) -> None:
    print(f"| {measure} | {figure} | {target} | {({None: '', True: 'met', False: 'missed'})[is_met]} |", flush=True)


def sweeps() -> None:
    for (chain, count), peers in TARGETS.items():
        columns, runs, firsts = chain.designs(count), dict[str, tuple[Callable[[], object], int]](), {}
        expected = chain.with_numpy(columns)()
        for name in ("hullrules", *peers):
            size, (maker, tolerance) = ZEN_DESIGNS if name == "zen-engine" else count, RUNNERS[name]
            run = getattr(chain, maker)({title: column[:size] for title, column in columns.items()})
            runs[name], firsts[name] = (run, size), timeit.timeit(run, number=1)
            for check, (limit, passes) in run().items():
                np.testing.assert_allclose(limit, expected[check][0][:size], tolerance, err_msg=f"{name}: {check}")
                is_clear = ~(abs(limit / chain.FITTED[check] - 1) <= max(tolerance, 1e-8))
                np.testing.assert_array_equal(passes[is_clear], expected[check][1][:size][is_clear])
        # In turns, so that a busy moment does not fall on one of them alone.
        rates = dict.fromkeys(runs, np.inf)
        for turn in range(30):
            for name, (run, size) in runs.items():
                if size == count or turn < 2:
                    rates[name] = min(rates[name], timeit.timeit(run, number=1) / size * 1e9)
        ours, title = rates.pop("hullrules"), chain.__name__.rpartition(".")[2].replace("_", " ")
        row(
            f"`sweep`, {title}, {count:,} designs", f"{ours:.0f} ns each; first call {firsts['hullrules'] * 1e3:.0f} ms"
        )
        for name, most in peers.items():
            target = (f"at most {most}×", ours <= most * rates[name]) if most else ()
            row(f"against {name}, {rates[name]:,.0f} ns", f"{ours / rates[name]:.2g}×", *target)


def starts(cache: Path) -> None:
    ship = EXAMPLES / "semi_spade_rudder.yaml"
    cold = timed(["-m", "hullrules", "check", ship], cache).seconds
    row("first `check`, compiling the book", f"{cold:.1f} s", "under 10 s", cold < 10)
    commands = ("which", "check")
    programs = [["-c", "import sympy"], *(["-m", "hullrules", command, ship] for command in commands)]
    sympy, *warms = quickest([partial(timed, program, cache) for program in programs], 15)
    for command, warm in zip(commands, warms, strict=True):
        figure = f"{warm:.2f} s, {warm / sympy:.2f}×"
        row(f"warm `{command}`, against `import sympy`, {sympy:.2f} s", figure, "under 1×", warm < sympy)


def fleets(cache: Path) -> None:
    for varied, options in ((False, []), (False, ["--json"]), (True, []), (True, ["--json"])):
        command = ["-m", "hullrules", "recheck", "--amendment", "s10-rev8", *options]
        name = " ".join(["`recheck", *options]) + "`" + ", own speeds" * varied
        [small] = quickest([partial(timed, [*command, write_register(cache / "small.csv", 10_000, varied)], cache)], 3)
        row(f"{name}, 10,000 hulls", f"{small:.1f} s", "5 s", small <= 5)
        if varied and options:
            # It cannot read today's example, so both take its own.
            engine = engine_of(RELEASE, cache)
            design = engine.parent / "examples" / "designs" / "handysize.yaml"
            register = write_register(cache / "small.csv", 10_000, varied, design)
            then, now = quickest(
                [partial(timed, [*command, register], cache, one) for one in (engine, ROOT / "engine")], 6
            )
            figure = f"{now:.1f} s, {now / then:.2f}×"
            row(f"against commit {RELEASE}, {then:.1f} s", figure, "at most 0.5×", now <= then / 2)
        large, peak = timed([*command, write_register(cache / "large.csv", 100_000, varied)], cache)
        figure = f"{large:.0f} s, {large / small:.1f}×, {peak:.0f} MiB"
        row(f"{name}, 100,000 hulls", figure, "11×, 2 GiB", large <= 11 * small and peak <= 2048)


def rule_diffs(cache: Path) -> None:
    for last in ("2016", "2027"):
        seconds, peak = timed(["-m", "hullrules", "diff", "--from", "2012", "--to", last], cache)
        row(f"`diff` of the rules, 2012 to {last}", f"{seconds:.0f} s, {peak:.0f} MiB")


def served(folder: Path) -> None:
    with workbench.server(folder) as address:
        opening = workbench.opening_seconds(address, folder, 10_000)
        row("workbench, an order book of 10,000 hulls opens", f"{opening:.1f} s", "3 s", opening <= 3)
        states = workbench.edits_of_semi_spade(folder)
        alone = workbench.answered(address, "design", states)
        middle, high = np.percentile([seconds * 1e3 for seconds, _ in alone], [50, 95])
        figure = f"median {middle:.0f} ms, 95th percentile {high:.0f} ms"
        row(f"workbench, {len(states)} edits of the semi-spade", figure, "100 ms", high <= 100)
        for subject, what in (("form", "its form"), ("advice", "its remedies and required values")):
            times = [seconds * 1e3 for seconds, _ in workbench.answered(address, subject, states[::4])]
            row(f"then {what}", f"median {np.median(times):.0f} ms, at most {max(times):.0f} ms")
        together = workbench.answered(address, "design", states, clients=8)
        same = sum(one == other for (_, one), (_, other) in zip(alone, together, strict=True))
        row("the same edits by eight clients at once", f"{same} answers the same", "all", same == len(states))


def main() -> None:
    # The sweeps come last: a child process would count their memory in its own peak.
    parts = {"starts": starts, "fleets": fleets, "diffs": rule_diffs, "workbench": served, "sweeps": lambda _: sweeps()}
    parser = argparse.ArgumentParser()
    parser.add_argument("--only", choices=parts)
    only = parser.parse_args().only
    peers = ("numpy", "sympy", "openfisca-core", "zen-engine")
    print(f"Python {platform.python_version()}, {', '.join(f'{name} {version(name)}' for name in peers)}\n")
    print("| measure | result | target | |\n|---|---|---|---|")
    # As an installation would have it.
    compileall.compile_dir(ROOT / "engine", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        for name, part in parts.items():
            if only in (None, name):
                part(Path(folder))


main()

"""Clients that ask one rule book at once. As a script, it prints what each was answered."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from threading import Barrier

import numpy as np

import hullrules
from support import ROOT, SPADE, ship

ORDER_BOOK = ROOT / "examples" / "order_book.csv"
DAYS = ("2012-06-01", "2014-01-01", "2018-01-01", "2023-01-01", "2027-06-01")


def spades(book):
    """They are of several editions, and state figures in other units."""
    rudder = SPADE | {"plate_thickness": "1.2 cm", "stock_yield": "0.3 GPa"}
    vessels = [ship(day, {"rudder": rudder}, hull=day, speed="7.5 m/s") for day in DAYS]
    return hullrules.make_fleet(vessels, book)


def swept(book):
    # Enough rows for the sweep to start threads of its own.
    speeds = np.where(np.arange(40_000) % 7, np.linspace(8, 20, 40_000), np.nan)
    found = hullrules.sweep(spades(book), DAYS[2], {"speed": speeds}, only=["rudder.plate_thickness"])
    return found.checks["rudder"]["rudder.plate_thickness"].limit.tolist()


QUESTIONS = {
    "check": lambda book: hullrules.check(hullrules.load_fleet(ORDER_BOOK, book), ["S-2103", "P-0932"]),
    "explain": lambda book: hullrules.check(spades(book), explain="rudder.plate_thickness"),
    "which": lambda book: hullrules.which(hullrules.load_fleet(ORDER_BOOK, book)),
    "verdicts": lambda book: hullrules.verdicts(spades(book)),
    "readable_inputs": lambda book: hullrules.readable_inputs(spades(book), DAYS[2]),
    "recheck": lambda book: hullrules.recheck(spades(book), amendment="s10-rev8"),
    "solve": lambda book: hullrules.solve(spades(book), DAYS[4], "rudder.plate_thickness"),
    "sweep": swept,
    "diff_rules": lambda book: hullrules.diff_rules("2021-12-31", "2022-01-01", rules=book),
}


def answers(book, names):
    """A digest of the answer to each of these questions."""
    found = {}
    for name in names:
        answer = QUESTIONS[name](book)
        text = json.dumps(answer) if isinstance(answer, dict | list) else hullrules.to_json(answer)
        found[name] = sha256(text.encode()).hexdigest()
    return found


def answers_at_once(book, clients):
    """A thread for each list of questions."""
    start = Barrier(len(clients))

    def client(names):
        start.wait()
        return answers(book, names)

    with ThreadPoolExecutor(len(clients)) as pool:
        return list(pool.map(client, clients))


if __name__ == "__main__":
    sys.setswitchinterval(1e-4)
    print(json.dumps(answers_at_once(hullrules.load_rules(), json.loads(sys.argv[1]))))

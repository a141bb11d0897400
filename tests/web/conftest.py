"""A yard's folder, and the workbench on it."""

import csv
import shutil
from contextlib import contextmanager
from datetime import date

import pytest

from hullrules.web.app import create_app
from hullrules.web.workbench.folder import ServedFolder
from hullrules.web.workbench.routes import workbench
from office import Book, save
from serving import served
from support import ROOT

KEY = "the-key"
SERIES = """\
# The 2026 series. Keep the yard's numbers.
- hull: "0101"   # lead ship
  contract_signed: 2026-03-02
  design: designs/handysize.yaml

# A repeat order.
- hull: "0102"
  contract_signed: 2027-06-14  # signed in Imabari
  design: designs/handysize.yaml
"""


@pytest.fixture
def yard(tmp_path):
    """The examples, their order book as a workbook, and two sisters in a YAML file."""
    folder = shutil.copytree(ROOT / "examples", tmp_path / "yard")
    rows = csv.reader((folder / "order_book.csv").read_text("utf-8").splitlines())
    typed = [[date.fromisoformat(cell) if cell.startswith("20") else cell or None for cell in row] for row in rows]
    save(folder / "orders.xlsx", Book(typed))
    (folder / "series.yaml").write_text(SERIES, "utf-8")
    return folder


@contextmanager
def bench_on(folder, book, first_file="", **reading):
    """Gives a client that has the key."""
    with served(create_app(book, workbench(ServedFolder(folder, book, reading), KEY, first_file))) as client:
        client.headers["X-Hullrules-Key"] = KEY
        yield client


@pytest.fixture
def bench(yard, book):
    with bench_on(yard, book) as client:
        yield client

"""A made-up kind of component, laid over the book to test the engine apart from any real clause."""

import hullrules
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.folders import layers
from hullrules.rulebook.sources import read_sources
from hullrules.validation.validate import validate_layers
from support import fleet, ship, write

KINDS = """\
kind: toy
title: Toy
inputs:
  a: {description: a, unit: mm, at_least: 0, at_most: 100}
  b: {description: b, unit: mm, at_least: -100, at_most: 100}
  k: {description: k, at_least: 0.5, at_most: 1}
  size: {description: size, unit: mm, above: 0, at_most: 1000}
  own: {description: own figure, unit: mm}
  shape: {description: shape, choices: [round, square, flat]}
  fitted: {description: fitted, type: boolean}
"""
SHIP_FILES = ("inputs.yaml", "later_texts.yaml")
HEAD = "id: toy.{name}\ntitle: {name}\nclause: {{C: '1.10'}}\nprinted_in: [2016-rule-34-2]\n"


def rule(body, name="rule"):
    return HEAD.format(name=name) + body + ("" if "revisions:" in body else "\nrevisions: [{}]\n")


def layers_with(folder, body=None, **named):
    """The books, the amendments and the ship's inputs, with toy rules over them. It compiles in no time."""
    bodies = named if body is None else {"rule": body, **named}
    write(folder, {"kinds.yaml": KINDS} | {f"{name}.yaml": rule(text, name) for name, text in bodies.items()})
    built_in, overlay = layers([folder])
    kept = tuple(
        path
        for path in built_in.files
        if path.parent.name == "amendments" or (path.name in SHIP_FILES and path.parent.name == "ship")
    )
    return [built_in._replace(files=kept), overlay]


def book_of(folder, body=None, **named):
    return compile_book(read_sources(layers_with(folder, body, **named)))


def findings_in(folder, body=None, **named):
    """Few toy rules read every input, and none those of the ship."""
    found = validate_layers(layers_with(folder, body, **named))
    return [one for one in (*found.findings, *found.warnings) if not one.cause.startswith("no rule reads")]


def toy_ship(contract="2016-07-01", hull="H1", **inputs):
    return ship(contract, {"t": {"kind": "toy", **inputs}}, hull=hull)


def result(book, contract="2016-07-01", **inputs):
    return hullrules.check(fleet(toy_ship(contract, **inputs), rules=book)).vessels[0].result("t", "toy.rule")


def amendment(name, day, scope=None, **keys):
    """The file of a made-up amendment to Part C, for `write`."""
    fields = {"amendment": name, "title": name, "books": ["C"], "in_force": str(day), "binds": "contract_date", **keys}
    return {f"amendment_{name}.yaml": fields | ({"scope": {"if": scope, "otherwise": "No."}} if scope else {})}

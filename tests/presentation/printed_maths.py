"""Reads printed arithmetic as a person would, with none of the engine's code."""

import math
import re
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

NAMES = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "exp", "log", "floor", "pi")}
NAMES |= {"min": min, "max": max, "Min": min, "Max": max, "abs": abs, "Abs": abs, "ceiling": math.ceil}
NAMES |= {"ln": math.log, "arctan": math.atan, "π": math.pi, "true": True, "false": False}
_SIGNS = {"−": "-", "×": "*", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "∈": " in ", "“": '"', "”": '"'}
_SIGNS |= {"⌊": "floor(", "⌈": "ceiling(", "⌋": ")", "⌉": ")", "\u00a0": " "}


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attributes):
        self.tree.start(tag, {name: value or "" for name, value in attributes})
        if tag in ("meta", "br", "wbr", "col", "input"):
            self.tree.end(tag)

    def handle_endtag(self, tag):
        self.tree.end(tag)

    def handle_data(self, data):
        self.tree.data(data)


def page_tree(path):
    reader = _Reader()
    reader.feed(path.read_text(encoding="utf-8"))
    return reader.tree.close()


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def as_python(element):
    """Only what the eye groups is bracketed: a fraction, a root and an exponent. An mrow is invisible."""
    parts = [as_python(child) for child in element]
    match element.tag:
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msup":
            return "{}**({})".format(*parts)
        case "mo" if element.text == "|":
            return "abs(" if element.get("form") == "prefix" else ")"
        case "mo" | "mn" | "mi" | "mtext":
            return "".join(_SIGNS.get(character, character) for character in element.text)
    return "".join(parts)


def value_of(expression):
    """None for an expression with a symbol, an unknown or a call of a solver in it."""
    names = set(re.findall(r"(?<![\d.])[^\W\d]\w*", re.sub(r'"[^"]*"', "", expression)))
    if "?" in expression or names - NAMES.keys() - {"and", "or", "not", "in"}:
        return None
    return eval(expression, {"__builtins__": {}}, NAMES)


def agrees(worked, printed, digits):
    """To half a unit in the last digit that a result is printed with."""
    if isinstance(printed, list):
        return all(agrees(*pair, digits) for pair in zip(worked, printed, strict=True))
    if isinstance(printed, bool | str) or printed == 0:
        return worked == printed
    unit = 10 ** (math.floor(math.log10(abs(printed))) + 1 - digits)
    return abs(worked - printed) <= 0.500001 * unit

"""Brings the message catalogues up to date, and lists what has no translation.

    python -m tools.catalogues [TRANSLATIONS.tsv ...]

A line of such a file is the English, a tab and the translation; what is listed has the same form.
"""

import argparse
import ast
import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from typing import get_args

import jinja2
from babel.messages import Catalog
from babel.messages.pofile import write_po

import hullrules
from hullrules.evaluation.verdict import STATUSES
from hullrules.formulas.program import Node
from hullrules.presentation.catalogues import PROGRAM, RULES, catalogue_path, collapsed, translations
from hullrules.presentation.language import LANGUAGES
from hullrules.rulebook.inputs import InputType, Words
from hullrules.rulebook.model import LoadCase
from hullrules.selection.provisions import AmendmentStatus
from hullrules.selection.revisions import EVIDENCE

ENGINE = Path(hullrules.__file__).parent
TRANSLATING = ("tr", "message")
WORDS = {*STATUSES, *EVIDENCE, *get_args(AmendmentStatus), *get_args(InputType)}
WORDS |= {f"now {status}" for status in ("uncertain", "manual", "advice", "not-applicable")}
SENTENCE_FIELDS = {"otherwise", "reason", "note", "requirement", "change", "default_means", "scope_text", "document"}
HEADER = 'msgid ""\nmsgstr ""\n"Language: {code}\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n\n'


def fields_of(template: str) -> set[str]:
    try:
        return {name for _, name, _, _ in Formatter().parse(template) if name is not None}
    except ValueError:  # With no fields, braces are text.
        return set()


def _called(call: ast.Call) -> str:
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")


def _texts(node: ast.AST | None, constants: dict[str, list[ast.expr]]) -> Iterator[str]:
    """The literals that an expression may come to."""
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.IfExp(_, one, other):
            yield from (*_texts(one, constants), *_texts(other, constants))
        case ast.BoolOp(_, parts) | ast.Dict(_, parts) | ast.Tuple(parts):
            yield from (text for part in parts for text in _texts(part, constants))
        case ast.Subscript(table):
            yield from _texts(table, constants)
        case ast.Name(name) | ast.Attribute(_, name):
            yield from (text for value in constants.get(name, ()) for text in _texts(value, {}))


def _assignments(nodes: Iterator[ast.AST] | list[ast.stmt]) -> Iterator[tuple[str, ast.expr]]:
    for node in nodes:
        match node:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                yield name, value


def _in_code() -> tuple[set[str], set[str]]:
    trees = {path: ast.parse(path.read_text("utf-8")) for path in sorted(ENGINE.rglob("*.py"))}
    shared: dict[str, list[ast.expr]] = {}
    for name, value in (one for tree in trees.values() for one in _assignments(tree.body)):
        if name.isupper() and not name.startswith("_"):
            shared.setdefault(name, []).append(value)
    needed, literals = set(), set()
    for path, tree in trees.items():
        constants = shared | {name: [value] for name, value in _assignments(tree.body)}
        for name, value in _assignments(ast.walk(tree)):
            if name in ("phrase", "phrases"):
                needed.update(_texts(value, constants))
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and _called(node) in (*TRANSLATING, "Table") and node.args:
                needed.update(_texts(node.args[0], constants))
            elif isinstance(node, ast.Call) and _called(node) == "joined":
                separators = [*node.args[1:], *(keyword.value for keyword in node.keywords)]
                needed.update(text for one in separators for text in _texts(one, constants))
            elif isinstance(node, ast.Constant) and isinstance(node.value, str):
                literals |= {node.value, node.value.replace("-", " ")}
                if path.is_relative_to(ENGINE / "presentation") and re.fullmatch(r"[a-z_ ]+", node.value):
                    # The columns of a table, and the two halves of `before_limit`.
                    literals.update(part for word in node.value.split() for part in (word, *word.split("_", 1)))
    return needed, literals


def _in_templates() -> tuple[set[str], set[str]]:
    def texts(node: jinja2.nodes.Node | None) -> list[str]:
        if isinstance(node, jinja2.nodes.CondExpr):
            return texts(node.expr1) + texts(node.expr2)
        return [node.value] if isinstance(node, jinja2.nodes.Const) and isinstance(node.value, str) else []

    needed, literals = set(), set()
    for path in ENGINE.rglob("*.html"):
        tree = jinja2.Environment().parse(path.read_text("utf-8"))
        literals.update(text for node in tree.find_all(jinja2.nodes.Const) for text in texts(node))
        for call in tree.find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", "") == "tr":
                needed.update(texts(call.args[0]))
    return needed, literals


def _parts_of(book: hullrules.RuleBook) -> Iterator[tuple[str, object]]:
    """Everything in the book, each with the name of the field that holds it."""
    waiting, seen = [("", book)], set()
    while waiting:
        name, thing = waiting.pop()
        if isinstance(thing, str):
            yield name, thing
        elif id(thing) not in seen and name not in ("linked", "samples"):
            seen.add(id(thing))
            yield name, thing
            if names := getattr(thing, "_fields", None) or getattr(thing, "__dataclass_fields__", None):
                waiting += [(field, getattr(thing, field)) for field in names]
            elif isinstance(thing, dict | tuple | list):
                waiting += [("", item) for item in (thing.values() if isinstance(thing, dict) else thing)]


def extracted(book: hullrules.RuleBook, code: str) -> tuple[dict[str, set[str]], set[str]]:
    """By catalogue, what must be translated; and the other literals, any of which may reach `tr` in a variable."""
    (in_code, literals), (in_templates, more) = _in_code(), _in_templates()
    phrases, sentences = in_code | in_templates | WORDS, set()
    for name, thing in _parts_of(book):
        if isinstance(thing, str) and name in SENTENCE_FIELDS:
            sentences.add(thing)
        elif isinstance(thing, Node) and thing.op == "manual":
            sentences.add(thing.data)
        elif isinstance(thing, Words) and not getattr(thing, code):
            sentences.add(thing.en)
        elif isinstance(thing, LoadCase):
            phrases.add(thing.name)
    wordy = {phrase for phrase in phrases if re.search("[A-Za-z]", re.sub(r"\{.*?\}", "", phrase))}
    return {PROGRAM: wordy, RULES: set(map(collapsed, sentences)) - {""}}, literals | more


def updated(book: hullrules.RuleBook, code: str, offered: dict[str, str]) -> dict[str, dict[str, str]]:
    """Each catalogue as it should be. A translation with other fields than the English counts as none."""
    needed, literals = extracted(book, code)
    found = {}
    for domain, texts in needed.items():
        held = translations(path) if (path := catalogue_path(code, domain)).exists() else {}
        entries = found[domain] = {}
        for english in sorted(texts | literals if domain == PROGRAM else texts):
            is_needed = english in texts
            own = offered.get(english) or (is_needed and offered.get(collapsed(english))) or held.get(english, "")
            if domain == PROGRAM and fields_of(own) != fields_of(english):
                own = ""
            if own or is_needed:
                entries[english] = own
    return found


def po_text(code: str, entries: dict[str, str]) -> str:
    catalogue, written = Catalog(), io.BytesIO()
    for english, own in entries.items():
        # Babel would take a percentage for a format.
        catalogue.add(english, own).flags.clear()
    write_po(written, catalogue, width=0, no_location=True, omit_header=True)
    return HEADER.format(code=code) + written.getvalue().decode().rstrip() + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path, help="Translations to take in; the last one stands.")
    parser.add_argument("--lang", default="ja", choices=LANGUAGES[1:])
    arguments = parser.parse_args()
    rows = (line.partition("\t") for path in arguments.files for line in path.read_text("utf-8-sig").splitlines())
    offered = {english: own for english, _, own in rows if english and own}
    lacking = []
    for domain, entries in updated(hullrules.load_rules(), arguments.lang, offered).items():
        path = catalogue_path(arguments.lang, domain)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(po_text(arguments.lang, entries), "utf-8", newline="\n")
        lacking += [english for english, own in entries.items() if not own]
    sys.stdout.writelines(f"{english}\t\n" for english in lacking)
    print(f"{len(lacking)} without a translation", file=sys.stderr)
    return bool(lacking)


if __name__ == "__main__":
    sys.exit(main())

"""Changes each constant, operator, comparison and date of the rule files in turn, and runs that rule's examples.

    python tools/mutate_rules.py [PATTERN ...]

A mutant that no example notices must have its reason in tools/equivalent_mutants/. Exit status 1 if one has none,
or if a reason is left over.
"""

import argparse
import os
import re
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from fnmatch import fnmatch
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from hullrules.errors import InputError, Place
from hullrules.files.yaml_tree import Map, Text, read_yaml
from hullrules.rulebook import schema
from hullrules.rulebook.compile_rule import compile_rule
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.folders import layers
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import RuleBook
from hullrules.rulebook.sources import RuleSource, Sources, read_sources, rules_by_kind
from hullrules.validation.examples import examples_in, run_example

REASONS = Path(__file__).parent / "equivalent_mutants"
FORMULA_KEYS = {"let", "cases", "check", "applies_to", "valid_for", "effective", "applies", "revisions"}
PROSE_KEYS = {"unit", "requirement", "reason", "otherwise"}
TOKEN = re.compile(r'\d{4}-\d\d-\d\d|"(?!\d{4}-\d\d-\d\d")[^"]*"|"|[A-Za-z_]\w*|\d+\.?\d*(?:e-?\d+)?|\*\*|[<>=!]=|\S')
SWAPS = {
    "+": ["-"], "-": ["+"], "*": ["/"], "/": ["*"], "**": ["*"],
    "<": ["<=", ">"], "<=": ["<", ">="], ">": [">=", "<"], ">=": [">", "<="], "==": ["!="], "!=": ["=="],
    "and": ["or"], "or": ["and"], "not": [""], "Min": ["Max"], "Max": ["Min"], "sqrt": [""], "Abs": [""],
    "sin": ["cos"], "cos": ["sin"], "tan": ["sin"], "floor": ["ceiling"], "ceiling": ["floor"],
}  # fmt: skip
RELATION_SWAPS = {
    "at_least": ["above", "at_most"], "above": ["at_least", "below"],
    "at_most": ["below", "at_least"], "below": ["at_most", "above"],
}  # fmt: skip


class Mutant(NamedTuple):
    """Puts `value` under `new_key` in place of what `holder` has under `key`."""

    name: str
    place: Place
    holder: Any
    key: Any
    new_key: Any
    value: Any


class Outcome(NamedTuple):
    rule: str
    counts: Counter[str]
    survivors: list[tuple[str, Place]]


def replacements(token: str) -> list[str]:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", token):
        return [str(date.fromisoformat(token) + timedelta(days=1))]
    if token[0].isdigit():
        number = Decimal(token)  # One more in the last digit written: the smallest slip of the pen.
        return [str(number + Decimal(1).scaleb(int(number.as_tuple().exponent)))]
    return SWAPS.get(token, [])


def mutated_texts(text: Text) -> Iterator[tuple[str, Text]]:
    flat = " ".join(text.split())
    for token in TOKEN.finditer(flat):
        before, after = flat[: token.start()], flat[token.end() :]
        for new in replacements(token[0]):
            yield (
                f"{before[-16:]}<<{token[0]} to {new}>>{after[:16]}".strip(),
                Text(before + new + after).at(text.place),
            )


def mutants(holder: Any, path: tuple[str, ...] = ()) -> Iterator[Mutant]:
    is_text_entry = not path or path[-2:-1] == ("revisions",)
    for key, value in list(holder.items() if isinstance(holder, dict) else enumerate(holder)):
        if (is_text_entry and key not in FORMULA_KEYS) or key in PROSE_KEYS:
            continue
        here = (*path, str(key))
        where = ".".join(here)
        if path[-1:] == ("check",):
            for relation in (swap for swap in RELATION_SWAPS.get(key, ()) if swap not in holder):
                yield Mutant(f"{where} to {relation}", key.place, holder, key, Text(relation).at(key.place), value)
        if path[-1:] == ("points",):
            for name, point in mutated_texts(key):
                if point not in holder:
                    yield Mutant(f"{'.'.join(path)}: {name}", key.place, holder, key, point, value)
        if isinstance(value, Text):
            for name, text in mutated_texts(value):
                yield Mutant(f"{where}: {name}", value.place, holder, key, key, text)
        elif value is not None:
            yield from mutants(value, here)


@contextmanager
def applied(mutant: Mutant) -> Iterator[None]:
    holder = mutant.holder
    original = holder.copy()
    if isinstance(holder, dict):
        holder.clear()
        holder.update(
            (mutant.new_key, mutant.value) if key == mutant.key else (key, old) for key, old in original.items()
        )
    else:
        holder[mutant.key] = mutant.value
    try:
        yield
    finally:
        holder.clear()
        holder.update(original) if isinstance(holder, dict) else holder.extend(original)


@cache
def built_in() -> tuple[Sources, RuleBook]:
    sources = read_sources(layers([]))
    return sources, compile_book(sources)


def mutate_rule(name: str) -> Outcome:
    sources, book = built_in()
    examples = [example for example in examples_in(sources) if example.rule == name]
    tree = read_yaml(Path(book.rules[name].place.file))
    assert isinstance(tree, Map)
    for key in ("examples", "example_inputs"):
        tree.pop(key, None)
    names, outcome = Namespace(book.kinds, book.books, book.values, book.references), Outcome(name, Counter(), [])

    def recompiled() -> RuleBook:
        source = RuleSource(0, schema.read_entry(schema.RuleFile, tree), [])
        served = (
            compile_rule(one, names, [book.amendments]) for one in rules_by_kind(Sources(rules={name: source})).values()
        )
        # A mutant reads and reaches no more than the rule does.
        texts = {
            rule.id: {field: getattr(rule, field) for field in ("revisions", "written", "linked")} for rule in served
        }
        return replace(book, rules=book.rules | {one: replace(book.rules[one], **own) for one, own in texts.items()})

    unmutated = recompiled()
    if any(run_example(unmutated, example) for example in examples):
        sys.exit(f"The examples of {name} fail with no mutation.")
    for mutant in list(mutants(tree)):
        try:
            with applied(mutant):
                mutated = recompiled()
        except InputError:
            outcome.counts["refused on loading"] += 1
            continue
        if catcher := next((example for example in examples if run_example(mutated, example)), None):
            outcome.counts["caught by an example"] += 1
            examples.sort(key=lambda example: example is not catcher)
        else:
            outcome.counts["survived"] += 1
            outcome.survivors.append((mutant.name, mutant.place))
    return outcome


def stated_reasons() -> dict[str, dict[str, str]]:
    """Rule id, then mutant, then why no example can tell it from the rule."""
    trees = (read_yaml(path) for path in sorted(REASONS.glob("*.yaml")))
    return {rule: reasons for tree in trees if isinstance(tree, Map) for rule, reasons in tree.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", default=["*"], help="rule ids, with * for any text")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    rules = [name for name in built_in()[0].rules if any(fnmatch(name, pattern) for pattern in options.patterns)]
    if not rules:
        parser.error("no rule matches")
    reasons, total, findings = stated_reasons(), Counter[str](), 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for outcome in pool.map(mutate_rule, rules):
            total += outcome.counts
            explained = reasons.get(outcome.rule, {})
            for mutant, place in outcome.survivors:
                if mutant not in explained:
                    findings += 1
                    print(f"survives  {outcome.rule}  line {place.line}  {mutant}")
            for mutant in explained.keys() - dict(outcome.survivors).keys():
                findings += 1
                print(f"left over {outcome.rule}  {mutant}")
    caught = 1 - total["survived"] / max(total.total(), 1)
    print(f"{len(rules)} rules, {total.total()} mutants: {', '.join(f'{n} {how}' for how, n in sorted(total.items()))}")
    print(f"{caught:.2%} caught; {findings} to deal with")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())

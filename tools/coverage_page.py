"""Writes docs/coverage.md from the rule and amendment files: python tools/run.py tools.coverage_page"""

from collections import Counter
from pathlib import Path

from hullrules.rulebook.cache import load_rules
from hullrules.rulebook.folders import layers
from hullrules.rulebook.sources import read_sources
from hullrules.validation.coverage import accounts

PAGE = Path(__file__).resolve().parent.parent / "docs" / "coverage.md"
INTRODUCTION = """\
# Coverage

Every clause that the five documents amend, and what holds it. `python tools/run.py tools.coverage_page` writes this
page from the rule files and from the lists in `amendments/clauses/`, which are model-read from the documents' headings.
A clause is `computed` if one of its rules has a formula or a condition, and `manual` if they only ask for an answer.
`hullrules rules ID` shows a rule. The rewrite of Part C is not held, and so lists no clause.
"""


def page_text() -> str:
    book = load_rules()
    found = list(accounts(book, read_sources(layers([]))))
    counts = ", ".join(f"{count} {name}" for name, count in Counter(one.treatment for one in found).most_common())
    rules = [rule for rule in book.rules.values() if not rule.is_alias]
    ours = sum(rule.origin == "hullrules" for rule in rules)
    sizes = f"The book has {len(rules) - ours} rules from clauses. Its {ours} rules of our own hold no clause."
    lines = [INTRODUCTION, f"{len(found)} entries: {counts}. {sizes}"]
    for name in dict.fromkeys(one.amendment for one in found):
        lines += ["", f"## {name}", "", book.amendments[name].title.en + ".", ""]
        lines += ["| book | clause | treatment | rules, or reason |", "|---|---|---|---|"]
        for one in (one for one in found if one.amendment == name):
            detail = one.reason or ", ".join(f"`{rule}`" for rule in one.rules)
            lines.append(f"| {one.book} | {one.clause} | {one.treatment} | {detail} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8", newline="\n")

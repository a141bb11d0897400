"""`rules` at a terminal."""

from hullrules.api.reports import RulesReport
from hullrules.formulas.printing import formula_text
from hullrules.presentation.page import Page
from hullrules.presentation.summary.rules import binding_text, clauses_text, revision_name, rule_remarks
from hullrules.rulebook.index import ListedRevision, ListedRule
from hullrules.rulebook.model import RuleBook

MOST_RULES_IN_FULL = 5


def show(page: Page, report: RulesReport) -> None:
    """A few rules in full, or many in short."""
    tr, book = page.tr, report.book
    if len(report.rules) <= MOST_RULES_IN_FULL:
        for rule in report.rules:
            _rule(page, book, rule)
        return
    for position, rule in enumerate(report.rules):
        if not position or rule.kind != report.rules[position - 1].kind:
            page.say(f"{tr.of(book.kinds[rule.kind].title)} ({rule.kind})", style="heading")
        newest = rule.revisions[-1]
        page.say(f"{rule.id}: {tr.of(book.rules[rule.id].title)}", 2, hanging=4)
        history = ", ".join(dict.fromkeys(one.amendment for one in rule.revisions if one.amendment))
        details = (clauses_text(tr, newest.clause), history, tr("repealed") * newest.repealed)
        page.say("; ".join(filter(None, details)), 6, "detail")
    page.say(tr("{count} rules. Name one to see its formulas and history.", count=len(report.rules)))


def _rule(page: Page, book: RuleBook, rule: ListedRule) -> None:
    tr = page.tr
    page.say(f"{rule.id}: {tr.of(book.rules[rule.id].title)}", 0, "heading", 4)
    for remark in rule_remarks(tr, book.rules[rule.id]):
        page.say(remark, 2, "uncertain")
    earlier: list[str] = []
    for revision in rule.revisions:
        page.say(f"{revision_name(tr, revision)}: {clauses_text(tr, revision.clause)}", 2, "heading", 4)
        remarks = (binding_text(tr, revision), tr("Repealed.") * revision.repealed, tr.prose(revision.change))
        if any(remarks):
            page.say(" ".join(filter(None, remarks)), 4)
        if revision.repealed:
            continue
        # A later revision is shown by how it differs from the one before it.
        lines = _lines(page, revision)
        for line in (line for line in earlier if line not in lines):
            page.say(f"- {line}", 4, "detail", 4)
        for line in (line for line in lines if line not in earlier):
            page.say(f"+ {line}" if earlier else line, 4, hanging=4)
        earlier = lines
    if rule.inputs:
        page.say(tr("Inputs"), 2, "heading")
    for source in rule.inputs:
        kind, _, name = source.partition(".")
        declared = book.kinds[kind].inputs[name]
        page.row((name if kind == rule.kind else source, declared.unit, tr.of(declared.description)), (30, 6, 38), 4)
    for heading, names in ((tr("Values"), rule.values), (tr("Uses"), rule.uses), (tr("Used by"), rule.used_by)):
        if names:
            page.say(f"{heading}: {', '.join(names)}", 2, hanging=2)
    page.blank()


def _lines(page: Page, revision: ListedRevision) -> list[str]:
    lines = [
        f"{symbol} = {source}" for symbol, source in revision.symbols.items() if source.partition(".")[2] != symbol
    ]
    for one in revision.statements:
        lead = f"{one.symbol} =" if one.symbol else f"{page.tr(one.role)}:"
        remarks = ", ".join(filter(None, (one.unit, page.tr(one.load_case))))
        words = f". {page.tr.prose(one.words)}" if one.words and one.role not in ("applies-to", "valid-for") else ""
        lines.append(f"{lead} {formula_text(one.formula)}{f'  [{remarks}]' if remarks else ''}{words}")
    return lines + [f"{page.tr('Note:')} {page.tr.prose(revision.note)}"] * bool(revision.note)

import pytest

from coverage_page import PAGE, page_text
from support import write
from toy import findings_in


def test_the_page_is_not_stale_and_every_clause_is_accounted_for():
    text = page_text()
    assert "| None |" not in text
    assert PAGE.read_text(encoding="utf-8") == text, "run: python tools/run.py tools.coverage_page"


@pytest.mark.parametrize(
    ("entry", "is_found"),
    [
        ('"1.10": ~', False),
        ('"1": ~', False),
        ('"1.1": ~', True),
        ('"1.10-2": ~', True),
        ('"9.9": {rules: [toy.rule]}', False),
        ('"9.9": {rules: [toy.other]}', True),
        ('"9.9": {editorial: Renumbered.}', False),
    ],
)
def test_a_clause_that_nothing_accounts_for_is_a_finding(tmp_path, entry, is_found):
    write(tmp_path, {"list.yaml": f"clauses_of: 2016-rule-34-2\nclauses:\n  C:\n    {entry}\n"})
    findings = findings_in(tmp_path, "check: {actual: size, at_least: 1, unit: mm}")
    assert [(one.place.file, one.place.line) for one in findings] == [(str(tmp_path / "list.yaml"), 4)] * is_found

"""Picks the ClassNK rule revisions that bind a hull, and checks its design against them."""

from hullrules.api.functions import (
    check,
    diff,
    diff_rules,
    list_rules,
    load_fleet,
    make_fleet,
    recheck,
    recheck_against,
    save_record,
    solve,
    sweep,
    validate,
    which,
)
from hullrules.api.reports import (
    CheckReport,
    DiffReport,
    RecheckReport,
    RecordReport,
    RuleDiffReport,
    RulesReport,
    SolveReport,
    ValidationReport,
    WhichReport,
)
from hullrules.comparison.changes import Cause, Change
from hullrules.errors import InputError, Problem
from hullrules.evaluation.results import Result
from hullrules.evaluation.sweep import Sweep
from hullrules.evaluation.verdict import STATUSES
from hullrules.presentation.files import write_book, write_report
from hullrules.presentation.forms.template import component_kinds, template, write_template
from hullrules.presentation.json_output import to_dict, to_json
from hullrules.rulebook.cache import load_rules
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Fleet, Vessel

__all__ = [
    "STATUSES",
    "Cause",
    "Change",
    "CheckReport",
    "DiffReport",
    "Fleet",
    "InputError",
    "Problem",
    "RecheckReport",
    "RecordReport",
    "Result",
    "RuleBook",
    "RuleDiffReport",
    "RulesReport",
    "SolveReport",
    "Sweep",
    "ValidationReport",
    "Vessel",
    "WhichReport",
    "check",
    "component_kinds",
    "diff",
    "diff_rules",
    "list_rules",
    "load_fleet",
    "load_rules",
    "make_fleet",
    "recheck",
    "recheck_against",
    "save_record",
    "solve",
    "sweep",
    "template",
    "to_dict",
    "to_json",
    "validate",
    "which",
    "write_book",
    "write_report",
    "write_template",
]

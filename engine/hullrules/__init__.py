"""Picks the ClassNK rule revisions that bind a hull, and checks its design against them."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hullrules.api.editing import SavePlan, edit, is_current, save_edits, save_plan, vessel_fields
    from hullrules.api.functions import (
        check,
        diff,
        diff_amendment,
        diff_rules,
        list_rules,
        load_fleet,
        make_fleet,
        readable_inputs,
        recheck,
        recheck_against,
        remedies,
        save_record,
        size,
        solve,
        sweep,
        validate,
        verdicts,
        version,
        which,
    )
    from hullrules.api.reports import (
        CheckReport,
        DiffReport,
        RecheckReport,
        RecordReport,
        RemediesReport,
        RuleDiffReport,
        RulesReport,
        SizeReport,
        SolveReport,
        ValidationReport,
        WhichReport,
    )
    from hullrules.comparison.changes import Cause, Change
    from hullrules.errors import InputError, Problem
    from hullrules.evaluation.differences import Difference
    from hullrules.evaluation.results import Result
    from hullrules.evaluation.sweep import Sweep
    from hullrules.evaluation.verdict import STATUSES
    from hullrules.presentation.files import write_book, write_report
    from hullrules.presentation.forms.design import write_design
    from hullrules.presentation.forms.template import component_kinds, template, write_template
    from hullrules.presentation.json_output import to_dict, to_json
    from hullrules.rulebook.cache import load_rules
    from hullrules.rulebook.model import RuleBook
    from hullrules.ships.vessel import Fleet, Vessel
else:
    # Imported on first use, so that a run waits only for what it needs, and the command can prepare for NumPy.
    _NAMES = {
        "api.editing": "SavePlan edit is_current save_edits save_plan vessel_fields",
        "api.functions": "check diff diff_amendment diff_rules list_rules load_fleet make_fleet readable_inputs recheck"
        " recheck_against remedies save_record size solve sweep validate verdicts version which",
        "api.reports": "CheckReport DiffReport RecheckReport RecordReport RemediesReport RuleDiffReport RulesReport"
        " SizeReport SolveReport ValidationReport WhichReport",
        "comparison.changes": "Cause Change",
        "errors": "InputError Problem",
        "evaluation.differences": "Difference",
        "evaluation.results": "Result",
        "evaluation.sweep": "Sweep",
        "evaluation.verdict": "STATUSES",
        "presentation.files": "write_book write_report",
        "presentation.forms.design": "write_design",
        "presentation.forms.template": "component_kinds template write_template",
        "presentation.json_output": "to_dict to_json",
        "rulebook.cache": "load_rules",
        "rulebook.model": "RuleBook",
        "ships.vessel": "Fleet Vessel",
    }
    _MODULE_OF = {name: module for module, names in _NAMES.items() for name in names.split()}

    def __getattr__(name: str) -> object:
        if name not in _MODULE_OF:
            raise AttributeError(f"module 'hullrules' has no attribute '{name}'")
        found = globals()[name] = getattr(import_module(f"hullrules.{_MODULE_OF[name]}"), name)
        return found

    def __dir__() -> list[str]:
        return [*{*globals(), *__all__}]


__all__ = [
    "STATUSES",
    "Cause",
    "Change",
    "CheckReport",
    "DiffReport",
    "Difference",
    "Fleet",
    "InputError",
    "Problem",
    "RecheckReport",
    "RecordReport",
    "RemediesReport",
    "Result",
    "RuleBook",
    "RuleDiffReport",
    "RulesReport",
    "SavePlan",
    "SizeReport",
    "SolveReport",
    "Sweep",
    "ValidationReport",
    "Vessel",
    "WhichReport",
    "check",
    "component_kinds",
    "diff",
    "diff_amendment",
    "diff_rules",
    "edit",
    "is_current",
    "list_rules",
    "load_fleet",
    "load_rules",
    "make_fleet",
    "readable_inputs",
    "recheck",
    "recheck_against",
    "remedies",
    "save_edits",
    "save_plan",
    "save_record",
    "size",
    "solve",
    "sweep",
    "template",
    "to_dict",
    "to_json",
    "validate",
    "verdicts",
    "version",
    "vessel_fields",
    "which",
    "write_book",
    "write_design",
    "write_report",
    "write_template",
]

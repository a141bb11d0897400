"""pydantic models of the JSON that `presentation/json_output.py` writes, derived from the reports' classes."""

from dataclasses import is_dataclass
from functools import reduce
from operator import or_
from types import UnionType
from typing import Any, ForwardRef, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel, Field, create_model

from hullrules.api.reports import CheckReport, DiffReport, RecheckReport, Report, RuleDiffReport, WhichReport
from hullrules.comparison.changes import Change
from hullrules.comparison.impact import VesselDiff, VesselRecheck
from hullrules.comparison.rule_diff import RuleChange
from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation, Line
from hullrules.presentation.json_output import FORMAT, JSON_NAMES, LINE_FIELDS, NOT_IN_HEAD
from hullrules.selection.editions import VesselEditions

_REPORTS: dict[str, tuple[type, ...]] = {
    "which": (WhichReport,),
    "check": (CheckReport,),
    "recheck": (RecheckReport,),
    "diff": (DiffReport, RuleDiffReport),
}
_HEAD = {"format": Literal[FORMAT], "rule_book": str, "overlays": list[str], "notices": list[str]}


def reply_models() -> dict[str, list[type[BaseModel]]]:
    """By route, the models of what it may answer."""
    # These import sympy, which the server starts without.
    from hullrules.analysis.counterexamples import Counterexample
    from hullrules.analysis.direction import Direction

    named = (VesselEditions, VesselRecheck, VesselDiff, RuleChange, Counterexample)
    models = _Models({one.__name__: one for one in named} | {"Direction": Direction})
    return {route: [models.of(report) for report in reports] for route, reports in _REPORTS.items()}


class _Models:
    def __init__(self, names: dict[str, Any]) -> None:
        # What the classes import for their annotations only.
        self.names = names
        self.made: dict[type, Any] = {}

    def of(self, annotation: Any) -> Any:
        """The type of its JSON."""
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin in (Union, UnionType):
            return reduce(or_, map(self.of, arguments))
        if origin in (list, tuple):
            return list.__class_getitem__(reduce(or_, (self.of(one) for one in arguments if one is not ...)))
        if origin is dict:
            return dict.__class_getitem__((str, self.of(arguments[1])))
        if isinstance(annotation, type) and (is_dataclass(annotation) or hasattr(annotation, "_fields")):
            return self._model(annotation)
        return annotation

    def _model(self, source: type) -> Any:
        if source not in self.made:
            # A result has results as its candidates.
            self.made[source] = ForwardRef(source.__name__)
            fields: dict[str, Any] = {
                name: (self.of(annotation), Field(alias=JSON_NAMES.get(name)))
                for name, annotation in self._written(source).items()
            }
            if source is VesselCheck:
                only: Any = Field(default_factory=list, description="Only where `explain` is given.")
                fields["explanations"] = (self.of(list[Explanation]), only)
            elif source is RuleDiffReport:
                fields["vessels"] = (list[Any], Field(max_length=0))
            self.made[source] = create_model(source.__name__, __doc__=source.__doc__, **fields)
        return self.made[source]

    def _written(self, source: type) -> dict[str, Any]:
        own = get_type_hints(source, localns=self.names)
        if issubclass(source, Report):
            return _HEAD | {name: one for name, one in own.items() if name == "vessels" or name not in NOT_IN_HEAD}
        if source is Line:
            return {name: own[name] for name in LINE_FIELDS} | {"text": str}
        return own | {"effect": str} if source is Change else own

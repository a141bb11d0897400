"""The types of a file's fields that name something. Each is resolved in its file's scope as the file is read."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, InstanceOf, ValidationInfo

from hullrules.files.yaml_tree import Map, Seq, Text
from hullrules.formulas.parser import ScopedFormula
from hullrules.rulebook.scopes import Scope

Placed = InstanceOf[Text]
# For a list of which a single entry may stand without brackets.
ONE_OR_MORE = BeforeValidator(lambda text: [text] if isinstance(text, str) else text)


def _scope(text: Text, info: ValidationInfo, of_part: bool) -> Scope | None:
    """The context has the scopes by file. A file with none means each name as it stands."""
    scope: Scope | None = (info.context or {}).get(text.place.file)
    return scope.of_kind(info.data["kind"]) if scope and of_part and "kind" in info.data else scope


def _naming(resolve: Callable[[Scope, str], str], of_part: bool = False) -> AfterValidator:
    def resolved(text: Text, info: ValidationInfo) -> Text:
        scope = _scope(text, info, of_part)
        return Text(resolve(scope, text)).at(text.place) if scope else text

    return AfterValidator(resolved)


def _formulas(of_part: bool = False) -> AfterValidator:
    def scoped(definition: Any, info: ValidationInfo) -> Any:
        if info.context and isinstance(definition, Map | Seq):
            for key, part in list(definition.items() if isinstance(definition, Map) else enumerate(definition)):
                definition[key] = scoped(part, info)
        if not (isinstance(definition, Text) and (scope := _scope(definition, info, of_part))):
            return definition
        # Most formulas name nothing that is shadowed, and are then parsed once for all the rules that have them.
        if all(scope.answer(word) == scope.symbol(word) == word for word in re.findall(r"[\w.]+", definition)):
            return definition
        formula = ScopedFormula(definition).at(definition.place)
        formula.symbol, formula.answer = scope.symbol, scope.answer
        return formula

    return AfterValidator(scoped)


AmendmentName = Annotated[Placed, _naming(Scope.amendment)]
KindName = Annotated[Placed, _naming(Scope.kind)]
RuleId = Annotated[Placed, _naming(Scope.rule)]
ValueId = Annotated[Placed, _naming(Scope.value)]
# Also a symbol that a kind's file or a drawing defines, since it stands among the inputs.
InputName = Annotated[Placed, _naming(Scope.input)]
AnswerName = Annotated[Placed, _naming(Scope.answer)]
SymbolName = Annotated[Placed, _naming(Scope.symbol)]
SourceName = Annotated[Placed, _naming(Scope.source)]
LinkedInput = Annotated[Placed, _naming(Scope.linked_input)]
Formula = Annotated[Placed, _formulas()]
# A formula, a list of branches, a table or points to interpolate.
Definition = Annotated[Any, _formulas()]
# The same in an entry about a part, whose own `kind` says whose inputs are meant.
PartInput = Annotated[Placed, _naming(Scope.linked_input, of_part=True)]
PartSymbol = Annotated[Placed, _naming(Scope.input, of_part=True)]
PartFormula = Annotated[Placed, _formulas(of_part=True)]

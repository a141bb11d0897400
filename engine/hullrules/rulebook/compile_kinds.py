"""Compiles what a vessel may state: the kinds with their inputs, conflicts and parts."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from hullrules.errors import hint, refusal
from hullrules.files.scalars import read_number
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.printing import formula_text
from hullrules.formulas.program import node
from hullrules.formulas.types import NUMBER
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_derived import refuse_cycles, with_derivations, with_own_figures
from hullrules.rulebook.compile_scope import identifier, known, typed_formula
from hullrules.rulebook.groups import with_groups
from hullrules.rulebook.inputs import (
    NO_CHECK_EXPECTED,
    SHIP,
    VERIFIED,
    Condition,
    Conflict,
    Input,
    InputValue,
    Kind,
    Need,
    Role,
    Trial,
    Words,
)
from hullrules.rulebook.kind_names import ALWAYS, KindNames
from hullrules.rulebook.linking import input_type
from hullrules.rulebook.sources import RuleSource

_NO_CHECK = Words("No requirement is expected to apply to this component", "適用される要件がないことを確認済み")


def compile_kinds(files: list[schema.KindFile]) -> dict[str, Kind]:
    """Brings together the files of each kind."""
    grouped: dict[str, list[schema.KindFile]] = {}
    for file in files:
        grouped.setdefault(identifier(file.kind), []).append(file)
    for file in files:
        for other in file.also_for:
            grouped[known(other, grouped, message("kind"))].append(
                file.model_copy(update={"title": None, "groups": {}})
            )
    kinds = {name: with_groups(_kind(name, parts, grouped), parts) for name, parts in grouped.items()}
    kinds = {name: _with_formulas(kinds[name], parts, kinds) for name, parts in grouped.items()}
    refuse_cycles(kinds)
    return kinds


def with_implied_inputs(
    kinds: Mapping[str, Kind], rules: Mapping[str, RuleSource]
) -> tuple[dict[str, Kind], dict[str, str]]:
    """Adds the inputs that no file declares. Also gives, by check, the one that settles it."""
    inputs, verified_by = {name: dict(kind.inputs) for name, kind in kinds.items()}, {}
    for name, kind in kinds.items():
        if name != SHIP:
            first = next(iter(kind.groups))
            implied = Input(NO_CHECK_EXPECTED, "boolean", _NO_CHECK, kind.place, is_declared=False, group=first)
            inputs[name].setdefault(NO_CHECK_EXPECTED, implied)
    for rule, (_, file, additions) in rules.items():
        kind_name, _, name = rule.partition(".")
        own = inputs.get(kind_name, {})
        for value in filter(None, (file.value, *file.values.values())):
            for given in value.given.values() if isinstance(value.given, dict) else [value.given]:
                if value.as_given and given in own:
                    own[given] = replace(own[given], overrides=True)
        if any(
            text.check for text in (file, *file.revisions, *(one for _, more in additions for one in more.revisions))
        ):
            name = f"{name}_{VERIFIED}"
            while name in own:  # An overlay's own input keeps its meaning.
                name += "_"
            words = Words(
                f"{file.title.en}: verified by other means", file.title.ja and f"{file.title.ja}：別途確認済み"
            )
            own[name], verified_by[rule] = Input(name, "boolean", words, file.place, is_declared=False), name
    return {name: replace(kind, inputs=inputs[name]) for name, kind in kinds.items()}, verified_by


def _kind(name: str, files: list[schema.KindFile], kinds: Collection[str]) -> Kind:
    files = sorted(files, key=lambda file: file.title is None)
    if (main := files[0]).title is None:
        raise refusal(
            main.kind.place,
            "title",
            message("no file gives the kind '{name}' a title{hint}", name=name, hint=hint(name, {*kinds} - {name})),
        )
    inputs: dict[str, Input] = {}
    for file in files:
        for key, entry in file.inputs.items():
            if key in inputs:
                raise refusal(key.place, key, message("is declared already, in {place}", place=str(inputs[key].place)))
            if key == "kind" or (key in kinds and name != SHIP):
                raise refusal(
                    key.place, key, message("this name is kept for a component's kind and for links to other kinds")
                )
            inputs[identifier(key)] = _input(key, entry)
    types = {key: input_type(declared) for key, declared in inputs.items()}
    constraints = tuple(
        Condition(typed_formula(entry.formula, types), entry.otherwise, entry.place)
        for file in files
        for entry in file.constraints
    )
    part_of = known(main.part_of, kinds, message("kind")) if main.part_of else None
    applies_to = tuple(
        (Condition(lower(parse(entry.formula, "if")), entry.otherwise, entry.place), tuple(map(str, file.except_for)))
        for file in files
        for entry in file.applies_to
    )
    symbols = tuple((identifier(key), str(to), to.place) for file in files for key, to in file.symbols.items())
    return Kind(name, main.title.words, inputs, constraints, main.place, part_of, main.up_to_date, applies_to, symbols)


def _input(name: Text, entry: schema.InputEntry) -> Input:
    declared = Input(
        name=str(name),
        type=entry.type or ("choice" if entry.choices else "rows" if entry.columns else "number"),
        description=entry.description.words,
        place=name.place,
        unit=entry.unit,
        choices=tuple(entry.choices),
        columns=tuple(entry.columns),
        at_least=entry.at_least,
        above=entry.above,
        at_most=entry.at_most,
        below=entry.below,
        default_means=entry.default_means,
        is_cautious=entry.cautious,
        is_reading=entry.reading,
        overrides=entry.overrides,
        is_informative=entry.informative,
        safe_side=entry.safe_side,
    )
    try:
        return declared if entry.default is None else replace(declared, default=declared.read(entry.default))
    except ValueError as error:
        raise refusal(name.place, f"{name}.default", str(error)) from None


def _with_formulas(kind: Kind, files: list[schema.KindFile], kinds: Mapping[str, Kind]) -> Kind:
    names, inputs = KindNames(kinds, kind.name), dict(kind.inputs)
    for key, entry in (pair for file in files for pair in file.inputs.items()):
        if entry.unless and entry.default is None:
            raise refusal(entry.unless.place, "unless", message("goes with 'default'"))
        unless = names.formula(entry.unless) if entry.unless else None
        at_best = names.formula(entry.at_best, input_type(inputs[key])) if entry.at_best else None
        inputs[key] = replace(inputs[key], unless=unless, trials=_trials(inputs[key], entry, names), at_best=at_best)
    for file in files:
        for name in file.loads:
            declared = inputs[known(name, inputs, message("input"))]
            inputs[name] = replace(declared, role="load", step=None, safe_side=declared.safe_side or "above")
        for name, step in (file.scantlings | file.materials).items():
            declared = inputs[known(name, inputs, message("input"))]
            role: Role = "scantling" if name in file.scantlings else "material"
            inputs[name] = replace(declared, role=role, step=_step(declared, step, name, role))
    inputs = with_derivations(kinds, kind.name, inputs, (one for file in files for one in file.derived))
    return replace(
        kind,
        inputs=with_own_figures(kinds, kind.name, inputs, (one for file in files for one in file.own_figures)),
        conflicts=tuple(
            _conflict(one, KindNames(kinds, kind.name, one.symbols, add=one.totals, max=one.greatest))
            for file in files
            for one in file.conflicts
        ),
        needs=tuple(_need(one, kind, kinds) for file in files for one in file.needs),
        link_policies={
            known(other, kinds, message("kind")): policy for file in files for other, policy in file.links.items()
        },
        examined_with=tuple(known(one, kinds, message("kind")) for file in files for one in file.examined_with),
        instead=next((known(file.instead, kinds, message("kind")) for file in reversed(files) if file.instead), None),
    )


def _step(declared: Input, written: Text | list[Text], name: Text, role: Role) -> float | tuple[InputValue, ...]:
    try:
        if declared.type not in ("number", "integer", "ratio", "choice") or not written:
            raise ValueError(message("only a number or a choice can be ordered, and needs a step or a list"))
        if role == "scantling" and not declared.is_numeric:
            raise ValueError(message("a scantling is a number"))
        if isinstance(written, list):
            values = [declared.read(one) for one in written]
            return tuple(sorted(values) if declared.is_numeric else values)
        step = read_number(written) if declared.is_numeric else 0
        if step <= 0 or (declared.type == "integer" and step % 1):
            raise ValueError(message("expected a step above zero that fits the input, or a list"))
    except ValueError as error:
        raise refusal(name.place, name, str(error)) from None
    return step


def _trials(declared: Input, entry: schema.InputEntry, names: KindNames) -> tuple[Trial, ...]:
    if isinstance(entry.tried, list) and input_type(declared) == NUMBER:
        return tuple(Trial(formula_text(lower(parse(one, "tried"))), names.formula(one, NUMBER)) for one in entry.tried)
    if not (entry.tried or entry.reading):
        return ()
    if isinstance(entry.tried, list) or declared.type not in ("boolean", "choice"):
        raise refusal(
            declared.place,
            f"{declared.name}.tried",
            message("is true for a choice or a boolean, and a list for a number"),
        )
    if declared.type == "boolean":
        return Trial("false", node("truth", data=False)), Trial("true", ALWAYS)
    return tuple(Trial(choice, node("word", data=choice)) for choice in declared.choices)


def _conflict(entry: schema.ConflictEntry, names: KindNames) -> Conflict:
    formula = names.formula(entry.formula)
    between = tuple(map(names.input, entry.between))
    return Conflict(formula, entry.reason, between or formula.symbols)


def _need(entry: schema.NeedEntry, kind: Kind, kinds: Mapping[str, Kind]) -> Need:
    part = kinds[known(entry.kind, kinds, message("kind"))]
    switches = [name for name, declared in kind.inputs.items() if declared.type == "boolean"]
    return Need(
        kind=part.name,
        formula=KindNames(kinds, kind.name).formula(entry.formula),
        where=KindNames(kinds, part.name, entry.symbols).formula(entry.where),
        how_many=entry.count,
        what=entry.what.words if entry.what else part.title,
        left_out=known(entry.left_out, switches, message("boolean input")),
    )

"""Ship data and components: what a design file holds, and what a hull lays over it."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from hullrules.errors import Place, Problem, hint
from hullrules.reading.yaml_tree import place_of
from hullrules.rulebook.inputs import SHIP, Input, InputValue, Kind
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import NO_INPUTS, Inputs, Part


class Design(NamedTuple):
    ship: Inputs
    components: Mapping[str, Inputs]
    # With the links that the files name; `parts` has those that follow from them as well.
    stated: Mapping[str, Part]
    parts: tuple[Part, ...]

    def as_base(self) -> "Design":
        """The form in which sister ships share it."""
        flat = {name: _as_shared(inputs) for name, inputs in self.components.items()}
        return self._replace(ship=_as_shared(self.ship), components=flat)


NO_DESIGN = Design(NO_INPUTS, {}, {}, ())


def _as_shared(inputs: Inputs) -> Inputs:
    values = inputs.merged
    return Inputs({}, values, {name: inputs.place_of(name) for name in values}, inputs.place)


class DesignReader:
    """Reports each problem and reads on, so that one run shows them all."""

    def __init__(self, book: RuleBook, report: Callable[[Problem], None]) -> None:
        self.book, self.report = book, report
        self._read: dict[tuple[int, str], InputValue] = {}

    def read(self, base: Design, ship: Mapping[str, Any], components: Any, place: Place) -> Design:
        ship_inputs = self._inputs(self.book.kinds[SHIP], ship, base.ship, place, "")
        if not components:
            return Design(ship_inputs, *base[1:])
        if not isinstance(components, Mapping):
            self.report(Problem(place_of(components, place), "components", "expected a mapping of names to components"))
            return base
        inputs, stated = dict(base.components), dict(base.stated)
        for key, fields in components.items():
            name, at = str(key), place_of(key, place)
            if part := self._part(name, fields, stated.get(name), at):
                kind, stated[name] = self.book.kinds[part.kind], part
                values = {
                    field: value for field, value in fields.items() if field != "kind" and field not in kind.links
                }
                inputs[name] = self._inputs(kind, values, inputs.get(name, NO_INPUTS), at, f"{name}.")
        parts = base.parts if stated == base.stated else self._linked(stated, components, place)
        return Design(ship_inputs, inputs, stated, parts)

    def _part(self, name: str, fields: Any, base: Part | None, place: Place) -> Part | None:
        kinds = [kind for kind in self.book.kinds if kind != SHIP] if base is None else [base.kind]
        if not isinstance(fields, Mapping):
            field, cause = name, "expected a mapping with 'kind' and the inputs"
        elif name == SHIP:
            field, cause = name, "a component cannot be called 'ship'"
        elif (written := fields.get("kind") or (base and base.kind)) is None:
            field, cause = f"{name}.kind", f"is required, as the design has no component '{name}'"
        elif (kind := str(written).strip().casefold()) not in kinds:
            place, field = place_of(written, place), f"{name}.kind"
            cause = f"the design has it as a {base.kind}" if base else f"'{written}' is no kind{hint(kind, kinds)}"
        else:
            named = {link: str(fields[link]) for link in self.book.kinds[kind].links if fields.get(link)}
            return (
                base
                if base and not named
                else Part(name, kind, tuple((dict(base.links if base else ()) | named).items()))
            )
        self.report(Problem(place, field, cause))
        return None

    def _inputs(self, kind: Kind, written: Mapping[str, Any], base: Inputs, place: Place, prefix: str) -> Inputs:
        if not written and base is not NO_INPUTS:
            return base
        own: dict[str, InputValue] = {}
        places: dict[str, Place] = {}
        for name, text in written.items():
            at = place_of(name, place)
            if (declared := kind.inputs.get(name)) is None:
                cause = f"is not an input of a {kind.name}{hint(name, [*kind.inputs, *kind.links])}"
                self.report(Problem(at, prefix + name, cause))
            elif text is not None:
                try:
                    own[declared.name] = self._value(declared, text)
                except ValueError as error:
                    self.report(Problem(at, prefix + name, str(error)))
                places[declared.name] = at
        # A register's row is one place, so its hulls need no table of places each.
        in_one_row = place.unit == "row"
        return Inputs(own, base.shared, base.places if in_one_row else {**base.places, **places}, place)

    def _value(self, declared: Input, text: object) -> InputValue:
        if not isinstance(text, str):
            return declared.read(text)
        if (key := (id(declared), text)) not in self._read:
            self._read[key] = declared.read(text)
        return self._read[key]

    def _linked(self, stated: Mapping[str, Part], written: Mapping[str, Any], place: Place) -> tuple[Part, ...]:
        parts = []
        for part in stated.values():
            links = dict(part.links)
            for kind in self.book.kinds[part.kind].links:
                options = [other for other in stated.values() if other.kind == kind]
                if kind not in links:
                    links |= _implied_link(part, kind, options)
                elif (target := links[kind]) not in (names := [other.name for other in options]):
                    at = place_of((written.get(part.name) or {}).get(kind), place)
                    self.report(
                        Problem(at, f"{part.name}.{kind}", f"there is no {kind} '{target}'{hint(target, names)}")
                    )
            parts.append(part._replace(links=tuple(sorted(links.items()))))
        return tuple(parts)


def _implied_link(part: Part, kind: str, options: list[Part]) -> dict[str, str]:
    """The one component of that kind that names this one, or else the only one if it names no other."""
    naming = [other for other in options if (part.kind, part.name) in other.links]
    free = [other for other in options if part.kind not in dict(other.links)]
    candidates = naming or (free if len(options) == 1 else [])
    return {kind: candidates[0].name} if len(candidates) == 1 else {}

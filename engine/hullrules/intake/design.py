"""Ship data and components: what a design file holds, and what a hull lays over it."""

from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from hullrules.errors import Place, Problem, hint
from hullrules.files.notation import Notation
from hullrules.files.yaml_tree import place_of
from hullrules.intake.names import Names
from hullrules.messages import message
from hullrules.rulebook.inputs import SHIP, Input, InputValue, Kind
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import NO_INPUTS, Inputs, NamedDesign, Part


class Design(NamedTuple):
    """A ship's data and components, without its history."""

    ship: Inputs
    components: Mapping[str, Inputs]
    # With the links that the files name; `parts` has those that follow from them as well.
    stated: Mapping[str, Part]
    parts: tuple[Part, ...]
    named: NamedDesign | None = None

    def as_base(self, path: Path, variant: str) -> "Design":
        """The form in which sister ships share it, once it is read from this file."""
        flat = {name: _as_shared(inputs) for name, inputs in self.components.items()}
        shared = _as_shared(self.ship), flat, self.stated, self.parts
        return Design(*shared, NamedDesign(path, variant, *shared))


NO_DESIGN = Design(NO_INPUTS, {}, {}, ())


def _as_shared(inputs: Inputs) -> Inputs:
    values = inputs.merged
    return Inputs({}, values, {name: inputs.place_of(name) for name in values}, inputs.place)


class DesignReader:
    """Reports each problem and reads on, so that one run shows them all."""

    def __init__(self, names: Names, report: Callable[[Problem], None]) -> None:
        self.book, self.names, self.report = names.book, names, report
        self._read: dict[tuple[object, ...], InputValue | ValueError] = {}

    def read(self, base: Design, ship: Mapping[str, Any], components: Any, place: Place, notation: Notation) -> Design:
        ship_inputs = self._inputs(self.book.kinds[SHIP], ship, base.ship, place, "", notation)
        if not components:
            return Design(ship_inputs, *base[1:])
        if not isinstance(components, Mapping):
            self.report(
                Problem(place_of(components, place), "components", message("expected a mapping of names to components"))
            )
            return base
        inputs, stated = dict(base.components), dict(base.stated)
        for name, (fields, at) in self._by_name(components, base, place).items():
            if part := self._part(name, fields, stated.get(name), at):
                kind, stated[name] = self.book.kinds[part.kind], part
                values = {
                    field: value for field, value in fields.items() if field != "kind" and field not in kind.links
                }
                inputs[name] = self._inputs(kind, values, inputs.get(name, NO_INPUTS), at, f"{name}.", notation)
        parts = base.parts if stated == base.stated else self._linked(stated, components, place)
        return Design(ship_inputs, inputs, stated, parts, base.named)

    def _by_name(self, components: Mapping[str, Any], base: Design, place: Place) -> dict[str, tuple[Any, Place]]:
        """Brings together what is said of one component under several spellings of its name."""
        found: dict[str, tuple[Any, Place]] = {}
        for key, written in components.items():
            name, at = self.names.component(str(key), base.stated), place_of(key, place)
            fields = self._with_plain_links(written)
            if name in found and isinstance(fields, Mapping):
                if not isinstance(earlier := found[name][0], Mapping):
                    continue
                for title in (title for title in fields if title in earlier):
                    self.report(Problem(at, f"{key}.{title}", message("gives {title} a second time", title=title)))
                fields = {**earlier, **fields}
            found[name] = fields, at
        return found

    def _with_plain_links(self, fields: Any) -> Any:
        """A link's field is called as a kind, in any letter case."""
        if not isinstance(fields, Mapping) or all(map(str.islower, fields)):
            return fields
        return {key.lower() if key.lower() in self.book.kinds else key: value for key, value in fields.items()}

    def _part(self, name: str, fields: Any, base: Part | None, place: Place) -> Part | None:
        kinds = self.names.kinds
        if not isinstance(fields, Mapping):
            field, cause = name, message("expected a mapping with 'kind' and the inputs")
        elif name == SHIP:
            field, cause = name, message("a component cannot be called 'ship'")
        elif (written := fields.get("kind") or (base and base.kind)) is None:
            field, cause = f"{name}.kind", message("is required, as the design has no component '{name}'", name=name)
        elif not (found := kinds.find(str(written))) or (base and base.kind != found.name):
            place, field = place_of(written, place), f"{name}.kind"
            cause = (
                message("the design has it as a {kind}", kind=base.kind)
                if base
                else message("'{written}' is no kind{hint}", written=written, hint=kinds.hint(str(written)))
            )
        else:
            kind = found.name
            named = {link: str(fields[link]) for link in self.book.kinds[kind].links if fields.get(link)}
            return (
                base
                if base and not named
                else Part(name, kind, tuple((dict(base.links if base else ()) | named).items()))
            )
        self.report(Problem(place, field, cause))
        return None

    def _inputs(
        self, kind: Kind, written: Mapping[str, Any], base: Inputs, place: Place, prefix: str, notation: Notation
    ) -> Inputs:
        if not written and base is not NO_INPUTS:
            return base
        own: dict[str, InputValue] = {}
        places: dict[str, Place] = {}
        vocabulary = self.names.of_kind(kind.name)
        for title, text in written.items():
            at = place_of(title, place)
            if not (found := vocabulary.find(title)) or (declared := kind.inputs.get(found.name)) is None:
                self.report(
                    Problem(
                        at,
                        prefix + title,
                        message("is not an input of a {kind}{hint}", kind=kind.name, hint=vocabulary.hint(title)),
                    )
                )
            elif declared.name in places:
                self.report(Problem(at, prefix + title, message("gives {name} a second time", name=declared.name)))
            elif text is not None:
                if isinstance(value := self._value(declared, text, notation, found.unit), ValueError):
                    self.report(Problem(at, prefix + title, str(value)))
                else:
                    own[declared.name] = value
                places[declared.name] = at
        # A register's row is one place, so its hulls need no table of places each.
        in_one_row = place.unit == "row"
        return Inputs(own, base.shared, base.places if in_one_row else {**base.places, **places}, place)

    def _value(self, declared: Input, text: object, notation: Notation, unit: str) -> InputValue | ValueError:
        key = (id(declared), text, type(text), notation, unit) if isinstance(text, str) else None
        if key is None or (value := self._read.get(key)) is None:
            try:
                value = declared.read(text, notation, unit)
            except ValueError as error:
                value = error.with_traceback(None)
            if key:
                self._read[key] = value
        return value

    def _linked(self, stated: Mapping[str, Part], written: Mapping[str, Any], place: Place) -> tuple[Part, ...]:
        parts = []
        for part in stated.values():
            links = dict(part.links)
            for kind in self.book.kinds[part.kind].links:
                options = [other for other in stated.values() if other.kind == kind]
                if kind not in links:
                    links |= _implied_link(self.book, part, kind, stated.values())
                    continue
                names = [other.name for other in options]
                target = links[kind] = self.names.component(links[kind], names)
                if target not in names:
                    at = place_of((written.get(part.name) or {}).get(kind), place)
                    self.report(
                        Problem(
                            at,
                            f"{part.name}.{kind}",
                            message(
                                "there is no {kind} '{target}'{hint}",
                                kind=kind,
                                target=target,
                                hint=hint(target, names),
                            ),
                        )
                    )
            parts.append(part._replace(links=tuple(sorted(links.items()))))
        return tuple(parts)


def _implied_link(book: RuleBook, part: Part, kind: str, parts: Collection[Part]) -> dict[str, str]:
    """The one component of that kind that names this one, or else the only one if it must be the right one."""
    options, policy = (
        [other for other in parts if other.kind == kind],
        book.kinds[part.kind].link_policies.get(kind, "only"),
    )
    naming = [other for other in options if (part.kind, part.name) in other.links]
    free = [other for other in options if part.kind not in dict(other.links)]
    # A whole, which reads its parts in turn, may be named by many of them.
    is_shared = any(part.kind in book.kinds[one.kind].links for one in options)
    others = (other for other in parts if other is not part)
    has_rival = any(other.kind == part.kind or (kind in dict(other.links) and not is_shared) for other in others)
    is_certain = len(options) == 1 and (policy == "only" or (policy == "one_to_one" and not has_rival))
    candidates = naming or (free if is_certain else [])
    return {kind: candidates[0].name} if len(candidates) == 1 else {}

"""YAML as a tree of text with positions, so that clause 3.10 and hull 0123 stay what they are."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from hullrules.errors import NOWHERE, InputError, Place, Problem, refusal
from hullrules.files.limits import NESTING, RULE_FILE_BYTES, Limit
from hullrules.files.odd_spaces import WIDE_SPACES, name_of, odd_spaces
from hullrules.files.text import decode, read_bytes
from hullrules.messages import message

NULLS = {"", "~", "null", "Null", "NULL"}
# What a value needs around it when written out, such as ", ".
_PUNCTUATION = 2
# JSON writes a character such as 𠮷 as two escapes, which YAML does not allow.
_ESCAPES = re.compile(r"\\\\|(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})", re.IGNORECASE)
# After a workbook's name, # names a variant.
WIDE_COMMENT = re.compile(
    rf"(?<![{WIDE_SPACES}])(?<!\.xls[xm])(?<!\.[ct]sv)([{WIDE_SPACES}])+#|(?:^|[ {WIDE_SPACES}])＃", re.IGNORECASE
)


class Text(str):
    """A scalar that remembers where it stood."""

    place = NOWHERE

    def at(self, place: Place) -> Self:
        self.place = place
        return self


class Map(dict[Any, Any]):
    """Its keys are `Text`."""

    place = NOWHERE


class Seq(list[Any]):
    """A list that remembers where it stood."""

    place = NOWHERE


Tree: TypeAlias = Text | Map | Seq | None


def place_of(tree: object, fallback: Place = NOWHERE) -> Place:
    """Where a part of a tree stood, if it remembers."""
    place = getattr(tree, "place", NOWHERE)
    return fallback if place is NOWHERE else place


def read_yaml(path: Path, data: bytes | None = None) -> Tree:
    """A file of the rule book, from its bytes if those are at hand."""
    return parse_yaml(decode(read_bytes(path) if data is None else data, str(path)), str(path))


def parse_yaml(text: str, file: str, limit: Limit = RULE_FILE_BYTES, notices: list[str] | None = None) -> Tree:
    """Raises InputError with the line of what is wrong. With `notices`, a comment may follow a wide space too."""
    if file.lower().endswith(".json"):
        text = _ESCAPES.sub(lambda one: json.loads(f'"{one[1]}"') if one[1] else one[0], text)
    try:
        return _parsed(text, file, limit, notices)
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", None) or message("cannot be parsed")
        place = Place(file, mark.line + 1 if mark else 0)
        # The parser stops at such a space or a line after it, and never says what it found.
        found = [one for one in odd_spaces(text, file, place.line) if one.place.line <= place.line]
        if not found or found[-1].place.line < place.line - 1:
            found.append(Problem(place, "", cause))
        raise InputError(
            *(one._replace(cause=message("is not valid YAML: {cause}", cause=one.cause)) for one in found)
        ) from None


def _parsed(text: str, file: str, limit: Limit, notices: list[str] | None) -> Tree:
    try:
        return _Builder(YAML(typ="safe").parse(text), file, limit, notices).document()
    except YAMLError as error:
        # The quick parser refuses a bare 1:5 inside braces, which YAML 1.2 allows.
        if getattr(error, "problem", None) != "found unexpected ':'":
            raise
    return _Builder(YAML(typ="safe", pure=True).parse(text), file, limit, notices).document()


class _Builder:
    def __init__(self, stream: Iterator[Any], file: str, limit: Limit, notices: list[str] | None) -> None:
        self.stream, self.file, self.notices = stream, file, notices
        self.limit = limit._replace(of=message("{what}, with its aliases written out", what=limit.of))
        # Each anchor's tree, with the size and the depth that an alias of it adds.
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.size = self.deepest = 0

    def document(self) -> Tree:
        root: Tree = None
        for event in self.stream:
            if isinstance(event, events.DocumentStartEvent):
                start = next(self.stream)
                tree = self.node(start, 0)
                if root is not None and tree is not None:
                    raise refusal(
                        self.place(start), "", message("a second YAML document starts here; write a list instead")
                    )
                root = root if tree is None else tree
        return root

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def node(self, event: Any, depth: int) -> Tree:
        place = self.place(event)
        NESTING.enforce(depth, place)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(place, f"*{event.anchor}", message("no finished anchor has this name"))
            tree, size, levels = self.anchors[event.anchor]
            self.size, self.deepest = self.size + size, max(self.deepest, depth + levels)
            self.limit.enforce(self.size, place, f"*{event.anchor}")
            NESTING.enforce(depth + levels, place, f"*{event.anchor}")
            return tree
        size_before, deepest_before = self.size, self.deepest
        self.size, self.deepest = self.size + _PUNCTUATION, depth
        if isinstance(event, events.ScalarEvent):
            self.size += len(event.value)
            value = event.value
            if not event.style and ("#" in value or "＃" in value):
                value = self.uncommented(value, place)
            tree = None if not event.style and value in NULLS else Text(value).at(place)
        elif isinstance(event, events.SequenceStartEvent):
            tree = Seq(self.node(item, depth + 1) for item in self.until(events.SequenceEndEvent))
            tree.place = place
        else:
            tree = self.mapping(depth)
            tree.place = place
        if event.anchor:
            self.anchors[event.anchor] = tree, self.size - size_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return tree

    def uncommented(self, value: str, place: Place) -> str:
        if self.notices is None or not (comment := WIDE_COMMENT.search(value)):
            return value
        self.notices.append(
            message(
                "{place}: what follows {space} and # is taken as a comment", place=str(place), space=name_of(comment[1])
            )
            if comment[1]
            else message("{place}: what follows a full-width ＃ is taken as a comment", place=str(place))
        )
        return value[: comment.start()].rstrip()

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.stream), end):
            yield event

    def mapping(self, depth: int) -> Map:
        entries = Map()
        for event in self.until(events.MappingEndEvent):
            key = self.node(event, depth + 1)
            if not isinstance(key, Text):
                raise refusal(self.place(event), "", message("a key must be a name"))
            if self.notices is None and key.startswith(tuple(WIDE_SPACES)):
                raise refusal(
                    key.place, key.strip(), message("is indented with {space}; use plain spaces", space=name_of(key[0]))
                )
            if key in entries:
                first = next(earlier for earlier in entries if earlier == key)
                raise refusal(key.place, key, message("is given twice; first on line {line}", line=first.place.line))
            entries[key] = self.node(next(self.stream), depth + 1)
        merged = entries.pop("<<", Seq())
        for shared in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(shared, Map):
                raise refusal(place_of(shared, Place(self.file)), "<<", message("only a mapping can be merged"))
            entries.update({key: value for key, value in shared.items() if key not in entries})
        return entries

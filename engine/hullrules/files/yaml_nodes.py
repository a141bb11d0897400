"""YAML as nodes that know which characters of the text they are."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from hullrules.files.yaml_tree import NULLS, WIDE_COMMENT

MERGE = "<<"
_PROPERTIES = re.compile(r"(?:\s*[&!][^\s,\[\]{}]*)*")
_PROPERTIES_ON_LINE = re.compile(r"(?:[ \t]+[&!][^\s,\[\]{}]*)*")
_BLANK = re.compile(r"(?:\s|#[^\r\n]*)*")
_BLOCK_HEADER = re.compile(r"[|>][-+\d]*")


@dataclass(slots=True, eq=False)
class YamlNode:
    """`start` and `end` leave out its anchor and tag. `value` is plain, with aliases and merges followed."""

    kind: Literal["scalar", "alias", "map", "list"]
    start: int
    end: int
    value: Any
    # The name that it defines or, for an alias, uses.
    anchor: str | None = None
    is_flow: bool = False
    items: list["Item"] = field(default_factory=list)

    @property
    def is_block(self) -> bool:
        return bool(self.items) and not self.is_flow


@dataclass(slots=True, eq=False)
class Item:
    """An entry of a mapping or a list, from its key or its dash on."""

    start: int
    # Where a value on the same line would follow: after the colon or the dash, and any anchor.
    opening: int
    key: YamlNode | None
    node: YamlNode

    @property
    def name(self) -> str:
        return str(self.key.value) if self.key else ""


def parse_nodes(text: str) -> YamlNode:
    """The one document of a text that `parse_yaml` accepts."""
    try:
        return _Builder(text, YAML(typ="safe").parse(text)).document()
    except YAMLError:
        return _Builder(text, YAML(typ="safe", pure=True).parse(text)).document()


def is_list(text: str) -> bool:
    """By its start alone."""
    starts = (one for one in YAML(typ="safe", pure=True).parse(text) if isinstance(one, events.CollectionStartEvent))
    return isinstance(next(starts, None), events.SequenceStartEvent)


def merged(sources: Any) -> dict[str, Any]:
    """What the value of a merge key brings in."""
    found: dict[str, Any] = {}
    for source in sources if isinstance(sources, list) else [sources]:
        found |= {key: value for key, value in source.items() if key not in found}
    return found


def past_blank(text: str, position: int) -> int:
    """The next position that is neither space nor comment."""
    return _past(_BLANK, text, position)


def comments_in(text: str, start: int, end: int, *nodes: YamlNode | None) -> list[str]:
    """Those between the two positions, which hold these nodes."""
    gaps = []
    for scalar in (scalar for node in nodes if node for scalar in _scalars(node)):
        gaps.append(text[start : scalar.start])
        if header := _BLOCK_HEADER.match(text, scalar.start, scalar.end):
            gaps += text[header.end() : scalar.end].splitlines()[:1]
        start = scalar.end
    return [comment for gap in (*gaps, text[start:end]) for comment in re.findall(r"#[^\r\n]*", gap)]


def _scalars(node: YamlNode) -> Iterator[YamlNode]:
    if node.kind == "scalar":
        yield node
    for item in node.items:
        yield from [item.key] if item.key else ()
        yield from _scalars(item.node)


def _past(pattern: re.Pattern[str], text: str, position: int) -> int:
    return match.end() if (match := pattern.match(text, position)) else position


class _Builder:
    def __init__(self, text: str, stream: Iterator[Any]) -> None:
        self.text, self.stream = text, stream
        self.anchors: dict[str, Any] = {}

    def document(self) -> YamlNode:
        roots = [self.node(next(self.stream)) for one in self.stream if isinstance(one, events.DocumentStartEvent)]
        return next((root for root in roots if root.value is not None), YamlNode("scalar", 0, 0, None))

    def node(self, event: Any) -> YamlNode:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.AliasEvent):
            return YamlNode("alias", start, end, self.anchors[event.anchor], event.anchor)
        if event.anchor or event.tag:
            start = _past(_PROPERTIES, self.text, start)
            start = start if start == end and isinstance(event, events.ScalarEvent) else past_blank(self.text, start)
        node = self.scalar(event, start, end) if isinstance(event, events.ScalarEvent) else self.nested(event, start)
        if event.anchor:
            node.anchor, self.anchors[event.anchor] = event.anchor, node.value
        return node

    def scalar(self, event: Any, start: int, end: int) -> YamlNode:
        value = event.value
        if event.style in ("|", ">"):
            end = start + len(self.text[start:end].rstrip())
        elif not event.style and ("#" in value or "＃" in value) and (comment := WIDE_COMMENT.search(value)):
            value = value[: comment.start()].rstrip()
            end = start + len(value)
        return YamlNode("scalar", start, end, None if not event.style and value in NULLS else value)

    def nested(self, event: Any, start: int) -> YamlNode:
        is_map, is_flow = isinstance(event, events.MappingStartEvent), bool(event.flow_style)
        items: list[Item] = []
        end = start
        while not isinstance(event := next(self.stream), events.CollectionEndEvent):
            key = self.node(event) if is_map else None
            first = event.start_mark.index if is_map or is_flow else past_blank(self.text, end)
            opening = first if is_flow else first + 1
            if key:
                colon, event = past_blank(self.text, key.end), next(self.stream)
                opening = colon + 1 if self.text.startswith(":", colon) else key.end
            node, opening = self.node(event), _past(_PROPERTIES_ON_LINE, self.text, opening)
            # The parsers differ on where they put a value that is not there.
            if isinstance(event, events.ScalarEvent) and not event.value and not event.style:
                node.start = node.end = opening
            items.append(Item(first, opening, key, node))
            end = node.end
        value: Any = {item.name: item.node.value for item in items} if is_map else [item.node.value for item in items]
        if is_map and MERGE in value:
            value |= {key: one for key, one in merged(value.pop(MERGE)).items() if key not in value}
        return YamlNode(
            "map" if is_map else "list", start, event.end_mark.index if is_flow else end, value, None, is_flow, items
        )

"""Changes what a YAML text says, and as little of the text as it can. No comment is lost.

Where an anchored value changes or goes, each alias that should not follow it is overridden or written out.
"""

import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from typing import Any, Self

from hullrules.files.odd_spaces import WIDE_SPACES
from hullrules.files.yaml_nodes import MERGE, Item, YamlNode, comments_in, merged, parse_nodes, past_blank
from hullrules.files.yaml_writing import Verbatim, block, block_item, flow, needs_lines, scalar

_LINE_END = re.compile(r"\r\n|[\r\n]")
_SPACES = re.compile(r"[ \t]*")
# More than two spaces before a comment are there to align it.
_PADDING = re.compile(r" {3,}(?=#)")
_WIDE_GAP = re.compile(f" *[{WIDE_SPACES}]+(?=#)")
_GONE = object()


class Renamed(str):
    """A key that takes the place of another."""

    was = ""

    def of(self, was: str) -> Self:
        self.was = was
        return self


class YamlText:
    """A text that `parse_yaml` accepts. `value` is what it says, as text in dicts and lists, which aliases share."""

    def __init__(self, text: str, codec: str = "utf-8") -> None:
        self.newline = found[0] if (found := _LINE_END.search(text)) else "\n"
        self._ending = "" if text.endswith(("\n", "\r")) else self.newline
        self.text, self.codec = text + self._ending, codec
        self.root = parse_nodes(self.text)
        self.value = self.root.value

    def saying(self, wanted: Any) -> str:
        """The text changed to say this mapping or list, as it did one before.

        A key that comes to be None stays, empty, if its line has a comment. A new key follows the one before it.
        An empty value counts as none, so it may stand for a single value that a merge key brings in unwanted.
        """
        editor = _Editor(self)
        editor.change(self.root, wanted, None, False)
        return editor.result().removesuffix(self._ending)


def unshared(value: Any) -> Any:
    """A copy in which no part stands twice, so that each can be changed alone."""
    if isinstance(value, dict):
        return {key: unshared(item) for key, item in value.items()}
    return [unshared(item) for item in value] if isinstance(value, list) else value


class _Editor:
    def __init__(self, source: YamlText) -> None:
        self.text, self.newline, self.codec = source.text, source.newline, source.codec
        self.splices: list[tuple[int, int, str]] = []
        # What each anchor stands for in the new text, up to the node at hand.
        self.anchors: dict[str, Any] = {}
        self.has_aliases = "*" in self.text
        self.step = next(self.steps(source.root), 2)

    def result(self) -> str:
        pieces, done = list[str](), 0
        for start, end, new in sorted(self.splices, key=lambda splice: splice[:2]):
            pieces += self.text[done:start], new
            done = max(done, end)
        return "".join((*pieces, self.text[done:]))

    def change(self, node: YamlNode, wanted: Any, item: Item | None, in_flow: bool) -> None:
        if not self.has_aliases and node.value == wanted:
            return
        if node.kind == "map" and isinstance(wanted, dict) and (wanted or node.is_flow):
            self.mapping(node, wanted)
        elif node.kind == "list" and isinstance(wanted, list) and (wanted or node.is_flow):
            self.sequence(node, wanted)
        elif item and (now := self.now(node)) != wanted:
            is_override = node.kind == "alias" and isinstance(now, dict) and isinstance(wanted, dict)
            if is_override and _can_hide(now, wanted):
                own = {key: wanted.get(key) for key in (*wanted, *now) if now.get(key) != wanted.get(key)}
                wanted = {Verbatim(MERGE): Verbatim(f"*{node.anchor}"), **own}
            self.replace(item, wanted, in_flow)
        if node.anchor and node.kind != "alias":
            self.anchors[node.anchor] = wanted

    def now(self, node: YamlNode) -> Any:
        return self.anchors.get(node.anchor or "", _GONE) if node.kind == "alias" else node.value

    def mapping(self, node: YamlNode, wanted: Mapping[str, Any]) -> None:
        keys = {key.was if isinstance(key, Renamed) else key: key for key in wanted}
        brought: dict[str, Any] = {}
        kept: dict[str, int] = {}
        has_merge = any(item.name == MERGE for item in node.items)
        for index, item in enumerate(node.items):
            if item.name == MERGE and (found := self.brought(item.node)) is not None and _can_hide(found, wanted):
                brought, kept[MERGE] = found, index
            elif (key := keys.get(item.name)) is None or (
                wanted[key] is None
                and item.node.value is not None
                and not has_merge
                and self.can_go(item, node, wanted)
            ):
                self.forget(item.node)
            else:
                kept[key] = index
                if item.key and key != item.name:
                    self.splices.append((item.key.start, item.key.end, scalar(str(key), node.is_flow, "", self.codec)))
                self.change(item.node, wanted[key], item, node.is_flow)
        added: dict[int, Any] = {}
        index = int(kept.get(MERGE) == 0 or (node.is_block and not self.leads(node.items[0].start)))
        for key, value in (*wanted.items(), *((key, None) for key in brought if key not in wanted)):
            if key in kept:
                index = kept[key] + 1
            elif brought.get(key) != value or not (kept or node.is_flow or added):
                added.setdefault(index, {})[key] = value
        self.rearrange(node, set(kept.values()), added)

    def brought(self, node: YamlNode) -> dict[str, Any] | None:
        """What a merge key brings in from now on; None if it cannot stay."""
        sources = [item.node for item in node.items] if node.kind == "list" else [node]
        if not all(isinstance(self.now(source), dict) for source in sources):
            return None
        for source in (source for source in sources if source.kind != "alias"):
            self.change(source, source.value, None, True)
        return merged([self.now(source) for source in sources])

    def can_go(self, item: Item, parent: YamlNode, wanted: Mapping[str, Any]) -> bool:
        """An emptied key stays beside its comment, and to keep a mapping from having nothing."""
        if parent.is_flow:
            return True
        has_comment = "#" in self.text[item.node.end : self.line_end(item.node.end)]
        has_comment |= item.node.is_block and "#" in self.text[item.opening : self.line_end(item.opening)]
        return not has_comment and any(value is not None for value in wanted.values())

    def sequence(self, node: YamlNode, wanted: list[Any]) -> None:
        kept: set[int] = set()
        added: dict[int, Any] = {}
        for first, last, start, end in _aligned(node.value, wanted):
            for index, value in zip(range(first, last), wanted[start:end], strict=False):
                kept.add(index)
                self.change(node.items[index].node, value, node.items[index], node.is_flow)
            for item in node.items[first + end - start : last]:
                self.forget(item.node)
            if more := wanted[start + last - first : end]:
                added.setdefault(last, []).extend(more)
        self.rearrange(node, kept, added)

    def forget(self, node: YamlNode) -> None:
        if node.anchor and node.kind != "alias":
            self.anchors[node.anchor] = _GONE
        for item in node.items:
            self.forget(item.node)

    def replace(self, item: Item, wanted: Any, in_flow: bool) -> None:
        node, column = item.node, self.column(item.start)
        for inner in node.items:
            self.forget(inner.node)
        lines = [] if in_flow or not needs_lines(wanted) else list(block(wanted, self.step, self.codec))
        if lines or (wanted is None and not in_flow):
            new = ""
        elif isinstance(wanted, str):
            quote = self.text[node.start] if node.end > node.start and self.text[node.start] in "'\"" else ""
            new = scalar(wanted, in_flow, quote, self.codec)
        else:
            new = flow(wanted, self.codec)
        if node.is_block:
            self.put(item, item.opening, item.opening, new)
            self.rearrange(node, set(), {})
        elif in_flow:
            self.put(item, node.start, node.end, self.kept_comments(node.start, node.end, None, node) + new)
        else:
            is_beside = not self.text[item.opening : node.start].strip(" \t")
            start = item.opening if not new and is_beside else node.start
            self.put(item, start, node.end, new)
            lines[:0] = comments_in(self.text, node.start, node.end, node)
        self.insert_lines(self.next_line(node.end), column + self.step, lines)

    def put(self, item: Item, start: int, end: int, new: str) -> None:
        """With the spaces that a value needs around it, and with an aligned comment staying where it is."""
        if new and start == item.opening and start > item.start:
            new = (": " if item.key and start == item.key.end else " ") + new
        # Only after a bare value is a comment still one behind a wide space.
        if (wide := _WIDE_GAP.match(self.text, end)) and (not new or new[-1] in "'\"]}"):
            end, new = wide.end(), new + "  "
        elif (padding := _PADDING.match(self.text, end)) and not _LINE_END.search(self.text[start:end] + new):
            end = padding.end()
            new = (new + "  ").ljust(end - start)
        self.splices.append((start, end, new))

    def rearrange(self, node: YamlNode, kept: set[int], added: Mapping[int, Any]) -> None:
        """Removes the items that are not kept, and adds a mapping's or a list's worth before each index."""
        if node.is_flow and (added or len(kept) < len(node.items)):
            self.rearrange_flow(node, kept, added)
        elif not node.is_flow:
            for item in (item for index, item in enumerate(node.items) if index not in kept):
                self.remove_lines(item)
            for index, new in added.items():
                self.add_lines(node, index, new)

    def remove_lines(self, item: Item) -> None:
        end, indent = self.line_end(item.node.end), " " * self.column(item.start)
        comments = comments_in(self.text, item.start, end, item.key, item.node)
        if self.leads(item.start):
            kept = "".join(indent + comment + self.newline for comment in comments)
            self.splices.append((self.line_start(item.start), self.next_line(end), kept))
        else:
            self.splices.append((item.start - (not comments), end, (self.newline + indent).join(comments)))

    def add_lines(self, node: YamlNode, index: int, new: Any) -> None:
        first, neighbour = node.items[0].start, node.items[max(index - 1, 0)].node
        column, lines = self.column(first), list(block(new, self.step, self.codec))
        if isinstance(new, list) and neighbour.is_block and all(isinstance(one, dict) and one for one in new):
            lines = [line for one in new for line in block_item(one, self.step, self.codec)]
        if index:
            self.insert_lines(self.next_line(neighbour.end), column, lines)
        elif self.leads(first):
            position = self.line_start(first)
            # The comments over an inner key belong to it.
            while column and position and self.text.startswith(" " * column + "#", above := self.line_above(position)):
                position = above
            self.insert_lines(position, column, lines)
        else:
            self.splices.append((first, first, "".join(line + self.newline + " " * column for line in lines)))

    def rearrange_flow(self, node: YamlNode, kept: set[int], added: Mapping[int, Any]) -> None:
        items, last = node.items, max(kept, default=-1)
        commas = [at if self.text[at := past_blank(self.text, item.node.end)] == "," else 0 for item in items]
        ends_in_comma, drops_comma = bool(commas and commas[-1]), last >= 0 and not commas[-1] and bool(commas[last])
        after: dict[int, list[str]] = {}
        for index, new in sorted(added.items()):
            entries = [{key: value} for key, value in new.items()] if isinstance(new, dict) else [[one] for one in new]
            before = max((one for one in kept if one < index), default=-1)
            after.setdefault(before, []).extend(flow(entry, self.codec)[1:-1] for entry in entries)
        for index, written in after.items():
            if index < 0:
                self.splices.append((node.start + 1, node.start + 1, ", ".join(written) + (", " if kept else "")))
                continue
            start, end = items[index].start, items[index].node.end
            rest = self.text[end : self.line_end(end)].partition("#")[0].strip()
            if self.leads(start) and rest == ("," if commas[index] else ""):
                lines = [f"{entry}," for entry in written]
                if index == last:
                    lines[-1], drops_comma = lines[-1] if ends_in_comma else written[-1], False
                self.splices += [] if commas[index] else [(end, end, ",")]
                self.insert_lines(self.next_line(end), self.column(start), lines)
            else:
                self.splices.append((end, end, "".join(f", {entry}" for entry in written)))
        cuts = [(commas[last], self.past_spaces(commas[last] + 1), "")] if drops_comma else []
        for index, item in ((index, item) for index, item in enumerate(items) if index not in kept):
            comments = self.kept_comments(item.start, item.node.end, item.key, item.node)
            cuts.append((item.start, self.past_spaces(item.node.end) if commas[index] else item.node.end, comments))
            cuts += [(commas[index], self.past_spaces(commas[index] + 1), "")] if commas[index] else []
        self.cut(cuts)

    def cut(self, cuts: list[tuple[int, int, str]]) -> None:
        """Leaves no empty line, no space at a line's end, and no comment without a space before it."""
        joined: list[tuple[int, int, str]] = []
        for start, end, new in sorted(cuts):
            if joined and joined[-1][1] == start:
                start, new = joined[-1][0], joined.pop()[2] + new
            joined.append((start, end, new))
        for start, end, new in joined:
            before, rest = self.text[self.line_start(start) : start], self.text[end : self.line_end(end)]
            if not new and not rest.strip():
                start -= len(before) - len(before.rstrip(" \t"))
                end = end if before.strip() else self.next_line(end)
            elif not new and rest.startswith("#") and not before.endswith((" ", "\t")):
                new = " "
            self.splices.append((start, end, new))

    def kept_comments(self, start: int, end: int, key: YamlNode | None, node: YamlNode) -> str:
        """Inside brackets, what must stand in place of this text for its comments to stay."""
        ending = self.newline + " " * self.column(start)
        return "".join(f" {comment}{ending}" for comment in comments_in(self.text, start, end, key, node))

    def insert_lines(self, position: int, column: int, lines: list[str]) -> None:
        self.splices.append((position, position, "".join(" " * column + line + self.newline for line in lines)))

    def steps(self, node: YamlNode) -> Iterator[int]:
        """By how much the text indents a mapping in a mapping."""
        for item in (item for item in node.items if item.node.is_block):
            if item.key and item.node.kind == "map":
                yield self.column(item.node.items[0].start) - self.column(item.start)
            yield from self.steps(item.node)

    def leads(self, position: int) -> bool:
        return not self.text[self.line_start(position) : position].strip(" \t")

    def column(self, position: int) -> int:
        return position - self.line_start(position)

    def line_start(self, position: int) -> int:
        start = self.text.rfind("\n", 0, position) + 1
        return self.text.rfind("\r", start, position) + 1 or start

    def line_above(self, start: int) -> int:
        return self.line_start(start - 1 - self.text.endswith("\r\n", 0, start))

    def line_end(self, position: int) -> int:
        return found.start() if (found := _LINE_END.search(self.text, position)) else len(self.text)

    def next_line(self, position: int) -> int:
        return found.end() if (found := _LINE_END.search(self.text, position)) else len(self.text)

    def past_spaces(self, position: int) -> int:
        return found.end() if (found := _SPACES.match(self.text, position)) else position


def _can_hide(brought: Mapping[str, Any], wanted: Mapping[str, Any]) -> bool:
    """Whether empty values can stand over all that is brought in and not wanted."""
    return all(key in wanted or not isinstance(value, dict) for key, value in brought.items())


def _aligned(old: list[Any], new: list[Any]) -> list[tuple[int, int, int, int]]:
    """Stretches of the old list, each with the stretch of the new one that takes its place."""
    # A long list of hulls only ever grows at its end, and comparing them all would take long.
    if len(old) == len(new) or len(new) > len(old) > 200:
        return [(0, len(old), 0, len(new))]
    matcher = SequenceMatcher(None, [*map(repr, old)], [*map(repr, new)], autojunk=False)
    return [opcode[1:] for opcode in matcher.get_opcodes()]

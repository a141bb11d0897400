"""Keeps an overlay working when the built-in book has since gained a name that the overlay had for something else."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hullrules.errors import InputError
from hullrules.files.yaml_tree import Map, read_yaml
from hullrules.rulebook import folders, schema
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.folders import Layer
from hullrules.rulebook.model import RuleBook
from hullrules.rulebook.sources import Sources, read_sources

_PREFIX = "built_in_"


def compile_layers(stack: Sequence[Layer], contents: Mapping[Path, bytes] | None = None) -> tuple[Sources, RuleBook]:
    """Where the layers do not compile as they stand, the built-in book's `later_names` give way to the overlays'."""
    try:
        sources = read_sources(stack, contents)
        return sources, compile_book(sources)
    except InputError:
        # If that is no cure, the first error is the one in the user's own terms.
        with suppress(InputError):
            contents = contents or folders.contents(stack)
            if taken := _taken(stack, contents):
                moved = {path: giving_way(contents[path], taken) for path in stack[0].files}
                sources = read_sources(stack, {**contents, **moved})
                renamed = tuple((_word(name), _PREFIX + _word(name)) for name in taken)
                return sources, replace(compile_book(sources), renamed=renamed)
        raise


def giving_way(content: bytes, names: Sequence[str]) -> bytes:
    """A file with a prefix on each name: on a word wherever it stands, and on `kind.word` only for that kind."""
    for name in names:
        kind, _, word = (re.escape(part).encode() for part in name.rpartition("."))
        is_own = not kind or re.search(rb"(?m)^(?:kind|id): %b\b" % kind, content)
        start = rb"\b" if is_own else rb"(?<=\b%b\.)" % kind
        content = re.sub(rb"%b(?=%b\b)" % (start, word), _PREFIX.encode(), content)
    return content


def _taken(stack: Sequence[Layer], contents: Mapping[Path, bytes]) -> list[str]:
    built_in, *overlays = ([read_yaml(path, contents[path]) for path in layer.files] for layer in stack)
    theirs = {name for trees in overlays for tree in trees for name in _defined(tree)}
    twice = {name for tree in built_in for name in _defined(tree) if name in theirs}
    listed = (tree for tree in built_in if isinstance(tree, Map) and "later_names" in tree)
    later = (name for tree in listed for name in schema.read_entry(schema.ChoiceNamesFile, tree).later_names)
    return [name for name in later if name in twice or name in map(_word, twice)]


def _defined(tree: object) -> Iterator[str]:
    """The amendment, kind, inputs, rule and values that a file defines."""
    if not isinstance(tree, Map):
        return
    if "id" not in tree and "title" in tree:
        yield str(tree.get("amendment") or tree.get("kind"))
    kind, _, rule = str(tree.get("id") or tree.get("kind")).partition(".")
    members = [rule, *(key for part in ("inputs", "values") if isinstance(own := tree.get(part), Map) for key in own)]
    further = more if isinstance(more := tree.get("also_for"), list) else []
    yield from (f"{one}.{_word(name)}" for one in (kind, *further) for name in members if name)


def _word(name: str) -> str:
    return name.rpartition(".")[2]

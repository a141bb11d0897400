"""Editing YAML in place."""

import random
import re

import pytest

from hullrules.files.recoding import encoded_as
from hullrules.files.yaml_edit import Renamed, YamlText, unshared
from hullrules.files.yaml_tree import parse_yaml

DOCUMENTS = {
    "block": """\
# c1 船体
a: 1   # c2
b:          # c3
c:
    # c4
    d: 'x # y'  # c5
    e: !!str "q"

    f:  # c6
    - [1, 2]  # c7
    # c8
    - - 3
      - 4
    -
      k: v
g: |  # c9
  text # z
h:
  next line　# c10
i: {}
j: last""",
    "flow": """\
---
- {a: 1, b: [x, y], c: , d}  # c1
- {
    a: 1,  # c2
    b: {p: 1:5, q: 2},
    # c3
    c: [[1, 2],  # c4
        [3, 4]]  # c5
  }
- {a: 1, # c6
   b: 2,
   c: 3,
  }
- a: 1  # c7
  b: [ ]
...
""",
    "anchors": """\
- &first
  a: &n 1  # c1
  b: &b  # c2
    c: &c {x: 1, y: *n}
    d: *c  # c3
  e: &rows [[1, 2], [3, 4]]
- <<: *first  # c4
  a: 2
- b:
    <<: [*b, {z: {w: 1}}]
    f: {<<: *c, y: 3}
  e: *rows
- *first  # c5
""",
}
TEXTS = [
    "7",
    "1,5",
    "1:20",
    "a: b",
    "x #y",
    "null",
    "~",
    "-",
    "- a",
    "-3",
    "0123",
    "it's",
    '"',
    "船",
    "a\nb",
    "*c",
    "<<",
    "[",
    "",
]


def changed(text, **values):
    source = YamlText(text)
    return source.saying(source.value | values)


def without_empty(tree):
    if isinstance(tree, dict):
        return {key: without_empty(value) for key, value in tree.items() if value is not None}
    return [without_empty(value) for value in tree] if isinstance(tree, list) else tree


def anything(rng, depth=0):
    shape = rng.randrange(5) if depth < 2 else 4
    if shape == 0:
        return {f"n{number}": anything(rng, depth + 1) for number in range(rng.randrange(3))}
    return [anything(rng, depth + 1) for _ in range(rng.randrange(3))] if shape == 1 else rng.choice(TEXTS)


def mutate(tree, rng, is_root=True):
    keys = list(tree) if isinstance(tree, dict) else range(len(tree))
    key, action = rng.choice(keys) if keys else None, rng.randrange(4)
    if keys and isinstance(tree[key], dict | list) and rng.random() < 0.8:
        mutate(tree[key], rng, False)
    elif not keys or action == 0 or (is_root and len(keys) == 1):
        if isinstance(tree, list):
            tree.insert(rng.randint(0, len(tree)), anything(rng))
        else:
            items = list(tree.items())
            items.insert(rng.randint(0, len(items)), (f"k{rng.randrange(99)}", anything(rng)))
            tree.clear()
            tree.update(items)
    elif action == 1:
        del tree[key]
    else:
        tree[key] = None if action == 2 and isinstance(tree, dict) else anything(rng)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("name", DOCUMENTS)
def test_any_change_reads_back_and_keeps_every_comment(name, newline):
    text = DOCUMENTS[name].replace("\n", newline)
    source = YamlText(text)
    assert source.saying(unshared(source.value)) == text
    for seed in range(300):
        rng, wanted = random.Random(seed), unshared(source.value)
        for _ in range(rng.randint(1, 5)):
            mutate(wanted, rng)
        new = source.saying(wanted)
        assert without_empty(parse_yaml(new, new, notices=[])) == without_empty(wanted), new
        assert sorted(re.findall(r"# c\d+", new)) == sorted(re.findall(r"# c\d+", text)), new
        assert set(re.findall(r"\r?\n", new)) <= {newline}


@pytest.mark.parametrize(
    ("before", "values", "after"),
    [
        ("a: 1  # c\nb: 2\n", {"a": "22"}, "a: 22  # c\nb: 2\n"),
        ("a:        # c\n", {"a": "22"}, "a: 22     # c\n"),
        ("a: 22     # c\nb: 2\n", {"a": None}, "a:        # c\nb: 2\n"),
        ("a: 1\nb: 2\n", {"a": None}, "b: 2\n"),
        ("a: '1'\nb: \"2\"\n", {"a": "it's", "b": "3"}, "a: 'it''s'\nb: \"3\"\n"),
        ("a: 1", {"b": "0123", "c": "1:20"}, 'a: 1\nb: "0123"\nc: 1:20'),
        ("a: 1　# c\n", {"a": "2"}, "a: 2　# c\n"),
        ("{a: 1, b: 2}\n", {"b": None, "c": "1,5"}, '{a: 1, c: "1,5"}\n'),
        ("{\n  a: 1,  # c\n  b: 2\n}\n", {"a": None, "c": "3"}, "{\n  # c\n  b: 2,\n  c: 3\n}\n"),
        ("a:\n    b: 1\n", {"c": {"d": "2"}}, "a:\n    b: 1\nc:\n    d: 2\n"),
        ("a:\n- [1]  # c\n- [3]  # d\n", {"a": [["1"], ["2"], ["3"]]}, "a:\n- [1]  # c\n- [2]\n- [3]  # d\n"),
        ("a: &a {x: 1}\nb: *a\n", {"b": {"x": "2"}}, "a: &a {x: 1}\nb:\n  <<: *a\n  x: 2\n"),
        ("a: &a 1\nb: *a\n", {"a": "2"}, "a: &a 2\nb: 1\n"),
        ("a: &a {x: 1}\nb: {<<: *a}\n", {"a": {"x": "2"}}, "a: &a {x: 2}\nb: {<<: *a, x: 1}\n"),
    ],
)
def test_the_text_changes_as_a_person_would_change_it(before, values, after):
    assert changed(before, **values) == after


def test_a_renamed_key_keeps_its_place_and_what_it_holds():
    source = YamlText("A:  # c\n  x: 1\nb: 2\n")
    assert source.saying({Renamed("a").of("A"): {"x": "1"}, "b": "2"}) == "a:  # c\n  x: 1\nb: 2\n"


def test_shift_jis_keeps_its_bytes_and_escapes_what_it_lacks():
    data = b"# \xee\xe0 \xfb\xfc\na: 1\n"
    encoded = encoded_as(data, text := data.decode("cp932"))
    new = YamlText(text, encoded.codec).saying({"a": "é"})
    assert encoded.with_text(new) == b'# \xee\xe0 \xfb\xfc\na: "\\u00E9"\n'

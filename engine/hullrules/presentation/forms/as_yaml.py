"""A template as a vessel file."""

from collections.abc import Iterator, Sequence

from hullrules.presentation.forms.entries import Blank, BlankGroup, said
from hullrules.rulebook.inputs import Words

_OPENING = Words(
    "Write each value after its colon, and leave empty what is not known. A number may carry a unit: 0.38 m.",
    "値はコロンの後に空白を置いて記入し、不明な項目は空欄のままにします。数値には単位を付けられます（例: 0.38 m）。",
)
_ALTERED = Words(
    "For a design alteration, remove the # from the next line.", "設計変更がある場合は次の行の # を外します。"
)
_COMMENT_COLUMN = 44


def yaml_template(sections: Sequence[BlankGroup], lang: str) -> str:
    """The text of a vessel file to fill in."""
    return "".join(f"{line}\n" for line in _lines(sections, lang))


def _lines(sections: Sequence[BlankGroup], lang: str) -> Iterator[str]:
    yield f"# {said(_OPENING, lang)}"
    for section in (section for section in sections if not section.component):
        yield from ("", f"# {section.title}", *(_line(entry, "") for entry in section.entries))
    if components := [section for section in sections if section.component]:
        yield from ("", f"# {said(_ALTERED, lang)}")
        yield f"#alterations: [{{component: {components[0].component}, affects_class: yes, contracted: YYYY-MM-DD}}]"
        yield from ("", "components:")
    for section in components:
        yield from (f"  # {section.title}", f"  {section.component}:", f"    kind: {section.kind}")
        yield from (_line(entry, "    ") for entry in section.entries)


def _line(entry: Blank, indent: str) -> str:
    remark = " ".join(
        filter(None, (entry.description, entry.unit and f"[{entry.unit}]", entry.allowed and f"({entry.allowed})"))
    )
    return f"{f'{indent}{entry.name}:':<{_COMMENT_COLUMN}}  # {' '.join(remark.split())}"

"""A template as a vessel file."""

import json
import re
from collections.abc import Iterator, Sequence

from hullrules.presentation.forms.entries import Blank, FormSection, number_text
from hullrules.presentation.language import Language

_COMMENT_COLUMN = 44


def yaml_template(sections: Sequence[FormSection], tr: Language) -> str:
    """The text of a vessel file to fill in."""
    return "".join(f"{line}\n" for line in _lines(sections, tr))


def _lines(sections: Sequence[FormSection], tr: Language) -> Iterator[str]:
    yield "# " + tr(
        "Write each value after its colon, and leave empty what is not known. A number may carry a unit: 0.38 m."
    )
    for section in (section for section in sections if not section.component):
        yield from ("", f"# {section.title}", *_groups(section, ""))
    if components := [section for section in sections if section.component]:
        yield from ("", "# " + tr("For a design alteration, remove the # from the next line."))
        yield f"#alterations: [{{component: {components[0].component}, affects_class: yes, contracted: YYYY-MM-DD}}]"
        yield from ("", "components:")
    for position, section in enumerate(components):
        yield from [""] if position else []
        yield from (f"  # {section.title}", f"  {section.component}:", f"    kind: {section.kind}")
        yield from _groups(section, "    ")


def _groups(section: FormSection, indent: str) -> Iterator[str]:
    for title, entries, _ in section.groups:
        yield from ("", f"{indent}# {title}") if title else ()
        yield from (_line(entry, indent) for entry in entries)


def _line(entry: Blank, indent: str) -> str:
    remark = " ".join(
        filter(None, (entry.description, entry.unit and f"[{entry.unit}]", entry.allowed and f"({entry.allowed})"))
    )
    return f"{f'{indent}{entry.name}: {_scalar(entry)}':<{_COMMENT_COLUMN}}  # {' '.join(remark.split())}"


def _scalar(entry: Blank) -> str:
    if not isinstance(value := entry.value, str):
        return "" if value is None else number_text(value) if isinstance(value, float) else value.isoformat()
    is_plain = re.fullmatch(r"\w[\w.-]*", value) and value.casefold() != "null"
    return value if is_plain else json.dumps(value, ensure_ascii=False)

"""The words by which a total, a note or a section heading is known."""

import re

from hullrules.files.spelling import folded

_TOTAL = re.compile(
    r".{0,16}(?:[合小総累中]計|平均|(?<![設時])計|totals?)\W*(?:\d+隻\W*)?|(?:grand|sub)?total.*|sum|average"
)
_NOTE = re.compile(r"※|[*＊]+\s|[(（]?(?:注|備考)|(?:notes?|remarks?)\b", re.IGNORECASE)
_LABEL = re.compile(r"[合小総]?計|(?:grand|sub)?total|(?:作成|更新|改訂|印刷)日?|(?:last)?updated|printed|asof|date")
_SECTION = re.compile(r"^[【<＜■●◆▼]|^fy ?\d|年度|年$|シリーズ|\bseries\b", re.IGNORECASE)


def is_total(cell: str) -> bool:
    """Whether it is the label of a sum."""
    return len(cell) < 40 and bool(_TOTAL.fullmatch(folded(cell)))


def is_note(cell: str) -> bool:
    """Whether it opens as a note does."""
    return bool(_NOTE.match(cell))


def is_heading(cell: str) -> bool:
    """Whether it is a total, a note or the heading of a section. With a date beside it, it may still be a hull."""
    return is_total(cell) or is_note(cell) or bool(_SECTION.search(cell))


def is_never_a_hull(cell: str) -> bool:
    """Whether it is a plain word for a total or for the day of printing."""
    return bool(_LABEL.fullmatch(folded(cell).rstrip(":")))

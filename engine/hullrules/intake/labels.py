"""The words by which a total, a note or a section heading is known."""

import re

from hullrules.files.spelling import folded

_TOTAL = re.compile(
    r".{0,16}(?:[合小総累中]計|平均|(?<![設時])計|totals?)\W*(?:\d+隻\W*)?|(?:grand|sub)?total.*|sum|average"
    r"|最[大小]値?|[隻件]数|(?:max|min)(?:imum|\.)?|count|\d+(?:隻|ships?|hulls|vessels?)"
)
_NOTE = re.compile(r"※|[*＊]+\s|[(（]?(?:注|備考)|(?:notes?|remarks?)\b", re.IGNORECASE)
_LABEL = re.compile(r"[合小総]?計|(?:grand|sub)?total|(?:作成|更新|改訂|印刷)日?|(?:last)?updated|printed|asof|date")
_SECTION = re.compile(r"^[【<＜■●◆▼]|^fy ?\d|年度|年$|シリーズ|\bseries\b", re.IGNORECASE)
_STAMP = re.compile(
    r"\D{2,8}日時?|(?:最終)?(?:作成|更新|改[訂定]|印刷|出力|発行|承認|照査|確認|検図)者?\d*|第?\d+版|.+シリーズ|.*\d年度.*"
    r"|(?:rev|revision|ver|version)\.?(?:\d+|[a-z])|(?:approved|checked|prepared|issued|revised)(?:by|on)?"
)
_MARKED_NUMBER = re.compile(r"\W*[A-Za-z]*[-. ]?\d[-\dA-Za-z]*\W*")
# How a label that ends in a digit may open. Any other such cell is a hull number, and needs no closer look.
LABEL_START = frozenset("RrＲVvＶNn改最作更版※*＊注(（【<＜■●◆▼")


def is_total(cell: str) -> bool:
    """Whether it is the label of a sum."""
    return len(cell) < 40 and bool(_TOTAL.fullmatch(folded(cell)))


def is_note(cell: str) -> bool:
    """Whether it opens as a note does."""
    return bool(_NOTE.match(cell))


def is_heading(cell: str) -> bool:
    """Whether it is a total, a note or the heading of a section. With a date beside it, it may still be a hull."""
    return is_total(cell) or is_note(cell) or bool(_SECTION.search(cell))


def is_footer(cell: str) -> bool:
    """Whether it is a stamp, a note or a heading even with a date beside it. ※K-11 is only a marked hull."""
    is_marked = is_note(cell) or cell.startswith(tuple("【<＜■●◆▼"))
    is_number = _MARKED_NUMBER.fullmatch(cell) and not folded(cell).startswith("note")
    return bool((is_marked and not is_number) or _STAMP.fullmatch(folded(cell).rstrip(":")))


def is_cancelled(struck: str, live: str) -> bool:
    """Whether a hull number is struck out and only a word about it is left, such as 解約."""
    return any(map(str.isdigit, struck)) and not any(map(str.isdigit, live))


def is_never_a_hull(cell: str) -> bool:
    """Whether it is a plain word for a total or for the day of printing."""
    return bool(_LABEL.fullmatch(folded(cell).rstrip(":")))

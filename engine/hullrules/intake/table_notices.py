"""What a table holds and is not read as it stands, gathered into one notice for each reason."""

from collections.abc import Callable

from hullrules.files.cells import Finding, Sheet, column_letters
from hullrules.files.spelling import quoted
from hullrules.messages import Message, joined, message

NOT_DECIDED = message("not decided yet, and so not read")
REPEATED = message("read as the cell that it repeats")
SUBTITLES = message("parts of the header that are not read")
_MOST_NAMED = 20


class TableNotices:
    """The notices of one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._items: dict[str, list[str]] = {}
        self._in_full: set[str] = set()

    def add(self, reason: str, item: str, in_full: bool = False) -> None:
        """A long list is cut short, unless it is wanted `in_full`, as one that may name a hull is."""
        self._items.setdefault(reason, []).append(item)
        if in_full:
            self._in_full.add(reason)

    def add_cell(self, reason: str, number: int, position: int, text: str, about: str) -> None:
        """`about` says whose cell it is, such as the hull and the field."""
        item = f"{column_letters(position)}{number} {shown(text)}"
        if isinstance(about, Message):
            item = message("{cell} ({about})", cell=item, about=about)
        elif about:
            item = f"{item} ({about})"
        self.add(reason, item, in_full=reason == Finding.STRUCK)

    def add_remarks(self, about: Callable[[int, int, Finding], str | None]) -> None:
        """What the workbook's reader found, for each row number and position to which `about` gives words."""
        for number, row in sorted(self.sheet.remarks.items()):
            for position, remarks in sorted(row.items()):
                for finding, text in remarks:
                    if (words := about(number, position, finding)) is not None:
                        self.add_cell(finding, number, position, text, words)
        for cells in self.sheet.struck_by_rule:
            self.add(message("read, though conditional formatting may strike them out"), cells)

    def lines(self) -> list[str]:
        """One notice for each reason."""
        notices: list[str] = []
        for reason, items in self._items.items():
            named = items if reason in self._in_full else items[:_MOST_NAMED]
            listed = joined(named, ", ")
            if more := len(items) - len(named):
                listed = message("{listed} and {more} more", listed=listed, more=more)
            words = reason.value if isinstance(reason, Finding) else reason
            notices.append(joined((self.sheet.title, words, listed), ": "))
        return notices


def shown(text: str) -> str:
    """A cell's text for a notice, on one line."""
    return quoted(" ".join(text.split()))

"""What has to be known to read a value that can be spelt in more than one way."""

import codecs
from typing import NamedTuple

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.messages import message

DATE_ORDERS = ("dmy", "mdy", "ymd")
DECIMAL_MARKS = {"point": ".", "comma": ","}


class Notation(NamedTuple):
    """How a file writes its dates, numbers and characters."""

    # What the user has stated; empty if nothing.
    date_order: str = ""
    decimal_mark: str = ""
    encoding: str = ""
    # What the file shows: the mark that can be trusted before three digits, and a workbook's date system.
    usual_mark: str = "."
    date_system: int | None = None


PLAIN = Notation()


def stated_notation(date_order: str | None = None, decimal: str | None = None, encoding: str | None = None) -> Notation:
    """From the options --date-order, --decimal and --encoding."""
    order, mark = (date_order or "").casefold(), (decimal or "").casefold()
    for option, value, known in (("--date-order", order, DATE_ORDERS), ("--decimal", mark, DECIMAL_MARKS)):
        if value and value not in known:
            raise refusal(
                NOWHERE, option, message("'{value}' is not a choice{hint}", value=value, hint=hint("", known))
            )
    try:
        "".encode(encoding or "utf-8")
    except (LookupError, ValueError):
        raise refusal(
            NOWHERE,
            "--encoding",
            message("'{encoding}' is not an encoding, such as cp932 or cp1252", encoding=encoding),
        ) from None
    # What Windows calls Shift-JIS has more characters than the standard of that name.
    codec = codecs.lookup(encoding).name.replace("shift_jis", "cp932") if encoding else ""
    return Notation(order, DECIMAL_MARKS.get(mark, ""), codec)

"""How much a file or a request may hold. docs/limits.md lists the same numbers."""

from typing import NamedTuple

from hullrules.errors import Place, refusal
from hullrules.messages import message

MB = 1_000_000
# No spreadsheet has more columns than this, used or not.
SHEET_WIDTH = 16_384
# A header is looked for among this many rows that hold anything.
ROWS_ABOVE_HEADER = 100


class Limit(NamedTuple):
    """The most that a file may hold of something."""

    most: int
    of: str

    def enforce(self, count: int, place: Place, field: str = "") -> None:
        if count > self.most:
            raise refusal(
                place, field, message("is past the limit of {most} {what}", most=f"{self.most:,}", what=self.of)
            )


TABLE_BYTES = Limit(50 * MB, message("bytes in a register or a design sheet"))
# YAML is held to these also with each alias written out.
VESSEL_FILE_BYTES = Limit(20 * MB, message("bytes in a vessel or design file"))
RULE_FILE_BYTES = Limit(1 * MB, message("bytes in a rule file"))
UNPACKED_BYTES = Limit(200 * MB, message("bytes in a workbook once unpacked"))
SCANNED_BYTES = Limit(2_000 * MB, message("bytes in a workbook once unpacked, with its empty rows"))
WORKBOOK_PARTS = Limit(10_000, message("parts in a workbook"))
ROWS = Limit(500_000, message("rows"))
COLUMNS = Limit(2_000, message("columns"))
MERGED_CELLS = Limit(1_000_000, message("merged cells"))
NESTING = Limit(40, message("levels of nesting"))
DESIGN_CHAIN = Limit(20, message("designs that build on each other"))
VALUE_LENGTH = Limit(100, message("characters in a date or a number"))
RECORD_BYTES = Limit(500 * MB, message("bytes in an approval record"))
REQUEST_BYTES = Limit(20 * MB, message("bytes in a request"))
POSTED_VALUES = Limit(1_000_000, message("values in a request"))
POSTED_HULLS = Limit(10_000, message("hulls in a request"))
POSTED_COMPONENTS = Limit(10_000, message("components in a request"))
POSTED_COMPONENTS_OF_HULL = Limit(500, message("components of one hull in a request"))
UNLIKE_COMPONENTS = Limit(1_000, message("components in a request, counting sister ships once"))
EXPLAINED_COMPONENTS = Limit(1_000, message("components in a request for an explanation"))

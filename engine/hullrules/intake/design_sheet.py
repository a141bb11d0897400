"""A design sheet: a table with one input a row, and one hull or variant a column."""

from collections.abc import Iterator, Sequence

from hullrules.errors import Place, Problem
from hullrules.files.cells import Row, Sheet, column_letters
from hullrules.files.spelling import split_bracket
from hullrules.files.yaml_tree import Text
from hullrules.intake.names import Heading, Names, sheet_column
from hullrules.intake.vessel_table import NOTHING, RawVessel, VesselTable, fields_of

_HULL = Heading("", "hull")


class DesignSheet(VesselTable):
    """Gives a vessel for each column of a hull or variant."""

    @staticmethod
    def starts_at(sheet: Sheet, start: int, names: Names) -> bool:
        if (labels := _label_column(sheet.rows[start], names)) is None:
            return False
        below = (row.cells.get(labels, "") for row in sheet.rows[start + 1 : start + 30])
        return any(names.of_hull.find(label) or label.casefold().endswith(".kind") for label in below)

    def records(self, problems: list[Problem], notices: list[str]) -> Iterator[RawVessel]:
        header = self.sheet.rows[self.start]
        labels = _label_column(header, self.names) or 0
        roles = {position: role for position, title in header.cells.items() if (role := sheet_column(title))}
        units = next((position for position, role in roles.items() if role == "unit"), -1)
        # With no row of titles, the row of hull numbers heads the columns.
        rows = self.sheet.rows[self.start + (labels in roles) :]
        values = {row.number: found for row in rows if (found := self._values(row, labels, roles))}
        aside = {at for row in rows for at in row.cells if at < labels and at not in roles}
        if aside:
            letters = ", ".join(map(column_letters, sorted(aside)))
            notices.append(f"{self.sheet.title}: columns left of the inputs' names are not read: {letters}")
        titles = {}
        for row in (row for row in rows if row.number in values):
            if label := row.cells.get(labels):
                titles[row.number] = _with_unit(label, row.cells.get(units, "")), self.sheet.place(row)
            else:
                problems.append(Problem(self.sheet.place(row), "", "has a value, but names no input"))
        headings, ignored = self.headings(titles, "row")
        if ignored:
            notices.append(f"{self.sheet.title}: rows that are not read: {', '.join(ignored)}")
        numeric = (number for number, heading in headings.items() if self.holds_numbers(heading))
        notation = self.notation_of({cell for number in numeric for cell in values[number].values()})
        has_hull_row = any(self.names.heading(row.cells.get(labels, "")) == _HULL for row in rows)
        for position in sorted({position for number in headings for position in values[number]}):
            place = Place(f"{self.sheet.title}, column {column_letters(position)}")
            cells = [
                _placed(heading, values[number][position], Place(place.file, number, "row"))
                for number, heading in headings.items()
                if position in values[number]
            ]
            # A template states the kinds in each of its columns, used or not.
            if all(heading.key == "kind" for heading, _ in cells):
                continue
            fields, title = fields_of(cells), header.cells.get(position, "")
            if title and not has_hull_row and "contract_signed" in fields:
                fields["hull"] = title
            called = tuple(dict.fromkeys(str(name) for name in (fields.get("hull"), title) if name))
            yield RawVessel(fields, place, notation, called or (column_letters(position),))

    def _values(self, row: Row, labels: int, roles: dict[int, str]) -> dict[int, str]:
        cells = {at: cell for at, cell in row.cells.items() if at > labels and at not in roles and cell not in NOTHING}
        spans: Sequence[range] = self.sheet.spans.get(row.number, ())
        return cells | {
            at: cells[span.start] for span in spans if span.start in cells for at in span if at not in roles
        }


def _label_column(row: Row, names: Names) -> int | None:
    """Where the inputs' names stand, if this row is the header."""
    titled = (position for position, title in row.cells.items() if sheet_column(title) == "input")
    first = min(row.cells)
    return next(titled, first if names.heading(row.cells[first]) == _HULL else None)


def _with_unit(label: str, unit: str) -> str:
    unit = split_bracket(f"_{unit}")[1] or unit
    return label if not unit or unit in NOTHING or split_bracket(label)[1] == unit else f"{label} ({unit})"


def _placed(heading: Heading, cell: str, place: Place) -> tuple[Heading, str]:
    """Copies that know their row, for messages."""
    component, key = (Text(part).at(place) for part in heading)
    return Heading(component, key), (type(cell) if isinstance(cell, Text) else Text)(cell).at(place)

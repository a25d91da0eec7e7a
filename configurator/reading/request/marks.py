"""What a workbook shows beside the values: merged cells, hidden and struck-out ones, and comments."""

from collections import defaultdict

from configurator.errors import quoted
from configurator.language import say, to_say
from configurator.reading.request.columns import Headers
from configurator.reading.request.header_rows import Table
from configurator.reading.sheets.sheet import NO_CELL, Row, text_of

_HIDDEN_COLUMN = to_say(
    'the column {column} is hidden; --map "{header}={field}" uses it, and --map "{header}=" leaves it out'
)
_STRUCK_COLUMN = to_say(
    'the column {column} is struck out; --map "{header}={field}" uses it, and --map "{header}=" leaves it out'
)


class Marks:
    """The marks of one table."""

    def __init__(self, table: Table, headers: Headers) -> None:
        self.sheet, self.columns, self.headers = table.sheet, table.columns, headers
        self._comments: dict[int, list[str]] = defaultdict(list)
        for (number, index), text in self.sheet.comments.items():
            is_text_box = (number, index) == NO_CELL
            self._comments[number].append(text if is_text_box else self._with_subject(index, text))
        header_numbers = [row.number for row in self.sheet.rows[table.top : table.start]]
        self._withdrawn_columns: dict[int, str] = {}
        for index, column in enumerate(self.columns):
            if column.field in (None, "reference") or headers.mapping_of(column.header):
                continue
            if index in self.sheet.hidden_columns:
                self._withdrawn_columns[index] = _HIDDEN_COLUMN
            elif any((number, index) in self.sheet.struck for number in header_numbers):
                self._withdrawn_columns[index] = _STRUCK_COLUMN

    def take_comments(self, row: Row) -> list[str]:
        """The comments on a row's cells. Each is given out once."""
        return self._comments.pop(row.number, [])

    def other_comments(self) -> list[str]:
        """Those that no row has taken: on titles, on the header and on empty cells."""
        comments: list[str] = []
        for own in self._comments.values():
            comments += own
        return comments

    def withdrawal(self, row: Row) -> str | None:
        """Why it is in doubt that the customer means this row as it stands."""
        if row.number in self.sheet.hidden_rows:
            return say(
                "row {number} is hidden or filtered out; show it to have it answered, or delete it", number=row.number
            )
        if self.sheet.struck:
            for index, column in enumerate(self.columns):
                if (row.number, index) in self.sheet.struck and (column.field or column.role != "harmless"):
                    return say(
                        "in row {number}, {column} is struck out; delete it, or type it plain",
                        number=row.number,
                        column=quoted(column.header),
                    )
        for index, message in self._withdrawn_columns.items():
            if text_of(row.cell(index)):
                header, field = self.columns[index].header, self.columns[index].field
                return say(message, column=quoted(header), header=header, field=field)
        return None

    def fill_merged(self, row: Row) -> None:
        """A merged cell holds for each of its rows. A quantity would be counted again, so it is refused."""
        for index, cell in self.sheet.merged.get(row.number, {}).items():
            if self.columns[index].field == "quantity":
                row.fault = say("its quantity is merged with that of the row above; give each row its own")
            else:
                row.cells[index] = cell
        if self.sheet.merged_across:
            for index in range(len(self.columns)):
                self._fill_across(row, index)

    def _fill_across(self, row: Row, first: int) -> None:
        """One figure that is merged over like inputs, such as both shafts, holds for each."""
        last = self.sheet.merged_across.get((row.number, first), first)
        for index in range(first + 1, last + 1):
            if self._unit_of(first) and self._unit_of(index) == self._unit_of(first):
                row.cells[index] = row.cells[first]

    def _unit_of(self, index: int) -> str | None:
        """The unit of a column's bare numbers."""
        spec = self.headers.inputs.get(self.columns[index].field or "")
        return self.columns[index].unit or (spec.unit if spec else None)

    def _with_subject(self, index: int, comment: str) -> str:
        """A comment that ends in a bare figure says nothing without its column's header."""
        if index < len(self.columns) and self.columns[index].field in self.headers.inputs and comment[-1].isdigit():
            return f"{self.columns[index].header}: {comment}"
        return comment

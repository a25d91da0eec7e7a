"""The rows of a message's tables and attached spreadsheets, read as those of any request file."""

from collections.abc import Mapping

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say
from configurator.reading.messages.grids import HeadedTable
from configurator.reading.messages.prose import questions
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.request.from_sheets import request_in
from configurator.reading.request.model import RequestFile
from configurator.reading.request.tables import as_remark
from configurator.reading.sheets.headers import header_key, split_brackets
from configurator.reading.sheets.sheet import Row, Sheet, check_size, text_of

_DIGITS_OF_A_QUANTITY = 8


class TableReader:
    """Reads the tables of one message, and keeps track of the user's options that they have used."""

    def __init__(self, context: Context, mapping: Mapping[str, str], sheet: str | None) -> None:
        self.context = context
        self.mapping = mapping
        self.sheet = sheet
        self.unused_mappings = set(mapping)
        self.has_found_sheet = False
        self.notes: list[str] = []

    def table(self, table: HeadedTable) -> list[Wish]:
        """A wish for each row of a table in the text. Raises UnreadableError past a limit."""
        lines = table.above + table.rows
        width = max(map(len, lines))
        check_size(len(lines), width)
        rows = []
        for number, cells in enumerate(lines, 1):
            rows.append(Row(number, [cell.text.strip() or None for cell in cells]))
            rows[-1].cells += [None] * (width - len(cells))
        typed = [" | ".join(filter(None, row.texts())) for row in rows]
        wishes = self._read([Sheet("", rows)], table.rows[0][0].place)
        numbers = {wish.table[1].number: wish for wish in wishes if wish.table}
        # A row that asks for nothing belongs to the one above it, or else to all.
        affected = wishes
        for number, cells in enumerate(lines, 1):
            if number in numbers:
                affected = [numbers[number]]
                numbers[number].place, numbers[number].typed = cells[0].place, typed[number - 1]
            for cell in cells:
                if cell.doubt:
                    hold_all(affected, questions.as_doubt(cell.doubt))
        for wish in wishes if table.is_quoted else []:
            wish.is_item = False
            wish.hold(questions.as_question(say(questions.IS_QUOTED)))
        return wishes

    def spreadsheet(self, sheets: list[Sheet]) -> list[Wish]:
        """A wish for each row of an attached file."""
        named = [sheet for sheet in sheets if self.sheet and sheet.name.casefold() == self.sheet.casefold()]
        self.has_found_sheet |= bool(named)
        return self._read(named or sheets, "")

    def _read(self, sheets: list[Sheet], place: str) -> list[Wish]:
        """The rows of the sheets, or one held line if they hold no request."""
        mapping = self._mapping_for(sheets)
        first_row = as_remark(sheets[0].rows[0])
        try:
            request = request_in(self.context, sheets, say("it"), mapping, None)
        except InputError as error:
            return [Wish(place, first_row, is_item=False, fault=str(error))]
        self.notes += request.notes
        return [_wish(request, row) for row in request.rows]

    def _mapping_for(self, sheets: list[Sheet]) -> dict[str, str]:
        """Those of the user's mappings whose headers stand in these sheets."""
        if not self.mapping:
            return {}
        keys = set()
        for sheet in sheets:
            for row in sheet.rows[: limits.HEADER_ROW]:
                for text in row.texts():
                    keys |= {header_key(text), header_key(split_brackets(text)[0])}
        own = {header: field for header, field in self.mapping.items() if header_key(header) in keys}
        self.unused_mappings -= set(own)
        return own


def _wish(request: RequestFile, row: Row) -> Wish:
    """A row of a table, with its position and its quantity where that is a plain number."""
    wish = Wish(
        say("row {number}", number=row.number),
        " | ".join(filter(None, row.texts())),
        fault=row.fault,
        table=(request, row),
    )
    for column, cell in zip(request.columns, row.cells, strict=False):
        text = text_of(cell)
        if column.field == "reference":
            wish.position = text.rstrip(".")
        elif column.field == "quantity" and text.isdecimal() and len(text) < _DIGITS_OF_A_QUANTITY:
            wish.quantity = int(text)
    return wish

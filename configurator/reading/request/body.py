"""Which rows below the header are requests, and what the others say about them."""

import re

from configurator.context import Context
from configurator.errors import quoted
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.columns import Headers
from configurator.reading.request.continuation import BOTH_MARKS, add_to_above, hold_as_rest
from configurator.reading.request.header_rows import Table, is_header, is_unit_row
from configurator.reading.request.marks import Marks
from configurator.reading.request.tables import as_remark, is_designation
from configurator.reading.request.text_rows import Scopes, TextRow, is_within, sets_a_condition
from configurator.reading.request.totals import is_total, is_total_label
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.sheet import Row, text_of
from configurator.rulebook.figures import split_figure

_TAG = re.compile(r"(\S+ )?\S*\d\S*")
_NAME_AND_SIZE = re.compile(r"[A-Z]\S*( \S+)? \d{2,}([-/]\d+)?")
_TEXT_FIELDS = (None, "reference", "designation", "description")
_FOOT_ROWS = 10
_LONGEST_LETTERING = 3  # of a section, as in A or III


class Body:
    """Reads the rows of one table, from top to bottom."""

    def __init__(self, context: Context, table: Table, headers: Headers, marks: Marks) -> None:
        self.context, self.headers, self.marks = context, headers, marks
        self.sheet, self.columns = table.sheet, table.columns
        self.rows = self.sheet.rows[table.start :]
        self.header_rows = {_keys(row) for row in self.sheet.rows[table.top : table.start]}
        self.references = self._indexes("reference")
        self.quantities = self._indexes("quantity")
        self.scopes = Scopes()
        self.requests: list[Row] = []
        self.notes: list[str] = []
        self.above: Row | None = None
        """The request that a row of text may continue."""
        self.other_header: int | None = None
        """The number of the row in which a second table starts."""

    def read(self) -> list[Row]:
        """The requests, each with its remarks. What holds for all of them is left in `scopes`."""
        for position, row in enumerate(self.rows):
            if position and self._has_gap(self.rows[position - 1], row):
                self.above = None
            taken_for = None
            if not row.fault and not self.sheet.has_keys:
                taken_for = self._take_as_no_request(row, position)
            if taken_for:
                self.notes.append(
                    say(
                        "Row {number} is {taken_for}, not a request: {text}.",
                        number=row.number,
                        taken_for=taken_for,
                        text=quoted(as_remark(row)),
                    )
                )
            else:
                self._add_request(row)
        return self.requests

    def _take_as_no_request(self, row: Row, position: int) -> str | None:
        """Deals with a header, a total or a row of text, and says which it was. None for a request."""
        texts = row.texts()
        if all(text.casefold() in words.NOT_GIVEN for text in texts):
            return say("empty")
        filled = [index for index, text in enumerate(texts) if text]
        asked = [index for index in filled if self.columns[index].field not in (None, "reference", "discount")]
        has_figures = any(texts[index][0].isdigit() for index in filled if self.columns[index].field)
        if not has_figures and self._is_header_row(row, texts):
            self.above = None
            return say("a header")
        if is_total(row, asked, self.columns, self.requests, position >= len(self.rows) - _FOOT_ROWS):
            return self._take_total(row, filled)
        if self._is_lone_prose(texts, filled):
            return self._take_text(row, position, filled, asked=[])
        if any(texts[index] for index in self.quantities):
            return None
        if all(self._is_free_text(index, texts[index]) for index in filled):
            return self._take_text(row, position, filled, asked)
        return self._take_further_figures(row)

    def _is_header_row(self, row: Row, texts: list[str]) -> bool:
        """Whether the header is repeated here, or another starts. The rows under another one are held."""
        if _keys(row) in self.header_rows:
            self.other_header = None
            return True
        if is_header(texts, self.headers):
            pairs = zip(self.columns, texts, strict=False)
            is_same = all(header_key(column.header).startswith(header_key(text)) for column, text in pairs)
            self.other_header = None if is_same else row.number
            return True
        if self.requests and not self._reference(row) and is_unit_row(texts, self.columns, self.headers):
            self.other_header = row.number
            return True
        return False

    def _take_total(self, row: Row, filled: list[int]) -> str | None:
        """A total that names a product may be an order for it, so it is held."""
        for index in filled:
            text = text_of(row.cells[index])
            if is_total_label(text):
                if any(map(str.isdigit, text)) and is_designation(self.context, text):
                    row.fault = say(
                        "{text} may be a total or a request; delete the row, or the word", text=quoted(text)
                    )
                    return None
            elif text[0].isalpha() and self.columns[index].role != "harmless":
                self.scopes.for_all.append(text)
        self.above = None
        return say("a total")

    def _is_free_text(self, index: int, text: str) -> bool:
        """Whether a cell is in a column of text, or is several words under a choice such as Type."""
        field = self.columns[index].field
        spec = self.headers.inputs.get(field or "")
        if spec is None:
            return field in _TEXT_FIELDS
        return spec.is_choice and spec.kind == "text" and " " in text

    def _is_lone_prose(self, texts: list[str], filled: list[int]) -> bool:
        """Whether the row is a sentence or a heading in the first column, whatever that column is for."""
        text, field = texts[filled[0]], self.columns[filled[0]].field
        spec = self.headers.inputs.get(field or "")
        takes_numbers = field == "quantity" or (spec is not None and spec.kind == "number" and not spec.pin)
        return filled == [0] and takes_numbers and _is_prose(text)

    def _take_text(self, row: Row, position: int, filled: list[int], asked: list[int]) -> str | None:
        """A row with text, and with no quantity or figure: a section, a remark, or a request after all."""
        reference = self._reference(row)
        if len([index for index in asked if self.columns[index].field in self.headers.inputs]) > 1:
            return None  # Several choices are a designation that is spread over columns.
        if not _TAG.fullmatch(reference) and not (len(reference) <= _LONGEST_LETTERING and len(filled) > 1):
            reference = ""  # It is the text itself that stands in the column of references.
        own = [index for index in filled if not (reference and index in self.references)]
        text = " ".join(text_of(row.cells[index]) for index in own)
        if not any(map(str.isalpha, text)) or self._shares_a_request(row):
            return None
        is_set_apart = bool(reference) or self._spans_the_table(row, own)
        text_row = TextRow(row.number, text, reference, tuple(filled), is_set_apart or self.above is None)
        following = self.rows[position + 1 : position + 2]
        if not any(is_within(self._reference(each), reference) for each in following):
            if asked and not self._is_only_a_remark(row, text_row):
                return None
            if not asked and reference and not self.quantities:
                return None
        if self.above and not is_set_apart:
            self._pass_marks_up(row, self.above)
        taken_for = self.scopes.add_text(text_row, self.above)
        if is_set_apart:
            self.above = None
        return taken_for

    def _is_only_a_remark(self, row: Row, text_row: TextRow) -> bool:
        """Whether text under Designation or Description is no request. What may be both stays a request."""
        text, missing_marks = text_row.text, self._missing_marks(row)
        if self.quantities and text_row.reference:
            could_be_remark = words.HEADING.stands_in(text) or not text_row.reference[0].isdigit()
        elif self.quantities or self.references:
            could_be_remark = not text_row.reference and (self.above is None or missing_marks > 0)
        else:
            could_be_remark = self.above is not None and words.CONTINUING.starts(text)
        if not could_be_remark:
            if sets_a_condition(text) and not self._names_a_product(text):
                self.scopes.add_doubt(text_row)
            return False
        if not self._names_a_product(text):
            return True
        if self.above and missing_marks == BOTH_MARKS:
            self.above.remarks.append(text)
            hold_as_rest(row, self.above)
        return False

    def _names_a_product(self, text: str) -> bool:
        """Whether text holds a designation, or is a name and a size as that of an unknown product would be."""
        if _NAME_AND_SIZE.fullmatch(text):
            is_prose = words.CONTINUING.starts(text) or words.HEADING.stands_in(text) or sets_a_condition(text)
            if not is_prose:
                return True
        return any(map(str.isdigit, text)) and is_designation(self.context, text)

    def _take_further_figures(self, row: Row) -> str | None:
        """A row with no number and no quantity may add its cells to the request above."""
        if self.above and add_to_above(row, self.above, self._missing_marks(row), self.columns, self.headers):
            self._pass_marks_up(row, self.above)
            return say("the rest of row {number}", number=self.above.number)
        return None

    def _pass_marks_up(self, row: Row, above: Row) -> None:
        """What is hidden, struck or commented in the rest of a request counts for the request."""
        above.fault = above.fault or self.marks.withdrawal(row)
        above.remarks += self.marks.take_comments(row)

    def _add_request(self, row: Row) -> None:
        """Keeps a row as a request, held back where it cannot be trusted."""
        if self.other_header:
            row.fault = say(
                "it stands under another header, in row {number}; give that table a sheet of its own",
                number=self.other_header,
            )
        self.marks.fill_merged(row)
        row.fault = row.fault or self.marks.withdrawal(row)
        self.scopes.add_request(row, self._reference(row))
        row.remarks += self.marks.take_comments(row)
        self.requests.append(row)
        self.above = row

    def _has_gap(self, upper: Row, lower: Row) -> bool:
        """Whether an empty row stands between two rows. In a text file, a cell may take several lines."""
        last_line = upper.number
        if self.sheet.separator and lower.number > last_line + 1:
            last_line += sum(cell.count("\n") for cell in upper.cells if isinstance(cell, str))
        return lower.number > last_line + 1

    def _missing_marks(self, row: Row) -> int:
        """Of an item number and a quantity: how many the request above has, if this row has neither."""
        if self.above is None or self._reference(row):
            return 0
        has_quantity = any(text_of(self.above.cell(index)) for index in self.quantities)
        return bool(self._reference(self.above)) + has_quantity

    def _shares_a_request(self, row: Row) -> bool:
        """Whether the row has an item number of its own, and a request is merged down into it."""
        merged = self.sheet.merged.get(row.number, {})
        return bool(self._reference(row)) and any(self.columns[index].field for index in merged)

    def _spans_the_table(self, row: Row, filled: list[int]) -> bool:
        """Whether text is merged across, or starts in a column that is meant for numbers."""
        first = filled[0]
        if first == 0 and (row.number, first) in self.sheet.merged_across:
            return True
        return first in self.references or not self._is_free_text(first, text_of(row.cells[first]))

    def _reference(self, row: Row) -> str:
        """The row's own item number."""
        return text_of(row.cell(self.references[0])) if self.references else ""

    def _indexes(self, field: str) -> list[int]:
        """The columns that give a field."""
        return [index for index, column in enumerate(self.columns) if column.field == field]


def _keys(row: Row) -> tuple[str, ...]:
    """The filled cells of a row, folded as headers."""
    return tuple(header_key(text) for text in row.texts() if text)


def _is_prose(text: str) -> bool:
    """Whether text starts with a word that is no mere lead-in to a figure, as `ca.` is."""
    return re.match(r"\W*[^\W\d]{3}", text) is not None and split_figure(text) is None

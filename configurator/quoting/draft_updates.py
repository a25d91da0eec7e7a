"""What a click or Select has made of a line. It is held beside the line, so that it can be undone."""

from typing import NamedTuple

from pydantic import BaseModel

from configurator.context import Context
from configurator.language import say
from configurator.quoting.draft_pins import without_implied_pins
from configurator.quoting.draft_rows import with_units, write_fields
from configurator.quoting.draft_terms import Texts
from configurator.quoting.draft_words import (
    reading_of,
    remark_without_duty,
    with_designation,
    without_confirmed,
    without_duty,
)
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn
from configurator.reading.request.physical import bare_unit, is_physical
from configurator.reading.sheets.sheet import Row, text_of


class Update(BaseModel):
    """What a line asks for in place of what was written. Its quantity, its reference and its other wishes stay."""

    text: str | None = None
    """The designation with all the words around it."""
    designation: str = ""
    """It takes the place of the designation in the text. With `inputs`, the figures in the text go too."""
    inputs: Texts | None = None
    """The whole duty. None leaves the line's own."""
    part: str | None = None


class Wording(NamedTuple):
    """How one line is worded, once its update and its confirmed words are taken into account."""

    text: str
    """The designation with the words around it, the confirmed ones included."""
    update: Update | None
    """With its whole text, as the page's fields show it."""
    confirmed: list[str]
    """Those of its confirmed words that stand in the text, and are merely unknown."""

    @property
    def is_as_written(self) -> bool:
        """Whether no click has changed the line."""
        return self.update is None and not self.confirmed

    def notes(self) -> list[str]:
        """What the quote records of the confirmed words, for the seller."""
        notes = []
        for word in self.confirmed:
            notes.append(say('The seller confirmed that "{word}" is harmless in "{text}".', word=word, text=self.text))
        return notes


class EditedRow:
    """One row of a draft's request, which is changed in place."""

    def __init__(self, context: Context, columns: list[RequestColumn], row: Row) -> None:
        self.context = context
        self.columns = columns
        self.row = row

    @property
    def text(self) -> str:
        """The designation, with the words around it."""
        return " ".join(text_of(self.row.cell(index)) for index in self._naming_cells())

    def reword(self, update: Update | None, confirmed: list[str]) -> Wording:
        """Writes any update into the row, and takes the confirmed words out of it."""
        if update is not None:
            update = self._update(update)
        text = self.text
        shorter, taken_out = without_confirmed(self.context, text, confirmed)
        if taken_out:
            self._write({"designation": shorter})
        return Wording(text, update, taken_out)

    def _update(self, update: Update) -> Update:
        """Writes the update into the row, and gives it back with its whole text."""
        text = self.text if update.text is None else update.text
        inputs = update.inputs
        if update.designation and inputs is None:
            text = with_designation(self.context, text, update.designation)
        elif update.designation and inputs is not None:
            text = without_duty(self.context, with_designation(self.context, text, update.designation))
            inputs = without_implied_pins(self.context, update.designation, inputs)
        fields = {"designation": text}
        if update.part is not None:
            self._empty("part")
            fields["part"] = update.part
        if inputs is not None:
            self._forget_duty()
            fields |= with_units(self.context, text, inputs)
        elif not self.text:
            self._forget_choices()
        self._write(fields)
        return Update(text=text, inputs=inputs, part=update.part)

    def _naming_cells(self) -> list[int]:
        """The designation's cell; or else the cells of a description, if that holds a designation."""
        designations = self._filled("designation")
        if designations:
            return designations[:1]
        descriptions = self._filled("description")
        text = " ".join(text_of(self.row.cell(index)) for index in descriptions)
        if text and reading_of(self.context, text).resolution:
            return descriptions
        return []

    def _filled(self, field: str) -> list[int]:
        """The places of the row's cells that give this field."""
        places = [index for index, column in enumerate(self.columns) if column.field == field]
        return [index for index in places if text_of(self.row.cell(index))]

    def _empty(self, field: str) -> None:
        for index in self._filled(field):
            self.row.cells[index] = None

    def _write(self, fields: Texts) -> None:
        """Puts texts into the row. Unlike a mend of its cells, this does not end the reader's doubt about it."""
        for index in self._naming_cells():
            self.row.cells[index] = None
        doubt = self.row.fault
        write_fields(self.context.book, self.columns, self.row, fields)
        self.row.fault = doubt or self.row.fault

    def _forget_choices(self) -> None:
        """Empties the cells over which a designation may be spread, such as its type and its size."""
        for name, spec in self.context.book.inputs.items():
            if spec.is_choice and spec.group == "pins":
                self._empty(name)

    def _forget_duty(self) -> None:
        """Empties the cells of the inputs, and takes the figures out of the remarks. What else these say stays."""
        naming = self._naming_cells()
        for index, column in enumerate(self.columns):
            text = text_of(self.row.cell(index))
            if not text or index in naming or (column.field is None and column.role == "harmless"):
                continue
            is_input = column.field is not None and column.field not in OWN_FIELDS
            if is_input or (column.role == "unit" and is_physical(bare_unit(text))):
                self.row.cells[index] = None
            elif column.field in (None, "description"):
                self.row.cells[index] = remark_without_duty(self.context, text) or None
        remarks = [remark_without_duty(self.context, remark) for remark in self.row.remarks]
        self.row.remarks = [remark for remark in remarks if remark]

"""Units that stand neither in a figure's cell nor in its header: in a column of their own, a title or a remark."""

from itertools import pairwise

from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.request.naming import name_of_input
from configurator.reading.request.physical import (
    StatedUnit,
    bare_unit,
    is_physical,
    is_same_unit,
    is_unit_of,
    stated_units,
    unit_after_a_figure,
)
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.sheet import Row, text_of
from configurator.rulebook.inputs import Input

_SHORTEST_NAME = 4
"""Shorter names of an input, such as P and n, would be found inside any word."""


def link_unit_columns(columns: list[RequestColumn]) -> None:
    """A column of units whose header names no input is for the column on its left."""
    for left, column in pairwise(columns):
        if column.role == "unit" and not column.field and not column.unit_for:
            column.unit_for = left.field


def take_units_from_titles(columns: list[RequestColumn], titles: list[str], headers: Headers) -> list[str]:
    """Gives a column with no unit the one that a title plainly sets for it, and says so.

    A title that also holds figures of its own is no plain statement of units. Its rows are held when they are read.
    """
    notes = []
    for column in columns:
        spec = headers.inputs.get(column.field or "")
        if spec is None or not spec.unit or column.unit:
            continue
        stated = []
        for title in titles:
            if not unit_after_a_figure(title):
                stated += [each for each in stated_units(title) if _speaks_of(each, spec, headers.inputs)]
        if stated and all(each.is_led_in and is_same_unit(each.unit, stated[0].unit) for each in stated):
            column.unit = stated[0].unit
            notes.append(
                say(
                    "The figures under {column} are in {unit}, as the title says.",
                    column=quoted(column.header),
                    unit=column.unit,
                )
            )
            column.header += f" [{column.unit}]"
    return notes


def _speaks_of(stated: StatedUnit, spec: Input, inputs: dict[str, Input]) -> bool:
    """Whether the unit fits the input, and its clause names that input or no other that it fits."""
    if spec.values or not is_unit_of(stated.unit, spec.unit) or stated.unit in spec.refused_units:
        return False
    named = [each for each in inputs.values() if _is_named(each, stated.subject) and is_unit_of(stated.unit, each.unit)]
    return not named or spec in named


def _is_named(spec: Input, text: str) -> bool:
    """Whether one of the input's names stands in the text, also in the plural."""
    keys = (header_key(name) for name in [spec.label, *spec.names])
    return any(len(key) >= _SHORTEST_NAME and key in header_key(text) for key in keys)


class RowUnits:
    """Works out the unit of each figure in the rows of one request."""

    def __init__(self, columns: list[RequestColumn], rows: list[Row], inputs: dict[str, Input]) -> None:
        self.columns, self.inputs = columns, inputs
        self.measured = {
            index: inputs[column.field]
            for index, column in enumerate(columns)
            if column.field in inputs and inputs[column.field].unit
        }
        self.unit_columns = {
            index: {bare_unit(text_of(row.cell(index))) for row in rows}
            for index, column in enumerate(columns)
            if column.role == "unit" and not column.field
        }
        """For each column of units, all that it holds."""
        self._doubts: dict[str, list[tuple[int, str]]] = {}

    def from_cells(self, row: Row) -> dict[int, str]:
        """By column: the unit that the row gives in a cell of its own. Raises InputError."""
        found = {}
        for index in self.unit_columns:
            unit = bare_unit(text_of(row.cell(index)))
            if unit.casefold() in words.NOT_GIVEN:
                self._refuse_gap(row, index)
            elif unit not in words.PIECES:
                for target in self._targets(row, index, unit):
                    self._refuse_conflict(row, target, unit)
                    found[target] = unit
        return found

    def check_remarks(self, row: Row, remarks: list[str], from_cells: dict[int, str]) -> None:
        """Raises InputError if a remark names another unit than the one that a bare figure would be read in."""
        for remark in remarks:
            if remark not in self._doubts:
                self._doubts[remark] = self._columns_in_doubt(remark)
            for index, unit in self._doubts[remark]:
                if index not in from_cells and _is_bare_figure(row, index):
                    header, field = self.columns[index].header, self.columns[index].field
                    raise InputError(
                        say(
                            "{remark} may mean that {column} is in {unit}; give the unit in the cell, or as in --map "
                            '"{header}={field} [{unit}]"',
                            remark=quoted(remark),
                            column=quoted(header),
                            unit=unit,
                            header=header,
                            field=field,
                        )
                    )

    def _columns_in_doubt(self, remark: str) -> list[tuple[int, str]]:
        """The columns with no unit that a remark may give another one than their own, each with that unit."""
        doubts = []
        for stated in stated_units(remark):
            for index, spec in self.measured.items():
                is_other = not self.columns[index].unit and not is_same_unit(stated.unit, spec.unit or "")
                if is_other and _speaks_of(stated, spec, self.inputs):
                    doubts.append((index, stated.unit))
        return doubts

    def _targets(self, row: Row, index: int, unit: str) -> list[int]:
        """The columns that a cell of a column of units is for. Raises InputError if that is in doubt."""
        header, field = self.columns[index].header, self.columns[index].unit_for
        is_for_figures = field == "quantity" or any(spec.name == field for spec in self.measured.values())
        if not is_physical(unit) and not (is_for_figures and unit.isalpha()):
            return []  # The unit of a plant, such as `Unit 3`.
        fitting = [each for each, spec in self.measured.items() if row.cell(each) and is_unit_of(unit, spec.unit)]
        linked = [each for each in self.measured if self.columns[each].field == field]
        if any(is_unit_of(unit, self.measured[each].unit) for each in linked):
            return linked
        if len(fitting) == 1 and field != "quantity":
            return fitting
        raise InputError(
            say(
                "it is not clear what {unit} under {column} is the unit of; write it beside its figure, or "
                'leave the column out with --map "{header}="',
                unit=quoted(unit),
                column=quoted(header),
                header=header,
            )
        )

    def _refuse_conflict(self, row: Row, index: int, unit: str) -> None:
        """Raises InputError if the figure's header or its own cell gives another unit."""
        column = self.columns[index]
        other = unit_after_a_figure(text_of(row.cell(index))) or column.unit
        if row.cell(index) and other and is_physical(other) and not is_same_unit(other, unit):
            raise InputError(
                say(
                    "{name} is given both in {other} and in {unit}; which one holds?",
                    name=name_of_input(self.measured[index]),
                    other=other,
                    unit=unit,
                )
            )

    def _refuse_gap(self, row: Row, index: int) -> None:
        """Raises InputError if a row leaves its unit empty, where other rows give another one than the input's."""
        for target, spec in self.measured.items():
            column = self.columns[target]
            if column.field != self.columns[index].unit_for or column.unit or not _is_bare_figure(row, target):
                continue
            for unit in sorted(filter(is_physical, self.unit_columns[index])):
                if not is_same_unit(unit, spec.unit or ""):
                    raise InputError(
                        say(
                            "{name} has no unit, and other rows give it in {unit}; fill it in",
                            name=name_of_input(spec),
                            unit=unit,
                        )
                    )


def _is_bare_figure(row: Row, index: int) -> bool:
    """Whether a cell holds a figure with no unit."""
    text = text_of(row.cell(index))
    return any(map(str.isdigit, text)) and unit_after_a_figure(text) in (None, "Ø")

"""Finds the header of a sheet: one row or two, perhaps with a row of units below."""

from typing import NamedTuple

from configurator import limits
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.columns import Headers, RequestColumn, side_of
from configurator.reading.request.physical import bare_unit, is_physical, is_unit_of
from configurator.reading.sheets.sheet import Row, Sheet, column_letter, text_of

_ENOUGH_FIELDS = 3
"""A title or a cover block may name a field or two. A fuller header further down starts a second table."""
_LONGEST_UNIT = 12
_TEXT_FIELDS = ("reference", "designation", "description")


class Table(NamedTuple):
    """A sheet whose header is found."""

    sheet: Sheet
    top: int
    """The index of the header's first row. The rows before it are titles."""
    start: int
    """The index of the first row below the header."""
    columns: list[RequestColumn]

    @property
    def fields(self) -> set[str]:
        """Those that its columns give."""
        return {column.field for column in self.columns if column.field}


def find_table(sheet: Sheet, headers: Headers) -> Table | None:
    """The header is the first row, or pair of rows, that names enough fields, or else the one that names the most."""
    best, best_score = None, 0
    for index in range(min(len(sheet.rows), limits.HEADER_ROW)):
        table = _table_from(sheet, index, headers)
        score = count_fields(table.fields, headers)
        if score > best_score:
            best, best_score = table, score
        if score >= _ENOUGH_FIELDS:
            break
    if best is None:
        return None
    return _with_unit_row(best, headers)


def count_fields(found: set[str], headers: Headers) -> int:
    """How many fields a header names; none, unless one of them can say what is wanted."""
    can_ask = bool(found & {"designation", "description"}) or found - {"reference", "quantity"} == {"part"}
    for field in found - {"family"}:
        spec = headers.inputs.get(field)
        if spec and (spec.kind == "text" or not spec.pin):
            can_ask = True
    return len(found) if can_ask else 0


def is_header(texts: list[str], headers: Headers) -> bool:
    """Whether a row has no figure, and most of its several cells name different fields."""
    filled = [text for text in texts if text]
    if len(filled) < 2 or any(text[0].isdigit() for text in filled):
        return False
    return len({headers.field_of(text) for text in filled} - {None}) > len(filled) / 2


def is_unit_row(texts: list[str], columns: list[RequestColumn], headers: Headers) -> bool:
    """Whether a row gives a physical unit, and has no figure or name under any field."""
    has_unit = False
    for column, text in zip(columns, texts, strict=False):
        unit, spec = bare_unit(text), headers.inputs.get(column.field or "")
        if unit.casefold() in words.NOT_GIVEN or column.role == "unit":
            continue
        has_digits = any(map(str.isdigit, unit))
        if is_physical(unit) or (spec and not has_digits and is_unit_of(unit, spec.unit)):
            has_unit = True
        elif unit[0].isdigit() or (column.field and (has_digits or len(unit) > _LONGEST_UNIT)):
            return False
    return has_unit


def _table_from(sheet: Sheet, index: int, headers: Headers) -> Table:
    """The table whose header would start in this row."""
    upper = sheet.rows[index]
    single = Table(sheet, index, index + 1, _columns(_own_texts(sheet, upper), headers))
    if sheet.has_keys or index + 1 == len(sheet.rows):
        return single
    lower = sheet.rows[index + 1]
    if lower.number != upper.number + 1 or _has_figures(upper) or _has_figures(lower):
        return single
    if single.fields and is_unit_row(lower.texts(), single.columns, headers):
        return single
    pair = Table(sheet, index, index + 2, _columns(_paired_texts(sheet, upper, lower, headers), headers))
    lower_fields = {headers.field_of(text) for text in lower.texts()} - {None}
    names_more = len(pair.fields) > max(len(single.fields), len(lower_fields))
    has_sides = any(map(side_of, upper.texts())) and len(lower_fields) > 1
    is_title = not has_sides and sum(map(bool, upper.texts())) == 1 and not single.fields
    if (names_more or has_sides) and not is_title:
        return pair
    return single


def _columns(texts: list[str], headers: Headers) -> list[RequestColumn]:
    """A column for each header."""
    return [headers.find(text) for text in texts]


def unnamed_column(index: int, headers: Headers) -> RequestColumn:
    """A column with no header is called by its letter, so that --map can name it, in any of our languages."""
    letter = column_letter(index)
    for word in words.COLUMN:
        if headers.mapping_of(f"{word} {letter}"):
            return headers.find(f"{word} {letter}")
    return RequestColumn(header=say("Column {letter}", letter=letter), role="unnamed")


def _has_figures(row: Row) -> bool:
    """Whether a cell starts with a digit, other than a unit such as 1/min."""
    return any(text[:1].isdigit() and not is_physical(text) for text in row.texts())


def _own_texts(sheet: Sheet, row: Row) -> list[str]:
    """The cells of a header row, with those that are merged down into it."""
    merged = sheet.merged.get(row.number, {})
    return [text_of(merged.get(index, cell)) for index, cell in enumerate(row.cells)]


def _paired_texts(sheet: Sheet, upper: Row, lower: Row, headers: Headers) -> list[str]:
    """One header for each column of two rows. A cell above reaches as far as it is merged, or has cells below it."""
    texts = []
    group, group_end = "", 0
    for index in range(max(len(upper.cells), len(lower.cells))):
        above, below = text_of(upper.cell(index)), text_of(lower.cell(index))
        if above:
            group, group_end = above, sheet.merged_across.get((upper.number, index), len(lower.cells))
        if index > group_end:
            group = ""
        if below:
            texts.append(_joined_header(group, below, headers))
        else:
            texts.append(above)
            group = ""
    return texts


def _joined_header(group: str, own: str, headers: Headers) -> str:
    """The header of a column from the cell that spans it and its own cell."""
    if not group:
        return own
    if is_physical(bare_unit(own)) and not side_of(group):
        return f"{group} [{bare_unit(own)}]"
    for both in (f"{group} {own}", f"{own} {group}"):
        if headers.field_of(both):
            return both
    field, group_field = headers.field_of(own), headers.field_of(group)
    if field is None:
        return f"{group} {own}"
    # The type of a motor is not that of the coupling, nor is the speed of a brake that of the duty.
    spec = headers.inputs.get(field)
    names_a_product = field in _TEXT_FIELDS or (spec is not None and spec.pin)
    if (side_of(group) and names_a_product) or (group_field in headers.inputs and group_field != field):
        return f"{group} {own}"
    return own


def _with_unit_row(table: Table, headers: Headers) -> Table:
    """The table with the units of the row below its header, if that row holds units."""
    rows = table.sheet.rows[table.start :]
    if not rows or table.sheet.has_keys or not is_unit_row(rows[0].texts(), table.columns, headers):
        return table
    columns = []
    for index, column in enumerate(table.columns):
        unit = bare_unit(text_of(rows[0].cell(index)))
        spec = headers.inputs.get(column.field or "")
        is_needed = bool(spec and spec.unit) or (not column.field and is_physical(unit))
        if is_needed and unit.casefold() not in words.NOT_GIVEN and unit != column.unit:
            column = headers.find(f"{column.header} [{unit}]".strip())
        columns.append(column)
    return table._replace(start=table.start + 1, columns=columns)

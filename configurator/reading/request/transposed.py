"""A data sheet, whose headers run down a column and whose requests stand side by side."""

from configurator import limits
from configurator.language import say, to_say
from configurator.reading import words
from configurator.reading.request.columns import Headers, side_of
from configurator.reading.request.header_rows import Table, count_fields, is_header, is_unit_row
from configurator.reading.sheets.sheet import NO_CELL, Address, Row, Sheet, filled_rows, text_of

_LABEL_COLUMNS = 3
"""The headers may have a margin or line numbers before them."""
_TITLE_ROW = 0
_COLUMN_NOTE = to_say("The headers run down a column, so each further column is a request: row 3 stands for column C.")


def turn(sheet: Sheet, across: Table | None, headers: Headers) -> Sheet | None:
    """The sheet with rows and columns swapped, if a column names more fields than the header `across` it."""
    if sheet.has_keys or len(sheet.rows) > limits.COLUMNS:
        return None
    if across and (across.start > across.top + 1 or is_header(sheet.rows[across.top].texts(), headers)):
        return None
    labels = max(range(_LABEL_COLUMNS), key=lambda column: len(_fields_down(sheet, column, headers)))
    found = _fields_down(sheet, labels, headers)
    if len(found - {"reference", "description"}) < 2:
        return None
    if count_fields(found, headers) <= (len(across.fields) if across else 0):
        return None
    return _swapped(sheet, labels, headers)


def _fields_down(sheet: Sheet, column: int, headers: Headers) -> set[str]:
    """The fields that the cells of one column name."""
    fields = (headers.field_of(text_of(row.cell(column))) for row in sheet.rows)
    return {field for field in fields if field}


def _swapped(sheet: Sheet, labels: int, headers: Headers) -> Sheet:
    """Titles first, then the headers, then their units, then the requests."""
    titles, records, names = _split_rows(sheet, labels, headers)
    width = max((len(row.cells) for row in records), default=0)
    columns = [headers.find(name) for name in names]
    unit_rows, requests = [], []
    for row in filled_rows(_column_as_row(sheet, records, index) for index in range(labels + 1, width)):
        texts = row.texts()
        if is_unit_row(texts, columns, headers):
            unit_rows.append(row)
        elif texts[0] in words.PROSE:
            titles += [Row(_TITLE_ROW, [text]) for text in texts[1:] if text]
        else:
            requests.append(row)
    turned = Sheet(sheet.name, [*titles, Row(labels + 1, list(names)), *unit_rows, *requests], hidden=sheet.hidden)
    turned.notes = [*sheet.notes, say(_COLUMN_NOTE)]
    _swap_marks(sheet, turned, {row.number: index for index, row in enumerate(records)})
    return turned


def _split_rows(sheet: Sheet, labels: int, headers: Headers) -> tuple[list[Row], list[Row], list[str]]:
    """The rows of lone text, the rows with values, and the header of each of those. `Motor` heads the rows below it."""
    titles, records, names = [], [], []
    side = ""
    for row in sheet.rows:
        texts, name = row.texts(), text_of(row.cell(labels))
        if not any(texts[labels + 1 :]) and row.number not in sheet.merged:
            side = name if side_of(name) else ""
            if not side and not headers.field_of(name):
                titles.append(Row(_TITLE_ROW, row.cells))
            continue
        if side and headers.field_of(f"{side} {name}"):
            name = f"{side} {name}"
        records.append(row)
        names.append(name)
    return titles, records, names


def _column_as_row(sheet: Sheet, records: list[Row], column: int) -> Row:
    """One column's cells. A row that cannot be trusted spoils every request."""
    cells = [sheet.merged.get(row.number, {}).get(column, row.cell(column)) for row in records]
    faults = [row.fault for row in records if row.fault]
    return Row(column + 1, cells, faults[0] if faults else None)


def _swap_marks(sheet: Sheet, turned: Sheet, places: dict[int, int]) -> None:
    """Carries over what is hidden, struck, commented or merged. `places` gives the new column of each old row."""

    def swapped(address: Address) -> Address:
        number, column = address
        return (column + 1, places[number]) if number in places else NO_CELL

    turned.hidden_rows = {column + 1 for column in sheet.hidden_columns}
    turned.hidden_columns = {places[number] for number in sheet.hidden_rows if number in places}
    turned.struck = set(map(swapped, sheet.struck))
    for address, text in sheet.comments.items():
        turned.comments[swapped(address)] = f"{turned.comments.get(swapped(address), '')} {text}".strip()
    by_number = {row.number: row for row in sheet.rows}
    for (number, first), last in sheet.merged_across.items():
        if number in places:
            for column in range(first + 1, last + 1):
                turned.merged.setdefault(column + 1, {})[places[number]] = by_number[number].cell(first)

"""Which rows below the header are requests. Each one that is not gets a note."""

import math
import re
from itertools import accumulate, islice

from configurator.errors import quoted
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.sheet import Cell, Row, Sheet, text_of
from configurator.textfile.numbers import read_number

_TOTAL = re.compile(
    r"(grand |sub-?|sous-)?(totals?|sum|summe|gesamt(summe|menge)?|zwischensumme|insgesamt|somme|totaux)"
    r"( (qty|quantity|pcs|pieces|couplings|items|Menge|Stück|Kupplungen|général))?[ :]*",
    re.IGNORECASE,
)
_TAG = re.compile(r"(\S+ )?\S*\d\S*")
_FOOT_ROWS = 10
_LONGEST_SUBTOTAL = 100
_MOST_NOTES = 20


def request_rows(
    sheet: Sheet, rows: list[Row], columns: list[RequestColumn], headers: Headers, notes: list[str]
) -> list[Row]:
    kept: list[Row] = []
    skipped, other_header = [], None
    asking = [index for index, column in enumerate(columns) if column.field not in (None, "reference", "discount")]
    width = max(len(columns), min(len(row.cells) for row in rows) if len(rows) > 1 else 0)
    for row in rows:
        texts = [text_of(cell) for cell in row.cells]
        filled = [index for index, text in enumerate(texts) if text]
        asked = [index for index in asking if index in filled]
        if row.fault or sheet.has_keys:
            kind = None
        elif _is_header(texts, headers):
            is_same = all(
                header_key(c.header).startswith(header_key(text)) for c, text in zip(columns, texts, strict=False)
            )
            kind, other_header = "a header", None if is_same else row.number
        elif _is_total(row, asked, columns, kept, is_last=row.number > rows[-1].number - _FOOT_ROWS):
            kind = "a total"
        else:
            is_remark = not asked and len(filled) == 1 and not _TAG.fullmatch(texts[filled[0]])
            kind = "a remark" if is_remark else None
        if kind:
            skipped.append(f"Row {row.number} is {kind}, not a request: {quoted(' '.join(filter(None, texts)))}.")
            continue
        if other_header:
            row.fault = f"it stands under another header, in row {other_header}; give that table a sheet of its own"
        elif sheet.separator and (filled[-1] >= width or (sheet.separator == "," and len(texts) > width)):
            row.fault = (
                row.fault or "it has more cells than the header; put quotes around a cell that holds the separator"
            )
        if asked:
            _fill_merged(row, sheet.merged.get(row.number, {}), columns)
        kept.append(row)
    notes += skipped[:_MOST_NOTES]
    if len(skipped) > _MOST_NOTES:
        notes.append(f"{len(skipped) - _MOST_NOTES:,} more rows are headers, totals or remarks.")
    return kept


def _is_header(texts: list[str], headers: Headers) -> bool:
    words = [text for text in texts if text]
    if len(words) < 2 or any(text[0].isdigit() for text in words):
        return False
    return len({headers.find(text).field for text in words} - {None}) > len(words) / 2


def _is_total(row: Row, asked: list[int], columns: list[RequestColumn], above: list[Row], is_last: bool) -> bool:
    """Total is also a firm's name, so beside the word there may be only a count, or figures that are mostly sums."""
    labels = [index for index, cell in enumerate(row.cells) if isinstance(cell, str) and _TOTAL.fullmatch(cell.strip())]
    figures = [index for index in asked if index not in labels]
    if labels:
        above = above if is_last else above[-_LONGEST_SUBTOTAL:]
        duty = [index for index in figures if columns[index].field != "quantity"]
        has_text = any(any(map(str.isalpha, text_of(row.cell(index)))) for index in duty)
        return not duty or (not has_text and 2 * sum(_is_sum(row, index, above) for index in duty) >= len(duty))
    only_count = [columns[index].field for index in figures] == ["quantity"]
    return is_last and only_count and sum(map(bool, map(text_of, row.cells))) == 1 and _is_sum(row, figures[0], above)


def _is_sum(row: Row, column: int, above: list[Row]) -> bool:
    """Of two or more of the figures right above it, with either decimal mark."""
    for mark in ".,":
        addends = filter(None, (_number(each.cell(column), mark) for each in reversed(above)))
        total = _number(row.cell(column), mark)
        if total and any(math.isclose(each, total) for each in islice(accumulate(addends), 1, None)):
            return True
    return False


def _number(cell: Cell, mark: str) -> float:
    return read_number(text_of(cell), "," if mark == "," and isinstance(cell, str) else ".") or 0


def _fill_merged(row: Row, merged: dict[int, Cell], columns: list[RequestColumn]) -> None:
    """A cell that is merged down several rows holds for each. A quantity would be counted again, so it is refused."""
    for index, cell in merged.items():
        if index < len(columns) and columns[index].field and index < len(row.cells):
            if columns[index].field == "quantity":
                row.fault = "its quantity is merged with that of the row above; give each row its own"
            else:
                row.cells[index] = cell

"""An empty request workbook, with the columns, units and drop-downs of the rules."""

import io

from xlsxwriter.utility import xl_range_abs

from configurator.context import Context
from configurator.documents.batch_sheets import BODY, LEFT, Book, Worksheet, new_book
from configurator.rulebook.book import by_group
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.inputs import ANY, Input
from configurator.rulebook.units import pretty

_ROWS = 2000
_OWN = {
    "Item": "Your own number or tag for the row.",
    "Quantity": "How many.",
    "Designation": "A designation to check. Leave it empty to have one selected for the duty.",
    "Spare part": "To order one part of the designation, its number.",
}
_GUIDE = ("Column", "Meaning", "Takes", "If empty")


def render_template(context: Context) -> bytes:
    specs = by_group(context.book.inputs.values())
    labels = [spec.label.casefold() for spec in specs]
    headers = [_header(spec, is_unique=labels.count(spec.label.casefold()) == 1) for spec in specs]
    target = io.BytesIO()
    with new_book(target) as book:
        widths = [8, 10, 28, 12, *(max(12, *(len(word) + 3 for word in header.split())) for header in headers)]
        sheet = book.table("Request", [*_OWN, *headers], widths)
        sheet.freeze_panes(1, 3)
        sheet.fit_to_pages(0, 0)
        for column in (2, 3):
            # As text, so that a spreadsheet makes no date of an entry and keeps a leading zero.
            sheet.set_column(column, column, widths[column], book.format({"num_format": "@"}))
        sheet.data_validation(1, 1, _ROWS, 1, {"validate": "integer", "criteria": ">=", "value": 1})
        _guide(book, headers, specs)
        _drop_downs(book, sheet, specs)
    return target.getvalue()


def _header(spec: Input, is_unique: bool) -> str:
    name = spec.label if is_unique else spec.name
    return f"{name} [{pretty(spec.unit)}]" if spec.unit else name


def _guide(book: Book, headers: list[str], specs: list[Input]) -> None:
    rows = [(name, meaning, "", "") for name, meaning in _OWN.items()]
    for header, spec in zip(headers, specs, strict=True):
        rows.append((header, spec.help, spec.describe(), "" if spec.default is None else spec.show(spec.default)))
    sheet = book.table("Guide", _GUIDE, [28, 62, 56, 14])
    for row, cells in enumerate(rows, 1):
        book.row(sheet, row, cells, BODY | LEFT)


def _drop_downs(book: Book, sheet: Worksheet, specs: list[Input]) -> None:
    lists = book.sheet("Lists", [])
    lists.hide()
    for row, spec in enumerate(specs):
        values = ["yes", "no"] if spec.kind == "flag" else [to_text(value, spec.kind) for value in spec.values]
        values += [ANY] if spec.is_choice and spec.kind == "text" and ANY not in values else []
        rule = {"validate": "any", "input_title": spec.label[:32], "input_message": (spec.help or spec.label)[:255]}
        if values:
            book.row(lists, row, ["", *values[:1000]], {})
            source = f"=Lists!{xl_range_abs(row, 1, row, min(len(values), 1000))}"
            rule |= {"validate": "list", "source": source, "error_type": "warning"}
        column = len(_OWN) + row
        sheet.data_validation(1, column, _ROWS, column, rule)

"""An empty request workbook, with the columns, units and drop-downs of the rules."""

import io
from collections import Counter

from xlsxwriter.utility import xl_range_abs

from configurator.context import Context
from configurator.documents.workbook import BODY, LEFT, Worksheet, Writer, new_workbook, width_for
from configurator.language import say, to_say
from configurator.rulebook.book import by_group
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.inputs import ANY, Input
from configurator.rulebook.units import in_words

_ROWS = 2000
_OWN_COLUMNS = {
    to_say("Item"): to_say("Your own number or tag for the row."),
    to_say("Quantity"): to_say("How many."),
    to_say("Designation"): to_say("A designation to check. Leave it empty to have one selected for the duty."),
    to_say("Spare part"): to_say("To order one part of the designation, its number."),
}
_QUANTITY, _DESIGNATION, _SPARE_PART = 1, 2, 3
_OWN_WIDTHS = (10, 10, 28, 12)
_GUIDE_COLUMNS = {to_say("Column"): 28, to_say("Meaning"): 62, to_say("Takes"): 56, to_say("If empty"): 14}
_LONGEST_TITLE, _LONGEST_HINT = 32, 255  # Excel's own limits
_LONGEST_LIST = 1000


def render_template(context: Context) -> bytes:
    """The sheet to fill in, a guide to its columns, and a hidden sheet with the values of the drop-downs."""
    specs = by_group(context.book.inputs.values())
    headers = input_headers(specs)
    target = io.BytesIO()
    with new_workbook(target) as writer:
        sheet = _add_request(writer, headers)
        _add_guide(writer, headers, specs)
        _add_drop_downs(writer, sheet, specs)
    return target.getvalue()


def input_headers(specs: list[Input]) -> list[str]:
    """Each input's label with its unit. Inputs that share a label go by their names."""
    uses = Counter(spec.label.casefold() for spec in specs)
    headers = []
    for spec in specs:
        header = spec.label
        if uses[spec.label.casefold()] > 1:
            header = spec.name
        if spec.unit:
            header += f" [{in_words(spec.unit)}]"
        headers.append(header)
    return headers


def _add_request(writer: Writer, headers: list[str]) -> Worksheet:
    """The sheet to fill in."""
    widths = [*_OWN_WIDTHS, *map(width_for, headers)]
    sheet = writer.table(say("Request"), [*map(say, _OWN_COLUMNS), *headers], widths)
    sheet.freeze_panes(1, _DESIGNATION + 1)
    sheet.fit_to_pages(0, 0)
    for column in (_DESIGNATION, _SPARE_PART):
        # As text, so that a spreadsheet makes no date of an entry and keeps a leading zero.
        sheet.set_column(column, column, widths[column], writer.format({"num_format": "@"}))
    sheet.data_validation(1, _QUANTITY, _ROWS, _QUANTITY, {"validate": "integer", "criteria": ">=", "value": 1})
    return sheet


def _add_guide(writer: Writer, headers: list[str], specs: list[Input]) -> None:
    """A row for each column of the request."""
    rows = [(say(name), say(meaning), "", "") for name, meaning in _OWN_COLUMNS.items()]
    for header, spec in zip(headers, specs, strict=True):
        default = ""
        if spec.default is not None:
            default = spec.show(spec.default)
        rows.append((header, spec.help, spec.describe(), default))
    sheet = writer.table(say("Guide"), list(map(say, _GUIDE_COLUMNS)), list(_GUIDE_COLUMNS.values()))
    for row, cells in enumerate(rows, 1):
        writer.row(sheet, row, cells, BODY | LEFT)


def _add_drop_downs(writer: Writer, sheet: Worksheet, specs: list[Input]) -> None:
    """Gives each input's column a hint, and a drop-down if its values can be listed."""
    lists = writer.sheet("Lists", [])
    lists.hide()
    for row, spec in enumerate(specs):
        hint = spec.help or spec.label
        rule = {"validate": "any", "input_title": spec.label[:_LONGEST_TITLE], "input_message": hint[:_LONGEST_HINT]}
        values = _listed_values(spec)[:_LONGEST_LIST]
        if values:
            writer.row(lists, row, ["", *values], {})
            source = f"=Lists!{xl_range_abs(row, 1, row, len(values))}"
            rule |= {"validate": "list", "source": source, "error_type": "warning"}
        column = len(_OWN_COLUMNS) + row
        sheet.data_validation(1, column, _ROWS, column, rule)


def _listed_values(spec: Input) -> list[str]:
    """What a drop-down offers for an input."""
    if spec.kind == "flag":
        return [say("yes"), say("no")]
    values = [to_text(value, spec.kind) for value in spec.values]
    if spec.is_choice and spec.kind == "text" and ANY not in values:
        values.append(ANY)
    return values

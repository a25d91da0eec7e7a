"""The sheet of a quote workbook that holds its lines as a request, so that the workbook can be read again."""

from configurator.documents.batch_template import input_headers
from configurator.documents.workbook import BODY, LEFT, Writer, width_for
from configurator.language import say
from configurator.quoting.lines import QuoteLine, first_of_each_row
from configurator.quoting.quote import Quote
from configurator.reading.sheets.sheet import Cell
from configurator.results import Scalar
from configurator.rulebook.book import RuleBook
from configurator.rulebook.inputs import Input

_OWN_WIDTHS = (10, 10, 30, 18)
_REMARKS_WIDTH = 40


def add_request_sheet(writer: Writer, quote: Quote, book: RuleBook | None) -> None:
    """A row for each position, with a column for each input that some line has. The book gives their labels."""
    lines = first_of_each_row(quote.lines)
    specs = book.inputs if book else {}
    names = list(dict.fromkeys(name for line in lines for name in _inputs_of(line)))
    labels = dict(zip(specs, input_headers(list(specs.values())), strict=True))
    headers = [labels.get(name, name.replace("_", " ")) for name in names]
    own_headers = [say("Item"), say("Quantity"), say("Designation"), say("Spare part")]
    widths = [*_OWN_WIDTHS, *map(width_for, headers), _REMARKS_WIDTH]
    sheet = writer.table(say("Request"), [*own_headers, *headers, say("Remarks")], widths)
    for row, line in enumerate(lines, 1):
        inputs = _inputs_of(line)
        cells = [_cell(specs.get(name), inputs.get(name)) for name in names]
        writer.row(sheet, row, [*_own_cells(line), *cells, _remark_on(line)], BODY | LEFT)


def _is_answered(line: QuoteLine) -> bool:
    """Whether its designation and its duty say all. Any other line is written as it was asked."""
    return line.status in ("ok", "valid")


def _inputs_of(line: QuoteLine) -> dict[str, Scalar]:
    """A quote that was saved with no duty has only the inputs of the request's columns."""
    duty = line.whole.duty if line.whole else line.duty
    inputs = duty or line.asked.inputs
    return {name: value for name, value in inputs.items() if name != "minimize"}


def _own_cells(line: QuoteLine) -> list[Cell]:
    """The reference, the quantity, the designation and the part."""
    if _is_answered(line):
        return [line.reference, line.row_quantity, line.row_designation, line.part or line.asked.part]
    return [line.reference, line.quantity, line.asked.text, line.asked.part]


def _cell(spec: Input | None, value: Scalar) -> Cell:
    """A figure stays a number, and any other value is in words."""
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if spec and isinstance(value, str) and value in spec.values:
        return spec.show(value)
    return value


def _remark_on(line: QuoteLine) -> str:
    """A line may be held by words that this sheet does not repeat. The remark keeps it held."""
    if not _is_answered(line) and (line.asked.fault or line.asked.remarks):
        return say("To be clarified, see the open points")
    return ""

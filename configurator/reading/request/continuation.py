"""A row of figures that goes on from the request above it."""

from configurator.language import say
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.sheets.sheet import Row, text_of

BOTH_MARKS = 2
"""An item number and a quantity mark a row as a request of its own."""


def add_to_above(row: Row, above: Row, missing_marks: int, columns: list[RequestColumn], headers: Headers) -> bool:
    """Moves the row's cells into the request above, if it is the rest of that. Where that is in doubt, it is held.

    `missing_marks` counts the marks that the request above has and this row lacks.
    """
    if not missing_marks:
        return False
    fields = {index: columns[index].field for index, text in enumerate(row.texts()) if text}
    clashes = any(above.cell(index) for index, field in fields.items() if field not in (None, "description"))
    if missing_marks < BOTH_MARKS and (clashes or any(_can_stand_alone(field, headers) for field in fields.values())):
        return False
    if clashes:
        if "designation" not in fields.values():
            above.fault = above.fault or say("row {number} may give a second duty for it", number=row.number)
        hold_as_rest(row, above)
        return False
    for index in fields:
        if above.cells[index] is None:
            above.cells[index] = row.cells[index]
        else:
            above.cells[index] = f"{text_of(above.cells[index])}; {text_of(row.cells[index])}"
    return True


def hold_as_rest(row: Row, above: Row) -> None:
    """Holds back a row that may be a request or the rest of the one above."""
    row.fault = say("it has no item number and no quantity, so it may be the rest of row {number}", number=above.number)


def _can_stand_alone(field: str | None, headers: Headers) -> bool:
    """Whether a row that gives this field may be a request of its own."""
    spec = headers.inputs.get(field or "")
    return field == "designation" or (spec is not None and spec.group == "load" and spec.default is None)

"""What a header means can depend on its neighbours and on its cells."""

from itertools import islice

from configurator.context import Context
from configurator.reading import words
from configurator.reading.request.columns import ANSWER_HEADERS, Headers, RequestColumn
from configurator.reading.request.our_workbooks import are_answer_headers
from configurator.reading.request.physical import bare_unit, is_physical
from configurator.reading.request.tables import is_designation
from configurator.reading.sheets.headers import split_brackets
from configurator.reading.sheets.sheet import Row, text_of

_SAMPLE_CELLS = 50
_LONGEST_PART_NUMBER = 4


def stale_answers(columns: list[RequestColumn]) -> list[int]:
    """The indexes of the columns that an earlier run added."""
    named = [index for index, column in enumerate(columns) if column.role != "unnamed"]
    last = named[-len(ANSWER_HEADERS) :]
    if are_answer_headers([columns[index].header for index in last]):
        return last
    return []


def settle_roles(context: Context, columns: list[RequestColumn], rows: list[Row], headers: Headers) -> None:
    """Changes the columns whose cells show that their header means something else."""
    for index in stale_answers(columns):
        columns[index].field, columns[index].role = None, "harmless"
    found = {column.field for column in columns if column.field}
    for index, column in enumerate(columns):
        if headers.mapping_of(column.header):
            continue
        if column.field == "part" and not _holds_parts(context, column, _sample(rows, index), found):
            column.field = "description"
        elif column.field == "quantity" and _are_words(_sample(rows, index)) and _has_other(columns, column):
            column.field, column.role = None, "prose"  # Nombre is a count in French and a name in Spanish.
        elif column.field is None and column.role != "harmless":
            _settle_units(column, _sample(rows, index), found)


def _sample(rows: list[Row], index: int) -> list[str]:
    """The first filled cells of a column."""
    texts = (text_of(row.cell(index)) for row in rows)
    return list(islice((text for text in texts if text.casefold() not in words.NOT_GIVEN), _SAMPLE_CELLS))


def _are_words(texts: list[str]) -> bool:
    """Whether there are cells, and none starts with a digit."""
    return bool(texts) and not any(text[0].isdigit() for text in texts)


def _has_other(columns: list[RequestColumn], column: RequestColumn) -> bool:
    """Whether another column gives the same field."""
    return any(other.field == column.field for other in columns if other is not column)


def _holds_parts(context: Context, column: RequestColumn, texts: list[str], found: set[str]) -> bool:
    """`Part no.` as often holds a designation, or the customer's own article number."""
    if found <= {"reference", "quantity", "part", "discount"}:
        return False
    if "designation" not in found and any(is_designation(context, text) for text in texts):
        return False
    if split_brackets(column.header)[0] in words.SPARE:
        return True
    return not texts or not all(map(_is_article_number, texts))


def _is_article_number(text: str) -> bool:
    """Longer than a part's number, and with no word that could be its name."""
    has_name = any(word.isalpha() and not word.isupper() for word in text.split())
    return len(text) > _LONGEST_PART_NUMBER and any(map(str.isdigit, text)) and not has_name


def _settle_units(column: RequestColumn, texts: list[str], found: set[str]) -> None:
    """A column of nothing but units is one under any header. `Units` over numbers counts pieces."""
    if column.role == "unit":
        is_plural = column.header.lower().endswith("s")
        if is_plural and "quantity" not in found and texts and all(map(str.isdigit, texts)):
            column.field = "quantity"
    elif any(len(text) > 1 for text in texts) and all(is_physical(bare_unit(text)) for text in texts):
        column.role = "unit"

"""What stands above the header."""

from typing import NamedTuple

from configurator.language import say
from configurator.reading.request.columns import Headers
from configurator.reading.request.header_rows import Table, is_header
from configurator.reading.request.tables import as_remark
from configurator.reading.sheets.sheet import Row


class Titles(NamedTuple):
    """The rows above a header, sorted."""

    remarks: list[str]
    unread: list[Row]
    """A held row for each row of a smaller table up there."""


def read_titles(table: Table, headers: Headers) -> Titles:
    """Each row is a remark. Under a header of its own it is a request that is not read, or a list of conditions."""
    titles = Titles([], [])
    upper_header: Row | None = None
    for row in table.sheet.rows[: table.top]:
        if is_header(row.texts(), headers):
            upper_header = row
        elif upper_header is None or sum(map(bool, row.texts())) == 1:
            titles.remarks.append(as_remark(row))
        elif {"quantity", "designation"} & {headers.field_of(text) for text in upper_header.texts()}:
            fault = say(
                "it stands under another header, in row {number}; give that table a sheet of its own",
                number=upper_header.number,
            )
            titles.unread.append(Row(row.number, [], fault))
        else:
            pairs = zip(upper_header.texts(), row.texts(), strict=False)
            titles.remarks.extend(f"{header}: {text}" for header, text in pairs if text)
    return titles

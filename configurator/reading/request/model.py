"""A customer's file as columns and rows, with the cells kept as they are."""

from typing import Self

from pydantic import BaseModel, model_validator

from configurator.language import say
from configurator.reading.request.columns import RequestColumn
from configurator.reading.sheets.sheet import Row, check_size
from configurator.textfile.numbers import DecimalMark


class RequestFile(BaseModel):
    """A request as one table."""

    name: str
    columns: list[RequestColumn]
    rows: list[Row]
    decimal: DecimalMark | None = None
    """The user's word on the decimal mark. Without it, the rows settle it."""
    separator: str | None = None
    """That of a delimited file. It hints at the decimal mark."""
    notes: list[str] = []
    """How the file was read, and what of it was not used."""

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        """Holds a request that a program made to the limits of a file."""
        check_size(len(self.rows), len(self.columns))
        if any(len(row.cells) > len(self.columns) for row in self.rows):
            raise ValueError(say("a row has more cells than there are columns"))
        return self

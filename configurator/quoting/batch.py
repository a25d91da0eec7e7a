"""The answers to all the rows of a request."""

from collections.abc import Iterable
from typing import Self

from pydantic import BaseModel, Field

from configurator.errors import InputError
from configurator.language import ENGLISH, Language, say, spoken
from configurator.quoting.answer import Line
from configurator.reading.request.request_file import RequestFile


class Batch(BaseModel):
    """A request, answered row by row."""

    lines: list[Line] = Field(description="One for each row, in order.")
    notes: list[str] = Field(description="What of the file was not used.")
    _request: RequestFile | None = None
    _language: Language = ENGLISH

    @classmethod
    def of(cls, request: RequestFile, lines: Iterable[Line]) -> Self:
        """Keeps the request too, as an answered file repeats the customer's columns."""
        batch = cls(lines=list(lines), notes=request.notes)
        batch._request = request
        batch._language = spoken()
        return batch


def language_of(batch: Batch) -> Language:
    """That in which a batch was answered."""
    return batch._language  # noqa: SLF001


def request_of(batch: Batch) -> RequestFile:
    """The request that a batch answers. Raises InputError unless its lines still match those rows one to one."""
    request = batch._request  # noqa: SLF001
    if request is None or [line.row for line in batch.lines] != [row.number for row in request.rows]:
        raise InputError(say("only a batch as it was returned, with all its lines in order, can be rendered"), "result")
    return request

"""A batch whose lines come one at a time, so that memory does not grow with them."""

from collections.abc import Callable, Iterator
from typing import BinaryIO, Self

from configurator.documents.batch import write_batch
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.quoting.answer import Line
from configurator.quoting.enquiry import Enquiry
from configurator.quoting.order import Order
from configurator.quoting.parallel import answer_in_parallel, count_workers


class BatchStream:
    """Gives one line for each row, in order, and once. Leaving its `with` statement ends the worker processes."""

    def __init__(self, enquiry: Enquiry, workers: int | None) -> None:
        self.request = enquiry.request
        self.notes = enquiry.request.notes
        """What of the request was not used."""
        self.row_count = len(enquiry.request.rows)
        self._context = enquiry.context
        self._order = Order()
        self._lines = answer_in_parallel(enquiry, count_workers(self.row_count, workers))
        self._is_closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._is_closed = True
        self._lines.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Line:
        with speaking(self._context.language):
            if self._is_closed:
                raise InputError(say("this batch is closed; take its lines inside the with statement"))
            line = next(self._lines)
            self._order.add(line)
        return line

    @property
    def counts(self) -> dict[str, int]:
        """How many of the lines so far have each status."""
        return dict(self._order.counts)

    def summary(self) -> str:
        """The counts in words, as in `5 rows: 4 valid, 1 unsuitable`."""
        with speaking(self._context.language):
            return self._order.summary()

    def write(self, file: BinaryIO, format: str, on_line: Callable[[Line], None] | None = None) -> None:
        """Writes all the lines as xlsx, csv or jsonl. `on_line` sees each one as it passes."""
        with speaking(self._context.language):
            if self.counts:
                raise InputError(say("lines of this batch have been taken already, so the file would lack them"))
            write_batch(self._context, self.request, self._watched(on_line), format, file)

    def _watched(self, on_line: Callable[[Line], None] | None) -> Iterator[Line]:
        """The lines, each shown to `on_line` first."""
        for line in self:
            if on_line:
                on_line(line)
            yield line

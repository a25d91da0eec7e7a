"""The door as the server uses it. It is not public, and changes with the page."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from configurator.api.door import Configurator
from configurator.context import Context
from configurator.documents.batch import render_batch
from configurator.documents.draft_answer import DraftAnswer, answer_draft
from configurator.documents.overview import Overview, Verdicts, judge_each, overview
from configurator.documents.quote import render_quote
from configurator.errors import InputError, quoted
from configurator.quoting.answer import answer_request
from configurator.quoting.draft import Draft
from configurator.quoting.make_quote import make_quote


class Download(NamedTuple):
    """A file, with the words to name it by."""

    data: bytes
    title: str
    format: str


class ServerConfigurator(Configurator):
    """Also answers what only the page asks."""

    @cached_property
    def _page_context(self) -> Context:
        """The page asks after every key, so the table answers unless a solver was chosen."""
        if self._context.solver == "auto":
            return replace(self._context, solver="table")
        return self._context

    @property
    def fingerprint(self) -> str:
        """The same for the same rules and tables."""
        return self._context.book.fingerprint

    def overview(self, product_line: str, inputs: Mapping[str, str]) -> Overview:
        """All that the page shows for one set of inputs."""
        line = self._context.book.lines.get(product_line)
        if line is None:
            raise InputError(f"this server has no product line {quoted(product_line)}; reload the page", "line")
        return overview(self._page_context, line, inputs)

    def verdicts(self, texts: list[str], inputs: Mapping[str, str], are_parts: bool) -> Verdicts:
        """The verdict on each of several designations, or lists of parts."""
        return judge_each(self._page_context, texts, inputs, are_parts)

    def answer_draft(self, draft: Draft) -> DraftAnswer:
        """The lines and totals of the page's quote in the making."""
        return answer_draft(self._page_context, draft)

    def draft_download(self, draft: Draft, kind: str) -> Download:
        """`kind` is a format of the quote, or `batch` for the answered workbook."""
        context = self._page_context
        request = draft.request(context).request
        prices = draft.price_list(context)
        if kind == "batch":
            workbook = render_batch(context, request, answer_request(context, request, prices), "xlsx")
            return Download(workbook, answered_title(request.name), "xlsx")
        if prices is None:
            raise InputError("a quote needs a price list", "prices")
        quote = make_quote(context, request, prices, draft.settings())
        return Download(render_quote(quote, kind), quote.number, kind)

    def datasheet_download(self, designation: str | None, inputs: dict[str, object], format: str) -> Download:
        """As `datasheet`, named for the assembly that it shows. `language` is among the inputs."""
        duty = dict(inputs)
        language = "en"
        if "language" not in self._context.book.inputs:
            language = str(duty.pop("language", None) or language)
        calculation = self._subject_of_sheet(designation, duty)
        title = "data sheet"
        if calculation.assembly:
            title = calculation.assembly.designation
        return Download(self.render(calculation, format, language=language), title, format)


def answered_title(request_name: str) -> str:
    """What to call the file that answers a request."""
    return f"{PurePath(request_name).stem} answered"

"""The door as the server uses it. It is not public, and changes with the page."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple, Self

from configurator.api.door import Configurator
from configurator.api.serving_coupling import Portrait, portray
from configurator.api.serving_select import SelectAnswer, SelectQuestion, answer_options, answer_select
from configurator.api.serving_settings import GivenSettings, read_defaults, settings_over
from configurator.context import Context
from configurator.documents.batch import render_batch
from configurator.documents.draft_answer import DraftAnswer, answer_draft
from configurator.documents.overview import Verdicts, judge_lists_of_parts
from configurator.errors import InputError
from configurator.language import say
from configurator.quoting.answer import answer_request
from configurator.quoting.draft import Draft, HeldFile
from configurator.quoting.enquiry import RequestOptions, quote_for, read_enquiry
from configurator.quoting.quote import Quote, is_saved_quote
from configurator.quoting.recheck import Recheck
from configurator.quoting.recipe import read_prices
from configurator.quoting.remake import remake
from configurator.quoting.settings import Settings
from configurator.quoting.sources import Source, TableArgument, table_source
from configurator.results import Options

SHORT_ROWS = 100
"""A request with more is a long one, and is answered apart from the short ones."""


class LongRequestError(Exception):
    """A worker that is kept free for short requests was given a long one."""


class Download(NamedTuple):
    """A file, with the words to name it by."""

    data: bytes
    title: str
    format: str


class ServerConfigurator(Configurator):
    """Also answers what only the server and its page ask."""

    quote_defaults = Settings()
    """From `serve --settings`."""
    notes_on_defaults: Sequence[str] = ()
    _takes_long_requests = True

    def __reduce__(self) -> tuple[object, ...]:
        """Another process gets the defaults too."""
        return _with_defaults, (self.quote_defaults,), self.__getstate__()

    def read_quote_defaults(self, path: str | None) -> None:
        """Takes the defaults of every quote from a settings file."""
        if path is not None:
            self.quote_defaults, self.notes_on_defaults = read_defaults(Path(path))

    def refuse_long_requests(self) -> None:
        """From here on, a request with many rows raises LongRequestError."""
        self._takes_long_requests = False

    def use_price_list(self, source: Source) -> None:
        """Takes other prices. Only for a twin that no other thread has yet. Raises InputError."""
        prices = read_prices(source, self._context.book)
        self._recipe = replace(self._recipe, prices=source)
        self._context = replace(self._context, prices=prices)

    def twin(self) -> Self:
        """A copy that shares the rules, where `copy.copy` would read them again."""
        twin = type(self).__new__(type(self))
        vars(twin).update(vars(self))
        return twin

    @property
    def price_file(self) -> bytes:
        """The bytes of the price list in use, or none."""
        if self._recipe.prices is None:
            return b""
        return self._recipe.prices.data

    @property
    def price_notes(self) -> list[str]:
        """What of the price list was not used."""
        if self._context.prices is None:
            return []
        return list(self._context.prices.notes)

    def require_short(self, request: TableArgument, options: RequestOptions) -> None:
        """Raises LongRequestError if this copy is for short requests, and this one has many rows."""
        if self._takes_long_requests:
            return
        if isinstance(request, list):
            self._require_few(len(request))
            return
        only_reading = options | RequestOptions(prices=None, minimize=None)
        with contextlib.suppress(InputError):  # The job itself says what is wrong.
            enquiry = read_enquiry(self._recipe, self._context, request, **only_reading)
            self._require_few(len(enquiry.request.rows))

    def _require_few(self, rows: int) -> None:
        """The same, for rows that are counted."""
        if rows > SHORT_ROWS and not self._takes_long_requests:
            raise LongRequestError

    def quote_with_defaults(self, request: TableArgument, settings: GivenSettings, options: RequestOptions) -> Quote:
        """As `quote`, with the server's defaults under the settings."""
        return self._quote_over(request, settings, self.quote_defaults, options, needs_prices=True)

    def quote_to_store(
        self, request: TableArgument, settings: GivenSettings, defaults: Settings, options: RequestOptions
    ) -> Quote:
        """The same with these defaults. With no price list, each price is on request."""
        return self._quote_over(request, settings, defaults, options, needs_prices=False)

    def edited_quote(
        self,
        old: Quote,
        request: TableArgument | None,
        settings: GivenSettings,
        defaults: Settings,
        options: RequestOptions,
    ) -> Quote:
        """A quote in the place of `old`, which gives the rows and the goal unless others are given."""
        if request is None:
            request = remake(old).rows
        if not isinstance(request, list):  # The notes on how the old file was read do not hold for another.
            defaults = defaults.model_copy(update={"notes": old.settings.notes})
        if not _is_saved(request):
            options = options | RequestOptions(minimize=options.get("minimize") or old.minimize)
        # Without a list, an edit would silently take the prices off a quote that had them.
        return self._quote_over(request, settings, defaults, options, needs_prices=bool(old.prices_fingerprint))

    def _quote_over(
        self,
        request: TableArgument,
        settings: GivenSettings,
        defaults: Settings,
        options: RequestOptions,
        needs_prices: bool,
    ) -> Quote:
        """A quote whose settings lie over the defaults. A saved quote is opened as it is, and takes neither."""
        if _is_saved(request):
            return self.quote(request, settings=settings, **options)
        merged = settings_over(defaults, settings, options.get("encoding"))
        self.require_short(request, options)
        return quote_for(self._recipe, self._context, request, merged, None, options, needs_prices=needs_prices)

    def recheck_stored(self, quote: Quote, prices: TableArgument | None) -> Recheck:
        """As `recheck`, which answers every line again."""
        self._require_few(len(quote.lines))
        return self.recheck(quote, prices=prices)

    @property
    def _page_context(self) -> Context:
        """The page asks after every key, so the table answers unless a solver was chosen."""
        if self._context.solver == "auto":
            return replace(self._context, solver="table")
        return self._context

    @property
    def fingerprint(self) -> str:
        """The same for the same rules and tables."""
        return self._context.book.fingerprint

    def overview(self, question: SelectQuestion) -> SelectAnswer:
        """All that the page shows for one set of inputs."""
        return answer_select(self._page_context, question)

    def options_of(self, question: SelectQuestion) -> Options:
        """The options that an overview has left to follow."""
        return answer_options(self._page_context, question)

    def portrait(self, designation: str, prices: HeldFile | None = None) -> Portrait:
        """All that the page shows of one designation."""
        return portray(self._page_context, designation, prices)

    def verdicts(self, texts: list[str], inputs: Mapping[str, str]) -> Verdicts:
        """The verdict on each of several lists of parts."""
        return judge_lists_of_parts(self._page_context, texts, inputs)

    def answer_draft(self, draft: Draft) -> DraftAnswer:
        """The lines and totals of the page's quote in the making."""
        self._require_short_draft(draft)
        return answer_draft(self._page_context, draft)

    def _require_short_draft(self, draft: Draft) -> None:
        """As `require_short`. A draft that cannot be read is short: its answer says what is wrong."""
        if self._takes_long_requests:
            return
        with contextlib.suppress(InputError):
            self._require_few(len(draft.request(self._context).request.rows))

    def answered_draft(self, draft: Draft) -> Download:
        """The draft's rows with their answers, as a workbook."""
        context = self._page_context
        request = draft.request(context).request
        self._require_few(len(request.rows))
        lines = answer_request(context, request, draft.price_list(context))
        return Download(render_batch(context, request, lines, "xlsx"), answered_title(request.name), "xlsx")

    def datasheet_download(self, designation: str | None, inputs: dict[str, object], format: str) -> Download:
        """As `datasheet`, named for the assembly that it shows."""
        calculation = self._subject_of_sheet(designation, inputs)
        title = say("data sheet")
        if calculation.assembly:
            title = calculation.assembly.designation
        return Download(self.render(calculation, format), title, format)


def _with_defaults(defaults: Settings) -> ServerConfigurator:
    """The start of a copy in another process, which `__setstate__` completes."""
    configurator = ServerConfigurator.__new__(ServerConfigurator)
    configurator.quote_defaults = defaults
    return configurator


def _is_saved(request: TableArgument) -> bool:
    """Whether a file is a saved quote. Rows never are."""
    return not isinstance(request, list) and is_saved_quote(table_source(request, "file").data)


def answered_title(request_name: str) -> str:
    """What to call the file that answers a request."""
    return say("{name} answered", name=PurePath(request_name).stem)

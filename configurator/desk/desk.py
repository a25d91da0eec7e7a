"""The class that has a method for every job of the sales desk."""

import datetime
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Self, Unpack

from configurator.context import Context
from configurator.desk import backup, comparing, history, numbers, register
from configurator.desk.address import address_of
from configurator.desk.arguments import author, check_status, one_line, whole_number
from configurator.desk.customers import Customers
from configurator.desk.database import Database
from configurator.desk.errors import ConflictError
from configurator.desk.making import Maker, SettingsArgument
from configurator.desk.records import Comparison, Event, Numbering, QuoteList, QuoteStatus, StoredQuote
from configurator.desk.search import Query, list_quotes
from configurator.desk.submitting import dated_today, document_of, submission, without_own_number
from configurator.desk.tokens import Tokens
from configurator.desk.wording import DETAILS, status_in_words
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.language.own_language import in_own_language
from configurator.quoting.enquiry import RequestOptions, with_prices
from configurator.quoting.quote import Quote, read_quote
from configurator.quoting.recheck import Recheck, recheck
from configurator.quoting.recipe import Recipe
from configurator.quoting.settings import Settings
from configurator.quoting.sources import FileArgument, TableArgument, file_source

QUOTES_ON_A_PAGE = 50
MOST_QUOTES_ON_A_PAGE = 500
HIGHEST_START = 999_999_999


class Desk:
    """The stored quotes of one database, with its `customers` and `tokens`. `Configurator.desk` makes one.

    It serves any number of threads. `by` names who makes a change, and is the login name by default. Any method may
    raise DatabaseUnavailableError, and one that takes a number raises NotFoundError for an unknown one.
    """

    def __init__(self, recipe: Recipe, context: Context, database: "str | PathLike[str] | Desk | None") -> None:
        self._language = context.language
        self._database: Database
        if isinstance(database, Desk):
            self._database = database._database  # noqa: SLF001
        else:
            self._database = Database(address_of(database))
        self.customers = Customers(self._database, self._language)
        self.tokens = Tokens(self._database, self._language)
        self._maker = Maker(recipe, context, self.customers)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def location(self) -> str:
        """The file, or the URL without its password."""
        return self._database.name

    @in_own_language
    def exists(self) -> bool:
        """Whether anything was ever stored. It makes no database, and raises if this one is away or refused."""
        return self._database.exists()

    def close(self) -> None:
        """Closes the connections."""
        self._database.close()

    @in_own_language
    def settings_for(
        self, customer_id: int | None, settings: SettingsArgument = None, overrides: Mapping[str, object] | None = None
    ) -> Settings:
        """The office's `settings`, over them the customer's address and terms, and over both one quote's own."""
        return self._maker.settings(customer_id, settings, overrides)

    @in_own_language
    def create(
        self,
        request: TableArgument,
        *,
        settings: SettingsArgument = None,
        customer_id: int | None = None,
        by: str | None = None,
        **options: Unpack[RequestOptions],
    ) -> StoredQuote:
        """Makes a quote on the customer's terms, and stores it. With no price list, each price is on request."""
        quote = self._maker.new_quote(request, settings, customer_id, options)
        return self.store(quote, customer_id=customer_id, by=by)

    @in_own_language
    def store(
        self, quote: Quote, *, customer_id: int | None = None, draft: str | None = None, by: str | None = None
    ) -> StoredQuote:
        """Stores a new draft under the next number. One whose settings name a number keeps that, if it is free.

        `customer_id` files it under that customer, and changes no figure. `draft` is any text to keep beside it.
        """
        handed_in = submission(quote, by, customer_id, draft)
        return self._add(handed_in, quote.settings.number or None, "stored")

    @in_own_language
    def import_quote(
        self, saved: FileArgument, *, renumber: bool = False, customer_id: int | None = None, by: str | None = None
    ) -> StoredQuote:
        """Stores a saved quote as a draft, under its own number or the next. Raises ConflictError if it is taken."""
        source = file_source(saved, "file")
        quote = read_quote(source.data, source.name)
        if renumber:
            handed_in = submission(without_own_number(quote), by, customer_id, None)
            return self._add(handed_in, None, "imported", DETAILS["imported"].format(number=quoted(quote.number)))
        return self._add(submission(quote, by, customer_id, None), quote.number, "imported")

    @in_own_language
    def copy(self, number: str, revision: int | None = None, *, by: str | None = None) -> StoredQuote:
        """A new draft with the next number and today's date. It has the same lines and prices; `recheck` tests them."""
        old = self.open(number, revision)
        handed_in = submission(dated_today(without_own_number(old.quote)), by, old.customer_id, None)
        detail = DETAILS["copied"].format(number=old.number, revision=old.opened_revision)
        return self._add(handed_in, None, "copied", detail)

    @in_own_language
    def open(self, number: str, revision: int | None = None) -> StoredQuote:
        """A quote with its latest revision, or with an earlier one."""
        with self._database.reading() as connection:
            return register.open_quote(connection, number, revision)

    @in_own_language
    def edit(
        self,
        number: str,
        quote: Quote,
        *,
        version: int,
        customer_id: int | None = None,
        draft: str | None = None,
        by: str | None = None,
    ) -> StoredQuote:
        """Puts `quote` in the place of a draft. If the latest revision is frozen, it becomes the next one, a draft.

        `version` is that which the editor opened. If the quote has changed since, EditConflictError says by whom and
        when, and nothing is stored. Without `customer_id`, the quote stays filed where it is.
        """
        with self._database.reading() as connection:
            row = register.quote_row(connection, number)
        if customer_id is None:
            customer_id = row["customer_id"]
        handed_in = submission(quote, by, customer_id, draft)
        own_number = quote.settings.number
        if own_number and numbers.key_of(own_number) != row["number_key"]:
            raise InputError(
                say(
                    "{number} keeps its number, and the settings name {own_number}",
                    number=row["number"],
                    own_number=quoted(own_number),
                ),
                "number",
            )
        with self._database.writing() as connection:
            register.edit_quote(connection, number, version, handed_in)
            return register.open_quote(connection, number)

    @in_own_language
    def requote(
        self,
        number: str,
        request: TableArgument | None = None,
        *,
        version: int,
        settings: SettingsArgument = None,
        customer_id: int | None = None,
        by: str | None = None,
        **options: Unpack[RequestOptions],
    ) -> StoredQuote:
        """An `edit` with a quote that is made at today's prices. Its lines and its settings stay, unless given."""
        quote = self._maker.next_quote(self.open(number), request, settings, customer_id, options)
        return self.edit(number, quote, version=version, customer_id=customer_id, by=by)

    @in_own_language
    def mark(
        self, number: str, status: QuoteStatus, *, version: int | None = None, by: str | None = None
    ) -> StoredQuote:
        """Marks a quote as sent, won or lost. That freezes a draft, with its prices and its PDF.

        With `version`, it raises EditConflictError if the quote has changed since it was opened.
        """
        check_status(status)
        by = author(by)
        stored = self.open(number)
        if version is not None:
            register.check_version(dict(stored), version)
        if status == stored.status:
            return stored
        if status == "draft":
            raise ConflictError(
                say(
                    "{number} is {status}, and frozen; an edit makes the next revision",
                    number=stored.number,
                    status=status_in_words(stored.status),
                )
            )
        pdf = None
        if stored.status == "draft":
            pdf = document_of(stored, "pdf", self._maker.context_of(stored.quote))
        with self._database.writing() as connection:
            register.mark_quote(connection, number, stored.version, status, pdf, by)
            return register.open_quote(connection, number)

    @in_own_language
    def export(self, number: str, format: str = "json", revision: int | None = None) -> bytes:
        """A revision in any format of a quote. The PDF of a frozen one is, byte for byte, that which was sent."""
        with self._database.reading() as connection:
            if format == "pdf":
                pdf = register.revision_row(connection, register.quote_row(connection, number), revision)["pdf"]
                if pdf is not None:
                    return bytes(pdf)
            stored = register.open_quote(connection, number, revision)
        return document_of(stored, format, self._maker.context_of(stored.quote))

    @in_own_language
    def compare(self, number: str, before: int | None = None, after: int | None = None) -> Comparison:
        """What changed between two revisions: by default the latest, and the one before it."""
        new = self.open(number, after)
        if before is None:
            before = max(new.opened_revision - 1, 1)
        return comparing.compare(self.open(number, before), new)

    @in_own_language
    def recheck(self, number: str, revision: int | None = None, *, prices: TableArgument | None = None) -> Recheck:
        """Which lines today's rules and prices would change. The stored quote stays as it is."""
        _, context = with_prices(self._maker.recipe, self._maker.context, prices, None, None)
        return recheck(context, self.open(number, revision).quote, context.prices)

    @in_own_language
    def find(
        self,
        search: str = "",
        *,
        status: QuoteStatus | None = None,
        customer_id: int | None = None,
        limit: int = QUOTES_ON_A_PAGE,
        after: int | None = None,
    ) -> QuoteList:
        """One page of the quotes, the newest first. `after` takes the `next` of the page before.

        `search` is matched from the start of any word of a number, a customer, a reference or a designation. Of
        several phrases with a comma and a blank between them, a quote must have all.
        """
        limit = whole_number(limit, "limit", MOST_QUOTES_ON_A_PAGE)
        query = Query(search, status, customer_id, limit, after)
        with self._database.reading() as connection:
            return list_quotes(connection, query)

    @in_own_language
    def history(self, number: str | None = None) -> list[Event]:
        """Who changed a quote and when, the oldest first. Without a number: customers, tokens and the numbering."""
        with self._database.reading() as connection:
            if number is None:
                return history.events_of(connection, None)
            return history.events_of(connection, register.quote_row(connection, number)["id"])

    @in_own_language
    def numbering(self) -> Numbering:
        """The pattern of the numbers, and the next one."""
        with self._database.reading() as connection:
            return numbers.numbering(connection, datetime.date.today())

    @in_own_language
    def set_numbering(
        self, pattern: str | None = None, *, start: int | None = None, by: str | None = None
    ) -> Numbering:
        """Sets the pattern, as in `Q-{year}-{count:04}`, or the count to go on from, for all who share the database."""
        by, today = author(by), datetime.date.today()
        if pattern is not None:
            pattern = numbers.check_pattern(pattern)
        if start is not None:
            whole_number(start, "start", HIGHEST_START)
        with self._database.writing() as connection:
            if pattern is not None:
                numbers.set_pattern(connection, pattern)
            if start is not None:
                numbers.start_at(connection, start, today)
            numbering = numbers.numbering(connection, today)
            detail = DETAILS["numbering set"].format(number=numbering.next)
            history.record(connection, by, "numbering set", numbering.pattern, detail=detail)
        return numbering

    @in_own_language
    def backup(self, file: str | PathLike[str]) -> int:
        """Writes the whole desk to a new file, also while others use it. Gives the number of quotes."""
        return backup.back_up(self._database, Path(file))

    @in_own_language
    def restore(self, file: str | PathLike[str]) -> int:
        """Fills this database, which must be empty, from the backup of either kind. Gives the number of quotes."""
        return backup.restore(self._database, Path(file))

    def _add(self, handed_in: register.Submission, number: str | None, action: str, detail: str = "") -> StoredQuote:
        """Stores a new quote in one transaction."""
        if number is not None:
            number = one_line(number, "number", numbers.LONGEST_NUMBER)
        if handed_in.customer_id is not None:
            self.customers.get(handed_in.customer_id)  # An unknown one must not leave an empty database behind.
        with self._database.writing() as connection:
            number = register.add_quote(connection, handed_in, number, action, detail)
            return register.open_quote(connection, number)

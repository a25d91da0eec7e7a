"""The class that has a method for every job.

Reading requests, pricing and documents are imported where they are first used, so that a selection starts quickly.
"""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from os import PathLike
from typing import TYPE_CHECKING, Self, Unpack, cast

from configurator import limits
from configurator.api.rewording import repeatable, reworded, select_with
from configurator.context import Context, SolverName
from configurator.errors import InputError
from configurator.jobs.bom import bill_of_material
from configurator.jobs.catalogue import catalogue as list_catalogue
from configurator.jobs.count import count as count_passing
from configurator.jobs.count import unused_sentence
from configurator.jobs.margins import margins as find_margins
from configurator.jobs.options import options as find_options
from configurator.jobs.parts_list import validate_parts as judge_parts
from configurator.jobs.validate import validate as judge
from configurator.language import ENGLISH, Language, say, speaking
from configurator.language.own_language import in_own_language
from configurator.quoting.recipe import Edition, Recipe, read_language
from configurator.quoting.sources import FileArgument, TableArgument, file_source, table_source
from configurator.results import Bom, Catalogue, Count, LintReport, Margins, Options, Selection, Validation

if TYPE_CHECKING:
    from configurator.api.batch_stream import BatchStream
    from configurator.desk.desk import Desk
    from configurator.quoting.batch import Batch
    from configurator.quoting.enquiry import Listener, RequestOptions
    from configurator.quoting.quote import Quote
    from configurator.quoting.recheck import Recheck
    from configurator.quoting.settings import Settings

Folder = str | PathLike[str]

_LANGUAGES_LOCK = threading.Lock()
_CALLER_OF_A_METHOD = 3  # frames up: the method, `in_own_language`, and the caller


class Configurator:
    """The built-in families, and those in the folders of rule files that you add.

    The files are read once, here. One instance serves any number of threads.
    """

    _uses_cache = False
    _by_language: dict[Language, Configurator]

    def __init__(
        self,
        rules: Folder | Iterable[Folder] = (),
        *,
        prices: TableArgument | None = None,
        solver: SolverName = "auto",
        time_limit: float = limits.SOLVER_SECONDS,
        lenient: bool = False,
        language: str = "en",
    ) -> None:
        """`prices` is a price list, for quotes and for `minimize="price"`.

        `time_limit` is in seconds, for one request or one row. With `lenient`, an unknown word around a designation
        does not hold it back. `language` is that of all messages and documents: en, de or fr.
        """
        if isinstance(rules, str | PathLike):
            rules = [rules]
        spoken = read_language(language)
        with speaking(spoken):
            price_list = None
            if prices is not None:
                price_list = table_source(prices, "prices")
            self._recipe = Recipe(tuple(rules), price_list, solver, time_limit, lenient, self._uses_cache, spoken)
        self._context = self._recipe.build()
        self._by_language = {spoken: self}

    def __getstate__(self) -> Edition:
        """What another process needs to make the same configurator."""
        return Edition.of(self._recipe, self._context)

    def __setstate__(self, edition: Edition) -> None:
        """Reads the rules again in that process, and refuses if they have changed."""
        self._recipe = edition.recipe
        self._context = edition.build()
        self._by_language = {self.language: self}

    @property
    def language(self) -> Language:
        """The language of its messages and documents."""
        return self._recipe.language

    @property
    def _language(self) -> Language:
        """What `in_own_language` asks for."""
        return self.language

    def in_language(self, language: str) -> Self:
        """The configurator with the same rules, prices and settings in another language. It is made once and kept."""
        with speaking(self.language):
            wanted = read_language(language)
            if wanted == self.language:
                return self
            with _LANGUAGES_LOCK:
                return self._kept_in(wanted)

    def _kept_in(self, language: Language) -> Self:
        """The one that is kept for a language. It is made anew if this one is a copy, or has other settings by now."""
        if self._by_language[self.language] is not self:
            self._by_language = {self.language: self}
        other = self._by_language.get(language)
        if other is None or other._recipe != replace(self._recipe, language=language):  # noqa: SLF001
            recipe, context = self._recipe.in_language(self._context, language)
            other = type(self).__new__(type(self))
            vars(other).update(vars(self), _recipe=recipe, _context=context)
            self._by_language[language] = other
        return cast(Self, other)

    @in_own_language
    def select(self, /, **inputs: object) -> Selection:
        """The smallest assembly that meets the duty, or why there is none."""
        return repeatable(partial(select_with, inputs=inputs), self._context)

    @in_own_language
    def validate(self, /, designation: str, **inputs: object) -> Validation:
        """The verdict on a designation as a customer wrote it, alone or against a duty."""
        return repeatable(partial(judge, text=designation, inputs=inputs), self._context)

    @in_own_language
    def validate_parts(self, /, parts: str | Iterable[str], **inputs: object) -> Validation:
        """Whether parts, each as `[count x]number:size[:variant]`, make one assembly; and if so, its verdict."""
        if isinstance(parts, Iterator):
            parts = list(parts)
        return repeatable(partial(judge_parts, parts=parts, inputs=inputs), self._context)

    @in_own_language
    def margins(self, /, designation: str, **inputs: object) -> Margins:
        """How far each figure of the duty may rise while the others stay, and the rule that then stops it."""
        return find_margins(self._context, designation, inputs)

    @in_own_language
    def bom(
        self, designation: str, quantity: int | str = 1, *, spares: bool = False, part: str | int | None = None
    ) -> Bom:
        """The bill of material; with `spares` only the wear parts, with `part` only that one."""
        if part is not None:
            part = str(part)
        return bill_of_material(self._context, designation, quantity, spares, part)

    @in_own_language
    def options(self, /, **inputs: object) -> Options:
        """Each value of each choice, and whether an assembly still exists with it."""
        return find_options(self._context, inputs)

    @in_own_language
    def count(self, /, **inputs: object) -> int:
        """The exact number of assemblies that have the pins and pass the duty. Any input may be left out.

        An input that makes no difference brings a UserWarning, and a count that cannot be had raises SolverError.
        """
        counted = self.count_by_family(**inputs)
        if counted.unused:
            warnings.warn(unused_sentence(counted.unused), stacklevel=_CALLER_OF_A_METHOD)
        return counted.count

    @in_own_language
    def count_by_family(self, /, **inputs: object) -> Count:
        """The same count with each family's part of it, and with warnings on what was left out."""
        return count_passing(self._context, inputs)

    @in_own_language
    def catalogue(self, /, *, offset: object = None, limit: object = None, **pins: object) -> Catalogue:
        """The families with their listed assemblies, ratings and errata. Pins such as `type` narrow the list.

        `offset` assemblies are skipped, and at most `limit` are listed.
        """
        return list_catalogue(self._context, pins, offset, limit)

    def lint(self) -> LintReport:
        """Findings on the families that were added, or on the built-in ones if none was. They are in English."""
        from configurator.lint import lint

        english = context_of(self.in_language("en"))
        with speaking(english.language):
            return lint(english.book, english.time_limit)

    @in_own_language
    def batch(self, request: TableArgument, *, workers: int | None = None, **options: Unpack[RequestOptions]) -> Batch:
        """One line for each row of a request: a path, a pair of a name and bytes, or rows as dicts.

        The options are `prices`, `minimize`, `map`, `decimal`, `sheet`, `encoding` and `on_note`. A long request is
        answered by up to `workers` processes, by default one for each core.
        """
        from configurator.quoting.batch import Batch

        with self.stream_batch(request, workers=workers, **options) as stream:
            return Batch.of(stream.request, stream)

    @in_own_language
    def stream_batch(
        self, request: TableArgument, *, workers: int | None = None, **options: Unpack[RequestOptions]
    ) -> BatchStream:
        """As `batch`, but the lines come one at a time and are not kept. Use it in a `with` statement."""
        from configurator.api.batch_stream import BatchStream
        from configurator.quoting.enquiry import read_enquiry

        return BatchStream(read_enquiry(self._recipe, self._context, request, **options), workers)

    @in_own_language
    def quote(
        self,
        request: TableArgument,
        *,
        settings: FileArgument | Mapping[str, object] | Settings | None = None,
        number: str | None = None,
        language: str | None = None,
        **options: Unpack[RequestOptions],
    ) -> Quote:
        """A priced quote for a request, with the options of `batch`. A saved quote is opened as it is.

        `language` holds over the configurator's, and over that of the settings.
        """
        from configurator.quoting.enquiry import quote_for

        asked_for = None if language is None else read_language(language)
        return quote_for(self._recipe, self._context, request, settings, number, options, language=asked_for)

    @in_own_language
    def open_quote(self, saved: FileArgument) -> Quote:
        """A saved quote, with its figures unchanged."""
        from configurator.quoting.quote import read_quote

        source = file_source(saved, "file")
        return read_quote(source.data, source.name)

    @in_own_language
    def recheck(
        self,
        quote: Quote | FileArgument,
        *,
        prices: TableArgument | None = None,
        encoding: str | None = None,
        on_note: Listener | None = None,
    ) -> Recheck:
        """Which lines of a saved quote today's rules would change, and with a price list, today's prices."""
        from configurator.quoting.enquiry import with_prices
        from configurator.quoting.quote import Quote
        from configurator.quoting.recheck import recheck

        if not isinstance(quote, Quote):
            quote = self.open_quote(quote)
        _, context = with_prices(self._recipe, self._context, prices, encoding, on_note)
        return recheck(context, quote, context.prices)

    @in_own_language
    def desk(self, database: str | PathLike[str] | Desk | None = None) -> Desk:
        """The stored quotes in a database: the path of an SQLite file, or an SQLAlchemy URL of SQLite or PostgreSQL.

        The default is CONFIGURATOR_DATABASE, or else a file in the user's data folder. Nothing is opened or made here.
        Given another desk, it shares that one's connections, with this configurator's rules and prices.
        """
        from configurator.desk.desk import Desk

        return Desk(self._recipe, self._context, database)

    def datasheet(
        self, /, designation: str | None = None, *, format: str = "pdf", language: str | None = None, **duty: object
    ) -> bytes:
        """The data sheet as "pdf", or its drawing as "svg" or "dxf": of a designation, or of what the duty selects.

        Where a rule file declares an input named `language`, that keyword gives the input.
        """
        if "language" in self._context.book.inputs and language is not None:
            duty["language"] = language
            language = None
        speaker = self._speaker_of(language)
        return speaker.render(speaker._subject_of_sheet(designation, duty), format)  # noqa: SLF001

    def render(
        self, result: Batch | Bom | Quote | Selection | Validation, format: str, *, language: str | None = None
    ) -> bytes:
        """A result as a file, by default in this configurator's language. A quote or a batch keeps its own.

        A batch takes xlsx, csv or jsonl; a bill of material csv, odoo or erpnext; a quote those three, and pdf, xlsx,
        json or xml; a selection or a validation pdf, svg or dxf.
        """
        from configurator.documents.rendering import render_result

        context = context_of(self._speaker_of(language))
        with speaking(context.language):
            if isinstance(result, Selection | Validation):
                sheet = reworded(result, context, usual=self.language)
                return render_result(context, sheet, format, context.language)
            if language is None and not isinstance(result, Bom):
                return render_result(context, result, format, ENGLISH, is_asked=False)
            return render_result(context, result, format, context.language, is_asked=language is not None)

    @in_own_language
    def request_template(self) -> bytes:
        """An empty request workbook, with a column for each input."""
        from configurator.documents.batch_template import render_template

        return render_template(self._context)

    def _speaker_of(self, language: str | None) -> Self:
        """The configurator for a language that a caller may have given."""
        if language is None:
            return self
        return self.in_language(language)

    @in_own_language
    def _subject_of_sheet(self, designation: str | None, duty: dict[str, object]) -> Selection | Validation:
        """The calculation that a data sheet shows. Raises InputError if it has no assembly."""
        calculation: Selection | Validation
        if designation is None:
            calculation = self.select(**duty)
            at_fault = None
        else:
            calculation = self.validate(designation, **duty)
            at_fault = "designation"
        if calculation.assembly is None:
            message = say("there is no assembly to make a data sheet of: {reason}", reason=calculation.message)
            raise InputError(message, at_fault)
        return calculation


def context_of(configurator: Configurator) -> Context:
    """For the command line and the server, which build their flags and forms from the rules. It is not public."""
    return configurator._context  # noqa: SLF001

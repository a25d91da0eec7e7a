"""From what a caller gives for a batch or a quote to a request that is read and ready to be answered."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import NamedTuple, TypedDict

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.language import Language, say, speaking
from configurator.quoting.languages import context_in, language_of_quote
from configurator.quoting.make_quote import quote_of_rows
from configurator.quoting.quote import Quote, is_saved_quote, read_quote
from configurator.quoting.recipe import Recipe, read_prices
from configurator.quoting.rows import read_quote_rows
from configurator.quoting.settings import settings_from
from configurator.quoting.sources import Source, TableArgument, table_source
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.rulebook.book import PRICE_GOAL
from configurator.textfile.numbers import DECIMAL_MARKS, DecimalMark

Listener = Callable[[str], None]


class RequestOptions(TypedDict, total=False):
    """How to read and answer a request. None stands for an option that is not given."""

    prices: TableArgument | None
    """A price list, in place of the configurator's own."""
    minimize: str | None
    """The goal of the rows that select and name none."""
    map: Mapping[str, str] | Iterable[str] | None
    """What columns hold: by header, or as texts of the form HEADER=FIELD."""
    decimal: str | None
    """`point` or `comma`."""
    sheet: str | None
    encoding: str | None
    """That of the text files that are not UTF-8."""
    on_note: Listener | None
    """Is told what of the request and the price list was not used."""


class Enquiry(NamedTuple):
    """A request, with all that is needed to answer it here or in another process."""

    recipe: Recipe
    context: Context
    request: RequestFile
    minimize: str | None


def read_enquiry(
    recipe: Recipe,
    context: Context,
    request: TableArgument | Source,
    *,
    prices: TableArgument | None = None,
    minimize: str | None = None,
    map: Mapping[str, str] | Iterable[str] | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    on_note: Listener | None = None,
) -> Enquiry:
    """Reads the price list and the request. Raises InputError."""
    recipe, context = with_prices(recipe, context, prices, encoding, on_note)
    if minimize:
        _check_goal(context, minimize)
    request_file = _read_file(context, table_source(request, "file", encoding), map, decimal, sheet, on_note)
    return Enquiry(recipe, context, request_file, minimize or None)


def quote_for(
    recipe: Recipe,
    context: Context,
    request: TableArgument,
    settings: object,
    number: str | None,
    options: RequestOptions,
    *,
    needs_prices: bool = True,
    language: Language | None = None,
) -> Quote:
    """The quote for a request, or a saved quote as it is. Raises InputError.

    Without `needs_prices`, a quote can be made with no price list: every price is on request, unless it is manual.
    `language` is one that the caller asked for, which holds over the settings' even if it is English.
    """
    _check_option_names(options)
    encoding, on_note = options.get("encoding"), options.get("on_note")
    source = table_source(request, "file", encoding)
    if is_saved_quote(source.data):
        saved = read_quote(source.data, source.name)
        _refuse_options(source.name, {"settings": settings, "number": number, **options})
        return saved
    own_settings = settings_from(settings, number, encoding, on_note)
    language = language or language_of_quote(context, own_settings)
    own_settings = own_settings.in_language(language)
    context = context_in(context, language)
    with speaking(language):
        _, context = with_prices(recipe, context, options.get("prices"), encoding, on_note, own_settings.date)
    if context.prices is None and needs_prices:
        raise InputError(say("a quote needs a price list (--prices)"), "prices")
    minimize = options.get("minimize") or None
    if minimize:
        _check_goal(context, minimize)

    def read(rows: Source) -> RequestFile:
        """Reads the rows that are left when their terms are split off."""
        return _read_file(context, rows, options.get("map"), options.get("decimal"), options.get("sheet"), on_note)

    with speaking(language):
        rows, notes = read_quote_rows(context.book, source, read)
    return quote_of_rows(context, rows, context.prices, own_settings, minimize, notes)


def _read_file(
    context: Context,
    source: Source,
    map: Mapping[str, str] | Iterable[str] | None,
    decimal: str | None,
    sheet: str | None,
    on_note: Listener | None,
) -> RequestFile:
    """The request in a file. The listener is told what of it is not used."""
    request_file = read_request(
        context,
        source.data,
        source.name,
        mapping=read_map(map),
        decimal=_read_decimal_mark(decimal),
        sheet=sheet,
        encoding=source.encoding,
    )
    _tell(on_note, request_file.notes)
    return request_file


def with_prices(
    recipe: Recipe,
    context: Context,
    prices: TableArgument | None,
    encoding: str | None,
    on_note: Listener | None,
    day: date | None = None,
) -> tuple[Recipe, Context]:
    """The recipe and the context for one call, with its own price list if it has one, as that stands on `day`."""
    if prices is not None:
        source = table_source(prices, "prices", encoding)
        recipe = replace(recipe, prices=source)
        context = replace(context, prices=read_prices(source, context.book))
    if context.prices is not None and day is not None:
        context = replace(context, prices=context.prices.on(day))
    if context.prices is not None:
        _tell(on_note, context.prices.notes)
    return recipe, context


def read_map(given: Mapping[str, str] | Iterable[str] | None) -> dict[str, str]:
    """The field of each header. An empty field leaves the column out."""
    if given is None:
        return {}
    pairs: Iterable[tuple[object, object]]
    if isinstance(given, Mapping):
        pairs = given.items()
    elif isinstance(given, str) or not isinstance(given, Iterable):
        pairs = [_split_pair(given)]
    else:
        pairs = [_split_pair(text) for text in given]
    mapping: dict[str, str] = {}
    for header, field in pairs:
        if not isinstance(header, str) or not isinstance(field, str):
            raise InputError(
                say("map takes text for a header and its field, not {given}", given=quoted({header: field})), "map"
            )
        if mapping.setdefault(header.strip(), field.strip()) != field.strip():
            raise InputError(
                say("map names the column {given} twice, with different fields", given=quoted(header)), "map"
            )
    return mapping


def _split_pair(text: object) -> tuple[str, str]:
    """A header and its field. The header may itself hold an equals sign."""
    header, _, field = str(text).rpartition("=")
    if not header.strip():
        raise InputError(say('map takes HEADER=FIELD, as in "Motor=power", not {given}', given=quoted(text)), "map")
    return header, field


def _read_decimal_mark(word: str | None) -> DecimalMark | None:
    """The mark that `point` or `comma` stands for."""
    if not word:
        return None
    if not isinstance(word, str) or word not in DECIMAL_MARKS:
        raise InputError(say("decimal takes point or comma, not {given}", given=quoted(word)), "decimal")
    return DECIMAL_MARKS[word]


def _check_option_names(options: RequestOptions) -> None:
    """Raises TypeError for a misspelt option, as Python does for any keyword."""
    for name in options:
        if name not in RequestOptions.__annotations__:
            raise TypeError(f"quote() got an unexpected keyword argument {name!r}")


def _check_goal(context: Context, minimize: str) -> None:
    """Refuses a goal that no row could be selected by."""
    goal = context.book.inputs["minimize"].read(minimize)
    if goal != PRICE_GOAL or context.prices is not None:
        return
    if not any(PRICE_GOAL in family.goals for family in context.book.families.values()):
        raise InputError(say("minimize price needs a price list (--prices)"), "minimize")


def _refuse_options(name: str, options: Mapping[str, object]) -> None:
    """A saved quote is not made again, so whatever is given for making it would be lost."""
    for option, value in options.items():
        if option != "on_note" and value not in (None, "", (), [], {}):
            cause = say(
                "{name} is a saved quote, which keeps its figures (a recheck tests them); leave out {option}",
                name=name,
                option=option,
            )
            raise InputError(cause, option)


def _tell(listener: Listener | None, notes: Iterable[str]) -> None:
    """Hands each note to the listener, if there is one."""
    if listener is not None:
        for note in notes:
            listener(note)

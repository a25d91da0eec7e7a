"""The language of a quote, and the rules and prices in that language."""

from dataclasses import replace
from functools import lru_cache

from configurator.context import Context
from configurator.language import ENGLISH, Language, speaking
from configurator.pricing.price_list import PriceList
from configurator.quoting.recipe import Recipe, read_prices
from configurator.quoting.settings import Settings
from configurator.quoting.sources import Source
from configurator.rulebook.book import RuleBook

_LISTS_REMEMBERED = 2


def language_of_quote(context: Context, settings: Settings) -> Language:
    """That of a context which was set to one holds over the settings'. English is only its default."""
    if context.language != ENGLISH:
        return context.language
    return settings.language or ENGLISH


def context_in(context: Context, language: Language) -> Context:
    """The same rules and prices, worded in this language."""
    if context.language == language:
        return context
    recipe = Recipe(
        context.book.folders, None, context.solver, context.time_limit, context.lenient, False, context.language
    )
    _, other = recipe.in_language(context, language)
    return replace(context, book=other.book, prices=_prices_for(other.book, context.prices), language=language)


def _prices_for(book: RuleBook, prices: PriceList | None) -> PriceList | None:
    """The same list on the same day, held against another book."""
    if prices is None:
        return None
    again = _read_again(Source(prices.name, prices.data, prices.encoding), book)
    return replace(again, fixed_day=prices.fixed_day)


@lru_cache(maxsize=_LISTS_REMEMBERED)
def _read_again(source: Source, book: RuleBook) -> PriceList:
    """A list is filed by the families of one book, so each language reads it once."""
    with speaking(book.language):
        return read_prices(source, book)

"""All that a context is made from, in a form that can be sent to a worker process."""

import math
import re
from dataclasses import dataclass, replace
from os import PathLike
from typing import TYPE_CHECKING, NamedTuple, Self, get_args

from configurator.context import Context, SolverName
from configurator.errors import ConfiguratorError, InputError, RuleError, quoted
from configurator.language import ENGLISH, LANGUAGES, Language, one_of, say, speaking
from configurator.quoting.sources import Source
from configurator.rulebook.book import RuleBook

if TYPE_CHECKING:
    from configurator.pricing.price_list import PriceList

SOLVERS: tuple[str, ...] = get_args(SolverName)
_LANGUAGE_CODE = re.compile(r"([a-z]{2})(?:[-_][a-z0-9]{2,4})?(?:\.[-a-z0-9]+)?")
"""A language, with any country and encoding: de, de-CH, de_DE.UTF-8."""


class RulesChangedError(ConfiguratorError):
    """A worker process finds other rule files than the process that started it did."""


@dataclass(frozen=True)
class Recipe:
    """The arguments of a Configurator, checked."""

    folders: tuple[str | PathLike[str], ...]
    prices: Source | None
    solver: SolverName
    time_limit: float
    lenient: bool
    uses_cache: bool
    """The built-in rules may come from the user's cache folder."""
    language: Language = ENGLISH

    def __post_init__(self) -> None:
        if self.solver not in SOLVERS:
            message = say("solver takes {solvers}, not {given}", solvers=", ".join(SOLVERS), given=quoted(self.solver))
            raise InputError(message, "solver")
        is_number = isinstance(self.time_limit, int | float) and not isinstance(self.time_limit, bool)
        if not is_number or not 0 < self.time_limit < math.inf:
            message = say("the time limit takes seconds above 0, not {given}", given=quoted(self.time_limit))
            raise InputError(message, "time_limit")
        if not isinstance(self.lenient, bool):
            raise InputError(say("lenient takes True or False, not {given}", given=quoted(self.lenient)), "lenient")

    def build(self) -> Context:
        """Reads the rules, and holds the price list against them."""
        return self.context_for(self.read_rules())

    def in_language(self, context: Context, language: Language) -> tuple["Recipe", Context]:
        """This recipe and the context that it gave, in another language. The rules are compiled for it only once."""
        if language == self.language:
            return self, context
        recipe = replace(self, language=language)
        books = context.book.derived(_books_by_language)
        if language not in books:
            try:
                book = recipe.read_rules()
            except RuleError:
                raise _rules_changed() from None
            if book.fingerprint != context.book.fingerprint:
                raise _rules_changed()
            books.setdefault(language, book)
        return recipe, recipe.context_for(books[language])

    def context_for(self, book: RuleBook) -> Context:
        """The context with these rules, and with the price list held against them."""
        prices = None
        if self.prices is not None:
            with speaking(self.language):
                prices = read_prices(self.prices, book)
        return Context(book, prices, self.solver, self.time_limit, self.lenient, self.language)

    def read_rules(self) -> RuleBook:
        """From the cache where that is allowed, which holds only the built-in rules."""
        if self.folders or not self.uses_cache:
            return RuleBook(self.folders, self.language)
        from configurator.rulebook.store import built_in_book

        return built_in_book(self.language)


class Edition(NamedTuple):
    """A recipe, with the fingerprint of the rules that it gave."""

    recipe: Recipe
    fingerprint: str

    @classmethod
    def of(cls, recipe: Recipe, context: Context) -> Self:
        """The edition of a context that was built from this recipe."""
        return cls(recipe, context.book.fingerprint)

    def build(self) -> Context:
        """The same context again. A later process must never answer from other rules."""
        try:
            context = self.recipe.build()
        except (RuleError, InputError):
            raise _rules_changed() from None
        if context.book.fingerprint != self.fingerprint:
            raise _rules_changed()
        return context


def read_language(given: object) -> Language:
    """The language that a code such as `de`, `DE`, `de_DE` or `de-CH` names. Raises InputError."""
    code = _LANGUAGE_CODE.fullmatch(given.strip().lower()) if isinstance(given, str) else None
    for language in LANGUAGES:
        if code and code[1] == language:
            return language
    message = say("language takes {languages}, not {given}", languages=one_of(LANGUAGES), given=quoted(given))
    raise InputError(message, "language")


def _books_by_language(book: RuleBook) -> dict[Language, RuleBook]:
    """Where a book keeps the same rules in other languages."""
    return {book.language: book}


def _rules_changed() -> RulesChangedError:
    """The refusal to answer from other rules than those that were first read."""
    return RulesChangedError(say("the rule files have changed since they were read; restart the program"))


def read_prices(source: Source, book: RuleBook) -> "PriceList":
    """The price list in a file. Its reader is imported here, as most commands have no list."""
    from configurator.reading.prices.price_list import parse_price_list

    return parse_price_list(source.data, source.name, book, encoding=source.encoding)

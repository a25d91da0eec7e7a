"""All that a context is made from, in a form that can be sent to a worker process."""

import math
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, NamedTuple, Self, get_args

from configurator.context import Context, SolverName
from configurator.errors import ConfiguratorError, InputError, RuleError, quoted
from configurator.quoting.sources import Source
from configurator.rulebook.book import RuleBook

if TYPE_CHECKING:
    from configurator.pricing.price_list import PriceList

SOLVERS: tuple[str, ...] = get_args(SolverName)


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

    def __post_init__(self) -> None:
        if self.solver not in SOLVERS:
            raise InputError(f"solver takes {', '.join(SOLVERS)}, not {quoted(self.solver)}", "solver")
        is_number = isinstance(self.time_limit, int | float) and not isinstance(self.time_limit, bool)
        if not is_number or not 0 < self.time_limit < math.inf:
            raise InputError(f"the time limit takes seconds above 0, not {quoted(self.time_limit)}", "time_limit")
        if not isinstance(self.lenient, bool):
            raise InputError(f"lenient takes True or False, not {quoted(self.lenient)}", "lenient")

    def build(self) -> Context:
        """Reads the rules, and holds the price list against them."""
        book = self._read_rules()
        prices = None
        if self.prices is not None:
            prices = read_prices(self.prices, book)
        return Context(book, prices, self.solver, self.time_limit, self.lenient)

    def _read_rules(self) -> RuleBook:
        """From the cache where that is allowed, which holds only the built-in rules."""
        if self.folders or not self.uses_cache:
            return RuleBook(self.folders)
        from configurator.rulebook.store import built_in_book

        return built_in_book()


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
        changed = RulesChangedError("the rule files have changed since they were read; restart the program")
        try:
            context = self.recipe.build()
        except (RuleError, InputError):
            raise changed from None
        if context.book.fingerprint != self.fingerprint:
            raise changed
        return context


def read_prices(source: Source, book: RuleBook) -> "PriceList":
    """The price list in a file. Its reader is imported here, as most commands have no list."""
    from configurator.reading.prices.price_list import parse_price_list

    return parse_price_list(source.data, source.name, book, encoding=source.encoding)

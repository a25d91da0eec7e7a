"""A user's price list, held against the rules."""

from configurator.engine.assembly import Assembly
from configurator.pricing.tariff import Tariff, total
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.scope import Given


class PriceList:
    def __init__(self, name: str, fingerprint: str, currency: str, book: RuleBook) -> None:
        self.name, self.fingerprint, self.currency = name, fingerprint, currency
        self.tariffs = {family: Tariff(currency) for family in book.families.values()}
        self.data = b""
        self.encoding: str | None = None
        """With `name` and `data`, all that another process needs to read the list again."""
        self.notes: list[str] = []
        """The rows and columns that were not used."""

    def cost(self, assembly: Assembly, given: Given, quantity: int = 1) -> float | None:
        """The unit price, for comparing assemblies. None is on request."""
        price = total(self.tariffs[assembly.family].charges(assembly, given, quantity))
        return None if price is None else float(price)

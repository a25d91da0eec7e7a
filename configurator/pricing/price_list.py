"""A user's price list, held against the rules."""

import hashlib
from dataclasses import dataclass, field, replace
from datetime import date

from configurator.engine.assembly import Assembly
from configurator.language import Language, say, spoken
from configurator.pricing.articles import Articles
from configurator.pricing.money import count_text
from configurator.pricing.tariff import FamilyPrices, Tariff, total
from configurator.rulebook.expressions.scope import Basis, Given
from configurator.rulebook.family import Family

_MOST_NOTES = 20
_FINGERPRINT_DIGITS = 16


@dataclass(frozen=True, eq=False)
class PriceList:
    """The prices of all periods. It judges them by the day on which it is asked, unless `on` has named one."""

    name: str
    data: bytes = field(repr=False)
    """The file itself. With `name` and `encoding`, all that another process needs to read the list again."""
    encoding: str | None
    currency: str
    by_family: dict[Family, FamilyPrices] = field(repr=False)
    reading_notes: list[str] = field(repr=False)
    """What was not used or was in doubt when the file was read."""
    articles: Articles = field(default_factory=Articles, repr=False)
    fixed_day: date | None = None
    _notes_by_day: dict[tuple[date, Language], list[str]] = field(default_factory=dict, repr=False)

    def on(self, day: date) -> "PriceList":
        """The same list as it stands on this day."""
        # A datetime is a date too, but cannot be compared with one.
        return replace(self, fixed_day=date(day.year, day.month, day.day))

    @property
    def day(self) -> date:
        """The day whose prices it gives."""
        return self.fixed_day or date.today()

    @property
    def fingerprint(self) -> str:
        """Changes whenever the file does."""
        return hashlib.sha256(self.data).hexdigest()[:_FINGERPRINT_DIGITS]

    @property
    def tariffs(self) -> dict[Family, Tariff]:
        """Each family's prices of the day."""
        day = self.day
        return {family: Tariff(prices, self.currency, day) for family, prices in self.by_family.items()}

    def tariff(self, family: Family) -> Tariff:
        """One family's prices of the day."""
        return Tariff(self.by_family[family], self.currency, self.day)

    @property
    def notes(self) -> list[str]:
        """What the owner of the list should know on the day. They name rows and columns, and never a price."""
        key = (self.day, spoken())
        if key not in self._notes_by_day:
            self._notes_by_day[key] = self._notes_on(self.day)
        return list(self._notes_by_day[key])

    def cost(self, assembly: Assembly, given: Given, quantity: int = 1) -> float | None:
        """The unit price, for comparing assemblies. None is on request."""
        price = total(self.tariff(assembly.family).charges(assembly, given, quantity))
        if price is None:
            return None
        return float(price)

    def basis(self, family: Family) -> Basis:
        """The inputs that a family's prices rest on; and of a whole, the choices that its own price rests on."""
        prices = self.by_family[family]
        bases = [surcharge.when.basis for surcharge in prices.surcharges.values()]
        for breaks in prices.all_breaks():
            bases += [factor.basis for factor in breaks.factors()]
        if prices.all_breaks():
            bases.append(Basis(frozenset((family.shell or family).choices), frozenset()))
        if prices.parts:
            for part in family.parts:
                bases += [text.basis for text in part.texts.values()]
                bases += [figure.basis for figure in part.figures.values()]
        return Basis.of(bases)

    def has_breaks(self, family: Family) -> bool:
        """Whether any price of a family depends on the quantity."""
        return any(breaks.has_several() for breaks in self.by_family[family].all_breaks())

    def _notes_on(self, day: date) -> list[str]:
        """The notes on the reading and those on the day. Each kind is cut short, so that neither hides the other."""
        of_the_day: list[str] = []
        for prices in self.by_family.values():
            for breaks in prices.all_breaks():
                of_the_day += breaks.notes(day)
        return self._first_few(self.reading_notes) + self._first_few(of_the_day)

    def _first_few(self, notes: list[str]) -> list[str]:
        """The first notes, each once, and how many more there are."""
        notes = list(dict.fromkeys(notes))
        if len(notes) <= _MOST_NOTES:
            return notes
        return [
            *notes[:_MOST_NOTES],
            say("{name}: {value} more notes are left out.", name=self.name, value=count_text(len(notes) - _MOST_NOTES)),
        ]

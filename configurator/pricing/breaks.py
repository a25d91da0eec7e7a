"""The prices of one item, by quantity and by day."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import chain, pairwise

from configurator.language import say
from configurator.pricing.money import count_text
from configurator.pricing.period import NO_END, Period
from configurator.rulebook.expressions.expression import Expression


@dataclass(frozen=True)
class Price:
    """What one row of a list says of one item."""

    amount: Decimal | None
    """For one piece, or the percentage of a surcharge. None is on request."""
    where: str
    """The file and the row, for a note."""
    period: Period
    is_exact: bool = False
    """It was given for several pieces. Rounding it to cents would change what those cost."""
    is_withdrawn: bool = False
    """It only keeps a more general price from taking its place, as a struck-out row does."""
    is_in_doubt: bool = False
    """Its row may have a figure, which could not be trusted."""
    factor: Expression | None = None
    """What the amount is multiplied by, such as a length."""

    @property
    def figure(self) -> tuple[Decimal | None, str]:
        """The amount with the text of its factor, for comparing two prices."""
        if self.factor is None or self.amount is None:
            return self.amount, ""
        return self.amount, self.factor.text

    def contradicts(self, other: "Price") -> bool:
        """Whether two rows of one item and quantity plainly give different prices for the same days."""
        if any(price.is_withdrawn or price.is_in_doubt for price in (self, other)):
            return False
        return self.period == other.period and self.figure != other.figure


class Breaks:
    """For each quantity from which a price holds, the rows that give one."""

    def __init__(self) -> None:
        self._by_least: dict[int, list[Price]] = {}
        self._by_day: dict[date, dict[int, Price | None]] = {}

    def add(self, least: int, price: Price) -> None:
        """Adds the price from this quantity on, unless another row says just the same."""
        self._by_day.clear()
        prices = self._by_least.setdefault(least, [])
        if not any(_says_the_same(price, known) for known in prices):
            prices.append(price)

    def rows_from(self, least: int) -> list[Price]:
        """All that was added for this quantity, whatever its days."""
        return self._by_least.get(least, [])

    def has_an_amount(self) -> bool:
        """Whether any row gives a figure."""
        return any(price.amount is not None for price in chain.from_iterable(self._by_least.values()))

    def has_several(self) -> bool:
        """Whether the quantity makes any difference."""
        return any(least > 1 for least in self._by_least)

    def factors(self) -> list[Expression]:
        """All that its prices are multiplied by."""
        return [price.factor for price in chain.from_iterable(self._by_least.values()) if price.factor]

    def at(self, quantity: int, day: date) -> Price | None:
        """The price for this quantity on this day. None is on request."""
        if day not in self._by_day:
            self._by_day[day] = self._on(day)
        found = None
        for least, price in self._by_day[day].items():
            if least <= quantity:
                found = price
        if found is None or found.amount is None:
            return None
        return found

    def notes(self, day: date) -> Iterator[str]:
        """What the owner of the list should know of these prices on this day."""
        current = self._on(day)
        if not current:
            first_row = self._by_least[min(self._by_least)][0]
            yield say("{where}: the price is not valid on {day}, so it is on request.", where=first_row.where, day=day)
        for least, price in current.items():
            if price is None:
                where = self._candidates(least, day)[0].where
                yield say(
                    "{where}: it is in doubt which price holds on {day}, so it is on request.", where=where, day=day
                )
        priced = [(least, price.amount, price.where) for least, price in current.items() if price and price.amount]
        for (_, before, _), (least, amount, where) in pairwise(priced):
            if amount > before:
                yield say(
                    "{where}: the price from {least} pieces is higher than that for fewer.",
                    where=where,
                    least=count_text(least),
                )

    def _on(self, day: date) -> dict[int, Price | None]:
        """The breaks that hold on a day, by rising quantity. None where the dates leave the price in doubt."""
        current: dict[int, Price | None] = {}
        renewed = date.min
        for least in sorted(self._by_least):
            candidates = self._candidates(least, day)
            if not candidates:
                continue
            price = _the_one_that_counts(candidates, day)
            if price and price.period.last == NO_END:
                if price.period.first.latest < renewed:
                    # A smaller quantity has had a new price since. This break may be left over from the old list.
                    price = None
                elif len(candidates) > 1:
                    renewed = price.period.first.earliest
            current[least] = price
        return current

    def _candidates(self, least: int, day: date) -> list[Price]:
        """The rows of one break that may hold on a day. A withdrawn one counts only where there is no other."""
        candidates = [price for price in self._by_least[least] if price.period.may_hold(day)]
        standing = [price for price in candidates if not price.is_withdrawn]
        return standing or candidates


def _says_the_same(one: Price, other: Price) -> bool:
    """Whether two rows differ only in where they stand."""
    return (one.figure, one.period, one.is_withdrawn) == (other.figure, other.period, other.is_withdrawn)


def _the_one_that_counts(candidates: list[Price], day: date) -> Price | None:
    """The row that surely holds, and goes before every other that gives another price."""
    for price in candidates:
        rivals = [other for other in candidates if other.figure != price.figure]
        if price.period.surely_holds(day) and all(price.period.goes_before(rival.period) for rival in rivals):
            return price
    return None

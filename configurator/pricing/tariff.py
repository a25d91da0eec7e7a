"""The prices of one family, and what an assembly or a part costs by them."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from configurator import limits
from configurator.designation.write import designate, own_designation
from configurator.engine.assembly import Assembly
from configurator.jobs.parts import part_key, part_lines
from configurator.language import say
from configurator.pricing.breaks import Breaks, Price
from configurator.pricing.money import percent_of, rounded, unrounded
from configurator.results import BomLine, english_name
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import is_blank, to_text
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.spelling import fold

ANY = ""
"""In place of a size, variant, designation or family: the row holds for all."""
FASTENER = "fastener"
"""In place of a part: the row holds for every screw."""
_FACTOR_DIGITS = 12
"""A factor is cut to these, so that the error of a float cannot tip half a cent."""


class Charge(NamedTuple):
    """One share of a unit price. No amount means on request."""

    name: str
    amount: Decimal | None


@dataclass(eq=False)
class Surcharge:
    """An amount or a percentage that is due where a condition holds."""

    name: str
    when: Expression
    designation: str
    size: str
    family: str
    """These three narrow it, where they are not ANY."""
    is_percent: bool
    breaks: Breaks = field(default_factory=Breaks)

    @property
    def narrowness(self) -> tuple[bool, ...]:
        """Sorts a row for one designation above one for a size, and that above one for a family."""
        return bool(self.designation), bool(self.size), bool(self.family)


@dataclass
class FamilyPrices:
    """All rows of a list that are for one family."""

    designations: dict[str, Breaks] = field(default_factory=dict)
    parts: dict[tuple[str, str, str], Breaks] = field(default_factory=dict)
    """By size, part and variant."""
    surcharges: dict[tuple[str, ...], Surcharge] = field(default_factory=dict)

    def all_breaks(self) -> list[Breaks]:
        """The prices of every item."""
        of_surcharges = [surcharge.breaks for surcharge in self.surcharges.values()]
        return [*self.designations.values(), *self.parts.values(), *of_surcharges]


def listed_name(assembly: Assembly) -> str:
    """The designation that a list has it under. That of a whole is without its components."""
    if assembly.family.components:
        own: str = assembly.fixed.remember(listed_name, lambda _: own_designation(assembly))
        return own
    return designate(assembly)


def size_key(assembly: Assembly) -> str:
    """The assembly's size, as the rows of a list are filed under it."""
    if not assembly.family.has_ladder:
        return ANY
    return fold(to_text(assembly[assembly.family.ladder]))


def total(charges: list[Charge]) -> Decimal | None:
    """The unit price. None if any share of it is on request."""
    amount = Decimal(0)
    for charge in charges:
        if charge.amount is None:
            return None
        amount += charge.amount
    return amount


@dataclass(frozen=True)
class Tariff:
    """One family's prices on one day."""

    prices: FamilyPrices
    currency: str
    day: date

    def charges(self, assembly: Assembly, given: Given, quantity: int) -> list[Charge]:
        """The list price of one assembly, then its surcharges. A whole's leave out its components, and may be none."""
        due = self._due(assembly, given)
        scope = assembly.scope(given)
        if assembly.family.components and not self.prices.designations and not part_lines(assembly):
            if not due:
                return []
            nothing = Charge(listed_name(assembly), rounded(Decimal(0), self.currency))
            return [nothing, *self._surcharges(due, None, scope, quantity)]
        plain = self._plain(assembly, due, given)
        if plain is not None:
            # An option with no price of its own, such as another element, costs the plain assembly plus its surcharge.
            base = self._base(plain, given, quantity)
            if base.amount is not None:
                return [base, *self._surcharges(due, base.amount, scope, quantity)]
        # The assembly's own price includes its options.
        others = [surcharge for surcharge in due if _without_option(surcharge, assembly, given) is None]
        base = self._base(assembly, given, quantity)
        return [base, *self._surcharges(others, base.amount, scope, quantity)]

    def part_charge(self, assembly: Assembly, given: Given, line: BomLine, pieces: int) -> Charge:
        """The price of one piece of a spare part."""
        price = self._multiplied(self._part_price(assembly, line, pieces), assembly.scope(given))
        return self._list_price(line.name, price)

    def _due(self, assembly: Assembly, given: Given) -> list[Surcharge]:
        """The surcharges whose condition holds. Of the rows with one name and condition, the narrowest."""
        scope = assembly.scope(given)
        sizes = (ANY, size_key(assembly))
        designations = (ANY, listed_name(assembly))
        due: dict[tuple[str, str], Surcharge] = {}
        for surcharge in self.prices.surcharges.values():
            if surcharge.size in sizes and surcharge.designation in designations and surcharge.when.holds(scope):
                key = (surcharge.name, surcharge.when.text)
                if key not in due or surcharge.narrowness > due[key].narrowness:
                    due[key] = surcharge
        return list(due.values())

    def _plain(self, assembly: Assembly, due: list[Surcharge], given: Given) -> Assembly | None:
        """The assembly without the options that have a surcharge. None if it has none, or has a row of its own."""
        if listed_name(assembly) in self.prices.designations:
            return None
        plain = None
        for surcharge in due:
            plain = _without_option(surcharge, plain or assembly, given) or plain
        return plain

    def _base(self, assembly: Assembly, given: Given, quantity: int) -> Charge:
        """The list price: from the assembly's own row, or else from its parts."""
        designation, scope = listed_name(assembly), assembly.scope(given)
        if designation in self.prices.designations:
            price = self.prices.designations[designation].at(quantity, self.day)
            return self._list_price(designation, self._multiplied(price, scope))
        if not self.prices.parts:
            return Charge(designation, None)
        amount = Decimal(0)
        for line in part_lines(assembly):
            price = self._multiplied(self._part_price(assembly, line, line.quantity * quantity), scope)
            if price is None or price.amount is None:
                return Charge(
                    say("{designation}, or its part {name}", designation=designation, name=line.part or line.name), None
                )
            amount += price.amount * line.quantity
        return Charge(
            say("{designation}, by its parts", designation=designation), rounded(amount, self.currency) or None
        )

    def _multiplied(self, price: Price | None, scope: Scope, is_percent: bool = False) -> Price | None:
        """The price times its factor, rounded once. A factor that is blank or below 0 puts it on request."""
        if price is None or price.amount is None or price.factor is None:
            return price
        factor = price.factor(scope)
        if is_blank(factor) or not 0 <= factor * float(price.amount) < limits.PRICE:
            return None
        amount = price.amount * Decimal(f"{abs(factor):.{_FACTOR_DIGITS}g}")
        if not is_percent:
            amount = rounded(amount, self.currency)
        return replace(price, amount=amount, factor=None)

    def _list_price(self, name: str, price: Price | None) -> Charge:
        """A price of 0 is on request, since exported lists hold that where they have none."""
        return Charge(name, self._amount(price) or None)

    def _amount(self, price: Price | None) -> Decimal | None:
        """The price as a quote shows it."""
        if price is None or price.amount is None:
            return None
        if price.is_exact:
            return unrounded(price.amount, self.currency)
        return rounded(price.amount, self.currency)

    def _part_price(self, assembly: Assembly, line: BomLine, pieces: int) -> Price | None:
        """From the narrowest row: by number before name, then for the variant before any, then for the size."""
        names = [part_key(name) for name in (line.part, english_name(line)) if name]
        if line.kind == FASTENER:
            names.append(FASTENER)
        variants = (fold(line.variant or ANY), ANY)
        sizes = (size_key(assembly), ANY)
        for name, variant, size in product(names, variants, sizes):
            if (size, name, variant) in self.prices.parts:
                return self.prices.parts[size, name, variant].at(pieces, self.day)
        return None

    def _surcharges(self, due: list[Surcharge], base: Decimal | None, scope: Scope, quantity: int) -> list[Charge]:
        """What each adds to the list price `base`."""
        charges = []
        for surcharge in due:
            price = self._multiplied(surcharge.breaks.at(quantity, self.day), scope, surcharge.is_percent)
            if not surcharge.is_percent:
                amount = self._amount(price)
            elif price is None or price.amount is None or base is None:
                amount = None
            else:
                amount = percent_of(base, price.amount, self.currency)
            charges.append(Charge(surcharge.name, amount))
        return charges


def _without_option(surcharge: Surcharge, assembly: Assembly, given: Given) -> Assembly | None:
    """The assembly with one choice put back to its default, if that is what the surcharge is for."""
    for name in assembly.family.choices:
        if name in surcharge.when.basis.choices:
            plain = _with_default(assembly, name)
            if plain is not None and not surcharge.when.holds(plain.scope(given)):
                return plain
    return None


def _with_default(assembly: Assembly, choice: str) -> Assembly | None:
    """The assembly with the value that a designation leaves out for this choice. None if that changes nothing."""
    family = assembly.family
    default = family.fields[choice].default if choice in family.fields else None
    if default is None:
        return None
    value = default(assembly.fixed)
    values = family.choices[choice].values
    if value == assembly[choice] or value not in values:
        return None
    codes = list(assembly.codes)
    codes[family.positions[choice]] = values.index(value)
    return Assembly(family, tuple(codes))

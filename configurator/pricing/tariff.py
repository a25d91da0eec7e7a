"""The prices of one family, and what an assembly or a part costs by them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.parts import part_lines
from configurator.pricing.money import percent_of, rounded
from configurator.results import BomLine
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.expressions.scope import Given
from configurator.rulebook.spelling import fold

Breaks = dict[int, Decimal | None]
"""The price from each quantity on. None is on request."""


class Charge(NamedTuple):
    """One share of a unit price. No amount means on request."""

    name: str
    amount: Decimal | None


@dataclass(eq=False)
class Surcharge:
    name: str
    when: Expression
    designation: str
    size: str
    family: str
    """These three narrow it, where they are not empty."""
    is_percent: bool
    breaks: Breaks = field(default_factory=dict)

    @property
    def narrowness(self) -> tuple[bool, ...]:
        return bool(self.designation), bool(self.size), bool(self.family)


def part_key(number_or_name: str) -> str:
    """A spreadsheet turns 020 into 20."""
    return fold(number_or_name).lstrip("0")


def total(charges: list[Charge]) -> Decimal | None:
    amounts = [charge.amount for charge in charges if charge.amount is not None]
    return sum(amounts, Decimal(0)) if len(amounts) == len(charges) else None


@dataclass
class Tariff:
    currency: str
    designations: dict[str, Breaks] = field(default_factory=dict)
    parts: dict[tuple[str, str, str], Breaks] = field(default_factory=dict)
    """By size, part and variant. An empty size or variant stands for any."""
    surcharges: dict[tuple[str, ...], Surcharge] = field(default_factory=dict)

    def charges(self, assembly: Assembly, given: Given, quantity: int) -> list[Charge]:
        """The list price of one assembly, then its surcharges."""
        plain, extra = assembly, []
        due = [(each, _without_option(each, assembly, given)) for each in self._due(assembly, given)]
        if designate(assembly) not in self.designations:
            # An option with no price of its own, such as another element, costs the plain assembly plus its surcharge.
            for surcharge, _ in due:
                plain = _without_option(surcharge, plain, given) or plain
        base = self._base(plain, quantity)
        if base.amount is None and plain is not assembly:
            plain, base = assembly, self._base(assembly, quantity)
        for surcharge, is_option in due:
            if not is_option or plain is not assembly:
                extra.append(self._surcharge(surcharge, base.amount, quantity))
        return [base, *extra]

    def part_charge(self, assembly: Assembly, line: BomLine, pieces: int) -> Charge:
        price = self._part_price(assembly, line, pieces)
        return Charge(line.name, rounded(price, self.currency) if price else None)

    def _due(self, assembly: Assembly, given: Given) -> Iterator[Surcharge]:
        """Of the rows with one name and condition, the narrowest."""
        scope, size, designation = assembly.scope(given), _size(assembly), designate(assembly)
        due: dict[tuple[str, str], Surcharge] = {}
        for each in self.surcharges.values():
            if each.size in ("", size) and each.designation in ("", designation) and each.when.holds(scope):
                key = each.name, each.when.text
                due[key] = max(due.get(key, each), each, key=lambda rival: rival.narrowness)
        return iter(due.values())

    def _base(self, assembly: Assembly, quantity: int) -> Charge:
        designation = designate(assembly)
        if designation in self.designations or not self.parts:
            name, amount = designation, _at(self.designations.get(designation, {}), quantity)
        else:
            name, amount = f"{designation}, by its parts", Decimal(0)
            for line in part_lines(assembly):
                price = self._part_price(assembly, line, line.quantity * quantity)
                if price is None:
                    return Charge(f"{designation}, or its part {line.part or line.name}", None)
                amount += price * line.quantity
        # Exported lists hold 0 where they have no price.
        return Charge(name, (amount and rounded(amount, self.currency)) or None)

    def _part_price(self, assembly: Assembly, line: BomLine, pieces: int) -> Decimal | None:
        names = [part_key(name) for name in (line.part, line.name, line.kind == "fastener" and line.kind) if name]
        for name, variant, size in product(names, (fold(line.variant or ""), ""), (_size(assembly), "")):
            if (size, name, variant) in self.parts:
                return _at(self.parts[size, name, variant], pieces)
        return None

    def _surcharge(self, surcharge: Surcharge, base: Decimal | None, quantity: int) -> Charge:
        figure = _at(surcharge.breaks, quantity)
        if figure is None:
            return Charge(surcharge.name, None)
        if surcharge.is_percent:
            return Charge(surcharge.name, base and percent_of(base, figure, self.currency))
        return Charge(surcharge.name, rounded(figure, self.currency))


def _at(breaks: Breaks, quantity: int) -> Decimal | None:
    return breaks.get(max((least for least in breaks if least <= quantity), default=0))


def _size(assembly: Assembly) -> str:
    return fold(to_text(assembly[assembly.family.ladder]))


def _without_option(surcharge: Surcharge, assembly: Assembly, given: Given) -> Assembly | None:
    """The assembly with one choice put back to its default, if that is what the surcharge is for."""
    family = assembly.family
    for index, (name, choice) in enumerate(family.choices.items()):
        default = family.fields[name].default if name in family.fields else None
        if default and name in surcharge.when.basis.choices:
            value = default(assembly.fixed)
            if value != assembly[name] and value in choice.values:
                codes = (*assembly.codes[:index], choice.values.index(value), *assembly.codes[index + 1 :])
                if not surcharge.when.holds((plain := Assembly(family, codes)).scope(given)):
                    return plain
    return None

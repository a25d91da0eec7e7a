"""Finds an item that stands on several lines, and would be cheaper on one."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from configurator.context import Context
from configurator.language import say
from configurator.pricing.money import decimals_of, money_text
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import size_key, total
from configurator.quoting.answer import Answer
from configurator.quoting.lines import QuoteLine
from configurator.quoting.offers import Answered, charges_of, constituent_at, with_answers
from configurator.quoting.price_line import list_charges
from configurator.quoting.quote import BreakInReach, OpenPoint


def quantity_break_notes(
    context: Context, lines: list[QuoteLine], answers: list[Answer], prices: PriceList, locale: str
) -> Iterator[OpenPoint]:
    """A note for each such item. No price changes, as the lines may be ordered or delivered apart."""
    for reached in breaks_in_reach(context, lines, answers, prices):
        yield break_note(reached, decimals_of(prices.currency), locale)


def breaks_in_reach(
    context: Context, lines: list[QuoteLine], answers: list[Answer], prices: PriceList
) -> Iterator[BreakInReach]:
    """Each item whose lines together would have a lower price."""
    for group in _lines_by_item(context, lines, answers):
        together = sum(line.quantity or 0 for line, _ in group)
        lower_prices = _lower_prices(context, group, prices, together)
        if lower_prices:
            by_position = {position: price for price, position in lower_prices.items()}
            positions = list(dict.fromkeys(line.position for line, _ in group))
            reached = BreakInReach(positions=positions, quantity=together, unit_prices=by_position)
            if any(line.whole for line, _ in group):
                reached.designation = group[0].line.designation
            yield reached


def break_note(reached: BreakInReach, decimals: int, locale: str) -> OpenPoint:
    """Tells the customer of the lower price."""
    offers = []
    for position, amount in reached.unit_prices.items():
        price = money_text(amount, decimals, locale)
        offers.append(say("{price} for the design of line {position}", price=price, position=position))
    text = say(
        "Together these lines come to {quantity} pieces of one item, which would reach a quantity break. "
        "Each is priced by its own quantity; at {quantity}, the unit price would be {offers}.",
        quantity=reached.quantity,
        offers="; ".join(offers),
    )
    if reached.designation:
        text = say("{component}: {message}", component=reached.designation, message=text)
    return OpenPoint(kind="note", positions=reached.positions, text=text)


def _lower_prices(context: Context, group: list[Answered], prices: PriceList, quantity: int) -> dict[Decimal, int]:
    """Each better unit price at this quantity, with the first line that would have it. Surcharges make them differ."""
    found: dict[Decimal, int] = {}
    for line, answer in group:
        if line.terms.manual_price is not None or line.quantity == quantity:
            continue
        constituent = line.whole and constituent_at(context, answer, line.whole.component)
        if constituent:
            price = total(charges_of(constituent, prices, quantity))
        else:
            price = total(list_charges(context, answer, prices, quantity))
        if price is not None and (line.unit_price is None or price < line.unit_price):
            found.setdefault(price, line.position)
    return found


def _lines_by_item(context: Context, lines: list[QuoteLine], answers: list[Answer]) -> list[list[Answered]]:
    """The ok and valid lines that count, with those of one item together. A spare part fits several assemblies."""
    groups: dict[tuple[str | None, ...], list[Answered]] = defaultdict(list)
    for line, answer in with_answers(lines, answers):
        if not (answer.line.is_good and answer.result and line.terms.counts):
            continue
        item: tuple[str | None, ...] = (line.designation,)
        if answer.spare:
            assembly, _ = context.recall(answer.result)
            item = (assembly.family.id, size_key(assembly), line.part, answer.spare.variant)
        groups[item].append(Answered(line, answer))
    return list(groups.values())

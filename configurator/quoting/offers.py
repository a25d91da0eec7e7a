"""What the lines of an answered row offer, and what that costs by a price list."""

from typing import NamedTuple

from configurator.context import Context
from configurator.jobs.parts import part_lines
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Charge, listed_name
from configurator.quoting.answer import Answer
from configurator.quoting.constituents import Constituent, constituents, is_whole
from configurator.quoting.lines import QuoteLine


class Answered(NamedTuple):
    """A line of a quote, with the answer to its row."""

    line: QuoteLine
    answer: Answer


def with_answers(lines: list[QuoteLine], answers: list[Answer]) -> list[Answered]:
    """There is one answer for each position."""
    return [Answered(line, answers[line.position - 1]) for line in lines]


def offered_singly(context: Context, answer: Answer, prices: PriceList | None) -> list[Constituent]:
    """Of a whole that is ok or valid: all that gets a line. A whole gets one if it has parts or a price of its own."""
    if not (answer.line.is_good and answer.result and is_whole(answer.result, context)):
        return []
    offered = []
    for each in constituents(context, answer.result):
        has_own_share = bool(part_lines(each.assembly) or (prices and charges_of(each, prices, 1)))
        if has_own_share or not each.assembly.family.components:
            offered.append(each)
    return offered


def constituent_at(context: Context, answer: Answer, path: str) -> Constituent | None:
    """That of an ok or valid whole which a line names, if it has one."""
    if not (answer.line.is_good and answer.result):
        return None
    return next((each for each in constituents(context, answer.result) if each.path == path), None)


def charges_of(constituent: Constituent, prices: PriceList, quantity: int) -> list[Charge]:
    """The shares of its unit price, without any components."""
    assembly = constituent.assembly
    return prices.tariff(assembly.family).charges(assembly, constituent.request.given, quantity)


def article_of(constituent: Constituent, prices: PriceList | None) -> str | None:
    """The seller's number for it."""
    if prices is None:
        return None
    return prices.articles.of_assembly(constituent.assembly.family.id, listed_name(constituent.assembly))

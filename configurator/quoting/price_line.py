"""One answered row as a line of a quote."""

from decimal import Decimal
from typing import Any

from configurator.context import Context
from configurator.designation.write import designate
from configurator.errors import InputError
from configurator.jobs.validate import validate
from configurator.jobs.wholes.reading import whole_text
from configurator.language import say, to_say
from configurator.pricing.money import NO_CURRENCY, decimals_of, in_full
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Charge
from configurator.quoting.answer import Answer, Line
from configurator.quoting.constituents import is_whole
from configurator.quoting.duty import duty_of
from configurator.quoting.lines import (
    STATUSES_WITH_A_PRICE,
    PriceShare,
    QuoteLine,
    line_amount,
    line_discount,
    sum_of_shares,
)
from configurator.quoting.terms import LineTerms
from configurator.reading.request.items import Item
from configurator.results import Scalar, Validation
from configurator.rulebook.book import RuleBook

MANUAL_PRICE = to_say("Manual price")
_LONGEST_VALUE = 100


def quote_line(
    context: Context,
    position: int,
    item: Item,
    answer: Answer,
    prices: PriceList | None,
    terms: LineTerms | None = None,
    decimals: int | None = None,
) -> QuoteLine:
    """The line has the manual price of its terms, or else that of the list. One that is refused has neither."""
    line = answer.line
    terms = terms or LineTerms()
    if decimals is None:
        decimals = decimals_of(prices.currency if prices else NO_CURRENCY)
    charges = []
    if terms.manual_price is not None and _takes_a_manual_price(context, answer):
        charges = [manual_charge(terms.manual_price, decimals)]
    elif prices and line.quantity:
        charges = list_charges(context, answer, prices, line.quantity)
    return QuoteLine(
        position=position,
        reference=item.reference,
        status=line.status,
        designation=line.designation,
        description=description_of(context.book, item, line),
        asked=item,
        article=_article(context, answer, prices),
        part=line.part,
        duty=duty_of(context, answer),
        **figures_of(item, terms, charges, line.quantity, decimals),
    )


def manual_charge(price: Decimal, decimals: int) -> Charge:
    """The one share of a price that was given by hand."""
    return Charge(say(MANUAL_PRICE), in_full(price, decimals))


def figures_of(
    item: Item, terms: LineTerms, charges: list[Charge], quantity: int | None, decimals: int
) -> dict[str, Any]:
    """The fields of a line that must add up."""
    shares = [PriceShare(name=charge.name, amount=charge.amount) for charge in charges]
    unit_price = sum_of_shares(shares)
    discount = line_discount(item, terms)
    return {
        "terms": terms,
        "quantity": quantity,
        "prices": shares,
        "unit_price": unit_price,
        "discount": discount,
        "amount": line_amount(unit_price, quantity, discount, decimals),
    }


def description_of(book: RuleBook, item: Item, line: Line) -> str:
    """The order text; or, of a line that has none, what was asked for."""
    return line.order_text or _asked_for(book, item)


def list_charges(context: Context, answer: Answer, prices: PriceList, quantity: int) -> list[Charge]:
    """The shares of the list's unit price for so many pieces. Only an ok or valid line that is no whole has any."""
    if not (answer.line.is_good and answer.result) or is_whole(answer.result, context):
        return []
    assembly, scope = context.recall(answer.result)
    tariff = prices.tariff(assembly.family)
    if answer.spare:
        return [tariff.part_charge(assembly, scope.given, answer.spare, quantity)]
    return tariff.charges(assembly, scope.given, quantity)


def _article(context: Context, answer: Answer, prices: PriceList | None) -> str | None:
    """The seller's number for what an ok or valid line offers."""
    if not (prices and answer.line.is_good and answer.result and answer.result.assembly):
        return None
    if is_whole(answer.result, context):
        return None
    family = answer.result.assembly.family
    if answer.spare is None:
        return prices.articles.of_assembly(family, answer.result.assembly.designation)
    size = answer.result.assembly.choices[context.book.families[family].ladder]
    return prices.articles.of_part(family, size, answer.spare)


def _takes_a_manual_price(context: Context, answer: Answer) -> bool:
    """A price never makes an offer of a line that is wrong, or that does not suit its duty."""
    line, result = answer.line, answer.result
    if not line.quantity or line.status not in STATUSES_WITH_A_PRICE:
        return False
    if isinstance(result, Validation) and result.assembly is None:
        if whole_text(context, result.text):
            return False  # Without all its components, nothing across them was checked.
        return _suits_in_standard_design(context, result.text, line.inputs)
    return True


def _suits_in_standard_design(context: Context, text: str, duty: dict[str, Scalar]) -> bool:
    """A special wish puts a line on request before its duty is checked. So check the assembly without the wish."""
    resolution = context.read_designation(text).resolution
    if resolution is None or resolution.assembly is None:
        return True
    try:
        return validate(context, designate(resolution.assembly), duty).status != "unsuitable"
    except InputError:
        return False


def _asked_for(book: RuleBook, item: Item) -> str:
    """What a row that is not offered asked for, in words."""
    asked = []
    if item.text:
        asked.append(item.text)
    if item.part:
        asked.append(say("part {part}", part=item.part))
    for name, value in item.inputs.items():
        asked.append(_input_in_words(book, name, value))
    if not asked:
        return ""
    return say("Asked for: {asked}", asked=", ".join(asked))


def _input_in_words(book: RuleBook, name: str, value: Scalar) -> str:
    """As in `power 55 kW`. The input may be one that these rules do not know."""
    spec = book.inputs.get(name)
    shown = str(value).replace(".0 ", " ")
    if spec and isinstance(value, int | float):
        shown = spec.show(float(value))
    elif name == "family" and value in book.families:
        shown = book.families[value].title
    elif spec and isinstance(value, str) and value in spec.values:
        shown = spec.show(value)
    if spec:
        name = spec.words
    return f"{name} {shown[:_LONGEST_VALUE]}"

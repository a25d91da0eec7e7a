"""Answers the rows of a request, and prices them."""

import datetime
import hashlib
from decimal import Decimal

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.pricing.money import ROUNDING
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Charge, total
from configurator.quoting.answer import Answer, Answerer
from configurator.quoting.open_points import open_points
from configurator.quoting.order import Order
from configurator.quoting.quote import PriceShare, Quote, QuoteLine, add_up, line_amount
from configurator.quoting.settings import Settings
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.results import Scalar
from configurator.rulebook.book import RuleBook

_LONGEST_VALUE = 100
_DIGITS_OF_NUMBER = 5


def make_quote(
    context: Context,
    request: RequestFile,
    prices: PriceList,
    settings: Settings | None = None,
    minimize: str | None = None,
) -> Quote:
    """Answers the rows and prices them. Raises InputError."""
    if not 0 < len(request.rows) <= limits.QUOTE_LINES:
        raise InputError(f"a quote takes 1 to {limits.QUOTE_LINES:,} lines, not {len(request.rows):,}", "file")
    settings = settings or Settings()
    answerer = Answerer(context, prices, minimize)
    order = Order()
    lines, answered = [], []
    for position, item in enumerate(read_items(context.book, request), 1):
        answer = answerer.answer(item)
        lines.append(quote_line(context, position, item, answer, prices))
        answered.append(answer.line)
        order.add(answer.line)
    date = settings.date or datetime.date.today()
    points = open_points(request, lines, answered)
    parts = order.parts(context)
    try:
        return Quote(
            number=settings.number or _make_number(date, lines, settings),
            date=date,
            valid_until=date + datetime.timedelta(days=settings.valid_days),
            currency=prices.currency,
            settings=settings,
            lines=lines,
            totals=add_up(lines, settings, prices.currency),
            rounding=ROUNDING,
            open_points=points,
            parts=parts,
            minimize=answerer.minimize,
            rules_fingerprint=context.book.fingerprint,
            prices_fingerprint=prices.fingerprint,
        )
    except (ValueError, ArithmeticError):
        raise InputError("the total is too large for a quote", "prices") from None


def quote_line(context: Context, position: int, item: Item, answer: Answer, prices: PriceList | None) -> QuoteLine:
    """One answered row as a line of a quote. It has no price without a list, or if it is not offered."""
    line = answer.line
    discount = item.discount or Decimal(0)
    charges: list[Charge] = []
    unit_price = amount = None
    if prices:
        charges = _charges(context, answer, prices)
    if prices and charges:
        unit_price = total(charges)
        amount = line_amount(unit_price, line.quantity, discount, prices.currency)
    return QuoteLine(
        position=position,
        reference=item.reference,
        status=line.status,
        designation=line.designation,
        description=line.order_text or _asked_for(context.book, item),
        quantity=line.quantity,
        prices=[PriceShare(name=charge.name, amount=charge.amount) for charge in charges],
        unit_price=unit_price,
        discount=discount,
        amount=amount,
        asked=item,
    )


def _charges(context: Context, answer: Answer, prices: PriceList) -> list[Charge]:
    """The shares of the unit price of a line that is offered."""
    if not (answer.line.is_good and answer.result and answer.line.quantity):
        return []
    assembly, scope = context.recall(answer.result)
    tariff = prices.tariffs[assembly.family]
    if answer.spare:
        return [tariff.part_charge(assembly, answer.spare, answer.line.quantity)]
    return tariff.charges(assembly, scope.given, answer.line.quantity)


def _asked_for(book: RuleBook, item: Item) -> str:
    """What a row that is not offered asked for, in words."""
    asked = []
    if item.text:
        asked.append(item.text)
    if item.part:
        asked.append(f"part {item.part}")
    for name, value in item.inputs.items():
        asked.append(_input_in_words(book, name, value))
    if not asked:
        return ""
    return f"Asked for: {', '.join(asked)}"


def _input_in_words(book: RuleBook, name: str, value: Scalar) -> str:
    """As in `power 55 kW`. The input may be one that these rules do not know."""
    spec = book.inputs.get(name)
    shown = str(value).replace(".0 ", " ")
    if spec:
        name = spec.label.lower()
    if spec and isinstance(value, int | float):
        shown = spec.show(float(value))
    return f"{name} {shown[:_LONGEST_VALUE]}"


def _make_number(date: datetime.date, lines: list[QuoteLine], settings: Settings) -> str:
    """With no register to count in, the content tells one day's quotes apart."""
    content = "".join(each.model_dump_json() for each in (settings, *lines))
    digest = hashlib.sha256(content.encode()).hexdigest()
    return f"Q-{date:%Y%m%d}-{digest[:_DIGITS_OF_NUMBER].upper()}"

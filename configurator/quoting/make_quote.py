"""Prices the answered rows, and gathers what is still open."""

import datetime
import hashlib
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.pricing.money import ROUNDING
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Charge, total
from configurator.quoting.answer import Answer, Answerer, Line, as_sentence
from configurator.quoting.order import Order
from configurator.quoting.quote import OpenPoint, PriceShare, Quote, QuoteLine, add_up, line_amount
from configurator.quoting.settings import Settings
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import text_of
from configurator.rulebook.book import RuleBook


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
    settings, answerer, order = settings or Settings(), Answerer(context, prices, minimize), Order()
    lines, answered = [], []
    for position, item in enumerate(read_items(context.book, request), 1):
        answer = answerer.answer(item)
        lines.append(quote_line(context, position, item, answer, prices))
        answered.append(answer.line)
        order.add(answer.line)
    date = settings.date or datetime.date.today()
    try:
        return Quote(
            number=settings.number or _number(date, lines, settings),
            date=date,
            valid_until=date + datetime.timedelta(days=settings.valid_days),
            currency=prices.currency,
            settings=settings,
            lines=lines,
            totals=add_up(lines, settings, prices.currency),
            rounding=ROUNDING,
            open_points=_open_points(request, lines, answered),
            parts=order.parts(context),
            minimize=answerer.minimize,
            rules_fingerprint=context.book.fingerprint,
            prices_fingerprint=prices.fingerprint,
        )
    except (ValueError, ArithmeticError):
        raise InputError("the total is too large for a quote", "prices") from None


def quote_line(context: Context, position: int, item: Item, answer: Answer, prices: PriceList | None) -> QuoteLine:
    line, discount = answer.line, item.discount or Decimal(0)
    charges = _charges(context, answer, prices) if prices else []
    unit_price = total(charges) if charges else None
    return QuoteLine(
        position=position,
        reference=item.reference,
        status=line.status,
        designation=line.designation,
        description=line.order_text or _asked_for(context.book, item),
        quantity=line.quantity,
        prices=[PriceShare(name=name, amount=amount) for name, amount in charges],
        unit_price=unit_price,
        discount=discount,
        amount=line_amount(unit_price, line.quantity, discount, prices.currency) if prices else None,
        asked=item,
    )


def _charges(context: Context, answer: Answer, prices: PriceList) -> list[Charge]:
    if not (answer.line.is_good and answer.result and answer.line.quantity):
        return []
    assembly, scope = context.recall(answer.result)
    tariff = prices.tariffs[assembly.family]
    if answer.spare:
        return [tariff.part_charge(assembly, answer.spare, answer.line.quantity)]
    return tariff.charges(assembly, scope.given, answer.line.quantity)


def _asked_for(book: RuleBook, item: Item) -> str:
    asked = [item.text, item.part and f"part {item.part}"]
    for name, value in item.inputs.items():
        spec = book.inputs.get(name)
        shown = spec.show(float(value)) if spec and isinstance(value, int | float) else str(value).replace(".0 ", " ")
        asked.append(f"{spec.label.lower() if spec else name} {shown[:100]}")
    return f"Asked for: {', '.join(filter(None, asked))}" if any(asked) else ""


def _number(date: datetime.date, lines: list[QuoteLine], settings: Settings) -> str:
    """With no register to count in, the content tells one day's quotes apart."""
    content = "".join(each.model_dump_json() for each in (settings, *lines))
    return f"Q-{date:%Y%m%d}-{hashlib.sha256(content.encode()).hexdigest()[:5].upper()}"


def _open_points(request: RequestFile, lines: list[QuoteLine], answered: list[Line]) -> list[OpenPoint]:
    """Each text once, with all its lines. Assumptions that hold for the same lines make one point."""
    positions: dict[tuple[str, str], list[int]] = defaultdict(list)
    for line, answer in zip(lines, answered, strict=True):
        for point in dict.fromkeys(_points(line, answer)):
            positions[point].append(line.position)
    points = [
        OpenPoint(kind=wanted, positions=own, text=text)
        for wanted in ("question", "note")
        for (kind, text), own in positions.items()
        if kind == wanted
    ]
    assumptions: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for (kind, text), own in positions.items():
        if kind == "assumption":
            assumptions[tuple(own)].append(f"{text}.")
    points += _unread_columns(request)
    return points + [OpenPoint(kind="assumption", positions=list(k), text=" ".join(v)) for k, v in assumptions.items()]


def _points(line: QuoteLine, answer: Line) -> Iterator[tuple[str, str]]:
    if not answer.is_good:
        offer = f" Possible instead: {'; '.join(answer.suggestions)}." if answer.suggestions else ""
        yield "question", as_sentence(answer.message) + offer
        return
    if line.amount is None:
        yield "note", "The price is on request."
    if not answer.inputs and not answer.part:
        yield "note", "Offered as named. No duty was given, so none was checked."
    yield from (("note", warning) for warning in answer.warnings)
    yield from (("assumption", assumption) for assumption in answer.assumptions)


def _unread_columns(request: RequestFile) -> list[OpenPoint]:
    """The customer must know what of the request had no part in the answer."""
    unread = [
        column.header[:100]
        for index, column in enumerate(request.columns)
        if not column.field and any(text_of(row.cell(index)) for row in request.rows)
    ]
    text = f"These columns of the request were not taken into account: {', '.join(unread)}."
    return [OpenPoint(kind="note", positions=[], text=text)] if unread else []

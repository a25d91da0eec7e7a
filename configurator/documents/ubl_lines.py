"""The lines of a UBL Quotation. Their amounts add up to the subtotal, whatever kinds of line there are."""

from collections import defaultdict
from decimal import Decimal

from configurator.documents.quote_view import QuoteView
from configurator.documents.ubl_element import Group
from configurator.language import say
from configurator.pricing.money import to_decimals
from configurator.quoting.discounts import as_one_percentage
from configurator.quoting.lines import AnyLine, PricedFreeLine

# Units, from UN/ECE Recommendation 20.
_ONE, _AS_AGREED = "C62", "ZZ"
_UNIT_CODES = {
    "": _ONE, "pc": _ONE, "pcs": _ONE, "set": "SET", "h": "HUR", "hour": "HUR", "hours": "HUR", "d": "DAY",
    "day": "DAY", "days": "DAY", "kg": "KGM", "m": "MTR", "km": "KMT",
    "stk": _ONE, "stk.": _ONE, "stück": _ONE, "satz": "SET", "std": "HUR", "std.": "HUR", "tag": "DAY", "tage": "DAY",
    "pièce": _ONE, "pièces": _ONE, "heure": "HUR", "heures": "HUR", "jour": "DAY", "jours": "DAY",
}  # fmt: skip
_DISCOUNT = "95"  # in the code list UNTDID 5189


def add_quotation_lines(root: Group, view: QuoteView) -> None:
    """A QuotationLine for each line. An alternative stands inside the first line of what it could replace."""
    alternatives = defaultdict(list)
    for line in view.quote.all_lines:
        alternatives[line.terms.alternative_to].append(line)
    for line in alternatives[None]:
        group = root.group("QuotationLine")
        group.text("ID", line.number)
        group.amount("LineExtensionAmount", _extension(view, line))
        group.text("RequestForQuotationLineID", line.reference)
        _fill_line_item(group.group("LineItem"), view, line)
        for alternative in alternatives.pop(line.position, []):
            _fill_line_item(group.group("AlternativeLineItem"), view, alternative)


def add_discount(group: Group, view: QuoteView, discount: Decimal | str, amount: Decimal, base: Decimal) -> None:
    """One allowance. Of a chain, the factor is what all its steps come to."""
    allowance = group.group("AllowanceCharge")
    allowance.text("ChargeIndicator", "false")
    allowance.text("AllowanceChargeReasonCode", _DISCOUNT)
    allowance.text("AllowanceChargeReason", say("Discount {percent}", percent=view.percent(discount)))
    allowance.figure("MultiplierFactorNumeric", as_one_percentage(discount) / 100)
    allowance.amount("Amount", amount)
    allowance.amount("BaseAmount", base)


def add_lead_time(group: Group, lead_time: str) -> None:
    """It is free text, so it is a term of delivery and not a period."""
    if lead_time:
        group.group("DeliveryTerms").text("SpecialTerms", say("Lead time: {time}", time=lead_time))


def _fill_line_item(group: Group, view: QuoteView, line: AnyLine) -> None:
    """An option has the quantity 0 and a maximum, so that a program that multiplies finds the same total."""
    unit = _unit_code(line)
    group.text("ID", line.number)
    for note in _notes(view, line):
        group.text("Note", note)
    if not line.may_be_priced:
        group.text("LineStatusCode", "Disputed")
    if _is_option(line):
        group.figure("Quantity", 0, unitCode=unit)
        group.amount("LineExtensionAmount", _extension(view, line))
        group.figure("MaximumQuantity", line.quantity, unitCode=unit)
    else:
        group.figure("Quantity", line.quantity, unitCode=unit)
        group.amount("LineExtensionAmount", line.amount)
    add_lead_time(group, view.lead_time(line))
    if line.unit_price is not None and line.amount is not None and line.quantity:
        if line.discount and not _is_option(line):
            base = to_decimals(line.unit_price * line.quantity, view.decimals)
            add_discount(group, view, line.terms.discount or line.discount, base - line.amount, base)
        price = group.group("Price")
        price.amount("PriceAmount", line.unit_price)
        price.figure("BaseQuantity", 1, unitCode=unit)
    item = group.group("Item")
    item.text("Description", line.description)
    item.text("Name", view.title(line))
    if line.article:
        item.group("SellersItemIdentification").text("ID", line.article)
    if _is_option(line) and line.amount is not None:
        group.group("ItemPriceExtension").amount("Amount", line.amount)


def _notes(view: QuoteView, line: AnyLine) -> list[str]:
    """What the PDF says of a line, and UBL has no element for."""
    notes = [view.belonging(line), view.standing(line), view.shares(line)]
    if line.amount is None and line.may_be_priced:
        notes.append(say("The price is on request."))
    if _is_option(line) and line.discount:
        notes.append(say("Discount {percent}", percent=view.discount(line)))
    if _unit_code(line) == _AS_AGREED:
        notes.append(say("Quantity: {quantity}", quantity=view.quantity(line)))
    if line.terms.alternative_to is not None and line.reference:
        notes.append(say("Your item {reference}", reference=line.reference))
    return notes


def _is_option(line: AnyLine) -> bool:
    """Whether it is optional, and no alternative to another line."""
    return line.terms.optional and line.terms.alternative_to is None


def _extension(view: QuoteView, line: AnyLine) -> Decimal | None:
    """The line's amount. An option adds nothing until it is taken."""
    if _is_option(line) and line.amount is not None:
        return to_decimals(Decimal(0), view.decimals)
    return line.amount


def _unit_code(line: AnyLine) -> str:
    """The code of what the quantity counts."""
    if isinstance(line, PricedFreeLine):
        return _UNIT_CODES.get(line.terms.unit.casefold(), _AS_AGREED)
    return _ONE

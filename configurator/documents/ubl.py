"""A quote as a UBL 2.1 Quotation, with the totals of its PDF."""

from decimal import Decimal

from configurator.documents.quote_view import QuoteView
from configurator.documents.ubl_element import Group
from configurator.documents.ubl_lines import add_discount, add_lead_time, add_quotation_lines
from configurator.language import say
from configurator.quoting.plain_words import inside_sentence
from configurator.quoting.quote import Quote
from configurator.quoting.terms import Party

# Reasons for a charge, from the code list UNTDID 7161.
_FREIGHT, _PACKING = "FC", "PC"


def quote_ubl(view: QuoteView) -> bytes:
    """The whole document."""
    quote, settings = view.quote, view.quote.settings
    root = Group.document("Quotation", quote.currency)
    root.text("UBLVersionID", "2.1")
    root.text("ID", quote.number)
    root.text("IssueDate", quote.date.isoformat())
    _add_notes(root, view)
    root.text("PricingCurrencyCode", quote.currency)
    validity = root.group("ValidityPeriod")
    validity.text("StartDate", quote.date.isoformat())
    validity.text("EndDate", quote.valid_until.isoformat())
    if settings.reference:
        root.group("RequestForQuotationDocumentReference").text("ID", settings.reference)
    # The schema wants a seller, even one of whom nothing is known.
    _add_party(root.group("SellerSupplierParty"), settings.seller)
    if settings.customer:
        _add_party(root.group("BuyerCustomerParty"), settings.customer)
    add_lead_time(root, settings.lead_time)
    if settings.terms:
        root.group("TransactionConditions").text("Description", settings.terms)
    if settings.discount:
        add_discount(root, view, settings.discount, quote.totals.discount, quote.totals.subtotal)
    _add_charge(root, _FREIGHT, say("Freight"), quote.totals.freight)
    _add_charge(root, _PACKING, say("Packing"), quote.totals.packing)
    _add_tax(root, quote, view.tax_name())
    _add_totals(root.group("QuotedMonetaryTotal"), quote)
    add_quotation_lines(root, view)
    return root.as_file()


def _add_notes(root: Group, view: QuoteView) -> None:
    """What the total leaves out, every open point, and the footer."""
    root.text("Note", view.total_remark())
    for title, points in view.customer_points():
        for lines, text in points:
            root.text("Note", f"{title} ({inside_sentence(lines)}): {text}")
    root.text("Note", view.quote.settings.footer)


def _add_party(role: Group, party: Party | None) -> None:
    """A name, an address and a contact. Which line is the street or the town is not known, so they stay lines."""
    if party is None:
        return
    group = role.group("Party")
    if party.name:
        group.group("PartyName").text("Name", party.name)
    if party.address:
        address = group.group("PostalAddress")
        for line in filter(None, party.address.splitlines()):
            address.group("AddressLine").text("Line", line)
    if party.contact:
        group.group("Contact").text("Note", party.contact)


def _add_charge(root: Group, code: str, reason: str, amount: Decimal | None) -> None:
    """Freight or packing, if the quote has it."""
    if amount is None:
        return
    charge = root.group("AllowanceCharge")
    charge.text("ChargeIndicator", "true")
    charge.text("AllowanceChargeReasonCode", code)
    charge.text("AllowanceChargeReason", reason)
    charge.amount("Amount", amount)


def _add_tax(root: Group, quote: Quote, name: str) -> None:
    """The one rate of the quote, if it has one."""
    if quote.totals.tax is None:
        return
    tax = root.group("TaxTotal")
    tax.amount("TaxAmount", quote.totals.tax)
    subtotal = tax.group("TaxSubtotal")
    subtotal.amount("TaxableAmount", quote.totals.net)
    subtotal.amount("TaxAmount", quote.totals.tax)
    category = subtotal.group("TaxCategory")
    category.figure("Percent", quote.settings.tax)
    category.group("TaxScheme").text("Name", name)


def _add_totals(group: Group, quote: Quote) -> None:
    """The sums. The payable amount is the quote's total."""
    totals = quote.totals
    group.amount("LineExtensionAmount", totals.subtotal)
    group.amount("TaxExclusiveAmount", totals.net)
    group.amount("TaxInclusiveAmount", totals.net + (totals.tax or 0))
    if quote.settings.discount:
        group.amount("AllowanceTotalAmount", totals.discount)
    charges = [charge for charge in (totals.freight, totals.packing) if charge is not None]
    if charges:
        group.amount("ChargeTotalAmount", sum(charges, Decimal(0)))
    group.amount("PayableRoundingAmount", totals.rounding)
    group.amount("PayableAmount", totals.total)

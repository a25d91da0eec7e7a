"""A quote's lines and details, in the words that the page shows."""

from pydantic import BaseModel

from configurator.documents.quote_fonts import font_notes
from configurator.documents.quote_view import QuoteView, Sections
from configurator.language import say
from configurator.quoting.lines import AnyLine, QuoteLine
from configurator.quoting.quote import Quote


class PriceWords(BaseModel):
    """The price and the terms of one line."""

    position: int
    number: str = ""
    """As a document shows it: 3, or 3.1 in a whole."""
    amount: str | None = None
    unit_price: str | None = None
    marks: list[str] = []
    """Its article number, its lead time, and why it is not in the total."""

    def take_price(self, view: QuoteView, line: AnyLine) -> None:
        """Fills these in from a line of the view's quote."""
        self.number = line.number
        self.amount = view.amount(line)
        self.marks = [mark for mark in (view.standing(line), _manual_mark(line), view.particulars(line)) if mark]
        if line.amount is None or line.unit_price is None:
            return
        price = view.unit_price(line)
        self.unit_price = say("{price} each", price=price)
        if line.discount:
            self.unit_price = say("{price} each, less {discount}", price=price, discount=view.discount(line))


class LineWords(PriceWords):
    """One line as it was stored."""

    reference: str
    title: str
    designation: str | None
    """That of the product which it offers, or offers a spare of."""
    description: str
    quantity: str


class QuoteWords(BaseModel):
    """A quote as it was stored. Nothing is answered or priced again."""

    details: list[tuple[str, str]]
    lines: list[LineWords]
    totals: list[tuple[str, str]]
    remark: str
    points: list[tuple[str, list[tuple[str, str]]]]


def quote_in_words(quote: Quote) -> QuoteWords:
    """All that the page shows of one revision."""
    view = QuoteView(quote)
    return QuoteWords(
        details=_details(view),
        lines=[line_in_words(view, line) for line in quote.all_lines],
        totals=view.totals_in_words(),
        remark=view.total_remark(),
        points=view.points() + _points_on_fonts(quote),
    )


def line_in_words(view: QuoteView, line: AnyLine) -> LineWords:
    """One line of the view's quote."""
    words = LineWords(
        position=line.position,
        reference=line.reference,
        title=view.title(line),
        designation=line.designation if isinstance(line, QuoteLine) and line.is_offered else None,
        description=line.description,
        quantity=view.quantity(line),
    )
    words.take_price(view, line)
    return words


def _points_on_fonts(quote: Quote) -> Sections:
    """A section on the characters that the PDF cannot show, if there are any."""
    notes = font_notes(quote)
    if not notes:
        return []
    return [(say("Characters that cannot be printed"), [("PDF", note) for note in notes])]


def _details(view: QuoteView) -> list[tuple[str, str]]:
    """The customer, the facts at the head of the quote, and its terms."""
    settings = view.quote.settings
    details = []
    if settings.customer:
        details.append((say("Customer"), "\n".join(text for _, text in settings.customer if text)))
    for label, text in view.facts():
        if label == say("Your reference"):
            label = say("Reference")
        details.append((label, text))
    details.append((say("Terms"), settings.terms))
    return details


def _manual_mark(line: AnyLine) -> str:
    """Empty unless a price was given by hand."""
    if not isinstance(line, QuoteLine) or line.terms.manual_price is None:
        return ""
    if line.unit_price is None:
        return say("The manual price is not used: the line cannot be offered")
    return say("Manual price")

"""A quote in the words that every document of it uses."""

import datetime
from decimal import Decimal
from itertools import groupby

from babel.dates import format_date
from babel.numbers import format_decimal, get_currency_precision, get_decimal_symbol, get_group_symbol

from configurator.quoting.answer import GOOD
from configurator.quoting.quote import Quote, QuoteLine

ON_REQUEST = "on request"
_POINT_TITLES = {"question": "We need your answer", "note": "Please note", "assumption": "We have assumed"}
_SHORTEST_RANGE = 3


class QuoteView:
    """Writes a quote's figures as its locale does. It works nothing out."""

    def __init__(self, quote: Quote) -> None:
        self.quote = quote
        self.locale = quote.settings.locale
        self.decimals = get_currency_precision(quote.currency)
        self.money_pattern = ("#,##0." + "0" * self.decimals).rstrip(".")
        self.has_discounts = any(line.discount for line in quote.lines)

    def money(self, amount: Decimal) -> str:
        """An amount, without its currency."""
        # Babel's own formatting loses thousands marks where they are apostrophes, as in de_CH.
        marks = {ord(","): get_group_symbol(self.locale), ord("."): get_decimal_symbol(self.locale)}
        return f"{amount:,.{self.decimals}f}".translate(marks)

    def percent(self, figure: Decimal) -> str:
        """A percentage, with its sign."""
        return f"{format_decimal(figure, '0.######', locale=self.locale)} %"

    def date(self, day: datetime.date) -> str:
        """A day, with its month in words."""
        return format_date(day, "long", locale=self.locale)

    def facts(self) -> list[tuple[str, str]]:
        """The labels and texts at the head of the quote."""
        facts = {
            "Date": self.date(self.quote.date),
            "Valid until": self.date(self.quote.valid_until),
            "Your reference": self.quote.settings.reference,
            "Currency": self.quote.currency,
        }
        return [(label, text) for label, text in facts.items() if text]

    def title(self, line: QuoteLine) -> str:
        """What a line offers, or that it offers nothing."""
        if line.status == "on_request":
            return "On request"
        if line.status not in GOOD:
            return "Not offered, see the open points"
        if line.asked.part:
            return f"Spare part for {line.designation}"
        return line.designation or ""

    def unit_price(self, line: QuoteLine) -> str:
        """Empty where the line has none."""
        if line.unit_price is None:
            return ""
        return self.money(line.unit_price)

    def discount(self, line: QuoteLine) -> str:
        """Empty where the line has none."""
        if not line.discount:
            return ""
        return self.percent(line.discount)

    def amount(self, line: QuoteLine) -> str:
        """The line's amount, or the words that stand in its place."""
        if line.amount is not None:
            return self.money(line.amount)
        if line.status in (*GOOD, "on_request"):
            return ON_REQUEST
        return "open"

    def shares(self, line: QuoteLine) -> str:
        """How a unit price with surcharges is made up."""
        surcharges = line.prices[1:]
        if line.unit_price is None or not surcharges:
            return ""
        names = ["list price", *(share.name for share in surcharges)]
        amounts = [self.money(share.amount or Decimal(0)) for share in line.prices]
        return " + ".join(f"{amount}\xa0{name}" for name, amount in zip(names, amounts, strict=True))

    def totals(self) -> list[tuple[str, Decimal | None]]:
        """The last one is the total. It is None where no line has a price."""
        totals, settings = self.quote.totals, self.quote.settings
        if all(line.amount is None for line in self.quote.lines):
            return [("Total", None)]
        rows: list[tuple[str, Decimal | None]] = []
        if settings.discount:
            rows.append(("Subtotal", totals.subtotal))
            rows.append((f"Discount {self.percent(settings.discount)}", -totals.discount))
        if settings.tax is not None:
            rows.append(("Net", totals.net))
            rows.append((f"{settings.tax_name} {self.percent(settings.tax)}", totals.tax))
        label = "Partial total" if totals.partial else "Total"
        rows.append((f"{label}, {self.quote.currency}", totals.total))
        return rows

    def totals_in_words(self) -> list[tuple[str, str]]:
        """The totals, each with its amount as text."""
        rows = []
        for label, amount in self.totals():
            if amount is None:
                rows.append((label, ON_REQUEST))
            else:
                rows.append((label, self.money(amount)))
        return rows

    def total_remark(self) -> str:
        """What the total leaves out."""
        remarks = []
        unpriced = [line.position for line in self.quote.lines if line.amount is None]
        if unpriced:
            remarks.append(f"The total is partial: it leaves out {name_lines(unpriced).lower()}.")
        if self.quote.settings.tax is None:
            remarks.append("Prices are without tax.")
        return " ".join(remarks)

    def points(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """Each heading, with the lines and the text of its points."""
        sections = []
        for kind, points in groupby(self.quote.open_points, lambda point: point.kind):
            rows = [(name_lines(point.positions), point.text) for point in points]
            sections.append((_POINT_TITLES[kind], rows))
        return sections


def name_lines(positions: list[int]) -> str:
    """As in `Lines 1–3, 7`. No position at all stands for every line."""
    if not positions:
        return "All lines"
    if len(positions) == 1:
        return f"Line {positions[0]}"
    names = []
    for run in _runs(positions):
        if len(run) >= _SHORTEST_RANGE:
            names.append(f"{run[0]}–{run[-1]}")
        else:
            names += [str(position) for position in run]
    return f"Lines {', '.join(names)}"


def _runs(positions: list[int]) -> list[list[int]]:
    """The positions, split wherever one does not follow the one before."""
    runs: list[list[int]] = []
    for position in positions:
        if runs and position == runs[-1][-1] + 1:
            runs[-1].append(position)
        else:
            runs.append([position])
    return runs

"""A quote in the words that every document of it uses."""

import datetime
from decimal import Decimal
from itertools import groupby

from babel.dates import format_date
from babel.numbers import format_decimal, get_currency_precision, get_decimal_symbol, get_group_symbol

from configurator.quoting.answer import GOOD
from configurator.quoting.quote import Quote, QuoteLine

_POINT_TITLES = {"question": "We need your answer", "note": "Please note", "assumption": "We have assumed"}


class QuoteView:
    def __init__(self, quote: Quote) -> None:
        self.quote, self.locale = quote, quote.settings.locale
        self.decimals = get_currency_precision(quote.currency)
        self.money_pattern = ("#,##0." + "0" * self.decimals).rstrip(".")
        self.has_discounts = any(line.discount for line in quote.lines)

    def money(self, amount: Decimal) -> str:
        # Babel's own formatting loses thousands marks where they are apostrophes, as in de_CH.
        marks = {ord(","): get_group_symbol(self.locale), ord("."): get_decimal_symbol(self.locale)}
        return f"{amount:,.{self.decimals}f}".translate(marks)

    def percent(self, figure: Decimal) -> str:
        return f"{format_decimal(figure, '0.######', locale=self.locale)} %"

    def date(self, day: datetime.date) -> str:
        return format_date(day, "long", locale=self.locale)

    def facts(self) -> list[tuple[str, str]]:
        quote = self.quote
        facts = {"Date": self.date(quote.date), "Valid until": self.date(quote.valid_until)}
        facts |= {"Your reference": quote.settings.reference, "Currency": quote.currency}
        return [(label, text) for label, text in facts.items() if text]

    def title(self, line: QuoteLine) -> str:
        if line.status in GOOD:
            return f"Spare part for {line.designation}" if line.asked.part else line.designation or ""
        return "On request" if line.status == "on_request" else "Not offered, see the open points"

    def without_price(self, line: QuoteLine) -> str:
        return "on request" if line.status in (*GOOD, "on_request") else "open"

    def shares(self, line: QuoteLine) -> str:
        """How a unit price with surcharges is made up."""
        if line.unit_price is None or len(line.prices) < 2:
            return ""
        names = ["list price", *(share.name for share in line.prices[1:])]
        amounts = (self.money(share.amount or Decimal(0)) for share in line.prices)
        return " + ".join(f"{amount}\xa0{name}" for name, amount in zip(names, amounts, strict=True))

    def totals(self) -> list[tuple[str, Decimal | None]]:
        """The last one is the total. It is None where no line has a price."""
        totals, settings = self.quote.totals, self.quote.settings
        if all(line.amount is None for line in self.quote.lines):
            return [("Total", None)]
        rows: list[tuple[str, Decimal | None]] = []
        if settings.discount:
            rows += [("Subtotal", totals.subtotal), (f"Discount {self.percent(settings.discount)}", -totals.discount)]
        if settings.tax is not None:
            rows += [("Net", totals.net), (f"{settings.tax_name} {self.percent(settings.tax)}", totals.tax)]
        return [*rows, (f"{'Partial total' if totals.partial else 'Total'}, {self.quote.currency}", totals.total)]

    def total_remark(self) -> str:
        unpriced = [line.position for line in self.quote.lines if line.amount is None]
        remarks = [f"The total is partial: it leaves out {name_lines(unpriced).lower()}."] if unpriced else []
        return " ".join(remarks + ["Prices are without tax."] * (self.quote.settings.tax is None))

    def points(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """Each heading, with the lines and the text of its points."""
        return [
            (_POINT_TITLES[kind], [(name_lines(point.positions), point.text) for point in points])
            for kind, points in groupby(self.quote.open_points, lambda point: point.kind)
        ]


def name_lines(positions: list[int]) -> str:
    """As in `Lines 1–3, 7`."""
    runs = [[each for _, each in run] for _, run in groupby(enumerate(positions), lambda pair: pair[1] - pair[0])]
    listed = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"{'Line' if len(positions) == 1 else 'Lines'} {listed}" if positions else "All lines"

"""A quote in the words that every document of it uses."""

import datetime
from decimal import Decimal
from itertools import groupby

from babel.dates import format_date
from babel.numbers import format_decimal

from configurator.language import say, to_say
from configurator.pricing.money import NO_CURRENCY, decimals_needed, money_text
from configurator.quoting.discounts import steps_of
from configurator.quoting.earlier_points import points_for_customer
from configurator.quoting.lines import AnyLine, PricedFreeLine
from configurator.quoting.plain_words import inside_sentence
from configurator.quoting.quote import OpenPoint, Quote
from configurator.quoting.settings import DEFAULT_TAX_NAME

ON_REQUEST = to_say("on request")
_POINT_TITLES = {
    "question": to_say("We need your answer"),
    "note": to_say("Please note"),
    "assumption": to_say("We have assumed"),
}
_SHORTEST_RANGE = 3
_LONGEST_TITLE = 100

Sections = list[tuple[str, list[tuple[str, str]]]]
"""Each heading, with the lines and the text of its points."""


class QuoteView:
    """Writes a quote's figures as its locale does. It works nothing out."""

    def __init__(self, quote: Quote) -> None:
        self.quote = quote
        self.locale = quote.settings.locale
        self.decimals = quote.decimals
        self.has_discounts = any(line.discount for line in quote.all_lines)

    def money(self, amount: Decimal) -> str:
        """An amount with all its decimals, and without its currency."""
        return money_text(amount, self.decimals, self.locale)

    def money_pattern(self, amount: Decimal | None) -> str:
        """The number format in which a spreadsheet shows all of an amount."""
        decimals = max(self.decimals, decimals_needed(amount or Decimal(0)))
        return ("#,##0." + "0" * decimals).rstrip(".")

    def percent(self, figure: Decimal | str) -> str:
        """A percentage with its sign, or a chain of them."""
        return " + ".join(f"{self._figure(step)} %" for step in steps_of(figure))

    def date(self, day: datetime.date) -> str:
        """A day, with its month in words. Those are in the language, if the settings name one."""
        language = self.quote.settings.language
        if language and language != self.locale.partition("_")[0]:
            return format_date(day, "long", locale=language)
        return format_date(day, "long", locale=self.locale)

    def heading(self) -> str:
        """The quote's name, with its number."""
        return say("Quotation {number}", number=self.quote.number)

    def tax_name(self) -> str:
        """The seller's own name for the tax, or else the usual one in the language."""
        name = self.quote.settings.tax_name
        if name == DEFAULT_TAX_NAME:
            return say(DEFAULT_TAX_NAME)
        return name

    def facts(self) -> list[tuple[str, str]]:
        """The labels and texts at the head of the quote."""
        facts = {
            say("Date"): self.date(self.quote.date),
            say("Valid until"): self.date(self.quote.valid_until),
            say("Your reference"): self.quote.settings.reference,
            say("Lead time"): self.quote.settings.lead_time,
            say("Currency"): self._currency(),
        }
        return [(label, text) for label, text in facts.items() if text]

    def title(self, line: AnyLine) -> str:
        """What a line offers, or that it offers nothing."""
        if isinstance(line, PricedFreeLine):
            return line.terms.description.splitlines()[0]
        if line.status == "on_request" and line.is_offered:
            return line.asked.text[:_LONGEST_TITLE] or say("Offered as asked")
        if line.status == "on_request":
            return say("On request")
        if not line.is_offered:
            return say("Not offered, see the open points")
        if line.is_spare:
            return say("Spare part for {designation}", designation=line.designation)
        return line.designation or ""

    def standing(self, line: AnyLine) -> str:
        """Why the line is not in the total. Empty for one that is."""
        if line.terms.alternative_to is not None:
            return say(
                "Alternative to line {alternative_to}, not in the total", alternative_to=line.terms.alternative_to
            )
        if line.terms.optional:
            return say("Optional, not in the total")
        return ""

    def belonging(self, line: AnyLine) -> str:
        """Which whole the line is of, and which component. Empty for a line that stands alone."""
        if line.whole is None:
            return ""
        if line.whole.component:
            return say("{component} in {whole}", component=line.whole.label, whole=line.whole.designation)
        return say("Own parts of {whole}", whole=line.whole.designation)

    def particulars(self, line: AnyLine) -> str:
        """The line's whole, article number and lead time."""
        particulars = []
        if line.whole:
            particulars.append(self.belonging(line))
        if line.article:
            particulars.append(say("Article {article}", article=line.article))
        if self.lead_time(line):
            particulars.append(say("Lead time: {time}", time=self.lead_time(line)))
        return " · ".join(particulars)

    def lead_time(self, line: AnyLine) -> str:
        """The line's own. None is promised for what cannot be offered."""
        if not line.may_be_priced:
            return ""
        return line.terms.lead_time

    def quantity(self, line: AnyLine) -> str:
        """With its unit, if it does not count pieces."""
        if isinstance(line, PricedFreeLine):
            return f"{self._figure(line.quantity)} {line.terms.unit}".strip()
        return str(line.quantity or "?")

    def unit_price(self, line: AnyLine) -> str:
        """Empty where the line has none."""
        if line.unit_price is None:
            return ""
        return self.money(line.unit_price)

    def discount(self, line: AnyLine) -> str:
        """Empty where the line has none."""
        if not line.discount:
            return ""
        return self.percent(line.terms.discount or line.discount)

    def amount(self, line: AnyLine) -> str:
        """The line's amount, in brackets if it is not in the total; or the words that stand in its place."""
        if not line.may_be_priced:
            return say("open")
        if line.amount is None:
            return say(ON_REQUEST)
        if not line.terms.counts:
            return f"({self.money(line.amount)})"
        return self.money(line.amount)

    def shares(self, line: AnyLine) -> str:
        """How a unit price with surcharges is made up."""
        if isinstance(line, PricedFreeLine) or line.unit_price is None or len(line.prices) == 1:
            return ""
        names = [say("list price"), *(share.name for share in line.prices[1:])]
        amounts = [self.money(share.amount or Decimal(0)) for share in line.prices]
        return " + ".join(f"{amount}\xa0{name}" for name, amount in zip(names, amounts, strict=True))

    def totals(self) -> list[tuple[str, Decimal | None]]:
        """The last one is the total. It is None where nothing has a price."""
        totals, settings = self.quote.totals, self.quote.settings
        has_an_amount = any(line.terms.counts and line.amount is not None for line in self.quote.all_lines)
        if totals.partial and not has_an_amount and not totals.total:
            return [(say("Total"), None)]
        rows = self._down_to_net()
        if settings.tax is not None:
            rows.append((say("Net"), totals.net))
            rows.append((f"{self.tax_name()} {self.percent(settings.tax)}", totals.tax))
        elif totals.rounding:
            rows.append((say("Net"), totals.net))
        if totals.rounding and settings.round_to:
            rows.append((say("Rounding to {step}", step=self.money(settings.round_to)), totals.rounding))
        label = say("Partial total") if totals.partial else say("Total")
        if self._currency():
            label += f", {self._currency()}"
        rows.append((label, totals.total))
        return rows

    def totals_in_words(self) -> list[tuple[str, str]]:
        """The totals, each with its amount as text."""
        rows = []
        for label, amount in self.totals():
            if amount is None:
                rows.append((label, say(ON_REQUEST)))
            else:
                rows.append((label, self.money(amount)))
        return rows

    def total_remark(self) -> str:
        """What the total leaves out."""
        remarks = []
        lines = self.quote.all_lines
        unpriced = [line for line in lines if line.terms.counts and line.amount is None]
        if unpriced:
            named = inside_sentence(_name_each(unpriced))
            remarks.append(say("The total is partial: it leaves out {lines}.", lines=named))
        aside = sorted({line.position for line in lines if not line.terms.counts})
        if aside:
            named = inside_sentence(name_lines(aside))
            remarks.append(say("Optional or alternative, and not in the total: {lines}.", lines=named))
        if self.quote.settings.tax is None:
            remarks.append(say("Prices are without tax."))
        return " ".join(remarks)

    def points(self) -> Sections:
        """The open points as the seller sees them."""
        return _in_sections(self.quote.open_points)

    def customer_points(self) -> Sections:
        """The open points of a document."""
        return _in_sections(points_for_customer(self.quote))

    def _down_to_net(self) -> list[tuple[str, Decimal | None]]:
        """The subtotal, and what is taken off it or added. Nothing where it is the net amount itself."""
        totals, discount = self.quote.totals, self.quote.settings.discount
        rows: list[tuple[str, Decimal | None]] = []
        if discount:
            rows.append((say("Discount {percent}", percent=self.percent(discount)), -totals.discount))
        if totals.freight is not None:
            rows.append((say("Freight"), totals.freight))
        if totals.packing is not None:
            rows.append((say("Packing"), totals.packing))
        if rows:
            rows.insert(0, (say("Subtotal"), totals.subtotal))
        return rows

    def _currency(self) -> str:
        """Empty for a quote that has none."""
        if self.quote.currency == NO_CURRENCY:
            return ""
        return self.quote.currency

    def _figure(self, figure: Decimal) -> str:
        """A percentage or a quantity, with no more decimals than it needs."""
        return format_decimal(figure, "0.######", locale=self.locale)


def _in_sections(all_points: list[OpenPoint]) -> Sections:
    """The points under the heading of their kind."""
    sections = []
    for kind, points in groupby(all_points, lambda point: point.kind):
        rows = [(name_lines(point.positions), point.text) for point in points]
        sections.append((say(_POINT_TITLES[kind]), rows))
    return sections


def name_lines(positions: list[int]) -> str:
    """As in `Lines 1–3, 7`. No position at all stands for every line."""
    if not positions:
        return say("All lines")
    if len(positions) == 1:
        return say("Line {position}", position=positions[0])
    return say("Lines {positions}", positions=", ".join(_ranges(positions)))


def _name_each(lines: list[AnyLine]) -> str:
    """The same, but a line of a whole goes by its own number."""
    if not any(line.whole for line in lines):
        return name_lines([line.position for line in lines])
    if len(lines) == 1:
        return say("Line {position}", position=lines[0].number)
    names = []
    for stands_alone, run in groupby(lines, lambda line: line.whole is None):
        if stands_alone:
            names += _ranges([line.position for line in run])
        else:
            names += [line.number for line in run]
    return say("Lines {positions}", positions=", ".join(names))


def _ranges(positions: list[int]) -> list[str]:
    """Each long run by its two ends, and every other position by itself."""
    names = []
    for run in _runs(positions):
        if len(run) >= _SHORTEST_RANGE:
            names.append(f"{run[0]}–{run[-1]}")
        else:
            names += [str(position) for position in run]
    return names


def _runs(positions: list[int]) -> list[list[int]]:
    """The positions, split wherever one does not follow the one before."""
    runs: list[list[int]] = []
    for position in positions:
        if runs and position == runs[-1][-1] + 1:
            runs[-1].append(position)
        else:
            runs.append([position])
    return runs

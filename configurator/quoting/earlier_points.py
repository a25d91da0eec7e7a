"""The customer's share of the open points of a quote that was saved with only one list of them.

Such a quote is English and holds only texts. The patterns are the wording of the versions that saved them.
"""

import re

from configurator.quoting.for_customer import question_on_fault
from configurator.quoting.plain_words import PlainWords
from configurator.quoting.quote import OpenPoint, Quote

_SELLER_NOTE = re.compile(
    r"These columns of the request |Ignored: |Read \".*\" as |Not used for |A manual price was given"
    r"|The row was read as |The description .* was read as |Part .* was read as |The part is listed under "
)
_NAME_OF_INPUT = re.compile(r"\b[a-z]{3,}(?:_[a-z]+)+\b")
_SYMBOL_WITH_INDEX = re.compile(r"\b[A-Za-z]{1,2}_[A-Za-z]+\b")


def points_for_customer(quote: Quote) -> list[OpenPoint]:
    """Those that the quote keeps for the customer, or else the best that can be made of its one list."""
    if quote.customer_points is not None:
        return quote.customer_points
    notes_of_reading = {note for line in quote.lines for note in line.asked.notes}
    faults = {line.position: line.asked.fault for line in quote.lines}
    points = []
    for point in quote.open_points:
        if point.text in notes_of_reading or _SELLER_NOTE.match(point.text):
            continue
        fault = None
        if point.kind == "question" and point.positions:
            fault = faults.get(point.positions[0])
        plain_words = _words_for(quote, fault or point.text)
        text = question_on_fault(plain_words, fault) if fault else plain_words.plain(point.text)
        if text:
            points.append(point.model_copy(update={"text": text}))
    return points


def _words_for(quote: Quote, text: str) -> PlainWords:
    """Without the rules of that time, a name is best said as it is spelt."""
    names = _NAME_OF_INPUT.findall(text)
    for line in quote.lines:
        names += line.asked.inputs
    symbols = _SYMBOL_WITH_INDEX.findall(text)
    return PlainWords(_spelt_out(names), _spelt_out(symbols))


def _spelt_out(names: list[str]) -> dict[str, str]:
    """Each name with blanks between its words."""
    return {name: name.replace("_", " ") for name in names}

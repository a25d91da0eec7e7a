"""The page's answer to one set of inputs: their overview, with the ranges, the prices and all that is still needed."""

from collections.abc import Mapping

from pydantic import BaseModel, Field

from configurator.api.serving_needs import Needs, find_needs
from configurator.api.serving_prices import Price, price_of, with_chosen_prices
from configurator.context import Context
from configurator.documents.overview import Overview, overview
from configurator.errors import InputError, quoted
from configurator.jobs.options import line_options
from configurator.jobs.request import Request
from configurator.jobs.validate import validate
from configurator.language import say
from configurator.quoting.draft import HeldFile
from configurator.results import OptionRange, Selection
from configurator.rulebook.book import ProductLine
from configurator.rulebook.ranges import declared_range


class SelectQuestion(BaseModel):
    """What Select sends."""

    line: str
    inputs: dict[str, str]
    usual: list[str] = []
    """The inputs that its form shows first."""
    prices: HeldFile | None = None
    """It takes the place of the server's list."""


class SelectAnswer(Overview):
    """All that Select shows."""

    needs: Needs = Needs()
    ranges: dict[str, list[OptionRange]] = Field(default_factory=dict)
    """Of each numeric choice."""
    price: Price | None = None
    rival_prices: list[Price | None] = Field(default_factory=list)
    """One for each alternative, where there is a price list."""
    price_problem: str | None = None


def answer_select(context: Context, question: SelectQuestion) -> SelectAnswer:
    """Raises InputError for a product line that is not known."""
    inputs = question.inputs
    line = context.book.lines.get(question.line)
    if line is None:
        message = say("this server has no product line {name}; reload the page", name=quoted(question.line))
        raise InputError(message, "line")
    context, price_problem = with_chosen_prices(context, question.prices)
    answer = SelectAnswer(**dict(overview(context, line, inputs)), price_problem=price_problem)
    usable = {name: inputs[name] for name in answer.read}
    if answer.options is not None and _has_numeric_choice(line):
        answer.ranges = line_options(Request.read(context, line, usable)).ranges
    if answer.selection is None:
        answer.needs = find_needs(context, line, usable, [name for name in question.usual if name in line.inputs])
    elif context.prices is not None:
        answer.price = price_of(context, answer.selection)
        answer.rival_prices = _rival_prices(context, answer.selection, inputs)
    return answer


def _has_numeric_choice(line: ProductLine) -> bool:
    """Whether any choice has a range for its values."""
    return any(declared_range(choice.spec) for family in line.families for choice in family.choices.values())


def _rival_prices(context: Context, selection: Selection, inputs: Mapping[str, str]) -> list[Price | None]:
    """Each alternative is priced for the same duty, as a surcharge may rest on an input."""
    prices = []
    for alternative in selection.alternatives:
        validation = validate(context, alternative.designation, {**inputs, **alternative.change})
        prices.append(price_of(context, validation))
    return prices

"""The page's answer to one set of inputs: their overview, the components, the prices and what is still needed."""

from collections.abc import Mapping

from pydantic import BaseModel, Field

from configurator.api.serving_named import validate_named
from configurator.api.serving_needs import Needs, find_needs
from configurator.api.serving_prices import Price, price_of, with_chosen_prices
from configurator.api.serving_whole import Whole, take_apart
from configurator.context import Context
from configurator.documents.overview import Overview, add_assembly, options_left, overview, read_inputs
from configurator.errors import InputError, quoted
from configurator.jobs.validate import validate
from configurator.language import say
from configurator.quoting.draft import HeldFile
from configurator.results import Calculation, Options, Selection, Validation
from configurator.rulebook.book import ProductLine


class SelectQuestion(BaseModel):
    """What Select sends."""

    line: str
    inputs: dict[str, str]
    usual: list[str] = []
    """The inputs that its form shows first."""
    designation: str | None = None
    """It is held against the inputs, and nothing is selected."""
    prices: HeldFile | None = None
    """It takes the place of the server's list."""


class SelectAnswer(Overview):
    """All that Select shows."""

    needs: Needs = Needs()
    named: Validation | None = None
    """In place of a selection: the question's designation, or what the pins name if there is too little to size on."""
    whole: Whole | None = None
    options_follow: bool = False
    """The options of a whole take longer than its selection, so the page asks for them afterwards."""
    price: Price | None = None
    rival_prices: list[Price | None] = Field(default_factory=list)
    """One for each alternative, where there is a price list."""
    price_problem: str | None = None


def answer_select(context: Context, question: SelectQuestion) -> SelectAnswer:
    """Raises InputError for a product line that is not known."""
    inputs, line = question.inputs, _line_of(context, question)
    context, price_problem = with_chosen_prices(context, question.prices)
    is_whole = any(family.components for family in line.families)
    if question.designation:
        found = read_inputs(line, inputs)
    else:
        found = overview(context, line, inputs, with_options=not is_whole)
    answer = SelectAnswer(**dict(found), price_problem=price_problem, options_follow=is_whole)
    if question.designation:
        _add_verdict(context, answer, question.designation, inputs)
    elif answer.selection is None:
        _add_ways_on(context, answer, line, question)
    elif answer.selection.assembly:
        _add_components_and_price(context, answer, answer.selection)
        if context.prices is not None:
            answer.rival_prices = _rival_prices(context, answer.selection, inputs)
    return answer


def answer_options(context: Context, question: SelectQuestion) -> Options:
    """Those that follow an answer. Raises InputError."""
    return options_left(context, _line_of(context, question), question.inputs)


def _line_of(context: Context, question: SelectQuestion) -> ProductLine:
    """Raises InputError for one that is not known."""
    if question.line not in context.book.lines:
        message = say("this server has no product line {name}; reload the page", name=quoted(question.line))
        raise InputError(message, "line")
    return context.book.lines[question.line]


def _add_ways_on(context: Context, answer: SelectAnswer, line: ProductLine, question: SelectQuestion) -> None:
    """Where nothing could be selected: the assembly that the pins name, or else the inputs that are still needed."""
    usable = {name: question.inputs[name] for name in answer.read}
    named = None if answer.errors else validate_named(context, line, usable)
    if named is None:
        answer.needs = find_needs(context, line, usable, [name for name in question.usual if name in line.inputs])
    else:
        _add_named(context, answer, named)


def _add_verdict(context: Context, answer: SelectAnswer, designation: str, inputs: Mapping[str, str]) -> None:
    """The verdict on the question's designation, or else what is wrong with the inputs."""
    if answer.errors:
        return
    try:
        _add_named(context, answer, validate(context, designation, inputs))
    except InputError as error:
        if error.input and error.input in inputs:
            answer.errors[error.input] = str(error)
        else:
            answer.objection = str(error)


def _add_named(context: Context, answer: SelectAnswer, named: Validation) -> None:
    """Puts a verdict in the place of a selection."""
    answer.named = named
    if named.status == "valid":
        add_assembly(context, answer, named)
        _add_components_and_price(context, answer, named)


def _add_components_and_price(context: Context, answer: SelectAnswer, calculation: Calculation) -> None:
    """Of a result that has an assembly."""
    answer.whole = take_apart(context, calculation, answer.margins)
    answer.price = price_of(context, calculation)


def _rival_prices(context: Context, selection: Selection, inputs: Mapping[str, str]) -> list[Price | None]:
    """Each alternative is priced for the same duty, as a surcharge may rest on an input."""
    prices = []
    for alternative in selection.alternatives:
        validation = validate(context, alternative.designation, {**inputs, **alternative.change})
        prices.append(price_of(context, validation))
    return prices

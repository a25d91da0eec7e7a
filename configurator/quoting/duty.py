"""The duty and the bores of an answered line, in a form that is read back the same."""

from configurator.context import Context
from configurator.quoting.answer import Answer
from configurator.quoting.constituents import Constituent
from configurator.results import Scalar, origin_of
from configurator.rulebook.figures import FigureInUnit
from configurator.rulebook.units import convert, standard_name
from configurator.textfile.numbers import format_number, is_ambiguous

_DIGITS = 10


def duty_of(context: Context, answer: Answer) -> dict[str, Scalar]:
    """All the inputs of a line that is offered, whether a column or the customer's words gave them.

    A figure keeps the unit that it was typed in, as an inch bore has another keyway than a metric one.
    """
    origin = origin_of(answer.result) if answer.result else None
    if origin is None or not answer.line.is_good:
        return {}
    duty = {name: value for name, value in answer.line.inputs.items() if name != "minimize"}
    for name in duty:
        given, own_unit = origin.given.get(name), context.book.inputs[name].unit
        if isinstance(given, FigureInUnit) and own_unit and given.unit != standard_name(own_unit):
            duty[name] = _as_typed(given, own_unit)
    return duty


def duty_handed_to(constituent: Constituent) -> dict[str, Scalar]:
    """The same for one line of a whole."""
    request = constituent.request
    duty = {}
    for name, given in request.given.items():
        spec = request.line.inputs.get(name)
        if spec is None or name == "minimize":
            continue
        duty[name] = spec.scalar(given)
        if isinstance(given, FigureInUnit) and spec.unit and given.unit != standard_name(spec.unit):
            duty[name] = _as_typed(given, spec.unit)
    return duty


def _as_typed(given: FigureInUnit, own_unit: str) -> str:
    """The figure in its first unit. A further zero keeps 2.375 from being taken for thousands."""
    figure = format_number(convert(given, own_unit, given.unit), _DIGITS)
    if is_ambiguous(figure):
        figure += "0"
    return f"{figure} {given.unit}"

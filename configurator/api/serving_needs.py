"""All the inputs that a form still needs, so that the page can mark them at once."""

from collections.abc import Collection, Mapping

from pydantic import BaseModel

from configurator.context import Context
from configurator.engine.deadline import time_limit
from configurator.errors import InputError
from configurator.jobs.request import MissingInputError, Request
from configurator.jobs.search import Search
from configurator.results import Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.inputs import Input


class Needs(BaseModel):
    """The inputs that are not given and are asked for."""

    first: list[str] = []
    """Together they lead to a result, in the form's usual way."""
    others: list[str] = []
    """They can stand in for some of the first."""


def find_needs(context: Context, line: ProductLine, usable: Mapping[str, str], usual: Collection[str]) -> Needs:
    """`usual` are the inputs that the form shows first.

    One input may call for another, as a power does for a speed. So the usual ones are tried out until none is lacking.
    """
    tried: dict[str, object] = dict(usable)
    asked_at_first = _asked_for(context, tried)
    lacking = [name for name in asked_at_first if name in usual]
    while lacking:
        for name in lacking:
            tried[name] = _trial_value(line.inputs[name])
        lacking = [name for name in _asked_for(context, tried) if name in usual and name not in tried]
    first = [name for name in usual if name in tried and name not in usable]
    others = [name for name in asked_at_first if name not in first and name in line.inputs]
    if not first:
        return Needs(first=others)
    return Needs(first=first, others=others)


def _asked_for(context: Context, inputs: Mapping[str, object]) -> list[str]:
    """What a selection would ask for, alternatives too. Nothing, if it has another objection or none."""
    try:
        with time_limit(context.time_limit):
            objection = Search(Request.for_selection(context, inputs)).objection()
    except InputError as error:
        objection = error
    if isinstance(objection, MissingInputError):
        return objection.missing
    return []


def _trial_value(spec: Input) -> Scalar:
    """Any value that the input takes. It only shows what else is asked for, and never reaches a result."""
    if spec.values:
        return spec.scalar(spec.values[-1])
    for bound in (spec.minimum, spec.maximum):
        if bound is not None and not spec.allows(1.0):
            return bound
    return max(spec.above or 0, 0) + 1

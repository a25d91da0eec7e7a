"""Works a selection or a validation out again, so that its data sheet can be in another language."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from configurator.context import Context
from configurator.errors import InputError
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.jobs.validate import validate
from configurator.language import Language, say, speaking
from configurator.results import Calculation, Origin, Selection, Validation, note_origin, origin_of

Verdict = TypeVar("Verdict", Selection, Validation)
Job = Callable[[Context], Selection | Validation]


class _OriginWithJob(Origin):
    """Also knows the call that was made, and its language. Neither counts where results are compared."""

    job: Job
    language: Language


def select_with(context: Context, inputs: Mapping[str, object]) -> Selection:
    """The selection for these inputs."""
    return select(Request.for_selection(context, inputs))


def repeatable(job: Callable[[Context], Verdict], context: Context) -> Verdict:
    """The result of the job, which remembers how to run it again."""
    result = job(context)
    origin = origin_of(result)
    if origin is not None:
        with_job = _OriginWithJob(*origin)
        with_job.job, with_job.language = job, context.language
        note_origin(result, with_job)
    return result


def reworded(result: Selection | Validation, context: Context, usual: Language) -> Calculation:
    """The result in the context's language. One that does not know its own is taken to be in the `usual` one.

    Raises InputError if it does not come out the same.
    """
    origin = origin_of(result)
    if origin is None or getattr(origin, "language", usual) == context.language:
        return result
    again: Selection | Validation
    with speaking(context.language):
        if isinstance(origin, _OriginWithJob):
            again = origin.job(context)
        elif isinstance(result, Selection):
            again = select_with(context, origin.given)
        else:
            again = validate(context, result.text, origin.given)
    if _verdict(again) != _verdict(result):
        message = say("this result was made with other rules, prices or settings; make it again in the language wanted")
        raise InputError(message, "language")
    return again


def _verdict(result: Selection | Validation) -> tuple[str, str | None]:
    """The status and the designation, which are the same in every language."""
    if result.assembly is None:
        return result.status, None
    return result.status, result.assembly.designation

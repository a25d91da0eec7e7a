"""What the components of a whole have against the inputs, told at once and in the inputs of the whole."""

from configurator.engine.assembly import Assembly
from configurator.errors import InputError
from configurator.jobs.request import MissingInputError, Request
from configurator.jobs.search import Search
from configurator.jobs.wholes.members import inputs_behind, members, sure_requests
from configurator.jobs.wording import one_after_another
from configurator.rulebook.components.component import Component
from configurator.rulebook.components.suiting import about, beyond_range
from configurator.rulebook.family import Family


def with_those_of_components(own: InputError | None, request: Request, family: Family, job: str) -> InputError | None:
    """The whole's own objection, and those of the components that are sure to be there and that no family can meet."""
    errors = [own] if own else []
    for component, inner in sure_requests(request, family).items():
        error = _objection(inner, component, _in_question(inner, job), job)
        if error:
            errors.append(_for_the_whole(error, request, family, component))
    return _as_one(errors)


def objection_of_members(request: Request, whole: Assembly, job: str) -> InputError | None:
    """Those of the components that one assembly has, at any level. Some are known only once it is chosen."""
    errors: list[InputError] = []
    for member in members(request, whole):
        error = _objection(member.request, member.component, [member.assembly.family], job)
        error = error or objection_of_members(member.request, member.assembly, job)
        if error:
            errors.append(_for_the_whole(error, request, whole.family, member.component))
    return _as_one(errors)


def _in_question(inner: Request, job: str) -> list[Family]:
    """For a selection, the families that the component's pins leave, as only those are heard in its own."""
    shortlisted = [space.family for space in Search(inner).shortlist] if job == "select" else []
    return shortlisted or inner.line.families


def _objection(inner: Request, component: Component, families: list[Family], job: str) -> InputError | None:
    """The first family's objection, if every family has one."""
    beyond = beyond_range(component, inner.given)
    if beyond:
        return InputError(beyond)
    first = None
    for family in families:
        error = inner.objection(family, job)
        if error is None:
            return None
        first = first or error
    return first


def _for_the_whole(error: InputError, request: Request, family: Family, component: Component) -> MissingInputError:
    """The same error, about the component and with the whole's names for the inputs."""
    missing = []
    for inner in error.missing if isinstance(error, MissingInputError) else ():
        missing += [name for name in inputs_behind(family, component, inner) if name not in request.given]
    at_fault = next(iter(inputs_behind(family, component, error.input or "")), None)
    return MissingInputError(about(component.label, component.retold(str(error))), at_fault, missing)


def _as_one(errors: list[InputError]) -> InputError | None:
    """One error that says all of these."""
    if not errors:
        return None
    message = one_after_another([str(error) for error in errors])
    at_fault = next((error.input for error in errors if error.input), None)
    missing = [name for error in errors if isinstance(error, MissingInputError) for name in error.missing]
    if missing:
        return MissingInputError(message, at_fault, dict.fromkeys(missing))
    return InputError(message, at_fault)

"""Refuses an input of another product line where the user most likely meant it for this one."""

from configurator.context import Context
from configurator.errors import InputError
from configurator.jobs.wording import name_of
from configurator.language import one_of, say, to_say
from configurator.rulebook.book import ProductLine


def refuse_if_it_would_be_dropped(context: Context, line: ProductLine, name: str) -> None:
    """For an input that the line does not have. Raises InputError."""
    _refuse_if_of_a_component(line, name)
    _refuse_if_reserved(context, name)


def _refuse_if_of_a_component(line: ProductLine, name: str) -> None:
    """An input of a component that the whole does not take would be dropped. Raises InputError for it."""
    components = [component for family in line.families for component in family.components.values()]
    owners = [component for component in components if name in component.line.inputs]
    if not owners or name == "family":
        return
    message = to_say("{input} is an input of the component {component}, and the whole does not take it")
    instead = [component.passed[name] for component in owners if name in component.passed]
    if instead:
        message = to_say("{input} is an input of the component {component}; for the whole, give {instead}")
    raise InputError(say(message, input=name, component=owners[0].name, instead=one_of(instead or [name])), name)


def _refuse_if_reserved(context: Context, name: str) -> None:
    """An input that only a line which was not chosen has would be dropped. Raises InputError for it."""
    owners = [line for line in context.book.lines.values() if name in line.inputs]
    if owners and all(line.chosen_by for line in owners):
        owner = owners[0]
        message = say(
            "{input} is an input of {family} alone; give that family, or {choosing} and no other family",
            input=name_of(owner.inputs[name]),
            family=owner.families[0].id,
            choosing=one_of([name_of(owner.inputs[each]) for each in sorted(owner.chosen_by)]),
        )
        raise InputError(message, name)

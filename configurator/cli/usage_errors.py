"""Click words its errors about flags and arguments in English. These are the same in the other languages."""

import click

from configurator.errors import did_you_mean
from configurator.language import ENGLISH, one_of, say, spoken


def usage_message(error: click.ClickException) -> str:
    """What is wrong with the command's arguments, in the spoken language."""
    if spoken() == ENGLISH:
        return error.format_message()
    if isinstance(error, click.NoSuchOption):
        hint = did_you_mean(error.option_name, error.possibilities or ())
        return say("{flag} is not a flag of this command{hint}", flag=error.option_name, hint=hint)
    if isinstance(error, click.BadOptionUsage):
        return say("{flag} lacks its value, or takes none", flag=error.option_name)
    if isinstance(error, click.MissingParameter) and error.param:
        return say("{name} is missing", name=_name_of(error.param))
    if isinstance(error, click.BadParameter) and error.param:
        return _what_it_takes(error.param)
    return say("the command cannot be read ({cause})", cause=error.format_message())


def _what_it_takes(param: click.Parameter) -> str:
    """The refusal of a value."""
    name, kind = _name_of(param), param.type
    if isinstance(kind, click.Choice):
        return say("{name} takes only {values}", name=name, values=one_of(list(kind.choices)))
    if isinstance(kind, click.IntRange):
        return say("{name} takes a whole number from {least} to {most}", name=name, least=kind.min, most=kind.max)
    if kind is click.INT:
        return say("{name} takes a whole number", name=name)
    if kind is click.FLOAT:
        return say("{name} takes a number", name=name)
    return say("{name} cannot take this value", name=name)


def _name_of(param: click.Parameter) -> str:
    """As the help shows it."""
    if isinstance(param, click.Option):
        return param.opts[-1]
    return param.human_readable_name

"""The settings of a served quote: its own, over the server's defaults or those of the revision before."""

from collections.abc import Mapping
from pathlib import Path

from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.quoting.quote import Quote
from configurator.quoting.remake import Remake, remake
from configurator.quoting.settings import Settings, read_settings, settings_from
from configurator.quoting.sources import FileArgument, file_source

GivenSettings = FileArgument | Mapping[str, object] | None


def read_defaults(path: Path) -> tuple[Settings, list[str]]:
    """The defaults of every quote, and notes on what in the file is meant for a single one. Raises InputError."""
    given = read_settings(path)
    if given.lines:
        raise InputError(f"{path}: lines holds terms for the lines of one quote, so it is no default", "settings")
    notes = []
    if given.number:
        notes.append(f"{path}: number is not used, as each quote has its own.")
    if given.date:
        notes.append(f"{path}: every quote gets the date {given.date}; take it out for today's.")
    return given.model_copy(update={"number": None}), notes


def settings_over(defaults: Settings, given: GivenSettings, encoding: str | None = None) -> Settings:
    """The defaults, with each setting that is given in the place of its own. None clears one. Raises InputError."""
    if given is None:
        return defaults
    if isinstance(given, Mapping):
        own = settings_from(given)
        names = set(given)
        for name in names - Settings.model_fields.keys():
            hint = did_you_mean(name, Settings.model_fields)
            raise InputError(say("settings: {name} is not a setting", name=quoted(name)) + hint, "settings")
    else:
        source = file_source(given, "settings", encoding)
        own = read_settings(source.data, source.name, source.encoding)
        names = own.model_fields_set
    return defaults.model_copy(update={name: getattr(own, name) for name in names})


def editable(quote: Quote) -> Remake:
    """What makes a stored quote again. The store gives the number, and a date that was not set is today's."""
    remade = remake(quote)
    return remade._replace(settings=remade.settings.model_copy(update={"number": None, "date": quote.settings.date}))

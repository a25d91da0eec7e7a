"""A duty that is kept in a YAML or JSON file."""

from pathlib import Path

from configurator.api import Configurator, context_of
from configurator.errors import InputError, RuleError, did_you_mean
from configurator.jobs.request import Request
from configurator.rulebook.files.yaml_file import Located, read_yaml

_NOT_GIVEN = ("null", "~", "")


def with_duty(configurator: Configurator, path: Path | None, flags: dict[str, object]) -> dict[str, object]:
    """The file's inputs, overridden by the flags. Raises InputError, with the line."""
    if path is None:
        return flags
    try:
        return _read(configurator, path, flags)
    except RuleError as error:
        raise InputError(str(error), "duty") from None


def _read(configurator: Configurator, path: Path, flags: dict[str, object]) -> dict[str, object]:
    document, book = read_yaml(path, str(path)), context_of(configurator).book
    if not isinstance(document, dict):
        raise RuleError(str(path), 1, "a duty file lists inputs with their values, as in power: 450")
    entries: dict[str, Located] = {}
    for key, value in document.items():
        name = key.replace("-", "_")
        if name not in book.inputs:
            raise key.place.error(f"{key[:60]} is not an input{did_you_mean(name, book.inputs)}")
        if name in entries:
            raise key.place.error(f"{key} stands twice")
        if value is not None and not isinstance(value, Located):
            raise key.place.error(f"{key} takes one value")
        if value is not None and value not in _NOT_GIVEN and name not in flags:
            entries[name] = value
    inputs = {name: str(value) for name, value in entries.items()} | flags
    try:
        Request.read(context_of(configurator), book.lines_for(inputs)[0], inputs)
    except InputError as error:
        if error.input in entries:
            raise entries[error.input].place.error(str(error)) from None
        raise
    return inputs

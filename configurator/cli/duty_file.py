"""A duty that is kept in a YAML or JSON file: flags that are written down."""

from collections.abc import Mapping
from pathlib import Path

from configurator.api import Configurator, context_of
from configurator.cli.terminal import complain
from configurator.errors import InputError, RuleError, did_you_mean
from configurator.language import say
from configurator.rulebook.book import RuleBook
from configurator.rulebook.files.yaml_file import Located, read_yaml
from configurator.textfile.decoding import ADVICE_ON_ENCODING

_NOT_GIVEN = ("null", "~", "")
_LONGEST_NAME = 60


def with_duty(configurator: Configurator, path: Path | None, flags: dict[str, object]) -> dict[str, object]:
    """The file's inputs, overridden by the flags. Raises InputError, with the line."""
    if path is None:
        return flags
    book = context_of(configurator).book
    try:
        from_file = _read(book, path, overridden=flags)
        inputs = {name: str(value) for name, value in from_file.items()} | flags
        _check_values(book, inputs, from_file)
    except RuleError as error:
        place = say("{file}, line {line}", file=error.file, line=error.line)
        raise InputError(f"{place}: {error.cause}", "duty") from None
    return inputs


def _read(book: RuleBook, path: Path, overridden: Mapping[str, object]) -> dict[str, Located]:
    """The file's values that count, each with its line."""
    document = read_yaml(path, str(path))
    if not isinstance(document, dict):
        raise RuleError(str(path), 1, say("a duty file lists inputs with their values, as in power: 450"))
    guess = getattr(document, "encoding_guess", None)
    if guess:
        # These commands have no --encoding, which the rest of the sentence would advise.
        guess = guess.replace(say(ADVICE_ON_ENCODING), say("save the file as UTF-8"))
        complain(f"{path}: {guess}")
    values: dict[str, Located] = {}
    for key, value in document.items():
        name = key.replace("-", "_")
        if name not in book.inputs:
            raise key.place.error(
                say("{key} is not an input{hint}", key=key[:_LONGEST_NAME], hint=did_you_mean(name, book.inputs))
            )
        if name in values:
            raise key.place.error(say("{key} stands twice", key=key))
        if value is None:
            continue
        if not isinstance(value, Located):
            raise key.place.error(say("{key} takes one value", key=key))
        if value not in _NOT_GIVEN and name not in overridden:
            values[name] = value
    return values


def _check_values(book: RuleBook, inputs: dict[str, object], from_file: dict[str, Located]) -> None:
    """Refuses a value of the file here, where its line is still known."""
    try:
        specs = book.inputs | book.lines_for(inputs)[0].inputs
        for name in from_file:
            specs[name].read(inputs[name])
    except InputError as error:
        if error.input in from_file:
            raise from_file[error.input].place.error(str(error)) from None
        raise

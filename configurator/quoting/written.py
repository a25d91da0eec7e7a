"""Settings and terms as people write them: read into their models, and refused at the key that has the fault."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.quoting.discounts import read_discount, written
from configurator.quoting.terms import LONGEST_NAME, ComponentTerms, FreeLine, LineSetting, Party
from configurator.reading.sheets.percent import read_percent
from configurator.rulebook.files.yaml_file import Located
from configurator.textfile.numbers import is_ambiguous, proven_mark, read_number

Model = TypeVar("Model", bound=BaseModel)

_DAY_FIRST = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})")
_NOT_GIVEN = (None, "null", "~")
_PARTIES = ("seller", "customer")
_LISTS: dict[str, type[BaseModel]] = {"lines": LineSetting, "free_lines": FreeLine}
_COMPONENTS = "components"
_FIGURES = ("manual_price", "price", "freight", "packing", "round_to", "quantity")
_PERCENTAGES = ("discount", "tax")


def read_written(model: type[Model], document: Mapping[Any, object], where: str, role: str = "settings") -> Model:
    """The model that these names and values give. `where` starts an error that has no line. Raises InputError."""
    values: dict[str, object] = {}
    for key, value in document.items():
        if value in _NOT_GIVEN:
            continue
        try:
            if key in _LISTS and key in model.model_fields:
                values[str(key)] = _read_list(key, value, where)
            elif key == _COMPONENTS and key in model.model_fields:
                values[str(key)] = _read_components(value, where, role)
            else:
                values[str(key)] = _typed(key, value)
        except InputError:
            raise
        except ValueError as error:
            raise refusal(key, str(error), where, role) from None
    try:
        return model.model_validate(values)
    except ValidationError as error:
        key, cause = _explain(model, document, error)
        raise refusal(key, cause, where, role) from None


def as_written(model: BaseModel) -> dict[str, Any]:
    """Settings or terms as plain JSON data, without defaults, that `read_written` reads back the same."""
    document = model.model_dump(mode="json", exclude_defaults=True)
    for key in document:
        value = getattr(model, key)
        if key in _LISTS:
            document[key] = [as_written(entry) for entry in value]
        elif key == _COMPONENTS:
            document[key] = {name: as_written(terms) for name, terms in value.items()}
        elif key in _PERCENTAGES:
            document[key] = written(value)
        elif key in _FIGURES:
            document[key] = _written_figure(value)
    if "language" in document and "locale" in model.model_fields_set:
        # Left out, even the default would follow the language.
        document["locale"] = dict(model)["locale"]
    return document


def refusal(key: object, cause: str, where: str = "settings", role: str = "settings") -> InputError:
    """The error for one key, with its line if it comes from a file."""
    message = f"{str(key)[:LONGEST_NAME]} {cause}"
    if isinstance(key, Located):
        return InputError(str(key.place.error(message)), role)
    return InputError(f"{where}: {message}", role)


def _read_list(key: str, entries: object, where: str) -> list[BaseModel]:
    """The entries of `lines` or `free_lines`."""
    if not isinstance(entries, list | tuple):
        raise ValueError(say("takes a list; in YAML, each entry starts with a dash"))
    models = []
    for number, entry in enumerate(entries, 1):
        if isinstance(entry, _LISTS[key]):
            models.append(entry)
        elif isinstance(entry, Mapping):
            models.append(
                read_written(
                    _LISTS[key], entry, say("{where}, entry {number} of {key}", where=where, number=number, key=key)
                )
            )
        else:
            raise ValueError(say("takes names with their values in each entry, not {given}", given=quoted(entry)))
    return models


def _read_components(entries: object, where: str, role: str) -> dict[str, ComponentTerms]:
    """The terms of each component of a whole."""
    if not isinstance(entries, Mapping) or not all(isinstance(terms, Mapping) for terms in entries.values()):
        raise ValueError(say("takes the name of each component with its terms, such as manual_price"))
    return {str(name): read_written(ComponentTerms, terms, where, role) for name, terms in entries.items()}


def _typed(key: str, value: object) -> object:
    """A value in the type of the model. Raises ValueError, whose text follows the key."""
    if key in _PARTIES and isinstance(value, str):
        return {"name": value}
    if key in _PARTIES and isinstance(value, Mapping):
        return {str(name): text for name, text in value.items() if text not in _NOT_GIVEN}
    if key == "discount":
        return read_discount(str(value))
    if key == "tax":
        return read_percent(str(value))
    if key == "date":
        return _read_date(value)
    if key in _FIGURES and isinstance(value, str):
        return _read_figure(value)
    return value


def _read_figure(text: str) -> Decimal:
    """A figure with either decimal mark, unless the two readings differ."""
    if is_ambiguous(text):
        whole, decimals = re.split("[.,]", text.strip())
        raise ValueError(
            say(
                "{text} can be read in two ways; write {whole}{decimals} or {whole}.{decimals}0",
                text=text,
                whole=whole,
                decimals=decimals,
            )
        )
    number = read_number(text, proven_mark(text) or ".")
    if number is None:
        raise ValueError(say("takes a bare number, as in 120.50, not {given}", given=quoted(text)))
    return Decimal(repr(number).removesuffix(".0"))


def _written_figure(figure: Decimal) -> str:
    """A figure as text that can be read in one way only."""
    text = f"{figure:f}"
    if is_ambiguous(text):
        return text + "0"
    return text


def _read_date(value: object) -> datetime.date:
    """A day, given as one or written as 2026-03-31 or 31.3.2026."""
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    text = str(value)
    day_first = _DAY_FIRST.fullmatch(text)
    try:
        if day_first:
            return datetime.date(int(day_first["year"]), int(day_first["month"]), int(day_first["day"]))
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise ValueError(say("takes a day as in 2026-03-31, not {given}", given=quoted(text))) from None


def _explain(model: type[BaseModel], document: Mapping[Any, object], error: ValidationError) -> tuple[object, str]:
    """The key of the first fault, and its cause. An unknown key goes first, as it may be a missing one misspelt."""
    fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    cause = fault["msg"].removeprefix("Value error, ").removeprefix("Input ")
    if not fault["loc"]:
        return _at_start(document, say("this entry")), cause
    name, *inner_names = fault["loc"]
    if fault["type"] == "missing":
        return _at_start(document, say("this entry")), say("needs a {name}", name=name)
    known = list(model.model_fields)
    party = document.get(name)
    if inner_names and name in _PARTIES and isinstance(party, Mapping):
        document, name, known = party, inner_names[0], list(Party.model_fields)
    # The document's own key knows its line.
    key = next(key for key in document if str(key) == name)
    if fault["type"] == "extra_forbidden":
        hint = did_you_mean(str(key), known)
        if hint:
            return key, say("is not a setting") + hint
        return key, say("is not a setting; use {settings}", settings=", ".join(known))
    if fault["type"] == "string_type" and isinstance(key, Located):
        return key, say("takes text; put quotes around a line that holds a colon")
    return key, cause


def _at_start(document: Mapping[Any, object], words: str) -> str:
    """The words, marked with the line of the document's first key if it comes from a file."""
    first_key = next(iter(document), None)
    if isinstance(first_key, Located):
        return Located.at(words, first_key.place)
    return words

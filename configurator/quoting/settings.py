"""Who quotes to whom, and on what terms."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

from babel import Locale, UnknownLocaleError
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, field_validator

from configurator.errors import InputError, RuleError, did_you_mean, quoted
from configurator.quoting.sources import as_file
from configurator.reading.sheets.percent import read_percent
from configurator.rulebook.files.yaml_file import Located, read_yaml

_DAY_FIRST = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})")
_NOT_GIVEN = (None, "null", "~")
_PARTIES = ("seller", "customer")
_LONGEST_NAME = 60


def _joined_lines(value: object) -> object:
    """Text may be written as a list of its lines."""
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        value = "\n".join(value)
    if isinstance(value, str):
        return str(value).strip()
    return value


Text = Annotated[str, BeforeValidator(_joined_lines), Field(max_length=500)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=6)]


class Party(BaseModel):
    """The seller or the customer."""

    model_config = ConfigDict(extra="forbid")

    name: Text = ""
    address: Text = ""
    contact: Text = ""


class Settings(BaseModel):
    """What a quote says beside its lines."""

    model_config = ConfigDict(extra="forbid")

    seller: Party | None = None
    customer: Party | None = None
    number: Annotated[Text, Field(max_length=_LONGEST_NAME)] | None = None
    date: datetime.date | None = Field(default=None, ge=datetime.date(2000, 1, 1), le=datetime.date(2999, 1, 1))
    valid_days: int = Field(default=30, ge=0, le=3650)
    reference: Text = ""
    """The customer's name for the request."""
    discount: Percent = Decimal(0)
    """On the whole order."""
    tax: Percent | None = None
    tax_name: Annotated[Text, Field(max_length=_LONGEST_NAME)] = "VAT"
    terms: Annotated[str, BeforeValidator(_joined_lines), Field(max_length=20_000)] = ""
    locale: str = Field(default="en", max_length=20)
    """How amounts and dates are written."""

    @field_validator("locale")
    @classmethod
    def _is_known(cls, text: str) -> str:
        """The locale, as babel spells it."""
        try:
            return str(Locale.parse(text.replace("-", "_")))
        except (UnknownLocaleError, ValueError):
            raise ValueError(f"takes a name such as en, en_GB or de_DE, not {quoted(text)}") from None


def settings_from(given: object, number: str | None = None, encoding: str | None = None) -> Settings:
    """From a file, a dict or the model itself. `number` overrides the one in them. Raises InputError."""
    if given is None:
        settings = Settings()
    elif isinstance(given, Settings):
        settings = given
    elif isinstance(given, Mapping):
        settings = _validated(given)
    else:
        source = as_file(given, "settings", encoding)
        if source is None:
            raise InputError(f"settings takes a path, a dict or Settings, not {quoted(given)}", "settings")
        settings = read_settings(source.data, source.name, source.encoding)
    try:
        return Settings.model_validate(settings.model_dump() | {"number": number or settings.number})
    except ValidationError:
        raise InputError(f"number takes text of at most {_LONGEST_NAME} characters", "number") from None


def read_settings(source: Path | bytes, name: str = "", encoding: str | None = None) -> Settings:
    """From YAML or JSON. Raises InputError, with the line. Bytes need a `name`."""
    name = name or str(source)
    try:
        document = read_yaml(source, name, encoding=encoding)
    except RuleError as error:
        raise InputError(str(error), "settings") from None
    if not isinstance(document, Mapping):
        raise InputError(f"{name}, line 1: a settings file lists names with their values, as in tax: 19", "settings")
    return _validated(document)


def _validated(document: Mapping[Any, object]) -> Settings:
    """The settings that these names and values give."""
    try:
        return Settings.model_validate(_typed(document))
    except ValidationError as error:
        raise _explained(document, error) from None


def _typed(document: Mapping[Any, object]) -> dict[str, object]:
    """The values as people write them, in the types of the model."""
    values = {}
    for key, value in document.items():
        if value in _NOT_GIVEN:
            continue
        if key in _PARTIES and isinstance(value, Mapping):
            values[str(key)] = _typed_party(value)
            continue
        try:
            values[str(key)] = _typed_value(key, value)
        except ValueError as error:
            raise _refusal(key, str(error)) from None
    return values


def _typed_party(party: Mapping[Any, object]) -> object:
    """A party's entries that have a value."""
    return {str(key): value for key, value in party.items() if value not in _NOT_GIVEN}


def _typed_value(key: str, value: object) -> object:
    """Raises ValueError, whose text follows the name of the setting."""
    if key in _PARTIES and isinstance(value, str):
        return {"name": value}
    if key in ("discount", "tax"):
        return read_percent(str(value))
    if key == "date":
        return _read_date(value)
    return value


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
        raise ValueError(f"takes a day as in 2026-03-31, not {quoted(text)}") from None


def _explained(document: Mapping[Any, object], error: ValidationError) -> InputError:
    """The first fault that the model found, at the key that has it."""
    fault = error.errors()[0]
    name, *inner_names = fault["loc"]
    known = Settings.model_fields
    party = document.get(name)
    if inner_names and isinstance(party, Mapping):
        document, name, known = party, inner_names[0], Party.model_fields
    # The document's own key knows its line.
    key = next(key for key in document if str(key) == name)
    if fault["type"] == "extra_forbidden":
        hint = did_you_mean(str(key), known) or f"; use {', '.join(known)}"
        return _refusal(key, f"is not a setting{hint}")
    if fault["type"] == "string_type" and isinstance(key, Located):
        return _refusal(key, "takes text; put quotes around a line that holds a colon")
    return _refusal(key, fault["msg"].removeprefix("Value error, ").removeprefix("Input "))


def _refusal(key: object, cause: str) -> InputError:
    """The error for one setting, with its line if it comes from a file."""
    message = f"{str(key)[:_LONGEST_NAME]} {cause}"
    if isinstance(key, Located):
        return InputError(str(key.place.error(message)), "settings")
    return InputError(f"settings: {message}", "settings")

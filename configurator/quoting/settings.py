"""Who quotes to whom, and on what terms."""

import datetime
import re
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

from babel import Locale, UnknownLocaleError
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, field_validator

from configurator.errors import InputError, RuleError, did_you_mean, quoted
from configurator.reading.sheets.percent import read_percent
from configurator.rulebook.files.yaml_file import Mapping, read_yaml

_DAY_FIRST = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})")


def _lines(value: object) -> object:
    """Text may be written as a list of its lines."""
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        value = "\n".join(value)
    return str(value).strip() if isinstance(value, str) else value


Text = Annotated[str, BeforeValidator(_lines), Field(max_length=500)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=6)]


class Party(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: Text = ""
    address: Text = ""
    contact: Text = ""


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid")

    seller: Party | None = None
    customer: Party | None = None
    number: Annotated[Text, Field(max_length=60)] | None = None
    date: datetime.date | None = Field(default=None, ge=datetime.date(2000, 1, 1), le=datetime.date(2999, 1, 1))
    valid_days: int = Field(default=30, ge=0, le=3650)
    reference: Text = ""
    """The customer's name for the request."""
    discount: Percent = Decimal(0)
    """On the whole order."""
    tax: Percent | None = None
    tax_name: Annotated[Text, Field(max_length=60)] = "VAT"
    terms: Annotated[str, BeforeValidator(_lines), Field(max_length=20_000)] = ""
    locale: str = Field(default="en", max_length=20)
    """How amounts and dates are written."""

    @field_validator("locale")
    @classmethod
    def _is_known(cls, text: str) -> str:
        try:
            return str(Locale.parse(text.replace("-", "_")))
        except (UnknownLocaleError, ValueError):
            raise ValueError(f"takes a name such as en, en_GB or de_DE, not {quoted(text)}") from None


def read_settings(source: Path | bytes, name: str = "") -> Settings:
    """From YAML or JSON. Raises InputError, with the line. Bytes need a `name`."""
    name = name or str(source)
    try:
        document = read_yaml(source, name)
        if not isinstance(document, Mapping):
            raise RuleError(name, 1, "a settings file lists names with their values, as in tax: 19")
        try:
            return Settings.model_validate(_typed(document))
        except ValidationError as error:
            raise _located(document, error) from None
    except RuleError as error:
        raise InputError(str(error), "settings") from None


def _typed(document: Mapping) -> dict[str, Any]:
    values = {}
    for key, value in document.items():
        try:
            if value in (None, "null", "~"):
                continue
            if isinstance(value, Mapping):
                value = _typed(value)
            elif key in ("seller", "customer") and isinstance(value, str):
                value = {"name": value}
            elif key in ("discount", "tax"):
                value = read_percent(str(value))
            elif key == "date":
                value = _date(str(value))
        except ValueError as error:
            raise key.place.error(f"{key} {error}") from None
        values[str(key)] = value
    return values


def _date(text: str) -> datetime.date:
    try:
        if match := _DAY_FIRST.fullmatch(text):
            return datetime.date(int(match[3]), int(match[2]), int(match[1]))
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"takes a day as in 2026-03-31, not {quoted(text)}") from None


def _located(document: Mapping, error: ValidationError) -> RuleError:
    fault, within, known = error.errors()[0], document, Settings.model_fields
    path = fault["loc"]
    if len(path) > 1 and isinstance(inner := dict[Any, Any](document)[path[0]], Mapping):
        within, known, path = inner, Party.model_fields, path[1:]
    key = next(key for key in within if key == path[0])
    if fault["type"] == "extra_forbidden":
        return key.place.error(f"{key[:60]} is not a setting{did_you_mean(key, known) or '; use ' + ', '.join(known)}")
    if fault["type"] == "string_type":
        return key.place.error(f"{key} takes text; put quotes around a line that holds a colon")
    return key.place.error(f"{key} {fault['msg'].removeprefix('Value error, ').removeprefix('Input ')}")

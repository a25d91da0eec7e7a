"""Who quotes to whom, and on what terms."""

import datetime
from collections.abc import Callable, Mapping
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Annotated, Any

from babel import Locale, UnknownLocaleError
from babel.numbers import is_currency
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, field_validator

from configurator import limits
from configurator.errors import InputError, RuleError, quoted
from configurator.language import ENGLISH, LANGUAGES, Language, say, to_say
from configurator.quoting.discounts import Discount
from configurator.quoting.logo import Logo, is_data_url
from configurator.quoting.sources import as_file, file_source
from configurator.quoting.terms import LONGEST_NAME, Amount, FreeLine, LeadTime, LineSetting, Name, Text, joined_lines
from configurator.quoting.terms import Party as Party
from configurator.quoting.written import read_written, refusal
from configurator.rulebook.files.yaml_file import read_yaml

DEFAULT_TAX_NAME = to_say("VAT")
FREE_LINES = 200
FOOTER_LINES = 6
_MOST_NOTES = 50

Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=6)]


def _is_not_given(value: object) -> bool:
    return value is None


class Settings(BaseModel):
    """What a quote says beside the answers to its request."""

    model_config = ConfigDict(extra="forbid")

    seller: Party | None = None
    customer: Party | None = None
    number: Name | None = None
    date: datetime.date | None = Field(default=None, ge=datetime.date(2000, 1, 1), le=datetime.date(2999, 1, 1))
    valid_days: int = Field(default=30, ge=0, le=3650)
    reference: Text = ""
    """The customer's name for the request."""
    discount: Discount = Decimal(0)
    """On the whole order, without freight and packing."""
    tax: Percent | None = None
    tax_name: Name = DEFAULT_TAX_NAME
    terms: Annotated[str, BeforeValidator(joined_lines), Field(max_length=20_000)] = ""
    language: Language | None = Field(default=None, exclude_if=_is_not_given)
    """That of the quote's words. With none, they are English."""
    locale: str = Field(default="en", max_length=20)
    """How amounts and dates are written. Where it is not given, it follows the language."""
    currency: str | None = None
    """That of the amounts that are given by hand. With none, they are in that of the price list."""
    freight: Amount | None = None
    packing: Amount | None = None
    round_to: Annotated[Amount, Field(gt=0)] | None = None
    """The step to which the total is rounded, such as 0.05."""
    lead_time: LeadTime = ""
    """Of the lines that have none of their own."""
    logo: Logo | None = None
    footer: Text = ""
    notes: list[str] = Field(default=[], max_length=_MOST_NOTES)
    """They join the open points, as notes on all lines."""
    lines: list[LineSetting] = Field(default=[], max_length=limits.QUOTE_LINES)
    """Terms for single lines. A quote keeps them with its lines, and not here."""
    free_lines: list[FreeLine] = Field(default=[], max_length=FREE_LINES)

    def in_language(self, language: Language) -> "Settings":
        """The settings of a quote in this language. A locale that says no more than the language follows it."""
        own = self.language or ENGLISH
        update: dict[str, object] = {}
        if language != own:
            update["language"] = language
        if "locale" not in self.model_fields_set or self.locale == own:
            update["locale"] = language
        return self.model_copy(update=update)

    @field_validator("language", mode="before")
    @classmethod
    def _is_known_language(cls, given: object) -> object:
        """The code, in small letters."""
        if given is None:
            return None
        code = str(given).strip().lower()
        if code not in LANGUAGES:
            raise ValueError(
                say("takes en, de or fr, not {given}; a region, as in de_CH, goes under locale", given=quoted(given))
            )
        return code

    @field_validator("locale")
    @classmethod
    def _is_known_locale(cls, text: str) -> str:
        """The locale, as babel spells it."""
        try:
            return str(Locale.parse(text.replace("-", "_")))
        except (UnknownLocaleError, ValueError):
            raise ValueError(say("takes a name such as en, en_GB or de_DE, not {given}", given=quoted(text))) from None

    @field_validator("currency")
    @classmethod
    def _is_known_currency(cls, text: str | None) -> str | None:
        """The code, in capitals."""
        if text is None:
            return None
        code = text.strip().upper()
        if not is_currency(code):
            raise ValueError(say("takes a code such as EUR or CHF, not {given}", given=quoted(text)))
        return code

    @field_validator("footer")
    @classmethod
    def _fits_the_page(cls, text: str) -> str:
        """Refuses a footer that would run off the foot of the page."""
        if len(text.splitlines()) > FOOTER_LINES:
            raise ValueError(say("takes at most {most} lines", most=FOOTER_LINES))
        return text


def settings_from(
    given: object,
    number: str | None = None,
    encoding: str | None = None,
    on_note: Callable[[str], None] | None = None,
) -> Settings:
    """From a file, a dict or the model itself. `number` overrides the one in them. Raises InputError.

    Only a file that is given by its path can name the file of a logo.
    """
    if given is None:
        settings = Settings()
    elif isinstance(given, Settings):
        settings = given
    elif isinstance(given, Mapping):
        settings = read_written(Settings, given, "settings")
    else:
        settings = _from_file(given, encoding, on_note)
    values = settings.model_dump() | {"number": number or settings.number}
    if "locale" not in settings.model_fields_set:
        del values["locale"]
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        fault = error.errors()[0]
    if fault["loc"][0] == "number":
        raise InputError(say("number takes text of at most {most} characters", most=LONGEST_NAME), "number")
    raise refusal(fault["loc"][0], fault["msg"].removeprefix("Value error, "))


def read_settings(source: Path | bytes, name: str = "", encoding: str | None = None) -> Settings:
    """From YAML or JSON. Raises InputError, with the line. Bytes need a `name`."""
    if isinstance(source, Path):
        return _from_file(source, encoding, None)
    return _from_file((name, source), encoding, None)


def _from_file(given: object, encoding: str | None, on_note: Callable[[str], None] | None) -> Settings:
    """The settings in a file. The listener is told if its encoding is a guess."""
    source = as_file(given, "settings", encoding)
    if source is None:
        raise InputError(say("settings takes a path, a dict or Settings, not {given}", given=quoted(given)), "settings")
    try:
        document = read_yaml(source.data, source.name, encoding=source.encoding)
    except RuleError as error:
        raise InputError(str(error), "settings") from None
    if not isinstance(document, dict):
        name = source.name
        raise InputError(
            say("{name}, line 1: a settings file lists names with their values, as in tax: 19", name=name), "settings"
        )
    guess = getattr(document, "encoding_guess", None)
    if guess and on_note:
        on_note(f"{source.name}: {guess}")
    if isinstance(given, str | PathLike):
        _load_logo(document, Path(given).parent)
    return read_written(Settings, document, "settings")


def _load_logo(document: dict[Any, object], folder: Path) -> None:
    """Puts the picture in the place of its path, which starts from the folder of the settings file."""
    for key, value in document.items():
        is_path = isinstance(value, str) and value not in ("null", "~") and not is_data_url(value)
        if key == "logo" and is_path:
            try:
                document[key] = file_source(folder / str(value), "settings").data
            except InputError as error:
                raise refusal(key, str(error)) from None

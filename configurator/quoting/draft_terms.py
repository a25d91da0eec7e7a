"""Settings and commercial terms as the texts of the page's fields, and back. An error names the field at fault."""

from typing import Any, TypeVar

from pydantic import BaseModel

from configurator.errors import InputError
from configurator.language import say, to_say
from configurator.quoting.settings import Settings
from configurator.quoting.terms import FreeLine, LineSetting, LineTerms, Party, Terms
from configurator.quoting.written import as_written, read_written

Model = TypeVar("Model", bound=BaseModel)
Texts = dict[str, str]
"""What is typed into some fields, by their names."""

_PARTIES = ("seller", "customer")
_NO_DETAILS = ("lines", "free_lines")
_COMPONENTS = "components"
_OF_A_FREE_LINE = FreeLine.model_fields.keys() - Terms.model_fields.keys()
_FIELD_NAMES = {
    "address": to_say("address"),
    "article": to_say("article"),
    "contact": to_say("contact"),
    "currency": to_say("currency"),
    "date": to_say("date"),
    "description": to_say("description"),
    "discount": to_say("discount"),
    "footer": to_say("footer"),
    "freight": to_say("freight"),
    "lead_time": to_say("lead time"),
    "locale": to_say("locale"),
    "manual_price": to_say("manual price"),
    "notes": to_say("notes"),
    "number": to_say("quote number"),
    "packing": to_say("packing"),
    "price": to_say("price"),
    "quantity": to_say("quantity"),
    "reference": to_say("reference"),
    "round_to": to_say("round to"),
    "tax": to_say("tax"),
    "tax_name": to_say("tax name"),
    "terms": to_say("terms"),
    "unit": to_say("unit"),
    "valid_days": to_say("valid days"),
}
"""How an error names a field."""


def details_of(settings: Settings) -> Texts:
    """A text for every field of the quote's head. That of a setting at its default is empty."""
    written = as_written(settings)
    details: Texts = {}
    for name in Settings.model_fields:
        if name in _PARTIES:
            party = getattr(settings, name) or Party()
            details |= {f"{name}.{part}": text for part, text in party}
        elif name == "notes":
            details[name] = "\n".join(settings.notes)
        elif name not in _NO_DETAILS:
            details[name] = str(written.get(name, ""))
    return details


def read_details(details: Texts) -> Settings:
    """The settings that the fields of the quote's head give. Raises InputError."""
    values: dict[str, Any] = {}
    for field, text in _filled(details).items():
        name, _, part = field.partition(".")
        if name in _PARTIES:
            _read_field(Settings, {name: {part: text}}, field)
            values.setdefault(name, {})[part] = text
            continue
        values[name] = text
        if name == "notes":
            values[name] = [note for note in text.splitlines() if note.strip()]
        _read_field(Settings, {name: values[name]}, field)
    return read_written(Settings, values, "settings")


def terms_as_texts(terms: Terms, keys: list[str]) -> Texts:
    """The terms of one line. `keys` are those of all lines, as an alternative names its line by its key."""
    written = as_written(terms)
    texts = {name: str(value) for name, value in written.items() if name != _COMPONENTS}
    for component, own in written.get(_COMPONENTS, {}).items():
        texts |= {field_of_component(component, name): str(value) for name, value in own.items()}
    if terms.optional:
        texts["optional"] = "yes"
    if terms.alternative_to is not None and terms.alternative_to <= len(keys):
        texts["alternative_to"] = keys[terms.alternative_to - 1]
    return texts


def field_of_component(component: str, term: str) -> str:
    """The field for one term of a whole's component, as in `components.drum_coupling.manual_price`."""
    return f"{_COMPONENTS}.{component}.{term}"


def free_lines_of(
    settings: Settings, prefix: str, other_keys: list[str] | None = None
) -> tuple[list[Texts], dict[str, Texts]]:
    """The free lines of the settings, and their terms by key. `other_keys` are those of the lines before them."""
    own_keys = [f"{prefix}-{index}" for index in range(len(settings.free_lines))]
    all_keys = []
    if other_keys is not None:
        all_keys = [*other_keys, *own_keys]
    lines, terms = [], {}
    for key, line in zip(own_keys, settings.free_lines, strict=True):
        texts = terms_as_texts(line, all_keys)
        lines.append({"key": key} | {name: text for name, text in texts.items() if name in _OF_A_FREE_LINE})
        terms[key] = {name: text for name, text in texts.items() if name not in _OF_A_FREE_LINE}
    return lines, terms


def read_terms(keys: list[str], free: list[Texts], terms: dict[str, Texts]) -> tuple[list[LineSetting], list[FreeLine]]:
    """The terms of the lines that have these keys, and the free lines with theirs. Raises InputError."""
    all_keys = [*keys, *(line.get("key", "") for line in free)]
    positions = {key: position for position, key in enumerate(all_keys, 1)}
    line_settings = []
    for position, key in enumerate(keys, 1):
        texts = _with_position(_filled(terms.get(key, {})), positions, key)
        if texts:
            own = _read_line(LineTerms, {}, texts, key, position)
            line_settings.append(LineSetting.model_construct(position=position, **dict(own)))
    free_lines = []
    for position, line in enumerate(free, len(keys) + 1):
        texts = _filled(line)
        key = texts.pop("key", "")
        if "description" not in texts:
            raise InputError(say("line {position} needs a description", position=position), f"{key}.description")
        texts |= _with_position(_filled(terms.get(key, {})), positions, key)
        free_lines.append(_read_line(FreeLine, {"description": "any"}, texts, key, position))
    return line_settings, free_lines


def _with_position(texts: Texts, positions: dict[str, int], key: str) -> Texts:
    """The terms, with the position of the line that they are an alternative to in place of its key."""
    other = texts.get("alternative_to")
    if other is None:
        return texts
    if other not in positions:
        cause = say(
            "line {position} is an alternative to a line that was removed; say what it counts as",
            position=positions[key],
        )
        raise InputError(cause, f"{key}.alternative_to")
    return texts | {"alternative_to": str(positions[other])}


def _read_line(model: type[Model], needed: Texts, texts: Texts, key: str, position: int) -> Model:
    """The fields of one line. Each is tried alone, beside what the model needs, so that an error can name it."""
    for name, text in texts.items():
        try:
            _read_field(model, _as_document(needed | {name: text}), f"{key}.{name}")
        except InputError as error:
            raise InputError(say("line {position}: {cause}", position=position, cause=error), error.input) from None
    return read_written(model, _as_document(texts), say("line {position}", position=position))


def _as_document(texts: Texts) -> dict[str, Any]:
    """The fields of a line, with those of its components gathered under their names."""
    document: dict[str, Any] = {name: text for name, text in texts.items() if not name.startswith(f"{_COMPONENTS}.")}
    components: dict[str, Texts] = {}
    for name, text in texts.items():
        if name not in document:
            component, _, term = name.removeprefix(f"{_COMPONENTS}.").rpartition(".")
            components.setdefault(component, {})[term] = text
    if components:
        document[_COMPONENTS] = components
    return document


def _read_field(model: type[BaseModel], document: dict[str, Any], field: str) -> None:
    """Raises an InputError for this field, which starts with its name in words."""
    try:
        read_written(model, document, "")
    except InputError as error:
        name, _, cause = str(error).removeprefix(": ").partition(" ")
        if name in _FIELD_NAMES:
            name = say(_FIELD_NAMES[name])
        raise InputError(f"{name.replace('_', ' ')} {cause}", field) from None


def _filled(texts: Texts) -> Texts:
    """Without the fields that are empty."""
    return {name: text.strip() for name, text in texts.items() if text.strip()}

"""The request bodies in the OpenAPI schema, made from the declared inputs."""

from typing import Any

from configurator import limits
from configurator.rulebook.book import RuleBook
from configurator.rulebook.inputs import ANY, Input
from configurator.rulebook.units import pretty
from configurator.web.problems import Error
from configurator.web.replies import MEDIA_TYPES

Schema = dict[str, Any]

DESIGNATION = {"type": "string", "maxLength": limits.DESIGNATION_CHARACTERS, "description": "As a customer wrote it."}
BINARY = {"type": "string", "format": "binary"}
REFUSALS: dict[int | str, Schema] = {
    401: {"model": Error, "description": "The API token is missing or wrong."},
    413: {"model": Error, "description": "The body is too large."},
    422: {"model": Error, "description": "An input cannot be used."},
    "default": {"model": Error, "description": "Any other refusal or failure."},
}


def body_of(name: str, media_type: str = MEDIA_TYPES["json"]) -> Schema:
    """For a route whose body is the component `name`."""
    content = {media_type: {"schema": {"$ref": f"#/components/schemas/{name}"}}}
    return {"requestBody": {"required": True, "content": content}}


def files(*formats: str) -> dict[int | str, Schema]:
    return {200: {"content": {MEDIA_TYPES[format]: {"schema": BINARY} for format in formats}}}


def format_schema(formats: tuple[str, ...]) -> Schema:
    return {"type": "string", "enum": list(formats), "default": formats[0]}


def flat_object(properties: dict[str, Schema], *required: str) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def input_schemas(book: RuleBook, pins_only: bool = False) -> dict[str, Schema]:
    schemas = {}
    for name, first in book.inputs.items():
        # Lines may declare one name differently. `family` spans them all.
        specs = [first] if name == "family" else [ln.inputs[name] for ln in book.lines.values() if name in ln.inputs]
        if not pins_only or any(spec.pin for spec in specs):
            forms = [form for spec in specs for form in _forms(spec)]
            forms = [form for index, form in enumerate(forms) if form not in forms[:index]]
            if len(forms) > 1 and all(form["type"] == "string" and "enum" in form for form in forms):
                forms = [{"type": "string", "enum": list(dict.fromkeys(v for form in forms for v in form["enum"]))}]
            shape = forms[0] if len(forms) == 1 else {"anyOf": forms}
            unit = {"x-unit": pretty(first.unit)} if first.unit and name not in book.homonyms else {}
            by_line = (
                f"For {ln.name}: {_description(ln.inputs[name])}" for ln in book.lines.values() if name in ln.inputs
            )
            description = " ".join(by_line) if name in book.homonyms else _description(first)
            schemas[name] = {**shape, "description": description, **unit}
    return schemas


def _forms(spec: Input) -> list[Schema]:
    text = {"type": "string", "maxLength": limits.INPUT_CHARACTERS}
    values = [spec.scalar(value) for value in spec.values]
    if spec.kind == "flag":
        return [{"type": "boolean"}]
    if spec.kind == "text":
        values += [ANY] if spec.is_choice and ANY not in values else []
        return [{"type": "string", "enum": values} if values else text]
    bounds = {"exclusiveMinimum": spec.above, "minimum": spec.minimum, "maximum": spec.maximum, "enum": values or None}
    number = {"type": "integer" if spec.whole else "number"} | {k: v for k, v in bounds.items() if v is not None}
    return [number, text] if spec.unit else [number]


def _description(spec: Input) -> str:
    """A default is told here and not declared: a generated client would send it, and a given input is not assumed."""
    words = [spec.help or f"{spec.label}."]
    if spec.unit:
        words.append(f"A number is in {pretty(spec.unit)}; text may carry its own unit.")
    if spec.default is not None:
        words.append(f"If left out, {spec.show(spec.default)} is assumed.")
    return " ".join(words)

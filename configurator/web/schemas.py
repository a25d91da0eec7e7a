"""The request bodies in the OpenAPI schema, made from the declared inputs."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel

from configurator import limits
from configurator.context import Context
from configurator.rulebook.book import RuleBook
from configurator.rulebook.inputs import ANY, Input
from configurator.rulebook.units import pretty
from configurator.web.problems import Error
from configurator.web.replies import MEDIA_TYPES
from configurator.web.uploads import MULTIPART

Schema = dict[str, Any]

BINARY = {"type": "string", "format": "binary"}
REFUSALS: dict[int | str, Schema] = {
    401: {"model": Error, "description": "The API token is missing or wrong."},
    413: {"model": Error, "description": "The body is too large."},
    422: {"model": Error, "description": "An input cannot be used."},
    "default": {"model": Error, "description": "Any other refusal or failure."},
}


def component(name: str) -> Schema:
    """A reference to a named schema."""
    return {"$ref": f"#/components/schemas/{name}"}


def body_of(name: str, form: str | None = None) -> Schema:
    """For a route whose body is the component `name` as JSON, or else the component `form` as a form."""
    content = {}
    if form is not None:
        content[MULTIPART] = {"schema": component(form)}
    content[MEDIA_TYPES["json"]] = {"schema": component(name)}
    # For a required body with two media types, openapi-python-client 0.29 writes a module that cannot be imported.
    return {"requestBody": {"required": form is None, "content": content}}


def files(formats: Iterable[str], json_model: type[BaseModel] | None = None) -> dict[int | str, Schema]:
    """For a route that replies with a file in one of these formats. `json_model` is what its JSON holds.

    A generated client reads every reply as the first media type that it knows, so plain bytes come first.
    """
    content = {"application/octet-stream": {"schema": BINARY}}
    for format in formats:
        content[MEDIA_TYPES[format]] = {"schema": BINARY}
    if json_model is not None or MEDIA_TYPES["json"] in content:
        content[MEDIA_TYPES["json"]] = {"schema": {}}
    reply: Schema = {"description": "The file, with the media type of its format.", "content": content}
    if json_model is not None:
        reply["model"] = json_model
    return {200: reply}


def designation_schema(context: Context) -> Schema:
    """A designation, which may be as long as these rules can read."""
    return {"type": "string", "maxLength": context.lexicon.longest_text, "description": "As a customer wrote it."}


def format_schema(formats: tuple[str, ...]) -> Schema:
    """The member `format`, whose default is the first."""
    return {"type": "string", "enum": list(formats), "default": formats[0]}


def flat_object(properties: dict[str, Schema], *required: str) -> Schema:
    """An object with these members and no others."""
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def input_schemas(book: RuleBook, pins_only: bool = False) -> dict[str, Schema]:
    """The schema of each input, by name."""
    schemas = {}
    for name, first in book.inputs.items():
        # Product lines may declare one name differently. `family` spans them all.
        by_line = {line.name: line.inputs[name] for line in book.lines.values() if name in line.inputs}
        specs = list(by_line.values())
        if name == "family":
            specs = [first]
        if pins_only and not any(spec.pin for spec in specs):
            continue
        schema = _any_form(specs)
        if name in book.homonyms:
            schema["description"] = " ".join(f"For {line}: {_description(spec)}" for line, spec in by_line.items())
        else:
            schema["description"] = _description(first)
            if first.unit:
                schema["x-unit"] = pretty(first.unit)
        schemas[name] = schema
    return schemas


def _any_form(specs: list[Input]) -> Schema:
    """A schema that takes what any of these inputs takes. Lists of texts become one list."""
    forms: list[Schema] = []
    for spec in specs:
        for form in _forms(spec):
            if form not in forms:
                forms.append(form)
    if len(forms) == 1:
        return forms[0]
    if not all(form["type"] == "string" and "enum" in form for form in forms):
        return {"anyOf": forms}
    texts = []
    for form in forms:
        texts += form["enum"]
    return {"type": "string", "enum": list(dict.fromkeys(texts))}


def _forms(spec: Input) -> list[Schema]:
    """Each form in which an input may be given."""
    any_text = {"type": "string", "maxLength": limits.INPUT_CHARACTERS}
    values = [spec.scalar(value) for value in spec.values]
    if spec.kind == "flag":
        return [{"type": "boolean"}]
    if spec.kind == "text":
        if spec.is_optional and "none" not in values:
            values.append("none")
        if spec.is_choice and ANY not in values:
            values.append(ANY)
        if values:
            return [{"type": "string", "enum": values}]
        return [any_text]
    number: Schema = {"type": "number"}
    if spec.whole:
        number["type"] = "integer"
    bounds = {"exclusiveMinimum": spec.above, "minimum": spec.minimum, "maximum": spec.maximum, "enum": values or None}
    for keyword, bound in bounds.items():
        if bound is not None:
            number[keyword] = bound
    if spec.unit or spec.is_optional:
        return [number, any_text]
    return [number]


def _description(spec: Input) -> str:
    """A default is told here and not declared: a generated client would send it, and a given input is not assumed."""
    words = [spec.help or f"{spec.label}."]
    if spec.unit:
        words.append(f"A number is in {pretty(spec.unit)}; text may carry its own unit.")
    if spec.default is not None:
        words.append(f"If left out, {spec.show(spec.default)} is assumed.")
    return " ".join(words)

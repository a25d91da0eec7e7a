"""What a client sends to have rows answered: a form with a request file, or the rows themselves as JSON."""

import re
from typing import Any, NamedTuple

from fastapi import Request

from configurator import limits
from configurator.api.serving_settings import GivenSettings
from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.quoting.enquiry import RequestOptions
from configurator.quoting.sources import TableArgument
from configurator.textfile.numbers import DECIMAL_MARKS
from configurator.web.bodies import known_members, parse_object, read_body
from configurator.web.schemas import BINARY, Schema, component, designation_schema, flat_object
from configurator.web.uploads import Form, is_form, read_form

Sent = Form | bytes
"""A body as it arrived. JSON may be megabytes, so it is parsed in the worker that answers it."""

_WHOLE_NUMBER = re.compile(r"[0-9]{1,18}")
_TEXT_OPTIONS = ("decimal", "minimize")
_FORM_FIELDS = ("file", "prices", "map", "sheet", "encoding", *_TEXT_OPTIONS)
_JSON_MEMBERS = ("lines", "rows", "prices", "map", *_TEXT_OPTIONS)


class SentEnquiry(NamedTuple):
    """A body, as the arguments of the library."""

    name: str | None
    """What to name the reply by. A form without its file has none."""
    request: TableArgument | None
    options: RequestOptions
    settings: GivenSettings
    others: dict[str, Any]
    """The route's own members that were given."""

    def rows(self) -> TableArgument:
        """The request, for a route that needs one. Raises InputError."""
        if self.request is not None:
            return self.request
        if self.name is None:
            raise InputError(say("file is missing"), "file")
        raise InputError(say("lines is missing; a request file is sent as multipart/form-data"), "lines")

    def whole_number(self, name: str) -> int | None:
        """One of the route's own members, which a form gives as text. Raises InputError."""
        value = self.others.get(name)
        if value is None:
            return None
        if not _WHOLE_NUMBER.fullmatch(str(value)):
            raise InputError(say("{name} takes a whole number, not {given}", name=name, given=quoted(value)), name)
        return int(value)


async def receive(request: Request, own: tuple[str, ...]) -> Sent:
    """The body. `own` names the members that the route takes beside those of every enquiry."""
    if is_form(request):
        return await read_form(request, [*_FORM_FIELDS, *own])
    return await read_body(request, limits.UPLOAD_BYTES)


def unpack(sent: Sent, own: tuple[str, ...]) -> SentEnquiry:
    """What a body asks for. Raises InputError."""
    if isinstance(sent, Form):
        return _from_form(sent, own)
    return _from_json(known_members(parse_object(sent), [*_JSON_MEMBERS, *own]), own)


def _from_form(form: Form, own: tuple[str, ...]) -> SentEnquiry:
    """The files of a form are read by the library."""
    file = form.file("file")
    file_name = None
    if file is not None:
        file_name = file.name
    options = RequestOptions(
        prices=form.file("prices"),
        minimize=form.text("minimize"),
        map=form.texts("map"),
        decimal=form.text("decimal"),
        sheet=form.text("sheet"),
        encoding=form.text("encoding"),
    )
    others = {}
    for name in own:
        if name != "settings" and form.text(name) is not None:
            others[name] = form.text(name)
    return SentEnquiry(file_name, file, options, form.file("settings"), others)


def _from_json(body: dict[str, Any], own: tuple[str, ...]) -> SentEnquiry:
    """The library takes text as the path of a file, so the rows, the prices and the settings must not be text."""
    if "lines" in body and "rows" in body:
        raise InputError(say("lines and rows are two names for one list; give only one of them"), "rows")
    lines = _rows(body, "lines") or _rows(body, "rows")
    for name in _TEXT_OPTIONS:
        if not isinstance(body.get(name, ""), str):
            raise InputError(say("{name} takes text, not {given}", name=name, given=quoted(body[name])), name)
    settings = body.get("settings")
    if settings is not None and not isinstance(settings, dict):
        example = '{"tax": 19}'
        message = say("settings takes an object, as in {example}, not {given}", example=example, given=quoted(settings))
        raise InputError(message, "settings")
    options = RequestOptions(
        prices=_rows(body, "prices"), minimize=body.get("minimize"), map=body.get("map"), decimal=body.get("decimal")
    )
    others = {name: body[name] for name in own if name in body and name != "settings"}
    return SentEnquiry("request", lines, options, settings, others)


def _rows(body: dict[str, Any], name: str) -> list[dict[str, Any]] | None:
    """A member that is a list of objects, if it is given."""
    rows = body.get(name)
    if rows is None:
        return None
    if not isinstance(rows, list) or not rows:
        message = say("{name} takes a list of at least one object, not {given}", name=name, given=quoted(rows))
        raise InputError(message, name)
    for number, row in enumerate(rows, 1):
        if not isinstance(row, dict):
            message = say(
                "{name}, row {number}: a row is an object, not {given}", name=name, number=number, given=quoted(row)
            )
            raise InputError(message, name)
    return rows


def form_schema(context: Context, own: dict[str, Schema]) -> Schema:
    """The form of a route, with its own fields."""
    fields: dict[str, Schema] = {
        "file": BINARY | {"description": "The request: a workbook, CSV, JSON Lines, a mail or a document."},
        "prices": BINARY | {"description": "A price list, in place of the server's."},
        "sheet": {"type": "string", "description": "The name of the sheet to read."},
        "encoding": {"type": "string", "description": "That of the text files that are not UTF-8, as in cp1250."},
    }
    return flat_object(fields | _option_schemas(context) | own, "file")


def json_schema(context: Context, own: dict[str, Schema]) -> Schema:
    """The JSON body of a route, with its own members."""
    rows = {"type": "array", "items": component("RequestRow"), "minItems": 1}
    members: dict[str, Schema] = {
        "lines": rows | {"description": "What is asked for."},
        "rows": rows | {"description": "Another name for `lines`. Give one of the two."},
        "prices": {
            "type": "array",
            "items": {"type": "object"},
            "description": "The rows of a price list, in place of the server's.",
        },
    }
    return flat_object(members | _option_schemas(context) | own)


def row_schema(context: Context) -> Schema:
    """One row of a request. Its members are the headers of a request file, so any other is taken too."""
    figure = {"anyOf": [{"type": "number"}, {"type": "string"}]}
    members: dict[str, Schema] = {
        "designation": designation_schema(context),
        "quantity": {"type": "integer", "minimum": 1, "maximum": limits.QUANTITY},
        "reference": {"type": "string", "description": "The customer's name for the line."},
        "part": {"type": "string", "description": "The number of a spare part of the designation."},
        "discount": figure | {"description": "In percent. A quote also takes a chain, such as `10 + 5`."},
        "manual_price": figure | {"description": "In a quote: for one piece, in place of the list's."},
        "optional": {"type": "boolean", "description": "In a quote: the line stays out of the total."},
        "alternative_to": {"type": "integer", "description": "In a quote: the position of the line it could replace."},
        "lead_time": {"type": "string", "description": "In a quote: as in `6 weeks`."},
    }
    description = "A designation, a duty, or both. Every input, and every column of a request file, can be a member."
    return {"type": "object", "description": description, "properties": members, "additionalProperties": True}


def _option_schemas(context: Context) -> dict[str, Schema]:
    """What a form and JSON share."""
    goals = context.book.inputs["minimize"].values
    return {
        "map": {"type": "array", "items": {"type": "string"}, "description": "What a column holds, as HEADER=FIELD."},
        "decimal": {"type": "string", "enum": list(DECIMAL_MARKS), "description": "Where the rows do not settle it."},
        "minimize": {"type": "string", "enum": goals, "description": "The goal of the rows that select and name none."},
    }

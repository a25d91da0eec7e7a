"""Request bodies, read within their limits."""

import json
from collections.abc import AsyncGenerator, Collection
from typing import Any, TypeVar

import anyio
from fastapi import Request
from pydantic import BaseModel, ValidationError

from configurator import limits
from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.web.problems import MalformedError, RefusedError

Model = TypeVar("Model", bound=BaseModel)
_LONGEST_PLACE = 100


async def stream_body(request: Request, most_bytes: int) -> AsyncGenerator[bytes, None]:
    """The body in pieces. It counts what arrives, as a chunked body declares no length."""
    limit = say("this route takes a body of at most {most:,} KiB", most=most_bytes // 1024)
    too_large = RefusedError("body_too_large", limit)
    if int(request.headers.get("content-length", 0)) > most_bytes:
        raise too_large
    chunks = request.stream()
    arrived = 0
    while True:
        with anyio.move_on_after(limits.BODY_SECONDS) as patience:
            chunk = await anext(chunks, None)
        if patience.cancelled_caught:
            message = say("the body stopped arriving for {seconds:.0f} seconds", seconds=limits.BODY_SECONDS)
            raise RefusedError("body_timeout", message)
        if chunk is None:
            return
        arrived += len(chunk)
        if arrived > most_bytes:
            raise too_large
        request.state.body_bytes = arrived
        yield chunk


async def read_body(request: Request, most_bytes: int) -> bytes:
    """The whole body."""
    chunks = [chunk async for chunk in stream_body(request, most_bytes)]
    return b"".join(chunks)


async def read_object(request: Request) -> dict[str, Any]:
    """The body as one JSON object of inputs."""
    return parse_object(await read_body(request, limits.INPUTS_BYTES))


def parse_object(body: bytes) -> dict[str, Any]:
    """An empty body is an empty object. NaN gets through, for the input that it is given to refuse by name."""
    try:
        parsed = json.loads(body.decode("utf-8-sig").strip() or "{}", object_pairs_hook=_checked)
    except UnicodeDecodeError as error:
        raise MalformedError(say("the body is not UTF-8, at byte {place}", place=error.start)) from None
    except json.JSONDecodeError as error:
        message = say(
            "the body is not JSON: {cause}, at line {line}, column {column}",
            cause=error.msg,
            line=error.lineno,
            column=error.colno,
        )
        raise MalformedError(message) from None
    except RecursionError:
        raise MalformedError(say("the body is nested too deeply")) from None
    except InputError:
        raise
    except ValueError:
        raise MalformedError(say("the body holds a number with too many digits")) from None
    if not isinstance(parsed, dict):
        raise MalformedError(say("the body must be one JSON object, as in {example}", example='{"name": "value"}'))
    return parsed


def _checked(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """One JSON object, unless a name stands twice in it or a text is broken."""
    members: dict[str, Any] = {}
    for name, value in pairs:
        if name in members:
            raise InputError(say("{name} is given twice", name=quoted(name)), name)
        try:
            json.dumps([name, value], ensure_ascii=False).encode()
        except UnicodeEncodeError:
            message = say("{name} holds half a surrogate pair, which is not text", name=quoted(name))
            raise InputError(message, name) from None
        members[name] = value
    return members


def take(body: dict[str, Any], name: str) -> Any:
    """Removes a member that must be there."""
    value = body.pop(name, None)
    if value is None:
        raise InputError(say("{name} is missing", name=name), name)
    return value


def known_members(body: dict[str, Any], known: Collection[str]) -> dict[str, Any]:
    """The members that are not null. Raises InputError for one that the route would not use."""
    given = {}
    for name, value in body.items():
        if value is None:
            continue
        if name not in known:
            hint = did_you_mean(name, known) or "; " + say("it takes {names}", names=", ".join(known))
            raise InputError(say("{name} is not an input of this route", name=name[:_LONGEST_PLACE]) + hint, name)
        given[name] = value
    return given


def shaped(model: type[Model], body: dict[str, Any]) -> Model:
    """The body as a model. Raises InputError, which names the first faulty member."""
    try:
        return model.model_validate(body)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        if not place:
            raise InputError(say("the body: {cause}", cause=first["msg"])) from None
        raise InputError(f"{place[:_LONGEST_PLACE]}: {first['msg']}", place) from None

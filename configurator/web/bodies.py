"""Request bodies, read within their limits."""

import json
from collections.abc import AsyncGenerator
from typing import Any, TypeVar

import anyio
from fastapi import Request
from pydantic import BaseModel, ValidationError
from starlette.exceptions import HTTPException

from configurator import limits
from configurator.errors import InputError, quoted

Model = TypeVar("Model", bound=BaseModel)
_LONGEST_PLACE = 100


async def stream_body(request: Request, most_bytes: int) -> AsyncGenerator[bytes, None]:
    """The body in pieces. It counts what arrives, as a chunked body declares no length."""
    too_large = HTTPException(413, f"this route takes a body of at most {most_bytes // 1024:,} KiB")
    if int(request.headers.get("content-length", 0)) > most_bytes:
        raise too_large
    chunks = request.stream()
    arrived = 0
    while True:
        with anyio.move_on_after(limits.BODY_SECONDS) as patience:
            chunk = await anext(chunks, None)
        if patience.cancelled_caught:
            raise HTTPException(408, f"the body stopped arriving for {limits.BODY_SECONDS:.0f} seconds")
        if chunk is None:
            return
        arrived += len(chunk)
        if arrived > most_bytes:
            raise too_large
        yield chunk


async def read_body(request: Request, most_bytes: int) -> bytes:
    """The whole body."""
    return b"".join([chunk async for chunk in stream_body(request, most_bytes)])


async def read_object(request: Request) -> dict[str, Any]:
    """The body as one JSON object of inputs."""
    return parse_object(await read_body(request, limits.INPUTS_BYTES))


def parse_object(body: bytes) -> dict[str, Any]:
    """An empty body is an empty object. NaN gets through, for the input that it is given to refuse by name."""
    try:
        parsed = json.loads(body.decode("utf-8-sig").strip() or "{}", object_pairs_hook=_checked)
    except UnicodeDecodeError as error:
        raise InputError(f"the body is not UTF-8, at byte {error.start}") from None
    except json.JSONDecodeError as error:
        raise InputError(f"the body is not JSON: {error.msg}, at line {error.lineno}, column {error.colno}") from None
    except RecursionError:
        raise InputError("the body is nested too deeply") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("the body holds a number with too many digits") from None
    if not isinstance(parsed, dict):
        raise InputError('the body must be one JSON object, as in {"name": "value"}')
    return parsed


def _checked(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """One JSON object, unless a name stands twice in it or a text is broken."""
    members: dict[str, Any] = {}
    for name, value in pairs:
        if name in members:
            raise InputError(f"{quoted(name)} is given twice", name)
        try:
            json.dumps([name, value], ensure_ascii=False).encode()
        except UnicodeEncodeError:
            raise InputError(f"{quoted(name)} holds half a surrogate pair, which is not text", name) from None
        members[name] = value
    return members


def take(body: dict[str, Any], name: str) -> Any:
    """Removes a member that must be there."""
    value = body.pop(name, None)
    if value is None:
        raise InputError(f"{name} is missing", name)
    return value


def shaped(model: type[Model], body: dict[str, Any]) -> Model:
    """The body as a model. Raises InputError, which names the first faulty member."""
    try:
        return model.model_validate(body)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        raise InputError(f"{place[:_LONGEST_PLACE] or 'the body'}: {first['msg']}", place or None) from None

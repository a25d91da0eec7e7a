"""A multipart form with files, read into memory within the limit."""

from typing import NamedTuple

from fastapi import Request
from starlette.formparsers import MultiPartException, MultiPartParser

from configurator import limits
from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.quoting.sources import plain_name
from configurator.web.bodies import stream_body
from configurator.web.problems import MalformedError

MULTIPART = "multipart/form-data"


class Part(NamedTuple):
    """One file or field of a form."""

    name: str
    """Of the file; or, of a plain field, the field's."""
    data: bytes


class Form:
    """The parts of a form, by field."""

    def __init__(self, parts: dict[str, list[Part]]) -> None:
        self._parts = parts

    def file(self, field: str) -> Part | None:
        """The field's one part, if it is there."""
        parts = self._parts.get(field)
        if not parts:
            return None
        if len(parts) > 1:
            raise InputError(say("{name} is given twice", name=field), field)
        return parts[0]

    def text(self, field: str) -> str | None:
        """The field's one text, unless it is missing or empty."""
        part = self.file(field)
        if part is None or not part.data:
            return None
        return part.data.decode(errors="replace")

    def texts(self, field: str) -> list[str]:
        """The texts of a field that may be given many times."""
        return [part.data.decode(errors="replace") for part in self._parts.get(field, [])]


def is_form(request: Request) -> bool:
    """Whether the body is a multipart form."""
    return request.headers.get("content-type", "").lower().startswith(MULTIPART)


async def read_form(request: Request, known: list[str]) -> Form:
    """The request's form, which may hold only the `known` fields. Raises InputError."""
    stream = stream_body(request, limits.UPLOAD_BYTES)
    parser = MultiPartParser(request.headers, stream, max_files=limits.FORM_PARTS, max_fields=limits.FORM_PARTS)
    parser.spool_max_size = limits.UPLOAD_BYTES
    try:
        parsed = await parser.parse()
    except (MultiPartException, ValueError) as error:
        raise MalformedError(say("the form cannot be read: {cause}", cause=error)) from None
    parts: dict[str, list[Part]] = {}
    try:
        for field, value in parsed.multi_items():
            if field not in known:
                hint = did_you_mean(field, known)
                message = say("{name} is not a field of this form{hint}", name=quoted(field), hint=hint)
                raise InputError(message, field)
            if isinstance(value, str):
                part = Part(field, value.encode(errors="replace"))
            else:
                part = Part(plain_name(value.filename or field), await value.read())
            parts.setdefault(field, []).append(part)
    finally:
        await parsed.close()
    return Form(parts)

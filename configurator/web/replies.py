"""Results and files as responses."""

import re
import unicodedata

from fastapi import Response
from pydantic import BaseModel

from configurator.errors import InputError, quoted
from configurator.language import say

MEDIA_TYPES = {
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "dxf": "image/vnd.dxf",
    "xml": "application/xml",
    "odoo": "text/csv",
    "erpnext": "text/csv",
}
_IMPORT_LAYOUTS = ("odoo", "erpnext")
"""These formats are CSV files."""
_LONGEST_FILE_NAME = 80


def as_json(result: BaseModel, status: int = 200) -> Response:
    """A result, as the JSON that the library gives."""
    return Response(result.model_dump_json(), status, media_type=MEDIA_TYPES["json"])


def as_file(data: bytes, title: str, format: str) -> Response:
    """A download. The title may be a user's text, so only plain characters of it reach the header."""
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    name = re.sub(r"[^A-Za-z0-9]+", "-", plain)[:_LONGEST_FILE_NAME].strip("-") or "download"
    file_name = f"{name}.{format}"
    if format in _IMPORT_LAYOUTS:
        file_name = f"{name}-{format}.csv"
    headers = {"Content-Disposition": f'attachment; filename="{file_name}"'}
    return Response(data, media_type=MEDIA_TYPES[format], headers=headers)


def read_format(given: object, formats: tuple[str, ...]) -> str:
    """The format that is asked for. The first of `formats` is the default."""
    if given is not None and given not in formats:
        message = say("format takes one of {formats}, not {given}", formats=", ".join(formats), given=quoted(given))
        raise InputError(message, "format")
    return str(given or formats[0])

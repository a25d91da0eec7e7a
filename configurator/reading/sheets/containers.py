"""The two wrappings of office files: the zip archive, and the compound file of Office 97."""

import contextlib
import io
import struct
import zipfile
import zlib
from collections.abc import Iterator

from configurator import limits
from configurator.language import say, to_say
from configurator.textfile.decoding import UnreadableError

_ZIP_START = b"PK\x03\x04"
_COMPOUND_START = b"\xd0\xcf\x11\xe0"
_DAMAGED = to_say("is damaged, or is not an xlsx, xls or ods workbook, a Word document or an Outlook mail")
_PROTECTED = to_say("is protected by a password; save it without one")
_SIGNS_OF_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    SyntaxError,  # of XML
    ArithmeticError,
    AssertionError,
    AttributeError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    TypeError,
    ValueError,
)
"""The libraries have no error of their own for a wrong byte: they fail on whatever it leads to."""


@contextlib.contextmanager
def refusing_damage(cause: str | None = None) -> Iterator[None]:
    """Turns what a library raises on a broken file into an UnreadableError."""
    try:
        yield
    except UnreadableError:
        raise
    except _SIGNS_OF_DAMAGE as error:
        raise UnreadableError(cause or say(_DAMAGED)) from error


def members(data: bytes) -> set[str] | None:
    """The names of what a container holds, in lower case. None for a file that is no container."""
    with refusing_damage():
        if data.startswith(_ZIP_START):
            with open_zip(data) as archive:
                return {name.lower() for name in archive.namelist()}
        if data.startswith(_COMPOUND_START):
            return _streams(data)
    return None


def open_zip(data: bytes) -> zipfile.ZipFile:
    """The archive, unless it unpacks to more than the limit."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        raise UnreadableError(
            say("unpacks to more than the limit of {limit} MB", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
        )
    if "encrypted-package" in archive.namelist():
        raise UnreadableError(say(_PROTECTED))
    return archive


def unpacked_size(data: bytes) -> int:
    """The size of all that a zip archive holds, or that of any other file. Raises UnreadableError."""
    if not data.startswith(_ZIP_START):
        return len(data)
    with refusing_damage(), open_zip(data) as archive:
        return sum(member.file_size for member in archive.infolist())


def read_stream(data: bytes, *names: str) -> bytes:
    """The first of these streams that a compound file has."""
    import olefile

    with olefile.OleFileIO(io.BytesIO(data)) as compound:
        for name in names:
            if compound.exists(name) and compound.get_size(name) <= len(data):
                return bytes(compound.openstream(name).read())
    raise UnreadableError(say(_DAMAGED))


def _streams(data: bytes) -> set[str]:
    """The paths of a compound file's streams, in lower case."""
    import olefile

    _check_sector_counts(data)
    with olefile.OleFileIO(io.BytesIO(data)) as compound:
        streams = {"/".join(path).lower() for path in compound.listdir()}
    if "encryptedpackage" in streams:
        raise UnreadableError(say(_PROTECTED))
    return streams


def _check_sector_counts(data: bytes) -> None:
    """olefile trusts the sizes in a compound file's header, however far they pass the file's own."""
    sector_power, table_sectors, small_table_sectors, index_sectors = struct.unpack_from("<30xH12xI16xI4xI", data)
    if max(table_sectors, small_table_sectors, index_sectors, 1) << sector_power > len(data):
        raise UnreadableError(say(_DAMAGED))

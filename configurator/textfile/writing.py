"""Files are written whole or not at all, and users' text stays text in them."""

import contextlib
import csv
import io
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

from configurator.errors import InputError
from configurator.language import say
from configurator.textfile.system_errors import cause_of

_FORMULA_STARTS = ("=", "+", "-", "@")
_NAME_IN_A_DRAFT = 100  # characters, so that the longer name still fits a file system


def refuse_overwriting(target: Path, sources: Iterable[Path | None]) -> None:
    """Raises InputError if the file to write is one of those that are read."""
    for source in sources:
        with contextlib.suppress(OSError):
            if source and target.samefile(source):
                raise InputError(say("{target} is also an input; write to another file", target=target), "output")


@contextlib.contextmanager
def whole_file(target: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `target` only once the block has ended well. Raises InputError."""
    try:
        if target.exists() and not target.is_file():
            # A device or a pipe cannot be replaced.
            with target.open("wb") as device:
                yield device
            return
        with _draft_of(target.resolve()) as file:
            yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(
            say("{target} cannot be written: {cause}", target=target, cause=cause_of(error)), "output"
        ) from None


@contextlib.contextmanager
def _draft_of(final: Path) -> Iterator[BinaryIO]:
    """A hidden file beside `final`, which is renamed to it if the block ends well, and else removed."""
    draft = final.with_name(f".{final.name[:_NAME_IN_A_DRAFT]}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if final.exists():
            shutil.copymode(final, draft)
        draft.replace(final)
    finally:
        draft.unlink(missing_ok=True)


def as_text_cell(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text."""
    if isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS):
        return f"'{cell}"
    return cell


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """The rows as CSV that is safe to open in a spreadsheet."""
    text = io.StringIO()
    csv.writer(text).writerows(map(as_text_cell, row) for row in rows)
    return text.getvalue()

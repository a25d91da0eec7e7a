"""Where a result goes, and in which format."""

import sys
from collections.abc import Callable, Collection, Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel

from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.errors import InputError
from configurator.textfile.writing import csv_text, refuse_overwriting, whole_file

EXIT_STATUS = {"ok": 0, "valid": 0, "on_request": 3}
"""Any other verdict is 1."""


def output_format(output: Path | None, suffixes: Collection[str], sources: Iterable[Path | None] = ()) -> str | None:
    """The extension of `-o`, in lower case. Call it before the work, so that a wrong name is refused at once."""
    if output is None:
        return None
    if output.suffix.lower() not in suffixes:
        raise InputError(f"-o takes a file name that ends in {', '.join(suffixes)}, not {output.name!r}", "output")
    refuse_overwriting(output, sources)
    return output.suffix.lower()


def save(output: Path, data: bytes) -> None:
    with whole_file(output) as file:
        file.write(data)
    complain(f"Wrote {output}.")


def emit(
    result: BaseModel,
    page: Callable[[], Page],
    as_json: bool,
    output: Path | None = None,
    rows: Callable[[], Iterable[Sequence[object]]] | None = None,
) -> None:
    """Prints the result, or writes it as .json, .txt or .csv."""
    suffix = output.suffix.lower() if output else None
    if suffix == ".csv" and rows:
        # The mark tells Excel that the file is UTF-8.
        text = "\ufeff" + csv_text(rows())
    elif suffix == ".json" or (as_json and not output):
        text = result.model_dump_json(indent=2) + "\n"
    else:
        text = page().render(on_terminal=not output and sys.stdout.isatty())
    if output:
        save(output, text.encode())
    else:
        sys.stdout.write(text)

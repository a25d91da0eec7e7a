"""Where a result goes, in which format, and with which exit status."""

import codecs
import sys
from collections.abc import Callable, Collection, Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel

from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.errors import InputError
from configurator.language import say
from configurator.textfile.writing import csv_text, refuse_overwriting, whole_file

SUCCESS, OTHER_VERDICT, ON_REQUEST = 0, 1, 3


def exit_status(*statuses: str) -> int:
    """The exit status for one verdict, or for the worst of several."""
    not_good = set(statuses) - {"ok", "valid"}
    if not not_good:
        return SUCCESS
    if not_good == {"on_request"}:
        return ON_REQUEST
    return OTHER_VERDICT


def output_format(output: Path | None, suffixes: Collection[str], sources: Iterable[Path | None] = ()) -> str | None:
    """The format that `-o` names, as in "pdf". Call it before the work, so that a wrong name is refused at once."""
    if output is None:
        return None
    if output.suffix.lower() not in suffixes:
        raise InputError(
            say(
                "-o takes a file name that ends in {suffixes}, not {name}",
                suffixes=", ".join(suffixes),
                name=repr(output.name),
            ),
            "output",
        )
    refuse_overwriting(output, sources)
    return format_of(output)


def format_of(output: Path) -> str:
    """A file's extension, in lower case and without its dot."""
    return output.suffix.lower().removeprefix(".")


def save(output: Path, data: bytes) -> None:
    """Writes a file whole, and says so."""
    with whole_file(output) as file:
        file.write(data)
    complain(say("Wrote {output}.", output=output))


def emit(
    result: BaseModel,
    page: Callable[[], Page],
    as_json: bool,
    output: Path | None = None,
    rows: Callable[[], Iterable[Sequence[object]]] | None = None,
) -> None:
    """Prints the result, or writes it as .json, .txt or .csv."""
    if output is None and as_json:
        sys.stdout.write(_json_text(result))
    elif output is None:
        sys.stdout.write(page().render(on_terminal=sys.stdout.isatty()))
    elif format_of(output) == "json":
        save(output, _json_text(result).encode())
    elif format_of(output) == "csv" and rows:
        # The mark tells Excel that the file is UTF-8.
        save(output, codecs.BOM_UTF8 + csv_text(rows()).encode())
    else:
        save(output, page().render(on_terminal=False).encode())


def _json_text(result: BaseModel) -> str:
    """Indented, and ending in a new line."""
    return result.model_dump_json(indent=2) + "\n"

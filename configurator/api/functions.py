"""Each job as a function, for the built-in families."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Unpack

from configurator.api.door import Configurator
from configurator.quoting.sources import FileArgument, TableArgument
from configurator.results import Bom, Catalogue, Count, Margins, Options, Selection, Validation

if TYPE_CHECKING:
    from configurator.api.batch_stream import BatchStream
    from configurator.quoting.batch import Batch
    from configurator.quoting.enquiry import Listener, RequestOptions
    from configurator.quoting.quote import Quote
    from configurator.quoting.recheck import Recheck
    from configurator.quoting.settings import Settings

_LOCK = threading.Lock()
_made_once = cache(Configurator)


def built_in() -> Configurator:
    """The configurator that these functions share. It is made once, however many threads ask."""
    with _LOCK:
        return _made_once()


def select(**inputs: object) -> Selection:
    """The smallest coupling that meets the duty, or why there is none."""
    return built_in().select(**inputs)


def validate(designation: str, **inputs: object) -> Validation:
    """The verdict on a designation as a customer wrote it, alone or against a duty."""
    return built_in().validate(designation, **inputs)


def validate_parts(parts: str | Iterable[str], **inputs: object) -> Validation:
    """Whether parts, each as `[count x]number:size[:variant]`, make one coupling; and if so, its verdict."""
    return built_in().validate_parts(parts, **inputs)


def margins(designation: str, **inputs: object) -> Margins:
    """How far each figure of the duty may rise while the others stay, and the rule that then stops it."""
    return built_in().margins(designation, **inputs)


def bom(designation: str, quantity: int | str = 1, *, spares: bool = False, part: str | int | None = None) -> Bom:
    """The bill of material; with `spares` only the wear parts, with `part` only that one."""
    return built_in().bom(designation, quantity, spares=spares, part=part)


def options(**inputs: object) -> Options:
    """Each value of each choice, and whether a coupling still exists with it."""
    return built_in().options(**inputs)


def count(**inputs: object) -> int:
    """The exact number of couplings that have the pins and pass the duty. Any input may be left out."""
    return built_in().count(**inputs)


def count_by_family(**inputs: object) -> Count:
    """The same count with each family's part of it, and with warnings on what was left out."""
    return built_in().count_by_family(**inputs)


def catalogue(*, offset: object = None, limit: object = None, **pins: object) -> Catalogue:
    """The families with their listed couplings, ratings and errata; from `offset` on, and at most `limit`."""
    return built_in().catalogue(offset=offset, limit=limit, **pins)


def batch(request: TableArgument, *, workers: int | None = None, **options: Unpack[RequestOptions]) -> Batch:
    """One line for each row of a request: a path, a pair of a name and bytes, or rows as dicts."""
    return built_in().batch(request, workers=workers, **options)


def stream_batch(
    request: TableArgument, *, workers: int | None = None, **options: Unpack[RequestOptions]
) -> BatchStream:
    """As `batch`, but the lines come one at a time and are not kept. Use it in a `with` statement."""
    return built_in().stream_batch(request, workers=workers, **options)


def quote(
    request: TableArgument,
    *,
    settings: FileArgument | Mapping[str, object] | Settings | None = None,
    number: str | None = None,
    language: str | None = None,
    **options: Unpack[RequestOptions],
) -> Quote:
    """A quote for a request, priced from `prices`. A saved quote is opened as it is."""
    return built_in().quote(request, settings=settings, number=number, language=language, **options)


def open_quote(saved: FileArgument) -> Quote:
    """A saved quote, with its figures unchanged."""
    return built_in().open_quote(saved)


def recheck(
    quote: Quote | FileArgument,
    *,
    prices: TableArgument | None = None,
    encoding: str | None = None,
    on_note: Listener | None = None,
) -> Recheck:
    """Which lines of a saved quote today's rules would change, and with a price list, today's prices."""
    return built_in().recheck(quote, prices=prices, encoding=encoding, on_note=on_note)


def datasheet(
    designation: str | None = None, *, format: str = "pdf", language: str | None = None, **duty: object
) -> bytes:
    """The data sheet as "pdf", or its drawing as "svg" or "dxf": of a designation, or of what the duty selects."""
    return built_in().datasheet(designation, format=format, language=language, **duty)


def render(result: Batch | Bom | Quote | Selection | Validation, format: str, *, language: str | None = None) -> bytes:
    """A result as a file, in one of the formats that `Configurator.render` lists."""
    return built_in().render(result, format, language=language)


def request_template() -> bytes:
    """An empty request workbook, with a column for each input."""
    return built_in().request_template()

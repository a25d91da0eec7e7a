"""The two ways in which a row of a price list fails."""

from configurator.errors import InputError, Place
from configurator.language import say


class DoubtError(Exception):
    """A row names its item clearly, but not its price. The item is on request, and the list still opens."""


def refusal(place: Place, cause: str) -> InputError:
    """The error for a fault that keeps the whole list from opening."""
    return InputError(f"{where(place)}: {cause}", "prices")


def note_at(place: Place, remark: str) -> str:
    """A note on one row."""
    return f"{where(place)}: {remark}."


def where(place: Place) -> str:
    """The file and the row, as a message names them."""
    return say("{file}, row {number}", file=place.file, number=place.line)

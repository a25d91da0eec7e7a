"""Gives each line the terms that the settings have for it."""

from configurator.errors import InputError, quoted
from configurator.quoting.rows import QuoteRow
from configurator.quoting.settings import Settings
from configurator.quoting.terms import LineSetting, Terms


def settle_terms(rows: list[QuoteRow], settings: Settings) -> list[QuoteRow]:
    """The rows with their final terms. A term of the settings goes before the row's own. Raises InputError."""
    settled = list(rows)
    given: dict[int, dict[str, object]] = {}
    for entry in settings.lines:
        position = _position_of(entry, rows)
        terms = entry.model_dump(exclude={"position", "reference"}, exclude_defaults=True)
        for name, value in terms.items():
            if given.setdefault(position, {}).setdefault(name, value) != value:
                raise InputError(f"settings: lines gives line {position} two values for {name}", "settings")
        row = settled[position - 1]
        settled[position - 1] = QuoteRow(row.item, row.terms.model_copy(update=terms))
    _check_alternatives([*(row.terms for row in settled), *settings.free_lines])
    return settled


def _position_of(entry: LineSetting, rows: list[QuoteRow]) -> int:
    """The one line that an entry names."""
    if entry.position is not None:
        if entry.position > len(rows):
            cause = f"lines names the position {quoted(entry.position)}, and the request has only {len(rows)}"
            raise InputError(f"settings: {cause}", "settings")
        return entry.position
    positions = [position for position, row in enumerate(rows, 1) if row.item.reference == entry.reference]
    named = f"settings: lines names the reference {quoted(entry.reference)}"
    if not positions:
        raise InputError(f"{named}, which no line of the request has", "settings")
    if len(positions) > 1:
        raise InputError(f"{named}, which lines {positions[0]} and {positions[1]} share; give a position", "settings")
    return positions[0]


def _check_alternatives(all_terms: list[Terms]) -> None:
    """Each alternative must stand for another line, which is not an alternative itself."""
    for position, terms in enumerate(all_terms, 1):
        other = terms.alternative_to
        if other is None:
            continue
        said = f"line {position} is an alternative to line {quoted(other)}"
        if other > len(all_terms):
            raise InputError(f"{said}, and the quote has only {len(all_terms)}; give a position", "alternative_to")
        if other == position:
            raise InputError(f"{said}, which is that line itself", "alternative_to")
        if all_terms[other - 1].alternative_to is not None:
            raise InputError(f"{said}, which is an alternative itself", "alternative_to")

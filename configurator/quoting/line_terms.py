"""Gives each line the terms that the settings have for it."""

from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.quoting.rows import QuoteRow
from configurator.quoting.settings import Settings
from configurator.quoting.terms import LineSetting, Terms


def settle_terms(rows: list[QuoteRow], settings: Settings) -> list[QuoteRow]:
    """The rows with their final terms. A term of the settings goes before the row's own. Raises InputError."""
    settled = list(rows)
    given: dict[int, dict[str, object]] = {}
    for entry in settings.lines:
        position = _position_of(entry, rows)
        named = entry.model_dump(exclude={"position", "reference"}, exclude_defaults=True)
        terms = {name: getattr(entry, name) for name in named}
        for name, value in terms.items():
            if given.setdefault(position, {}).setdefault(name, value) != value:
                raise InputError(
                    say("settings: lines gives line {position} two values for {name}", position=position, name=name),
                    "settings",
                )
        row = settled[position - 1]
        terms["components"] = row.terms.components | entry.components
        settled[position - 1] = QuoteRow(row.item, row.terms.model_copy(update=terms))
    _check_alternatives([*(row.terms for row in settled), *settings.free_lines])
    return settled


def _position_of(entry: LineSetting, rows: list[QuoteRow]) -> int:
    """The one line that an entry names."""
    if entry.position is not None:
        if entry.position > len(rows):
            position, count = quoted(entry.position), len(rows)
            raise InputError(
                say(
                    "settings: lines names the position {position}, and the request has only {count}",
                    position=position,
                    count=count,
                ),
                "settings",
            )
        return entry.position
    positions = [position for position, row in enumerate(rows, 1) if row.item.reference == entry.reference]
    reference = quoted(entry.reference)
    if not positions:
        raise InputError(
            say(
                "settings: lines names the reference {reference}, which no line of the request has", reference=reference
            ),
            "settings",
        )
    if len(positions) > 1:
        raise InputError(
            say(
                "settings: lines names the reference {reference}, which lines {positions} and {other_positions} "
                "share; give a position",
                reference=reference,
                positions=positions[0],
                other_positions=positions[1],
            ),
            "settings",
        )
    return positions[0]


def _check_alternatives(all_terms: list[Terms]) -> None:
    """Each alternative must stand for another line, which is not an alternative itself."""
    for position, terms in enumerate(all_terms, 1):
        other = terms.alternative_to
        if other is None:
            continue
        if other > len(all_terms):
            raise InputError(
                say(
                    "line {position} is an alternative to line {given}, and the quote has only {count}; "
                    "give a position",
                    position=position,
                    given=quoted(other),
                    count=len(all_terms),
                ),
                "alternative_to",
            )
        if other == position:
            raise InputError(
                say(
                    "line {position} is an alternative to line {given}, which is that line itself",
                    position=position,
                    given=quoted(other),
                ),
                "alternative_to",
            )
        if all_terms[other - 1].alternative_to is not None:
            raise InputError(
                say(
                    "line {position} is an alternative to line {given}, which is an alternative itself",
                    position=position,
                    given=quoted(other),
                ),
                "alternative_to",
            )

"""What differs between two quotes. It walks the saved form, so it sees every field that the format has."""

from collections.abc import Callable, Hashable

from configurator.desk.records import Comparison, Difference, LineDifference, StoredQuote
from configurator.quoting.lines import AnyLine, PricedFreeLine
from configurator.quoting.quote import Quote

# These are compared line by line, follow from other fields, or say only where a line stood.
_NOT_COMPARED: dict[str, bool | set[str]] = {
    **dict.fromkeys(("format", "lines", "free_lines", "parts", "bills", "open_points"), True),
    "settings": {"free_lines"},
}
_NOT_COMPARED_IN_A_LINE: dict[str, bool | set[str]] = {"position": True, "asked": {"row", "quantity", "discount"}}
_LONGEST_VALUE = 2000


def compare(old: StoredQuote, new: StoredQuote) -> Comparison:
    """The differences between two opened revisions."""
    return Comparison(
        number=new.number,
        before=old.opened_revision,
        after=new.opened_revision,
        differences=_differences(_fields_of_quote(old.quote), _fields_of_quote(new.quote)),
        lines=_differences_of_lines(old.quote.all_lines, new.quote.all_lines),
    )


def _differences_of_lines(before: list[AnyLine], after: list[AnyLine]) -> list[LineDifference]:
    """The lines that were changed or added, in their order, and then those that were removed."""
    partners = _pair(before, after)
    found = []
    for place, line in enumerate(after):
        if place not in partners:
            found.append(_line_difference(None, line))
            continue
        changed = _line_difference(before[partners[place]], line)
        if changed.differences:
            found.append(changed)
    kept = set(partners.values())
    for place, line in enumerate(before):
        if place not in kept:
            found.append(_line_difference(line, None))
    return found


def _pair(before: list[AnyLine], after: list[AnyLine]) -> dict[int, int]:
    """The earlier place of each line that both have. The likest are paired first, so a moved line is no change."""
    likenesses: list[Callable[[AnyLine], Hashable]] = [
        lambda line: tuple(_fields_of_line(line).items()),
        lambda line: (line.reference, _title(line)),
        lambda line: line.reference,
        _title,
    ]
    partners: dict[int, int] = {}
    for likeness in likenesses:
        taken = set(partners.values())
        waiting: dict[Hashable, list[int]] = {}
        for place, line in enumerate(before):
            if place not in taken and likeness(line):
                waiting.setdefault(likeness(line), []).append(place)
        for place, line in enumerate(after):
            if place not in partners and waiting.get(likeness(line)):
                partners[place] = waiting[likeness(line)].pop(0)
    return partners


def _line_difference(before: AnyLine | None, after: AnyLine | None) -> LineDifference:
    """Of a line that only one side has, every field is a difference."""
    differences = _differences(_fields_of_line(before), _fields_of_line(after))
    found = LineDifference(kind="changed", position_before=None, position_after=None, title="", differences=differences)
    if before is None:
        found.kind = "added"
    else:
        found.position_before = before.position
        found.title = _title(before)
    if after is None:
        found.kind = "removed"
    else:
        found.position_after = after.position
        found.title = _title(after)
    return found


def _title(line: AnyLine) -> str:
    """What the line is called."""
    if isinstance(line, PricedFreeLine):
        return line.terms.description
    return line.designation or line.description


def _fields_of_quote(quote: Quote) -> dict[str, str]:
    """Each value outside the lines, by its path."""
    return _flattened(quote.model_dump(mode="json", exclude=_NOT_COMPARED), "")


def _fields_of_line(line: AnyLine | None) -> dict[str, str]:
    """Each value of a line, by its path."""
    if line is None:
        return {}
    return _flattened(line.model_dump(mode="json", exclude=_NOT_COMPARED_IN_A_LINE), "")


def _flattened(value: object, path: str) -> dict[str, str]:
    """Nested values as texts by path, without the empty ones. The items of a list count from 1."""
    if isinstance(value, list):
        value = dict(enumerate(value, 1))
    if value is None or value == "" or value is False:
        return {}
    if not isinstance(value, dict):
        return {path: str(value)}
    fields = {}
    for name, inner in value.items():
        fields.update(_flattened(inner, f"{path}.{name}".removeprefix(".")))
    return fields


def _differences(before: dict[str, str], after: dict[str, str]) -> list[Difference]:
    """One for each path whose values differ."""
    found = []
    for path in before | after:
        if before.get(path) != after.get(path):
            found.append(Difference(field=path, before=_shown(before.get(path)), after=_shown(after.get(path))))
    return found


def _shown(text: str | None) -> str | None:
    """A value, cut off if it is as long as a logo."""
    if text is None or len(text) <= _LONGEST_VALUE:
        return text
    return text[:_LONGEST_VALUE] + "…"

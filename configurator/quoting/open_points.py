"""What a quote leaves open: its questions, notes and assumptions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from configurator.language import LANGUAGES, say, speaking, to_say
from configurator.quoting.answer import Answer, Line
from configurator.quoting.for_customer import line_for_customer, what_we_need
from configurator.quoting.lines import QuoteLine, by_row, first_of_each_row
from configurator.quoting.plain_words import PlainWords
from configurator.quoting.quote import OpenPoint
from configurator.quoting.sentences import as_sentence
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import text_of
from configurator.rulebook.book import RuleBook

_LONGEST_HEADER = 100
_UNREAD_COLUMNS = to_say("These columns of the request were not taken into account: {headers}.")

Point = tuple[str, str]
"""Its kind and its text."""


def open_points(lines: list[QuoteLine], answered: list[Line], other_notes: list[OpenPoint]) -> list[OpenPoint]:
    """All that the seller should know."""
    points = []
    for own_lines, answer in zip(by_row(lines), answered, strict=True):
        points.append([*_points_of(own_lines, answer), *_points_on_manual_price(own_lines[0])])
    return _gathered(lines, points, other_notes)


def customer_points(
    book: RuleBook, lines: list[QuoteLine], answers: list[Answer], other_notes: list[OpenPoint]
) -> list[OpenPoint]:
    """What the customer is asked and told, in plain words."""
    points = []
    for own_lines, answer in zip(by_row(lines), answers, strict=True):
        asked = own_lines[0].asked
        family = None
        if answer.result and answer.result.assembly:
            family = book.families[answer.result.assembly.family]
        plain = line_for_customer(PlainWords.of(book, family), asked, answer)
        points.append(list(_points_of(own_lines, plain, what_we_need(asked, plain))))
    return _gathered(lines, points, [note for note in other_notes if not is_on_unread_columns(note.text)])


def _gathered(lines: list[QuoteLine], points: Iterable[list[Point]], other_notes: list[OpenPoint]) -> list[OpenPoint]:
    """Each text once, with all its lines: the questions, then the notes, then the assumptions."""
    positions: dict[str, dict[str, list[int]]] = defaultdict(dict)
    for line, own_points in zip(first_of_each_row(lines), points, strict=True):
        for kind, text in dict.fromkeys(own_points):
            positions[kind].setdefault(text, []).append(line.position)
    questions = [OpenPoint(kind="question", positions=own, text=text) for text, own in positions["question"].items()]
    notes = [OpenPoint(kind="note", positions=own, text=text) for text, own in positions["note"].items()]
    return questions + notes + other_notes + _assumptions(positions["assumption"])


def _points_of(lines: list[QuoteLine], answer: Line, request: str = "") -> Iterator[Point]:
    """The points of one row. `request` ends its question, if it has one."""
    if not answer.is_good:
        yield _point_of_held_line(lines[0], answer, request)
        return
    for line in lines:
        if line.amount is None and line.whole:
            yield "note", say("The price of {designation} is on request.", designation=line.designation)
        elif line.amount is None:
            yield "note", say("The price is on request.")
    if not answer.inputs and not answer.part:
        yield "note", say("Offered as named. No duty was given, so none was checked.")
    for note in (*answer.warnings, *answer.advice):
        yield "note", note
    for assumption in answer.assumptions:
        yield "assumption", assumption


def _point_of_held_line(line: QuoteLine, answer: Line, request: str) -> Point:
    """Why a line is not ok or valid."""
    reason = as_sentence(answer.message)
    if answer.suggestions:
        reason += " " + say("Possible instead: {suggestions}.", suggestions="; ".join(answer.suggestions))
    if line.is_offered:
        return "note", say("Priced on request, and not confirmed by the catalogue. {reason}", reason=reason)
    return "question", f"{reason} {request}".strip()


def _points_on_manual_price(line: QuoteLine) -> Iterator[Point]:
    """What became of the manual price of a line that is not offered."""
    if line.is_offered or all(price is None for price in line.terms.manual_prices):
        return
    if line.status == "on_request":
        yield "note", say("A manual price was given, and is not used: the standard design does not suit the duty.")
    else:
        yield "note", say("A manual price was given, and is not used: the line cannot be offered as it stands.")


def _assumptions(positions_by_text: dict[str, list[int]]) -> list[OpenPoint]:
    """Assumptions that hold for the same lines make one point."""
    sentences_by_positions: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for text, positions in positions_by_text.items():
        sentences_by_positions[tuple(positions)].append(f"{text}.")
    return [
        OpenPoint(kind="assumption", positions=list(positions), text=" ".join(sentences))
        for positions, sentences in sentences_by_positions.items()
    ]


def unread_columns(request: RequestFile) -> list[str]:
    """The seller must know what of the request had no part in the answer."""
    unread = []
    for index, column in enumerate(request.columns):
        is_read = column.field or column.role in ("unit", "prose")
        if not is_read and any(text_of(row.cell(index)) for row in request.rows):
            unread.append(column.header[:_LONGEST_HEADER])
    if not unread:
        return []
    return [say(_UNREAD_COLUMNS, headers=", ".join(unread))]


def is_on_unread_columns(note: str) -> bool:
    """Whether `unread_columns` gave this note. A quote that is edited carries it among the notes of its settings."""
    for language in LANGUAGES:
        with speaking(language):
            start, _, _ = say(_UNREAD_COLUMNS, headers="\0").partition("\0")
        if note.startswith(start):
            return True
    return False

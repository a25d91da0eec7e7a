"""What a quote leaves open: its questions, notes and assumptions."""

from collections import defaultdict
from collections.abc import Iterator

from configurator.quoting.answer import Line
from configurator.quoting.lines import QuoteLine
from configurator.quoting.quote import OpenPoint
from configurator.quoting.sentences import as_sentence
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import text_of

_LONGEST_HEADER = 100


def open_points(lines: list[QuoteLine], answered: list[Line], other_notes: list[OpenPoint]) -> list[OpenPoint]:
    """Each text once, with all its lines: the questions, then the notes, then the assumptions."""
    positions: dict[str, dict[str, list[int]]] = defaultdict(dict)
    for line, answer in zip(lines, answered, strict=True):
        for kind, text in dict.fromkeys(_points_of(line, answer)):
            positions[kind].setdefault(text, []).append(line.position)
    questions = [OpenPoint(kind="question", positions=own, text=text) for text, own in positions["question"].items()]
    notes = [OpenPoint(kind="note", positions=own, text=text) for text, own in positions["note"].items()]
    return questions + notes + other_notes + _assumptions(positions["assumption"])


def _points_of(line: QuoteLine, answer: Line) -> Iterator[tuple[str, str]]:
    """The kind and the text of each point of one line."""
    if not answer.is_good:
        yield from _points_of_held_line(line, answer)
        return
    if line.amount is None:
        yield "note", "The price is on request."
    if not answer.inputs and not answer.part:
        yield "note", "Offered as named. No duty was given, so none was checked."
    for warning in answer.warnings:
        yield "note", warning
    for assumption in answer.assumptions:
        yield "assumption", assumption


def _points_of_held_line(line: QuoteLine, answer: Line) -> Iterator[tuple[str, str]]:
    """Why a line is not ok or valid, and what became of its manual price."""
    reason = as_sentence(answer.message)
    if answer.suggestions:
        reason += f" Possible instead: {'; '.join(answer.suggestions)}."
    if line.is_offered:
        yield "note", f"Priced on request, and not confirmed by the catalogue. {reason}"
        return
    yield "question", reason
    if line.terms.manual_price is None:
        return
    if line.status == "on_request":
        yield "note", "A manual price was given, and is not used: the standard design does not suit the duty."
    else:
        yield "note", "A manual price was given, and is not used: the line cannot be offered as it stands."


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
    """The customer must know what of the request had no part in the answer."""
    unread = []
    for index, column in enumerate(request.columns):
        is_read = column.field or column.role in ("unit", "prose")
        if not is_read and any(text_of(row.cell(index)) for row in request.rows):
            unread.append(column.header[:_LONGEST_HEADER])
    if not unread:
        return []
    return [f"These columns of the request were not taken into account: {', '.join(unread)}."]

"""Finds the designations of wholes in a sentence, right or wrong, so that they can be sealed."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import read
from configurator.designation.sentence import Sentence
from configurator.designation.write import BETWEEN_COMPONENTS, BETWEEN_COPIES, NO_COPY, designate
from configurator.jobs.wholes.naming import name_whole
from configurator.jobs.wholes.reading import Stretch, names_of_whole, whole_text
from configurator.reading.messages.prose.seals import sealed, without_false_seals
from configurator.reading.messages.prose.wording import Wording, conjunctions
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold

SENTENCE_CHARACTERS = 2_000
_NO_COPY = re.compile(rf"{NO_COPY}\b", re.IGNORECASE)
_BRACKET_AFTER_A_COUNT = re.compile(r"(?:\d+\s*\S{0,6}\s*)?\(")
_CLAUSE_END = re.compile(r"[,;:](?:\s|$)|[.!?]$")
_WORD_START = re.compile(r"(?<!\w)\w")


class WholeSpan(NamedTuple):
    """Where the designation of a whole stands in a text."""

    start: int
    end: int
    family: Family


class _Piece(NamedTuple):
    """What stands between two of the signs that join components and copies."""

    stretch: Stretch
    component: int
    """How many components stand before its own."""


def seal_wholes(context: Context, text: str) -> str:
    """A sender's sentence, with each such designation sealed."""
    text = without_false_seals(text)
    for span in find_wholes(context, text):
        text = sealed(text, span.start, span.end)
    return text


def find_wholes(context: Context, text: str) -> list[WholeSpan]:
    """In the order of the text. A whole inside another is a part of that one."""
    spans: list[WholeSpan] = []
    if len(text) > SENTENCE_CHARACTERS:
        return spans
    earliest = 0
    for colon in re.finditer(":", text):
        if colon.start() < earliest:
            continue
        before = Stretch(text, 0).cut(max(earliest, colon.start() - limits.DESIGNATION_CHARACTERS), colon.start())
        span = _whole_around(context, before, Stretch(text, 0).cut(colon.end()))
        earliest = colon.end()
        if span:
            spans.append(span)
            earliest = span.end
    return spans


def canonical(context: Context, text: str) -> str | None:
    """The designation as we write it, if the text is that of a valid whole."""
    whole = whole_text(context, text)
    assembly = name_whole(context, whole).assembly if whole else None
    return designate(assembly) if assembly else None


def _whole_around(context: Context, before: Stretch, after: Stretch) -> WholeSpan | None:
    """The whole whose colon stands between these. A mere word such as `Hoist` counts only before all components."""
    for family, names in context.book.derived(_names_of_wholes).items():
        start = _start_of_name(before, names) if names else _start_of_own_designation(before, family)
        if start is None:
            continue
        pieces = _own_pieces(context, _pieces(after), len(family.components))
        if names and pieces[-1].component + 1 < len(family.components):
            continue
        if any(_end_of_copy(context, piece.stretch) for piece in pieces):
            last = pieces[-1].stretch
            return WholeSpan(start, _end_of_copy(context, last) or _first_clause(last).end, family)
    return None


def _names_of_wholes(book: RuleBook) -> dict[Family, set[str]]:
    """The folded words that may stand before the colon. A whole with choices has a designation there instead."""
    names: dict[Family, set[str]] = {}
    for family in book.families.values():
        shell = family.shell or family
        if family.components and shell.choices:
            names[family] = set()
        elif family.components:
            names[family] = names_of_whole(family)
    return names


def _start_of_name(before: Stretch, names: set[str]) -> int | None:
    """Where the name starts that the words end in."""
    for word in _WORD_START.finditer(before.text):
        if fold(before.text[word.start() :]) in names:
            return before.start + word.start()
    return None


def _start_of_own_designation(before: Stretch, family: Family) -> int | None:
    """Where the whole's own designation starts, if the words have one."""
    span = _span_of(before, Lexicon.of_whole(family))
    return span[0] if span else None


def _span_of(stretch: Stretch, lexicon: Lexicon) -> tuple[int, int] | None:
    """Where the designation that a stretch has stands in the text."""
    reading = read(stretch.text, lexicon, False)
    if reading.resolution is None:
        return None
    parse = reading.resolution.parse
    start, end = Sentence(stretch.text, lexicon).span(parse.start, parse.end)
    return stretch.start + start, stretch.start + end


def _pieces(after: Stretch) -> list[_Piece]:
    """All the words after the colon, cut at each joining sign that stands in no brackets."""
    pieces = []
    for component, copies in enumerate(after.split(BETWEEN_COMPONENTS.strip())):
        pieces += [_Piece(stretch, component) for stretch in copies.split(BETWEEN_COPIES.strip())]
    return pieces


def _own_pieces(context: Context, pieces: list[_Piece], components: int) -> list[_Piece]:
    """Those up to the last component, and any further designations that are joined to it."""
    own = pieces[:1]
    for piece in pieces[1:]:
        last = own[-1].stretch
        if _has_colon(last):
            break
        if own[-1].component + 1 >= components:
            is_joined = _first_clause(last).end == last.end and not _has_colon(_first_clause(piece.stretch, 1))
            if not is_joined or not _end_of_copy(context, piece.stretch):
                break
        own.append(piece)
    return own


def _has_colon(stretch: Stretch) -> bool:
    """Whether it has one outside brackets, which starts something else."""
    return len(stretch.split(":")) > 1


def _first_clause(stretch: Stretch, signs: int = 0) -> Stretch:
    """Up to the first comma or `and` after any brackets that it starts with, and so many signs more."""
    after = _end_of_brackets(stretch.text)
    ends = [sign.start() for sign in _CLAUSE_END.finditer(stretch.text, after)]
    ends += [start for start, _ in conjunctions(stretch.text) if start >= after]
    return stretch.cut(0, min(ends, default=len(stretch.text)) + signs)


def _end_of_brackets(text: str) -> int:
    """Of those that the text starts with, perhaps after a count. It is 0 if there are none."""
    if not _BRACKET_AFTER_A_COUNT.match(text):
        return 0
    depth = 0
    for position, sign in enumerate(text):
        depth += (sign == "(") - (sign == ")")
        if sign == ")" and depth == 0:
            return position + 1
    return len(text)


def _end_of_copy(context: Context, stretch: Stretch) -> int | None:
    """Where the designation ends that the piece starts with. What follows is prose again."""
    length = _length_of_copy(stretch.text, context.lexicon)
    return stretch.start + length if length else None


@lru_cache(maxsize=1024)
def _length_of_copy(text: str, lexicon: Lexicon) -> int:
    """It is 0 if the text starts with none. Each line is looked at several times, as it may go on in the next."""
    if _NO_COPY.match(text):
        return len(NO_COPY)
    if _end_of_brackets(text):
        return _end_of_brackets(text)
    clause = _first_clause(Stretch(text, 0))
    # A designation may have a comma in it, but the next item is no field of it.
    names = Wording(text, lexicon).names
    if names and names[0].start < clause.end:
        start, end = names[0].start, names[0].end
        if end <= clause.end or read(text[start:end], lexicon, False).status == "valid":
            return end
    names = Wording(clause.text, lexicon).names
    if names:
        return names[0].end
    # Some designations are not looked for in prose, such as those with no size.
    span = _span_of(clause.cut(0, lexicon.longest_text), lexicon)
    return span[1] if span else 0

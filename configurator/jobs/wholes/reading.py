"""Reads the designation of a whole: its own, a colon, and then what each component is."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import Reading, read
from configurator.designation.write import BETWEEN_COMPONENTS, BETWEEN_COPIES, NO_COPY, designate
from configurator.engine.assembly import Assembly
from configurator.rulebook.book import RuleBook
from configurator.rulebook.components.component import Component
from configurator.rulebook.family import Family
from configurator.rulebook.product_line import titles_of
from configurator.rulebook.spelling import fold

_COUNT = re.compile(r"(\d{1,18})\s*[x×]\s+")


class Stretch(NamedTuple):
    """Some characters of the text, and where they start in it."""

    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def cut(self, start: int, end: int | None = None) -> "Stretch":
        """A part of it, without the blanks at its ends."""
        text = self.text[start:end]
        return Stretch(text.strip(), self.start + start + len(text) - len(text.lstrip()))

    def split(self, mark: str) -> list["Stretch"]:
        """At each such mark that stands in no brackets."""
        parts, start, depth = [], 0, 0
        for position, character in enumerate(self.text):
            depth += (character == "(") - (character == ")")
            if character == mark and depth == 0:
                parts.append(self.cut(start, position))
                start = position + 1
        return [*parts, self.cut(start)]

    def without_brackets(self) -> "Stretch":
        """Without a pair that encloses all of it."""
        is_enclosed = self.text.startswith("(") and self.text.endswith(")") and len(self.split(" ")) == 1
        return self.cut(1, -1) if is_enclosed else self


class Named(NamedTuple):
    """Some copies that are alike, as the text names them."""

    copies: int
    stretch: Stretch


@dataclass
class WholeText:
    """A text that is meant as a whole of this family, cut into its pieces."""

    family: Family
    head: Stretch
    head_reading: Reading | None
    """None where the whole has no choices of its own."""
    pieces: list[Stretch]
    named: dict[Component, list[Named]] = field(default_factory=dict)
    """Empty unless there is a piece for each component."""
    before: Stretch | None = None
    """Words in front of a head that is a mere name."""


def whole_text(context: Context, text: str, meant: Family | None = None) -> WholeText | None:
    """None unless the text is meant as a whole. For a whole that is `meant` and has no choices, no head is needed."""
    wholes = context.book.derived(_wholes)
    if not isinstance(text, str) or not wholes:
        return None
    if len(text) > limits.WHOLE_DESIGNATION_CHARACTERS:
        return None
    everything = Stretch(text, 0).cut(0)
    for colon in re.finditer(":", everything.text[: limits.DESIGNATION_CHARACTERS]):
        head, rest = everything.cut(0, colon.start()), everything.cut(colon.end())
        for family in wholes:
            found = _cut_up(context, family, head, rest.split(BETWEEN_COMPONENTS.strip()))
            if found:
                return found
    if meant in wholes and meant.shell and not meant.shell.choices:
        pieces = everything.split(BETWEEN_COMPONENTS.strip())
        if len(pieces) == len(meant.components):
            return _with_copies(WholeText(meant, everything.cut(0, 0), None, pieces))
    return None


def head_alone(context: Context, text: str) -> WholeText | None:
    """For a text that is no other designation: the whole whose own designation it is."""
    for family in context.book.derived(_wholes):
        found = _cut_up(context, family, Stretch(text, 0).cut(0), [])
        if found:
            return found
    return None


def names_of_whole(family: Family) -> set[str]:
    """The folded words that may stand before the colon of a whole that has no choices of its own."""
    return set(map(fold, [designate(Assembly(family.shell or family, ())), family.id, *titles_of(family)]))


def _wholes(book: RuleBook) -> list[Family]:
    return [family for family in book.families.values() if family.components]


def _cut_up(context: Context, family: Family, head: Stretch, pieces: list[Stretch]) -> WholeText | None:
    """None unless the head is that of this family."""
    shell = family.shell or family
    if not shell.choices:
        return _after_a_name(context, family, head, pieces)
    lexicon = Lexicon.of_whole(family)
    if len(head.text) > lexicon.longest_text:
        return None
    reading = read(head.text, lexicon, context.lenient)
    if reading.verdict == "unrecognized":
        return None
    return _with_copies(WholeText(family, head, reading, pieces))


def _after_a_name(context: Context, family: Family, head: Stretch, pieces: list[Stretch]) -> WholeText | None:
    """A mere word such as "Hoist" may label any line of a request, so it counts only before all the components.

    After other words, as in "main hoist", it counts only where each piece is a designation.
    """
    if len(pieces) != len(family.components):
        return None
    names = family.derived(names_of_whole)
    if fold(head.text) in names:
        return _with_copies(WholeText(family, head, None, pieces))
    starts = [gap.end() for gap in re.finditer(r"\s+", head.text) if fold(head.text[gap.end() :]) in names]
    if not starts or not all(_is_a_designation(context, piece.text) for piece in pieces):
        return None
    return _with_copies(WholeText(family, head.cut(starts[0]), None, pieces, before=head.cut(0, starts[0])))


def _is_a_designation(context: Context, text: str) -> bool:
    """Right or wrong."""
    return len(text) <= context.lexicon.longest_text and context.read_designation(text).resolution is not None


def _with_copies(whole: WholeText) -> WholeText:
    """Cuts each piece into the copies that it names."""
    if len(whole.pieces) != len(whole.family.components):
        return whole
    for component, piece in zip(whole.family.components.values(), whole.pieces, strict=True):
        whole.named[component] = []
        if fold(piece.text) in (NO_COPY, ""):
            continue
        for stretch in piece.split(BETWEEN_COPIES.strip()):
            counted = _COUNT.match(stretch.text)
            if counted:
                named = Named(int(counted[1]), stretch.cut(counted.end()).without_brackets())
            else:
                named = Named(1, stretch.without_brackets())
            whole.named[component].append(named)
    return whole

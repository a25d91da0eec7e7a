"""What the words beside a designation, or those of a remark, say about the item."""

from dataclasses import dataclass
from typing import NamedTuple

from configurator.designation.mention import Mention, Statement
from configurator.designation.pieces import Parse
from configurator.designation.tokens import Spelling
from configurator.designation.words import Word
from configurator.language import say, to_say
from configurator.results import Problem

UNPLACED = to_say('"{text}" is a figure that does not say what it is for')


class Excerpt(NamedTuple):
    """Words as they were typed. Those of a remark have no place in the designation's text."""

    text: str
    start: int | None = None
    end: int | None = None

    @staticmethod
    def of(text: Spelling, start: int, end: int) -> "Excerpt":
        """The stretch of the key, with its place in the text."""
        first, last = text.span(start, end)
        return Excerpt(text.text[first:last], first, last)


class Objection(NamedTuple):
    """Words that hold the line back."""

    excerpt: Excerpt
    message: str
    turns_the_meaning: bool = False
    """As "not" does. Then nothing else in the text can be taken at its word."""

    @staticmethod
    def to(excerpt: Excerpt, message: str, **blanks: object) -> "Objection":
        """The message is still to be said. Its blank `text` takes the words."""
        return Objection(excerpt, say(message, text=excerpt.text, **blanks))

    @property
    def problem(self) -> Problem:
        """As a result shows it."""
        text, start, end = self.excerpt
        return Problem(field=None, text=text, message=self.message, start=start, end=end)


class Use(NamedTuple):
    """A known word whose effect rests on the assembly or on the duty."""

    excerpt: Excerpt
    word: Word


class PartWish(NamedTuple):
    """The words that name one part. The part must fit all of them."""

    excerpt: Excerpt
    names: tuple[tuple[str, ...], ...] = ()
    """For each word, the texts with one of which the part's name must start."""
    numbers: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Named:
    """A designation inside a longer text."""

    excerpt: Excerpt
    parse: Parse


@dataclass(frozen=True)
class Said:
    """All that is not harmless in some words. It can be a key of a cache."""

    statements: tuple[Statement, ...] = ()
    holds_for_both: bool = False
    """A figure that could be for several inputs is for all of them."""
    figure_words: tuple[Use, ...] = ()
    """Words that need a figure to be given, or rule one out."""
    hints: tuple[Use, ...] = ()
    specials: tuple[Use, ...] = ()
    ordered_parts: tuple[PartWish, ...] = ()
    included_parts: tuple[PartWish, ...] = ()
    """Parts that the whole is said to come with."""
    mentioned_parts: tuple[PartWish, ...] = ()
    """Parts that prose speaks of. They may or may not be what is wanted."""
    designations: tuple[Named, ...] = ()
    objections: tuple[Objection, ...] = ()

    def __add__(self, other: "Said") -> "Said":
        if other is NOTHING:
            return self
        return Said(
            statements=self.statements + other.statements,
            holds_for_both=self.holds_for_both or other.holds_for_both,
            figure_words=self.figure_words + other.figure_words,
            hints=self.hints + other.hints,
            specials=self.specials + other.specials,
            ordered_parts=self.ordered_parts + other.ordered_parts,
            included_parts=self.included_parts + other.included_parts,
            mentioned_parts=self.mentioned_parts + other.mentioned_parts,
            designations=self.designations + other.designations,
            objections=self.objections + other.objections,
        )


NOTHING = Said()


def said_anywhere(mention: Mention, excerpt: Excerpt) -> Said:
    """What a word or figure says that is the same beside a designation and in a remark."""
    if mention.kind == "unplaced":
        return objecting(excerpt, UNPLACED)
    if mention.statements:
        return Said(statements=mention.statements)
    if mention.kind != "word":
        return NOTHING
    words = mention.words
    if "special" in words:
        return Said(specials=(Use(excerpt, words["special"]),))
    if "withdrawals" in words:
        return objecting(
            excerpt, to_say('"{text}" takes the item back, or calls it into question'), turns_the_meaning=True
        )
    figure_word = words.get("needs_figure") or words.get("excludes_figure")
    if figure_word:
        return Said(figure_words=(Use(excerpt, figure_word),))
    if "hint" in words:
        return Said(hints=(Use(excerpt, words["hint"]),))
    if "both" in words:
        return Said(holds_for_both=True)
    return NOTHING


def objecting(excerpt: Excerpt, message: str, turns_the_meaning: bool = False, **blanks: object) -> Said:
    """Words that say nothing but that they hold the line back. The message is as for `Objection.to`."""
    objection = Objection.to(excerpt, message, **blanks)
    return Said(objections=(objection._replace(turns_the_meaning=turns_the_meaning),))

"""Reads a remark beside an item: a description, a comment, a title, a sentence of a mail. Prose in it is harmless."""

import re
from dataclasses import replace
from functools import lru_cache

from configurator.designation.ground import Ground
from configurator.designation.lexicon import Lexicon
from configurator.designation.mention import Mention
from configurator.designation.part_words import PartWords, names_a_part, wish_of
from configurator.designation.said import NOTHING, UNPLACED, Excerpt, Named, PartWish, Said, objecting, said_anywhere
from configurator.designation.scan import scan
from configurator.designation.search import designations_on
from configurator.designation.sentence import Sentence
from configurator.designation.strays import CHANGES
from configurator.designation.words import Families, Role
from configurator.language import to_say

REMARK_CHARACTERS = 5_000

_ENDS_A_CLAUSE = re.compile(r"[;!?|\n(]|[,.]\s")
_LISTING_SIGN = re.compile(r"[,/;]")
_SMALL_WORDS: tuple[Role, ...] = (
    "brand", "own_brand", "fillers", "wholes", "links", "apart", "some_parts", "including", "adding", "after_a_count",
)  # fmt: skip
_PROSE = {*_SMALL_WORDS, "everyday", "thing", "before_a_number", "after_a_number", "subjects", "input_name"}
_OF_THE_ITEM: tuple[Role, ...] = ("wholes", "subjects", "hint", "spare", "special", "own_brand", "needs_figure")
_MOST_TOKENS_OF_A_BARE_QUESTION = 3
_LONGEST_QUOTE = 80


def read_remark(text: str, lexicon: Lexicon, families: Families) -> Said:
    """What the remark says about an item of one of these families. It is NOTHING for plain prose."""
    return _read(text, lexicon, families)[0]


def counts_in_remark(text: str, lexicon: Lexicon, families: Families) -> tuple[int, ...]:
    """The quantities in a remark that is about the item and nothing else, as `5 pcs` is."""
    return _read(text, lexicon, families)[1]


@lru_cache(maxsize=8192)
def _read(text: str, lexicon: Lexicon, families: Families) -> tuple[Said, tuple[int, ...]]:
    """What the remark says, and its quantities."""
    if len(text) > REMARK_CHARACTERS:
        excerpt = Excerpt(text[:_LONGEST_QUOTE] + "…")
        message = to_say('"{text}" is over {most:,} characters, and was not read')
        return objecting(excerpt, message, most=REMARK_CHARACTERS), ()
    remark = _Remark(Sentence(text, lexicon), families)
    said = remark.said()
    if said == NOTHING:
        said = NOTHING
    return said, remark.counts()


@lru_cache(maxsize=1024)
def read_part(text: str, lexicon: Lexicon, families: Families) -> Said:
    """What a cell says that is there to name a part. The part's number or full name is matched later."""
    sentence = Sentence(text, lexicon)
    mentions = scan(sentence, families, 0, len(sentence.key))
    said = NOTHING
    naming = []
    for mention in mentions:
        if names_a_part(mention):
            naming.append(mention)
        elif mention.kind == "number":
            naming.append(replace(mention, number=sentence.key[mention.start : mention.end]))
        elif mention.statements or mention.has("special"):
            said += said_anywhere(mention, Excerpt(sentence.typed(mention.start, mention.end)))
        elif not mention.has(*_SMALL_WORDS, "before_a_number") or mention.has("doubts"):
            return Said(ordered_parts=(PartWish(Excerpt(text)),))
    if not naming and any(mention.has("wholes") for mention in mentions):
        # "Coupling" is the whole, and not the start of "Coupling hub".
        return Said(ordered_parts=(PartWish(Excerpt(text), names=((),)),))
    if not naming:
        return Said(ordered_parts=(PartWish(Excerpt(text)),))
    return said + Said(ordered_parts=(wish_of(naming, lambda _start, _end: Excerpt(text)),))


class _Remark:
    def __init__(self, sentence: Sentence, families: Families) -> None:
        self.sentence = sentence
        self.families = families
        self.mentions = scan(sentence, families, 0, len(sentence.key))
        # The places of its designations mean nothing in the item's own text, so they are dropped.
        found = designations_on(Ground(sentence, families, self.mentions))
        self.designations = [Named(Excerpt(named.excerpt.text), named.parse) for named in found]
        if self.designations:
            self.mentions = self._scan_around_designations()
        self.parts = PartWords(sentence, self.mentions, None)
        self.is_terse = all(map(_is_terse, self.mentions))
        self.has_figures = any(mention.kind == "figure" for mention in self.mentions)

    def said(self) -> Said:
        """All that the remark says."""
        said = self._said_by_parts() + Said(designations=tuple(self.designations))
        for index in range(len(self.mentions)):
            said += self._said_by(index)
        for clause in self._clauses():
            said += self._doubt_in(clause)
        return said

    def counts(self) -> tuple[int, ...]:
        """In prose, a count may be that of anything."""
        if not self.is_terse:
            return ()
        return tuple(int(mention.number) for mention in self.mentions if mention.kind == "count")

    def _scan_around_designations(self) -> list[Mention]:
        """The mentions of all that is no field of a designation."""
        mentions = []
        position = 0
        for named in self.designations:
            for piece in named.parse.pieces:
                mentions += scan(self.sentence, self.families, position, piece.start)
                position = piece.end
        return mentions + scan(self.sentence, self.families, position, len(self.sentence.key))

    def _said_by_parts(self) -> Said:
        """Only a remark that says nothing else orders a part, so that no title does so by accident."""
        said = self.parts.said(self._excerpt)
        is_a_list = self.parts.first_whole is not None and _LISTING_SIGN.search(self.sentence.text)
        if not said.ordered_parts or (self.is_terse and not is_a_list):
            return said
        mentioned = [mention for mention in self.parts.having("ordered") if not self._only_describes(mention)]
        wishes = tuple(wish_of([mention], self._excerpt) for mention in mentioned)
        return replace(said, ordered_parts=(), mentioned_parts=wishes)

    def _only_describes(self, mention: Mention) -> bool:
        """In prose, a word that tells the type is taken to do so, unless the part is set apart."""
        return mention.has("hint") and not self.is_terse and not self.parts.is_set_apart

    def _said_by(self, index: int) -> Said:
        """What one mention says, leaving aside parts and doubts."""
        mention = self.mentions[index]
        if mention.kind == "number" and index and "=" in self.sentence.typed_before(mention.start):
            excerpt = self._excerpt(self.mentions[index - 1].start, mention.end)
            return objecting(excerpt, UNPLACED)
        if mention.kind in ("unknown", "number", "reference", "count"):
            return NOTHING
        if mention.kind == "word" and mention.words.keys() <= _PROSE:
            return NOTHING
        excerpt = self._excerpt(mention.start, mention.end)
        following = self._following(index)
        is_wanted = self.parts.senses.get(mention) in ("ordered", "unclear") and not self._only_describes(mention)
        if is_wanted and not mention.statements:
            return NOTHING
        if mention.lacks_unit and following and following.kind == "unknown":
            return objecting(
                self._excerpt(mention.start, following.end), to_say('"{text}" may be in a unit that is not known')
            )
        if mention.has("other_products") and following and following.kind == "number":
            return objecting(self._excerpt(mention.start, following.end), to_say('"{text}" names another product'))
        if mention.kind == "word" and mention.has("qualifiers") and self.has_figures:
            return objecting(excerpt, to_say('"{text}" may change what a figure beside it means'))
        if mention.has("materials") and self.is_terse and not mention.has("fillers"):
            return objecting(excerpt, to_say('"{text}" may name a material or a design that the item does not have'))
        return said_anywhere(mention, excerpt)

    def _following(self, index: int) -> Mention | None:
        """The next mention, if only blanks lie before it."""
        end = self.mentions[index].end
        if index + 1 == len(self.mentions) or self.mentions[index + 1].start != end:
            return None
        return None if self.sentence.typed_before(end).strip() else self.mentions[index + 1]

    def _clauses(self) -> list[list[Mention]]:
        """The mentions, split where a comma, a full stop or the like stands between them."""
        clauses: list[list[Mention]] = []
        for mention in self.mentions:
            if not clauses or _ENDS_A_CLAUSE.search(self.sentence.typed_before(mention.start)):
                clauses.append([])
            clauses[-1].append(mention)
        return clauses

    def _doubt_in(self, clause: list[Mention]) -> Said:
        """A negation or a question holds the line back if its clause is about the item, or about nothing else."""
        start, end = clause[0].start, clause[-1].end
        has_a_value = any(mention.statements for mention in clause)
        if any(mention.kind == "word" and mention.has("doubts") for mention in clause):
            is_bare = all(mention.has("doubts", *_SMALL_WORDS) for mention in clause)
            if is_bare or has_a_value or self.designations or any(mention.has(*_OF_THE_ITEM) for mention in clause):
                return objecting(self._excerpt(start, end), CHANGES, turns_the_meaning=True)
        is_short = len(self.sentence.tokens) <= _MOST_TOKENS_OF_A_BARE_QUESTION
        if "?" in self.sentence.typed_before(end) and (has_a_value or is_short):
            return objecting(self._excerpt(start, end), to_say('"{text}" is put as a question'), turns_the_meaning=True)
        return NOTHING

    def _excerpt(self, start: int, end: int) -> Excerpt:
        """The words, cut short if they are many."""
        typed = self.sentence.typed(start, end)
        if len(typed) > _LONGEST_QUOTE:
            typed = typed[:_LONGEST_QUOTE] + "…"
        return Excerpt(typed)


def _is_terse(mention: Mention) -> bool:
    """Whether it can stand in a remark that is about the item and nothing else."""
    if mention.kind in ("count", "figure", "part_number", "reference"):
        return True
    return mention.has(*_SMALL_WORDS, "spare", "setting", "hint", "materials", "needs_figure", "excludes_figure")

"""Judges what a parse leaves over. Each word is used, or is known to be harmless, or holds the line back."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.designation.counts import Count, count_of, is_line_number
from configurator.designation.mention import Mention, Statement
from configurator.designation.part_words import UNCLEAR, PartWords
from configurator.designation.pieces import Parse
from configurator.designation.said import NOTHING, Excerpt, Said, objecting, said_anywhere
from configurator.designation.scan import scan
from configurator.designation.sentence import Sentence
from configurator.designation.strays import CHANGES, Stray, figures_cut_through, foreign_units, stray_at, stray_signs
from configurator.designation.words import SKIPPED, Role
from configurator.language import to_say
from configurator.rulebook.expressions.operations import Value

_HARMLESS: tuple[Role, ...] = (
    "brand", "own_brand", "fillers", "wholes", "everyday", "links", "phrases", "including", "adding", "apart",
    "before_a_number", "after_a_number", "before_a_count", "after_a_count", "before_a_part_number", "parts",
)  # fmt: skip
_LONGEST_CLINGING_WORD = 2
_LONGEST_CODE = 3


@dataclass
class Leftovers:
    """The outcome of judging the words around a designation."""

    said: Said = NOTHING
    ignored: list[Excerpt] = field(default_factory=list)
    strays: dict[str, Value] = field(default_factory=dict)
    """Values of fields that stand away from their place."""
    counts: list[Count] = field(default_factory=list)
    counting: list[Excerpt] = field(default_factory=list)
    """Those of the ignored words that give the counts."""


def judge_leftovers(sentence: Sentence, parse: Parse, first_look: Sequence[Mention], lenient: bool) -> Leftovers:
    """`first_look` is the scan of the whole text. With `lenient`, an unknown word that is no code is ignored."""
    leftovers = _Judge(sentence, parse, lenient).judge()
    objections = stray_signs(sentence, parse) + figures_cut_through(sentence, parse, first_look)
    if not leftovers.said.objections:
        objections += foreign_units(sentence, parse)
    if objections:
        leftovers.said += Said(objections=tuple(objections))
    return leftovers


class _Judge:
    def __init__(self, sentence: Sentence, parse: Parse, lenient: bool) -> None:
        self.sentence = sentence
        self.parse = parse
        self.lenient = lenient
        self.grammar = sentence.lexicon.grammars[parse.family]
        self.mentions = self._scan_between_pieces()
        self.parts = PartWords(sentence, self.mentions, parse)
        self.outcome = Leftovers()

    def judge(self) -> Leftovers:
        """Judges each mention, and then the parts among them."""
        outcome = self.outcome
        judged_until = 0
        for index, mention in enumerate(self.mentions):
            if mention.end <= judged_until:
                continue
            stray = self._stray(index)
            said = self._said_by_stray(stray, index) if stray else self._said_by(index)
            judged_until = stray.end if stray else mention.end
            outcome.said += said
            if not (said.objections or said.statements or said.specials or mention in self.parts.having("ordered")):
                outcome.ignored.append(self._excerpt(mention.start, judged_until))
        outcome.said += self.parts.said(self._excerpt)
        return outcome

    def _scan_between_pieces(self) -> list[Mention]:
        """The mentions before, between and after the pieces of the designation."""
        families = frozenset([self.parse.family])
        mentions = []
        position = 0
        for piece in self.parse.pieces:
            if position < piece.start:
                mentions += scan(self.sentence, families, position, piece.start)
            position = piece.end
        if position < len(self.sentence.key):
            mentions += scan(self.sentence, families, position, len(self.sentence.key))
        return mentions

    def _stray(self, index: int) -> Stray | None:
        """The value of a field that starts with this mention, unless the mention explains more."""
        mention = self.mentions[index]
        if mention.kind in ("figure", "part_number") or count_of(self.sentence, self.parse, mention):
            return None
        stray = stray_at(self.sentence, self.grammar, self.parse, mention.start)
        if stray is None or stray.end < mention.end:
            return None
        if mention.kind == "word" and stray.end == mention.end:
            if mention.has("hint"):
                self.outcome.strays.setdefault(stray.field, stray.value)
            return None
        return stray

    def _said_by_stray(self, stray: Stray, index: int) -> Said:
        """A field that is repeated says nothing new. A bare number could still be something else."""
        start = self.mentions[index].start
        previous = self.parts.neighbour(index, -1)
        is_bare_number = self.sentence.key[start : stray.end].isdigit()
        is_introduced = previous is not None and previous.has("fillers")
        if self.parse.values.get(stray.field) == stray.value and (is_introduced or not is_bare_number):
            return NOTHING
        if previous in self.parts.having("ordered") and stray.field in self.parse.family.choices:
            # As in "brake drum 250-95 for S-BT 145".
            typed = self.sentence.typed(start, stray.end)
            return Said(statements=(Statement((stray.field,), typed, typed),))
        self.outcome.strays.setdefault(stray.field, stray.value)
        label = self.parse.family.label(stray.field)
        message = to_say('"{text}" could be the {field}, but is not in its place')
        return objecting(self._excerpt(start, stray.end), message, field=label)

    def _said_by(self, index: int) -> Said:
        """What one mention says. Parts are judged together, afterwards."""
        mention = self.mentions[index]
        excerpt = self._excerpt(mention.start, mention.end)
        if self.parts.senses.get(mention) in ("ordered", "unclear") and not mention.statements:
            return NOTHING
        if is_line_number(self.sentence, mention):
            return NOTHING
        count = count_of(self.sentence, self.parse, mention)
        if count and self._counts_parts(mention):
            return objecting(excerpt, UNCLEAR)
        if count:
            self.outcome.counts.append(count)
            self.outcome.counting.append(excerpt)
            return NOTHING
        if mention.kind == "number":
            return objecting(excerpt, to_say('"{text}" could be a size or a dimension'))
        if mention.kind == "unknown":
            return self._said_by_unknown(mention, excerpt)
        if self.parts.is_ordered_instead(index):
            return objecting(excerpt, UNCLEAR)
        said = said_anywhere(mention, excerpt)
        if said is not NOTHING or mention.kind != "word" or mention in self.parts.senses:
            return said
        return self._said_by_plain_word(mention, excerpt)

    def _said_by_plain_word(self, mention: Mention, excerpt: Excerpt) -> Said:
        """A known word that neither gives a value nor rests on the assembly."""
        if self.parse.start < mention.start < self.parse.end and mention.has(*SKIPPED):
            return NOTHING
        if mention.has("doubts", "qualifiers"):
            return objecting(excerpt, CHANGES, turns_the_meaning=mention.has("doubts"))
        is_only_a_label = mention.has("fillers") and (mention.end <= self.parse.start or mention.has("before_a_number"))
        if mention.has("materials") and not is_only_a_label:
            return objecting(
                excerpt, to_say('"{text}" may name a material or a design that the designation does not have')
            )
        if self._asks_for_some_part(mention):
            return objecting(excerpt, UNCLEAR)
        if self._is_unit_of_last_field(mention):
            return objecting(excerpt, to_say('"{text}" makes the figure before it a quantity'))
        if mention.has("some_parts") or (mention.has(*_HARMLESS) and not self._clings(mention)):
            return NOTHING
        return self._said_by_unknown(mention, excerpt)

    def _asks_for_some_part(self, mention: Mention) -> bool:
        """Whether it asks for a part, and no other word says which."""
        if mention.has("some_parts"):
            return not self.parts.having("ordered")
        if not mention.has("parts") or mention.end > self.parse.start or self.parts.having("ordered"):
            return False
        return self.parts.first_whole is None or self.parts.first_whole.start > mention.end

    def _counts_parts(self, mention: Mention) -> bool:
        """Whether the count's last word starts a phrase that asks for parts, as in `2 sets for BHDD 300`."""
        last = self.sentence.token_before(mention.end)
        if last is None or mention.end > self.parse.start or self.parts.having("ordered"):
            return False
        return any(found.word.role == "parts" and found.end > last.end for found in self.sentence.words_at(last.start))

    def _is_unit_of_last_field(self, mention: Mention) -> bool:
        """As in `S-St 100 kW`."""
        if mention.start != self.parse.end or not self.sentence.key[mention.start - 1].isdigit():
            return False
        if mention.has("everyday", "fillers", "links") or self.sentence.typed_before(mention.start).strip():
            return False
        return mention.has("units", "after_a_number", "after_a_count")

    def _said_by_unknown(self, mention: Mention, excerpt: Excerpt) -> Said:
        """A word with no meaning here holds the line back."""
        family = self.parse.family
        if any(found.word.role == "own_brand" for found in self.sentence.words_at(mention.start)):
            message = to_say('"{text}" is not the name of {family}, which the rest would be')
            return objecting(excerpt, message, family=family.title)
        key = self.sentence.key[mention.start : mention.end]
        for name, vocabulary in self.grammar.vocabularies.items():
            if key in vocabulary.by_key:
                return objecting(excerpt, to_say('"{text}" could be a {field}'), field=family.label(name))
        if not self.lenient:
            return objecting(excerpt, to_say('"{text}" is not a known word, and may change what is meant'))
        if self._looks_like_a_code(mention, excerpt.text):
            return objecting(excerpt, to_say('"{text}" could be part of a type code or of another product\'s name'))
        return NOTHING

    def _looks_like_a_code(self, mention: Mention, typed: str) -> bool:
        """A word in capitals does. So does one that touches the designation, if it is short, glued on, or a name."""
        if typed.isupper() and not self.sentence.text.isupper():
            return True
        if mention.start != self.parse.end and mention.end != self.parse.start:
            return False
        is_glued = mention.start == self.parse.end and mention.start not in self.sentence.gaps
        is_prose = any(each.has("everyday", "links") and each.end > each.start + 1 for each in self.mentions)
        is_name = not typed.islower() and not is_prose
        return is_glued or is_name or mention.end - mention.start <= _LONGEST_CODE

    def _clings(self, mention: Mention) -> bool:
        """A short word that is glued to the designation, or a capital that ends the text, reads as part of it."""
        sentence, start, end = self.sentence, mention.start, mention.end
        if end - start > _LONGEST_CLINGING_WORD:
            return False
        if start == 0 and end > 1 and mention.has("adding") and sentence.typed(start, end).isupper():
            # No text starts with "and", so ET is short for something.
            return True
        if mention.has(*SKIPPED):
            return False
        if end == self.parse.start:
            return sentence.gaps.get(end, "") in ("", "-")
        if start != self.parse.end:
            return False
        ends_in_capital = end == len(sentence.key) and (end - start == 1 or sentence.typed(start, end).isupper())
        return sentence.gaps.get(start, "") in ("", "-", "/") or ends_in_capital

    def _excerpt(self, start: int, end: int) -> Excerpt:
        return Excerpt.of(self.sentence, start, end)

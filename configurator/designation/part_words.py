"""Tells whether the name of a part orders that part, or only describes the whole."""

from collections.abc import Callable
from typing import Literal

from configurator.designation.mention import Mention
from configurator.designation.pieces import Parse
from configurator.designation.said import NOTHING, Excerpt, Objection, PartWish, Said
from configurator.designation.sentence import Sentence
from configurator.designation.words import Role
from configurator.language import to_say

Sense = Literal["ordered", "included", "describing", "unclear"]
"""A describing word tells the type, as "drum" does in "drum coupling". An included part comes with the whole."""

_MOST_WORDS_AFTER_AND = 5
_MAY_BE_GOODS: tuple[Role, ...] = ("thing", "fillers", "apart", "after_a_count")
_TIES: tuple[Role, ...] = ("links", "including")
UNCLEAR = to_say('"{text}" may ask for a part, and not for the whole')


def names_a_part(mention: Mention) -> bool:
    """Whether it is a part's name or number."""
    return mention.kind == "part_number" or mention.has("spare")


class PartWords:
    """The parts among the mentions of a text. A remark has no parse."""

    def __init__(self, sentence: Sentence, mentions: list[Mention], parse: Parse | None) -> None:
        self.sentence = sentence
        self.mentions = mentions
        self.parse = parse
        self.is_set_apart = any(mention.has("apart", "some_parts") for mention in mentions)
        self.first_whole = next((mention for mention in mentions if mention.has("wholes")), None)
        self.senses: dict[Mention, Sense] = {}
        for index, mention in enumerate(mentions):
            if names_a_part(mention):
                self.senses[mention] = self._sense(index)

    def having(self, sense: Sense) -> list[Mention]:
        """The parts that are named in this sense."""
        return [mention for mention, own in self.senses.items() if own == sense]

    def said(self, excerpt: Callable[[int, int], Excerpt]) -> Said:
        """What the parts say. `excerpt` quotes a stretch of the key."""
        if not self.senses:
            return NOTHING
        ordered = self.having("ordered")
        included = [mention for mention in self.having("included") if not mention.has("hint")]
        return Said(
            ordered_parts=(wish_of(ordered, excerpt),) if ordered else (),
            included_parts=tuple(wish_of([mention], excerpt) for mention in included),
            objections=tuple(Objection.to(excerpt(each.start, each.end), UNCLEAR) for each in self.having("unclear")),
        )

    def is_ordered_instead(self, index: int) -> bool:
        """Whether a harmless word is itself what is wanted, as in `motor for E 97` and `a set for E 97`."""
        mention = self.mentions[index]
        if self.parse is None or mention.kind != "word" or self.having("ordered"):
            return False
        if not mention.has(*_MAY_BE_GOODS) or mention.has(*_TIES, "adding", "spare"):
            return False
        if mention.has("everyday") and not mention.has("thing"):
            return False
        if mention.start >= self.parse.end:
            return self._is_singled_out(index) or self._is_further_thing(index, self.parse)
        if mention.end > self.parse.start or self._follows_a_whole(mention):
            return False
        return self._is_tied_to_designation(index, self.parse)

    def _is_singled_out(self, index: int) -> bool:
        """As in `E 97 elastic only`."""
        mention = self.mentions[index]
        if not self.is_set_apart or mention.has("apart", "after_a_count"):
            return False
        neighbours = [self.neighbour(index, -1), self.neighbour(index, +1)]
        return mention.has("parts") or any(each and each.has("apart") for each in neighbours)

    def _is_further_thing(self, index: int, parse: Parse) -> bool:
        """As in `E 97 and motor` and `E 97 + motor`."""
        mention = self.mentions[index]
        if not mention.has("thing"):
            return False
        if mention.start == parse.end:
            return self.sentence.typed_before(mention.start).strip() in ("+", "&")
        previous = self.neighbour(index, -1)
        return previous is not None and previous.start == parse.end and previous.has("adding")

    def _is_tied_to_designation(self, index: int, parse: Parse) -> bool:
        """Whether a word such as "for" leads from it to the designation."""
        mention = self.mentions[index]
        following = self.neighbour(index, +1)
        if following is None or not following.has(*_TIES) or self.sentence.typed_before(mention.end).strip():
            return False
        # A colon or a count starts the item afresh, as in `pumps for the mill: 2 pcs E 97`.
        for later in self.mentions[index + 1 :]:
            if later.start >= parse.start or later.has("wholes"):
                break
            if later.kind == "count" or ":" in self.sentence.typed_before(later.end):
                return False
        return True

    def _sense(self, index: int) -> Sense:
        """How the part at this place among the mentions is meant."""
        mention = self.mentions[index]
        introduction = self._introduction(index)
        if introduction is not None:
            # "With a spare ring" is a second item.
            return "unclear" if any(each.has("apart") for each in introduction) else "included"
        if self._is_added(index) or self._is_added_to(index):
            return "unclear"
        if self.is_set_apart and not self._leads_a_whole(index):
            return "ordered"
        if mention.has("hint"):
            return self._sense_of_type_word(index)
        if self._is_trailing(mention):
            return self._sense_when_trailing(index)
        return "unclear" if self._leads_a_whole(index) else "ordered"

    def _sense_of_type_word(self, index: int) -> Sense:
        """`drum for S-BT 100` orders the drum. `drum coupling S-BT 100` and `S-BT 100, drum 200` do not."""
        mention = self.mentions[index]
        if self.parse and mention.start >= self.parse.start:
            return "describing"
        if self._leads_a_whole(index) or self._follows_a_whole(mention):
            return "describing"
        return "ordered"

    def _sense_when_trailing(self, index: int) -> Sense:
        """After the designation, a part that is given a material or a bore may only be that of the whole."""
        mention = self.mentions[index]
        following = self.neighbour(index, +1)
        is_given_a_value = following.has("setting") if following else self._touches_a_field(mention)
        if is_given_a_value and mention.has("fillers"):
            is_own_clause = "," in self.sentence.typed_before(mention.start)
            return "included" if is_own_clause or self._follows_a_whole(mention) else "unclear"
        if following and (following.kind == "figure" or following.has("needs_figure", "excludes_figure")):
            return "included" if self._follows_a_whole(mention) else "unclear"
        spare = mention.words["spare"].spare if mention.has("spare") else None
        if (spare and spare.describes) or (self.parse and self._follows_a_whole(mention)):
            return "unclear"
        return "ordered"

    def _introduction(self, index: int) -> list[Mention] | None:
        """The words between a "with" and this part, if there is such a "with"."""
        between: list[Mention] = []
        previous = self.neighbour(index, -1)
        while previous and "," not in self.sentence.typed_before(previous.end):
            if previous.has("including") or self.senses.get(previous) == "included":
                return between
            if not previous.has("fillers", "links", "setting", "hint", "apart") or previous in self.senses:
                return None
            between.append(previous)
            previous = self.neighbour(index - len(between), -1)
        return None

    def _is_added(self, index: int) -> bool:
        """Whether the part is a further item, as in `E 97 + ring` and `E 97 and 2 spare rings`."""
        for earlier in range(index, max(-1, index - _MOST_WORDS_AFTER_AND), -1):
            mention = self.mentions[earlier]
            if earlier < index and (mention.has("wholes") or mention in self.senses):
                return False
            signs = self.sentence.typed_before(mention.start) if mention.start else ""
            if mention.has("adding") or "+" in signs or "&" in signs:
                return True
            if self.neighbour(earlier, -1) is None:
                return False
        return False

    def _is_added_to(self, index: int) -> bool:
        """Whether a further item follows the part, as in `ring and coupling E 97`."""
        following = self.neighbour(index, +1)
        return following is not None and following.has("adding")

    def _is_trailing(self, mention: Mention) -> bool:
        """Whether the type and size come before it, as they do for all of a remark."""
        if self.parse is None:
            return True
        sizes = [piece for piece in self.parse.pieces if piece.field == self.parse.family.ladder]
        return mention.start >= (sizes[0].end if sizes else self.parse.end)

    def _leads_a_whole(self, index: int) -> bool:
        """Whether the next word names the whole, as in "spacer coupling"."""
        following = self.neighbour(index, +1)
        return following is not None and following.has("wholes")

    def _follows_a_whole(self, mention: Mention) -> bool:
        """Whether a word before it names the whole."""
        return self.first_whole is not None and self.first_whole.start < mention.start

    def _touches_a_field(self, mention: Mention) -> bool:
        """Whether a field of the designation comes right after it."""
        return self.parse is not None and any(piece.start == mention.end for piece in self.parse.pieces)

    def neighbour(self, index: int, side: int) -> Mention | None:
        """The mention before (-1) or after (+1) this one, unless a field of the designation lies between them."""
        if not 0 <= index + side < len(self.mentions):
            return None
        own, other = self.mentions[index], self.mentions[index + side]
        return other if other.end == own.start or other.start == own.end else None


def wish_of(mentions: list[Mention], excerpt: Callable[[int, int], Excerpt]) -> PartWish:
    """The part that all these names and numbers stand for."""
    names = []
    for mention in mentions:
        spare = mention.words["spare"].spare if mention.has("spare") else None
        if spare:
            names.append(tuple(map(str, spare.named)))
    numbers = tuple(mention.number for mention in mentions if mention.number)
    return PartWish(excerpt(mentions[0].start, mentions[-1].end), tuple(names), numbers)

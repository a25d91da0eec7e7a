"""Where in a text a designation can stand, given the figures, numbers and brands in it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from configurator.designation.mention import Mention
from configurator.designation.scan import scan
from configurator.designation.sentence import Found, Sentence
from configurator.designation.words import BRANDS, SKIPPED, Families
from configurator.rulebook.family import Family

_MOST_SKIPS = 12


class Ground:
    """A sentence with the tokens marked that something else has a claim on."""

    def __init__(self, sentence: Sentence, families: Families, mentions: Sequence[Mention] = ()) -> None:
        """`mentions` are by the words of `families`, and only their designations are looked for."""
        self.sentence = sentence
        self.families = families
        self.mentions = mentions
        self.forms = [form for form in sentence.lexicon.forms if form.family in families]
        self.taken: set[int] = set()
        """Places in the key that belong to something like `3 pcs`, `Pos. 10` or `55 kW`."""
        self.claimed: set[int] = set()
        """Those, and the places that are a field only if they hold one of its values, as in `200 mm`."""
        self._skips: dict[tuple[Family, int], list[int]] = {}
        for mention in mentions:
            if mention.firm_start is not None:
                self.taken.update(range(mention.firm_start, mention.end))
            if _has_a_claim(mention):
                self.claimed.update(range(mention.start, mention.end))
        self.claimed |= self.taken

    def starts(self) -> list[int]:
        """Where a designation can start: at a token, or after a word that is glued to it."""
        sentence = self.sentence
        starts = {token.start for token in sentence.tokens if token.start not in self.taken}
        pending = list(starts)
        while pending:
            for found in sentence.words_at(pending.pop()):
                if found.word.role in SKIPPED and found.end not in starts and not sentence.is_boundary(found.end):
                    starts.add(found.end)
                    pending.append(found.end)
        return sorted(starts)

    def after_skips(self, family: Family, position: int) -> list[int]:
        """This place, and each that is reached from it over words that may stand between the family's fields."""
        if (family, position) not in self._skips:
            positions = [position]
            for start in positions:
                for found in self.sentence.words_at(start):
                    is_skipped = found.word.role in SKIPPED and family in found.word.families
                    if is_skipped and found.end not in positions and len(positions) < _MOST_SKIPS:
                        positions.append(found.end)
            self._skips[family, position] = positions
        return self._skips[family, position]

    def brands_before(self, family: Family, start: int) -> list[Found]:
        """The family's brands that lead up to this place."""
        return self._brands_by_place.get((family, start), [])

    @cached_property
    def places_after_brands(self) -> list[int]:
        """The places that any brand leads up to."""
        return sorted({position for _, position in self._brands_by_place} - self.taken)

    @cached_property
    def _brands_by_place(self) -> dict[tuple[Family, int], list[Found]]:
        brands = []
        for token in self.sentence.tokens:
            brands += [found for found in self.sentence.words_at(token.start) if found.word.role in BRANDS]
        by_place = defaultdict(list)
        for brand in brands:
            for family in brand.word.families:
                for position in self.after_skips(family, brand.end):
                    by_place[family, position].append(brand)
        return by_place


def grounds_by_line(sentence: Sentence) -> list[Ground]:
    """One for each product line, as a figure of one line, such as `D2 5`, may be the fields of another."""
    end = len(sentence.key)
    return [Ground(sentence, families, scan(sentence, families, 0, end)) for families in sentence.lexicon.lines]


def _has_a_claim(mention: Mention) -> bool:
    """Whether its digits mean something other than a field."""
    if mention.kind == "word":
        return mention.has("setting", "special")
    return mention.kind not in ("unknown", "number")

"""Goes through a stretch of text from left to right, and says what each word or figure in it is."""

from collections.abc import Iterator

from configurator.designation.figures import FigureFinder
from configurator.designation.mention import Kind, Mention, Statement
from configurator.designation.numbers import NumberFinder
from configurator.designation.references import ReferenceFinder
from configurator.designation.sentence import Found, Sentence
from configurator.designation.words import Families, Role

_LONGEST_PART_NUMBER = 3


def scan(sentence: Sentence, families: Families, start: int, limit: int) -> list[Mention]:
    """The mentions that cover the key from `start` to `limit`, by the words of these families."""
    scanner = _Scanner(sentence, families, limit)
    mentions = []
    while start < limit:
        mentions.append(scanner.mention_at(start))
        start = mentions[-1].end
    return mentions


class _Scanner:
    def __init__(self, sentence: Sentence, families: Families, limit: int) -> None:
        self.sentence = sentence
        self.families = families
        self.limit = limit
        self.figures = FigureFinder(sentence, families, limit)
        self.numbers = NumberFinder(self.figures)
        self.references = ReferenceFinder(self.numbers)

    def mention_at(self, start: int) -> Mention:
        """The longest thing that starts here. Of two that are as long, the earlier candidate."""
        found = [mention for mention in self._candidates(start) if mention]
        if found:
            return max(found, key=lambda mention: mention.end)
        end = min(self.sentence.next_boundary(start + 1), self.limit)
        kind: Kind = "number" if self.sentence.key[start].isdigit() else "unknown"
        return Mention(kind, start, end)

    def _candidates(self, start: int) -> Iterator[Mention | None]:
        """What may start here. Most words of prose have no role that could make them part of something longer."""
        known = self._words(start)
        roles = {found.word.role for found in known}
        is_number = self.sentence.key[start].isdigit()
        if known:
            yield self._word(start)
        if "label" in roles or "input_name" in roles:
            yield self.figures.labelled(start)
        if is_number:
            yield self.figures.unlabelled(start)
        if is_number or "before_a_count" in roles:
            yield self.numbers.count(start)
        if "before_a_part_number" in roles or "spare" in roles:
            yield self._part_number(start)
        if is_number or "before_a_number" in roles or "before_a_part_number" in roles:
            yield self.references.numbered(start)
        if "thing" in roles:
            yield self.references.tagged_thing(start)
        if "before_a_name" in roles:
            yield self.references.name(start)

    def _word(self, start: int) -> Mention | None:
        """The longest known word, in all of its roles."""
        known = [found for found in self._words(start) if found.word.role != "before_a_name"]
        if not known:
            return None
        end = known[0].end
        if not self.sentence.is_boundary(end) and end < self.limit and not self._words(end):
            # The "disco" of "discount" is no word.
            return None
        mention = Mention("word", start, end, {found.word.role: found.word for found in known if found.end == end})
        if mention.has("numeral"):
            return Mention("count", start, end, number=str(mention.words["numeral"].count))
        if mention.has("phrases"):
            mention.firm_start = start
        setting = mention.words["setting"].setting if mention.has("setting") else None
        if setting:
            typed = self.sentence.typed(start, end)
            mention.statements = (Statement((str(setting.input),), str(setting.value), typed, setting.unless_given),)
        return mention

    def _part_number(self, start: int) -> Mention | None:
        """A short number after a word such as "part", or after the name of a part."""
        for label in self._words(start, "before_a_part_number", "spare"):
            number = self.numbers.whole(label.end)
            if number is None or len(number[0]) > _LONGEST_PART_NUMBER or "," in self.sentence.typed_before(label.end):
                continue
            if self._word(label.end) or self.figures.unlabelled(label.end) or self.numbers.count(label.end):
                continue
            words = {found.word.role: found.word for found in self._words(start) if found.end == label.end}
            mention = Mention("part_number", start, self.sentence.in_key(number.end()), words, number=number[0])
            if label.word.role == "before_a_part_number":
                mention.firm_start = start
            return mention
        return None

    def _words(self, start: int, *roles: Role) -> list[Found]:
        return self.sentence.words_for(self.families, start, self.limit, roles)

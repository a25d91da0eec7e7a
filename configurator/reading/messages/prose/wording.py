"""What the words of one sentence are. The designation reader finds them; here they get their places in the text."""

import re
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from configurator.designation.lexicon import Lexicon
from configurator.designation.mention import Mention
from configurator.designation.remark import read_remark
from configurator.designation.said import NOTHING, Named, Said
from configurator.designation.scan import scan
from configurator.designation.search import find_designations
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import Spelling, key_of
from configurator.designation.words import Role
from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.seals import SEAL, unsealed
from configurator.reading.messages.vocabulary import Cue

_TIMES_AFTER_THE_SIZE = re.compile(r" [x×] ?(\d{1,4})(?![\w.,/-]*\w)", re.IGNORECASE)
_NUMBER_OF_PIECES = re.compile(r"(?<!\S)[nN](?:\. ?(\d{1,3})(?= [^\W\d])|[°º] ?(\d{1,3})(?= [a-z]{5}))")
"""The Italian way to count, as in `n. 2 giunti`."""
_GLUED_COUNT = re.compile(r"(?<![\w.,-])(\d{1,4})[x×](?=[A-Z])")
_CODE = re.compile(r"\b([A-Za-z]{1,5})[ -]?(\d{2,5})\b")
_SEPARATOR = re.compile(r"[,;](?=\s)|\s[+&]")
_COUNT_OF_THE_NEXT = re.compile(r"\s+\d{1,4}(?: ?[x×] ?| )[^\W\d]", re.IGNORECASE)
_WORDS_BEFORE_A_TITLE = 1


class Word(NamedTuple):
    """A mention, with its place in the text."""

    start: int
    end: int
    mention: Mention


class Count(NamedTuple):
    """A quantity, with its place in the text."""

    start: int
    end: int
    value: int


class Name(NamedTuple):
    """A designation, with its place in the text."""

    start: int
    end: int
    size_end: int
    """Where its type and size end."""
    product: tuple[str, str]
    """Its family and size, which tell whether two sentences speak of the same thing."""


class Wording:
    """A sentence or a part of one, with its designations, counts, figures and cues."""

    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self.text = text
        self.lexicon = lexicon
        self.cues = vocabulary.cues_in(text)
        self.counts: list[Count] = []
        """Those that say that they are one, as `3 pcs` and `qty 3` do."""
        self.seals = [_sealed_name(seal) for seal in SEAL.finditer(text)]
        """The wholes, which are among the names too."""
        around = blanked(text, self.seals, ";")
        self.names = self._find_names(around)
        self._find_counts(around)
        if self.counts:
            # A count right behind a designation was taken as a field of it.
            self.names = self._find_names(blanked(around, self.counts, ";"))
        self.rest = blanked(text, self.names, ";")
        """The text without its designations."""
        self.words = _scan(blanked(self.rest, self.counts, ";"), lexicon)

    def having(self, *roles: Role) -> list[Word]:
        """The words with any of these roles."""
        return [word for word in self.words if word.mention.kind == "word" and word.mention.has(*roles)]

    def of_kind(self, *kinds: str) -> list[Word]:
        """The mentions of these kinds."""
        return [word for word in self.words if word.mention.kind in kinds]

    def cues_of(self, *kinds: str) -> list[Cue]:
        """The cues of these kinds."""
        return [cue for cue in self.cues if cue.kind in kinds]

    def typed(self, stretch: Word | Cue | Count | Name) -> str:
        """A stretch as it was written."""
        return self.text[stretch.start : stretch.end]

    def key(self, name: Name) -> str:
        """The letters and digits of a designation's type and size."""
        return key_of(unsealed(self.text[name.start : name.size_end]))

    @cached_property
    def products(self) -> set[tuple[str, str]]:
        """The family and size of each designation, and of each component of a whole."""
        products = {name.product for name in self.names}
        for seal in self.seals:
            products |= Wording(unsealed(self.typed(seal)), self.lexicon).products
        return products

    @cached_property
    def said(self) -> Said:
        """What it says as a remark, apart from its designations."""
        return read_remark(self.rest, self.lexicon, self.lexicon.families)

    @property
    def says_something(self) -> bool:
        """Whether it is more than harmless prose to an item."""
        return self.said is not NOTHING

    @property
    def has_figures(self) -> bool:
        """Whether it gives the value of an input."""
        return bool(self.of_kind("figure"))

    @property
    def sets_conditions(self) -> bool:
        """Whether it has a figure, a material, a special design or the like."""
        said = self.said
        return bool(said.statements or said.specials or said.figure_words or self.of_kind("unplaced"))

    @property
    def objects(self) -> bool:
        """Whether it takes something back or changes it."""
        return bool(self.having("withdrawals") or self.cues_of("changing"))

    @cached_property
    def negations(self) -> list[Word | Cue]:
        """The words such as `not` and `or`, other than those of a polite phrase."""
        polite = self.cues_of("courtesy")
        doubts: list[Word | Cue] = [*self.having("doubts"), *self.cues_of("negating")]
        return [word for word in doubts if not any(cue.start <= word.start < cue.end for cue in polite)]

    @cached_property
    def unread_duty(self) -> str | None:
        """Why it holds an item back, if it speaks of the duty in words that give no input."""
        used = [word for word in self.words if word.mention.statements]
        for start, end in vocabulary.OPERATION.spans(self.text):
            if not any(word.start <= start < word.end for word in used):
                return say("{text} speaks of the duty, and was not read as an input", text=quoted(self.text[start:end]))
        return None

    @cached_property
    def codes(self) -> list[int]:
        """Where something like `e97` or `E 99` starts, which is a designation only where an item is expected."""
        starts = []
        for code in _CODE.finditer(self.rest):
            is_figure = any(word.start <= code.start(2) < word.end for word in self.of_kind("figure"))
            is_a_word = code[1].islower() and " " in code[0] and self.text[code.end() :].strip(" .")
            if Spelling(code[1]).typo_key in self.lexicon.heads and not is_figure and not is_a_word:
                starts.append(code.start())
        return starts

    @cached_property
    def inputs(self) -> set[tuple[str, ...]]:
        """The inputs that it gives a value for."""
        return {statement.inputs for statement in self.said.statements}

    @cached_property
    def asks(self) -> bool:
        """Whether it asks for something, rightly negated or not."""
        trade = self.cues_of("trade")
        if self.cues_of("asking"):
            return bool(trade or self.cues_of("polite")) or "?" not in self.text or self._asks_the_reader()
        if not trade:
            return False
        is_title = len(self.text[: trade[0].start].split()) <= _WORDS_BEFORE_A_TITLE
        return bool(self.cues_of("polite")) or "?" in self.text or (is_title and not self.text.endswith("."))

    def _asks_the_reader(self) -> bool:
        """In a question, `how much` asks for an offer, and `need` does not."""
        return any(" " in self.typed(cue) and cue.start == 0 for cue in self.cues_of("asking"))

    def _find_names(self, text: str) -> list[Name]:
        """The designations in a text that is as long as this one. The count of the next item is no field of one."""
        names = list(self.seals)
        starts = [0]
        for _, end in [*conjunctions(text), *(sign.span() for sign in _SEPARATOR.finditer(text))]:
            if _COUNT_OF_THE_NEXT.match(text, end):
                starts.append(end)
        for start, end in pairwise([*sorted(starts), len(text)]):
            names += _names_in(" " * start + text[start:end], self.lexicon)
        return sorted(names)

    def _find_counts(self, around: str) -> None:
        """Those in the text around the wholes. A size is no count, although `each` or `St` may follow it."""
        if not any(map(str.isdigit, self.text)):
            return
        for word in _scan(around, self.lexicon):
            is_size = any(name.start < word.end and word.start < name.size_end for name in self.names)
            if word.mention.kind == "count" and not is_size and not self.typed(word).isalpha():
                start = word.start
                sign = re.search(r"(?<=\s)[x×]\s?$", self.text[:start], re.IGNORECASE)
                if sign and self.typed(word).isdigit():
                    start = sign.start()
                self.counts.append(Count(start, word.end, int(word.mention.number)))
        for match in [*_NUMBER_OF_PIECES.finditer(self.text), *_GLUED_COUNT.finditer(self.text)]:
            if not any(count.start < match.end() and match.start() < count.end for count in self.counts):
                self.counts.append(Count(*match.span(), int(match[1] or match[2])))
        for name in self.names:
            times = _TIMES_AFTER_THE_SIZE.match(self.text, name.size_end)
            is_known = any(times and count.end == times.end() for count in self.counts)
            if times and not is_known and not self._is_exact(self.typed(name)):
                self.counts.append(Count(times.start(), times.end(), int(times[1])))

    def _is_exact(self, designation: str) -> bool:
        """Whether each of its fields is a listed value."""
        return any(named.parse.is_exact for named in find_designations(designation, self.lexicon))


def blanked(text: str, stretches: list[Name] | list[Count] | list[Cue], mark: str = " ") -> str:
    """The text with blanks for these stretches, each after a mark. Everything else keeps its place."""
    for stretch in stretches:
        text = text[: stretch.start] + mark.ljust(stretch.end - stretch.start) + text[stretch.end :]
    return text


def conjunctions(text: str) -> list[tuple[int, int]]:
    """Where a word for `and` stands. A lone capital is a type code, and not the Italian `e`."""
    spans = []
    for start, end in vocabulary.AND.spans(text):
        if text[start - 1 : start] == " " and (end - start > 1 or text[start].islower()):
            spans.append((start, end))
    return spans


def _with_plain_and(text: str) -> str:
    """The German `und` is also short for the Portuguese `unidades`, which would make a count of a size before it."""
    return re.sub(r"(?<=\d )und(?= |$)", "and", text)


def _scan(text: str, lexicon: Lexicon) -> list[Word]:
    """The mentions of a text."""
    sentence = Sentence(_with_plain_and(text), lexicon)
    mentions = scan(sentence, lexicon.families, 0, len(sentence.key))
    return [Word(*sentence.span(mention.start, mention.end), mention) for mention in mentions]


def _names_in(text: str, lexicon: Lexicon) -> list[Name]:
    """The designations in a clause. The 1 of `1 E 97` is a count, and no mistyped letter."""
    if not any(map(str.isdigit, text)):
        return []
    text = _with_plain_and(text)
    sentence = Sentence(text, lexicon)
    names = []
    for named in find_designations(text, lexicon):
        name = _name(named, sentence)
        if named.parse.pieces[0].fit != "exact" and text.startswith("1 ", name.start):
            return _names_in(f"{text[: name.start]} {text[name.start + 1 :]}", lexicon)
        names.append(name)
    return names


def _sealed_name(seal: re.Match[str]) -> Name:
    """A whole, which is told from others by all of its designation."""
    return Name(seal.start(), seal.end(), seal.end(), ("", key_of(unsealed(seal[0]))))


def _name(named: Named, sentence: Sentence) -> Name:
    """A designation that was found in the sentence."""
    parse = named.parse
    start, end = sentence.span(parse.start, parse.end)
    for piece in parse.pieces:
        if piece.field == parse.family.ladder:
            size_end = sentence.span(piece.start, piece.end)[1]
            return Name(start, end, size_end, (parse.family.id, sentence.key[piece.start : piece.end]))
    return Name(start, end, end, (parse.family.id, named.excerpt.text))

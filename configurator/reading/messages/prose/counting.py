"""The quantity in the words of one item."""

import re
from typing import NamedTuple

from configurator.designation.words import Role
from configurator.designation.write import NO_COPY
from configurator.errors import quoted
from configurator.language import say
from configurator.reading import words
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.seals import unsealed
from configurator.reading.messages.prose.wording import Count, Word, Wording, blanked

_BARE_NUMBER = re.compile(r"(?<![^\s(:])(\d{1,4})(?=\s)", re.IGNORECASE)
_PIECES_WORD = re.compile(r"\s+([^\W\d]+)\.?(?=\s)")
_SET_APART = re.compile(r"\s*[-–/|]\s")
_NUMBER_IN_GROUPS = re.compile(r"\d[.,' ]\d{3}\s*([^\W\d]+)")
_FACTOR = re.compile(r"[x×] ?\d+|\d+ ?[x×]", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d]+")
_DESCRIBING: tuple[Role, ...] = (
    "brand", "own_brand", "fillers", "links", "apart", "hint", "after_a_count", "special", "setting",
)  # fmt: skip
_ARTICLE = 1
_MOST_WORDS_OF_A_COUNT = 6


class Counted(NamedTuple):
    """An item's words, split into the quantity and the rest."""

    text: str
    quantity: int | None = None
    bare_number: int | None = None
    """The number at the start, if it may be a position. Then `quantity` is the same, or comes from other words."""
    fault: str | None = None
    is_article: bool = False


def count_item(wording: Wording) -> Counted:
    """Finds the one quantity. Any other number that could be one gives a fault."""
    text = wording.text
    noun = _noun_start(wording)
    leading = _leading_counts(wording, noun)
    stated = list(wording.counts)
    bare_number = None
    if leading and leading[0].start == 0 and wording.typed(leading[0]).isdigit():
        bare_number = leading[0].value
    used = leading + stated
    # Beside a quantity that says so, an article is only an article, and a number at the start may be a position.
    if stated:
        leading = [count for count in leading if not _is_article(wording, count)]
        if bare_number is not None:
            leading = leading[1:]
    counts = leading + stated
    rest = tidied(blanked(text, used))
    fault = _doubt(wording, counts, used, noun)
    quantity = counts[0].value if counts and not fault else None
    return Counted(rest, quantity, bare_number, fault, bool(counts) and _is_article(wording, counts[0]))


def loose_counts(wording: Wording) -> list[int]:
    """The quantities in a sentence that has no item of its own, as in `10 each` and `we need five`."""
    text = wording.text
    numbers = [Count(*match.span(), int(match[1])) for match in _BARE_NUMBER.finditer(text.rstrip(".!?") + " ")]
    numbers += [Count(*numeral) for numeral in vocabulary.numerals_in(text) if numeral[2] != _ARTICLE]
    values = [count.value for count in wording.counts]
    for number in numbers:
        if not _lies_in(number, wording.counts) and _is_a_quantity(wording, number):
            values.append(number.value)
    return values


def _is_a_quantity(wording: Wording, number: Count) -> bool:
    """Whether the words around a bare number make it one."""
    before, after = wording.text[: number.start], wording.text[number.end :].strip()
    is_figure = any(word.start <= number.start < word.end for word in wording.of_kind("figure", "unplaced"))
    if is_figure or vocabulary.TIMES.starts(after):
        return False
    if not _WORD.search(before + after) or any(cue.end == len(before.rstrip()) for cue in wording.cues_of("asking")):
        return True
    next_words = _WORD.findall(after)[:2]
    if next_words and next_words[0] in words.PIECES and next_words[0] not in vocabulary.AND:
        return True
    is_per_item = vocabulary.EVERY.ends(before) or any(word in vocabulary.EVERY for word in next_words)
    return is_per_item and len(wording.text.split()) <= _MOST_WORDS_OF_A_COUNT


def tidied(text: str) -> str:
    """With single blanks, and without the signs that the removed words leave behind."""
    text = re.sub(r"\(\s*\.?\s*\)", " ", " ".join(text.split()))
    text = re.sub(r" [.,](?= |$)", ",", text)
    return " ".join(text.split()).strip(" ,;:.!?¿-–*")


def _noun_start(wording: Wording) -> int:
    """Where the thing that is counted starts: the designation, or a word for the whole or a part."""
    starts = [name.start for name in wording.names] or list(wording.codes)
    starts += [word.start for word in wording.having("wholes", "spare", "some_parts", "other_products")]
    if starts:
        return min(starts)
    starts = [word.start for word in wording.of_kind("figure", "unknown") if not _is_numeral(wording, word)]
    return min(starts, default=len(wording.text))


def _is_numeral(wording: Wording, word: Word) -> bool:
    """Whether a word is a number."""
    return bool(vocabulary.numerals_in(wording.typed(word)))


def _leading_counts(wording: Wording, noun: int) -> list[Count]:
    """The bare numbers and the numerals before the noun. An article counts only right before it."""
    text = wording.text
    labelled = wording.of_kind("reference", "figure", "unplaced", "part_number")
    counts = []
    for match in _BARE_NUMBER.finditer(text[:noun]):
        count = Count(*match.span(), int(match[1]))
        is_labelled = any(word.start < count.start < word.end for word in labelled)
        is_figure = any(word.start == count.start for word in wording.of_kind("figure", "unplaced"))
        if not is_labelled and not is_figure and not _lies_in(count, wording.counts):
            counts.append(count)
    for start, end, value in vocabulary.numerals_in(text[:noun]):
        pieces = _PIECES_WORD.match(text, end)
        if pieces and pieces[1] in words.PIECES and pieces.end() <= noun:
            end = pieces.end()
        if value != _ARTICLE or _leads_to(wording, end, noun):
            counts.append(Count(start, end, value))
    articles = [count for count in counts if _is_article(wording, count)]
    others = [count for count in counts if count not in articles]
    return sorted(others) or articles[-1:]


def _doubt(wording: Wording, counts: list[Count], used: list[Count], noun: int) -> str | None:
    """Why the quantity is not certain."""
    text = wording.text
    rest = blanked(wording.rest, used)
    for start, end in vocabulary.VAGUE.spans(rest):
        return say("{text} leaves the quantity open", text=quoted(text[start:end]))
    for number in _NUMBER_IN_GROUPS.finditer(wording.rest):
        is_known = any(word.start <= number.start() < word.end for word in wording.of_kind("figure", "reference"))
        if not is_known and (number[1] in words.PIECES or number[1] == "x" or number.start() < noun):
            return say("{number} is a quantity that can be read in two ways", number=quoted(number[0]))
    numerals = [value for _, _, value in vocabulary.numerals_in(rest) if value != _ARTICLE]
    stray_words = [word for word in wording.of_kind("count") if not _lies_in(word, used)]
    if len(counts) > 1 or (numerals and stray_words):
        return say("it has several numbers that may be the quantity")
    if not counts:
        return _doubt_without_count(wording, noun)
    count = counts[0]
    if count.value == 0:
        return say("its quantity is 0")
    if count.end <= noun and not _leads_to(wording, count.end, noun):
        return say("{words} may count something else", words=quoted(wording.typed(count)))
    if count not in wording.counts and _SET_APART.match(text, count.end):
        return say("{words} may be a position or a quantity", words=quoted(wording.typed(count)))
    if noun < count.start and vocabulary.FOR.ends(text[: count.start]):
        return say("{words} may count what the item is for", words=quoted(wording.typed(count)))
    if _may_count_a_component(wording, count):
        return say(
            "{words} may count only one component; put the quantity before the designation",
            words=quoted(wording.typed(count)),
        )
    return None


def _may_count_a_component(wording: Wording, count: Count) -> bool:
    """Whether it stands among the components, or is a factor right behind the last, as in `Hoist: A + B (2x)`."""
    if len(wording.names) > 1:
        return ":" in wording.text[: count.start] and count.end <= wording.names[-1].start
    for seal in wording.seals:
        is_right_behind = seal.end <= count.start and not wording.text[seal.end : count.start].strip(" (")
        is_left_out = unsealed(wording.typed(seal)).casefold().endswith(NO_COPY)
        if is_right_behind and not is_left_out and _FACTOR.fullmatch(wording.typed(count)):
            return True
    return False


def _doubt_without_count(wording: Wording, noun: int) -> str | None:
    """A short number before the noun may be the quantity, although a label such as `order` stands before it."""
    for word in wording.of_kind("number", "reference"):
        is_short = re.search(r"(?<![\d-])\d{1,3}$", wording.typed(word))
        could_count = word.mention.kind == "number" or not wording.text[word.end : noun].strip()
        if word.end <= noun and is_short and could_count:
            return say("{words} may be the quantity", words=quoted(wording.typed(word)))
    return None


def _leads_to(wording: Wording, start: int, noun: int) -> bool:
    """Whether only words that describe the noun stand between a count and the noun."""
    between = [word for word in wording.words if start <= word.start < noun]
    is_before_a_whole = any(word.start == noun for word in wording.having("wholes"))
    for word in between:
        typed = wording.typed(word)
        if word.mention.kind in ("reference", "unknown") or typed in vocabulary.BETWEEN:
            continue
        if word.mention.has("including") or vocabulary.cues_in(typed):
            return False
        describes = word.mention.has(*_DESCRIBING)
        if not describes and not (is_before_a_whole and word is between[-1]):
            return False
    return True


def _is_article(wording: Wording, count: Count) -> bool:
    """Whether the count is a word such as `a`."""
    return count.value == _ARTICLE and wording.typed(count).isalpha()


def _lies_in(inner: Count | Word, counts: list[Count]) -> bool:
    """Whether a stretch overlaps one of the counts."""
    return any(count.start < inner.end and inner.start < count.end for count in counts)

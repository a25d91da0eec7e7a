"""Tells a sentence that asks for an item from one that only speaks of it."""

import re

from configurator.errors import quoted
from configurator.language import say, to_say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.clauses import lead_end
from configurator.reading.messages.prose.passages import Passage, starts_with_a_number
from configurator.reading.messages.prose.wording import Wording

NOT_ASKED = to_say("it names a product without asking for it")
IS_QUOTED = to_say("it stands in the quoted older mail")
IS_ONLY_A_DUTY = to_say("it gives a duty, and nothing asks for a product for it")
IS_A_CHOICE = to_say("it offers a choice or compares, or its items cannot be told apart")

_CLAUSE_END = re.compile(r"[,;:–]| - ")
_MOST_UNKNOWN_WORDS_OF_A_LINE = 2
_WORDS_BEFORE_A_NOUN = 3
_DIGITS_OF_A_COUNT = 2
_LEADING_NUMBER = re.compile(r"\d{1,4} ?[x×]? (?=[^\W\d])")


def as_question(cause: str) -> str:
    """The fault of a line that is a question."""
    return say("this is a question and not an offer: {cause}; answer it, or add the line if it is wanted", cause=cause)


def as_doubt(doubt: str) -> str:
    """The fault of a line whose text cannot be taken at its word."""
    return say("{doubt}; see what is meant, and add the line if it is wanted", doubt=doubt)


def why_a_question(wording: Wording) -> str | None:
    """The cause, if the sentence negates, cancels, chooses or tells. What led to the request does not count."""
    for word in wording.having("withdrawals"):
        return say("{words} takes something back", words=quoted(wording.typed(word)))
    for cue in wording.cues_of("changing"):
        return say("{words} takes something back or changes it", words=quoted(wording.typed(cue)))
    for negation in wording.negations:
        return say("{words} negates, compares or offers a choice", words=quoted(wording.typed(negation)))
    for cue in wording.cues_of("choosing"):
        return say("{words} offers a choice or sets a condition", words=quoted(wording.typed(cue)))
    start = _start_of_request(wording)
    for cue in wording.cues_of("telling", "papers"):
        is_label = any(word.start == cue.start for word in wording.of_kind("reference", "figure"))
        if cue.start >= start and not is_label:
            return say("by {words}, it speaks of a product and does not ask for it", words=quoted(wording.typed(cue)))
    return None


def is_item_line(wording: Wording) -> bool:
    """Whether a text that does not ask is like a line of a list: it starts with its item, and is no sentence."""
    if "?" in wording.text:
        return False
    named = [name.start for name in wording.names] + [word.start for word in wording.having("wholes", "spare")]
    first = min(named, default=0)
    before = wording.text[:first].rpartition(":")[2]
    for word in wording.words:
        if first - len(before) <= word.start < first and word.mention.has("everyday"):
            typed = wording.typed(word)
            is_noun = word.mention.has("before_a_number", "fillers", "after_a_count", "brand", "own_brand")
            if not is_noun and typed not in vocabulary.BETWEEN and not vocabulary.numerals_in(typed):
                return False
    is_sentence = wording.text.endswith(".") and not wording.counts and not wording.text[0].isdigit()
    if is_sentence:
        return not wording.of_kind("unknown") and not wording.having("everyday")
    return len([word for word in wording.of_kind("unknown") if word.start < first]) <= _MOST_UNKNOWN_WORDS_OF_A_LINE


def counts_a_whole(wording: Wording) -> bool:
    """Whether a word for the product has a quantity or an article before it, as `the following couplings` has not."""
    whole = wording.having("wholes")[0]
    before = wording.text[lead_end(wording) : whole.start].split()[-_WORDS_BEFORE_A_NOUN:]
    if vocabulary.POINTING.stands_in(" ".join(before)):
        return False
    if wording.counts or vocabulary.numerals_in(" ".join(before)):
        return True
    return any(word[0].isdigit() for word in before) or bool(wording.having("other_products", "own_brand"))


def names_another_thing(passage: Passage, wording: Wording, is_in_a_request: bool) -> bool:
    """Whether a sentence with no designation asks for something all the same, as `3 V-belts` does."""
    start = lead_end(wording) if wording.asks else 0
    if (wording.asks or passage.is_listed or starts_with_a_number(wording.text)) and wording.codes:
        return True
    is_plain = not wording.says_something and not wording.cues and not passage.text.endswith((".", ":"))
    if passage.is_listed and is_in_a_request and is_plain and ":" not in passage.text and not wording.counts:
        return bool(wording.of_kind("unknown"))
    nouns = wording.of_kind("unknown") + wording.having("spare", "other_products", "own_brand")
    nouns = [word for word in nouns if word.start >= start and wording.typed(word) not in vocabulary.EVERY]
    if wording.counts and wording.counts[0].start <= start + 1:
        nouns += wording.of_kind("number")
    if not nouns or vocabulary.EVERY.stands_in(wording.text) or vocabulary.ONLY.stands_in(wording.text):
        return False
    if wording.having("other_products", "own_brand") and wording.of_kind("number"):
        return True
    rest = wording.text[start:].strip(" :")
    number = _LEADING_NUMBER.match(rest)
    if number and (vocabulary.TIMES.starts(rest[number.end() :]) or vocabulary.MONTH.starts(rest[number.end() :])):
        return False
    if any(count.start <= start + 1 for count in wording.counts) or (passage.is_listed and wording.counts):
        return True
    is_numeral = any(at == 0 and value > 1 for at, _, value in vocabulary.numerals_in(rest))
    is_numeral = is_numeral and not vocabulary.POINTING.stands_in(rest)
    return (bool(number) or is_numeral) and (wording.asks or (is_in_a_request and passage.starts_line))


def may_go_on_with_an_item(passage: Passage, wording: Wording) -> bool:
    """Whether a line right below an item is a scrap with unknown words, and no sentence or labelled value."""
    if not passage.starts_line or ":" in passage.text or passage.text.endswith((".", "?", "!")) or wording.cues:
        return False
    unknown = [wording.typed(word) for word in wording.of_kind("unknown")]
    return not wording.said.specials and any(word not in vocabulary.EVERY for word in unknown)


def has_a_number(wording: Wording) -> bool:
    """Whether words such as `For our 3 pumps we need` count something."""
    numbers = [word for word in wording.of_kind("number") if len(wording.typed(word)) <= _DIGITS_OF_A_COUNT]
    return bool(numbers or wording.of_kind("count"))


def _start_of_request(wording: Wording) -> int:
    """Where the clause starts that asks, as after `Our pump has failed,`."""
    end = lead_end(wording)
    if not wording.asks or not end:
        return 0
    first_ask = wording.cues_of("asking", "trade", "polite")[0].start
    breaks = [match.end() for match in _CLAUSE_END.finditer(wording.text[:first_ask])]
    breaks += [stop for _, stop in vocabulary.AND.spans(wording.text[:first_ask])]
    return max(breaks, default=0)

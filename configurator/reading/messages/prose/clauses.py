"""Cuts a sentence into the words that lead in, the words of each item, and those that hold for all its items."""

import re
from itertools import pairwise
from typing import NamedTuple

from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.wording import Wording, blanked, conjunctions

_SEPARATING_SIGN = re.compile(r"[,;](?=\s|[^\W\d])|\s[+&]\s")
_NAME_AND_COLON = re.compile(r"\w ?:")
_COUNT_FOLLOWS = re.compile(r"\s*\d{1,4} ?(?:[x×]\s|\s[^\W\d])", re.IGNORECASE)


class Clauses(NamedTuple):
    """The pieces of a sentence."""

    lead: str
    items: list[str]
    """Empty where the items cannot be told apart."""
    for_all: str


def cut(wording: Wording) -> Clauses:
    """The lead ends with the last word that asks, so that all between it and the item is read strictly."""
    text = wording.text
    nouns = _nouns(wording)
    start = lead_end(wording)
    lead, items = text[:start], []
    if _is_one_of_several_parts(text, start, nouns):
        return Clauses(lead, [text[start:]], "")
    for index, (_, noun_end) in enumerate(nouns[:-1]):
        gap = _gap_between(wording, noun_end, nouns[index + 1][0])
        if gap is None:
            return Clauses(lead, [], "")
        items.append(text[start : gap[0]])
        start = gap[1]
    if len(nouns) > 1:
        end = _start_of_common_words(wording, nouns[-1][1])
    else:
        end = _start_of_purpose(wording)
    items.append(text[start:end])
    return Clauses(lead, items, text[end:].strip(" ,;"))


def lead_end(wording: Wording) -> int:
    """Where the last word that asks ends, before the first thing that is named."""
    named = [name.start for name in wording.names] + [count.start for count in wording.counts]
    named += [word.start for word in wording.having("wholes", "spare") + wording.of_kind("figure")]
    first = min(named, default=len(wording.text))
    end = 0
    for cue in wording.cues_of("asking", "trade", "polite"):
        is_a_label = cue.kind == "trade" and re.match(r"\W{0,2}\d", wording.text[cue.end :].replace(":", "::::"))
        if cue.end <= first:
            end = cue.start if is_a_label else cue.end
    return end


def without_cues(text: str, wording_of_text: Wording) -> str:
    """The words of an item without those that only ask or are polite. The designation reader need not know them."""
    cues = []
    for cue in wording_of_text.cues_of("asking", "polite", "courtesy"):
        if not any(name.start < cue.end and cue.start < name.end for name in wording_of_text.names):
            cues.append(cue)
    return blanked(text, cues).strip(" :,")


def _is_one_of_several_parts(text: str, start: int, nouns: list[tuple[int, int]]) -> bool:
    """Whether it is like `Hoist: A + B`, which names one product by its components."""
    if len(nouns) < 2 or not _NAME_AND_COLON.search(text, start, nouns[0][0]):
        return False
    gaps = [text[before[1] : after[0]] for before, after in pairwise(nouns)]
    return all("+" in gap or "&" in gap for gap in gaps)


def _nouns(wording: Wording) -> list[tuple[int, int]]:
    """The stretch of each item's noun: a designation, or a counted word that has no designation after it."""
    nouns = [(name.start, name.end) for name in wording.names]
    separators = _separators(wording, 0, len(wording.text))
    for word in wording.having("wholes"):
        clause_start = max((end for _, end in separators if end <= word.start), default=0)
        clause_end = min((start for start, _ in separators if start >= word.end), default=len(wording.text))
        has_noun = any(clause_start <= start < clause_end for start, _ in nouns)
        has_figure = any(word.end <= figure.start < clause_end for figure in wording.of_kind("figure"))
        is_counted = clause_start == 0 or _starts_with_a_count(wording.text[clause_start:])
        if has_figure and is_counted and not has_noun:
            nouns.append((word.start, word.end))
    return sorted(nouns) or [(0, 0)]


def _separators(wording: Wording, start: int, end: int) -> list[tuple[int, int]]:
    """The commas and the words such as `and` in a stretch of the text."""
    spans = [match.span() for match in _SEPARATING_SIGN.finditer(wording.rest) if wording.text[match.start()] in ",; "]
    spans += conjunctions(wording.rest)
    return sorted(span for span in spans if start <= span[0] and span[1] <= end)


def _gap_between(wording: Wording, start: int, end: int) -> tuple[int, int] | None:
    """The separator between two items. None if there is none, or if the words leave open which it is."""
    separators = _separators(wording, start, end)
    if not separators:
        return None
    last = separators[-1]
    if vocabulary.OR.starts(wording.text[last[1] :].strip()):
        return None
    # In `A and 2 off, B` the count is not certainly that of A.
    for earlier in separators[:-1]:
        if wording.text[earlier[0] : earlier[1]].strip() != "," and _starts_with_a_count(wording.text[earlier[1] :]):
            return None
    return last


def _starts_with_a_count(text: str) -> bool:
    """Whether a number or a numeral comes first."""
    text = text.lstrip()
    return _COUNT_FOLLOWS.match(text) is not None or any(start == 0 for start, _, _ in vocabulary.numerals_in(text))


def _start_of_purpose(wording: Wording) -> int:
    """Where words such as `for our plant in Leeds` start behind the designation."""
    for start, _ in vocabulary.PURPOSE.spans(wording.text):
        if wording.names and start >= wording.names[0].end:
            return start
    return len(wording.text)


def _start_of_common_words(wording: Wording, after: int) -> int:
    """Where words such as `all for 80 °C` or `10 each` start behind the last item."""
    for start, end in vocabulary.EVERY.spans(wording.text):
        is_both_sides = any(word.start == start for word in wording.having("both"))
        if start >= after and not is_both_sides:
            commas = [comma for comma, _ in _separators(wording, after, end)]
            counts = [count.start for count in wording.counts if after <= count.start <= start <= count.end + 1]
            if counts or (commas and not wording.text[commas[-1] + 1 : start].strip()):
                return min(counts or commas[-1:])
            return start
    return len(wording.text)

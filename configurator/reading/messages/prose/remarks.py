"""Gives the sentences that are no items to the items that they speak of, or holds those back."""

import re
from dataclasses import dataclass, field

from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.counting import loose_counts
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Wording
from configurator.reading.request.text_rows import sets_a_condition

_NUMBERS_OF_POSITIONS = re.compile(
    r"\.?\s*(?:(?:no|nr|n°)\.?\s*)?(\d{1,4}(?:\s*(?:,|&|\+|[^\W\d]{1,3})\s*\d{1,4}\b)*)", re.I
)
_ONE_VALUE_FOR_A_LINE = 1


@dataclass(eq=False)
class Remark:
    """A sentence that asks for no item of its own, and where it stands among the items."""

    wording: Wording
    place: str
    part: int
    above: list[Wish] = field(default_factory=list)
    """The items of the last sentence or table before it, in its part."""
    below: list[Wish] = field(default_factory=list)
    """The items from it to the next heading."""
    position: str = ""
    is_adjacent: bool = False
    """It stands in the same paragraph as the items above."""
    is_inside: bool = False
    """It is in their own sentence or line, or is indented below them."""
    is_heading: bool = False
    doubt: str | None = None
    """Why it can only hold items back, and cannot be used."""

    @property
    def quote(self) -> str:
        """Its words and its place, for a message."""
        return f"{quoted(self.wording.text)} ({self.place})"


def matters(wording: Wording) -> bool:
    """Whether a sentence that names no item may bear on one."""
    if wording.says_something or wording.objects or wording.unread_duty:
        return True
    return bool(loose_counts(wording) or _positions(wording.text))


def apply_remark(remark: Remark, items: list[Wish]) -> None:
    """Uses the remark for the items that it certainly speaks of, and holds those that it may speak of."""
    wording = remark.wording
    certain, possible = _scope(remark, items)
    if remark.doubt:
        hold_all(
            certain + possible,
            say("{quote} may hold for this item, but {doubt}", quote=remark.quote, doubt=remark.doubt),
        )
        return
    hold_all(possible, say("{quote} may hold for this item too", quote=remark.quote))
    if wording.unread_duty:
        hold_all(certain, wording.unread_duty)
    is_about_a_position = remark.position or _positions(wording.text)
    if wording.objects or (is_about_a_position and (wording.negations or wording.cues_of("telling", "choosing"))):
        hold_all(certain, say("{quote} takes something back or changes it", quote=remark.quote))
    if (wording.has_figures or is_about_a_position) and not loose_counts(wording):
        for word in wording.of_kind("number"):
            if not _is_position(wording.text, word.start):
                hold_all(
                    certain,
                    say(
                        "{words} in {quote} does not say what it is for",
                        words=quoted(wording.typed(word)),
                        quote=remark.quote,
                    ),
                )
    if is_about_a_position and vocabulary.ONLY.stands_in(wording.text):
        others = [wish for wish in items if wish not in certain]
        hold_all(others, say("{quote} may leave this item out", quote=remark.quote))
    _apply_count(remark, certain)
    if wording.says_something:
        for wish in certain:
            wish.remarks.append(wording.text)
            wish.inputs |= wording.inputs


def _apply_count(remark: Remark, wishes: list[Wish]) -> None:
    """A quantity is that of a single item, or of each where the remark says so."""
    counts = set(loose_counts(remark.wording))
    if not counts:
        return
    count = max(counts)
    is_for_each = len(wishes) == 1 or vocabulary.EVERY.stands_in(remark.wording.text)
    is_plain = not remark.wording.negations and not vocabulary.VAGUE.stands_in(remark.wording.text)
    is_usable = len(counts) == 1 and count > 0 and is_for_each and is_plain and _is_only_a_count(remark.wording)
    if len(counts) == 1 and not is_for_each and count == sum(wish.quantity or 0 for wish in wishes):
        return
    for wish in wishes:
        is_open = wish.quantity is None or (wish.has_only_an_article and remark.is_inside)
        if is_usable and is_open and wish.table is None:
            wish.quantity, wish.has_only_an_article = count, False
        elif not (is_usable and wish.quantity == count):
            wish.hold(say("{quote} gives a quantity that may be this item's", quote=remark.quote))


def _is_only_a_count(wording: Wording) -> bool:
    """Whether the sentence counts the items, and nothing else such as boxes or pumps."""
    if not any(map(str.isalpha, wording.text)):
        return False  # It may as well be the position of the next item.
    for word in wording.of_kind("unknown"):
        typed = wording.typed(word)
        is_cue = any(cue.start <= word.start < cue.end for cue in wording.cues)
        if not is_cue and typed not in vocabulary.EVERY and not vocabulary.numerals_in(typed):
            return False
    return not wording.cues_of("telling", "choosing", "papers") and not wording.having("spare")


def _scope(remark: Remark, items: list[Wish]) -> tuple[list[Wish], list[Wish]]:
    """The items that the remark certainly speaks of, and those that it may."""
    text = remark.wording.text
    own = [wish for wish in items if remark.part in (0, wish.part)]
    if not own:
        return [], items if remark.wording.sets_conditions else []
    positions = [remark.position] if remark.position else _positions(text)
    if positions:
        named = [wish for wish in own if wish.position.lstrip("0") in positions]
        is_range = re.search(r"\d\s*(-|–|to|bis|à|a|tot|do)\s*\d", text)
        if len(named) == len(positions) and not is_range:
            return named, []
        if not (remark.position and remark.above):
            return [], own if _bears_on_items(remark) else []
    if vocabulary.SOME_OF_THEM.stands_in(text) and sum(wish.quantity or 1 for wish in own) > 1:
        return [], own
    certain, possible = _scope_by_place(remark, own)
    if remark.wording.sets_conditions and not remark.is_inside and not remark.is_adjacent:
        possible = possible + [wish for wish in items if wish not in own]
    return certain, possible


def _scope_by_place(remark: Remark, items: list[Wish]) -> tuple[list[Wish], list[Wish]]:
    """The same, by where the remark stands."""
    wording, above = remark.wording, remark.above
    is_for_every = vocabulary.EVERY.stands_in(wording.text) and not wording.said.holds_for_both
    if remark.is_heading and remark.below:
        return remark.below, []
    if remark.is_inside and (len(above) > 1 or not is_for_every or wording.counts):
        return above, []
    if is_for_every or len(items) == 1 or (wording.objects and not remark.is_adjacent):
        return items, []
    if not above:
        bare_duties = [wish for wish in items if wish.is_duty and not wish.inputs]
        if wording.has_figures and bare_duties:
            return bare_duties, [wish for wish in items if wish not in bare_duties]
        return items, []
    others = [wish for wish in items if wish not in above]
    is_last = above[-1] is items[-1]
    completes_a_duty = above[-1].is_duty and wording.has_figures and not _is_only_a_condition(wording)
    others_have_their_own = bool(wording.inputs) and all(wish.inputs & wording.inputs for wish in others)
    is_own_count = bool(wording.counts) and above[-1].quantity is None and all(wish.quantity for wish in others)
    if others_have_their_own or is_own_count or (completes_a_duty and (remark.is_adjacent or not above[-1].inputs)):
        return above, []
    if is_last:
        return (above, others) if remark.is_adjacent else (items, [])
    if remark.is_adjacent and not _is_only_a_condition(wording):
        return above, []
    return above, others


def _is_only_a_condition(wording: Wording) -> bool:
    """Whether it names a temperature or a hazard and no more, which may hold for a whole site."""
    return sets_a_condition(wording.text) and len(wording.inputs) <= _ONE_VALUE_FOR_A_LINE


def _bears_on_items(remark: Remark) -> bool:
    """Whether a remark on a position that is not found says anything."""
    wording = remark.wording
    return bool(wording.says_something or wording.objects or wording.negations or loose_counts(wording))


def _positions(text: str) -> list[str]:
    """The numbers in `for items 2 and 3`."""
    numbers = []
    for _, end in vocabulary.POSITION.spans(text):
        listed = _NUMBERS_OF_POSITIONS.match(text, end)
        if listed:
            numbers += [number.lstrip("0") for number in re.findall(r"\d+", listed[1])]
    return numbers


def _is_position(text: str, start: int) -> bool:
    """Whether the number that starts here is that of a position."""
    for _, end in vocabulary.POSITION.spans(text):
        listed = _NUMBERS_OF_POSITIONS.match(text, end)
        if listed and listed.start() <= start < listed.end():
            return True
    return False

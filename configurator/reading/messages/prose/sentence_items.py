"""The items of one sentence that asks."""

from typing import NamedTuple

from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.clauses import cut, without_cues
from configurator.reading.messages.prose.counting import Counted, count_item
from configurator.reading.messages.prose.passages import Passage
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Word, Wording


class SentenceItems(NamedTuple):
    """The items, and the words of the sentence that speak of all of them."""

    wishes: list[Wish]
    """Empty where the items cannot be told apart."""
    common: list[str]


def items_in(passage: Passage, wording: Wording) -> SentenceItems:
    """A wish for each item. One that may share words with its neighbour is held."""
    clauses = cut(wording)
    wordings = []
    for text in clauses.items:
        own = wording if text == wording.text else Wording(text, wording.lexicon)
        plain = without_cues(text, own)
        wordings.append(own if plain == text else Wording(plain, wording.lexicon))
    wishes = [_wish(passage, own) for own in wordings]
    if len(wishes) > 1:
        _hold_shared_words(wishes, wordings)
    starts_line = passage.starts_line and not passage.position and not clauses.lead
    # Only the number that starts a line can be a position.
    for wish in wishes[1:] if starts_line else wishes:
        if wish.bare_number is not None and wish.has_stated_count:
            wish.hold(say("it has several numbers that may be the quantity"))
        wish.bare_number = None
    return SentenceItems(wishes, [text for text in (clauses.lead.strip(), clauses.for_all) if text])


def _wish(passage: Passage, wording: Wording) -> Wish:
    """The item that these words name."""
    counted = count_item(wording)
    wish = Wish(passage.line.place, passage.typed, counted.text, position=passage.position, indent=passage.indent)
    wish.quantity, wish.fault = counted.quantity, counted.fault or wording.unread_duty
    wish.products = set(wording.products)
    wish.inputs = set(wording.inputs)
    wish.bare_number = counted.bare_number
    wish.has_only_an_article = counted.is_article
    wish.is_part = bool(wording.having("spare"))
    wish.has_stated_count = bool(wording.counts)
    for name in wording.names:
        wish.designation = wording.key(name)
    if not wording.names:
        _settle_unnamed(wish, wording)
    elif _lacks_its_noun(wording, counted):
        wish.hold(say("it says what the item is for, and not what it is"))
    return wish


def _lacks_its_noun(wording: Wording, counted: Counted) -> bool:
    """Whether it is like `3 for E 112`, below a line that asks for rings."""
    if not counted.quantity or wording.having("wholes", "spare"):
        return False
    return vocabulary.FOR.starts(counted.text) and not vocabulary.FOR.starts(wording.text)


def _settle_unnamed(wish: Wish, wording: Wording) -> None:
    """With no designation, it is a duty, or a thing that the designation reader must judge."""
    rest = Wording(wish.text, wording.lexicon)
    wholes = rest.having("wholes")
    first_words = rest.words[: rest.words.index(wholes[0])] if wholes else rest.words
    for word in first_words:
        if word.mention.has("spare", "other_products") and not word.mention.has("hint"):
            return
    wish.is_duty = rest.has_figures or (bool(wholes) and not rest.having("own_brand", "other_products"))
    if not wish.is_duty:
        return
    for word in rest.of_kind("number"):
        wish.hold(say("{words} is a figure that does not say what it is for", words=quoted(rest.typed(word))))
    for word in rest.having("own_brand"):
        wish.hold(say("it names {words}, and no type and size of it", words=quoted(rest.typed(word))))
    if wholes and first_words and _may_name_another_kind(rest, first_words[-1]):
        wish.hold(
            say("{text} may be another kind of product", text=quoted(rest.text[first_words[-1].start : wholes[0].end]))
        )
    if not wholes and wish.quantity and not vocabulary.FOR.starts(wish.text) and wording.text[0].isdigit():
        wish.hold(say("it gives a duty, and may ask for something else than a product of ours"))


def _may_name_another_kind(wording: Wording, word: Word) -> bool:
    """Whether the word before that for the product is like `gear` or `fluid`, and not like `pump` or `flexible`."""
    if wording.typed(word) in vocabulary.BETWEEN or word.mention.has("before_a_number", "fillers", "links", "hint"):
        return False
    return word.mention.kind == "unknown" or word.mention.has("everyday")


def _hold_shared_words(wishes: list[Wish], wordings: list[Wording]) -> None:
    """`Rings for A and B` may ask for two kinds of ring, and `A and B, bored` for two bored items."""
    last = wordings[-1]
    is_said_behind = bool(last.names) and Wording(last.text[last.names[0].end :], last.lexicon).says_something
    if is_said_behind and not any(wording.says_something for wording in wordings[:-1]):
        hold_all(wishes[:-1], say("{text} has words that may hold for this item too", text=quoted(last.text)))
    for index in range(1, len(wishes)):
        own, earlier = wordings[index], wordings[:index]
        if own.having("wholes", "spare") or not own.names:
            continue
        for other in earlier:
            before = other.text[: other.names[0].start] if other.names else ""
            if Wording(before, own.lexicon).says_something or other.having("some_parts"):
                wishes[index].hold(say("{text} has words that may hold for this item too", text=quoted(other.text)))
    if any(wish.quantity for wish in wishes) and wishes[0].quantity != 1:
        uncounted = [wish for wish in wishes if wish.quantity is None]
        hold_all(uncounted, say("its sentence gives a quantity that may hold for this item too"))
        if uncounted and wishes[0].quantity and len(uncounted) == len(wishes) - 1:
            wishes[0].hold(say("its quantity may be that of all the items in its sentence together"))

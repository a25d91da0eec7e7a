"""Weighs the findings of a whole message against each other."""

from itertools import pairwise

from configurator.designation.lexicon import Lexicon
from configurator.designation.tokens import key_of
from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.blocks import Budget, place_in
from configurator.reading.messages.frame import is_reply, without_prefixes
from configurator.reading.messages.prose import questions
from configurator.reading.messages.prose.counting import loose_counts, tidied
from configurator.reading.messages.prose.findings import Findings
from configurator.reading.messages.prose.letter import Letter
from configurator.reading.messages.prose.remarks import Remark, apply_remark
from configurator.reading.messages.prose.stance import Stance
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Wording

_NUMBERS_OF_A_SEQUENCE = 3
_STEPS_OF_POSITIONS = (1, 10)


def settle(findings: Findings, lexicon: Lexicon, budget: Budget) -> list[Wish]:
    """The wishes, each with the remarks on it and the cause that holds it back."""
    _settle_subjects(findings, lexicon)
    _settle_announcements(findings)
    _settle_bare_numbers(findings.items)
    _settle_lone_figures(findings)
    items = findings.items
    for remark in findings.remarks:
        budget.check_time()
        apply_remark(remark, items)
    for question, wording, above in findings.questions:
        budget.check_time()
        hold_all(
            _touched_by(wording, above, items),
            say("{text} ({place}) may bear on this item", text=quoted(wording.text), place=question.place),
        )
    if findings.tells and not findings.asks:
        hold_all(findings.unasked, questions.as_question(say("nothing in the text asks for it")))
    if findings.tells or findings.asks or len(findings.wishes) > len(items):
        hold_all(findings.unannounced, questions.as_question(say(questions.IS_ONLY_A_DUTY)))
    _settle_blocks(items, budget)
    _hold_repeats(items, budget)
    return findings.wishes


def _settle_subjects(findings: Findings, lexicon: Lexicon) -> None:
    """A subject is the request where nothing else is. Otherwise it is a remark on what the body asks for."""
    for passage, part, name in findings.subjects:
        was_reply = is_reply(passage.text)
        passage.text = without_prefixes(passage.text)
        wording = Wording(passage.text, lexicon)
        place = place_in(name, passage.line.place)
        if wording.names and not findings.wishes and not was_reply:
            Letter(lexicon, findings, part, name, Stance()).take_sentence(passage, wording)
            continue
        products = {each.product for each in wording.names}
        named = [wish for wish in findings.items if _names_any(wish, wording)]
        if products and not named:
            fault = questions.as_question(say("the subject names a product that the text does not ask for"))
            findings.wishes.append(Wish(place, passage.typed, is_item=False, fault=fault))
            hold_all(
                [wish for wish in findings.items if wish.is_duty],
                say("the subject {text} names a product", text=quoted(passage.text)),
            )
        rest = Wording(tidied(wording.rest.replace(";", " ")), lexicon)
        findings.prose.append(Remark(rest, place, part))
        if named and loose_counts(rest):
            uncounted = [wish for wish in named if wish.quantity is None and not wish.table]
            hold_all(
                uncounted, say("the subject {text} gives a quantity that may be this item's", text=quoted(passage.text))
            )
        if named and (rest.sets_conditions or (rest.says_something and not rest.counts)):
            findings.remarks.append(Remark(rest, place, part, below=named, is_heading=True))
        elif not products and (rest.says_something or rest.objects):
            findings.remarks.append(Remark(rest, place, part))


def _settle_announcements(findings: Findings) -> None:
    """`Please quote 2 couplings:` is no item of its own where designations follow it."""
    for wish, following in pairwise(list(findings.wishes)):
        is_bare = wish.is_duty and not wish.inputs and wish.typed.endswith(":")
        if not is_bare or not following.is_item or (following.is_duty and not following.inputs):
            continue
        findings.wishes.remove(wish)
        below = [each for each in findings.items if each.part == wish.part]
        below = below[below.index(following) :] if following in below else [following]
        for each in below:
            each.remarks.append(wish.text)
            if wish.fault:
                each.hold(wish.fault)
        uncounted = [each for each in below if each.quantity is None and not each.table]
        if len(below) == 1 and uncounted:
            following.quantity = wish.quantity
        elif wish.quantity not in (1, len(below)):
            hold_all(uncounted, say("{typed} gives a quantity that may be this item's", typed=quoted(wish.typed)))


def _settle_bare_numbers(items: list[Wish]) -> None:
    """Numbers that rise evenly down a list are positions. Beside no other quantity, they may be either."""
    numbered = [wish for wish in items if wish.bare_number is not None]
    numbers = [wish.bare_number for wish in numbered]
    is_sequence = any(numbers == list(range(step, step * len(numbers) + 1, step)) for step in _STEPS_OF_POSITIONS)
    has_other_counts = any(wish.has_stated_count for wish in numbered)
    for wish in numbered:
        if wish.has_stated_count and is_sequence:
            wish.position = str(wish.bare_number)
        elif wish.has_stated_count or (is_sequence and (has_other_counts or len(numbers) >= _NUMBERS_OF_A_SEQUENCE)):
            wish.quantity = None
            wish.hold(
                say(
                    "the {bare_number} that it starts with may be a position or a quantity",
                    bare_number=wish.bare_number,
                )
            )


def _settle_lone_figures(findings: Findings) -> None:
    """Figures with no item to go to are a duty. It is offered only if the text asks for nothing else."""
    remarks = [remark for remark in findings.remarks if remark.wording.has_figures and not remark.doubt]
    if findings.items or not remarks:
        return
    typed = " / ".join(remark.wording.text for remark in remarks)
    wish = Wish(remarks[0].place, typed, is_duty=True, part=remarks[0].part)
    is_only_figures = not findings.tells and not findings.asks
    if findings.wishes or not (is_only_figures or findings.asks_for_a_whole):
        wish.hold(questions.as_question(say(questions.IS_ONLY_A_DUTY)))
    findings.wishes.append(wish)


def _settle_blocks(items: list[Wish], budget: Budget) -> None:
    """Labelled lines may be the duty of a list below them. If they are held, they may be that of any item."""
    for index, block in enumerate(items):
        if not block.cells or not block.is_duty:
            continue
        budget.check_time()
        listed = [wish for wish in items[index:] if not wish.cells and not wish.is_asked]
        others = listed
        if block.fault:
            others = [wish for wish in items if not wish.cells]
        hold_all(others, say("the figures at {place} may hold for this item too", place=block.place))
        if listed:
            block.hold(say("its figures may be those of the items below it; ask for each in a sentence of its own"))


def _touched_by(question: Wording, above: list[Wish], items: list[Wish]) -> list[Wish]:
    """The items that a question may change: those that it names, those above it, or all."""
    named = [wish for wish in items if _names_any(wish, question)]
    if question.said.specials or (question.sets_conditions and not named and not question.asks):
        return items
    if not question.names and (question.objects or question.negations or question.sets_conditions):
        return items
    touched = []
    changes = question.objects or question.negations or question.cues_of("choosing")
    is_counted = not question.cues_of("telling") and (question.counts or questions.has_a_number(question))
    if (
        changes
        or is_counted
        or question.sets_conditions
        or (question.says_something and not question.cues_of("telling"))
    ):
        touched += named
    replaces = question.cues_of("choosing") or vocabulary.INSTEAD.stands_in(question.text)
    if replaces and not named:
        touched += above
    if not question.cues_of("telling") or question.asks:
        return touched
    # `We have an E 97. Please quote a coupling for 5 kW` may ask for that one again.
    return touched + [wish for wish in items if wish.is_duty and not wish.inputs]


def _names_any(wish: Wish, wording: Wording) -> bool:
    """Whether an item is one of the products that a sentence names."""
    if wish.table:
        return any(wording.key(name) in key_of(wish.typed) for name in wording.names)
    return not wording.products.isdisjoint(wish.products)


def _hold_repeats(items: list[Wish], budget: Budget) -> None:
    """A covering letter often repeats what its table or attachment asks for."""
    keys = {wish: key_of(wish.typed) for wish in items}
    for part in {wish.part for wish in items if wish.designation}:
        elsewhere = [wish for wish in items if wish.table or wish.part > part]
        for wish in items:
            budget.check_time()
            if wish.part == part and wish.designation:
                repeated = next((other for other in elsewhere if wish.designation in keys[other]), None)
                if repeated:
                    wish.hold(say("it may repeat what {place} asks for", place=repeated.place))

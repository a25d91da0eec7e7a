"""Gives a block of labelled lines to the item that it is for."""

from configurator.designation.lexicon import Lexicon
from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose import questions
from configurator.reading.messages.prose.counting import tidied
from configurator.reading.messages.prose.labelled import DutyBlock, LabelledLine
from configurator.reading.messages.prose.letter import Letter
from configurator.reading.messages.prose.seals import SEAL, unsealed
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Word, Wording
from configurator.reading.request.columns import RequestColumn


def take_block(letter: Letter, block: DutyBlock) -> None:
    """It is the duty of the item above, or a further item. Below any other item, its lines are remarks."""
    last = letter.above[0] if len(letter.above) == 1 and letter.above[0].is_item else None
    is_further = last is not None and bool(last.cells) and any((name,) in last.inputs for name in block.inputs)
    if letter.is_signature:
        _take_as_prose(letter, block)
        return
    if last and _waits_for_a_duty(last):
        _give_duty(last, block, letter.lexicon)
    elif last and block.whole and _is_the_only_whole(letter, last):
        _give_cells(last, block)
    elif is_further or not letter.findings.items:
        _add_item(letter, block, last)
    else:
        _take_as_prose(letter, block)
        return
    letter.findings.cell_lines.update(line.passage.text for line in block.lines if line.column.field)
    letter.is_adjacent = True


def _take_as_prose(letter: Letter, block: DutyBlock) -> None:
    for line in block.lines:
        letter.take(line.passage)


def _is_the_only_whole(letter: Letter, wish: Wish) -> bool:
    """Whether it is the designation of a whole with no duty yet, and the block can speak of nothing else."""
    return SEAL.search(wish.text) is not None and not wish.cells and letter.findings.items == [wish]


def _add_item(letter: Letter, block: DutyBlock, last: Wish | None) -> None:
    """A block with no sentence of its own is wanted if the block above it is, or if the text is nothing else."""
    wish = Wish(block.lines[0].passage.line.place, "")
    _give_duty(wish, block, letter.lexicon)
    is_announced = letter.stance.wants_duties and not letter.findings.wishes
    is_doubtful = block.named is not None or (block.has_a_sentence and not is_announced)
    letter.add_items([wish])
    if is_doubtful:
        wish.hold(questions.as_question(say(questions.IS_ONLY_A_DUTY)))
    if last is None or last in letter.findings.unannounced:
        if not is_announced:
            letter.findings.unannounced.append(wish)
        return
    if last.fault:
        wish.hold(last.fault)
    if last.quantity not in (None, 1):
        hold_all([last, wish], say("{typed} gives a quantity that may be this item's", typed=quoted(last.typed)))


def _waits_for_a_duty(wish: Wish) -> bool:
    """Whether it is only a family's name or a word for the product."""
    if wish.cells or wish.table:
        return False
    name = SEAL.search(wish.text)
    if name:
        return ":" not in unsealed(name[0])
    return wish.is_duty and not wish.inputs


def _give_duty(wish: Wish, block: DutyBlock, lexicon: Lexicon) -> None:
    """Makes the item a selection for the block. The words around its noun are kept as a remark."""
    if wish.text:
        _weigh_words(wish, block, Wording(wish.text, lexicon))
    wish.is_duty, wish.designation, wish.text = True, "", ""
    if block.named:
        wish.cells.append((RequestColumn(header=say("Family"), field="family"), block.named.id))
    if block.named and block.named.chosen_by and block.named.chosen_by.isdisjoint(block.inputs):
        label = block.named.inputs[min(block.named.chosen_by)].label
        wish.hold(say("the line {label} is missing from its figures", label=quoted(f"{label}: …")))
    _give_cells(wish, block)


def _give_cells(wish: Wish, block: DutyBlock) -> None:
    """Each line becomes a cell of the item's row, or a remark on it, or holds it back."""
    wish.family = block.family
    wish.inputs |= {(name,) for name in block.inputs}
    wish.typed = " / ".join(filter(None, [wish.typed, *(line.passage.typed for line in block.lines)]))
    for line in block.lines:
        if line.column.field == "quantity" and wish.has_only_an_article:
            wish.quantity, wish.has_only_an_article = None, False
        if line.column.field:
            wish.cells.append((line.column, line.value))
        elif line.column.role != "harmless":
            _take_unknown(wish, line)


def _take_unknown(wish: Wish, line: LabelledLine) -> None:
    """A label such as `Application` makes a remark. Any other that is no input holds the item back."""
    wish.remarks.append(line.passage.text)
    if line.column.role != "prose":
        wish.hold(
            say(
                "{label} is not the name of an input, so {text} was not used; reword it or leave it out",
                label=quoted(line.column.header),
                text=quoted(line.passage.text),
            )
        )


def _weigh_words(wish: Wish, block: DutyBlock, wording: Wording) -> None:
    """Holds what is like `a motor for a conveyor`, `a conveyor belt` or `2 couplings`: it may not mean the whole."""
    kinds = wording.having("wholes")
    nouns = [(name.start, name.end) for name in wording.seals] + [(word.start, word.end) for word in kinds]
    if not nouns:
        wish.remarks.append(wording.text)
        return
    start, end = min(nouns)[0], max(nouns)[1]
    is_plain = all(_only_leads_in(wording, word) for word in wording.words if word.start < end and word not in kinds)
    is_plain = is_plain and _only_leads_on(wording, [word for word in wording.words if word.start >= end])
    # The couplings of a hoist are all of it. The coupling of a conveyor is not.
    is_chosen = block.whole is not None and not block.whole.chosen_by.isdisjoint(block.inputs)
    if not is_plain or (kinds and not is_chosen):
        wish.hold(
            say(
                "{text} may ask for less than the whole product, or for another; ask for it by its name alone",
                text=quoted(wording.text),
            )
        )
    if kinds and wish.quantity not in (None, 1):
        wish.hold(say("{words} may count something else", words=quoted(f"{wish.quantity} {wording.text[start:]}")))
    around = tidied(SEAL.sub(" ", wording.text))
    if around:
        wish.remarks.append(around)


def _only_leads_in(wording: Wording, word: Word) -> bool:
    """Whether it is a word such as `the`, `both` or `new`."""
    typed = wording.typed(word)
    if any(start <= word.start < end for start, end in vocabulary.PURPOSE.spans(wording.text)):
        return True
    lists = (vocabulary.BETWEEN, vocabulary.POINTING, vocabulary.EVERY, vocabulary.FOR)
    return word.mention.has("links", "fillers") or any(typed in phrases for phrases in lists)


def _only_leads_on(wording: Wording, words: list[Word]) -> bool:
    """Whether the words behind the noun are none, or are like `with the following data` and `for our crane`."""
    if words and not _only_leads_in(wording, words[0]):
        return False
    for word in words:
        is_known = _only_leads_in(wording, word) or wording.typed(word) in vocabulary.DATA
        if word.mention.kind in ("unknown", "number") and not is_known:
            return False
    return True

"""What is gathered from the parts of a message, before it is weighed."""

from dataclasses import dataclass, field

from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.passages import Passage
from configurator.reading.messages.prose.remarks import Remark
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Wording


@dataclass
class Findings:
    """All that the parts of a message have given."""

    wishes: list[Wish] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    questions: list[tuple[Wish, Wording, list[Wish]]] = field(default_factory=list)
    """Each with the items right above it."""
    subjects: list[tuple[Passage, int, str]] = field(default_factory=list)
    """Each with the index and the name of its part."""
    unasked: list[Wish] = field(default_factory=list)
    """The items of lists above which nothing asks."""
    prose: list[Remark] = field(default_factory=list)
    """All the sentences that are no items, whether they say anything to a single product or not."""
    unannounced: list[Wish] = field(default_factory=list)
    """The blocks of labelled lines above which nothing asks for a product."""
    cell_lines: set[str] = field(default_factory=set)
    """The labelled lines that have become cells."""
    asks: bool = False
    asks_for_a_whole: bool = False
    tells: bool = False
    """Some sentence neither asks nor belongs to the frame of a letter."""

    @property
    def items(self) -> list[Wish]:
        """The wishes that are items."""
        return [wish for wish in self.wishes if wish.is_item]

    def hold_repeats(self, wishes: list[Wish], part: int) -> None:
        """A sentence that asks again for the same thing may correct the quantity, or add to it."""
        for earlier in self.items:
            for wish in wishes:
                is_same = wish.designation and (earlier.designation, earlier.is_part) == (
                    wish.designation,
                    wish.is_part,
                )
                if is_same and earlier.part == part:
                    hold_all([earlier, wish], say("it is asked for twice, so the one may correct the other"))

    def hold_by_words_for_all(self, wording: Wording, own: list[Wish]) -> None:
        """Words such as `all for 80 °C` or `10 each` at the end of one item may be meant for those above it too."""
        for start, _ in vocabulary.EVERY.spans(wording.text):
            if any(word.start == start for word in wording.having("both")):
                continue
            others = [wish for wish in self.items if wish not in own]
            cause = say("{text} has words that may hold for this item too", text=quoted(wording.text))
            if Wording(wording.rest[start:], wording.lexicon).sets_conditions:
                hold_all(others, cause)
            elif wording.counts:
                hold_all([wish for wish in others if wish.quantity is None and not wish.table], cause)

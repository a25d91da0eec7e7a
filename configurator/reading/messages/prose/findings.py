"""What is gathered from the parts of a message, before it is weighed."""

from dataclasses import dataclass, field

from configurator.reading.messages.prose.passages import Passage
from configurator.reading.messages.prose.remarks import Remark
from configurator.reading.messages.prose.wishes import Wish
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
    asks: bool = False
    asks_for_a_whole: bool = False
    tells: bool = False
    """Some sentence neither asks nor belongs to the frame of a letter."""

    @property
    def items(self) -> list[Wish]:
        """The wishes that are items."""
        return [wish for wish in self.wishes if wish.is_item]

"""What the sentences above a list say of it: that it is wanted, or that it is something else."""

from dataclasses import dataclass

from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.clauses import lead_end
from configurator.reading.messages.prose.passages import Passage
from configurator.reading.messages.prose.questions import has_a_number, why_a_question
from configurator.reading.messages.prose.wording import Wording

_MOST_WORDS_OF_A_HEADING = 4


@dataclass
class Stance:
    """How a line of a list is meant, at one point of a letter."""

    asks: bool = False
    objection: str | None = None
    """Why it is not asked for."""
    wants_duties: bool = False
    """The list was announced as one of products, so a line of figures is a duty."""
    has_duty: bool = False
    """An item has followed that announcement."""

    def ask(self) -> None:
        """What follows is wanted."""
        self.asks, self.objection = True, None

    def follow_subject(self, wording: Wording) -> None:
        """A subject such as `Complaint` holds until a sentence asks."""
        if wording.objects or wording.cues_of("telling"):
            self.objection = say("it stands under the subject {text}", text=quoted(wording.text))
        elif wording.asks and wording.having("wholes") and not wording.names:
            self.wants_duties = True

    def follow(self, passage: Passage, wording: Wording) -> None:
        """Takes in a sentence that has no item."""
        ends_in_colon = passage.text.endswith(":")
        points_on = is_heading(passage, wording) or vocabulary.POINTING.stands_in(wording.text)
        is_question = why_a_question(wording) is not None
        if wording.cues_of("papers") and not ends_in_colon and not wording.objects and not wording.negations:
            is_question = bool(wording.cues_of("telling")) or (wording.asks and not self.asks and points_on)
        tells_first = not self.asks and bool(wording.cues_of("telling") or wording.objects)
        is_left_open = self.asks and passage.starts_paragraph and passage.text[-1:].isalpha()
        is_unclear = _asks_for_another_thing(wording) or ((ends_in_colon or is_left_open) and _only_tells(wording))
        multiplies = ends_in_colon and has_a_number(wording) and vocabulary.EVERY.stands_in(wording.text)
        if multiplies and not wording.counts:
            self.objection = say("{text} may multiply its quantity", text=quoted(wording.text))
        elif (is_question and (points_on or tells_first)) or is_unclear:
            self.objection = say("it stands under {text}", text=quoted(wording.text))
        elif wording.asks and not is_question:
            self.ask()
            if wording.having("wholes"):
                self.wants_duties, self.has_duty = True, False
        elif self.asks and wording.having("wholes") and is_heading(passage, wording):
            self.wants_duties, self.has_duty = True, False


def is_heading(passage: Passage, wording: Wording) -> bool:
    """Whether a sentence leads to what follows it: it ends in a colon, or asks or is short and has no full stop."""
    if passage.text.endswith(":"):
        return True
    if passage.text.endswith((".", "?", "!")) or passage.is_listed or not passage.starts_line:
        return False
    if wording.counts or wording.has_figures:
        return False
    return wording.asks or len(passage.text.split()) <= _MOST_WORDS_OF_A_HEADING


def _asks_for_another_thing(wording: Wording) -> bool:
    """Whether it is like `Please quote grease for:`."""
    if not wording.asks or wording.having("wholes"):
        return False
    start = lead_end(wording)
    unknown = [word for word in wording.of_kind("unknown") if word.start >= start]
    unknown = [word for word in unknown if not any(cue.start <= word.start < cue.end for cue in wording.cues)]
    return bool(unknown or wording.having("some_parts")) and vocabulary.FOR.ends(wording.text)


def _only_tells(wording: Wording) -> bool:
    """Whether a sentence that leads to a list is more than a heading, and does not ask."""
    is_long = len(wording.text.split()) > _MOST_WORDS_OF_A_HEADING
    return is_long and not wording.asks and not wording.says_something and bool(wording.of_kind("unknown"))

"""Reads the sentences of a message from top to bottom, and sorts them into items, questions and remarks."""

from configurator.designation.lexicon import Lexicon
from configurator.errors import quoted
from configurator.language import say
from configurator.reading.messages import vocabulary
from configurator.reading.messages.blocks import place_in
from configurator.reading.messages.frame import is_closing, is_greeting, without_postscript_mark
from configurator.reading.messages.prose import questions
from configurator.reading.messages.prose.findings import Findings
from configurator.reading.messages.prose.harmless import is_harmless
from configurator.reading.messages.prose.passages import Passage, is_postscript, starts_with_a_number
from configurator.reading.messages.prose.remarks import Remark, matters
from configurator.reading.messages.prose.sentence_items import items_in
from configurator.reading.messages.prose.stance import Stance, is_heading
from configurator.reading.messages.prose.wholes import SENTENCE_CHARACTERS
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Wording
from configurator.textfile.numbers import grouped

_INPUTS_OF_A_DUTY = 2
_WORDS_OF_A_NAME = 3


class Letter:
    """One body or attachment."""

    def __init__(self, lexicon: Lexicon, findings: Findings, part: int, name: str, stance: Stance) -> None:
        self.lexicon = lexicon
        self.findings = findings
        self.part, self.name = part, name
        self.stance = stance
        self.above: list[Wish] = []
        self.is_adjacent = False
        self.is_signature = False
        self.headings: list[Remark] = []
        self.choice: str | None = None
        """A word such as `or` that stood on a line of its own, and waits for the item below."""

    def take(self, passage: Passage) -> None:
        """Sorts one sentence."""
        self.is_adjacent = self.is_adjacent and not passage.starts_paragraph
        if is_postscript(passage):
            passage.text, self.is_signature = without_postscript_mark(passage.text), False
        if len(passage.text) > SENTENCE_CHARACTERS:
            self._add_held(
                passage,
                say(
                    "it is a sentence of more than {limit} characters, and was not read",
                    limit=grouped(SENTENCE_CHARACTERS),
                ),
            )
            self.findings.remarks.append(
                self._remark(passage, Wording("…", self.lexicon), say("it is too long to read"))
            )
            return
        wording = Wording(passage.text, self.lexicon)
        if passage.line.is_subject:
            self._take_subject(passage, wording)
        elif passage.line.doubt:
            self._take_doubted(passage, wording, passage.line.doubt)
        elif (is_greeting(passage.text) or is_closing(passage.text)) and not wording.sets_conditions:
            self.is_signature, self.is_adjacent = is_closing(passage.text), False
        elif is_harmless(wording, self.is_signature or passage.line.is_margin):
            self._take_harmless(passage, wording)
        elif passage.line.is_quoted:
            self._take_quoted(passage, wording)
        else:
            self.take_sentence(passage, wording)

    def take_sentence(self, passage: Passage, wording: Wording) -> None:
        """Sorts a sentence of the letter itself."""
        starts_with_or = vocabulary.OR.starts(passage.text) and passage.starts_line and self.above
        if starts_with_or and (passage.text in vocabulary.OR or wording.names):
            self._take_choice(passage)
        if self._names_an_item(passage, wording):
            self._take_item_sentence(passage, wording)
            return
        if wording.cues_of("choosing") and is_heading(passage, wording) and not wording.asks:
            self._take_choice(passage)
        if self._starts_a_duty(passage, wording):
            self._take_item_sentence(passage, wording)
            return
        self._take_prose(passage, wording)

    def add_items(self, wishes: list[Wish], is_asked: bool = False) -> None:
        """Keeps the items of a sentence or a table. Unless they ask themselves, the sentences above decide."""
        for wish in wishes:
            wish.part, wish.place = self.part, place_in(self.name, wish.place)
            wish.is_asked = is_asked
        if self.choice:
            hold_all(wishes, self.choice)
            self.choice = None
        if not is_asked and self.stance.objection:
            hold_all(wishes, questions.as_question(self.stance.objection))
        elif not is_asked and not self.stance.asks:
            self.findings.unasked += wishes
        for heading in self.headings:
            heading.below += wishes
        self.findings.wishes += wishes
        self.above, self.is_adjacent = [wish for wish in wishes if wish.is_item], True

    def _take_subject(self, passage: Passage, wording: Wording) -> None:
        """A subject sets the tone. What it names is weighed when the body is known."""
        self.is_signature = False
        if not passage.line.is_quoted:
            self.findings.subjects.append((passage, self.part, self.name))
            self.findings.asks |= wording.asks
            self.stance.follow_subject(wording)

    def _take_harmless(self, passage: Passage, wording: Wording) -> None:
        """In the body, a word such as `mobile` with no number may be no phone, but an input of a user's product."""
        self.is_adjacent = False
        is_in_the_body = not (self.is_signature or passage.line.is_margin or passage.line.is_quoted)
        if is_in_the_body and not any(map(str.isdigit, passage.text)) and vocabulary.CONTACT.stands_in(passage.text):
            self.findings.prose.append(self._remark(passage, wording))

    def _take_doubted(self, passage: Passage, wording: Wording, doubt: str) -> None:
        """Struck, hidden or commented text gets a held line, and holds what it may speak of."""
        wish = self._add_held(passage, questions.as_doubt(doubt))
        if self._names_an_item(passage, wording) and (wording.names or wording.has_figures):
            self.above, self.is_adjacent = [wish], True
        elif matters(wording) or is_heading(passage, wording) or (self.is_adjacent and not passage.starts_line):
            self.findings.remarks.append(self._remark(passage, wording, doubt))

    def _take_quoted(self, passage: Passage, wording: Wording) -> None:
        """Nothing in an older mail is offered. Its conditions may still stand."""
        if wording.names or (wording.having("wholes") and wording.has_figures):
            wish = self._add_held(passage, questions.as_question(say(questions.IS_QUOTED)))
            if wording.sets_conditions:
                self.findings.questions.append((wish, wording, []))
        elif wording.sets_conditions:
            self._add_held(passage, questions.as_question(say(questions.IS_QUOTED)))
            self.findings.remarks.append(Remark(wording, passage.line.place, self.part, doubt=say(questions.IS_QUOTED)))

    def _take_choice(self, passage: Passage) -> None:
        """`Or` and `Alternatively:` make a choice of the items around them."""
        self.choice = questions.as_question(say("{text} makes it one of several choices", text=quoted(passage.text)))
        hold_all(self.above, self.choice)

    def _names_an_item(self, passage: Passage, wording: Wording) -> bool:
        """Whether the sentence names a product, or asks for a counted thing."""
        if wording.names:
            return True
        is_counted = starts_with_a_number(wording.text) or any(count.start == 0 for count in wording.counts)
        if wording.having("wholes"):
            if vocabulary.EVERY.stands_in(wording.text) and not is_counted and self.findings.wishes:
                return False
            if wording.asks or is_counted or (passage.is_listed and questions.is_item_line(wording)):
                return wording.has_figures or questions.counts_a_whole(wording)
            return wording.has_figures and not self.above and questions.is_item_line(wording)
        if wording.has_figures and not wording.having("other_products"):
            return False
        return questions.names_another_thing(passage, wording, self.stance.asks or bool(self.above))

    def _starts_a_duty(self, passage: Passage, wording: Wording) -> bool:
        """Whether figures in a list of duties are those of a further one."""
        if not self.stance.wants_duties or not wording.has_figures or not passage.starts_line:
            return False
        if not self.stance.has_duty:
            return True
        last = self.above[-1] if self.above else None
        if last is None or not last.is_duty:
            return False
        repeated = [inputs for inputs in wording.inputs & last.inputs if len(inputs) == 1]
        return len(repeated) >= _INPUTS_OF_A_DUTY or (bool(repeated) and not self.is_adjacent)

    def _take_item_sentence(self, passage: Passage, wording: Wording) -> None:
        """The items of a sentence, or else a held line for it."""
        cause = questions.why_a_question(wording)
        is_duty_line = not wording.names and self.stance.wants_duties
        if not cause and not wording.asks and not is_duty_line and not questions.is_item_line(wording):
            cause = say(questions.NOT_ASKED)
        found = None if cause else items_in(passage, wording)
        if found is None or not found.wishes:
            self._take_question(passage, wording, cause or say(questions.IS_A_CHOICE))
            return
        if wording.asks:
            self.findings.asks = True
            self.stance.ask()
            self.findings.hold_repeats(found.wishes, self.part)
        self.stance.has_duty = True
        self.add_items(found.wishes, wording.asks)
        for text in found.common:
            common = Wording(text, self.lexicon)
            self.findings.prose.append(Remark(common, passage.line.place, self.part))
            if matters(common):
                remark = Remark(common, passage.line.place, self.part, self.above, is_adjacent=True, is_inside=True)
                self.findings.remarks.append(remark)
            if len(found.wishes) == 1 and found.wishes[0].quantity is None and questions.has_a_number(common):
                hold_all(found.wishes, say("{text} has a number that may be the quantity", text=quoted(text)))

        self.findings.hold_by_words_for_all(wording, found.wishes)

    def _take_question(self, passage: Passage, wording: Wording, cause: str) -> None:
        """A held line. A list below a question is part of it."""
        wish = self._add_held(passage, questions.as_question(cause))
        is_in_a_list = passage.is_listed or starts_with_a_number(passage.text)
        if not is_in_a_list or wording.objects or wording.cues_of("choosing"):
            self.findings.questions.append((wish, wording, self.above))
        if passage.text.endswith(":"):
            self.stance.follow(passage, wording)
        if is_in_a_list:
            self.above, self.is_adjacent = [wish], True
        self.choice = None
        if vocabulary.OR.ends(passage.text):
            self._take_choice(passage)

    def _take_prose(self, passage: Passage, wording: Wording) -> None:
        """A sentence with no item may set the tone for a list, and may speak of the items."""
        heads = is_heading(passage, wording) and (passage.text.endswith(":") or not self.is_adjacent)
        self.stance.follow(passage, wording)
        self.findings.asks |= wording.asks
        self.findings.asks_for_a_whole |= self.stance.wants_duties and not self.stance.objection
        if heads:
            self.is_adjacent = False
            self._end_headings(also_those_that_ask=wording.asks)
        remark = self._remark(passage, wording)
        remark.is_heading = heads
        self.findings.prose.append(remark)
        if self.is_adjacent and questions.may_go_on_with_an_item(passage, wording):
            hold_all(self.above, say("{text} stands below it, and may change what is meant", text=quoted(passage.text)))
        self.findings.tells |= bool(wording.cues_of("telling")) or (passage.text.endswith(".") and not self.above)
        if not matters(wording) and not passage.position:
            self.findings.tells |= not wording.asks and not heads and len(wording.words) > _WORDS_OF_A_NAME
            return
        self.findings.remarks.append(remark)
        if heads:
            self.headings.append(remark)
        elif self.above and self.above[-1].is_duty:
            self._add_to_duty(self.above[-1], remark)

    def _add_to_duty(self, duty: Wish, remark: Remark) -> None:
        """The figures right below a duty, or after one that has none yet, are its own."""
        wording = remark.wording
        if vocabulary.EVERY.stands_in(wording.text) or not (wording.has_figures or wording.counts):
            return
        is_in_block = ":" in wording.text and (self.is_adjacent or self.findings.items == [duty])
        if not duty.inputs or is_in_block:
            remark.is_inside = self.is_adjacent = True
            duty.typed += f" / {wording.text}"
            duty.inputs |= wording.inputs

    def _end_headings(self, also_those_that_ask: bool) -> None:
        """Ends the headings that have items below them. One that asks stands over the headings that follow it."""
        kept = []
        for heading in self.headings:
            if not heading.below or (heading.wording.asks and not also_those_that_ask):
                kept.append(heading)
        self.headings = kept

    def _remark(self, passage: Passage, wording: Wording, doubt: str | None = None) -> Remark:
        """A remark at this point of the letter."""
        remark = Remark(wording, place_in(self.name, passage.line.place), self.part, self.above, doubt=doubt)
        remark.position, remark.is_adjacent = passage.position, self.is_adjacent
        if self.is_adjacent and self.above:
            is_in_their_line = place_in(self.name, passage.line.place) == self.above[-1].place
            remark.is_inside = is_in_their_line or passage.indent > self.above[-1].indent
        return remark

    def _add_held(self, passage: Passage, fault: str) -> Wish:
        """A line of its own for words that are not offered."""
        place = place_in(self.name, passage.line.place)
        wish = Wish(place, passage.typed, is_item=False, position=passage.position, fault=fault, part=self.part)
        wish.indent = passage.indent
        self.findings.wishes.append(wish)
        return wish

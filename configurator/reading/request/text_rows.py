"""Rows of text between the requests, and which requests each of them speaks of."""

import re
from typing import NamedTuple

from configurator.errors import quoted
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.physical import unit_after_a_figure
from configurator.reading.sheets.sheet import Row

MOST_REMARKS = 500
"""About one row, from titles, sections and footnotes together."""

_TEMPERATURE = re.compile(r"\d ?[°º] ?[CF]|℃")
_FOOTNOTE_MARK = re.compile(r"\*|\(?\d\)|[¹²³]|(N\.?B|P\.?S)\b")
_NAMED_ITEM = re.compile(r"(?:zu |ad |re )?(?:pos|item|position|poste|poz|line)\.? ?([\w.]+) ?:", re.IGNORECASE)


class TextRow(NamedTuple):
    """A row that holds text and asks for nothing."""

    number: int
    text: str
    reference: str
    """Its own item number, if it has one."""
    shape: tuple[int, ...]
    """The columns that it fills."""
    is_set_apart: bool
    """By its place or its look it is no part of the row above."""


class Scopes:
    """Follows a table from top to bottom, and gives each request the texts that speak of it."""

    def __init__(self) -> None:
        self.for_all: list[str] = []
        self._sections: list[TextRow] = []
        self._waiting: list[TextRow] = []
        """Those since the last request. They head what follows, or are footnotes if nothing does."""
        self._doubtful: list[TextRow] = []
        """Those that may belong to the row above them as well as to the rows below."""
        self._by_reference: dict[str, list[Row]] = {}

    def add_request(self, row: Row, reference: str) -> None:
        """Gives a request the sections that it stands in."""
        if self._waiting and self._waiting[-1].number != row.number:
            self._open_sections()
        self._by_reference.setdefault(reference, []).append(row)
        row.remarks += [section.text for section in self._sections]
        for doubtful in self._doubtful:
            row.fault = row.fault or (
                say(
                    "row {number}, {text}, may be a heading that holds for this row too; move its text into the "
                    "rows that it speaks of",
                    number=doubtful.number,
                    text=quoted(doubtful.text),
                )
            )

    def add_text(self, row: TextRow, above: Row | None) -> str:
        """Places a row of text, and says what it was taken for. `above` is the request right before it."""
        named = _NAMED_ITEM.match(row.text)
        if named and not row.reference and named[1] in self._by_reference:
            for request in self._by_reference[named[1]]:
                request.remarks.append(row.text)
            return say("a remark on item {item}", item=named[1])
        is_note = _FOOTNOTE_MARK.match(row.text) or (row.is_set_apart and words.PROSE.starts(row.text))
        if not row.reference and (is_note or words.EVERY.stands_in(row.text)):
            self.for_all.append(row.text)
            return say("a remark on every row")
        if above is None or row.is_set_apart or row.text.endswith(":"):
            self._waiting.append(row._replace(is_set_apart=True))
            return say("a heading or a footnote")
        above.remarks.append(row.text)
        if self._may_be_a_heading(row):
            self._waiting.append(row)
        return say("the rest of row {number}", number=above.number)

    def add_doubt(self, row: TextRow) -> None:
        """Takes a row that is kept as a request, but could be a heading that sets conditions for those below."""
        self._waiting.append(row._replace(is_set_apart=False))

    def finish(self) -> list[str]:
        """The texts that hold for every row. What no request follows is a footnote."""
        footnotes = [row.text for row in self._waiting if row.is_set_apart or not self._sections]
        return self.for_all + footnotes

    def _may_be_a_heading(self, row: TextRow) -> bool:
        """Whether text right below a request could as well start a section."""
        if row.text[0].islower() or words.CONTINUING.starts(row.text):
            return False
        if row.shape[0] == 0 and sets_a_condition(row.text):
            return True
        looks_like_the_others = any(section.shape == row.shape for section in self._sections)
        return looks_like_the_others or words.HEADING.stands_in(row.text) or bool(_TEMPERATURE.search(row.text))

    def _open_sections(self) -> None:
        """The waiting rows take the place of the sections of their own level."""
        for new in self._waiting:
            if new.is_set_apart:
                self._sections = [old for old in self._sections if not _ends(old, new)]
                self._doubtful = []
            elif sets_a_condition(new.text) or unit_after_a_figure(new.text) or any(map(_is_code, new.text.split())):
                self._doubtful = [new]
        self._sections = (self._sections + self._waiting)[-MOST_REMARKS - 1 :]
        self._waiting = []


def sets_a_condition(text: str) -> bool:
    """Whether text names a temperature or a hazard, as the heading of a part of a plant may."""
    return _TEMPERATURE.search(text) is not None or words.REQUIREMENT.stands_in(text)


def is_within(inner: str, outer: str) -> bool:
    """Whether item 2.1 stands within item 2."""
    return bool(outer) and inner.startswith(outer.rstrip(".") + ".") and inner.rstrip(".") != outer.rstrip(".")


def _ends(old: TextRow, new: TextRow) -> bool:
    """Whether a new section ends an earlier one."""
    if old.reference and new.reference:
        return not is_within(new.reference, old.reference)
    return old.shape == new.shape


def _is_code(word: str) -> bool:
    """Whether a word mixes letters and digits, as a material or a fit does."""
    return any(map(str.isalpha, word)) and any(map(str.isdigit, word))

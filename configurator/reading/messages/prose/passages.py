"""Joins wrapped lines, and cuts them into sentences."""

import re
import unicodedata
from dataclasses import dataclass, replace

from configurator.context import Context
from configurator.reading.messages import vocabulary
from configurator.reading.messages.blocks import Budget, TextLine
from configurator.reading.messages.frame import is_closing, is_greeting, without_postscript_mark
from configurator.reading.messages.prose.seals import SEAL
from configurator.reading.messages.prose.wholes import canonical, find_wholes, seal_wholes

_WRAPPED_LENGTH = 58
"""A line this long may have been broken only because it was full."""
_BULLET = re.compile(r"(?:[-–—*+·o§]\s+|[•▪●◦‣■□→►➢\uf0b7\uf0a7]\s*|\(cid:\d+\)\s*|[a-z]\)\s+|-(?=[^\W\d]))")
_NUMBERING = re.compile(r"(?:\(?(\d{1,3})\.?\)\s*|(\d{1,3}(?:\.\d{1,2})?)[.:]\s+|#(\d{1,3})\b[\s.:-]*)(?=\S)")
_LABELLED_NUMBER = re.compile(
    r"([^\W\d]+)\.?\s*(?:(?:no|nr|n°)\.?\s*)?(\d{1,4}(?:\.\d{1,2})?)(?![\w,])[\s.:)–-]*", re.I
)
_STARTS_WITH_A_COUNT = re.compile(r"(n[.°º] ?)?\d{1,4} ?([x×]|\s[^\W\d])", re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d][^:,]{0,30}[:=]\s*\S")
_SENTENCE_END = re.compile(r"(\w{0,20})[)\"]?([.!?]{1,3})\s(?=[¿¡(\"]?(\w))")
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_LINK = re.compile(r"<?(?:https?://|www\.|mailto:)[^\s>]*>?|\[cid:[^\]]*\]|(?<![\w.+-])[\w.+-]+@[\w.-]+")
_LINE_OF_A_WHOLE = re.compile(rf"(?:\d+ ?\S* )?{SEAL.pattern}(?:,? \(?(?:\S+ )?\d+\)?|,? \(?\d+ ?[^\sx×]+)?")
"""One with no more than a quantity beside it. It is long without being wrapped."""
_ENDS_IN_A_FACTOR = re.compile(r"(?<!\S)\d{1,4} ?[x×]$", re.IGNORECASE)
_LONGEST_DAY = 2
_TAIL_CHARACTERS = 200
"""So much of a paragraph tells whether it goes on."""


@dataclass
class Passage:
    """A sentence, or a line of a list."""

    text: str
    """Without its bullet or number, and with each whole sealed."""
    typed: str
    line: TextLine
    """The one that it starts in."""
    position: str = ""
    is_listed: bool = False
    """It has a bullet or a number."""
    indent: int = 0
    starts_line: bool = True
    starts_paragraph: bool = False


def passages_of(context: Context, lines: list[TextLine], budget: Budget) -> list[Passage]:
    """The sentences of lines that follow one another."""
    lines = [replace(line, text=_cleaned(line.text)) for line in lines]
    joined: list[Passage] = []
    for index, line in enumerate(lines):
        if not line.text.strip():
            continue
        budget.check_time()
        before = lines[index - 1] if index else TextLine("")
        after = lines[index + 1].text.strip() if index + 1 < len(lines) else ""
        passage = _passage(line)
        passage.starts_paragraph = not before.text.strip()
        if passage.starts_paragraph:
            joined.append(passage)
        elif _breaks_a_whole(context, joined[-1], passage):
            _append(joined[-1], replace(passage, text=passage.typed))
        elif _goes_on(context, joined[-1], before, passage, after):
            _append(joined[-1], passage)
        else:
            joined.append(passage)
    sentences = []
    for passage in joined:
        sentences += _sentences(passage)
    for sentence in sentences:
        budget.check_time()
        sentence.text = seal_wholes(context, sentence.text)
    return sentences


def starts_with_a_number(text: str) -> bool:
    """Whether a text starts as `2 x …` or `2 couplings` does."""
    return _STARTS_WITH_A_COUNT.match(text) is not None


def _cleaned(text: str) -> str:
    """With composed accents and plain blanks, and without the signs that cannot be seen."""
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text)).expandtabs(4)
    return "".join(sign if sign.isprintable() or sign >= "\uf000" else " " for sign in text)


def _passage(line: TextLine) -> Passage:
    """A line, with its bullet or position number set apart."""
    typed = " ".join(line.text.split())
    passage = Passage(
        " ".join(_LINK.sub("", typed).split()), typed, line, indent=len(line.text) - len(line.text.lstrip())
    )
    bullet = _BULLET.match(passage.text)
    if bullet and not (bullet[0].startswith("o") and not re.match(r"\s*o\s\s", line.text)):
        passage.text, passage.is_listed = passage.text[bullet.end() :], True
    numbering = _NUMBERING.match(passage.text)
    labelled = _LABELLED_NUMBER.match(passage.text)
    if numbering:
        passage.position = numbering[1] or numbering[2] or numbering[3]
        passage.text, passage.is_listed = passage.text[numbering.end() :], True
    elif labelled and labelled[1] in vocabulary.POSITION:
        passage.position = labelled[2]
        passage.text, passage.is_listed = passage.text[labelled.end() :], True
    return passage


def _breaks_a_whole(context: Context, above: Passage, below: Passage) -> bool:
    """Whether the designation of a whole starts above, and goes on in the line below. A `+` may be a bullet too."""
    first, second = above.line, below.line
    if first.is_subject or second.is_subject or first.is_quoted != second.is_quoted:
        return False
    if _ends_in_a_full_stop(above.text[-_TAIL_CHARACTERS:]):
        return False
    if below.is_listed and not below.typed.startswith("+"):
        return False
    both = f"{above.text} {below.typed}"
    broken = next((span for span in find_wholes(context, both) if span.start < len(above.text) < span.end), None)
    if broken is None:
        return False
    could_end_above = canonical(context, above.text[broken.start :]) is not None
    return not could_end_above or canonical(context, both[broken.start : broken.end]) is not None


def _goes_on(context: Context, above: Passage, last_line: TextLine, below: Passage, after: str) -> bool:
    """Whether a line goes on with the sentence above it. `after` is the text of the line that follows."""
    first, second = above.line, below.line
    if below.is_listed or first.is_subject or second.is_subject or first.is_quoted != second.is_quoted:
        return False
    tail = above.text[-_TAIL_CHARACTERS:]
    if is_greeting(tail) or is_closing(tail) or is_closing(below.text) or not below.text:
        return False
    if not above.text:
        return above.is_listed
    if above.text.endswith((":", "!", "?")) or _ends_in_a_full_stop(tail):
        return False
    is_item = above.is_listed or starts_with_a_number(above.text)
    is_full = last_line.may_wrap and len(last_line.text) >= _WRAPPED_LENGTH
    is_full = is_full and not _LINE_OF_A_WHOLE.fullmatch(seal_wholes(context, above.text))
    if SEAL.match(seal_wholes(context, below.text)):
        is_prose = is_full and not is_item and not find_wholes(context, above.text)
        return is_prose or (is_full and _ENDS_IN_A_FACTOR.search(tail) is not None)
    if _LABEL.match(below.text):
        return False
    if starts_with_a_number(below.text):
        return is_full and not is_item and not starts_with_a_number(after)
    if not is_full and (vocabulary.OR.starts(below.text) or vocabulary.EVERY.starts(below.text)):
        return False
    if is_full or _ends_open(tail) or below.text[0] == "(" or (is_item and below.indent > above.indent):
        return True
    return below.text[0].islower() and not is_item and not above.text[-1].isdigit()


def _ends_open(text: str) -> bool:
    """Whether a sentence cannot end so."""
    return text.endswith((",", "-", "/")) or vocabulary.FOR.ends(text) or vocabulary.AND.ends(text)


def _ends_in_a_full_stop(text: str) -> bool:
    """Whether the text ends in a full stop that is not that of an abbreviation."""
    return text.endswith(".") and text.split()[-1] not in vocabulary.ABBREVIATIONS


def _append(above: Passage, below: Passage) -> None:
    """Joins a line to the sentence above it."""
    gap = "" if re.fullmatch(r"\w-", above.text[-2:]) else " "
    above.text = f"{above.text}{gap}{below.text}".strip()
    above.typed += f" {below.typed}"
    above.line = replace(above.line, doubt=above.line.doubt or below.line.doubt)


def _sentences(passage: Passage) -> list[Passage]:
    """The sentences of a passage. Only the first keeps the bullet or the number."""
    texts = []
    start = 0
    for end in _SENTENCE_END.finditer(passage.text):
        word, signs, initial = end.groups()
        is_day = word.isdigit() and len(word) <= _LONGEST_DAY and vocabulary.MONTH.starts(passage.text[end.end() :])
        goes_on = word in vocabulary.ABBREVIATIONS or initial.islower() or is_day
        if signs != "." or not goes_on:
            texts.append(passage.text[start : end.end()].strip())
            start = end.end()
    if not texts:
        return [passage]
    sentences = [replace(passage, text=texts[0], typed=texts[0])]
    for text in [*texts[1:], passage.text[start:]]:
        sentences.append(Passage(text, text, passage.line, indent=passage.indent, starts_line=False))
    return sentences


def is_postscript(passage: Passage) -> bool:
    """Whether it starts with `P.S.`."""
    return without_postscript_mark(passage.text) != passage.text

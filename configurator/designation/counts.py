"""Tells which of the numbers around a designation say how many are wanted."""

import re
from typing import NamedTuple

from configurator.designation.mention import Mention
from configurator.designation.pieces import Parse
from configurator.designation.sentence import Sentence
from configurator.designation.words import SKIPPED

_LONGEST_BARE_COUNT = 2
_LONGEST_SIGN_FOR_NUMBER = 2
_ENDS_A_LINE_NUMBER = re.compile(r"[.):]\s")


class Count(NamedTuple):
    """A quantity that a text names."""

    number: int
    is_sure: bool
    """Nothing else can be meant, so it may stand in for a quantity that is not given."""


def count_of(sentence: Sentence, parse: Parse, mention: Mention) -> Count | None:
    """The quantity that the mention is or may be, as in `3 pcs`, `3 S-St 300` and `please quote 3 S-St 300`."""
    if mention.kind == "count":
        return Count(int(mention.number), is_sure=True)
    if mention.end > parse.start:
        return None
    if mention.kind == "number":
        return _bare_count(sentence, parse, mention)
    if mention.kind == "reference":
        return _count_after_a_word(sentence, parse, mention)
    return None


def is_line_number(sentence: Sentence, mention: Mention) -> bool:
    """Whether it numbers an entry of a list, as in `3. S-St 300` and `3) S-St 300`."""
    if mention.kind != "number" or mention.start > 0 or mention.end > _LONGEST_BARE_COUNT:
        return False
    return bool(_ENDS_A_LINE_NUMBER.match(sentence.typed_before(mention.end)))


def _bare_count(sentence: Sentence, parse: Parse, mention: Mention) -> Count | None:
    """A number by itself, which is too short to be a size. The figures of 1/2 are none."""
    if mention.start and mention.start not in sentence.gaps:
        return None
    if "/" in (sentence.typed_before(mention.start), sentence.typed_before(mention.end)):
        return None
    digits = sentence.key[mention.start : mention.end]
    if sentence.key[mention.end : parse.start] == "x":
        return Count(int(digits), is_sure=True)
    sizes = sentence.lexicon.grammars[parse.family].vocabularies.get(parse.family.ladder)
    if len(digits) > _LONGEST_BARE_COUNT or (sizes and digits in sizes.by_key):
        return None
    return Count(int(digits), _leads_the_product(sentence, parse, mention))


def _count_after_a_word(sentence: Sentence, parse: Parse, mention: Mention) -> Count | None:
    """In `order 2 S-St 300` and `n. 2 giunti S-St 300`, the number may be a reference or the quantity."""
    number = sentence.token_before(mention.end)
    if number is None or not number.is_number or number.end - number.start > _LONGEST_BARE_COUNT:
        return None
    label = sentence.token_before(number.start)
    if label is None or not _leads_the_product(sentence, parse, mention):
        return None
    count = int(sentence.key[number.start : number.end])
    if label.start == mention.start and label.end - label.start <= _LONGEST_SIGN_FOR_NUMBER:
        return Count(count, is_sure=False)
    if number.gap.isspace() and sentence.has_role(label, ["everyday"]) and not sentence.has_role(label, ["thing"]):
        return Count(count, is_sure=sentence.has_role(label, ["subjects"]))
    return None


def _leads_the_product(sentence: Sentence, parse: Parse, mention: Mention) -> bool:
    """Whether the designation, a brand or a name of the product or of a part comes next, after a mere blank."""
    if not sentence.typed_before(mention.end).isspace():
        return False
    if mention.end == parse.start:
        return True
    return any(found.word.role in SKIPPED or found.word.role == "spare" for found in sentence.words_at(mention.end))

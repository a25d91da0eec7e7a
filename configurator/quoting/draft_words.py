"""Changes one thing in the words of a line, and leaves all else that they say as it is."""

import re
from collections.abc import Iterable

from configurator.context import Context
from configurator.designation.mention import Mention
from configurator.designation.own_words import usages
from configurator.designation.read import Reading
from configurator.designation.remark import read_remark
from configurator.designation.said import Excerpt, Said
from configurator.designation.scan import scan
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import key_of
from configurator.designation.words import Families
from configurator.jobs.wholes.reading import whole_text
from configurator.reading.request.quantities import take_count

_EMPTY_BRACKETS = re.compile(r"\([ ,;]*\)")
_MARKS_IN_A_ROW = re.compile(r" ?([,;])(?: ?[,;])+| ([,;])")
_GLUE = ("", "-", "/")
"""With only this between them, a word is part of a designation."""


def reading_of(context: Context, text: str) -> Reading:
    """What a text names. One that is too long names nothing, and that of a whole has no words to change."""
    if len(text) > context.lexicon.longest_text or whole_text(context, text):
        return Reading("unrecognized")
    return context.read_designation(text)


def without(text: str, excerpts: Iterable[Excerpt]) -> str:
    """The text without these stretches of it."""
    characters = list(text)
    for _, start, end in excerpts:
        if start is not None and end is not None:
            characters[start:end] = " " * (end - start)
    return _tidied("".join(characters))


def unknown_words(context: Context, text: str) -> dict[str, str]:
    """The words that hold a line back only because no list knows them. For each, the text without it."""
    reading = reading_of(context, text)
    objections = [objection.excerpt for objection in reading.said.objections]
    unknown = [excerpt for excerpt in _meaningless(context, text, reading) if excerpt in objections]
    found = {}
    for word in dict.fromkeys(excerpt.text for excerpt in unknown):
        places = [excerpt for excerpt in unknown if excerpt.text == word]
        shorter = without(text, places)
        # Words that come to stand side by side must not take on another meaning.
        if _meaning(reading_of(context, shorter), []) == _meaning(reading, places):
            found[word] = shorter
    return found


def without_confirmed(context: Context, text: str, confirmed: list[str]) -> tuple[str, list[str]]:
    """The text without those confirmed words that are merely unknown, and which these are."""
    taken_out = []
    for word in confirmed:
        shorter = unknown_words(context, text).get(word)
        if shorter is not None:
            text = shorter
            taken_out.append(word)
    return text, taken_out


def with_designation(context: Context, text: str, designation: str) -> str:
    """The text with this designation in the place of its own. Its quantity, bores, duty and wishes stay."""
    if whole_text(context, text):
        return ", ".join([designation, *words_beside_pieces(context, text)])
    reading = reading_of(context, text)
    if not reading.fields or whole_text(context, designation):
        return _in_place_of_other_product(context, text, designation)
    start, end = _span(context, text, reading)
    said_inside = read_remark(text[start:end], context.lexicon, _all_families(context))
    said = reading.said + Said(specials=said_inside.specials)
    between = [words for words in _telling_words(said) if words in text[start:end] and words not in designation]
    replaced = text[:start] + ", ".join([designation, *between]) + text[end:]
    return without(replaced, _other_brands(context, replaced, designation))


def words_beside_pieces(context: Context, text: str) -> list[str]:
    """All that the text of a whole says beside its own designation and those of its components."""
    whole = whole_text(context, text)
    if whole is None:
        return _words_around(context, text, reading_of(context, text))
    words = [whole.before.text] if whole.before else []
    if whole.head_reading:
        words += _words_around(context, whole.head.text, whole.head_reading)
    for copies in whole.named.values():
        for named in copies:
            words += words_beside_pieces(context, named.stretch.text)
    return words


def says_more_than_words(context: Context, words: str) -> bool:
    """Whether they give a figure or a special design, or turn the meaning. No click may drop those."""
    said = read_remark(words, context.lexicon, _all_families(context))
    return bool(_telling_words(said)) or any(each.turns_the_meaning for each in said.objections)


def _words_around(context: Context, text: str, reading: Reading) -> list[str]:
    """What stands before and after one designation, and any figure or special design inside it."""
    if not reading.fields:
        return []
    start, end = _span(context, text, reading)
    inside = [words for words in _telling_words(reading.said) if words in text[start:end]]
    around = [_tidied(text[:start]), *inside, _tidied(text[end:])]
    return [words for words in around if key_of(words)]


def without_duty(context: Context, text: str) -> str:
    """The text of a designation, without the figures and choices that are stated beside it."""
    reading = reading_of(context, text)
    if not reading.fields:
        return text
    stated = [statement.typed for statement in (*reading.said.statements, *reading.chosen)]
    return _struck_around(context, text, reading, stated)


def without_choices(context: Context, text: str) -> tuple[str, list[str]]:
    """The text without the words that choose a field of its designation, as `82 Shore A` does; and those words."""
    reading = reading_of(context, text)
    chosen = [statement.typed for statement in reading.chosen]
    if not chosen:
        return text, []
    return _struck_around(context, text, reading, chosen), chosen


def remark_without_duty(context: Context, remark: str) -> str:
    """A remark, without the figures and the designations that it states."""
    said = read_remark(remark, context.lexicon, _all_families(context))
    stated = [statement.typed for statement in said.statements]
    stated += [named.excerpt.text for named in said.designations]
    if not stated:
        return remark
    for words in stated:
        remark = _struck(remark, words)
    return _tidied(remark)


def _struck_around(context: Context, text: str, reading: Reading, phrases: list[str]) -> str:
    """The text without these phrases before and after its designation."""
    start, end = _span(context, text, reading)
    before, after = text[:start], text[end:]
    for words in phrases:
        before, after = _struck(before, words), _struck(after, words)
    return _tidied(before + text[start:end] + after)


def _struck(text: str, words: str) -> str:
    """The text without these words, wherever they are not part of longer ones."""
    return re.sub(rf"(?<![^\W_]){re.escape(words)}(?![^\W_])", " ", text)


def _tidied(text: str) -> str:
    """Without the blanks, commas and brackets that are left over where words were taken out."""
    text = " ".join(_EMPTY_BRACKETS.sub(" ", text).split())
    return _MARKS_IN_A_ROW.sub(r"\1\2", text).strip(" ,;")


def _span(context: Context, text: str, reading: Reading) -> tuple[int, int]:
    """Where the designation starts and ends in its text, with any fixed words of its pattern."""
    assert reading.resolution is not None
    parse = reading.resolution.parse
    return Sentence(text, context.lexicon).span(parse.start, parse.end)


def _all_families(context: Context) -> Families:
    return frozenset(context.book.families.values())


def _telling_words(said: Said) -> list[str]:
    """The special designs and the figures among some words."""
    words = [use.excerpt.text for use in said.specials]
    words += [statement.typed for statement in said.statements]
    return list(dict.fromkeys(words))


def _in_place_of_other_product(context: Context, text: str, designation: str) -> str:
    """The designation, with the count, the special designs and the figures of a text that names none."""
    rest, count = take_count(text, None)
    if count is not None:
        designation = f"{count} x {designation}"
    said = read_remark(rest, context.lexicon, _all_families(context))
    return ", ".join([designation, *_telling_words(said)])


def _other_brands(context: Context, text: str, designation: str) -> list[Excerpt]:
    """The names in a text of other families than that of the designation."""
    resolution = reading_of(context, designation).resolution
    if resolution is None:
        return []
    sentence = Sentence(text, context.lexicon)
    brands = []
    for token in sentence.tokens:
        names = [found for found in sentence.words_at(token.start) if found.word.role == "own_brand"]
        if names and not any(resolution.parse.family in found.word.families for found in names):
            brands.append(Excerpt.of(sentence, names[0].start, names[0].end))
    start = text.find(designation)
    own_place = range(start, start + len(designation))
    return [brand for brand in brands if brand.start not in own_place and (brand.end or 0) - 1 not in own_place]


def _meaningless(context: Context, text: str, reading: Reading) -> list[Excerpt]:
    """The words that are in no list, are no word of a user's product, and can be neither a unit nor a suffix."""
    if reading.resolution is None or not reading.fields:
        return []
    family = reading.resolution.parse.family
    vocabularies = context.lexicon.grammars[family].vocabularies.values()
    sentence = Sentence(text, context.lexicon)
    start, end = _span(context, text, reading)
    own_words = usages(sentence, context.book.users_families)
    found = []
    previous: Mention | None = None
    for mention in scan(sentence, frozenset([family]), 0, len(sentence.key)):
        may_be_a_unit = previous is not None and previous.lacks_unit and not _is_set_off(sentence, mention)
        previous = mention
        if mention.kind != "unknown" or may_be_a_unit or _is_listed(sentence, mention):
            continue
        if any(sentence.key[mention.start : mention.end] in each.by_key for each in vocabularies):
            continue
        if any(usage.start <= mention.start < usage.end for usage in own_words):
            continue
        first, last = sentence.span(mention.start, mention.end)
        gap = text[end:first] if first >= end else text[last:start]
        if gap not in _GLUE:
            found.append(Excerpt(text[first:last], first, last))
    return found


def _is_set_off(sentence: Sentence, mention: Mention) -> bool:
    """Whether a comma or the like stands before it."""
    return bool(sentence.typed_before(mention.start).strip())


def _is_listed(sentence: Sentence, mention: Mention) -> bool:
    """Whether any family knows the word, if only as the name of another product."""
    return bool(sentence.words_at(mention.start))


def _meaning(reading: Reading, left_aside: list[Excerpt]) -> tuple[object, ...]:
    """All that a text says, wherever in it that stands, apart from the objections to some words."""
    said = reading.said
    uses = (*said.specials, *said.hints, *said.figure_words)
    return (
        reading.resolution and reading.resolution.values,
        [field.text for field in reading.fields if field.faulty],
        (reading.counts, said.statements, said.holds_for_both),
        [use.excerpt.text for use in uses],
        [wish.excerpt.text for wish in said.ordered_parts],
        [wish.excerpt.text for wish in said.included_parts],
        [each.excerpt.text for each in said.objections if each.excerpt not in left_aside],
    )

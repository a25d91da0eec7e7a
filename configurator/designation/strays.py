"""What belongs to a designation and stands in the wrong place, or stands in it and does not belong."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from configurator.designation.grammar import Grammar
from configurator.designation.mention import Mention
from configurator.designation.pieces import Parse, Piece
from configurator.designation.said import Excerpt, Objection
from configurator.designation.sentence import Sentence
from configurator.language import to_say
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.units import pretty, standard_name

CHANGES = to_say('"{text}" may change what is meant')
_LONGEST_VALUE_LIKE_A_WORD = 2
"""E, LE and ME are everyday words too."""
_COMPARISON = re.compile(r"[<>≤≥](?=\s*=?\s*\d)")
_GLUED_PLUS = re.compile(r"(?<=[^\W_])\+")
_SIGN_FOR_NO = re.compile("[≠¬✗✘❌🚫⛔]")
_SIGN_OR_WORD = re.compile(r"""\s?(''|["”″′']|[^\W\d_]+)""")
_QUOTATION_MARKS = "\"“„'‘"


class Stray(NamedTuple):
    """A value of a field, away from that field's place."""

    field: str
    value: Value
    end: int


def stray_at(sentence: Sentence, grammar: Grammar, parse: Parse, start: int) -> Stray | None:
    """The longest value of any field that starts here and ends before the next piece of the designation."""
    if not sentence.is_boundary(start):
        return None
    limit = min((piece.start for piece in parse.pieces if piece.start > start), default=len(sentence.key))
    strays = []
    for name, vocabulary in grammar.vocabularies.items():
        for word, value in vocabulary.by_initial.get(sentence.typo_key[start], ()):
            end = start + len(word.key)
            if len(word.key) <= _LONGEST_VALUE_LIKE_A_WORD and not word.key.isdigit():
                continue
            is_there = sentence.key.startswith(word.key, start) and sentence.extra_gaps(word, start) is not None
            if is_there and end <= limit and sentence.is_boundary(end):
                strays.append(Stray(name, value, end))
    return max(strays, key=lambda stray: stray.end, default=None)


def stray_signs(sentence: Sentence, parse: Parse) -> list[Objection]:
    """Signs that make a size or a figure into a range, or a name into another: `>300`, `148+`."""
    text = sentence.text
    first, last = sentence.span(parse.start, parse.end)
    matches = [*_COMPARISON.finditer(text, first), *_SIGN_FOR_NO.finditer(text)]
    if "+" in text and not sentence.lexicon.grammars[parse.family].writes_a_plus:
        matches += _GLUED_PLUS.finditer(text, 0, last + 1)
    return [Objection.to(Excerpt(match[0], *match.span()), CHANGES) for match in matches]


def foreign_units(sentence: Sentence, parse: Parse) -> list[Objection]:
    """A unit after a field's figure that is not the field's own, as in `RL 300"` for a length in mm."""
    objections = []
    for piece in parse.fields:
        definition = parse.family.definitions.get(piece.field or "")
        if definition is None or not definition.unit or not sentence.key[piece.end - 1].isdigit():
            continue
        start, end_of_figure = sentence.span(piece.start, piece.end)
        unit = _unit_after(sentence, parse, piece, end_of_figure)
        if unit and standard_name(unit[1]) != standard_name(definition.unit):
            excerpt = Excerpt(sentence.text[start : unit.end()], start, unit.end())
            message = to_say('"{text}" has another unit than the {field}, which is in {unit}')
            label = parse.family.label(piece.field or "")
            objections.append(Objection.to(excerpt, message, field=label, unit=pretty(definition.unit)))
    return objections


def _unit_after(sentence: Sentence, parse: Parse, piece: Piece, end_of_figure: int) -> re.Match[str] | None:
    """A unit that is also a word, as "in" is, counts unless prose follows the designation."""
    match = _SIGN_OR_WORD.match(sentence.text, end_of_figure)
    if match is None:
        return None
    if not match[1].isalpha():
        opens_a_quotation = any(sign in sentence.text[: sentence.in_text(parse.start)] for sign in _QUOTATION_MARKS)
        literals = [literal for group in parse.pattern.text.groups for literal in group.pieces[::2]]
        return None if opens_a_quotation or any(match[1] in literal for literal in literals) else match
    word = sentence.starting_at.get(piece.end)
    if word is None or any(other.start == word.start for other in parse.pieces):
        return None
    is_prose = (
        word.end < len(sentence.key) and piece.end == parse.end and sentence.has_role(word, ["everyday", "links"])
    )
    return match if sentence.has_role(word, ["units"]) and not is_prose else None


def figures_cut_through(sentence: Sentence, parse: Parse, first_look: Sequence[Mention]) -> list[Objection]:
    """Where the last field is also the start of something else, as in `H 97 100/110 kW` and `E 82 Shore A`."""
    for mention in first_look:
        if not mention.start < parse.end < mention.end or not mention.statements:
            continue
        is_one_figure = mention.kind == "figure" and sentence.typed_before(parse.end) in ("/", ",", ".")
        is_other_field = mention.kind == "word" and parse.pieces[-1].field not in mention.statements[0].inputs
        if is_one_figure or is_other_field:
            excerpt = Excerpt.of(sentence, mention.start, mention.end)
            return [Objection.to(excerpt, to_say('"{text}" runs into the designation'))]
    return []

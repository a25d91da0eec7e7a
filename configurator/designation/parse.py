"""Finds the stretch of a text that best fits a designation pattern."""

from configurator.designation.grammar import Form
from configurator.designation.ground import Ground
from configurator.designation.matcher import Matcher
from configurator.designation.pieces import MISSING_COST, POINTS_PER_SIGN, Parse, known_pieces
from configurator.designation.sentence import Sentence
from configurator.designation.walk import walk

MOST_STEPS_SEARCHED = 40
"""A form with more steps is only walked through: no fields are left out, and no words stand between them."""
_MOST_WALKS = 3
_MOST_RIVALS = 16
_TIE = MISSING_COST / 2
_SLACK = 1.0
"""A parse that lacks fewer points than this explains the whole text."""


def whole_parses(sentence: Sentence) -> list[Parse]:
    """The best parses, if the text is a designation and nothing else. Then no word of it has another meaning."""
    parses = _best(from_known_heads(Ground(sentence, sentence.lexicon.families), [0]))
    if not parses or not parses[0].is_exact:
        return []
    if sum(piece.end - piece.start for piece in parses[0].pieces) < len(sentence.key):
        return []
    return parses


def best_parses(sentence: Sentence, grounds: list[Ground]) -> list[Parse]:
    """The parses that explain the most of the text, best first."""
    parses = []
    for ground in grounds:
        parses += from_known_heads(ground, ground.starts())
    all_points = POINTS_PER_SIGN["exact"] * len(sentence.key)
    if not any(parse.points > all_points - _SLACK for parse in parses):
        for ground in grounds:
            parses += from_doubtful_heads(ground, ground.starts())
    return _best(parses)


def from_known_heads(ground: Ground, starts: list[int]) -> list[Parse]:
    """Every parse that starts, at one of these places, with a known type code or literal text."""
    sentence = ground.sentence
    starts = [start for start in starts if sentence.typo_key.startswith(sentence.lexicon.heads, start)]
    parses: list[Parse] = []
    for form in ground.forms:
        own_starts = [start for start in starts if sentence.typo_key[start] in form.steps[0].vocabulary.by_initial]
        if not own_starts:
            continue
        if len(form.steps) > MOST_STEPS_SEARCHED:
            parses += _walks(sentence, form, own_starts)
            continue
        matcher = Matcher(ground, form)
        for start in own_starts:
            parses += matcher.from_known_head(start)
    return parses


def from_doubtful_heads(ground: Ground, starts: list[int]) -> list[Parse]:
    """Every parse that starts, at one of these places, with a type code that is misspelt or left out."""
    parses: list[Parse] = []
    for form in ground.forms:
        if len(form.steps) <= MOST_STEPS_SEARCHED:
            matcher = Matcher(ground, form)
            for start in starts:
                parses += matcher.from_doubtful_head(start)
    return parses


def _walks(sentence: Sentence, form: Form, starts: list[int]) -> list[Parse]:
    """The walks from the first few places where the form can start, if most of what they read is right."""
    heads = [start for start in starts if any(known_pieces(sentence, form.steps[0], start))]
    parses = []
    for start in heads[:_MOST_WALKS]:
        for parse in walk(sentence, form, start):
            exact = [piece for piece in parse.fields if piece.fit == "exact"]
            if len(exact) > len(parse.fields) / 2:
                parses.append(parse)
    return parses


def _best(parses: list[Parse]) -> list[Parse]:
    """The parse with the most points, and those that tie with it."""
    parses = sorted(parses, key=lambda parse: -parse.points)
    return [parse for parse in parses[:_MOST_RIVALS] if parse.points > parses[0].points - _TIE]

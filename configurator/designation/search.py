"""Finds the designations inside a longer text, such as a remark or a sentence of a mail."""

from configurator.designation.ground import Ground
from configurator.designation.lexicon import Lexicon
from configurator.designation.parse import from_doubtful_heads, from_known_heads
from configurator.designation.pieces import Parse
from configurator.designation.said import Excerpt, Named
from configurator.designation.scan import scan
from configurator.designation.sentence import Sentence

_LONGEST_CODE_LIKE_A_WORD = 2
_SHORTEST_IDENT_NUMBER = 5


def find_designations(text: str, lexicon: Lexicon) -> list[Named]:
    """Each stretch that is meant as a designation, right or wrong, in the order of the text."""
    sentence = Sentence(text, lexicon)
    return designations_on(Ground(sentence, lexicon.families, scan(sentence, lexicon.families, 0, len(sentence.key))))


def designations_on(ground: Ground) -> list[Named]:
    """The same, for a text that has been scanned. Of two that overlap, the better one holds."""
    sentence = ground.sentence
    parses = from_known_heads(ground, [start for start in ground.starts() if _may_start_one(ground, start)])
    if ground.places_after_brands:
        parses += from_doubtful_heads(ground, ground.places_after_brands)
    covered: set[int] = set()
    found = []
    for parse in sorted(parses, key=lambda parse: -parse.points):
        places = range(parse.start, parse.end)
        if covered.isdisjoint(places) and _is_meant(ground, parse):
            covered.update(places)
            found.append(Named(Excerpt.of(sentence, parse.start, parse.end), parse))
    return sorted(found, key=lambda named: named.parse.start)


def _may_start_one(ground: Ground, start: int) -> bool:
    """Most words of prose cannot: a designation's first token is a type code or the start of one, or is a number."""
    sentence = ground.sentence
    token = sentence.starting_at.get(start)
    return token is None or token.is_number or sentence.key[start : token.end] in sentence.lexicon.beginnings


def _is_meant(ground: Ground, parse: Parse) -> bool:
    """In prose it takes more than a type code: a size too, or an ident number. A short code must be in capitals."""
    sentence = ground.sentence
    head = parse.pieces[0]
    sizes = [piece for piece in parse.pieces if piece.field == parse.family.ladder]
    if not sizes:
        has_all_fields = len(parse.fields) == len(parse.pattern.text.fields)
        return has_all_fields and parse.is_exact and parse.end - parse.start >= _SHORTEST_IDENT_NUMBER
    if sizes[0].start in ground.taken:
        return False
    if ground.brands_before(parse.family, parse.start):
        return True
    if head.end - head.start > _LONGEST_CODE_LIKE_A_WORD:
        return head.fit == "exact"
    is_in_capitals = not sentence.typed(head.start, head.end).islower()
    is_part_of_a_tag = parse.start > 0 and sentence.typed_before(parse.start) in ("", "-")
    return is_in_capitals and sizes[0].fit == "exact" and not is_part_of_a_tag

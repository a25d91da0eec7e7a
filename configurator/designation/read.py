"""Reads a customer's text: which assembly it names or what is wrong with it, and what its other words say."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from configurator import limits
from configurator.designation import explain
from configurator.designation.grammar import Vocabulary
from configurator.designation.ground import Ground, grounds_by_line
from configurator.designation.holding import conditions_of_hints, hold_by_words
from configurator.designation.leftovers import Leftovers, judge_leftovers
from configurator.designation.lexicon import Lexicon
from configurator.designation.mention import Mention, Statement
from configurator.designation.parse import best_parses, whole_parses
from configurator.designation.pieces import Parse
from configurator.designation.resolve import Resolution, resolve
from configurator.designation.said import NOTHING, Excerpt, Objection, Said, objecting
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import key_of
from configurator.designation.write import designate
from configurator.errors import InputError
from configurator.language import say, to_say
from configurator.results import Problem, ReadField, Verdict
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.figures import split_figure
from configurator.rulebook.inputs import Input
from configurator.textfile.numbers import is_ambiguous

_PREFERENCE = ("valid", "on_request", "incomplete", "invalid")
_DIGITS_OF_POINTS = 6
_FEWEST_WORDS_WITH_A_COUNT = 3


@dataclass(frozen=True)
class Reading:
    """Shared between calls, so nobody may change its lists."""

    verdict: Verdict
    """On the designation and its words, before any part or duty in `said` is looked at."""
    resolution: Resolution | None = None
    said: Said = NOTHING
    chosen: tuple[Statement, ...] = ()
    """What the words gave for fields of the designation. These are no longer among the statements of `said`."""
    counts: tuple[int, ...] = ()
    """The quantities that the text names."""
    fields: list[ReadField] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    reason: str = ""
    """Why it is on request."""
    notes: list[str] = field(default_factory=list)
    rivals: list[Resolution] = field(default_factory=list)
    """Other valid readings of the same text."""
    ignored: list[str] = field(default_factory=list)
    quantity: int | None = None
    """The one quantity that the text names beyond doubt."""

    @property
    def status(self) -> Verdict:
        """Valid only if the text is the plain whole assembly: no part, and no duty that is still to be checked."""
        said = self.said
        needs_a_figure = any(use.word.role == "needs_figure" for use in said.figure_words)
        if self.verdict == "valid" and (said.ordered_parts or said.statements or needs_a_figure):
            return "invalid"
        return self.verdict


@lru_cache(maxsize=4096)
def read(text: str, lexicon: Lexicon, lenient: bool = False, beside: Said = NOTHING) -> Reading:
    """`beside` is what remarks say about the same item. With `lenient`, most unknown words are ignored."""
    sentence = Sentence(text, lexicon)
    parses = whole_parses(sentence)
    grounds = [] if parses else grounds_by_line(sentence)
    if not parses:
        parses = best_parses(sentence, [ground for ground in grounds if _other_product(ground) is None])
    if not parses:
        return Reading("unrecognized", problems=[_why_unrecognized(sentence, grounds)])
    best, *others = _ranked(sentence, parses)
    own_grounds = [ground for ground in grounds if best.parse.family in ground.families]
    first_look = own_grounds[0].mentions if own_grounds else ()
    leftovers = judge_leftovers(sentence, best.parse, first_look, lenient)
    return _conclude(sentence, best, _rivals(best, others), leftovers, beside)


def quantity_in(text: str, lexicon: Lexicon) -> int | None:
    """The quantity that the words around a designation give, as in `please send 3 pcs E 97 by Friday`."""
    if len(text.split()) < _FEWEST_WORDS_WITH_A_COUNT or len(text) > lexicon.longest_text:
        return None
    return read(text, lexicon, False, NOTHING).quantity


def _other_product(ground: Ground) -> Mention | None:
    """The first word that shows the text to be about a product outside this line."""
    return next((mention for mention in ground.mentions if mention.has("other_products")), None)


def _why_unrecognized(sentence: Sentence, grounds: list[Ground]) -> Problem:
    """The name of another product, or else that no designation was found."""
    for ground in grounds:
        mention = _other_product(ground)
        if mention:
            excerpt = Excerpt.of(sentence, mention.start, mention.end)
            message = to_say('"{text}" belongs to the name of another product, which these rules do not cover')
            return Objection.to(excerpt, message).problem
    titles = ", ".join(family.title for family in sentence.lexicon.grammars)
    message = say("no designation of {families} was found in it", families=titles)
    return Problem(field=None, text=sentence.text, message=message)


def _ranked(sentence: Sentence, parses: list[Parse]) -> list[Resolution]:
    """The gaps that the customer wrote count for more than validity: TK SG200 is not taken for TKSG 200."""
    resolutions = []
    for parse in parses:
        typed = {piece: sentence.typed(piece.start, piece.end) for piece in parse.pieces}
        resolutions.append(resolve(parse, typed, {}))
    return sorted(resolutions, key=_rank)


def _rank(resolution: Resolution) -> tuple[float, int, bool]:
    """The smaller, the better. A text that is incomplete by several patterns is taken for the general one."""
    is_narrowed = resolution.status == "incomplete" and resolution.parse.pattern.when is not None
    return -_points(resolution), _PREFERENCE.index(resolution.status), is_narrowed


def _points(resolution: Resolution) -> float:
    return round(resolution.parse.points, _DIGITS_OF_POINTS)


def _rivals(best: Resolution, others: list[Resolution]) -> list[Resolution]:
    """The other resolutions that name another assembly."""
    own = designate(best.assembly) if best.assembly else None
    return [other for other in others if other.assembly and designate(other.assembly) != own]


def _conclude(
    sentence: Sentence, best: Resolution, rivals: list[Resolution], leftovers: Leftovers, beside: Said
) -> Reading:
    """Puts the designation and its words together."""
    best, said, chosen = _with_chosen_fields(sentence.lexicon, best, leftovers.said + beside)
    family = best.parse.family
    best.strays = leftovers.strays | best.strays
    best.wishes = conditions_of_hints(said, family)

    verdict: Verdict = best.status
    reason = best.reason
    problems = [explain.problem_of(sentence, family, fault) for fault in best.faults]
    hold = None if verdict == "on_request" else hold_by_words(said, best.assembly)
    if hold and verdict == "invalid":
        problems += hold.problems
    elif hold:
        verdict, problems, reason = hold
    elif verdict == "valid" and any(_points(rival) >= _points(best) for rival in rivals):
        verdict = "incomplete"
        message = say("its fields can be told apart in more than one way")
        problems = [Problem(field=None, text=sentence.text, message=message)]
    elif verdict == "incomplete":
        problems = explain.first_missing(best)

    counts = tuple(count.number for count in leftovers.counts)
    quantity = None
    if len(counts) == 1 and leftovers.counts[0].is_sure and 1 <= counts[0] <= limits.QUANTITY:
        quantity = counts[0]
    used = leftovers.counting if quantity else []
    notes = _note_on_ignored(_runs(sentence, [excerpt for excerpt in leftovers.ignored if excerpt not in used]))
    if best.assembly and verdict == "valid":
        notes += explain.filled_in(sentence, best, best.assembly)
    fields = explain.fields_read(sentence, best)
    ignored = _runs(sentence, leftovers.ignored)
    return Reading(verdict, best, said, chosen, counts, fields, problems, reason, notes, rivals, ignored, quantity)


def _note_on_ignored(runs: list[str]) -> list[str]:
    """One note for all the words that made no difference, or none."""
    if not runs:
        return []
    return [say("Ignored: {words}.", words=", ".join(f'"{words}"' for words in runs))]


def _with_chosen_fields(
    lexicon: Lexicon, resolution: Resolution, said: Said
) -> tuple[Resolution, Said, tuple[Statement, ...]]:
    """Takes the statements that give a field, as `82 Shore A` does, out of what is said and into the designation."""
    parse = resolution.parse
    vocabularies = lexicon.grammars[parse.family].vocabularies
    chosen: list[Statement] = []
    for statement in said.statements:
        name = statement.inputs[0]
        if name not in vocabularies or name not in parse.family.choices:
            continue
        value = _stated_value(statement, vocabularies[name], parse.family.inputs[name])
        if value is None:
            continue
        chosen.append(statement)
        resolution, objections = _with_field(resolution, name, value, Excerpt(statement.typed))
        said += objections
    if chosen:
        said = replace(said, statements=tuple(each for each in said.statements if each not in chosen))
    return resolution, said, tuple(chosen)


def _stated_value(statement: Statement, vocabulary: Vocabulary, spec: Input) -> Value | None:
    """The value of a field that the words give. If they give none, they stay a statement and are refused as one."""
    if vocabulary.figures is None:
        return vocabulary.by_key.get(key_of(statement.value))
    figure, _ = split_figure(statement.value) or ("", "")
    if is_ambiguous(figure):
        return None
    try:
        return spec.read(statement.value)
    except InputError:
        return None


def _with_field(resolution: Resolution, name: str, value: Value, words: Excerpt) -> tuple[Resolution, Said]:
    """The resolution with one more field, or else the same one and why the field does not fit."""
    parse = resolution.parse
    label = parse.family.label(name)
    if name in resolution.values:
        if resolution.values[name] == value:
            return resolution, NOTHING
        message = to_say('"{text}" contradicts the {field} {value}')
        return resolution, objecting(words, message, field=label, value=to_text(resolution.values[name]))
    narrowed = resolve(parse, resolution.typed, resolution.values | {name: value})
    if narrowed.status != "invalid":
        return narrowed, NOTHING
    resolution.strays[name] = value
    if resolution.status == "invalid":
        return resolution, NOTHING
    message = to_say('"{text}" is a {field} that this size or type is not made with')
    return resolution, objecting(words, message, field=label)


def _runs(sentence: Sentence, excerpts: list[Excerpt]) -> list[str]:
    """The texts of the excerpts, with neighbours as one."""
    spans: list[tuple[int, int]] = []
    for excerpt in excerpts:
        start, end = excerpt.start or 0, excerpt.end or 0
        if spans and sentence.in_key(spans[-1][1]) == sentence.in_key(start):
            start = spans.pop()[0]
        spans.append((start, end))
    return [sentence.text[start:end] for start, end in spans]

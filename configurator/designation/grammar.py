"""A family's patterns as steps to match, each with the spellings that it takes."""

from collections import defaultdict
from collections.abc import Iterable
from string import digits
from typing import NamedTuple

from configurator.designation.allowed import rests_on_range
from configurator.designation.figure_field import FigureField
from configurator.designation.tokens import Spelling, spelling
from configurator.engine.structure import Structure
from configurator.rulebook.compile.default_designation import has_default_designation
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.family import Family, Pattern

_ONE_NUMBER = (True,)
_LONGEST_FREE_FIGURE = 6
_LONGEST_FIGURE = 16


class Vocabulary:
    """The spellings of one field's values, or of a pattern's literal text."""

    def __init__(self, entries: Iterable[tuple[str, Value]]) -> None:
        self.by_initial: dict[str, list[tuple[Spelling, Value]]] = defaultdict(list)
        self.by_key: dict[str, Value] = {}
        self.shapes: set[tuple[bool, ...]] = set()
        self.longest = 0
        self.has_a_plus = False
        self.figures: FigureField | None = None
        for text, value in entries:
            word = spelling(text)
            self.longest = max(self.longest, len(text))
            self.has_a_plus |= "+" in text
            if word.key:
                self.by_initial[word.typo_key[0]].append((word, value))
                self.by_key.setdefault(word.key, value)
                self.shapes.add(word.shape)
        self.initials = {key[0] for key in self.by_key}

    def take_figures(self, figures: FigureField) -> None:
        """Adds values that are read as numbers, and so need no spelling each."""
        self.figures = figures
        self.longest = max(self.longest, _LONGEST_FIGURE)
        for digit in digits:
            self.by_initial.setdefault(digit, [])


class Step(NamedTuple):
    """A field of a pattern, or its literal text."""

    field: str | None
    vocabulary: Vocabulary
    is_optional: bool
    optional_length: int = 0
    """On the first step of an optional part, the number of its steps."""
    figures: FigureField | None = None


class Form(NamedTuple):
    """One way to write a designation."""

    family: Family
    pattern: Pattern
    steps: list[Step]
    is_turned: bool = False
    """The size stands before the type."""


class Grammar:
    """The forms of one family's designations."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self._is_default = has_default_designation(family)
        self.vocabularies = {name: self._vocabulary(name) for name in family.fields}
        self.forms: list[Form] = []
        for pattern in family.patterns:
            steps = self._steps(pattern)
            if steps:
                self.forms.append(Form(family, pattern, steps))
        self.forms += [_turned(form) for form in self.forms if _starts_with_type_and_size(form)]

    @property
    def longest(self) -> int:
        """No designation that the family writes has more characters."""
        return max(self._longest_by(pattern) for pattern in self.family.patterns)

    @property
    def writes_a_plus(self) -> bool:
        """Whether a plus sign can be part of one of its designations."""
        for pattern in self.family.patterns:
            if any("+" in piece for group in pattern.text.groups for piece in group.pieces):
                return True
        return any(vocabulary.has_a_plus for vocabulary in self.vocabularies.values())

    def _longest_by(self, pattern: Pattern) -> int:
        """The length of the pattern with the longest value in each field."""
        length = sum(self.vocabularies[name].longest for name in pattern.text.fields)
        for group in pattern.text.groups:
            length += sum(len(literal) for literal in group.pieces[::2])
        return length

    def _vocabulary(self, name: str) -> Vocabulary:
        """The field's values, those made on request, and their aliases."""
        field = self.family.fields[name]
        if field.free:
            any_figure = Vocabulary(())
            any_figure.shapes = {_ONE_NUMBER}
            any_figure.longest = _LONGEST_FREE_FIGURE
            return any_figure
        values = [value for value in Structure.of(self.family).feature(name).values if value is not None]
        for entry in self.family.on_request:
            if entry.field == name:
                values += entry.values
        if rests_on_range(self.family, name) or (self._is_default and field.kind == "number"):
            vocabulary = Vocabulary(field.aliases.items())
            vocabulary.take_figures(FigureField.of(values, self.family.definitions[name].unit))
            return vocabulary
        entries = [(to_text(value, field.kind), value) for value in values]
        return Vocabulary([*entries, *field.aliases.items()])

    def _steps(self, pattern: Pattern) -> list[Step]:
        """The pattern's fields, and those of its literal texts that hold a letter or digit."""
        separators = "".join(literal for group in pattern.text.groups for literal in group.pieces[::2])
        steps: list[Step] = []
        for group in pattern.text.groups:
            own: list[Step] = []
            for index, piece in enumerate(group.pieces):
                is_field = index % 2 == 1
                if is_field:
                    figures = self.vocabularies[piece].figures
                    if figures:
                        figures = figures._replace(before=group.pieces[index - 1], separators=separators)
                    own.append(Step(piece, self.vocabularies[piece], group.optional, figures=figures))
                elif spelling(piece).key and not self._is_times_sign(own or steps, group.pieces[index : index + 2]):
                    own.append(Step(None, Vocabulary([(piece, piece)]), group.optional))
            if group.optional and own:
                own[0] = own[0]._replace(optional_length=len(own))
            steps += own
        return steps

    def _is_times_sign(self, earlier: list[Step], pieces: list[str]) -> bool:
        """Whether a literal text, with the field after it, is the x of 200x75. In a text that is a mere gap."""
        literal, *following = pieces
        if literal.strip().lower() != "x" or not earlier or not following:
            return False
        neighbours = (earlier[-1].field, following[0])
        return all(name and self.family.fields[name].kind == "number" for name in neighbours)


def _starts_with_type_and_size(form: Form) -> bool:
    """Whether it is a written form of a field and then the size, neither of which can be left out."""
    if not form.pattern.written or len(form.steps) == 1:
        return False
    first, second = form.steps[:2]
    return first.field is not None and second.field == form.family.ladder and not second.is_optional


def _turned(form: Form) -> Form:
    """The same form with the size first."""
    first, second, *rest = form.steps
    return form._replace(steps=[second, first, *rest], is_turned=True)

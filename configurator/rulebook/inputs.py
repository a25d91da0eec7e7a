"""A declared input, and the reading of what a user gives for it."""

import math
import numbers
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from configurator import limits
from configurator.errors import InputError, Place, did_you_mean, quoted
from configurator.language import ENGLISH, all_of, say, say_count, spoken, to_say
from configurator.results import Scalar
from configurator.rulebook import units
from configurator.rulebook.expressions.operations import BLANK, Value, is_blank, to_scalar, to_text
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.figures import FigureInUnit, several_figures, split_figure, split_restated
from configurator.rulebook.ranges import Range, describe_ranges, nearest_values
from configurator.rulebook.spelling import fold, read_flag
from configurator.rulebook.translations.glossary import ONLY_ENGLISH, Glossary
from configurator.textfile.numbers import format_number, is_ambiguous, proven_mark, read_number

ANY = "any"
"""For a choice: no preference, not even the default's."""
_ANY_IN_OTHER_LANGUAGES = ("beliebig", "indifferent")
_NONE = ("none", "keine", "aucun")
_MOST_VALUES_SHOWN = 80
_BOUNDS = (to_say("{numbers} above {bound}"), to_say("{numbers} from {bound}"), to_say("{numbers} up to {bound}"))
RESTATED_TOLERANCE = 0.03
"""Nameplates round: 55 kW is sold as 75 hp, which is 1.7 % more."""


@dataclass(eq=False)
class Input:
    """Something that a user can give: its kind, unit and range, and how it may be spelt."""

    name: str
    kind: ValueKind
    label: str
    place: Place
    help: str = ""
    group: str = ""
    unit: str | None = None
    whole: bool = False
    above: float | None = None
    minimum: float | None = None
    maximum: float | None = None
    values: list[Value] = field(default_factory=list)
    """All that it takes. Empty for a free number or text, and for a numeric choice."""
    ranges: list[Range] = field(default_factory=list)
    """What a numeric choice takes beside any `values`. The families of a line may each bring one."""
    aliases: dict[str, Value] = field(default_factory=dict)
    prefixes: list[str] = field(default_factory=list)
    suffixes: list[str] = field(default_factory=list)
    refused_units: dict[str, str] = field(default_factory=dict)
    """Units that it could be converted from but is never meant in, each with the likely slip."""
    tolerance: float = RESTATED_TOLERANCE
    """How far a figure may differ from its restatement in another unit."""
    is_load: bool = False
    """A result that does not use it is held back."""
    gives_way: bool = False
    """A built-in input whose name a user's own input may take."""
    default: Value | None = None
    note: str | None = None
    pin: bool = False
    """It narrows the assemblies to those that have this value."""
    is_choice: bool = False
    is_optional: bool = False
    """A choice that an assembly may lack. It takes `none` for that."""
    negotiable: bool | None = None
    names: list[str] = field(default_factory=list)
    meanings: dict[str, str] = field(default_factory=dict)
    """What its codes stand for, by each value's text."""
    heading: str = ""
    """Its group as people read it. `group` itself is the same in every language."""
    glossary: Glossary = ONLY_ENGLISH

    def read(self, given: object) -> Value:
        """The value in this input's own unit. Raises InputError."""
        if isinstance(given, str) and len(given) > limits.INPUT_CHARACTERS:
            raise self._refuse(to_say("{input} takes at most {most} characters"), most=limits.INPUT_CHARACTERS)
        if self.is_choice and isinstance(given, str) and self._means_any(given):
            return ANY
        if self.is_optional and isinstance(given, str) and self._means_none(given):
            return BLANK
        if self.kind == "flag":
            return self._read_flag(given)
        if isinstance(given, bool) or not isinstance(given, str | numbers.Real | Decimal):
            raise self._wrong(given)
        if self.kind == "number":
            return self._read_number(given)
        return self._read_text(given)

    def show(self, value: Value) -> str:
        """A value with its unit."""
        if isinstance(value, str):
            return self._word(value)
        if is_blank(value):
            return self.glossary.show(value)
        return units.with_unit(self.glossary.show(value, self.kind, digits=6), self.unit)

    @property
    def words(self) -> str:
        """Its label inside a sentence. A German noun keeps its capital."""
        starts_with_abbreviation = self.label[:2].isupper()
        if starts_with_abbreviation or "de" in (self.glossary.language, spoken()):
            return self.label
        return self.label[:1].lower() + self.label[1:]

    def phrase(self, value: Value) -> str:
        """Its label and a value, inside a sentence."""
        return f"{self.words} {self.show(value)}"

    def scalar(self, value: Value | None) -> Scalar:
        """A value as results carry it."""
        return to_scalar(BLANK if value is None else value, self.kind)

    def allows(self, number: float) -> bool:
        """Whether the number is within its range."""
        if self.ranges:
            return self._on_a_step(number) is not None
        return not (
            (self.above is not None and number <= self.above)
            or (self.minimum is not None and number < self.minimum)
            or (self.maximum is not None and number > self.maximum)
            or (self.whole and not number.is_integer())
            or (self.values and number not in self.values)
        )

    def describe(self) -> str:
        """What it takes, to follow "takes"."""
        if self.kind == "flag":
            return say("yes or no")
        if self.ranges:
            return self._with_unit(", ".join([describe_ranges(self.ranges), *self._listed[:_MOST_VALUES_SHOWN]]))
        if self.values:
            shown = [self.glossary.word(text) for text in self._listed[:_MOST_VALUES_SHOWN]]
            if len(shown) < len(self.values):
                shown.append("…")
            return say("one of {values}", values=", ".join(shown))
        if self.kind == "text":
            return say("text")
        numbers_taken = say("a whole number") if self.whole else say("a number")
        for wording, bound in zip(_BOUNDS, (self.above, self.minimum, self.maximum), strict=True):
            if bound is not None:
                numbers_taken = say(wording, numbers=numbers_taken, bound=units.figure(bound))
        return self._with_unit(numbers_taken)

    def _with_unit(self, numbers_taken: str) -> str:
        """The end of `describe` for a number."""
        if self.unit:
            return say("{numbers}, in {unit}", numbers=numbers_taken, unit=units.in_words(self.unit))
        return numbers_taken

    def _means_any(self, text: str) -> bool:
        """Whether the text leaves a choice open, in any language. A value of that name holds instead."""
        if fold(text) == ANY:
            return ANY not in self.values
        return fold(text) in _ANY_IN_OTHER_LANGUAGES and not self._is_value(text)

    def _means_none(self, text: str) -> bool:
        """Whether the text says that an optional choice is left out, in any language."""
        return fold(text) in _NONE and not self._is_value(text)

    def _is_value(self, text: str) -> bool:
        """Whether it is a spelling or a translation of one of its values."""
        return fold(text) in self._spellings or fold(text) in self._translated

    def _word(self, value: str) -> str:
        """A value that is text, as people read it."""
        if value == ANY and self.is_choice and ANY not in self.values:
            return say("any")
        return self.glossary.word(value)

    @cached_property
    def _listed(self) -> list[str]:
        """Its values as text."""
        return [to_text(value, self.kind) for value in self.values]

    @cached_property
    def _spellings(self) -> dict[str, Value]:
        """Each value by the folded form of its name and of its aliases."""
        spellings = {fold(text): value for text, value in self.aliases.items()}
        for text, value in zip(self._listed, self.values, strict=True):
            spellings[fold(text)] = value
        return spellings

    @cached_property
    def _translated(self) -> dict[str, Value]:
        """Each value by the folded form of its translations, less those that two values share."""
        meant: dict[str, set[Value]] = {}
        for text, value in zip(self._listed, self.values, strict=True):
            for form in self.glossary.forms(text).values():
                meant.setdefault(fold(form), set()).add(value)
        return {spelling: values.pop() for spelling, values in meant.items() if len(values) == 1}

    def _without_prefix(self, text: str) -> str:
        """Without a word that may stand before a value, such as IEC."""
        text = text.strip()
        for prefix in self.prefixes:
            if text.casefold().startswith(prefix.casefold()):
                return text[len(prefix) :].strip()
        return text

    def _read_flag(self, given: object) -> float:
        """1.0 for yes and 0.0 for no."""
        if isinstance(given, int | float) and given in (0, 1):
            return float(given)
        flag = read_flag(given) if isinstance(given, str) else None
        if flag is None:
            raise self._wrong(given)
        return flag

    def _finite(self, given: object) -> float:
        """The number as a float. Raises InputError for one that is infinite or no number."""
        try:
            number = float(given)  # type: ignore[arg-type]
        except (OverflowError, ValueError):
            number = math.inf
        if not math.isfinite(number):
            raise self._wrong(given)
        return number

    def _read_text(self, given: object) -> Value:
        """One of its values, however it is spelt; or any text, if it lists none."""
        if isinstance(given, str):
            text = given.strip()
        else:
            text = format_number(self._finite(given), 12)
        bare = self._without_prefix(text)
        if not self.values:
            return bare
        # A prefix or a suffix may be what tells two values apart, so the whole text is tried first.
        for spelling in (text, bare, self._without_suffix(bare)):
            if spelling in self.values:
                return spelling
            if fold(spelling) in self._spellings and not spelling.startswith("-"):
                return self._spellings[fold(spelling)]
        if fold(text) in self._translated and not text.startswith("-"):
            return self._translated[fold(text)]
        raise self._wrong(given, did_you_mean(bare, self._listed))

    def _read_number(self, given: object) -> Value:
        """A number within its range, from a number or from text with any unit that fits."""
        unit = ""
        if isinstance(given, str):
            text = self._without_prefix(given)
            if text in self.aliases:
                return self.aliases[text]
            number, unit = self._read_restated(text)
        else:
            number = self._finite(given)
        if self.aliases:
            number = self.aliases.get(format_number(number, 12), number)
        if not self.allows(number):
            raise self._wrong(given, self._nearest(number))
        if self.ranges:
            number = self._on_a_step(number) or 0.0
        number += 0.0  # Turns -0 into 0.
        return FigureInUnit.typed_in(number, unit) if unit else number

    def _on_a_step(self, number: float) -> float | None:
        """The value of a numeric choice that the number is, but for the error of converting its unit."""
        if number in self.values:
            return number
        found = [each.value_for(number) for each in self.ranges]
        return next((value for value in found if value is not None), None)

    def _nearest(self, number: float) -> str:
        """The end of a sentence that names the values of a numeric choice next to the number, or nothing."""
        around = [value for each in self.ranges for value in each.around(number)]
        if not around:
            return ""
        shown = [self.show(value) for value in nearest_values([*around, *self.values], number)]
        return say_count(
            "{message}; the nearest is {values}",
            "{message}; the nearest are {values}",
            len(shown),
            message="",
            values=all_of(shown),
        )

    def _read_restated(self, text: str) -> tuple[float, str]:
        """One figure, or one with the same in another unit after it. The first holds."""
        halves = split_restated(text)
        if halves is None:
            return self._read_figure(text)
        number, unit = self._read_figure(halves[0])
        other_number, other_unit = self._read_figure(halves[1])
        if units.standard_name(unit or self.unit or "") == units.standard_name(other_unit) and number != other_number:
            raise self._refuse(to_say("{input} {given} is two ratings; which one holds?"), given=quoted(text))
        if not math.isclose(number, other_number, rel_tol=self.tolerance, abs_tol=1e-9):
            message = to_say("{input} {given} gives two figures that disagree, {one} and {other}; which one holds?")
            raise self._refuse(message, given=quoted(text), one=self.show(number), other=self.show(other_number))
        return number, unit

    def _read_figure(self, text: str) -> tuple[float, str]:
        """The number in this input's own unit, and the unit that it was typed in."""
        figure, unit = split_figure(self._without_suffix(text), self.unit) or ("", "")
        if "," in figure and is_ambiguous(figure):
            whole, decimal = figure.replace(",", ""), figure.replace(",", ".").rstrip("0").rstrip(".")
            message = to_say("{input} {given} can be {whole} or {decimal}; write it without the comma")
            raise self._refuse(message, given=quoted(text), whole=whole, decimal=decimal)
        number = read_number(figure, proven_mark(figure) or ".")
        if number is None or (unit and not self.unit):
            raise self._not_a_figure(text)
        if not unit or not self.unit:
            return number, ""
        for refused, slip in self.refused_units.items():
            if fold(units.standard_name(unit)) == fold(refused):
                raise self._refuse(to_say("{input} cannot be {given}: {slip}"), given=quoted(text), slip=slip)
        try:
            return self._finite(units.convert(number, unit, self.unit)), unit
        except units.UnitError as error:
            raise self._not_a_figure(text, f": {error}") from None

    def _without_suffix(self, text: str) -> str:
        """Without text that may follow a value, such as a fit."""
        for suffix in self.suffixes:
            if text.endswith(suffix) and text != suffix:
                return text.removesuffix(suffix).rstrip()
        return text

    def _not_a_figure(self, text: str, hint: str = "") -> InputError:
        """Says so in particular where the text holds several figures."""
        message = several_figures(text)
        if message:
            return self._refuse(message, given=quoted(text))
        return self._wrong(text, hint)

    def _wrong(self, given: object, hint: str = "") -> InputError:
        """Says what it takes instead."""
        message = to_say("{input} takes {wanted}, not {given}{hint}")
        return self._refuse(message, wanted=self.describe(), given=quoted(given), hint=hint)

    def _refuse(self, message: str, **blanks: object) -> InputError:
        """An error about this input. English gives the name that is typed, and the other languages its label."""
        named = self.name if spoken() == ENGLISH else self.label
        return InputError(say(message, input=named, **blanks), self.name)


def glossary_of(inputs: Mapping[str, Input]) -> Glossary:
    """The glossary that the inputs of one family share."""
    return next((spec.glossary for spec in inputs.values()), ONLY_ENGLISH)

"""A declared input, and the reading of what a user gives for it."""

import math
import numbers
import re
import unicodedata
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from configurator import limits
from configurator.errors import InputError, Place, did_you_mean, quoted
from configurator.results import Scalar
from configurator.rulebook import units
from configurator.rulebook.expressions.operations import BLANK, Value, to_scalar, to_text
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.spelling import fold, read_flag
from configurator.textfile.numbers import format_number, is_ambiguous, proven_mark, read_number

ANY = "any"
"""For a choice: no preference, not even the default's."""

_FRACTION = re.compile(r"(?:(\d{1,6})[ -]+)?(\d{1,3})/([1-9]\d{0,2})(?!\d)(.*)", re.ASCII | re.DOTALL)
_FIGURE = re.compile(r"([+-]?[.,]?\d(?:[.,'’]?\d| \d{3}(?!\d))*\.?(?:[eE][+-]?\d+)?)(.*)", re.ASCII | re.DOTALL)


def split_figure(text: str) -> tuple[str, str] | None:
    """Text such as `Ø 2 3/8 in` as its figure and its unit. A fraction is worked out; other figures stay as spelt."""
    spaced = re.sub("([¼-¾⅐-⅞])", r" \1", text.replace("º", "°"))
    # ² stays out of the figure: 10² is not 102.
    text = "".join(sign if sign in "²³¹" else unicodedata.normalize("NFKC", sign) for sign in spaced)
    text = text.replace("⁄", "/").replace("−", "-").replace("–", "-").strip().lstrip("Øø⌀∅ ")
    if fraction := _FRACTION.fullmatch(text):
        if int(fraction[2]) >= int(fraction[3]):
            return None
        return f"{int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]):.12f}", fraction[4].strip()
    match = _FIGURE.fullmatch(text)
    return (match[1], match[2].strip()) if match else None


@dataclass(eq=False)
class Input:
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
    """All that it takes. Empty for a free number or text."""
    aliases: dict[str, Value] = field(default_factory=dict)
    prefixes: list[str] = field(default_factory=list)
    default: Value | None = None
    note: str | None = None
    pin: bool = False
    """It narrows the assemblies to those that have this value."""
    is_choice: bool = False
    is_optional: bool = False
    """A choice that an assembly may lack. It takes `none` for that."""
    negotiable: bool | None = None
    names: list[str] = field(default_factory=list)

    def read(self, given: object) -> Value:
        """The value in this input's own unit. Raises InputError."""
        if isinstance(given, str) and len(given) > limits.INPUT_CHARACTERS:
            raise self._refuse(f"takes at most {limits.INPUT_CHARACTERS} characters")
        if self.is_choice and isinstance(given, str) and fold(given) == ANY and ANY not in self.values:
            return ANY
        if self.is_optional and isinstance(given, str) and fold(given) == "none" and "none" not in self._spellings:
            return BLANK
        if self.kind == "flag":
            return self._read_flag(given)
        if isinstance(given, bool) or not isinstance(given, str | numbers.Real | Decimal):
            raise self._wrong(given)
        text = self._without_prefix(given) if isinstance(given, str) else None
        if self.kind == "number":
            if text in self.aliases:
                return self.aliases[text]
            number = self._finite(given) if text is None else self._read_figure(text)
            return self._in_range(self.aliases.get(format_number(number, 12), number), given)
        text = format_number(self._finite(given), 12) if text is None else text
        if not self.values:
            return text
        if text in self.values:
            return text
        if fold(text) not in self._spellings or text.startswith("-"):
            raise self._wrong(given, did_you_mean(text, self._listed))
        return self._spellings[fold(text)]

    def show(self, value: Value) -> str:
        return value if isinstance(value, str) else units.with_unit(to_text(value, self.kind, 6), self.unit)

    @property
    def words(self) -> str:
        """Its label inside a sentence."""
        return self.label if self.label[:2].isupper() else self.label[:1].lower() + self.label[1:]

    def phrase(self, value: Value) -> str:
        return f"{self.words} {self.show(value)}"

    def scalar(self, value: Value | None) -> Scalar:
        return to_scalar(BLANK if value is None else value, self.kind)

    def allows(self, number: float) -> bool:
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
            return "yes or no"
        if self.values:
            return f"one of {', '.join(self._listed[:80])}{', …' if len(self.values) > 80 else ''}"
        if self.kind == "text":
            return "text"
        bounds = (("above", self.above), ("from", self.minimum), ("up to", self.maximum))
        words = ["a whole number" if self.whole else "a number"]
        words += [f"{word} {format_number(bound)}" for word, bound in bounds if bound is not None]
        return " ".join(words) + (f", in {units.pretty(self.unit)}" if self.unit else "")

    @cached_property
    def _listed(self) -> list[str]:
        return [to_text(value, self.kind) for value in self.values]

    @cached_property
    def _spellings(self) -> dict[str, Value]:
        return {
            fold(text): value for text, value in (*self.aliases.items(), *zip(self._listed, self.values, strict=True))
        }

    def _without_prefix(self, text: str) -> str:
        text = text.strip()
        prefix = next((prefix for prefix in self.prefixes if text.casefold().startswith(prefix.casefold())), "")
        return text[len(prefix) :].strip()

    def _read_flag(self, given: object) -> float:
        if isinstance(given, int | float) and given in (0, 1):
            return float(given)
        flag = read_flag(given) if isinstance(given, str) else None
        if flag is None:
            raise self._wrong(given)
        return flag

    def _finite(self, given: object) -> float:
        try:
            number = float(given)  # type: ignore[arg-type]
        except (OverflowError, ValueError):
            number = math.inf
        if not math.isfinite(number):
            raise self._wrong(given)
        return number

    def _read_figure(self, text: str) -> float:
        figure, unit = split_figure(text) or ("", "")
        if "," in figure and is_ambiguous(figure):
            whole, decimal = figure.replace(",", ""), figure.replace(",", ".").rstrip("0").rstrip(".")
            raise self._refuse(f"{quoted(text)} can be {whole} or {decimal}; write it without the comma")
        number = read_number(figure, proven_mark(figure) or ".")
        if number is None or (unit and not self.unit):
            raise self._wrong(text)
        try:
            return self._finite(units.convert(number, unit, self.unit)) if unit and self.unit else number
        except units.UnitError as error:
            raise self._wrong(text, f": {error}") from None

    def _in_range(self, number: float, given: object) -> float:
        if not self.allows(number):
            raise self._wrong(given)
        return number + 0.0

    def _wrong(self, given: object, hint: str = "") -> InputError:
        return self._refuse(f"takes {self.describe()}, not {quoted(given)}{hint}")

    def _refuse(self, cause: str) -> InputError:
        return InputError(f"{self.name} {cause}", self.name)

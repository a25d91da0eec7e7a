"""The cells of a request as values. A figure is never read a thousand times too small."""

import re
from collections import defaultdict

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.language import say, spoken
from configurator.reading.request.dates import day_and_month, typed_before_the_date
from configurator.reading.request.model import RequestFile
from configurator.reading.request.naming import name_of_input
from configurator.reading.request.physical import is_physical, is_same_unit, is_unit_of
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook
from configurator.rulebook.figures import several_figures, split_figure, split_restated
from configurator.rulebook.inputs import Input
from configurator.rulebook.translations.glossary import with_decimal_mark
from configurator.textfile.numbers import DecimalMark, format_number, is_ambiguous, proven_mark, read_number

_MARK = re.compile("[.,]")
_MARK_NAMES = {".": "point", ",": "comma"}
_UNIT_FIRST = re.compile(r"([^\d\s]+) (\d[\d.,]*)")


class Figures:
    """Knows the decimal mark that the file's own figures prove."""

    def __init__(self, book: RuleBook, request: RequestFile) -> None:
        self.stated = request.decimal
        self.shared = book.homonyms
        """The names that several product lines have, each perhaps with its own unit and range."""
        self.proofs: dict[str, set[DecimalMark]] = defaultdict(set)
        for index, column in enumerate(request.columns):
            spec = book.inputs.get(column.field or "")
            # A code such as SAE 11.5 keeps its point in any language.
            if spec and spec.kind == "number" and not spec.pin:
                self.proofs[spec.name] |= proven_marks(request.rows, index)
        marks: set[DecimalMark] = set().union(*self.proofs.values())
        self.proven = marks.pop() if len(marks) == 1 else None

    def value(self, cell: Cell, unit: str | None, spec: Input, notes: list[str]) -> bool | float | str:
        """The cell as `spec` reads it without doubt. `unit` is that of a bare number. Raises InputError."""
        if isinstance(cell, bool):
            return cell
        text = text_of(cell)
        if spec.kind == "number" and (isinstance(cell, int | float) or _is_whole_number(text)):
            return self._with_unit(float(text), unit or "", spec)
        date = day_and_month(text)
        if date:
            return typed_before_the_date(text, *date, spec, notes)
        may_be_a_number = spec.kind == "number" or (spec.name in self.shared and is_ambiguous(text))
        if not may_be_a_number or len(text) > limits.INPUT_CHARACTERS:
            return text
        restated = split_restated(text)
        if restated:
            first = self._figure(restated[0], unit, spec, notes)
            return f"{first} ({self._respelt(restated[1], spec, notes)})"
        return self._figure(text, unit, spec, notes)

    def _figure(self, text: str, bare_unit: str | None, spec: Input, notes: list[str]) -> float | str:
        """One figure, with a decimal point, its unit and any fit."""
        unit_first = _UNIT_FIRST.fullmatch(text)
        if unit_first and is_physical(unit_first[1]):
            text = f"{unit_first[2]} {unit_first[1]}"
        suffix = next((suffix for suffix in spec.suffixes if text.endswith(suffix)), "")
        figure, own_unit = split_figure(text.removesuffix(suffix), bare_unit or spec.unit) or ("", "")
        is_one_figure = bool(figure) and (not own_unit or is_unit_of(own_unit, spec.unit))
        if not is_one_figure and several_figures(text):
            return text  # The input refuses it, and says why.
        unit = own_unit or bare_unit or ""
        number = self._number(figure, unit, spec, notes)
        if number is None:
            return _as_it_stands(text, bare_unit, spec)
        value = self._with_unit(number, unit, spec)
        if not is_one_figure and spec.name not in self.shared and _refuses(spec, value) and _refuses(spec, text):
            return text  # So that the refusal quotes what was typed.
        return f"{value} {suffix}" if suffix else value

    def _respelt(self, text: str, spec: Input, notes: list[str]) -> str:
        """A figure that has its unit, with a decimal point."""
        figure, unit = split_figure(text) or ("", "")
        number = self._number(figure, unit, spec, notes)
        return text if number is None else f"{number!r} {unit}"

    def _with_unit(self, number: float, unit: str, spec: Input) -> float | str:
        """A bare number where the unit is the input's own. Otherwise text, so that the input sees the unit."""
        if number.is_integer() and not spec.allows(number):
            number = int(number)  # A refusal quotes -5, and not -5.0.
        if unit and (unit != spec.unit or spec.name in self.shared):
            return f"{number!r} {unit}"
        return number

    def _number(self, figure: str, unit: str, spec: Input, notes: list[str]) -> float | None:
        """The number that a figure is in this file. Raises InputError if the file does not settle it."""
        if not is_ambiguous(figure):
            return read_number(figure, proven_mark(figure) or ".")
        own_mark, small, large = both_readings(figure)
        if self.stated:
            return small if own_mark == self.stated else large
        if self.proven and own_mark != self.proven:
            return large
        # The smaller reading takes more: proof in this very column, or a larger one that cannot be.
        is_proven_here = self.proven and self.proofs[spec.name]
        if is_proven_here or (spec.name not in self.shared and not _can_be(large, unit, spec)):
            notes.append(
                say(
                    "{name} {figure} was read as {small}.",
                    name=name_of_input(spec),
                    figure=figure,
                    small=with_decimal_mark(format_number(small), spoken()),
                )
            )
            return small
        raise unsettled(spec.name, name_of_input(spec), figure)


def both_readings(figure: str) -> tuple[DecimalMark, float, float]:
    """Of a figure such as `1,480`: its mark, and its value if that is a decimal mark and if it is not."""
    mark: DecimalMark = "," if "," in figure else "."
    return mark, float(figure.replace(",", ".")), float(_MARK.sub("", figure))


def unsettled(field: str, name: str, figure: str) -> InputError:
    """The refusal of a figure that can be read two ways. `name` is what the message calls the field."""
    own_mark, small, large = both_readings(figure)
    other_mark = "." if own_mark == "," else ","
    return InputError(
        say(
            "{name} {figure} can be {large} or {small}, and the file does not settle which; --decimal "
            "{other_mark} reads it as {large}, --decimal {own_mark} as {small}",
            name=name,
            figure=figure,
            large=format(large, "g"),
            small=with_decimal_mark(format_number(small), spoken()),
            other_mark=_MARK_NAMES[other_mark],
            own_mark=_MARK_NAMES[own_mark],
        ),
        field,
    )


def proven_marks(rows: list[Row], index: int) -> set[DecimalMark]:
    """The decimal marks that the texts of one column prove."""
    cells = {row.cell(index) for row in rows if not row.fault}
    marks = (_proof(text_of(cell)) for cell in cells if isinstance(cell, str))
    return {mark for mark in marks if mark}


def _proof(text: str) -> DecimalMark | None:
    """The decimal mark that one cell proves."""
    if len(text) > limits.INPUT_CHARACTERS or not _MARK.search(text) or day_and_month(text):
        return None
    figure, _ = split_figure(text) or ("", "")
    if figure not in text or figure.endswith("."):
        return None  # A fraction that was worked out, or the end of a sentence.
    return proven_mark(figure)


def _is_whole_number(text: str) -> bool:
    """Whether the text is only digits, as most cells are."""
    return text.isascii() and text.isdigit() and len(text) <= limits.INPUT_CHARACTERS


def _as_it_stands(text: str, unit: str | None, spec: Input) -> str:
    """An alias, or a value with a prefix. It goes to the input only where the column's unit cannot be lost."""
    if unit and not is_same_unit(unit, spec.unit or "") and text not in spec.aliases:
        raise InputError(
            say("{name} takes a number, in {unit}, not {text}", name=name_of_input(spec), unit=unit, text=quoted(text)),
            spec.name,
        )
    return text


def _refuses(spec: Input, given: float | str) -> bool:
    """Whether the input cannot read it."""
    try:
        spec.read(given)
    except InputError:
        return True
    return False


def _can_be(number: float, unit: str, spec: Input) -> bool:
    """Whether the input takes this figure."""
    if unit and spec.unit:
        try:
            number = units.convert(number, unit, spec.unit)
        except units.UnitError:
            return True
    return spec.allows(number)

"""The cells of a request as values. A figure is never read a thousand times too small."""

import datetime
import re
from collections import Counter, defaultdict

from configurator.errors import InputError, quoted
from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import Cell, text_of
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook
from configurator.rulebook.figures import split_figure
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import fold
from configurator.textfile.numbers import DecimalMark, format_number, is_ambiguous, proven_mark, read_number

_MONTHS = (
    "jan", "feb fev", "mar mrz", "apr avr", "may mai", "jun juin", "jul juil", "aug aou", "sep", "oct okt", "nov",
    "dec dez",
)  # fmt: skip
_DAY_AND_MONTH = re.compile(r"(\d\d?)[-. ]+([^\W\d]{3,9})\.?")
_WHOLE_DATE = re.compile(r"\d{4}-(\d\d)-(\d\d)([T ]00:00:00)?|(\d\d?)\.(\d\d?)\.20\d\d")
_MARK = re.compile("[.,]")


class Figures:
    """Knows the decimal mark that the file's own figures prove."""

    def __init__(self, book: RuleBook, request: RequestFile) -> None:
        self.stated = request.decimal
        specs = [spec for line in book.lines.values() for spec in line.inputs.values()]
        self.shared = {name for name, count in Counter(spec.name for spec in specs).items() if count > 1}
        """The names that several product lines have, each perhaps with its own unit and range."""
        self.proofs: dict[str | None, set[DecimalMark]] = defaultdict(set)
        for index, column in enumerate(request.columns):
            spec = book.inputs.get(column.field or "")
            # A code such as SAE 11.5 keeps its point in any language.
            if spec and spec.kind == "number" and not spec.pin:
                texts = {cell for row in request.rows if not row.fault and isinstance(cell := row.cell(index), str)}
                self.proofs[column.field] |= {mark for text in texts if (mark := _proof(text_of(text)))}
        marks = {mark for proofs in self.proofs.values() for mark in proofs}
        self.proven = marks.pop() if len(marks) == 1 else None

    def value(self, cell: Cell, column: RequestColumn, spec: Input, notes: list[str]) -> bool | float | str:
        """The cell as `spec` reads it without doubt. Raises InputError."""
        text = text_of(cell)
        if date := _day_and_month(text):
            return _before_the_date(text, *date, spec, notes)
        if isinstance(cell, bool):
            return cell
        if spec.kind != "number" and not (spec.name in self.shared and is_ambiguous(text)):
            return text
        figure, unit = (split_figure(text, column.unit or spec.unit) if len(text) < 100 else None) or ("", "")
        unit = unit or column.unit or ""
        number = self.number(figure, spec.name, spec, unit, notes) if isinstance(cell, str) else read_number(text, ".")
        if number is None:
            # An alias, a value with a prefix, or text for the input to refuse.
            return _unambiguous(text, column, spec)
        return f"{number!r} {unit}" if unit and (unit != spec.unit or spec.name in self.shared) else number

    def number(self, figure: str, name: str, spec: Input | None, unit: str, notes: list[str]) -> float | None:
        if not is_ambiguous(figure):
            return read_number(figure, proven_mark(figure) or ".")
        own: DecimalMark = "," if "," in figure else "."
        small, large = float(figure.replace(",", ".")), float(_MARK.sub("", figure))
        if self.stated:
            return small if own == self.stated else large
        if self.proven and own != self.proven:
            return large
        # The smaller reading takes more: proof in this very column, or a larger one that cannot be.
        if (self.proven and self.proofs[name]) or (spec and name not in self.shared and not _can_be(large, unit, spec)):
            notes.append(f"{name} {figure} was read as {format_number(small)}.")
            return small
        other = "point" if own == "," else "comma"
        raise InputError(
            f"{name} {figure} can be {large:g} or {format_number(small)}, and the file does not settle which; "
            f"--decimal {other} reads it as {large:g}, --decimal {'comma' if own == ',' else 'point'} as {small:g}",
            name,
        )


def _proof(text: str) -> DecimalMark | None:
    if len(text) > 100 or not _MARK.search(text) or _day_and_month(text):
        return None
    figure = (split_figure(text) or ("", ""))[0]
    return proven_mark(figure) if figure in text and not figure.endswith(".") else None


def _unambiguous(text: str, column: RequestColumn, spec: Input) -> str:
    """Text that is no plain figure goes to the input only where neither a unit nor a decimal mark can be lost."""
    if column.unit and units.convert(1, column.unit, spec.unit or "") != 1 and text not in spec.aliases:
        raise InputError(f"{spec.name} takes a number, in {column.unit}, not {quoted(text)}", spec.name)
    return text


def _can_be(number: float, unit: str, spec: Input) -> bool:
    try:
        return spec.allows(units.convert(number, unit, spec.unit) if unit and spec.unit else number)
    except units.UnitError:
        return True


def _day_and_month(text: str) -> tuple[int, int] | None:
    """Of a date, be it a cell of that kind or text that a spreadsheet saved, such as `18. Mai`."""
    if whole := _WHOLE_DATE.fullmatch(text):
        return int(whole[2] or whole[4]), int(whole[1] or whole[5])
    if spelled := _DAY_AND_MONTH.fullmatch(text):
        for month, starts in enumerate(_MONTHS, 1):
            if fold(spelled[2]).startswith(tuple(starts.split())):
                return int(spelled[1]), month
    return None


def _before_the_date(text: str, day: int, month: int, spec: Input, notes: list[str]) -> str:
    """What was typed, if the input lists its values and only one of them turns into this date."""
    listed = {format_number(v) if isinstance(v, float) else v for v in (*spec.values, *spec.aliases.values())}
    typed = {f"{a}{sign}{b}" for a, b in ((day, month), (month, day), (day, f"{month:02}")) for sign in ".-/"}
    if len(certain := typed & {each.removeprefix(prefix) for each in listed for prefix in ("", *spec.prefixes)}) == 1:
        notes.append(f"{spec.name} held the date {text}, which a spreadsheet makes of {min(certain)}; that was taken.")
        return certain.pop()
    raise InputError(date_refusal(spec.name, text, f"{day}.{month}"), spec.name)


def date_refusal(name: str, text: str, guess: str) -> str:
    return f"{name} holds the date {text}; a spreadsheet makes dates of entries such as {guess}, so type it again"


def refuse_date(cell: Cell, name: str) -> None:
    if isinstance(cell, datetime.date):
        raise InputError(date_refusal(name, text_of(cell), f"{cell.day}-{cell.month}"), name)

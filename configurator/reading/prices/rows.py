"""The rows of a price list, with their figures and the currency read."""

import re
from dataclasses import dataclass
from decimal import Decimal

from babel.numbers import is_currency

from configurator import limits
from configurator.errors import InputError, Place, quoted
from configurator.reading.sheets import headers
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.read import read_sheets
from configurator.reading.sheets.sheet import Cell, Row, Sheet, text_of
from configurator.textfile.numbers import DecimalMark, is_ambiguous, proven_mark, read_number

_FIELDS = headers.vocabulary(
    {
        "designation": headers.DESIGNATION,
        "family": "family, series, Familie, Baureihe, famille",
        "size": "size, Größe, Baugröße, taille",
        "part": headers.PART,
        "variant": "variant, Variante",
        "surcharge": "surcharge, Zuschlag, Aufpreis, supplément",
        "when": "when, condition, Bedingung",
        "from": "from quantity, from, min quantity, minimum quantity, min qty, quantity, qty, ab Menge, ab Stück, "
        "Staffel, Menge, à partir de, quantité",
        "price": "price, unit price, list price, Preis, Einzelpreis, Listenpreis, Stückpreis, prix, prix unitaire",
        "currency": "currency, Währung, devise, monnaie",
        "note": "note, remark, comment, description, name, Bemerkung, Beschreibung, remarque",
    }
)
_SIGNS = {"€": "EUR", "£": "GBP"}
_CURRENCY = r"[A-Z]{3}|[€£$¥]"
_AMOUNT = re.compile(rf"({_CURRENCY})? ?(.*?)(?:[.,][-–]+)? ?({_CURRENCY})?")
_IN_HEADER = re.compile(rf"(.+?)(?: in| en)?[ _/,]+({_CURRENCY})", re.IGNORECASE)
_NO_PRICE = {
    headers.header_key(text) for text in ("", "-", "–", "on request", "POA", "n/a", "auf Anfrage", "sur demande")
}


@dataclass
class PriceRow:
    place: Place
    texts: dict[str, str]
    """The filled cells, by field."""
    least: int
    """The quantity from which the price holds."""
    price: Decimal | None
    is_percent: bool


def refusal(place: Place, cause: str) -> InputError:
    return InputError(f"{place.file}, row {place.line}: {cause}", "prices")


def read_entries(data: bytes, name: str, encoding: str | None) -> tuple[list[PriceRow], str, list[str]]:
    """The entries of every visible sheet that has prices, their currency, and notes on what was not used."""
    entries: list[PriceRow] = []
    currencies: dict[str, Place] = {}
    notes: list[str] = []
    for sheet in read_sheets(data, name, encoding):
        start = next((i for i, row in enumerate(sheet.rows[: limits.HEADER_ROW]) if _is_header(row)), None)
        if start is not None and not sheet.hidden:
            file = f"{name}, sheet {sheet.name}" if sheet.name else name
            entries += _read_sheet(sheet, start, file, currencies, notes)
    if not entries:
        raise InputError(f"{name} holds no prices; it needs a column Price, and Designation or Part", "prices")
    codes = [code for code in currencies if code.isalpha()]
    if not codes:
        raise InputError(f"{name} names no currency; head the column as in Price [EUR]", "prices")
    for other in currencies:
        # $ and ¥ stand for several currencies, but not for these.
        if other != codes[0] and (other.isalpha() or codes[0] in _SIGNS.values()):
            raise refusal(currencies[other], f"{other} beside {codes[0]}; a list has one currency")
    return entries, codes[0], notes


def _column(cell: Cell) -> tuple[str | None, str]:
    """The field of a header, and what else it says."""
    name, brackets = headers.split_brackets(text_of(cell)[:200])
    if (split := _IN_HEADER.fullmatch(name)) and _FIELDS.get(headers.header_key(split[1])) == "price":
        return "price", split[2]
    return _FIELDS.get(headers.header_key(name)), " ".join(brackets)


def _is_header(row: Row) -> bool:
    fields = {_column(cell)[0] for cell in row.cells}
    return "price" in fields and bool(fields & {"designation", "part", "surcharge"})


def _read_sheet(sheet: Sheet, start: int, file: str, currencies: dict[str, Place], notes: list[str]) -> list[PriceRow]:
    header, rows = sheet.rows[start], sheet.rows[start + 1 :]
    top = Place(file, header.number)
    if len(rows) > limits.PRICE_ROWS:
        raise InputError(f"{file} has more than the limit of {limits.PRICE_ROWS:,} prices", "prices")
    columns: dict[str, int] = {}
    for index, cell in enumerate(header.cells):
        field, remark = _column(cell)
        if field is None and text_of(cell):
            notes.append(f"{file}: the column {quoted(text_of(cell))} was not used.")
        elif field and field != "note" and columns.setdefault(field, index) != index:
            raise refusal(top, f"two columns hold the {field}; keep one")
        if field == "price":
            _note_currency(remark, top, currencies)
    prices = (row.cell(columns["price"]) for row in rows)
    marks = {proven_mark(_split_amount(cell)[0]) for cell in prices if isinstance(cell, str)} - {None}
    mark = marks.pop() if len(marks) == 1 else None
    entries = []
    for row in rows:
        place = Place(file, row.number)
        if row.fault or (sheet.separator and any(map(text_of, row.cells[len(header.cells) :]))):
            raise refusal(place, row.fault or "more cells than the header has; put quotes around text with a comma")
        cells = {field: sheet.merged.get(row.number, {}).get(i, row.cell(i)) for field, i in columns.items()}
        texts = {field: text for field, cell in cells.items() if (text := text_of(cell)).strip("-–")}
        if "size" in texts:
            texts["size"] = texts["size"].removesuffix(".0")
        if texts and not _is_header(row):
            for named in (texts.get("currency", ""), _split_amount(cells["price"])[1]):
                _note_currency(named, place, currencies)
            is_percent = texts.get("price", "").endswith("%")
            price = _percent(texts, place) if is_percent else _amount(cells["price"], mark, place)
            entries.append(PriceRow(place, texts, _least(texts.get("from", "1"), place), price, is_percent))
    return entries


def _note_currency(text: str, place: Place, currencies: dict[str, Place]) -> None:
    code = _SIGNS.get(text, text.upper())
    if code and code not in currencies:
        if code not in ("$", "¥") and not is_currency(code):
            raise refusal(place, f"{quoted(text)} is not a currency; write its code, as in EUR")
        currencies[code] = place


def _split_amount(cell: Cell) -> tuple[str, str]:
    """The figure and the currency beside it."""
    text = text_of(cell)
    match = _AMOUNT.fullmatch(text) if len(text) < 60 and any(map(str.isdigit, text)) else None
    return (match[2], match[1] or match[3] or "") if match else (text, "")


def _amount(cell: Cell, mark: DecimalMark | None, place: Place) -> Decimal | None:
    figure = _split_amount(cell)[0]
    if headers.header_key(figure) in _NO_PRICE:
        return None
    if not isinstance(cell, str):
        mark = "."
    elif is_ambiguous(figure) and not mark:
        whole = re.sub("[.,]", "", figure)
        raise refusal(place, f"the price {figure} can be {whole} or a thousandth of that; write it with two decimals")
    number = read_number(figure, proven_mark(figure) or mark or ".")
    if number is None or not 0 <= number <= limits.PRICE:
        raise refusal(
            place, f'the price takes a number from 0 to {limits.PRICE:,} or "on request", not {quoted(figure)}'
        )
    return Decimal(repr(abs(number)))


def _percent(texts: dict[str, str], place: Place) -> Decimal:
    if "surcharge" not in texts:
        raise refusal(place, "only a surcharge can be a percentage")
    try:
        return read_percent(texts["price"], most=1000)
    except ValueError as error:
        raise refusal(place, f"the surcharge {error}") from None


def _least(text: str, place: Place) -> int:
    if not (match := re.fullmatch(r"(\d{1,7})(?:[.,]00?)?\+?", text, re.ASCII)):
        raise refusal(place, f"the quantity takes a whole number with no thousands mark, not {quoted(text)}")
    return max(1, int(match[1]))

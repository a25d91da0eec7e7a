"""Sorts the rows of a price list into each family's tariff."""

import hashlib
from pathlib import Path

from configurator import limits
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import read
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Breaks, Surcharge, part_key
from configurator.reading.prices.conditions import bind
from configurator.reading.prices.rows import PriceRow, read_entries, refusal
from configurator.reading.sheets.read import load
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold

_MOST_NOTES = 20


def read_price_list(path: Path, book: RuleBook, encoding: str | None = None) -> PriceList:
    return parse_price_list(load(path), str(path), book, encoding)


def parse_price_list(data: bytes, name: str, book: RuleBook, encoding: str | None = None) -> PriceList:
    """Raises InputError, with the row."""
    entries, currency, notes = read_entries(data, name, encoding)
    if sum("surcharge" in entry.texts for entry in entries) > limits.SURCHARGES:
        raise InputError(f"{name} has more than the limit of {limits.SURCHARGES:,} surcharges", "prices")
    prices = PriceList(Path(name).name, hashlib.sha256(data).hexdigest()[:16], currency, book)
    prices.data, prices.encoding = data, encoding
    for entry in entries:
        text = entry.texts.get("designation")
        assembly = _named_assembly(text, book) if text else None
        if text and not assembly:
            # A list may hold other products too. A slip here gives "on request", never a wrong price.
            where = f"{entry.place.file}, row {entry.place.line}"
            notes.append(f"{where}: {quoted(text)} is not just a valid designation, so the row was not used.")
            continue
        for breaks in _breaks_of(entry, assembly, prices, book):
            if breaks.setdefault(entry.least, entry.price) != entry.price:
                raise refusal(entry.place, "an earlier row gives another price for the same item and quantity")
    prices.notes = notes[:_MOST_NOTES]
    if len(notes) > _MOST_NOTES:
        prices.notes.append(f"{name}: {len(notes) - _MOST_NOTES:,} more were not used.")
    return prices


def _named_assembly(text: str, book: RuleBook) -> Assembly | None:
    """None where it has other words than brands: the price of "spare ring for X" is not the price of X."""
    reading = read(text, Lexicon.of(book)) if len(text) <= limits.DESIGNATION_CHARACTERS else None
    assembly = reading.resolution.assembly if reading and reading.resolution and reading.status == "valid" else None
    if not reading or not assembly:
        return None
    ignored = fold(",".join(reading.ignored))
    brands = {fold(brand) for file in assembly.family.files if file.designation for brand in file.designation.brands}
    for brand in sorted(brands, key=len, reverse=True):
        ignored = ignored.replace(brand, "")
    return None if ignored.strip(".") else assembly


def _breaks_of(entry: PriceRow, assembly: Assembly | None, prices: PriceList, book: RuleBook) -> list[Breaks]:
    """Where the entry's price belongs, in each family that it is for."""
    texts, place = entry.texts, entry.place
    families = [assembly.family] if assembly else _families(entry, book)
    size = fold(to_text(assembly[assembly.family.ladder]) if assembly else texts.get("size", ""))
    designation = designate(assembly) if assembly else ""
    if "surcharge" in texts:
        if "when" not in texts or "part" in texts:
            raise refusal(place, "a surcharge takes a condition under When (true, if it is always due), and no part")
        key = (texts["surcharge"], texts["when"], designation, size, texts.get("family", ""))
        surcharges = [
            prices.tariffs[family].surcharges.setdefault(key, Surcharge(key[0], when, *key[2:], entry.is_percent))
            for family, when in bind(texts["when"], place, families, book).items()
        ]
        if surcharges[0].is_percent != entry.is_percent and entry.price is not None:
            raise refusal(place, "an earlier row gives this surcharge in another way; use amounts or percentages")
        return [surcharge.breaks for surcharge in surcharges]
    if "when" in texts:
        raise refusal(place, "a condition belongs to a surcharge; give its name under Surcharge")
    if "part" in texts:
        if not assembly and "family" not in texts and part_key(texts["part"]) != "fastener":
            raise refusal(place, "a part needs its family, since families share part numbers")
        part = (size, part_key(texts["part"]), fold(texts.get("variant", "")))
        return [prices.tariffs[family].parts.setdefault(part, {}) for family in families]
    if assembly and "variant" in texts:
        raise refusal(place, "a variant belongs to a part; write an assembly's variant in its designation")
    if assembly:
        return [prices.tariffs[assembly.family].designations.setdefault(designation, {})]
    if entry.price is not None:
        raise refusal(place, "the price is for nothing; give a designation, a part or a surcharge")
    return []


def _families(entry: PriceRow, book: RuleBook) -> list[Family]:
    """Those that have the entry's family name and size."""
    families, size = list(book.families.values()), entry.texts.get("size")
    if "family" in entry.texts:
        try:
            families = [book.families[book.inputs["family"].read(entry.texts["family"])]]
        except InputError as error:
            raise refusal(entry.place, str(error)) from None
    if size:
        families = [f for f in families if fold(size) in (fold(to_text(v)) for v in f.choices[f.ladder].values)]
    if not families:
        raise refusal(entry.place, f"{entry.texts.get('family', 'the catalogue')} has no size {quoted(size)}")
    return families

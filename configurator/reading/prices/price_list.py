"""Sorts the rows of a price list into each family's prices."""

from dataclasses import replace
from pathlib import Path

from configurator import limits
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.parts import part_key
from configurator.language import say
from configurator.pricing.breaks import Breaks
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import ANY, FASTENER, FamilyPrices, Surcharge, listed_name, size_key
from configurator.reading.prices import words
from configurator.reading.prices.articles import ArticleFiler
from configurator.reading.prices.conditions import (
    bind,
    bind_factor,
    refuse_pins_of_components,
    without_wholes_in_general,
)
from configurator.reading.prices.designations import named_assembly
from configurator.reading.prices.known_parts import KnownParts
from configurator.reading.prices.price_file import read_price_file
from configurator.reading.prices.refusal import refusal, where
from configurator.reading.prices.rows import PriceRow
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold
from configurator.textfile.numbers import grouped

MOST_PERIODS = 100  # of one item and quantity


def parse_price_list(data: bytes, name: str, book: RuleBook, encoding: str | None = None) -> PriceList:
    """The price list in the bytes of a file. Raises InputError, with the row."""
    file = read_price_file(data, name, encoding)
    if sum("surcharge" in row.texts for row in file.rows) > limits.SURCHARGES:
        raise InputError(
            say("{name} has more than the limit of {limit} surcharges", name=name, limit=grouped(limits.SURCHARGES)),
            "prices",
        )
    sorter = _Sorter(book)
    for row in file.rows:
        try:
            sorter.add(row)
        except InputError:
            if not row.price.is_withdrawn:
                raise
            sorter.other_notes.append(
                say("{place}: it is hidden or struck out, so it was not used.", place=where(row.place))
            )
    notes = sorter.doubt_notes() + file.notes + sorter.other_notes + sorter.filer.notes
    return PriceList(Path(name).name, data, encoding, file.currency, sorter.by_family, notes, sorter.filer.articles)


class _Sorter:
    """Files each row under the items that it is for."""

    def __init__(self, book: RuleBook) -> None:
        self._book = book
        self.by_family = {family: FamilyPrices() for family in book.families.values()}
        self.other_notes: list[str] = []
        self.filer = ArticleFiler()
        self._known_parts = {family: KnownParts(family) for family in book.families.values()}
        self._assemblies: dict[str, Assembly | None] = {}
        self._rows_by_doubt: dict[str, list[PriceRow]] = {}

    def add(self, row: PriceRow) -> None:
        """Files one row. Raises InputError."""
        assembly = None
        if "designation" in row.texts:
            assembly = self._assembly(row)
            if assembly is None:
                return
        by_family = self._breaks_of(row, assembly)
        for family, own_row in _with_factor(row, list(by_family)).items():
            _add_price(by_family[family], own_row)
        if row.doubt:
            self._rows_by_doubt.setdefault(row.doubt, []).append(row)

    def doubt_notes(self) -> list[str]:
        """One note for each cause that kept prices from being used."""
        notes = []
        for doubt, rows in self._rows_by_doubt.items():
            place = where(rows[0].place)
            if len(rows) > 1:
                place = say("{place} and {count} more", place=place, count=grouped(len(rows) - 1))
            notes.append(say("{place}: the price was not used, because {doubt}.", place=place, doubt=doubt))
        return notes

    def _assembly(self, row: PriceRow) -> Assembly | None:
        """The assembly that the row names. A list may hold other products too, so any other text is only noted."""
        text = row.texts["designation"]
        if text not in self._assemblies:
            self._assemblies[text] = named_assembly(text, self._book)
        if self._assemblies[text] is None:
            shown = say("its text") if words.COST.search(words.spaced(text)) else quoted(text)
            self.other_notes.append(
                say(
                    "{place}: {shown} is not just a valid designation, so the row was not used.",
                    place=where(row.place),
                    shown=shown,
                )
            )
        return self._assemblies[text]

    def _breaks_of(self, row: PriceRow, assembly: Assembly | None) -> dict[Family, Breaks]:
        """Where the row's price belongs, in each family that it is for. Raises InputError."""
        if assembly:
            families, size = [assembly.family], size_key(assembly)
        else:
            families, size = _families(row, self._book), fold(row.texts.get("size", ANY))
        if "surcharge" in row.texts:
            return self._surcharge_breaks(row, families, size, listed_name(assembly) if assembly else ANY)
        if "when" in row.texts:
            raise refusal(row.place, say("a condition belongs to a surcharge; give its name under Surcharge"))
        if "part" in row.texts:
            if not assembly and "family" not in row.texts and part_key(row.texts["part"]) != FASTENER:
                raise refusal(row.place, say("a part needs its family, since families share part numbers"))
            return self._part_breaks(row, families, size)
        if assembly and "variant" in row.texts:
            raise refusal(row.place, say("a variant belongs to a part; write an assembly's variant in its designation"))
        if assembly:
            self.filer.add(row, (assembly.family.id, listed_name(assembly)))
            designations = self.by_family[assembly.family].designations
            return {assembly.family: designations.setdefault(listed_name(assembly), Breaks())}
        if row.price.amount is not None:
            raise refusal(row.place, say("the price is for nothing; give a designation, a part or a surcharge"))
        return {}

    def _surcharge_breaks(
        self, row: PriceRow, families: list[Family], size: str, designation: str
    ) -> dict[Family, Breaks]:
        """The prices of a surcharge, in each family that can read its condition. Raises InputError."""
        if "when" not in row.texts or "part" in row.texts:
            cause = say("a surcharge takes a condition under When (true, if it is always due), and no part")
            raise refusal(row.place, cause)
        name, family_name = row.texts["surcharge"], row.texts.get("family", ANY)
        key = (name, row.texts["when"], designation, size, family_name)
        conditions = bind(row.texts["when"], row.place, families, self._book)
        found = {}
        for family, when in without_wholes_in_general(conditions).items():
            refuse_pins_of_components(family, when, row.place)
            fresh = Surcharge(name, when, designation, size, family_name, row.is_percent)
            surcharge = self.by_family[family].surcharges.setdefault(key, fresh)
            if row.price.amount is not None and surcharge.is_percent != row.is_percent:
                if surcharge.breaks.has_an_amount():
                    cause = say("an earlier row gives this surcharge in another way; use amounts or percentages")
                    raise refusal(row.place, cause)
                surcharge.is_percent = row.is_percent
            found[family] = surcharge.breaks
        return found

    def _part_breaks(self, row: PriceRow, families: list[Family], size: str) -> dict[Family, Breaks]:
        """The prices of a part in each family. A part that none of them has is noted."""
        part, variant = row.texts["part"], row.texts.get("variant", ANY)
        if not any(self._known_parts[family].has(part, variant) for family in families):
            named = f"{part} {variant}".strip()
            self.other_notes.append(
                say("{place}: no bill of material has the part {named}.", place=where(row.place), named=quoted(named))
            )
        key = (size, part_key(part), fold(variant))
        if row.article:
            for family in families:
                self.filer.add_part(row, (family.id, *key), self._known_parts[family].meant_by(part))
        return {family: self.by_family[family].parts.setdefault(key, Breaks()) for family in families}


def _with_factor(row: PriceRow, families: list[Family]) -> dict[Family, PriceRow]:
    """The row for each family. Where a family cannot read its factor, the price is on request. Raises InputError."""
    if "factor" not in row.texts or not families:
        return dict.fromkeys(families, row)
    factors = bind_factor(row.texts["factor"], row.place, families)
    rows = {}
    for family in families:
        price = replace(row.price, amount=None, is_in_doubt=True)
        if family in factors:
            price = replace(row.price, factor=factors[family])
        rows[family] = replace(row, price=price)
    return rows


def _add_price(breaks: Breaks, row: PriceRow) -> None:
    """Adds a row to the prices of its item. Raises InputError if it contradicts an earlier one."""
    earlier = breaks.rows_from(row.least)
    if len(earlier) >= MOST_PERIODS:
        raise refusal(row.place, say("the item has more than the limit of {limit} periods", limit=MOST_PERIODS))
    if any(row.price.contradicts(other) for other in earlier):
        raise refusal(row.place, say("an earlier row gives another price for the same item and quantity"))
    breaks.add(row.least, row.price)
    if row.most is not None and not row.price.is_withdrawn:
        # Above its last quantity the item is on request, unless another row goes on from there.
        breaks.add(row.most + 1, replace(row.price, amount=None, is_withdrawn=True))


def _families(row: PriceRow, book: RuleBook) -> list[Family]:
    """Those that have the row's family name and size. Raises InputError if none has."""
    families = list(book.families.values())
    if "family" in row.texts:
        try:
            families = [book.families[book.inputs["family"].read(row.texts["family"])]]
        except InputError as error:
            raise refusal(row.place, str(error)) from None
    size = row.texts.get("size")
    if size:
        families = [family for family in families if fold(size) in family.derived(_sizes)]
    if not families:
        family_name = row.texts.get("family", say("the catalogue"))
        raise refusal(row.place, say("{family_name} has no size {size}", family_name=family_name, size=quoted(size)))
    return families


def _sizes(family: Family) -> set[str]:
    """The folded sizes of a family."""
    if not family.has_ladder:
        return set()
    return {fold(to_text(value)) for value in family.choices[family.ladder].values}

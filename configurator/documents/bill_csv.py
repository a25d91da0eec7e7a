"""Bills of material as CSV: plain, or laid out for the import of an ERP."""

import codecs
from collections.abc import Iterable, Iterator, Sequence

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.jobs.bom import bill_of_material
from configurator.language import say
from configurator.quoting.bills import Bill, Component, articles_in, assemblies_ordered, bill_of
from configurator.quoting.quote import Quote
from configurator.results import Bom
from configurator.textfile.writing import csv_text

Rows = Iterable[Sequence[object]]

# Both programs match the names of their fields, which unlike their labels are the same in every language.
_ERP_HEADERS = {
    "odoo": ("product_tmpl_id", "product_qty", "bom_line_ids/product_id", "bom_line_ids/product_qty"),
    "erpnext": ("item", "quantity", "items.item_code", "items.qty"),
}
ERP_LAYOUTS = tuple(_ERP_HEADERS)
_FIELDS_OF_BOM = ("part", "name", "kind", "quantity", "material", "unit_mass", "tightening_torque", "variant", "note")
_FIELDS_OF_ORDER = (
    "article", "family", "size", "part", "variant", "name", "kind", "quantity", "material", "unit_mass", "note",
)  # fmt: skip


def render_bom(context: Context, bom: Bom, format: str) -> bytes:
    """`format` is csv, odoo or erpnext. The article numbers are those of the context's list. Raises InputError."""
    if format == "csv":
        return _for_a_spreadsheet(_bom_rows(context, bom))
    if format not in ERP_LAYOUTS:
        raise InputError(say("format takes csv, odoo or erpnext, not {given}", given=quoted(format)), "format")
    bill = bill_of(context, bom.designation)
    if len(bom.lines) != sum(len(each.components) for each in bill.with_those_inside()):
        raise InputError(
            say(
                "{format} would take these few parts for all of {designation}; use plain CSV",
                format=format,
                designation=bom.designation,
            ),
            "format",
        )
    return erp_csv([bill], format)


def order_csv(quote: Quote) -> bytes:
    """The parts of a whole order, summed."""
    rows: list[Sequence[object]] = [_FIELDS_OF_ORDER]
    for part in quote.parts:
        rows.append([getattr(part, field) for field in _FIELDS_OF_ORDER])
    return _for_a_spreadsheet(rows)


def bills_in(quote: Quote, context: Context | None) -> list[Bill]:
    """The bills that a quote has kept. One that was saved in format 1 has none, and takes today's."""
    designations = assemblies_ordered(quote.lines)
    if quote.bills or not designations:
        return quote.bills
    if context is None:
        raise InputError(say("this quote was saved with only the sums of its parts; use plain CSV"), "format")
    return [bill_of(context, designation) for designation in designations]


def erp_csv(bills: list[Bill], layout: str) -> bytes:
    """A bill's first row names the assembly, and its further rows leave that empty. Raises InputError."""
    rows: list[Sequence[object]] = []
    for bill in _at_every_level(bills):
        assembly: tuple[object, ...] = (bill.article or bill.designation, 1)
        for component in bill.components:
            rows.append((*assembly, component.article or _name_of(bill, component), component.quantity))
            assembly = ("", "")
    if not rows:
        raise InputError(
            say("there is no whole assembly with parts to write for {layout}; use plain CSV", layout=layout), "format"
        )
    # A byte order mark could become part of the first header.
    return csv_text([_ERP_HEADERS[layout], *rows]).encode()


def without_article(bills: list[Bill]) -> list[str]:
    """The names that stand in an ERP's layout where the price list gives no number, each once."""
    names = []
    for bill in _at_every_level(bills):
        if not bill.article:
            names.append(bill.designation)
        names += [_name_of(bill, component) for component in bill.components if not component.article]
    return list(dict.fromkeys(names))


def _at_every_level(bills: list[Bill]) -> list[Bill]:
    """Each once. A component's comes before that of its whole, as an ERP links only to a bill that it has."""
    by_designation = {}
    for bill in bills:
        for each in bill.with_those_inside():
            by_designation[each.designation] = each
    return list(by_designation.values())


def _name_of(bill: Bill, component: Component) -> str:
    """A name that no other part has, of its family, size, number and variant."""
    if component.bill:
        return component.bill.designation
    part = component.part or component.name
    if component.variant and component.variant not in part:
        part += f" {component.variant}"
    if bill.size is None:
        return f"{bill.family} {part}"
    return f"{bill.family} {bill.size} {part}"


def _bom_rows(context: Context, bom: Bom) -> Iterator[Sequence[object]]:
    """The header, and a row for each part. A whole's has its levels, and a row for each component too."""
    articles = articles_in(context)
    fields: tuple[str, ...] = _FIELDS_OF_BOM
    if context.book.families[bom.family].components:
        fields = ("level", "component", *fields)
    yield "designation", *fields, "article"
    owners = {0: bom}
    for line in bom.lines:
        owner = owners.get(line.level, bom)
        if line.designation:
            inner = owners[line.level + 1] = bill_of_material(context, line.designation)
            article = articles.of_assembly(inner.family, inner.designation)
        else:
            article = articles.of_part(owner.family, owner.size, line)
        yield owner.designation, *(getattr(line, field) for field in fields), article


def _for_a_spreadsheet(rows: Rows) -> bytes:
    """CSV, with the mark that tells Excel that it is UTF-8."""
    return codecs.BOM_UTF8 + csv_text(rows).encode()

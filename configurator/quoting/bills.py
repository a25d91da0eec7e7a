"""The bill of material of one assembly, with the seller's article numbers, as an ERP keeps it."""

import operator
from collections.abc import Iterator

from pydantic import BaseModel, Field

from configurator.context import Context
from configurator.jobs.bom import bill_of_material
from configurator.pricing.articles import Articles
from configurator.quoting.answer import GOOD
from configurator.quoting.lines import QuoteLine
from configurator.results import Bom, BomLine, Scalar, english_name
from configurator.rulebook.family import Family


class Component(BaseModel):
    """One part, with its quantity in one assembly. Its name is English, as an ERP may know it by that."""

    part: str | None
    variant: str | None
    name: str
    quantity: int
    article: str | None
    bill: "Bill | None" = Field(default=None, exclude_if=operator.not_)
    """Of a component of a whole, whose name is its designation."""


class Bill(BaseModel):
    """What one assembly is made of."""

    designation: str
    family: str
    size: Scalar
    article: str | None
    components: list[Component]

    def with_those_inside(self) -> Iterator["Bill"]:
        """The bills of its components at any level, each before the bill that holds it, and then itself."""
        for component in self.components:
            if component.bill:
                yield from component.bill.with_those_inside()
        yield self


def articles_in(context: Context) -> Articles:
    """Those of the context's price list, or none."""
    if context.prices is None:
        return Articles()
    return context.prices.articles


def bill_of(context: Context, designation: str) -> Bill:
    """Raises InputError unless the designation is valid."""
    articles = articles_in(context)
    bom = bill_of_material(context, designation)
    components = []
    for line in own_lines(bom):
        component = Component(
            part=line.part, variant=None, name=english_name(line), quantity=line.quantity, article=None
        )
        if line.designation:
            component.bill = bill_of(context, line.designation)
            component.name, component.article = line.designation, component.bill.article
        else:
            component.variant = variant_of(context.book.families[bom.family], line)
            component.article = articles.of_part(bom.family, bom.size, line)
        components.append(component)
    article = articles.of_assembly(bom.family, bom.designation)
    return Bill(designation=bom.designation, family=bom.family, size=bom.size, article=article, components=components)


def own_lines(bom: Bom) -> list[BomLine]:
    """Without the parts of any components. The line of a component has its designation."""
    return [line for line in bom.lines if line.level == 0]


def variant_of(family: Family, line: BomLine) -> str | None:
    """What tells a part from others of its number. Where the rule file gives no variant, its name may do that."""
    if line.variant is None and line.part in family.derived(_told_apart_by_name):
        return english_name(line)
    return line.variant


def _told_apart_by_name(family: Family) -> set[str]:
    """The numbers of the parts whose name rests on a numeric choice, or on any other choice than the size."""
    ranges = {name for name in family.choices if name in family.inputs and family.inputs[name].ranges}
    telling = ranges | (family.choices.keys() - {family.ladder})
    parts = [part for part in family.parts if not telling.isdisjoint(part.texts["name"].basis.choices)]
    return {str(part.spec.part) for part in parts}


def assemblies_ordered(lines: list[QuoteLine]) -> list[str]:
    """The designation of each whole assembly on an ok or valid line that counts, once."""
    designations = []
    for line in lines:
        if line.row_designation and line.status in GOOD and line.terms.counts and not line.is_spare:
            designations.append(line.row_designation)
    return list(dict.fromkeys(designations))

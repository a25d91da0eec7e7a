"""The bill of material of one assembly, with the seller's article numbers, as an ERP keeps it."""

from pydantic import BaseModel

from configurator.context import Context
from configurator.jobs.bom import bill_of_material
from configurator.pricing.articles import Articles
from configurator.quoting.answer import GOOD
from configurator.quoting.lines import QuoteLine
from configurator.results import Scalar, english_name


class Component(BaseModel):
    """One part, with its quantity in one assembly. Its name is English, as an ERP may know it by that."""

    part: str | None
    variant: str | None
    name: str
    quantity: int
    article: str | None


class Bill(BaseModel):
    """What one assembly is made of."""

    designation: str
    family: str
    size: Scalar
    article: str | None
    components: list[Component]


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
    for line in bom.lines:
        fields = line.model_dump(include={"part", "variant", "quantity"}) | {"name": english_name(line)}
        components.append(Component(article=articles.of_part(bom.family, bom.size, line), **fields))
    article = articles.of_assembly(bom.family, bom.designation)
    return Bill(designation=bom.designation, family=bom.family, size=bom.size, article=article, components=components)


def assemblies_ordered(lines: list[QuoteLine]) -> list[str]:
    """The designation of each whole assembly on an ok or valid line that counts, once."""
    designations = []
    for line in lines:
        if line.designation and line.status in GOOD and line.terms.counts and not line.is_spare:
            designations.append(line.designation)
    return list(dict.fromkeys(designations))

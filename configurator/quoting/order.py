"""A whole order: its count by status, and its bill of material."""

from collections import Counter
from collections.abc import Iterator

from pydantic import BaseModel

from configurator.context import Context
from configurator.jobs.bom import bill_of_material
from configurator.language import say, say_count, to_say
from configurator.pricing.money import count_text
from configurator.quoting.answer import GOOD, Line
from configurator.quoting.bills import own_lines, variant_of
from configurator.results import Bom, BomLine, Number, PartKind, Scalar, english_name

_KINDS = ("part", "wear", "fastener")
_STATUSES = {
    "ok": to_say("{rows} ok"),
    "valid": to_say("{rows} valid"),
    "error": to_say("{rows} error"),
    "incomplete": to_say("{rows} incomplete"),
    "invalid": to_say("{rows} invalid"),
    "no_solution": to_say("{rows} no solution"),
    "on_request": to_say("{rows} on request"),
    "unrecognized": to_say("{rows} unrecognized"),
    "unsuitable": to_say("{rows} unsuitable"),
}
_PART_DIGITS = 9
"""Part numbers are text. Filled with zeros to this length, they sort as numbers."""


class OrderPart(BaseModel):
    """One part, with its quantity in the whole order."""

    family: str
    size: Scalar
    part: str | None
    variant: str | None
    name: str
    kind: PartKind
    material: str | None
    quantity: int
    unit_mass: Number | None
    """In kg."""
    note: str | None
    article: str | None = None
    """The seller's own number, from the price list."""


class Order:
    """Takes the lines one by one, and keeps only sums."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._ordered: Counter[tuple[str, str | None]] = Counter()

    def add(self, line: Line) -> None:
        """Counts the line, and orders what it names if it is ok or valid."""
        self.counts[line.status] += 1
        if line.is_good and line.designation and line.quantity:
            self._ordered[line.designation, line.part] += line.quantity

    def summary(self) -> str:
        """As in `5 rows: 4 valid, 1 unsuitable`, with the good statuses first."""
        statuses = sorted(self.counts, key=lambda status: (status not in GOOD, status))
        listed = ", ".join(say(_STATUSES[status], rows=count_text(self.counts[status])) for status in statuses)
        rows = self.counts.total()
        return say_count("{rows} row: {listed}", "{rows} rows: {listed}", rows, rows=count_text(rows), listed=listed)

    def parts(self, context: Context) -> list[OrderPart]:
        """Those of the ok and valid lines, summed by family, size, part and variant."""
        parts: dict[tuple[Scalar, ...], OrderPart] = {}
        for (designation, spare), quantity in self._ordered.items():
            for bom, line, copies in _parts_at_any_level(context, bill_of_material(context, designation, part=spare)):
                variant = variant_of(context.book.families[bom.family], line)
                key = (bom.family, bom.size, line.part or english_name(line), variant)
                if key not in parts:
                    fields = line.model_dump(exclude={"quantity", "tightening_torque"})
                    if context.prices:
                        fields["article"] = context.prices.articles.of_part(bom.family, bom.size, line)
                    parts[key] = OrderPart(family=bom.family, size=bom.size, quantity=0, **fields)
                if spare:
                    # The quantity of a spare counts pieces, not assemblies.
                    parts[key].quantity += quantity
                else:
                    parts[key].quantity += quantity * copies * line.quantity
        return sorted(parts.values(), key=_place_in_list)


def _parts_at_any_level(context: Context, bom: Bom, copies: int = 1) -> Iterator[tuple[Bom, BomLine, int]]:
    """Each part, after the bill that has it as its own, and with how many copies of that there are."""
    for line in own_lines(bom):
        if line.designation:
            yield from _parts_at_any_level(context, bill_of_material(context, line.designation), copies * line.quantity)
        else:
            yield bom, line, copies


def _place_in_list(part: OrderPart) -> tuple[object, ...]:
    """By family, size, kind and number. Parts with no number come last."""
    if isinstance(part.size, int | float):
        size = (part.size, "")
    else:
        size = (0, part.size or "")
    number = (part.part or "").zfill(_PART_DIGITS)
    return part.family, size, _KINDS.index(part.kind), part.part is None, number, part.name

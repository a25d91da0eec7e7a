"""A whole order: its count by status, and its bill of material."""

from collections import Counter

from pydantic import BaseModel

from configurator.context import Context
from configurator.jobs.bom import bill_of_material
from configurator.quoting.answer import GOOD, Line
from configurator.results import Number, PartKind, Scalar

_KINDS = ("part", "wear", "fastener")


class OrderPart(BaseModel):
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


class Order:
    """Takes the lines one by one, and keeps only sums."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._ordered: Counter[tuple[str, str | None]] = Counter()

    def add(self, line: Line) -> None:
        self.counts[line.status] += 1
        if line.is_good and line.designation and line.quantity:
            self._ordered[line.designation, line.part] += line.quantity

    def summary(self) -> str:
        rows = self.counts.total()
        counts = sorted(self.counts.items(), key=lambda count: (count[0] not in GOOD, count[0]))
        listed = ", ".join(f"{count:,} {status.replace('_', ' ')}" for status, count in counts)
        return f"{rows:,} {'row' if rows == 1 else 'rows'}: {listed}"

    def parts(self, context: Context) -> list[OrderPart]:
        """Those of the ok and valid lines, summed by family, size, part and variant."""
        parts: dict[tuple[Scalar, ...], OrderPart] = {}
        for (designation, spare), quantity in self._ordered.items():
            bom = bill_of_material(context, designation, part=spare)
            for line in bom.lines:
                fields = line.model_dump(exclude={"quantity", "tightening_torque"})
                key = (bom.family, bom.size, line.part or line.name, line.variant)
                part = parts.setdefault(key, OrderPart(family=bom.family, size=bom.size, quantity=0, **fields))
                part.quantity += quantity if spare else quantity * line.quantity
        return sorted(parts.values(), key=_place)


def _place(part: OrderPart) -> tuple[object, ...]:
    size = (part.size, "") if isinstance(part.size, int | float) else (0, part.size or "")
    return part.family, size, _KINDS.index(part.kind), part.part is None, (part.part or "").zfill(9), part.name

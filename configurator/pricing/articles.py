"""The seller's own article numbers. A price may hold for many things, but a number names just one."""

from dataclasses import dataclass, field
from itertools import product

from configurator.jobs.parts import part_key
from configurator.pricing.tariff import ANY, FASTENER
from configurator.results import BomLine, Scalar, english_name
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.spelling import fold

ItemKey = tuple[str, ...]
"""A family with a designation; or a family with a size, a part and a variant."""


@dataclass
class Articles:
    """The numbers that a price list gives."""

    _numbers: dict[ItemKey, str | None] = field(default_factory=dict)

    def add(self, item: ItemKey, number: str) -> bool:
        """False if another row gives the item another number. It then has none."""
        if self._numbers.setdefault(item, number) == number:
            return True
        self._numbers[item] = None
        return False

    def of_assembly(self, family: str, designation: str) -> str | None:
        """Only from the designation's own row: with another ring, it is another article."""
        return self._numbers.get((family, designation))

    def of_part(self, family: str, size: Scalar, line: BomLine) -> str | None:
        """From a row for just this size and variant, which a name may include. A screw is the same in every size."""
        names = [part_key(name) for name in (line.part, english_name(line)) if name]
        sizes = [ANY if size is None else fold(to_text(size))]
        if line.kind == FASTENER:
            sizes.append(ANY)
        variant = fold(line.variant or ANY)
        rows = [(name, variant) for name in names]
        if line.variant and line.variant in english_name(line):
            rows.append((part_key(english_name(line)), ANY))
        for own_size, (name, own_variant) in product(sizes, rows):
            item = (family, own_size, name, own_variant)
            if item in self._numbers:
                return self._numbers[item]
        return None

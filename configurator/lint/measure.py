"""Units that can be multiplied and compared. One that pint does not know, such as EUR, is a quantity of its own."""

import math
import re
from collections import Counter
from functools import cache
from typing import NamedTuple

from configurator.rulebook.units import UnitError, in_base_units, pretty


class Measure(NamedTuple):
    """A unit: its size in base units, the power of each of those, and how it is written."""

    scale: float
    powers: frozenset[tuple[str, float]]
    text: str

    def times(self, other: "Measure") -> "Measure":
        """The unit of a product."""
        powers = Counter(dict(self.powers))
        powers.update(dict(other.powers))
        texts = [each.text for each in (self, other) if each is not PLAIN]
        if not texts:
            return PLAIN
        left_over = frozenset((name, power) for name, power in powers.items() if power)
        return Measure(self.scale * other.scale, left_over, "·".join(texts).replace("·1/", "/"))

    def power(self, exponent: float) -> "Measure":
        """The unit of a power."""
        if self is PLAIN or not exponent:
            return PLAIN
        base = self.text if self.text.isalpha() else f"({self.text})"
        text = f"1/{base}" if exponent == -1 else pretty(f"{base}^{exponent:g}")
        powers = frozenset((name, power * exponent) for name, power in self.powers)
        return Measure(self.scale**exponent, powers, text)

    def equals(self, other: "Measure") -> bool:
        """Whether both are the same quantity and of the same size."""
        return self.powers == other.powers and math.isclose(self.scale, other.scale, rel_tol=1e-9)


PLAIN = Measure(1.0, frozenset(), "a plain number")


@cache
def measure_of(unit: str) -> Measure:
    """Of a unit as a rule file writes it."""
    try:
        scale, powers = in_base_units(unit)
        return Measure(scale, frozenset(powers.items()), pretty(unit))
    except UnitError:
        factors = re.findall(r"([*/]?)([^*/]+)", unit)
        if len(factors) < 2:
            return Measure(1.0, frozenset([(unit, 1)]), unit)
    measure = PLAIN
    for sign, name in factors:
        measure = measure.times(measure_of(name).power(-1) if sign == "/" else measure_of(name))
    return measure

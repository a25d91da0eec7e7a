"""Units that can be multiplied and compared. One that pint does not know, such as EUR, is a quantity of its own."""

import math
import re
from collections import Counter
from functools import cache, reduce
from typing import NamedTuple

from configurator.rulebook.units import UnitError, in_base_units, pretty


class Measure(NamedTuple):
    scale: float
    powers: frozenset[tuple[str, float]]
    text: str

    def times(self, other: "Measure") -> "Measure":
        powers = Counter(dict(self.powers))
        powers.update(dict(other.powers))
        texts = [each.text for each in (self, other) if each is not PLAIN]
        text = "·".join(texts).replace("·1/", "/")
        return (
            Measure(self.scale * other.scale, frozenset(item for item in powers.items() if item[1]), text)
            if texts
            else PLAIN
        )

    def power(self, exponent: float) -> "Measure":
        if self is PLAIN or not exponent:
            return PLAIN
        base = self.text if self.text.isalpha() else f"({self.text})"
        text = f"1/{base}" if exponent == -1 else pretty(f"{base}^{exponent:g}")
        powers = frozenset((name, power * exponent) for name, power in self.powers)
        return Measure(self.scale**exponent, powers, text)

    def equals(self, other: "Measure") -> bool:
        return self.powers == other.powers and math.isclose(self.scale, other.scale, rel_tol=1e-9)


PLAIN = Measure(1.0, frozenset(), "a plain number")


@cache
def measure_of(unit: str) -> Measure:
    try:
        scale, powers = in_base_units(unit)
        return Measure(scale, frozenset(powers.items()), pretty(unit))
    except UnitError:
        factors = re.findall(r"([*/]?)([^*/]+)", unit)
        if len(factors) < 2:
            return Measure(1.0, frozenset([(unit, 1)]), unit)
        return reduce(Measure.times, (measure_of(n).power(-1) if sign == "/" else measure_of(n) for sign, n in factors))

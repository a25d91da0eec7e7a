"""The US unit that the page offers for each metric one."""

from typing import TypedDict

from configurator.rulebook.units import convert

_US_UNITS = {
    "kW": "hp",
    "Nm": "lbf·ft",
    "kNm": "lbf·ft",
    "mm": "in",
    "m": "ft",
    "kg": "lb",
    "N": "lbf",
    "kN": "lbf",
    "°C": "°F",
    "kg·m²": "lb·ft²",
    "m/s": "ft/min",
    "l": "gal",
    "bar": "psi",
}
_LARGE_FIGURE = 1e6
"""Beside it, taking off the offset of a temperature costs the factor no digits."""


class UsUnit(TypedDict):
    """metric = us × factor + offset"""

    unit: str
    factor: float
    offset: float


def us_units() -> dict[str, UsUnit]:
    """From the converter that reads the inputs, so that what the page shows and what it sends agree."""
    table = {}
    for metric, us in _US_UNITS.items():
        offset = convert(0, us, metric)
        factor = (convert(_LARGE_FIGURE, us, metric) - offset) / _LARGE_FIGURE
        table[metric] = UsUnit(unit=us, factor=factor, offset=offset)
    return table

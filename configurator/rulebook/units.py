"""Units as engineers write them. pint is slow to start, so it loads only for a unit that is not the input's own."""

import re
import threading
import unicodedata
from functools import cache, lru_cache
from typing import Any

from configurator.language import say, spoken
from configurator.results import Scalar
from configurator.rulebook.translations.glossary import with_decimal_mark
from configurator.textfile.numbers import format_number

# Spellings that pint lacks or reads as something else, by their folded form. `rpm` counts turns, with no 2π.
_SPELLINGS = {
    "1/min": "rpm r/min rev/min u/min upm tr/min t/min 1/min /min min-1 umin-1 umin obr/min giri/min omw/min",
    "m/min": "m/min mpm",
    "foot/min": "ft/min fpm",
    "1/h": "1/h /h h-1 perhour",
    "N*m": "nm n-m newton-metre newton-meter newtonmetre newtonmeter",
    "kN*m": "knm kn-m",
    "daN*m": "danm",
    "lbf*ft": "lbft lb-ft lbfft lbf-ft ftlb ft-lb ftlbs ft-lbs ftlbf ft-lbf",
    "lbf*in": "lbin lb-in lbfin lbf-in inlb in-lb inlbs in-lbs inlbf in-lbf",
    "kN*m/rad": "knm/rad",
    "N*m/rad": "nm/rad",
    "kg*m**2": "kgm2 kg-m2",
    "lb*ft**2": "lbft2 lb-ft2",
    "lb*in**2": "lbin2 lb-in2",
    "percent": "%",
    "EUR": "€ eur euro",
    "kW": "kw",
    "W": "w",
    "kN": "kn",
    "N": "n",
    "kg": "kg",
    "lb": "lb lbs",
    "tonne": "t",
    "mm": "mm",
    "Hz": "hz",
    "horsepower": "hp bhp",
    "metric_horsepower": "ps cv ch",
    "inch": "in inch inches zoll pouce pouces \" '' ” ′′",
    "degC": "°c c degc celsius oc",
    "degF": "°f f degf fahrenheit of",
    "degree": "° deg grad",
}
_TO_PINT = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_PLAIN_UNIT = re.compile(r"(1|[A-Za-zµ_]{1,20}(\*\*-?\d)?)([*/][A-Za-zµ_]{1,20}(\*\*-?\d)?){0,4}")
_AMBIGUOUS = {"ton", "tons", "mw", "mW"}  # short, long or metric; milli or mega
_LOCK = threading.Lock()


class UnitError(ValueError):
    """A unit is not known, or cannot be converted to another."""

    pass


def with_unit(figure: str, unit: str | None) -> str:
    """A figure and its unit in the spoken language, with a blank between them except before a degree sign."""
    figure = with_decimal_mark(figure, spoken())
    if not unit:
        return figure
    if unit == "°":
        return figure + unit
    return f"{figure} {in_words(unit)}"


def in_words(unit: str) -> str:
    """The unit as people read it in the spoken language. JSON has `pretty`, which is the same in all."""
    if unit == "rpm":
        return say("rpm")
    return pretty(unit)


def figure(value: Scalar, unit: str | None = None) -> str:
    """A value of a result, for people."""
    if value is None:
        return "–"
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if isinstance(value, str):
        return value
    return with_unit(format_number(value), unit)


def has_offset(unit: str | None) -> bool:
    """Whether its zero is arbitrary, so that a ratio of two figures means nothing."""
    return unit is not None and standard_name(unit) in ("degC", "degF")


@lru_cache(maxsize=256)
def pretty(unit: str) -> str:
    """The unit as it is printed: kg·m² for kg*m^2."""
    return unit.replace("**", "^").replace("^2", "²").replace("^3", "³").replace("*", "·")


def standard_name(unit: str) -> str:
    """The unit as pint spells it: `inch` for `in`, `"` and `Zoll`."""
    text = unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("−", "-").strip()
    folded = re.sub(r"[\s.*·⋅^]", "", text).lower()
    if folded in _TO_PINT and text != "Mm":  # Mm is the megametre.
        return _TO_PINT[folded]
    with_powers = re.sub(r"(?<=m)([23])\b", r"**\1", text).replace("^", "**")
    with_products = re.sub(r"\s*[·⋅]\s*|\s+", "*", with_powers)
    return re.sub(r"\bNm\b", "N*m", with_products)


@cache
def _registry() -> Any:
    """pint's units. It serves one thread at a time."""
    import pint

    return pint.UnitRegistry()


def _not_a_unit_errors() -> tuple[type[Exception], ...]:
    """What pint raises for text that is no unit. Anything else is a fault of the installation, and must show."""
    import pint

    return pint.PintError, ValueError, ArithmeticError, KeyError  # KeyError is for a power of 0.


def parse_unit(unit: str) -> Any:
    """The pint unit. Raises UnitError."""
    spelled = standard_name(unit)
    if spelled in _AMBIGUOUS:
        raise UnitError(say("{unit} can be read in more than one way", unit=unit))
    if _PLAIN_UNIT.fullmatch(spelled):
        with _LOCK:
            registry = _registry()
            try:
                parsed = registry.Unit(spelled)
                registry.get_root_units(parsed)  # dB/m parses, and fails only here
                return parsed
            except _not_a_unit_errors():
                pass
    raise UnitError(say("{unit} is not a unit that is known", unit=unit))


def in_base_units(unit: str) -> tuple[float, dict[str, float]]:
    """The unit's size, and the powers of the base quantities. Raises UnitError, also for a unit with an offset."""
    parsed = parse_unit(unit)
    with _LOCK:
        try:
            zero, one = (_registry().Quantity(figure, parsed).to_base_units() for figure in (0.0, 1.0))
        except (TypeError, ValueError, ArithmeticError):
            raise UnitError(f"{unit} has no size") from None
    if zero.magnitude:
        raise UnitError(f"{unit} has an offset")
    return float(one.magnitude), dict(one.dimensionality)


@lru_cache(maxsize=512)
def _conversion(source: str, target: str) -> tuple[float, float]:
    """The factor and the offset from one unit to the other. Raises UnitError."""
    if standard_name(source) == standard_name(target):
        return 1.0, 0.0
    source_unit, target_unit = parse_unit(source), parse_unit(target)
    with _LOCK:
        registry = _registry()
        # pint takes angles for plain numbers, so that 5 % would pass for an angle and rad/s for turns a second.
        if registry.get_root_units(source_unit)[1] != registry.get_root_units(target_unit)[1]:
            raise _not_convertible(source, target)
        try:
            zero, one = (float(registry.Quantity(figure, source_unit).to(target_unit).magnitude) for figure in (0, 1))
        except (TypeError, ValueError, ArithmeticError):
            raise _not_convertible(source, target) from None
    return one - zero, zero


def _not_convertible(source: str, target: str) -> UnitError:
    """The refusal of a unit of another quantity."""
    return UnitError(say("{source} cannot be converted to {target}", source=source, target=in_words(target)))


def convert(figure: float, source: str, target: str) -> float:
    """The figure in the target unit. Raises UnitError."""
    factor, offset = _conversion(source, target)
    if (factor, offset) == (1.0, 0.0):
        return figure
    # Twelve digits drop what floating point adds, so that 104 °F is exactly 40 °C.
    return float(f"{figure * factor + offset:.12g}")

"""Finds physical units in headers, cells and sentences."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from configurator.reading import words
from configurator.reading.sheets.headers import split_brackets
from configurator.rulebook import units

_LONGEST_UNIT = 20
_LEAD_IN = "|".join(words.BEFORE_A_UNIT)
_LEADING_WORD = re.compile(rf"^({_LEAD_IN}) +", re.IGNORECASE)
_AFTER_A_FIGURE = re.compile(
    r"(?<![^\W_])\d[\d.,]*+(?:[-–/x×]\+?\d[\d.,]*+)*+( ?)(1/\w+|[^\s\d,;.()\[\]][^\s,;()\[\]]*)"
)
_DIAMETER = re.compile(r"[Øø⌀∅] ?\d")
_CLAUSE_END = re.compile(r"[;,|]|\. | - | and | und | et ")
_TOKEN = re.compile(r"[^\s:=()\[\]]+")
_ALSO_WORDS = {"in", "to", "ch", "ps", "km", "pa", "bar", "cale", "ton", "grad", "pk", "cv", "shore"}
"""Units that are everyday words too, and count in a sentence only where something leads them in."""


class StatedUnit(NamedTuple):
    """A unit that a sentence names with no figure before it."""

    unit: str
    subject: str
    """The words of its clause that stand before it."""
    is_led_in: bool
    """As in `in kNm` and `: kNm`. The HP of `HP pumps` is not."""


def _unit_key(text: str) -> str:
    """The same for `N·m`, `N m` and `NM`. A lone letter keeps its case."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-")
    key = re.sub(r"[\s.*·⋅^]", "", text)
    return key if len(key) == 1 else key.lower()


_UNIT_KEYS = frozenset(map(_unit_key, words.UNITS))


@lru_cache(maxsize=4096)
def is_physical(text: str) -> bool:
    """Whether the text is a physical unit and nothing else."""
    return len(text) <= _LONGEST_UNIT and _unit_key(text) in _UNIT_KEYS


@lru_cache(maxsize=4096)
def is_unit_of(text: str, unit: str | None) -> bool:
    """Whether a figure in `text` can be converted to `unit`."""
    if not unit or not text or len(text) > _LONGEST_UNIT:
        return False
    try:
        units.convert(1, text, unit)
    except units.UnitError:
        return False
    return True


def is_same_unit(one: str, other: str) -> bool:
    """Whether two spellings are of one unit."""
    return units.standard_name(one) == units.standard_name(other)


def bare_unit(text: str) -> str:
    """`kW` of `[kW]` and of `in kW`."""
    return _LEADING_WORD.sub("", text.strip("()[] "))


@lru_cache(maxsize=1024)
def unit_in_header(header: str) -> str | None:
    """The physical unit in a header's brackets or at its end."""
    name, brackets = split_brackets(header)
    for bracket in brackets:
        for text in [bracket, *re.split(r"[,;]", bracket), *bracket.split()[-1:]]:
            if is_physical(bare_unit(text)):
                return bare_unit(text)
    *before, last = re.split(r"[ _,]+", name)
    is_led_in = bool(before) and before[-1].lower() in words.BEFORE_A_UNIT
    for text in (last, last.partition("/")[2]):
        if is_physical(text) and (is_led_in or _is_only_a_unit(text)):
            return text
    return None


def unit_after_a_figure(text: str) -> str | None:
    """The first physical unit that follows a figure, as in `max. 70 °C`. A diameter sign counts as one."""
    if _DIAMETER.search(text):
        return "Ø"
    for match in _AFTER_A_FIGURE.finditer(text):
        has_blank, unit = match[1], match[2].rstrip(".")
        if not is_physical(unit):
            continue
        # `12A` is a name and `2 in stock` is prose, but `12 A` and `2 in` are figures.
        if _is_only_a_unit(unit) or (match.end() == len(text) and (has_blank or len(unit) > 1 or unit == "V")):
            return unit
    return None


@lru_cache(maxsize=1024)
def stated_units(text: str) -> list[StatedUnit]:
    """The units that a title or a remark sets for figures elsewhere, as in `all torques in kNm`."""
    found = []
    for clause in _CLAUSE_END.split(text):
        previous = ""
        for token in _TOKEN.finditer(clause):
            unit = token[0].rstrip(".")
            if is_physical(unit) and not previous[-1:].isdigit() and unit != '"':
                subject = clause[: token.start()].rstrip()
                is_last = not any(map(str.isalnum, clause[token.end() :]))
                is_led_in = previous.lower() in words.BEFORE_A_UNIT or subject.endswith((":", "="))
                is_set_apart = is_last and (is_led_in or subject.endswith(("(", "[")))
                if _is_only_a_unit(unit) or is_set_apart:
                    found.append(StatedUnit(unit, subject, is_led_in))
            previous = token[0]
    return found


def _is_only_a_unit(unit: str) -> bool:
    """Whether it cannot be a word or a letter that names something."""
    return not (len(unit) == 1 and unit.isalpha()) and unit.lower() not in _ALSO_WORDS

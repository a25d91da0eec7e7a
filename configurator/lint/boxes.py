"""Sets of duties, which can be halved until each is settled."""

import math
import struct
from typing import NamedTuple

from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.inputs import Input

LARGEST_INPUT = 1e9
"""Where an input has no bound, it is taken up to this size."""
_OTHER_TEXT = "?"


class Domain(NamedTuple):
    """What one input can be: any of some values, of which None is "not given", or any figure of a span."""

    values: tuple[Value | None, ...] = ()
    span: tuple[float, float] | None = None

    @property
    def is_settled(self) -> bool:
        return len(self.values) == 1 and self.span is None


Box = dict[str, Domain]
"""Every duty whose inputs lie in these domains."""


def domain_of(spec: Input, texts: list[str]) -> Domain:
    """All that an input can be. For a free text, all that are not among the rule's own `texts` are alike."""
    if spec.kind == "flag":
        return Domain((None, 0.0, 1.0))
    if spec.values:
        return Domain((None, *spec.values))
    if spec.kind == "text":
        return Domain((None, *texts, _OTHER_TEXT))
    lower_bounds = [] if spec.minimum is None else [spec.minimum]
    if spec.above is not None:
        lower_bounds.append(math.nextafter(spec.above, math.inf))
    high = LARGEST_INPUT if spec.maximum is None else spec.maximum
    low = max(lower_bounds, default=-LARGEST_INPUT)
    if spec.whole:
        low, high = float(math.ceil(low)), float(math.floor(high))
    return Domain((None,), (low, max(low, high)))


def middle(box: Box, inputs: dict[str, Input]) -> dict[str, Value]:
    """One duty of the box."""
    duty = {}
    for name, domain in box.items():
        if domain.span:
            duty[name] = _cut(domain.span, inputs[name])
        elif domain.values[-1] is not None:
            duty[name] = domain.values[-1]
    return duty


def halves(box: Box, inputs: dict[str, Input]) -> list[Box]:
    """Two boxes that hold the same duties: listed values are parted first, and then the widest span."""
    name = max(box, key=lambda name: _breadth(box[name]))
    values, span = box[name]
    if span is None:
        parts = [Domain(values[: len(values) // 2]), Domain(values[len(values) // 2 :])]
    elif values:
        parts = [_spanning(*span), Domain(values)]
    else:
        cut = _cut(span, inputs[name])
        following = cut + 1 if inputs[name].whole else math.nextafter(cut, math.inf)
        parts = [_spanning(span[0], cut), _spanning(following, span[1])]
    return [box | {name: part} for part in parts]


def _spanning(low: float, high: float) -> Domain:
    """The figures from one to the other."""
    return Domain((low,)) if low == high else Domain(span=(low, high))


def _breadth(domain: Domain) -> tuple[bool, int]:
    """Whether it has listed values to part, and how many floats its span holds."""
    floats = _place(domain.span[1]) - _place(domain.span[0]) if domain.span else 0
    return bool(domain.values) and not domain.is_settled, floats


def _cut(span: tuple[float, float], spec: Input) -> float:
    """The middle one of all floats in a span, so that 64 halvings reach any figure."""
    place = (_place(span[0]) + _place(span[1])) // 2
    figure = math.copysign(struct.unpack("d", struct.pack("q", abs(place)))[0], place)
    return float(math.floor(figure)) if spec.whole else figure


def _place(figure: float) -> int:
    """The place of a float among all floats, counted from zero."""
    place: int = struct.unpack("q", struct.pack("d", abs(figure)))[0]
    return -place if figure < 0 else place

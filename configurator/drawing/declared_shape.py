"""A shape of a `drawing` section, with expressions in place of its figures."""

import math
from collections.abc import Hashable
from typing import NamedTuple

from configurator.drawing.contour import Figure, corner_at, rounded, stepped, tidied
from configurator.drawing.items import Item
from configurator.drawing.local_names import LocalNames, applies, figures, filled
from configurator.drawing.shape import Corner, Ring, Shape
from configurator.errors import RuleError
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.files.drawing_schema import ShapeSpec

MOST_AROUND = 360
"""Pieces of one shape around the axis."""
_USUAL_SHARE = 0.5
_AXIS = Figure(0.0)


class Subject(NamedTuple):
    """The assembly that is being drawn."""

    designation: str
    scope: Scope
    printed: Scope
    """The same values, but blank where they rest on one that is inferred."""
    length: float | None
    items: dict[str, Item]
    """The lines of its bill of material, by what a shape may call them."""


class DeclaredShape:
    """Compiles a shape, and works out its corners for one assembly."""

    def __init__(self, spec: ShapeSpec, names: LocalNames) -> None:
        self.spec = spec
        self.place = (spec.x or spec.profile[0])[0].place
        self.from_right = spec.origin == "right"
        self._when = names.condition(spec.when)
        self._label = names.template(spec.label)
        self._item = names.template(spec.item)
        self._x = names.numbers(spec.x)
        self._y = names.numbers(spec.y)
        self._diameters = names.numbers(spec.diameter)
        self._profile = [names.numbers(corner) for corner in spec.profile]
        self._bore = names.optional_number(spec.bore)
        self._circle = names.optional_number(spec.circle)
        self._around = names.optional_number(spec.around)
        self._turned = names.optional_number(spec.turned)
        self._share = names.optional_number(spec.share)
        self._schematic = names.condition(spec.schematic)

    def build(self, subject: Subject) -> Shape | None:
        """The shape in one assembly. None if it does not apply, lacks a figure or has no width."""
        if not applies(self._when, subject.scope) or (self.from_right and subject.length is None):
            return None
        corners = self._placed(self._corners(subject), subject)
        if len(corners) < 3 or figures(self._around, subject.scope) is None:
            return None
        label = filled(self._label, subject.scope)
        called = filled(self._item, subject.scope)
        item = subject.items.get(called or "")
        part: Hashable = self
        if called:
            part = (called, self.spec.kind, self.from_right)
        number = None
        if item:
            number = item.number
            label = f"({number}) {label or item.name}"
        is_round = not self._y
        return Shape(
            self.spec.kind, corners, is_round, part, label, number, self._own_axis(subject), self._ring(subject)
        )

    def _placed(self, corners: list[Corner], subject: Subject) -> list[Corner]:
        """The corners as measured from the left end, and all marked if the shape is schematic as a whole."""
        if self.from_right and subject.length is not None:
            corners = [corner._replace(x=subject.length - corner.x) for corner in corners]
        if self._schematic is not None and self._schematic.holds(subject.scope):
            corners = [Corner(corner.x, corner.y, x_is_inferred=True, y_is_inferred=True) for corner in corners]
        return tidied(corners)

    def _corners(self, subject: Subject) -> list[Corner]:
        """Its corners as measured from its own end. There are none if a figure is blank."""
        if self._profile:
            return self._profile_corners(subject)
        x = _measured(self._x, subject)
        across = _measured(self._diameters or self._y, subject)
        if x is None or across is None:
            return []
        if _values(x) != sorted(_values(x)):
            raise self._fault("x must not fall", x, subject)
        if self._y:
            bottom, top = across
            if bottom.value >= top.value:
                raise self._fault("y must rise", across, subject)
            return stepped(x, [bottom], [top])
        if self._circle:
            return self._bolt_corners(x, across, subject)
        bore = max([_AXIS, *(_measured(self._bore, subject) or [])])
        if min(across).value <= bore.value:
            raise self._fault(f"diameter must be above {bore.value:g}", across, subject)
        return stepped(x, [bore.halved()] * len(across), [diameter.halved() for diameter in across])

    def _bolt_corners(self, x: list[Figure], diameters: list[Figure], subject: Subject) -> list[Corner]:
        """The corners of a shape that is round about its own axis."""
        circles = _measured(self._circle, subject)
        if circles is None:
            return []
        [circle] = circles
        bottoms, tops = [], []
        for diameter in diameters:
            if not 0 < diameter.value < circle.value:
                raise self._fault(f"diameter must be between 0 and {circle.value:g}", diameters, subject)
            is_inferred = circle.is_inferred or diameter.is_inferred
            bottoms.append(Figure((circle.value - diameter.value) / 2, is_inferred))
            tops.append(Figure((circle.value + diameter.value) / 2, is_inferred))
        return stepped(x, bottoms, tops)

    def _profile_corners(self, subject: Subject) -> list[Corner]:
        """The corners of a profile, rounded where they have a radius."""
        corners, radii = [], []
        for expressions in self._profile:
            measured = _measured(expressions, subject)
            if measured is None:
                return []
            x, diameter, *radius = measured
            if diameter.value < 0:
                raise self._fault("a diameter must not be below 0", [diameter], subject)
            corners.append(corner_at(x, diameter.halved()))
            radii.append(sum(_values(radius)))
        if len({corner.x for corner in corners}) == 1 or len({corner.y for corner in corners}) == 1:
            return []
        return rounded(corners, radii)

    def _own_axis(self, subject: Subject) -> float | None:
        """The radius of a bolt circle: as it is given, or midway between the bore and the diameter of a hole."""
        circle = figures(self._circle, subject.scope)
        if circle:
            return circle[0] / 2
        bore = figures(self._bore, subject.scope)
        diameters = figures(self._diameters, subject.scope)
        if self.spec.kind == "hole" and bore and diameters:
            return (bore[0] + max(diameters)) / 4
        return None

    def _ring(self, subject: Subject) -> Ring | None:
        """How its pieces stand around the axis, if it has several."""
        around = figures(self._around, subject.scope)
        if not around:
            return None
        [pieces] = around
        [turned] = figures(self._turned, subject.scope) or [0.0]
        [share] = figures(self._share, subject.scope) or [_USUAL_SHARE]
        if not pieces.is_integer() or not 1 <= pieces <= MOST_AROUND:
            raise self._fault(f"around must be a whole number from 1 to {MOST_AROUND}", [Figure(pieces)], subject)
        if not 0 < share < 1:
            raise self._fault("share must be between 0 and 1", [Figure(share)], subject)
        return Ring(int(pieces), turned % 1, share)

    def _fault(self, rule: str, found: list[Figure], subject: Subject) -> RuleError:
        """The error for figures that make no shape in this assembly."""
        listed = ", ".join(f"{value:g}" for value in _values(found))
        return self.place.error(f"{rule}, but is {listed} for {subject.designation}")


def _measured(expressions: list[Expression], subject: Subject) -> list[Figure] | None:
    """The figure of each expression. None if one of them is blank."""
    values = figures(expressions, subject.scope)
    if values is None:
        return None
    measured = []
    for value, expression in zip(values, expressions, strict=True):
        measured.append(Figure(value, is_inferred=not math.isfinite(expression(subject.printed))))
    return measured


def _values(measured: list[Figure]) -> list[float]:
    """The bare numbers."""
    return [figure.value for figure in measured]

"""Compiles a family's `drawing` sections, and works out the outline of one assembly."""

import math
from collections.abc import Iterable
from itertools import pairwise

from configurator.drawing.local_names import LocalNames, LocalScope
from configurator.drawing.outline import Box, Dimension, Outline, Shape, Side
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Clause, Family
from configurator.rulebook.files.drawing_schema import DimensionSpec, DrawingSpec, PlacedSpec, ShapeSpec
from configurator.rulebook.files.rule_file import validated

_DECIMALS = 6
"""Rounding to these makes sums that should meet do so exactly."""


def figures(expressions: Iterable[Expression], scope: Scope) -> list[float] | None:
    """None if one of them is blank."""
    values = [round(float(expression(scope)), _DECIMALS) for expression in expressions]
    return values if all(map(math.isfinite, values)) else None


class _Placed:
    def __init__(self, spec: PlacedSpec, names: LocalNames) -> None:
        self.when = names.condition(spec.when)
        self.from_right = spec.origin == "right"

    def applies(self, scope: Scope, length: float | None) -> bool:
        return (self.when is None or self.when.holds(scope)) and not (self.from_right and length is None)

    def span(self, start: float, end: float, length: float | None) -> tuple[float, float]:
        if self.from_right and length is not None:
            start, end = round(length - start, _DECIMALS), round(length - end, _DECIMALS)
        return min(start, end), max(start, end)


class _DeclaredShape(_Placed):
    def __init__(self, spec: ShapeSpec, names: LocalNames) -> None:
        super().__init__(spec, names)
        self.kind = spec.kind
        self.label = names.template(spec.label)
        self.x, self.y, self.diameters = names.numbers(spec.x), names.numbers(spec.y), names.numbers(spec.diameter)
        self.bore = names.numbers([spec.bore] if spec.bore else None)
        self.schematic = names.condition(spec.schematic)

    def build(self, scope: Scope, length: float | None, designation: str) -> Shape | None:
        x, across = figures(self.x, scope), figures(self.diameters or self.y, scope)
        if x is None or across is None:
            return None
        bore = max([0.0, *(figures(self.bore, scope) or ())])
        edges = [(bore / 2 or -each / 2, each / 2) for each in across] if self.diameters else [(across[0], across[1])]
        if x != sorted(x):
            raise self.x[0].place.error(f"x must not fall, but is {_listed(x)} for {designation}")
        if any(bottom >= top for bottom, top in edges):
            cause = f"diameter must be above {bore:g}" if self.diameters else "y must rise"
            raise self.x[0].place.error(f"{cause}, but is {_listed(across)} for {designation}")
        spans = (self.span(start, end, length) for start, end in pairwise(x))
        boxes = (Box(left, bottom, right, top) for (left, right), (bottom, top) in zip(spans, edges, strict=True))
        steps = sorted(box for box in boxes if box.width)
        label = self.label.fill(scope) if self.label else None
        schematic = self.schematic is not None and self.schematic.holds(scope)
        return Shape(self.kind, label, schematic, bool(self.diameters), steps) if steps else None


def _listed(values: list[float]) -> str:
    return ", ".join(f"{value:g}" for value in values)


class _DeclaredDimension(_Placed):
    def __init__(self, spec: DimensionSpec, names: LocalNames) -> None:
        super().__init__(spec, names)
        self.spec = spec
        self.label, self.suffix = Template(spec.label, names), names.template(spec.suffix)
        self.measured = names.numbers([spec.diameter] if spec.diameter else spec.x or spec.y)

    def build(self, scope: Scope, length: float | None) -> Dimension | None:
        if (values := figures(self.measured, scope)) is None:
            return None
        side: Side = self.spec.origin
        if self.spec.x:
            start, end = self.span(values[0], values[1], length)
            side = "below" if 0 in values else "above"
        else:
            start, end = sorted((-values[0] / 2, values[0] / 2) if self.spec.diameter else values)
        suffix = (self.suffix.fill(scope) if self.suffix else None) or ""
        dimension = Dimension(self.label.fill_anyway(scope), side, start, end, bool(self.spec.diameter), suffix)
        return dimension if start < end else None


class DeclaredDrawing:
    """The sections of a family's files as one. Of two values with one name, the earlier file's holds."""

    def __init__(self, family: Family, specs: list[DrawingSpec]) -> None:
        shared_first = specs[::-1]
        formulas = {name: value.expression for spec in shared_first for name, value in spec.values.items()}
        self._names = names = LocalNames(family.names, formulas)
        self._length = names.numbers([spec.length for spec in specs if spec.length][:1])
        self._ends = [Template(text, names) for text in next((spec.ends for spec in specs if spec.ends), [])]
        self._shapes = [_DeclaredShape(shape, names) for spec in shared_first for shape in spec.shapes]
        self._dimensions = [_DeclaredDimension(each, names) for spec in shared_first for each in spec.dimensions]
        self._notes = [Clause(Template(n.text, names), names.condition(n.when)) for spec in specs for n in spec.notes]
        mirrored = [shape.x[0] for shape in self._shapes if shape.from_right]
        mirrored += [each.measured[0] for each in self._dimensions if each.from_right and each.spec.x]
        if mirrored and not self._length:
            raise mirrored[0].place.error("to measure from the right, the drawing needs length")

    def outline(self, assembly_scope: Scope, designation: str) -> Outline | None:
        """None if no shape applies."""
        scope = LocalScope(self._names, assembly_scope)
        length = next(iter(figures(self._length, scope) or ()), None)
        built = (each.build(scope, length, designation) for each in self._shapes if each.applies(scope, length))
        if not (shapes := [shape for shape in built if shape]):
            return None
        # Only a length needs to know where the right end is.
        wanted = (each for each in self._dimensions if each.applies(scope, length if each.spec.x else 0.0))
        return Outline(
            shapes=shapes,
            dimensions=[dimension for each in wanted if (dimension := each.build(scope, length))],
            ends=[end.fill_anyway(scope) for end in self._ends],
            notes=[text for note in self._notes if (text := note.fill(scope))],
        )


def declared_drawing(family: Family) -> DeclaredDrawing | None:
    """Raises RuleError."""
    return family.derived(_declare_drawing)


def _declare_drawing(family: Family) -> DeclaredDrawing | None:
    specs = [validated(DrawingSpec, file.drawing) for file in family.files if file.drawing]
    return DeclaredDrawing(family, specs) if specs else None

"""Compiles a family's `drawing` sections, and works out the outline of one assembly."""

from itertools import pairwise

from configurator.drawing.local_names import DECIMALS, LocalNames, LocalScope, applies, figures
from configurator.drawing.outline import Box, Dimension, Outline, Shape, Side
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Clause, Family
from configurator.rulebook.files.drawing_schema import DimensionSpec, DrawingSpec, PlacedSpec, ShapeSpec
from configurator.rulebook.files.rule_file import validated
from configurator.rulebook.files.yaml_file import Located


class _Placed:
    """A shape or a dimension, whose x is measured from the left end or the right end."""

    def __init__(self, spec: PlacedSpec, names: LocalNames) -> None:
        self.when = names.condition(spec.when)
        self.from_right = spec.origin == "right"

    def span(self, start: float, end: float, length: float | None) -> tuple[float, float]:
        """Two values of x as measured from the left end, the lower first."""
        if self.from_right and length is not None:
            start = round(length - start, DECIMALS)
            end = round(length - end, DECIMALS)
        return min(start, end), max(start, end)


class _DeclaredShape(_Placed):
    """A shape, with expressions in place of its figures."""

    def __init__(self, spec: ShapeSpec, names: LocalNames) -> None:
        super().__init__(spec, names)
        self.kind = spec.kind
        self.label = names.template(spec.label)
        self.x = names.numbers(spec.x)
        self.y = names.numbers(spec.y)
        self.diameters = names.numbers(spec.diameter)
        self.bore: list[Expression] = []
        if spec.bore:
            self.bore.append(names.number(spec.bore))
        self.schematic = names.condition(spec.schematic)

    def build(self, scope: Scope, length: float | None, designation: str) -> Shape | None:
        """The shape in one assembly. None if it does not apply, lacks a figure or has no width."""
        if not applies(self.when, scope) or (self.from_right and length is None):
            return None
        x = figures(self.x, scope)
        across = figures(self.diameters or self.y, scope)
        if x is None or across is None:
            return None
        if x != sorted(x):
            raise self.x[0].place.error(f"x must not fall, but is {_listed(x)} for {designation}")
        if self.diameters:
            edges = self._round_edges(across, scope, designation)
        else:
            edges = self._box_edges(across, designation)

        steps = []
        for (start, end), (bottom, top) in zip(pairwise(x), edges, strict=True):
            left, right = self.span(start, end, length)
            if left < right:
                steps.append(Box(left, bottom, right, top))
        if not steps:
            return None
        schematic = self.schematic is not None and self.schematic.holds(scope)
        return Shape(self.kind, _filled(self.label, scope), schematic, bool(self.diameters), sorted(steps))

    def _round_edges(self, diameters: list[float], scope: Scope, designation: str) -> list[tuple[float, float]]:
        """The bottom and top of each step: of the wall above the bore, or else right across the axis."""
        bores = figures(self.bore, scope) or []
        bore = max([0.0, *bores])
        if min(diameters) <= bore:
            cause = f"diameter must be above {bore:g}, but is {_listed(diameters)} for {designation}"
            raise self.x[0].place.error(cause)
        if bore:
            return [(bore / 2, diameter / 2) for diameter in diameters]
        return [(-diameter / 2, diameter / 2) for diameter in diameters]

    def _box_edges(self, y: list[float], designation: str) -> list[tuple[float, float]]:
        """The bottom and top of the one step that a box has."""
        bottom, top = y
        if bottom >= top:
            raise self.x[0].place.error(f"y must rise, but is {_listed(y)} for {designation}")
        return [(bottom, top)]


class _DeclaredDimension(_Placed):
    """A dimension, with expressions in place of its ends."""

    def __init__(self, spec: DimensionSpec, names: LocalNames) -> None:
        super().__init__(spec, names)
        self.spec = spec
        self.label = Template(spec.label, names)
        self.suffix = names.template(spec.suffix)
        if spec.diameter:
            self.measured = [names.number(spec.diameter)]
        else:
            self.measured = names.numbers(spec.x or spec.y)
        # For a height or a diameter, "from the right" says only on which side it stands.
        self.needs_length = self.from_right and bool(spec.x)

    def build(self, scope: Scope, length: float | None) -> Dimension | None:
        """The dimension in one assembly. None if it does not apply, lacks a figure or measures nothing."""
        if not applies(self.when, scope) or (self.needs_length and length is None):
            return None
        values = figures(self.measured, scope)
        if values is None:
            return None
        side: Side = self.spec.origin
        if self.spec.x:
            start, end = self.span(values[0], values[1], length)
            starts_at_an_end = 0 in values
            side = "below" if starts_at_an_end else "above"
        elif self.spec.diameter:
            radius = abs(values[0]) / 2
            start, end = -radius, radius
        else:
            start, end = sorted(values)
        if start == end:
            return None
        suffix = _filled(self.suffix, scope) or ""
        return Dimension(self.label.fill_anyway(scope), side, start, end, bool(self.spec.diameter), suffix)


class DeclaredDrawing:
    """The sections of a family's files as one. Of two values with one name, the earlier file's holds."""

    def __init__(self, family: Family, specs: list[DrawingSpec]) -> None:
        self._names = names = LocalNames(family.names, _formulas(specs))
        self._length: list[Expression] = []
        self._ends: list[Template] = []
        self._notes: list[Clause] = []
        for spec in specs:
            if spec.length and not self._length:
                self._length = [names.number(spec.length)]
            if spec.ends and not self._ends:
                self._ends = [Template(text, names) for text in spec.ends]
            self._notes += [Clause(Template(note.text, names), names.condition(note.when)) for note in spec.notes]

        # What a method draws comes first, so that the family's own shapes cover it.
        self._shapes: list[_DeclaredShape] = []
        self._dimensions: list[_DeclaredDimension] = []
        for spec in reversed(specs):
            self._shapes += [_DeclaredShape(shape, names) for shape in spec.shapes]
            self._dimensions += [_DeclaredDimension(dimension, names) for dimension in spec.dimensions]
        if not self._length:
            self._refuse_measuring_from_the_right()

    def _refuse_measuring_from_the_right(self) -> None:
        """A drawing with no length has no right end. Raises RuleError."""
        mirrored = [shape.x[0] for shape in self._shapes if shape.from_right]
        mirrored += [dimension.measured[0] for dimension in self._dimensions if dimension.needs_length]
        if mirrored:
            raise mirrored[0].place.error("to measure from the right, the drawing needs length")

    def outline(self, assembly_scope: Scope, designation: str) -> Outline | None:
        """The outline of one assembly. None if no shape applies."""
        scope = LocalScope(self._names, assembly_scope)
        lengths = figures(self._length, scope)
        length = lengths[0] if lengths else None
        shapes = [shape.build(scope, length, designation) for shape in self._shapes]
        if not any(shapes):
            return None
        dimensions = [dimension.build(scope, length) for dimension in self._dimensions]
        notes = [note.fill(scope) for note in self._notes]
        return Outline(
            shapes=[shape for shape in shapes if shape],
            dimensions=[dimension for dimension in dimensions if dimension],
            ends=[end.fill_anyway(scope) for end in self._ends],
            notes=[note for note in notes if note],
        )


def declared_drawing(family: Family) -> DeclaredDrawing | None:
    """The family's drawing, if it has one. Raises RuleError."""
    return family.derived(_declare_drawing)


def _declare_drawing(family: Family) -> DeclaredDrawing | None:
    """Holds the `drawing` sections against their schema, and compiles them."""
    specs = [validated(DrawingSpec, file.drawing) for file in family.files if file.drawing]
    if not specs:
        return None
    return DeclaredDrawing(family, specs)


def _formulas(specs: list[DrawingSpec]) -> dict[Located, Located]:
    """The drawing's own values, by name. An earlier file overrides a later one."""
    formulas = {}
    for spec in reversed(specs):
        for name, value in spec.values.items():
            formulas[name] = value.expression
    return formulas


def _filled(template: Template | None, scope: Scope) -> str | None:
    """The text of a template that may be left out."""
    if template is None:
        return None
    return template.fill(scope)


def _listed(values: list[float]) -> str:
    """Figures for a message."""
    return ", ".join(f"{value:g}" for value in values)

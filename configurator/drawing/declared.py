"""Compiles a family's `drawing` sections, and works out the outline of one assembly."""

from configurator.drawing.declared_shape import DeclaredShape, Subject
from configurator.drawing.items import items_of
from configurator.drawing.local_names import DECIMALS, LocalNames, LocalScope, applies, figures, filled
from configurator.drawing.outline import Dimension, Outline, Side
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Clause, Family
from configurator.rulebook.files.drawing_schema import DimensionSpec, DrawingSpec
from configurator.rulebook.files.rule_file import validated
from configurator.rulebook.files.yaml_file import Located


class _DeclaredDimension:
    """A dimension, with expressions in place of its ends."""

    def __init__(self, spec: DimensionSpec, names: LocalNames) -> None:
        self.spec = spec
        self.when = names.condition(spec.when)
        self.label = Template(spec.label, names)
        self.suffix = names.template(spec.suffix)
        self.measured = names.optional_number(spec.diameter) or names.numbers(spec.x or spec.y)
        # For a height or a diameter, "from the right" says only on which side it stands.
        self.needs_length = spec.origin == "right" and bool(spec.x)

    def build(self, subject: Subject, keeps_top_clear: bool) -> Dimension | None:
        """The dimension in one assembly. None if it does not apply, lacks a printed figure or measures nothing."""
        if not applies(self.when, subject.scope) or (self.needs_length and subject.length is None):
            return None
        values = figures(self.measured, subject.printed)
        if values is None:
            return None
        side: Side = self.spec.origin
        if self.spec.x:
            starts_at_an_end = 0 in values
            side = "below" if starts_at_an_end or keeps_top_clear else "above"
        if self.needs_length and subject.length is not None:
            values = [round(subject.length - value, DECIMALS) for value in values]
        if self.spec.diameter:
            values = [-values[0] / 2, values[0] / 2]
        start, end = sorted(values)
        if start == end:
            return None
        suffix = filled(self.suffix, subject.scope) or ""
        return Dimension(self.label.fill_anyway(subject.scope), side, start, end, bool(self.spec.diameter), suffix)


class DeclaredDrawing:
    """The sections of a family's files as one. Of two values with one name, the earlier file's holds."""

    def __init__(self, family: Family, specs: list[DrawingSpec]) -> None:
        self._family = family
        formulas, self._inferred = _formulas(specs)
        self._names = names = LocalNames(family.names, formulas)
        self._is_half_section = any(spec.section for spec in specs)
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
        self._shapes: list[DeclaredShape] = []
        self._dimensions: list[_DeclaredDimension] = []
        for spec in reversed(specs):
            self._shapes += [DeclaredShape(shape, names) for shape in spec.shapes]
            self._dimensions += [_DeclaredDimension(dimension, names) for dimension in spec.dimensions]
        # Whichever file declares a slot, it is cut out of the others.
        self._shapes.sort(key=lambda shape: shape.spec.kind == "slot")
        if not self._length:
            self._refuse_measuring_from_the_right()

    def _refuse_measuring_from_the_right(self) -> None:
        """A drawing with no length has no right end. Raises RuleError."""
        places = [shape.place for shape in self._shapes if shape.from_right]
        places += [dimension.measured[0].place for dimension in self._dimensions if dimension.needs_length]
        if places:
            raise places[0].error("to measure from the right, the drawing needs length")

    def outline(self, assembly_scope: Scope, designation: str) -> Outline | None:
        """The outline of one assembly. None if no shape applies."""
        subject = self._subject(assembly_scope, designation)
        built = [shape.build(subject) for shape in self._shapes]
        shapes = [shape for shape in built if shape]
        if not shapes:
            return None
        has_balloons = any(shape.item for shape in shapes)
        dimensions = [dimension.build(subject, keeps_top_clear=has_balloons) for dimension in self._dimensions]
        notes = [note.fill(subject.scope) for note in self._notes]
        return Outline(
            shapes=shapes,
            dimensions=[dimension for dimension in dimensions if dimension],
            ends=[end.fill_anyway(subject.scope) for end in self._ends],
            notes=[note for note in notes if note],
            is_half_section=self._is_half_section,
        )

    def _subject(self, assembly_scope: Scope, designation: str) -> Subject:
        """All that shapes and dimensions need to know of one assembly."""
        scope = LocalScope(self._names, assembly_scope)
        printed = LocalScope(self._names, assembly_scope, dict.fromkeys(self._inferred, BLANK))
        lengths = figures(self._length, scope)
        length = lengths[0] if lengths else None
        items = {}
        if any(shape.spec.item for shape in self._shapes):
            items = items_of(self._family, assembly_scope)
        return Subject(designation, scope, printed, length, items)


def declared_drawing(family: Family) -> DeclaredDrawing | None:
    """The family's drawing, if it has one. Raises RuleError."""
    return family.derived(_declare_drawing)


def _declare_drawing(family: Family) -> DeclaredDrawing | None:
    """Holds the `drawing` sections against their schema, and compiles them."""
    specs = [validated(DrawingSpec, file.drawing) for file in family.files if file.drawing]
    if not specs:
        return None
    return DeclaredDrawing(family, specs)


def _formulas(specs: list[DrawingSpec]) -> tuple[dict[Located, Located], set[str]]:
    """The drawing's own values by name, and the names of those that are inferred. An earlier file overrides a later."""
    formulas = {}
    inferred: set[str] = set()
    for spec in reversed(specs):
        for name, value in spec.values.items():
            if name in spec.inferred:
                raise name.place.error(f"{name} stands under both values and inferred")
            formulas[name] = value.expression
            inferred.discard(name)
        for name, value in spec.inferred.items():
            formulas[name] = value.expression
            inferred.add(str(name))
    return formulas, inferred

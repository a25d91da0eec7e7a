"""Units that do not agree in an expression."""

from collections.abc import Iterator
from functools import reduce

from configurator.lint.flaw import Flaw
from configurator.lint.measure import PLAIN, Measure, measure_of
from configurator.rulebook.components.inside import Inside
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import ColumnReader, Lookup
from configurator.rulebook.expressions.scope import Definition, Scope
from configurator.rulebook.family import Family
from configurator.rulebook.files.table import NO_UNIT

_PART_UNITS = {"mass": "kg", "tightening_torque": "Nm"}


class _MismatchError(Exception):
    """Two units that should agree do not."""


def disagreeing_units(family: Family) -> Iterator[Flaw]:
    """In every expression, and between each pin and the value that answers it."""
    inference = _Inference(family)
    for expression, unit, converts in _expressions(family):
        try:
            found = inference.of(expression, converts)
            if unit:
                _alike([found, measure_of(unit)], converts)
        except _MismatchError as error:
            yield Flaw("units", expression.place, f"{error}, in: {expression.text[:120]}")
    for name in family.offers:
        offered, pinned = family.definitions[name].unit, family.inputs[name].unit
        if offered and pinned and not measure_of(offered).equals(measure_of(pinned)):
            message = f"{name} is in {offered}, but the input that pins it is in {pinned}"
            yield Flaw("units", family.definitions[name].place, message)


def _expressions(family: Family) -> Iterator[tuple[Expression, str | None, bool]]:
    """Each with the unit that it must have, and whether its constants convert units."""
    for definition in family.definitions.values():
        if isinstance(definition.formula, Expression):
            yield definition.formula, definition.unit, definition.converts
    for name, assumption in family.names.assumptions.items():
        yield family.names.expression(assumption.expression), family.inputs[name].unit, False
    for lookup in family.lookups:
        yield from ((key, lookup.table.unit(column), False) for column, key in lookup.keys.items())
    for rule in family.rules:
        yield from ((part, None, rule.converts) for part in (rule.when, rule.require) if part)
    for check in family.data_checks:
        yield from ((part, None, check.spec.converts) for part in (check.when, check.subject) if part)
    for part in family.parts:
        yield from ((figure, _PART_UNITS.get(key), False) for key, figure in part.figures.items())
    conditions = [clause.when for clause in family.order_text + family.advice if clause.when]
    others = [*(rule.require for rule in family.input_rules), *family.order, *family.goals.values(), *conditions]
    yield from ((each, None, False) for each in others)


class _Inference:
    """None stands for a unit that is open: a constant takes that of its neighbour."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self._named: dict[str, Measure | None] = {}

    def of(self, expression: Expression, converts: bool) -> Measure | None:
        """The unit of an expression. Raises _MismatchError."""
        tree = expression.tree
        if expression.definition:
            return self._of_name(expression.definition)
        parts = [self.of(part, converts) for part in expression.parts]
        if tree.op in ("*", "/"):
            of_unknown_unit = [part for part, unit in zip(expression.parts, parts, strict=True) if unit is None]
            if not any(parts) or any(part.basis.names for part in of_unknown_unit):
                return None
            left, right = (part or PLAIN for part in parts)
            return left.times(right if tree.op == "*" else right.power(-1))
        if tree.op in ("**", "sqrt"):
            exponent = 0.5 if tree.op == "sqrt" else expression.parts[1](Scope({}, {}))
            return parts[0].power(exponent) if parts[0] else None
        if tree.op in ("and", "or", "not", "known"):
            return None
        common = _alike(parts[1:] if tree.op == "if" else parts, converts)
        return common if expression.kind == "number" else None

    def _of_name(self, definition: Definition) -> Measure | None:
        """As `_find`, once for each name."""
        if definition.name not in self._named:
            self._named[definition.name] = self._find(definition)
        return self._named[definition.name]

    def _find(self, definition: Definition) -> Measure | None:
        """The unit that a name declares, or else that of its column or formula."""
        if definition.kind != "number":
            return None
        if definition.unit:
            return measure_of(definition.unit)
        if isinstance(definition.compute, Inside):
            return None
        if isinstance(definition.formula, Lookup):
            reader = definition.printed or definition.compute
            is_plain = isinstance(reader, ColumnReader) and definition.formula.table.units[reader.column] == NO_UNIT
            return PLAIN if is_plain else None
        if isinstance(definition.formula, Expression) and not definition.converts:
            try:
                return self.of(definition.formula, converts=False)
            except _MismatchError:
                return None
        return None if definition.name in self.family.choices else PLAIN


def _alike(measures: list[Measure | None], converts: bool) -> Measure | None:
    """The unit that all share. Raises _MismatchError."""

    def agree(left: Measure, right: Measure) -> Measure:
        if left.powers != right.powers:
            raise _MismatchError(f"{left.text} does not go with {right.text}")
        if not converts and not left.equals(right):
            raise _MismatchError(f"{left.text} is not {right.text} (if a constant converts it, say converts: true)")
        return left

    known = [measure for measure in measures if measure]
    return reduce(agree, known) if known else None

"""What an expression can be for any duty of a box: an interval for each row of a block."""

from functools import reduce

import numpy as np

from configurator.engine.block import Block
from configurator.engine.problem import Problem
from configurator.engine.structure import Structure
from configurator.lint import intervals
from configurator.lint.boxes import Box
from configurator.lint.intervals import ANY_FLAG, ANYTHING, Interval, exactly, over_all_rows, union
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Band, Cell, ColumnReader, Lookup
from configurator.rulebook.expressions.operations import BLANK, TOLERANCE
from configurator.rulebook.expressions.scope import Definition


class Bounds:
    """With no block, as for a sum over many choices, each interval holds for all assemblies."""

    def __init__(self, structure: Structure, block: Block | None, box: Box) -> None:
        self._structure, self._block, self._box = structure, block, box
        self._open = {name for name, domain in box.items() if not domain.is_settled}
        settled = {name: domain.values[0] for name, domain in box.items() if domain.is_settled}
        self._problem = Problem(structure, {name: value for name, value in settled.items() if value is not None})
        self._named: dict[str, Interval] = {}

    def of(self, expression: Expression) -> Interval:
        """Nothing is known of a text."""
        if expression.kind == "text":
            return ANYTHING
        if self._open.isdisjoint(expression.basis.inputs):
            if self._block:
                return exactly(self._problem.column(self._block, expression))
            if self._structure.is_small(expression.basis.choices):
                block = self._structure.block(expression.basis.choices, expression.place)
                return over_all_rows(exactly(self._problem.column(block, expression)))
        with np.errstate(all="ignore"):
            return self._from_parts(expression)

    def _from_parts(self, expression: Expression) -> Interval:
        """For an expression that rests on an input which is still open."""
        operator, name, parts = expression.tree.op, expression.tree.name, expression.parts
        if expression.definition:
            if name not in self._named:
                self._named[name] = self._of_name(expression, expression.definition)
            return self._named[name]
        if operator == "given":
            return intervals.flag(None in self._box[name].values, True, False)
        if operator == "asked":
            return self._of_input(name, exactly(BLANK))
        if any(part.kind == "text" for part in parts):
            return ANY_FLAG
        interval = intervals.apply(operator, [self.of(part) for part in parts])
        if operator in ("<", "<=", ">", ">="):
            return self._without_what_cancels(expression, interval)
        return interval

    def _of_name(self, expression: Expression, definition: Definition) -> Interval:
        """Of a formula, a table's column or an input."""
        names = self._structure.family.names
        if expression.formula:
            return self.of(expression.formula)
        if isinstance(definition.compute, ColumnReader):
            return self._of_column(definition.formula, definition.compute)
        if names.is_declared(definition.name):
            return ANYTHING
        if definition.name in names.assumptions:
            fallback = self.of(names.expression(names.assumptions[definition.name].expression))
        else:
            default = names.inputs[definition.name].default
            fallback = exactly(BLANK if default is None else default)
        return self._of_input(definition.name, fallback)

    def _of_input(self, name: str, fallback: Interval) -> Interval:
        """`fallback` is what it is when it is not given."""
        values, span = self._box[name]
        cases = [fallback if value is None else exactly(value) for value in values]
        if span:
            cases.append(Interval(*span, may_be_blank=False))
        return reduce(union, cases)

    def _of_column(self, lookup: Lookup, reader: ColumnReader) -> Interval:
        """Over the rows whose bands the keys can reach."""
        keys = [over_all_rows(self.of(key)) for key in lookup.keys.values()]
        figures = [BLANK]
        for figure, cells in zip(reader.values, lookup.cells, strict=True):
            if all(map(_may_reach, keys, cells)):
                figures.append(figure)
        return over_all_rows(exactly(np.array(figures)))

    def _without_what_cancels(self, comparison: Expression, interval: Interval) -> Interval:
        """Intervals forget that both sides of `load + 10 <= load` have the same load. Their difference does not."""
        lower, upper = comparison.parts if comparison.tree.op in ("<", "<=") else reversed(comparison.parts)
        weighted: dict[str | Expression, tuple[float, Expression]] = {}
        for weight, term in [*_terms(lower, 1.0), *_terms(upper, -1.0)]:
            key = term.tree.name if term.definition else term
            weighted[key] = weight + weighted.get(key, (0.0, term))[0], term
        gap = exactly(0.0)
        for weight, term in weighted.values():
            gap = intervals.apply("+", [gap, intervals.apply("*", [exactly(weight), self.of(term)])])
        if comparison.tree.op in ("<", ">"):
            may_be_true = np.less(gap.low, 0)
        else:
            may_be_true = np.less_equal(gap.low, TOLERANCE * intervals.apply("abs", [self.of(lower)]).high)
        return intervals.flag(interval.may_be_false, interval.may_be_true & may_be_true, interval.may_be_blank)


def _terms(expression: Expression, weight: float) -> list[tuple[float, Expression]]:
    """Takes a sum with plain factors apart."""
    operator, parts = expression.tree.op, expression.parts
    if operator in ("+", "-"):
        return _terms(parts[0], weight) + _terms(parts[1], weight if operator == "+" else -weight)
    if operator == "*" and parts[0].tree.op == "number":
        return _terms(parts[1], weight * parts[0].tree.number)
    if operator == "*" and parts[1].tree.op == "number":
        return _terms(parts[0], weight * parts[1].tree.number)
    return [(weight, expression)]


def _may_reach(key: Interval, cell: Cell) -> bool:
    """False only for a band that lies wholly beside the key."""
    if not isinstance(cell, Band):
        return True
    return bool(cell.holds(key.low) or cell.holds(key.high) or key.low <= cell.low <= key.high)

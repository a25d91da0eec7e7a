"""A family as blocks: tables over a few choices each, on which expressions are worked out a column at a time.

A family with few assemblies is one block. A larger one has a block for each table and for each set of choices that
an expression ties together, so the list of all assemblies is never needed. A sum over many choices is split into
terms, each on a block of its own.
"""

import math
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from configurator import limits
from configurator.engine import relations
from configurator.engine.relations import Relation
from configurator.errors import Place
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Column, Value, to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.family import Family, Rule

_SMALL_BLOCK_ROWS = 256


class Block:
    def __init__(self, family: Family, relation: Relation) -> None:
        self.choices = frozenset(relation.choices)
        self.size = len(relation.rows)
        self._all_choices = family.choices
        table = np.array(relation.rows, dtype=np.intp).reshape(self.size, len(relation.choices))
        self.codes = {name: np.ascontiguousarray(table[:, i]) for i, name in enumerate(relation.choices)}
        columns = {}
        for name, codes in self.codes.items():
            choice = family.choices[name]
            columns[name] = np.array(choice.values, dtype=object if choice.kind == "text" else np.float64)[codes]
        self.fixed = Scope(family.definitions, columns)

    def column(self, value: Value) -> Column:
        """`value` for every row."""
        if isinstance(value, Column):
            return value
        return np.full(self.size, value, dtype=object if isinstance(value, str) else np.float64)

    @cached_property
    def places(self) -> Column:
        """The place of each row in the order of the choices."""
        names = [name for name in self._all_choices if name in self.codes]
        return np.lexsort([self.codes[name] for name in reversed(names)]).argsort()

    def row_of(self, codes: Mapping[str, int]) -> int:
        return int(np.logical_and.reduce([own == codes[name] for name, own in self.codes.items()]).argmax())

    def describe(self, row: int, choices: Collection[str]) -> str:
        return ", ".join(f"{name} {to_text(self.fixed[name][row])}" for name in self.codes if name in choices)


class Term(NamedTuple):
    block: int
    expression: Expression


class Feature(NamedTuple):
    """A choice, or a value that follows from choices, which can be pinned and whose values can be listed."""

    block: int
    values: list[Value | None]
    codes: Column
    positions: dict[Value | None, int]


class Structure:
    def __init__(
        self, family: Family, one_block_rows: int = limits.COMBINATIONS, extra: Iterable[frozenset[str]] = ()
    ) -> None:
        """`extra` are further sets of choices that get a block each if they are not too wide."""
        self.family = family
        self.relations = [relations.of_table(family, table) for table in family.compatibility]
        self.blocks: list[Block] = []
        self.cache: dict[Any, Any] = {}
        self._features: dict[str, Feature] = {}
        self.rule_blocks: dict[Rule, int] = {}
        self.rule_terms: dict[Rule, list[Term]] = {}
        """For an inequality too wide for a block: the terms of available minus required."""
        self.guard_blocks: dict[Rule, int] = {}

        if whole := relations.join_all(family, self.relations, family.choices, one_block_rows):
            self.blocks.append(Block(family, whole))
        else:
            tables = sorted(self.relations, key=lambda relation: -len(relation.choices))
            for choices in (*(table.choices for table in tables), *((name,) for name in family.choices)):
                self._block_for(frozenset(choices))
        for rule in family.binding_rules:
            self._place_rule(rule)
        for name in (*family.offers, *(field.name for field in family.fields.values() if not field.free)):
            self._narrow_block(family.definitions[name].basis.choices, family.definitions[name].place)
        for field in family.fields.values():
            if field.default:
                self._narrow_block(
                    field.default.basis.choices | family.definitions[field.name].basis.choices, field.default.place
                )
        if family.unlisted:
            self._narrow_block(family.unlisted.basis.choices, family.unlisted.place)
        conditions = [*(erratum.applies for erratum in family.errata), *(pattern.when for pattern in family.patterns)]
        for wanted in (*extra, *(condition.basis.choices for condition in conditions if condition)):
            self._block_for(wanted)
        self.binding_blocks = len(self.blocks)
        """The blocks after these only hold figures to minimize, and rule nothing out."""
        self.key_terms = {key: self._split(key) for key in (*family.order, *family.goals.values())}

    @staticmethod
    def of(family: Family) -> "Structure":
        return family.derived(Structure)

    def covering(self, choices: frozenset[str]) -> int | None:
        return next((index for index, block in enumerate(self.blocks) if choices <= block.choices), None)

    def feature(self, name: str) -> Feature:
        if name not in self._features:
            index = self.covering(self.family.definitions[name].basis.choices) or 0
            block = self.blocks[index]
            if name in self.family.choices:
                values, codes = [as_key(value) for value in self.family.choices[name].values], block.codes[name]
            else:
                raw = [None if value != value else value for value in block.column(block.fixed[name]).tolist()]
                keys = {value: None if value is None else as_key(value) for value in dict.fromkeys(raw)}
                values = list(dict.fromkeys(keys.values()))
                if self.family.definitions[name].kind == "number":
                    values.sort(key=lambda value: -math.inf if value is None else value)
                code_of = {value: values.index(key) for value, key in keys.items()}
                codes = np.array([code_of[value] for value in raw], dtype=np.intp)
            self._features[name] = Feature(index, values, codes, {value: code for code, value in enumerate(values)})
        return self._features[name]

    @cached_property
    def no_rows(self) -> tuple[Column, ...]:
        return tuple(np.zeros(block.size, dtype=bool) for block in self.blocks)

    @cached_property
    def blocks_with(self) -> dict[str, list[int]]:
        return {
            name: [i for i, block in enumerate(self.blocks) if name in block.choices] for name in self.family.choices
        }

    @cached_property
    def is_tree(self) -> bool:
        """With no circle of blocks and shared choices, pruning alone leaves only rows of whole assemblies."""
        group = list(range(len(self.blocks)))
        for first, *others in self.blocks_with.values():
            for other in others:
                if (merged := group[other]) == group[first]:
                    return False
                group = [group[first] if member == merged else member for member in group]
        return True

    def _block_for(self, choices: frozenset[str], limit: int = limits.COMBINATIONS) -> int | None:
        if (index := self.covering(choices)) is not None:
            return index
        relation = relations.join_all(self.family, self.relations, choices, limit)
        if relation is None:
            return None
        self.blocks.append(Block(self.family, relation))
        return len(self.blocks) - 1

    def _narrow_block(self, choices: frozenset[str], place: Place) -> int:
        index = self._block_for(choices)
        if index is None:
            raise place.error(
                f"this ties {len(choices)} choices together, in over {limits.COMBINATIONS} combinations; "
                "only a sum, or a limit on a sum, may reach that wide"
            )
        return index

    def _is_small(self, choices: frozenset[str]) -> bool:
        combinations = math.prod(len(self.family.choices[name].values) for name in choices)
        return combinations <= _SMALL_BLOCK_ROWS or self.covering(choices) is not None

    def _place_rule(self, rule: Rule) -> None:
        if rule.sides and not self._is_small(rule.basis.choices):
            required, available = rule.sides
            margin = Expression(Node("-", (available.tree, required.tree)), rule.place, self.family.names)
            self.rule_terms[rule] = self._split(margin)
            if rule.when:
                self.guard_blocks[rule] = self._narrow_block(rule.when.basis.choices, rule.place)
        else:
            self.rule_blocks[rule] = self._narrow_block(rule.basis.choices, rule.place)

    def _split(self, expression: Expression) -> list[Term]:
        if (index := self.covering(expression.basis.choices)) is not None:
            return [Term(index, expression)]
        terms = [Expression(tree, expression.place, self.family.names) for tree in self._summands(expression)]
        return [Term(self._narrow_block(term.basis.choices, term.place), term) for term in terms]

    def _summands(self, expression: Expression) -> list[Node]:
        """Trees that add up to the expression, each on as few choices as its form allows."""
        tree, parts, definition = expression.tree, expression.parts, expression.definition
        if self._is_small(expression.basis.choices):
            return [tree]
        if definition and isinstance(definition.formula, Expression) and not definition.printed:
            return self._summands(definition.formula)
        if tree.op in ("+", "-", "negate"):
            added = [] if tree.op == "negate" else self._summands(parts[0])
            return added + [term if tree.op == "+" else Node("negate", (term,)) for term in self._summands(parts[-1])]
        if tree.op in ("*", "/") and self._is_small(parts[1].basis.choices):
            return [Node(tree.op, (term, parts[1].tree)) for term in self._summands(parts[0])]
        if tree.op == "*" and self._is_small(parts[0].basis.choices):
            return [Node("*", (parts[0].tree, term)) for term in self._summands(parts[1])]
        return [tree]

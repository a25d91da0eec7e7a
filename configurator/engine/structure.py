"""A family's tables, blocks and features: all of it that rests on no duty."""

import math

import numpy as np

from configurator import limits
from configurator.engine.block import Block
from configurator.engine.conditions import Condition, among
from configurator.engine.keys import Addend, Key
from configurator.errors import Place
from configurator.rulebook import relations
from configurator.rulebook.components.component import Copy
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Column, Value, is_blank
from configurator.rulebook.expressions.scope import Basis
from configurator.rulebook.expressions.sums import summands
from configurator.rulebook.family import Family, Rule

MOST_LISTED = limits.COMBINATIONS
"""A family with no more assemblies than this is listed in one block."""
_SMALL_BLOCK_ROWS = 5_000


class Feature:
    """A choice, or a value that follows from choices. It can be pinned, and its values can be listed."""

    def __init__(self, block: Block, name: str) -> None:
        self.block = block
        family = block.family
        if name in family.choices:
            self.values = [as_key(value) for value in family.choices[name].values]
            self.codes = block.codes[name]
        else:
            column = [None if is_blank(value) else value for value in block.column(block.fixed[name]).tolist()]
            keys = {value: None if value is None else as_key(value) for value in dict.fromkeys(column)}
            self.values = list(dict.fromkeys(keys.values()))
            if family.definitions[name].kind == "number":
                self.values.sort(key=lambda value: -math.inf if value is None else value)
            code_of = {key: code for code, key in enumerate(self.values)}
            self.codes = np.array([code_of[keys[value]] for value in column], dtype=np.intp)
        self.positions = {value: code for code, value in enumerate(self.values)}
        self._pins: dict[Value | None, Condition] = {}

    def pin(self, value: Value | None) -> Condition:
        """The condition that it has this one of its values."""
        if value not in self.positions:
            return False
        if value not in self._pins:
            self._pins[value] = among(self.block, self.codes == self.positions[value])
        return self._pins[value]


class Structure:
    """Makes each block when it is first needed, so a large family is never listed."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.tables = [relations.of_table(family, table) for table in family.compatibility]
        everything = None
        if not family.components:
            everything = relations.join_all(list(family.choices.values()), self.tables, MOST_LISTED)
        for component in family.components.values():
            if component.numbering is None:
                inner_tables = Structure.of(component.line.families[0]).tables
                self.tables += [lifted_relation(copy, table) for copy in component.copies for table in inner_tables]
        self.listing = Block(family, everything) if everything else None
        """The block of all choices, if the family can be listed. A whole never is."""
        self.offers = frozenset(family.offers)
        fixed = set(family.fixed_rules)
        self.duty_rules = [rule for rule in family.binding_rules if rule not in fixed]
        """The binding rules that an assembly can fail although it exists."""
        self.rule_inputs = Basis.of(rule.basis for rule in self.duty_rules).inputs
        self.verdicts: dict[Rule, Condition] = {}
        """What passes a rule when none of its inputs is given."""
        self.orders: dict[tuple[Value | None, ...], list[Key]] = {}
        """The family's order, by the values of the inputs that steer it."""
        self._blocks: dict[frozenset[str], Block | None] = {}
        self._are_small: dict[frozenset[str], bool] = {}
        self._terms: dict[Expression, list[Expression]] = {}
        self._features: dict[str, Feature] = {}
        self._inner_rows: dict[tuple[Block, Block], Column] = {}

    @staticmethod
    def of(family: Family) -> "Structure":
        """The one that all requests share."""
        return family.derived(Structure)

    def feature(self, name: str) -> Feature:
        """The feature of this name."""
        if name not in self._features:
            definition = self.family.definitions[name]
            self._features.setdefault(name, Feature(self.block(definition.basis.choices, definition.place), name))
        return self._features[name]

    def covering(self, choices: frozenset[str]) -> Block | None:
        """A block that has these choices, or None if they have too many combinations."""
        if self.listing:
            return self.listing
        if choices not in self._blocks:
            relation = self._joined(choices, limits.COMBINATIONS) or self._table_with(choices)
            self._blocks.setdefault(choices, Block(self.family, relation) if relation else None)
        return self._blocks[choices]

    def block(self, choices: frozenset[str], place: Place) -> Block:
        """The same, but too many combinations are a RuleError at this place."""
        block = self.covering(choices)
        if block is None:
            raise place.error(
                f"this ties {len(choices)} choices together, in over {limits.COMBINATIONS} combinations; "
                "only sums, comparisons of sums, conditions joined by and, or and not, "
                "and arithmetic on a long range in a rule, goal or order may reach that wide"
            )
        return block

    def is_small(self, choices: frozenset[str]) -> bool:
        """Whether an expression on these choices is best worked out whole, and not taken apart."""
        if self.listing or len(choices) <= 1:
            return True
        if choices not in self._are_small:
            self._are_small[choices] = bool(self._table_with(choices) or self._joined(choices, _SMALL_BLOCK_ROWS))
        return self._are_small[choices]

    def terms(self, expression: Expression) -> list[Expression]:
        """Expressions that add up to this one."""
        if expression not in self._terms:
            self._terms[expression] = summands(expression, self.is_small)
        return self._terms[expression]

    def constant(self, figure: float) -> Addend:
        """An addend that is the same for all assemblies."""
        block = self.block(frozenset(), self.family.place)
        return Addend(block, block.column(figure))

    def rows_in(self, block: Block, inner: Block) -> Column:
        """For each row of a block, the row that agrees with it in a block of some of its choices, or else -1."""
        if (block, inner) not in self._inner_rows:
            self._inner_rows[block, inner] = inner.rows_of([block.codes[name] for name in inner.choices])
        return self._inner_rows[block, inner]

    def _joined(self, choices: frozenset[str], limit: int) -> relations.Relation | None:
        """The combinations that the tables among these choices allow. A single choice keeps all its values."""
        names = sorted(choices, key=self.family.positions.__getitem__)
        inner = [table for table in self.tables if len(names) > 1 and choices.issuperset(table.choices)]
        return relations.join_all([self.family.choices[name] for name in names], inner, limit)

    def _table_with(self, choices: frozenset[str]) -> relations.Relation | None:
        """A compatibility table that has all these choices."""
        return next((table for table in self.tables if choices.issubset(table.choices)), None)


def lifted_relation(copy: Copy, inner: relations.Relation) -> relations.Relation:
    """The same rows on a copy's hidden choices. One that may be absent has a last row for that, with the codes 0."""
    hidden = {inner_name: name for name, inner_name in copy.choices.items()}
    choices = tuple(hidden[name] for name in inner.choices)
    if not copy.may_be_absent:
        return relations.Relation(choices, inner.rows)
    rows = [tuple([code + 1 for code in row]) for row in inner.rows]
    return relations.Relation(choices, [*rows, (0,) * len(choices)])

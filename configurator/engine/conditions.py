"""What can be asked of an assembly, in a form that every back end takes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.keys import Key
from configurator.engine.trees import RowsIn, Term, choices_in, figures_of, rows_of_one
from configurator.rulebook.expressions.operations import Column

Check = Callable[[Assembly], bool]


@dataclass(eq=False, slots=True)
class Among:
    """The assembly has one of the rows that are true in a mask."""

    block: Block
    mask: Column


@dataclass(eq=False, slots=True)
class OnTree:
    """A tree is `truth`; or without `holds`, it is anything else. Only a search by boxes can take it."""

    tree: Term
    truth: bool
    holds: bool

    def verdicts(self, rows_in: RowsIn) -> Column:
        """Whether each of some assemblies meets it."""
        verdicts: Column = (figures_of(self.tree, rows_in) == float(self.truth)) == self.holds
        return verdicts


@dataclass(eq=False, slots=True)
class SumLimit:
    """A sum over many choices is at most `most`; or, if strict, below it."""

    addends: Key
    most: float
    is_strict: bool
    check: Check
    """The same test as the rule itself makes it, in floating point."""
    is_count: bool = False
    """The sum only counts addends, each of which is its least figure or one more. Clauses can hold such a limit."""
    as_written: OnTree | None = None
    """The comparison itself, where floating point decides on which side a sum falls that lies exactly on the limit."""


@dataclass(eq=False, slots=True)
class Combined:
    """All of its parts hold, or at least one does."""

    parts: list["Condition"]
    needs_all: bool
    has_sum: bool


Condition = bool | Among | OnTree | SumLimit | Combined


def among(block: Block, mask: Column | bool) -> Condition:
    """True or False where the rows make no difference."""
    if not isinstance(mask, Column):
        return bool(mask)
    kept = np.count_nonzero(mask)
    return Among(block, mask) if 0 < kept < block.size else bool(kept)


def combined(parts: Iterable[Condition], needs_all: bool) -> Condition:
    """All of the parts, or any of them. It stops at a part that settles the whole."""
    open_parts: list[Condition] = []
    for part in parts:
        if not isinstance(part, bool):
            open_parts.append(part)
        elif part != needs_all:
            return part
    if len(open_parts) > 1:
        return Combined(open_parts, needs_all, any(map(has_sum, open_parts)))
    return open_parts[0] if open_parts else needs_all


def taken_apart(conditions: Iterable[Condition]) -> list[Condition]:
    """Conditions that must all hold, with each "all of" among them replaced by its parts."""
    parts = []
    for condition in conditions:
        if isinstance(condition, Combined) and condition.needs_all:
            parts += taken_apart(condition.parts)
        elif condition is not True:
            parts.append(condition)
    return parts


def has_sum(condition: Condition) -> bool:
    """Whether it is or contains a limit on a sum, or a tree."""
    return condition.has_sum if isinstance(condition, Combined) else isinstance(condition, SumLimit | OnTree)


def sums_in(conditions: Iterable[Condition]) -> Iterator[SumLimit | OnTree]:
    """All the limits on sums, and all the conditions on trees, that stand anywhere in these."""
    for condition in filter(has_sum, conditions):
        if isinstance(condition, Combined):
            yield from sums_in(condition.parts)
        elif isinstance(condition, SumLimit | OnTree):
            yield condition


def needs_cp_sat(condition: Condition) -> bool:
    """Whether it has a limit or a tree that clauses cannot hold."""
    if isinstance(condition, Combined):
        return condition.has_sum and any(map(needs_cp_sat, condition.parts))
    return isinstance(condition, OnTree) or (isinstance(condition, SumLimit) and not condition.is_count)


def choices_of(condition: Condition) -> Iterator[str]:
    """The choices that it rests on, some of them more than once."""
    if isinstance(condition, Among):
        yield from condition.block.choices
    elif isinstance(condition, OnTree):
        yield from choices_in(condition.tree)
    elif isinstance(condition, SumLimit):
        for block, _ in condition.addends:
            yield from block.choices
    elif isinstance(condition, Combined):
        for part in condition.parts:
            yield from choices_of(part)


def holds(condition: Condition, assembly: Assembly) -> bool:
    """Whether one assembly meets the condition."""
    if isinstance(condition, Among):
        return bool(condition.mask[condition.block.row_of(assembly)])
    if isinstance(condition, OnTree):
        return bool(condition.verdicts(rows_of_one(assembly)).item())
    if isinstance(condition, SumLimit):
        return condition.check(assembly)
    if isinstance(condition, Combined):
        verdicts = (holds(part, assembly) for part in condition.parts)
        return all(verdicts) if condition.needs_all else any(verdicts)
    return condition

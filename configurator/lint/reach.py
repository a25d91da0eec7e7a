"""Values and rows that no assembly reaches, and assemblies that find no row."""

from collections.abc import Callable, Iterator

import numpy as np

from configurator.engine.block import Block
from configurator.engine.conditions import among
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.engine.table import Table
from configurator.engine.too_wide import refusals
from configurator.errors import Place, did_you_mean
from configurator.lint.flaw import Flaw, some_of
from configurator.lint.rules import not_always_failing
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup, as_key
from configurator.rulebook.expressions.operations import Column, Value, is_blank, to_text
from configurator.rulebook.family import Choice, Family, Rule
from configurator.rulebook.ranges import declared_range, describe_ranges, ranges_of
from configurator.rulebook.relations import Codes, combinations_by_row


def too_wide(family: Family) -> Iterator[Flaw]:
    """Rules, goals, orders and pins that tie more choices together than the engine can take."""
    for error in refusals(family):
        yield Flaw("error", Place(error.file, error.line), error.cause)


def dead_values(family: Family) -> Iterator[Flaw]:
    """Values that the tables and the fixed rules leave no assembly for, or that fail a rule under every duty."""
    space = Space.of(family)
    if not space.exists():
        yield Flaw("dead-value", family.place, "no assembly meets the compatibility tables and the fixed rules")
        return
    structure = space.structure
    own_choices = {name: choice for name, choice in family.choices.items() if not choice.is_hidden}
    existing = space.possible({name: set(structure.feature(name).values) for name in own_choices})
    forbidding = [rule for rule in structure.duty_rules if rule.effect == "forbid" and not rule.is_tie]
    usable = space.meeting(*[not_always_failing(structure, rule) for rule in forbidding]).possible(existing)
    for name, choice in own_choices.items():
        dead = [value for value in choice.values if not is_blank(value) and as_key(value) not in usable[name]]
        for shown in _as_findings(choice, [value for value in dead if as_key(value) not in existing[name]]):
            yield Flaw("dead-value", choice.place, f"no assembly can have {name} {shown}")
        for shown in _as_findings(choice, [value for value in dead if as_key(value) in existing[name]]):
            message = f"no assembly can have {name} {shown} and pass the rules, whatever the inputs"
            yield Flaw("dead-value", choice.place, message)


def _as_findings(choice: Choice, values: list[Value]) -> list[str]:
    """Each value by itself; or those of a numeric choice together, as ranges."""
    if values and declared_range(choice.spec):
        return [describe_ranges(ranges_of(values))]
    return [to_text(value, choice.kind) for value in values]


def rows_in_use(space: Space, block: Block) -> Column:
    """The rows of a block that some assembly has. If the family cannot be listed: those with no dead value."""
    if isinstance(space.back_end, Table):
        return space.back_end.mask
    in_use = np.ones(block.size, dtype=bool)
    for name in block.choices:
        in_use &= np.isin(block.codes[name], list(_live_codes(space, name)))
    return in_use


def _live_codes(space: Space, name: str) -> set[int]:
    """The positions of the values of a choice that some assembly has."""
    positions = space.structure.feature(name).positions
    return {positions[value] for value in space.values(name)}


def dangling_rows(book: RuleBook, family: Family) -> Iterator[Flaw]:
    """Rows that name a value which does not exist, or that the other tables leave no assembly for."""
    unknown = [flaw for lookup in family.lookups for flaw in _unknown_keys(book, lookup)]
    yield from unknown
    reported = {flaw.place for flaw in unknown}
    space = Space.whole(Structure.of(family)) if family.compatibility else None
    if space is None or not space.exists():
        return
    for table in family.compatibility:
        is_used = _test_of_use(space, table.choices)
        for row, combinations in combinations_by_row(family, table):
            if row.place not in reported and not any(map(is_used, combinations)):
                message = "no assembly has this row: the other tables have nothing to go with it"
                yield Flaw("dangling-row", row.place, message)


def _test_of_use(space: Space, choices: list[str]) -> Callable[[Codes], bool]:
    """As `rows_in_use`, for one combination of these choices."""
    table = space.back_end
    if isinstance(table, Table):
        columns = [table.listing.codes[name][table.mask].tolist() for name in choices]
        return set(zip(*columns, strict=True)).__contains__
    live = [_live_codes(space, name) for name in choices]
    return lambda codes: all(map(set.__contains__, live, codes))


def _unknown_keys(book: RuleBook, lookup: Lookup) -> Iterator[Flaw]:
    """Key cells with a value that nothing can ask for."""
    for index, (column, key) in enumerate(lookup.keys.items()):
        # A constant picks a few rows on purpose.
        known = _values_asked_for(book, lookup, column) if key.basis.names else None
        if known is None:
            continue
        for row, cells in zip(lookup.table.rows, lookup.cells, strict=True):
            cell = cells[index]
            if type(cell) is not tuple:
                continue
            for value in cell:
                if value is not None and value not in known:
                    hint = did_you_mean(value, map(to_text, known)) if isinstance(value, str) else ""
                    yield Flaw("dangling-row", row.place, f"there is no {column} {to_text(value)}{hint}")


def _values_asked_for(book: RuleBook, lookup: Lookup, column: str) -> set[Value] | None:
    """By any lookup of any family that shares the table. None if one of them can ask for anything."""
    files = book.derived(_files_by_lookup)
    known: set[Value] = set()
    for family in book.families.values():
        for other in family.lookups:
            if column in other.keys and not files[lookup].isdisjoint(files[other]):
                values = _values(family, other.keys[column])
                if not values:
                    return None
                known.update(values)
    return known


def _files_by_lookup(book: RuleBook) -> dict[Lookup, set[str]]:
    """The files that each lookup's rows come from."""
    files = {}
    for family in book.families.values():
        for lookup in family.lookups:
            files[lookup] = {row.place.file for row in lookup.table.rows}
    return files


def _values(family: Family, key: Expression) -> list[Value]:
    """Of a constant, a choice, or an input that lists them. Otherwise none."""
    name = key.tree.name
    if not key.parts and not key.definition:
        return [key.tree.number if key.kind == "number" else name]
    if name in family.choices:
        return [as_key(value) for value in family.choices[name].values if not is_blank(value)]
    return family.inputs[name].values if name in family.inputs else []


def missing_rows(family: Family) -> Iterator[Flaw]:
    """A lookup with no message of its own is not meant to rule assemblies out."""
    silent = {spec.id for file in family.files for spec in file.lookups if not spec.message}
    for rule in family.fixed_rules:
        if rule.id not in silent:
            continue
        space = Space.whole(Structure.of(family))
        block = space.structure.covering(rule.basis.choices)
        if block is None:
            yield from _missing_row_without_block(space, rule)
            continue
        failing = rows_in_use(space, block) & np.logical_not(space.problem.passing_rows(block, rule))
        if space.meeting(among(block, failing)).exists():
            lost = [block.describe(row, rule.basis.choices) for row in np.flatnonzero(failing).tolist()]
            yield Flaw("missing-row", rule.place, f"the table of {rule.id} has no row for {some_of(lost)}")


def _missing_row_without_block(space: Space, rule: Rule) -> Iterator[Flaw]:
    """Where the keys have too many combinations to go through, the first that finds no row."""
    first = space.failing([rule]).first([])
    if first:
        values = [f"{name} {to_text(first[name])}" for name in space.family.choices if name in rule.basis.choices]
        yield Flaw("missing-row", rule.place, f"the table of {rule.id} has no row for {', '.join(values)}")

"""Values and rows that no assembly reaches, and assemblies that find no row."""

from collections.abc import Iterator

import numpy as np

from configurator.engine.relations import combinations_by_row
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.errors import did_you_mean
from configurator.lint.flaw import Flaw, some_of
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup, as_key
from configurator.rulebook.expressions.operations import Value, is_blank, to_text
from configurator.rulebook.family import Family


def dead_values(family: Family) -> Iterator[Flaw]:
    space = Space.of(family)
    if not space.exists():
        yield Flaw("dead-value", family.place, "no assembly meets the compatibility tables and the fixed rules")
        return
    for name, reached in space.reachable(list(family.choices)).items():
        choice = family.choices[name]
        for value, is_reached in zip(choice.values, reached, strict=True):
            if not is_reached and not is_blank(value):
                yield Flaw("dead-value", choice.place, f"no assembly can have {name} {to_text(value, choice.kind)}")


def dangling_rows(book: RuleBook, family: Family) -> Iterator[Flaw]:
    unknown = [flaw for lookup in family.lookups for flaw in _unknown_keys(book, lookup)]
    yield from unknown
    space = Space.whole(Structure.of(family))
    for table in family.compatibility if space.masks[0].any() else ():
        index = space.structure.covering(frozenset(table.choices)) or 0
        codes = (space.structure.blocks[index].codes[name][space.masks[index]].tolist() for name in table.choices)
        used = set(zip(*codes, strict=True))
        for row, combinations in combinations_by_row(family, table):
            if used.isdisjoint(combinations) and all(flaw.place != row.place for flaw in unknown):
                yield Flaw(
                    "dangling-row", row.place, "no assembly has this row: the other tables have nothing to go with it"
                )


def _unknown_keys(book: RuleBook, lookup: Lookup) -> Iterator[Flaw]:
    """Several lookups, of several families, may share a table. A key is unknown if none of them can ask for it."""
    files = _files(lookup)
    users = [(family, each) for family in book.families.values() for each in family.lookups if files & _files(each)]
    for index, (column, key) in enumerate(lookup.keys.items()):
        # A constant picks a few rows on purpose.
        if not key.basis.names:
            continue
        domains = [_values(family, each.keys[column]) for family, each in users if column in each.keys]
        known = {value for domain in domains for value in domain}
        for row, cells in zip(lookup.table.rows, lookup.cells, strict=True) if all(domains) else ():
            cell = cells[index]
            for value in cell if type(cell) is tuple else ():
                if value is not None and value not in known:
                    hint = did_you_mean(value, map(to_text, known)) if isinstance(value, str) else ""
                    yield Flaw("dangling-row", row.place, f"there is no {column} {to_text(value)}{hint}")


def _files(lookup: Lookup) -> set[str]:
    return {row.place.file for row in lookup.table.rows}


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
    structure = Structure.of(family)
    space = Space.whole(structure)
    silent = {spec.id for file in family.files for spec in file.lookups if not spec.message}
    for rule in family.fixed_rules:
        if rule.id in silent:
            index = structure.rule_blocks[rule]
            rows = np.flatnonzero(space.masks[index] & ~np.asarray(space.problem.passing(rule))).tolist()
            if lost := [structure.blocks[index].describe(row, rule.basis.choices) for row in rows]:
                yield Flaw("missing-row", rule.place, f"the table of {rule.id} has no row for {some_of(lost)}")

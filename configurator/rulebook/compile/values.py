"""Declares a family's choices, table columns and formulas in its namespace."""

from collections.abc import Callable, Container
from functools import cache, partial
from pathlib import Path

import numpy as np

from configurator.errors import did_you_mean
from configurator.rulebook.compile.inputs import check_name
from configurator.rulebook.expressions.lookup import ColumnReader, Lookup, distinct_rows
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.scope import Basis, Definition, Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Choice
from configurator.rulebook.files import schema
from configurator.rulebook.files.rule_file import Source
from configurator.rulebook.files.table import Table, join_tables, read_table
from configurator.rulebook.files.yaml_file import Located
from configurator.textfile.numbers import DECIMAL_MARKS


class Shelf:
    """Reads each table once for all the families of a rule book."""

    def __init__(self) -> None:
        self._read = cache(read_table)
        self._join = cache(lambda *tables: join_tables(list(tables)))
        self._located: dict[tuple[Path, str], tuple[Path, str]] = {}

    @property
    def paths(self) -> list[Path]:
        """Of every table that has been read."""
        return [path for path, _ in self._located.values()]

    def table(self, spec: schema.TableSpec, source: Source) -> Table:
        """The entry's table, with its files joined. Raises RuleError."""
        if not spec.table:
            raise spec.id.place.error("this entry needs a table")
        for name in spec.table:
            if (source.path, name) not in self._located:
                self._located[source.path, name] = source.locate_table(name)
        mark = DECIMAL_MARKS.get(spec.decimal or "")
        return self._join(*(self._read(*self._located[source.path, name], mark) for name in spec.table))


def row_name(table_id: str) -> str:
    """The name under which a table's row number is kept. No expression can spell it."""
    return f"row of {table_id}"


def declare_choice(names: Namespace, choice: Choice) -> None:
    """Gives the choice its name in expressions."""
    basis = Basis(choices=frozenset([choice.name]))
    unit = choice.spec.unit and str(choice.spec.unit)
    definition = Definition(choice.name, choice.kind, basis, _not_chosen, choice.place, unit, values=choice.values)
    names.declare(choice.name, choice.place, lambda: definition)


def _not_chosen(scope: Scope) -> Value:
    """A scope is given its choices, so there is nothing to compute."""
    return BLANK


def declare_table(
    names: Namespace, spec: schema.TableSpec, table: Table, match: dict[str, Located]
) -> tuple[Callable[[], Lookup], list[str]]:
    """Declares the columns. Returns a way to the lookup, for when all names are declared, and the names to report."""
    for column in (*match, *(spec.take or ()), *spec.rename, *spec.labels, *spec.unreported):
        if column not in table.units:
            place = getattr(column, "place", spec.id.place)
            raise place.error(f"{table.header.file} has no column {column}{did_you_mean(column, table.units)}")
    row = row_name(spec.id)
    labels = {str(column): str(label) for column, label in spec.labels.items()}

    @cache
    def lookup() -> Lookup:
        built = Lookup(str(spec.id), table, {str(column): names.expression(text) for column, text in match.items()})
        if len(table.units) > len(match):
            _refuse_repeated_rows(built)
        return built

    def column_definition(column: str, name: str) -> Definition:
        kind, values = table.column(column)
        basis = names.resolve(row, spec.id.place).basis
        label = labels.get(column)
        reader = ColumnReader(row, column, kind, values)
        return Definition(name, kind, basis, reader, spec.id.place, table.unit(column), label, spec.source, lookup())

    names.declare(row, spec.id.place, lambda: Definition(row, "number", lookup().basis, lookup().row, spec.id.place))
    reported = []
    for column, name in column_names(spec, table, keys=match):
        names.declare(name, spec.id.place, partial(column_definition, column, name))
        if column not in spec.unreported:
            reported.append(name)
    return lookup, reported


def column_names(spec: schema.TableSpec, table: Table, keys: Container[str]) -> list[tuple[str, str]]:
    """Each column that is taken, with its name in expressions. Those that find the row are not, unless listed."""
    if spec.take is None:
        taken = [column for column in table.units if column not in keys]
    else:
        taken = list(map(str, spec.take))
    renamed = {str(old): str(new) for old, new in spec.rename.items()}
    return [(column, f"{spec.prefix or ''}{renamed.get(column, column)}") for column in taken]


def _refuse_repeated_rows(lookup: Lookup) -> None:
    """Two rows for one key would leave it to their order which figures hold. lint looks at bands."""
    rows = lookup.table.rows
    for numbers in lookup.candidates.values():
        if len(numbers) == 1:
            continue
        seen: dict[object, int] = {}
        for number in numbers:
            open_cells = tuple(lookup.cells[number][i] for i in lookup.open_columns)
            first = seen.setdefault(open_cells, number)
            if first != number:
                raise rows[number].place.error(
                    f"this row has the same {', '.join(lookup.keys)} as line {rows[first].place.line}"
                )


def declare_value(names: Namespace, name: Located, spec: schema.ValueSpec) -> None:
    """Gives a formula or a text its name. It is compiled when the name is first needed."""
    check_name(name)
    if (spec.expression is None) == (spec.text is None):
        raise name.place.error(f"{name} needs either is or text")

    def build() -> Definition:
        unit, label = spec.unit and str(spec.unit), spec.label and str(spec.label)
        if spec.expression is None:
            template = Template(spec.text or name, names)
            return Definition(str(name), "text", template.basis, partial(_fill_text, template), name.place)
        formula = names.expression(spec.expression)
        kind = "number" if formula.kind == "blank" and unit else formula.kind
        return Definition(
            str(name), kind, formula.basis, formula, name.place, unit, label, spec.source, formula, spec.converts
        )

    names.declare(str(name), name.place, build)


def _fill_text(template: Template, scope: Scope) -> Value:
    """A text value for one assembly, or for a column of them. Each distinct text is filled in once."""
    values = {name: scope[name] for name in template.fields}
    varying = [name for name, value in values.items() if isinstance(value, Column)]

    def fill(row: tuple[Value, ...]) -> Value:
        text = template.fill(Scope(scope.definitions, {**values, **dict(zip(varying, row, strict=True))}))
        return BLANK if text is None else text

    if not varying:
        return fill(())
    rows, positions = distinct_rows([values[name] for name in varying])
    return np.array([fill(row) for row in rows], dtype=object)[positions]

"""Works a value of a component's family out from a scope of the whole: for one assembly, or for a column of them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from configurator.rulebook.components.component import ABSENT, Copy, Duty
from configurator.rulebook.components.numbering import chosen_values
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.scope import Scope, ValueKind
from configurator.rulebook.family import Family


@dataclass(eq=False)
class Inside:
    """A value of one copy. It is blank where the copy is absent, or is of a family that has no such value."""

    copy: Copy
    questions: Mapping[Family, Callable[[Scope], Value]]
    """For each family that has the value, how to get it from a scope of that family."""
    kind: ValueKind
    choices: tuple[str, ...]
    """The copy's hidden choices that it rests on."""
    inputs: frozenset[str]
    """The component's inputs that it rests on."""

    def __call__(self, scope: Scope) -> Value:
        hidden = {name: scope[name] for name in self.choices}
        duties = list(self.copy.component.duties(scope, only=self.inputs))
        columns = [value for value in hidden.values() if isinstance(value, Column)]
        duty, rows = duties[0]
        if rows is None and not columns:
            return self._of_one(hidden, duty)
        size = len(columns[0]) if columns else sum(len(rows) for _, rows in duties if rows is not None)
        hidden = {name: np.broadcast_to(value, size) for name, value in hidden.items()}
        result = np.full(size, BLANK, dtype=object if self.kind == "text" else np.float64)
        for duty, rows in duties:
            if rows is None:
                rows = np.arange(size)
            for family, own_rows, codes in self._by_family(hidden, rows):
                result[own_rows] = self._ask(family, codes, duty)
        return result

    def _of_one(self, hidden: dict[str, Value], duty: Duty) -> Value:
        """For one assembly of the whole."""
        component = self.copy.component
        if ABSENT in hidden.values():
            return BLANK
        if component.numbering and hidden:
            family, codes = component.numbering.assembly_at(int(hidden[self.copy.first_choice]))
            return self._ask(family, dict(zip(family.choices, codes, strict=True)), duty)
        own_codes = {self.copy.choices[name]: int(value) for name, value in hidden.items()}
        return self._ask(component.line.families[0], own_codes, duty)

    def _by_family(self, hidden: dict[str, Column], rows: Column) -> Iterator[tuple[Family, Column, dict[str, Value]]]:
        """Those of the rows in which the copy is there, family by family, each with the codes that they give it."""
        component = self.copy.component
        for values in hidden.values():
            rows = rows[values[rows] != ABSENT]
        if not len(rows):
            return
        if component.numbering is None or not hidden:
            codes = {self.copy.choices[name]: values[rows].astype(np.intp) for name, values in hidden.items()}
            yield component.line.families[0], rows, codes
            return
        numbers = hidden[self.copy.first_choice][rows].astype(np.intp)
        for family, table in component.numbering.rows.items():
            own = component.numbering.numbers_of(family)
            is_own = (numbers >= own.start) & (numbers < own.stop)
            if is_own.any():
                columns = table[numbers[is_own] - own.start].T
                yield family, rows[is_own], dict(zip(family.choices, columns, strict=True))

    def _ask(self, family: Family, codes: dict[str, Value], duty: Duty) -> Value:
        """The value in the component's own scope."""
        if family not in self.questions:
            return BLANK
        return self.questions[family](Scope(family.definitions, chosen_values(family, codes), duty))


def scope_inside(copy: Copy, scope: Scope) -> tuple[Family, Scope] | None:
    """For one assembly of the whole: the family of a copy, and its values under its duty. None if it is absent."""
    content = copy.content(scope)
    if content is None:
        return None
    family, codes = content
    values = chosen_values(family, dict(zip(family.choices, codes, strict=True)))
    return family, Scope(family.definitions, values, copy.component.duty(scope))

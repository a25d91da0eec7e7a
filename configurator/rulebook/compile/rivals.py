"""Which families compete for a component: those that it names, and those of their line that it is open to."""

from typing import Protocol

import numpy as np

from configurator.errors import did_you_mean
from configurator.rulebook.compile.inputs import read_declared
from configurator.rulebook.components.numbering import chosen_values, rows_in_order
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located


class FindFamilies(Protocol):
    """Gives compiled families, in the order of their files."""

    def named(self, names: list[Located]) -> list[Family]:
        """Those that some names of families or product lines mean. Raises RuleError."""

    def of_line(self, line: str) -> list[Family]:
        """Those of a line that have no components."""


def competing_families(name: Located, spec: schema.ComponentSpec, find: FindFamilies) -> list[Family]:
    """In the order of their rule files. Raises RuleError."""
    named = find.named(spec.family)
    if not named:
        raise name.place.error(f"the component {name} needs a family")
    if len({family.line for family in named}) > 1:
        raise spec.family[0].place.error(f"the families of {name} must be of one product line, so that they compare")
    if not spec.open_to or any(family.components for family in named):
        return named
    wanted = {pin: _read_values(named[0], pin, values) for pin, values in spec.open_to.items()}
    return [family for family in find.of_line(named[0].line) if family in named or _has_only(family, wanted)]


def _read_values(family: Family, pin: Located, values: list[Located]) -> list[Value]:
    """Raises RuleError unless they are values of one of the family's pins."""
    if pin not in family.offers:
        raise pin.place.error(f"{pin} is not a pin of {family.id}{did_you_mean(pin, family.offers)}")
    return [read_declared(family.offers[pin], value) for value in values]


def _has_only(family: Family, wanted: dict[Located, list[Value]]) -> bool:
    """Whether its assemblies can be listed, and each has one of the wanted values for each of these pins."""
    if not wanted.keys() <= family.offers.keys():
        return False
    rows = family.derived(rows_in_order)
    if rows is None:
        return False
    scope = Scope(family.definitions, chosen_values(family, dict(zip(family.choices, rows.T, strict=True))))
    return all(set(np.ravel(scope[pin]).tolist()) <= set(values) for pin, values in wanted.items())

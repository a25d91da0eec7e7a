"""The selection that python-constraint's enumeration leads to."""

import math
from collections.abc import Iterable

from configurator.engine.assembly import Assembly
from configurator.engine.enumeration import enumerate_assemblies
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Given
from configurator.rulebook.family import Family


def smallest_by_enumeration(families: Iterable[Family], given: Given, pins: Given) -> Assembly | None:
    """The listed assembly that `select` must return. `pins` holds those that it would assume, too."""
    winners = []
    for family in families:
        found = enumerate_assemblies(family, given, family.binding_rules, pins)
        listed = [each for each in found if not (family.unlisted and family.unlisted.holds(each.fixed))]
        winners += sorted(listed, key=lambda each: (figures(each, each.family.order, given), each.codes))[:1]
    return min(winners, key=lambda each: figures(each, each.family.compare, given), default=None)


def figures(assembly: Assembly, keys: list[Expression], given: Given) -> list[float]:
    """What the keys of an order come to. A blank comes last."""
    scope, found = assembly.scope(given), []
    for key in keys:
        figure = assembly.rank(key.tree.name) if key.kind == "text" else key(scope)
        found.append(math.inf if is_blank(figure) else round(figure, 9))
    return found

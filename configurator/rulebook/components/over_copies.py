"""Spells `count`, `sum`, `all` and the other functions over copies out, with a term for each copy."""

import math
from collections.abc import Mapping
from functools import reduce
from itertools import combinations, groupby, pairwise, product
from typing import NamedTuple

from configurator.errors import Place
from configurator.rulebook.components.component import ABSENT, Component, Copy
from configurator.rulebook.components.runs import Run, named_component, run_of
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.expressions.syntax import Node, runs_over_copies

MOST_COMPARED = 100
"""Copies under `alike` or `distinct`, which compare each with every other."""

_ZERO, _ONE = Node("number", number=0.0), Node("number", number=1.0)
_TRUE, _FALSE = Node("constant", name="true", number=1.0), Node("constant", name="false", number=0.0)
_BLANK = Node("constant", name="blank", number=BLANK)
_CHANGES_NOTHING = {
    "count": _ZERO,
    "sum": _ZERO,
    "all": _TRUE,
    "any": _FALSE,
    "min": Node("number", number=math.inf),
    "max": Node("number", number=-math.inf),
}


class _Term(NamedTuple):
    """What stands in a function, for one copy."""

    copies: tuple[Copy, ...]
    """A copy of the whole's own component, then one inside that, and so on."""
    tree: Node

    @property
    def is_there(self) -> Node | None:
        """The condition that the whole has the copy, unless it always has."""
        may_be_absent = [level for level, copy in enumerate(self.copies) if copy.may_be_absent]
        if not may_be_absent:
            return None
        *outer, copy = self.copies[: may_be_absent[-1] + 1]
        if not outer:
            return copy.is_there
        choice = Node("name", name=".".join([*(each.name for each in outer), copy.first_choice]))
        absent = Node("number", number=ABSENT)
        return Node("!=", (Node("first", (choice, absent)), absent))

    def or_else(self, if_absent: Node, tree: Node | None = None) -> Node:
        """Its own tree or another where the copy is there."""
        tree, is_there = tree or self.tree, self.is_there
        return Node("if", (is_there, tree, if_absent)) if is_there else tree


def written_out(tree: Node, components: Mapping[str, Component], place: Place) -> Node:
    """The same expression with none of those functions. One that stands inside another still runs over all copies."""
    if not tree.parts:
        return tree
    if not runs_over_copies(tree):
        parts = tuple(written_out(part, components, place) for part in tree.parts)
        return Node(tree.op, parts, tree.name, tree.number)
    counted = named_component(tree.parts[0], components) if tree.op == "count" else ()
    if counted:
        return _number_of(counted)
    terms = []
    for copies in product(*(component.copies for component in run_of(tree, components, place))):
        terms.append(_Term(copies, written_out(_for_copies(tree.parts[0], copies), components, place)))
    if tree.op in ("alike", "distinct"):
        return _compared(tree.op, terms, place)
    return _joined(tree.op, terms)


def _number_of(run: Run) -> Node:
    """How many copies there are of the last component, in all copies of those before it."""
    *outer, component = run
    terms = []
    for copies in product(*(each.copies for each in outer)):
        number = Node("number", number=float(component.most))
        if component.counter:
            number = Node("name", name=".".join([*(copy.name for copy in copies), component.counter]))
        if component.counter and not component.is_repeated:
            number = Node("if", (number, _ONE, _ZERO))
        terms.append(_Term(copies, number))
    return _joined("sum", terms)


def _joined(function: str, terms: list[_Term]) -> Node:
    """The function of the terms. A copy that is absent changes nothing."""
    if function == "count":
        terms = [term._replace(tree=Node("if", (term.tree, _ONE, _ZERO))) for term in terms]
    if function in ("count", "sum"):
        return _added(terms, level=0)
    if function in ("min", "max") and len(terms) == 1:
        return terms[0].or_else(_BLANK)
    parts = tuple(term.or_else(_CHANGES_NOTHING[function]) for term in terms)
    if function in ("all", "any"):
        return _connected("and" if function == "all" else "or", parts)
    # Those that are there come first, so there is a copy just if one of those in front is there.
    in_front = [term.is_there for term in terms if term.copies[-1].position == 1]
    if None in in_front:
        return Node(function, parts)
    has_a_copy = _connected("or", tuple(filter(None, in_front)))
    return Node("if", (has_a_copy, Node(function, parts), _BLANK))


def _added(terms: list[_Term], level: int) -> Node:
    """Level by level, so that the sum is no deeper than its longest row of copies."""
    if len(terms) == 1:
        return terms[0].or_else(_ZERO)
    sums = [_added(list(inside), level + 1) for _, inside in groupby(terms, key=lambda term: term.copies[level])]
    return reduce(lambda total, each: Node("+", (total, each)), sums)


def _compared(function: str, terms: list[_Term], place: Place) -> Node:
    """That every two copies which are there have the same value, or that no two have."""
    if len(terms) > MOST_COMPARED:
        raise place.error(f"{function} runs over {len(terms)} copies here, and its limit is {MOST_COMPARED}")
    pairs = list(combinations(terms, 2))
    if function == "alike" and len(terms[0].copies) == 1:
        pairs = list(pairwise(terms))
    conditions = []
    for one, other in pairs:
        comparison = _comparison(function, one.tree, other.tree)
        conditions.append(one.or_else(_TRUE, other.or_else(_TRUE, comparison)))
    if not conditions:
        # It is true, but a wrong name must still be told.
        return Node("or", (_TRUE, Node("known", (terms[0].tree,))))
    return _connected("and", tuple(conditions))


def _comparison(function: str, one: Node, other: Node) -> Node:
    """That two values are equal, or differ. A blank, such as an optional choice that is none, equals only another."""
    known = (Node("known", (one,)), Node("known", (other,)))
    operator = "==" if function == "alike" else "!="
    return Node("if", (Node("and", known), Node(operator, (one, other)), Node(operator, known)))


def _connected(operator: str, parts: tuple[Node, ...]) -> Node:
    """`and` or `or` of one or more parts."""
    return parts[0] if len(parts) == 1 else Node(operator, parts)


def _for_copies(tree: Node, copies: tuple[Copy, ...]) -> Node:
    """The expression with these copies in place of their components."""
    if runs_over_copies(tree):
        return tree
    if tree.op != "name":
        return Node(tree.op, tuple(_for_copies(part, copies) for part in tree.parts), tree.name, tree.number)
    words = tree.name.split(".")
    for level, copy in enumerate(copies[: len(words) - 1]):
        if words[level] != copy.component.name:
            break
        words[level] = copy.name
    return Node("name", name=".".join(words))

"""Spells `count`, `sum`, `all` and `any` out over the copies of a component."""

from collections.abc import Mapping
from functools import reduce

from configurator.errors import Place
from configurator.rulebook.components.component import Component, Copy
from configurator.rulebook.expressions.syntax import OVER_COPIES, Node

_ZERO, _ONE = Node("number", number=0.0), Node("number", number=1.0)
_TRUE, _FALSE = Node("constant", name="true", number=1.0), Node("constant", name="false", number=0.0)


def written_out(tree: Node, components: Mapping[str, Component], place: Place) -> Node:
    """The same expression with none of those functions. The inner ones go first, and so run over all copies."""
    if not tree.parts:
        return tree
    parts = tuple(written_out(part, components, place) for part in tree.parts)
    if tree.op not in OVER_COPIES:
        return Node(tree.op, parts, tree.name, tree.number)
    (subject,) = parts
    if tree.op == "count" and subject.op == "name" and subject.name in components:
        return _number_of(components[subject.name])
    terms = [_term(tree.op, subject, copy) for copy in _component_in(tree.op, subject, components, place).copies]
    if len(terms) == 1:
        return terms[0]
    if tree.op in ("all", "any"):
        return Node("and" if tree.op == "all" else "or", tuple(terms))
    return reduce(lambda total, term: Node("+", (total, term)), terms)


def _number_of(component: Component) -> Node:
    """How many copies there are."""
    if component.counter is None:
        return Node("number", number=float(component.most))
    counter = Node("name", name=component.counter)
    if component.is_repeated:
        return counter
    return Node("if", (counter, _ONE, _ZERO))


def _component_in(function: str, subject: Node, components: Mapping[str, Component], place: Place) -> Component:
    """The one to run over: the only repeated one that is named, or else the only optional one, or the only one."""
    named = []
    for node in subject.walk():
        first, _, rest = node.name.partition(".")
        is_one_copy = rest[:1].isdigit()
        if node.op == "name" and first in components and rest and not is_one_copy:
            named.append(components[first])
    named = list(dict.fromkeys(named))
    repeated = [component for component in named if component.is_repeated]
    optional = [component for component in named if component.counter]
    candidates = repeated or optional or named
    if len(candidates) != 1:
        found = ", ".join(component.name for component in candidates) or "none"
        raise place.error(f"{function} runs over one component, as in {function}(name.value), and this names {found}")
    return candidates[0]


def _term(function: str, subject: Node, copy: Copy) -> Node:
    """What one copy adds. One that is absent changes nothing."""
    term = _for_copy(subject, copy)
    if function == "count":
        term = Node("if", (term, _ONE, _ZERO))
    if not copy.may_be_absent:
        return term
    if_absent = {"all": _TRUE, "any": _FALSE}.get(function, _ZERO)
    return Node("if", (copy.is_there, term, if_absent))


def _for_copy(tree: Node, copy: Copy) -> Node:
    """The expression with one copy in place of its component."""
    first, _, rest = tree.name.partition(".")
    if tree.op == "name" and first == copy.component.name and rest and not rest[:1].isdigit():
        return Node("name", name=f"{copy.name}.{rest}")
    return Node(tree.op, tuple(_for_copy(part, copy) for part in tree.parts), tree.name, tree.number)

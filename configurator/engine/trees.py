"""Expressions whose choices have too many combinations for a block, such as the area of two long ranges.

A tree keeps the operators of such an expression, and has the figures of its narrow parts as leaves. It can be worked
out for many assemblies at once, just as the rule itself would be, or bounded for all that lie in some ranges.
"""

import math
import sys
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import product
from operator import itemgetter
from typing import NamedTuple, cast

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.keys import Addend, Key
from configurator.rulebook.expressions.evaluation import compile_node
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.syntax import Node

RowsIn = Callable[[Block], Column]
"""The rows that some assemblies have in a block."""


class Pick:
    """An operator that picks a figure from an array. Each of its parts gives the place along one axis."""

    def __init__(self, figures: Column) -> None:
        self._figures = figures

    def __call__(self, places: Sequence[Column]) -> Column:
        figures: Column = self._figures[tuple([place.astype(np.intp) for place in places])]
        return figures

    def span(self, places: Sequence["Span"]) -> "Span":
        """Of all figures between those places."""
        if any(place.low > place.high for place in places):
            return _span_of_column(np.zeros(0))
        return _span_of_column(self._figures[tuple([slice(int(low), int(high) + 1) for low, high, _ in places])])


class Tree:
    """An operator, mostly one of the rule language, and what it works on."""

    def __init__(self, operator: str | Pick, *parts: "Term") -> None:
        self.operator, self.parts = operator, parts
        self.choices: frozenset[str] = frozenset().union(*map(choices_in, parts))

    def with_leaves(self, changed: Callable[[Addend], Addend], done: dict["Tree", "Tree"] | None = None) -> "Tree":
        """The same operators on other leaves."""
        done = {} if done is None else done
        if self not in done:
            parts = [
                part.with_leaves(changed, done) if isinstance(part, Tree) else changed(part) for part in self.parts
            ]
            done[self] = Tree(self.operator, *parts)
        return done[self]


Term = Addend | Tree
AnyKey = Sequence[Term]
"""A key that may have trees among its addends."""


class Span(NamedTuple):
    """It holds every figure that a term can have, and may hold more. With no figure, `low` is above `high`."""

    low: float
    high: float
    may_be_blank: bool

    def landmarks(self) -> list[float]:
        """Where an operator has its least and its most: at the ends, and on either side of zero."""
        found = [BLANK] if self.may_be_blank else []
        if self.low > self.high:
            return found
        found += {self.low, self.high, max(self.low, -sys.float_info.max), min(self.high, sys.float_info.max)}
        if self.low <= 0 <= self.high:
            found += [-0.0, 0.0]
        return found


def choices_in(term: Term) -> frozenset[str]:
    """Those that it rests on."""
    return term.choices if isinstance(term, Tree) else frozenset(term.block.choices)


def without_trees(keys: Sequence[AnyKey]) -> list[Key] | None:
    """The same keys, unless one has a tree."""
    addends = [[term for term in key if isinstance(term, Addend)] for key in keys]
    return addends if list(map(len, addends)) == list(map(len, keys)) else None


def plain(keys: Sequence[AnyKey]) -> list[Key]:
    """The keys of a family that can be listed, which never have a tree."""
    plain_keys = without_trees(keys)
    assert plain_keys is not None
    return plain_keys


def opposite(key: AnyKey) -> list[Term]:
    """Minus the sum."""
    return [Tree("negate", term) if isinstance(term, Tree) else Addend(term.block, -term.figures) for term in key]


def first_that_applies(tests: Sequence[Term], keys: Sequence[AnyKey], zero: Addend) -> list[Term]:
    """The key beside the first test that is true, or else the last key. What all have in common stays a plain sum."""
    rests = [list(key) for key in keys]
    common = []
    for term in keys[-1]:
        places = [next((place for place, own in enumerate(rest) if _are_same(term, own)), None) for rest in rests]
        if None not in places:
            common.append(term)
            for rest, place in zip(rests, places, strict=True):
                del rest[place or 0]
    if not any(rests):
        return common
    return [*common, _by_tests(tests, [joined("+", rest or [zero]) for rest in rests])]


def joined(operator: str, terms: Sequence[Term]) -> Term:
    """One or more terms under an operator that takes two. It joins halves, so that many terms do not nest deeply."""
    middle = len(terms) // 2
    return Tree(operator, joined(operator, terms[:middle]), joined(operator, terms[middle:])) if middle else terms[0]


def _by_tests(tests: Sequence[Term], terms: Sequence[Term]) -> Term:
    """The term beside the first test that is true, or else the last."""
    middle = len(terms) // 2
    if not middle:
        return terms[0]
    earlier, later = _by_tests(tests[:middle], terms[:middle]), _by_tests(tests[middle:], terms[middle:])
    return Tree("if", joined("or", tests[:middle]), earlier, later)


def _are_same(one: Term, other: Term) -> bool:
    """Whether two terms are made of the same figures in the same way."""
    if isinstance(one, Tree) and isinstance(other, Tree):
        return one.operator == other.operator and all(map(_are_same, one.parts, other.parts))
    if isinstance(one, Addend) and isinstance(other, Addend):
        return one.block is other.block and np.array_equal(one.figures, other.figures, equal_nan=True)
    return False


def rows_of_one(assembly: Assembly) -> RowsIn:
    """Those of a single assembly."""
    return lambda block: np.array([block.row_of(assembly)])


def figures_of(term: Term, rows_in: RowsIn) -> Column:
    """The term's figure for each of some assemblies."""

    @cache
    def of_tree(tree: Tree) -> Column:
        operator = tree.operator
        if operator == "if":
            test, if_true, if_false = tree.parts
            for outcome, branch in ((1, if_true), (0, if_false)):
                if (of_term(test) == outcome).all():
                    return of_term(branch)
        function = operator if isinstance(operator, Pick) else _function(operator, len(tree.parts))
        figures: Column = function([of_term(part) for part in tree.parts])
        return figures

    def of_term(term: Term) -> Column:
        return of_tree(term) if isinstance(term, Tree) else term.figures[rows_in(term.block)]

    if isinstance(term, Addend):
        return of_term(term)
    with np.errstate(all="ignore"):
        return of_term(term)


def span_of(term: Term, rows_in: RowsIn, known: dict[Tree, Span] | None = None) -> Span:
    """For all assemblies whose row in each block is one of those rows."""
    if isinstance(term, Addend):
        return _span_of_column(term.figures[rows_in(term.block)])
    known = {} if known is None else known
    if term not in known:
        operator, parts = term.operator, tuple([span_of(part, rows_in, known) for part in term.parts])
        known[term] = operator.span(parts) if isinstance(operator, Pick) else _span_of_operator(operator, parts)
    return known[term]


def _span_of_column(figures: Column) -> Span:
    """Of some figures."""
    low = float(figures.min(initial=math.inf))
    if not math.isnan(low):
        return Span(low, float(figures.max(initial=-math.inf)), may_be_blank=False)
    return _span_of_column(figures[~np.isnan(figures)])._replace(may_be_blank=True)


@lru_cache(maxsize=4096)
def _span_of_operator(operator: str, parts: tuple[Span, ...]) -> Span:
    """Every operator rises or falls steadily between the landmarks of its parts."""
    landmarks = [part.landmarks() for part in parts]
    if operator in ("==", "!="):
        shared = max(part.low for part in parts)
        if shared <= min(part.high for part in parts):
            landmarks = [[*own, shared] for own in landmarks]
    results = list(map(_function(operator, len(parts)), product(*landmarks)))
    figures = [result for result in results if not math.isnan(result)]
    return Span(min(figures, default=math.inf), max(figures, default=-math.inf), len(figures) < len(results))


@cache
def _function(operator: str, parts: int) -> Callable[[Sequence[Value]], Value]:
    """The rule language's own operator, taking the values of its parts in place of a scope."""
    function = compile_node(Node(operator), [itemgetter(place) for place in range(parts)], on_text=False)
    return cast(Callable[[Sequence[Value]], Value], function)

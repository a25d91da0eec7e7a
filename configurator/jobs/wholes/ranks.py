"""Puts the assemblies of rival families in one order, whose first that passes is what `select` gives."""

import numpy as np

from configurator.engine.block import Block
from configurator.engine.keys import comparable, sorted_rows
from configurator.engine.problem import Problem
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.engine.trees import plain
from configurator.jobs.request import Request
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family


def ranks(request: Request, passing: list[Space]) -> dict[Family, Column]:
    """For each family of the request's line, the place of each row of its listing.

    `select` takes each family's first, and compares those. So no assembly stands better than one that passes and comes
    before it in its own family.
    """
    problems = [request.problem(family) for family in request.line.families]
    in_order = {problem.family: _rows_in_order(problem) for problem in problems}
    if len(problems) == 1:
        return {family: rows.argsort() for family, rows in in_order.items()}
    standings = _standings(problems)
    for space in passing:
        if isinstance(space.back_end, Table):
            rows = in_order[space.family]
            rows = rows[space.back_end.mask[rows]]
            standings[space.family][rows] = np.maximum.accumulate(standings[space.family][rows])
    places_in_family = np.concatenate([rows.argsort() for rows in in_order.values()])
    places = np.lexsort([places_in_family, np.concatenate(list(standings.values()))]).argsort()
    return _by_family(places, problems)


def _listing(problem: Problem) -> Block:
    """Rivals can always be listed."""
    assert problem.structure.listing is not None
    return problem.structure.listing


def _rows_in_order(problem: Problem) -> Column:
    """All rows of the family's listing, the smallest first."""
    listing = _listing(problem)
    return sorted_rows(listing, np.arange(listing.size), plain(problem.order))


def _standings(problems: list[Problem]) -> dict[Family, Column]:
    """One number for each row, which sorts as `compare` does, and then as the families stand in their line."""
    width = max(len(problem.family.compare) for problem in problems)
    tables = []
    for position, problem in enumerate(problems):
        size = _listing(problem).size
        columns = [comparable(key) for key in plain([problem.key(each) for each in problem.family.compare])]
        columns += [np.full(size, -np.inf)] * (width - len(columns))
        tables.append(np.array([*columns, np.full(size, position)], dtype=np.float64))
    figures = np.concatenate(tables, axis=1)
    in_order = np.lexsort(figures[::-1])
    figures = figures[:, in_order]
    differs_from_previous = np.concatenate([[False], (figures[:, 1:] != figures[:, :-1]).any(axis=0)])
    return _by_family(differs_from_previous.cumsum()[in_order.argsort()], problems)


def _by_family(joined: Column, problems: list[Problem]) -> dict[Family, Column]:
    """Cuts a column over all the listings into one for each."""
    ends = np.cumsum([_listing(problem).size for problem in problems])
    return {problem.family: column for problem, column in zip(problems, np.split(joined, ends[:-1]), strict=True)}

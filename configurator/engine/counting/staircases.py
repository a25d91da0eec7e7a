"""Finds the tables that only compare two choices, such as `a <= b`, and writes them as tallies.

A table has a row for each pair of values, and a tally only one for each value.
"""

import numpy as np

from configurator.engine.counting.network import Allowed, Network, Tally, Term

_FEWEST_ROWS = 200
_MOST_CELLS = 1_000_000


def with_staircases_as_tallies(network: Network) -> Network:
    """A pruned network with the same solutions as this pruned one."""
    result = Network(list(network.domains), [], list(network.tallies))
    for table in network.tables:
        terms = _as_comparison(network, table)
        if terms is None:
            result.tables.append(table)
        else:
            verdict = len(result.domains)
            result.domains.append(np.array([False, True]))
            result.tallies.append(Tally(verdict, terms, most=int(terms[0].figures.max())))
    return result


def _as_comparison(network: Network, table: Allowed) -> list[Term] | None:
    """Two terms whose sum is at most the largest of the first in just the table's rows, if there are such."""
    if len(table.variables) != 2 or len(table.rows) < _FEWEST_ROWS:
        return None
    first, second = table.variables
    own, others = network.values(first), network.values(second)
    if len(own) * len(others) > _MOST_CELLS:
        return None
    cells = np.zeros((len(own), len(others)), dtype=bool)
    cells[np.searchsorted(own, table.rows[:, 0]), np.searchsorted(others, table.rows[:, 1])] = True
    # Values with the most partners come first. In a staircase, each other value goes with the first few of those.
    rank = np.unique(-cells.sum(axis=1), return_inverse=True)[1]
    last_partner = np.where(cells, rank[:, None], -1).max(axis=0)
    if not np.array_equal(cells, rank[:, None] <= last_partner):
        return None
    return [Term((first,), own[:, None], rank), Term((second,), others[:, None], rank.max() - last_partner)]

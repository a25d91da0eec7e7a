"""The solutions of a network: their number, by summing out one variable at a time, or all of them if they are few."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from configurator.engine.counting.factor import Factor
from configurator.engine.counting.joining import Joiner
from configurator.engine.counting.network import Allowed, Network, Tally, Variable
from configurator.engine.counting.order import elimination_order
from configurator.engine.counting.pruning import pruned
from configurator.engine.counting.staircases import with_staircases_as_tallies
from configurator.rulebook.relations import Codes

MOST_FIGURES = 20_000_000
"""In one factor of a count."""
_MOST_FIGURES_LISTED = 2_000_000
_MOST_SUMS_WEIGHED = 1_000_000


def count_solutions(network: Network, ignored: Collection[Variable] = ()) -> int:
    """Solutions that differ only in the ignored variables count as one. Raises SolverError."""
    smaller = pruned(network)
    if smaller is None:
        return 0
    smaller = with_staircases_as_tallies(smaller)
    joiner = Joiner(smaller, MOST_FIGURES)
    hidden = _with_their_verdicts(smaller, ignored)
    factors = _factors(smaller, joiner)
    sizes = {variable: int(np.count_nonzero(domain)) for variable, domain in enumerate(smaller.domains)}
    holders: dict[Variable, dict[Factor, None]] = defaultdict(dict)
    for factor in factors:
        for variable in factor.columns:
            holders[variable][factor] = None
    count = math.prod(size for variable, size in sizes.items() if variable not in holders and variable not in hidden)
    for tally in smaller.tallies:
        sizes[tally.verdict] *= _partial_sums(tally)
    for variable in elimination_order([factor.columns for factor in factors], sizes, hidden):
        bucket = list(holders[variable])
        for factor in bucket:
            for other in factor.columns:
                del holders[other][factor]
        result = _summed_out(joiner, bucket, variable)
        if not len(result):
            return 0
        if variable in hidden:
            result = replace(result, counts=np.ones(len(result), dtype=np.int64))
        if not result.columns:
            count *= result.total()
        for other in result.columns:
            holders[other][result] = None
    return count


def list_solutions(network: Network, choices: int) -> list[Codes]:
    """The codes of the first `choices` variables in each solution, sorted. Raises TooEntangledError."""
    smaller = pruned(network)
    if smaller is None:
        return []
    joiner = Joiner(smaller, _MOST_FIGURES_LISTED)
    factors = [Factor({}, np.ones(1, dtype=np.int64)), *_factors(smaller, joiner)]
    tied = set().union(*(factor.columns for factor in factors))
    codes = [smaller.values(variable) for variable in range(choices)]
    for variable, values in enumerate(codes):
        if variable not in tied and len(values) > 1:
            factors.append(Factor.of_table(Allowed((variable,), values[:, None])))
    product = joiner.product(factors)
    rows = np.tile([values[0] for values in codes], (len(product), 1))
    for variable, column in product.columns.items():
        if variable < choices:
            rows[:, variable] = column
    return sorted(map(tuple, rows.tolist()))


def _factors(network: Network, joiner: Joiner) -> list[Factor]:
    """One for each table, and one for all the terms that rest on the same variables."""
    terms: dict[frozenset[Variable], list[Factor]] = defaultdict(list)
    for tally in network.tallies:
        for term, factor in zip(tally.terms, Factor.of_terms(tally, network.values(tally.verdict)), strict=True):
            terms[frozenset(term.variables)].append(factor)
    return [*map(Factor.of_table, network.tables), *map(joiner.product, terms.values())]


def _summed_out(joiner: Joiner, bucket: list[Factor], variable: Variable) -> Factor:
    """The product of all factors that have the variable, without it. A long sum is added up from both its ends."""
    if len(bucket) > 2 and all(variable in factor.sums for factor in bucket):
        middle = len(bucket) // 2
        bucket = [joiner.product(bucket[:middle]), joiner.product(bucket[middle:])]
    return joiner.product(bucket, summed_over=variable)


def _with_their_verdicts(network: Network, ignored: Collection[Variable]) -> set[Variable]:
    """The ignored variables, and the verdicts that rest on any of them."""
    hidden = set(ignored)
    for tally in network.tallies:
        if any(not hidden.isdisjoint(term.variables) for term in tally.terms):
            hidden.add(tally.verdict)
    return hidden


def _partial_sums(tally: Tally) -> int:
    """About how many different partial sums a factor has to tell apart."""
    reach = sum(int(term.figures.max()) for term in tally.terms)
    figures = sorted(len(set(term.figures.tolist())) for term in tally.terms)
    return min(tally.most + 2, reach - tally.most + 1, math.prod(figures[:-1]), _MOST_SUMS_WEIGHED)

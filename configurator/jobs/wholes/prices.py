"""The price of a whole by a price list, as something to make small: that of its own parts, and of each copy."""

import numpy as np

from configurator import limits
from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.keys import Addend, Key
from configurator.engine.lifting import NumberedCopy
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.jobs.request import Request
from configurator.jobs.search import Search, too_many_to_price
from configurator.jobs.wholes.cases import Case
from configurator.jobs.wholes.members import members
from configurator.jobs.wholes.problem import WholeProblem, whole_problem
from configurator.rulebook.book import PRICE_GOAL
from configurator.rulebook.components.component import Component
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.expressions.scope import Basis
from configurator.rulebook.family import Family


def price_of_whole(request: Request, whole: Assembly) -> float | None:
    """None if any share of it is on request."""
    total = request.own_price(whole)
    for member in members(request, whole):
        price = member.request.price(member.assembly)
        if total is None or price is None:
            return None
        total += price * len(member.copies)
    return total


def price_key(request: Request, family: Family) -> Key:
    """Raises InputError where there are too many assemblies to price each."""
    problem = whole_problem(request, family)
    key = [_own_prices(problem)]
    for component in problem.family.components.values():
        key += _prices_of_copies(problem, component)
    return key


def _own_prices(problem: WholeProblem) -> Addend:
    """For each combination of the whole's own choices, and of those that its parts rest on."""
    family = problem.family
    bases = [text.basis for part in family.parts for text in part.texts.values()]
    bases += [figure.basis for part in family.parts for figure in part.figures.values()]
    own = (family.shell or family).choices if family.parts else ()
    block = problem.structure.covering(Basis.of(bases).choices.union(own))
    if block is None or block.size > limits.LISTED_ASSEMBLIES:
        raise too_many_to_price(family)
    figures = np.full(block.size, np.nan)
    for row, own_codes in enumerate(block.rows):
        deadline.check()
        codes = dict.fromkeys(family.choices, 0) | dict(zip(block.choices, own_codes, strict=True))
        figures[row] = problem.request.own_price(Assembly(family, tuple(codes.values())))
    return Addend(block, figures)


def _prices_of_copies(problem: WholeProblem, component: Component) -> Key:
    """A copy that is absent costs nothing. Surcharges are judged under the first duty that an assembly suits."""
    cases = list(problem.cases(component).rows)
    key: Key = []
    by_family: dict[Family, Column] = {}
    for copy in component.copies:
        lifted = problem.lifted[copy]
        if isinstance(lifted, NumberedCopy):
            by_family = by_family or _listed_prices(cases)
            by_number = lifted.by_number(by_family, fill=np.nan)
            by_number[-1] = 0.0
            key.append(Addend(lifted.block, lifted.on(lifted.block, by_number)))
        else:
            search = Search(cases[0].request.changed({"minimize": PRICE_GOAL}))
            family = component.line.families[0]
            key += lifted.key(search.keys(Space.of(family).for_problem(search.request.problem(family)))[0])
    return key


def _listed_prices(cases: list[Case]) -> dict[Family, Column]:
    """For each family, the price of each row of its listing that suits some duty."""
    prices: dict[Family, Column] = {}
    priced: dict[Family, Column] = {}
    for case in cases:
        for space in case.allowed:
            table, family = space.back_end, space.family
            if not isinstance(table, Table):
                continue
            figures = prices.setdefault(family, np.full(table.listing.size, np.nan))
            is_priced = priced.setdefault(family, np.zeros(table.listing.size, dtype=bool))
            for row in np.flatnonzero(table.mask & ~is_priced).tolist():
                deadline.check()
                figures[row] = case.request.price(table.listing.assembly_at(row))
            is_priced |= table.mask
    return prices

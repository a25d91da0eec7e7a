"""The CP-SAT back end, for the rows of listed families and for clauses with sums. It is slow to import."""

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait

from ortools.sat.python import cp_model

from configurator.engine import deadline
from configurator.errors import SolverError

Terms = list[tuple[int, int]]
"""A linear sum, as each variable with its coefficient."""

_SECONDS_BETWEEN_CHECKS = 0.02
_QUICK_ASSEMBLIES = 5_000
_PARAMETERS: dict[str, object] = {
    "num_workers": 1,
    "catch_sigint_signal": False,
    # Clauses in the linear relaxation give the bound that proves an optimum.
    "linearization_level": 2,
    # These cost more than they find. Presolve could also drop the first solution in an order.
    "cp_model_presolve": False,
    "cp_model_probing_level": 0,
    "symmetry_level": 0,
    "use_sat_inprocessing": False,
}


class _CpModel(cp_model.CpModel):
    def _add_pre_pep8_methods(self) -> None:
        """Each new model would make aliases of its methods, which takes longer than solving it."""


class Model:
    """Takes variables as clauses number them, from 1. It writes to CP-SAT's protocol buffer, which is far quicker."""

    def __init__(self, is_quick: bool = False) -> None:
        """A model that `is_quick` is solved in milliseconds, and so needs no watching for the deadline."""
        self.is_quick = is_quick
        self.cp = _CpModel()
        self.proto = self.cp.proto
        self.solution: list[int] = []
        """The value of each variable, at its number."""
        self.add_booleans(1)  # number 0, which has no negative

    def add_booleans(self, count: int) -> range:
        """New variables that are 0 or 1."""
        first = len(self.proto.variables)
        self.proto.merge_text_format("variables{domain:[0,1]}" * count)
        return range(first, first + count)

    def add_integer(self, most: int) -> int:
        """A new variable from 0 to `most`."""
        return self.cp.new_int_var(0, most, "").index

    def add_clause(self, literals: Iterable[int]) -> None:
        """At least one is true."""
        self.proto.constraints.add().bool_or.literals.extend(_references(literals))

    def add_exactly_one(self, literals: Iterable[int]) -> None:
        """Exactly one is true."""
        self.proto.constraints.add().exactly_one.literals.extend(_references(literals))

    def add_linear(self, terms: Terms, least: int, most: int, only_if: Iterable[int] = ()) -> None:
        """The sum lies between two bounds, provided that some literals are true."""
        constraint = self.proto.constraints.add()
        constraint.enforcement_literal.extend(_references(only_if))
        constraint.linear.vars.extend([variable for variable, _ in terms])
        constraint.linear.coeffs.extend([coefficient for _, coefficient in terms])
        constraint.linear.domain.extend([least, most])

    def minimize(self, terms: Terms, **parameters: object) -> bool:
        """Finds a solution that is proved to have the least sum. False if there is no solution."""
        earlier = self.proto.objective
        if len(earlier.domain):
            self.add_linear(list(zip(earlier.vars, earlier.coeffs, strict=True)), *earlier.domain)
        self.proto.clear_objective()
        self.proto.objective.vars.extend([variable for variable, _ in terms])
        self.proto.objective.coeffs.extend([coefficient for _, coefficient in terms])
        return self.solve(**parameters)

    def hold_objective_at(self, least: int) -> None:
        """For all later solving. As long as it stays the objective, its bound cuts the search short."""
        self.proto.objective.domain.extend([least, least])

    def solve_in_order(self, literals: Sequence[int], **parameters: object) -> bool:
        """A search that tries each literal as true, in this order, meets the first solution in that order first."""
        strategy = self.proto.search_strategy.add()
        strategy.variables.extend(_references(literals))
        strategy.domain_reduction_strategy = cp_model.SELECT_MAX_VALUE
        is_solved = self.solve(search_branching=cp_model.FIXED_SEARCH, **parameters)
        self.proto.search_strategy.clear()
        return is_solved

    def solve(self, **parameters: object) -> bool:
        """False if there is no solution, or none within a `max_deterministic_time`."""
        deadline.check()
        solver = cp_model.CpSolver()
        for name, setting in (_PARAMETERS | parameters).items():
            setattr(solver.parameters, name, setting)
        if self.is_quick:
            status = solver.solve(self.cp)
        else:
            status = _solve_until_stopped(solver, self.cp)
        if status == cp_model.OPTIMAL:
            self.solution = list(solver.response_proto.solution)
            return True
        if status == cp_model.INFEASIBLE or (status == cp_model.UNKNOWN and "max_deterministic_time" in parameters):
            return False
        raise SolverError(f"the solver reached no verdict: {self.cp.validate() or solver.status_name(status)}")

    def is_true(self, literal: int) -> bool:
        """In the last solution."""
        return self.solution[abs(literal)] == (literal > 0)


def choose_one_of_each(places: Sequence[Sequence[int]]) -> list[int]:
    """Each list has the places of a family's assemblies in its order. Gives the index of the best in each."""
    model = Model(is_quick=sum(map(len, places)) <= _QUICK_ASSEMBLIES)
    picks = [model.add_booleans(len(own)) for own in places]
    objective: Terms = []
    for own_picks, own_places in zip(picks, places, strict=True):
        model.add_exactly_one(own_picks)
        objective += zip(own_picks, own_places, strict=True)
    if not model.minimize(objective, cp_model_presolve=True, max_presolve_iterations=1, linearization_level=0):
        raise SolverError("the solver refused assemblies that pass")
    return [model.solution[own.start : own.stop].index(1) for own in picks]


def _references(literals: Iterable[int]) -> list[int]:
    """CP-SAT writes "not n" as -n - 1."""
    return [literal if literal > 0 else literal - 1 for literal in literals]


def _solve_until_stopped(solver: cp_model.CpSolver, model: cp_model.CpModel) -> cp_model.CpSolverStatus:
    """Solves in another thread, so that this one can heed the deadline, Ctrl-C and SIGTERM."""
    with ThreadPoolExecutor(1) as pool:
        solving = pool.submit(solver.solve, model)
        try:
            while not wait([solving], _SECONDS_BETWEEN_CHECKS).done:
                deadline.check()
        finally:
            # A stop that comes before the search has begun is lost, so it is repeated.
            while not solving.done():
                solver.stop_search()
                wait([solving], _SECONDS_BETWEEN_CHECKS)
        return solving.result()

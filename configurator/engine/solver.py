"""The CP-SAT model: choices are its variables, and the rows that are left of each block its table constraints.

Physics never reaches the solver, so it needs no rounding. Only a sum over many choices is scaled to integers. That
is rounded in the assembly's favour, and each solution is then checked exactly.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from configurator import limits
from configurator.engine.assembly import Assembly
from configurator.engine.problem import Key, Problem, comparable, total
from configurator.errors import SolverError
from configurator.rulebook.family import Rule
from configurator.rulebook.operations import TOLERANCE, Column

# Sums of coefficients stay below 2^31 (or-tools issue 5293), with room for the figure that stands for a blank.
_LARGEST_SUM = 2**29
_ROUNDING_RETRIES = 200


class Model:
    def __init__(self, problem: Problem, masks: Sequence[Column], sums: Sequence[Rule]) -> None:
        self.problem = problem
        self.sums = sums
        self.cp = cp_model.CpModel()
        self.rows = [np.flatnonzero(mask) for mask in masks]
        self.variables: dict[str, cp_model.IntVar] = {}
        self._tables: list[tuple[list[cp_model.IntVar], list[list[int]]]] = [([], []) for _ in masks]
        self._columns: dict[tuple[int, bytes], cp_model.IntVar] = {}
        for index, block in enumerate(problem.structure.blocks):
            for name, codes in block.codes.items():
                self.variables[name] = self._add_column(index, codes[self.rows[index]], self.variables.get(name))
        for rule in sums:
            self._limit_sum(rule)

    def _add_column(self, block: int, figures: Column, variable: cp_model.IntVar | None = None) -> cp_model.IntVar:
        """A variable that takes its figure from the row that is chosen in the block."""
        key = (block, figures.astype(np.int64).tobytes())
        if variable is None and key in self._columns:
            return self._columns[key]
        values = figures.astype(np.int64).tolist()
        if variable is None:
            variable = self.cp.new_int_var_from_domain(cp_model.Domain.from_values(sorted(set(values))), "")
        self._tables[block][0].append(variable)
        self._tables[block][1].append(values)
        self._columns[key] = variable
        return variable

    def column(self, block: int, figures: Column) -> cp_model.IntVar:
        return self._add_column(block, figures[self.rows[block]])

    def _scaled_sum(self, key: Key, round_up: bool) -> tuple[Any, float]:
        """The sum in integers, exact if its figures are short decimals, and the scale. A blank outweighs the rest."""
        merged: dict[int, Column] = {}
        for block, figures in key:
            merged[block] = merged.get(block, 0.0) + figures[self.rows[block]].astype(np.float64)
        reach = sum(float(np.abs(figures[np.isfinite(figures)]).max(initial=0)) for figures in merged.values())
        blanks = sum(not np.isfinite(figures).all() for figures in merged.values())
        scale = 10.0 ** min(9, math.floor(math.log10(_LARGEST_SUM / (1 + blanks) / max(reach, 1e-9))))
        outweighing = 2 * math.ceil(reach * scale) + 2 * len(merged)
        terms = []
        for block, figures in merged.items():
            scaled = figures * scale
            whole = np.ceil(scaled - 1e-6) if round_up else np.rint(scaled)
            whole = np.nan_to_num(whole, nan=outweighing, posinf=outweighing, neginf=-outweighing)
            terms.append(self._add_column(block, whole))
        return sum(terms), scale

    def _limit_sum(self, rule: Rule) -> None:
        margin = self.problem.margin(rule)
        scaled, scale = self._scaled_sum(margin, round_up=True)
        reach = sum(float(np.abs(figures[np.isfinite(figures)]).max(initial=0)) for _, figures in margin)
        strict = rule.require.tree.op in ("<", ">")
        self.cp.add(scaled >= (1 if strict else -math.floor(min(TOLERANCE * reach * scale + 1e-3, _LARGEST_SUM))))

    def smallest(self, keys: Sequence[Key]) -> Assembly | None:
        """The assembly with the least first key, among those the least second, and so on; then by the choices."""
        objectives: list[Any] = []
        for key in keys:
            if len({block for block, _ in key}) > 1:
                objectives.append(self._scaled_sum(key, round_up=False)[0])
            else:
                block = key[0].block
                objectives.append(self._add_column(block, ranks(total(key)[self.rows[block]])))
        self.close_tables()
        # A sum needs a real optimisation, and so does every key before it.
        while any(not isinstance(objective, cp_model.IntVar) for objective in objectives):
            objective = objectives.pop(0)
            self.cp.minimize(objective)
            solver = self.solve()
            if solver is None:
                return None
            self.cp.add(objective == solver.value(objective))
            self.cp.clear_objective()  # type: ignore[no-untyped-call]
        # A search that always tries the least value first meets the lexicographic minimum first.
        ordered = [*objectives, *(self.variables[name] for name in self.problem.family.choices)]
        self.cp.add_decision_strategy(ordered, cp_model.CHOOSE_FIRST, cp_model.SELECT_MIN_VALUE)
        solver = self.solve(fixed_search=True)
        return self.assembly(solver) if solver else None

    def each(self) -> Iterator[Assembly]:
        self.close_tables()
        while solver := self.solve():
            assembly = self.assembly(solver)
            yield assembly
            self._forbid(assembly, list(self.variables))

    def close_tables(self) -> None:
        for variables, columns in self._tables:
            self.cp.add_allowed_assignments(variables, list(zip(*columns, strict=True)))

    def assembly(self, solver: cp_model.CpSolver) -> Assembly:
        family = self.problem.family
        return Assembly(family, tuple(solver.value(self.variables[name]) for name in family.choices))

    def solve(self, fixed_search: bool = False) -> cp_model.CpSolver | None:
        """The solver at a solution that passes every sum exactly, or None if there is none."""
        for _ in range(_ROUNDING_RETRIES):
            solver = _solver(fixed_search, optimising=self.cp.has_objective())
            status = solver.solve(self.cp)
            if status == cp_model.INFEASIBLE:
                return None
            if status == cp_model.MODEL_INVALID:
                raise SolverError(f"the solver refused the model of {self.problem.family.id}: {self.cp.validate()}")
            if status != cp_model.OPTIMAL:
                raise SolverError(f"the solver reached no verdict within its limit of {limits.SOLVER_SECONDS:g} s")
            failed = [rule for rule in self.sums if self.problem.fails(rule, self.assembly(solver))]
            if not failed:
                return solver
            self._forbid(self.assembly(solver), sorted(failed[0].basis.choices))
        raise SolverError(f"too many assemblies lie within rounding of the limit of {failed[0].id}")

    def _forbid(self, assembly: Assembly, choices: list[str]) -> None:
        self.cp.add_forbidden_assignments([self.variables[n] for n in choices], [[assembly.rank(n) for n in choices]])


def ranks(figures: Column) -> Column:
    """Small integers in the order of the figures. Blanks come last."""
    ranked: Column = np.unique(comparable(figures), return_inverse=True)[1]
    return ranked


def _solver(fixed_search: bool, optimising: bool) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.num_workers = 1
    parameters.max_time_in_seconds = limits.SOLVER_SECONDS
    parameters.catch_sigint_signal = False
    # The rows are pruned already, so these cost more than they find. Presolve could also drop the first solution.
    parameters.cp_model_presolve = optimising
    parameters.cp_model_probing_level = 0
    parameters.symmetry_level = 0
    parameters.linearization_level = 2 if optimising else 0
    if fixed_search:
        parameters.search_branching = cp_model.FIXED_SEARCH
    return solver

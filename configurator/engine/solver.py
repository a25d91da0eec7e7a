"""The three questions that CP-SAT answers: the smallest assembly, every assembly, and which values any can have."""

import time
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from configurator import limits
from configurator.engine.assembly import Assembly
from configurator.engine.model import Model, is_wide
from configurator.engine.problem import Key, Problem, comparable, total
from configurator.engine.structure import Feature
from configurator.errors import SolverError
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Rule

_ROUNDING_RETRIES = 200
_SMALL_EFFORT = 0.1
"""In the solver's own deterministic measure of time, so that load cannot change an answer."""


def smallest(problem: Problem, masks: Sequence[Column], sums: Sequence[Rule], keys: Sequence[Key]) -> Assembly | None:
    """The assembly with the least first key, among those the least second, and so on; then by the choices."""
    keys = [key for key in keys if any(_varies(figures[masks[block]]) for block, figures in key)]
    model = Model(problem, masks, sums, keys)
    objectives: list[Any] = [
        model.scaled_sum(key, round_up=False)[0]
        if is_wide(key)
        else model.column(key[0].block, _ranks(total(key)[masks[key[0].block]]))
        for key in keys
    ]
    model.close_tables()
    best = None
    if model.has_sums:
        for objective in objectives or [0]:
            model.cp.minimize(objective)
            if (solver := _solve(model)) is None:
                return None
            model.cp.add(objective <= solver.value(objective))
            best = model.assembly(solver)
        model.cp.clear_objective()  # type: ignore[no-untyped-call]
        objectives = []
    # A search that always tries the least value first meets the lexicographic minimum first.
    ordered = [*objectives, *(model.variables[name] for name in problem.family.choices)]
    model.cp.add_decision_strategy(ordered, cp_model.CHOOSE_FIRST, cp_model.SELECT_MIN_VALUE)
    # To prove which of several equal sums comes first can take far longer than the sum did, and matters little.
    solver = _solve(model, fixed_search=True, effort=_SMALL_EFFORT if best else None)
    return model.assembly(solver) if solver else best


def each(problem: Problem, masks: Sequence[Column], sums: Sequence[Rule]) -> Iterator[Assembly]:
    model = Model(problem, masks, sums)
    model.close_tables()
    while solver := _solve(model):
        yield (assembly := model.assembly(solver))
        model.forbid(assembly, list(model.variables))


def reachable(
    problem: Problem, masks: Sequence[Column], sums: Sequence[Rule], features: Sequence[Feature]
) -> list[set[int]]:
    """Asks again and again for an assembly with values not seen yet, so one solution settles many."""
    model = Model(problem, masks, sums)
    columns = [feature.codes[masks[feature.block]] for feature in features]
    variables = [model.column(feature.block, codes) for feature, codes in zip(features, columns, strict=True)]
    unseen = [set(codes.tolist()) for codes in columns]
    seen: list[set[int]] = [set() for _ in features]
    model.close_tables()
    while any(unseen):
        novelties = []
        for variable, codes in zip(variables, unseen, strict=True):
            if codes:
                novelties.append(model.cp.new_bool_var(""))
                domain = cp_model.Domain.from_values(sorted(codes))
                model.cp.add_linear_expression_in_domain(variable, domain).only_enforce_if(novelties[-1])
        model.cp.add_bool_or(novelties)
        model.cp.maximize(sum(novelties))
        solver = _solve(model, effort=_SMALL_EFFORT)
        model.cp.clear_objective()  # type: ignore[no-untyped-call]
        if (solver := solver or _solve(model)) is None:
            break
        for variable, found, wanted in zip(variables, seen, unseen, strict=True):
            found.add(code := solver.value(variable))
            wanted.discard(code)
    return seen


def _varies(figures: Column) -> bool:
    return len(figures) > 1 and len(set(comparable(figures).tolist())) > 1


def _ranks(figures: Column) -> Column:
    """Small integers in the order of the figures. Blanks come last."""
    ranked: Column = np.unique(comparable(figures), return_inverse=True)[1]
    return ranked


def _solve(model: Model, fixed_search: bool = False, effort: float | None = None) -> cp_model.CpSolver | None:
    """The solver at a solution that passes every sum exactly. None if there is none, or none within `effort`."""
    for _ in range(_ROUNDING_RETRIES):
        solver = _solver(model, fixed_search, effort)
        status = solver.solve(model.cp)
        has_given_up = effort is not None and time.monotonic() < model.deadline
        if status == cp_model.INFEASIBLE or (status == cp_model.UNKNOWN and has_given_up):
            return None
        if status == cp_model.MODEL_INVALID:
            raise SolverError(f"the solver refused the model of {model.problem.family.id}: {model.cp.validate()}")
        if status != cp_model.OPTIMAL and not has_given_up:
            raise SolverError(f"the solver reached no verdict within its limit of {limits.SOLVER_SECONDS:g} s")
        failed = [rule for rule in model.sums if model.problem.fails(rule, model.assembly(solver))]
        if not failed:
            return solver
        model.forbid(model.assembly(solver), sorted(failed[0].basis.choices))
    raise SolverError(f"too many assemblies lie within rounding of the limit of {failed[0].id}")


def _solver(model: Model, fixed_search: bool, effort: float | None) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    parameters.num_workers = 1
    parameters.max_time_in_seconds = max(0.0, model.deadline - time.monotonic())
    parameters.catch_sigint_signal = False
    # The rows are pruned already, so these cost more than they find. Presolve could also drop the first solution.
    parameters.cp_model_presolve = model.has_sums and not fixed_search
    parameters.cp_model_probing_level = 0
    parameters.symmetry_level = 0
    parameters.linearization_level = 2 if model.has_sums else 0
    if fixed_search:
        parameters.search_branching = cp_model.FIXED_SEARCH
    if effort:
        parameters.max_deterministic_time = effort
    return solver

"""The SAT back end: one incremental solver for a family, with the conditions of a question as its assumptions.

It knows no sums but counts. A limit on another counts as met, so only its "no" is final there.
"""

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from pysat.solvers import Minicard

from configurator.engine import deadline
from configurator.engine.clauses import Clauses
from configurator.engine.conditions import Condition
from configurator.rulebook.relations import Codes

_PROPAGATIONS_BETWEEN_CHECKS = 200_000  # some hundredths of a second
_SECONDS_BETWEEN_CHECKS = 0.05
_MOST_CONDITIONS_KEPT = 20_000
_MOST_VARIABLES_ADDED = 5_000
_MODELS_KEPT = 2_000
_UNKNOWN = {0}  # no literal is 0, so no assumptions hold this


class _RecentModels:
    """The values of the choices in the last models. Most questions about few pins are settled by these."""

    def __init__(self, variables: int) -> None:
        self._variables = variables
        self._truths = np.zeros((_MODELS_KEPT, variables), dtype=bool)
        self._count = 0

    def add(self, model: list[int]) -> None:
        """In place of the oldest."""
        self._truths[self._count % _MODELS_KEPT] = np.array(model[: self._variables]) > 0
        self._count += 1

    def not_proving(self, assumed: list[int], literals: list[int]) -> list[int]:
        """Those of the literals that no model has together with the assumptions."""
        if any(abs(literal) > self._variables for literal in assumed):
            return list(literals)
        wanted = np.array(assumed, dtype=np.intp)
        models = self._truths[: self._count]
        models = models[(models[:, abs(wanted) - 1] == (wanted > 0)).all(axis=1)]
        proved = {*(np.flatnonzero(models.any(axis=0)) + 1).tolist()}
        proved.update((-np.flatnonzero(~models.all(axis=0)) - 1).tolist())
        return [literal for literal in literals if literal not in proved]


class Sat:
    """Serves one thread at a time, and keeps what it has learnt from one question to the next."""

    def __init__(self, base: Clauses) -> None:
        self._base = base
        self._lock = threading.Lock()
        self._models = _RecentModels(max(values[-1] for values in base.values.values()))
        self._start_afresh()

    def any(self, conditions: Sequence[Condition]) -> Codes | None:
        """The codes of some assembly that meets the conditions."""
        with self._turn():
            model = self._solve(self._literals(conditions))
            return None if model is None else self._codes(model)

    def first(self, conditions: Sequence[Condition]) -> Codes | None:
        """The same in the order of the choices: each in turn takes the first value that is still possible."""
        with self._turn():
            assumed = self._literals(conditions)
            settled = set(assumed)
            self._solver.set_phases([values[0] for values in self._base.values.values()])
            model = self._solve(assumed)
            if model is None:
                return None
            for values in self._base.values.values():
                if not settled.isdisjoint(values):
                    continue
                for value in values:
                    if model[abs(value) - 1] != value and not self._obstacles.get(value, _UNKNOWN) <= settled:
                        model = self._solve_for(value, assumed) or model
                    if model[abs(value) - 1] == value:
                        assumed.append(value)
                        settled.add(value)
                        break
            return self._codes(model)

    def possible(self, conditions: Sequence[Condition], candidates: Sequence[Condition]) -> set[Condition]:
        """The candidates that can each hold beside the conditions. One model proves many at once."""
        with self._turn():
            assumed, literals = self._literals(conditions), self._literals(candidates)
            settled, impossible = set(assumed), set()
            unproved = self._models.not_proving(assumed, literals)
            self._solver.set_phases(unproved)
            while unproved:
                literal = unproved.pop()
                model = None
                if not self._obstacles.get(literal, _UNKNOWN) <= settled:
                    model = self._solve_for(literal, assumed)
                if model is None:
                    impossible.add(literal)
                else:
                    self._models.add(model)
                    unproved = [other for other in unproved if model[abs(other) - 1] != other]
                    self._solver.set_phases(unproved)
            return {each for each, literal in zip(candidates, literals, strict=True) if literal not in impossible}

    def _start_afresh(self) -> None:
        """Forgets the conditions of earlier questions."""
        self._solver = Minicard(bootstrap_with=self._base.written)
        for values in self._base.values.values():
            self._solver.add_clause(values)
            if len(values) > 2:
                self._solver.add_atmost(values, 1)
        self._added = self._base.continued()
        self._obstacles: dict[int, set[int]] = {}
        """For a literal, the assumptions that ruled it out the last time."""

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """Waits for the solver, but no longer than the request may take."""
        while not self._lock.acquire(timeout=_SECONDS_BETWEEN_CHECKS):
            deadline.check()
        try:
            added = self._added.variables - self._base.variables
            if added > _MOST_VARIABLES_ADDED or len(self._added.literals) > _MOST_CONDITIONS_KEPT:
                self._start_afresh()
            yield
        finally:
            self._lock.release()

    def _literals(self, conditions: Iterable[Condition]) -> list[int]:
        """Gives the solver the clauses of any condition that is new to it."""
        literals = list(map(self._added.literal, conditions))
        self._solver.append_formula(self._added.written)
        self._added.written.clear()
        return literals

    def _solve_for(self, literal: int, assumed: list[int]) -> list[int] | None:
        """A model with one more assumption. If there is none, notes why."""
        model = self._solve([literal, *assumed])
        if model is None:
            self._obstacles[literal] = set(self._solver.get_core() or ()) - {literal}
        return model

    def _solve(self, assumed: list[int]) -> list[int] | None:
        """The true literal of each variable, or None. It solves in short spells, so that it can be stopped."""
        is_solved = None
        while is_solved is None:
            deadline.check()
            self._solver.prop_budget(_PROPAGATIONS_BETWEEN_CHECKS)
            # This keeps python-sat from taking over Ctrl-C, and lets other threads run.
            is_solved = self._solver.solve_limited(assumed, expect_interrupt=True)
        return self._solver.get_model() if is_solved else None

    def _codes(self, model: list[int]) -> Codes:
        """The position of each choice's value."""
        codes = []
        for values in self._base.values.values():
            for code, value in enumerate(values):
                if model[abs(value) - 1] == value:
                    codes.append(code)
                    break
        return self._base.codes(codes)

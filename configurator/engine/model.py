"""The CP-SAT model: choices are its variables, and the rows that are left of each block its table constraints.

Physics never reaches the solver, so it needs no rounding. Only a sum over many choices is scaled to integers. A limit
on one is rounded in the assembly's favour, and each solution is then checked exactly.
"""

import math
import time
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from configurator import limits
from configurator.engine.assembly import Assembly
from configurator.engine.problem import Key, Problem
from configurator.rulebook.expressions.operations import TOLERANCE, Column
from configurator.rulebook.family import Rule

# Sums of coefficients stay below 2^31 (or-tools issue 5293), with room for the figure that stands for a blank.
_LARGEST_SUM = 2**29


def is_wide(key: Key) -> bool:
    return any(addend.block != key[0].block for addend in key)


class _CpModel(cp_model.CpModel):
    def _add_pre_pep8_methods(self) -> None:
        """Each new model would make aliases of its methods, which takes longer than solving it."""


class Model:
    """With sums, each row is a Boolean: that form of a table gives the solver a tight linear bound."""

    def __init__(
        self, problem: Problem, masks: Sequence[Column], sums: Sequence[Rule], keys: Sequence[Key] = ()
    ) -> None:
        self.problem, self.sums, self.has_sums = problem, sums, bool(sums) or any(map(is_wide, keys))
        self.cp = _CpModel()
        self.deadline = time.monotonic() + limits.SOLVER_SECONDS
        self.rows = [mask.nonzero()[0] for mask in masks]
        self.variables: dict[str, cp_model.IntVar] = {}
        needed = sorted({*range(problem.structure.binding_blocks), *(block for key in keys for block, _ in key)})
        self._tables: dict[int, dict[int, tuple[cp_model.IntVar, list[int]]]] = {block: {} for block in needed}
        self._picks = {block: self._one_of(len(self.rows[block])) for block in needed if self.has_sums}
        self._shares: dict[str, dict[int, list[Any]]] = {}
        for block in needed:
            for name, codes in problem.structure.blocks[block].codes.items():
                self._add_choice(name, block, codes[self.rows[block]].tolist())
        for rule in sums:
            self._limit_sum(rule)

    def column(self, block: int, figures: Column) -> cp_model.IntVar:
        """A variable that takes its figure from the row that is chosen. `figures` are of the rows that are left."""
        values = figures.astype(np.int64).tolist()
        for variable, held in self._tables[block].values():
            if held == values:
                return variable
        variable = self._variable(values)
        self._tables[block][variable.index] = variable, values
        if self.has_sums:
            self.cp.add(variable == cp_model.LinearExpr.weighted_sum(self._picks[block], values))
        return variable

    def scaled_sum(self, key: Key, round_up: bool) -> tuple[Any, float]:
        """The sum in integers, exact if its figures are short decimals, and the scale. A blank outweighs the rest."""
        merged: dict[int, Column] = {}
        for block, figures in key:
            merged[block] = merged.get(block, 0.0) + figures[self.rows[block]].astype(np.float64)
        figures = np.concatenate(list(merged.values()))
        is_finite = np.isfinite(figures)
        reach = max(float(np.abs(figures[is_finite]).sum()), 1e-9)
        blanks = len(figures) - np.count_nonzero(is_finite)
        scale = 10.0 ** min(9, math.floor(math.log10(_LARGEST_SUM / (1 + blanks) / reach)))
        outweighing = 2 * math.ceil(reach * scale) + 2 * len(merged)
        whole = np.ceil(figures * scale - 1e-6) if round_up else np.rint(figures * scale)
        whole = np.nan_to_num(whole, nan=outweighing, posinf=outweighing, neginf=-outweighing)
        picks = [pick for block in merged for pick in self._picks[block]]
        return cp_model.LinearExpr.weighted_sum(picks, whole.astype(np.int64).tolist()), scale

    def close_tables(self) -> None:
        """Call this once all columns are added."""
        for table in () if self.has_sums else self._tables.values():
            variables, columns = zip(*table.values(), strict=True)
            self.cp.add_allowed_assignments(variables, list(zip(*columns, strict=True)))

    def assembly(self, solver: cp_model.CpSolver) -> Assembly:
        family = self.problem.family
        return Assembly(family, tuple([solver.value(self.variables[name]) for name in family.choices]))

    def forbid(self, assembly: Assembly, choices: Sequence[str]) -> None:
        self.cp.add_forbidden_assignments([self.variables[n] for n in choices], [[assembly.rank(n) for n in choices]])

    def _variable(self, values: list[int]) -> cp_model.IntVar:
        return self.cp.new_int_var_from_domain(cp_model.Domain.from_values(values), "")

    def _one_of(self, count: int) -> list[cp_model.IntVar]:
        picks = [self.cp.new_bool_var("") for _ in range(count)]
        self.cp.add_exactly_one(picks)
        return picks

    def _add_choice(self, name: str, block: int, codes: list[int]) -> None:
        is_new = name not in self.variables
        variable = self.variables[name] = self._variable(codes) if is_new else self.variables[name]
        self._tables[block][variable.index] = variable, codes
        if not self.has_sums:
            return
        share = defaultdict(list)
        for code, pick in zip(codes, self._picks[block], strict=True):
            share[code].append(pick)
        if is_new:
            self._shares[name] = share
            self.cp.add(variable == cp_model.LinearExpr.weighted_sum(self._picks[block], codes))
        elif len(values := sorted({*share, *self._shares[name]})) > 1:
            for code in values:
                self.cp.add(cp_model.LinearExpr.sum(share[code]) == cp_model.LinearExpr.sum(self._shares[name][code]))

    def _limit_sum(self, rule: Rule) -> None:
        margin = self.problem.margin(rule)
        scaled, scale = self.scaled_sum(margin, round_up=True)
        reach = sum(float(np.abs(figures[np.isfinite(figures)]).max(initial=0)) for _, figures in margin)
        strict = rule.require.tree.op in ("<", ">")
        self.cp.add(scaled >= (1 if strict else -math.floor(min(TOLERANCE * reach * scale + 1e-3, _LARGEST_SUM))))

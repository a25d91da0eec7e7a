"""The plain method for a product of tables and clauses: one incremental Glucose 4, with the pins as assumptions.

It reads the rule file by itself, and shares no code with the engine.
"""

import csv
from collections import defaultdict
from itertools import combinations
from pathlib import Path

import yaml
from pysat.solvers import Glucose4

Pins = dict[str, str]
Pair = tuple[str, str]
"""A choice and one of its values."""


class PlainSat:
    """Takes choices that are flags or list texts, tables of single values, and rules that are an `or` of flags."""

    def __init__(self, folder: Path) -> None:
        rules = yaml.load(next(folder.glob("*.yaml")).read_text(encoding="utf-8"), yaml.CBaseLoader)
        self.family: str = rules["family"]
        self._solver = Glucose4()
        self._variables = 0
        self._nodes: dict[frozenset[tuple[int, int | None]], int] = {}
        self.literals: dict[str, dict[str, int]] = {}
        for name, choice in rules["choices"].items():
            self._add_choice(name, choice.get("values"))
        for rule in rules.get("rules", ()):
            terms = [term.split() for term in rule["require"].split(" or ")]
            self._solver.add_clause([self.literals[term[-1]]["no" if term[0] == "not" else "yes"] for term in terms])
        for table in rules.get("compatibility", ()):
            with (folder / table["table"]).open(encoding="utf-8", newline="") as file:
                rows = [[self.literals[name][value] for name, value in row.items()] for row in csv.DictReader(file)]
            self._solver.add_clause([self._trie(rows)])

    def can_hold(self, pins: Pins) -> bool:
        """Whether any assembly has the pins."""
        return bool(self._solver.solve(self._assumed(pins)))

    def first(self, pins: Pins) -> Pins | None:
        """The first assembly in the order of the choices."""
        assumed = self._assumed(pins)
        if not self._solver.solve(assumed):
            return None
        model, assembly = self._solver.get_model(), {}
        for name, values in self.literals.items():
            for value, literal in values.items():
                if model[abs(literal) - 1] != literal and self._solver.solve([*assumed, literal]):
                    model = self._solver.get_model()
                if model[abs(literal) - 1] == literal:
                    assumed.append(literal)
                    assembly[name] = value
                    break
        return assembly

    def options(self, pins: Pins) -> set[Pair]:
        """The possible values. Those of a pinned choice are tried in its pin's place."""
        possible = self._possible(pins, [name for name in self.literals if name not in pins])
        for name in pins:
            possible |= self._possible({other: value for other, value in pins.items() if other != name}, [name])
        return possible

    def conflict(self, pins: Pins) -> list[str]:
        """The solver's core, shrunk until no member is spare."""
        self.can_hold(pins)
        core = set(self._solver.get_core())
        kept = {name: value for name, value in pins.items() if self.literals[name][value] in core}
        for name in list(kept):
            rest = {other: value for other, value in kept.items() if other != name}
            if not self.can_hold(rest):
                kept = rest
        return list(kept)

    def _possible(self, pins: Pins, names: list[str]) -> set[Pair]:
        """Each model proves all of its values at once."""
        assumed, possible = self._assumed(pins), set()
        unproved = [((name, value), literal) for name in names for value, literal in self.literals[name].items()]
        while unproved:
            pair, literal = unproved.pop()
            if self._solver.solve([*assumed, literal]):
                model = self._solver.get_model()
                possible.update([pair], [other for other, its in unproved if model[abs(its) - 1] == its])
                unproved = [entry for entry in unproved if entry[0] not in possible]
                self._solver.set_phases([its for _, its in unproved])
        return possible

    def _assumed(self, pins: Pins) -> list[int]:
        return [self.literals[name][value] for name, value in pins.items()]

    def _new_variable(self) -> int:
        self._variables += 1
        return self._variables

    def _add_choice(self, name: str, values: list[str] | None) -> None:
        """With no values it is a flag, which is tried as yes first."""
        if values is None:
            variable = self._new_variable()
            self.literals[name] = {"yes": variable, "no": -variable}
        else:
            self.literals[name] = {value: self._new_variable() for value in values}
        literals = list(self.literals[name].values())
        self._solver.add_clause(literals)
        self._solver.append_formula([[-one, -other] for one, other in combinations(literals, 2)])

    def _trie(self, rows: list[list[int]]) -> int | None:
        """A variable that implies one of the rows. Equal tails are shared."""
        if not rows[0]:
            return None
        tails = defaultdict(list)
        for row in rows:
            tails[row[0]].append(row[1:])
        edges = frozenset((literal, self._trie(rest)) for literal, rest in tails.items())
        if edges not in self._nodes:
            node = self._nodes[edges] = self._new_variable()
            self._solver.add_clause([-node, *tails])
            self._solver.append_formula([[-node, -literal, child] for literal, child in edges if child])
        return self._nodes[edges]

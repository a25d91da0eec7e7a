"""One value for every choice of a family."""

from dataclasses import dataclass
from functools import lru_cache

from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.family import Family


@dataclass(frozen=True)
class Assembly:
    """One product of a family."""

    family: Family
    codes: tuple[int, ...]
    """For each choice, the position of its value."""

    @property
    def fixed(self) -> Scope:
        """Its values with no duty."""
        return _fixed_scope(self.family, self.codes)

    def scope(self, given: Given, traced: bool = False) -> Scope:
        """Its values under a duty."""
        return self.fixed.with_inputs(given, traced)

    def __getitem__(self, name: str) -> Value:
        return self.fixed[name]

    def rank(self, choice: str) -> int:
        """The position of its value among those of a choice."""
        return self.codes[self.family.positions[choice]]


@lru_cache(maxsize=4096)
def _fixed_scope(family: Family, codes: tuple[int, ...]) -> Scope:
    """Shared by equal assemblies, so that what rests on no duty is worked out once."""
    values = {choice.name: choice.values[code] for choice, code in zip(family.choices.values(), codes, strict=True)}
    return Scope(family.definitions, values)

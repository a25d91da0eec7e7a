"""One value for every choice of a family."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from configurator.rulebook.components.component import Component, Copy
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.family import Family

_MOST_CHOICES_SHARED = 50  # the scopes of larger products would fill the memory, and seldom come again


@dataclass(frozen=True)
class Assembly:
    """One product of a family."""

    family: Family
    codes: tuple[int, ...]
    """For each choice, the position of its value."""

    @cached_property
    def fixed(self) -> Scope:
        """Its values with no duty."""
        if len(self.codes) > _MOST_CHOICES_SHARED:
            return _fixed_scope(self.family, self.codes)
        return _shared_scope(self.family, self.codes)

    def scope(self, given: Given, traced: bool = False) -> Scope:
        """Its values under a duty."""
        return self.fixed.with_inputs(given, traced)

    def __getitem__(self, name: str) -> Value:
        return self.fixed[name]

    def rank(self, choice: str) -> int:
        """The position of its value among those of a choice."""
        return self.codes[self.family.positions[choice]]

    @cached_property
    def copies(self) -> dict[Copy, "Assembly"]:
        """Of a whole: each copy that is there, with what it is."""
        copies = {}
        for component in self.family.components.values():
            for copy in component.copies:
                content = copy.content(self.fixed)
                if content:
                    copies[copy] = Assembly(*content)
        return copies

    def alike_copies(self, component: Component) -> dict["Assembly", list[Copy]]:
        """Of a whole: each assembly that a component holds, with the copies that are it."""
        alike: dict[Assembly, list[Copy]] = {}
        for copy in component.copies:
            if copy in self.copies:
                alike.setdefault(self.copies[copy], []).append(copy)
        return alike

    def with_copies(self, copies: Mapping[Copy, "Assembly"]) -> "Assembly":
        """The same whole with these copies and no others. They are counted, and put in their one order."""
        values: dict[str, float] = {}
        for component in self.family.components.values():
            contents = [(copies[copy].family, copies[copy].codes) for copy in component.copies if copy in copies]
            values |= component.values_for(contents)
        codes = list(self.codes)
        for name, value in values.items():
            codes[self.family.positions[name]] = int(value - self.family.choices[name].values[0])
        return Assembly(self.family, tuple(codes))


def _fixed_scope(family: Family, codes: tuple[int, ...]) -> Scope:
    """A scope that knows only the choices."""
    values = {choice.name: choice.values[code] for choice, code in zip(family.choices.values(), codes, strict=True)}
    return Scope(family.definitions, values)


# Equal assemblies share one, so that what rests on no duty is worked out once.
_shared_scope = lru_cache(maxsize=4096)(_fixed_scope)

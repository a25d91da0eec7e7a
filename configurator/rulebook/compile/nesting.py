"""Builds the families in an order in which each whole finds its components ready."""

from collections.abc import Callable

from configurator import limits
from configurator.errors import RuleError, did_you_mean
from configurator.rulebook.compile.rivals import FindFamilies
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located


class Nesting:
    """Builds each family when it is first needed."""

    def __init__(
        self,
        line_of: dict[str, str],
        wholes: set[str],
        built_in: set[str],
        build: Callable[[str, FindFamilies], Family],
    ) -> None:
        """`line_of` has the line of every family, in the order of their files."""
        self._line_of = line_of
        self._wholes = wholes
        self._built_in = built_in
        self._build = build
        self._built: dict[str, Family] = {}
        self._waiting: list[str] = []
        self._closed: set[str] = set()
        """The built-in wholes in which no user's family competes."""

    def all_families(self) -> dict[str, Family]:
        """In the order of their files, with the wholes last: where lines share an input's name, the first has it."""
        families = [self._family(name) for name in self._line_of]
        families.sort(key=lambda family: bool(family.components))
        return {family.id: family for family in families}

    def _family(self, name: str) -> Family:
        """One family, built once."""
        if name not in self._built:
            self._waiting.append(name)
            try:
                self._built[name] = self._build_with_or_without_rivals(name)
            finally:
                self._waiting.pop()
        return self._built[name]

    def _build_with_or_without_rivals(self, name: str) -> Family:
        """A user's family that does not go with a built-in whole must not keep the rules from loading."""
        try:
            return self._build(name, self)
        except RuleError:
            if name not in self._built_in & self._wholes:
                raise
        self._closed.add(name)
        return self._build(name, self)

    def of_line(self, line: str) -> list[Family]:
        """Those families of a line that have no components, and may compete in the whole that is being built."""
        names = [name for name, own in self._line_of.items() if own == line and name not in self._wholes]
        if self._waiting[-1] in self._closed:
            names = [name for name in names if name in self._built_in]
        return [self._family(name) for name in names]

    def named(self, names: list[Located]) -> list[Family]:
        """The families that a component names. Raises RuleError for a cycle, and for nesting past the limit."""
        found = {}
        for named in names:
            for member in self._members(named):
                if member in self._waiting:
                    cycle = " → ".join([*self._waiting[self._waiting.index(member) :], member])
                    raise named.place.error(f"{member} would be a component of itself: {cycle}")
                levels_above = len(self._waiting)
                if levels_above > limits.NESTING or levels_above + levels_below(self._family(member)) > limits.NESTING:
                    raise named.place.error(f"components are nested deeper than the limit of {limits.NESTING} levels")
                found[member] = self._built[member]
        return [found[name] for name in self._line_of if name in found]

    def _members(self, named: Located) -> list[str]:
        """The family of this name, or else the families of the line of this name."""
        if named in self._line_of:
            return [str(named)]
        members = [name for name, line in self._line_of.items() if line == named]
        if not members:
            raise named.place.error(f"there is no family {named}{did_you_mean(named, self._line_of)}")
        return members


def levels_below(family: Family) -> int:
    """How deep its components are nested: 0 if it has none."""
    members = {member for component in family.components.values() for member in component.line.families}
    return max((1 + levels_below(member) for member in members), default=0)

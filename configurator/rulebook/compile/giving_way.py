"""Lets a user's rule file keep a name that a later release gave to a built-in input or value.

A built-in method lists such names under `gives_way`. Where a user's file has one, the built-in files are read again
with another name in its place, which no user can give as an input.
"""

from collections.abc import Iterable

from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.values import Shelf, column_names
from configurator.rulebook.files.rule_file import Source
from configurator.rulebook.files.schema import LookupSpec

HIDDEN_PREFIX = "built_in__"


def yielding_names(sources: Iterable[Source]) -> set[str]:
    """The names that the built-in ones among these files give up on demand."""
    return {str(name) for source in sources if source.is_built_in for name in source.spec.gives_way}


def users_inputs(sources: Iterable[Source]) -> set[str]:
    """The inputs and choices that the user's own files among these declare."""
    own = [source.spec for source in sources if not source.is_built_in]
    return {str(name) for spec in own for name in (*spec.inputs, *spec.choices)}


def users_values(sources: Iterable[Source], shelf: Shelf) -> set[str]:
    """The values and table columns that the user's own files among these declare."""
    own = Merged([source for source in sources if not source.is_built_in])
    names = {str(name) for name in own.mapping("values")}
    for spec, source in own.with_sources("compatibility") + own.with_sources("lookups"):
        keys = spec.match if isinstance(spec, LookupSpec) else ()
        names.update(name for _, name in column_names(spec, shelf.table(spec, source), keys))
    return names


def giving_way(sources: list[Source], taken: set[str]) -> list[Source]:
    """The same files, with the built-in ones using other names for those that are taken."""
    renames = {name: HIDDEN_PREFIX + name for name in taken}
    if not renames:
        return sources
    return [source.renamed(renames) if source.is_built_in else source for source in sources]


def without_displaced(sources: list[Source]) -> list[Source]:
    """Less each built-in file that lists its own name under `gives_way`, if a user's family, method or line has it."""
    taken = {name for source in sources if not source.is_built_in for name in (source.name, source.spec.line)}
    displaced = taken & yielding_names(sources)
    return [source for source in sources if not (source.is_built_in and source.name in displaced)]

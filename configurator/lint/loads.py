"""Loads that a family has no rule for."""

from collections.abc import Iterator

from configurator.language import all_of
from configurator.lint.flaw import Flaw, Note
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family

_MEND = "add a rule, or list it under unrated"


def forgotten_loads(book: RuleBook, family: Family) -> Iterator[Flaw | Note]:
    """A load that a user's family merely inherits from a built-in method gets a note, so that its lint still passes."""
    line = book.line_of(family)
    undeclared = [name for name, spec in line.inputs.items() if spec.is_load and name not in family.inputs]
    inherited = []
    for name in family.forgotten_loads + undeclared:
        load = family.inputs.get(name) or line.inputs[name]
        if family.id not in book.built_in and load.place.file in book.built_in_files:
            inherited.append(name)
        else:
            yield Flaw("unchecked-load", family.place, f"{family.id} has no rule for the load {name}; {_MEND}")
    if inherited:
        yield Note(f"it has no rule for {all_of(inherited)}, so a duty that gives one is on request; {_MEND}")

"""Finds a remark that gives an input by which a whole is chosen, as `the gear ratio is 80` does."""

import re
from collections.abc import Sequence

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.jobs.wholes.narrowing import clauses_of
from configurator.jobs.wording import name_of
from configurator.language import say
from configurator.results import Calculation
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import fold

_WORD = re.compile(r"[^\W\d_]+")
_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")

Spelling = list[str]
"""The folded words of one name."""


def refuse_choosing_words(context: Context, remarks: Sequence[str], result: Calculation) -> None:
    """Raises InputError if a remark gives such an input, and the result rests on a duty without just that figure."""
    if not result.checks:
        return
    for remark in remarks:
        for spec, clause in choosing_inputs_in(remark, context.book):
            used = result.inputs.get(spec.name)
            if used is None or to_text(used.value or 0) not in _FIGURE.findall(clause.replace(",", ".")):
                message = say(
                    "{words} was not used; give {input} as an input to select the whole, or leave the words out",
                    words=quoted(clause.strip()),
                    input=name_of(spec),
                )
                raise InputError(message)


def choosing_inputs_in(text: str, book: RuleBook) -> list[tuple[Input, str]]:
    """Each such input that a clause with a figure names, and that clause.

    Each word of its name must start a word of the clause: `the gearbox has a ratio` names the gear ratio.
    """
    found = []
    for clause in filter(_FIGURE.search, clauses_of(text)):
        words = _words_of(clause)
        for spec, spelling in book.derived(_spellings):
            if all(any(word.startswith(start) for word in words) for start in spelling):
                found.append((spec, clause))
    return found


def _spellings(book: RuleBook) -> list[tuple[Input, Spelling]]:
    """Each name of each input that chooses a family."""
    spellings = []
    for family in book.families.values():
        for name in sorted(family.chosen_by):
            spec = family.inputs[name]
            spellings += [(spec, _words_of(text)) for text in (name, spec.label, *spec.names) if _words_of(text)]
    return spellings


def _words_of(text: str) -> Spelling:
    """Without figures and marks."""
    return [fold(word) for word in _WORD.findall(text)]

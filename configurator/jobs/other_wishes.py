"""Holds the remarks beside an item against the words of a user's own product, as `with castors` beside a bench.

The built-in families list all the words that matter to them. A user's family need not, so its file is read for them.
"""

import re
from collections.abc import Iterator, Sequence

from configurator.context import Context
from configurator.designation.own_words import Sense, Usage, usages
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import key_of
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.wholes.narrowing import clauses_of, has_role
from configurator.language import say
from configurator.results import Calculation
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Value

_FIGURE_AFTER_A_LABEL = re.compile(r"[\s:=]*(\d+(?:[.,]\d+)?)")
_CODE = re.compile(r"(?<![\w-])[A-Z][A-Za-z-]*")


def refuse_other_wishes(context: Context, remarks: Sequence[str], result: Calculation, is_spare: bool) -> None:
    """Raises InputError if a remark asks for what the result does not have, or for only some of it."""
    if not remarks or result.assembly is None:
        return
    assembly, _ = context.recall(result)
    if assembly.family.id in context.book.built_in and not assembly.family.components:
        return
    offer = _Offer(context, assembly, result, is_spare)
    for remark in remarks:
        for clause in clauses_of(remark):
            if offer.is_doubted_by(Sentence(clause, context.lexicon)):
                message = say(
                    "{words} may ask for something other than {designation}; "
                    "give that in the designation or as an input, or leave the words out",
                    words=quoted(clause.strip()),
                    designation=designate(assembly),
                )
                raise InputError(message)


class _Offer:
    """What a result offers, at every level of it."""

    def __init__(self, context: Context, assembly: Assembly, result: Calculation, is_spare: bool) -> None:
        assert result.assembly is not None
        self.whole = assembly
        self.assemblies = list(_at_every_level(assembly))
        self.families = {each.family for each in self.assemblies if each.family.id not in context.book.built_in}
        self.inputs = result.inputs
        self.order_key = key_of(result.assembly.order_text)
        self.is_spare = is_spare
        self.codes = {code for copy in assembly.copies.values() for code in _CODE.findall(designate(copy))}
        """The words by which the designation tells its components apart, such as TK."""

    def is_doubted_by(self, clause: Sentence) -> bool:
        """Whether the clause names something of it with a word such as "only", or names a value that it lacks."""
        used = usages(clause, self.families)
        if not used and self.codes.isdisjoint(_CODE.findall(clause.text)):
            return False
        if has_role(clause, ["doubts"]) or (has_role(clause, ["apart"]) and not self.is_spare):
            return clause.key not in self.order_key
        labelled = {sense.name for usage in used for sense in usage.senses if sense.value is None}
        return not all(self._has(_wishes(clause, usage, labelled)) for usage in used)

    def _has(self, wishes: list[Sense]) -> bool:
        """Whether it meets the words in one of their senses."""
        wishes = [wish for wish in wishes if self._is_told(wish)]
        return not wishes or any(as_key(wish.value) in self._values_for(wish) for wish in wishes)

    def _is_told(self, wish: Sense) -> bool:
        """Whether the result has such a value. The figures beside one product have been read as its inputs already."""
        if wish.name in wish.family.choices:
            return True
        is_read = wish.family.inputs[wish.name].kind == "number" and not wish.family.components
        return wish.family is self.whole.family and not is_read

    def _values_for(self, wish: Sense) -> list[Value | None]:
        """What it has of a choice in any copy, or was given for an input."""
        if wish.name in wish.family.choices:
            return [as_key(each[wish.name]) for each in self.assemblies if each.family is wish.family]
        if wish.name in self.inputs:
            return [self.inputs[wish.name].value]
        return [wish.family.inputs[wish.name].default]


def _wishes(clause: Sentence, usage: Usage, labelled: set[str]) -> list[Sense]:
    """The values that the words may ask for. In `steel top`, the label says of which choice."""
    wishes = [sense for sense in usage.senses if sense.value is not None]
    if wishes:
        return [sense for sense in wishes if sense.name in labelled] or wishes
    figure = _FIGURE_AFTER_A_LABEL.match(clause.text, clause.span(usage.start, usage.end)[1])
    if figure is None:
        return []
    numeric = [sense for sense in usage.senses if sense.name and sense.family.inputs[sense.name].kind == "number"]
    return [sense._replace(value=float(figure[1].replace(",", "."))) for sense in numeric]


def _at_every_level(assembly: Assembly) -> Iterator[Assembly]:
    """Itself, and each copy inside it."""
    yield assembly
    for copy in assembly.copies.values():
        yield from _at_every_level(copy)

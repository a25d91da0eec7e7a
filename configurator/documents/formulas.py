"""The formulas and workings of a data sheet, with symbols and labels in place of the rules' own names."""

import re

from configurator.language import ENGLISH, spoken
from configurator.quoting.plain_words import GREEK, PlainWords, inside_sentence, is_symbol
from configurator.results import Check, Step
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup
from configurator.rulebook.expressions.operations import (
    ARITHMETIC,
    NUMBER_COMPARISONS,
    OF_ONE_NUMBER,
    OF_SEVERAL_NUMBERS,
)
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.working import branch_taken, formula, name_in_words, working
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import glossary_of

_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_NAME_IN_A_COMPONENT = re.compile(r"(?<![\w.])[A-Za-z]\w*(?:\.\w+)+")
_ARITHMETIC = {"number", "constant", "negate", *ARITHMETIC, *NUMBER_COMPARISONS, *OF_ONE_NUMBER, *OF_SEVERAL_NUMBERS}


class Formulas:
    """Words the calculation of one assembly under one duty."""

    def __init__(self, family: Family, scope: Scope, plain_words: PlainWords) -> None:
        self._family = family
        self._scope = scope
        self._plain_words = plain_words

    def of_check(self, check: Check) -> tuple[str, str]:
        """The formula and the working. A condition that is logic and not arithmetic is told by its title alone."""
        for rule in self._family.rules:
            if rule.id == check.rule and rule.applies(self._scope) and self._is_arithmetic(rule.require):
                return self._formula(check.formula), self._working(check.working)
        return "", ""

    def of_step(self, step: Step) -> tuple[str, str]:
        """The formula and the working; or, of a figure from a table, the keys of its row."""
        origin = self._origin(self._family.definitions[step.name].formula)
        if isinstance(origin, Lookup):
            return "", "; ".join(self._key(column, key) for column, key in origin.keys.items())
        if not self._is_arithmetic(origin):
            return "", ""
        worded = self._formula(formula(origin, self._scope))
        if worded.casefold() == step.label.casefold():
            return "", ""
        return worded, self._working(working(origin, self._scope))

    def symbol_of(self, step: Step) -> str:
        """What stands for its figure in the other formulas, if that is a symbol. Else empty."""
        if is_symbol(step.name) and name_in_words(self._family.names, step.name) == step.name:
            return GREEK.get(step.name, step.name)
        return ""

    def _origin(self, origin: Expression | Lookup) -> Expression | Lookup:
        """Of a figure that only takes over one with no label, that one's table or formula. Its name tells nothing."""
        if isinstance(origin, Lookup):
            return origin
        other = branch_taken(origin, self._scope).definition
        if other is None or other.label or not isinstance(other.formula, Expression | Lookup):
            return origin
        if self._family.definitions.get(other.name) is not other or "." in other.name:
            return origin  # It is worked out in the scope of a component.
        return self._origin(other.formula)

    def _formula(self, written: str) -> str:
        """Only English has the rules' own names in it. The other languages come worded."""
        if spoken() == ENGLISH:
            written = _NAME.sub(lambda found: self._name(found[0]), self._without_dots(written))
        return self._working(_NAME.sub(lambda found: GREEK.get(found[0], found[0]), written))

    def _name(self, name: str) -> str:
        """What stands for a name: its symbol, its label, or its words."""
        if name in self._plain_words.inputs:
            return self._plain_words.inputs[name]
        if is_symbol(name):
            return name
        definition = self._family.definitions.get(name)
        if definition and definition.label:
            return inside_sentence(definition.label)
        return name_in_words(self._family.names, name).replace("_", " ")

    def _working(self, figures: str) -> str:
        """It holds a name only where that has no figure."""
        return self._plain_words.plain(self._without_dots(figures), keeps_symbols=True)

    def _without_dots(self, text: str) -> str:
        """With each value of a component in words, as in `mass (Support 2)`."""
        inner = self._family.names.inner

        def in_words(found: re.Match[str]) -> str:
            if inner is None or found[0] not in self._family.definitions:
                return found[0]
            return inside_sentence(inner.in_words(found[0]))

        return _NAME_IN_A_COMPONENT.sub(in_words, text)

    def _key(self, column: str, key: Expression) -> str:
        """The value by which a row was found, after the name of its column."""
        value = key(self._scope)
        if column in self._family.inputs:
            return self._family.inputs[column].phrase(value)
        if key.definition:
            return f"{self._name(column)} {working(key, self._scope)}"
        return f"{self._name(column)} {glossary_of(self._family.inputs).show(value)}"

    def _is_arithmetic(self, expression: Expression) -> bool:
        """Whether the branch that is taken has only figures, and signs that any engineer reads."""
        taken = branch_taken(expression, self._scope)
        if taken.definition:
            return taken.definition.kind == "number"
        return taken.tree.op in _ARITHMETIC and all(map(self._is_arithmetic, taken.parts))

"""The formulas and workings of a data sheet, with symbols and labels in place of the rules' own names."""

import re

from configurator.language import ENGLISH, say, spoken
from configurator.quoting.plain_words import GREEK, Glossary, inside_sentence, is_symbol
from configurator.results import Check, Step
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup
from configurator.rulebook.expressions.operations import (
    ARITHMETIC,
    NUMBER_COMPARISONS,
    OF_ONE_NUMBER,
    OF_SEVERAL_NUMBERS,
    is_blank,
    to_text,
)
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.working import branch_taken
from configurator.rulebook.family import Family
from configurator.rulebook.units import with_unit

_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_DECIMAL_POINT = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?![\w.])")
_ARITHMETIC = {"number", "constant", "negate", *ARITHMETIC, *NUMBER_COMPARISONS, *OF_ONE_NUMBER, *OF_SEVERAL_NUMBERS}
_DIGITS = 5


def with_decimal_mark(figures: str) -> str:
    """Figures, or a formula, with the decimal mark of the spoken language. Semicolons then part a list."""
    if spoken() == ENGLISH:
        return figures
    return _DECIMAL_POINT.sub(r"\1,\2", figures.replace(", ", "; "))


class Formulas:
    """Words the calculation of one assembly under one duty."""

    def __init__(self, family: Family, scope: Scope, glossary: Glossary) -> None:
        self._family = family
        self._scope = scope
        self._glossary = glossary

    def of_check(self, check: Check) -> tuple[str, str]:
        """The formula and the working. A condition that is logic and not arithmetic is told by its title alone."""
        for rule in self._family.rules:
            if rule.id == check.rule and rule.applies(self._scope) and self._is_arithmetic(rule.require):
                return self._formula(check.formula), self._working(check.working)
        return "", ""

    def of_step(self, step: Step) -> tuple[str, str]:
        """The formula and the working; or, of a figure from a table, the keys of its row."""
        origin = self._family.definitions[step.name].formula
        if isinstance(origin, Lookup):
            return "", "; ".join(self._key(column, key) for column, key in origin.keys.items())
        if not self._is_arithmetic(origin):
            return "", ""
        return self._formula(step.formula), self._working(step.working)

    def name(self, name: str) -> str:
        """What stands for a name in a formula: its symbol or its label. One that has neither shows its figure."""
        if name in self._glossary.inputs:
            return self._glossary.inputs[name]
        definition = self._family.definitions.get(name)
        if definition is None or is_symbol(name):
            return GREEK.get(name, name)
        if definition.label:
            return inside_sentence(definition.label)
        if is_blank(self._scope[name]):
            return say("catalogue figure")
        return with_unit(to_text(self._scope[name], definition.kind, _DIGITS), definition.unit)

    def _formula(self, formula: str) -> str:
        """With every name replaced."""
        return with_decimal_mark(_NAME.sub(lambda found: self.name(found[0]), formula))

    def _working(self, working: str) -> str:
        """It holds a name only where that has no figure."""
        return with_decimal_mark(self._glossary.plain(working, keeps_symbols=True))

    def _key(self, column: str, key: Expression) -> str:
        """The value by which a row was found, after the label of its column or of the name that gave it."""
        value = key(self._scope)
        definitions = self._family.definitions
        source = branch_taken(key, self._scope).definition
        for name in (column, source.name if source else ""):
            if name in self._family.inputs:
                spec = self._family.inputs[name]
                return with_decimal_mark(spec.phrase(value))
            if name in definitions and (definitions[name].label or is_symbol(name)):
                shown = with_unit(to_text(value, definitions[name].kind, _DIGITS), definitions[name].unit)
                return with_decimal_mark(f"{self.name(name)} {shown}")
        return with_decimal_mark(to_text(value, digits=_DIGITS))

    def _is_arithmetic(self, expression: Expression) -> bool:
        """Whether the branch that is taken has only figures, and signs that any engineer reads."""
        taken = branch_taken(expression, self._scope)
        if taken.definition:
            return taken.definition.kind == "number"
        return taken.tree.op in _ARITHMETIC and all(map(self._is_arithmetic, taken.parts))

"""Writes an expression out for a calculation sheet: as a formula, or with its figures filled in."""

import math
from functools import lru_cache

from configurator.language import ENGLISH, say, speaking, to_say
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.inputs import glossary_of
from configurator.rulebook.translations.glossary import ONLY_ENGLISH, Glossary
from configurator.rulebook.units import with_unit

_BINDING = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "**": 8}
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "**": "^"}
_SIGNS |= {"sqrt": "√", "pi": "π", "negate": "−"}
_WORDS = {to_say("and"), to_say("or"), to_say("not"), to_say("given"), to_say("known"), to_say("asked")}
_WORDS |= {to_say("true"), to_say("false"), to_say("blank")}


def formula(expression: Expression, scope: Scope) -> str:
    """With names, and only the branches that this assembly and duty take."""
    return _plain_formula(expression) or _write(expression, scope, figures=False)


@lru_cache(maxsize=4096)
def _plain_formula(expression: Expression) -> str | None:
    """That of an expression with no branches, which is the same for every assembly."""
    has_branches = any(node.op in ("if", "first") for node in expression.tree.walk())
    return None if has_branches else _write(expression, Scope({}, {}), figures=False)


def working(expression: Expression, scope: Scope) -> str:
    """The same with figures in place of the names."""
    return _write(expression, scope, figures=True)


def name_in_words(names: Namespace, name: str) -> str:
    """A name of a formula or a column, as people read it. English keeps the name, and every language keeps a symbol."""
    glossary = glossary_of(names.inputs)
    if glossary.language == ENGLISH:
        return name
    if name in names.inputs:
        return names.inputs[name].words
    if names.inner and names.inner.has(name) and "." in name:
        return names.inner.in_words(name)
    return glossary.name(name)


def branch_taken(expression: Expression, scope: Scope) -> Expression:
    """What `if` and `first` come down to for this assembly and duty."""
    while True:
        parts = expression.parts
        if expression.tree.op == "if":
            expression = parts[1] if parts[0].holds(scope) else parts[2]
        elif expression.tree.op == "first":
            known = (part for part in parts if not is_blank(part.evaluate(scope)))
            expression = next(known, parts[0])
        else:
            return expression


def _write(expression: Expression, scope: Scope, figures: bool, binding: int = 0) -> str:
    """`binding` is how tightly the operator around it binds. What binds less gets brackets."""
    expression = branch_taken(expression, scope)
    tree, definition = expression.tree, expression.definition
    glossary = _glossary(expression)
    if definition:
        if not figures or is_blank(scope[tree.name]):
            return _name(expression)
        shown = glossary.show(scope[tree.name], definition.kind, digits=5)
        return shown if definition.kind == "text" and not definition.unit else with_unit(shown, definition.unit)
    if tree.op == "number":
        return glossary.show(tree.number, digits=10)
    if tree.op == "text":
        return glossary.word(tree.name)
    if tree.op == "constant":
        return _sign(tree.name, glossary)
    if tree.op not in _BINDING:
        # Beside a decimal comma, a comma could not part two figures.
        between = ", " if glossary.language == ENGLISH else "; "
        # In a min or max over copies, an infinite figure stands for one that is absent.
        parts = [part for part in expression.parts if not math.isinf(branch_taken(part, scope).tree.number)]
        arguments = between.join(_write(part, scope, figures) for part in parts) or _name(expression)
        return f"{_sign(tree.op, glossary)}({arguments})"
    text = _write_operation(expression, scope, figures)
    return f"({text})" if _BINDING[tree.op] < binding else text


def _write_operation(expression: Expression, scope: Scope, figures: bool) -> str:
    """An operator with its operands."""
    operator, (first, *others) = expression.tree.op, expression.parts
    own = _BINDING[operator]
    sign = _sign(operator, _glossary(expression))
    if operator == "not":
        return f"{sign} {_write(first, scope, figures, own)}"
    if operator == "negate":
        return sign + _write(first, scope, figures, own)
    # Operators group from the left, except for the power.
    operands = [_write(first, scope, figures, own + 1 if operator == "**" else own)]
    operands += [_write(other, scope, figures, own + 1) for other in others]
    return f" {sign} ".join(operands)


def _glossary(expression: Expression) -> Glossary:
    """That of the expression's family."""
    if isinstance(expression.names, Namespace) and expression.names.inputs:
        return glossary_of(expression.names.inputs)
    return ONLY_ENGLISH


def _name(expression: Expression) -> str:
    """The name that the expression is, or that it asks about."""
    if isinstance(expression.names, Namespace) and expression.names.inputs:
        return name_in_words(expression.names, expression.tree.name)
    return expression.tree.name


def _sign(operator: str, glossary: Glossary) -> str:
    """An operator, a function or a constant, as it is printed."""
    if operator not in _WORDS:
        return _SIGNS.get(operator, operator)
    with speaking(glossary.language):
        return say(operator)

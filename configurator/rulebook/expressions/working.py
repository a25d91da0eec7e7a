"""Writes an expression out for a calculation sheet: as a formula, or with its figures filled in."""

from functools import lru_cache

from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import is_blank, to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.units import with_unit
from configurator.textfile.numbers import format_number

_BINDING = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "**": 8}
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "**": "^"}
_SIGNS |= {"sqrt": "√", "not": "not ", "negate": "−"}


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
    if definition:
        if not figures or is_blank(scope[tree.name]):
            return tree.name
        return with_unit(to_text(scope[tree.name], definition.kind, digits=5), definition.unit)
    if tree.op == "number":
        return format_number(tree.number, 10)
    if tree.op in ("constant", "text"):
        return "π" if tree.name == "pi" else tree.name
    if tree.op not in _BINDING:
        arguments = ", ".join(_write(part, scope, figures) for part in expression.parts) or tree.name
        return f"{_SIGNS.get(tree.op, tree.op)}({arguments})"
    text = _write_operation(expression, scope, figures)
    return f"({text})" if _BINDING[tree.op] < binding else text


def _write_operation(expression: Expression, scope: Scope, figures: bool) -> str:
    """An operator with its operands."""
    operator, (first, *others) = expression.tree.op, expression.parts
    own = _BINDING[operator]
    if operator in ("not", "negate"):
        return _SIGNS[operator] + _write(first, scope, figures, own)
    # Operators group from the left, except for the power.
    operands = [_write(first, scope, figures, own + 1 if operator == "**" else own)]
    operands += [_write(other, scope, figures, own + 1) for other in others]
    return f" {_SIGNS.get(operator, operator)} ".join(operands)

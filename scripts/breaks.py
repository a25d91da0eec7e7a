"""The ways in which scripts/mutate.py can break a Python file or a rule file."""

import ast
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

import yaml

MOVED_EDGE = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
FLIPPED = {ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In}
SWAPPED = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.And: ast.Or, ast.Or: ast.And}
OTHER_FUNCTION = {"min": "max", "max": "min", "any": "all", "all": "any", "lcm": "min"}
LOCK_THAT_ADMITS_ALL = "__import__('threading').Semaphore(1_000_000)"
LOCK_NAME = re.compile(r"(\b|_)lock\b", re.IGNORECASE)

Change = tuple[ast.expr | ast.stmt, str]
"""A piece of code, and the text that takes its place."""


@dataclass(frozen=True)
class Break:
    """One file with one fault put into it."""

    path: str
    line: int
    change: str
    broken_text: str
    lines_to_reach: range | None = None
    """A test must run one of these lines to meet the fault. None for a rule, and for code that runs on import."""
    removes_lock: bool = False

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.change}"


def python_breaks(path: str, text: str) -> Iterator[Break]:
    """Every break of a Python file."""
    for node, statement, function in _walk(ast.parse(text)):
        lock_changes = list(_lock_changes(node))
        for old, new in [*lock_changes, *_code_changes(node)]:
            lines = None
            if function:
                lines = range(statement.lineno, old.end_lineno + 1)
            change = f"{function or 'module'}: {_describe(old, new, statement)}"
            yield Break(path, old.lineno, change, _replace(text, old, new), lines, bool(lock_changes))


def rule_breaks(path: str, text: str) -> Iterator[Break]:
    """Every break of the expressions under `require` and `is` in a rule file."""
    for scalar in _rule_expressions(yaml.compose(text)):
        # A placeholder such as <side> is no Python, so it is spelt as part of a name for the while.
        expression = re.sub(r"<(\w+)>", r"OPEN\1CLOSE", " ".join(scalar.value.split()))
        start = scalar.start_mark.index
        end = start + len(text[start : scalar.end_mark.index].rstrip())
        for node in ast.walk(ast.parse(expression)):
            for old, new in _rule_changes(node):
                broken = _with_placeholders(_replace(expression, old, new))
                change = _with_placeholders(f"{ast.unparse(old)} -> {new}")
                yield Break(path, scalar.start_mark.line + 1, change, text[:start] + json.dumps(broken) + text[end:])


def _with_placeholders(text: str) -> str:
    """The text with its placeholders as a rule file spells them."""
    return text.replace("OPEN", "<").replace("CLOSE", ">")


def _rule_expressions(node: yaml.Node) -> Iterator[yaml.ScalarNode]:
    """The scalars under a key `require` or `is`, at any depth. Data checks size nothing, and are left out."""
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _rule_expressions(item)
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            if key.value in ("require", "is") and isinstance(value, yaml.ScalarNode):
                yield value
            elif key.value != "data_checks":
                yield from _rule_expressions(value)


def _walk(node: ast.AST, statement: ast.stmt | None = None, function: str = "") -> Iterator[tuple]:
    """Each node, with the statement and the function that it is in. Messages and decorators are left out."""
    if isinstance(node, ast.stmt):
        statement = node
    yield node, statement, function
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.JoinedStr | ast.Raise):
        children = []
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
        function, children = node.name, node.body
    if isinstance(node, ast.ClassDef):
        children = node.body
    for child in children:
        yield from _walk(child, statement, function)


def _lock_changes(node: ast.AST) -> Iterator[Change]:
    """A lock that is not taken in one place, or that holds nobody back anywhere."""
    if isinstance(node, ast.With):
        for item in node.items:
            if LOCK_NAME.search(ast.unparse(item.context_expr)):
                yield item.context_expr, "__import__('contextlib').nullcontext()"
    if isinstance(node, ast.Call) and ast.unparse(node.func) in ("threading.Lock", "threading.RLock"):
        yield node, LOCK_THAT_ADMITS_ALL


def _code_changes(node: ast.AST) -> Iterator[Change]:
    """The slips that a programmer might make in this node."""
    yield from _comparison_changes(node, MOVED_EDGE | FLIPPED)
    if isinstance(node, ast.Constant) and isinstance(node.value, bool):
        yield node, repr(not node.value)
    elif isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        yield node, repr(node.value + 1)
    elif isinstance(node, ast.BinOp) and type(node.op) in SWAPPED:
        yield node, ast.unparse(ast.BinOp(node.left, SWAPPED[type(node.op)](), node.right))
    elif isinstance(node, ast.BoolOp):
        yield node, ast.unparse(ast.BoolOp(SWAPPED[type(node.op)](), node.values))
    elif isinstance(node, ast.Call) and ast.unparse(node.func) in OTHER_FUNCTION:
        yield node.func, OTHER_FUNCTION[ast.unparse(node.func)]
        if ast.unparse(node.func) == "all":
            yield node, "True"
    elif isinstance(node, ast.If | ast.IfExp):
        yield node.test, f"not ({ast.unparse(node.test)})"
    elif _can_be_dropped(node):
        yield node, "pass"


def _can_be_dropped(node: ast.AST) -> bool:
    """Whether it is a statement without which the code still runs."""
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Call)
    return isinstance(node, ast.AugAssign | ast.Raise | ast.Continue | ast.Break)


def _rule_changes(node: ast.AST) -> Iterator[Change]:
    """The slips that the author of a rule might make: an edge on the wrong side, or a factor or term forgotten."""
    yield from _comparison_changes(node, MOVED_EDGE)
    if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.Pow):
        yield node, ast.unparse(node.left)
        if isinstance(node.op, ast.Mult | ast.Add) and not isinstance(node.left, ast.BinOp):
            yield node, ast.unparse(node.right)


def _comparison_changes(node: ast.AST, others: dict) -> Iterator[Change]:
    """A comparison with each of its signs in turn replaced by the other."""
    if isinstance(node, ast.Compare):
        for place, sign in enumerate(node.ops):
            if type(sign) in others:
                signs = list(node.ops)
                signs[place] = others[type(sign)]()
                yield node, ast.unparse(ast.Compare(node.left, signs, node.comparators))


def _describe(old: ast.expr | ast.stmt, new: str, statement: ast.stmt) -> str:
    """The change in one line. A lone figure or name comes with the start of its statement."""
    change = f"{ast.unparse(old)} -> {new}"
    if isinstance(old, ast.Constant | ast.Name):
        return f"{change} in {ast.unparse(statement).splitlines()[0]}"
    return change


def _replace(text: str, old: ast.expr | ast.stmt, new: str) -> str:
    """The text with one node replaced. A node's columns count bytes."""
    lines = text.encode().splitlines(keepends=True)
    before = b"".join(lines[: old.lineno - 1]) + lines[old.lineno - 1][: old.col_offset]
    after = lines[old.end_lineno - 1][old.end_col_offset :] + b"".join(lines[old.end_lineno :])
    if isinstance(old, ast.expr):
        new = f"({new})"
    return before.decode() + new + after.decode()

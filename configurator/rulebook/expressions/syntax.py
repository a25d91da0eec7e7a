"""Parses an expression into a small tree of our own. Nothing outside this grammar gets through, and nothing is run."""

import ast
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise, repeat

from configurator import limits
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.files.yaml_file import Located

CONSTANTS = {"true": 1.0, "false": 0.0, "blank": BLANK, "pi": math.pi}
_ONE_ARGUMENT = ("abs", "sqrt", "ceil", "floor", "known", "given", "asked", "unit_of")
OF_AN_INPUT = ("given", "asked", "unit_of")
OVER_COPIES = ("count", "sum", "all", "any", "alike", "distinct")
_EXTREMES = ("min", "max")
_SEVERAL_ARGUMENTS = ("min", "max", "first")
_HOW_TO_COMPARE = "compare with <, <=, >, >=, == or !=, or write in (a, b)"
_LARGEST_FIGURE = 1e100
_SYMBOLS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip


@dataclass(frozen=True, slots=True, eq=False)
class Node:
    """`op` is an operator, a function, or one of: name, constant, number, text, negate, if."""

    op: str
    parts: tuple["Node", ...] = ()
    name: str = ""
    number: float = 0.0

    def walk(self) -> Iterator["Node"]:
        """This node and all below it."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.parts))


def runs_over_copies(node: Node) -> bool:
    """Whether it is a function over the copies of a component. `min` and `max` are so with a single argument."""
    return node.op in OVER_COPIES or (node.op in _EXTREMES and len(node.parts) == 1)


class _RefusedError(Exception):
    """The text is outside the grammar."""


def parse(text: Located) -> Node:
    """Raises RuleError at the text's place."""
    try:
        return _parse(" ".join(text.split()))
    except _RefusedError as error:
        raise text.place.error(f"{error}, in: {text[:120]}") from None


@lru_cache(maxsize=4096)
def _parse(source: str) -> Node:
    """Python's parser reads the text, and only what `_convert` knows is kept."""
    if len(source) > limits.EXPRESSION_CHARACTERS:
        raise _RefusedError(f"longer than the limit of {limits.EXPRESSION_CHARACTERS} characters")
    if "\\" in source or "#" in source:
        raise _RefusedError("an expression takes no \\ or #")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise _RefusedError("too many nested brackets") from None
        raise _RefusedError(
            "not an expression; write == to compare, and, or, not in lower case, and no units"
        ) from None
    except (RecursionError, MemoryError):
        raise _RefusedError(f"nested deeper than the limit of {limits.EXPRESSION_DEPTH}") from None
    return _convert(tree.body, 0)


def _convert(node: ast.expr, depth: int) -> Node:
    """One node of Python's tree, as one of ours."""
    if depth > limits.EXPRESSION_DEPTH:
        raise _RefusedError(f"nested deeper than the limit of {limits.EXPRESSION_DEPTH}")

    def branch(op: str, *children: ast.expr) -> Node:
        return Node(op, tuple(map(_convert, children, repeat(depth + 1))))

    match node:
        case ast.Name(id=name) if name in CONSTANTS:
            return Node("constant", name=name, number=CONSTANTS[name])
        case ast.Name(id=name):
            return Node("name", name=name)
        case ast.Attribute():
            return Node("name", name=_dotted_name(node))
        case ast.Constant(value=str(text)):
            return Node("text", name=text)
        case ast.Constant(value=bool(truth)):
            return Node("constant", name=str(truth).lower(), number=float(truth))
        case ast.Constant(value=int(number) | float(number)) if number < _LARGEST_FIGURE:
            return Node("number", number=float(number))
        case ast.UnaryOp(op=ast.USub() | ast.Not() as op, operand=operand):
            return branch("not" if isinstance(op, ast.Not) else "negate", operand)
        case ast.BinOp(op=ast.BitXor()):
            raise _RefusedError("write a power as **")
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _SYMBOLS:
            return _checked_power(branch(_SYMBOLS[type(op)], left, right))
        case ast.BoolOp(op=op, values=values):
            return branch(_SYMBOLS[type(op)], *values)
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return branch("if", test, body, otherwise)
        case ast.Compare():
            return _comparison(node, depth)
        case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
            return _checked_call(branch(function, *arguments))
    raise _RefusedError("only figures, names, arithmetic, comparisons, and, or, not, if and functions are allowed")


def _dotted_name(node: ast.Attribute) -> str:
    """As in `motor.mass`. It is only ever looked up among the rule files' own names."""
    words = []
    rest: ast.expr = node
    while isinstance(rest, ast.Attribute):
        words.append(rest.attr)
        rest = rest.value
    if not isinstance(rest, ast.Name) or any(word.startswith("__") for word in words):
        raise _RefusedError("a dot is allowed only between the name of a component and one of its values")
    return ".".join([rest.id, *reversed(words)])


def _comparison(node: ast.Compare, depth: int) -> Node:
    """Writes out `a < b < c` and `a in (b, c)`. Both repeat an operand, so they may not nest without end."""
    if len(node.ops) == 1 and isinstance(node.ops[0], ast.In | ast.NotIn):
        tree = _membership(node, depth)
    elif all(type(op) in _SYMBOLS for op in node.ops):
        operands = [_convert(operand, depth + 2) for operand in (node.left, *node.comparators)]
        links = [Node(_SYMBOLS[type(op)], pair) for op, pair in zip(node.ops, pairwise(operands), strict=True)]
        tree = links[0] if len(links) == 1 else Node("and", tuple(links))
    else:
        raise _RefusedError(_HOW_TO_COMPARE)
    if next(islice(tree.walk(), limits.EXPRESSION_CHARACTERS, None), None):
        raise _RefusedError("too many nested comparisons")
    return tree


def _membership(node: ast.Compare, depth: int) -> Node:
    """Writes `a in (b, c)` as `a == b or a == c`."""
    listed = node.comparators[0]
    if isinstance(listed, ast.Constant):
        listed = ast.Tuple([listed])
    if not isinstance(listed, ast.Tuple | ast.List):
        raise _RefusedError(_HOW_TO_COMPARE)
    left, *items = (_convert(operand, depth + 2) for operand in (node.left, *listed.elts))
    if not items:
        raise _RefusedError("in needs at least one value")
    tree = Node("or", tuple(Node("==", (left, item)) for item in items))
    return tree if isinstance(node.ops[0], ast.In) else Node("not", (tree,))


def _checked_power(node: Node) -> Node:
    """Refuses an exponent that could make a figure of any size."""
    exponent = node.parts[1].parts[0] if node.parts[1].op == "negate" else node.parts[1]
    if node.op == "**" and (exponent.op != "number" or exponent.number > limits.EXPONENT):
        raise _RefusedError(f"an exponent must be a plain figure up to {limits.EXPONENT}")
    return node


def _checked_call(node: Node) -> Node:
    """Refuses an unknown function, and the wrong number of arguments."""
    functions = _ONE_ARGUMENT + _SEVERAL_ARGUMENTS + OVER_COPIES
    if node.op not in functions:
        raise _RefusedError(f"{node.op} is not a function; there are {', '.join(functions)}")
    if node.op not in _SEVERAL_ARGUMENTS and len(node.parts) != 1:
        raise _RefusedError(f"{node.op} takes one value")
    names_a_component = any("." in part.name for part in node.walk() if part.op == "name")
    if node.op in _SEVERAL_ARGUMENTS and len(node.parts) < 2 and not (runs_over_copies(node) and names_a_component):
        raise _RefusedError(f"{node.op} takes two or more values")
    if node.op in OF_AN_INPUT:
        if node.parts[0].op != "name":
            raise _RefusedError(f"{node.op} takes the name of an input")
        return Node(node.op, name=node.parts[0].name)
    return node

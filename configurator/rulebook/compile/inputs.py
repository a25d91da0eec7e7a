"""Builds a family's choices and inputs from what its files declare."""

import keyword
from collections.abc import Iterable

from configurator.errors import InputError
from configurator.rulebook.compile.ranges import checked_range
from configurator.rulebook.expressions.lookup import read_key_cell
from configurator.rulebook.expressions.operations import BLANK, Value, is_blank
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.family import Choice
from configurator.rulebook.files import schema
from configurator.rulebook.files.entry import Aliases
from configurator.rulebook.files.table import Table
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input
from configurator.rulebook.ranges import declared_range
from configurator.rulebook.spelling import infer_kind, literal

CHOICES_HEADING = "choices"
"""The heading of a choice that names none."""

# Names that the functions, the commands and the API keep for themselves.
_RESERVED = (
    "description", "designation", "discount", "duty", "errata", "family", "format", "help", "json", "minimize",
    "output", "part", "parts", "prices", "quantity", "reference", "rules", "self", "why",
)  # fmt: skip


def check_name(name: Located) -> None:
    """Raises RuleError unless an expression can spell the name."""
    if not name.isidentifier() or keyword.iskeyword(name):
        raise name.place.error(f"{name} cannot be a name; use letters, digits and _, and no word of an expression")


def build_choice(name: Located, spec: schema.ChoiceSpec, columns: list[tuple[Table, str]]) -> Choice:
    """`columns` are those of the compatibility tables that hold this choice."""
    kind = _kind_of_choice(spec, columns)
    numbers = checked_range(name, spec)
    values: list[Value]
    if numbers:
        values = numbers.values()
    elif spec.values:
        values = _distinct(spec.values, kind)
    elif kind == "flag":
        values = [1.0, 0.0]
    else:
        values = _values_in(columns, kind)
    if not values:
        raise name.place.error(
            f"the choice {name} has no values; list them, or give a compatibility table a column of just that name"
        )
    if kind == "text":
        _refuse_twins(name, values)
    if spec.optional:
        values = [BLANK, *values]
    return Choice(str(name), str(spec.label or name.replace("_", " ")), kind, values, spec, name.place)


def build_inputs(specs: dict[Located, schema.InputSpec], choices: dict[Located, Choice]) -> dict[str, Input]:
    """Every choice is an input too, which pins it."""
    undeclared = schema.InputSpec.model_validate({})
    return {str(name): _build_input(name, specs.get(name, undeclared), choices.get(name)) for name in specs | choices}


def read_aliases(aliases: Aliases, kind: ValueKind) -> dict[str, Value]:
    """The value of each other spelling."""
    return {str(alias): literal(value, kind) for value, spellings in aliases.items() for alias in spellings}


def read_declared(spec: Input, text: Located) -> Value:
    """A value that a rule file gives an input, read as a user's would be. Raises RuleError."""
    try:
        return spec.read(str(text))
    except InputError as error:
        raise text.place.error(str(error)) from None


def _kind_of_choice(spec: schema.ChoiceSpec, columns: list[tuple[Table, str]]) -> ValueKind:
    """As it is declared; or else as its values look, in the rule file or in the tables."""
    if spec.kind:
        return spec.kind
    if spec.unit or declared_range(spec):
        return "number"
    if spec.values:
        return infer_kind(spec.values)
    kinds = {table.kind(column, split=True) for table, column in columns}
    return kinds.pop() if len(kinds) == 1 else "text"


def _values_in(columns: list[tuple[Table, str]], kind: ValueKind) -> list[Value]:
    """All that the cells list: numbers in rising order, and texts as they come."""
    found: dict[Value, None] = {}
    for table, column in columns:
        for row in table.rows:
            cell = read_key_cell(row, column, kind)
            lists_values = type(cell) is tuple  # A band or a * adds none.
            if cell and lists_values:
                found.update(dict.fromkeys(cell))
    found.pop(None, None)
    return sorted(found) if kind == "number" else list(found)


def _refuse_twins(name: Located, values: list[Value]) -> None:
    """Customers' text is read in any case, so case alone cannot tell two values apart."""
    spellings: dict[str, str] = {}
    for value in values:
        earlier = spellings.setdefault(value.casefold(), value)
        if earlier != value:
            raise name.place.error(f"{name} has both {earlier} and {value}, which differ only in case")


def _distinct(texts: Iterable[Located], kind: ValueKind) -> list[Value]:
    """The values of a list. Raises RuleError for one that stands twice."""
    values: dict[Value, None] = {}
    for text in texts:
        value = literal(text, kind)
        if value in values:
            raise text.place.error(f"the value {text} stands twice")
        values[value] = None
    return list(values)


def _build_input(name: Located, spec: schema.InputSpec, choice: Choice | None) -> Input:
    """One input, with what its choice adds, if it pins one."""
    _check_input(name, spec)
    kind = choice.kind if choice else _kind_of_input(spec)
    built = Input(
        name=str(name),
        kind=kind,
        label=str(spec.label or name.replace("_", " ").capitalize()),
        place=name.place,
        help=str(spec.help or ""),
        group=str(spec.group or "inputs"),
        unit=str(spec.unit or "") or None,
        whole=spec.kind == "integer",
        above=spec.above,
        minimum=spec.min,
        maximum=spec.max,
        aliases=read_aliases(spec.aliases, kind),
        prefixes=list(map(str, spec.prefixes)),
        suffixes=list(map(str, spec.suffixes)),
        refused_units={str(unit): str(slip) for unit, slip in spec.refuses.items()},
        is_load=spec.load,
        note=spec.note and str(spec.note),
        pin=spec.pin,
        negotiable=spec.negotiable,
        names=list(map(str, spec.names)),
    )
    if choice:
        _make_pin_of(choice, built, spec)
    else:
        built.values = _distinct(spec.values, kind)
    if built.is_load and (kind != "number" or built.pin):
        raise name.place.error(f"{name} cannot be a load: a load is a number, and neither a pin nor a choice")
    if spec.tolerance is not None:
        built.tolerance = spec.tolerance
    if spec.default is not None:
        built.default = read_declared(built, spec.default)
    return built


def _check_input(name: Located, spec: schema.InputSpec) -> None:
    """Raises RuleError for a name that cannot be a flag, or a range that holds nothing."""
    check_name(name)
    if name in _RESERVED:
        raise name.place.error(f"{name} is reserved; give this input or choice another name")
    if not name.isascii() or name.startswith("_"):
        raise name.place.error(
            f"{name} becomes a flag, so it takes only a to z, digits and _; its label may be any text"
        )
    for lower_bound in (spec.min, spec.above):
        if spec.max is not None and lower_bound is not None and spec.max < lower_bound:
            raise name.place.error(f"the max of {name} is below its lower bound")


def _kind_of_input(spec: schema.InputSpec) -> ValueKind:
    """As it is declared, or else as its values look. With none, it is a number."""
    if spec.kind == "integer":
        return "number"
    return spec.kind or infer_kind(spec.values)


def _make_pin_of(choice: Choice, built: Input, spec: schema.InputSpec) -> None:
    """The input takes the choice's values, and whatever else it does not declare itself."""
    built.pin = built.is_choice = True
    built.is_optional = choice.spec.optional
    numbers = declared_range(choice.spec)
    if numbers:
        built.ranges = [numbers]
    else:
        built.values = [value for value in choice.values if not is_blank(value)]
    built.aliases |= read_aliases(choice.spec.aliases, choice.kind)
    built.label = str(spec.label or choice.label.capitalize())
    built.help = str(spec.help or choice.spec.help or "")
    built.group = str(spec.group or choice.spec.group or CHOICES_HEADING)
    built.unit = str(spec.unit or choice.spec.unit or "") or None

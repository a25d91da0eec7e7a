"""Builds a family's choices and inputs from what its files declare."""

import keyword
from collections.abc import Iterable

from configurator.errors import InputError
from configurator.rulebook.expressions.lookup import read_key_cell
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.family import Choice
from configurator.rulebook.files import schema
from configurator.rulebook.files.entry import Aliases
from configurator.rulebook.files.table import Table
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import RESTATED_TOLERANCE, Input
from configurator.rulebook.spelling import infer_kind, literal

# Names that the functions, the commands and the API keep for themselves.
_RESERVED = (
    "description", "designation", "discount", "duty", "errata", "family", "format", "help", "json", "minimize",
    "output", "part", "parts", "prices", "quantity", "reference", "rules", "self", "why",
)  # fmt: skip


def check_name(name: Located) -> None:
    if not name.isidentifier() or keyword.iskeyword(name):
        raise name.place.error(f"{name} cannot be a name; use letters, digits and _, and no word of an expression")


def build_choice(name: Located, spec: schema.ChoiceSpec, columns: list[tuple[Table, str]]) -> Choice:
    """`columns` are those of the compatibility tables that hold this choice."""
    kind: ValueKind | None = spec.kind or ("number" if spec.unit else None)
    if spec.values:
        kind = kind or infer_kind(spec.values)
        values = _distinct(spec.values, kind)
    elif kind == "flag":
        values = [1.0, 0.0]
    else:
        kinds = {table.kind(column, split=True) for table, column in columns}
        kind = kind or (kinds.pop() if len(kinds) == 1 else "text")
        cells = (read_key_cell(row, column, kind) for table, column in columns for row in table.rows)
        found = dict.fromkeys(value for cell in cells if type(cell) is tuple for value in cell if value is not None)
        values = sorted(found) if kind == "number" else list(found)
    if not values:
        raise name.place.error(
            f"the choice {name} has no values; list them, or give a compatibility table a column of just that name"
        )
    spellings: dict[str, str] = {}
    for value in values if kind == "text" else ():
        if (other := spellings.setdefault(value.casefold(), value)) != value:
            raise name.place.error(f"{name} has both {other} and {value}, which differ only in case")
    label = str(spec.label or name.replace("_", " "))
    return Choice(str(name), label, kind, [BLANK, *values] if spec.optional else values, spec, name.place)


def _distinct(texts: Iterable[Located], kind: ValueKind) -> list[Value]:
    values: dict[Value, None] = {}
    for text in texts:
        if (value := literal(text, kind)) in values:
            raise text.place.error(f"the value {text} stands twice")
        values[value] = None
    return list(values)


def read_aliases(aliases: Aliases, kind: ValueKind) -> dict[str, Value]:
    return {str(alias): literal(value, kind) for value, spellings in aliases.items() for alias in spellings}


def build_inputs(specs: dict[Located, schema.InputSpec], choices: dict[Located, Choice]) -> dict[str, Input]:
    """Every choice is an input too, which pins it."""
    return {
        str(name): _build_input(name, specs.get(name) or schema.InputSpec.model_validate({}), choices.get(name))
        for name in {**specs, **choices}
    }


def read_declared(spec: Input, text: Located) -> Value:
    try:
        return spec.read(str(text))
    except InputError as error:
        raise text.place.error(str(error)) from None


def _build_input(name: Located, spec: schema.InputSpec, choice: Choice | None) -> Input:
    check_name(name)
    if name in _RESERVED:
        raise name.place.error(f"{name} is reserved; give this input or choice another name")
    if not name.isascii() or name.startswith("_"):
        raise name.place.error(
            f"{name} becomes a flag, so it takes only a to z, digits and _; its label may be any text"
        )
    if spec.max is not None and spec.max < max(
        bound for bound in (spec.min, spec.above, spec.max) if bound is not None
    ):
        raise name.place.error(f"the max of {name} is below its lower bound")
    kind: ValueKind = "number" if spec.kind == "integer" else spec.kind or infer_kind(spec.values)
    kind = choice.kind if choice else kind
    if spec.load and (kind != "number" or spec.pin or choice):
        raise name.place.error(f"{name} cannot be a load: a load is a number, and neither a pin nor a choice")
    built = Input(
        name=str(name),
        kind=kind,
        label=str(spec.label or (choice.label if choice else name.replace("_", " ")).capitalize()),
        place=name.place,
        help=str(spec.help or (choice and choice.spec.help) or ""),
        group=str(spec.group or ("choices" if choice else "inputs")),
        unit=str(spec.unit or (choice and choice.spec.unit) or "") or None,
        whole=spec.kind == "integer",
        above=spec.above,
        minimum=spec.min,
        maximum=spec.max,
        values=[value for value in choice.values if value == value] if choice else _distinct(spec.values, kind),
        aliases=read_aliases(spec.aliases, kind) | (read_aliases(choice.spec.aliases, kind) if choice else {}),
        prefixes=list(map(str, spec.prefixes)),
        suffixes=list(map(str, spec.suffixes)),
        refused_units={str(unit): str(slip) for unit, slip in spec.refuses.items()},
        tolerance=RESTATED_TOLERANCE if spec.tolerance is None else spec.tolerance,
        is_load=spec.load,
        note=spec.note and str(spec.note),
        pin=spec.pin or choice is not None,
        is_choice=choice is not None,
        is_optional=choice is not None and choice.spec.optional,
        negotiable=spec.negotiable,
        names=list(map(str, spec.names)),
    )
    if spec.default is not None:
        built.default = read_declared(built, spec.default)
    return built

"""What the library returns. `model_dump(mode="json")` is what the command line and HTTP give."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

Number = int | float
Scalar = bool | int | float | str | None
Verdict = Literal["valid", "incomplete", "on_request", "invalid", "unsuitable", "unrecognized"]
PartKind = Literal["part", "wear", "fastener"]


class Origin(NamedTuple):
    """What a calculation was made from, so that documents can show more of it than the result holds."""

    codes: tuple[int, ...]
    given: dict[str, float | str]


class Result(BaseModel):
    """Base of everything that the library returns."""

    model_config = ConfigDict(defer_build=True, json_schema_serialization_defaults_required=True)


class Mounting(Result):
    """Which part goes on one side."""

    side: str
    part: str | None
    text: str


class Assembly(Result):
    """One product, with a value for each choice."""

    designation: str
    family: str
    title: str
    """The family's name in print."""
    choices: dict[str, Scalar]
    properties: dict[str, Scalar]
    summary: list[str]
    """The properties to show first."""
    units: dict[str, str]
    """The unit of each property that has one."""
    mounting: list[Mounting]
    order_text: str
    components: dict[str, "Assembly"] = {}
    """Of a whole. The copies of a repeated component are `name.1`, `name.2` and so on."""
    label: str | None = None
    """Of a component: what the whole calls it."""


class InputValue(Result):
    """An input as it was read or assumed, in its own unit."""

    value: Scalar
    unit: str | None
    assumed: bool
    note: str | None = None
    label: str | None = None
    """Only for what is assumed inside a component, where the whole has no input for it."""


class Check(Result):
    """One rule held against the assembly."""

    rule: str
    title: str
    status: Literal["passed", "failed", "not_checked"]
    required: Number | None = None
    available: Number | None = None
    unit: str | None = None
    utilisation: float | None = None
    """Required over available: 1.0 is at the limit."""
    formula: str = ""
    working: str = ""
    source: str = ""
    message: str = ""
    """Why it failed or was not checked."""
    component: str | None = None
    """In a whole: the component that it is of. Its name also stands before `rule`."""


class Step(Result):
    """A figure on the way to the checks."""

    name: str
    label: str
    value: Number
    unit: str | None
    formula: str
    working: str
    source: str
    component: str | None = None


class Calculation(Result):
    """An assembly held against a duty."""

    assembly: Assembly | None = None
    inputs: dict[str, InputValue] = {}
    steps: list[Step] = []
    checks: list[Check] = []
    warnings: list[str] = []
    advice: list[str] = []
    _origin: Origin | None = None
    _for_seller: frozenset[str] = frozenset()

    @property
    def governing_check(self) -> Check | None:
        """The first check that fails, or else the one nearest to its limit."""
        for check in self.checks:
            if check.status == "failed":
                return check
        rated = [check for check in self.checks if check.utilisation is not None]
        return max(rated, key=lambda check: check.utilisation or 0, default=None)


def origin_of(calculation: Calculation) -> Origin | None:
    """What the calculation was made from. It is no part of the public result."""
    return calculation._origin  # noqa: SLF001


def note_origin(calculation: Calculation, origin: Origin) -> None:
    """Keeps what the calculation was made from."""
    calculation._origin = origin  # noqa: SLF001


def seller_notes(calculation: Calculation) -> list[str]:
    """The warnings that tell how the request was read and searched. A document for a customer leaves them out."""
    return [warning for warning in calculation.warnings if warning in calculation._for_seller]  # noqa: SLF001


def tell_seller(calculation: Calculation, notes: Iterable[str], first: bool = False) -> None:
    """Adds warnings that are for the seller alone, after the others or before them."""
    notes = list(notes)
    if not notes:
        return
    place = 0 if first else len(calculation.warnings)
    calculation.warnings[place:place] = notes
    calculation._for_seller = calculation._for_seller.union(notes)  # noqa: SLF001


class Alternative(Result):
    """Another assembly that passes, and what it gains and costs."""

    designation: str
    family: str
    reason: str
    gains: list[str]
    costs: list[str]
    change: dict[str, Scalar]
    """The inputs to change for `select` to return it."""


class Obstacle(Result):
    """A rule that stops a smaller assembly."""

    designation: str
    rule: str
    message: str
    required: Number | None = None
    available: Number | None = None
    unit: str | None = None


class Repair(Result):
    """A change of inputs that leads to a solution."""

    change: dict[str, Scalar]
    """New values of inputs. Null drops an input."""
    designation: str
    message: str


class Selection(Calculation):
    """The smallest assembly for a duty, or why there is none."""

    status: Literal["ok", "on_request", "no_solution"]
    message: str = ""
    """Why there is no assembly."""
    alternatives: list[Alternative] = []
    why_not_smaller: list[Obstacle] = []
    conflict: list[str] = []
    repairs: list[Repair] = []


class Problem(Result):
    """Something that is wrong with a designation."""

    field: str | None
    text: str
    message: str
    start: int | None = None
    """With `end`, the place of `text` in what was given, in characters."""
    end: int | None = None
    allowed: list[str] = []


class ReadField(Result):
    """One field of a designation, as it was written."""

    field: str
    label: str
    text: str
    value: str | None
    start: int
    end: int
    faulty: bool


class Validation(Calculation):
    """The verdict on a designation."""

    status: Verdict
    text: str
    message: str = ""
    designation: str | None = None
    part: str | None = None
    """Where the text asks for a spare and not for the whole: the number of that part."""
    fields: list[ReadField] = []
    problems: list[Problem] = []
    suggestions: list[str] = []


class Margin(Result):
    """How far one input may rise while all the others stay."""

    input: str
    label: str
    value: Number | None
    """As given or assumed. Null where it is neither."""
    limit: Number
    """The assembly is still valid at this figure, and is not just above it."""
    unit: str | None
    reserve: float | None
    """Limit over value, less 1. Null where that means nothing, as for a temperature in °C."""
    rule: str
    """The rule that then stops it."""
    title: str
    message: str


class Margins(Result):
    """How far a duty may grow. Only a valid designation has margins."""

    status: Verdict
    designation: str | None = None
    message: str = ""
    margins: list[Margin] = []
    unlimited: list[str] = []
    """The inputs that no rule stops anywhere in their range."""
    warnings: list[str] = []


class BomLine(Result):
    """One part of a bill of material, with its quantity for the whole order."""

    part: str | None
    name: str
    kind: PartKind | Literal["assembly"]
    quantity: int
    material: str | None
    unit_mass: Number | None
    """In kg."""
    note: str | None
    variant: str | None
    """What tells this part from others of its number and size."""
    tightening_torque: Number | None
    """In Nm."""
    level: int = 0
    """In a whole, a line of the kind `assembly` is followed by its own lines, one level deeper."""
    component: str | None = None
    """The component that it is, or is a part of, as in `conveyor.support`."""
    designation: str | None = None
    """Of a line of the kind `assembly`."""
    _english_name: str | None = None


def english_name(line: BomLine) -> str:
    """The part's name in its rule file. Spares are ordered by it in every language."""
    return line._english_name or line.name  # noqa: SLF001


def note_english_name(line: BomLine, name: str) -> None:
    """Keeps the English name of a part whose own is translated."""
    if name != line.name:
        line._english_name = name  # noqa: SLF001


class Bom(Result):
    """A bill of material."""

    designation: str
    family: str
    size: Scalar
    quantity: int
    lines: list[BomLine]
    warnings: list[str]


class Option(Result):
    """One value of a choice, and why not if it is not possible."""

    value: Scalar
    possible: bool
    reason: str | None = None


class OptionRange(Result):
    """Evenly spaced values of a numeric choice, from `first` to `last`, which are all possible or all not."""

    first: Number
    last: Number
    step: Number
    possible: bool
    reason: str | None = None
    """Why not, for that end of the range which lies nearer to a possible value."""


class Options(Result):
    """Each value of each choice."""

    choices: dict[str, list[Option]]
    """An optional choice also has the value `none`, which can be given as a pin like any other."""
    ranges: dict[str, list[OptionRange]] = {}
    """The values of the numeric choices, which `choices` does not list."""


class Erratum(Result):
    """A misprint in a catalogue, and the figure that is used."""

    id: str
    applies_to: str
    value: str | None
    used: Number | None
    other: Number | None
    unit: str | None
    reason: str


class ListedAssembly(Result):
    """An assembly as the catalogue lists it."""

    designation: str
    choices: dict[str, Scalar]
    properties: dict[str, Scalar]


class ListedFamily(Result):
    """A family with its assemblies."""

    family: str
    title: str
    catalogue: str
    choices: dict[str, list[Scalar]]
    units: dict[str, str]
    assemblies: list[ListedAssembly]
    complete: bool
    """False where the family has more assemblies than are listed."""
    total: int | None = None
    """How many it has with these pins. None where that could not be counted in time."""
    total_text: str | None = None
    offset: int = 0
    """How many of them come before those that are listed."""
    on_request: list[str]
    errata: list[Erratum]


class Catalogue(Result):
    """The families with their assemblies."""

    families: list[ListedFamily]
    total: int | None = None
    """How many assemblies they have with these pins. None where that is unknown for any of them."""
    total_text: str | None = None
    """Its digits, as many readers of JSON round a number above 2^53."""


class CountedFamily(Result):
    """One family's part of a count."""

    family: str
    count: int
    count_text: str


class Count(Result):
    """The exact number of assemblies that pass."""

    count: int
    count_text: str
    """Its digits, as many readers of JSON round a number above 2^53."""
    families: list[CountedFamily]
    unused: list[str]
    """The given inputs that no rule of what was counted rests on."""
    warnings: list[str]


class Finding(Result):
    """A flaw in a rule file or table."""

    kind: str
    family: str
    file: str
    line: int
    message: str


class LintReport(Result):
    """What lint found."""

    families: list[str]
    findings: list[Finding]
    notes: list[str]
    """What was checked only in part."""

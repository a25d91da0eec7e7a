"""The shape of a rule file. docs/rule-files.md explains it, and the JSON Schema for editors is made from it."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, FiniteFloat

from configurator.results import PartKind
from configurator.rulebook.files.entry import Aliases, Entry, Text, Texts, as_text, short_for
from configurator.rulebook.files.words_schema import WordsSpec

FORMAT = 1
Kind = Literal["number", "integer", "text", "flag"]


class InputSpec(Entry):
    """Something that a user can give."""

    label: Text | None = None
    help: Text | None = None
    group: Text | None = Field(None, description="The heading that it stands under in help and forms.")
    kind: Kind | None = Field(None, description="A number unless its values say otherwise.")
    unit: Text | None = None
    above: FiniteFloat | None = None
    min: FiniteFloat | None = None
    max: FiniteFloat | None = None
    values: list[Text] = []
    aliases: Aliases = Field({}, description="Other spellings of each value.")
    meanings: dict[Text, Text] = Field({}, description="What each value stands for, shown beside it.")
    prefixes: Texts = Field([], description="Words that may stand before a value, such as IEC.")
    suffixes: Texts = Field([], description="Text that may follow a figure and changes nothing, such as a fit.")
    refuses: dict[Text, Text] = Field({}, description="Units that it is never meant in, each with the likely slip.")
    tolerance: FiniteFloat | None = Field(
        None, ge=0, description="The share by which a figure may differ from its restatement in another unit."
    )
    load: bool = Field(False, description="A result that is given it and does not use it is on request.")
    default: Text | None = None
    note: Text | None = Field(None, description="Shown beside the default when it is assumed.")
    pin: bool = Field(False, description="Keeps only assemblies whose value of the same name equals it.")
    negotiable: bool | None = Field(
        None, description="true: a choice, not a duty, so repairs change it first. false: repairs keep it."
    )
    names: Texts = Field([], description="Column headers that mean this input in a request file.")


class InputRuleSpec(Entry):
    """What inputs must meet to make sense together."""

    id: Text
    applies: Literal["always", "duty", "select"] = Field(
        "always", description="duty: to select and validate. always: to options too."
    )
    require: Text
    message: Text
    input: Text | None = Field(None, description="The input that is at fault, where it is one.")


class AssumptionSpec(Entry):
    """How an input that is not given is worked out."""

    expression: Text = Field(alias="is")
    note: Text | None = None


class ChoiceSpec(Entry):
    """One thing that is decided for each assembly."""

    label: Text | None = None
    help: Text | None = None
    group: Text | None = Field(None, description="The heading that it stands under in help and forms.")
    kind: Literal["number", "text", "flag"] | None = None
    unit: Text | None = None
    values: list[Text] = Field([], description="Smallest first. Without them, those of the compatibility tables.")
    first: FiniteFloat | None = Field(None, alias="from", description="In place of values: the least of a range.")
    last: FiniteFloat | None = Field(None, alias="to", description="The greatest value of the range.")
    step: FiniteFloat | None = Field(None, gt=0, description="Between the values of the range. Without it, 1.")
    aliases: Aliases = {}
    meanings: dict[Text, Text] = Field({}, description="What each value stands for, shown beside it.")
    optional: bool = Field(False, description="An assembly may have none: a blank cell.")
    arrangement: bool = Field(False, description="Says how it is installed, so a designation need not name it.")


class GroupSpec(Entry):
    """How many of some flags, optional choices or conditions an assembly has."""

    id: Text
    label: Text | None = Field(None, description="Also the heading of those members that name no other.")
    when: Text | None = None
    any_of: Texts = Field([], description="At least one of these.")
    exactly_one_of: Texts = []
    at_most: int | None = Field(None, ge=1, description="How many of those under `of`.")
    of: Texts = []
    message: Text | None = None
    source: Text | None = None


class ComponentSpec(Entry):
    """Another product as a part of this one."""

    label: Text | None = None
    help: Text | None = None
    family: Texts = Field(description="The family, or several of one line that compete.")
    open_to: dict[Text, Texts] = Field({}, description="Others of the line compete too, if they have these values.")
    optional: bool = False
    min: int | None = Field(None, ge=0)
    max: int | None = Field(None, ge=1, description="With max it is repeated.")
    given: dict[Text, Text] = Field({}, description="Its inputs, each an expression.")
    passes: Texts = Field([], description="Inputs that it gets as they are, under the same name.")


class TableSpec(Entry):
    """A table whose rows are the combinations of choices that exist."""

    id: Text
    table: Texts = Field(description="A CSV file, or several that continue each other.")
    decimal: Literal["point", "comma"] | None = None
    take: Texts | None = Field(None, description="The columns to use. Without it, all.")
    rename: dict[Text, Text] = {}
    prefix: Text | None = None
    labels: dict[Text, Text] = Field({}, description="A labelled column is shown as a step of the calculation.")
    properties: Text | None = Field(
        None, description="When its columns are reported as properties: true, or a condition."
    )
    unreported: Texts = Field([], description="Columns that are never among its properties.")
    message: Text | None = None
    source: Text | None = None


class LookupSpec(TableSpec):
    """A table that only supplies figures."""

    title: Text | None = None
    match: Annotated[
        dict[Text, Text],
        BeforeValidator(
            lambda value: {name: name for name in map(as_text, value)} if isinstance(value, list) else value,
            json_schema_input_type=list[Text] | dict[str, Text],
        ),
    ] = Field(description="The columns that find the row, each with the value that it must hold.")
    missing: Literal["forbid", "on_request", "blank"] = Field("forbid", description="What it means if no row is found.")


class ValueSpec(Entry):
    """A named formula or text."""

    expression: Text | None = Field(None, alias="is")
    text: Text | None = None
    unit: Text | None = None
    converts: bool = Field(False, description="Its constants convert units, so lint compares only the quantities.")
    label: Text | None = Field(None, description="A labelled value is shown as a step of the calculation.")
    source: Text | None = None


class RuleSpec(Entry):
    """A check of an assembly against a duty."""

    id: Text
    title: Text | None = None
    when: Text | None = None
    require: Text
    effect: Literal["forbid", "warn", "on_request"] = "forbid"
    message: Text | None = None
    source: Text | None = None
    unit: Text | None = Field(None, description="Of the two sides. Without it, that of a name on either side.")
    quiet: bool = Field(False, description="Listed among the checks only when it does not pass.")
    utilisation: bool = Field(True, description="False where required over available means nothing.")
    converts: bool = False


class UnlistedSpec(Entry):
    """Assemblies that are hidden until one of some choices is pinned."""

    when: Text
    opened_by: Texts


class ClauseSpec(Entry):
    """A text with the condition on which it is shown."""

    text: Text
    when: Text | None = None


class PatternSpec(ClauseSpec):
    """One way to write or read a designation."""

    means: dict[Text, Text] = Field({}, description="Fields that the pattern settles without writing them.")


class DesignationSpec(Entry):
    """How the family's designations are written and read."""

    patterns: list[Annotated[PatternSpec, short_for("text", PatternSpec)]] = []
    also_read: list[Annotated[PatternSpec, short_for("text", PatternSpec)]] = []
    defaults: dict[Text, Text] = {}
    fields: dict[Text, Text] = Field({}, description="Labels of fields that are not choices.")
    aliases: dict[Text, Aliases] = {}
    brands: Texts = []


class OnRequestSpec(Entry):
    """A design that is recognised and has no data."""

    field: Text
    values: Texts = Field([], description="Without them, any value that is not listed.")
    context: dict[Text, Texts] = Field({}, alias="with")
    reason: Text


class MountingSpec(ClauseSpec):
    """What goes on one side of the assembly."""

    side: Text
    part: Text | None = None


class PartSpec(Entry):
    """A line of the bill of material."""

    when: Text | None = None
    part: Text | None = None
    name: Text
    kind: PartKind = "part"
    quantity: Text | None = None
    variant: Text | None = None
    variant_when: Text | None = None
    material: Text | None = None
    mass: Text | None = Field(None, description="Of one piece, in kg.")
    tightening_torque: Text | None = Field(None, description="In Nm.")
    note: Text | None = None


class AlternativeSpec(Entry):
    """Other inputs that may allow a smaller size."""

    change: dict[Text, Text] = Field(alias="try")
    reason: Text
    cost: Text | None = None


class ErratumSpec(Entry):
    """A misprint in the catalogue, and the figure that is used."""

    id: Text
    applies_to: dict[Text, Texts] = Field({}, alias="for")
    value: Text | None = None
    used: FiniteFloat | None = None
    other: FiniteFloat | None = None
    excuses: Texts = Field([], description="Data checks that these assemblies are known to fail.")
    reason: Text


class DataCheckSpec(Entry):
    """A check of the tables themselves, which lint runs."""

    id: Text
    when: Text | None = None
    require: Text | None = None
    rises: Text | None = None
    along: Text | None = Field(None, alias="with")
    per: Texts = []
    converts: bool = False


class ExampleSpec(Entry):
    """A worked example, which lint runs."""

    name: Text
    given: dict[Text, Text]
    expect: Text = Field(description="A designation, no_solution or on_request.")
    figures: dict[Text, FiniteFloat] = Field({}, description="Steps by name and checks by id, to within 0.1 %.")


class ApplicationSpec(Entry):
    """A starting point on the web page."""

    id: Text
    title: Text
    help: Text | None = None
    given: dict[Text, Text] = Field({}, description="The values that its form starts with.")
    inputs: Texts = Field(description="The inputs that the form shows first.")
    more: Texts = Field([], description="The inputs that it shows on demand.")


class RuleFile(BaseModel):
    """A product family, or a method that families share."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    format: int
    family: Text | None = None
    method: Text | None = None
    title: Text | None = None
    catalogue: Text | None = Field(None, description="The printed source, for {catalogue} in other texts.")
    line: Text | None = Field(None, description="Families of one line compete for a duty.")
    use: Texts = Field([], description="Methods. Of two entries with one name, the earlier file's holds.")
    chosen_by: Texts = Field(
        [], description="Inputs that mean this product. With them, it is chosen only by one of these or by its name."
    )

    inputs: dict[Text, InputSpec] = {}
    applications: list[ApplicationSpec] = Field([], description="Starting points on the web page.")
    input_rules: list[InputRuleSpec] = []
    unrated: dict[Text, Text] = Field({}, description="Loads that the family has no rating for, each with the reason.")
    gives_way: Texts = Field([], description="Of a built-in method: its names that a user's own file may take.")
    assume: dict[Text, AssumptionSpec] = {}
    choices: dict[Text, Annotated[ChoiceSpec, BeforeValidator(lambda value: value or {})]] = {}
    components: dict[Text, ComponentSpec] = {}
    groups: list[GroupSpec] = []
    compatibility: list[TableSpec] = []
    unlisted: UnlistedSpec | None = None
    lookups: list[LookupSpec] = []
    values: dict[Text, Annotated[ValueSpec, short_for("is", ValueSpec)]] = {}
    rules: list[RuleSpec] = []

    order: Texts = Field([], description="What smallest means: the first difference decides.")
    compare: Texts = Field([], description="The same between the winners of several families.")
    goals: dict[Text, Text] = Field({}, description="What else `minimize` can take.")
    ladder: Text | None = Field(None, description="The choice that is the size. Without it, the first in the order.")
    alternatives: list[AlternativeSpec] = []

    designation: DesignationSpec | None = None
    words: WordsSpec | None = None
    on_request: list[OnRequestSpec] = []
    properties: Texts = []
    taken: dict[Text, Annotated[ClauseSpec, short_for("text", ClauseSpec)]] = Field(
        {}, description="Pins whose value stands among the assumptions if a selection was not given it."
    )
    margins: dict[Text, Text] = Field(
        {}, description="Inputs that get a margin although not given, each on a condition."
    )
    mounting: list[MountingSpec] = []
    order_text: list[Annotated[ClauseSpec, short_for("text", ClauseSpec)]] = []
    advice: list[Annotated[ClauseSpec, short_for("text", ClauseSpec)]] = []
    parts: list[PartSpec] = []
    # These two stay as they were read until they are needed. drawing_schema.py has their shape.
    drawing: Any = None
    plots: Any = None

    errata: list[ErratumSpec] = []
    data_checks: list[DataCheckSpec] = []
    examples: list[ExampleSpec] = []

"""The shape of the `words` section of a rule file. docs/designations.md explains it."""

from pydantic import Field

from configurator.rulebook.files.entry import Entry, Text, Texts


class HintSpec(Entry):
    """Words for something that only some assemblies have."""

    words: Texts
    when: Text


class FigureSpec(Entry):
    """How a text marks a figure as the value of an input. With `words` and `units`, it takes one of each."""

    input: Texts = Field(description="With several, figures fill them in turn, as two bores do.")
    words: Texts = Field([], description="Words or signs that stand before the figure.")
    units: Texts = Field([], description="Units that stand after it.")
    suffixes: Texts = Field([], description="Marks after it that are no unit, such as a fit.")
    needed_by: Texts = Field([], description="Words that make no sense unless this figure is given.")
    excluded_by: Texts = Field([], description="Words that make no sense if this figure is given.")


class SettingSpec(Entry):
    """Words that give an input one value."""

    input: Text
    value: Text
    words: Texts
    unless_given: bool = Field(False, description="Any other value for the input holds instead.")


class SpareSpec(Entry):
    """Words that order a part."""

    words: Texts
    named: Texts = Field([], description="The part's name starts with one of these. With none, it is asked about.")
    describes: bool = Field(False, description="After a designation, they may as well describe the whole.")


class SpecialSpec(Entry):
    """Words for a design that is made on request."""

    words: Texts
    reason: Text
    context: dict[Text, Texts] = Field({}, alias="with", description="It is made only with these values of choices.")
    standard: dict[Text, Texts] = Field({}, description="Assemblies with these values of choices have it anyway.")


class WordsSpec(Entry):
    """The vocabulary around a designation, and that of remarks."""

    fillers: Texts = Field([], description="Skipped anywhere, also between fields.")
    wholes: Texts = Field([], description="Names of the whole product. Skipped anywhere.")
    hints: list[HintSpec] = Field([], description="Skipped where their condition holds for the assembly.")
    everyday: Texts = Field([], description="Ignored around a designation.")
    links: Texts = Field([], description="Ignored too, and may stand between a word and its figure.")
    phrases: Texts = Field([], description="Ignored although they hold digits.")
    before_a_number: Texts = Field([], description="Ignored with the number or code after them.")
    after_a_number: Texts = Field([], description="Ignored with the number before them.")
    before_a_count: Texts = Field([], description="The number after them is the quantity.")
    after_a_count: Texts = Field([], description="The number before them is the quantity.")
    numerals: dict[int, Texts] = Field({}, description="Quantities that are spelt out.")

    figures: list[FigureSpec] = []
    settings: list[SettingSpec] = []
    units: Texts = Field([], description="A figure in one of these holds the line back unless a word places it.")
    ranges: Texts = Field([], description="Between two figures, they make a range.")
    both: Texts = Field([], description="One figure holds for all the inputs that it could be for.")
    qualifiers: Texts = Field([], description="They change what a figure means.")

    spares: list[SpareSpec] = []
    parts: Texts = Field([], description="Before a designation, they ask for that part and not for the whole.")
    before_a_part_number: Texts = Field([], description="A short number after them is that of a part.")
    including: Texts = Field([], description="A part after them belongs to the whole.")
    adding: Texts = Field([], description="A part beside them may be a further item.")
    apart: Texts = Field([], description="A part beside them is wanted by itself.")
    some_parts: Texts = Field([], description="They ask for parts, and do not say which.")

    specials: list[SpecialSpec] = []
    materials: Texts = Field([], description="They may name a material or design that the designation lacks.")
    doubts: Texts = Field([], description="They turn the meaning round, or make it a choice.")
    subjects: Texts = Field([], description="In a remark, a doubt beside one of them is about the item.")
    withdrawals: Texts = Field([], description="They take the item back or call it into question, also in a remark.")
    other_products: Texts = Field([], description="They show that the text is about another product.")

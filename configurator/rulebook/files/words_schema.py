"""The shape of the `words` section of a rule file. docs/designations.md explains it."""

from pydantic import Field

from configurator.rulebook.files.entry import Entry, Text, Texts


class HintSpec(Entry):
    words: Texts
    when: Text


class WordsSpec(Entry):
    fillers: Texts = Field([], description="Skipped anywhere, also between fields.")
    hints: list[HintSpec] = Field([], description="Skipped where their condition holds for the assembly.")
    everyday: Texts = Field([], description="Ignored around a designation.")
    phrases: Texts = Field([], description="Ignored although they hold digits.")
    before_a_number: Texts = []
    after_a_number: Texts = []
    parts: Texts = Field([], description="Before a designation, they ask for that part and not for the whole.")
    wholes: Texts = Field([], description="Names of the whole product. Skipped anywhere.")
    materials: Texts = []
    doubts: Texts = []
    other_products: Texts = []

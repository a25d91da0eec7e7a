"""A text of a rule file that people read, with its translations."""

from typing import Self

from configurator.errors import Place
from configurator.language import ENGLISH, Language
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.translations.glossary import Glossary


class Worded(Located):
    """As a string, it is the text in the language that the rule book shows."""

    forms: dict[Language, str]
    """The text in English, and in each language that has it."""
    glossary: Glossary

    @classmethod
    def of(cls, forms: dict[Language, str], glossary: Glossary, place: Place) -> Self:
        """The text that has these forms."""
        worded = cls.at(forms.get(glossary.language, forms[ENGLISH]), place)
        worded.forms, worded.glossary = forms, glossary
        return worded


def in_english(text: Located) -> Located:
    """The text as its rule file has it."""
    if isinstance(text, Worded):
        return Located.at(text.forms[ENGLISH], text.place)
    return text

"""What the English texts and words of rule files are in the other languages."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from configurator.language import ENGLISH, Language, say, speaking
from configurator.rulebook.expressions.operations import Value, is_blank, to_text

_DECIMAL = re.compile(r"[-+−]?\d+\.\d+(?:e[-+]?\d+)?")


def on_one_line(text: str) -> str:
    """How a text is looked up, so that it does not matter where a file breaks its lines."""
    return " ".join(text.split())


def with_decimal_mark(figure: str, language: Language) -> str:
    """A figure as the language writes it. Any other text stays as it is."""
    if language != ENGLISH and _DECIMAL.fullmatch(figure):
        return figure.replace(".", ",")
    return figure


def as_words(name: str) -> str:
    """A name of a rule file, as it is shown and translated where it has no label."""
    return name.replace("_", " ")


@dataclass(frozen=True, eq=False)
class Glossary:
    """The translations into every language, and the one language that a rule book shows."""

    language: Language
    translations: Mapping[Language, Mapping[str, str]]

    def forms(self, english: str) -> dict[Language, str]:
        """The text in English, and in each language that has a translation of it."""
        forms = {ENGLISH: str(english)}
        key = on_one_line(english)
        for language, texts in self.translations.items():
            if key in texts:
                forms[language] = texts[key]
        return forms

    def word(self, english: str) -> str:
        """A value or other text in the language that is shown. One that has no translation stays English."""
        if self.language == ENGLISH:
            return str(english)
        return self.forms(english).get(self.language, str(english))

    def name(self, name: str) -> str:
        """A name in a formula. A symbol has no translation, and so stays as it is."""
        words = as_words(name)
        translated = self.word(words)
        return name if translated == words else translated

    def show(self, value: Value, kind: str = "number", digits: int = 4) -> str:
        """One value inside a sentence or a working."""
        if self.language == ENGLISH:
            return to_text(value, kind, digits)
        if isinstance(value, str):
            return self.word(value)
        if kind != "flag" and not is_blank(value):
            return with_decimal_mark(to_text(value, kind, digits), self.language)
        with speaking(self.language):
            if is_blank(value):
                return say("none")
            return say("yes") if value else say("no")


ONLY_ENGLISH = Glossary(ENGLISH, {})

"""Text with `{name}` fields and `[optional parts]`, for messages, order texts and designations."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import NamedTuple

from configurator.rulebook.expressions.expression import Names
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Basis, Scope
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.translations.glossary import ONLY_ENGLISH, with_decimal_mark
from configurator.rulebook.translations.worded import Worded, in_english

_GROUP = re.compile(r"\[([^\[\]]*\{[^\[\]]*)\]")
_FIELD = re.compile(r"\{([^{}]*)\}")
_FIGURES_OF_A_RULE = ("required", "available")


class Group(NamedTuple):
    """A stretch of a template that stands or goes as a whole."""

    pieces: list[str]
    """Literal text and field names in turn, starting with literal text."""
    optional: bool

    @property
    def fields(self) -> list[str]:
        return self.pieces[1::2]

    @property
    def has_stray_brace(self) -> bool:
        return any("{" in literal or "}" in literal for literal in self.pieces[::2])


def split_into_groups(text: str) -> list[Group]:
    """The stretches of a text, outside and inside brackets in turn."""
    groups = []
    for position, part in enumerate(_GROUP.split(text)):
        if part:
            groups.append(Group(_FIELD.split(part), optional=position % 2 == 1))
    return groups


class Template:
    """A text of a rule file, with the names in it resolved.

    One that people read shows its values in the book's language. A designation or a variant never does.
    """

    def __init__(self, text: Located, names: Names, extras: Collection[str] = ()) -> None:
        """`extras` are names that the caller supplies when it fills the template."""
        self.place = text.place
        self._written = (text, names, extras)
        self._glossary = text.glossary if isinstance(text, Worded) else ONLY_ENGLISH
        self.groups = split_into_groups(text)
        if any(group.has_stray_brace for group in self.groups):
            raise text.place.error(f"a brace is not closed, in: {text[:120]}")
        self.fields = [name for group in self.groups for name in group.fields]
        definitions = [names.resolve(name, text.place) for name in self.fields if name not in extras]
        self.kinds = {definition.name: definition.kind for definition in definitions}
        self.basis = Basis.of(each.reference for each in definitions)

    @cached_property
    def english(self) -> "Template":
        """The same text as its rule file has it, for whatever is matched by it in any language."""
        if self._glossary.language == ONLY_ENGLISH.language:
            return self
        text, names, extras = self._written
        return Template(in_english(text), names, extras)

    def fill(self, scope: Scope, extras: Mapping[str, str] | None = None, omit: Collection[str] = ()) -> str | None:
        """The text, or None if a field is blank. An optional part goes if a field in it is blank or in `omit`."""
        if extras or omit or self.basis.inputs:
            return self._fill(scope, extras or {}, omit, None)
        text: str | None = scope.remember(self, lambda fixed: self._fill(fixed, {}, (), None))
        return text

    def fill_anyway(self, scope: Scope, extras: Mapping[str, str] | None = None) -> str:
        """The text, with a question mark for each blank field."""
        return self.fill(scope, extras) or self._fill(scope, extras or {}, (), "?") or ""

    def _fill(self, scope: Scope, extras: Mapping[str, str], omit: Collection[str], unknown: str | None) -> str | None:
        """`unknown` stands for a blank field. Without it, such a field leaves no text."""
        text = ""
        for group in self.groups:
            pieces = group.pieces.copy()
            for index in range(1, len(pieces), 2):
                name = pieces[index]
                if name not in self.kinds:
                    pieces[index] = self._extra(name, extras[name])
                elif not is_blank(scope[name]) and not (group.optional and name in omit):
                    pieces[index] = self._glossary.show(scope[name], self.kinds[name])
                elif group.optional:
                    break
                elif unknown is None:
                    return None
                else:
                    pieces[index] = unknown
            else:
                text += "".join(pieces)
        return text

    def _extra(self, name: str, text: str) -> str:
        """What the caller supplies, as it is shown."""
        if name in _FIGURES_OF_A_RULE:
            return with_decimal_mark(text, self._glossary.language)
        return text


def optional_template(text: Located | None, names: Names, *extras: str) -> Template | None:
    """A template, where there is a text."""
    return None if text is None else Template(text, names, extras)

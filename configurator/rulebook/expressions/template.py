"""Text with `{name}` fields and `[optional parts]`, for messages, order texts and designations."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from configurator.rulebook.expressions.expression import Names
from configurator.rulebook.expressions.operations import is_blank, to_text
from configurator.rulebook.expressions.scope import Basis, Scope
from configurator.rulebook.files.yaml_file import Located

_GROUP = re.compile(r"\[([^\[\]]*\{[^\[\]]*)\]")
_FIELD = re.compile(r"\{([^{}]*)\}")


class Group(NamedTuple):
    """A stretch of a template that stands or goes as a whole."""

    pieces: list[str]
    """Literal text and field names in turn, starting with literal text."""
    optional: bool

    @property
    def fields(self) -> list[str]:
        return self.pieces[1::2]


class Template:
    """A text of a rule file, with the names in it resolved."""

    def __init__(self, text: Located, names: Names, extras: Collection[str] = ()) -> None:
        """`extras` are names that the caller supplies when it fills the template."""
        self.place = text.place
        self.groups = []
        # The pieces of the split are outside and inside brackets in turn.
        for position, part in enumerate(_GROUP.split(text)):
            if part:
                self.groups.append(Group(_FIELD.split(part), optional=position % 2 == 1))
        literal_text = "".join(literal for group in self.groups for literal in group.pieces[::2])
        if "{" in literal_text or "}" in literal_text:
            raise text.place.error(f"a brace is not closed, in: {text[:120]}")
        self.fields = [name for group in self.groups for name in group.fields]
        definitions = [names.resolve(name, text.place) for name in self.fields if name not in extras]
        self.kinds = {definition.name: definition.kind for definition in definitions}
        self.basis = Basis.of(each.reference for each in definitions)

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
                    pieces[index] = extras[name]
                elif not is_blank(scope[name]) and not (group.optional and name in omit):
                    pieces[index] = to_text(scope[name], self.kinds[name])
                elif group.optional:
                    break
                elif unknown is None:
                    return None
                else:
                    pieces[index] = unknown
            else:
                text += "".join(pieces)
        return text


def optional_template(text: Located | None, names: Names, *extras: str) -> Template | None:
    """A template, where there is a text."""
    return None if text is None else Template(text, names, extras)

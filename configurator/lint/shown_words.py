"""The words of a family that results show although they are no texts of its files: values, names and headings."""

import re
from collections.abc import Iterator

from configurator.rulebook.components.inside import Inside
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import ColumnReader, Lookup
from configurator.rulebook.expressions.scope import Definition
from configurator.rulebook.expressions.template import split_into_groups
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.translations.glossary import as_words
from configurator.rulebook.translations.naming import OWN_HEADINGS, title_from_id

_REPEATED_WORD = re.compile(r"<\w+>")
_SYMBOL = re.compile(r"[A-Z].*|.{1,2}(_.*)?|[^_]{3}")
"""A name such as `F_r`, `n_max` or `eta`, which is the same in every language."""


def shown_words(family: Family, texts: list[Located]) -> Iterator[Located]:
    """Each at the place that declares it. `texts` are those of the family's files."""
    yield Located.at(family.title, family.place)
    yield Located.at(family.catalogue, family.place)
    yield from _of_inputs(family)
    yield from _of_rules(family)
    yield from _of_steps(family)
    for name in family.properties:
        if not family.definitions[name].label:
            yield from _name(family, family.definitions[name])
    for name in family.goals:
        yield Located.at(name, family.place)
    for definition in _in_texts(family, texts):
        yield from _values(definition)


def possible_words(family: Family) -> Iterator[str]:
    """All else that a translation may be for, whether or not any result shows it."""
    for definition in family.definitions.values():
        yield as_words(definition.name)
        yield from _values(definition)
    for lookup in family.lookups:
        yield from map(as_words, lookup.keys)
    for rule in family.rules:
        yield from (rule.id, title_from_id(rule.id))
    yield from (mount.side for mount in family.mounting)
    yield from (spec.group for spec in family.inputs.values())


def _of_inputs(family: Family) -> Iterator[Located]:
    """Their headings and values, and the names of what has no label. A component words those that come from it."""
    labelled = {name for file in family.files for name, spec in file.inputs.items() if spec.label}
    borrowed = {name for component in family.components.values() for name in component.passed.values()}
    for name, spec in family.inputs.items():
        if name in borrowed:
            continue
        words = [value for value in spec.values if isinstance(value, str)]
        is_counter = any(name == component.counter for component in family.components.values())
        if spec.group not in OWN_HEADINGS and not is_counter:
            words.append(spec.group)
        if name not in labelled and name not in family.choices:
            words.append(as_words(name))
        yield from (Located.at(word, spec.place) for word in words)
    labelled_components = {name for file in family.files for name, spec in file.components.items() if spec.label}
    for name, component in family.components.items():
        if name not in labelled_components:
            yield Located.at(as_words(name), component.place)
    shown_choices = [name for name, choice in family.choices.items() if not choice.is_hidden]
    for name in (*shown_choices, *family.fields):
        if family.label(name) == as_words(name):
            yield Located.at(as_words(name), family.place)


def _of_rules(family: Family) -> Iterator[Located]:
    """The titles that are made from ids, and the words in the formulas and workings of the checks."""
    for rule in family.binding_rules:
        if rule.has_working and not rule.is_tie:
            yield from _in_formula(family, rule.require)
            if rule.title == title_from_id(rule.id):
                yield Located.at(rule.title, rule.place)


def _of_steps(family: Family) -> Iterator[Located]:
    """The words in the formulas of the labelled values, and the columns that find a labelled figure."""
    for definition in family.definitions.values():
        origin = definition.formula
        if definition.label and isinstance(origin, Expression):
            yield from _in_formula(family, origin)
        elif definition.label and isinstance(origin, Lookup):
            for column, key in origin.keys.items():
                if column not in family.inputs and not _SYMBOL.fullmatch(column):
                    yield Located.at(as_words(column), definition.place)
                yield from _in_formula(family, key)


def _in_formula(family: Family, expression: Expression) -> Iterator[Located]:
    """The names and the text values that a calculation sheet can print for it."""
    for part in _printed_parts(expression):
        if part.definition:
            yield from _name(family, part.definition)
            yield from _values(part.definition)
        elif part.tree.op == "text":
            yield Located.at(part.tree.name, part.place)


def _printed_parts(expression: Expression) -> Iterator[Expression]:
    """The expression and all its parts. Of an `if`, only the branch that is taken is ever printed."""
    yield expression
    parts = expression.parts[1:] if expression.tree.op == "if" else expression.parts
    for part in parts:
        yield from _printed_parts(part)


def _name(family: Family, definition: Definition) -> Iterator[Located]:
    """A name as words. An input is shown by its label, and a symbol as it is."""
    is_inside = isinstance(definition.compute, Inside)
    if definition.name not in family.inputs and not is_inside and not _SYMBOL.fullmatch(definition.name):
        yield Located.at(as_words(definition.name), definition.place)


def _in_texts(family: Family, texts: list[Located]) -> list[Definition]:
    """What the texts have in braces. A name such as `<side>_name` stands for all that it may become."""
    fields = {field for text in texts for group in split_into_groups(text) for field in group.fields}
    names = {field for field in fields if field in family.definitions}
    for field in fields - names:
        if "<" in field:
            pattern = re.compile(r"\w+".join(map(re.escape, _REPEATED_WORD.split(field))))
            names.update(filter(pattern.fullmatch, family.definitions))
    return [family.definitions[name] for name in sorted(names)]


def _values(definition: Definition) -> Iterator[Located]:
    """The texts that a name can stand for, as its file or its table lists them."""
    pending, seen = [definition], {definition}
    while pending:
        each = pending.pop()
        if each.kind != "text":
            continue
        cells = each.compute.values if isinstance(each.compute, ColumnReader) else ()
        for value in dict.fromkeys((*each.values, *cells)):
            if isinstance(value, str):
                yield Located.at(value, each.place)
        for part in _printed_parts(each.formula) if isinstance(each.formula, Expression) else ():
            if part.tree.op == "text":
                yield Located.at(part.tree.name, part.place)
            elif part.definition and part.definition not in seen:
                seen.add(part.definition)
                pending.append(part.definition)

"""Gives a compiled family the words that no text of its files spells out, and the meanings of its codes."""

from collections.abc import Iterator

from configurator.errors import RuleError, did_you_mean
from configurator.language import ENGLISH, say, to_say
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.files.schema import ChoiceSpec, InputSpec
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import read_as
from configurator.rulebook.translations.glossary import Glossary, as_words
from configurator.rulebook.translations.worded import Worded

OWN_HEADINGS = (to_say("inputs"), to_say("choices"), to_say("pins"), to_say("goal"))
"""The groups of inputs whose file names none."""


def put_into_words(family: Family, glossary: Glossary) -> None:
    """Call this once the family is built. Raises RuleError for the meaning of a value that does not exist."""
    family.title = glossary.word(family.title)
    family.catalogue = glossary.word(family.catalogue)
    declared = _declarations(family)
    for name, spec in family.inputs.items():
        # One that is not declared comes from a component, which has worded it.
        if name in declared:
            _label_input(spec, declared[name], glossary)
            spec.meanings = dict(_meanings(family, spec, declared[name]))
        word_input(spec, glossary)
    _mark_values_on_request(family)
    for name, choice in family.choices.items():
        if not choice.spec.label and not choice.is_hidden:
            choice.label = glossary.word(as_words(name))
    for name, field in family.fields.items():
        if field.label == as_words(name):
            field.label = glossary.word(field.label)
    for rule in family.rules:
        if rule.title in (rule.id, title_from_id(rule.id)):
            rule.title = glossary.word(rule.title)


def title_from_id(rule_id: str) -> str:
    """That of a rule whose file gives it none."""
    return rule_id.replace("-", " ").capitalize()


def word_input(spec: Input, glossary: Glossary) -> None:
    """Gives an input the words for its values and its heading."""
    spec.glossary = glossary
    spec.heading = glossary.word(spec.group)
    if spec.heading == spec.group and spec.group in OWN_HEADINGS:
        spec.heading = say(spec.group)


def _declarations(family: Family) -> dict[str, list[InputSpec | ChoiceSpec]]:
    """For each input, the entry under `inputs` that holds, and then that under `choices`."""
    as_input: dict[str, InputSpec] = {}
    for file in family.files:
        for name, spec in file.inputs.items():
            as_input.setdefault(name, spec)
    declared: dict[str, list[InputSpec | ChoiceSpec]] = {name: [spec] for name, spec in as_input.items()}
    for choice in family.choices.values():
        declared.setdefault(choice.name, []).append(choice.spec)
    return declared


def _label_input(spec: Input, entries: list[InputSpec | ChoiceSpec], glossary: Glossary) -> None:
    """Its labels in the other languages become its names, so that a request is read alike in every language."""
    written = next((entry.label for entry in entries if entry.label), None)
    if isinstance(written, Worded):
        labels = written.forms
    else:
        labels = glossary.forms(written or as_words(spec.name))
    if glossary.language != ENGLISH and glossary.language in labels:
        label = labels[glossary.language]
        spec.label = label[:1].upper() + label[1:]
    known = {text.casefold() for text in (spec.label, *spec.names)}
    for label in labels.values():
        if label.casefold() not in known:
            known.add(label.casefold())
            spec.names.append(label)


def _meanings(family: Family, spec: Input, entries: list[InputSpec | ChoiceSpec]) -> Iterator[tuple[str, str]]:
    """Each value as text, with its meaning. A method's file may explain the values of other families too."""
    for entry in entries:
        for written, meaning in entry.meanings.items():
            value = read_as(written, spec.kind)
            if value is not None and (spec.kind == "flag" or not spec.values or value in spec.values):
                yield to_text(value, spec.kind), str(meaning)
            elif written.place.file == family.place.file:
                raise _no_such_value(spec, written)


def _mark_values_on_request(family: Family) -> None:
    """A pin also takes the codes of designs that no assembly has. That is all that is known of them."""
    for entry in family.on_request:
        choice = family.choices.get(entry.field)
        for value in entry.values:
            if choice and choice.kind == "text" and value not in choice.values:
                family.inputs[choice.name].meanings.setdefault(value, say("on request"))


def _no_such_value(spec: Input, written: Located) -> RuleError:
    """The refusal of a meaning whose value is misspelt."""
    values = [to_text(value, spec.kind) for value in spec.values]
    return written.place.error(f"{spec.name} has no value {written}{did_you_mean(written, values)}")

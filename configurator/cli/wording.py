"""Codes and names as people read them. English shows a name as it is typed, and other languages its label."""

from configurator.language import ENGLISH, say, spoken, to_say
from configurator.results import Scalar
from configurator.rulebook.book import RuleBook
from configurator.rulebook.inputs import glossary_of
from configurator.rulebook.units import figure

_WORDS = {
    "ok": to_say("ok"),
    "valid": to_say("valid"),
    "on_request": to_say("on request"),
    "no_solution": to_say("no solution"),
    "incomplete": to_say("incomplete"),
    "invalid": to_say("invalid"),
    "unsuitable": to_say("unsuitable"),
    "unrecognized": to_say("unrecognized"),
    "error": to_say("error"),
    "passed": to_say("passed"),
    "failed": to_say("failed"),
    "not_checked": to_say("not checked"),
    "part": to_say("part"),
    "wear": to_say("wear"),
    "fastener": to_say("fastener"),
    "assembly": to_say("component"),
}
_FIELDS_OF_A_QUOTE = {
    "status": to_say("status"),
    "designation": to_say("designation"),
    "description": to_say("description"),
    "quantity": to_say("quantity"),
    "unit_price": to_say("unit price"),
    "discount": to_say("discount"),
    "amount": to_say("amount"),
    "date": to_say("date"),
    "valid_until": to_say("valid until"),
    "totals.subtotal": to_say("subtotal"),
    "totals.total": to_say("total"),
    "settings.discount": to_say("discount"),
    "settings.language": to_say("language"),
    "settings.terms": to_say("terms"),
}


def in_words(code: str) -> str:
    """A status, the verdict of a check, or the kind of a part."""
    if code in _WORDS:
        return say(_WORDS[code])
    return code


def status_cell(status: str) -> str:
    """A status in a table. English keeps the code, which scripts look for."""
    if spoken() == ENGLISH:
        return status
    return in_words(status)


def field_of_quote(path: str) -> str:
    """A field of a saved quote or of its line. One with no word of its own goes by its JSON path."""
    if spoken() == ENGLISH or path not in _FIELDS_OF_A_QUOTE:
        return path
    return say(_FIELDS_OF_A_QUOTE[path])


def label_in(book: RuleBook, name: str, family: str | None = None) -> str:
    """An input, or a choice or a property of the family, or else of the first family that labels it."""
    if spoken() == ENGLISH:
        return name
    families = list(book.families.values())
    inputs = book.inputs
    if family is not None:
        families = [book.families[family]]
        inputs = book.line_of(families[0]).inputs
    if name in inputs:
        return inputs[name].label
    for each in families:
        if name in each.definitions and each.definitions[name].label:
            return str(each.definitions[name].label)
        if name in each.choices or name in each.fields:
            return each.label(name)
    return glossary_of(inputs).name(name)


def value_in(book: RuleBook, value: Scalar, unit: str | None = None) -> str:
    """A figure with its unit, or the value of a choice in the rule files' translation."""
    if isinstance(value, str) and not unit:
        return glossary_of(book.inputs).word(value)
    return figure(value, unit)

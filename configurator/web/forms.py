"""The page's forms, from the inputs and applications that the rule files declare."""

from typing import Any

from configurator import limits
from configurator.api import context_of
from configurator.api.serving import ServerConfigurator
from configurator.quoting.draft import Draft
from configurator.quoting.logo import LOGO_BYTES
from configurator.quoting.settings import Settings
from configurator.results import Scalar
from configurator.rulebook.book import PRICE_GOAL, ProductLine, RuleBook
from configurator.rulebook.compile.nesting import levels_below
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input, glossary_of
from configurator.rulebook.ranges import declared_range
from configurator.rulebook.units import in_words, pretty
from configurator.web.quoting_routes import QUOTE_FORMATS
from configurator.web.us_units import us_units

Json = dict[str, Any]


def describe_page(configurator: ServerConfigurator) -> Json:
    """All that the page needs to know of the rules and of this server."""
    context = context_of(configurator)
    book = context.book
    has_prices = context.prices is not None
    lines = _in_order(book)
    applications, families, fields = [], [], {}
    for line in lines:
        applications += _applications(line, among_others=len(lines) > 1)
        families += [_family(line, family) for family in line.families]
        fields[line.name] = {name: _field(line, spec, has_prices) for name, spec in line.inputs.items()}
    empty_draft = Draft().over(configurator.quote_defaults)
    return {
        "applications": applications,
        "lines": fields,
        "families": families,
        "us_units": us_units(),
        "unit_words": _unit_words(book),
        "has_prices": has_prices,
        "quote_defaults": Settings().model_dump(include={"valid_days", "tax_name", "locale"}),
        "quote_details": empty_draft.details,
        "free_lines": empty_draft.free,
        "free_line_terms": empty_draft.terms,
        "quote_formats": QUOTE_FORMATS,
        "logo_bytes": LOGO_BYTES,
        "fingerprint": book.fingerprint,
        "file_bytes": limits.PAGE_FILE_BYTES,
    }


def _in_order(book: RuleBook) -> list[ProductLine]:
    """The user's own products come first, and among them a whole before what it is made of."""

    def place(line: ProductLine) -> tuple[bool, int]:
        is_built_in = line.families[0].id in book.built_in
        return is_built_in, 0 if is_built_in else -levels_below(line.families[0])

    return sorted(book.lines.values(), key=place)


def _family(line: ProductLine, family: Family) -> Json:
    """What the page needs to word the assemblies of one family."""
    meanings = {}
    for name, spec in family.inputs.items():
        if spec.is_choice and spec.meanings:
            meanings[name] = spec.meanings
    return {
        "id": family.id,
        "title": family.title,
        "line": line.name,
        "ladder": family.ladder,
        "meanings": meanings,
        "figures": _figure_labels(family),
        "is_whole": bool(family.components),
        "component_pins": _component_pins(family),
    }


def _component_pins(family: Family) -> dict[str, list[Scalar]]:
    """The inputs of a whole that pin a choice of a component, each with the values that the component can have."""
    pins: dict[str, list[Scalar]] = {}
    for component in family.components.values():
        for inner, outer in component.passed.items():
            spec = component.line.inputs[inner]
            choices = [each.choices[inner] for each in component.line.families if inner in each.choices]
            for choice in choices:
                if not choice.spec.arrangement and not choice.is_hidden and not declared_range(choice.spec):
                    values = [spec.scalar(value) for value in choice.values if not is_blank(value)]
                    pins[outer] = list(dict.fromkeys([*pins.get(outer, []), *values]))
    return pins


def _figure_labels(family: Family) -> dict[str, str]:
    """The label of each figure that has one, or else the translation of a name that is in words."""
    glossary = glossary_of(family.inputs)
    labels = {}
    for name, definition in family.definitions.items():
        label = definition.label or glossary.name(name)
        if label != name and name not in family.choices:
            labels[name] = label
    return labels


def _unit_words(book: RuleBook) -> dict[str, str]:
    """The units that the page's language writes in its own way."""
    words = {}
    for family in book.families.values():
        for definition in family.definitions.values():
            if definition.unit and in_words(definition.unit) != pretty(definition.unit):
                words[pretty(definition.unit)] = in_words(definition.unit)
    return words


def _applications(line: ProductLine, among_others: bool) -> list[Json]:
    """The forms of one product line. In each, `fixed` says which product is meant, where the inputs might not."""
    fixed = {}
    if among_others and len(line.families) == 1:
        fixed["family"] = line.families[0].id
    forms = _declared_forms(line) or [_form_of_all_inputs(line)]
    return [{"line": line.name, "fixed": fixed} | form for form in forms]


def _declared_forms(line: ProductLine) -> list[Json]:
    """A form for each application that the rule files declare."""
    forms = []
    for application in line.applications:
        given = {}
        for name, value in application.given.items():
            spec = line.inputs[name]
            given[name] = spec.scalar(spec.read(str(value)))
        forms.append(
            {
                "id": f"{line.name}.{application.id}",
                "title": application.title,
                "help": application.help or "",
                "given": given,
                "inputs": application.inputs,
                "more": application.more,
            }
        )
    return forms


def _form_of_all_inputs(line: ProductLine) -> Json:
    """The one form of a product line that declares no applications."""
    names = list(line.inputs)
    if len(line.families) == 1:
        names.remove("family")
        family = line.families[0]
        title = family.title[:1].upper() + family.title[1:]
        about = "" if family.catalogue == family.title else family.catalogue
    else:
        title = line.name.replace("-", " ").capitalize()
        about = ", ".join(family.title for family in line.families)
    return {"id": line.name, "title": title, "help": about, "given": {}, "inputs": names, "more": []}


def _field(line: ProductLine, spec: Input, has_prices: bool) -> Json:
    """One input, as the page's script builds a field from it."""
    ranges = _ranges(line, spec.name)
    values = []
    if not ranges:
        values = _offered_values(line, spec, has_prices)
    return {
        "name": spec.name,
        "label": spec.label[:1].upper() + spec.label[1:],
        "help": spec.help,
        "group": spec.group,
        "heading": spec.heading or spec.group,
        "kind": spec.kind,
        "unit": spec.unit and pretty(spec.unit),
        "values": values,
        "ranges": ranges,
        "words": _value_words(spec),
        "meanings": spec.meanings,
        "optional": spec.is_optional,
        "default": spec.scalar(spec.default),
        "pin": spec.pin,
        "is_choice": spec.is_choice,
        "listed": bool(values) or any(spec.name in family.offers for family in line.families),
        "takes_any": spec.is_choice and _any_matters(line, spec.name),
    }


def _ranges(line: ProductLine, name: str) -> list[Json]:
    """Those of a numeric choice, whose values are too many for a list."""
    ranges = []
    for family in line.families:
        declared = name in family.choices and declared_range(family.choices[name].spec)
        if declared:
            ranges.append(declared._asdict())
    return ranges


def _value_words(spec: Input) -> dict[str, str]:
    """The translation of each value that is a word and has one."""
    words = {}
    for value in spec.values:
        if isinstance(value, str) and spec.glossary.word(value) != value:
            words[value] = spec.glossary.word(value)
    return words


def _offered_values(line: ProductLine, spec: Input, has_prices: bool) -> list[Scalar]:
    """What a field's list offers. Price is a goal only with a price list, or where a family has prices of its own."""
    if spec.kind == "flag":
        return [True, False]
    values = [spec.scalar(value) for value in spec.values]
    can_price = has_prices or any(PRICE_GOAL in family.goals for family in line.families)
    if spec.name == "minimize" and not can_price:
        values.remove(PRICE_GOAL)
    return values


def _any_matters(line: ProductLine, name: str) -> bool:
    """Whether `any` can give another answer than leaving the choice out."""
    for family in line.families:
        if name in family.offers and any(name in value.basis.inputs for value in family.definitions.values()):
            return True
    return name in line.openers

"""The page's forms, from the inputs and applications that the rule files declare."""

from typing import Any

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.quoting.settings import Settings
from configurator.rulebook.book import PRICE_GOAL, ProductLine
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import pretty
from configurator.web.us_units import us_units


def describe_page(configurator: Configurator) -> dict[str, Any]:
    book, has_prices = context_of(configurator).book, context_of(configurator).prices is not None
    # The user's own products come first.
    lines = sorted(book.lines.values(), key=lambda line: line.families[0].id in book.built_in)
    return {
        "applications": [form for line in lines for form in _applications(line, len(lines) > 1)],
        "lines": {
            line.name: {name: _field(line, spec, has_prices) for name, spec in line.inputs.items()} for line in lines
        },
        "families": [{"id": family.id, "title": family.title} for line in lines for family in line.families],
        "us_units": us_units(),
        "has_prices": has_prices,
        "quote_defaults": Settings().model_dump(include={"valid_days", "tax_name"}),
        "fingerprint": book.fingerprint,
        "file_bytes": limits.PAGE_FILE_BYTES,
    }


def _applications(line: ProductLine, among_others: bool) -> list[dict[str, Any]]:
    only = line.families[0] if len(line.families) == 1 else None
    # `fixed` says which product is meant, where the inputs alone might not.
    common = {"line": line.name, "fixed": {"family": only.id} if only and among_others else {}}
    if not line.applications:
        names = [name for name in line.inputs if not (only and name == "family")]
        title = only.title if only else line.name.replace("-", " ").capitalize()
        about = only.catalogue if only else ", ".join(family.title for family in line.families)
        return [common | {"id": line.name, "title": title, "help": about, "given": {}, "inputs": names, "more": []}]
    return [
        common
        | {
            "id": f"{line.name}.{each.id}",
            "title": each.title,
            "help": each.help or "",
            "given": {name: line.inputs[name].scalar(line.inputs[name].read(str(v))) for name, v in each.given.items()},
            "inputs": each.inputs,
            "more": each.more,
        }
        for each in line.applications
    ]


def _field(line: ProductLine, spec: Input, has_prices: bool) -> dict[str, Any]:
    values = [spec.scalar(value) for value in spec.values]
    if spec.name == "minimize" and not has_prices and all(PRICE_GOAL not in each.goals for each in line.families):
        values.remove(PRICE_GOAL)
    return {
        "name": spec.name,
        "label": spec.label[:1].upper() + spec.label[1:],
        "help": spec.help,
        "group": spec.group,
        "kind": spec.kind,
        "unit": spec.unit and pretty(spec.unit),
        "values": [True, False] if spec.kind == "flag" else values,
        "default": spec.scalar(spec.default),
        "pin": spec.pin,
        "listed": spec.kind == "flag" or bool(values) or any(spec.name in each.offers for each in line.families),
        "takes_any": spec.is_choice and _any_matters(line, spec.name),
    }


def _any_matters(line: ProductLine, name: str) -> bool:
    """Whether `any` can give another answer than leaving the choice out."""
    offering = (family for family in line.families if name in family.offers)
    asked = any(name in each.basis.inputs for family in offering for each in family.definitions.values())
    return asked or name in line.openers

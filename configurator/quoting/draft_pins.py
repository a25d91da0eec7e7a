"""A line's way to Select and back: the pins that make Select show just its assembly."""

from collections.abc import Mapping

from configurator.context import Context
from configurator.designation.spaces import open_space, pinned
from configurator.engine.assembly import Assembly
from configurator.errors import InputError
from configurator.jobs.validate import validate
from configurator.jobs.wholes.naming import name_whole
from configurator.jobs.wholes.reading import whole_text
from configurator.quoting.answer import Answer
from configurator.quoting.draft_rows import as_typed
from configurator.quoting.draft_terms import Texts
from configurator.quoting.draft_words import reading_of, remark_without_duty
from configurator.reading.request.items import Item
from configurator.rulebook.expressions.operations import is_blank

_NONE = "none"


def assembly_of(context: Context, item: Item, answer: Answer) -> Assembly | None:
    """That which a line offers or was checked for, or else that which its text names."""
    result = answer.result
    if result and result.assembly:
        return context.recall(result)[0]
    return _named(context, item.text)


def _named(context: Context, text: str) -> Assembly | None:
    """The assembly that a text names, if it is plain which."""
    whole = whole_text(context, text)
    if whole:
        return name_whole(context, whole).assembly
    resolution = reading_of(context, text).resolution
    if resolution is None:
        return None
    return resolution.assembly


def inputs_for_select(context: Context, item: Item, answer: Answer) -> Texts:
    """The line's duty, and a pin for all that makes its assembly. Nothing where only a part of the duty is known."""
    inputs = answer.line.inputs
    if answer.result is None:
        if item.fault or _states_figures(context, item):
            return {}
        inputs = item.inputs
    duty = {name: as_typed(value) for name, value in inputs.items()}
    assembly = assembly_of(context, item, answer)
    if assembly is None:
        return duty
    # One that was not held against its bores may still have to be turned round.
    was_checked = answer.result is not None and answer.result.assembly is not None
    return duty | _pins(context, assembly, with_arrangement=was_checked)


def has_copies_that_differ(assembly: Assembly) -> bool:
    """Whether it has them at any level. One input pins all copies, so no pins can then name it."""
    if any(len(assembly.alike_copies(component)) > 1 for component in assembly.family.components.values()):
        return True
    return any(has_copies_that_differ(inner) for inner in assembly.copies.values())


def without_implied_pins(context: Context, designation: str, inputs: Texts) -> Texts:
    """What Select was given, less the pins that add nothing to the designation. They would bar every suggestion."""
    assembly = _named(context, designation)
    if assembly is None:
        return inputs
    try:
        wanted = _outcome(context, designation, inputs)
        for with_arrangement in (True, False):
            implied = _pins(context, assembly, with_arrangement)
            fewer = {name: text for name, text in inputs.items() if name not in implied}
            if _outcome(context, designation, fewer) == wanted:
                return fewer
    except InputError:
        pass  # The line's answer says what is wrong.
    return inputs


def _states_figures(context: Context, item: Item) -> bool:
    """Whether any of the duty stands in the line's words, and not in a field."""
    if reading_of(context, item.text).said.statements:
        return True
    remarks = list(item.remarks)
    if reading_of(context, item.text).resolution is None:
        remarks.append(item.text)
    return any(remark_without_duty(context, remark) != remark for remark in remarks)


def _pins(context: Context, assembly: Assembly, with_arrangement: bool) -> Texts:
    """The family, each choice, and each value that Select would otherwise assume; of a whole, its components' too.

    The arrangement says which way round it is installed. That of an unlisted assembly is in its designation.
    """
    family = assembly.family
    line = context.book.line_of(family)
    is_unlisted = family.unlisted is not None and family.unlisted.holds(assembly.fixed)
    pins = _pins_of_components(context, assembly, with_arrangement) | {"family": family.id}
    for name in [*line.soft_pins, *family.choices]:
        is_arranging = name in family.choices and family.choices[name].spec.arrangement
        if is_arranging and not with_arrangement and not is_unlisted:
            continue
        if name in line.pins and name in family.offers and not is_blank(assembly[name]):
            pins[name] = as_typed(line.inputs[name].scalar(assembly[name]))
    return pins | dict.fromkeys(_left_out(assembly), _NONE)


def _left_out(assembly: Assembly) -> list[str]:
    """The optional choices that it does not have, although its other choices would allow them."""
    family = assembly.family.shell or assembly.family
    blank = [name for name in family.choices if is_blank(assembly[name])]
    if not blank:
        return []
    chosen = {name: assembly[name] for name in family.choices if name not in blank}
    space = pinned(open_space(family, chosen), chosen)
    return [name for name in blank if len(space.values(name)) > 1]


def _pins_of_components(context: Context, whole: Assembly, with_arrangement: bool) -> Texts:
    """Under the whole's names for them. One input pins all copies, so only what these share is pinned."""
    wanted: dict[str, set[str | None]] = {}
    for copy, assembly in whole.copies.items():
        own = _pins(context, assembly, with_arrangement)
        for inner, outer in copy.component.passed.items():
            wanted.setdefault(outer, set()).add(own.get(inner))
    pins = {}
    for name, texts in wanted.items():
        text = texts.pop()
        if text is not None and not texts:
            pins[name] = text
    return pins


def _outcome(context: Context, designation: str, inputs: Mapping[str, str]) -> tuple[object, ...]:
    """The verdict, and the assembly with its order text and its mounting."""
    validation = validate(context, designation, inputs)
    return validation.status, validation.assembly

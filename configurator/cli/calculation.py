"""The calculation sheet that `select` and `validate` share."""

from configurator.cli.page import Page, TableRow
from configurator.cli.wording import in_words, label_in, value_in
from configurator.language import say, to_say
from configurator.results import Assembly, Calculation, Check, Step
from configurator.rulebook.book import RuleBook
from configurator.rulebook.inputs import glossary_of
from configurator.rulebook.units import figure

_SIDES = {"drive": to_say("drive side"), "driven": to_say("driven side")}
_CHECK_STYLES = {"failed": "bad", "not_checked": "doubt"}


def add_assembly(page: Page, book: RuleBook, assembly: Assembly) -> None:
    """The family, the main properties, which part goes on which side, and the same for each component."""
    facts = [assembly.title]
    for name in assembly.summary:
        value = assembly.properties.get(name)
        if value is not None:
            facts.append(f"{label_in(book, name, assembly.family)} {figure(value, assembly.units.get(name))}")
    page.text(", ".join(facts))
    for mount in assembly.mounting:
        text = mount.text
        if mount.part:
            text = say("part {part}, {text}", part=mount.part, text=text)
        page.text(text, bullet=f"  {_side(mount.side)}: ")
    for name, component in assembly.components.items():
        _, _, position = name.partition(".")
        page.heading(f"{component.label} {position}".strip() + f": {component.designation}")
        add_assembly(page, book, component)


def add_checks(page: Page, book: RuleBook, result: Calculation) -> None:
    """The table of checks, and that of the figures on the way to them."""
    if result.checks:
        page.heading(say("Checks"))
        figures = (say("required"), say("available"), say("used"))
        header: tuple[str, ...] = (say("check"), *figures, say("verdict"), say("working and source"))
        styles = [_CHECK_STYLES.get(check.status) for check in result.checks]
        page.table(header, map(_check_row, result.checks), figures=figures, styles=styles)
    if result.steps:
        page.heading(say("Figures"))
        header = (say("name"), say("value"), say("meaning"), say("working and source"))
        page.table(header, [_step_row(book, step) for step in result.steps], figures=(say("value"),))


def add_notes(page: Page, book: RuleBook, result: Calculation, said: str = "") -> None:
    """Assumptions, warnings and advice. `said` stands at the top of the page already."""
    family = None
    if result.assembly:
        family = result.assembly.family
    assumed = []
    for name, given in result.inputs.items():
        if not given.assumed:
            continue
        text = f"{given.label or label_in(book, name, family)} {value_in(book, given.value, given.unit)}"
        if given.note:
            text += f" ({given.note})"
        assumed.append(text)
    page.items(say("Assumed"), assumed)
    page.items(say("Warnings"), [warning for warning in result.warnings if warning != said], "doubt")
    page.items(say("Advice"), result.advice)


def add_order_text(page: Page, assembly: Assembly) -> None:
    """On one line, to be copied."""
    page.heading(say("Order text"))
    page.line(f"  {assembly.order_text}")


def _side(side: str) -> str:
    """The side that a part goes on. A rule file may name others than the two of a drive."""
    if side in _SIDES:
        return say(_SIDES[side])
    return say("{side} side", side=side)


def _check_row(check: Check) -> TableRow:
    """The cells of one check."""
    used = "–"
    if check.utilisation is not None:
        used = f"{check.utilisation:.0%}"
    return (
        check.title,
        figure(check.required, check.unit),
        figure(check.available, check.unit),
        used,
        in_words(check.status),
        [check.formula, check.working, check.message, check.source],
    )


def _step_row(book: RuleBook, step: Step) -> TableRow:
    """The cells of one figure."""
    name = glossary_of(book.inputs).name(step.name.rpartition(".")[2])
    return name, figure(step.value, step.unit), step.label, [step.working, step.source]

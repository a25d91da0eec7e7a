"""The calculation sheet that `select` and `validate` share."""

from configurator.cli.page import Page, TableRow
from configurator.results import Assembly, Calculation, Check, Step
from configurator.rulebook.units import figure

_CHECK_STYLES = {"failed": "bad", "not_checked": "doubt"}
_CHECK_FIGURES = ("required", "available", "used")


def add_assembly(page: Page, assembly: Assembly) -> None:
    """The family, the main properties, and which part goes on which side."""
    facts = [assembly.title]
    for name in assembly.summary:
        value = assembly.properties.get(name)
        if value is not None:
            facts.append(f"{name} {figure(value, assembly.units.get(name))}")
    page.text(", ".join(facts))
    for mount in assembly.mounting:
        text = mount.text
        if mount.part:
            text = f"part {mount.part}, {text}"
        page.text(text, bullet=f"  {mount.side} side: ")


def add_checks(page: Page, result: Calculation) -> None:
    """The table of checks, and that of the figures on the way to them."""
    if result.checks:
        page.heading("Checks")
        header = ("check", *_CHECK_FIGURES, "verdict", "working and source")
        styles = [_CHECK_STYLES.get(check.status) for check in result.checks]
        page.table(header, map(_check_row, result.checks), figures=_CHECK_FIGURES, styles=styles)
    if result.steps:
        page.heading("Figures")
        page.table(("name", "value", "meaning", "working and source"), map(_step_row, result.steps), figures=("value",))


def add_notes(page: Page, result: Calculation, said: str = "") -> None:
    """Assumptions, warnings and advice. `said` stands at the top of the page already."""
    assumed = []
    for name, given in result.inputs.items():
        if not given.assumed:
            continue
        text = f"{name} {figure(given.value, given.unit)}"
        if given.note:
            text += f" ({given.note})"
        assumed.append(text)
    page.items("Assumed", assumed)
    page.items("Warnings", [warning for warning in result.warnings if warning != said], "doubt")
    page.items("Advice", result.advice)


def add_order_text(page: Page, assembly: Assembly) -> None:
    """On one line, to be copied."""
    page.heading("Order text")
    page.line(f"  {assembly.order_text}")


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
        check.status.replace("_", " "),
        [check.formula, check.working, check.message, check.source],
    )


def _step_row(step: Step) -> TableRow:
    """The cells of one figure."""
    return step.name, figure(step.value, step.unit), step.label, [step.working, step.source]

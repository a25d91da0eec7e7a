"""The calculation sheet that `select` and `validate` share."""

from configurator.cli.page import Page
from configurator.results import Assembly, Calculation, Check
from configurator.rulebook.units import figure

_CHECK_STYLES = {"failed": "bad", "not_checked": "doubt"}


def add_assembly(page: Page, assembly: Assembly) -> None:
    figures = ((name, assembly.properties.get(name)) for name in assembly.summary)
    shown = [f"{name} {figure(value, assembly.units.get(name))}" for name, value in figures if value is not None]
    page.text(", ".join([assembly.title, *shown]))
    for mount in assembly.mounting:
        part = f"part {mount.part}, " if mount.part else ""
        page.text(f"{part}{mount.text}", bullet=f"  {mount.side} side: ")


def add_checks(page: Page, result: Calculation) -> None:
    if result.checks:
        page.heading("Checks")
        header = ("check", "required", "available", "used", "verdict", "working and source")
        styles = [_CHECK_STYLES.get(check.status) for check in result.checks]
        page.table(header, map(_check_row, result.checks), right=(1, 2, 3), styles=styles)
    if result.steps:
        page.heading("Figures")
        rows = [
            (step.name, figure(step.value, step.unit), step.label, [step.working, *filter(None, [step.source])])
            for step in result.steps
        ]
        page.table(("name", "value", "meaning", "working and source"), rows, right=(1,))


def _check_row(check: Check) -> list[str | list[str]]:
    return [
        check.title,
        figure(check.required, check.unit),
        figure(check.available, check.unit),
        "–" if check.utilisation is None else f"{check.utilisation:.0%}",
        check.status.replace("_", " "),
        [line for line in (check.formula, check.working, check.message, check.source) if line] or [""],
    ]


def add_notes(page: Page, result: Calculation, said: str = "") -> None:
    """`said` stands at the top of the page already."""
    assumed = (
        f"{name} {figure(each.value, each.unit)}" + (f" ({each.note})" if each.note else "")
        for name, each in result.inputs.items()
        if each.assumed
    )
    page.items("Assumed", assumed)
    page.items("Warnings", (warning for warning in result.warnings if warning != said), "doubt")
    page.items("Advice", result.advice)


def add_order_text(page: Page, assembly: Assembly) -> None:
    page.heading("Order text")
    page.line(f"  {assembly.order_text}")

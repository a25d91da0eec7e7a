"""The command `lint`."""

import json
from pathlib import Path

import click

from configurator.cli.flags import FILE, json_flag, load, rules_flag
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit
from configurator.cli.page import Page
from configurator.results import LintReport
from configurator.rulebook.files.json_schema import json_schema


@click.command("lint")
@click.argument("folders", metavar="[DIR]...", type=FILE, nargs=-1)
@rules_flag
@json_flag
@click.option("--schema", is_flag=True, help="Print the JSON Schema of rule files, for an editor.")
def command(folders: tuple[Path, ...], rules: tuple[Path, ...], as_json: bool, schema: bool) -> int:
    """Proves the rule files in DIR sound, or else the built-in ones. Exit status 1 means findings."""
    if schema:
        click.echo(json.dumps(json_schema(), indent=2, ensure_ascii=False))
        return SUCCESS
    report = load(folders + rules).lint()
    emit(report, lambda: _page(report), as_json)
    if report.findings:
        return OTHER_VERDICT
    return SUCCESS


def _page(report: LintReport) -> Page:
    """Each finding with its place, and then their count."""
    page = Page()
    for finding in report.findings:
        page.line(f"{finding.file}, line {finding.line}: {finding.kind}: {finding.message}")
    for note in report.notes:
        page.text(note, "faint", bullet="Note: ")
    families = ", ".join(report.families)
    if not report.findings:
        page.line(f"No findings in {families}.", "good")
    elif len(report.findings) == 1:
        page.line(f"1 finding in {families}.", "bad")
    else:
        page.line(f"{len(report.findings)} findings in {families}.", "bad")
    return page

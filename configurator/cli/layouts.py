"""What `bom` and `quote` share: the layout of a bill of material as CSV."""

import click

from configurator.cli.terminal import complain
from configurator.language import say
from configurator.textfile.numbers import grouped

_MOST_NAMED = 10

layout_flag = click.option(
    "--layout",
    type=click.Choice(["plain", "odoo", "erpnext"]),
    default="plain",
    help="That of a bill of material as CSV: plain, or for the import of an ERP.",
)


def csv_format(layout: str) -> str:
    """The format that `render` takes for a layout."""
    if layout == "plain":
        return "csv"
    return layout


def report_missing_articles(names: list[str]) -> None:
    """Says which items an ERP will have to know by name."""
    if not names:
        return
    listed = "; ".join(names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        listed = say("{listed}; and {count} more", listed=listed, count=grouped(len(names) - _MOST_NAMED))
    complain(say("No article number, so the name stands in its place: {listed}.", listed=listed))

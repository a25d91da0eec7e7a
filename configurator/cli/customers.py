"""The command `customers`."""

from typing import Any

import click

from configurator.cli.desk_flags import change_flags, database_flag, emit_list, local_time, open_desk, version_flag
from configurator.cli.flags import json_flag, together
from configurator.cli.language_flag import language_flag
from configurator.cli.output import emit
from configurator.cli.page import Page, TableRow
from configurator.desk.records import Customer
from configurator.desk.wording import customer_field_in_words
from configurator.language import say

_FIELDS = ("address", "contact", "language", "discount", "terms")
_field_flags = together(
    click.option("--address", multiple=True, metavar="LINE", help="A line of the address. Give it again for the next."),
    click.option("--contact", metavar="TEXT", help="A person, a mail address or a telephone number."),
    click.option("--language", metavar="NAME", help="As in de or de_CH."),
    click.option("--discount", metavar="PERCENT", help="On each whole order."),
    click.option("--terms", metavar="TEXT", help="Of delivery and payment."),
    change_flags,
    json_flag,
)


@click.group("customers")
def command() -> None:
    """Keeps the customers, whose address, language, discount and terms flow into their quotes."""


@command.command("list")
@click.argument("search", nargs=-1)
@database_flag
@language_flag
@json_flag
def _list(search: tuple[str, ...], database: str | None, as_json: bool) -> None:
    """Lists the customers, or those whose name has SEARCH in it."""
    customers = open_desk(database).customers.find(" ".join(search))
    emit_list(customers, lambda: _list_page(customers), as_json)


@command.command("open")
@click.argument("name")
@database_flag
@language_flag
@json_flag
def _open(name: str, database: str | None, as_json: bool) -> None:
    """Shows a customer."""
    customer = open_desk(database).customers.named(name)
    emit(customer, lambda: _page(customer), as_json)


@command.command("add")
@click.argument("name")
@_field_flags
def _add(name: str, **flags: Any) -> None:
    """Stores a new customer."""
    customer = open_desk(flags["database"]).customers.add(name, by=flags["by"], **_given_fields(flags))
    emit(customer, lambda: _page(customer), flags["as_json"])


@command.command("edit")
@click.argument("name")
@click.option("--name", "new_name", metavar="NAME", help="Its new name.")
@version_flag(required=False)
@_field_flags
def _edit(name: str, new_name: str | None, version: int | None, **flags: Any) -> None:
    """Changes the fields that are given. An empty text clears one. Stored quotes stay as they are."""
    customers = open_desk(flags["database"]).customers
    old = customers.named(name)
    if version is None:
        version = old.version
    customer = customers.edit(old.id, version=version, name=new_name, by=flags["by"], **_given_fields(flags))
    emit(customer, lambda: _page(customer), flags["as_json"])


def _given_fields(flags: dict[str, Any]) -> dict[str, Any]:
    """The fields that the flags give."""
    fields = {}
    for field in _FIELDS:
        if flags[field] not in (None, ()):
            fields[field] = flags[field]
    if "address" in fields:
        fields["address"] = "\n".join(fields["address"])
    return fields


def _page(customer: Customer) -> Page:
    """One customer, for people."""
    page = Page()
    page.line(customer.name, "title")
    for field in _FIELDS:
        text = getattr(customer, field)
        if text:
            page.text(f"{customer_field_in_words(field)}: {', '.join(text.splitlines())}")
    page.line(
        say(
            "Version {version}, by {name} at {time}.",
            version=customer.version,
            name=customer.changed_by,
            time=local_time(customer.changed_at),
        ),
        "faint",
    )
    return page


def _list_page(customers: list[Customer]) -> Page:
    """One row for each customer."""
    rows: list[TableRow] = []
    for customer in customers:
        rows.append((customer.name, ", ".join(customer.address.splitlines()), customer.language, customer.discount))
    page = Page()
    page.table((say("name"), say("address"), say("language"), say("discount")), rows, figures=(say("discount"),))
    return page

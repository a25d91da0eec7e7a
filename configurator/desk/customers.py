"""The customers, and how their terms flow into a quote's settings."""

from collections.abc import Mapping
from typing import TypedDict, Unpack

from sqlalchemy import Connection, insert, select, update

from configurator.desk import history
from configurator.desk.arguments import LONGEST_NAME, author, one_line, storable_text, whole_number
from configurator.desk.database import Database
from configurator.desk.errors import ConflictError, EditConflictError, NotFoundError
from configurator.desk.keys import keys_of_texts, search_key
from configurator.desk.records import Customer
from configurator.desk.tables import customers, next_id, now
from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import ENGLISH, LANGUAGES, Language, say
from configurator.language.own_language import in_own_language
from configurator.quoting.settings import Party, Settings, settings_from

MOST_CUSTOMERS_LISTED = 1000
_LONGEST = {"address": 500, "contact": 500, "language": 20, "discount": 60, "terms": 20_000}


class CustomerFields(TypedDict, total=False):
    """What a customer has beside its name. An empty text leaves that to the settings."""

    address: str
    contact: str
    language: str
    discount: str | float
    terms: str


class Customers:
    """The customers of one desk. `by` names who makes a change, and is the login name by default."""

    def __init__(self, database: Database, language: Language = ENGLISH) -> None:
        self._database = database
        self._language = language

    @in_own_language
    def add(self, name: str, *, by: str | None = None, **fields: Unpack[CustomerFields]) -> Customer:
        """A new customer. Raises ConflictError if the name is taken."""
        by = author(by)
        values = dict.fromkeys(_LONGEST, "") | _checked(fields) | _name_columns(name)
        with self._database.writing() as connection:
            customer_id = next_id(connection, customers)
            _refuse_taken_name(connection, values["name_key"], customer_id)
            connection.execute(
                insert(customers).values(id=customer_id, version=1, changed_by=by, changed_at=now(), **values)
            )
            history.record(connection, by, "customer added", values["name"])
            return customer_with(connection, customer_id)

    @in_own_language
    def edit(
        self,
        customer_id: int,
        *,
        version: int,
        name: str | None = None,
        by: str | None = None,
        **fields: Unpack[CustomerFields],
    ) -> Customer:
        """Changes the fields that are given; stored quotes keep theirs. Raises EditConflictError for an old version."""
        by = author(by)
        whole_number(version, "version")
        values = _checked(fields)
        changed_fields = list(values)
        if name is not None:
            values |= _name_columns(name)
            changed_fields.append("name")
        self.get(customer_id)
        with self._database.writing() as connection:
            old = customer_with(connection, customer_id)
            if old.version != version:
                raise EditConflictError(
                    say("the customer {name}", name=old.name), old.changed_by, old.changed_at, old.version
                )
            if name is not None:
                _refuse_taken_name(connection, values["name_key"], customer_id)
            change = update(customers).where(customers.c.id == customer_id)
            connection.execute(change.values(version=version + 1, changed_by=by, changed_at=now(), **values))
            new = customer_with(connection, customer_id)
            differing = [field for field in changed_fields if getattr(old, field) != getattr(new, field)]
            history.record(connection, by, "customer edited", new.name, detail=", ".join(differing))
            return new

    @in_own_language
    def get(self, customer_id: int) -> Customer:
        """Raises NotFoundError."""
        with self._database.reading() as connection:
            return customer_with(connection, customer_id)

    @in_own_language
    def named(self, name: str) -> Customer:
        """The customer with just this name, in any case. Raises NotFoundError."""
        name_key = _name_columns(name)["name_key"]
        with self._database.reading() as connection:
            customer_id = connection.scalar(select(customers.c.id).where(customers.c.name_key == name_key))
            if customer_id is not None:
                return customer_with(connection, customer_id)
            names = connection.scalars(select(customers.c.name)).all()
        raise NotFoundError(say("there is no customer {name}{hint}", name=quoted(name), hint=did_you_mean(name, names)))

    @in_own_language
    def find(self, search: str = "", *, limit: int = MOST_CUSTOMERS_LISTED) -> list[Customer]:
        """The customers in the order of their names; with `search`, those whose name has a word that starts so."""
        key = search_key(storable_text(search, "search", LONGEST_NAME))
        limit = whole_number(limit, "limit", MOST_CUSTOMERS_LISTED)
        matches = select(customers).order_by(customers.c.name_key).limit(limit)
        if key:
            matches = matches.where(customers.c.words.contains(f" {key}"))
        with self._database.reading() as connection:
            return [Customer.model_validate(dict(row)) for row in connection.execute(matches).mappings()]


def customer_with(connection: Connection, customer_id: int) -> Customer:
    """Raises NotFoundError."""
    wanted = select(customers).where(customers.c.id == whole_number(customer_id, "customer_id"))
    row = connection.execute(wanted).mappings().first()
    if row is None:
        raise NotFoundError(say("there is no customer with the id {customer_id}", customer_id=customer_id))
    return Customer.model_validate(dict(row))


def with_customer(settings: Settings, customer: Customer) -> Settings:
    """The settings with this customer, and with its language, discount and terms where it has its own."""
    own: dict[str, object] = {}
    if customer.discount:
        own["discount"] = customer.discount
    if customer.terms:
        own["terms"] = customer.terms
    if customer.language:
        own |= _language_settings(settings, customer.language)
    party = Party(name=customer.name, address=customer.address, contact=customer.contact)
    return overridden(settings, own).model_copy(update={"customer": party})


def _language_settings(settings: Settings, locale: str) -> dict[str, object]:
    """What a customer's language, such as de_CH, sets. A language that the settings name holds over it."""
    own: dict[str, object] = {}
    language = locale.partition("_")[0]
    if language in LANGUAGES:
        if settings.language not in (None, language):
            return own
        own["language"] = language
    # An office that writes en_GB keeps that for a customer whose language is en.
    if locale != settings.locale.partition("_")[0]:
        own["locale"] = locale
    return own


def overridden(settings: Settings, overrides: Mapping[str, object]) -> Settings:
    """The settings, with these in the place of their own. Raises InputError."""
    given = settings_from(overrides)
    return settings.model_copy(update={name: getattr(given, name) for name in overrides if name in dict(given)})


def _name_columns(name: str) -> dict[str, str]:
    """The name, the key that keeps it unique, and the keys that it is searched by."""
    name = one_line(name, "name")
    words = "".join(f" {key}" for key in sorted(keys_of_texts([name])))
    return {"name": name, "name_key": name.casefold(), "words": words}


def _refuse_taken_name(connection: Connection, name_key: str, customer_id: int) -> None:
    """Two customers of one name could not be told apart in a list."""
    others = select(customers.c.name).where(customers.c.name_key == name_key, customers.c.id != customer_id)
    taken = connection.scalar(others)
    if taken is not None:
        raise ConflictError(
            say("there is a customer {taken} already; edit it, or add the town to the name", taken=quoted(taken))
        )


def _checked(fields: Mapping[str, object]) -> dict[str, str]:
    """The fields as texts. What the settings would refuse later is refused here."""
    values = {}
    for field, value in fields.items():
        if field not in _LONGEST:
            raise InputError(
                say("a customer has no {field}{hint}", field=quoted(field), hint=did_you_mean(field, _LONGEST)), field
            )
        if field == "discount" and value is not None:
            value = str(value)
        values[field] = storable_text(value, field, _LONGEST[field]).strip()
    if values.get("discount"):
        _as_settings("discount", "discount", values["discount"])
    if values.get("language"):
        values["language"] = _as_settings("language", "locale", values["language"]).locale
    return values


def _as_settings(field: str, setting: str, text: str) -> Settings:
    """One field as the setting that it becomes. The error names the field."""
    try:
        return settings_from({setting: text})
    except InputError as error:
        cause = str(error).partition(": ")[2].replace(setting, field, 1)
        raise InputError(cause, field) from None

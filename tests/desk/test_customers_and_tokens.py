"""Customers and their terms; named tokens."""

import pytest

from configurator import ConflictError, EditConflictError, InputError, NotFoundError

ROWS = [{"designation": "E 97", "quantity": 10}]
OFFICE = {"seller": "Example Drives", "discount": 1, "tax": 20, "terms": "Ex works.", "locale": "en_GB"}


def test_a_customers_terms_flow_into_the_quote_and_stay_there(desk):
    fields = {"address": "Weg 1\n8000 Ort", "language": "de-ch", "discount": "10 + 5", "terms": "Frei Haus."}
    customer = desk.customers.add("Muster AG", **fields)
    stored = desk.create(ROWS, settings=OFFICE, customer_id=customer.id)
    settings = stored.quote.settings
    assert (settings.customer.address, settings.locale, settings.terms) == ("Weg 1\n8000 Ort", "de_CH", "Frei Haus.")
    assert (settings.seller.name, stored.customer, stored.customer_id) == ("Example Drives", "Muster AG", customer.id)
    assert str(stored.total) == "820.80"  # 800 × 0.9 × 0.95 × 1.2
    desk.customers.edit(customer.id, version=1, name="Muster SA", discount=50)
    assert desk.open(stored.number) == stored
    assert desk.requote(stored.number, version=1).total == stored.total
    assert desk.requote(stored.number, version=2, customer_id=customer.id).total == 480  # 800 × 0.5 × 1.2


def test_what_a_customer_lacks_comes_from_the_office_and_a_quotes_own_goes_first(file_desk):
    plain = file_desk.customers.add("Plain", language="en")
    settings = file_desk.settings_for(plain.id, OFFICE)
    assert (settings.discount, settings.terms, settings.locale) == (1, "Ex works.", "en_GB")
    net = file_desk.customers.add("Net", discount=0)
    assert file_desk.settings_for(net.id, OFFICE).discount == 0
    assert file_desk.settings_for(net.id, OFFICE, {"discount": "7 %"}).discount == 7
    with pytest.raises(InputError, match="did you mean discount"):
        file_desk.settings_for(net.id, OFFICE, {"discont": 7})


def test_a_saved_quote_cannot_take_a_customers_terms(file_desk, quote):
    customer = file_desk.customers.add("Example", discount=5)
    with pytest.raises(InputError, match="keeps its figures"):
        file_desk.create(quote.model_dump_json().encode(), customer_id=customer.id)


def test_customers_are_found_and_kept_apart(desk):
    first = desk.customers.add("Müller Kräne", by="A")
    second = desk.customers.add("alpha  Pumps", by="A")
    assert [each.name for each in desk.customers.find()] == ["alpha Pumps", "Müller Kräne"]
    assert desk.customers.find("kraene") == [first] == [desk.customers.named("MÜLLER KRÄNE")]
    with pytest.raises(NotFoundError, match="did you mean Müller Kräne"):
        desk.customers.named("Müller Krane")
    with pytest.raises(ConflictError, match="already"):
        desk.customers.add("ALPHA PUMPS")
    with pytest.raises(ConflictError, match="already"):
        desk.customers.edit(second.id, version=1, name="müller kräne")
    desk.customers.edit(first.id, version=1, terms="Net 30", address="", by="B")
    with pytest.raises(EditConflictError, match="changed by B"):
        desk.customers.edit(first.id, version=1, terms="Net 60")
    assert desk.customers.get(first.id).terms == "Net 30"
    assert [(each.by, each.detail) for each in desk.history()] == [("A", ""), ("A", ""), ("B", "terms")]


@pytest.mark.parametrize(
    "fields",
    [{"discount": 101}, {"discount": "ten"}, {"discount": True}, {"language": "Klingon"}, {"address": "a" * 501},
     {"terms": "\0"}, {"contact": 5}, {"adress": "x"}],
)  # fmt: skip
def test_a_field_that_a_quote_would_refuse_is_refused_at_once(file_desk, fields):
    (name,) = fields
    with pytest.raises(InputError, match=name) as refusal:
        file_desk.customers.add("Example", **fields)
    assert refusal.value.input == name


def test_a_token_names_its_holder_until_it_is_revoked(desk, shop, database_url, connect):
    assert (desk.tokens.are_in_use(), desk.tokens.holder("anything")) == (False, None)
    token = desk.tokens.issue("Sales 1", by="Admin")
    assert desk.tokens.holder(token.secret) == "Sales 1"
    assert {desk.tokens.holder(wrong) for wrong in ("", token.secret[:-1], "\0\ud800")} == {None}
    with connect(database_url) as connection:
        (row,) = connection.exec_driver_sql("SELECT * FROM tokens").all()
    assert token.secret not in str(row) + str(desk.history()) + str(desk.tokens.all())
    assert desk.tokens.holder(row.hash) is None
    with pytest.raises(ConflictError, match="revoke it first"):
        desk.tokens.issue("sales 1")
    with shop.desk(database_url) as other:
        assert other.tokens.revoke("sales 1", by="Admin").revoked_by == "Admin"
    assert (desk.tokens.are_in_use(), desk.tokens.holder(token.secret)) == (True, None)
    with pytest.raises(NotFoundError):
        desk.tokens.revoke("Sales 1")
    assert desk.tokens.holder(desk.tokens.issue("Sales 1").secret) == "Sales 1"

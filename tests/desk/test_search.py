"""Finding quotes."""

import pytest


@pytest.fixture(autouse=True)
def small_shelves(monkeypatch):
    monkeypatch.setattr("configurator.desk.search.QUOTES_ON_A_SHELF", 3)


def counts(found):
    return [int(each.number[-4:]) for each in found.quotes]


def test_a_quote_is_found_by_number_customer_reference_and_designation(desk, numbered):
    for designation, customer, reference in [
        ("E 97", "Müller Kräne GmbH", "RFQ 7731"),
        ("S-St 100", "Sample Waterworks", "PO-0042/b"),
        ("e97 pb82", "Sample Steel", ""),
        ("Frobnicator 9", "Кран Сервис", "100%"),
    ]:
        desk.create([{"designation": designation}], settings={"customer": customer, "reference": reference})
    searches = {
        "": [4, 3, 2, 1], numbered(2): [2], "0003": [3], "q-20": [4, 3, 2, 1],
        "müller": [1], "MULLER": [1], "mueller kraene": [1], "gmbh": [1], "sample": [3, 2], "water": [2], "кран": [4],
        "7731": [1], "rfq7731": [1], "po 0042": [2], "42": [2],
        "E 97": [3, 1], "e97": [3, 1], "Pb82": [3], "s st 100": [2], "frob": [4], "100": [4, 2],
        "sample, E 97": [3], "sample, müller": [], "works": [], "%": [], "_": [], "' or 1=1 --": [],
    }  # fmt: skip
    assert {search: counts(desk.find(search)) for search in searches} == searches


def test_an_edit_changes_what_a_quote_is_found_by(desk, quote):
    desk.requote(desk.store(quote).number, [{"designation": "S-St 100"}], version=1)
    assert (counts(desk.find("E 97")), counts(desk.find("S-St"))) == ([], [1])


def test_pages_miss_and_repeat_nothing_while_quotes_are_added(desk, shop, quote, numbered):
    other = shop.quote([{"designation": "S-St 100"}, {"designation": "S-St 85"}])
    customer = desk.customers.add("Example").id
    for count in range(1, 12):
        desk.store(other if count % 2 else quote, customer_id=customer if count % 3 == 0 else None)
    desk.mark(numbered(3), "won")
    desk.mark(numbered(4), "won")
    for arguments, expected in [
        ({}, [[11, 10, 9, 8], [7, 6, 5, 4], [3, 2, 1]]),
        ({"search": "S-St"}, [[11, 9, 7, 5], [3, 1]]),
        ({"status": "won"}, [[4, 3]]),
        ({"search": "S-St", "status": "draft"}, [[11, 9, 7, 5], [1]]),
        ({"customer_id": customer}, [[9, 6, 3]]),
        ({"search": "S-St", "customer_id": customer}, [[9, 3]]),
    ]:
        pages = [desk.find(limit=4, **arguments)]
        while pages[-1].next:
            desk.store(quote)
            pages.append(desk.find(limit=4, after=pages[-1].next, **arguments))
        assert list(map(counts, pages)) == expected

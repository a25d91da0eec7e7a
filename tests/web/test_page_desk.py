"""The stored quotes and the customers, on the page."""

import io
import json
from pathlib import Path

from playwright.sync_api import expect
from pypdf import PdfReader

FORMAT_1 = Path(__file__).parents[1] / "stored/quoting/quote-format-1.json"
DROPPED = """([text, name]) => {
    const held = new DataTransfer();
    held.items.add(new File([text], name));
    return held;
}"""


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def fetched(page, label):
    with page.expect_download() as download:
        press(page, label)
    return Path(download.value.path()).read_bytes()


def store(client, **settings):
    body = {"lines": [{"designation": "S-St 300", "quantity": 2}], "settings": settings}
    return client.post("/api/v1/quotes", json=body).json()["number"]


def test_a_quote_for_a_customer_is_stored_sent_revised_compared_and_copied(page, server, client):
    name = "<b>Hafenkran</b> & Co"
    page.goto(server.url + "#/customers")
    form = page.locator(".customer-form")
    for label, text in {
        "Name": name,
        "Address": "Kai 1",
        "Language": "de",
        "Discount": "ten",
        "Terms": "Netto",
    }.items():
        form.get_by_label(label).fill(text)
    press(page, "Add the customer")
    expect(form.get_by_label("Discount")).to_have_attribute("aria-invalid", "true")
    form.get_by_label("Discount").fill("10 + 5")
    press(page, "Add the customer")
    expect(page.get_by_role("link", name=name)).to_be_visible()

    page.get_by_role("link", name="Quote", exact=True).click()
    request = b"Qty;Designation;Power [kW];Speed;Drive shaft\n2;S-St 300;450;1480;\n"
    page.set_input_files("#request-file", {"name": "r.csv", "mimeType": "text/csv", "buffer": request})
    press(page, "Pick a customer")
    press(page, f"Pick {name}")
    expect(page.locator(".quote .totals")).to_contain_text("1.710,00")  # 2 × 1000 × 0.9 × 0.95
    press(page, "Store")
    bar = page.get_by_role("region", name="Store")
    expect(bar).to_contain_text("all is stored")
    number = bar.get_by_role("link").inner_text()
    settings = client.get(f"/api/v1/quotes/{number}").json()["quote"]["settings"]
    assert (settings["customer"]["address"], settings["terms"], settings["locale"]) == ("Kai 1", "Netto", "de")

    # The next request is another quote, which does not get this customer's terms.
    page.set_input_files("#request-file", {"name": "next.csv", "mimeType": "text/csv", "buffer": request})
    expect(bar).to_contain_text("Not stored")
    expect(page.locator("#detail-terms")).to_have_value("")
    page.goto(f"{server.url}#/stored/{number}")
    press(page, "Mark as sent")
    expect(page.locator(".record")).to_contain_text("is frozen")
    sent = fetched(page, "Quote as PDF")
    press(page, "Edit")
    press(page, "Discard that, and open this")
    expect(page.locator(".drop-zone")).to_contain_text("r.csv")
    press(page, "Edit Line 1")
    page.get_by_role("textbox", name="Qty").fill("3")
    expect(page.locator(".quote .totals")).to_contain_text("2.565,00")
    unstored = PdfReader(io.BytesIO(fetched(page, "Quote as PDF"))).pages[0].extract_text()
    assert "(nicht gespeichert)" in unstored
    press(page, "Store as revision 2")
    expect(bar).to_contain_text("Revision 2 · all is stored")

    bar.get_by_role("link", name=number).click()
    quantities = page.get_by_role("region", name="Differences").get_by_role("row").filter(has_text="Quantity")
    expect(quantities.get_by_role("cell")).to_have_text(["Quantity", "2", "3"])
    expect(page.locator(".card", has_text="History").locator("b")).to_have_text(["Revised", "Sent", "First stored"])
    press(page, "Recheck")
    expect(page.get_by_text("No line would change today")).to_be_visible()
    page.get_by_role("link", name="Revision 1").click()
    expect(page.locator(".record")).to_contain_text("Revision 1 of 2")
    assert fetched(page, "Quote as PDF") == sent
    press(page, "Copy")
    expect(page.locator(".record")).to_contain_text(f"from {number}, revision 1")
    press(page, "Mark as won")
    expect(page.locator(".record .badge")).to_have_text("Won")


def test_the_second_editor_is_told_and_loses_nothing(page, server, client):
    number = store(client, reference="first")

    def colleague_sets(reference):
        version = client.get(f"/api/v1/quotes/{number}").json()["version"]
        body = {"version": version, "settings": {"reference": reference}}
        client.put(f"/api/v1/quotes/{number}", json=body).raise_for_status()

    def reference_of(number):
        return client.get(f"/api/v1/quotes/{number}").json()["reference"]

    page.goto(f"{server.url}#/stored/{number}")
    press(page, "Edit")
    page.get_by_label("Their reference").fill("mine")
    colleague_sets("theirs")
    press(page, "Store the changes")
    bar = page.get_by_role("region", name="Store")
    expect(bar.get_by_role("alert")).to_contain_text(f"{number} was changed by anonymous on ")
    press(page, "Show the difference")
    expect(bar.get_by_role("cell")).to_have_text(["Reference", "theirs", "mine"])
    assert reference_of(number) == "theirs"
    press(page, "Store mine over theirs")
    expect(bar).to_contain_text("all is stored")
    assert reference_of(number) == "mine"

    # Opening the stored quote again does not discard what was typed.
    page.get_by_label("Their reference").fill("mine again")
    bar.get_by_role("link").click()
    expect(page.locator(":not(.pending) > .record")).to_be_visible()  # The one from before shows while it loads.
    colleague_sets("theirs again")
    press(page, "Mark as sent")
    expect(page.get_by_role("alert").filter(has_text="Not marked")).to_be_visible()
    press(page, "Edit")
    press(page, "Go on with that")
    press(page, "Store the changes")
    press(page, "Store mine as a copy")
    expect(bar).to_contain_text("all is stored")
    assert (reference_of(number), reference_of(bar.get_by_role("link").inner_text())) == ("theirs again", "mine again")


def test_the_list_is_searched_narrowed_and_paged(page, server, client):
    first = store(client, customer="Paging Pumps", reference="<i>RFQ</i> 77")
    others = [client.post(f"/api/v1/quotes/{first}/copy", json={}).json()["number"] for _ in range(25)]
    client.post(f"/api/v1/quotes/{others[3]}/status", json={"status": "lost"}).raise_for_status()
    page.goto(server.url + "#/stored")
    page.get_by_role("searchbox").fill("paging")
    numbers = page.get_by_role("region", name="Stored quotes").get_by_role("link")
    expect(numbers).to_have_text(others[::-1])
    press(page, "Older")
    expect(numbers).to_have_text([first])
    expect(page.get_by_role("cell", name="<i>RFQ</i> 77")).to_be_visible()
    numbers.click()
    page.get_by_role("link", name="All stored quotes").click()
    page.reload()
    expect(numbers).to_have_text([first])
    page.get_by_role("radio", name="Lost").check()
    expect(numbers).to_have_text([others[3]])
    page.goto(server.url + "#/stored/no%2Fsuch")
    expect(page.get_by_role("alert").filter(has_text="no/such")).to_be_visible()


def test_a_saved_quote_is_imported_by_a_drop_and_exported(page, server):
    saved = json.loads(FORMAT_1.read_text(encoding="utf-8"))
    saved["number"] = saved["settings"]["number"] = "OLD/7 #1"
    saved["currency"] = "EUR"

    def drop(text):
        page.goto(server.url + "#/stored")
        files = page.evaluate_handle(DROPPED, [text, "old.json"])
        page.locator(".toolbar").dispatch_event("drop", {"dataTransfer": files})

    drop(json.dumps(saved).replace("955.80", "855.80"))
    expect(page.get_by_role("alert").filter(has_text="old.json was not imported")).to_contain_text("do not add up")
    drop(json.dumps(saved))
    expect(page.get_by_role("heading", name="OLD/7 #1")).to_be_visible()
    assert json.loads(fetched(page, "JSON"))["totals"] == saved["totals"]
    press(page, "Recheck")
    expect(page.get_by_role("region", name="Changes today")).to_contain_text("88.50")
    drop(json.dumps(saved))
    press(page, "Import it under the next number")
    expect(page.locator(".record")).to_contain_text("was 'OLD/7 #1'")


def test_two_people_edit_one_customer(page, server, client):
    customer = client.post("/api/v1/customers", json={"name": "Twice Edited"}).json()
    path = f"/api/v1/customers/{customer['id']}"
    page.goto(f"{server.url}#/customers/{customer['id']}")
    expect(page.get_by_role("heading", name="Twice Edited")).to_be_visible()
    page.locator("#customer-contact").fill("mine")
    client.put(path, json={"version": 1, "contact": "theirs", "address": "New Street"}).raise_for_status()
    press(page, "Store the changes")
    expect(page.get_by_role("cell")).to_have_text(["Contact", "theirs", "mine"])
    press(page, "Store mine over theirs")
    expect(page.locator("#customer-address")).to_have_value("New Street")
    assert client.get(path).json()["contact"] == "mine"


def test_the_customers_and_the_stored_quotes_speak_french(page_in, server, client, check_access):
    page = page_in("fr", width=340)
    page.goto(server.url + "#/customers")
    page.locator(".customer-form").get_by_label("Nom", exact=True).fill("Levage du Rhône")
    press(page, "Ajouter le client")
    page.get_by_role("searchbox", name="Chercher par nom").fill("levage")
    expect(page.get_by_role("link", name="Levage du Rhône")).to_be_visible()
    check_access(page)

    number = store(client, customer="Levage du Rhône")
    page.get_by_role("link", name="Archives").click()
    page.get_by_role("searchbox").fill("levage")
    rows = page.locator("#view-stored tbody tr")
    expect(rows).to_have_count(1)
    for words in (number, "Brouillon", "000,00"):  # 2 × 1000, with a decimal comma
        expect(rows).to_contain_text(words)
    check_access(page)

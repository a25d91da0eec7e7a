"""Commercial terms in the Quote view, and the drafts and files that it opens."""

import base64
import io
import json
from pathlib import Path

import pytest
from PIL import Image
from playwright.sync_api import expect

FORMAT_1 = Path(__file__).parents[1] / "stored/quoting/quote-format-1.json"


def take(page, text, name="request.csv"):
    page.set_input_files("#request-file", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def line(page, number):
    return page.get_by_role("listitem", name=f"Line {number}", exact=True)


def terms_of(page, number):
    if line(page, number).get_by_role("button", name="Edit").get_attribute("aria-expanded") == "false":
        line(page, number).get_by_role("button", name="Edit").click()
    line(page, number).locator("summary", has_text="Price and terms").click()
    return line(page, number)


def fetched(page, label):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).click()
    return Path(download.value.path()).read_bytes()


def test_every_term_reaches_the_total_and_the_files(page, server):
    page.goto(server.url + "#/quote")
    take(page, "Qty;Designation\n3;S-BT 100 200-75\n1;S-AS 100\n1;S-St 300\n2;S-St 300\n")
    terms_of(page, 1).get_by_label("Line discount").fill("10 + 5")
    line(page, 1).get_by_label("Lead time").fill("6 weeks")
    terms_of(page, 2).get_by_label("Manual price").fill("410,10")
    terms_of(page, 3).get_by_label("Counts as").select_option(label="Optional")
    terms_of(page, 4).get_by_label("Counts as").select_option(label="Alternative to line 2")
    page.get_by_role("button", name="Add a free line").click()
    line(page, 5).get_by_label("Description").fill("<i>Commissioning</i>")
    line(page, 5).get_by_label("Quantity").fill("1.5")
    line(page, 5).get_by_label("Price for one").fill("90")
    page.get_by_text("Freight, lead time and notes").click()
    page.get_by_label("Freight").fill("40")
    page.get_by_label("Packing").fill("12.5")
    page.get_by_text("Seller, tax and terms").click()
    page.get_by_label("Round the total to").fill("0.05")

    # 3 × 250.50 × 0.9 × 0.95 = 642.53; + 410.10 + 135.00 + 52.50 = 1240.13
    expect(page.locator(".totals")).to_contain_text("1,240.15")
    expect(line(page, 1)).to_contain_text("less 10 % + 5 %")
    expect(line(page, 1)).to_contain_text("Lead time: 6 weeks")
    expect(line(page, 3).locator(".line-price b")).to_have_text("(1,000.00)")
    expect(line(page, 5).locator(".line-head")).to_contain_text("<i>Commissioning</i>")
    assert json.loads(fetched(page, "JSON"))["totals"]["total"] == "1240.15"
    assert b">1240.15</cbc:PayableAmount>" in fetched(page, "UBL XML")
    assert b"S-BT 100 200-75" in fetched(page, "For Odoo")

    # An alternative follows its line, and is never left pointing at another.
    line(page, 1).get_by_role("button", name="Remove").click()
    expect(line(page, 3).get_by_role("list", name="Terms")).to_contain_text("Alternative to line 1")
    line(page, 1).get_by_role("button", name="Remove").click()
    expect(page.get_by_role("alert").filter(has_text="alternative to a line that was removed")).to_be_visible()
    expect(line(page, 2).get_by_label("Counts as")).to_have_attribute("aria-invalid", "true")


def test_a_draft_of_the_last_release_opens(page, server):
    file = {"name": "r.csv", "data": base64.b64encode(b"Qty;Designation\n1;S-BT 100 250-95\n5;E 97\n").decode()}
    added = {"designation": "S-St 300", "quantity": "2", "reference": "A", "discount": "5", "inputs": {"torque": "90"}}
    draft = {"file": file, "mapping": {}, "decimal": None, "sheet": None, "edits": {"2": {"1": "S-BT 100 200-75"}}}
    draft |= {"removed": [3], "added": [added], "prices": None, "details": {"seller.name": "Old Seller", "tax": "10"}}
    page.goto(server.url)
    page.evaluate("draft => localStorage.setItem('configurator.quote', draft)", json.dumps(draft))
    page.goto(server.url + "#/quote")
    page.reload()
    expect(page.locator(".totals")).to_contain_text("2,365.55")  # (250.50 + 2 × 1000 × 0.95) × 1.1
    page.get_by_role("button", name="Start a new quote").click()
    expect(page.get_by_label("Seller", exact=True)).to_have_value("Old Seller")


def test_a_saved_quote_of_format_1_opens_and_can_keep_its_prices(page, server):
    page.goto(server.url + "#/quote")
    page.set_input_files("#request-file", FORMAT_1)
    expect(page.get_by_role("alert").filter(has_text="is in CHF")).to_contain_text("is in EUR")
    dearer = b"designation,price,currency\nS-St 100,160.00,CHF\n"
    page.set_input_files("#price-file", {"name": "p.csv", "mimeType": "text/csv", "buffer": dearer})
    expect(line(page, 1)).to_contain_text("Was quoted at 88,50 each")
    expect(line(page, 1).get_by_role("list", name="Duty")).to_contain_text("38 mm")
    page.get_by_role("button", name="Keep the quoted prices").click()
    expect(page.locator(".totals")).to_contain_text("1.319,77")
    expect(page.get_by_label("Quote number")).to_have_value("0042")


@pytest.fixture(scope="module")
def office(serve_here, tmp_path_factory):
    """A server with settings of its own, whose database cannot be opened."""
    folder = tmp_path_factory.mktemp("office")
    Image.new("RGB", (40, 20), "navy").save(folder / "logo.png")
    (folder / "settings.yaml").write_text("seller: Example Drives\nlogo: logo.png\nfooter: Our bank\ntax: 20\n")
    (folder / "prices.csv").write_text(
        "designation,from quantity,price,currency,article\nE 97,,100,EUR,A-97\nE 97,10,90,EUR,A-97\n"
    )
    (folder / "quotes.db").mkdir()
    files = {"quote_settings": "settings.yaml", "prices": "prices.csv", "database": "quotes.db"}
    with serve_here(**{name: str(folder / file) for name, file in files.items()}) as client:
        yield str(client.base_url)


def test_the_servers_settings_articles_and_breaks_are_used_with_no_database(page, office):
    page.goto(office + "#/quote")
    take(page, "Qty;Designation\n6;E 97\n4;E 97\n")
    expect(page.locator(".totals")).to_contain_text("1,200.00")
    expect(line(page, 1)).to_contain_text("Article A-97")
    expect(line(page, 2)).to_contain_text("would reach a quantity break")
    page.get_by_text("Seller, tax and terms").click()
    expect(page.get_by_role("img", name="The seller's logo")).to_be_visible()
    page.get_by_label("Tax, %").fill("")
    logo = io.BytesIO()
    Image.new("RGB", (30, 30), "red").save(logo, "PNG")
    page.set_input_files("#logo-file", {"name": "l.png", "mimeType": "image/png", "buffer": logo.getvalue()})
    expect(page.locator(".logo")).to_have_js_property("naturalWidth", 30)
    settings = json.loads(fetched(page, "JSON"))["settings"]
    assert (settings["seller"]["name"], settings["footer"], settings["tax"]) == ("Example Drives", "Our bank", None)
    assert base64.b64decode(settings["logo"].partition(",")[2]) == logo.getvalue()

    page.get_by_role("button", name="Store", exact=True).click()
    refusal = page.get_by_role("region", name="Store").get_by_role("alert")
    expect(refusal).to_contain_text("database")
    expect(refusal).to_contain_text("Your draft stays in this browser")
    page.get_by_role("link", name="Stored").click()
    expect(page.get_by_role("alert").filter(has_text="database")).to_be_visible()
    page.goto(office + "#/quote")
    page.reload()
    expect(page.locator(".totals")).to_contain_text("1,000.00")
